"""Where things stand along the sheet: in columns, and clear of each other."""

import pytest
import shapely
from support.oracles.clearances import crowded
from support.oracles.columns import out_of_column
from support.plans.layouts import Sketch, crossing, three_in_a_row
from support.plans.random_layouts import random_station, random_tracks
from twinrail.export.drawing import draw
from twinrail.export.drawing.primitives import Segment
from twinrail.model import edits
from twinrail.model.editing import splitting
from twinrail.model.editing.draft import Draft
from twinrail.model.records import Joint, Jumper, NoCircuit, Node, OnRail, Signal, Track
from twinrail.model.topology.derived import derive
from twinrail.solver.designer import complete_bonding


def faults(plan):
    return crowded(plan, draw(plan))


def x_of(plan, record):
    record = plan.objects[record.id]
    return derive(plan).geometry[record.track].point(record.at_m)[0]


def double_track():
    """Five short circuits on one track, beside two on the other, which is entered the other way round."""
    sketch = Sketch()
    sketch.track((0, 0), (2000, 0), line="L", km_start=10.0, km_end=12.0)
    sketch.track((2000, 30), (0, 30), line="L", km_start=12.0, km_end=10.0)
    low, high = sketch.on(5, 0), sketch.on(5, 30)
    sketch.row(low, (100, 150, 200, 250, 300, 1900), ("left", "right") * 2 + ("left",))
    sketch.row(high, (100, 1700, 1900), ("left", "right"), prefix="2")
    return sketch, low, high


def test_equal_kilometrage_stands_in_one_column():
    sketch, low, high = double_track()
    signal = sketch.add(Signal, high, 1775)  # At 10.225.
    plan = edits.tidy(sketch.plan)
    xs = {(joint.track, joint.at_m): x_of(plan, joint) for joint in plan.all(Joint)}
    for at_m in (100, 300, 1900):
        assert xs[low, at_m] == pytest.approx(xs[high, 2000 - at_m], abs=0.5)
    assert xs[low, 200] < x_of(plan, signal) < xs[low, 250]
    assert xs[low, 200] - xs[low, 150] >= 31.5  # Two ends, and the name between them.
    assert xs[low, 1900] - xs[low, 300] < 100
    assert out_of_column(plan) == []


def test_what_is_added_later_finds_its_column_too():
    sketch, low, high = double_track()
    sketch.do(edits.tidy)
    old = next(joint for joint in sketch.plan.all(Joint) if (joint.track, joint.at_m) == (low, 200))
    new = sketch.add(Joint, high, 1800)
    assert x_of(sketch.plan, new) == pytest.approx(x_of(sketch.plan, old), abs=0.5)


def test_a_track_drawn_evenly_beside_one_in_columns_is_found_out():
    sketch, _, high = double_track()
    draft = Draft(edits.tidy(sketch.plan))
    draft.change(draft.get(Track, high), anchors=())
    assert out_of_column(draft.done())


def test_splitting_reversing_and_joining_move_nothing():
    sketch, low, _ = double_track()
    plan = edits.tidy(sketch.plan)
    draft = Draft(plan)
    link, _, second = splitting.cut(draft, low, 225)
    steps = [draft.plan]
    splitting.reverse(draft, second.id)
    steps.append(draft.plan)
    splitting.merge(draft, link.id)
    for after in (*steps, draft.plan):
        for joint in plan.all(Joint):
            assert x_of(after, joint) == pytest.approx(x_of(plan, joint), abs=0.1)


def test_anchors_out_of_order_are_passed_over():
    sketch = Sketch()
    sketch.track((0, 0), (100, 0))
    draft = Draft(sketch.plan)
    track = draft.change(
        sketch.plan.all(Track)[0], anchors=((0, 0.3), (0.5, 0.2), (0.4, 0.9), (0.7, 0.1), (1, 1))
    )
    shape = derive(draft.done()).geometry[track.id]
    assert [shape.distance_at(at_m) for at_m in (0, 25, 50, 75, 100)] == pytest.approx([0, 10, 20, 60, 100])


def test_blank_line_gets_room_for_the_circuits_of_its_design():
    sketch = Sketch()
    sketch.track((0, 0), (6000, 0))
    blank = edits.tidy(sketch.plan)
    sketch.add(NoCircuit, sketch.on(5), 10)
    drawn = [derive(plan).geometry.line(sketch.on(5)).length for plan in (blank, edits.tidy(sketch.plan))]
    assert drawn[0] > 4 * 40 and drawn[1] < 50


def test_a_drawing_that_is_too_small_is_found_out():
    plan = three_in_a_row().plan
    assert faults(plan) == []
    draft = Draft(plan)
    for node in plan.all(Node):
        draft.change(node, x=node.x * 20 / max(each.x for each in plan.all(Node)))
    assert faults(draft.done())


@pytest.mark.parametrize("kind", ["diamond", "single_slip", "double_slip"])
def test_joints_in_both_legs_of_a_crossing_are_staggered(kind):
    sketch = crossing(kind)
    layout, node = derive(sketch.plan).layout, sketch.plan.named(Node, "1")
    for track in sketch.plan.all(Track):
        at_m = round(0.75 * layout.frog_m(node), 3)
        at_m = at_m if track.start.node == node.id else round(track.length_m - at_m, 3)
        if not layout.between(track.id, at_m - 1, at_m + 1):
            sketch.add(Joint, track.id, at_m, role="internal")
    assert faults(sketch.plan)
    assert faults(edits.tidy(sketch.plan)) == []


def test_leads_just_before_a_frog_keep_clear_of_the_joint_in_the_other_leg():
    sketch = crossing()
    layout, node = derive(sketch.plan).layout, sketch.plan.named(Node, "1")
    frog_m = layout.frog_m(node)
    for track in (t for t in sketch.plan.all(Track) if t.start.node == node.id):
        if not layout.between(track.id, 0, frog_m):
            ends = (
                OnRail(track.id, round(frog_m - 0.2, 3), "left"),
                OnRail(track.id, round(frog_m - 0.2, 3), "right"),
            )
            for end in ends:
                sketch.add(Jumper, a=end, b=OnRail(track.id, 30.0, end.rail))
    assert faults(edits.tidy(sketch.plan)) == []


# Seed 2 has a balloon loop, 4 a diamond and 8 a slip.
@pytest.mark.parametrize("seed", [2, 4, 8])
def test_design_finds_room_on_a_random_layout(seed):
    for plan in (random_station(seed), random_tracks(seed).plan):
        assert faults(complete_bonding(edits.tidy(plan))) == []


@pytest.mark.parametrize("kind", ["diamond", "double_slip"])
def test_a_frog_jumper_goes_round_the_joints_of_its_crossing(kind):
    plan = edits.tidy(crossing(kind).plan)
    joints = [derive(plan).geometry[j.track].point(j.at_m, rail) for j in plan.all(Joint) for rail in j.rails]
    jumpers = {jumper.id for jumper in plan.all(Jumper)}
    lines = [p.points for p in draw(plan).primitives if isinstance(p, Segment) and p.owner in jumpers]
    assert len(lines) == 2
    assert shapely.MultiLineString(lines).distance(shapely.MultiPoint(joints)) > 2
