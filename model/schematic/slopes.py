"""Chooses which legs of each node slope.

A leg leaves its node level or on the one slope. A turnout's toe and through route are in line, and its branch
parts from them to the side of its hand: either the through route is level, or it is part of a ladder and the
branch is level. Where a running line takes the branch at a loop, the toe slopes for only a short swerve.
Every choice can be drawn. A good one is found by rounding, in a few steps, a linear program in which the
choices and the levels are fractions.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from .pieces import CLIMB_COST, Piece, Pieces
from .program import LinearExpr, Program
from .running_lines import turnout_legs
from .strands import Stop, Strand, Strip

_TILT_COST = 0.2
_USUAL_CLIMB = 3.0  # Levels. A longer slope costs as much as a jog, which also keeps the fractions honest.


@dataclass
class Slopes:
    # Whether a leg rises (1), falls (-1) or is level to the right. Round a turn or at a cut there is none.
    legs: dict[tuple[Strand, Stop], int] = field(default_factory=dict)
    halves: set[Stop] = field(default_factory=set[Stop])  # These lie halfway between two levels.

    def slant(self, strand: Strand) -> int:
        """The sense of a strand that is one sloping line from node to node, and otherwise 0."""
        first, last = (self.legs.get((strand, stop), 0) for stop in (strand.left, strand.right))
        return first if first == last and strand.slant_levels else 0

    def is_tilted(self, stop: Stop) -> bool:
        """Whether it is a turnout whose through route slopes."""
        legs = turnout_legs(stop)
        return bool(legs and self.legs[legs[0], stop])

    def bend_cost(self, strip: Strip, pieces: Pieces) -> float:
        sloping = (strand for (strand, _), sense in self.legs.items() if sense and not self.slant(strand))
        return sum(map(pieces.bend_cost, sloping)) + _TILT_COST * sum(map(self.is_tilted, strip.stops))

    def tipped(self, stops: tuple[Stop, ...]) -> "Slopes":
        """With these turnouts' branches level instead of their through routes, or the reverse."""
        legs = self.legs.copy()
        for stop in stops:
            if found := turnout_legs(stop):
                toe, through, branch = found
                legs[toe, stop] = legs[through, stop] = -self.legs[branch, stop]
                legs[branch, stop] = -self.legs[through, stop]
        return Slopes(legs, self.halves)


def may_tip(stop: Stop) -> bool:
    """Whether it is a turnout that may be drawn either way."""
    legs = turnout_legs(stop)
    return bool(legs and not stop.swerve and not (legs[0].main and legs[1].main))


class _Slope(NamedTuple):
    """Whether a line rises or falls to the right. Each is 0 or 1."""

    rises: LinearExpr
    falls: LinearExpr


_NO, _YES = LinearExpr(0.0), LinearExpr(1.0)
_LEVEL = _Slope(_NO, _NO)


