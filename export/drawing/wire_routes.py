"""The ways that a wire may take: every leg runs along or square across the track at one of its ends.

A way is a row of straight lines, and turns where each meets the next. The first and last pass through the
wire's ends. Those between are lanes beside a track, or crossings from one lane to another.
"""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from typing import NamedTuple

from ...model.core.polyline import cross, direction, dot, step
from ...model.core.records import Point
from .places import Frame

Route = tuple[Point, ...]

# Lanes, outwards from a rail: within the leads of a feed or relay, and then beyond its case.
NEAR_LANES_MM, FAR_LANES_MM = (2.6, 4.4), (6.2, 9.0, 10.8)
_INSIDE_MM = 1.9
# A longer wire between the rails would take the place of the circuit's name.
_MAX_INSIDE_MM = 26.0
# A shorter leg reads as a blot. Ends that are in line to within this are joined straight.
_MIN_LEG_MM = 0.9
_PARALLEL = 0.05


class WireEnd(NamedTuple):
    """Where a wire ends, with the direction of the track and how far its centre line lies to the left."""

    at: Point
    along: Point
    centre_mm: float

    @property
    def across(self) -> Point:
        return -self.along[1], self.along[0]

    def lanes(self, lefts: Iterable[float]) -> list[Frame]:
        """Lines along the track, at these distances to the left of its centre line."""
        return [(step(self.at, self.along, 0, self.centre_mm + left), self.along) for left in lefts]


def usual_routes(a: WireEnd, b: WireEnd, half: float) -> list[Route]:
    """With few bends, and close to the rails."""
    length, lefts = math.dist(a.at, b.at), _lanes(a, b, half, NEAR_LANES_MM)
    chord, firsts, lasts = direction(a.at, b.at), _ways_out(a, b), _ways_out(b, a)
    in_line = length > 0.5 and all(
        any(length * abs(cross(way, chord)) <= _MIN_LEG_MM for way in ways) for ways in (firsts, lasts)
    )
    rows: list[tuple[Frame, ...]] = [((a.at, u), (b.at, v)) for u, v in product(firsts, lasts)]
    rows += _by_lanes(a, b, lefts)
    if not (a.centre_mm and b.centre_mm):
        rows += (
            (*start, line, *end[::-1])
            for start, line, end in product(_leaving(a, lefts), _crossings(a, b), _leaving(b, lefts))
        )
    return [(a.at, b.at)] * in_line + _routes(a.at, b.at, rows)


def other_routes(a: WireEnd, b: WireEnd, half: float) -> list[Route]:
    """For where the usual ones are taken: further out, or from a lane across to another."""
    rows = list(_by_lanes(a, b, _lanes(a, b, half, NEAR_LANES_MM + FAR_LANES_MM)))
    lefts = _lanes(a, b, half, NEAR_LANES_MM[:1])
    for first, line, last in product(a.lanes(lefts), _crossings(a, b), b.lanes(lefts)):
        rows.append(((a.at, a.across), first, line, last, (b.at, b.across)))
    return _routes(a.at, b.at, rows)


def brackets(a: Frame, b: Frame, out: float) -> Iterator[Route]:
    """Square out from the track, along it, and square back in: on one side and on the other."""
    (start, along), end = a, b[0]
    offset = cross(along, (end[0] - start[0], end[1] - start[1]))
    for left in (max(offset, 0) + out, min(offset, 0) - out):
        yield start, step(start, along, 0, left), step(end, along, 0, left - offset), end


def stub_routes(end: WireEnd, towards: Point, half: float) -> list[Route]:
    """Square out from the rail, and a little along the track towards the far end. Or only square out."""
    ahead = math.copysign(1.0, dot(end.along, direction(end.at, towards)))
    lefts = [*(side * (half + out) for out in NEAR_LANES_MM + FAR_LANES_MM for side in (1, -1)), 0.0]
    routes: list[Route] = []
    for left, (corner, _) in zip(lefts, end.lanes(lefts), strict=True):
        start = (end.at, corner) if left or end.centre_mm else (end.at,)
        routes += ((*start, step(corner, end.along, ahead * x)) for x in (5.0, -6.0, 9.0, -10.0))
        if abs(left) > half + 6:
            routes.append((end.at, corner))
    return routes


