"""A waiver holds for the figure that it accepted, and lapses when the finding gets worse."""

import re
from pathlib import Path

import layouts
import pytest
from twinrail.cli.main import main
from twinrail.examples import example
from twinrail.model import check, edits, load, save
from twinrail.model.records import Circuit, Joint, Relay, Waiver
from twinrail.solver import rate

VERDICTS = Path(__file__).parents[1] / "verdicts"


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
    assert [f.message for f in measured if not f.figures] == []
