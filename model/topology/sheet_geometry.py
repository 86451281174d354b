"""Where each real position is drawn.

The sheet is schematic, so a monotone piecewise-linear map takes metres along a track to millimetres along
its drawn line.
"""

import math
from collections import defaultdict
from copy import copy
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from ..core.polyline import Parallel, Polyline, angle_between, first_meeting
from ..core.records import (
    SIDES,
    End,
    Joint,
    Node,
    OnRail,
    Point,
    Side,
    Track,
    terminals,
)
from .track_layout import TrackLayout, forks
from .track_map import FrogLeg, interpolate, map_anchors

if TYPE_CHECKING:
    import shapely


@dataclass(frozen=True)
class TrackShape:
    """A track's drawn centre line, and the map between real metres and millimetres along that line."""

    line: Polyline
    positions_m: list[float]  # The anchors of the map.
    distances_mm: list[float]
    half_gap_mm: float

    def distance_at(self, at_m: float) -> float:
        """Millimetres along the drawn line, for a real position in metres."""
        return interpolate(at_m, self.positions_m, self.distances_mm)

    def position_at(self, distance_mm: float) -> float:
        """The real position in metres, for millimetres along the drawn line."""
        at_m = round(interpolate(distance_mm, self.distances_mm, self.positions_m), 3)
        return min(at_m, self.positions_m[-1])

    @property
    def jump_m(self) -> float | None:
        """The real position at which a track in two pieces is continued."""
        return None if self.line.jump_mm is None else self.position_at(self.line.jump_mm)

    def point(self, at_m: float, rail: Side | None = None) -> Point:
        """A place on the centre line, or on one rail."""
        left = {None: 0.0, "left": self.half_gap_mm, "right": -self.half_gap_mm}[rail]
        return self.line.point_at(self.distance_at(at_m), left)

    def direction(self, at_m: float) -> Point:
        """The unit vector on the sheet, towards the track's end, at a real position."""
        return self.line.direction_at(self.distance_at(at_m))


class Frog(NamedTuple):
    """Where the drawn inner rails of two legs cross. Each pair is for the left leg, then the right."""

    point: Point
    distances_mm: tuple[float, float]  # From the node.
    directions: tuple[Point, Point]  # Away from the node.


