"""A result that an engineer would keep: few circuits, no slivers, and no boundary that brings an error."""

import runpy
from pathlib import Path

import pytest
from msgspec.structs import replace
from support.oracles.routes import shared_sections
from support.plans.layouts import Sketch
from twinrail.model import Plan, check, edits, load
from twinrail.model.records import Circuit, Joint, Signal, Track
from twinrail.model.schematic.room import boundaries
from twinrail.model.topology.derived import derive
from twinrail.solver.designer import complete_bonding
from twinrail.solver.designer.boundaries import boundary_conflicts

TESTS = Path(__file__).resolve().parents[2]


def errors(plan, *rules):
    return [f for f in check(plan) if f.severity == "error" and f.rule in rules]


def without_traction(plan):
    return Plan(plan.objects.values(), replace(plan.header, traction="none"))


def siding(length_m, **header):
    sketch = Sketch("dc", **header)
    sketch.track((0, 0), (400, 0))
    sketch.track((200, 0), (260, 30), length_m=length_m)
    sketch.siding = sketch.on(230, 15)
    return sketch


def test_eight_turnouts_get_no_sliver_and_no_circuit_for_the_trap():
    given = load(TESTS / "data/design/hand-bonded-turnout.twinrail")
    designed = complete_bonding(given)
    derived = derive(designed)
    circuits = [section for section in derived.sections.all if section.circuits]
    assert len(circuits) <= 2 * 8 + 2  # Two more than without DC traction, which allows longer ones.
    assert len(complete_bonding(without_traction(given)).all(Circuit)) <= 2 * 8
    assert min(section.length_m for section in circuits) > 2 * derived.rules.shortest_circuit_m.value
    assert derived.sections.at("t32", 68) is derived.sections.at("t32", 1)
    assert not shared_sections(designed).intersection(circuits)
    assert errors(designed, "fouling", "length") == []
    for track in given.all(Track):  # Tidy leaves room for these very boundaries.
        joints = (j for j in designed.all(Joint) if j.track == track.id and j.role == "boundary")
        assert boundaries(derive(given).layout, track) == sorted(joint.at_m for joint in joints)


@pytest.mark.parametrize(("length_m", "apart"), [(70, False), (120, True)])
def test_wagons_in_a_siding_do_not_lock_its_turnout(length_m, apart):
    sketch = siding(length_m)
    sketch.do(edits.change, sketch.plan.get(Track, sketch.siding).end.node, type="buffer_stop")
    sections = derive(complete_bonding(sketch.plan)).sections
    assert (sections.at(sketch.siding, 1) is not sections.at(sketch.siding, length_m - 1)) == apart


def test_dear_cable_buys_a_shorter_turnout_circuit():
    plans = (without_traction(siding(100, limits=limits).plan) for limits in ({}, {"cost_cable_m": 1.0}))
    usual, dear = (len(complete_bonding(plan).all(Circuit)) for plan in plans)
    assert dear > usual


def test_a_plan_that_ends_inside_a_fouling_point_gets_no_joint_there():
    designed = complete_bonding(siding(40).plan)
    assert [finding for finding in check(designed) if finding.severity == "error"] == []
    assert complete_bonding(designed) == designed


@pytest.mark.parametrize("direction", ["up", "down"])
@pytest.mark.parametrize(("x", "at_m"), [(100, 200), (300, 0)])
def test_a_signal_at_a_toe_gets_its_joint(x, at_m, direction):
    sketch = siding(100, rules="no")
    sketch.add(Signal, sketch.on(x), at_m, direction=direction)
    assert errors(complete_bonding(sketch.plan), "signal-joint", "fouling") == []


def test_a_signal_inside_a_fouling_point_is_named():
    sketch = siding(200, rules="no")
    signal = sketch.add(Signal, sketch.siding, 35, direction="down")
    (conflict,) = boundary_conflicts(sketch.plan, complete_bonding(sketch.plan))
    assert conflict.objects[0] == signal.id


def test_turnouts_with_no_room_between_their_legs_share_a_circuit_and_are_named():
    sketch = Sketch("dc")
    for y in (0, 30):
        sketch.track((0, y), (400, y))
    sketch.track((150, 0), (210, 30), length_m=80)
    # Only a crossover, from branch to branch, may have a joint that is not clear.
    node = sketch.plan.get(Track, sketch.on(180, 15)).start.node
    sketch.do(edits.change, node, hand={"left": "right", "right": "left"}[sketch.plan.objects[node].hand])
    designed = complete_bonding(sketch.plan)
    assert errors(designed, "fouling") == []
    (conflict,) = boundary_conflicts(sketch.plan, designed)
    assert node in conflict.objects


def test_a_short_track_between_buffer_stops_is_one_circuit():
    sketch = Sketch("none")
    sketch.track((0, 0), (200, 0))
    for end in (track := sketch.plan.all(Track)[0]).start, track.end:
        sketch.do(edits.change, end.node, type="buffer_stop")
    designed = complete_bonding(sketch.plan)
    assert len(designed.all(Circuit)) == 1
    assert [finding for finding in check(designed) if finding.severity == "error"] == []


@pytest.mark.slow
@pytest.mark.parametrize("name", ["imx/leeuwarden-1.2.4.xml", "imx/groningen-5.0.xml"])
def test_no_more_than_15_percent_above_prorail(sample, name):
    benchmark = runpy.run_path(str(TESTS.parent / "benchmarks/boundaries.py"))
    built, designed = benchmark["compared"](sample(name))
    real, ours = benchmark["counts"](built), benchmark["counts"](designed)
    assert errors(designed, "length", "signal-joint") == []
    assert ours.metres == pytest.approx(real.metres, abs=20)
    assert ours.circuits <= 1.15 * real.circuits
    assert ours.boundaries <= 1.15 * real.boundaries
    assert ours.joints <= 1.15 * real.joints
