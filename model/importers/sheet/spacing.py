"""Gives stacked strands their coordinates: first their levels, and then the room for their slopes."""

import math
from itertools import pairwise

from ...polyline import cross, direction
from ...records import Point
from .differences import Differences
from .stacking import Neighbours
from .strands import Stop, Strand, Strip

PITCH_MM = 30.0
# Slopes run this far for each millimetre that they rise, which shows a frog 16 mm from its toe.
_RUN = 2.5
_LEVEL_MM = 25.0  # The least level track between two slopes.
_END_TO_END_MM = 50.0  # Between a track's end and the start of another on its level.
# A crossover that others stretch to more than this many times its run would graze its neighbours.
_MAX_STRETCH = 1.5


def space_out(strip: Strip, stacked: list[Neighbours]) -> None:
    while True:
        _set_levels(strip, stacked)
        _set_distances(strip, stacked)
        stretched = [
            strand
            for strand in strip.strands
            if strand.crossover
            and strand.right.x - strand.left.x > _MAX_STRETCH * _RUN * abs(strand.right.y - strand.left.y)
        ]
        if not stretched:
            return
        for strand in stretched:
            strand.crossover = False


def _set_distances(strip: Strip, stacked: list[Neighbours]) -> None:
    along = Differences()
    for stop, following in pairwise(strip.stops):
        along.apart(stop, following, 0.0)
    ended: dict[int, Stop] = {}  # The latest end in each half pitch of height.
    for stop in strip.stops:
        band = round(stop.y / (PITCH_MM / 2))
        if not stop.leaving:
            ended[band] = stop
        for near in () if stop.arriving else ended.keys() & {band - 1, band, band + 1}:
            along.apart(ended[near], stop, _END_TO_END_MM)
    for strand in strip.strands:
        slopes = _slope_mm(strand, strand.left) + _slope_mm(strand, strand.right)
        least = max(strand.room_mm, slopes + (0.0 if strand.crossover else _LEVEL_MM))
        if any(twin is not strand and twin.right is strand.right for twin in strand.left.leaving):
            # The two sides of a loop: where they slope the same way, they must still be a pitch apart.
            least = max(least, _RUN * (abs(strand.right.y - strand.left.y) + PITCH_MM) + _LEVEL_MM)
        along.apart(strand.left, strand.right, least, 20.0 if strand.crossover else 1.0)
    for stop, above, below in stacked:
        for strand, upwards in ((above, 1), (below, -1)):
            if strand is not None:
                # A passing strand must have climbed clear of the stop before it gets there.
                levels = [leg.y for leg in (*stop.arriving, *stop.leaving)] if stop.turn else [stop.y]
                clear = max(upwards * y for y in levels) + _gap_mm(strand)
                before, after = (clear - upwards * end.y for end in (strand.left, strand.right))
                along.apart(strand.left, stop, _RUN * max(before, 0.0))
                along.apart(stop, strand.right, _RUN * max(after, 0.0))
    places = along.solve()
    start = min(places.values())
    for stop in strip.stops:
        stop.x = places[stop] - start


def _gap_mm(*strands: Strand) -> float:
    """A crossover has no level of its own: it passes halfway between two."""
    return PITCH_MM / 2 if any(strand.crossover for strand in strands) else PITCH_MM


def _set_levels(strip: Strip, stacked: list[Neighbours]) -> None:
    across = Differences()
    for stop, above, below in stacked:
        for upper, lower in pairwise(strand for strand in (above, *stop.leaving, below) if strand):
            across.apart(lower, upper, _gap_mm(upper, lower), 0.01)
        if above:
            across.apart(stop, above, _gap_mm(above))
        if below:
            across.apart(below, stop, _gap_mm(below))
        for legs in (stop.arriving, stop.leaving):
            if len(legs) == 2:
                across.apart(stop, legs[0], PITCH_MM / 2 * legs[0].crossover)
                across.apart(legs[1], stop, PITCH_MM / 2 * legs[1].crossover)
    for strand in strip.strands:
        for stop, diverges in zip((strand.left, strand.right), strand.diverges, strict=True):
            alone = len(stop.arriving if stop is strand.right else stop.leaving) == 1
            across.level(strand, stop, 1.0 if diverges else 30.0 if alone else 8.0)
    levels = across.solve()
    for item in (*strip.stops, *strip.strands):
        item.y = round(levels[item], 3)


def _slope_mm(strand: Strand, stop: Stop) -> float:
    return 0.0 if stop.turn else _RUN * abs(strand.y - stop.y)


def drawn(strands: list[Strand]) -> list[Point]:
    """A track's line, from its start to its end."""
    points: list[Point] = []
    for strand in strands:
        points += _line(strand)[:: 1 if strand.forward else -1]
    points = points[:1] + [b for a, b in pairwise(points) if math.dist(a, b) > 0.02]
    triples = zip(points, points[1:], points[2:], strict=False)
    bends = [b for a, b, c in triples if abs(cross(direction(a, b), direction(b, c))) > 1e-3]
    return [points[0], *bends, points[-1]]


def _line(strand: Strand) -> list[Point]:
    left, right = strand.left, strand.right
    level = [(left.x + _slope_mm(strand, left), strand.y), (right.x - _slope_mm(strand, right), strand.y)]
    first, last = ([] if stop.turn else [(stop.x, stop.y)] for stop in (left, right))
    return (
        first + ([] if strand.crossover else level) + last + (_line(strand.sequel) if strand.sequel else [])
    )
