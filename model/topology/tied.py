"""Where the annotations that are tied to track lie, and what they measure."""

import math
from typing import NamedTuple

from ..core.polyline import Parallel, Polyline, between, dot, step
from ..core.records import Dimension, Leader, Node, OnSheet, OnTrack, Place, Platform, Point, Tie
from ..core.shapes import middle_of
from .derived import Derived
from .distances import passages, passed_m

# From the nearer rail to a platform's edge: room for the symbols of joints and for their polarity marks.
PLATFORM_GAP_MM = 4.5


def place_of(derived: Derived, tie: Tie) -> Place:
    """The real place of a tie: itself, or that of a node or of an object on a track."""
    if isinstance(tie, Place):
        return tie
    if isinstance(record := derived.plan.objects[tie], Node):
        return Place(*derived.layout.first_leg(record)[:2])
    assert isinstance(record, OnTrack)
    return Place(record.track, record.at_m)


def tie_point(derived: Derived, tie: Tie) -> Point:
    """Where a tie is drawn."""
    record = None if isinstance(tie, Place) else derived.plan.objects[tie]
    if isinstance(record, OnSheet):
        return middle_of(record)
    if isinstance(record, Platform):
        return platform_middle(derived, record)[0]
    place = place_of(derived, tie)
    return derived.geometry[place.track].point(place.at_m)


def tip_of(derived: Derived, leader: Leader) -> Point:
    return tie_point(derived, leader.target) if leader.target else leader.tip


def measured_m(derived: Derived, record: Dimension | Platform) -> float | None:
    """Its real length. None where no route joins its ends, or their kilometrages are of different lines."""
    start, end = place_of(derived, record.start), place_of(derived, record.end)
    if isinstance(record, Dimension) and record.measured == "by_kilometrage":
        a, b = (derived.positions.at(place.track, place.at_m) for place in (start, end))
        return round(1000 * abs(a.km - b.km), 3) if a.line == b.line else None
    way = passages(derived.layout, start, end)
    return None if way is None else passed_m(way)


def figure_of(length_m: float | None) -> str:
    """A length as the sheet gives it, to a decimetre."""
    return "? m" if length_m is None else f"{length_m:.1f}".removesuffix(".0") + " m"


class DimensionLine(NamedTuple):
    """The two points that are measured, the ends of the line opposite them, and its direction."""

    points: tuple[Point, Point]
    ends: tuple[Point, Point]
    along: Point

    def offset_to(self, point: Point) -> float:
        """The `offset_mm` that would bring the line through this point."""
        (x, y), (dx, dy) = self.points[0], self.along
        return round(dot((-dy, dx), (point[0] - x, point[1] - y)), 3)


def dimension_line(derived: Derived, record: Dimension) -> DimensionLine:
    """It runs as the more level of its two tracks does."""
    places = [place_of(derived, tie) for tie in (record.start, record.end)]
    a, b = (derived.geometry[place.track].point(place.at_m) for place in places)
    along = min((derived.geometry[p.track].direction(p.at_m) for p in places), key=lambda way: abs(way[1]))
    if (ahead := dot(along, (b[0] - a[0], b[1] - a[1]))) < 0:
        along, ahead = (-along[0], -along[1]), -ahead
    ends = step(a, along, 0.0, record.offset_mm), step(a, along, ahead, record.offset_mm)
    return DimensionLine((a, b), ends, along)


def platform_lines(derived: Derived, record: Platform) -> list[Polyline]:
    """The centre line of its track, from its start: one line, or more where that is continued elsewhere."""
    lines: list[list[Point]] = []
    for track, from_m, to_m in passages(derived.layout, record.start, record.end) or ():
        line, order = derived.geometry.line(track), 1 if from_m <= to_m else -1
        low, high = sorted(map(derived.geometry[track].distance_at, (from_m, to_m)))
        for first, last in line.spans(low, high)[::order]:
            points = [line.point_at(first), *line.bends(first, last), line.point_at(last)][::order]
            if lines and math.dist(lines[-1][-1], points[0]) < 1e-3:
                lines[-1] += points[1:] if last - first > 1e-3 else []
            else:
                lines.append(points)
    return [Polyline(points) for points in lines or [[tie_point(derived, record.start)]]]


def platform_left_mm(derived: Derived, record: Platform, share: float) -> float:
    """How far left of the centre line its near edge (0), its middle (0.5) or its far edge (1) is drawn."""
    away = derived.plan.header.rail_gap_mm / 2 + PLATFORM_GAP_MM + share * record.width_mm
    return away if record.side == "left" else -away


def platform_outlines(derived: Derived, record: Platform) -> list[tuple[Point, ...]]:
    """Closed lines."""
    outlines = []
    for line in platform_lines(derived, record):
        near, far = (Parallel(line, platform_left_mm(derived, record, share)).points for share in (0, 1))
        outlines.append((*near, *far[::-1], near[0]))
    return outlines


def platform_middle(derived: Derived, record: Platform) -> tuple[Point, Point]:
    """The middle of its longest straight part, and the direction there."""
    parts = ((a, b) for line in platform_lines(derived, record) for _, a, b in line.segments())
    a, b = max(parts, key=lambda part: math.dist(*part))
    along = Polyline((a, b)).direction_at(0.0)
    return step(between(a, b), along, 0.0, platform_left_mm(derived, record, 0.5)), along
