"""Finds where lines run side by side, on a map or on the sheet. This is how neighbours enter a plan."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np
import shapely

from ..core.polyline import Polyline
from .adjacent_pair import AdjacentPair, Interval

_PARALLEL = 0.985  # The cosine of about 10°.


class MapCourse(NamedTuple):
    """The line of a track or conductor, in any unit, and its real length."""

    line: Polyline
    length_m: float
    jump_m: float | None = None  # The real position of the line's jump.


class Parallels:
    """Lines count as neighbours from `min_apart` to `max_apart`, in the unit of their courses."""

    def __init__(self, courses: Mapping[str, MapCourse], min_apart: float, max_apart: float) -> None:
        self._min_apart, self._max_apart = min_apart, max_apart
        self._keys = [key for key, course in courses.items() for _ in course.line.segments()]
        rows = [row for course in courses.values() for row in _segments(course)]
        self._rows = np.array(rows).reshape(-1, 6)
        self._tree = shapely.STRtree(np.asarray(shapely.linestrings(self._rows[:, :4].reshape(-1, 2, 2))))

    def of(self, key: str, course: MapCourse, tolerance: float = np.inf) -> list[AdjacentPair]:
        """The nearest line on each side, all along one. `distance_m` is in the unit of the courses.

        A pair is split where its distance has changed by more than `tolerance`.
        """
        pieces: dict[object, list[AdjacentPair]] = defaultdict(list)
        for segment in _segments(course):
            for piece in self._nearest(key, segment):
                pieces[piece.other, piece.side, piece.same_way].append(piece)
        scale = course.length_m / course.line.length
        pairs = (pair for alike in pieces.values() for pair in _joined(alike, scale, tolerance))
        return sorted(pairs, key=lambda pair: (pair.from_m, pair.other))

    def _nearest(self, key: str, segment: tuple[float, ...]) -> Iterator[AdjacentPair]:
        start, end, (from_m, to_m) = np.reshape(segment, (3, 2))
        length = float(np.hypot(*(end - start)))
        along = (end - start) / length
        indices = np.sort(self._tree.query(shapely.LineString([start, end]), "dwithin", self._max_apart))
        ends = self._rows[indices, :4].reshape(-1, 2, 2) - start
        ahead, left = ends @ along, ends @ (-along[1], along[0])
        run, rise = ahead[:, 1] - ahead[:, 0], left[:, 1] - left[:, 0]
        usable = (
            (np.abs(run) > _PARALLEL * np.hypot(run, rise)) & (ahead.max(1) > 0) & (ahead.min(1) < length)
        )
        pieces: list[AdjacentPair] = []
        for row in np.flatnonzero(usable):
            if (other := self._keys[indices[row]]) == key:
                continue
            for sign in (1, -1):
                first, slope = sign * left[row, 0], sign * rise[row] / run[row]
                low, high = max(ahead[row].min(), 0.0), min(ahead[row].max(), length)
                if abs(slope) > 1e-9:
                    limits = sorted(
                        ahead[row, 0] + (x - first) / slope for x in (self._min_apart, self._max_apart)
                    )
                    low, high = max(low, limits[0]), min(high, limits[1])
                apart = float(first + slope * ((low + high) / 2 - ahead[row, 0]))
                if low < high and self._min_apart < apart <= self._max_apart + 1e-6:
                    there = self._rows[indices[row], 4:]
                    a, b = (float(from_m + (to_m - from_m) * x / length) for x in (low, high))
                    c, d = (
                        float(there[0] + np.ptp(there) * (x - ahead[row, 0]) / run[row]) for x in (low, high)
                    )
                    pieces.append(
                        AdjacentPair(key, a, b, other, c, d, "left" if sign > 0 else "right", apart, False)
                    )
        hidden: dict[object, list[Interval]] = defaultdict(list)
        for piece in sorted(pieces, key=lambda piece: piece.distance_m):
            if seen := piece.outside(hidden[piece.side]):
                hidden[piece.side].append((piece.from_m, piece.to_m))
                yield from seen


def _segments(course: MapCourse) -> list[tuple[float, ...]]:
    """Each as its two points, and the real position of each."""
    line, scale = course.line, course.length_m / course.line.length
    metres = [distance * scale for distance in line.distances]
    if line.jump_mm is not None and course.jump_m is not None:
        anchors = (0.0, line.jump_mm, line.length), (0.0, course.jump_m, course.length_m)
        metres = np.interp(line.distances, *anchors).tolist()
    return [(*a, *b, metres[index], metres[index + 1]) for index, a, b in line.segments()]


def _joined(
    pieces: Iterable[AdjacentPair], metres_per_unit: float, tolerance: float
) -> Iterator[AdjacentPair]:
    """Makes one pair of pieces that follow each other. A bend leaves a gap as wide as the lines are apart."""
    runs: list[list[AdjacentPair]] = []
    for piece in sorted(pieces, key=lambda piece: piece.from_m):
        last, gap_m = runs[-1][-1] if runs else None, 2 * piece.distance_m * metres_per_unit
        if (
            last
            and piece.from_m - last.to_m <= gap_m
            and abs(piece.other_from_m - last.other_to_m) <= gap_m
            and abs(piece.distance_m - runs[-1][0].distance_m) <= tolerance
            and (piece.other_to_m > runs[-1][0].other_from_m) == piece.same_way
        ):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    for run in runs:
        mean = sum(piece.distance_m * piece.length_m for piece in run) / sum(piece.length_m for piece in run)
        yield run[0]._replace(to_m=run[-1].to_m, other_to_m=run[-1].other_to_m, distance_m=mean)
