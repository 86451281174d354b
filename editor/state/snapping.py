"""Where a point of the sheet lands: on the grid, a node, a track, a rail or beside a joint."""

import math
from functools import cached_property
from typing import NamedTuple

import shapely

from ...export.drawing.places import terminal_frame
from ...model.core.polyline import Polyline, dot, intersections, step
from ...model.core.records import ImpedanceBond, Joint, Node, OnRail, OnTap, Point, Side, Terminal, Track
from ...model.editing.bonding import LEAD_M
from ...model.editing.lineside import nearest_on_conductor
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import BOND_REACH_M
from ...model.topology.track_layout import Heading

GRID_MM = 5.0
# Leads and wires jump to a joint or bond that is drawn this near.
_LEADS_PULL_MM = 10.0
_WIRE_PULL_MM = 3.0


class SnapTarget(NamedTuple):
    """A real position on a track."""

    track: str
    at_m: float
    side: Side  # The nearer rail.
    on_rail: bool  # Whether the point is on that rail, and not between the two.


class Snap(NamedTuple):
    """A snapped point, in millimetres of the sheet."""

    point: Point
    attached: bool = False  # To a node or a track.
    traced: bool = False  # On the underlay.


def on_grid(point: Point) -> Point:
    return round(point[0] / GRID_MM) * GRID_MM, round(point[1] / GRID_MM) * GRID_MM


def on_ray(start: Point, along: Point, point: Point, grid: bool) -> Point:
    """The point of a ray that is nearest to another point: on a grid line, if so wished."""
    x, y = step(start, along, max(dot(along, (point[0] - start[0], point[1] - start[1])), 0.0))
    if grid:
        axis = int(abs(along[1]) > 0.1)  # A slope ends on a level grid line, where a track can go on.
        x, y = step(start, along, (on_grid((x, y))[axis] - start[axis]) / along[axis])
    return round(x, 3), round(y, 3)


