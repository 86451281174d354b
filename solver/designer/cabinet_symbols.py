"""Finds room on the sheet for new cabinets. This is the only part of a design that reads the drawing."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, product
from statistics import median

import shapely

from ...model.core.records import Cabinet, CircuitEnd, Point, Track
from ...model.topology.derived import Derived

_CLEARANCE_MM = 19.0


def symbol_places(derived: Derived, groups: Iterable[list[CircuitEnd]]) -> Iterator[Point]:
    """For each group of ends, a free place near them for their cabinet."""
    geometry, plan = derived.geometry, derived.plan
    tracks = shapely.STRtree([geometry.figure(track.id) for track in plan.all(Track)])
    taken = _CabinetGrid((cabinet.x, cabinet.y) for cabinet in plan.all(Cabinet))
    for ends in groups:
        xs, ys = zip(*(geometry[end.track].point(end.at_m) for end in ends), strict=True)
        taken.add(position := _free_position((median(xs), median(ys)), tracks, taken))
        yield position


class _CabinetGrid:
    """Where cabinets stand, each entered in the squares of the sheet from which it may be too near."""

    def __init__(self, points: Iterable[Point]) -> None:
        self._by_cell: dict[Point, list[Point]] = defaultdict(list)
        self.searched: dict[Point, int] = {}  # By its start: the step at which the last search found room.
        for point in points:
            self.add(point)

    def add(self, point: Point) -> None:
        for dx, dy in product((-1, 0, 1), repeat=2):
            self._by_cell[point[0] // _CLEARANCE_MM + dx, point[1] // _CLEARANCE_MM + dy].append(point)

    def clear_of(self, position: Point) -> bool:
        nearby = self._by_cell.get((position[0] // _CLEARANCE_MM, position[1] // _CLEARANCE_MM), ())
        return all(math.dist(position, point) > _CLEARANCE_MM for point in nearby)


def _free_position(wanted: Point, tracks: shapely.STRtree, taken: _CabinetGrid) -> Point:
    """A place just above or below a point, clear of the tracks and the other cabinets."""
    x, y = start = round(wanted[0] / 5), round(wanted[1] / 5)
    for step in count(taken.searched.get(start, 4)):
        for aside, sign in product((0, -2, 2, -4, 4, -6, 6)[: step - 3], (-1, 1)):
            position = (5.0 * (x + aside), 5.0 * (y + sign * step))
            if taken.clear_of(position) and not len(
                tracks.query(shapely.Point(position), "dwithin", _CLEARANCE_MM)
            ):
                taken.searched[start] = step
                return position
    raise AssertionError("the sheet is finite")
