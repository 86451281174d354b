"""Where the designer puts boundaries, and what it makes of the things that it finds on the track."""

import pytest
from support.plans.layouts import Sketch
from support.plans.random_layouts import BONDING
from twinrail.model import Plan, check, edits
from twinrail.model.records import (
    Circuit,
    CrossBond,
    ImpedanceBond,
    Joint,
    LevelCrossing,
    Node,
    OnRail,
    Relay,
    Signal,
    Substation,
)
from twinrail.model.topology.derived import derive
from twinrail.model.topology.incremental import as_position_edit
from twinrail.solver import design, rate
from twinrail.solver.designer import complete_bonding, design_and_report
from twinrail.solver.fixes import find_fix


def line(length_m, traction="dc", **header):
    sketch = Sketch(traction, **header)
    sketch.track((0, 0), (400, 0), length_m=length_m)
    sketch.line = sketch.on(200)
    return sketch


def loop(traction="dc", **header):
    sketch = Sketch(traction, **header)
    sketch.track((0, 0), (700, 0), main=True)
    sketch.track((150, 0), (210, 30), (490, 30), (550, 0))
    return sketch


def ring(length_m):
    sketch = Sketch()
    sketch.track((0, 0), (100, 0), (140, 40), (140, 80), (100, 120), (0, 120), length_m=length_m / 2)
    sketch.track((0, 120), (-40, 80), (-40, 40), (0, 0), length_m=length_m / 2)
    return sketch


def cleanly_designed(plan):
    designed = design(plan)
    assert [finding.message for finding in check(designed) if finding.severity == "error"] == []
    assert {rating.verdict for rating in rate(designed)} in ({"pass"}, {"pass", "marginal"})
    assert design(designed) == designed
    return designed


@pytest.mark.slow
def test_a_given_boundary_on_a_link_is_one_boundary():
    sketch = line(4000)
    sketch.do(edits.split_track, sketch.line, 2000)
    for x, at_m in ((100, 100), (100, 2000), (300, 1900)):
        sketch.add(Joint, sketch.on(x), at_m)
    # Each half has 1900 m, and a circuit on the line at most 800 m.
    assert len(cleanly_designed(sketch.plan).all(Circuit)) == 6


def test_a_boundary_may_fall_where_two_tracks_meet_head_to_head():
    sketch = Sketch("dc")
    for y in (0, 30):
        sketch.track((0, y), (400, y))
    sketch.track((150, 0), (210, 30), length_m=80)
    sketch.do(edits.split_track, sketch.on(180, 15), 40)
    sketch.do(edits.reverse_track, sketch.on(195, 22.5))
    cleanly_designed(sketch.plan)


def test_one_boundary_on_the_approach_does_not_leave_the_station_blank():
    sketch = loop()
    sketch.add(Joint, sketch.on(20), 100)
    derived = derive(cleanly_designed(sketch.plan))
    turnouts = [
        section for section in derived.sections.all if any(n.type == "turnout" for n in section.nodes)
    ]
    assert [len(section.circuits) for section in turnouts] == [1, 1]


@pytest.mark.parametrize(("length_m", "circuits"), [(600, 0), (3000, 4)])
def test_plain_track_beyond_the_last_boundary_gets_circuits_only_if_it_is_long(length_m, circuits):
    sketch = line(length_m)
    sketch.add(Joint, sketch.line, length_m / 2)
    assert len(complete_bonding(sketch.plan).all(Circuit)) == circuits


@pytest.mark.parametrize("given", [0, 1])
@pytest.mark.parametrize("length_m", [300, 1500])
def test_a_ring_gets_two_circuits_or_more(length_m, given):
    sketch = ring(length_m)
    if given:
        sketch.add(Joint, sketch.on(50), 30)
        assert len(derive(sketch.plan).sections.all) == 1
    assert len(cleanly_designed(sketch.plan).all(Circuit)) >= 2


