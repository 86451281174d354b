"""Laying track from one kilometrage to another. Real lengths follow from those, and so does the drawing."""

import math
from collections.abc import Iterator
from itertools import compress, product
from typing import Any, Literal, NamedTuple, get_args

from ..core.errors import EditError
from ..core.kilometres import format_km
from ..core.messages import msg
from ..core.node_kinds import BUFFER_STOP, LINK, OPEN_END, PORTS, TRACK_ENDS, TURNOUT
from ..core.plan import Plan
from ..core.polyline import angle_between, cross, dot, step
from ..core.records import MAX_LENGTH_M, End, Node, Point, Track
from ..topology.derived import Derived, derive
from ..topology.positions import Line
from ..topology.routes import straight_on, ways_on
from ..topology.track_layout import Heading, wanted_frog_m
from .columns import (
    MIN_SPACING,
    RUN,
    anchor,
    axis,
    column_point,
    in_column,
    km_at,
    make_room,
    pins,
    rounded,
    towards,
)
from .draft import Draft
from .kilometrage import place_at_km
from .objects import set_node_type
from .splitting import cut
from .tracks import TOUCH_MM, lay_track, locate
from .zeros import zero_for

Formation = Literal["track", "crossover", "scissors", "loop", "siding"]

_SAME_M = 0.1
_POINTED_MM = 10.0  # A pointer that is nearer than this has only drifted.
# A turnout is drawn no finer than this, and a connection that would be has a level part.
_FINEST = math.radians(8)
# In drawn gauges: from a drawn frog to the next node.
_NODE_GAP = 1.0
_TURNOUT = Node(id="new", x=0, y=0, type=TURNOUT)


class Stake(NamedTuple):
    """A point of the sheet, which picks a track or a level, and a kilometrage there.

    Without `km`, it has that of the point.
    """

    point: Point
    km: float | None = None


class _StakedPoint(NamedTuple):
    km: float
    point: Point  # Where it is drawn.
    place: Heading | None = None  # None off the track.


def stake_out(plan: Plan, formation: Formation, start: Stake, end: Stake) -> Plan:
    """Lay a "track", "crossover", "scissors", "loop" or "siding" between two kilometrages.

    A stake on a track picks that track's straight route. Any other gives the level at which the new track
    lies, as `end` does for a loop. The real length is the difference in kilometrage. Both ends are drawn in
    their columns, and the sheet is widened where a slope would have no room.
    """
    if not all(math.isfinite(value) for stake in (start, end) for value in (*stake.point, stake.km or 0)):
        raise EditError(msg("A track needs two points or more, each with finite coordinates"))
    if formation not in get_args(Formation):
        raise EditError(msg("There is no formation '{name}'", name=formation))
    if not plan.all(Track) and formation == "track":
        return _first_track(plan, start, end)
    derived = derive(plan)
    first = _site(derived, start)
    if first.place is None and formation != "track":
        raise EditError(msg("Start on a track"))
    host = first.place.track if first.place else locate(plan, end.point).track
    last = _site(derived, end, host, free=formation in ("loop", "siding"))
    _length_m(first.km, last.km)
    level = None
    if formation == "loop":
        level, last = last.point, _rejoining(derived, first, last.km)
    elif last.place is None and formation in ("crossover", "scissors"):
        raise EditError(msg("A crossover must end on another track"))
    if first.place is None and last.place is None:
        last = last._replace(point=in_column(derived, host, last.km, first.point))
    laid = _lay(plan, host, first, last, level)
    if formation == "scissors":
        after = derive(laid)
        assert first.place and last.place
        ends = (_on_route(after, a.place.track, b.km) for a, b in ((first, last), (last, first)) if a.place)
        return _lay(laid, host, *ends, level=None)
    if formation == "siding":
        ends = (node for node in laid.added_since(plan, Node) if node.type == OPEN_END)
        if (buffer := next(ends, None)) is None:
            raise EditError(msg("A siding must end clear of other track"))
        return set_node_type(laid, buffer.id, BUFFER_STOP)
    return laid


