"""Trimming, extending and offsetting tracks, lines, arcs and rectangles. All that is drawn is an edge."""

import math
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from itertools import pairwise

import shapely

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import BUFFER_STOP, OPEN_END, TRACK_ENDS
from ..core.plan import Plan
from ..core.polyline import Parallel, Polyline, direction, dot, placed, step
from ..core.records import (
    MIN_SIZE_MM,
    End,
    Node,
    Oblong,
    Point,
    Record,
    SheetArc,
    SheetLine,
    SheetRectangle,
    Track,
)
from ..core.shapes import CircularArc, arc_through, path_of
from ..topology.derived import Derived, derive
from ..topology.length_faults import length_faults
from ..topology.track_layout import Heading
from .deleting import delete
from .draft import Draft
from .formations import add_parallel
from .objects import set_node_type
from .splitting import track_on
from .tracks import TOUCH_MM, cut_clear, draw_track

Shape = SheetLine | SheetArc | SheetRectangle

_ARC_STEP_DEG = 0.25  # The chords then lie within 3 millionths of the radius from the arc.
_FAR_MM = 1e5
_NOT_CUT = msg("Nothing crosses it, so there is nothing to trim to. Erase deletes it whole")
_NOTHING_AHEAD = msg("There is no track or line ahead to extend it to")


def drawn_line(derived: Derived, record: Record) -> Polyline | None:
    """That of a track, a line, an arc or a rectangle. Other objects have none."""
    if isinstance(record, Track):
        return derived.geometry.line(record.id)
    return _outline(record) if isinstance(record, Shape) else None


def trim(plan: Plan, object_id: str, point: Point, hidden: Collection[str] = ()) -> Plan:
    """Delete the part at `point`, as far as the nearest edge that is not `hidden`, or the end, on each side.

    A track goes as far as a turnout, a crossing or a drawn line, with all that stands on that part.
    What is left keeps its real positions, and a crossing that loses a leg becomes a turnout.
    """
    record, line = _subject(plan, object_id)
    edges = _edges(plan, record, hidden)
    if isinstance(record, Track):
        return _trim_track(plan, record, point, edges)
    at, closed = line.project(point)[0], _is_closed(line)
    cuts = _cuts(line, edges, with_ends=closed)
    before, after = [cut for cut in cuts if cut <= at], [cut for cut in cuts if cut > at]
    if len(cuts) < 1 + closed:
        raise EditError(_NOT_CUT)
    if not closed:
        kept = [_part(line, 0.0, cut) for cut in before[-1:]]
        kept += [_part(line, cut, line.length) for cut in after[:1]]
    elif before and after:
        kept = [_part(line, after[0], line.length) + _part(line, 0.0, before[-1])[1:]]
    else:
        kept = [_part(line, cuts[0], cuts[-1])]
    draft = Draft(plan)
    draft.remove(record.id)
    for index, points in enumerate(kept):
        is_same = index == 0 and not isinstance(record, SheetRectangle)
        _put_like(draft, record, points, record.id if is_same else None)
    draft.drop_orphan_waivers()
    return draft.done()


def extend(plan: Plan, object_id: str, point: Point, hidden: Collection[str] = ()) -> Plan:
    """Run the end that is nearer to `point` straight on, or round its circle, to the first edge not `hidden`.

    A track joins the track or the free end that it meets. It gains real length at its own drawn scale,
    or as a new track would if that length cannot be.
    """
    record, line = _subject(plan, object_id)
    at_end = line.project(point)[0] > line.length / 2
    edges = _edges(plan, record, hidden)
    if isinstance(record, Track):
        return _extend_track(plan, record, at_end, edges)
    if _is_closed(line):
        raise EditError(msg("It is closed, so it has no end to extend"))
    points = line.points if at_end else line.points[::-1]
    if isinstance(record, SheetArc) and (arc := arc_through(*record.points[:: 1 if at_end else -1])):
        rest = math.copysign(360 - _ARC_STEP_DEG, arc.sweep_deg) - arc.sweep_deg
        ahead = _chords(arc._replace(start_deg=arc.start_deg + arc.sweep_deg, sweep_deg=rest))
    else:
        ahead = Polyline((points[-1], step(points[-1], direction(*points[-2:]), _FAR_MM)))
        points = points[:-1]
    if not (cuts := _cuts(ahead, edges)):
        raise EditError(_NOTHING_AHEAD)
    draft, longer = Draft(plan), [*points, *_part(ahead, 0.0, cuts[0])[1:]]
    _put_like(draft, record, longer if at_end else longer[::-1], record.id)
    return draft.done()


