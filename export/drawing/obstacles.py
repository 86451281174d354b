"""A spatial index of what is drawn, so that symbols, wires and labels can keep clear of each other."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, pairwise, product
from typing import NamedTuple

import shapely

from ...model.core.polyline import cross, direction, dot, step
from ...model.core.records import Point
from .extents import Box, box_of, grown

Rectangle = Sequence[Point]  # Four corners, anticlockwise, at any angle.

_CELL_MM = 24.0


class Obstacle(NamedTuple):
    """A rectangle on the sheet that others avoid, with its bounding box."""

    box: Box
    corners: Rectangle
    weight: float  # How bad it is to cover it. A rail is 1.


class ObstacleIndex:
    """A grid of obstacles that grows as things are placed. Long ones go in coarser grids.

    Every search goes through `query` or `is_free`, where `redrawing` records it.
    """

    def __init__(self) -> None:
        self.obstacles: list[Obstacle] = []
        self._blocker: tuple[Obstacle, ...] = ()
        self._grids: dict[float, dict[tuple[int, int], list[int]]] = defaultdict(lambda: defaultdict(list))

    def insert(self, corners: Rectangle, weight: float) -> None:
        """Add a rectangle. `weight` says how bad it is to cover it; a rail is 1."""
        box = box_of(corners)
        cell = _cell_for(box)
        for key in product(*_cells(box, cell)):
            if len(indices := self._grids[cell][key]) < MAX_PER_CELL or cell > _CELL_MM:
                indices.append(len(self.obstacles))
        self.obstacles.append(Obstacle(box, corners, weight))

    def insert_line(self, points: Sequence[Point], reach: float, weight: float = 1.0) -> None:
        """Add a polyline, as rectangles that extend `reach` millimetres to each side of it."""
        for a, b in pairwise(points):
            way = direction(a, b)
            sides = ((a, -reach), (b, -reach), (b, reach), (a, reach))
            self.insert([step(end, way, 0.0, left) for end, left in sides], weight)

    def query(self, box: Box) -> list[Obstacle]:
        """The obstacles whose boxes meet this one. In a saturated cell, only some of them."""
        indices = sorted(set(self._in_cells(box)))
        return list(meeting(box, map(self.obstacles.__getitem__, indices)))

    def _in_cells(self, box: Box) -> Iterator[int]:
        for cell, grid in self._grids.items():
            xs, ys = _cells(box, cell)
            few = len(xs) * len(ys) <= len(grid)
            for key in product(xs, ys) if few else (k for k in grid if k[0] in xs and k[1] in ys):
                yield from grid.get(key, ())

    def is_free(self, corners: Rectangle) -> bool:
        left, bottom, right, top = box = box_of(corners)
        # A search tries one place after another, and what blocked the last most often blocks the next.
        for other in chain(self._blocker, map(self.obstacles.__getitem__, self._in_cells(box))):
            b = other.box
            if (
                b[0] < right
                and left < b[2]
                and b[1] < top
                and bottom < b[3]
                and overlap(corners, other.corners)
            ):
                self._blocker = (other,)
                return False
        return True

    def is_saturated(self, point: Point) -> bool:
        """Whether so much lies here that no search could find room."""
        key = math.floor(point[0] / _CELL_MM), math.floor(point[1] / _CELL_MM)
        return len(self._grids[_CELL_MM].get(key, ())) >= MAX_PER_CELL

    def is_piled(self, point: Point) -> bool:
        """Whether tracks and symbols lie on top of each other here, so that a long search is in vain."""
        return len(self.query(grown((*point, *point), _PILE_MM))) > _PILE

    def cell_counts(self) -> dict[tuple[int, ...], int]:
        """How many obstacles each of the finest cells holds."""
        return {key: len(indices) for key, indices in self._grids[_CELL_MM].items()}

    def length_over(self, a: Point, b: Point, weight: float = 0.0) -> float:
        """How far a straight line runs over obstacles of this weight or more, by their weight."""
        return _length_over(a, b, [o for o in self.query(box_of((a, b))) if o.weight >= weight])

    def choose(self, places: Sequence[Rectangle]) -> int:
        """The first place that is free, or else the one that covers least."""
        if self.is_saturated(places[0][0]):
            return 0
        for index, corners in enumerate(places):
            if self.is_free(corners):
                return index
        return min(range(min(len(places), _MAX_FALLBACKS)), key=lambda index: self._covered(places[index]))

    def cost(self, route: Sequence[Point]) -> float:
        """How hard a wire is to follow: for its length, its bends, and above all what it runs over."""
        return self.cheapest([tuple(route)], lambda _: 0.0)[1]

    def cheapest(
        self, routes: Sequence[tuple[Point, ...]], extra: Callable[[tuple[Point, ...]], float]
    ) -> tuple[tuple[Point, ...], float]:
        """The best route and its cost. `extra` adds to a cost, and is asked only of those that could win."""
        obstacles = self.query(box_of(point for route in routes for point in route))
        legs: dict[tuple[Point, Point], float] = {}
        bends: dict[Point, float] = {}
        order = sorted((round(plain_cost(route), 6), index) for index, route in enumerate(routes))
        best, least = routes[0], math.inf
        for cost, index in order:
            if cost >= least:
                break
            route = routes[index]
            # Routes share most of their legs, so those already known usually rule one out.
            unknown = [leg for leg in pairwise(route) if leg not in legs]
            cost += sum(legs.get(leg, 0.0) for leg in pairwise(route))
            for leg in sorted(unknown, key=lambda leg: math.dist(*leg)):
                if cost >= least:
                    break
                legs[leg] = _length_over(*leg, obstacles)
                cost += legs[leg]
            for x, y in route[1:-1]:  # A bend on a rail or another wire would look like a connection.
                if cost >= least:
                    break
                if (x, y) not in bends:
                    bends[x, y] = _bend_cost((x, y), obstacles)
                cost += bends[x, y]
            if cost < least and (cost := round(cost + extra(route), 6)) < least:
                best, least = route, cost
        return best, least

    def _covered(self, corners: Rectangle) -> float:
        others = [o for o in self.query(box_of(corners))[-12:] if overlap(corners, o.corners)]
        if not others:
            return 0.0
        shapes = shapely.polygons([other.corners for other in others])
        areas = shapely.area(shapely.intersection(shapely.Polygon(corners), shapes))
        return round(sum(area * other.weight for area, other in zip(areas, others, strict=True)), 6)


# The most that a cell holds, so that a thousand objects at one point cost no more than linear time.
MAX_PER_CELL = 250
_MAX_FALLBACKS = 16
# A line that crosses a rail at the angle of a turnout lies over it for this long.
_CROSSED_MM = 3.2
_BEND, _ON_A_LINE = 8.0, 25.0
_END_MM = 0.6
# More obstacles than this, so near to one point, are more than even a double slip has.
_PILE, _PILE_MM = 60, 5.0


def plain_cost(route: Sequence[Point]) -> float:
    """What a wire costs where it runs over nothing: for its length, its bends, and its very short legs."""
    return sum(1.0 + 0.15 * leg + max(2.5 - leg, 0.0) for leg in map(math.dist, route, route[1:]))


def _bend_cost(bend: Point, obstacles: Sequence[Obstacle]) -> float:
    """The very middle of a line is far worse than the clearance beside it."""
    x, y = bend
    cost = 0.0
    for _, (p, q, _, s), weight in meeting((x - _END_MM, y - _END_MM, x + _END_MM, y + _END_MM), obstacles):
        along, offset, reach = direction(p, q), (x - p[0], y - p[1]), math.dist(p, s) / 2
        is_line, off_middle = 1 <= weight < 2, abs(cross(along, offset) - reach)
        beyond = _END_MM * is_line  # The outside of a line's own bend lies in neither of its rectangles.
        if off_middle < reach - 1e-6 and -beyond < dot(along, offset) < math.dist(p, q) + beyond:
            cost += _BEND * weight + _ON_A_LINE * (is_line and off_middle < 0.45)
    return cost


def _length_over(a: Point, b: Point, obstacles: Sequence[Obstacle]) -> float:
    """How far a straight line runs over obstacles, by their weight. Running along one counts extra."""
    total, length = 0.0, math.dist(a, b)
    (ax, ay), (bx, by) = a, b
    left, right = (ax, bx) if ax < bx else (bx, ax)
    bottom, top = (ay, by) if ay < by else (by, ay)
    for box, corners, weight in obstacles:
        if box[0] >= right or left >= box[2] or box[1] >= top or bottom >= box[3]:
            continue
        enter, leave, (px, py) = 0.0, 1.0, corners[-1]
        for qx, qy in corners:
            x, y = qx - px, qy - py
            first, last = x * (ay - py) - y * (ax - px), x * (by - py) - y * (bx - px)
            if first <= 0 and last <= 0:
                break
            if first < 0:
                enter = max(enter, first / (first - last))
            elif last < 0:
                leave = min(leave, first / (first - last))
            px, py = qx, qy
        else:
            over = max(leave - enter, 0.0) * length
            total += (over + 4 * max(over - _CROSSED_MM, 0.0)) * weight
    return total


def overlap(first: Rectangle, second: Rectangle) -> bool:
    """By separating axes: several times quicker than building two shapely polygons for one test."""
    for polygon, others in ((first, second), (second, first)):
        px, py = polygon[-1]
        for qx, qy in polygon:
            dx, dy = qx - px, qy - py
            for x, y in others:
                if dx * (y - py) - dy * (x - px) > 1e-9:
                    break
            else:
                return False
            px, py = qx, qy
    return True


def meeting(box: Box, obstacles: Iterable[Obstacle]) -> Iterator[Obstacle]:
    """The obstacles whose bounding boxes overlap this box."""
    left, bottom, right, top = box
    return (o for o in obstacles if (b := o.box)[0] < right and left < b[2] and b[1] < top and bottom < b[3])


def _cells(box: Box, cell: float) -> tuple[range, range]:
    left, bottom, right, top = (math.floor(value / cell) for value in box)
    return range(left, right + 1), range(bottom, top + 1)


def _cell_for(box: Box) -> float:
    cell = _CELL_MM
    while (box[2] - box[0] + cell) * (box[3] - box[1] + cell) > 60 * cell * cell:
        cell *= 8
    return cell


def fine_cells(box: Box) -> Iterable[tuple[int, ...]]:
    """Those of the finest cells in which an obstacle with this box counts towards `MAX_PER_CELL`."""
    return product(*_cells(box, _CELL_MM)) if _cell_for(box) == _CELL_MM else ()
