"""Finds room for a label: beside its object if there is any, or else further out with a leader."""

import math
from collections.abc import Iterable, Iterator
from itertools import chain, islice, pairwise, product
from typing import NamedTuple

import shapely

from ...model.core.polyline import between, direction, dot, step
from ...model.core.records import Point
from .builder import NAMED_WEIGHT, SYMBOL_WEIGHT
from .extents import box_of, corners
from .obstacles import ObstacleIndex, Rectangle, overlap
from .places import upright

TEXT_WEIGHT = 2 * SYMBOL_WEIGHT

# Half the width and half the height of a label's room.
Size = tuple[float, float]
# Where a label goes from its object's middle, along and to the left. At ±1 it is just clear of the object.
Directions = tuple[Point, ...]

_BETWEEN: Directions = tuple((x, y) for x in (0.4, -0.4, 0.75, -0.75) for y in (-1, 1))
_CORNERS: Directions = ((1, -1), (-1, -1), (1, 1), (-1, 1))
_SIDES: Directions = tuple((x, y) for y in (0, -0.3, 0.3) for x in (1, -1))
BELOW_FIRST: Directions = ((0, -1), (0, 1), *_SIDES[:2], *_BETWEEN, *_CORNERS)
# A label beside a symbol that stands off the track adds least to the sheet's height.
BESIDE_FIRST: Directions = (*_SIDES, (0, -1), (0, 1), *_BETWEEN, *_CORNERS)
# What marks a place along the track must stand abreast of it.
ABREAST: Directions = ((0, 1), (0, -1), *((x, -y) for x, y in _BETWEEN))

_ALL_ROUND: Directions = (*BELOW_FIRST, *_SIDES[2:], *((x, y) for x in (1, -1) for y in (0.65, -0.65)))

_GAPS_MM = (0.2, 1.4, 2.8, 4.5, 6.5, 9.0, 12.0, 15.0, 18.5, 22.0, 26.0, 31.0, 37.0, 44.0, 52.0, 62.0, 75.0)
_MAX_UNLED_MM = 2.0
# A label this far from another symbol cannot be taken for that one's.
_ELBOW_MM = 1.8
# How much further out a label goes to keep its leader off one millimetre of rail. A symbol counts more.
_CROSSING_MM = 1.5
OVER_TEXT_MM = 500.0
# How far a search goes beyond the first place that will do, for one with a better leader.
_LOOK_ON_MM = 7.0
_MAX_LEADERS = 120
# Where a leader may bend to pass between texts: so far from its object, and from its label.
_KNEES_MM, _LAST_LEGS_MM = (2.0, 4.5, 9.0, 15.0), (3.0, 9.0, 18.0, 31.0)


class LabelPlace(NamedTuple):
    """A candidate position for a label: its middle, and the direction of its text."""

    at: Point
    along: Point = (1.0, 0.0)
    leader: tuple[Point, ...] | None = None  # For a place so far off that it needs a line to its object.

    def room(self, size: Size) -> Rectangle:
        (x, y), (cos, sin) = self.at, self.along
        ax, ay, bx, by = size[0] * cos, size[0] * sin, -size[1] * sin, size[1] * cos
        return (
            (x - ax - bx, y - ay - by),
            (x + ax - bx, y + ay - by),
            (x + ax + bx, y + ay + by),
            (
                x - ax + bx,
                y - ay + by,
            ),
        )


def first_free(index: ObstacleIndex, places: Iterable[LabelPlace], size: Size) -> LabelPlace | None:
    return next((place for place in places if index.is_free(place.room(size))), None)


def place_around(index: ObstacleIndex, body: Rectangle, size: Size, directions: Directions) -> LabelPlace:
    """The nearest free place whose leader is easy to follow. With none at all, the one that covers least."""
    rings = _Rings(body, size)
    if index.is_saturated(rings.middle):
        return next(rings.at(_GAPS_MM[0], directions))
    if index.is_piled(rings.middle):  # No leader could be followed, so any free place will do.
        far = (place for gap in _GAPS_MM[3::2] for place in rings.at(gap, BELOW_FIRST[:4] + _CORNERS))
        place = first_free(index, far, size) or next(rings.at(_GAPS_MM[3], directions))
        return place._replace(leader=next(rings.leaders(place)))
    # The angles between slanting tracks open along the sheet, so a level label may fit where no other does.
    slants = directions is not ABREAST and abs(rings.along[0] * rings.along[1]) > 0.1
    level = _Rings(corners(box_of(body), -0.5), size) if slants else None
    best, least, furthest, tried = None, math.inf, math.inf, 0
    for gap in _GAPS_MM:
        if gap >= least or gap > furthest:
            break
        around = rings.at(gap, directions if gap < 3 else _ALL_ROUND)
        for place in chain(around, level.at(gap, _ALL_ROUND) if level and gap > 2 else ()):
            if not index.is_free(place.room(size)):
                continue
            if gap < _MAX_UNLED_MM:
                if directions is ABREAST or not _has_rival(index, place, size, rings.middle):
                    return place
                continue
            if best and (tried := tried + 1) > _MAX_LEADERS:
                return best if least < OVER_TEXT_MM else _with_a_knee(index, rings, size) or best
            for leader in (rings if place.along == rings.along or not level else level).leaders(place):
                if math.dist(*leader) >= least:
                    break
                if (cost := leader_cost(index, leader)) < least:
                    best, least = place._replace(leader=leader), cost
                if cost < OVER_TEXT_MM:
                    furthest = min(furthest, gap + _LOOK_ON_MM)
                    break
    if best:
        return best if least < OVER_TEXT_MM else _with_a_knee(index, rings, size) or best
    nearest = list(islice(rings.at(_GAPS_MM[0], directions), 16))
    return nearest[index.choose([place.room(size) for place in nearest])]