def choose_slopes(strip: Strip, pieces: Pieces) -> Slopes:
    program = Program()
    slopes: dict[tuple[Strand, Stop], _Slope] = {}
    half = {stop: _orient(program, stop, slopes, stop in pieces.swerves) for stop in strip.stops}
    y: dict[Stop | Piece, LinearExpr] = {stop: program.variable() for stop in strip.stops}
    eased: dict[Stop | Piece, LinearExpr] = {stop: half[stop] * 0.5 for stop in strip.stops}
    for strand, parts in pieces.of.items():
        ends = slopes.get((strand, strand.left), _LEVEL), slopes.get((strand, strand.right), _LEVEL)
        slants = [_slant(program, strand, pair, pieces) for pair in zip(*ends, strict=True)]
        for piece in parts:
            y[piece], eased[piece] = program.variable(), slants[0] + slants[1]
        climbs = [_NO, _NO]
        for stop, piece, slope, sense in (
            (strand.left, parts[0], ends[0], 1),
            (strand.right, parts[-1], ends[1], -1),
        ):
            climb = (y[piece] - y[stop]) * sense
            program.add_cost(slope.rises + slope.falls, pieces.bend_cost(strand))
            for way, chosen in enumerate(slope):
                if chosen is not _NO:
                    part = program.variable(cost=pieces.climb_cost(strand))
                    program.add_constraint(part - chosen + slants[way] + eased[stop])
                    program.add_constraint(chosen * _USUAL_CLIMB - part)
                    climbs[way] += part
                    climb -= part * (1 - 2 * way)
            program.add_absolute_cost(climb, CLIMB_COST if stop.turn else pieces.jog_cost(strand))
        for slant, climb in zip(slants, climbs, strict=True):
            if slant is not _NO:
                program.add_constraint(climb - slant * min(strand.slant_levels, 2 * _USUAL_CLIMB))
                program.add_constraint(climb - slant + eased[strand.left] + eased[strand.right])
    for upper, lower in pieces.above:
        program.add_constraint(y[upper] - y[lower] + eased[upper] + eased[lower], 1.0)
        if eased[upper].factors or eased[lower].factors:
            program.add_constraint(y[upper] - y[lower])
    pieces.add_costs(program, y)
    program.solve_by_rounding()
    return Slopes(
        {leg: round(program.value(slope.rises - slope.falls)) for leg, slope in slopes.items()},
        {stop for stop in strip.stops if program.value(half[stop]) > 0.5},
    )


def _orient(
    program: Program, stop: Stop, slopes: dict[tuple[Strand, Stop], _Slope], swerves: bool
) -> LinearExpr:
    """Note the slope of each leg. Gives 1 for a node between two levels, like the middle of a scissors."""
    arriving, leaving = stop.arriving, stop.leaving
    if stop.turn:
        return _NO
    if len(arriving) == len(leaving) == 2:
        rising, falling, both = program.choice(0.0, 0.0, 0.5)
        rising, falling = rising + both, falling + both
        slopes[arriving[1], stop] = slopes[leaving[0], stop] = _Slope(rising, _NO)
        slopes[arriving[0], stop] = slopes[leaving[1], stop] = _Slope(_NO, falling)
        return both
    if legs := turnout_legs(stop):
        toe, through, branch = legs
        fork = max(arriving, leaving, key=len)
        rises = (branch is fork[0]) == (fork is leaving)
        if swerves:
            slopes[toe, stop] = slopes[branch, stop] = _LEVEL
            slopes[through, stop] = _Slope(_NO, _YES) if rises else _Slope(_YES, _NO)
            stop.swerve = 1 if branch is fork[0] else -1
            return _NO
        stop.swerve = 0
        tilted = program.choice(0.0, _TILT_COST)[1] if may_tip(stop) else _NO
        slopes[branch, stop] = _Slope(_YES - tilted, _NO) if rises else _Slope(_NO, _YES - tilted)
        slopes[toe, stop] = slopes[through, stop] = _Slope(_NO, tilted) if rises else _Slope(tilted, _NO)
        return _NO
    slope, half = _LEVEL, _NO
    if arriving and leaving:
        if arriving[0].sequel:
            return _NO
        if arriving[0].slant_levels or leaving[0].slant_levels:
            slope = _Slope(*program.choice(0.0, 0.1, 0.1)[1:])
            if all(0 < leg.slant_levels % 1 <= 0.5 for leg in (*arriving, *leaving)):
                half = slope.rises + slope.falls  # A crossover in two tracks still spans one level.
    slopes.update({(leg, stop): slope for leg in (*arriving, *leaving)})
    return half


def _slant(program: Program, strand: Strand, ends: tuple[LinearExpr, ...], pieces: Pieces) -> LinearExpr:
    """1 where both ends slope this way and the strand is one line, which saves its two bends."""
    if not strand.slant_levels or any(end is _NO for end in ends):
        return _NO
    chosen = program.variable(cost=-2 * pieces.bend_cost(strand))
    for end in ends:
        program.add_constraint(end - chosen)
    return chosen
