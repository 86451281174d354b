"""Gives levelled strands their places along the sheet, by a linear program.

Were every slope upright, nothing would cross. So whatever meets a level, or the line halfway between two,
keeps the order along it that it would have then, with a gap to its neighbours.
"""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from ..core.records import Point
from .program import LinearExpr, Program
from .stacking import LevelOrder
from .strands import Stop, Strand, Strip, alignment_offsets

RUN = 2.0  # Slopes are 1 in 2.
# In pitches: between unrelated tracks on one level, and the shortest level track beside a slope.
_GAP = 2.0
_MIN_LEVEL = 0.8
_NODE_TO_NODE = 1.2  # Any closer, and the branches of two turnouts would crowd each other.
# For each millimetre, against 1 for a millimetre of track.
_STRETCH_COST = 2000.0
_CRAMPED_COST = 100.0
_ORDER_COST = 0.3


class _Mark(NamedTuple):
    """Where something meets a level."""

    order: tuple[int, int]
    x: LinearExpr
    owners: frozenset[Stop | Strand]


def set_distances(
    strip: Strip, stacked: list[LevelOrder], pitch: float, alignment_cost: float
) -> list[Strand]:
    """Set each strand's line. Gives the slanting strands that would have to be longer than their slope."""
    program = Program()
    index = {stop: place for place, stop in enumerate(strip.stops)}
    rows: dict[int, list[_Mark]] = defaultdict(list)
    lines: dict[Strand, list[tuple[LinearExpr, float]]] = {}
    stretch: dict[Strand, LinearExpr] = {}
    for stop in strip.stops:
        heights = [leg.y for leg in (*stop.arriving, *stop.leaving)] if stop.turn else [stop.y]
        for row in range(round(2 * min(heights)), round(2 * max(heights)) + 1):
            rows[row].append(_Mark((index[stop], 0), program[stop], frozenset([stop])))
    for strand in strip.strands:
        first = _ramp(program, strand, strand.left, index[strand.left], pitch, rows)
        last = _ramp(program, strand, strand.right, index[strand.right], pitch, rows)
        lines[strand] = first + last[::-1]
        level, whole = last[-1][0] - first[-1][0], program[strand.right] - program[strand.left]
        minimum = _NODE_TO_NODE if len(first) == len(last) == 1 else _MIN_LEVEL
        program.add_constraint(level, 0.0 if strand.slants else minimum * pitch)
        program.add_cost(whole, 1.0)
        if strand.slants:
            stretch[strand] = level
            program.add_cost(level, _STRETCH_COST)
        else:
            program.add_soft_minimum(whole, strand.room_mm, _CRAMPED_COST)
    for marks in rows.values():
        for a, b in pairwise(sorted(marks, key=lambda mark: mark.order)):
            program.add_constraint(b.x - a.x, 0.0 if a.owners & b.owners else _GAP * pitch)
    for stop, following in pairwise(strip.stops):
        program.add_soft_minimum(program[following] - program[stop], 0.0, _ORDER_COST)
    for offset in alignment_offsets(program, strip.parallel_places, strip.tracks):
        program.add_absolute_cost(offset, alignment_cost)
    for stop, *passing in () if strip.parallel_places else stacked:
        # With no map, a node stands as far along its neighbours as the real lengths say.
        for strand in (strand for strand in passing if isinstance(strand, Strand)):
            start, end = strand.left, strand.right
            share = (stop.chainage - start.chainage) / max(end.chainage - start.chainage, 1.0)
            place = program[start] * (1 - share) + program[end] * share
            program.add_absolute_cost(program[stop] - place, alignment_cost)
    program.solve()
    for strand, line in lines.items():
        strand.line = [(program.value(x), y * pitch) for x, y in line]
        _round_turns(strand, pitch)
    return [strand for strand, level in stretch.items() if program.value(level) > 0.01]


def _ramp(
    program: Program, strand: Strand, stop: Stop, place: int, pitch: float, rows: dict[int, list[_Mark]]
) -> list[tuple[LinearExpr, float]]:
    """The corners from a stop to the strand's level. Marks the rows that they meet."""
    sense, level = (1, strand.leaves_level) if stop is strand.left else (-1, strand.arrives_level)
    start = strand.y if stop.turn else stop.y
    foot, corners = program[stop], [(program[stop], start)]
    alone, joined = frozenset([strand]), frozenset([strand, stop])
    if start == strand.y:
        rows[round(2 * start)].append(_Mark((place, 2 * sense), foot, joined))
        return corners
    if level:
        foot += program.variable(_MIN_LEVEL * pitch, cost=0.01) * sense
        corners.append((foot, start))
        rows[round(2 * start)].append(_Mark((place, 2 * sense), foot, joined))
    low, high = sorted((2 * start, 2 * strand.y))
    for row in range(math.ceil(low), math.floor(high) + 1):
        if row != 2 * start:
            x = foot + sense * RUN * pitch * abs(row / 2 - start)
            rows[row].append(_Mark((place, (1 + level) * sense), x, alone))
    return [*corners, (foot + sense * RUN * pitch * abs(strand.y - start), strand.y)]


def _round_turns(strand: Strand, pitch: float) -> None:
    """Cut the corners where a track doubles back."""
    for stop, inwards in ((strand.left, 1), (strand.right, -1)):
        if stop.turn:
            line: list[Point] = strand.line[::inwards]
            (x, y), twin = line[0], next(leg for leg in (*stop.arriving, *stop.leaving) if leg is not strand)
            cut = pitch / 6
            line[:1] = (x, y + math.copysign(cut, twin.y - strand.y)), (x + inwards * RUN * cut, y)
            strand.line = line[::inwards]
