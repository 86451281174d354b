"""Plane geometry on the sheet."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise

from .records import Point

_MITRE_LIMIT = 3.0


def cross(u: Point, v: Point) -> float:
    """Positive where `v` points to the left of `u`."""
    return u[0] * v[1] - u[1] * v[0]


def dot(u: Point, v: Point) -> float:
    return u[0] * v[0] + u[1] * v[1]


def angle_between(u: Point, v: Point) -> float:
    """The turn from `u` to `v` in radians, positive to the left."""
    return math.atan2(cross(u, v), dot(u, v))


def direction(a: Point, b: Point) -> Point:
    """The unit vector from `a` to `b`. It points along x if they are the same."""
    length = math.dist(a, b)
    return ((b[0] - a[0]) / length, (b[1] - a[1]) / length) if length else (1.0, 0.0)


def bearing(along: Point) -> float:
    """A direction in degrees anticlockwise from the x axis."""
    return math.degrees(math.atan2(along[1], along[0]))


def step(point: Point, along: Point, ahead: float, left: float = 0.0) -> Point:
    """The point reached by going `ahead` in a direction, and then to the `left`."""
    return point[0] + along[0] * ahead - along[1] * left, point[1] + along[1] * ahead + along[0] * left


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    """The point at a share of the way from `a` to `b`."""
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def placed(points: Iterable[Point], at: Point, angle: float) -> tuple[Point, ...]:
    """Points turned by `angle` degrees about the origin, and the origin then moved to `at`."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return tuple((at[0] + cos * x - sin * y, at[1] + sin * x + cos * y) for x, y in points)


def mitre(corner: Point, before: Point, after: Point, left: float) -> Point:
    """Where the lines `left` of two directions meet. At a hairpin it stays within reach of the corner."""
    turn = angle_between(before, after)
    halfway = step((0.0, 0.0), before, math.cos(turn / 2), math.sin(turn / 2))
    return step(corner, halfway, 0.0, left / max(math.cos(turn / 2), 1 / _MITRE_LIMIT))


def _distinct(given: list[Point]) -> list[Point]:
    """At least two points, none of which repeats the one before."""
    points = given[:1] + [b for a, b in pairwise(given) if math.dist(a, b) > 1e-9]
    return points if len(points) > 1 else [given[0], (given[0][0] + 1e-6, given[0][1])]


class Polyline:
    """A drawn line, measured in millimetres from its first point.

    It may stop at the point with index `jump`, and go on from the next. The jump has no length, and is no
    part of the line: draw its `pieces`, and not its `points`.
    """

    def __init__(self, points: Iterable[Point], jump: int | None = None) -> None:
        given = list(points)
        parts = [given] if jump is None else [given[: jump + 1], given[jump + 1 :]]
        self.pieces = [_distinct(part) for part in parts]
        self.points = [point for piece in self.pieces for point in piece]
        self.jump = None if jump is None else len(self.pieces[0]) - 1
        steps = (0.0 if i == self.jump else math.dist(*ends) for i, ends in enumerate(pairwise(self.points)))
        self.distances = [0.0, *accumulate(steps)]
        self.length = self.distances[-1]
        self.jump_mm = None if self.jump is None else self.distances[self.jump]

    def segments(self) -> Iterator[tuple[int, Point, Point]]:
        """Each straight part, after the index of its first point."""
        return ((index, a, b) for index, (a, b) in enumerate(pairwise(self.points)) if index != self.jump)

    def spans(self, start: float, end: float) -> list[tuple[float, float]]:
        """From one distance to a greater, a part for each piece. The first ends just short of the jump."""
        if self.jump_mm is None or not start < self.jump_mm <= end:
            return [(start, end)]
        first = start, max(start, self.jump_mm - 1e-7)
        return [first, (self.jump_mm, end)] if end > self.jump_mm else [first]

    def _segment(self, distance: float) -> int:
        return min(max(bisect_right(self.distances, distance) - 1, 0), len(self.points) - 2)

    def direction_at(self, distance: float) -> Point:
        """The unit vector along the line, at a distance from its start."""
        index = self._segment(distance)
        return direction(self.points[index], self.points[index + 1])

    def point_at(self, distance: float, left: float = 0.0) -> Point:
        """The point at a distance along the line, and `left` of it."""
        index = self._segment(distance)
        return step(self.points[index], self.direction_at(distance), distance - self.distances[index], left)

    def project(self, point: Point) -> tuple[float, float]:
        """The distance along the line to the nearest place, and how far the point lies to the left of it."""
        best = (math.inf, 0.0, 0.0)
        for index, a, b in self.segments():
            along, towards = direction(a, b), (point[0] - a[0], point[1] - a[1])
            ahead = min(max(dot(along, towards), 0.0), math.dist(a, b))
            away = math.dist(point, (a[0] + along[0] * ahead, a[1] + along[1] * ahead))
            distance = self.distances[index] + ahead
            if index + 1 == self.jump:
                distance = min(distance, self.distances[index + 1] - 1e-7)
            best = min(best, (away, distance, math.copysign(away, cross(along, towards))))
        return best[1], best[2]

    def piece_near(self, point: Point) -> int:
        """The index of the piece that is nearest to a point."""
        return int(self.jump_mm is not None and self.project(point)[0] >= self.jump_mm)

    def bends(self, start: float, end: float) -> list[Point]:
        """The line's own points strictly between two distances."""
        inside = zip(self.points, self.distances, strict=True)
        return [point for point, distance in inside if start + 1e-6 < distance < end - 1e-6]


