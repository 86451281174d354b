"""A waiver holds for the figure that it accepted, and lapses when the finding gets worse."""

import ast
import re
from pathlib import Path

import pytest
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.examples import example
from twinrail.model import check, edits, load, save
from twinrail.model.records import Circuit, Feed, Joint, Relay, Waiver
from twinrail.solver import rate

VERDICTS = Path(__file__).parents[2] / "data" / "verdicts"


def only(plan, rule):
    (finding,) = (finding for finding in check(plan) if finding.rule == rule)
    return finding


def waived(plan, rule, **terms):
    return edits.waive(plan, rule, only(plan, rule).objects, "Agreed", **terms)


@pytest.mark.parametrize(("at_m", "holds"), [(47.6, True), (47.7, True), (47.59, False), (28, False)])
def test_nearly_clear_is_open_again_once_it_is_more_foul(at_m, holds):
    plan = waived(load(VERDICTS / "nearly-clear.twinrail"), "fouling")
    # 25.83 m to the frog, 17.73 m on to the fouling point, and 4.2 m of overhang: 47.76 m.
    assert plan.all(Waiver)[0].accepted == {"lacking_m": 0.16}
    finding = only(edits.move_object(plan, "j10", "t7", at_m), "fouling")
    assert (finding.waived, bool(finding.lapse)) == (holds, not holds)


def test_who_and_when_are_kept_as_entered_and_shown(tmp_path, capsys):
    plan = waived(load(VERDICTS / "nearly-clear.twinrail"), "fouling", by="Åse", date="week 12")
    save(plan, path := str(tmp_path / "a.twinrail"))
    assert load(path) == plan
    assert main(["check", path]) == 0
    assert "(waived: Agreed) (accepted 0.16 m by Åse on week 12)" in capsys.readouterr().out
    save(edits.move_object(plan, "j10", "t7", 28), path)
    assert main(["check", path]) == 1
    assert "LAPSED WAIVER: The waiver accepted 0.16 m, and it is now 19.76 m" in capsys.readouterr().out


def test_a_waiver_of_an_unknown_figure_does_not_hold_until_it_is_given_again():
    plan = load(VERDICTS / "wide-stagger.twinrail")
    assert not only(plan, "stagger").waived and "11.9 m" in only(plan, "stagger").lapse
    again = waived(plan, "stagger")
    assert only(again, "stagger").waived and len(again.all(Waiver)) == 1
    assert rate(again) == rate(plan)


def test_a_waiver_lapses_when_the_severity_grows():
    plan = layouts.three_in_a_row(traction="none").plan
    plan = waived(edits.change(plan, plan.all(Relay)[1].id, at_m=640), "broken-rail")
    assert only(plan, "broken-rail").waived
    assert "more severe" in only(edits.change_header(plan, limits={"spur_error_m": 5}), "broken-rail").lapse


def test_a_figure_can_get_worse_by_shrinking():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0))
    sketch.row(sketch.on(150), (100, 115), ("left",))
    plan, far = waived(sketch.plan, "length"), sketch.plan.all(Joint)[1]
    assert only(edits.move_object(plan, far.id, far.track, 117), "length").waived
    assert not only(edits.move_object(plan, far.id, far.track, 110), "length").waived


def test_findings_on_the_same_objects_have_their_own_waivers():
    plan = edits.change_header(layouts.three_in_a_row().plan, train_current_a=10, wet_ballast_ohm_km=50)
    first, second = check(plan)
    plan = edits.waive(plan, "override", (), "Dry tunnel", finding=first)
    assert [(f.waiver_reason, f.lapse) for f in check(plan)] == [("Dry tunnel", ""), (None, "")]
    plan = edits.waive(plan, "override", (), "Light trams", finding=second)
    assert [f.waiver_reason for f in check(plan)] == ["Dry tunnel", "Light trams"]
    assert [f.waived for f in check(edits.unwaive(plan, "override", (), finding=first))] == [False, True]


