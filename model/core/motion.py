"""Shifting, turning and mirroring on the sheet, and what that does to an annotation."""

import math
from typing import Any, NamedTuple, TypeVar

from msgspec.structs import replace

from .polyline import placed
from .records import Annotation, Dimension, Leader, Note, Oblong, OnSheet, Platform, Point, other
from .shapes import corners_of

A = TypeVar("A", bound=Annotation)

_OTHER_END = {"left": "right", "centre": "centre", "right": "left"}


class Motion(NamedTuple):
    """It mirrors in the x axis if `mirrored`, then turns anticlockwise about the origin, and then shifts."""

    dx: float = 0.0
    dy: float = 0.0
    turn_deg: float = 0.0
    mirrored: bool = False

    @staticmethod
    def rotation(centre: Point, turn_deg: float) -> "Motion":
        return Motion(0.0, 0.0, turn_deg)._about(centre)

    @staticmethod
    def reflection(point: Point, bearing_deg: float) -> "Motion":
        """In the line through a point that has this bearing."""
        return Motion(0.0, 0.0, 2 * bearing_deg, True)._about(point)

    def _about(self, point: Point) -> "Motion":
        x, y = self._exact(point)
        return self._replace(dx=point[0] - x, dy=point[1] - y)

    def _exact(self, point: Point) -> Point:
        x, y = point
        return placed([(x, -y if self.mirrored else y)], (self.dx, self.dy), self.turn_deg)[0]

    def point(self, point: Point) -> Point:
        x, y = self._exact(point)
        return round(x, 6) + 0.0, round(y, 6) + 0.0

    def angle(self, angle_deg: float) -> float:
        """What becomes of a bearing."""
        return _principal(self.turn_deg + (-angle_deg if self.mirrored else angle_deg))


def transformed(record: A, motion: Motion) -> A:
    """The annotation after a motion. Mirrored text stays readable, and what is tied goes with its track.

    Any kind is served by the names of its fields: `x` and `y`, `points`, `angle_deg` and `mirrored`.
    """
    given: Any = record
    fields: dict[str, Any] = {}
    if isinstance(record, OnSheet):
        fields["x"], fields["y"] = motion.point((record.x, record.y))
    if hasattr(record, "points"):
        fields["points"] = tuple(map(motion.point, given.points))
    if hasattr(record, "angle_deg") and (motion.turn_deg or motion.mirrored):
        fields["angle_deg"] = motion.angle(given.angle_deg)
    if isinstance(record, Leader) and not record.target:
        fields["tip"] = motion.point(record.tip)
    if motion.mirrored:
        fields |= _turned_over(record, motion)
    return replace(record, **fields)


def _turned_over(record: Annotation, motion: Motion) -> dict[str, Any]:
    match record:
        case Platform():
            return {"side": other(record.side)}
        case Dimension():
            return {"offset_mm": -record.offset_mm + 0.0}
        case Note() if _reverses(record.angle_deg, motion):
            angle = _principal(motion.angle(record.angle_deg) + 180)
            return {"angle_deg": angle, "align": _OTHER_END[record.align]}
        case Oblong():
            reverses = _reverses(record.angle_deg, motion)
            x, y = motion.point(corners_of(record)[1 if reverses else 3])
            return {"x": x, "y": y, "angle_deg": _principal(motion.angle(record.angle_deg) + 180 * reverses)}
    return {"mirrored": not getattr(record, "mirrored")} if hasattr(record, "mirrored") else {}  # noqa: B009


def _reverses(angle_deg: float, motion: Motion) -> bool:
    """Whether what ran to the right comes to run to the left, or the other way about."""
    return math.cos(math.radians(angle_deg)) * math.cos(math.radians(motion.angle(angle_deg))) < -1e-9


def _principal(angle_deg: float) -> float:
    return round(180 - (180 - angle_deg) % 360, 6) + 0.0
