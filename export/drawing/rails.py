"""Draws the rails, turnouts, crossings, track ends and insulated joints."""

import math
from collections.abc import Iterator

from ...model.core.node_kinds import LINK, PORTS
from ...model.core.polyline import angle_between, bearing, direction, dot, placed, step
from ...model.core.records import SIDES, End, Joint, Node, Point, Side, other
from ...model.topology.track_layout import (
    SLIP_BLADE_SHARE,
    Stretch,
    curve_id,
    forks,
    is_crossing,
    slip_curves,
)
from .blocks import STROKE_MM, wedge
from .builder import SYMBOL_WEIGHT, DrawingBuilder
from .extents import corners
from .flyovers import bridges, visible_parts
from .layers import RAIL_INSULATED, RAIL_RETURN
from .places import beside, stretch_lines, stretch_points, track_frame
from .primitives import Segment, Symbol


def draw_rails(builder: DrawingBuilder, route: str) -> None:
    decks = builder.derived.cached_by_topology(bridges)
    for rail in SIDES:
        for line in rail_lines(builder, route, rail):
            for part in visible_parts(line, decks.get(route, [])):
                builder.add_line(part)


def rail_lines(builder: DrawingBuilder, route: str, rail: Side) -> Iterator[Segment]:
    """One rail of a track or slip curve, as a line from each joint to the next."""
    derived, graph = builder.derived, builder.derived.graph
    pieces: list[list[int]] = []
    for span in graph.track_spans[route]:
        edge = graph.spans[span].edge(rail)
        if not pieces or graph.edges[pieces[-1][-1]].b != graph.edges[edge].a:
            pieces.append([])
        pieces[-1].append(edge)
    for piece in pieces:
        first, last = graph.edges[piece[0]], graph.edges[piece[-1]]
        from_m, to_m = graph.spans[first.span].from_m, graph.spans[last.span].to_m
        # The graph rounds a track's length, and the last piece must still reach the node.
        lines = stretch_lines(derived, Stretch(route, from_m, to_m + (piece is pieces[-1]), rail))
        if piece is pieces[0]:
            lines[0] = _from_stock_rail(builder, route, rail, True) + lines[0]
        if piece is pieces[-1]:
            lines[-1] += _from_stock_rail(builder, route, rail, False)
        insulated = derived.circuits.of_signal_rail(graph.conductor[first.a])
        for points in lines:
            yield Segment(RAIL_INSULATED if insulated else RAIL_RETURN, first.owner, points, tuple(piece))


def _from_stock_rail(builder: DrawingBuilder, route: str, rail: Side, start: bool) -> tuple[Point, ...]:
    """For a turnout's inner rail, the point just behind it at which the toe's rail ends."""
    end: End | None = getattr(builder.plan.objects.get(route), "start" if start else "end", None)
    side = rail if start else other(rail)
    if end is None or end.port != other(side):
        return ()
    layout, geometry = builder.derived.layout, builder.derived.geometry
    stock = beside(geometry, layout.leaving(End(end.node, side)), side)
    return (stock,) if math.dist(stock, beside(geometry, layout.leaving(end), side)) > 1e-6 else ()


def draw_node(builder: DrawingBuilder, node: Node) -> None:
    geometry = builder.derived.geometry
    at = node.x, node.y
    if node.type == LINK:
        builder.add_symbol(Symbol("TURNOUTS", node.id, "LINK", at))
    elif not forks(node):
        angle = bearing(geometry.outwards(End(node.id, "end"))) + 180
        builder.add_symbol(symbol := Symbol("TRACK_ENDS", node.id, node.type.upper(), at, angle % 360))
        builder.bodies[node.id] = builder.footprint(symbol)
    if forks(node):
        along = geometry.outwards(End(node.id, PORTS[node.type][0]))
        builder.bodies[node.id] = placed(
            corners((-1, -builder.half, 1, builder.half), 1.0), at, bearing(along)
        )
    for fork in forks(node):
        _draw_fork(builder, node, *fork)
    for start, end in slip_curves(node):
        _draw_slip_blades(builder, node, start, end)


def _draw_fork(builder: DrawingBuilder, node: Node, left: End, right: End) -> None:
    layout, geometry = builder.derived.layout, builder.derived.geometry
    frog = geometry.frog(left, right)
    if frog:
        _add_wedge(builder, node, "FROG", frog.point, *frog.directions, 3.0)
        # A wire over the frog would look bolted to it.
        builder.index.insert(corners((*frog.point, *frog.point), 1.5), SYMBOL_WEIGHT)
    if not is_crossing(node):
        for side, blade in zip(SIDES, (right, left), strict=True):
            tip = beside(geometry, layout.leaving(blade), side)
            stock = beside(geometry, layout.leaving(End(node.id, side)), side)
            if side == node.hand:
                tip = stock
            _add_wedge(builder, node, "BLADE", tip, geometry.outwards(left), geometry.outwards(right), 4.0)
    elif not frog:
        builder.add_symbol(Symbol("TURNOUTS", node.id, "LINK", (node.x, node.y)))


def _draw_slip_blades(builder: DrawingBuilder, node: Node, start: End, end: End) -> None:
    """At both ends of the curve's outer rail. More would fill the middle of the slip."""
    length_m = 2 * SLIP_BLADE_SHARE * builder.derived.layout.frog_m(node)
    rail: Side = "right" if start.port == "left1" else "left"
    first, last = stretch_points(builder.derived, Stretch(curve_id(start), 0.0, length_m, rail))
    for leg, tip, onward in ((start, first, last), (end, last, first)):
        inwards = step((0, 0), builder.derived.geometry.outwards(leg), -1)
        if dot(inwards, curve := direction(tip, onward)) > 0:
            _add_wedge(builder, node, "BLADE", tip, inwards, curve, min(3.5, math.dist(tip, onward) / 3))


def _add_wedge(
    builder: DrawingBuilder, node: Node, kind: str, tip: Point, u: Point, v: Point, length: float
) -> None:
    turn = math.degrees(angle_between(u, v))
    block = builder.define(*wedge(kind, abs(turn), length if abs(turn) < 50 else 2.0))
    builder.add_symbol(Symbol("TURNOUTS", node.id, block, tip, bearing(u) + turn / 2))


def draw_joint(builder: DrawingBuilder, joint: Joint) -> None:
    rail = None if joint.rail == "both" else joint.rail
    at, along = track_frame(builder.derived, joint.track, joint.at_m, rail)
    block, rails = ("JOINT_ONE_RAIL", (0.0,)) if rail else ("JOINT_BOTH_RAILS", (builder.half, -builder.half))
    block += "_INTERNAL" * (joint.role == "internal")
    reach = STROKE_MM[joint.role]
    strokes = [(-0.2, y - reach, 0.2, y + reach) for y in rails]
    builder.add_symbol(symbol := Symbol("JOINTS", joint.id, block, at, bearing(along)), strokes)
    builder.bodies[joint.id] = builder.footprint(symbol)
