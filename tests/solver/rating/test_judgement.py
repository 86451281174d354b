"""One judgement drives `verify`, the stamp, the report and the fixes. Also the rules on cables and blades."""

import json
from pathlib import Path

import pytest
from support.plans import layouts
from twinrail.cli.main import main
from twinrail.export.report import report_html
from twinrail.export.schedules.workbook import csv_bytes
from twinrail.export.sheets import or_sheets
from twinrail.model import Plan, check, edits, load, save
from twinrail.model.checks.finding import Finding
from twinrail.model.core.progress import silent
from twinrail.model.definitions.custom import copy_of, from_table, to_table
from twinrail.model.records import Circuit, CircuitEnd, CrossBond, Feed, Joint, Jumper, OnTap, Relay
from twinrail.solver import design, rate
from twinrail.solver.fixes import CANDIDATES, find_fix
from twinrail.solver.fixes.applied_fix import apply_if_better
from twinrail.solver.fixes.gain import reach
from twinrail.solver.fixes.search import FixSearch
from twinrail.solver.rating.judgement import Judgement, judge
from twinrail.solver.rating.rate import Rating
from twinrail.solver.studies.outcome import StudyResult


def case(name):
    plan = load(Path(__file__).parents[2] / "data" / "verdicts" / f"{name}.twinrail")
    return edits.change_header(plan, language="en")


def faults_of(plan):
    return [finding for finding in check(plan) if finding.severity != "info"]


def all_waived(plan):
    for finding in faults_of(plan):
        plan = edits.waive(plan, finding.rule, finding.objects, "Known")
    return plan


def of_rule(plan, rule):
    return [finding for finding in check(plan) if finding.rule == rule]


@pytest.mark.parametrize(
    ("make", "verdict", "title", "stamp"),
    [
        (Plan, "not judged", "NOT JUDGED", "NOT FOR CONSTRUCTION. No track circuit is judged"),
        (lambda: case("long-relay-cable"), "fail", "NOT PASSED", "NOT FOR CONSTRUCTION. Open errors: 1"),
        (lambda: all_waived(case("wide-stagger")), "fail", "NOT PASSED", "Failing circuits: 2"),
        (lambda: case("mistyped-shunt"), "review", "OPEN POINTS", "TO BE REVIEWED. Open warnings: 1"),
        (lambda: all_waived(case("long-relay-cable")), "pass", "PASSED WITH REMARKS", "Waived findings: 1"),
    ],
)
def test_the_command_the_sheets_and_the_report_agree(make, verdict, title, stamp, tmp_path, capsys):
    plan = edits.change_header(make(), language="en")
    save(plan, path := str(tmp_path / "a.twinrail"))
    assert main(["verify", path, "--json"]) == (verdict != "pass")
    assert json.loads(capsys.readouterr().out)["verdict"] == verdict
    assert main(["verify", path]) == (verdict != "pass")
    assert capsys.readouterr().out.splitlines()[-1].startswith(title)
    assert any(stamp in getattr(each, "text", "") for each in or_sheets(plan)[0].border.primitives)
    assert stamp in csv_bytes(plan).decode()
    assert title in report_html(plan, language="en").decode()


def test_an_override_stands_on_the_sheet_and_in_the_report_even_when_waived():
    plan = all_waived(case("mistyped-shunt"))
    said = [getattr(each, "text", "") for each in or_sheets(plan)[0].border.primitives]
    assert "T1: test_shunt_ohm = 0.03 Ω (0.3 Ω)" in said
    page = report_html(plan, language="en").decode()
    assert (
        "judged more leniently" in page and "0.3 Ω (nl-double-rail-75)" in page and "Accepted: 0.03 Ω" in page
    )


def test_plain_output_names_only_the_tests_that_apply_and_shows_cautions(tmp_path, capsys):
    save(plan := case("wide-stagger"), path := str(tmp_path / "a.twinrail"))
    main(["rate", path])
    out = capsys.readouterr().out
    assert "Rusty rail" not in out and "Cab signal" not in out
    assert "coverage is of both rails" in out and "Supply tolerance: ±5 %" in out
    assert all(f"Caution: {text}" in out for rating in rate(plan) for text in rating.cautions)
    main(["rate", path, "--detail"])
    assert any(
        "Cab signal" in line and "does not apply" in line for line in capsys.readouterr().out.splitlines()
    )


def judged(errors, warnings, verdict, shunt):
    findings = [Finding("short", "error", "", ())] * errors + [
        Finding("length", "warning", "", ())
    ] * warnings
    test = StudyResult(key="shunt", title="Shunt", status=shunt)
    return Judgement(findings, [Rating(circuit_id="c", name="1", verdict=verdict, tests=(test,))])


