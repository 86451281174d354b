"""Divides stacked strands into the pieces that get a level each, and says what draws the pieces together.

A long strand may change level wherever there is plain line, so that it steps aside for a yard only at the
yard. All costs count in bends of a siding.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from .program import LinearExpr, Program
from .running_lines import loop_turnouts, running_lines, turnout_legs
from .stacking import LevelOrder
from .strands import Stop, Strand, Strip

CLIMB_COST = 0.5  # For each level that a slope spans.
_HEIGHT_COST = 4.0  # For each level of the strip.
_HOME_COST = 3.0  # For a turnout: of two running lines, the one that carries a yard's ladders stays straight.
_PLAIN_M = 150.0  # Between two stops, this is room to change level.
_LONG_M = 600.0
# The metres over which one level costs 1: between running lines, between known neighbours, between any other
# strands, and between a running line and its own level.
_LINES_M, _NEIGHBOURS_M, _OTHERS_M, _HOME_M = 50.0, 200.0, 1000.0, 150.0
_FAR_M = 3000.0  # More plain line than this adds little to the sheet.


@dataclass(eq=False)
class Piece:
    strand: Strand
    extent_m: float = 0.0
    y: float = 0.0


class Pieces:
    """`of` has each strand's pieces from left to right, and `above` what lies next above what."""

    def __init__(self, strip: Strip, stacked: list[LevelOrder], alignment_cost: float) -> None:
        self._strip, self._stacked, self._alignment_cost = strip, stacked, alignment_cost
        self._lines = running_lines(strip)
        running = {strand for line in self._lines for strand in line}
        for strand in strip.strands:
            strand.running = strand in running
        self.swerves = {stop for line in self._lines for stop in loop_turnouts(line)}
        known = [(strip.tracks[p.track][0], strip.tracks[p.other][0]) for p in strip.parallel_places]
        self._neighbours = {*known, *(pair[::-1] for pair in known)}
        self.of = {strand: [Piece(strand)] for strand in strip.strands}
        self.above: dict[tuple[Stop | Piece, Stop | Piece], None] = {}
        self._pulls: dict[tuple[Piece, Piece], float] = defaultdict(float)
        self._joins: dict[Stop, list[tuple[Piece, Piece]]] = defaultdict(list)  # After a stop, from the top.
        self._widens = _widenings(strip)
        for (order, column), following in zip(_columns(stacked), [*strip.stops[1:], None], strict=True):
            stop, over, under = order
            over, under = ([self.of[strand][-1]] if strand else [] for strand in (over, under))
            self.above |= dict.fromkeys(pairwise([*over, stop, *under]))
            plain_m = following.chainage - stop.chainage if following else 0.0
            # The plain line goes to the side with fewer tracks.
            before_m = plain_m * self._widens.get(stop, True)
            self._run(column, before_m)
            if stop in self._widens:
                wide = following if self._widens[stop] else stop
                for strand in column:
                    long = strand.running or strand.length_m >= _LONG_M
                    # At its own stop, a strand can change level anyway.
                    if long and wide not in (strand.left, strand.right) and not strand.slant_levels:
                        self.of[strand].append(Piece(strand))
                        self._joins[stop].append((self.of[strand][-2], self.of[strand][-1]))
                self._run(column, plain_m - before_m)

    def _run(self, column: list[Strand], metres: float) -> None:
        """These strands run side by side for so far."""
        metres = min(metres, _FAR_M)
        pieces = [self.of[strand][-1] for strand in column]
        for piece in pieces:
            piece.extent_m += metres
        for upper, lower in pairwise(pieces):
            self.above[upper, lower] = None
            known = (upper.strand, lower.strand) in self._neighbours
            self._pulls[upper, lower] += metres * (
                self._alignment_cost / _NEIGHBOURS_M if known else 1 / _OTHERS_M
            )
        for pair in pairwise(piece for piece in pieces if piece.strand.running):
            self._pulls[pair] += metres / _LINES_M

    def bend_cost(self, strand: Strand) -> float:
        return 3.0 if strand.running else 1.0

    def climb_cost(self, strand: Strand) -> float:
        """For each level of a slope from a node. A running line gains nothing by tilting a turnout."""
        return self.jog_cost(strand) if strand.running else CLIMB_COST

    def jog_cost(self, strand: Strand) -> float:
        """For each level by which a strand steps aside, where no node makes it slope."""
        return 4.0 if strand.running else 2.5

    def add_costs(self, program: Program, y: dict[Stop | Piece, LinearExpr]) -> None:
        """For height, for empty levels and for leaving a level. Pieces that `y` lacks have no level."""
        for (upper, lower), cost in self._pulls.items():
            if upper in y and lower in y:
                program.add_cost(y[upper] - y[lower], cost)
        for line in self._lines:
            home = program.variable()
            for piece in (piece for strand in line for piece in self.of[strand] if piece in y):
                program.add_absolute_cost(y[piece] - home, piece.extent_m / _HOME_M)
            for stop in (strand.left for strand in line if turnout_legs(strand.left)):
                for item in (stop, *self._beside_a_ladder(stop)):
                    if item in y:
                        program.add_absolute_cost(y[item] - home, _HOME_COST)
        for joins in self._joins.values():
            for before, after in joins:
                program.add_absolute_cost(y[after] - y[before], self.jog_cost(before.strand))
        top, covered = program.variable(cost=_HEIGHT_COST), {lower for _, lower in self.above}
        for item, height in y.items():
            if item not in covered or isinstance(item, Stop):
                program.add_constraint(top - height)

    def _beside_a_ladder(self, stop: Stop) -> Iterator[Piece]:
        """The start of a turnout's through route, if its branch leads to further side tracks."""
        if legs := turnout_legs(stop):
            _, through, branch = legs
            far = branch.right if branch.left is stop else branch.left
            if turnout_legs(far) and not any(leg.running for leg in (*far.arriving, *far.leaving)):
                yield self.of[through][0 if through.left is stop else -1]

    def cut(self) -> list[LevelOrder]:
        """Give a strand a sequel wherever its pieces have come to lie on different levels."""
        strip, orders, column = self._strip, list[LevelOrder](), list[Strand]()
        current: dict[Strand, Strand] = {}

        def note(stop: Stop, index: int) -> None:
            below = column[index] if index < len(column) else None
            orders.append(LevelOrder(stop, column[index - 1] if index else None, below))
            column[index:index] = stop.leaving

        for strand, pieces in self.of.items():
            strand.y = pieces[0].y
        for (stop, over, _), following in zip(self._stacked, [*strip.stops[1:], None], strict=True):
            for strand in stop.arriving:
                column.remove(strand)
            note(stop, column.index(current.get(over, over)) + 1 if over else 0)
            joins = self._joins.get(stop, [])
            # Each makes way for the next.
            moves = [j for j in joins if j[1].y > j[0].y] + [j for j in joins[::-1] if j[1].y < j[0].y]
            if moves and following:
                margin_m = _PLAIN_M / 3
                chainage = following.chainage - margin_m if self._widens[stop] else stop.chainage + margin_m
                for before, after in moves:
                    strand = current.get(before.strand, before.strand)
                    current[before.strand] = sequel = _cut(strip, strand, chainage, after.y)
                    index = column.index(strand)
                    del column[index]
                    note(sequel.left, index)
        strip.stops = [order.stop for order in orders]
        return orders