def _with_a_knee(index: ObstacleIndex, rings: "_Rings", size: Size) -> LabelPlace | None:
    """For an object so hemmed in that every straight leader runs over a text."""
    knees = (knee for gap in _KNEES_MM for knee in rings.ways_out(gap))
    open_ways = [leg for leg in knees if leader_cost(index, leg) < OVER_TEXT_MM]
    for gap, (knee, end) in product(_LAST_LEGS_MM, open_ways):
        beyond = _Rings(corners((*knee, *knee), 0.01), size)
        for place in beyond.at(gap, BELOW_FIRST[:4] + _CORNERS):
            start, _ = next(beyond.leaders(place))
            room, leader = place.room(size), (start, knee, end)
            clear = index.is_free(room) and leader_cost(index, leader) < OVER_TEXT_MM
            if clear and not shapely.Polygon(room).intersects(shapely.LineString((knee, end))):
                return place._replace(leader=leader)
    return None


def leader_cost(index: ObstacleIndex, leader: tuple[Point, ...]) -> float:
    """Its length in millimetres, and more for what it runs over."""
    return sum(_leg_cost(index, leg) for leg in pairwise(leader))


def _leg_cost(index: ObstacleIndex, leader: tuple[Point, Point]) -> float:
    if (over := index.length_over(*leader, TEXT_WEIGHT)) > 0.1:  # Best is then one that clips a margin.
        return round(math.dist(*leader) + OVER_TEXT_MM + 10 * over, 6)
    return round(math.dist(*leader) + _CROSSING_MM * index.length_over(*leader), 6)


def _has_rival(index: ObstacleIndex, place: LabelPlace, size: Size, own: Point) -> bool:
    room = place.room((size[0] + _ELBOW_MM, size[1] + _ELBOW_MM))
    named = (other.corners for other in index.query(box_of(room)) if other.weight == NAMED_WEIGHT)
    return any(math.dist(between(body[0], body[2]), own) > 0.01 and overlap(room, body) for body in named)


class _Rings:
    """Places round a body and square to it."""

    def __init__(self, body: Rectangle, size: Size) -> None:
        self.middle = middle = between(body[0], body[2])
        self.along = along = upright(direction(body[0], body[1]))
        self._ways, self._size = (along, (-along[1], along[0])), size
        self._body = [max(dot(way, (x - middle[0], y - middle[1])) for x, y in body) for way in self._ways]

    def at(self, gap: float, directions: Directions) -> Iterator[LabelPlace]:
        x, y = self._body[0] + self._size[0] + gap, self._body[1] + self._size[1] + gap
        for ahead, left in directions:
            yield LabelPlace(step(self.middle, self.along, ahead * x, left * y), self.along)

    def ways_out(self, gap: float) -> Iterator[tuple[Point, Point]]:
        """Points all round the body, each with the nearest point of the body."""
        along, across = self._body
        for ahead, left in _ALL_ROUND:
            x, y = ahead * (along + gap), left * (across + gap)
            nearest = min(max(x, -along), along), min(max(y, -across), across)
            yield step(self.middle, self.along, x, y), step(self.middle, self.along, *nearest)

    def leaders(self, place: LabelPlace) -> Iterator[tuple[Point, Point]]:
        """From the edge of the label's room to the nearest point of the body, and then to its corners."""
        offset = place.at[0] - self.middle[0], place.at[1] - self.middle[1]
        x, y = (dot(way, offset) for way in self._ways)
        (width, height), (along, across) = self._size, self._body
        ends = product((along, -along), (across, -across))
        nearest = min(max(x, -along), along), min(max(y, -across), across)
        for end in (nearest, *sorted(ends, key=lambda corner: round(math.dist(corner, (x, y)), 6))[:3]):
            start = min(max(end[0], x - width), x + width), min(max(end[1], y - height), y + height)
            yield step(self.middle, self.along, *start), step(self.middle, self.along, *end)
