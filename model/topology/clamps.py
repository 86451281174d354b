"""Where a lead, a bond or a wire can be bolted on: inside the piece of rail that is meant, and on no joint.

A piece runs from a joint in either rail to the next, over links and through turnouts and crossings.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..core.node_kinds import LINK, PORTS
from ..core.records import SIDES, End, Joint, Node, Track
from .rail_graph import RESOLUTION_M, RailGraph
from .track_layout import Heading, across_link, is_crossing

# How far from a joint its leads, bonds and jumpers are bolted on.
LEAD_M = 0.5
# With less rail than this between a joint and a turnout or crossing, a clamp goes on the far side of that.
AT_NODE_M = 0.05


class _RailAhead(NamedTuple):
    """The rail ahead of a place, as far as it was followed."""

    start: Heading
    length_m: float
    joint: Heading | None = None  # Where a joint ends it, facing on.
    port: End | None = None  # Where a real node does.


def clamp_place(graph: RailGraph, way: Heading, distance_m: float = LEAD_M) -> Heading | None:
    """A place so far ahead, or nearer if the next joint or node is close. None if there is no rail to hold.

    Both its rails are those just ahead of `way`, which may stand on a joint. It may lie on another track, so
    ask it for a rail with `.rail(side)`: its left is the left of `way`. With a distance of 0, it is `way`
    itself unless a joint stands there.
    """
    if not distance_m and not _is_on_joint(graph, way):
        return way
    distance_m = distance_m or LEAD_M
    piece = _piece(graph, _past_joint(graph, way), distance_m + 2 * LEAD_M)
    options = [(piece, True)]
    if piece.port and piece.length_m < AT_NODE_M:
        legs = ways_through(graph, piece.port)
        options += ((_piece(graph, leg, distance_m + 2 * LEAD_M), onwards) for leg, onwards in legs)
    for piece, onwards in sorted(options, key=lambda option: -min(option[0].length_m, 3 * LEAD_M)):
        # A third of a short piece, so that the clamps from its two ends stay apart.
        inwards_m = min(distance_m, max(piece.length_m / 3, piece.length_m - 2 * LEAD_M))
        place = graph.layout.walk(piece.start, max(inwards_m, RESOLUTION_M))
        if piece.length_m > 1.5 * RESOLUTION_M and not _is_on_joint(graph, place):
            return place if onwards else place.turned()
    return None


def clamp_places(graph: RailGraph, way: Heading, reach_m: float) -> Iterator[Heading]:
    """`clamp_place` in each piece that begins within reach, up to the next boundary or real node."""
    start: Heading | None = _past_joint(graph, way)
    while start and reach_m >= 0:
        if place := clamp_place(graph, start):
            yield place
        piece = _piece(graph, start, reach_m)
        start, reach_m = piece.joint, reach_m - piece.length_m
        if start:
            spans = sorted(graph.span_at(start.track, start.at_m, up) for up in (False, True))
            start = None if tuple(spans) in graph.boundary_cuts else start


def room_m(graph: RailGraph, way: Heading, reach_m: float) -> float:
    """The rail ahead that is free of joints and real nodes, but no more than `reach_m`."""
    return min(_piece(graph, _past_joint(graph, way), reach_m).length_m, reach_m)


def ways_through(graph: RailGraph, port: End) -> list[tuple[Heading, bool]]:
    """The other legs of a node, facing outwards, each with whether it leads on rather than back."""
    node = graph.plan.get(Node, port.node)
    ports, near = PORTS[node.type], 2 if is_crossing(node) else 1
    side = ports.index(port.port) < near
    legs = [
        (graph.layout.leaving(End(node.id, name)), (index < near) != side)
        for index, name in enumerate(ports)
        if name != port.port
    ]
    return sorted(legs, key=lambda leg: not leg[1])


def _joints_near(graph: RailGraph, place: Heading) -> Iterator[tuple[float, float]]:
    """Where each joint is entered, and where the graph has it: one at a track's end lies just inside."""
    last_m = graph.cut_positions[place.track][-1] - RESOLUTION_M
    for record in graph.layout.between(
        place.track, place.at_m - 2 * RESOLUTION_M, place.at_m + 2 * RESOLUTION_M
    ):
        if isinstance(record, Joint):
            yield round(record.at_m, 3), round(min(max(record.at_m, RESOLUTION_M), last_m), 3)


def _is_on_joint(graph: RailGraph, place: Heading) -> bool:
    return any(round(place.at_m, 3) in positions for positions in _joints_near(graph, place))


def _past_joint(graph: RailGraph, way: Heading) -> Heading:
    laid = (laid_m for entered_m, laid_m in _joints_near(graph, way) if entered_m == round(way.at_m, 3))
    return way._replace(at_m=next(laid, way.at_m))


def _piece(graph: RailGraph, start: Heading, reach_m: float) -> _RailAhead:
    here, length_m = start, 0.0
    while length_m <= reach_m:
        index = graph.span_at(*here)
        span, beyond = graph.spans[index], index + (1 if here.up else -1)
        far_m = span.to_m if here.up else span.from_m
        length_m = round(length_m + abs(far_m - here.at_m), 3)
        here = here._replace(at_m=far_m)
        if beyond in graph.track_spans[here.track]:
            before, after = (graph.spans[each] for each in sorted((index, beyond)))
            if any(graph.edges[before.edge(rail)].b != graph.edges[after.edge(rail)].a for rail in SIDES):
                return _RailAhead(start, length_m, joint=here)
        else:
            track = graph.plan.get(Track, here.track)
            port = track.end if here.up else track.start
            if graph.plan.get(Node, port.node).type != LINK:
                return _RailAhead(start, length_m, port=port)
            here = graph.layout.leaving(across_link(port))
    return _RailAhead(start, length_m)
