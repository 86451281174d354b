"""Splitting, joining and reversing tracks. Nothing on them moves along the real track."""

from ..core.errors import EditError
from ..core.messages import Message, msg
from ..core.node_kinds import LINK
from ..core.plan import Plan
from ..core.polyline import Polyline, angle_between
from ..core.records import MIN_LENGTH_M, End, Node, Point, Track, Zero
from ..topology.guesses import with_guesses
from ..topology.positions import Line, stated_km
from ..topology.track_layout import Heading
from .anchors import anchors_between, joined_anchors, reversed_anchors
from .continuations import joined_line, reversed_line, split_line
from .draft import Draft
from .neighbours import join_neighbours, move_neighbours, split_neighbours

# Joining two tracks may shift the kilometrage of a place on them by this much.
_MAX_SHIFT_KM = 0.001
_NO_LINK = msg("Only the tracks at a plain link can be joined")


def split_track(plan: Plan, track_id: str, at_m: float) -> Plan:
    """Make two tracks of one, joined by a link node. The first keeps the id."""
    draft = Draft(plan)
    cut(draft, track_id, at_m)
    return draft.done()


def join_tracks(plan: Plan, node_id: str) -> Plan:
    """Make one track of the two that meet at a link node."""
    draft = Draft(plan)
    merge(draft, node_id)
    return draft.done()


def reverse_track(plan: Plan, track_id: str) -> Plan:
    """Count a track's positions from its other end."""
    draft = Draft(plan)
    reverse(draft, track_id)
    return draft.done()


def cut(draft: Draft, track_id: str, at_m: float, point: Point | None = None) -> tuple[Node, Track, Track]:
    """The new link node, the track that ends on its port a, and the one that starts on its port b."""
    track, shape = draft.get(Track, track_id), draft.derived.geometry[track_id]
    at_m = round(at_m, 3)
    if not MIN_LENGTH_M <= at_m <= track.length_m - MIN_LENGTH_M - 1e-9:
        raise EditError(
            msg(
                "{at_m:g} m is not inside {track}, which is {length_m:g} m long",
                at_m=at_m,
                track=draft.name_of(track),
                length_m=track.length_m,
            )
        )
    distance = shape.line.project(point)[0] if point else shape.distance_at(at_m)
    distance, line_before, line_beyond = split_line(shape, at_m, distance)
    x, y = point or shape.line.point_at(distance)
    node = draft.add(Node, type=LINK, x=round(x, 3), y=round(y, 3))
    cut = at_m / track.length_m, distance / shape.line.length
    km = stated_km(track, at_m)
    km = km and round(km, 6)
    beyond = (
        Zero(round(zero.at_m - at_m, 3), zero.rising) if (zero := track.zero) and zero.at_m > at_m else None
    )
    second = draft.change(
        track,
        id=draft.new_id(Track),
        label_offset=None,
        start=End(node.id, "b"),
        **line_beyond,
        anchors=anchors_between(track, cut, (1.0, 1.0)),
        length_m=round(track.length_m - at_m, 3),
        km_start=km,
        zero=beyond,
        guessed=track.guessed,
    )
    draft.relocate(
        track.id,
        lambda at: (
            Heading(track.id, at, True)
            if at < at_m
            else Heading(second.id, min(round(at - at_m, 3), second.length_m), True)
        ),
    )
    split_neighbours(draft, track.id, at_m, second.id)
    first = draft.change(
        track,
        end=End(node.id, "a"),
        **line_before,
        anchors=anchors_between(track, (0.0, 0.0), cut),
        length_m=at_m,
        km_end=km,
        zero=None if beyond else track.zero,
        guessed=track.guessed,
    )
    return node, first, second


def reverse(draft: Draft, track_id: str) -> Track:
    track = draft.get(Track, track_id)
    draft.relocate(
        track.id, lambda at: Heading(track.id, min(round(track.length_m - at, 3), track.length_m), False)
    )
    move_neighbours(draft, track.id, track.id, lambda at_m: track.length_m - at_m)
    return draft.change(
        track,
        start=track.end,
        end=track.start,
        **reversed_line(track),
        anchors=reversed_anchors(track),
        km_start=track.km_end,
        km_end=track.km_start,
        zero=track.zero and Zero(round(track.length_m - track.zero.at_m, 3), not track.zero.rising),
    )


