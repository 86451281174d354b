"""Outside the range of its data a circuit is unrated, and `calc`, `adjust` and `design` say so too."""

import cmath
import math
from pathlib import Path

import pytest
from msgspec.structs import replace
from support.plans.bonded_line import bonded_line
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import check, edits, load
from twinrail.model.catalogue import circuit_types, rail_profile, track_data
from twinrail.model.catalogue.records import LoopImpedance
from twinrail.model.core.errors import TwinrailError
from twinrail.model.definitions.custom import copy_of, from_table, to_table
from twinrail.model.editing.defining import define
from twinrail.model.records import Circuit, Joint, Node, Track
from twinrail.model.topology.derived import derive
from twinrail.solver import rate
from twinrail.solver.adjuster.run import adjust_and_report
from twinrail.solver.analysis.single_circuit import calculate
from twinrail.solver.designer import design_and_report
from twinrail.solver.network.data_range import beyond_rail_data, rail_ranges
from twinrail.solver.network.solvability import unsolvable_reason
from twinrail.solver.network.transmission_line import loop_ohm_km


def copied(kind, name, new_name, **changes):
    return from_table(to_table(copy_of(Sketch().plan.header, kind, name, new_name)) | changes)


def sixty_metres(*definitions, traction="none"):
    sketch = Sketch(traction, rules="se")
    sketch.do(define, *definitions)
    sketch.track((0, 0), (160, 0))
    for at_m in (50, 110):
        sketch.add(Joint, sketch.on(80), at_m)
    sketch.add(Circuit, sketch.on(80), 80, name="A", type="mine")
    return sketch.plan


def obstacle_of(plan):
    derived = derive(plan)
    return unsolvable_reason(derived, derived.circuits.all[0])


def says_everywhere(plan, cause):
    designed = design_and_report(plan)
    (rating,) = rate(designed.plan)
    adjusted, (account,) = adjust_and_report(designed.plan)
    assert rating.verdict == "unrated" and not account.works and adjusted is designed.plan
    (conflict,) = designed.conflicts
    assert all(cause in text for text in (rating.reasons[0], account.remark, conflict.message))


def test_a_type_copied_to_2300_hz():
    kind = copied("circuit_type", "se-dev100", "mine", frequencies_hz=[2300])
    cause = "rail SJ 40 is not known at 2300 Hz"
    says_everywhere(sixty_metres(kind), cause)
    with pytest.raises(TwinrailError, match=cause):
        calculate("mine", 60, definitions=(kind,))


def test_with_figures_for_its_frequency_it_is_rated_but_not_for_harmonics_without_figures():
    loop = [{"hz": 0, "ohm_km": 0.12}, {"hz": 2300, "ohm_km": 18.8, "degrees": 84.5}]
    rail = copied("rail_profile", "SJ 40", "measured", loop=loop)
    kind = copied("circuit_type", "se-eev100", "mine", frequencies_hz=[2300], rail_profile="measured")
    for traction, verdict, status in (("none", "pass", "pass"), ("ac", "marginal", "not judged")):
        (rating,) = rate(design_and_report(sixty_metres(rail, kind, traction=traction)).plan)
        assert rating.verdict == verdict
        assert {test.key: test.status for test in rating.tests}["interference"] == status
    assert "only up to 117 Hz" in rating.reasons[0]


def test_a_wide_gap_between_two_figures_is_not_bridged():
    rail = rail_profile("SJ 40")
    rail = replace(rail, loop=(*rail.loop, LoopImpedance(hz=2300, ohm_km=18.8, degrees=84.5)))
    assert rail_ranges(rail) == [(0, 2), (40, 150), (920, 3450)]
    assert [hz for hz in (1, 10, 100, 400, 1700, 4000) if beyond_rail_data(rail, hz, hz)] == [10, 400, 4000]


def test_the_whole_tolerance_of_the_frequency_must_be_covered():
    plan = bonded_line(DOUBLE, 100, frequency_tolerance=0.45)
    assert obstacle_of(plan) is None
    plan = edits.change(plan, plan.all(Track)[0].id, rail_profile="SJ 50")
    assert obstacle_of(plan) is None
    plan = edits.change(plan, plan.all(Circuit)[0].id, settings={"frequency_tolerance": 0.48})
    assert "not known at 39 to 111 Hz" in obstacle_of(plan)


@pytest.mark.parametrize(("name", "ohm_km", "degrees"), [("NP 46", 0.93, 75), ("UIC 54", 0.82, 76)])
def test_figures_held_to_the_end_of_their_range_match_what_ns_publishes_there(name, ohm_km, degrees):
    rail = rail_profile(name)
    rail = replace(rail, loop=rail.loop[:2])
    assert rail_ranges(rail)[-1][1] == 75
    size, angle = cmath.polar(loop_ohm_km(rail, 75))
    assert size == pytest.approx(ohm_km, rel=0.04) and math.degrees(angle) == pytest.approx(degrees, abs=4)


@pytest.mark.parametrize("kind", circuit_types().values(), ids=circuit_types())
def test_every_type_of_the_catalogue_is_covered_on_every_rail(kind):
    drift = kind.resolve().get("frequency_tolerance", 0)
    for rail in track_data().profiles:
        for hz in kind.frequencies_hz:
            assert beyond_rail_data(rail, hz * (1 - drift), hz * (1 + drift)) is None


def test_a_circuit_with_no_boundary():
    says_everywhere(
        load(Path(__file__).parents[2] / "data" / "verdicts" / "no-joints.twinrail"), "it has no boundary"
    )


def half_open(traction="none"):
    sketch = Sketch(traction)
    sketch.track((0, 0), (300, 0), name="main")
    sketch.add(Joint, sketch.on(100), 50)
    return sketch, sketch.on(100)


def test_a_circuit_that_runs_off_the_plan_until_its_rails_end_at_a_buffer_stop():
    sketch, track = half_open()
    sketch.circuit("A", (track, 50.5), (track, 299.5), type=SINGLE)
    says_everywhere(sketch.plan, "runs off the plan at the open end of track main")
    sketch.do(edits.change, sketch.plan.all(Node)[1].id, type="buffer_stop")
    assert rate(design_and_report(sketch.plan).plan)[0].verdict == "pass"


@pytest.mark.parametrize("traction", ["none", "dc"])
@pytest.mark.parametrize("type", [SINGLE, DOUBLE])
def test_design_bounds_a_named_circuit_just_inside_the_open_end(type, traction):
    sketch, track = half_open(traction)
    sketch.add(Circuit, track, 100, name="A", type=type)
    designed = design_and_report(sketch.plan)
    assert 298 in [joint.at_m for joint in designed.plan.all(Joint) if joint.role == "boundary"]
    assert [rating.verdict for rating in rate(designed.plan)] == ["pass"]
    assert [finding for finding in check(designed.plan) if finding.severity == "error"] == []
    assert design_and_report(designed.plan).plan == designed.plan
