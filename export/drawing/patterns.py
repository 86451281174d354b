"""Hatching, and the scallops of a cloud."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from ...model.core.polyline import between, cross, direction, step
from ...model.core.records import Cloud, Point
from ...model.core.shapes import arc_through

HATCH_DEG = 45.0
# As in a DXF: the tangent of a quarter of the angle that a scallop spans.
BULGE = 0.5
_HATCH_MM = 2.0
_MAX_STROKES = 400
_MAX_SCALLOPS = 500
_SCALLOP_STEPS = 6


def hatched_area(outline: Sequence[Point], holes: Sequence[Sequence[Point]]) -> list[shapely.Polygon]:
    """The inside of a closed line, less the holes that keep its texts readable."""
    area = shapely.make_valid(shapely.Polygon(outline))
    area = area.difference(shapely.union_all([shapely.Polygon(hole) for hole in holes])) if holes else area
    parts = shapely.get_parts(shapely.get_parts(area))
    return [part for part in parts if isinstance(part, shapely.Polygon) and part.area > 1e-6]


def hatch_spacing(area: shapely.Polygon) -> float:
    """A huge area is hatched more widely."""
    left, bottom, right, top = area.bounds
    return _HATCH_MM * math.ceil((right - left + top - bottom) / (_HATCH_MM * _MAX_STROKES))


def hatch_strokes(area: shapely.Polygon) -> Iterator[tuple[Point, ...]]:
    """One of them would pass through the origin, as in a DXF."""
    (left, bottom, right, top), pitch = area.bounds, hatch_spacing(area) * math.sqrt(2)
    rises = range(math.ceil((bottom - right) / pitch), math.floor((top - left) / pitch) + 1)
    lines = [shapely.LineString([(x, x + rise * pitch) for x in (left - 1, right + 1)]) for rise in rises]
    for part in shapely.get_parts(shapely.intersection(lines, area)) if lines else ():
        if part.length > 1e-3:
            yield tuple((x, y) for x, y in part.coords)


def cusps(cloud: Cloud) -> list[Point]:
    """Where its scallops meet, anticlockwise. The first is not repeated."""
    ring = [*cloud.points, cloud.points[0]]
    if sum(cross(a, b) for a, b in pairwise(ring)) < 0:
        ring.reverse()
    chord = max(cloud.arc_mm, sum(math.dist(a, b) for a, b in pairwise(ring)) / _MAX_SCALLOPS)
    counts = ((a, b, max(round(math.dist(a, b) / chord), 1)) for a, b in pairwise(ring))
    return [between(a, b, index / count) for a, b, count in counts for index in range(count)]


def scalloped(cloud: Cloud) -> tuple[Point, ...]:
    """Its closed line, which bulges outwards."""
    corners = cusps(cloud)
    points = corners[:1]
    for a, b in pairwise([*corners, corners[0]]):
        crown = step(between(a, b), direction(a, b), 0.0, -BULGE * math.dist(a, b) / 2)
        if arc := arc_through(a, crown, b):
            points += (arc.point(index / _SCALLOP_STEPS) for index in range(1, _SCALLOP_STEPS))
        points.append(b)
    return tuple(points)
