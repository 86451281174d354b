"""A mutable copy of a plan, which an edit changes before it returns a new plan."""

from collections.abc import Callable, Iterator
from typing import Any

import msgspec

from ..core.errors import EditError
from ..core.messages import Message, msg
from ..core.node_kinds import NODE_KINDS
from ..core.plan import Plan, PlanSet, R, look_up
from ..core.records import (
    Annotation,
    Cabinet,
    Derailer,
    Feed,
    Flyover,
    Joint,
    LevelCrossing,
    Node,
    OnRail,
    OnTrack,
    Place,
    Record,
    Signal,
    Substation,
    Terminal,
    Track,
    Waiver,
    Wire,
    kind_of,
    other,
    ties,
)
from ..core.roads import SHARED
from ..numbering.register import keep_numbers
from ..topology.derived import Derived, derive
from ..topology.fouling import with_declared_figures
from ..topology.guesses import entered
from ..topology.in_service import with_imported_places
from ..topology.names import noun
from ..topology.track_layout import Heading
from ..validation.integrity import conform, validation_errors
from .ties import cut_loose, left_in_place
from .zeros import with_zeros

_PREFIXES = {
    "cabinet": "k",
    "no_circuit": "nc",
    "relay": "r",
    "signal": "s",
    "symbol": "sym",
    "note": "txt",
    "booster": "bt",
}
_PREFIXES |= {"polyline": "ln", "rectangle": "rec", "arc": "arc", "platform": "pf", "building": "bld"}
_PREFIXES |= {"leader": "ld", "dimension": "dim", "cloud": "cld"}

# The fields of a track or node that real positions do not depend on.
_NOT_REAL = {"x", "y", "via", "anchors", "label_offset", "name", "name_drawn", "neighbours_known", "guessed"}
_NOT_REAL |= {"continued_at", "continued_share", "shortened"}

_validated = PlanSet()  # Those whose records are known to fit each other.


