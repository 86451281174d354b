"""Where a detail's rails lie on paper, and the maps between rail positions and points.

Along the track the drawing follows the real distances, and opens up wherever two things would crowd. So equal
distances stand in one column, and their order is true. Across the track it is stretched.
The datum is the origin, and lengths are millimetres with y upwards.
"""

import math
from typing import NamedTuple

import numpy as np

from ...model.core.node_kinds import SLIPS
from ...model.core.records import SIDES, Point, Side, other
from .contents import DetailContents, LegPlace
from .legs import DetailLeg

_COLUMN_MM = 10.0  # Between two places on one leg.
_TAIL_MM = 16.0
_BEHIND_FROG_MM = 45.0  # At least this much is drawn, so that the legs part.
_WIDEST_MM = 345.0  # What A3 has room for.
_SCALES_MM_M = (2.0, 1.6, 1.2, 0.9, 0.6, 0.3, 0.1)
_TURNOUT_POWER = 1.5  # A circle has 2, which would hide the blades in their stock rails.
_CURVE_SAG = 0.34  # Of a slip curve, as a share of its toes' offset.


class RailHit(NamedTuple):
    """The rail position that is drawn nearest a point."""

    track: str  # A track's id, or a slip's `curve_id`.
    at_m: float
    rail: Side  # The track's own left or right.
    point: Point  # Where it is drawn.
    off_mm: float  # How far that is from the point that was asked for.


