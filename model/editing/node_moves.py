"""Moving a turnout, a crossing or a track's end to a kilometrage. The real lengths of its tracks follow."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ..core.errors import EditError
from ..core.kilometres import format_km
from ..core.messages import msg
from ..core.node_kinds import PORTS, TRACK_ENDS
from ..core.plan import Plan
from ..core.records import (
    MAX_LENGTH_M,
    Circuit,
    End,
    Joint,
    Jumper,
    Neighbours,
    NoCircuit,
    Node,
    OnRail,
    OnTrack,
    Record,
    Substation,
    Track,
    Wire,
    Zero,
    terminals,
)
from ..topology.adjacent_pair import AdjacentPair, StraightRoutes
from ..topology.derived import Derived, derive
from ..topology.positions import MAX_STRETCH, ONE_SIDE, TrackRange
from ..topology.routes import straight_on
from ..topology.track_layout import Heading, TrackLayout, forks, wanted_frog_m
from ..topology.track_map import interpolate
from .draft import Draft, turned
from .moving import CLUSTER_M
from .neighbours import join_neighbours, replace_by
from .node_redrawing import redraw_node

# A jumper that has one end in a turnout belongs to it, if the other is no further outside than this.
_JUMPER_REACH_M = 10.0
# A track that comes alongside within this of a node stays alongside when it grows there.
_ALONGSIDE_M = 100.0
_SHORTEST_M = 1.0
_SAME_KM = 1.5e-6


class _Fitting(NamedTuple):
    """An object on a leg, or the end of a wire."""

    distance_m: float  # From the node.
    record: Record
    field: str  # Of the wire. Empty for an object.
    up: bool  # Whether its track runs away from the node.


def move_node(plan: Plan, node_id: str, km: float) -> Plan:
    """Move a turnout, crossing, buffer stop, open end or link along its line, to this kilometrage.

    Its tracks get longer or shorter. Its own internal joints and jumpers go along, and everything else keeps
    its kilometrage. It is drawn in its new column. Raises `EditError` if it would pass something.
    """
    before, node = derive(plan), plan.get(Node, node_id)
    if not abs(rise_m := 1000 * (km - before.positions.of_node(node).km)) < MAX_LENGTH_M:
        raise EditError(msg("That kilometrage is too far away"))
    if abs(rise_m) < 5e-4:
        return plan
    growth, ranges = _growth(before, node, rise_m)
    fittings = {leg: list(_fittings(before.layout, leg)) for leg in growth}
    own = _own(before.layout, node, fittings)
    _check_lengths(before, node, km, growth)
    places = {
        leg: _distances(before, node, km, leg, growth[leg], found, own) for leg, found in fittings.items()
    }
    draft = Draft(plan)
    shifts = _resize(draft, before, growth, ranges)
    layout = draft.derived.layout
    for leg, moves in places.items():
        for fitting, distance_m in moves:
            _put(draft, fitting, layout.along(leg, distance_m))
    _keep_neighbours(draft, before, node, growth, shifts)
    _keep_kilometrage(draft, before.positions.ranges | ranges)
    _check_frogs(before, draft.derived, node, km)
    return redraw_node(before, draft.done(), node_id, km, shifts)


def _growth(before: Derived, node: Node, rise_m: float) -> tuple[dict[End, float], dict[str, TrackRange]]:
    """The metres that each leg gains, and the kilometrage that its track then has."""
    layout, old = before.layout, before.positions.ranges
    first = layout.first_leg(node)
    inward_m = rise_m if old[first.track].rising == first.up else -rise_m  # Into the first port's side.
    growth, ranges = {}, {}
    for port in PORTS[node.type]:
        track_id, _, up = layout.leaving(leg := End(node.id, port))
        known, gain_m = old[track_id], -inward_m if port in ONE_SIDE else inward_m
        # Real metres for each metre of kilometrage. With the same rate, all else keeps its kilometrage.
        length_m, span_m = before.plan.get(Track, track_id).length_m, 1000 * abs(known[2] - known[1])
        rate = length_m / span_m if length_m / MAX_STRETCH <= span_m <= length_m * MAX_STRETCH else 1.0
        growth[leg] = round(gain_m * rate, 3)
        name = "km_start" if up else "km_end"
        moved_km = getattr(known, name) - (gain_m if known.rising == up else -gain_m) / 1000
        ranges[track_id] = ranges.get(track_id, known)._replace(**{name: round(moved_km, 6)})
    return growth, ranges


def _fittings(layout: TrackLayout, leg: End) -> Iterator[_Fitting]:
    """All that stands on a leg, as far as the next real node."""
    wires, gone_m = (*layout.plan.all(Wire), *layout.plan.all(Substation)), 0.0
    for (track, start_m, up), length_m in layout.run(layout.leaving(leg))[0]:
        for record in layout.on_track(track):
            yield _Fitting(round(gone_m + abs(record.at_m - start_m), 3), record, "", up)
        for wire in wires:
            for field, end in zip("ab" if isinstance(wire, Wire) else ("to",), terminals(wire), strict=True):
                if isinstance(end, OnRail) and end.track == track:
                    yield _Fitting(round(gone_m + abs(end.at_m - start_m), 3), wire, field, up)
        gone_m += length_m


def _own(layout: TrackLayout, node: Node, fittings: dict[End, list[_Fitting]]) -> dict[tuple[str, str], End]:
    """What goes along, by id and field, with its leg: the node's internal joints, and its wires."""
    own: dict[tuple[str, str], End] = {}
    near: dict[tuple[str, str], End] = {}
    for leg, found in fittings.items() if forks(node) else ():
        reach_m = 0.0 if leg.port == "toe" else layout.frog_m(node)
        parts, far = layout.run(layout.leaving(leg))
        far_frog_m = layout.frog_m(layout.plan.get(Node, far.node)) if far and far.port != "toe" else 0.0
        theirs_m = sum(length_m for _, length_m in parts) - far_frog_m - 1e-3
        joints = [(f.distance_m, f.record.role) for f in found if isinstance(f.record, Joint)]
        for distance_m, record, field, _ in found:
            gap_m, role = min(((abs(m - distance_m), role) for m, role in joints), default=(0.0, ""))
            at_boundary = role == "boundary" and gap_m <= CLUSTER_M
            if distance_m >= theirs_m or at_boundary or not isinstance(record, Joint | Wire):
                continue
            if distance_m <= reach_m + CLUSTER_M:
                own[record.id, field] = leg
            elif isinstance(record, Jumper) and distance_m <= reach_m + _JUMPER_REACH_M:
                near[record.id, field] = leg
    # Any other wire is the node's only if both its ends are. A cross bond stays opposite its other end.
    ends = {key for key, field in own if field}
    own |= {(key, field): leg for (key, field), leg in near.items() if key in ends}
    return {
        (key, field): leg
        for (key, field), leg in own.items()
        if not field or isinstance(layout.plan.objects[key], Jumper) or {(key, "a"), (key, "b")} <= own.keys()
    }