class Snapper:
    """Snaps to one plan. `reach` is how far the pointer may miss, in millimetres of the sheet."""

    def __init__(self, derived: Derived) -> None:
        self.derived = derived
        self._half_gap = derived.plan.header.rail_gap_mm / 2

    @cached_property
    def _tracks(self) -> shapely.STRtree:
        return shapely.STRtree([self.derived.geometry.figure(t.id) for t in self.derived.plan.all(Track)])

    @cached_property
    def _nodes(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.Point(node.x, node.y) for node in self.derived.plan.all(Node)])

    def node(self, point: Point, reach: float) -> Node | None:
        indexes = self._nodes.query_nearest(shapely.Point(point), max_distance=reach)
        return self.derived.plan.all(Node)[min(indexes)] if len(indexes) else None

    def track(self, point: Point, reach: float) -> Track | None:
        indexes = self._tracks.query_nearest(shapely.Point(point), max_distance=self._half_gap + reach)
        return self.derived.plan.all(Track)[min(indexes)] if len(indexes) else None

    def track_point(self, point: Point, reach: float, grid: bool) -> Snap:
        """For drawing track: a node, else a track's centre line, else the grid."""
        free = on_grid(point) if grid else (round(point[0], 1), round(point[1], 1))
        if node := self.node(point, max(reach, self._half_gap)) or self.node(free, self._half_gap):
            return Snap((node.x, node.y), True)
        if track := self.track(point, reach / 2) or self.track(free, 0.0):
            line = self.derived.geometry.line(track.id)
            x, y = line.point_at(line.project(free)[0])
            return Snap((round(x, 3), round(y, 3)), True)
        return Snap(free)

    def ray_point(self, start: Point, along: Point, point: Point, reach: float, grid: bool) -> Snap:
        """For drawing track at a held angle: a node, else where the ray meets a track, else on the ray."""
        free = on_ray(start, along, point, grid)
        if node := self.node(free, self._half_gap):
            return Snap((node.x, node.y), True)
        if track := self.track(free, reach / 2):
            ray = Polyline((start, step(free, along, 20 * (self._half_gap + reach))))
            crossings = intersections(ray, self.derived.geometry.line(track.id))
            if crossings := [place for place in crossings if math.dist(place, start) > self._half_gap]:
                x, y = min(crossings, key=lambda place: math.dist(place, free))
                return Snap((round(x, 3), round(y, 3)), True)
        return Snap(free)

    def place(self, point: Point, reach: float) -> SnapTarget | None:
        """The roundest position that is drawn at this point."""
        if (track := self.track(point, reach)) is None:
            return None
        shape = self.derived.geometry[track.id]
        distance, offset = shape.line.project(point)
        exact = shape.position_at(distance)
        rounded = (round(round(exact / unit) * unit, 3) for unit in (5, 1, 0.5, 0.1, 0.01))
        close_enough = (
            m for m in rounded if 0 < m < track.length_m and abs(shape.distance_at(m) - distance) < 0.6
        )
        side = "left" if offset >= 0 else "right"
        return SnapTarget(track.id, next(close_enough, exact), side, abs(offset) > 0.55 * self._half_gap)

    def leads(self, point: Point, reach: float, pull_mm: float = _LEADS_PULL_MM) -> SnapTarget | None:
        """For what is bolted on: onto an impedance bond, or beside a joint on the pointer's side."""
        if (place := self.place(point, reach)) is None:
            return None
        shape, layout = self.derived.geometry[place.track], self.derived.layout
        distance = shape.line.project(point)[0]
        on_track = layout.on_track(place.track)
        joints = [item.at_m for item in on_track if isinstance(item, Joint)]
        exact = shape.position_at(distance)
        # Never jump over a joint: that would be another circuit.
        low = max((at_m for at_m in joints if at_m <= exact), default=-math.inf)
        high = min((at_m for at_m in joints if at_m > exact), default=math.inf)
        bonds = [item.at_m for item in on_track if isinstance(item, ImpedanceBond) and low < item.at_m < high]
        targets = [(at_m, Heading(place.track, at_m, True)) for at_m in bonds]
        for joint_m, up in ((low, True), (high, False)):
            if math.isfinite(joint_m) and all(abs(at_m - joint_m) > BOND_REACH_M for at_m in bonds):
                lead_m = min(LEAD_M, (high - low) / 2)
                targets.append((joint_m, layout.walk(Heading(place.track, joint_m, up), lead_m)))
        distances = [(abs(shape.distance_at(at_m) - distance), target) for at_m, target in targets]
        if distances and (nearest := min(distances))[0] <= max(pull_mm, reach):
            return place._replace(track=nearest[1].track, at_m=nearest[1].at_m)
        return place

    def terminal(self, point: Point, reach: float) -> Terminal | None:
        """For a wire's end: a return conductor, or else on the track."""
        nearest = nearest_on_conductor(self.derived.plan, point)
        return nearest[1] if nearest and nearest[0] <= reach else self.track_terminal(point, reach)

    def track_terminal(self, point: Point, reach: float) -> Terminal | None:
        """The centre tap of an impedance bond, or a rail."""
        if (place := self.leads(point, reach, _WIRE_PULL_MM)) is None:
            return None
        for item in () if place.on_rail else self.derived.layout.on_track(place.track):
            if isinstance(item, ImpedanceBond) and item.at_m == place.at_m:
                return OnTap(item.id)
        return OnRail(place.track, place.at_m, place.side)

    def point_of(self, terminal: Terminal) -> Point:
        """Where a wire's end is drawn."""
        return terminal_frame(self.derived, terminal)[0]

    def node_around(self, place: SnapTarget) -> Node | None:
        """The turnout or crossing within which a place lies."""
        layout = self.derived.layout
        for up in (True, False):
            parts, end = layout.run(Heading(place.track, place.at_m, up))
            if end and end.port != "toe":
                node = self.derived.plan.get(Node, end.node)
                if sum(length for _, length in parts) < layout.frog_m(node):
                    return node
        return None
