"""Drawing track. Turnouts and diamonds follow from how the new line meets the old ones."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import DIAMOND, LINK, OPEN_END, TRACK_ENDS, TURNOUT
from ..core.plan import Plan
from ..core.polyline import Polyline, angle_between, cross, dot, intersections
from ..core.records import End, Node, Point, Port, Side, Track, other
from ..topology.derived import Derived, derive
from ..topology.length_faults import length_faults
from ..topology.track_layout import Heading
from .columns import column_metres, counted_alike, km_at
from .draft import Draft
from .drawn_neighbours import align_neighbours, enter_drawn
from .naming import next_node_name
from .splitting import cut, merge, replug, unmergeable_reason

# A point this near a node or a track is on it.
TOUCH_MM = 0.05
# A line that is so much longer than the distance between its ends runs beside no other track.
_WINDING = 2.0
MIN_ANGLE = math.radians(4)
MAX_TURNOUT_ANGLE = math.radians(80)


def draw_track(plan: Plan, points: Sequence[Point], length_m: float | None = None, **fields: Any) -> Plan:
    """Draw a track through `points`, with any further fields of `Track`.

    An end on a free end extends that track, an end on a track makes a turnout, and crossing a track makes
    a diamond. Without `length_m`, the real length follows from the drawn one by the plan's scale.
    The tracks that it is drawn alongside become its neighbours.
    """
    return lay_track(plan, points, length_m, 0.0, fields)


def lay_track(
    plan: Plan,
    points: Sequence[Point],
    length_m: float | None,
    reach_mm: float,
    fields: Mapping[str, Any],
    by_kilometrage: bool = False,
) -> Plan:
    """As `draw_track`, for a track that is meant to run beside one that is drawn up to `reach_mm` off.

    `by_kilometrage` makes its diamonds and neighbours agree with its kilometrage, and not with the drawing.
    """
    laid, parts, real_m = _lay(plan, points, length_m, reach_mm, fields, by_kilometrage)
    if length_m is not None or len(parts) == len(laid.all(Track)) or not length_faults(derive(laid), parts):
        return laid
    # The track beside it is drawn to another scale than the plan's, and so gives the length.
    if (spanned_m := _spanned_m(derive(plan), points)) >= 1:
        real_m = spanned_m
    laid, parts, _ = _lay(plan, points, real_m, reach_mm, fields, True)
    for fault in length_faults(derive(laid), parts) if len(parts) == 1 else ():
        if fault.kind != "kilometrage" and parts.isdisjoint(plan.objects):
            ratio = fault.expected_m / fault.length_m
            real_m *= 1 / ratio if parts.isdisjoint(fault.tracks) else ratio
            return _lay(plan, points, round(real_m, 1), reach_mm, fields, True)[0]
    return laid


def _spanned_m(derived: Derived, points: Sequence[Point]) -> float:
    """The metres of kilometrage between a new track's ends, read from the nearest track. 0 if unknown."""
    ends = []
    places = [(point, locate(derived.plan, point)) for point in (points[0], points[-1])]
    away = [abs(derived.geometry.line(place.track).project(point)[1]) for point, place in places]
    host = places[away.index(min(away))][1].track
    if Polyline(points).length > _WINDING * math.dist(points[0], points[-1]):
        return 0.0
    for (point, place), away_mm in zip(places, away, strict=True):
        position = derived.positions.at(place.track, place.at_m)
        on_line = away_mm <= TOUCH_MM and position.line == derived.positions.ranges[host].line
        ends.append(position.km if on_line else km_at(derived, host, point))
    return round(1000 * abs(ends[1] - ends[0]), 3)


