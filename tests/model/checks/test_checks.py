"""Each check's further causes, and waivers."""

import pytest
from support.plans import layouts
from support.plans.layouts import SINGLE, Sketch
from twinrail.model import check, edits
from twinrail.model.records import (
    Circuit,
    CrossBond,
    Feed,
    Joint,
    Jumper,
    NoCircuit,
    Node,
    OnRail,
    OnTap,
    Relay,
    ReturnBond,
    Substation,
)


def only(plan, rule):
    (finding,) = check(plan)
    assert finding.rule == rule
    return finding


def test_a_missing_boundary_is_one_short():
    sketch = layouts.three_in_a_row(traction="none")
    sketch.do(edits.delete, sketch.plan.all(Joint)[1].id)
    assert "No boundary separates 1 T and 2 T" in only(sketch.plan, "short").message


def test_a_one_rail_joint_between_double_rail_circuits_is_one_short():
    sketch = layouts.three_in_a_row(traction="none")
    joint = sketch.plan.all(Joint)[1]
    sketch.do(edits.change, joint.id, rail="left")
    finding = only(sketch.plan, "short")
    assert finding.objects[0] == joint.id
    assert "1 T and 2 T" in finding.message


def test_a_jumper_across_the_rails_is_named():
    sketch = layouts.three_in_a_row()
    track = sketch.on(250)
    jumper = sketch.add(Jumper, a=OnRail(track, 500, "left"), b=OnRail(track, 500, "right"))
    assert only(sketch.plan, "short").objects[0] == jumper.id


def test_a_return_bond_on_the_signal_rail_is_named():
    sketch = layouts.single_rail_pair()
    track = sketch.on(150)
    bond = sketch.add(ReturnBond, a=OnRail(track, 100, "left"), b=OnRail(track, 10, "left"))
    assert bond.id in only(sketch.plan, "short").objects


def test_a_single_rail_circuit_with_its_joints_on_opposite_rails_has_no_signal_rail():
    sketch = Sketch()
    sketch.track((0, 0), (300, 0))
    track = sketch.on(150)
    sketch.add(Joint, track, 50, rail="left")
    sketch.add(Joint, track, 250, rail="right")
    sketch.circuit("A", (track, 50.5), (track, 249.5), type=SINGLE)
    assert "Neither rail of A" in only(sketch.plan, "short").message


@pytest.mark.parametrize("extra_boundary", [False, True])
def test_blank_track_between_circuits_is_dead_until_declared(extra_boundary):
    sketch = layouts.three_in_a_row(traction="none")
    plan, track = sketch.plan, sketch.on(250)
    sketch.do(edits.delete, *(plan.all(kind)[1].id for kind in (Circuit, Feed, Relay)))
    if extra_boundary:
        sketch.boundary(track, 500)
    assert "300.0 m" in only(sketch.plan, "dead-section").message
    sketch.add(NoCircuit, track, 400)
    sketch.add(NoCircuit, track, 600)
    assert check(sketch.plan) == []


def test_a_second_path_round_a_signal_rail_bypasses_it():
    sketch = layouts.three_in_a_row()
    track = sketch.on(250)
    sketch.add(Jumper, a=OnRail(track, 400, "left"), b=OnRail(track, 440, "left"), length_m=42)
    finding = only(sketch.plan, "broken-rail")
    assert (finding.severity, finding.stretches) == ("error", ((track, 400, 440, "left"),))


def test_an_idle_jumper_must_be_doubled():
    sketch = layouts.turnout()
    sketch.do(edits.change, sketch.plan.all(Joint)[2].id, at_m=27.5, fouling=True)
    sketch.bond_nodes()
    hidden, _ = check(sketch.plan)
    assert hidden.rule == "broken-rail" and "Double it" in hidden.message
    doubled = edits.change(sketch.plan, sketch.plan.all(Jumper)[0].id, doubled=True)
    assert [(finding.rule, finding.severity) for finding in check(doubled)] == [("fouling", "info")]


def test_a_missing_link_is_found_though_cross_bonds_lead_round_it():
    sketch = layouts.cross_bonded()
    track = sketch.on(250)
    taps = {OnTap(sketch.bond_at(track, at_m).id) for at_m in (349.5, 350.5)}
    sketch.add(CrossBond, a=OnRail(track, 10, "left"), b=OnRail(sketch.on(250, 30), 10, "left"))
    sketch.do(edits.delete, next(bond.id for bond in sketch.plan.all(ReturnBond) if {bond.a, bond.b} == taps))
    assert "Nothing carries" in only(sketch.plan, "return-path").message


def test_a_closed_plan_needs_a_substation_connection():
    sketch = layouts.three_in_a_row()
    for node in sketch.plan.all(Node):
        sketch.do(edits.change, node.id, type="buffer_stop")
    assert "Add a substation connection" in only(sketch.plan, "return-path").message
    sketch.add(Substation, to=OnTap(sketch.bond_at(sketch.on(250), 350.5).id))
    assert check(sketch.plan) == []


def test_open_ends_stop_being_return_points_once_there_is_a_substation():
    sketch = layouts.three_in_a_row()
    sketch.track((0, 30), (500, 30))
    assert check(sketch.plan) == []
    sketch.add(Substation, to=OnTap(sketch.bond_at(sketch.on(250), 350.5).id))
    assert only(sketch.plan, "return-path").objects == (sketch.on(250, 30),)


@pytest.mark.parametrize(
    ("kind", "fields", "words"),
    [
        (Circuit, {"name": "1  t"}, "2 circuits are named"),
        (Circuit, {"name": " "}, "has no name"),
        (Circuit, {"type": "steam"}, "not in the catalogue"),
        (Circuit, {"frequency_hz": 60}, "comes in 75 Hz"),
        (Feed, {"at_m": 350}, "to one side of the joint"),
        (Feed, None, "has no feed"),
        (Relay, None, "has no relay"),
    ],
)
def test_equipment_faults(kind, fields, words):
    plan = layouts.three_in_a_row(traction="none").plan
    target = plan.all(kind)[1].id
    plan = edits.change(plan, target, **fields) if fields else edits.delete(plan, target)
    assert words in only(plan, "equipment").message


def test_a_waiver_follows_its_objects():
    sketch = layouts.crossover("left", "left")
    finding = only(sketch.plan, "polarity")
    sketch.do(edits.waive, "polarity", finding.objects[::-1], "Agreed on site")
    sketch.do(edits.change, finding.objects[0], at_m=33.6)
    assert only(sketch.plan, "polarity").waiver_reason == "Agreed on site"