def _widenings(strip: Strip) -> dict[Stop, bool]:
    """The stops after which plain line leads to a group of more tracks (True), or of fewer."""
    last: list[Stop] = []  # Of each group of stops.
    # A line that runs off the plan goes on, so no other track may take its level.
    off = {stop for stop in strip.stops if stop.runs_off and (stop.arriving + stop.leaving)[0].running}
    count = sum(len(stop.leaving) for stop in off)
    widths = [count]
    for stop, following in pairwise(strip.stops):
        count += 0 if stop in off else len(stop.leaving) - len(stop.arriving)
        widths[-1] = max(widths[-1], count)
        if following.chainage - stop.chainage >= _PLAIN_M:
            last.append(stop)
            widths.append(count)
    return {stop: b > a for stop, (a, b) in zip(last, pairwise(widths), strict=True) if a != b}


def _columns(stacked: list[LevelOrder]) -> Iterator[tuple[LevelOrder, list[Strand]]]:
    """Each stop, with the strands just to its right from top to bottom."""
    column: list[Strand] = []
    for order in stacked:
        column = [strand for strand in column if strand.right is not order.stop]
        index = column.index(order.above) + 1 if order.above else 0
        column[index:index] = order.stop.leaving
        yield order, column


def _cut(strip: Strip, strand: Strand, chainage: float, y: float) -> Strand:
    """End the strand at this chainage. Gives its sequel, which slopes from there to level `y`."""
    right, cut = strand.right, Stop(arriving=[strand], chainage=chainage, y=strand.y)
    share = (right.chainage - chainage) / (right.chainage - strand.left.chainage)
    sequel = Strand(cut, right, strand.length_m * share, strand.room_mm * share, [], strand.forward)
    sequel.diverges, sequel.sequel, sequel.y = (False, strand.diverges[1]), strand.sequel, y
    sequel.main, sequel.km_line = strand.main, strand.km_line
    sequel.leaves_level, sequel.arrives_level = False, strand.arrives_level
    strand.right, strand.sequel, strand.diverges = cut, sequel, (strand.diverges[0], False)
    strand.length_m, strand.room_mm = strand.length_m - sequel.length_m, strand.room_mm - sequel.room_mm
    cut.leaving, right.arriving[right.arriving.index(strand)] = [sequel], sequel
    strip.strands.append(sequel)
    return sequel