class Draft:
    """Collects changes. `done` validates them together, so a failed edit leaves no trace."""

    def __init__(self, plan: Plan) -> None:
        self.header = plan.header
        self.objects = dict(plan.objects)
        self._next_id = plan.header.next_id
        self._start = plan
        self._snapshot: Plan | None = plan
        self._tracks_changed = False

    @property
    def plan(self) -> Plan:
        """The draft as it stands, not validated."""
        if self._snapshot is None or self._snapshot.header is not self.header:
            self.header = msgspec.structs.replace(self.header, next_id=self._next_id)
            self._snapshot = self._start.edited(self.objects, self.header)
        return self._snapshot

    @property
    def derived(self) -> Derived:
        return derive(self.plan)

    def name_of(self, record: Record) -> Message:
        """For an error. The draft may be invalid by then, so a place is told as it was before the edit."""
        start = self._start
        if record.id in start.objects and (start in _validated or not any(validation_errors(start.objects))):
            return derive(start).names.of(record.id)
        is_known = not isinstance(record, Node) or record.type in tuple(NODE_KINDS)
        kind = noun(record) if is_known else msg("node")
        if name := getattr(record, "name", ""):
            return msg("{kind} {name}", kind=kind, name=name)
        return msg("this {kind}", kind=kind)

    def refusal(self, record: Record, cause: str) -> EditError:
        """The error to raise when a record cannot take a change."""
        return EditError(msg("Cannot change {object}: {cause}", object=self.name_of(record), cause=cause))

    def get(self, kind: type[R], object_id: str) -> R:
        """The record with this id as it stands now. Raises an error if there is none of this kind."""
        return look_up(self.objects, kind, object_id)

    def each(self, kind: type[R]) -> Iterator[R]:
        """The records of a kind as they stand now. The draft may be changed on the way."""
        return iter([record for record in self.objects.values() if isinstance(record, kind)])

    def new_id(self, kind: type[Record]) -> str:
        """An id that this plan has never used."""
        prefix = _PREFIXES.get(kind_of(kind)) or "".join(word[0] for word in kind_of(kind).split("_"))
        while (new_id := f"{prefix}{self._next_id}") in self.objects:
            self._next_id += 1
        self._next_id += 1
        return new_id

    def add(self, kind: type[R], /, **fields: Any) -> R:
        """Add a record with a new id, and return it."""
        return self.put(kind(id=self.new_id(kind), **fields))

    def put(self, record: R) -> R:
        """Store a record under its own id, and return it. Raises `EditError` if a field is out of range."""
        try:
            record = conform(record)
        except msgspec.ValidationError as error:
            raise self.refusal(record, str(error).replace("`$.", "`")) from error
        if isinstance(record, Track | Node) and not self._tracks_changed:
            old, names = self.objects.get(record.id), set(record.__struct_fields__) - _NOT_REAL
            self._tracks_changed = any(getattr(old, name, None) != getattr(record, name) for name in names)
        self.objects[record.id] = record
        self._snapshot = None
        return record

    def change(self, record: R, /, **fields: Any) -> R:
        """Change the record with this one's id, as it stands now. A field that is set is no guess."""
        changed = self.put(entered(self.get(type(record), record.id), **fields))
        if isinstance(changed, LevelCrossing) and changed.road and fields.keys() & {*SHARED, "guessed"}:
            shared = {name: getattr(changed, name) for name in (*SHARED, "guessed")}
            for part in (part for part in self.each(LevelCrossing) if part.road == changed.road):
                self.put(msgspec.structs.replace(part, **shared))
        return changed

    def remove(self, object_id: str) -> None:
        """Remove one record, but not what refers to it. `delete` does that too."""
        gone = self.objects.pop(object_id, None)
        self._tracks_changed |= isinstance(gone, Track)
        self._snapshot = None
        for dimension in left_in_place(self._start, self.objects, gone) if gone else ():
            self.put(dimension)

    def relocate(self, track_id: str, move: Callable[[float], Heading]) -> None:
        """Move all that stands on a track. Where the new heading is not `up`, left and right change over."""

        def moved(terminal: Terminal) -> Terminal:
            if isinstance(terminal, OnRail) and terminal.track == track_id:
                return move(terminal.at_m).rail(terminal.rail)
            return terminal

        for joint in self.each(Joint):
            if joint.imported_at and joint.imported_at.track == track_id:
                self.change(joint, imported_at=Place(*move(joint.imported_at.at_m)[:2]))
        for cabinet in self.each(Cabinet):
            if cabinet.relay_room and cabinet.relay_room.track == track_id:
                self.change(cabinet, relay_room=Place(*move(cabinet.relay_room.at_m)[:2]))
        for annotation in self.each(Annotation):
            for name, tie in ties(annotation).items():
                if isinstance(tie, Place) and tie.track == track_id:
                    self.change(annotation, **{name: Place(*move(tie.at_m)[:2])})
        for flyover in self.each(Flyover):
            for name, old in (("over", flyover.over), ("under", flyover.under)):
                if old.track == track_id:
                    self.change(flyover, guessed=flyover.guessed, **{name: Place(*move(old.at_m)[:2])})
        for record in self.each(Record):
            if isinstance(record, OnTrack) and record.track == track_id:
                place = move(record.at_m)
                self.change(
                    record, track=place.track, at_m=place.at_m, **({} if place.up else turned(record))
                )
            elif isinstance(record, Wire) and (ends := (moved(record.a), moved(record.b))) != (
                record.a,
                record.b,
            ):
                self.change(record, a=ends[0], b=ends[1])
            elif isinstance(record, Substation) and moved(record.to) != record.to:
                self.change(record, to=moved(record.to), guessed=record.guessed)

    def drop_orphan_waivers(self) -> None:
        """Remove the waivers that name an object which is gone."""
        for waiver in self.each(Waiver):
            if any(waived not in self.objects for waived in waiver.objects):
                self.remove(waiver.id)

    def done(self) -> Plan:
        """The new plan. Raises `EditError` if its records do not fit each other."""
        for key, loose in cut_loose(self._start, self.objects):
            if loose:
                self.put(loose)
            else:
                self.remove(key)
        replaced = self._start.replaced_in(self.objects) if self._start in _validated else None
        for record, cause in validation_errors(self.objects, replaced):
            raise self.refusal(record, cause)
        for joint in list(with_imported_places(self._start, self.plan, self._tracks_changed)):
            self.put(joint)
        for joint in list(with_declared_figures(self._start, self.plan)):
            self.put(joint)
        if self._tracks_changed:
            for track in list(with_zeros(derive(self._start), self.derived)):
                self.put(track)
        plan = keep_numbers(self._start, self.plan)
        _validated.add(plan)
        return plan


def turned(record: OnTrack) -> dict[str, Any]:
    """The fields that keep an object on the same rail, facing the same way, when its track is reversed."""
    if isinstance(record, Joint) and record.rail != "both":
        return {"rail": other(record.rail), "guessed": record.guessed}
    if isinstance(record, Feed):
        return {"plus": other(record.plus), "guessed": record.guessed}
    if isinstance(record, Signal | Derailer):
        side = {"side": other(record.side)} if isinstance(record, Derailer) else {}
        return {"direction": "down" if record.direction == "up" else "up", "guessed": record.guessed, **side}
    return {}
