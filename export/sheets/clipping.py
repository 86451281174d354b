"""Finds what a window shows of a drawing, and moves that onto the paper."""

from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

import shapely

from ...model.core.polyline import between, placed
from ...model.core.records import Point
from ..drawing.extents import Box, box_of, grown, outline
from ..drawing.primitives import Drawing, Primitive, Segment, Symbol, Text
from ..drawing.text_metrics import LINE_SPACING, text_box, text_width

_OVERHANG_MM = 8.0  # How far a label that a cut goes through may reach past it, and stay in its place.
_LINES_AWAY = [halves / 2 for halves in range(-12, 13)]  # Where a label that has to move looks for room.


class Clipper:
    """A spatial index of a drawing, which cuts these windows out of it.

    A symbol or label on a cut is shown whole, in the window that holds its middle. A label that would reach
    far past the edge is moved inside. `drawing` has it in that place.
    """

    def __init__(self, drawing: Drawing, windows: Sequence[Box]) -> None:
        self.drawing, self._windows = drawing, windows
        self._index()
        if shifted := self._moved_labels():
            primitives = (shifted.get(index, each) for index, each in enumerate(drawing.primitives))
            self.drawing = replace(drawing, primitives=tuple(primitives))
            self._index()

    def _index(self) -> None:
        self._boxes = [box_of(outline(each, self.drawing.blocks)) for each in self.drawing.primitives]
        self._tree = shapely.STRtree([shapely.box(*box) for box in self._boxes])

    def _moved_labels(self) -> dict[int, Text]:
        shifted: dict[int, Text] = {}
        whole = {
            index for window in self._windows for index in self._near(window) if self._stays(index, window)
        }
        cut: dict[int, list[Box]] = defaultdict(list)
        for window in self._windows:
            for index in set(self._near(window)) - whole:
                cut[index].append(window)
        taken: list[shapely.Polygon] = []
        for index, windows in sorted(cut.items()):
            text, box = self.drawing.primitives[index], self._boxes[index]
            # What the user's frames leave out stays out.
            if not isinstance(text, Text) or not any(_holds_middle(window, box) for window in windows):
                continue
            places = (other for window in windows for other in _places_inside(text, box, window))
            for other in sorted(places, key=partial(_distance, text)):
                place = shapely.Polygon(corners := text_box(other))
                if self.is_clear(corners, {index, *shifted}) and not any(map(place.intersects, taken)):
                    shifted[index] = other
                    taken.append(place)
                    break
        return shifted

    def _near(self, window: Box) -> list[int]:
        return sorted(self._tree.query(shapely.box(*window)).tolist())

    def _stays(self, index: int, window: Box) -> bool:
        """Whether the window shows this symbol or label whole, where it is."""
        box = self._boxes[index]
        return _holds_middle(window, box) and (
            isinstance(self.drawing.primitives[index], Symbol) or _within(box, grown(window, _OVERHANG_MM))
        )

    def within(self, window: Box) -> Iterator[Primitive]:
        """Lines end at the window's edge, and so does a text that no window has room for."""
        for index in self._near(window):
            primitive = self.drawing.primitives[index]
            if isinstance(primitive, Segment):
                yield from (replace(primitive, points=points) for points in _runs(primitive.points, window))
            elif self._stays(index, window):
                yield primitive
            elif isinstance(primitive, Text) and not any(self._stays(index, w) for w in self._windows):
                yield from _letters(primitive, window)

    def overhanging(self, window: Box) -> list[Primitive]:
        """The symbols and labels of a window that reach past its edge."""
        return [
            self.drawing.primitives[index]
            for index in self._near(window)
            if not isinstance(self.drawing.primitives[index], Segment)
            and self._stays(index, window)
            and not _within(self._boxes[index], window)
        ]

    def is_clear(self, corners: Sequence[Point], but: Container[int] = ()) -> bool:
        """Whether nothing is drawn in this polygon or very near it, `but` the primitives of these indices."""
        place = shapely.Polygon(corners).buffer(0.6)
        near = (self.drawing.primitives[index] for index in self._tree.query(place) if index not in but)
        return not any(
            not isinstance(each, Segment) or place.intersects(shapely.LineString(each.points))
            for each in near
        )

    def is_covered(self) -> bool:
        """Whether the windows leave nothing out."""
        covered = shapely.union_all(
            [shapely.box(*window).buffer(0.01, join_style="mitre") for window in self._windows]
        )
        shapely.prepare(covered)
        return all(
            covered.covers(shapely.LineString(primitive.points) if isinstance(primitive, Segment) else box)
            for primitive, box in zip(self.drawing.primitives, self._tree.geometries, strict=True)
            if not covered.covers(box) and box.length
        )


def _holds_middle(window: Box, box: Box) -> bool:
    """Of two windows that touch, only one does."""
    return all(window[axis] <= (box[axis] + box[axis + 2]) / 2 < window[axis + 2] for axis in (0, 1))


def _within(box: Box, window: Box) -> bool:
    return _inside(box[:2], window) and _inside(box[2:], window)


def _inside(point: Point, box: Box) -> bool:
    return all(box[axis] <= point[axis] <= box[axis + 2] for axis in (0, 1))


def _places_inside(text: Text, box: Box, window: Box) -> Iterator[Text]:
    """The text just inside the window, and some lines higher or lower."""
    left, bottom, right, top = grown(box, 1.0)
    dx = max(window[0] - left, 0.0) + min(window[2] - right, 0.0)
    least = max(window[1] - bottom, 0.0) + min(window[3] - top, 0.0)
    for lines in _LINES_AWAY:
        dy = least + lines * LINE_SPACING * text.height
        if _within((box[0] + dx, box[1] + dy, box[2] + dx, box[3] + dy), window):
            yield replace(text, at=(text.at[0] + dx, text.at[1] + dy))


def _distance(text: Text, other: Text) -> float:
    """A move along the track counts for less than one away from it."""
    return abs(other.at[0] - text.at[0]) + 4 * abs(other.at[1] - text.at[1])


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
    """Those of its letters that start inside the window."""
    ahead = -text_width(text.text, text.height) * {"left": 0.0, "centre": 0.5, "right": 1.0}[text.align]
    inside: list[tuple[str, Point]] = []
    for letter in text.text:
        if _inside(at := placed([(ahead, 0.0)], text.at, text.angle)[0], window):
            inside.append((letter, at))
        ahead += text_width(letter, text.height)
    if inside:
        yield replace(text, text="".join(letter for letter, _ in inside), at=inside[0][1], align="left")
