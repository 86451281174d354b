"""A clamp lies in the piece of rail that is meant, and on no joint."""

import random

import pytest
from support.plans.layouts import Sketch
from twinrail.model import edits
from twinrail.model.checks import equipment
from twinrail.model.records import SIDES, Joint, Jumper, Track
from twinrail.model.topology.clamps import clamp_place, clamp_places
from twinrail.model.topology.derived import derive
from twinrail.model.topology.track_layout import Heading


def _line(*joints_m, role="boundary"):
    sketch = Sketch()
    sketch.track((0, 0), (100, 0), length_m=100)
    track = sketch.on(50)
    for at_m in joints_m:
        sketch.add(Joint, track, at_m, role=role)
    return derive(sketch.plan).graph, track


@pytest.mark.parametrize(
    ("joints_m", "start_m", "up", "expected_m"),
    [
        ((40,), 40, True, 40.5),
        ((40,), 40, False, 39.5),
        ((40, 40.6), 40, True, 40.2),
        ((40, 40.6), 40.6, False, 40.4),
        ((40, 40.002), 40, True, 40.001),
        ((40, 40.001), 40, True, None),
        ((0.3,), 0.3, False, 0.2),
        ((0,), 0, False, None),
        ((100,), 100, True, None),
        ((0,), 0, True, 0.501),
    ],
)
def test_half_a_metre_from_the_joint_or_a_third_of_a_short_piece(joints_m, start_m, up, expected_m):
    graph, track = _line(*joints_m)
    place = clamp_place(graph, Heading(track, start_m, up))
    assert (place and place.at_m) == expected_m


def test_with_no_distance_it_only_steps_off_a_joint():
    graph, track = _line(40)
    assert [clamp_place(graph, Heading(track, at_m, True), 0).at_m for at_m in (39.9, 40)] == [39.9, 40.5]


def test_the_pieces_ahead_are_given_in_order():
    graph, track = _line(40, 40.3, 42, 60, role="internal")
    assert [place.at_m for place in clamp_places(graph, Heading(track, 40, True), 5)] == [40.1, 40.8, 42.5]
    graph, track = _line(40, 42)
    assert [place.at_m for place in clamp_places(graph, Heading(track, 40, True), 5)] == [40.5]


@pytest.mark.parametrize("seed", range(12))
def test_joints_at_and_near_every_kind_of_node(seed):
    rng, sketch = random.Random(seed), Sketch()
    sketch.track((0, 0), (300, 0))
    sketch.track((60, 0), (100, 30), (140, 30))
    sketch.track((160, -40), (280, 40))
    sketch.do(edits.split_track, sketch.on(20), 20)
    for track in sketch.plan.all(Track):
        for at_m in rng.sample((0, 0.002, 0.02, 0.25, 0.5, 0.75), rng.randrange(3)):
            at_m = rng.choice((at_m, round(track.length_m - at_m, 3)))
            sketch.add(Joint, track.id, at_m, rail=rng.choice(("both", "both", "left", "right")))
    derived = derive(sketch.plan)
    graph, placed = derived.graph, 0
    for gap in graph.gaps:
        for span, up in ((gap.span_before, False), (gap.span_after, True)):
            way = Heading(gap.joint.track, gap.joint.at_m, up)
            if (place := clamp_place(graph, way)) is None:
                assert derived.sections.of_span(span).length_m < 0.005
                continue
            for side in SIDES:
                meant = graph.edges[graph.spans[span].edge(way.rail(side).rail)].a
                assert graph.conductor[graph.vertex(place.rail(side))] == graph.conductor[meant]
            assert derived.sections.at(*place) is derived.sections.of_span(span)
            sketch.add(Jumper, a=place.rail("left"), b=place.rail("right"))
            placed += 1
    assert placed >= len(graph.gaps)
    assert not list(equipment.check(derive(sketch.plan)))
