"""Deleting, mirroring, moving and setting lengths."""

import pytest
from support.plans import layouts
from twinrail.model import edits
from twinrail.model.core.errors import EditError
from twinrail.model.records import (
    Cabinet,
    Circuit,
    Feed,
    ImpedanceBond,
    Joint,
    Jumper,
    NoCircuit,
    Node,
    OnTrack,
    Relay,
    ReturnBond,
    Track,
    Waiver,
)
from twinrail.model.topology.derived import derive

LAYOUTS = [layouts.crossover, layouts.cross_bonded, layouts.crossing, layouts.series_bonded_turnout]


def types(plan):
    return sorted(node.type for node in plan.all(Node))


def positions(plan, kind):
    return sorted(record.at_m for record in plan.all(kind))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_object_can_be_deleted_and_all_at_once(layout):
    plan = layout().plan
    for object_id in plan.objects:
        after = edits.delete(plan, object_id)
        assert len(after.objects) < len(plan.objects) or object_id not in after.objects
        assert derive(after).circuits is not None
    assert not edits.delete(plan, *plan.objects).objects


def test_deleting_a_crossover_heals_both_mains():
    sketch = layouts.crossover()
    plan = edits.delete(sketch.plan, sketch.on(150, 15))
    assert types(plan) == ["open_end"] * 4
    assert [track.length_m for track in plan.all(Track)] == [300, 300]
    assert positions(plan, Joint) == [30, 30, 270, 270]
    assert not plan.all(Jumper)


def test_a_healed_turnout_loses_its_internal_joints():
    sketch = layouts.proved_turnout()
    plan = edits.delete(sketch.plan, sketch.main)
    assert [joint.role for joint in plan.all(Joint)] == ["boundary"] * 2


def test_a_turnout_without_its_toe_leaves_two_ends_apart_and_the_circuit():
    sketch = layouts.proved_turnout()
    plan = edits.delete(sketch.plan, sketch.toe)
    assert len({(node.x, node.y) for node in plan.all(Node) if node.type == "open_end"}) == 4
    assert plan.named(Circuit, "1 T")


def test_a_crossing_heals_into_a_turnout_and_then_plain_track():
    sketch = layouts.crossing("double_slip")
    sketch.do(edits.delete, sketch.on(30, -35))
    node = sketch.plan.named(Node, "1")
    assert (node.type, node.hand) == ("turnout", "left")
    sketch.do(edits.delete, node.id)
    assert [track.length_m for track in sketch.plan.all(Track)] == [200]


def test_deleting_takes_wires_and_waivers_and_frees_cables():
    sketch = layouts.three_in_a_row()
    bond, feed = sketch.plan.all(ImpedanceBond)[0], sketch.plan.all(Feed)[0]
    cabinet = sketch.add(Cabinet, x=0, y=0)
    sketch.do(edits.change, feed.id, cabinet=cabinet.id)
    sketch.add(Waiver, rule="short", objects=(bond.id,), reason="known")
    plan = edits.delete(sketch.plan, bond.id, cabinet.id)
    assert (len(plan.all(ReturnBond)), plan.all(Waiver), plan.get(Feed, feed.id).cabinet) == (3, (), None)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_mirroring_keeps_the_circuits_and_undoes_itself(layout):
    plan = layout().plan
    mirrored = edits.mirror(plan, 12.5)
    assert mirrored != plan
    assert edits.mirror(mirrored, 12.5) == plan
    assert [c.invalid_reason for c in derive(mirrored).circuits.all] == [
        c.invalid_reason for c in derive(plan).circuits.all
    ]
    for feed in plan.all(Feed):
        x, y = derive(plan).geometry[feed.track].point(feed.at_m, feed.plus)
        plus = mirrored.get(Feed, feed.id).plus
        assert derive(mirrored).geometry[feed.track].point(feed.at_m, plus) == pytest.approx((x, 25 - y))


