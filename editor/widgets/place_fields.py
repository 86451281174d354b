"""The property panel's fields for what neighbours or a flyover join, and for where a relay room stands."""

from collections.abc import Iterator
from functools import partial

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.records import Cabinet, Flyover, Neighbours, Place, Record
from ...model.editing.kilometrage import place_at_km
from ...model.editing.tracks import locate
from ...model.topology.derived import Derived, derive
from ..i18n.text import caption, tr
from .field import Field


def carrier_name(plan: Plan, key: str) -> str:
    return caption(derive(plan), plan.objects[key])


def pair_fields(plan: Plan, record: Neighbours) -> Iterator[Field]:
    for name, title in (("track", tr("Track")), ("other", tr("Neighbour"))):
        yield Field(
            (record.id, name), title, "shown", carrier_name(plan, getattr(record, name)), lambda p, _: p
        )


def flyover_fields(plan: Plan, record: Record) -> Iterator[Field]:
    if isinstance(record, Flyover):
        choices = tuple((place, carrier_name(plan, place.track)) for place in (record.over, record.under))
        write, guessed = partial(_put_on_top, record.id), "over" in record.guessed
        yield Field((record.id, "over"), tr("On top"), "choice", record.over, write, choices, guessed=guessed)


def _put_on_top(flyover_id: str, plan: Plan, place: Place) -> Plan:
    flyover = plan.get(Flyover, flyover_id)
    under = flyover.under if place == flyover.over else flyover.over
    return edits.change(plan, flyover_id, over=place, under=under)


def relay_room_fields(derived: Derived, record: Record) -> Iterator[Field]:
    if not isinstance(record, Cabinet):
        return
    room, key = record.relay_room, record.id
    yield Field((key, "relay_room"), tr("Relay room"), "flag", room is not None, partial(_mark, key))
    if room:
        nearest = locate(derived.plan, (record.x, record.y)).track
        tracks = dict.fromkeys(
            (room.track, nearest, *(p.track for p in derived.adjacency.tracks(room.track, room.at_m)))
        )
        choices = tuple((track, carrier_name(derived.plan, track)) for track in tracks)
        yield Field(
            (key, "room.track"), tr("Stands beside"), "choice", room.track, partial(_beside, key), choices
        )
        km = derived.positions.at(room.track, room.at_m).km
        yield Field((key, "room.km"), tr("Kilometrage"), "km", km, partial(_move, key))


def _mark(cabinet_id: str, plan: Plan, marked: bool) -> Plan:
    return edits.set_relay_room(plan, cabinet_id, marked)


def _move(cabinet_id: str, plan: Plan, km: float) -> Plan:
    if (room := plan.get(Cabinet, cabinet_id).relay_room) is None:
        return plan
    return edits.change(plan, cabinet_id, relay_room=Place(*place_at_km(derive(plan), room.track, km)[:2]))


def _beside(cabinet_id: str, plan: Plan, track_id: str) -> Plan:
    """Opposite where it was, or else where its symbol is drawn."""
    cabinet, derived = plan.get(Cabinet, cabinet_id), derive(plan)
    if (room := cabinet.relay_room) is None or room.track == track_id:
        return plan
    alongside = (
        place for place in derived.adjacency.tracks(room.track, room.at_m) if place.track == track_id
    )
    place = next(alongside, None) or locate(plan, (cabinet.x, cabinet.y))
    return edits.change(plan, cabinet_id, relay_room=Place(place.track, place.at_m))