def test_every_finding_that_names_a_measure_carries_a_figure():
    plans = [example("nl-station-faults"), *map(load, sorted(VERDICTS.glob("*.twinrail")))]
    long = layouts.three_in_a_row(traction="none", type="no-type-1").plan
    plans.append(edits.change(long, long.all(Circuit)[0].id, area="station"))
    measured = [
        f
        for plan in plans
        for f in check(plan)
        if re.search(r"(is|has|on|a|lie|to|covers) [\d.]+ (m|Ω)", f.message)
    ]
    assert {"dead-section", "broken-rail", "stagger", "length", "cable-loop"} <= {f.rule for f in measured}
    assert [f.message for f in measured if all(figure.is_choice for figure in f.figures)] == []


def test_every_check_gives_its_findings_figures():
    calls = [
        (path.name, call)
        for path in (Path(__file__).parents[3] / "model" / "checks").glob("*.py")
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(call, ast.Call) and ast.unparse(call.func) == "Finding"
    ]
    assert len(calls) > 20
    assert [name for name, call in calls if "figures" not in (each.arg for each in call.keywords)] == []


def test_a_waiver_holds_for_its_complaint_and_no_other():
    plan = layouts.three_in_a_row(traction="none", type="no-type-1").plan
    plan = edits.change_many(plan, [circuit.id for circuit in plan.all(Circuit)], area="station")
    key = plan.all(Circuit)[0].id
    plan = waived(edits.change(edits.change_header(plan, rules="no"), key, area="line"), "circuit-type")

    def finding(plan):
        return next(f for f in check(plan) if f.rule == "circuit-type" and f.objects == (key,))

    assert plan.all(Waiver)[0].accepted == {"type=stations_only": 1}
    assert finding(edits.change(plan, key, name="Other")).waived
    assert "did not accept" in finding(edits.change_header(plan, traction="dc")).lapse
    assert "did not accept" in finding(edits.set_circuit_type(plan, key, "no-type-4")).lapse
    unrecorded = edits.change(plan, plan.all(Waiver)[0].id, accepted={})
    assert "does not record" in finding(unrecorded).lapse


def test_a_waiver_of_a_missing_relay_does_not_take_in_a_missing_feed():
    plan = layouts.three_in_a_row().plan
    plan = waived(edits.delete(plan, plan.all(Relay)[0].id), "equipment")
    assert only(plan, "equipment").waived
    assert only(edits.delete(plan, plan.all(Feed)[0].id), "equipment").lapse


@pytest.mark.parametrize(("at_m", "severity"), [(28, "info"), (40, "info"), (27.9, "error")])
def test_a_fouling_joint_is_a_remark_until_it_fouls_more(at_m, severity):
    plan = edits.change(load(VERDICTS / "nearly-clear.twinrail"), "j10", at_m=28, fouling=True)
    assert plan.get(Joint, "j10").fouling_m == 19.76  # Clear at 47.76 m.
    moved = edits.move_object(plan, "j10", "t7", at_m)
    finding = only(moved, "fouling")
    assert (finding.severity, finding.is_open_remark) == (severity, severity == "info")
    assert f"{43.56 - at_m:.1f} m inside" in finding.message
    again = edits.change(edits.change(moved, "j10", fouling=False), "j10", fouling=True)
    assert only(again, "fouling").severity == "info"


def test_a_fouling_tick_lapses_when_the_turnout_gets_flatter():
    plan = edits.change(load(VERDICTS / "nearly-clear.twinrail"), "j10", fouling=True)
    flatter = edits.change(plan, only(plan, "fouling").objects[-1], ratio=9.5)
    assert [f.severity for f in check(flatter) if f.rule == "fouling" and "j10" in f.objects] == ["error"]


def test_a_fouling_tick_takes_its_figure_when_opened_and_keeps_it(tmp_path):
    path, text = tmp_path / "a.twinrail", (VERDICTS / "nearly-clear.twinrail").read_text(encoding="utf-8")
    path.write_text(re.sub(r'("id": ?"j10",)', r'\1"fouling":true,', text), encoding="utf-8")
    plan = load(path)
    assert plan.get(Joint, "j10").fouling_m == 0.16
    save(edits.move_object(plan, "j10", "t7", 28), path)
    assert "accepted 0.16 m, and it is now 19.76 m" in only(load(path), "fouling").message