def _lay(
    plan: Plan,
    points: Sequence[Point],
    length_m: float | None,
    reach_mm: float,
    fields: Mapping[str, Any],
    by_kilometrage: bool,
) -> tuple[Plan, set[str], float]:
    """The plan, the ids of the new tracks, and their whole length."""
    draft = Draft(plan)
    if len(points) < 2 or not all(math.isfinite(value) for point in points for value in point):
        raise EditError(msg("A track needs two points or more, each with finite coordinates"))
    line = Polyline(points)
    if line.length < 1:
        raise EditError(msg("The track is too short to draw"))
    if length_m is None:
        length_m = round(line.length * plan.header.metres_per_mm, 3)
    dx, dy = line.direction_at(line.length)
    start = _attach(draft, line.points[0], line.direction_at(0))
    # Until its far end is attached, the track stands on a node of its own, so that the draft stays whole.
    loose = draft.add(Node, type=OPEN_END, x=line.points[-1][0], y=line.points[-1][1])
    track = draft.add(
        Track, start=start, end=End(loose.id, "end"), via=line.points[1:-1], length_m=length_m, **fields
    )
    if end := attach_to_old(draft, line.points[-1], (-dx, -dy), ignore=(track.id, loose.id)):
        draft.change(track, end=end)
        draft.remove(loose.id)
    waiting, parts = [track.id], {track.id}
    while waiting:
        waiting += _cross_first(draft, waiting.pop(), by_kilometrage)
        parts.update(waiting)
    enter_drawn(draft, parts, reach_mm)
    if by_kilometrage:
        align_neighbours(draft, parts)
    for node_id in dict.fromkeys(port.node for port in (start, end) if port):
        if unmergeable_reason(draft, node_id) is None:
            parts.add(merge(draft, node_id).id)
    return draft.done(), parts & draft.objects.keys(), length_m


def locate(plan: Plan, point: Point, ignore: Sequence[str] = ()) -> Heading:
    """The place that is drawn nearest to a point of the sheet, on any track but those to `ignore`."""
    draft = Draft(plan)
    nearest = _nearest(draft, point, ignore)
    if nearest is None:
        raise EditError(msg("The plan has no track"))
    _, track, distance = nearest
    return Heading(track.id, draft.derived.geometry[track.id].position_at(distance), True)


def _nearest(draft: Draft, point: Point, ignore: Sequence[str]) -> tuple[float, Track, float] | None:
    geometry = draft.derived.geometry
    candidates = []
    for track in draft.each(Track):
        if track.id not in ignore:
            distance, aside = geometry.line(track.id).project(point)
            candidates.append((abs(aside), track, distance))
    return min(candidates, key=lambda item: item[0], default=None)


def _attach(draft: Draft, point: Point, outwards: Point) -> End:
    attached = attach_to_old(draft, point, outwards, ())
    return attached or End(draft.add(Node, type=OPEN_END, x=point[0], y=point[1]).id, "end")


def attach_to_old(draft: Draft, point: Point, outwards: Point, ignore: Sequence[str]) -> End | None:
    """Make a free port at this point for a track that leaves it `outwards`, if there is track here."""
    for node in draft.each(Node):
        if node.id not in ignore and math.dist(point, (node.x, node.y)) <= TOUCH_MM:
            if node.type in TRACK_ENDS:
                if dot(draft.derived.geometry.outwards(End(node.id, "end")), outwards) > 0.5:
                    raise EditError(msg("The track would double back on the one that it extends"))
                draft.change(node, type=LINK)
                replug(draft, {End(node.id, "end"): End(node.id, "a")})
                return End(node.id, "b")
            if node.type != LINK:
                raise EditError(
                    msg("No more track can join {node}; start clear of it", node=draft.name_of(node))
                )
            return _make_turnout(draft, node, outwards)
    nearest = _nearest(draft, point, ignore)
    if nearest is None or nearest[0] > TOUCH_MM:
        return None
    return _make_turnout(draft, cut_clear(draft, nearest[1].id, point), outwards)


def cut_clear(draft: Draft, track_id: str, point: Point, at_m: float | None = None) -> Node:
    derived = draft.derived
    track, shape = draft.get(Track, track_id), derived.geometry[track_id]
    distance = shape.line.project(point)[0]
    for end, away in ((track.start, distance), (track.end, shape.line.length - distance)):
        if away < derived.geometry.frog_mm(end):
            raise EditError(
                msg("That place lies inside {node}", node=draft.name_of(draft.get(Node, end.node)))
            )
    return cut(draft, track_id, shape.position_at(distance) if at_m is None else at_m, point)[0]


