"""The lines that free annotations stand for, in millimetres of the sheet."""

import math
from typing import NamedTuple

from .polyline import bearing, between, cross, placed
from .records import Cloud, Oblong, OnSheet, Point, Record, SheetArc, SheetLine

_STEP_DEG = 4.0
_MAX_RADIUS_MM = 1e6


class CircularArc(NamedTuple):
    centre: Point
    radius: float
    start_deg: float
    sweep_deg: float  # Positive anticlockwise.

    def point(self, share: float) -> Point:
        """The point at a share of the way from its start to its end."""
        return placed([(self.radius, 0.0)], self.centre, self.start_deg + share * self.sweep_deg)[0]


def arc_through(start: Point, through: Point, end: Point) -> CircularArc | None:
    """None if the points are in a row."""
    u, v = (through[0] - start[0], through[1] - start[1]), (end[0] - start[0], end[1] - start[1])
    if abs(area := 2 * cross(u, v)) < 1e-9:
        return None
    uu, vv = u[0] ** 2 + u[1] ** 2, v[0] ** 2 + v[1] ** 2
    x, y = (v[1] * uu - u[1] * vv) / area, (u[0] * vv - v[0] * uu) / area
    if (radius := math.hypot(x, y)) > _MAX_RADIUS_MM:
        return None
    first, last = bearing((-x, -y)), bearing((v[0] - x, v[1] - y))
    sweep = (last - first) % 360 if area > 0 else -((first - last) % 360)
    return CircularArc((start[0] + x, start[1] + y), radius, first, sweep)


def corners_of(record: Oblong) -> tuple[Point, ...]:
    """Anticlockwise from its own point."""
    width, height = record.width_mm, record.height_mm
    return placed(((0, 0), (width, 0), (width, height), (0, height)), (record.x, record.y), record.angle_deg)


def path_of(record: Record) -> tuple[Point, ...]:
    """Its line, with the first point again if it is closed. A text has one point, and what is tied none."""
    match record:
        case SheetLine():
            return record.points + record.points[:1] * record.closed
        case Cloud():
            return record.points + record.points[:1]
        case SheetArc():
            if (arc := arc_through(*record.points)) is None:
                return record.points
            steps = max(math.ceil(abs(arc.sweep_deg) / _STEP_DEG), 8)
            return record.points[0], *(arc.point(i / steps) for i in range(1, steps)), record.points[2]
        case Oblong():
            corners = corners_of(record)
            return *corners, corners[0]
    return ((record.x, record.y),) if isinstance(record, OnSheet) else ()


def middle_of(record: OnSheet) -> Point:
    own = record.x, record.y
    return between(own, corners_of(record)[2]) if isinstance(record, Oblong) else own