def offset(plan: Plan, object_id: str, point: Point, distance_mm: float | None = None) -> Plan:
    """Add a parallel on the side of `point`. Without a distance it runs through that point.

    That of a track follows its whole straight route, as `add_parallel` lays it.
    """
    record, line = _subject(plan, object_id)
    at, aside = line.project(point)
    if not _is_closed(line) and not 0 < at < line.length:
        (x, y), (dx, dy) = line.point_at(at), line.direction_at(at)
        aside = dx * (point[1] - y) - dy * (point[0] - x)  # Beyond an end, it counts from the line run on.
    if abs(aside) < TOUCH_MM or not (distance_mm is None or TOUCH_MM <= distance_mm <= _FAR_MM):
        raise EditError(msg("Give a side, and a distance from the line"))
    left = aside if distance_mm is None else math.copysign(distance_mm, aside)
    if isinstance(record, Track):
        return add_parallel(plan, line.point_at(at), line.point_at(at, left))
    draft, no_room = Draft(plan), EditError(msg("There is no room inside it for that distance"))
    if isinstance(record, SheetRectangle):
        width, height = record.width_mm - 2 * left, record.height_mm - 2 * left
        if min(width, height) < MIN_SIZE_MM:
            raise no_room
        x, y = _rounded(placed([(left, left)], (record.x, record.y), record.angle_deg)[0])
        sizes = {"width_mm": round(width, 3), "height_mm": round(height, 3)}
        draft.change(record, id=draft.new_id(SheetRectangle), x=x, y=y, **sizes)
    elif isinstance(record, SheetArc) and (arc := arc_through(*record.points)):
        if (radius := arc.radius - (left if arc.sweep_deg > 0 else -left)) < MIN_SIZE_MM:
            raise no_room
        _put_like(draft, record, _chords(arc._replace(radius=radius)).points)
    else:
        ways = [line.direction_at(at) if _is_closed(line) else None for at in (line.length, 0.0)]
        points = Parallel(line, left, *ways).points
        sides = zip(pairwise(line.points), pairwise(points), strict=True)
        if any(math.dist(*new) < TOUCH_MM or dot(direction(*old), direction(*new)) < 0 for old, new in sides):
            raise no_room
        _put_like(draft, record, points)
    return draft.done()


def _trim_track(plan: Plan, track: Track, point: Point, edges: list[Polyline]) -> Plan:
    derived, draft = derive(plan), Draft(plan)
    at = derived.geometry.line(track.id).project(point)[0]
    ahead, behind = (_to_edge(derived, edges, track, at, up) for up in (True, False))
    if not (ahead[2] or behind[2]):
        raise EditError(_NOT_CUT)
    doomed = {*ahead[0], *behind[0]}
    # The cut ahead goes first, because the part before a cut keeps the id.
    for place, cut_point in (cut for cut in (ahead[1], behind[1]) if cut):
        link = cut_clear(draft, place.track, cut_point)
        if not place.up:
            doomed = doomed - {place.track} | {track_on(draft, End(link.id, "b")).id}
    return delete(draft.done(), *sorted(doomed))


def _to_edge(
    derived: Derived, edges: list[Polyline], track: Track, at: float, up: bool
) -> tuple[list[str], tuple[Heading, Point] | None, bool]:
    """The tracks passed from a drawn place, where the last is to be cut, and whether an edge was met."""
    passed: list[str] = []
    parts, end = derived.layout.run(Heading(track.id, 0.0 if up else track.length_m, up))
    for place, _ in parts:
        line = derived.geometry.line(place.track)
        cuts = _cuts(line, edges, with_ends=True)
        cuts = cuts if passed else [cut for cut in cuts if (cut > at) == up]
        passed.append(place.track)
        for cut in cuts if place.up else cuts[::-1]:
            if TOUCH_MM < cut < line.length - TOUCH_MM:
                return passed, (place, _rounded(line.point_at(cut))), True
            if (cut > TOUCH_MM) == place.up:  # It runs through the node ahead.
                is_free = place == parts[-1][0] and end is not None and end.port == "end"
                return passed, None, not is_free
    return passed, None, end is not None and end.port != "end"


