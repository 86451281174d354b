"""Gives levelled strands their places along the sheet, by a linear program.

Were every slope upright, nothing would cross. So whatever meets a level, or the line halfway between two,
keeps the order along it that it would have then, with a gap to its neighbours.
"""

import math
from collections import defaultdict
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ..core.records import Point
from .columns import CRAMPED_COST, Columns
from .program import LinearExpr, Program
from .stacking import LevelOrder
from .strands import Stop, Strand, Strip

RUN = 2.0  # Slopes are 1 in 2.
# In pitches: between unrelated tracks on one level, and the shortest level track beside a slope.
_GAP = 1.2
_MIN_LEVEL = 0.5
_LANDING = 0.3  # Between two slopes of one track that go the same way.
_NODE_TO_NODE = 1.125  # Any closer, and the branches of two turnouts would crowd each other.
# For each millimetre, against 1 for a millimetre of track.
_STRETCH_COST = 2000.0
_ORDER_COST = 0.3
# In pitches: two levels lie this much further apart where a bonded crossing stands between them.
_SCISSORS = 0.4
_FULL = 0.2  # And where a crossover holds a circuit of its own.
# In pitches: between two levels that no crowded crossover joins. Equipment on both needs the least.
_PLAIN, _LEAST_PLAIN_MM = 0.8, 32.0
_SWERVE = 0.175  # In pitches.
_LOOP_LEVEL, _LOOP_M = 0.8, 300.0  # The pitches of level track in a loop this long, lest it look like a tent.


class _Mark(NamedTuple):
    """Where something meets a level."""

    order: tuple[int, int]
    x: LinearExpr
    owners: frozenset[Stop | Strand]


def set_distances(
    strip: Strip, stacked: list[LevelOrder], pitch: float, alignment_cost: float
) -> list[Strand]:
    """Set each strand's line. Gives the slanting strands that would have to be longer than their slope."""
    program, height = Program(), _heights(strip, pitch)
    index = {stop: place for place, stop in enumerate(strip.stops)}
    rows: dict[int, list[_Mark]] = defaultdict(list)
    lines: dict[Strand, list[tuple[LinearExpr, float]]] = {}
    stretch: dict[Strand, LinearExpr] = {}
    landings: list[LinearExpr] = []
    turning = {strand for route in strip.tracks.values() if len(route) > 1 for strand in route}
    for stop in strip.stops:
        heights = [leg.y for leg in (*stop.arriving, *stop.leaving)] if stop.turn else [stop.y]
        for row in range(round(2 * min(heights)), round(2 * max(heights)) + 1):
            rows[row].append(_Mark((index[stop], 0), program[stop], frozenset([stop])))
    for strand in strip.strands:
        first = _ramp(program, strand, strand.left, index[strand.left], pitch, height, rows)
        last = _ramp(program, strand, strand.right, index[strand.right], pitch, height, rows)
        lines[strand] = first + last[::-1]
        level, whole = last[-1][0] - first[-1][0], program[strand.right] - program[strand.left]
        minimum = _NODE_TO_NODE if len(first) == len(last) == 1 else _MIN_LEVEL
        if strand.length_m >= _LOOP_M and (strand.y - strand.left.y) * (strand.y - strand.right.y) > 0:
            minimum = _LOOP_LEVEL
        if not strand.slants and _climbs_on(strand):
            landings.append(level)
            minimum = 0.0
        program.add_constraint(level, 0.0 if strand.slants else minimum * pitch)
        program.add_cost(whole, 1.0)
        if strand.slants:
            stretch[strand] = level
            program.add_cost(level, _STRETCH_COST)
        elif strand in turning:
            program.add_soft_minimum(whole, strand.room_mm, CRAMPED_COST)
    for marks in rows.values():
        for a, b in pairwise(sorted(marks, key=lambda mark: mark.order)):
            program.add_constraint(b.x - a.x, 0.0 if a.owners & b.owners else _GAP * pitch)
    for stop, following in pairwise(strip.stops):
        program.add_soft_minimum(program[following] - program[stop], 0.0, _ORDER_COST)
    slants_mm = {strand: RUN * abs(height(strand.right.y) - height(strand.left.y)) for strand in stretch}
    columns = Columns(program, strip, slants_mm)
    columns.keep_off_swerves(2 * RUN * _SWERVE * pitch)
    columns.keep_abreast(strip, alignment_cost)
    program.solve()
    # A landing is left out, or else is long enough to be read as one.
    while short := [level for level in landings if 0.01 < program.value(level) < _LANDING * pitch - 0.01]:
        for level in short:
            program.add_constraint(level, _LANDING * pitch)
        program.solve()
    for strand, line in lines.items():
        strand.line = [(program.value(x), y) for x, y in line]
        _round_turns(strand, pitch)
    stretched = [strand for strand, level in stretch.items() if program.value(level) > 0.01]
    if not stretched:
        columns.set_places()
    return stretched


