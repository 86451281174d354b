"""Parts a drawing into rows along its clear lanes, and each row into slices between its best cuts."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ..drawing.extents import Box
from .cuts import PADDING_MM, SOLID, CutObstacle, best_cuts, extent, partition, tiles

_SLICE_MM = 45.0
_LEAST_LANE_MM = 2.0  # Clear of all ink.
_ALONG_MM = 100.0  # Between the ends of tracks that are drawn one after the other, for them to be parted.
_FAR_MM = 150.0  # A note that is nearer than this stays with the track.
_LOWEST_MM = 36.0  # Of a window, so that the words fit along its match line.
_EVERYWHERE: Box = (-math.inf, -math.inf, math.inf, math.inf)


class Row(NamedTuple):
    """A part of the drawing that is read from left to right."""

    obstacles: list[CutObstacle]
    limits: Box  # Its windows stay inside these, and so clear of those of other rows.
    matched: tuple[bool, bool] = (False, False)  # Whether it is cut at its top, and at its bottom.


class Slice(NamedTuple):
    """What lies between two places at which a row may be cut. A strip shows slices that follow each other."""

    left: float
    low: float
    right: float
    high: float
    harm: float  # Of a cut at its right.
    last: bool  # Of its row.
    matched: tuple[bool, bool] = (False, False)


def rows_of(obstacles: list[CutObstacle], apart_mm: float, limits: Box = _EVERYWHERE) -> Iterator[Row]:
    """Downwards, and then from left to right. Tracks that are less than `apart_mm` apart stay in one row."""
    for axis, apart in ((1, apart_mm), (0, _ALONG_MM)):
        if lanes := _lanes(obstacles, axis, apart):
            edges = [limits[axis], *lanes, limits[axis + 2]]
            parts = list(zip(pairwise(edges), partition(obstacles, axis, edges), strict=True))
            for (low, high), held in reversed(parts) if axis else parts:
                # Windows that touch would get a match line.
                low, high = low + 0.4, high - 0.4
                inner = (limits[0], low, limits[2], high) if axis else (low, limits[1], high, limits[3])
                yield from rows_of(held, apart_mm, inner)
            return
    yield Row(obstacles, limits)


def _lanes(obstacles: list[CutObstacle], axis: int, apart: float) -> list[float]:
    """The middle of the widest clear lane between each two tracks that lie apart, and of each wide one."""
    gaps: list[tuple[float, float]] = []
    between_rails: list[tuple[float, float]] = []
    for found, held in ((gaps, obstacles), (between_rails, [each for each in obstacles if each.rail])):
        reached = math.inf
        for low, high in sorted((each.box[axis], each.box[axis + 2]) for each in held):
            if low - reached >= _LEAST_LANE_MM:
                found.append((reached, low))
            reached = high if reached == math.inf else max(reached, high)
    lanes = {gap for gap in gaps if gap[1] - gap[0] >= _FAR_MM}
    for low, high in between_rails:
        if high - low >= apart and (clear := [gap for gap in gaps if low <= gap[0] and gap[1] <= high]):
            lanes.add(max(clear, key=lambda gap: gap[1] - gap[0]))
    return sorted(round((low + high) / 2, 1) for low, high in lanes)


def slices_of(row: Row) -> list[Slice]:
    """Each is as low as what it holds."""
    left, _, right, _ = extent(row.obstacles)
    left, right = max(left, row.limits[0]), min(right, row.limits[2])
    cuts = [(left, 0.0), *best_cuts(row.obstacles, left, right, _SLICE_MM), (right, 0.0)]
    held = partition(row.obstacles, 0, [x for x, _ in cuts])
    slices: list[Slice] = []
    low, high = _heights(next(filter(None, held), row.obstacles), row.limits)
    for ((start, _), (end, harm)), obstacles in zip(pairwise(cuts), held, strict=True):
        if obstacles:
            low, high = _heights(obstacles, row.limits)
        slices.append(Slice(start, low, end, high, harm, end == right, row.matched))
    return slices


def _heights(obstacles: Sequence[CutObstacle], limits: Box) -> tuple[float, float]:
    low, high = min(each.box[1] for each in obstacles), max(each.box[3] for each in obstacles)
    padding = max(PADDING_MM, (_LOWEST_MM - high + low) / 2)
    return max(math.floor(low - padding), limits[1]), min(math.ceil(high + padding), limits[3])


def unbroken(slices: Sequence[Slice]) -> Iterator[list[Slice]]:
    """The runs of slices between which a cut would go through a symbol, a label or a turnout."""
    run: list[Slice] = []
    for each in slices:
        run.append(each)
        if each.harm < SOLID:
            yield run
            run = []


def height_of(slices: Sequence[Slice]) -> float:
    return max(each.high for each in slices) - min(each.low for each in slices)


def lowered(row: Row, slices: list[Slice], tallest: float, width: float, height: float) -> list[Slice]:
    """The row's slices. Where it is higher than `tallest`, it is cut into tiles of `width` and `height`."""
    result: list[Slice] = []
    for too_tall, runs in groupby(unbroken(slices), lambda run: height_of(run) > tallest):
        stretch = [each for run in runs for each in run]
        if not too_tall:
            result += (*stretch[:-1], stretch[-1]._replace(last=True))
            continue
        left, right = stretch[0].left, stretch[-1].right
        held = partition(row.obstacles, 0, [-math.inf, left, right, math.inf])[1]
        cut = tiles(held, left, right, width, height)
        tops, bottoms = ({(box[0], box[side]) for box, _ in cut} for side in (3, 1))
        for (start, low, end, high), obstacles in cut:
            limits = start, max(low, row.limits[1]), end, min(high, row.limits[3])
            result += slices_of(Row(obstacles, limits, ((start, high) in bottoms, (start, low) in tops)))
    return result