class SheetGeometry:
    """The shape of each track, by id, worked out when first asked for."""

    def __init__(self, layout: TrackLayout) -> None:
        self.layout = layout
        self.plan = layout.plan
        self._lines: dict[str, Polyline] = {}
        self._shapes: dict[str, TrackShape] = {}
        self._frogs: dict[End, Frog | None] = {}
        self._wire_ends: dict[str, list[float]] = defaultdict(list)
        for record in self.plan.objects.values():
            for terminal in terminals(record):
                if isinstance(terminal, OnRail):
                    self._wire_ends[terminal.track].append(terminal.at_m)

    def patched(self, layout: TrackLayout, track: str, new_position: dict[float, float]) -> "SheetGeometry":
        """The geometry of a plan in which these positions on one track have moved, and nothing else."""
        geometry = copy(self)
        geometry.layout, geometry.plan = layout, layout.plan
        geometry._wire_ends = self._wire_ends | {
            track: [new_position.get(m, m) for m in self._wire_ends[track]]
        }
        geometry._shapes = self._shapes.copy()
        geometry._shapes.pop(track, None)
        return geometry

    def __getitem__(self, track_id: str) -> TrackShape:
        if track_id not in self._shapes:
            self._shapes[track_id] = self._shape(self.plan.get(Track, track_id))
        return self._shapes[track_id]

    def line(self, track_id: str) -> Polyline:
        """A track's drawn centre line, from its start to its end."""
        if track_id not in self._lines:
            track = self.plan.get(Track, track_id)
            start, end = (self.plan.get(Node, port.node) for port in (track.start, track.end))
            jump = None if track.continued_at is None else track.continued_at + 1
            self._lines[track_id] = Polyline([(start.x, start.y), *track.via, (end.x, end.y)], jump)
        return self._lines[track_id]

    def figure(self, track_id: str) -> "shapely.LineString | shapely.MultiLineString":
        """The same line for shapely, which measures along it alike."""
        import shapely  # Kept out of the start of the command line.

        pieces = self.line(track_id).pieces
        return shapely.MultiLineString(pieces) if len(pieces) > 1 else shapely.LineString(pieces[0])

    def outwards(self, end: End) -> Point:
        """The direction in which a leg is drawn leaving its node."""
        leg = self.layout.leaving(end)
        line = self.line(leg.track)
        dx, dy = line.direction_at(0.0 if leg.up else line.length)
        return (dx, dy) if leg.up else (-dx, -dy)

    def frog(self, left: End, right: End) -> Frog | None:
        """Found on the drawn lines themselves, since a leg may leave at a tangent and bend away later."""
        if left not in self._frogs:
            half, a, b = self.plan.header.rail_gap_mm / 2, self._leg(left), self._leg(right)
            if self.layout.run(self.layout.leaving(left))[1] == right and math.isclose(a.length, b.length):
                # The legs of a balloon loop are one line, and each has the half that leaves by it.
                a, b = (_first_part(leg) for leg in (a, b))
            frog = None
            if point := first_meeting(Parallel(a, -half).points, Parallel(b, half).points):
                along_a, along_b = a.project(point)[0], b.project(point)[0]
                directions = a.direction_at(along_a), b.direction_at(along_b)
                frog = Frog(point, (along_a, along_b), directions)
            self._frogs[left] = frog  # Only now, since other threads read it.
        return self._frogs[left]

    def _leg(self, end: End) -> Polyline:
        """The drawn line from a port to the next real node, or to where it is continued."""
        points: list[Point] = []
        for part, _ in self.layout.run(self.layout.leaving(end))[0]:
            pieces = self.line(part.track).pieces
            points += pieces[0] if part.up else pieces[-1][::-1]
            if len(pieces) > 1:
                break
        return Polyline(points)

    def frog_mm(self, end: End) -> float:
        """How far along a leg its drawn inner rail crosses that of the leg beside it. Otherwise 0."""
        for left, right in forks(self.plan.get(Node, end.node)):
            if end in (left, right):
                if frog := self.frog(left, right):
                    return max(frog.distances_mm[end == right], 1e-3)
                # The legs end before their rails cross: go by the angle at which they diverge.
                angle = max(abs(angle_between(self.outwards(right), self.outwards(left))), 1e-3)
                return max(self.plan.header.rail_gap_mm / 2 / math.tan(angle / 2), 1e-3)
        return 0.0

    def _shape(self, track: Track) -> TrackShape:
        line, gauge_mm = self.line(track.id), self.plan.header.rail_gap_mm
        legs = self._to_frog(track, track.start), self._to_frog(track, track.end)
        records, wire_ends = self.layout.on_track(track.id), self._wire_ends[track.id]
        positions, distances = zip(*map_anchors(track, line, legs, records, wire_ends, gauge_mm), strict=True)
        return TrackShape(line, list(positions), list(distances), gauge_mm / 2)

    def _to_frog(self, track: Track, end: End) -> FrogLeg:
        layout, node = self.layout, self.plan.get(Node, end.node)
        leg = FrogLeg(layout.frog_m(node), self.frog_mm(end))
        for fork in forks(node) if track.anchors else ():
            within = (layout.ahead(layout.leaving(each), leg.frog_m) for each in fork)
            if end in fork and all(any(isinstance(r, Joint) for _, r in records) for records in within):
                return leg._replace(side=SIDES[fork.index(end)])
        return leg


def _first_part(line: Polyline) -> Polyline:
    reach = 0.45 * line.length
    return Polyline([line.points[0], *line.bends(0.0, reach), line.point_at(reach)])