def _refusal(before: Derived, node: Node, km: float, obstacle: Record) -> EditError:
    return EditError(
        msg(
            "Cannot move {node} to {km}: {obstacle} is in the way",
            node=before.names.of(node),
            km=format_km(km, decimals=3),
            obstacle=before.names.of(obstacle),
        )
    )


def _check_lengths(before: Derived, node: Node, km: float, growth: dict[End, float]) -> None:
    """No leg may pass the next node, or leave a toe inside a turnout."""
    plan, layout = before.plan, before.layout
    for leg, gain_m in growth.items():
        if gain_m < 0:
            heading = layout.leaving(leg)
            track, (parts, far) = plan.get(Track, heading.track), layout.run(heading)
            beyond = track.end if heading.up else track.start
            if track.length_m + gain_m + growth.get(beyond, 0.0) < min(_SHORTEST_M, track.length_m):
                raise _refusal(before, node, km, plan.get(Node, beyond.node))
            frogs = [wanted_frog_m(plan.get(Node, e.node)) for e in (leg, far) if e and e.port != "toe"]
            if far and sum(length_m for _, length_m in parts) + gain_m < max(frogs, default=0.0):
                raise _refusal(before, node, km, plan.get(Node, far.node))


def _distances(
    before: Derived,
    node: Node,
    km: float,
    leg: End,
    gain_m: float,
    found: list[_Fitting],
    own: dict[tuple[str, str], End],
) -> list[tuple[_Fitting, float]]:
    """The fittings of a leg that do not stay, with their new distances. Their order may not change."""
    going = [f for f in found if own.get((f.record.id, f.field)) == leg]
    rest = [f for f in found if (f.record.id, f.field) not in own]
    names = [f for f in rest if isinstance(f.record, Circuit | NoCircuit)]
    staying = sorted((f for f in rest if f not in names), key=lambda f: f.distance_m)
    for fitting in staying:
        old_m, new_m = fitting.distance_m, round(fitting.distance_m + gain_m, 3)
        passed = (f for f in going if min(old_m, new_m) <= f.distance_m <= max(old_m, new_m))
        if new_m < 0 or (new_m == 0 and node.type not in TRACK_ENDS) or any(passed):
            raise _refusal(before, node, km, fitting.record)
    # A circuit's name has no real position. It only has to stay between the same joints.
    length_m = sum(length_m for _, length_m in before.layout.run(before.layout.leaving(leg))[0])
    fixed = {0.0: 0.0, length_m: length_m + gain_m} | {f.distance_m: f.distance_m for f in going}
    fixed |= {f.distance_m: f.distance_m + gain_m for f in staying}
    old, new = zip(*sorted(fixed.items()), strict=True)
    moves = [(f, f.distance_m) for f in going]
    for name in names:
        if any((a <= name.distance_m) != (b < name.distance_m + gain_m) for a, b in fixed.items()):
            moves.append((name, interpolate(name.distance_m, old, new)))
    return moves