def _extend_track(plan: Plan, track: Track, at_end: bool, edges: list[Polyline]) -> Plan:
    derived = derive(plan)
    ends = [derived.layout.run(Heading(track.id, 0.0, up))[1] for up in (at_end, not at_end)]
    node = next((plan.get(Node, end.node) for end in ends if end and end.port == "end"), None)
    if node is None:
        raise EditError(msg("{track} has no free end to extend", track=derived.names.of(track)))
    start, (dx, dy) = (node.x, node.y), derived.geometry.outwards(End(node.id, "end"))
    ray = Polyline((start, step(start, (-dx, -dy), _FAR_MM)))
    tracks = (Polyline(piece) for t in plan.all(Track) for piece in derived.geometry.line(t.id).pieces)
    stops = [_rounded(ray.point_at(cut)) for cut in _cuts(ray, [*tracks, *edges])[:1]]
    for other in plan.all(Node):  # An end that faces it is missed by the ray, if only just.
        along, aside = ray.project((other.x, other.y))
        if other.type in TRACK_ENDS and along > TOUCH_MM and abs(aside) <= TOUCH_MM:
            stops.append((other.x, other.y))
    if not stops:
        raise EditError(_NOTHING_AHEAD)
    last = plan.get(Track, derived.layout.first_leg(node).track)
    stop = min(stops, key=lambda stop: math.dist(start, stop))
    lay = partial(
        draw_track, plan, (start, stop), electrified=last.electrified, rail_profile=last.rail_profile
    )
    drawn = lay(round(math.dist(start, stop) * last.length_m / derived.geometry.line(last.id).length, 3))
    if length_faults(derive(drawn), {t.id for t in drawn.all(Track) if plan.objects.get(t.id) != t}):
        drawn = lay(None)
    for new in drawn.added_since(plan, Node):
        if new.type == OPEN_END and node.type == BUFFER_STOP:
            return set_node_type(drawn, new.id, BUFFER_STOP)
    return drawn


def _subject(plan: Plan, object_id: str) -> tuple[Track | Shape, Polyline]:
    record, derived = plan.get(Record, object_id), derive(plan)
    if not isinstance(record, Track | Shape) or (line := drawn_line(derived, record)) is None:
        raise EditError(msg("This works on a track, a line, an arc or a rectangle"))
    return record, line


def _outline(record: Record) -> Polyline:
    arc = arc_through(*record.points) if isinstance(record, SheetArc) else None
    return _chords(arc) if arc else Polyline(path_of(record))


def _chords(arc: CircularArc) -> Polyline:
    steps = 2 * max(math.ceil(abs(arc.sweep_deg) / _ARC_STEP_DEG / 2), 1)
    return Polyline(arc.point(index / steps) for index in range(steps + 1))


def _is_closed(line: Polyline) -> bool:
    return len(line.points) > 3 and math.dist(line.points[0], line.points[-1]) < 1e-6


def _edges(plan: Plan, subject: Record, hidden: Collection[str]) -> list[Polyline]:
    """Track cuts track only at a node: where two pass each other without one, they are on two levels."""

    def lines() -> Iterator[Polyline]:
        for record in (record for record in plan.all(Record) if record.id not in hidden):
            if isinstance(record, SheetLine | SheetArc | Oblong) and record.id != subject.id:
                yield _outline(record)
            elif isinstance(record, Track) and not isinstance(subject, Track):
                yield from map(Polyline, derive(plan).geometry.line(record.id).pieces)

    return list(lines())


def _cuts(line: Polyline, edges: Sequence[Polyline], with_ends: bool = False) -> list[float]:
    """The distances along a line at which edges cross it or end on it, in order."""
    figure, found = shapely.MultiLineString(line.pieces), list[float]()
    for edge in edges:
        met = shapely.get_coordinates(figure.intersection(shapely.LineString(edge.points))).tolist()
        for point in met or (edge.points[0], edge.points[-1]):
            along, aside = line.project((point[0], point[1]))
            found += [along] if abs(aside) <= TOUCH_MM / 10 else []
    if _is_closed(line):
        found = [0.0 if cut > line.length - TOUCH_MM else cut for cut in found]
    inside = sorted(cut for cut in found if with_ends or TOUCH_MM < cut < line.length - TOUCH_MM)
    return inside[:1] + [b for a, b in pairwise(inside) if b - a > TOUCH_MM]


def _part(line: Polyline, start: float, end: float) -> list[Point]:
    if end - start < 1e-6:
        return [line.point_at(start)]
    return [line.point_at(start), *line.bends(start, end), line.point_at(end)]


def _put_like(draft: Draft, model: Shape, points: Sequence[Point], object_id: str | None = None) -> None:
    """Store a line or an arc along these points."""
    line = Polyline(points)
    if isinstance(model, SheetArc):
        start, middle, end = (_rounded(line.point_at(share * line.length)) for share in (0, 0.5, 1))
        new_id = object_id or draft.new_id(SheetArc)
        draft.put(SheetArc(id=new_id, points=(start, middle, end), dashed=model.dashed))
    else:
        closed, new_id = _is_closed(line), object_id or draft.new_id(SheetLine)
        corners = tuple(map(_rounded, line.points[: -1 if closed else None]))
        draft.put(SheetLine(id=new_id, points=corners, closed=closed, dashed=model.dashed))


def _rounded(point: Point) -> Point:
    return round(point[0], 3) + 0.0, round(point[1], 3) + 0.0
