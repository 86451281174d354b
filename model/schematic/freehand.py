"""The fallback: two linear programs that always have an answer. Tracks stay apart, but angles vary."""

from itertools import pairwise

from ..core.records import Point
from .program import Program
from .stacking import LevelOrder
from .strands import Stop, Strand, Strip

_PITCH_MM = 30.0
# Slopes run this far for each millimetre that they rise, which shows a frog 16 mm from its toe.
_RUN = 2.5
_LEVEL_MM = 25.0  # The least level track between two slopes.
_END_TO_END_MM = 50.0  # Between a track's end and the start of another on its level.
# A crossover that others stretch to more than this many times its run would graze its neighbours.
_MAX_STRETCH = 1.5


def draw_freehand(strip: Strip, stacked: list[LevelOrder], pitch: float) -> None:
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
            break
        for strand in stretched:
            strand.crossover = False
    scale = pitch / _PITCH_MM
    for strand in strip.strands:
        strand.line = [(x * scale, y * scale) for x, y in _line(strand)]


def _set_distances(strip: Strip, stacked: list[LevelOrder]) -> None:
    along = Program()
    for stop, following in pairwise(strip.stops):
        along.separate(stop, following, 0.0)
    ended: dict[int, Stop] = {}  # The latest end in each half pitch of height.
    for stop in strip.stops:
        band = round(stop.y / (_PITCH_MM / 2))
        if not stop.leaving:
            ended[band] = stop
        for nearby_band in () if stop.arriving else ended.keys() & {band - 1, band, band + 1}:
            along.separate(ended[nearby_band], stop, _END_TO_END_MM)
    for strand in strip.strands:
        slopes = _slope_mm(strand, strand.left) + _slope_mm(strand, strand.right)
        least = max(strand.room_mm, slopes + (0.0 if strand.crossover else _LEVEL_MM))
        if any(twin is not strand and twin.right is strand.right for twin in strand.left.leaving):
            # The two sides of a loop: where they slope the same way, they must still be a pitch apart.
            least = max(least, _RUN * (abs(strand.right.y - strand.left.y) + _PITCH_MM) + _LEVEL_MM)
        along.separate(strand.left, strand.right, least, 20.0 if strand.crossover else 1.0)
    for stop, above, below in stacked:
        for strand, upwards in ((above, 1), (below, -1)):
            if strand is not None:
                # A passing strand must have climbed clear of the stop before it gets there.
                levels = [leg.y for leg in (*stop.arriving, *stop.leaving)] if stop.turn else [stop.y]
                clear = max(upwards * y for y in levels) + _gap_mm(strand)
                before, after = (clear - upwards * end.y for end in (strand.left, strand.right))
                along.separate(strand.left, stop, _RUN * max(before, 0.0))
                along.separate(stop, strand.right, _RUN * max(after, 0.0))
    along.solve()
    for stop in strip.stops:
        stop.x = along.value(along[stop])


def _gap_mm(*strands: Strand) -> float:
    """A crossover has no level of its own: it passes halfway between two."""
    return _PITCH_MM / 2 if any(strand.crossover for strand in strands) else _PITCH_MM


def _set_levels(strip: Strip, stacked: list[LevelOrder]) -> None:
    across = Program()
    for stop, above, below in stacked:
        for upper, lower in pairwise(strand for strand in (above, *stop.leaving, below) if strand):
            across.separate(lower, upper, _gap_mm(upper, lower), 0.01)
        if above:
            across.separate(stop, above, _gap_mm(above))
        if below:
            across.separate(below, stop, _gap_mm(below))
        for legs in (stop.arriving, stop.leaving):
            if len(legs) == 2:
                across.separate(stop, legs[0], _PITCH_MM / 2 * legs[0].crossover)
                across.separate(legs[1], stop, _PITCH_MM / 2 * legs[1].crossover)
    for strand in strip.strands:
        for stop, diverges in zip((strand.left, strand.right), strand.diverges, strict=True):
            alone = len(stop.arriving if stop is strand.right else stop.leaving) == 1
            across.add_absolute_cost(
                across[strand] - across[stop], 1.0 if diverges else 30.0 if alone else 8.0
            )
    across.solve()
    for item in (*strip.stops, *strip.strands):
        item.y = round(across.value(across[item]), 3)


def _slope_mm(strand: Strand, stop: Stop) -> float:
    return 0.0 if stop.turn else _RUN * abs(strand.y - stop.y)


def _line(strand: Strand) -> list[Point]:
    left, right = strand.left, strand.right
    level = [(left.x + _slope_mm(strand, left), strand.y), (right.x - _slope_mm(strand, right), strand.y)]
    first, last = ([] if stop.turn else [(stop.x, stop.y)] for stop in (left, right))
    return first + ([] if strand.crossover else level) + last
