"""The key plan: the whole track layout in single lines, with the frames of the strips."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...model.core.plan import Plan
from ...model.core.records import Node, Point, Track
from ...model.rules import sheet_language
from ..drawing.extents import Box, box_of, grown
from ..drawing.primitives import Primitive, Segment, Text
from ..drawing.text_metrics import text_box, text_width
from .border import rectangle
from .sheet import SheetStrip
from .strings import sheet_text

_LAYER, _FRAMES = "KEY_PLAN", "KEY_PLAN_FRAMES"
_HEADING_MM = 6.0
_MAX_STRETCH = 3.0  # A plan is long and low, so its key plan is enlarged more upwards than along.
_MAX_SCALE = 0.25


class KeyScale(NamedTuple):
    """From the plan to the paper."""

    x: float
    y: float
    dx: float
    dy: float

    def box(self, box: Box) -> Box:
        left, bottom, right, top = box
        return (
            left * self.x + self.dx,
            bottom * self.y + self.dy,
            right * self.x + self.dx,
            top * self.y + self.dy,
        )


class KeyPlan:
    """Draws the key plans of one set."""

    def __init__(self, plan: Plan, windows: Sequence[Box]) -> None:
        self._heading = sheet_text(sheet_language(plan.header), "key_plan")
        lines = [line for track in plan.all(Track) for line in _drawn_lines(plan, track)]
        self._tracks = shapely.line_merge(shapely.MultiLineString(lines))
        corners = [corner for window in windows for corner in (window[:2], window[2:])]
        self._extent = box_of([*corners, *(point for line in lines for point in line)])

    def height_for(self, width: float) -> float:
        """The most that a key plan of this width has use for."""
        left, bottom, right, top = self._extent
        scale = min(_MAX_STRETCH * (width - 6) / (right - left), _MAX_SCALE)
        return max(scale * (top - bottom), 12.0) + _HEADING_MM + 6

    def small(self, box: Box, strips: Sequence[SheetStrip]) -> list[Primitive]:
        """In a box of its own, with the frames of one sheet."""
        return [rectangle(_LAYER, box), *self.drawn(box, strips)]

    def drawn(self, box: Box, strips: Sequence[SheetStrip]) -> list[Primitive]:
        """A frame's name stands in it or next to it. One that has no room there is left out."""
        left, bottom, right, top = box
        inner = left + 3, bottom + 3, right - 3, top - _HEADING_MM - 3
        scale = self._scale(inner)
        frames = [scale.box(strip.window) for strip in strips]
        names: list[Text] = []
        taken: list[Box] = []
        for strip, frame in zip(strips, frames, strict=True):
            for name in _name_places(strip.name, frame):
                place = grown(box_of(text_box(name)), 0.2)
                # On another frame it would be read as that one's name.
                others = (other for other in frames if other is not frame and not _within(place, frame))
                if _within(place, grown(inner, 2.8)) and not any(_meet(place, o) for o in (*taken, *others)):
                    names.append(name)
                    taken.append(place)
                    break
        tracks = shapely.transform(self._tracks, lambda points: points * np.array(scale[:2]) + scale[2:])
        clear = shapely.union_all([shapely.box(*place) for place in taken])
        return [
            Text(_LAYER, "", self._heading, (left + 1.5, top - 3), align="left"),
            *_segments(_LAYER, tracks.simplify(0.05).difference(clear)),
            *(
                part
                for frame in frames
                for part in _segments(
                    _FRAMES, shapely.LineString(rectangle("", frame).points).difference(clear)
                )
            ),
            *names,
        ]

    def _scale(self, box: Box) -> KeyScale:
        left, bottom, right, top = self._extent
        x = min((box[2] - box[0]) / (right - left), _MAX_SCALE)
        y = min((box[3] - box[1]) / (top - bottom), _MAX_SCALE, _MAX_STRETCH * x)
        x = min(x, _MAX_STRETCH * y)
        return KeyScale(
            x, y, (box[0] + box[2] - x * (left + right)) / 2, (box[1] + box[3] - y * (bottom + top)) / 2
        )


def _drawn_lines(plan: Plan, track: Track) -> Iterator[list[Point]]:
    start, end = (plan.get(Node, each.node) for each in (track.start, track.end))
    points = [(start.x, start.y), *track.via, (end.x, end.y)]
    jump = len(points) if track.continued_at is None else track.continued_at + 2
    return (line for line in (points[:jump], points[jump:]) if len(line) > 1)


def _name_places(name: str, frame: Box) -> Iterator[Text]:
    """In a corner of a frame that has room to spare, else next to it, else on it."""
    left, bottom, right, top = frame
    x, width = (left + right) / 2, text_width(name)
    if top - bottom >= 10 and right - left >= width + 2:
        yield Text(_LAYER, "", name, (left + 1 + width / 2, top - 2.7))
    if top - bottom >= 4.8 and right - left >= width + 1:
        yield Text(_LAYER, "", name, (x, (bottom + top) / 2))
    y, reach = (bottom + top) / 2, width / 2 + 0.8
    for at in ((x, top + 2.6), (right + reach, y), (x, bottom - 2.6), (left - reach, y), (x, y)):
        yield Text(_LAYER, "", name, at)


def _within(box: Box, outer: Box) -> bool:
    return outer[0] <= box[0] and outer[1] <= box[1] and box[2] <= outer[2] and box[3] <= outer[3]


def _meet(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def _segments(layer: str, lines: shapely.Geometry) -> Iterator[Segment]:
    for line in shapely.get_parts(lines):
        if len(points := shapely.get_coordinates(line).round(2).tolist()) > 1:
            yield Segment(layer, "", tuple((x, y) for x, y in points))
