"""Chooses each strand's level, and which legs of each node slope, by a mixed-integer program.

Heights are counted in levels. A leg leaves its node level or on the one slope. A turnout's toe and through
route are in line, and its branch parts from them to the side of its hand: either the through route is
level, or it is part of a ladder and the branch is level. Bends cost most in mains and long tracks.
"""

from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from .program import LinearExpr, Program
from .stacking import LevelOrder
from .strands import Stop, Strand, Strip

_MAX_CLIMB = 16.0  # Levels, in one slope.
# A slanting strand has no level of its own: its height only says what it passes above and below.
_SLIVER = 0.05
_JOG_COST = 6.0  # As bends, for each level by which a leg steps aside after it has left level.
_HEIGHT_COST = 0.05
_CLIMB_COST = 0.2
_COMPANION_M = 300.0


class _Slope(NamedTuple):
    """Whether a line rises or falls to the right. Each is 0 or 1."""

    rises: LinearExpr
    falls: LinearExpr


_NO, _YES = LinearExpr(0.0), LinearExpr(1.0)
_LEVEL = _Slope(_NO, _NO)


def set_levels(
    strip: Strip, stacked: list[LevelOrder], seconds: float, ladders: bool, alignment_cost: float
) -> None:
    """Without `ladders`, every turnout's through route is level."""
    program = Program()
    slopes: dict[tuple[Strand, Stop], _Slope] = {}
    half = {stop: _orient(program, stop, slopes, ladders) for stop in strip.stops}
    y: dict[Stop | Strand, LinearExpr] = {
        s: program.variable(integer=True) + half[s] * 0.5 for s in strip.stops
    }
    slants: dict[Strand, LinearExpr] = {}
    for strand in strip.strands:
        ends = slopes.get((strand, strand.left), _LEVEL), slopes.get((strand, strand.right), _LEVEL)
        slants[strand] = slant = _slant(
            program,
            strand,
            ends,
            y[strand.right] - y[strand.left],
            (half[strand.left] + half[strand.right]) * 0.5,
        )
        y[strand] = program.variable(integer=True)
        if slant.factors:
            y[strand] += (part := program.variable())
            program.add_constraint(slant - part)
        for stop, slope, sense in ((strand.left, ends[0], 1), (strand.right, ends[1], -1)):
            climb = (y[strand] - y[stop]) * sense
            if (strand, stop) in slopes:
                _leave(program, strand, slope, climb, slant + half[stop] * 0.5)
            else:  # Round a turn, or over a flyover.
                program.add_absolute_cost(climb, _CLIMB_COST)

    def above(upper: Stop | Strand, lower: Stop | Strand) -> None:
        eased = sum((slants[i] if isinstance(i, Strand) else half[i] * 0.5 for i in (upper, lower)), _NO)
        program.add_constraint(y[upper] - y[lower] + eased, 1.0)
        program.add_constraint(y[upper] - y[lower], _SLIVER)
        program.add_cost(y[upper] - y[lower], _HEIGHT_COST)

    for stop, over, under in stacked:
        for column in ((over, *stop.leaving, under), (over, stop, under)):
            for upper, lower in pairwise(item for item in column if item):
                above(upper, lower)
    for (first, second), cost in _companions(strip, stacked).items():
        for apart in (y[first] - y[second], y[second] - y[first]):
            program.add_soft_minimum(apart * -1, -1.0, cost * alignment_cost)
    program.solve_in_stages(seconds)
    for item, height in y.items():
        item.y = round(program.value(height), 3)
    for strand in strip.strands:
        strand.slants = program.value(slants[strand]) > 0.5
        left, right = (slopes.get((strand, stop), _Slope(_YES, _NO)) for stop in (strand.left, strand.right))
        strand.leaves_level = program.value(left.rises + left.falls) < 0.5
        strand.arrives_level = program.value(right.rises + right.falls) < 0.5


