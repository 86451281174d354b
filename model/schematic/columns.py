"""Stands equal kilometrage of one line in one column.

Each kilometrage at which something stands on any track of a line is a column, and the columns are in order.
Every place on a track is drawn to its column as far as its own room and the slopes allow.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from ..topology.positions import Line
from .program import LinearExpr, Program
from .room import Room
from .strands import Strand, Strip

# For each millimetre, against 1 for a millimetre of track.
CRAMPED_COST = 300.0
_OFF_COLUMN_COST = 60.0
# Columns are this far apart for each metre between them, up to the most.
_LEAST_MM_PER_M, _MOST_LEAST_MM = 0.01, 3.0
_OFF_BEND_MM = 9.0  # From a boundary to just beyond its equipment.
# Spare room goes first where the scale is smallest: steps in mm/m, with what a millimetre of each gains.
_SPARE = ((0.1, 0.12), (0.3, 0.06), (1.0, 0.03))


class _Passage(NamedTuple):
    """A track that runs one way along the sheet. `places` are those of its room."""

    strand: Strand
    room: Room
    places: list[LinearExpr]

    @property
    def scale(self) -> tuple[Line, bool]:
        return self.room.scale(self.strand.forward)

    def metres(self, at_m: float) -> float:
        return self.room.metres(self.strand.forward, at_m)

    def x(self, share: float) -> LinearExpr:
        at_m, places_m = share * self.room.places_m[-1], self.room.places_m
        index = min(bisect_right(places_m, at_m), len(places_m) - 1)
        part = (at_m - places_m[index - 1]) / (places_m[index] - places_m[index - 1])
        return self.places[index - 1] * (1 - part) + self.places[index] * part


class Columns:
    """Adds the room and the columns of a strip's tracks to the program that places its stops."""

    def __init__(self, program: Program, strip: Strip, slants_mm: dict[Strand, float]) -> None:
        """`slants_mm` has the width of each strand that is one slope, and so cannot be made longer."""
        self._program = program
        self._runs = {
            key: self._run(strand, strand.room, slants_mm.get(strand))
            for key, (strand, *turns) in strip.tracks.items()
            if strand.room and not turns
        }
        standing: dict[tuple[Line, bool], dict[int, list[LinearExpr]]] = defaultdict(
            lambda: defaultdict(list)
        )
        for run in self._runs.values():
            for at_m, x in zip(run.room.places_m, run.places, strict=True):
                if x not in (column := standing[run.scale][round(run.metres(at_m))]):
                    column.append(x)
        self._metres = {scale: sorted(columns) for scale, columns in standing.items()}
        self._columns = {scale: self._in_order(columns) for scale, columns in standing.items()}

    def _run(self, strand: Strand, room: Room, most_mm: float | None) -> _Passage:
        program, last = self._program, strand
        while last.sequel:
            last = last.sequel
        start, end = (program[strand.left], program[last.right])[:: 1 if strand.forward else -1]
        places = [start, *(program.variable() for _ in room.places_m[2:]), end]
        squeezed = 1.0 if most_mm is None else min(most_mm / room.whole_mm, 1.0)
        for first, second, gap_mm in room.gaps:
            gap = (places[second] - places[first]) * (1 if strand.forward else -1)
            program.add_soft_minimum(gap, gap_mm * squeezed, CRAMPED_COST)
        return _Passage(strand, room, places)

    def _in_order(self, standing: dict[int, list[LinearExpr]]) -> list[LinearExpr]:
        program, columns = self._program, {metres: self._program.variable() for metres in sorted(standing)}
        for metres, column in columns.items():
            for x in standing[metres]:
                program.add_absolute_cost(x - column, _OFF_COLUMN_COST)
        for (a, left), (b, right) in pairwise(columns.items()):
            gap = right - left
            for mm_per_m, gain in _SPARE:
                gap -= program.variable(high=mm_per_m * (b - a), cost=-gain)
            program.add_constraint(gap, min(_LEAST_MM_PER_M * (b - a), _MOST_LEAST_MM))
        # Or the spare room alone would make it pay to draw a line out.
        ordered = list(columns.values())
        program.add_cost(ordered[-1] - ordered[0], sum(gain for _, gain in _SPARE))
        return ordered

    def keep_off_swerves(self, swerve_mm: float) -> None:
        """A track that swerves into a toe has no room for equipment on those bends."""
        for strand, _, places in self._runs.values():
            last, xs = strand, places[:: 1 if strand.forward else -1]
            while last.sequel:
                last = last.sequel
            left, right = strand.left, last.right
            for stop, legs, gap in (
                (left, left.leaving, xs[1] - xs[0]),
                (right, right.arriving, xs[-1] - xs[-2]),
            ):
                if stop.swerve and len(legs) == 1 and len(xs) > 2:
                    self._program.add_soft_minimum(gap, swerve_mm + _OFF_BEND_MM, CRAMPED_COST)

    def keep_abreast(self, strip: Strip, cost: float) -> None:
        """Tracks of different lines have no column in common, so what lies side by side ties them."""
        for pair in strip.parallel_places:
            a, b = self._runs.get(pair.track), self._runs.get(pair.other)
            if a and b and a.scale != b.scale and (a.strand.forward == b.strand.forward) == pair.same_way:
                self._program.add_absolute_cost(a.x(pair.share) - b.x(pair.other_share), cost)

    def set_places(self) -> None:
        """Once solved: give each strand its own places, and between them every column that it passes."""
        xs = {scale: [self._program.value(x) for x in columns] for scale, columns in self._columns.items()}
        for run in self._runs.values():
            metres, columns, length_m = self._metres[run.scale], xs[run.scale], run.room.places_m[-1]
            own = list(zip(run.room.places_m, map(self._program.value, run.places), strict=True))
            places = own.copy()
            for (from_m, from_x), (to_m, to_x) in pairwise(own):
                start, end = run.metres(from_m), run.metres(to_m)
                first, last = (bisect_left(metres, round(m)) for m in (start, end))
                for index in range(min(first, last) + 1, max(first, last)):
                    part = (columns[index] - columns[first]) / (columns[last] - columns[first])
                    at_m = from_m + (to_m - from_m) * (metres[index] - start) / (end - start)
                    places.append((at_m, from_x + (to_x - from_x) * part))
            run.strand.places = [(at_m / length_m, x) for at_m, x in sorted(places)]