def _lanes(a: WireEnd, b: WireEnd, half: float, outs: tuple[float, ...]) -> list[float]:
    lefts = [side * (half + out) for out in outs for side in (1, -1)]
    if math.dist(a.at, b.at) < _MAX_INSIDE_MM:
        lefts += (0.0, half - _INSIDE_MM, _INSIDE_MM - half) if half > _INSIDE_MM + 0.5 else (0.0,)
    return lefts


def _at_an_angle(a: WireEnd, b: WireEnd) -> bool:
    return abs(cross(a.along, b.along)) > 1e-3


def _ways_out(end: WireEnd, other: WireEnd) -> list[Point]:
    """A wire leaves a rail steeply, so that it is plain where. It may leave a centre tap along the track."""
    others = (other.across, other.along) if _at_an_angle(end, other) else ()
    ways = [end.across, *(way for way in others if abs(cross(way, end.along)) > 0.7)]
    return ways if end.centre_mm else [*ways, end.along]


def _leaving(end: WireEnd, lefts: list[float]) -> list[tuple[Frame, ...]]:
    """The lines by which a wire comes to run along the track."""
    if not end.centre_mm:
        return [((end.at, end.along),)]
    return [((end.at, end.across), lane) for lane in end.lanes(lefts)]


def _by_lanes(a: WireEnd, b: WireEnd, lefts: list[float]) -> Iterator[tuple[Frame, ...]]:
    squares = [a.across, b.across] if _at_an_angle(a, b) else [a.across]
    same_track = len(squares) == 1 and math.isclose(
        *(cross(a.along, end.lanes([0.0])[0][0]) for end in (a, b)), abs_tol=1e-6
    )
    for lane in a.lanes(lefts) + ([] if same_track else b.lanes(lefts)):
        yield from (((a.at, u), lane, (b.at, v)) for u, v in product(squares, repeat=2))
    if _at_an_angle(a, b):
        for first, last in product(a.lanes(lefts[:4]), b.lanes(lefts[:4])):
            yield (a.at, a.across), first, last, (b.at, b.across)


def _crossings(a: WireEnd, b: WireEnd) -> list[Frame]:
    """Lines square to the first end's track: between the ends, and a little beyond each."""
    ahead = dot(a.along, (b.at[0] - a.at[0], b.at[1] - a.at[1]))
    places = [ahead * share for share in (0.5, 0.25, 0.75) if abs(ahead) > 6]
    places += [x for out in (3.6, 6.0) for x in (max(ahead, 0) + out, min(ahead, 0) - out)]
    return [(step(a.at, a.along, x), a.across) for x in places]


def _routes(start: Point, end: Point, rows: Iterable[tuple[Frame, ...]]) -> list[Route]:
    longest = 1.5 * math.dist(start, end) + 30
    routes = (_route(start, end, row) for row in rows)
    return [route for route in routes if route and sum(map(math.dist, route, route[1:])) < longest]


def _route(start: Point, end: Point, lines: tuple[Frame, ...]) -> Route | None:
    """None if two lines do not meet, or if the way has a very short leg or doubles back."""
    points = [start]
    for (p, u), (q, v) in pairwise(lines):
        if abs(sine := u[0] * v[1] - u[1] * v[0]) < _PARALLEL:
            return None
        ahead = ((q[0] - p[0]) * v[1] - (q[1] - p[1]) * v[0]) / sine
        points.append((p[0] + ahead * u[0], p[1] + ahead * u[1]))
    points.append(end)
    x = y = 0.0
    for p, q in pairwise(points):
        dx, dy = q[0] - p[0], q[1] - p[1]
        if (length := math.hypot(dx, dy)) < _MIN_LEG_MM or x * dx + y * dy < -0.5 * length:
            return None
        x, y = dx / length, dy / length
    return tuple(points)