class Parallel:
    """The line `left` of a polyline, mitred at its bends and measured along that polyline.

    `before` and `after` are the directions of the lines that its ends must meet, if any.
    """

    def __init__(
        self, line: Polyline, left: float, before: Point | None = None, after: Point | None = None
    ) -> None:
        self.line = line
        self._directions = [direction(a, b) for a, b in pairwise(line.points)]
        ways = [before or self._directions[0], *self._directions, after or self._directions[-1]]
        turns = list(pairwise(ways))
        if (jump := line.jump) is not None:  # Both pieces end square.
            turns[jump : jump + 2] = (ways[jump], ways[jump]), (ways[jump + 2], ways[jump + 2])
        self.points = [mitre(at, *turn, left) for at, turn in zip(line.points, turns, strict=True)]

    def point_at(self, distance: float) -> Point:
        """The point opposite a distance along the original line."""
        line = self.line
        if not 0 < distance < line.length:
            return self.points[0 if distance <= 0 else -1]
        index = line._segment(distance)
        (x, y), along, ends = line.points[index], self._directions[index], self.points[index : index + 2]
        first, last = (dot(along, (end[0] - x, end[1] - y)) for end in ends)
        share = (distance - line.distances[index] - first) / (last - first) if last > first else 0.5
        return between(ends[0], ends[1], min(max(share, 0.0), 1.0))

    def part(self, start: float, end: float) -> list[Point]:
        """The points opposite the original line between two distances on one of its pieces."""
        distances = self.line.distances
        bends = self.points[bisect_right(distances, start) : bisect_left(distances, end)]
        return [self.point_at(start), *bends, self.point_at(end)]


def first_meeting(first: Sequence[Point], second: Sequence[Point]) -> Point | None:
    """The point nearest to the start of the first line at which two lines meet."""
    import shapely  # Only drawing needs it, and `twinrail check` starts quicker without.

    line = shapely.LineString(first)
    points = shapely.get_coordinates(line.intersection(shapely.LineString(second)))
    if not len(points) or not line.length:
        return None
    x, y = points[shapely.line_locate_point(line, shapely.points(points)).argmin()]
    return float(x), float(y)


def intersections(first: Polyline, second: Polyline) -> list[Point]:
    """Where two lines cross or touch. For a line and itself, its own bends do not count."""
    points: list[Point] = []
    for i, a, b in first.segments():
        for j, c, d in second.segments():
            u, v, w = (b[0] - a[0], b[1] - a[1]), (d[0] - c[0], d[1] - c[1]), (c[0] - a[0], c[1] - a[1])
            if abs(area := cross(u, v)) < 1e-9 or (first is second and abs(i - j) == 1):
                continue
            s, t = cross(w, v) / area, cross(w, u) / area
            if -1e-9 <= s <= 1 + 1e-9 and -1e-9 <= t <= 1 + 1e-9:
                points.append((round(a[0] + s * u[0], 3), round(a[1] + s * u[1], 3)))
    return points
