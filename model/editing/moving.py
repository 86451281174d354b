"""Moving things: along the real track, or on the sheet. Neither changes a real length."""

import math
from collections.abc import Collection, Iterable

from ..core.errors import EditError
from ..core.messages import msg
from ..core.motion import Motion
from ..core.node_kinds import LINK, PORTS
from ..core.plan import Plan
from ..core.polyline import angle_between, dot
from ..core.records import (
    Annotation,
    Circuit,
    CircuitEnd,
    Dimension,
    End,
    ImpedanceBond,
    Joint,
    LevelCrossing,
    NoCircuit,
    Node,
    OnRail,
    OnSheet,
    OnTrack,
    Place,
    Platform,
    Point,
    Record,
    ReturnConductor,
    Substation,
    Track,
    Wire,
    terminals,
)
from ..topology.derived import Derived, derive
from ..topology.rail_graph import BOND_REACH_M
from ..topology.track_layout import Heading, forks
from .annotating import carry_annotations
from .continuations import piece_bends, rebent_line
from .draft import Draft, turned
from .level_crossings import following_parts
from .welding import weld

# Joints, bonds and leads this close together belong together.
CLUSTER_M = BOND_REACH_M


def move_object(
    plan: Plan,
    object_id: str,
    track_id: str,
    at_m: float,
    alone: bool = False,
    others: Collection[str] = (),
    same_way: bool | None = None,
) -> Plan:
    """Move an object along its track or to another, where it faces the same way on the sheet.

    Unless it goes `alone`, a joint takes along the bonds, leads and wire ends beside it, and
    a level crossing moves on all its tracks. Those of
    the `others` that are on the same track keep their distance from it. `same_way` says that the two tracks
    run the same way or not, whatever the sheet shows.
    """
    draft, derived = Draft(plan), derive(plan)
    record, target = draft.get(OnTrack, object_id), draft.get(Track, track_id)
    geometry = derived.geometry
    if same_way is None:
        same_way = (
            track_id == record.track
            or dot(geometry[record.track].direction(record.at_m), geometry[track_id].direction(at_m)) >= 0
        )
    chosen, standing = {object_id, *others}, derived.layout.on_track(record.track)
    joints = [item for item in standing if isinstance(item, Joint) and item.id in chosen]
    reaches = [] if alone else [(joint.at_m, *_reach_m(derived, joint)) for joint in joints]

    def beside(track: str, old_m: float) -> bool:
        return track == record.track and any(back < old_m - m < ahead for m, back, ahead in reaches)

    def moved(old_m: float) -> Heading:
        new_m = round(at_m + (old_m - record.at_m) * (1 if same_way else -1), 3)
        if not 0 <= new_m <= target.length_m:
            raise EditError(
                msg(
                    "There is no room for {object} at {at_m:g} m on {track}",
                    object=draft.name_of(record),
                    at_m=at_m,
                    track=draft.name_of(target),
                )
            )
        return Heading(track_id, new_m, same_way)

    bolted = (item for item in standing if isinstance(item, CircuitEnd | ImpedanceBond))
    going = chosen | {item.id for item in bolted if beside(item.track, item.at_m)}
    for item in (item for item in standing if item.id in going):
        draft.change(item, track=track_id, at_m=moved(item.at_m).at_m, **({} if same_way else turned(item)))
        if isinstance(item, LevelCrossing) and not alone:
            for key, place in following_parts(derived, item, Place(track_id, moved(item.at_m).at_m)):
                if key not in going:
                    draft.change(plan.objects[key], track=place.track, at_m=place.at_m)
    for item in (*plan.all(Wire), *plan.all(Substation)):
        for field, end in zip(
            ("a", "b") if isinstance(item, Wire) else ("to",), terminals(item), strict=True
        ):
            if isinstance(end, OnRail) and (
                beside(end.track, end.at_m) or (item.id in chosen and end.track == record.track)
            ):
                draft.change(item, **{field: moved(end.at_m).rail(end.rail)})
    for joint in joints:
        if joint.role == "boundary" and track_id == record.track:
            _keep_sides(draft, derived, joint, moved(joint.at_m).at_m)
    return draft.done()


def _reach_m(derived: Derived, joint: Joint) -> tuple[float, float]:
    """How far back and ahead things belong to this joint, and not to the next."""
    joints = (item for item in derived.layout.on_track(joint.track) if isinstance(item, Joint))
    halfway = [(item.at_m - joint.at_m) / 2 for item in joints]
    limit = CLUSTER_M + 1e-6
    return max([-limit, *(m for m in halfway if m < 0)]), min([limit, *(m for m in halfway if m > 0)])


