"""What the mouse and a typed distance do in a detail. Each gesture ends in one ordinary edit of the plan."""

import math
from typing import NamedTuple

from ....export.details.contents import LegPlace
from ....model import edits
from ....model.core.errors import EditError
from ....model.core.records import CircuitEnd, Feed, Joint, Jumper, OnTrack, Relay, ReturnBond, Wire
from ...canvas.preview import Proposal
from ...canvas.view import Pointer
from ...i18n.text import tr, tr_noop
from ...state import number_input
from ...state.workspace import Workspace
from .aiming import DetailAim, PartHandle


class DetailMode(NamedTuple):
    """One of the detail's tools."""

    title: str
    icon: str
    hint: str
    step: str = ""


_WIRE_HINT = tr_noop("Click a rail for each end. Or point at a rail, type the distance and press Enter.")
_END_HINT = tr_noop("Click beside a boundary. The rail that you click is a feed's positive one.")
MODES = {
    "select": DetailMode(
        tr_noop("Select"),
        "select",
        tr_noop("Drag a joint or a wire's end. Or click it, and type its distance or press Delete."),
    ),
    "joint_pair": DetailMode(
        tr_noop("Joints in both rails"),
        "boundary",
        tr_noop("Click a rail to cut it and the other rail of its leg. Or point and type the distance."),
    ),
    "joint": DetailMode(
        tr_noop("Joint in one rail"),
        "joint",
        tr_noop("Click a rail to cut it. Or point at it, type the distance and press Enter."),
    ),
    "jumper": DetailMode(tr_noop("Jumper"), "jumper", _WIRE_HINT, tr_noop("Place jumper")),
    "return_bond": DetailMode(
        tr_noop("Return bond"), "return_bond", _WIRE_HINT, tr_noop("Place return bond")
    ),
    "feed": DetailMode(tr_noop("Feed"), "feed", _END_HINT, tr_noop("Place feed")),
    "relay": DetailMode(tr_noop("Relay"), "relay", _END_HINT, tr_noop("Place relay")),
    "erase": DetailMode(
        tr_noop("Erase"), "erase", tr_noop("Click a joint, wire, feed or relay to delete it.")
    ),
}
_WIRES: dict[str, type[Wire]] = {"jumper": Jumper, "return_bond": ReturnBond}


