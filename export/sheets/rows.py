"""Parts a drawing into rows along its clear lanes, and each row into slices between its best cuts."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ..drawing.extents import Box
from .cuts import LOWEST_MM, PADDING_MM, SOLID, CutObstacle, best_cuts, extent, partition, tiles

_SLICE_MM = 45.0
_LEAST_LANE_MM = 2.0  # Clear of all ink.
_APART_MM = 55.0  # Between the rails of two rows. Tracks that run side by side are nearer.
_ALONG_MM = 100.0  # Between the ends of tracks that are drawn one after the other, for them to be parted.
_FAR_MM = 150.0  # A note that is nearer than this stays with the track.
_PARTING_COST = 0.1  # For each millimetre along which a cut parts tracks that run side by side.
_MAIN = 1.25  # A row that is so many times as long as the first is read before it.
_EVERYWHERE: Box = (-math.inf, -math.inf, math.inf, math.inf)


class DrawingRow(NamedTuple):
    """A part of the drawing that is read from left to right."""

    obstacles: list[CutObstacle]
    limits: Box = _EVERYWHERE  # Its windows stay inside these, and so clear of those of other rows.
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


def rows_of(whole: DrawingRow) -> Iterator[DrawingRow]:
    """Its parts between clear lanes: the main one and then downwards, each from left to right."""
    for axis, apart in ((1, _APART_MM), (0, _ALONG_MM)):
        if lanes := _lanes(whole.obstacles, axis, apart):
            parts = _parted(whole, axis, lanes, cut=False)
            for part in main_first(parts) if axis else parts:
                yield from rows_of(part)
            return
    yield whole


def main_first(rows: Iterable[DrawingRow]) -> list[DrawingRow]:
    """A row that is clearly the longest holds the main line, and is read before its yards and branches."""
    ordered = list(rows)
    lengths = [right - left for left, _, right, _ in (extent(row.obstacles) for row in ordered)]
    if max(lengths) > _MAIN * lengths[0]:
        ordered.insert(0, ordered.pop(lengths.index(max(lengths))))
    return ordered


def _parted(row: DrawingRow, axis: int, places: list[float], cut: bool) -> list[DrawingRow]:
    """In reading order. Windows that touch get a match line, so those beside a lane are kept apart."""
    left, bottom, right, top = row.limits
    edges, gap = [row.limits[axis], *places, row.limits[axis + 2]], 0.0 if cut else 0.4
    parts: list[DrawingRow] = []
    for (low, high), held in zip(pairwise(edges), partition(row.obstacles, axis, edges), strict=True):
        matched = row.matched[0] if high == top else cut, row.matched[1] if low == bottom else cut
        low, high = low + gap * (low != edges[0]), high - gap * (high != edges[-1])
        if held:
            parts.append(
                DrawingRow(held, (left, low, right, high), matched)
                if axis
                else DrawingRow(held, (low, bottom, high, top), row.matched)
            )
    return parts[::-1] if axis else parts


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


def slices_of(row: DrawingRow) -> list[Slice]:
    """Each is as low as what it holds."""
    left, _, right, _ = extent(row.obstacles)
    left, right = max(left, row.limits[0]), min(right, row.limits[2])
    cuts = [(left, 0.0), *best_cuts(row.obstacles, 0, left, right, _SLICE_MM), (right, 0.0)]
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
    padding = max(PADDING_MM, (LOWEST_MM - high + low) / 2)
    low, high = max(math.floor(low - padding), limits[1]), min(math.ceil(high + padding), limits[3])
    # What a limit takes off a low window at one side, it gets back at the other.
    return max(min(low, high - LOWEST_MM), limits[1]), min(max(high, low + LOWEST_MM), limits[3])


def unbroken(slices: Sequence[Slice]) -> Iterator[list[Slice]]:
    """The runs of slices between which a cut would go through a symbol or a turnout."""
    run: list[Slice] = []
    for each in slices:
        run.append(each)
        if each.harm < SOLID:
            yield run
            run = []


def height_of(slices: Sequence[Slice]) -> float:
    return max(each.high for each in slices) - min(each.low for each in slices)


def tiers(row: DrawingRow, slices: Sequence[Slice], tallest: float) -> tuple[list[DrawingRow], float] | None:
    """The row cut once along its whole length, such as between a yard and its station, with the cut's harm.

    The upper part is no higher than `tallest`, and if possible nor is the lower. None if no cut is clear.
    """
    runs = [(min(each.low for each in run), max(each.high for each in run)) for run in unbroken(slices)]
    bottom, top = min(low for low, _ in runs), max(high for _, high in runs)
    options: list[tuple[bool, float, float]] = []
    for y, harm in best_cuts(row.obstacles, 1, bottom, top, _SLICE_MM / 4):
        upper = max(high - max(low, y) for low, high in runs)
        lower = max(min(high, y) - low for low, high in runs)
        if harm < SOLID and LOWEST_MM <= upper <= tallest and (lower <= tallest or upper > tallest / 2):
            parted = sum(each.right - each.left for each in slices if each.low < y < each.high)
            options.append((lower > tallest, harm + _PARTING_COST * parted, y))
    if not options:
        return None
    _, harm, y = min(options)
    return main_first(each for part in _parted(row, 1, [y], cut=True) for each in rows_of(part)), harm


def tiled(row: DrawingRow, slices: list[Slice], tallest: float, width: float, height: float) -> list[Slice]:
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
            matched = (start, high) in bottoms or row.matched[0], (start, low) in tops or row.matched[1]
            result += slices_of(DrawingRow(obstacles, limits, matched))
    return result
