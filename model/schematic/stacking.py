"""Finds the order of the strands from top to bottom, so that none cross where the railway's tracks do not.

A strand that passes a node lies above all of that node's strands, or below them all. With the order of the
legs at each fork, that settles nearly every pair (Randerath et al., "A satisfiability formulation of
problems on level graphs", 2001). The plan's neighbours settle the rest, and then the map.
"""

from collections.abc import Iterator
from itertools import accumulate, combinations, pairwise
from typing import NamedTuple

from ..core.polyline import Polyline
from ..core.union_find import UnionFind
from .strands import Stop, Strand, Strip


class LevelOrder(NamedTuple):
    """The strands that pass next above and next below a stop."""

    stop: Stop
    above: Strand | None
    below: Strand | None


class _Relations:
    """Which statements "a lies above b" stand or fall together."""

    def __init__(self, strip: Strip) -> None:
        self._index: dict[tuple[Strand, Strand], int] = {}
        # Statement 0 is true and 1 is false. Statement n ^ 1 is the opposite of statement n.
        ties = [
            (self._statement(*pair), 0)
            for stop in strip.stops
            for legs in (stop.arriving, stop.leaving)
            for pair in combinations(legs, 2)
            if not (stop.turn and legs[0].flyover)
        ]
        doubtful: list[tuple[int, int]] = []  # Tied last, so that it is the flyovers that cross.
        for stop, passing in _sweep(strip):
            legs = sorted((*stop.arriving, *stop.leaving), key=lambda leg: leg.flyover)
            for other in passing:
                self._statement(legs[0], other)
                for first, second in pairwise(legs):
                    tie = self._statement(first, other), self._statement(second, other)
                    (doubtful if second.flyover or other.flyover else ties).append(tie)
            for pair in combinations(stop.leaving, 2):
                self._statement(*pair)
        self._groups = UnionFind(len(self._index) + 2)
        for a, b in (*ties, *doubtful):
            self._tie(a, b)
        for pair in strip.parallel_places:
            (first, *turns), (second, *more) = strip.tracks[pair.track], strip.tracks[pair.other]
            if not turns and not more:
                self.settle(*(second, first)[:: 1 if pair.on_left == first.forward else -1])

    def _statement(self, upper: Strand, lower: Strand) -> int:
        if (upper, lower) not in self._index:
            first = len(self._index) + 2
            self._index[upper, lower], self._index[lower, upper] = first, first + 1
        return self._index[upper, lower]

    def _tie(self, a: int, b: int) -> None:
        if self._groups.find(a) != self._groups.find(b ^ 1):  # Otherwise there is a flyover.
            self._groups.union(a, b)
            self._groups.union(a ^ 1, b ^ 1)

    def above(self, upper: Strand, lower: Strand) -> int:
        """1 if so, -1 if not, and 0 where it is still open."""
        if (upper, lower) not in self._index:
            return 0
        return {0: 1, 1: -1}.get(self._groups.find(self._index[upper, lower]), 0)

    def settle(self, upper: Strand, lower: Strand) -> None:
        if (upper, lower) in self._index:
            self._tie(self._index[upper, lower], 0)


def _sweep(strip: Strip) -> Iterator[tuple[Stop, dict[Strand, None]]]:
    passing: dict[Strand, None] = {}
    for stop in strip.stops:
        for strand in stop.arriving:
            del passing[strand]
        yield stop, passing
        passing.update(dict.fromkeys(stop.leaving))


def stack(strip: Strip) -> list[LevelOrder]:
    """Each stop's neighbours, from left to right. A strand that has to cross others gets a sequel."""
    relations = _Relations(strip)
    column: list[Strand] = []
    orders: list[LevelOrder] = []

    def note(stop: Stop, index: int) -> None:
        orders.append(
            LevelOrder(stop, column[index - 1] if index else None, next(iter(column[index:]), None))
        )
        column[index:index] = stop.leaving

    for stop in strip.stops:
        if stop.turn and stop.arriving:
            stop.arriving.sort(key=column.index)
        elif stop.turn and stop.leaving[0].flyover and relations.above(*stop.leaving) < 0:
            stop.leaving.reverse()
        if len(stop.arriving) == 2 and column.index(stop.arriving[0]) + 1 != column.index(stop.arriving[1]):
            side = max((0, 1), key=lambda i: (stop.arriving[i].flyover, stop.arriving[i].diverges[1]))
            column.remove(stop.arriving[side])
            note(_fly_over(strip, stop, side), column.index(stop.arriving[1 - side]) + side)
        if stop.arriving:
            index = column.index(stop.arriving[0])
            del column[index : index + len(stop.arriving)]
        else:
            index = _entry(stop.leaving[0], column, relations)
        note(stop, index)
        if not stop.arriving:
            for place, other in enumerate(column):
                relations.settle(*(other, stop.leaving[0])[:: 1 if place < index else -1])
    strip.stops = [neighbours.stop for neighbours in orders]
    return orders


def _entry(strand: Strand, column: list[Strand], relations: _Relations) -> int:
    """Where in the column a strand that begins here agrees best with what is known."""

    def lies_above(other: Strand) -> float:
        if known := relations.above(other, strand):
            return known * len(column)
        if not (strand.course and other.course):
            return 0.0
        return 1.0 if Polyline(other.course).project(strand.course[0])[1] < 0 else -1.0

    scores = [0.0, *accumulate(map(lies_above, column))]
    return scores.index(max(scores))


def _fly_over(strip: Strip, stop: Stop, side: int) -> Stop:
    """Cut an arriving strand just short of its stop, so that the rest of it can lie on another level."""
    strand = stop.arriving[side]
    cut = Stop(arriving=[strand], chainage=stop.chainage)
    sequel = Strand(cut, stop, 0.0, strand.room_mm / 2, [], strand.forward, (True, strand.diverges[1]))
    strand.right, strand.sequel = cut, sequel
    strand.room_mm, strand.diverges = sequel.room_mm, (strand.diverges[0], True)
    strand.slant_levels = 0.0
    cut.leaving, stop.arriving[side] = [sequel], sequel
    strip.strands.append(sequel)
    return cut
