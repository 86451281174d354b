"""The dots where wires and leads meet rails. A wire that runs over another's dot seems bolted there."""

import math
from collections.abc import Sequence

import shapely

from ...model.polyline import placed
from ...model.records import Point
from .blocks import standard_blocks
from .extents import box_of
from .primitives import Circle, Symbol
from .sheet import Sheet

_CLEAR_MM = 1.25
# As bad as lying along a rail for 25 mm.
_OVER_A_BOLT = 25.0
# So that a heap of objects at one point costs no more than linear time.
_MOST_LOOKED_AT = 400


class Bolts:
    def __init__(self, sheet: Sheet) -> None:
        dots = {
            name: [shape.centre for shape in block if isinstance(shape, Circle) and shape.filled]
            for name, block in standard_blocks(sheet.half).items()
        }
        symbols = (item for item in sheet.primitives if isinstance(item, Symbol) and dots.get(item.block))
        self._points = sorted({p for s in symbols for p in placed(dots[s.block], s.at, s.angle)})
        self._tree = shapely.STRtree([shapely.Point(point) for point in self._points])

    def costs(self, routes: Sequence[Sequence[Point]]) -> list[float]:
        """For each way between the same two ends, what the bolts that it runs over add to its cost."""
        left, bottom, right, top = box_of(point for route in routes for point in route)
        around = shapely.box(left - _CLEAR_MM, bottom - _CLEAR_MM, right + _CLEAR_MM, top + _CLEAR_MM)
        near = [self._points[i] for i in sorted(self._tree.query(around))[:_MOST_LOOKED_AT]]
        ends = routes[0][0], routes[0][-1]
        others = [point for point in near if all(math.dist(point, end) > 1.5 * _CLEAR_MM for end in ends)]
        if not others:
            return [0.0] * len(routes)
        dots = shapely.points(others)
        lines = (shapely.LineString(route) if len(route) > 1 else shapely.Point(route[0]) for route in routes)
        return [_OVER_A_BOLT * int(shapely.dwithin(line, dots, _CLEAR_MM).sum()) for line in lines]