@pytest.mark.parametrize(
    ("before", "after", "gains"),
    [
        ((1, 0, "pass", "pass"), (0, 3, "marginal", "marginal"), True),
        ((1, 0, "unrated", "not judged"), (0, 0, "fail", "fail"), True),
        ((3, 0, "pass", "pass"), (0, 0, "fail", "fail"), False),
        ((3, 0, "pass", "pass"), (0, 0, "unrated", "not judged"), False),
        ((0, 1, "pass", "pass"), (0, 0, "marginal", "marginal"), False),
        ((0, 1, "fail", "pass"), (0, 0, "fail", "fail"), False),
    ],
)
def test_what_is_a_gain(before, after, gains):
    assert judged(*after).gains_on(judged(*before)) is gains


def test_a_cross_bond_that_would_hide_a_broken_rail_is_not_offered():
    sketch = layouts.Sketch("ac", rules="no")
    for y, hz in ((0, 95), (30, 105)):
        sketch.track((0, y), (200, y), length_m=1000, main=True)
        track = sketch.on(100, y)
        sketch.row(
            track,
            (50, 350, 650, 950),
            ("left", "right", "left"),
            "impedance_bonds",
            prefix=str(y),
            type="no-type-3",
            frequency_hz=hz,
        )
    plan = design(sketch.plan)
    assert faults_of(plan) == []
    ours = to_table(copy_of(plan.header, "rule_set", "no", "ours")) | {"cross_bond_every_bond": True}
    plan = edits.change_header(plan, definitions=(from_table(ours),), rules="ours")
    finding = of_rule(plan, "cross-bond")[1]
    advised = FixSearch(CANDIDATES, silent).best(plan, check(plan), finding)
    assert judge(advised.plan).counts.failing > judge(plan).counts.failing
    assert apply_if_better(plan, advised.plan, advised.labels, True, silent) is None


def test_a_fix_reaches_two_circuits_each_way_unless_it_bonds_the_return():
    sketch = layouts.Sketch("dc")
    sketch.track((0, 0), (500, 0), length_m=1000)
    sketch.row(sketch.on(250), range(50, 951, 150), ("left", "right") * 3, "impedance_bonds")
    plan, ids = sketch.plan, [circuit.id for circuit in sketch.plan.all(Circuit)]
    assert reach(plan, edits.reverse_feeds(plan, plan.all(Feed)[0].id)) == set(ids[:3])
    a, b = (OnTap(sketch.bond_at(sketch.on(250), at_m).id) for at_m in (50.5, 199.5))
    assert reach(plan, edits.add(plan, CrossBond, a=a, b=b)) == set(ids)


def test_a_relay_loop_of_21_ohm_is_a_finding_that_thicker_cores_fix():
    plan = case("long-relay-cable")
    (finding,) = faults_of(plan)
    assert (finding.rule, finding.figures[0].value) == ("cable-loop", 21) and "10 Ω" in finding.message
    # 14 Ω/km at 2.5 mm², so 714 m is the longest; and 1500 m needs 5.25 mm².
    assert [len(faults_of(edits.change(plan, "r12", cable_m=metres))) for metres in (714, 715)] == [0, 1]
    assert find_fix(plan, finding).plan.get(Relay, "r12").cable_mm2 == 6


@pytest.mark.parametrize(("at_m", "findings"), [(0, 0), (0.5, 1), (10, 1), (11, 0)])
def test_a_joint_beside_the_blades_is_an_error_that_the_fix_moves(at_m, findings):
    plan = edits.change(case("nearly-clear"), "j12", at_m=at_m)
    assert [finding.severity for finding in of_rule(plan, "blade-joint")] == ["error"] * findings
    for finding in of_rule(plan, "blade-joint"):
        assert not of_rule(find_fix(plan, finding, adjusting=False).plan, "blade-joint")


def test_double_rail_that_is_not_in_series_is_found_and_bonded_in_series():
    plan = case("not-in-series")
    (finding,) = faults_of(plan)
    assert finding.rule == "series-bonding"
    bare = edits.delete(plan, "j12", *(r.id for kind in (CircuitEnd, Jumper) for r in plan.all(kind)))
    for bonded in (find_fix(plan, finding).plan, design(bare)):
        assert bonded.get(Circuit, "c11").type == "no-type-3" and len(bonded.all(Relay)) == 1
        assert faults_of(bonded) == []


def test_the_designer_adds_no_joint_beside_one_in_the_blades():
    sketch = layouts.turnout()
    given = sketch.add(Joint, sketch.branch, 5, rail="right", role="internal")
    assert {finding.objects[0] for finding in of_rule(design(sketch.plan), "blade-joint")} == {given.id}
