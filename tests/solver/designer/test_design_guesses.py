"""Design revises what is a guess. What was entered stays, and is named with what would do."""

from pathlib import Path

import pytest
from msgspec.structs import replace
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import check, edits
from twinrail.model.core.plan import Plan
from twinrail.model.core.records import End, Header, OnRail
from twinrail.model.records import Circuit, Joint, Node, Substation, Track
from twinrail.model.storage.plan_file import load
from twinrail.model.topology.derived import derive
from twinrail.solver import design, rate
from twinrail.solver.designer import complete_bonding, design_and_report
from twinrail.solver.fixes import find_fix

HOPELESS = Path(__file__).parents[2] / "data" / "design" / "hopeless-lengths.twinrail"
GUESS = {"guessed": ("type",)}


def line(length_m, kind, rules="nl", traction="dc", more=(), **fields):
    """One circuit, with 100 m of track beyond each boundary."""
    records = [
        Node(id="a", x=0, y=0, type="open_end"),
        Node(id="b", x=900, y=0, type="open_end"),
        Track(id="t", start=End("a", "end"), end=End("b", "end"), length_m=length_m + 200),
        Joint(id="first", track="t", at_m=100),
        Joint(id="last", track="t", at_m=100 + length_m),
        *([Circuit(id="c", track="t", at_m=110, name="A", type=kind, **fields)] if kind else ()),
    ]
    return Plan([*records, *more], Header(rules=rules, traction=traction))


def faults(plan):
    return [finding.message for finding in check(plan) if finding.severity == "error"]


def fixed(plan, report):
    for conflict in report.conflicts:
        plan = conflict.fix.apply(plan)
    return plan


def assert_passes(plan):
    assert not faults(plan)
    assert {rating.verdict for rating in rate(plan)} <= {"pass", "marginal"}


def test_hopeless_lengths_are_named_at_once_with_the_cuts_that_would_do():
    plan = load(HOPELESS)
    report = design_and_report(plan)
    assert [conflict.objects for conflict in report.conflicts] == [("c9",), ("c10",)]
    first = report.conflicts[0]
    assert "T2 has 6000 m between its boundaries, which is beyond every type" in first.message
    assert "up to 800 m should do, with boundaries at 1+150, 1+900" in first.message
    assert first.fix.label == "Cut T2 with 7 more boundaries"
    assert report.plan.all(Joint) == plan.all(Joint) and not faults(report.plan)
    # The type's defaults: nothing was searched.
    assert report.plan.get(Circuit, "c9").settings == {"feed_uf": 2, "feed_v": 100, "relay_uf": 2}
    again = design_and_report(report.plan)
    assert again.plan == report.plan
    assert [conflict.message for conflict in again.conflicts] == [c.message for c in report.conflicts]
    cut = complete_bonding(fixed(plan, report))
    assert not faults(cut) and len(cut.all(Circuit)) == 1 + 8 + 8


@pytest.mark.slow
def test_after_those_cuts_the_design_passes():
    plan = load(HOPELESS)
    cut = design_and_report(fixed(plan, design_and_report(plan)))
    assert not cut.conflicts
    assert_passes(cut.plan)


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    ("kind", "rules", "traction", "length_m"),
    [
        ("no-type-3", "no", "none", 2000),
        slow("no-type-3", "no", "ac", 4000),
        slow("no-type-4", "no", "ac", 5000),
        slow("se-dtv100", "se", "ac", 3000),
        slow("se-etv100", "se", "ac", 2500),
        slow("nl-dc", "nl", "none", 1500),
        slow(DOUBLE, "nl", "dc", 2400),
        slow("nl-double-rail-50", "nl", "dc", 2400),
        slow("nl-double-rail-50", "nl", "dc", 3000),
    ],
)
def test_the_cut_passes_before_and_after_the_design_is_applied(kind, rules, traction, length_m):
    plan = line(length_m, kind, rules, traction)
    for start in (plan, design(plan)):
        cut = design(fixed(start, design_and_report(start)))
        assert_passes(cut)
        assert cut.get(Circuit, "c").type == kind


@pytest.mark.parametrize(
    ("kind", "double", "length_m"),
    [
        (SINGLE, DOUBLE, 2000),
        slow(SINGLE, DOUBLE, 1500),
        slow("nl-single-rail-50", "nl-double-rail-50", 3000),
    ],
)
def test_long_single_rail_under_dc_is_cut_into_double_rail_that_passes(kind, double, length_m):
    plan = line(length_m, kind)
    for start in (plan, design(plan)):
        report = design_and_report(start)
        assert report.conflicts[0].fix.label.endswith(f"and bond the parts afresh as {double}")
        cut = design(fixed(start, report))
        assert_passes(cut)
        assert {circuit.type for circuit in cut.all(Circuit)} == {double}


def test_single_rail_with_a_substation_on_its_return_is_cut_as_it_is():
    plan = line(2000, SINGLE, more=[Substation(id="s", to=OnRail("t", 400, "left"))])
    cut = fixed(plan, design_and_report(plan))
    assert cut.get(Circuit, "c").type == SINGLE and len(cut.all(Joint)) > 2


def test_the_parts_keep_an_unusual_type_that_was_entered():
    plan = line(2400, "nl-double-rail-50")
    assert {c.type for c in fixed(plan, design_and_report(plan)).all(Circuit)} == {"nl-double-rail-50"}