def test_a_rail_that_the_return_is_connected_to_stays_a_return_rail():
    sketch = line(3000)
    sketch.add(Substation, to=OnRail(sketch.line, 1200, "left"))
    derived = derive(cleanly_designed(sketch.plan))
    assert derived.circuits.of_section(derived.sections.at(sketch.line, 1200)).single_rail


def test_a_substation_on_a_rail_of_entered_double_rail_is_the_conflict():
    sketch = line(700)
    for at_m in (50, 650):
        sketch.add(Joint, sketch.line, at_m)
    circuit = sketch.add(Circuit, sketch.line, 200, name="1 T", type="nl-double-rail-75")
    substation = sketch.add(Substation, to=OnRail(sketch.line, 300, "left"))
    (conflict,) = design_and_report(sketch.plan).conflicts
    assert conflict.objects == (substation.id, circuit.id)


def test_a_track_that_nothing_joins_to_the_substation_gets_one_cross_bond():
    sketch = line(600)
    sketch.track((0, 30), (400, 30), length_m=600)
    sketch.add(Substation, to=OnRail(sketch.line, 200, "left"))
    designed = cleanly_designed(sketch.plan)
    (bond,) = designed.all(CrossBond)
    without = edits.confirm(edits.delete(designed, bond.id))
    (stranded,) = check(without)
    assert check(find_fix(without, stranded, adjusting=False).plan) == []


@pytest.mark.slow
def test_electrified_track_returns_through_unelectrified_track_where_it_must():
    sketch = line(1500)
    sketch.do(edits.split_track, sketch.line, 500)
    sketch.do(edits.split_track, sketch.on(300), 500)
    for x in (20, 380):
        sketch.do(edits.change, sketch.on(x), electrified=False)
    cleanly_designed(sketch.plan)


@pytest.mark.parametrize(("length_m", "at_m"), [(300, 15), (3000, 1500)])
def test_no_boundary_lands_on_equipment(length_m, at_m):
    sketch = line(length_m)
    sketch.add(ImpedanceBond, sketch.line, at_m)
    cleanly_designed(sketch.plan)


def test_no_boundary_lands_in_a_level_crossing():
    sketch = line(3000)
    sketch.add(LevelCrossing, sketch.line, 1500, width_m=12)
    assert not [joint for joint in cleanly_designed(sketch.plan).all(Joint) if 1494 <= joint.at_m <= 1506]


def test_a_signal_near_a_turnout_gets_the_nearest_joint_that_is_allowed():
    foul = loop()
    foul.add(Signal, foul.on(350), 30)
    cleanly_designed(foul.plan)
    at_the_toe = loop("ac", rules="no")
    at_the_toe.add(Signal, at_the_toe.on(20), 149)
    cleanly_designed(at_the_toe.plan)


def test_a_selection_gets_only_its_own_boundaries_and_the_rest_can_follow():
    plan = loop().plan
    first = next(node for node in plan.all(Node) if node.type == "turnout")
    part = design(plan, within={first.id})
    assert len(part.all(Circuit)) == 1
    assert len([joint for joint in part.all(Joint) if joint.role == "boundary"]) == 3
    assert design(part, within={first.id}) == part
    assert len(cleanly_designed(part).all(Circuit)) >= 4


def test_cross_bonds_are_spread_along_a_run_whatever_the_directions_of_its_tracks():
    sketch = line(900, "ac", rules="no")
    sketch.track((0, 30), (400, 30), length_m=900)
    for y in (0, 30):
        sketch.do(edits.split_track, sketch.on(200, y), 400)
        sketch.do(edits.reverse_track, sketch.on(20, y))
    designed = complete_bonding(sketch.plan)
    assert [f.message for f in check(designed) if f.rule in (*BONDING, "cross-bond")] == []
    # TRV: every 300 m, so 870 m of circuits take two or three.
    assert len(designed.all(CrossBond)) in (2, 3)