def _resize(
    draft: Draft, before: Derived, growth: dict[End, float], ranges: dict[str, TrackRange]
) -> dict[str, float]:
    """Give the tracks their new lengths. Returns by how much the positions on each have shifted."""
    shifts = {}
    for track in (before.plan.get(Track, key) for key in ranges):
        shifts[track.id] = shift_m = growth.get(track.start, 0.0)
        length_m = round(track.length_m + shift_m + growth.get(track.end, 0.0), 3)
        stated = {
            name: getattr(ranges[track.id], name)
            for name in ("km_start", "km_end")
            if getattr(track, name) is not None
        }
        zero = track.zero or before.positions.zeros.get(track.id)
        zero = zero and Zero(round(zero.at_m + shift_m, 3), zero.rising)
        draft.change(track, length_m=length_m, zero=zero, **stated, guessed=track.guessed)
    layout = draft.derived.layout

    def shifted(key: str, at_m: float) -> Heading:
        """A place that the node has passed, such as a platform's end, is on the track across the node."""
        track, at_m = layout.plan.get(Track, key), round(at_m + shifts[key], 3)
        leg, past_m = (track.start, -at_m) if at_m < 0 else (track.end, at_m - track.length_m)
        across = straight_on(layout.plan, leg) or next((e for e in growth if growth[e] > 0), None)
        if past_m > 0 and across:
            return layout.along(across, past_m)._replace(up=True)
        return Heading(key, min(max(at_m, 0.0), track.length_m), True)

    # Those that grow go first, so that what they take over is not shifted twice.
    for key in sorted(
        shifts, key=lambda k: before.plan.get(Track, k).length_m - draft.get(Track, k).length_m
    ):
        draft.relocate(key, partial(shifted, key))
    return shifts


def _put(draft: Draft, fitting: _Fitting, place: Heading) -> None:
    record, place = fitting.record, place._replace(up=place.up == fitting.up)
    if isinstance(record, OnTrack):
        draft.change(record, track=place.track, at_m=place.at_m, **({} if place.up else turned(record)))
    else:
        draft.change(record, **{fitting.field: place.rail(getattr(record, fitting.field).rail)})


