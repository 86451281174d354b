"""Finds what a window shows of a drawing, and moves that onto the paper."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

import shapely

from ...model.core.polyline import between, placed
from ...model.core.records import Point
from ..drawing.extents import Box, box_of, outline
from ..drawing.primitives import Drawing, Primitive, Segment, Text
from ..drawing.text_metrics import text_box, text_width

_OVERHANG_MM = 4.0  # How far a label that a cut goes through may reach past it, and stay whole.


class Clipper:
    """A spatial index of a drawing, which cuts windows out of it."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._boxes = [
            shapely.box(*box_of(outline(primitive, drawing.blocks))) for primitive in drawing.primitives
        ]
        self._tree = shapely.STRtree(self._boxes)

    def within(self, window: Box) -> Iterator[Primitive]:
        """Lines end at the window's edge. A symbol on the edge is shown whole, on both its sheets."""
        for index in sorted(self._tree.query(shapely.box(*window))):
            primitive = self._drawing.primitives[index]
            if isinstance(primitive, Segment):
                yield from (replace(primitive, points=points) for points in _runs(primitive.points, window))
            elif isinstance(primitive, Text):
                yield from _letters(primitive, window)
            else:
                yield primitive

    def is_clear(self, corners: Sequence[Point]) -> bool:
        """Whether nothing is drawn in this polygon, or very near it."""
        place = shapely.Polygon(corners).buffer(0.6)
        near = (self._drawing.primitives[index] for index in self._tree.query(place))
        return not any(
            not isinstance(each, Segment) or place.intersects(shapely.LineString(each.points))
            for each in near
        )

    def is_covered_by(self, windows: Sequence[Box]) -> bool:
        covered = shapely.union_all(
            [shapely.box(*window).buffer(0.01, join_style="mitre") for window in windows]
        )
        shapely.prepare(covered)
        return all(
            covered.covers(shapely.LineString(primitive.points) if isinstance(primitive, Segment) else box)
            for primitive, box in zip(self._drawing.primitives, self._boxes, strict=True)
            if not covered.covers(box) and box.length
        )


def _inside(point: Point, box: Box, margin: float = 0.0) -> bool:
    return all(box[axis] - margin <= point[axis] <= box[axis + 2] + margin for axis in (0, 1))


def _runs(points: tuple[Point, ...], window: Box) -> list[tuple[Point, ...]]:
    """The parts of a polyline inside a window, by Liang and Barsky's method."""
    runs: list[list[Point]] = []
    for a, b in pairwise(points):
        first, last = 0.0, 1.0
        for axis in (0, 1):
            if change := b[axis] - a[axis]:
                enters, leaves = sorted((window[side] - a[axis]) / change for side in (axis, axis + 2))
                first, last = max(first, enters), min(last, leaves)
            elif not window[axis] <= a[axis] <= window[axis + 2]:
                last = -1.0
        if first < last:
            start, end = between(a, b, first) if first else a, between(a, b, last) if last < 1 else b
            if not runs or runs[-1][-1] != start:
                runs.append([start])
            runs[-1].append(end)
    return [tuple(run) for run in runs]


def _letters(text: Text, window: Box) -> Iterator[Text]:
    """The text, or where it runs well past the edge, those of its letters that are inside."""
    if all(_inside(corner, window, _OVERHANG_MM) for corner in text_box(text)):
        yield text
        return
    ahead = -text_width(text.text, text.height) * {"left": 0.0, "centre": 0.5, "right": 1.0}[text.align]
    inside: list[tuple[str, Point]] = []
    for letter in text.text:
        if _inside(at := placed([(ahead, 0.0)], text.at, text.angle)[0], window):
            inside.append((letter, at))
        ahead += text_width(letter, text.height)
    if inside:
        yield replace(text, text="".join(letter for letter, _ in inside), at=inside[0][1], align="left")
