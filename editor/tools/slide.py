"""Dragging an object along the track, to where it is pointed or typed."""

import re
from functools import cached_property

from PySide6.QtCore import Qt

from ...export.drawing import own_point
from ...model import edits
from ...model.core.errors import EditError
from ...model.core.kilometres import parse_km
from ...model.core.plan import Plan
from ...model.core.polyline import dot
from ...model.core.records import (
    CircuitEnd,
    ImpedanceBond,
    Joint,
    OnRail,
    OnTap,
    OnTrack,
    Place,
    Point,
    Record,
    terminals,
)
from ...model.editing.kilometrage import place_at_km
from ...model.editing.moving import CLUSTER_M
from ...model.topology.derived import Derived
from ...model.topology.distances import straight_from
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr
from ..state import number_input
from ..state.snapping import Snapper, SnapTarget
from .tool import Tool

_SIGNED = re.compile(r"([+-])([^+k]*)", re.IGNORECASE)


class Slide:
    """A drag of an object on a track. It reads the tool's `typed`: `12+400`, `75`, `+75` or `-75`."""

    def __init__(self, tool: Tool, record: OnTrack, grabbed: Point) -> None:
        self.record = record
        self._tool, self._derived, self._grabbed = tool, tool.workspace.derived, grabbed
        self._others = tool.workspace.selection.ids
        self._origin = own_point(self._derived, record) or grabbed

    def __call__(self, pointer: Pointer) -> Proposal | None:
        if (target := self.target(pointer)) is None:
            return None
        (place, same_way), key = target, self.record.id
        name = tr("Move joint") if isinstance(self.record, Joint) else tr("Move")
        alone = bool(pointer.modifiers & Qt.KeyboardModifier.ControlModifier)
        return Proposal(name, edits.move_object, key, place.track, place.at_m, alone, self._others, same_way)

    def target(self, pointer: Pointer) -> tuple[Place, bool | None] | None:
        """Where it goes, and if that is known, whether that track runs as its own. Raises `EditError`."""
        record, derived, typed = self.record, self._derived, self._tool.typed.strip()
        shift = pointer.point[0] - self._grabbed[0], pointer.point[1] - self._grabbed[1]
        aimed = self._aimed((self._origin[0] + shift[0], self._origin[1] + shift[1]), 4 * pointer.reach)
        if not typed:
            return aimed and (Place(aimed.track, aimed.at_m), None)
        if signed := _SIGNED.fullmatch(typed):
            up, typed = (signed[1] == "+") == derived.positions.ranges[record.track].rising, signed[2]
        elif number_input.is_kilometrage(typed):
            track = aimed.track if aimed else record.track
            place = place_at_km(derived, track, parse_km(typed))
            return Place(place.track, place.at_m), place.up if track == record.track else None
        else:
            up = dot(shift, derived.geometry[record.track].direction(record.at_m)) >= 0
        metres = number_input.metres(typed)
        place = straight_from(derived.layout, Place(record.track, record.at_m), metres if up else -metres)
        if place is None:
            raise EditError(tr("The straight route ends within {distance:g} m").format(distance=metres))
        return Place(place.track, place.at_m), place.up

    def _aimed(self, point: Point, reach: float) -> SnapTarget | None:
        bolted = isinstance(self.record, CircuitEnd | ImpedanceBond)
        return (self._rest.leads if bolted else self._rest.place)(point, reach)

    @cached_property
    def _rest(self) -> Snapper:
        return _without(self._derived.plan, self.record)


def _without(plan: Plan, record: OnTrack) -> Snapper:
    """Symbols spread the drawn track, and an object must not snap to the room that it takes itself."""

    def goes_along(item: Record) -> bool:
        places = (
            [item] if isinstance(item, OnTrack) else [e for e in terminals(item) if isinstance(e, OnRail)]
        )
        return any(at.track == record.track and abs(at.at_m - record.at_m) <= CLUSTER_M for at in places)

    gone = {item.id for item in plan.objects.values() if isinstance(record, Joint) and goes_along(item)}
    gone.add(record.id)
    remaining = (
        item
        for item in plan.objects.values()
        if item.id not in gone and not any(isinstance(e, OnTap) and e.object in gone for e in terminals(item))
    )
    return Snapper(Derived(Plan(remaining, plan.header)))