def unmergeable_reason(draft: Draft, node_id: str) -> Message | None:
    """Why the tracks at a node cannot become one. None if they can."""
    if draft.get(Node, node_id).type != LINK:
        return _NO_LINK
    first, second = (track_on(draft, End(node_id, port)) for port in ("a", "b"))
    if first.id == second.id:
        return msg("A ring of track needs one node")
    if first.continued_at is not None and second.continued_at is not None:
        return msg("Both tracks are drawn in two pieces, and a track can be continued only once")
    if (first.electrified, first.rail_profile) != (second.electrified, second.rail_profile):
        return msg("The two tracks differ in electrification or rail profile")
    if any(track.line or track.km_start is not None for track in (first, second)):
        # Each as its line, and its kilometrage at the link and at its far end.
        (line, at_link, start), (other_line, other_at_link, end) = (
            _from(draft, End(node_id, p)) for p in ("a", "b")
        )
        even_km = start + (end - start) * first.length_m / (first.length_m + second.length_m)
        shifts = (
            not line.measured and max(abs(even_km - at_link), abs(even_km - other_at_link)) > _MAX_SHIFT_KM
        )
        if line != other_line or shifts:
            return msg("The two tracks are on different lines, or their kilometrage does not run on evenly")
    return None


def _from(draft: Draft, end: End) -> tuple[Line, float, float]:
    leg = draft.derived.layout.leaving(end)
    line, km_start, km_end = draft.derived.positions.ranges[leg.track]
    return (line, km_start, km_end) if leg.up else (line, km_end, km_start)


def merge(draft: Draft, node_id: str) -> Track:
    """The track on port a takes in the one on port b, and keeps its own direction."""
    node = draft.get(Node, node_id)
    if node.type != LINK:
        raise EditError(
            msg("Only the tracks at a plain link can be joined, and this is {node}", node=draft.name_of(node))
        )
    if reason := unmergeable_reason(draft, node_id):
        raise EditError(reason)
    first, second = (track_on(draft, End(node_id, port)) for port in ("a", "b"))
    backwards = first.start.node == node_id and first.start.port == "a"
    first = reverse(draft, first.id) if backwards else first
    second = reverse(draft, second.id) if second.end == End(node_id, "b") else second
    length_m = round(first.length_m + second.length_m, 3)
    km_start, km_end = first.km_start, second.km_end
    if any(stated_km(track, 0) is not None for track in (first, second)):
        ranges = draft.derived.positions.ranges
        km_start, km_end = ranges[first.id].km_start, ranges[second.id].km_end
    zero = first.zero
    if second.zero and (not zero or second.length_m > first.length_m):
        zero = Zero(round(first.length_m + second.zero.at_m, 3), second.zero.rising)
    draft.relocate(
        second.id, lambda at: Heading(first.id, min(round(first.length_m + at, 3), length_m), True)
    )
    lines: list[Polyline] = [draft.derived.geometry.line(track.id) for track in (first, second)]
    bent = abs(angle_between(lines[0].direction_at(lines[0].length), lines[1].direction_at(0))) > 1e-4
    line = joined_line(draft.derived.geometry, first, [(node.x, node.y)] if bent else [], second)
    between = first.length_m / length_m, lines[0].length / (lines[0].length + lines[1].length)
    draft.remove(node_id)
    merged = draft.change(
        first,
        end=second.end,
        **line,
        anchors=joined_anchors(first.anchors, between, second.anchors),
        length_m=length_m,
        line=first.line or second.line,
        km_start=km_start,
        km_end=km_end,
        zero=zero,
        guessed=with_guesses(first, second.guessed),
        name=first.name or second.name,
        main=first.main or second.main,
        shortened=first.shortened or second.shortened,
        neighbours_known=first.neighbours_known and second.neighbours_known,
    )
    move_neighbours(draft, second.id, first.id, lambda at_m: first.length_m + at_m)
    draft.remove(second.id)
    join_neighbours(draft, first.id)
    draft.drop_orphan_waivers()
    return reverse(draft, merged.id) if backwards else merged


def track_on(draft: Draft, end: End) -> Track:
    return next(track for track in draft.each(Track) if end in (track.start, track.end))


def replug(draft: Draft, moves: dict[End, End]) -> None:
    """Move track ends from one port to another, all at once."""
    for track in draft.each(Track):
        if track.start in moves or track.end in moves:
            draft.change(
                track, start=moves.get(track.start, track.start), end=moves.get(track.end, track.end)
            )
