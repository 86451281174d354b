"""Where rails, stretches of track and objects are drawn."""

from weakref import WeakKeyDictionary

from ...model.core.polyline import Parallel, Polyline, bearing, between, step
from ...model.core.records import (
    Booster,
    Dimension,
    End,
    Flyover,
    Node,
    OnRail,
    OnSheet,
    OnTrack,
    Platform,
    Point,
    Port,
    Record,
    ReturnConductor,
    Side,
    Terminal,
    Track,
    other,
    terminals,
)
from ...model.core.shapes import path_of
from ...model.topology.derived import Derived
from ...model.topology.sheet_geometry import SheetGeometry
from ...model.topology.tied import dimension_line, platform_middle
from ...model.topology.track_layout import SLIP_BLADE_SHARE, Heading, Stretch, curve_id, slip_curves

_BOOSTER_MM = 13.0

Frame = tuple[Point, Point]  # A point, and the direction of the track there.

# The port to which the rails of each port run on. A turnout's toe is met by two legs.
_ONWARD: dict[Port, Port] = {
    **{"a": "b", "b": "a", "left": "toe", "right": "toe"},
    **{"left1": "left2", "left2": "left1", "right1": "right2", "right2": "right1"},
}


def rail_line(geometry: SheetGeometry, track_id: str, rail: Side | None) -> Parallel:
    """One rail of a track, or its centre line, mitred to the rails that it meets at its nodes."""
    known = _rail_lines.setdefault(geometry, {})
    if (track_id, rail) not in known:
        track, shape = geometry.plan.get(Track, track_id), geometry[track_id]
        back = _onward(geometry, track.start, other(rail or "left"))
        ahead = _onward(geometry, track.end, rail or "left")
        left = {None: 0.0, "left": shape.half_gap_mm, "right": -shape.half_gap_mm}[rail]
        known[track_id, rail] = Parallel(shape.line, left, back and (-back[0], -back[1]), ahead)
    return known[track_id, rail]


_rail_lines: WeakKeyDictionary[SheetGeometry, dict[tuple[str, Side | None], Parallel]] = WeakKeyDictionary()


def _onward(geometry: SheetGeometry, end: End, side: Side) -> Point | None:
    """The direction in which the rail on this side of a train that enters a node leaves it."""
    port = side if end.port == "toe" else _ONWARD.get(end.port)
    return port and geometry.outwards(End(end.node, port))


def rail_point(geometry: SheetGeometry, track_id: str, at_m: float, rail: Side | None = None) -> Point:
    """The point on the sheet (mm) that is `at_m` metres along a track: on a rail, or else between them."""
    return rail_line(geometry, track_id, rail).point_at(geometry[track_id].distance_at(at_m))


def beside(geometry: SheetGeometry, heading: Heading, side: Side | None) -> Point:
    """The point of the rail on this side of someone who faces this way."""
    return rail_point(geometry, heading.track, heading.at_m, side and heading.rail(side).rail)


def stretch_points(derived: Derived, stretch: Stretch) -> tuple[Point, ...]:
    """All the points of `stretch_lines`, in order."""
    return tuple(point for line in stretch_lines(derived, stretch) for point in line)


def stretch_lines(derived: Derived, stretch: Stretch) -> list[tuple[Point, ...]]:
    """How part of a track or slip curve is drawn: along its one rail, or else its centre line.

    It is one line, or two if the track is continued elsewhere on the way.
    """
    if "#" in stretch.track:
        return [_curve_points(derived, stretch)]
    shape = derived.geometry[stretch.track]
    start, end = sorted(shape.distance_at(at_m) for at_m in (stretch.from_m, stretch.to_m))
    rail = rail_line(derived.geometry, stretch.track, stretch.rail)
    return [tuple(rail.part(*span)) for span in shape.line.spans(start, end)]


def _curve_points(derived: Derived, stretch: Stretch) -> tuple[Point, ...]:
    """A slip's curve is drawn as its chord, which stands furthest from the rails that cross."""
    layout, geometry, rail = derived.layout, derived.geometry, stretch.rail
    node = derived.plan.get(Node, stretch.track.partition("#")[0])
    start, end = next(curve for curve in slip_curves(node) if curve_id(curve[0]) == stretch.track)
    reach_m = SLIP_BLADE_SHARE * layout.frog_m(node)
    inwards, outwards = layout.along(start, reach_m).turned(), layout.along(end, reach_m)
    a, b = beside(geometry, inwards, rail), beside(geometry, outwards, rail)
    length_m = max(round(2 * reach_m, 3), 1e-9)
    first, last = (min(max(at_m / length_m, 0.0), 1.0) for at_m in (stretch.from_m, stretch.to_m))
    return between(a, b, first), between(a, b, last)


def track_frame(derived: Derived, track_id: str, at_m: float, rail: Side | None = None) -> Frame:
    """As `rail_point`, with the direction of the track there."""
    return rail_point(derived.geometry, track_id, at_m, rail), derived.geometry[track_id].direction(at_m)


def terminal_frame(derived: Derived, terminal: Terminal) -> Frame:
    """Where a wire's end is drawn (mm), and the direction of the track or conductor there."""
    if isinstance(terminal, OnRail):
        return track_frame(derived, terminal.track, terminal.at_m, terminal.rail)
    carrier = derived.plan.objects[terminal.object]
    if isinstance(carrier, ReturnConductor):
        return line_frame(Polyline(carrier.points), terminal.at_m / carrier.length_m)
    if isinstance(carrier, Booster):
        return booster_frame(terminal_frame(derived, carrier.a), terminal_frame(derived, carrier.b))
    assert isinstance(carrier, OnTrack)
    return track_frame(derived, carrier.track, carrier.at_m)


def booster_frame(a: Frame, b: Frame) -> Frame:
    """The middle of a booster with a centre tap. It stands above the track, clear of the ends."""
    along = upright(a[1])
    return step(between(a[0], b[0]), along, 0, _BOOSTER_MM), along


def line_frame(line: Polyline, share: float = 0.5) -> Frame:
    """The point and the direction at this share, from 0 to 1, of a line's length."""
    return line.point_at(share * line.length), line.direction_at(share * line.length)


def own_point(derived: Derived, record: Record) -> Point | None:
    """The point from which a record's `label_offset` counts to the middle of its label."""
    if isinstance(record, OnSheet):
        return record.x, record.y
    if isinstance(record, OnTrack):
        return rail_point(derived.geometry, record.track, record.at_m)
    if isinstance(record, Flyover):
        return rail_point(derived.geometry, record.over.track, record.over.at_m)
    if isinstance(record, Track):
        return line_frame(derived.geometry.line(record.id))[0]
    if isinstance(record, ReturnConductor):
        return line_frame(Polyline(record.points))[0]
    if isinstance(record, Platform):
        return platform_middle(derived, record)[0]
    if isinstance(record, Dimension):
        return between(*dimension_line(derived, record).ends)
    if points := path_of(record):
        return points[0]
    ends = [terminal_frame(derived, terminal)[0] for terminal in terminals(record)]
    return between(ends[0], ends[-1]) if ends else None


def upright(along: Point) -> Point:
    """This direction or its reverse, whichever text can be read along."""
    return along if -89.9 < bearing(along) <= 90.1 else (-along[0], -along[1])
