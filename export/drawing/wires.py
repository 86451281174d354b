"""Routes jumpers, bonds and boosters so that each can be followed, and draws the return conductors."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from ...model.core.polyline import Parallel, Polyline, bearing, cross, direction, dot, placed, step
from ...model.core.records import (
    Booster,
    ImpedanceBond,
    OnRail,
    OnTap,
    ReturnConductor,
    Terminal,
    Wire,
    kind_of,
)
from ...model.topology.derived import Derived
from .blocks import BOND_MM
from .builder import DrawingBuilder
from .extents import corners
from .frog_jumpers import round_the_frog
from .obstacles import Rectangle, plain_cost
from .places import Frame, booster_frame, line_frame, upright
from .primitives import Segment, Symbol
from .wire_reach import LONG_MM, is_parted, stays_close
from .wire_routes import NEAR_LANES_MM, Route, WireEnd, brackets, other_routes, stub_routes, usual_routes

# Wires and bonds that hide each other are worse than wires that cross rails.
_WIRE_WEIGHT = 1.5
_DOUBLED_MM = 0.35
# A wire that ran through another's bend would seem to branch there.
_BEND_MM, _BEND_WEIGHT = 0.7, 12.0
# The costs, beyond that of its length, at which a wire looks for less usual ways, and at which it gives up.
_TANGLED, _LOST = 14.0, 36.0
# Stubs that are nearer to each other than this are no easier to read than the wire.
_MIN_STUBBED_MM = 22.0


def draw_return_conductor(builder: DrawingBuilder, aerial: ReturnConductor) -> None:
    builder.add_line(Segment("RETURN_CONDUCTORS", aerial.id, aerial.points, cable_edges(builder, aerial.id)))


def draw_bolts(builder: DrawingBuilder, wire: Wire) -> None:
    for terminal in (wire.a, wire.b):
        # A centre tap has its own dot.
        if not (isinstance(terminal, OnTap) and terminal.object in builder.derived.graph.taps):
            builder.add_symbol(Symbol(_layer(wire), wire.id, "BOLT", builder.frame(terminal)[0]))


def drawn_mm(builder: DrawingBuilder, wire: Wire) -> float:
    """From end to end. Short wires have the fewest ways to go, so they choose first."""
    return round(math.dist(builder.frame(wire.a)[0], builder.frame(wire.b)[0]), 3)


def cable_edges(builder: DrawingBuilder, owner: str) -> tuple[int, ...]:
    return tuple(builder.derived.cached_by_topology(_edges).get(owner, ()))


def _edges(derived: Derived) -> dict[str, list[int]]:
    edges: dict[str, list[int]] = defaultdict(list)
    for index, edge in enumerate(derived.graph.edges):
        if edge.is_cable:
            edges[edge.owner].append(index)
    return edges


def _layer(wire: Wire) -> str:
    return f"{kind_of(wire).upper()}S"


def draw_wire(builder: DrawingBuilder, wire: Wire) -> None:
    """From end to end, or else as a stub at each end."""
    if not (route := _route(builder, wire)):
        tips = _draw_stub(builder, wire, wire.a, wire.b), _draw_stub(builder, wire, wire.b, wire.a)
        builder.stubs[wire.id] = tips
        return
    builder.stubs[wire.id] = ()
    if isinstance(wire, Booster):
        at, along = line_frame(Polyline(route))
        along = upright(along)
        builder.place_symbol(
            [Symbol("BOOSTERS", wire.id, "BOOSTER", at, bearing(along) + t) for t in (0, 180)]
        )
    else:
        at, _ = line_frame(Polyline(max(pairwise(route), key=lambda ends: round(math.dist(*ends), 3))))
        builder.bodies[wire.id] = corners((*at, *at), 0.5)
    _add_cable(builder, wire, route)


def _add_cable(builder: DrawingBuilder, wire: Wire, route: Route) -> None:
    line, edges = Polyline(route), cable_edges(builder, wire.id)
    if wire.doubled:
        for edge, left in zip(edges, (_DOUBLED_MM, -_DOUBLED_MM), strict=True):
            builder.add_line(Segment(_layer(wire), wire.id, tuple(Parallel(line, left).points), (edge,)))
    else:
        builder.add_line(Segment(_layer(wire), wire.id, tuple(line.points), edges), _WIRE_WEIGHT)
    for bend in route[1:-1]:
        builder.index.insert(corners((*bend, *bend), _BEND_MM), _BEND_WEIGHT)


def _draw_stub(builder: DrawingBuilder, wire: Wire, terminal: Terminal, far: Terminal) -> Rectangle:
    """Returns the rectangle round its arrow."""
    end = _end(builder, terminal)
    routes = stub_routes(end, builder.frame(far)[0], builder.half)
    bolts = builder.bolts.cost_among(routes)

    def arrow(route: Route) -> Symbol:
        return Symbol(_layer(wire), wire.id, "STUB", route[-1], bearing(direction(*route[-2:])))

    def extra(route: Route) -> float:
        label_room = placed(corners((0.5, -2.0, 9.0, 2.0)), route[-1], arrow(route).angle)
        covered = not builder.index.is_free(builder.footprint(arrow(route)))
        return bolts(route) + 40 * covered + 3 * (not builder.index.is_free(label_room))

    route = routes[0] if builder.index.is_saturated(end.at) else builder.index.cheapest(routes, extra)[0]
    _add_cable(builder, wire, route if terminal is wire.a else route[::-1])
    builder.add_named(arrow(route))
    return builder.bodies[wire.id]


def _end(builder: DrawingBuilder, terminal: Terminal) -> WireEnd:
    rail = terminal.rail if isinstance(terminal, OnRail) else None
    return WireEnd(*builder.frame(terminal), {None: 0.0, "left": -builder.half, "right": builder.half}[rail])


def _route(builder: DrawingBuilder, wire: Wire) -> Route | None:
    """None for a wire that could not be followed from end to end."""
    a, b = builder.frame(wire.a), builder.frame(wire.b)
    straight, length = (a[0], b[0]), math.dist(a[0], b[0])
    on_taps = isinstance(wire.a, OnTap) and isinstance(wire.b, OnTap)
    if isinstance(wire, Booster) and wire.id in builder.derived.graph.tapped:
        middle, along = booster_frame(a, b)
        feet = [step(middle, along, dot(along, (x - middle[0], y - middle[1]))) for x, y in straight]
        return a[0], *feet, b[0]
    if isinstance(wire, Booster):
        return _cheapest(builder, [route for y in (9, 13, 17) for route in brackets(a, b, y)], False)[0]
    if length > LONG_MM or is_parted(builder.derived, wire):
        return None
    if on_taps and 0 < length < 16 and length * abs(cross(a[1], direction(*straight))) < 0.5:
        return straight  # The link between the two bonds of a boundary.
    from_neutral = isinstance(wire.b, OnTap) and wire.b.object in builder.derived.graph.tapped
    if from_neutral and length * abs(dot(a[1], direction(*straight))) < 0.9:
        return straight
    if length < 16 and (route := _tap_to_rail(builder, wire, a, b)):
        return route
    if _changes_sides(builder, wire) and 2.2 * builder.half < length < 2 * builder.half + 8:
        return straight  # So that a transposition is drawn as a cross.
    if routes := list(round_the_frog(builder.derived, wire)):
        route, tangle = _cheapest(builder, routes, False)
        if tangle <= _LOST:
            return route
    ends = _end(builder, wire.a), _end(builder, wire.b)
    routes = [*usual_routes(*ends, builder.half), *_along_the_bends(builder, wire)]
    route, tangle = _cheapest(builder, routes or list(brackets(a, b, NEAR_LANES_MM[0])))
    if tangle > _TANGLED and not any(builder.index.is_piled(point) for point in straight):
        route, tangle = _cheapest(builder, [route, *other_routes(*ends, builder.half)])
    return None if tangle > _LOST and length > _MIN_STUBBED_MM else route


def _cheapest(builder: DrawingBuilder, routes: list[Route], close: bool = True) -> tuple[Route, float]:
    """The best route, and what it costs beyond its length. With `close`, none that strays is any good."""
    if any(builder.index.is_saturated(routes[0][end]) for end in (0, -1)):
        return routes[0], 0.0
    bolts = builder.bolts.cost_among(routes)

    def extra(route: Route) -> float:
        return bolts(route) + (1000 if close and not stays_close(builder.derived, route) else 0)

    route, cost = builder.index.cheapest(routes, extra)
    return route, cost - plain_cost(route)


def _tap_to_rail(builder: DrawingBuilder, wire: Wire, a: Frame, b: Frame) -> Route | None:
    """From a centre tap along the middle of its own track, between the joints, and square onto a rail."""
    for tap, rail, (start, along), (end, _), way in ((wire.a, wire.b, a, b, 1), (wire.b, wire.a, b, a, -1)):
        if isinstance(tap, OnTap) and isinstance(rail, OnRail):
            ahead = dot(along, (end[0] - start[0], end[1] - start[1]))
            corner = step(start, along, ahead)
            if abs(ahead) > BOND_MM + 1 and abs(math.dist(corner, end) - builder.half) < 1:
                return (start, corner, end)[::way]
    return None


def _changes_sides(builder: DrawingBuilder, wire: Wire) -> bool:
    """Whether it goes from one rail of a track to the other, with no impedance bond in its way."""
    a, b = wire.a, wire.b
    if not (isinstance(a, OnRail) and isinstance(b, OnRail) and a.track == b.track and a.rail != b.rail):
        return False
    start, end = sorted((a.at_m, b.at_m))
    others = builder.derived.layout.on_track(a.track)
    return not any(isinstance(other, ImpedanceBond) and start <= other.at_m <= end for other in others)


def _along_the_bends(builder: DrawingBuilder, wire: Wire) -> Iterator[Route]:
    if isinstance(wire.a, OnRail) and isinstance(wire.b, OnRail) and wire.a.track == wire.b.track:
        shape = builder.derived.geometry[wire.a.track]
        first, last = shape.distance_at(wire.a.at_m), shape.distance_at(wire.b.at_m)
        if shape.line.bends(*sorted((first, last))) and len(shape.line.spans(*sorted((first, last)))) == 1:
            for left in (side * (builder.half + out) for out in NEAR_LANES_MM for side in (1, -1)):
                beside = Parallel(shape.line, left).part(*sorted((first, last)))
                yield (
                    builder.frame(wire.a)[0],
                    *beside[:: 1 if first < last else -1],
                    builder.frame(wire.b)[0],
                )
