"""The dots where wires and leads meet rails. A wire that runs over another's dot seems bolted there."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache

import shapely

from ...model.core.polyline import placed
from ...model.core.records import Point
from .blocks import standard_blocks
from .extents import Box, box_of, grown
from .office_symbols import LEADS
from .primitives import Circle, Primitive, Symbol

CLEAR_MM = 1.25
# As bad as lying along a rail for 25 mm.
_OVER_A_BOLT = 25.0
# So that many objects at one point cost no more than linear time.
_MAX_BOLTS = 400


def dots_of(primitives: Iterable[Primitive], half_gap_mm: float) -> Iterator[Point]:
    """The centres of the filled dots in these primitives' symbols."""
    dots = _dots(half_gap_mm)
    symbols = (item for item in primitives if isinstance(item, Symbol) and dots.get(item.block))
    return (point for symbol in symbols for point in placed(dots[symbol.block], symbol.at, symbol.angle))


@lru_cache(maxsize=4)
def _dots(half_gap_mm: float) -> dict[str, list[Point]]:
    return {
        name + suffix: [shape.centre for shape in block if isinstance(shape, Circle) and shape.filled]
        for name, block in standard_blocks(half_gap_mm).items()
        for suffix in ("", LEADS)
    }


class Bolts:
    """A spatial index of the dots, in millimetres on the sheet."""

    def __init__(self, dots: Iterable[Point]) -> None:
        self._points = sorted(set(dots))
        self._tree = shapely.STRtree([shapely.Point(point) for point in self._points])

    def within(self, box: Box) -> list[Point]:
        return [self._points[index] for index in sorted(self._tree.query(shapely.box(*box)))]

    def cost_among(self, routes: Sequence[Sequence[Point]]) -> Callable[[Sequence[Point]], float]:
        """For any of these ways from one start: what the bolts that it runs over add to its cost."""
        around = grown(box_of(point for route in routes for point in route), CLEAR_MM)
        nearby = self.within(around)[:_MAX_BOLTS]
        # Those at the wire's own ends, which all its ways share, cannot be avoided.
        ends = [routes[0][0], *({routes[0][-1]} & {routes[-1][-1]})]
        others = [point for point in nearby if all(math.dist(point, end) > 1.5 * CLEAR_MM for end in ends)]
        if not others:
            return lambda _: 0.0
        dots = shapely.points(others)
        return lambda route: (
            _OVER_A_BOLT * int(shapely.dwithin(shapely.linestrings(route), dots, CLEAR_MM).sum())
        )
