"""Routes jumpers, bonds and boosters so that each can be followed, and draws the return conductors."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from ...model.core.polyline import Parallel, Polyline, bearing, cross, direction, dot, step
from ...model.core.records import Booster, ImpedanceBond, OnRail, OnTap, Point, ReturnConductor, Wire, kind_of
from ...model.topology.derived import Derived
from .blocks import BOND_MM
from .bolts import Bolts
from .builder import DrawingBuilder
from .extents import corners
from .places import Frame, booster_frame, line_frame, upright
from .primitives import Segment, Symbol

Route = tuple[Point, ...]

# Wires and bonds that hide each other are worse than wires that cross rails.
_WIRE_WEIGHT = 1.5
_DOUBLED_MM = 0.35
# The cost, beyond that of its length, at which a wire looks for less usual ways.
_TANGLED = 22.0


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
    route = _route(builder, builder.bolts, wire, builder.frame(wire.a), builder.frame(wire.b))
    line, edges = Polyline(route), cable_edges(builder, wire.id)
    at, along = line_frame(Polyline(max(pairwise(route), key=lambda ends: round(math.dist(*ends), 3))))
    if isinstance(wire, Booster):
        at, along = line_frame(line)
        along = upright(along)
        builder.place_symbol(
            [Symbol("BOOSTERS", wire.id, "BOOSTER", at, bearing(along) + t) for t in (0, 180)]
        )
    else:
        builder.bodies[wire.id] = corners((*at, *at), 0.5)
    if wire.doubled:
        for edge, left in zip(edges, (_DOUBLED_MM, -_DOUBLED_MM), strict=True):
            builder.add_line(Segment(_layer(wire), wire.id, tuple(Parallel(line, left).points), (edge,)))
    else:
        builder.add_line(Segment(_layer(wire), wire.id, route, edges), _WIRE_WEIGHT)


def _route(builder: DrawingBuilder, bolts: Bolts, wire: Wire, a: Frame, b: Frame) -> Route:
    straight, length = (a[0], b[0]), math.dist(a[0], b[0])
    on_taps = isinstance(wire.a, OnTap) and isinstance(wire.b, OnTap)
    if isinstance(wire, Booster) and wire.id in builder.derived.graph.tapped:
        middle, along = booster_frame(a, b)
        feet = [step(middle, along, dot(along, (x - middle[0], y - middle[1]))) for x, y in straight]
        return a[0], *feet, b[0]
    if isinstance(wire, Booster):
        routes = [route for y in (9, 13, 17) for route in _brackets(a, b, y)]
    elif isinstance(wire.b, OnTap) and wire.b.object in builder.derived.graph.tapped:
        return straight  # From a neutral section.
    elif on_taps and 0 < length < 16 and abs(cross(a[1], direction(*straight))) < 0.2:
        return straight  # The link between the two bonds of a boundary.
    elif length < 16 and (route := _tap_to_rail(builder, wire, a, b)):
        return route
    elif _changes_sides(builder, wire) and 2.2 * builder.half < length < 2 * builder.half + 8:
        return straight  # So that a transposition is drawn as a cross.
    else:
        routes = list(_detours(a, b) if length > 0.5 else _brackets(a, b, 3.0))
        # However crowded the place, a wire along a rail is worse: it could not be seen at all.
        if length > 0.5 and abs(cross(a[1], direction(*straight))) > 0.2:
            routes.insert(0, straight)
        if isinstance(wire.a, OnRail) and isinstance(wire.b, OnRail) and 0.5 < length < 25:
            routes += _bows(*straight)
        routes += (*_round_the_corner(a, b), *_along_the_bends(builder, wire, *straight))
        routes = routes or [straight]
    if builder.index.is_saturated(a[0]) or builder.index.is_saturated(b[0]):
        return tuple(Polyline(routes[0]).points)
    best, cost = _cheapest(builder, bolts, routes)
    if cost > _TANGLED + 0.2 * length and length > 8 and not isinstance(wire, Booster):
        best, _ = _cheapest(builder, bolts, [best, *_slanted_brackets(a, b), *_wide_bows(*straight)])
    return best


def _cheapest(builder: DrawingBuilder, bolts: Bolts, routes: list[Route]) -> tuple[Route, float]:
    routes = [tuple(Polyline(route).points) for route in routes]
    extras = bolts.costs(routes)
    best = builder.index.cheapest(routes, extras)
    return best, builder.index.cost(best) + extras[routes.index(best)]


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


def _brackets(a: Frame, b: Frame, out: float) -> Iterator[Route]:
    """Square out from the track, along it, and square back in: on one side and on the other."""
    (start, along), end = a, b[0]
    offset = cross(along, (end[0] - start[0], end[1] - start[1]))
    for left in (max(offset, 0) + out, min(offset, 0) - out):
        yield start, step(start, along, 0, left), step(end, along, 0, left - offset), end


def _slanted_brackets(a: Frame, b: Frame) -> Iterator[Route]:
    """They leave at a slant, to miss a bolt on the opposite rail or a wire that shares their own."""
    for (start, along), (end, _), way in ((a, b, 1), (b, a, -1)):
        chord = end[0] - start[0], end[1] - start[1]
        ahead, offset = dot(along, chord), cross(along, chord)
        inset = math.copysign(min(4.0, abs(ahead) / 3), ahead)
        for out in (2.6, 4.6, 6.6, 9.5, 12.0, 14.5) if abs(ahead) > 6 else ():
            for left in (max(offset, 0) + out, min(offset, 0) - out):
                for first, last in ((inset, inset), (inset, 0), (0, inset)):
                    p, q = step(start, along, first, left), step(start, along, ahead - last, left)
                    yield (start, p, q, end)[::way]
        if abs(cross(along, b[1])) < 0.01:
            break


def _wide_bows(start: Point, end: Point) -> Iterator[Route]:
    chord, length = direction(start, end), math.dist(start, end)
    for left, share in product((3, -3, 6, -6, 10, -10, 15, -15), (0.25, 0.5, 0.75)):
        yield start, step(start, chord, share * length, left), end


def _round_the_corner(a: Frame, b: Frame) -> Iterator[Route]:
    """Beside one track and then beside another, where the two lie at an angle."""
    sine = cross(a[1], b[1])
    for out_a, out_b in (
        product((2.6, -2.6, 4.6, -4.6), repeat=2) if abs(sine) > 0.1 and math.dist(a[0], b[0]) > 18 else ()
    ):
        p, q = step(*a, 0, out_a), step(*b, 0, out_b)
        corner = step(p, a[1], cross((q[0] - p[0], q[1] - p[1]), b[1]) / sine)
        if abs(out_a) == abs(out_b) and max(math.dist(corner, p), math.dist(corner, q)) < math.dist(p, q) + 8:
            yield a[0], p, corner, q, b[0]


def _along_the_bends(builder: DrawingBuilder, wire: Wire, start: Point, end: Point) -> Iterator[Route]:
    if isinstance(wire.a, OnRail) and isinstance(wire.b, OnRail) and wire.a.track == wire.b.track:
        shape = builder.derived.geometry[wire.a.track]
        first, last = shape.distance_at(wire.a.at_m), shape.distance_at(wire.b.at_m)
        if shape.line.bends(*sorted((first, last))):
            for left in (builder.half + 2.6, -builder.half - 2.6, builder.half + 9.5, -builder.half - 9.5):
                beside = Parallel(shape.line, left).part(*sorted((first, last)))
                yield start, *beside[:: 1 if first < last else -1], end


def _detours(a: Frame, b: Frame) -> Iterator[Route]:
    (start, along), end = a, b[0]
    chord, length = direction(start, end), math.dist(start, end)
    ahead, offset = length * dot(along, chord), length * cross(along, chord)
    # Between ends that face each other across the track, a bracket would double back on itself.
    for first, second, way in ((a, b, 1), (b, a, -1)) if abs(ahead) > 0.8 * abs(offset) else ():
        for out in (2.6, 4.6, 9.5, 12.0):
            yield from (route[::way] for route in _brackets(first, second, out))
        if abs(cross(along, b[1])) < 0.01:
            break
    if abs(offset) > 2 and abs(ahead) > 4:
        yield start, step(start, along, ahead), end
        yield start, step(start, along, 0, offset), end
        for share in (0.5, 0.3, 0.7):
            yield start, step(start, along, 0, offset * share), step(start, along, ahead, offset * share), end
            yield start, step(start, along, ahead * share), step(start, along, ahead * share, offset), end
    if abs(offset) > 2 and (length > 18 or abs(cross(along, b[1])) < 0.1):
        for out in (3.6, 6.0, 8.5):
            for x in (max(ahead, 0) + out, min(ahead, 0) - out):
                yield start, step(start, along, x), step(start, along, x, offset), end


def _bows(start: Point, end: Point) -> Iterator[Route]:
    """They take a jumper clear of the frog that lies between its ends."""
    chord, length = direction(start, end), math.dist(start, end)
    for left in (2.5, -2.5, 4.5, -4.5, 6.5, -6.5, 9.0, -9.0):
        inset = min(abs(left) * 0.6, length / 3)
        yield start, step(start, chord, inset, left), step(end, chord, -inset, left), end
