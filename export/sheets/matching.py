"""Match lines: where a sheet's window ends and another sheet goes on."""

from collections.abc import Iterator, Sequence

import shapely

from ...model.records import Language, Point
from ..drawing.extents import Box
from ..drawing.lettering import text_width
from ..drawing.primitives import Line, Primitive, Text
from .words import say

_TOUCH_MM = 0.5


def match_lines(windows: Sequence[Box], language: Language) -> list[list[Primitive]]:
    """For each window, in the plan's coordinates. Frames that overlap go on from each other too."""
    tree = shapely.STRtree([shapely.box(*window) for window in windows])
    found: list[list[Primitive]] = []
    for window in windows:
        near = sorted(tree.query(shapely.box(*window).buffer(2 * _TOUCH_MM)))
        found.append(
            [part for i in near for part in _towards(window, windows[i], say(language, "see", i + 1))]
        )
    return found


def _towards(window: Box, other: Box, words: str) -> Iterator[Primitive]:
    for side, edge in enumerate(window):
        axis, outwards = side % 2, 1 if side > 1 else -1
        low, high = max(window[1 - axis], other[1 - axis]), min(window[3 - axis], other[3 - axis])
        depth = min(window[axis + 2], other[axis + 2]) - max(window[axis], other[axis])
        # Of two frames side by side, one a little higher, only the side that faces the other is a match.
        if other[axis] < edge + outwards * _TOUCH_MM < other[axis + 2] and high - low > max(depth, _TOUCH_MM):
            yield Line("MATCH_LINES", "", (_point(axis, edge, low), _point(axis, edge, high)))
            for end in (low, high):
                yield Line(
                    "MATCH_LINES", "", (_point(axis, edge, end), _point(axis, edge + outwards * 3, end))
                )
            reach = text_width(words) / 2
            middle = min(max((low + high) / 2, window[1 - axis] + reach), window[3 - axis] - reach)
            at = _point(axis, edge + outwards * 6, middle)
            yield Text("MATCH_LINES", "", words, at, angle=0.0 if axis else 90.0)


def _point(axis: int, across: float, along: float) -> Point:
    return (along, across) if axis else (across, along)