def staked(plan: Plan, stake: Stake, on_track: bool) -> tuple[Point, float]:
    """Where a first stake is drawn, and its kilometrage. Raises `EditError` if it cannot stand there."""
    site = _site(derive(plan), stake) if plan.all(Track) else _StakedPoint(stake.km or 0.0, stake.point)
    if on_track and site.place is None:
        raise EditError(msg("Start on a track"))
    _node_at(derive(plan), site)
    return site.point, site.km


def _length_m(from_km: float, to_km: float) -> float:
    length_m = round(1000 * abs(to_km - from_km), 3)
    if length_m < 1:
        raise EditError(msg("Both ends lie at {km}; give another kilometrage", km=format_km(from_km)))
    if length_m > MAX_LENGTH_M:
        raise EditError(msg("That kilometrage is too far away"))
    return length_m


def _first_track(plan: Plan, start: Stake, end: Stake) -> Plan:
    """Level. Its kilometrage rises to the right, unless the lower one is staked well to the right."""
    scale = plan.header.metres_per_mm
    drawn_km = round((end.point[0] - start.point[0]) * scale / 1000, 6)
    from_km = round((end.km or 0.0) - drawn_km, 6) if start.km is None else start.km
    to_km = round(from_km + drawn_km, 6) if end.km is None else end.km
    length_m = _length_m(from_km, to_km)
    rightwards = to_km > from_km or end.point[0] - start.point[0] > _POINTED_MM
    far = rounded((start.point[0] + (length_m if rightwards else -length_m) / scale, start.point[1]))
    return lay_track(plan, (start.point, far), length_m, 0.0, {"km_start": from_km, "km_end": to_km})


def _site(derived: Derived, stake: Stake, host: str | None = None, free: bool = False) -> _StakedPoint:
    """Off the track, the kilometrage is that of the `host`, or of the nearest track."""
    under = locate(derived.plan, stake.point)
    if not free and abs(derived.geometry.line(under.track).project(stake.point)[1]) <= TOUCH_MM:
        if stake.km is None:
            return _StakedPoint(derived.positions.at(under.track, under.at_m).km, stake.point, under)
        if not (host and _extends(derived, host, under.track, stake.km)):
            return _on_route(derived, under.track, stake.km)
    host = host or under.track
    if stake.km is None:
        return _StakedPoint(round(km_at(derived, host, stake.point), 3), stake.point)
    point = in_column(derived, host, stake.km, stake.point)
    under = locate(derived.plan, point)
    if not free and abs(derived.geometry.line(under.track).project(point)[1]) <= TOUCH_MM:
        return _on_route(derived, under.track, stake.km)  # The level pointed at has a track in that column.
    return _StakedPoint(stake.km, point)


def _extends(derived: Derived, host: str, track_id: str, km: float) -> bool:
    """Whether the pointer has merely stayed on the track whose free end is to be drawn on to `km`."""
    track = derived.plan.get(Track, host)
    free = any(derived.plan.get(Node, end.node).type in TRACK_ENDS for end in (track.start, track.end))
    return host == track_id and free and derived.positions.place_on(host, km) is None


def _on_route(derived: Derived, track_id: str, km: float) -> _StakedPoint:
    place = place_at_km(derived, track_id, km)
    return _StakedPoint(km, column_point(derived, place.track, place.at_m), place)


def _rejoining(derived: Derived, start: _StakedPoint, km: float) -> _StakedPoint:
    """Where a train from `start` that takes no branch reaches this kilometrage."""
    assert start.place
    plan, ranges, track_id = derived.plan, derived.positions.ranges, start.place.track
    up, seen = ranges[track_id].rising == (km > start.km), set()
    while track_id not in seen and ranges[track_id].line == ranges[start.place.track].line:
        if derived.positions.place_on(track_id, km):
            break
        seen.add(track_id)
        end = plan.get(Track, track_id).end if up else plan.get(Track, track_id).start
        if leg := straight_on(plan, end) or next(iter(ways_on(plan.get(Node, end.node), end)), None):
            track_id, _, up = derived.layout.leaving(leg)
    return _on_route(derived, track_id, km)