def _keep_neighbours(
    draft: Draft, before: Derived, node: Node, growth: dict[End, float], shifts: dict[str, float]
) -> None:
    """What lay side by side still does. A route that ends at the node is cut back, or goes on alongside."""
    routes = StraightRoutes(draft.derived.layout)
    records = [r for r in before.plan.all(Neighbours) if r.track in shifts or r.other in shifts]
    pairs = {record.id: AdjacentPair.of(record) for record in records}
    for leg, gain_m in growth.items():
        start, across = before.layout.leaving(leg), straight_on(before.plan, leg)
        track = draft.get(Track, start.track)
        if gain_m > 0 and across is None:
            _extend(pairs, start, gain_m)
        # Nobody has looked beside new ground, or beside what is taken over from a track that is not known.
        source = across and before.plan.get(Track, before.layout.leaving(across).track)
        if gain_m > 0 and (node.type in TRACK_ENDS or (source and not source.neighbours_known)):
            draft.change(track, neighbours_known=False)
    for record in records:
        pair = pairs[record.id]
        for _ in range(2):
            shift_m = shifts.get(pair.track, 0.0)
            pair = pair.moved(pair.track, pair.from_m + shift_m, pair.to_m + shift_m).swapped()
        replace_by(draft, record, routes.on_tracks(routes.on_routes(pair)))
    for key in sorted({*shifts, *(key for r in records for key in (r.track, r.other))}):
        join_neighbours(draft, key)
    draft.drop_orphan_waivers()


def _extend(pairs: dict[str, AdjacentPair], start: Heading, gain_m: float) -> None:
    """Lengthen the first pair on each side of a track that grows at this end."""
    views = [
        (abs((view.from_m if start.up else view.to_m) - start.at_m), key, view, swapped)
        for key, pair in pairs.items()
        for swapped, view in enumerate((pair, pair.swapped()))
        if view.track == start.track
    ]
    first = {
        side: min((gap_m for gap_m, _, view, _ in views if view.side == side), default=0.0)
        for side in ("left", "right")
    }
    for gap_m, key, view, swapped in views:
        if view.side and gap_m <= min(first[view.side] + CLUSTER_M, _ALONGSIDE_M):
            other_m = gain_m if view.same_way else -gain_m
            if start.up:
                view = view._replace(from_m=view.from_m - gain_m, other_from_m=view.other_from_m - other_m)
            else:
                view = view._replace(to_m=view.to_m + gain_m, other_to_m=view.other_to_m + other_m)
            pairs[key] = view.swapped() if swapped else view


def _keep_kilometrage(draft: Draft, wanted: dict[str, TrackRange]) -> None:
    """State the kilometrage of any track that would now be measured differently from those that it joins."""
    while drifted := [
        key
        for key, now in draft.derived.positions.ranges.items()
        if not wanted[key].line.measured
        and max(abs(now.km_start - wanted[key].km_start), abs(now.km_end - wanted[key].km_end)) > _SAME_KM
    ]:
        for key in drifted:
            line, km_start, km_end = wanted[key]
            draft.change(draft.get(Track, key), line=line.name, km_start=km_start, km_end=km_end)


def _check_frogs(before: Derived, after: Derived, node: Node, km: float) -> None:
    """A joint on the other side of a frog would cut other rails."""
    ends = (before.layout.run(before.layout.leaving(End(node.id, port)))[1] for port in PORTS[node.type])
    for key in dict.fromkeys((node.id, *(end.node for end in ends if end))):
        old, new = (
            {
                record.id
                for part in layout.node_stretches(layout.plan.get(Node, key))
                for record in layout.between(part.track, part.from_m, part.to_m)
                if isinstance(record, Joint)
            }
            for layout in (before.layout, after.layout)
        )
        if old != new:
            raise _refusal(before, node, km, before.plan.objects[min(old ^ new)])