def test_a_section_that_another_type_may_reach_is_only_beyond_its_own():
    (conflict,) = design_and_report(line(1550, SINGLE)).conflicts
    assert "beyond its type" in conflict.message and f"{DOUBLE} may reach that far" in conflict.message


def test_the_length_finding_offers_parts_that_pass():
    plan = complete_bonding(line(1900, "no-type-3", "no", "none"))
    (finding,) = (finding for finding in check(plan) if finding.rule == "length")
    assert_passes(find_fix(plan, finding).plan)


@pytest.mark.parametrize(
    ("plan", "revised"),
    [
        (line(200, DOUBLE, **GUESS), SINGLE),
        (line(1550, SINGLE, **GUESS), DOUBLE),
        (line(300, "nl-dc", **GUESS), SINGLE),  # Barred under DC traction.
        (line(300, "nl-single-rail-50", traction="ac", **GUESS), SINGLE),  # The third harmonic.
        (line(700, "nl-single-rail-50", **GUESS), "nl-double-rail-50"),
        (line(700, "nl-single-rail-50", frequency_hz=50, **GUESS), "nl-double-rail-50"),
        (line(200, "no-type-1", "no", "ac", area="line", **GUESS), "no-type-3"),  # For stations only.
        (line(200, SINGLE, "se", "ac", **GUESS), "se-etv100"),
        (line(2600, "se-dtv100", "se", "none", **GUESS), "se-dpl"),  # Fed in the centre.
        (line(700, DOUBLE, more=[Substation(id="s", to=OnRail("t", 400, "left"))], **GUESS), SINGLE),
    ],
)
def test_a_guessed_type_is_chosen_afresh_and_an_entered_one_stays(plan, revised):
    bonded = complete_bonding(plan)
    circuit = bonded.get(Circuit, "c")
    assert (circuit.type, circuit.guessed) == (revised, ("type",))
    assert not faults(bonded) and complete_bonding(bonded) == bonded
    entered = edits.set_circuit_type(plan, "c", plan.get(Circuit, "c").type)
    assert complete_bonding(entered).get(Circuit, "c").type == plan.get(Circuit, "c").type


def test_a_guess_that_is_bonded_and_sound_stays():
    bonded = complete_bonding(line(200, DOUBLE))
    guessed = Plan((*bonded.objects.values(), replace(bonded.get(Circuit, "c"), **GUESS)), bonded.header)
    assert complete_bonding(guessed) == guessed


def test_blank_track_that_no_type_is_likely_to_reach_is_cut_without_a_search():
    bonded = complete_bonding(line(900, None, "no", "none"))
    assert len(bonded.all(Circuit)) == 2
    assert_passes(design(bonded))


def test_a_circuit_that_fails_names_its_tests_and_what_was_entered():
    (conflict,) = design_and_report(line(100, "nl-dc")).conflicts
    assert conflict.message.startswith("A fails ") and "“Type and traction”" in conflict.message
    assert "its given type, nl-dc" in conflict.message or "its type, nl-dc" in conflict.message


@pytest.mark.parametrize("apart_m", [1.0, 10.0])
def test_track_that_is_too_short_gets_no_circuit(apart_m):
    more = [Joint(id=f"j{n}", track="t", at_m=300 + n * apart_m) for n in (0, 1)]
    bonded = complete_bonding(line(400, None, more=more))
    assert len(bonded.all(Circuit)) == 2
    assert [f.rule for f in check(bonded) if f.severity == "error"] == ["dead-section"] * (apart_m > 2.6)


def test_a_guessed_boundary_that_leaves_a_sliver_becomes_an_internal_joint():
    more = [Joint(id=f"j{n}", track="t", at_m=300 + 10 * n, guessed=("role",)) for n in (0, 1)]
    bonded = complete_bonding(line(400, None, more=more))
    assert sorted(bonded.get(Joint, joint.id).role for joint in more) == ["boundary", "internal"]
    assert all(bonded.get(Joint, joint.id).guessed == ("role",) for joint in more)
    assert not faults(bonded) and complete_bonding(bonded) == bonded


def test_two_joints_of_unknown_rail_a_metre_apart_are_one_staggered_boundary():
    more = [Joint(id=f"j{n}", track="t", at_m=300 + n, guessed=("rail",)) for n in (0, 1)]
    bonded = complete_bonding(line(400, None, more=more))
    assert derive(bonded).sections.at("t", 300.5).stagger
    assert not faults(bonded) and complete_bonding(bonded) == bonded


def test_joints_of_unknown_role_inside_turnouts_are_no_boundaries():
    """As an IMX file gives them that declares no circuits."""
    sketch = Sketch("dc")
    sketch.track((0, 0), (700, 0), main=True)
    sketch.track((150, 0), (210, 30), (490, 30), (550, 0))
    built = complete_bonding(sketch.plan)
    joints = [
        Joint(id=f"k{joint.id}", track=joint.track, at_m=joint.at_m, guessed=("rail", "role"))
        for joint in built.all(Joint)
    ]
    bonded = complete_bonding(Plan([*sketch.plan.objects.values(), *joints], sketch.plan.header))
    assert not faults(bonded) and complete_bonding(bonded) == bonded
    assert len(bonded.all(Circuit)) == len(built.all(Circuit))
