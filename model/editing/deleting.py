"""Deleting objects, with all that depends on them. The track that is left is joined up again."""

from ..core.errors import EditError
from ..core.node_kinds import LINK, OPEN_END, PORTS, TURNOUT
from ..core.plan import Plan
from ..core.records import (
    Booster,
    Circuit,
    CircuitEnd,
    End,
    Flyover,
    Joint,
    LevelCrossing,
    NoCircuit,
    Node,
    OnRail,
    OnTrack,
    Port,
    Record,
    Track,
    terminals,
)
from ..core.roads import with_all_parts
from ..topology.derived import Derived, derive
from ..topology.track_layout import forks, is_crossing
from .annotating import drop_parted_platforms
from .draft import Draft
from .neighbours import drop_neighbours
from .relay_room import relocate_relay_rooms
from .splitting import merge, replug, track_on, unmergeable_reason


def delete(plan: Plan, *ids: str) -> Plan:
    """Delete objects, and whatever stands on them or is wired to them.

    A turnout that loses a leg becomes plain track, and a crossing a turnout or plain track. Deleting a
    turnout itself takes its branch, a crossing its lesser road, and a free end its track.
    """
    draft, derived = Draft(plan), derive(plan)
    records = [draft.get(Record, object_id) for object_id in ids]
    named = {record.id for record in records if isinstance(record, Track)}
    tracks, links = set(named), []
    for node in (record for record in records if isinstance(record, Node)):
        legs = _legs(derived, node)
        if named.isdisjoint(legs.values()):
            tracks.update(legs[port] for port in _ports_to_clear(derived, node))
            links += [node.id] if node.type == LINK else []
    # A level crossing goes whole, but one that only loses a track stays on the others.
    crossings = (r.id for r in records if isinstance(r, LevelCrossing) and r.track not in tracks)
    records += (plan.objects[key] for key in with_all_parts(plan, crossings))
    _relocate_circuits(draft, derived, tracks)
    for object_id in (*tracks, *(record.id for record in records if not isinstance(record, Node))):
        draft.remove(object_id)
    drop_neighbours(draft, plan, plan.objects.keys() - draft.objects.keys())
    relocate_relay_rooms(draft, derived, tracks)
    touched = [node for node in plan.all(Node) if not tracks.isdisjoint(_legs(derived, node).values())]
    for node in touched:
        _rebuild_node(
            draft, derived, node, [port for port, leg in _legs(derived, node).items() if leg not in tracks]
        )
    _drop_dependants(draft)
    for node_id in dict.fromkeys((*links, *(node.id for node in touched))):
        if node_id in draft.objects:
            if (reason := unmergeable_reason(draft, node_id)) is None:
                merge(draft, node_id)
            elif node_id in links and draft.get(Node, node_id).type == LINK:
                raise EditError(reason)
    if tracks:
        drop_parted_platforms(draft)
    draft.drop_orphan_waivers()
    return draft.done()


def _legs(derived: Derived, node: Node) -> dict[Port, str]:
    return {port: derived.layout.leaving(End(node.id, port)).track for port in PORTS[node.type]}


def _ports_to_clear(derived: Derived, node: Node) -> tuple[Port, ...]:
    if node.type == TURNOUT:
        return (node.hand,)
    if not is_crossing(node):
        return () if node.type == LINK else ("end",)

    def weight(road: tuple[Port, Port]) -> tuple[bool, float]:
        tracks = [derived.plan.get(Track, _legs(derived, node)[port]) for port in road]
        return any(track.main for track in tracks), sum(track.length_m for track in tracks)

    roads: list[tuple[Port, Port]] = [("left1", "left2"), ("right1", "right2")]
    return min(roads, key=weight)


def _relocate_circuits(draft: Draft, derived: Derived, tracks: set[str]) -> None:
    """A circuit keeps its name and settings for as long as any of its track is left."""
    for record in (record for track in tracks for record in derived.layout.on_track(track)):
        if isinstance(record, Circuit | NoCircuit):
            spans = (derived.graph.spans[i] for i in derived.sections.at(record.track, record.at_m).spans)
            left = [span for span in spans if span.track in draft.objects and span.track not in tracks]
            if span := max(left, key=lambda span: span.length_m, default=None):
                draft.change(record, track=span.track, at_m=round((span.from_m + span.to_m) / 2, 3))


def _rebuild_node(draft: Draft, derived: Derived, node: Node, remaining: list[Port]) -> None:
    ends = [End(node.id, port) for port in remaining]
    whole = next((fork for fork in forks(node) if set(fork) <= set(ends)), None)
    for fork in forks(node):
        if fork != whole or len(ends) < 3:
            _drop_internal_joints(draft, derived, node, fork)
    if whole and len(ends) == 3:
        toe = next(end for end in ends if end not in whole)
        replug(draft, {end: End(node.id, p) for end, p in zip((toe, *whole), PORTS[TURNOUT], strict=True)})
        hand = "right" if toe.port.startswith("left") else "left"
        draft.change(node, type=TURNOUT, hand=hand, frog_m=max(derived.layout.frog_m(node), 0.1))
    elif whole:
        draft.remove(node.id)
        for end in whole:
            _make_open_end(draft, derived, end)
    elif ends:
        node_type = LINK if len(ends) == 2 else OPEN_END
        replug(draft, {end: End(node.id, port) for end, port in zip(ends, PORTS[node_type], strict=True)})
        draft.put(Node(id=node.id, x=node.x, y=node.y, type=node_type))
    else:
        draft.remove(node.id)


def _drop_internal_joints(draft: Draft, derived: Derived, node: Node, fork: tuple[End, End]) -> None:
    """With the frog gone, the joints that insulated it would only cut the circuit."""
    layout = derived.layout
    for end in fork:
        for stretch in layout.stretches(layout.leaving(end), layout.frog_m(node)):
            for joint in layout.on_track(stretch.track):
                internal = isinstance(joint, Joint) and joint.role == "internal"
                if internal and stretch.from_m <= joint.at_m <= stretch.to_m:
                    draft.remove(joint.id)


def _make_open_end(draft: Draft, derived: Derived, end: End) -> None:
    """End a leg short of its old node, so that two free ends do not look joined."""
    leg = derived.layout.leaving(end)
    line = derived.geometry.line(leg.track)
    first = line.distances[1] if leg.up else line.length - line.distances[-2]
    back = min(2 * derived.geometry.frog_mm(end), 0.45 * first)
    x, y = line.point_at(back if leg.up else line.length - back)
    free = End(draft.add(Node, type=OPEN_END, x=round(x, 3), y=round(y, 3)).id, "end")
    draft.change(track_on(draft, end), **{"start" if leg.up else "end": free})


def _drop_dependants(draft: Draft) -> None:
    for record in draft.each(OnTrack):
        if record.track not in draft.objects:
            draft.remove(record.id)
        elif isinstance(record, CircuitEnd) and record.cabinet and record.cabinet not in draft.objects:
            draft.change(record, cabinet=None)
    for flyover in draft.each(Flyover):
        if not {flyover.over.track, flyover.under.track} <= draft.objects.keys():
            draft.remove(flyover.id)
    # Boosters go first, because other wires can end on them.
    for record in (*draft.each(Booster), *draft.each(Record)):
        carriers = (end.track if isinstance(end, OnRail) else end.object for end in terminals(record))
        if any(carrier not in draft.objects for carrier in carriers):
            draft.remove(record.id)
