"""Design puts nothing on a joint, and leaves no track without a way back for traction current."""

from pathlib import Path

import pytest
from support.plans.layouts import DOUBLE, SINGLE, Sketch
from twinrail.model import check, edits, load
from twinrail.model.records import (
    Circuit,
    CrossBond,
    Feed,
    ImpedanceBond,
    Joint,
    Neighbours,
    NoCircuit,
    Node,
    OnRail,
    Record,
    Relay,
    ReturnBond,
    Substation,
    terminals,
)
from twinrail.model.topology.derived import derive
from twinrail.solver.designer import complete_bonding, design_and_report
from twinrail.solver.designer.stranded import proposed_substations
from twinrail.solver.rating.rate import rate

DATA = Path(__file__).parents[2] / "data"
BONDING = ("equipment", "return-path", "short", "broken-rail")


def _errors(plan, rules=BONDING):
    return [
        finding.message for finding in check(plan) if finding.severity == "error" and finding.rule in rules
    ]


def _bonded(plan):
    """Judged by the records alone as well as by the checks. A second run must change nothing."""
    bonded = complete_bonding(plan)
    joints = {(joint.track, joint.at_m) for joint in bonded.all(Joint)}
    clamps = [end for record in bonded.all(Record) for end in terminals(record) if isinstance(end, OnRail)]
    clamps += (*bonded.all(Feed), *bonded.all(Relay), *bonded.all(ImpedanceBond))
    assert joints.isdisjoint((clamp.track, clamp.at_m) for clamp in clamps)
    assert _errors(bonded) == []
    assert complete_bonding(bonded).objects == bonded.objects
    return bonded


def _line(*joints_m, ends="open_end", types=(), y=0, sketch=None):
    """600 m, with a circuit of each type in each half."""
    sketch = sketch or Sketch("dc")
    sketch.track((0, y), (300, y), length_m=600)
    sketch.line = sketch.on(150, y)
    for node in (node for node in sketch.plan.all(Node) if node.y == y):
        sketch.do(edits.change, node.id, type=ends)
    for at_m in joints_m:
        sketch.add(Joint, sketch.line, at_m)
    for at_m, kind in zip((150, 450), types, strict=False):
        sketch.add(Circuit, sketch.line, at_m, name=f"{y}.{at_m}", type=kind)
    return sketch


def test_joints_at_the_ends_of_a_track():
    plan = _bonded(load(DATA / "design/joint-at-track-end.twinrail"))
    findings = check(plan)
    assert not [finding for finding in findings if finding.severity == "error"]
    assert sum("beyond the plan and is not judged" in finding.message for finding in findings) == 2
    # The plan has no bond round those joints, so its open ends are no way back.
    assert "has no path" in _errors(edits.delete(plan, plan.all(Substation)[0].id))[0]


@pytest.mark.parametrize("ends", ["open_end", "buffer_stop"])
@pytest.mark.parametrize("off_m", [0, 0.001, 0.01, 0.3, 0.5])
def test_joints_at_or_just_off_a_tracks_end(ends, off_m):
    _bonded(_line(off_m, 300, 600 - off_m, ends=ends, types=(SINGLE, DOUBLE)).plan)


@pytest.mark.parametrize("types", [(SINGLE, DOUBLE), (DOUBLE, DOUBLE)])
@pytest.mark.parametrize("apart_m", [0.001, 0.01, 0.25, 0.5, 0.99])
def test_joints_under_a_metre_apart(apart_m, types):
    plan = _bonded(_line(20, 300, 300 + apart_m, 580, types=types).plan)
    assert not plan.all(Substation)


def test_a_joint_on_each_side_of_a_link_is_one_boundary_that_must_be_bridged():
    sketch = _line(20, 580, types=(DOUBLE, DOUBLE))
    sketch.do(edits.split_track, sketch.line, 300)
    sketch.add(Joint, sketch.on(100), 300)
    sketch.add(Joint, sketch.on(200), 0)
    plan = _bonded(sketch.plan)
    (link,) = (b for b in plan.all(ReturnBond) if not any(isinstance(end, OnRail) for end in terminals(b)))
    assert "Nothing carries traction current round" in _errors(edits.delete(plan, link.id))[0]