def _lay(plan: Plan, host: str, first: _StakedPoint, last: _StakedPoint, level: Point | None) -> Plan:
    derived, length_m = derive(plan), _length_m(first.km, last.km)
    line = derived.positions.ranges[host].line
    joined = [derived.positions.ranges[site.place.track].line for site in (first, last) if site.place]
    if any(other.name != line.name or other.measured != line.measured for other in joined):
        raise EditError(msg("The two tracks are on different lines. Click the points, and type the length"))
    nodes = [_node_at(derived, site) for site in (first, last)]
    branching = [
        bool(site.place) and not (node and node.type in TRACK_ENDS)
        for site, node in zip((first, last), nodes, strict=True)
    ]
    if length_m < any(branching) * wanted_frog_m(_TURNOUT):
        raise EditError(msg("{length_m:g} m is too short for a turnout", length_m=length_m))
    along = axis(derived, host, first.point)
    along = along if last.km > first.km else (-along[0], -along[1])
    last = _ahead(derived, first, last, along)
    draft, sites = Draft(plan), []
    _state_fitted(draft, line)
    for site, node in zip((first, last), nodes, strict=True):
        if site.place and node is None:  # The first cut may have made two tracks of this one.
            place = place_at_km(draft.derived, site.place.track, site.km)
            node = cut(draft, place.track, place.at_m, site.point)[0]
        sites.append((node.x, node.y) if node else site.point)
    plan, points = draft.done(), [*sites, level or sites[0]]
    if along[1] == 0:
        plan, points = _with_room(plan, points, branching, level is not None)
    start, end = points[:2]
    course = _course(derive(plan), start, end, level and points[2], along, branching)
    fields: dict[str, Any] = {"line": line.name}
    if not line.measured:
        fields |= {"km_start": first.km, "km_end": last.km}
    elif not joined:
        fields["zero"] = zero_for(first.km, 0.0, last.km > first.km)
    reach_mm = max(abs(cross(along, towards(start, point))) for point in course) + TOUCH_MM
    laid = lay_track(plan, course, length_m, reach_mm, fields, by_kilometrage=True)
    draft, after = Draft(laid), derive(laid)
    changed = (track for track in laid.all(Track) if plan.objects.get(track.id) != track)
    anchor(draft, {track.id: pins(after, track.id) for track in changed})
    return draft.done()


def _node_at(derived: Derived, site: _StakedPoint) -> Node | None:
    """The end or link that a site lies on. Raises `EditError` if it lies within a turnout or crossing."""
    if site.place is None:
        return None
    plan, layout, track = derived.plan, derived.layout, derived.plan.get(Track, site.place.track)
    found = None
    for end, away_m, up in (
        (track.start, site.place.at_m, False),
        (track.end, track.length_m - site.place.at_m, True),
    ):
        parts, far = layout.run(site.place._replace(up=up))
        node = plan.get(Node, (far or end).node)
        inside_m = _SAME_M if far is None or far.port == "toe" else layout.frog_m(node)
        if node.type not in (LINK, *TRACK_ENDS) and sum(length_m for _, length_m in parts) < inside_m:
            raise EditError(
                msg("{km} lies inside {node}", km=format_km(site.km, decimals=3), node=derived.names.of(node))
            )
        if away_m < _SAME_M:
            found = plan.get(Node, end.node)
    return found


def _ahead(derived: Derived, first: _StakedPoint, last: _StakedPoint, along: Point) -> _StakedPoint:
    """Tracks that were drawn by hand need not share their columns. The far end is then drawn further on."""
    away = towards(first.point, last.point)
    if dot(along, away) > TOUCH_MM:
        return last
    gauge_mm = derived.plan.header.rail_gap_mm
    point = step(last.point, along, RUN * max(abs(cross(along, away)), gauge_mm) - dot(along, away))
    if last.place:
        line = derived.geometry.line(last.place.track)
        if not gauge_mm < (distance := line.project(point)[0]) < line.length - gauge_mm:
            raise EditError(msg("The two tracks are drawn too far out of step. Tidy the plan first"))
        point = line.point_at(distance)
    return last._replace(point=rounded(point))


