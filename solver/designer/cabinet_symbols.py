"""Finds room on the sheet for new cabinets. This is the only part of a design that reads the drawing."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count, product

import numpy as np
import shapely

from ...model.core.polyline import direction, step
from ...model.core.records import (
    Cabinet,
    CircuitEnd,
    Derailer,
    Joint,
    LevelCrossing,
    Node,
    OnTrack,
    Point,
    ReturnConductor,
    Signal,
    Track,
)
from ...model.topology.derived import Derived

# A cabinet with its name under it, from the symbol's middle: left, bottom, right, top.
_CABINET_MM = (-6.5, -7.0, 6.5, 3.0)
_APART_MM = 16.0
# From a rail: room for the wires along it.
_BESIDE_RAIL_MM = 5.0
# What equipment takes with its labels: each way along the track, and outwards from each rail.
# The label of a feed or relay may also have to stand beyond its case.
_EQUIPMENT_MM = (17.0, 11.0), (6.0, 17.0)
_CONTINUATION_MM = 45.0  # Its arrowhead, and the line and kilometrage beyond it.
_GRID_MM = (5.0, 2.5)
_FREE_HEIGHT_MM = 200.0  # The lowest roll of paper holds a drawing this high.
_OUTSIDE_RINGS = 16  # How much further a cabinet goes to stay between the top and the bottom of the drawing.


def symbol_places(derived: Derived, groups: Iterable[list[CircuitEnd]]) -> Iterator[Point]:
    """For each group of ends, a free place for their cabinet near the middle one of them."""
    drawn = shapely.STRtree(list(_drawn(derived)))
    taken = _CabinetGrid((cabinet.x, cabinet.y) for cabinet in derived.plan.all(Cabinet))
    limits = shapely.total_bounds(drawn.geometries) - _CABINET_MM
    for ends in groups:
        points = [derived.geometry[end.track].point(end.at_m) for end in ends]
        middle = min(points, key=lambda point: round(sum(math.dist(point, other) for other in points), 3))
        taken.add(position := _free_position(middle, drawn, taken, limits))
        yield position


def _drawn(derived: Derived) -> Iterator[shapely.Geometry]:
    """The areas that track and equipment take on the sheet."""
    geometry, plan = derived.geometry, derived.plan
    half = plan.header.rail_gap_mm / 2
    for track in plan.all(Track):
        yield geometry.figure(track.id).buffer(half + _BESIDE_RAIL_MM, quad_segs=2)
        if len(pieces := geometry.line(track.id).pieces) > 1:
            for inner, end in (pieces[0][-2:], pieces[1][1::-1]):
                mark = end, step(end, direction(inner, end), _CONTINUATION_MM)
                yield shapely.LineString(mark).buffer(half + _BESIDE_RAIL_MM, quad_segs=2)
    for aerial in plan.all(ReturnConductor):
        yield shapely.LineString(aerial.points).buffer(1.0, quad_segs=2)
    for node in plan.all(Node):
        yield shapely.Point(node.x, node.y).buffer(half + _EQUIPMENT_MM[0][1], quad_segs=2)
    for record in plan.all(OnTrack):
        if isinstance(record, CircuitEnd | Joint | Signal | Derailer | LevelCrossing):
            shape = geometry[record.track]
            at, along = shape.point(record.at_m), shape.direction(record.at_m)
            signs = (-1, -1), (1, -1), (1, 1), (-1, 1)
            for ahead, out in _EQUIPMENT_MM[: 1 + isinstance(record, CircuitEnd)]:
                yield shapely.Polygon([step(at, along, x * ahead, y * (half + out)) for x, y in signs])


class _CabinetGrid:
    """Where cabinets stand, each entered in the squares of the sheet from which it may be too near."""

    def __init__(self, points: Iterable[Point]) -> None:
        self._by_cell: dict[Point, list[Point]] = defaultdict(list)
        self.searched: dict[Point, int] = {}  # By its start: the ring in which the last search found room.
        for point in points:
            self.add(point)

    def add(self, point: Point) -> None:
        for dx, dy in product((-1, 0, 1), repeat=2):
            self._by_cell[point[0] // _APART_MM + dx, point[1] // _APART_MM + dy].append(point)

    def clear_of(self, position: Point) -> bool:
        nearby = self._by_cell.get((position[0] // _APART_MM, position[1] // _APART_MM), ())
        return all(math.dist(position, point) > _APART_MM for point in nearby)


def _free_position(wanted: Point, drawn: shapely.STRtree, taken: _CabinetGrid, limits: np.ndarray) -> Point:
    """The nearest free place. One outside the `limits` of the drawing takes paper, so counts as further."""
    start = round(wanted[0] / _GRID_MM[0]), round(wanted[1] / _GRID_MM[1])
    left, bottom, right, top = limits
    spare = max(_FREE_HEIGHT_MM - (top - bottom), 0.0) / 2
    bottom, top = bottom - spare, top + spare
    for ring in count(taken.searched.get(start, 1)):
        positions = [p for p in _ring(start, ring) if left <= p[0] <= right and bottom <= p[1] <= top]
        positions += (p for p in _ring(start, ring - _OUTSIDE_RINGS) if left <= p[0] <= right)
        boxes = shapely.box(*(np.tile(np.reshape(positions, (-1, 2)), 2) + _CABINET_MM).T)
        blocked = set(drawn.query(boxes, "intersects")[0].tolist())
        for index, position in enumerate(positions):
            if index not in blocked and taken.clear_of(position):
                taken.searched[start] = ring
                return position
    raise AssertionError("the sheet is finite")


def _ring(middle: tuple[int, int], ring: int) -> list[Point]:
    """The places so many steps away. A step along the sheet is twice one up or down, where paper is dear."""
    steps = (
        (side * aside, way * (ring - aside))
        for aside in range(ring + 1)
        for way, side in product((-1, 1), repeat=2)
    )
    x, y = middle
    return [(_GRID_MM[0] * (x + dx), _GRID_MM[1] * (y + dy)) for dx, dy in dict.fromkeys(steps)]