class DetailGestures:
    """The state of the hand: the mode, what is typed, a wire's first end, and what is held."""

    def __init__(self, workspace: Workspace, aim: DetailAim) -> None:
        self._workspace, self.aim = workspace, aim
        self.mode, self.role, self.doubled = "select", "", False
        self.pointer: Pointer | None = None
        self.selected: PartHandle | None = None
        self.reset()

    def reset(self) -> None:
        self.typed = ""
        self.first: LegPlace | None = None
        self._pressed: Pointer | None = None
        self._dragging = False

    def follow(self, aim: DetailAim) -> None:
        """The plan has changed. The selection stays with its part."""
        self.aim, old = aim, self.selected
        same = (h for h in aim.handles if old and (h.part.record.id, h.end) == (old.part.record.id, old.end))
        self.selected = min(
            same, key=lambda h: old is not None and h.place.rail != old.place.rail, default=None
        )
        self.reset()

    @property
    def in_progress(self) -> bool:
        return bool(self.typed or self.first or self._pressed)

    @property
    def is_pressed(self) -> bool:
        return self._pressed is not None

    @property
    def hovered(self) -> PartHandle | None:
        picks = self.mode in ("select", "erase") and not self._dragging
        return self.aim.handle(self.pointer) if picks and self.pointer else None

    def target(self) -> LegPlace | None:
        """Where the next click or Enter puts something. Raises `EditError` if nothing can go there."""
        aim, pointer, held = self.aim, self.pointer, self.selected if self.mode == "select" else None
        if held and self.typed and not held.place.tap:
            return held.place._replace(distance_m=number_input.metres(self.typed))
        if pointer is None or self.mode == "erase" or (self.mode == "select" and not self._dragging):
            return None
        if held and not held.end:  # It slides along its own leg, whatever rails it passes.
            place = aim.along(held.place, pointer)
            joint = held.part.record.id if held.part.is_joint else ""
            return aim.for_joint(place, pointer, joint) if joint else aim.for_lead(place, pointer)
        if (held or self.mode in _WIRES) and not self.typed and (tap := aim.tap(pointer)):
            return tap
        if (place := aim.rail(pointer)) is None:
            if self.typed:
                raise EditError(tr("Point at the rail that this distance is for"))
            return None
        if self.typed:
            return place._replace(distance_m=number_input.metres(self.typed))
        return (
            aim.for_joint(place, pointer) if self.mode.startswith("joint") else aim.for_lead(place, pointer)
        )

    def proposal(self) -> Proposal | None:
        """The edit that a click or Enter would make. It may raise `EditError`."""
        if self.mode == "erase":
            return (handle := self.hovered) and Proposal(tr("Delete"), edits.delete, handle.part.record.id)
        if (place := self.target()) is None:
            return None
        if self.mode == "select":
            return self.selected and self._moving(self.selected, place)
        name, at = tr(MODES[self.mode].step), self.aim.on_rail(place)
        if self.mode in _WIRES:
            if self.first in (None, place):
                return None
            ends = self.aim.terminal(self.first), self.aim.terminal(place)
            return Proposal(name, edits.add_wire, _WIRES[self.mode], *ends, doubled=self.doubled)
        if self.mode.startswith("joint"):
            rail = at.rail if self.mode == "joint" else "both"
            track, at_m = self._exactly(place)
            return Proposal(tr("Place joint"), edits.cut_rail, track, at_m, rail, self.role or None)
        if any(
            isinstance(p.record, CircuitEnd) and p.place[:2] == place[:2] for p in self.aim.contents.parts
        ):
            raise EditError(tr("There is a feed or relay here already"))
        kind, fields = (Feed, {"plus": at.rail}) if self.mode == "feed" else (Relay, {})
        return Proposal(name, edits.add_circuit_end, kind, at.track, at.at_m, **fields)

    def _exactly(self, place: LegPlace) -> tuple[str, float]:
        """A detail counts in centimetres, and a joint that it shows here may be a little off."""
        parts = (part for part in self.aim.contents.parts if part.place[:2] == place[:2])
        at = next((p.record for p in parts if isinstance(p.record, Joint)), None) or self.aim.on_rail(place)
        return at.track, at.at_m

    def _moving(self, handle: PartHandle, place: LegPlace) -> Proposal | None:
        record, contents = handle.part.record, self.aim.contents
        if place == handle.place:
            return None
        if isinstance(record, Wire):
            if (end := self.aim.terminal(place)) in (record.a, record.b):
                return None
            return Proposal(tr("Move"), edits.change, record.id, **{handle.end: end})
        assert isinstance(record, OnTrack)
        leg, (track, at_m) = contents.legs[place.leg], self._exactly(place)
        # The jumper at the frog is not the joints' own, however near it is.
        alone = leg.end.port != "toe" and handle.place.distance_m < contents.frog_m
        same_way = leg.runs_outwards(track) == leg.runs_outwards(record.track)
        return Proposal(tr("Move"), edits.move_object, record.id, track, at_m, alone=alone, same_way=same_way)

    def press(self, pointer: Pointer) -> None:
        self.pointer = pointer
        if self.mode == "select":
            self.reset()
            self.selected = self.aim.handle(pointer)
            self._pressed = pointer if self.selected else None
            self._workspace.selection.set([self.selected.part.record.id] if self.selected else [])
        else:
            starts_wire = self.mode in _WIRES and self.first is None
            self.enter()
            self._pressed = pointer if starts_wire and self.first else None

    def move(self, pointer: Pointer | None) -> None:
        self.pointer = pointer
        if pointer and self._pressed and math.dist(pointer.point, self._pressed.point) > pointer.reach:
            self._dragging = True

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        try:
            if self._dragging:
                self.enter()
        finally:
            self._pressed, self._dragging = None, False

    def enter(self) -> None:
        """Make the edit, or fix a wire's first end. Raises `EditError` if there is no such place."""
        if self.mode in _WIRES and self.first is None:
            if place := self.target():
                self.aim.terminal(place)
                self.first, self.typed = place, ""
        elif proposal := self.proposal():
            self._workspace.edit(proposal.name, proposal)
            self.reset()

    def delete(self) -> None:
        if handle := self.selected or self.hovered:
            self._workspace.edit(tr("Delete"), lambda plan: edits.delete(plan, handle.part.record.id))