def _companions(strip: Strip, stacked: list[LevelOrder]) -> dict[tuple[Strand, Strand], float]:
    """Long strands that run side by side, with the cost of each empty level between them.

    The checks take only tracks that are drawn close together for neighbours.
    """
    pairs = [(strip.tracks[pair.track][0], strip.tracks[pair.other][0]) for pair in strip.parallel_places]
    for stop, over, under in () if pairs else stacked:
        pairs += pairwise(strand for strand in (over, *stop.leaving, under) if strand)
    costs: dict[tuple[Strand, Strand], float] = defaultdict(float)
    for first, second in pairs:
        if (shared_m := min(first.length_m, second.length_m)) > _COMPANION_M:
            costs[first, second] += shared_m / _COMPANION_M
    return costs


def _orient(
    program: Program, stop: Stop, slopes: dict[tuple[Strand, Stop], _Slope], ladders: bool
) -> LinearExpr:
    """Note the slope of each leg. Gives 1 for the middle of a scissors, which lies between two levels."""
    arriving, leaving = stop.arriving, stop.leaving
    if stop.turn:
        return _NO
    if len(arriving) == len(leaving) == 2:
        rising, falling, both = program.binary(), program.binary(), program.binary(0.5)
        program.add_constraint(rising + falling - both, 1.0, 1.0)
        slopes[arriving[1], stop] = slopes[leaving[0], stop] = _Slope(rising, _NO)
        slopes[arriving[0], stop] = slopes[leaving[1], stop] = _Slope(_NO, falling)
        return both
    if len(arriving) + len(leaving) == 3:
        (toe,), fork = sorted((arriving, leaving), key=len)
        side = int(fork[1].diverges[fork is arriving])
        branch, through = fork[side], fork[1 - side]
        tilted = program.rounded_binary(0.5) if ladders and not (toe.main and through.main) else _NO
        rises = (side == 0) == (fork is leaving)
        slopes[branch, stop] = _Slope(_YES - tilted, _NO) if rises else _Slope(_NO, _YES - tilted)
        slopes[toe, stop] = slopes[through, stop] = _Slope(_NO, tilted) if rises else _Slope(tilted, _NO)
        return _NO
    slope = _LEVEL
    if arriving and leaving and not arriving[0].sequel:
        slope = _Slope(program.binary(0.1), program.binary(0.1))
        program.add_constraint(slope.rises + slope.falls, 0.0, 1.0)
    slopes.update({(leg, stop): slope for leg in (*arriving, *leaving) if leg in leaving or not leg.sequel})
    return _NO


def _bend_cost(strand: Strand) -> float:
    return 10.0 if strand.main else 1.0 + min(strand.length_m / 400, 4.0)


def _slant(
    program: Program, strand: Strand, ends: tuple[_Slope, _Slope], climb: LinearExpr, halves: LinearExpr
) -> LinearExpr:
    """1 where the strand is one sloping line from node to node, which saves its two bends."""
    slant = _NO
    for sense, (first, last) in zip((1, -1), zip(*ends, strict=True), strict=True):
        if strand.slant_levels and first is not _NO and last is not _NO:
            chosen = program.binary(-2 * _bend_cost(strand))
            program.add_constraint(first - chosen)
            program.add_constraint(last - chosen)
            rise = climb * sense + (_YES - chosen) * (2 * _MAX_CLIMB + strand.slant_levels)
            program.add_constraint(rise, strand.slant_levels)
            program.add_constraint(rise + halves, 1.0)
            slant += chosen
    return slant


def _leave(program: Program, strand: Strand, slope: _Slope, climb: LinearExpr, eased: LinearExpr) -> None:
    """Tie the climb between a node and a strand's level to the way in which the leg leaves the node."""
    sloping, cost = slope.rises + slope.falls, _bend_cost(strand)
    program.add_cost(sloping, cost)
    for sense, chosen in zip((1, -1), slope, strict=True):
        if chosen is not _NO:
            part = program.variable(cost=_CLIMB_COST)
            program.add_constraint(part - chosen + eased)
            program.add_constraint(part - chosen * _SLIVER)
            program.add_constraint(chosen * _MAX_CLIMB - part)
            climb -= part * sense
    up, down = (program.variable(cost=_JOG_COST * cost) for _ in range(2))
    program.add_constraint((_YES - sloping) * _MAX_CLIMB - up - down)
    program.add_constraint(climb - up + down, 0.0, 0.0)
