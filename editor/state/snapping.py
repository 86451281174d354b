"""Where a point of the sheet lands: on the grid, a node, a track, a rail or beside a joint."""

import math
from functools import cached_property
from operator import itemgetter
from typing import NamedTuple

import shapely

from ...export.drawing.places import rail_line, stretch_points, terminal_frame
from ...model.core.polyline import Polyline, dot, intersections, step
from ...model.core.records import (
    SIDES,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    OnTap,
    Point,
    Side,
    Terminal,
    Track,
    other,
)
from ...model.editing.lineside import nearest_on_conductor
from ...model.topology.clamps import LEAD_M
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import BOND_REACH_M
from ...model.topology.track_layout import SLIP_BLADE_SHARE, Heading, Stretch, curve_id, slip_curves

GRID_MM = 5.0
# Leads and wires jump to a joint or bond that is drawn this near.
_LEADS_PULL_MM = 10.0
_WIRE_PULL_MM = 3.0
# Of the way from a rail to the centre line, this much counts as the rail.
_ON_RAIL_SHARE = 0.45


class SnapTarget(NamedTuple):
    """A real position on a track."""

    track: str
    at_m: float
    side: Side  # The nearer rail.
    on_rail: bool  # Whether the point is on that rail, and not between the two.


class PickedRail(NamedTuple):
    """A drawn rail, or the space between two."""

    track: str  # A track's id, or a slip's `curve_id`.
    side: Side
    on_rail: bool

    @property
    def is_curve(self) -> bool:
        return "#" in self.track

    @property
    def owner(self) -> str:
        """The id of the track, or of the slip."""
        return self.track.partition("#")[0]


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

    def tracks_within(self, point: Point, reach: float) -> list[Track]:
        indexes = self._tracks.query(shapely.Point(point), "dwithin", reach)
        return [self.derived.plan.all(Track)[index] for index in sorted(indexes)]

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

    @cached_property
    def _curve_rails(self) -> tuple[list[tuple[str, Side]], shapely.STRtree]:
        """The rails of the slips' curves. A track's rails are found by its centre line."""
        derived = self.derived
        rails = [
            Stretch(curve_id(start), 0.0, 2 * SLIP_BLADE_SHARE * derived.layout.frog_m(node), side)
            for node in derived.plan.all(Node)
            for start, _ in slip_curves(node)
            for side in SIDES
        ]
        lines = [shapely.LineString(stretch_points(derived, rail)) for rail in rails]
        return [(rail.track, rail.rail or "left") for rail in rails], shapely.STRtree(lines)

    def rail(self, point: Point, reach: float, between: bool = True) -> PickedRail | None:
        """The drawn rail that is pointed at. With `between`, it may be the space between a track's rails.

        In a turnout or crossing a rail lies nearer to another track's centre line than to its own, so the
        rails themselves are measured. A centre line is not drawn, and never wins over a rail that is hit.
        """
        geometry, tracks, at = self.derived.geometry, self.derived.plan.all(Track), shapely.Point(point)
        # The outer rail of a bend reaches further than half the gauge.
        near = self._tracks.query(at, "dwithin", 3 * self._half_gap + reach)
        rails, middles = list[tuple[float, PickedRail]](), list[tuple[float, PickedRail]]()
        for track in (tracks[index] for index in sorted(near)):
            line = geometry.line(track.id)
            for side in SIDES:
                away = Polyline(rail_line(geometry, track.id, side).points, line.jump).project(point)[1]
                rails.append((abs(away), PickedRail(track.id, side, True)))
            offset = line.project(point)[1]
            middles.append((abs(offset), PickedRail(track.id, "left" if offset >= 0 else "right", False)))
        if not rails:
            return None
        hit_mm = min(reach / 2, _ON_RAIL_SHARE * self._half_gap)
        curves, tree = self._curve_rails
        for index in sorted(tree.query(at, "dwithin", hit_mm).tolist()):
            route, side = curves[index]
            rails.append((at.distance(tree.geometries.item(index)), PickedRail(route, side, True)))
        (rail_mm, rail), (middle_mm, middle) = (min(each, key=itemgetter(0)) for each in (rails, middles))
        if rail_mm > reach and middle_mm > self._half_gap + reach:
            return None
        is_nearer = rail_mm * (1 - _ON_RAIL_SHARE) < middle_mm * _ON_RAIL_SHARE
        return rail if not between or rail_mm <= hit_mm or is_nearer else middle

    def place(self, point: Point, reach: float, between: bool = True) -> SnapTarget | None:
        """The roundest position that is drawn at this point. A slip's curve has none. See `rail`."""
        if (rail := self.rail(point, reach, between)) is None or rail.is_curve:
            return None
        track, shape = self.derived.plan.get(Track, rail.track), self.derived.geometry[rail.track]
        distance = shape.line.project(point)[0]
        exact = shape.position_at(distance)
        rounded = (round(round(exact / unit) * unit, 3) for unit in (5, 1, 0.5, 0.1, 0.01))
        close_enough = (
            m for m in rounded if 0 < m < track.length_m and abs(shape.distance_at(m) - distance) < 0.6
        )
        return SnapTarget(track.id, next(close_enough, exact), rail.side, rail.on_rail)

    def leads(
        self, point: Point, reach: float, pull_mm: float = _LEADS_PULL_MM, between: bool = True
    ) -> SnapTarget | None:
        """For what is bolted on: onto an impedance bond, or beside a joint on the pointer's side."""
        if (place := self.place(point, reach, between)) is None:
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
        targets = [(at_m, Heading(place.track, at_m, True), True) for at_m in bonds]
        for joint_m, up in ((low, True), (high, False)):
            if math.isfinite(joint_m) and all(abs(at_m - joint_m) > BOND_REACH_M for at_m in bonds):
                lead_m = min(LEAD_M, (high - low) / 2)
                targets.append((joint_m, layout.walk(Heading(place.track, joint_m, up), lead_m), up))
        distances = [(abs(shape.distance_at(at_m) - distance), to, up) for at_m, to, up in targets]
        if distances and (nearest := min(distances))[0] <= max(pull_mm, reach):
            _, to, up = nearest  # Beyond a link, the track may count from its other end.
            return SnapTarget(
                to.track, to.at_m, place.side if to.up == up else other(place.side), place.on_rail
            )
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
        place = place if place.on_rail else self.leads(point, reach, _WIRE_PULL_MM, between=False)
        return place and OnRail(place.track, place.at_m, place.side)

    def point_of(self, terminal: Terminal) -> Point:
        """Where a wire's end is drawn."""
        return terminal_frame(self.derived, terminal)[0]
