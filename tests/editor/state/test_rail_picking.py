"""Pointing at a drawn rail picks that rail."""

import math

import pytest
import shapely
from support.plans import layouts
from twinrail.editor.canvas.view import REACH_PX
from twinrail.editor.state.snapping import Snapper
from twinrail.export.drawing import draw
from twinrail.export.drawing.places import rail_point
from twinrail.export.drawing.primitives import Segment
from twinrail.model.records import Node, OnRail
from twinrail.model.topology.derived import derive

SCALES = (1.5, 3.0, 8.0, 30.0)  # Pixels a millimetre.


def junction(kind):
    if kind not in ("left", "right", "trailing"):
        return layouts.crossing(kind).plan
    sketch, y = layouts.Sketch(), -30 if kind == "right" else 30
    sketch.track((0, 0), (240, 0))
    sketch.track(*((0, y), (100, y), (130, 0)) if kind == "trailing" else ((80, 0), (140, y), (240, y)))
    return sketch.plan


@pytest.mark.parametrize("kind", ["left", "right", "trailing", "diamond", "single_slip", "double_slip"])
def test_every_drawn_rail_is_picked_where_it_is_drawn(kind):
    derived = derive(junction(kind))
    graph, snapper, node = derived.graph, Snapper(derived), derived.plan.named(Node, "1")
    rails = [
        ((graph.spans[edge.span].track, edge.rail), shapely.LineString(item.points))
        for item in draw(derived.plan).primitives
        if isinstance(item, Segment) and item.edges and (edge := graph.edges[item.edges[0]]).kind == "rail"
    ]
    around, picked = shapely.Point(node.x, node.y).buffer(22), set()
    for scale in SCALES:
        for rail, line in rails:
            part = line.intersection(around)
            for step in range(math.ceil(part.length / 1.7)):
                exact = part.interpolate(1.7 * step)
                point = round(exact.x * scale) / scale, round(exact.y * scale) / scale
                # Where rails meet, several are drawn on one pixel.
                drawn = {key for key, each in rails if each.distance(exact) < 1.5 / scale}
                hit = snapper.rail(point, REACH_PX / scale)
                assert hit.on_rail and (hit.track, hit.side) in drawn, (rail, point)
                place = snapper.place(point, REACH_PX / scale)
                if hit.is_curve:
                    assert place is None and hit.owner == node.id
                elif len(drawn) == 1:
                    assert (place.track, place.side, place.on_rail) == (*rail, True)
                    assert math.dist(rail_point(derived.geometry, *place[:3]), point) < 0.7 + 1 / scale
                picked.add((hit.track, hit.side))
    assert picked == {rail for rail, _ in rails}


@pytest.mark.parametrize("at_m", [11, 13, 15, 17, 19, 21])
def test_the_diverging_closure_rail_takes_a_wire_and_the_middle_of_plain_track_is_no_rail(at_m):
    sketch = layouts.turnout()
    derived = derive(sketch.plan)
    snapper, point = Snapper(derived), rail_point(derived.geometry, sketch.branch, at_m, "right")
    end = snapper.terminal(point, 2.0)
    assert end == OnRail(sketch.branch, pytest.approx(at_m, abs=1.3), "right")
    assert not snapper.place((200, 0.5), 2.0).on_rail