def _state_fitted(draft: Draft, line: Line) -> None:
    """Track that is fitted between known places would be fitted anew once there is another such place."""
    positions = draft.derived.positions
    for track in () if line.measured else positions.tracks_of(line):
        _, km_start, km_end = positions.ranges[track.id]
        if track.km_start is None and abs(1000 * abs(km_end - km_start) - track.length_m) > 0.002:
            draft.change(track, line=line.name, km_start=km_start, km_end=km_end)


def _with_room(
    plan: Plan, points: list[Point], branching: list[bool], loop: bool
) -> tuple[Plan, list[Point]]:
    """Widen the sheet for the slopes of the new track, and between its turnouts and the nodes beside them."""
    start, end, level = points
    rise = abs(start[1] - level[1]) + abs(end[1] - level[1])
    slopes = rise * (1.0 if all(branching) and not loop else 1.5)
    if abs(end[0] - start[0]) < slopes - TOUCH_MM:
        plan, moved = make_room(plan, start, end, RUN * slopes)
        points = list(map(moved, points))
    gauge_mm = plan.header.rail_gap_mm
    new_frog_mm = gauge_mm / 2 / math.tan(math.atan(1 / RUN) / 2)
    for index, port in product(compress((0, 1), branching), PORTS[LINK]):
        derived, here, other = derive(plan), points[index], points[1 - index]
        link = next(n for n in plan.all(Node) if n.type == LINK and math.dist((n.x, n.y), here) <= TOUCH_MM)
        _, far = derived.layout.run(derived.layout.leaving(End(link.id, port)))
        if far:
            node = plan.get(Node, far.node)
            facing = (node.x - here[0]) * (other[0] - here[0]) > 0
            width_mm = derived.geometry.frog_mm(far) + facing * new_frog_mm + _NODE_GAP * gauge_mm
            if math.dist(here, (node.x, node.y)) < width_mm:
                plan, moved = make_room(plan, here, (node.x, node.y), width_mm)
                points = list(map(moved, points))
    return plan, points


def _course(
    derived: Derived, start: Point, end: Point, level: Point | None, along: Point, branching: list[bool]
) -> list[Point]:
    """The drawn line: a slope from each end that is off the level, and the level part between them."""
    ahead, aside = dot(along, towards(start, end)), cross(along, towards(start, end))
    if level:
        out = cross(along, towards(start, level))
    elif all(branching):
        if abs(aside) <= TOUCH_MM:
            raise EditError(msg("A crossover must end on another track"))
        if math.atan2(abs(aside), ahead) >= _FINEST:
            return [start, end]
        out = aside / 2
    else:
        out = aside if branching[0] else 0.0
    rises = out, out - aside
    spacing_mm = MIN_SPACING * derived.plan.header.rail_gap_mm
    if (level or branching[0] != branching[1]) and max(map(abs, rises)) < spacing_mm:
        raise EditError(msg("Go further out from the track"))
    share = ahead / (1.5 * sum(map(abs, rises))) if any(rises) else 0.0
    back = -along[0], -along[1]
    bends = [
        rounded(step(point, way, next(_leads(derived, point, way, left, share, branches)), left))
        for point, way, left, branches in (
            (start, along, rises[0], branching[0]),
            (end, back, -rises[1], branching[1]),
        )
        if abs(left) > TOUCH_MM
    ]
    return [start, *bends, end]


def _leads(
    derived: Derived, point: Point, way: Point, left: float, most: float, branches: bool
) -> Iterator[float]:
    """How far along a slope may run, the best first. From a track that slopes itself, it is steeper."""
    line = derived.geometry.line(locate(derived.plan, point).track)
    dx, dy = line.direction_at(line.project(point)[0])
    host = (dx, dy) if dot((dx, dy), way) > 0 else (-dx, -dy)
    runs = [min(run, most) * abs(left) for run in (RUN, 1.0, 0.5)]
    for run in runs:
        turn = angle_between(host, step((0.0, 0.0), way, run, left))
        if not branches or turn * math.copysign(1.0, left) >= _FINEST:
            yield run
    yield runs[0]
