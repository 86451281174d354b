"""The property panel's rows for the tracks of a level crossing."""

from collections.abc import Iterator
from functools import partial

from ...model import edits
from ...model.core.plan import Plan
from ...model.core.records import LevelCrossing, Record
from ...model.core.roads import parts_of
from ...model.editing.kilometrage import place_at_km
from ...model.editing.level_crossings import leave_track
from ...model.topology.derived import Derived, derive
from ..i18n.text import caption, tr
from .field import Field, Group


def road_groups(derived: Derived, record: Record) -> Iterator[Group]:
    """For each other track that the road crosses: where it does, and whether."""
    parts = parts_of(derived.plan, record) if isinstance(record, LevelCrossing) else ()
    for part in (part for part in parts if part.id != record.id):
        track, km = (
            caption(derived, derived.plan.objects[part.track]),
            derived.positions.at(part.track, part.at_m).km,
        )
        yield (
            tr("Other track"),
            [
                Field((part.id, "track"), tr("Track"), "shown", track, lambda plan, _: plan),
                Field((part.id, "km"), tr("Kilometrage"), "km", km, partial(_move, part.id)),
                Field((part.id, "crossed"), tr("Crossed"), "flag", True, partial(_leave, part.id)),
            ],
        )


def _move(part_id: str, plan: Plan, km: float) -> Plan:
    place = place_at_km(derive(plan), plan.get(LevelCrossing, part_id).track, km)
    return edits.move_object(plan, part_id, place.track, place.at_m, alone=True)


def _leave(part_id: str, plan: Plan, crossed: bool) -> Plan:
    return plan if crossed else leave_track(plan, part_id)