def test_two_signals_back_to_back_share_a_joint_that_suits_both():
    """JBV: from 1 m before a signal to 2 m behind it. Here that leaves 399 to 400 m."""
    sketch = Sketch("ac", rules="no")
    sketch.track((0, 0), (900, 0), length_m=900)
    for at_m, direction in ((399, "down"), (400, "up")):
        sketch.add(Signal, sketch.on(450), at_m, direction=direction)
    designed = complete_bonding(sketch.plan)
    assert len([joint for joint in designed.all(Joint) if 399 <= joint.at_m <= 400]) == 1
    assert [finding for finding in check(designed) if finding.rule == "signal-joint"] == []


def test_a_main_changes_frequency_where_its_neighbour_does():
    """No one frequency suits all of the upper main, because the lower one was given both."""
    sketch = Sketch("ac", rules="no")
    for y in (0, 30):
        sketch.track((0, y), (440, y), length_m=440, main=True)
        for at_m in (20, 220, 420):
            sketch.boundary(sketch.on(100, y), at_m)
    for at_m, hz in ((120, 95), (320, 105)):
        sketch.add(Circuit, sketch.on(100), at_m, name=f"Sf. {hz}", type="no-type-1", frequency_hz=hz)
    designed = complete_bonding(sketch.plan)
    assert [finding for finding in check(designed) if finding.rule == "frequency"] == []
    assert [circuit.frequency_hz for circuit in designed.all(Circuit)[:2]] == [95, 105]
    assert complete_bonding(designed) == designed


def test_a_booster_is_not_where_the_plan_ends():
    sketch = line(1900, "ac", rules="no")
    sketch.do(edits.add_booster, sketch.line, 950)
    # Each half has 930 m, and a circuit on the line at most 800 m.
    assert [circuit.type for circuit in cleanly_designed(sketch.plan).all(Circuit)] == ["no-type-3"] * 4


@pytest.mark.parametrize("length_mm", [24, 50])
def test_every_boundary_in_a_short_scissors_parts_two_circuits(length_mm):
    sketch = Sketch("dc")
    for y in (0, 30):
        sketch.track((0, y), (600, y), main=True)
    for y in (0, 30):
        sketch.track((150, y), (150 + length_mm, 30 - y))
    designed = design(sketch.plan)
    assert all(a is not b for (a, _), (b, _) in (each.sides for each in derive(designed).sections.boundaries))
    assert [f.message for f in check(designed) if f.severity == "error" and f.rule in BONDING] == []
    assert {rating.verdict for rating in rate(designed)} <= {"pass", "marginal"}


def test_a_branch_that_ends_inside_the_next_turnout_gets_its_relay_by_design_or_by_fix():
    sketch = Sketch("dc")
    sketch.track((-400, 0), (400, 0))
    sketch.track((-60, 0), (-20, 20), (0, 80), (0, 300))
    sketch.track((60, 0), (20, 20), (0, 80))
    for track, at_m in (("t3", 58.5), ("t5", 36.5), ("t7", 14.1), ("t9", 222.7), ("t11", 32.8)):
        sketch.add(Joint, track, at_m)
    sketch.add(Circuit, "t7", 65, name="U", type="nl-single-rail-75")
    bonded = complete_bonding(sketch.plan)
    assert [f.message for f in check(bonded) if f.severity == "error" and f.rule in BONDING] == []
    (relay,) = (relay for relay in bonded.all(Relay) if (relay.track, relay.at_m) == ("t7", 14.6))
    without = edits.delete(bonded, relay.id)
    (spur,) = (finding for finding in check(without) if finding.rule == "broken-rail")
    assert find_fix(without, spur, adjusting=False).label.startswith("Add a relay")


def test_a_design_after_a_slide_knows_where_things_stand_now():
    sketch = line(3000)
    bond = sketch.add(ImpedanceBond, sketch.line, 1400)
    before = derive(sketch.plan)
    complete_bonding(sketch.plan)
    # In the middle, it stands where a boundary would go.
    moved = edits.change(sketch.plan, bond.id, at_m=1500.0)
    derive(moved, as_position_edit(before, moved).after)
    assert complete_bonding(moved) == complete_bonding(Plan(moved.objects.values(), moved.header))