def _climbs_on(strand: Strand) -> bool:
    """Whether its level is only a landing between two slopes that go the same way."""
    turns = strand.left.turn or strand.right.turn
    return not turns and (strand.y - strand.left.y) * (strand.y - strand.right.y) < 0


def _heights(strip: Strip, pitch: float) -> Callable[[float], float]:
    """From levels to millimetres. Two levels lie as far apart as what stands between them needs."""
    plain = min(pitch, max(_PLAIN * pitch, _LEAST_PLAIN_MM))
    apart: dict[int, float] = {}  # By the lower level.
    for strand in strip.strands:
        low, high = sorted((strand.left.y, strand.right.y))
        if strand.slants and high - low <= 1 and strand.room:
            needed = strand.room.whole_mm / math.hypot(RUN, 1) / (high - low)
            mm = next((step for step in (plain, pitch) if needed <= step), pitch * (1 + _FULL))
            for level in range(math.floor(low), math.ceil(high)):
                apart[level] = max(apart.get(level, 0.0), mm)
    for stop in strip.stops:
        if stop.y % 1:
            # A leg of a scissors holds as much as a whole crossover.
            legs = (*stop.arriving, *stop.leaving) if len(stop.arriving) == len(stop.leaving) == 2 else ()
            bonded = any(leg.room and leg.room.bonded for leg in legs)
            level = math.floor(stop.y)
            apart[level] = max(apart.get(level, 0.0), pitch * (1 + _SCISSORS * bonded))
    wider = sorted(apart.items())
    return lambda y: plain * y + sum((mm - plain) * min(max(y - level, 0.0), 1.0) for level, mm in wider)


def _ramp(
    program: Program,
    strand: Strand,
    stop: Stop,
    place: int,
    pitch: float,
    height: Callable[[float], float],
    rows: dict[int, list[_Mark]],
) -> list[tuple[LinearExpr, float]]:
    """The corners from a stop to the strand's level. Marks the rows that they meet."""
    sense, level = (1, strand.leaves_level) if stop is strand.left else (-1, strand.arrives_level)
    start = strand.y if stop.turn else stop.y
    foot, corners = program[stop], [(program[stop], height(start))]
    alone, joined = frozenset([strand]), frozenset([strand, stop])
    if stop.swerve and len(stop.leaving if sense > 0 else stop.arriving) == 1:
        run = sense * RUN * _SWERVE * pitch
        corners += (
            (foot + run, height(start) + stop.swerve * _SWERVE * pitch),
            (foot + 2 * run, height(start)),
        )
        foot += 2 * run
    if start == strand.y:
        rows[round(2 * start)].append(_Mark((place, 2 * sense), foot, joined))
        return corners
    if level:
        foot += program.variable(_MIN_LEVEL * pitch, cost=0.01) * sense
        corners.append((foot, height(start)))
        rows[round(2 * start)].append(_Mark((place, 2 * sense), foot, joined))
    low, high = sorted((2 * start, 2 * strand.y))
    for row in range(math.ceil(low), math.floor(high) + 1):
        if row != 2 * start:
            x = foot + sense * RUN * abs(height(row / 2) - height(start))
            rows[row].append(_Mark((place, (1 + level) * sense), x, alone))
    return [*corners, (foot + sense * RUN * abs(height(strand.y) - height(start)), height(strand.y))]


def _round_turns(strand: Strand, pitch: float) -> None:
    """Cut the corners where a track doubles back."""
    for stop, inwards in ((strand.left, 1), (strand.right, -1)):
        if stop.turn:
            line: list[Point] = strand.line[::inwards]
            (x, y), twin = line[0], next(leg for leg in (*stop.arriving, *stop.leaving) if leg is not strand)
            cut = pitch / 6
            line[:1] = (x, y + math.copysign(cut, twin.y - strand.y)), (x + inwards * RUN * cut, y)
            strand.line = line[::inwards]