@pytest.mark.parametrize("off_m", [0, 0.02, 0.3])
def test_a_boundary_at_the_toe_of_a_turnout(off_m):
    sketch = Sketch("dc")
    sketch.track((0, 0), (240, 0))
    sketch.track((80, 0), (140, 30), (240, 30))
    toe, main, branch = sketch.on(20), sketch.on(200), sketch.on(200, 30)
    for track, at_m in ((toe, 10), (toe, 80 - off_m), (main, 100), (branch, 100)):
        sketch.add(Joint, track, at_m)
    sketch.add(Circuit, toe, 40, name="1 T", type=DOUBLE)
    sketch.add(Circuit, main, 60, name="2 T", type=DOUBLE)
    _bonded(sketch.plan)


def test_a_short_circuit_with_a_feed_gets_its_relay_at_the_other_end():
    sketch = _line(300, 308)
    sketch.add(Circuit, sketch.line, 304, name="1 T", type=SINGLE)
    sketch.add(Feed, sketch.line, 300.5)
    assert [relay.at_m for relay in _bonded(sketch.plan).all(Relay)] == [307.5]


def test_a_cut_in_track_without_circuits_is_bonded_round():
    sketch = _line(300)
    sketch.do(edits.change, sketch.plan.all(Node)[1].id, type="buffer_stop")
    sketch.add(Joint, sketch.line, 500, role="internal")
    for at_m in (100, 400):
        sketch.add(NoCircuit, sketch.line, at_m)
    plan = _bonded(sketch.plan)
    assert not plan.all(Substation)
    assert any((bond.a.at_m, bond.b.at_m) == (499.5, 500.5) for bond in plan.all(ReturnBond))


def test_between_buffer_stops():
    designed = design_and_report(load(DATA / "design/between-buffer-stops.twinrail"))
    (connection,) = designed.plan.all(Substation)
    assert connection.guessed == ("to",)
    assert [finding.message for finding in check(designed.plan) if finding.severity != "info"] == []
    assert len(proposed_substations(designed.plan)) == 1
    assert designed.conflicts == ()
    assert {rating.verdict for rating in designed.ratings or rate(designed.plan)} <= {"pass", "marginal"}


@pytest.mark.parametrize("kind", [SINGLE, DOUBLE])
def test_a_lone_circuit_gets_a_connection_that_leaves_it_sound(kind):
    plan = _bonded(_line(ends="buffer_stop", types=(kind,)).plan)
    assert len(plan.all(Substation)) == 1
    assert derive(plan).circuits.all[0].invalid_reason is None


def test_neighbours_share_one_proposed_connection():
    sketch = _line(300, ends="buffer_stop", types=(SINGLE, SINGLE))
    first = sketch.line
    _line(300, ends="buffer_stop", types=(SINGLE, SINGLE), y=30, sketch=sketch)
    places = {"from_m": 0, "to_m": 600, "other_from_m": 0, "other_to_m": 600}
    sketch.do(edits.add, Neighbours, track=first, other=sketch.line, side="left", **places)
    plan = _bonded(sketch.plan)
    assert (len(plan.all(Substation)), len(plan.all(CrossBond))) == (1, 1)


def test_the_first_connection_does_not_strand_the_track_that_returned_by_its_open_ends():
    sketch = _line(20, 300, 580, types=(SINGLE, SINGLE))
    sketch.do(complete_bonding)
    _line(300, ends="buffer_stop", types=(SINGLE, SINGLE), y=300, sketch=sketch)
    assert len(_bonded(sketch.plan).all(Substation)) == 2
    # A part of the plan cannot have one without harming the rest.
    assert not complete_bonding(sketch.plan, within=[sketch.line]).all(Substation)


def test_splitting_its_track_does_not_confirm_a_proposed_connection():
    sketch = _line(300, ends="buffer_stop", types=(SINGLE, SINGLE))
    plan = edits.split_track(complete_bonding(sketch.plan), sketch.line, 50)
    assert plan.all(Substation)[0].guessed == ("to",)


def test_a_loop_through_the_busbar_is_named_with_the_cable_that_opens_it():
    given = load(DATA / "verdicts/busbar.twinrail")
    conflicts = design_and_report(edits.change(given, "c11", settings={})).conflicts
    conflicts = [conflict for conflict in conflicts if "busbar" in conflict.message]
    assert [set(conflict.objects) for conflict in conflicts] == [
        {circuit, "s62", "s63", "cb61"} for circuit in ("c11", "c18")
    ]
    opened = conflicts[1].fix.apply(conflicts[0].fix.apply(given))
    assert given.objects.keys() - opened.objects.keys() == {"cb61"}
    assert _errors(opened) == []
    assert not any(rating.verdict == "fail" or rating.hidden_breaks for rating in rate(opened))