@pytest.mark.parametrize("at_m", [300, 420])
def test_a_joint_takes_its_bonds_and_leads_along(at_m):
    plan = layouts.three_in_a_row().plan
    joint = plan.all(Joint)[1]
    plan = edits.move_object(plan, joint.id, joint.track, at_m)
    assert {at_m - 0.5, at_m + 0.5} <= set(positions(plan, ImpedanceBond))
    assert [circuit.invalid_reason for circuit in derive(plan).circuits.all] == [None] * 3


def test_an_object_moved_to_an_opposed_track_stays_on_the_upper_rail():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (100, 0))
    sketch.track((100, 30), (0, 30))
    joint = sketch.add(Joint, sketch.on(50), 50, rail="left")
    assert (
        edits.move_object(sketch.plan, joint.id, sketch.on(50, 30), 20).get(Joint, joint.id).rail == "right"
    )
    with pytest.raises(EditError, match="no room"):
        edits.move_object(sketch.plan, joint.id, joint.track, 101)


def test_moving_on_the_sheet_changes_nothing_real():
    before = layouts.crossover().plan
    after = edits.move_on_sheet(before, [before.named(Node, "1").id], -20, 0)
    assert after.named(Node, "1").x == 100
    assert (after.all(Track), after.all(OnTrack)) == (before.all(Track), before.all(OnTrack))


def test_a_turnout_cannot_be_folded_over():
    sketch = layouts.turnout()
    with pytest.raises(EditError, match="fold turnout 1"):
        edits.set_bends(sketch.plan, sketch.branch, [(140, -30)])
    with pytest.raises(EditError, match="fold turnout 1"):
        edits.move_on_sheet(sketch.plan, [sketch.plan.named(Node, "1").id], -100, 0)


def test_a_new_length_stretches_only_open_track():
    sketch = layouts.proved_turnout()
    plan = edits.set_length(sketch.plan, sketch.branch, 500)
    inside, boundary = sorted(j.at_m for j in plan.all(Joint) if j.track == sketch.branch)
    assert inside == pytest.approx(0.65 * 2 * 1.435 * 9, abs=1e-3)
    assert boundary > 100
    assert boundary - plan.all(Relay)[-1].at_m == pytest.approx(0.5)
    for length_m in (-1, float("nan"), 0.1):
        with pytest.raises(EditError):
            edits.set_length(sketch.plan, sketch.branch, length_m)


def test_the_first_feed_or_relay_makes_a_circuit_of_its_section():
    sketch = layouts.Sketch()
    sketch.track((0, 0), (300, 0))
    track = sketch.on(10)
    sketch.boundary(track, 100)
    sketch.add(Joint, track, 200, rail="left")
    sketch.do(edits.mark_no_circuit, track, 50)
    for kind, at_m in ((Feed, 10), (Relay, 99.5), (Relay, 100.5)):
        sketch.do(edits.add_circuit_end, kind, track, at_m)
    circuits = [(circuit.name, circuit.type) for circuit in sketch.plan.all(Circuit)]
    assert circuits == [("1 T", layouts.DOUBLE), ("2 T", layouts.SINGLE)]
    assert not sketch.plan.all(NoCircuit)


def test_a_node_takes_only_a_type_that_fits_its_tracks():
    plan = layouts.crossing().plan
    node = plan.named(Node, "1")
    assert "single_slip" in types(edits.set_node_type(plan, node.id, "single_slip"))
    with pytest.raises(EditError, match="do not fit"):
        edits.set_node_type(plan, node.id, "turnout")


def test_a_cabinet_takes_the_ends_that_have_none():
    plan = edits.add_cabinet(edits.add_cabinet(layouts.three_in_a_row().plan, (0, -30)), (500, -30))
    first, second = plan.all(Cabinet)
    assert (first.name, second.name) == ("Rk 1", "Rk 2")
    assert {feed.cabinet for feed in plan.all(Feed)} == {first.id}
    plan = edits.add_circuit_end(plan, Relay, plan.all(Track)[0].id, 900)
    assert plan.all(Relay)[-1].cabinet == second.id