def _keep_sides(draft: Draft, derived: Derived, joint: Joint, at_m: float) -> None:
    """A boundary pushes a circuit's name ahead of it, so that the name stays with its section."""
    length_m = draft.get(Track, joint.track).length_m
    for item in derived.layout.on_track(joint.track):
        if isinstance(item, Circuit | NoCircuit):
            side = 1 if item.at_m >= joint.at_m else -1
            if (draft.get(OnTrack, item.id).at_m - at_m) * side <= 0:
                draft.change(item, at_m=min(max(round(at_m + side * 0.5, 3), 0.0), length_m))


def move_on_sheet(
    plan: Plan, ids: Iterable[str], dx: float, dy: float, bends: Collection[tuple[str, int]] = ()
) -> Plan:
    """Shift nodes, tracks, return conductors, cabinets and annotations. The tracks that join them stretch.

    Of those, the `bends` go along, each given by track and index. An open end that lands on another joins it.
    """
    return _transform(plan, ids, Motion(round(dx, 6), round(dy, 6)), bends)


def rotate_on_sheet(plan: Plan, ids: Iterable[str], centre: Point, degrees: float) -> Plan:
    """As `move_on_sheet`, but turn them anticlockwise about a point. What is on a track goes with that."""
    records = (plan.get(Record, object_id) for object_id in ids)
    free = [
        record.id
        for record in records
        if isinstance(record, OnSheet | Track | ReturnConductor | Annotation)
        and not isinstance(record, Platform | Dimension)
    ]
    if not free:
        raise EditError(msg("What stands on a track turns only with it; select the track as well"))
    return _transform(plan, free, Motion.rotation(centre, degrees % 360), ())


def _transform(plan: Plan, ids: Iterable[str], motion: Motion, bends: Collection[tuple[str, int]]) -> Plan:
    draft = Draft(plan)
    records = [draft.get(Record, object_id) for object_id in ids]
    moving = {
        record.id for record in records if isinstance(record, OnSheet) and not isinstance(record, Annotation)
    }
    moving.update(end.node for r in records if isinstance(r, Track) for end in (r.start, r.end))

    def shifted(point: Point) -> Point:
        x, y = motion.point(point)
        return round(x, 3), round(y, 3)

    for record in (draft.get(OnSheet, object_id) for object_id in moving):
        x, y = shifted((record.x, record.y))
        draft.change(record, x=x, y=y)
    for record in records:
        if isinstance(record, ReturnConductor):
            draft.change(record, points=tuple(map(shifted, record.points)))
    carry_annotations(draft, plan, records, motion)
    stretched, bends = [], set(bends)
    for track in plan.all(Track):
        if track.start.node in moving and track.end.node in moving:
            draft.change(track, via=tuple(map(shifted, track.via)))
        elif track.start.node in moving or track.end.node in moving:
            stretched.append(track)
            node = track.start.node if track.start.node in moving else track.end.node
            bends.update((track.id, index) for index in piece_bends(track, node))
    for track_id in sorted({track_id for track_id, _ in bends}):
        track = plan.get(Track, track_id)
        if not moving >= {track.start.node, track.end.node}:
            via = (shifted(p) if (track_id, i) in bends else p for i, p in enumerate(track.via))
            stretched.append(draft.change(track, via=tuple(via)))
    done_unless_folded(plan, draft, stretched)
    weld(draft, moving)
    return draft.done()


def set_bends(plan: Plan, track_id: str, via: Iterable[Point]) -> Plan:
    """Move, add or remove the bends of a track's drawn line."""
    draft = Draft(plan)
    track = draft.get(Track, track_id)
    return done_unless_folded(plan, draft, [draft.change(track, **rebent_line(track, tuple(via)))])


def done_unless_folded(plan: Plan, draft: Draft, tracks: list[Track]) -> Plan:
    """The finished draft, unless redrawing these tracks has folded a node that was drawn properly."""
    before, after = derive(plan), derive(draft.done())
    for track in tracks:
        if after.geometry.line(track.id).length < min(1.0, before.geometry.line(track.id).length):
            raise EditError(msg("That would leave {track} too short to draw", track=draft.name_of(track)))
        for node in (plan.get(Node, end.node) for end in (track.start, track.end)):
            if _is_folded(after, node) and not _is_folded(before, node):
                raise EditError(msg("That would fold {node} over", node=draft.name_of(node)))
    return after.plan


def _is_folded(derived: Derived, node: Node) -> bool:
    """Whether the drawn legs contradict the ports: left must lie left of right, and the sides face apart."""
    outwards = {port: derived.geometry.outwards(End(node.id, port)) for port in PORTS[node.type]}
    if node.type == LINK:
        return dot(outwards["a"], outwards["b"]) > 0.5
    for left, right in forks(node):
        a, b = outwards[left.port], outwards[right.port]
        if not math.radians(1) < angle_between(b, a) < math.radians(120):
            return True
        middle = (a[0] + b[0], a[1] + b[1])
        if any(
            dot(middle, way) >= 0 for port, way in outwards.items() if port not in (left.port, right.port)
        ):
            return True
    return False
