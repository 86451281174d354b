"""Marking a cabinet as a relay room, which gives it a real position."""

from collections.abc import Collection, Iterator

from ..core.node_kinds import PORTS
from ..core.plan import Plan
from ..core.records import Cabinet, End, Node, Place, Track
from ..topology.derived import Derived
from ..topology.track_layout import Heading
from .draft import Draft
from .tracks import locate


def set_relay_room(plan: Plan, cabinet_id: str, is_relay_room: bool = True) -> Plan:
    """Mark a cabinet as a relay room, or take the mark off.

    It gets the place on the track that it is now drawn nearest to. Moving its symbol does not change that.
    """
    draft, cabinet = Draft(plan), plan.get(Cabinet, cabinet_id)
    if not is_relay_room:
        draft.change(cabinet, relay_room=None)
    elif not cabinet.relay_room:
        draft.change(cabinet, relay_room=Place(*locate(plan, (cabinet.x, cabinet.y))[:2]))
    return draft.done()


def relocate_relay_rooms(draft: Draft, before: Derived, gone: Collection[str]) -> None:
    """A relay room whose track is deleted stands by a track that ran beside it, or else at the nearer end."""
    for cabinet in draft.each(Cabinet):
        if cabinet.relay_room and cabinet.relay_room.track in gone:
            left = (place for place in _places_near(before, cabinet.relay_room) if place.track not in gone)
            draft.change(cabinet, relay_room=next((Place(*place[:2]) for place in left), None))


def _places_near(derived: Derived, place: Place) -> Iterator[Heading]:
    yield from derived.adjacency.tracks(place.track, place.at_m)
    track = derived.plan.get(Track, place.track)
    for end in (track.start, track.end)[:: 1 if 2 * place.at_m < track.length_m else -1]:
        ports = PORTS[derived.plan.get(Node, end.node).type]
        yield from (derived.layout.leaving(End(end.node, port)) for port in ports)
