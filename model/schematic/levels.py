"""Gives each strand its level, once the slopes are chosen.

Heights are counted in levels. Every constraint and cost is on the difference of two heights, so the linear
program has an answer in whole levels (Gansner et al., "A technique for drawing directed graphs", 1993).
"""

import math
from collections import defaultdict
from graphlib import TopologicalSorter

from .pieces import CLIMB_COST, Piece, Pieces
from .program import LinearExpr, Program
from .slopes import Slopes, choose_slopes, may_tip
from .stacking import LevelOrder
from .strands import Stop, Strand, Strip

_Item = Stop | Piece
_HUMP_COST = 3.0
_TRIAL_STRANDS = 2000  # Trials times strands, so that a large junction takes no longer than a station.


def set_levels(strip: Strip, stacked: list[LevelOrder], alignment_cost: float) -> list[LevelOrder]:
    """Gives the stops' neighbours again, with new stops where strands change level on their way."""
    pieces = Pieces(strip, stacked, alignment_cost)
    slopes = _without_humps(strip, pieces, choose_slopes(strip, pieces))
    for strand in strip.strands:
        strand.slants = bool(slopes.slant(strand))
        strand.leaves_level = slopes.legs.get((strand, strand.left)) == 0
        strand.arrives_level = slopes.legs.get((strand, strand.right)) == 0
    return pieces.cut()


def _without_humps(strip: Strip, pieces: Pieces, slopes: Slopes) -> Slopes:
    """Rounding leaves some turnouts tilted the wrong way. Tip those that it pays to, and set the heights."""
    cost, tried = _set_heights(strip, pieces, slopes), set[tuple[Stop, ...]]()
    moves = _moves(pieces, slopes)
    for _ in range(_TRIAL_STRANDS // len(strip.strands)):
        if not (stops := next((move for move in moves if move not in tried), None)):
            break
        tried.add(stops)
        other = slopes.tipped(stops)
        if (lower := _set_heights(strip, pieces, other)) < cost - 1e-6:
            cost, slopes, moves = lower, other, _moves(pieces, other)
    if tried:
        _set_heights(strip, pieces, slopes)
    return slopes


def _moves(pieces: Pieces, slopes: Slopes) -> list[tuple[Stop, ...]]:
    """The turnouts of each strand that goes up and down again, and singly of each that steps aside."""
    humps: list[tuple[Stop, ...]] = []
    steps: list[tuple[Stop, ...]] = []
    for strand, parts in pieces.of.items():
        ends = (strand.left, parts[0]), (strand.right, parts[-1])
        if tilted := _hump(strand, parts, slopes):
            humps.append(tilted)
        elif any(slopes.legs.get((strand, stop)) == 0 and stop.y != piece.y for stop, piece in ends):
            steps += ((stop,) for stop, _ in ends if may_tip(stop))
    return humps + steps


def _hump(strand: Strand, parts: list[Piece], slopes: Slopes) -> tuple[Stop, ...]:
    """The tilted turnouts that send a strand past the levels of both its ends."""
    if (parts[0].y - strand.left.y) * (parts[-1].y - strand.right.y) <= 0:
        return ()
    tilted = (stop for stop in (strand.left, strand.right) if slopes.is_tilted(stop))
    return tuple(stop for stop in tilted if slopes.legs[strand, stop] and not slopes.slant(strand))


def _set_heights(strip: Strip, pieces: Pieces, slopes: Slopes) -> float:
    """Gives what the drawing costs with these slopes."""
    program = Program()
    y: dict[_Item, LinearExpr] = {s: program.variable() + 0.5 * (s in slopes.halves) for s in strip.stops}
    below: dict[_Item, list[_Item]] = defaultdict(list)
    for upper, lower in pieces.above:
        below[upper].append(lower)

    def keep_above(upper: _Item, lower: _Item, least: float = 0.5) -> None:
        offset = y[upper].constant - y[lower].constant
        program.add_constraint(y[upper] - y[lower], math.ceil(least - offset) + offset)

    slanting: list[Piece] = []
    for strand, parts in pieces.of.items():
        if sense := slopes.slant(strand):
            low, high = (strand.left, strand.right)[::sense]
            keep_above(high, low, max(strand.slant_levels, 0.5))
            program.add_cost(y[high] - y[low], pieces.climb_cost(strand))
            below[high].append(parts[0])
            below[parts[0]].append(low)
            slanting.append(parts[0])
            continue
        y |= {piece: program.variable() for piece in parts}
        for stop, piece, way in ((strand.left, parts[0], 1), (strand.right, parts[-1], -1)):
            if sense := slopes.legs.get((strand, stop), 0) * way:
                upper, lower = (piece, stop)[::sense]
                keep_above(upper, lower)
                program.add_cost(y[upper] - y[lower], pieces.climb_cost(strand))
            else:
                program.add_absolute_cost(
                    y[piece] - y[stop], CLIMB_COST if stop.turn else pieces.jog_cost(strand)
                )
    # A slanting strand has no level of its own: what lies above it lies above what lies below it.
    inner = set(slanting)
    upwards = list(
        TopologicalSorter({p: [i for i in below[p] if i in inner] for p in slanting}).static_order()
    )
    floors: dict[_Item, dict[_Item, None]] = {}
    for item in (*upwards, *y):
        floors[item] = {
            i: None for lower in below[item] for i in (floors[lower] if lower in inner else [lower])
        }
    for item in y:
        for lower in floors[item]:
            keep_above(item, lower)
    pieces.add_costs(program, y)
    program.solve()
    for item, height in y.items():
        item.y = round(2 * program.value(height)) / 2
    # Its height only says what it passes above and below.
    for piece in upwards:
        piece.y = max(lower.y for lower in below[piece]) + 0.4 / len(upwards)
    humps = sum(len(_hump(strand, parts, slopes)) for strand, parts in pieces.of.items())
    return program.least_cost + slopes.bend_cost(strip, pieces) + _HUMP_COST * humps