def _make_turnout(draft: Draft, link: Node, outwards: Point) -> End:
    geometry = draft.derived.geometry
    toe, through = sorted(
        (End(link.id, "a"), End(link.id, "b")), key=lambda end: dot(geometry.outwards(end), outwards)
    )
    angle = angle_between(geometry.outwards(through), outwards)
    if not MIN_ANGLE <= abs(angle) <= MAX_TURNOUT_ANGLE:
        raise EditError(
            msg(
                "A turnout cannot branch off at {degrees:.0f}°; draw it at 4° to 80°",
                degrees=abs(math.degrees(angle)),
            )
        )
    hand: Side = "left" if angle > 0 else "right"
    name = link.name or next_node_name(draft, geometry.outwards(through))
    draft.change(link, type=TURNOUT, hand=hand, name=name)
    replug(draft, {toe: End(link.id, "toe"), through: End(link.id, other(hand))})
    return End(link.id, hand)


def _cross_first(draft: Draft, track_id: str, by_kilometrage: bool) -> list[str]:
    """Make a diamond where the track first crosses another. Returns its parts, which may cross more."""
    geometry = draft.derived.geometry
    line = geometry.line(track_id)
    nodes = [(node.x, node.y) for node in draft.each(Node)]
    track = draft.get(Track, track_id)
    own_ends = [line.points[0], line.points[-1]]
    for old in draft.each(Track):
        for point in intersections(line, geometry.line(old.id)):
            if any(math.dist(point, end) <= TOUCH_MM for end in own_ends):
                continue
            if old.id == track_id:
                raise EditError(msg("A track cannot cross itself; draw it in two parts"))
            if any(math.dist(point, node) <= TOUCH_MM for node in nodes):
                raise EditError(
                    msg("The track would run through a node of {track}", track=draft.name_of(old))
                )
            old_m, new_m = _in_step(draft.derived, old, track, point) if by_kilometrage else (None, None)
            staying = cut_clear(draft, old.id, point, old_m)
            dropped = cut_clear(draft, track.id, point, new_m)
            rest = draft.derived.layout.leaving(End(dropped.id, "b")).track
            join_as_diamond(draft, staying, dropped)
            return [track_id, rest]
    return []


def _in_step(derived: Derived, old: Track, new: Track, point: Point) -> tuple[float | None, float | None]:
    """The places on two crossing tracks that have the same kilometrage, if they are on one line."""
    positions = derived.positions
    if counted_alike(derived, new.id, old.id):
        for source in (old, new):
            km = round(positions.at(source.id, column_metres(derived, source.id, point)).km, 4)
            on_old, on_new = (positions.place_on(track.id, km) for track in (old, new))
            if (
                on_old
                and on_new
                and 1 < on_old.at_m < old.length_m - 1
                and 1 < on_new.at_m < new.length_m - 1
            ):
                return on_old.at_m, on_new.at_m
    return None, None


def join_as_diamond(draft: Draft, old: Node, new: Node) -> None:
    geometry = draft.derived.geometry
    ahead = geometry.outwards(End(old.id, "b"))
    back, onward = sorted(
        (End(new.id, "a"), End(new.id, "b")), key=lambda e: dot(geometry.outwards(e), ahead)
    )
    if abs(angle_between(ahead, geometry.outwards(onward))) < MIN_ANGLE:
        raise EditError(msg("Tracks cannot cross at less than 4°"))
    roads: list[tuple[Port, Port]] = [("left1", "left2"), ("right1", "right2")]
    new_road, old_road = roads if cross(ahead, geometry.outwards(onward)) > 0 else roads[::-1]
    moves = zip((End(old.id, "b"), End(old.id, "a"), onward, back), (*old_road, *new_road), strict=True)
    replug(draft, {end: End(old.id, port) for end, port in moves})
    draft.remove(new.id)
    draft.change(old, type=DIAMOND, name=next_node_name(draft))