class DetailGeometry:
    """A route is a leg's letter, or the two letters of a slip curve. The left rail is the upper."""

    def __init__(self, contents: DetailContents, whole: bool = False, zoom: float = 1.0) -> None:
        self._contents, self._legs = contents, contents.legs
        self.is_turnout = len(self._legs) == 3
        self.gauge_mm = zoom * (16.0 if self.is_turnout else 24.0 if contents.node.type in SLIPS else 20.0)
        # By leg: the distances that are dimensioned.
        self.stations = {letter: sorted(self._stations(leg)) for letter, leg in self._legs.items()}
        self._knots: dict[str, tuple[list[float], list[float]]] = {}
        for scale in _SCALES_MM_M:
            self._spread(scale, whole)
            if self.ends[1] - self.ends[-1] <= _WIDEST_MM:
                break
        self.ends = {sign: zoom * x for sign, x in self.ends.items()}
        self._knots = {leg: (metres, [zoom * x for x in xs]) for leg, (metres, xs) in self._knots.items()}
        self.frog_mm = abs(self.x("C", contents.frog_m))
        self.blade_mm = abs(self.x("C", contents.blade_m))

    def _stations(self, leg: DetailLeg) -> set[float]:
        contents = self._contents
        places = (place for part in contents.parts for place in (part.place, part.to) if place)
        own = {0.0, *(place.distance_m for place in places if place.leg == leg.letter)}
        if leg.end.port != "toe":
            own.add(contents.frog_m)
        if any(leg.letter in curve for curve in contents.curves):
            own.add(contents.blade_m)
        return own

    def _spread(self, scale: float, whole: bool) -> None:
        frog_m = self._contents.frog_m
        inner_scale = (85.0 if self.is_turnout else 70.0) / max(frog_m, 0.01)
        forked = [leg for leg in self._legs.values() if leg.end.port != "toe"]
        inner = {m for leg in forked for m in self.stations[leg.letter] if m <= frog_m}
        self.ends: dict[int, float] = {}  # The x of the two ends of the drawing, by their sign.
        for sign in (-1, 1):
            legs = [leg for leg in self._legs.values() if leg.sign == sign]
            shared = inner if legs[0] in forked else {0.0}
            columns, last_m, x = {0.0: 0.0}, 0.0, 0.0
            last_x: dict[str, float] = {leg.letter: 0.0 for leg in legs}
            for m in sorted(shared.union(*(self.stations[leg.letter] for leg in legs)) - {0.0}):
                here = [leg.letter for leg in legs if m in shared or m in self.stations[leg.letter]]
                x += (m - last_m) * (inner_scale if m in shared else scale)
                columns[m] = x = max(x, *(last_x[letter] + _COLUMN_MM for letter in here))
                last_x.update((letter, x) for letter in here)
                last_m = m
            rest_mm = (max(leg.reach_m for leg in legs) - last_m) * scale * whole
            least = columns[frog_m] + _BEHIND_FROG_MM if legs[0] in forked else 2 * _TAIL_MM
            end = max(x + _TAIL_MM, x + rest_mm, least)
            self.ends[sign] = sign * end
            for leg in legs:
                own = sorted(shared.union(self.stations[leg.letter]))
                reach_m = max(leg.reach_m, own[-1] + 0.001)
                self._knots[leg.letter] = [*own, reach_m], [*(columns[m] for m in own), end]

    def x(self, route: str, distance_m: float) -> float:
        """Of a distance from the datum along a leg, or from the left toe along a slip curve."""
        if route in self._legs:
            return self._legs[route].sign * float(np.interp(distance_m, *self._knots[route]))
        return self.blade_mm * (distance_m / max(self._contents.blade_m, 0.005) - 1)

    def distance(self, leg: str, x: float) -> float:
        """The reverse of `x`, on a leg. It stops at the datum and at the leg's end."""
        metres, xs = self._knots[leg]
        return float(np.interp(self._legs[leg].sign * x, xs, metres))

    def y(self, route: str, x: float, rail: Side | None = None) -> float:
        """Of a rail, or else of the centre line."""
        leg, share = self._legs[route[0]], abs(x) / self.frog_mm
        if route not in self._legs:
            toe = self.gauge_mm / 2 * self.blade_mm / self.frog_mm
            offset = toe * (1 - _CURVE_SAG * (1 - (x / self.blade_mm) ** 2))
        elif not self.is_turnout:
            offset = self.gauge_mm / 2 * share
        elif route == "C":
            offset = self.gauge_mm * (
                share**_TURNOUT_POWER if share < 1 else 1 + _TURNOUT_POWER * (share - 1)
            )
        else:
            offset = 0.0
        return (offset if leg.upper else -offset) + {None: 0, "left": 1, "right": -1}[
            rail
        ] * self.gauge_mm / 2

    def extent(self, route: str) -> tuple[float, float]:
        """The x at which a route begins, and at which it ends."""
        return (
            (0.0, self.ends[self._legs[route].sign])
            if route in self._legs
            else (-self.blade_mm, self.blade_mm)
        )

    def heights(self, x: float) -> list[float]:
        """The y of every rail that passes this x."""
        routes = (
            r
            for r in (*self._legs, *self._contents.curves)
            if min(self.extent(r)) <= x <= max(self.extent(r))
        )
        return [self.y(route, x, rail) for route in routes for rail in SIDES]

    def line(self, route: str, rail: Side | None, from_x: float, to_x: float) -> tuple[Point, ...]:
        """A rail between two x, as a polyline."""
        is_curved = route not in self._legs or (self.is_turnout and route == "C")
        steps = max(math.ceil(abs(to_x - from_x) / 4), 1) if is_curved else 1
        xs = (from_x + (to_x - from_x) * index / steps for index in range(steps + 1))
        return tuple((x, self.y(route, x, rail)) for x in xs)

    def at(self, place: LegPlace) -> Point:
        x = self.x(place.leg, place.distance_m)
        return x, self.y(place.leg, x, place.rail)

    def point(self, track: str, at_m: float, rail: Side | None = None) -> Point | None:
        """Where a position is drawn: on the track's own `rail`, or else between its rails.

        `track` is a track's id or a slip's `curve_id`. None if the detail does not show that place.
        """
        contents = self._contents
        for route, curve in contents.curves.items():
            if curve == track:
                x = self.blade_mm * (2 * at_m / self._curve_m(curve) - 1) * (-1 if contents.turned else 1)
                side = rail and (other(rail) if contents.turned else rail)
                return (x, self.y(route, x, side)) if abs(x) <= self.blade_mm + 1e-6 else None
        if not (found := contents.locate(track, at_m)):
            return None
        return self.at(LegPlace(found[0].letter, found[1], rail and found[0].side(track, rail)))

    def position(self, point: Point, curves: bool = True) -> RailHit:
        """The rail position drawn nearest a point. Without `curves`, slip curves are passed over."""
        drawn = []
        for route in (*self._legs, *(self._contents.curves if curves else ())):
            low, high = sorted(self.extent(route))
            x = min(max(point[0], low), high)
            drawn += ((route, rail, (x, self.y(route, x, rail))) for rail in SIDES)
        route, rail, nearest = min(drawn, key=lambda each: math.dist(each[2], point))
        if leg := self._legs.get(route):
            track, at_m, _ = leg.heading(self.distance(route, nearest[0]))
            return RailHit(track, at_m, leg.side(track, rail), nearest, math.dist(nearest, point))
        curve, turned = self._contents.curves[route], self._contents.turned
        share = (1 + nearest[0] / self.blade_mm * (-1 if turned else 1)) / 2
        at_m = round(share * self._curve_m(curve), 3)
        return RailHit(curve, at_m, other(rail) if turned else rail, nearest, math.dist(nearest, point))

    def _curve_m(self, curve: str) -> float:
        return max(self._contents.derived.graph.cut_positions[curve][-1], 0.001)
