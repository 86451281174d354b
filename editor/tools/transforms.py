"""MOVE, STRETCH, COPY, ARRAY, ROTATE and MIRROR. Objects without their track go along it, by real metres."""

import re
from contextlib import suppress

from ...model import edits
from ...model.core.errors import EditError
from ...model.core.kilometres import parse_km
from ...model.core.node_kinds import TRACK_ENDS
from ...model.core.polyline import bearing, dot
from ...model.core.records import Annotation, Node, OnTrack, Point, Track
from ...model.editing.along import distance_along
from ...model.editing.arrays import MAX_COPIES
from ...model.editing.kilometrage import place_at_km
from ...model.editing.mirroring import sheet_points
from ...model.editing.tracks import TOUCH_MM
from ...model.topology.track_layout import Heading
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state import number_input, point_input
from .drags import landing_of
from .modifying import ModifyTool

_BASE = tr_noop("Click the base point.")


class _ShiftingTool(ModifyTool):
    @property
    def leader(self) -> OnTrack | None:
        """The first selected object on a track, if nothing is selected that lies on the sheet itself."""
        records = self.workspace.selection.records
        if self.selecting or any(isinstance(r, Track) or sheet_points(r) for r in records):
            return None
        return next((record for record in records if isinstance(record, OnTrack)), None)

    @property
    def reads_numbers(self) -> bool:
        return self.leader is not None

    def prompt(self) -> str:
        if self.leader is None:
            return super().prompt()
        if self.base:
            return tr("Real m along the track towards the pointer, or a kilometrage")
        return tr("Base point, or real m towards rising kilometrage, or a kilometrage")

    def readout(self, pointer: Pointer, offset: Point) -> str:
        if (leader := self.leader) is None:
            return super().readout(pointer, offset)
        with suppress(EditError):
            return tr("{length} m").format(length=f"{abs(self.distance_m(leader, pointer) or 0):g}")
        return ""

    def place(self, leader: OnTrack, pointer: Pointer) -> Heading | None:
        """Where on a track the pointer puts the leading object."""
        workspace, offset = self.workspace, self.offset(pointer)
        if offset is None:
            return None
        x, y = workspace.derived.geometry[leader.track].point(leader.at_m)
        place = workspace.snapper.place((x + offset[0], y + offset[1]), 4 * pointer.reach)
        if place is None:
            raise EditError(tr("These objects must stay on a track"))
        return Heading(place.track, place.at_m, True)

    def distance_m(self, leader: OnTrack, pointer: Pointer) -> float | None:
        """How far along its straight route it is to go. Towards its own track's end is positive."""
        derived, start = self.workspace.derived, Heading(leader.track, leader.at_m, True)
        if not self.typed:
            place = self.place(leader, pointer)
            return place and distance_along(derived, start, place)
        if number_input.is_kilometrage(self.typed):
            return distance_along(derived, start, place_at_km(derived, leader.track, parse_km(self.typed)))
        metres = number_input.metres(self.typed.removeprefix("-")) * (-1 if self.typed[0] == "-" else 1)
        if self.base is None:
            return metres if derived.positions.at(leader.track, leader.at_m).rising else -metres
        towards = pointer.point[0] - self.base[0], pointer.point[1] - self.base[1]
        if self.offset(pointer) is None:
            raise EditError(tr("Point in the direction first, then type the distance"))
        return metres if dot(towards, derived.geometry[leader.track].direction(leader.at_m)) >= 0 else -metres

    def sheet_offset(self, pointer: Pointer) -> Point | None:
        if self.typed:
            raise EditError(tr("Give the base point first"))
        return self.offset(pointer)


class MoveTool(_ShiftingTool):
    key = "move"
    title = tr_noop("Move")
    hints = (_BASE, tr_noop("Click the second point."))

    def proposal(self, pointer: Pointer) -> Proposal | None:
        selection, name = self.workspace.selection, tr("Move")
        if (leader := self.leader) is None:
            offset = self.sheet_offset(pointer)
            if offset and not any(
                isinstance(r, Track | Annotation) or sheet_points(r) for r in selection.records
            ):
                raise EditError(tr("A wire is moved by the grips on its ends"))
            match selection.records:
                case [Node() as end] if offset and end.type in TRACK_ENDS:
                    point = round(end.x + offset[0], 3), round(end.y + offset[1], 3)
                    if landing := landing_of(self, end, point, point, TOUCH_MM):
                        return Proposal(tr("Join track"), edits.join_end, end.id, landing)
            return offset and Proposal(name, edits.move_on_sheet, selection.ids, *offset, selection.bends)
        place = None if self.typed else self.place(leader, pointer)
        if place and {r.track for r in selection.records if isinstance(r, OnTrack)} == {leader.track}:
            return Proposal(name, edits.move_object, leader.id, place.track, place.at_m, others=selection.ids)
        distance_m = self.distance_m(leader, pointer)
        return Proposal(name, edits.move_along, selection.ids, distance_m) if distance_m else None


class StretchTool(MoveTool):
    """A move of what lies inside the box, whichever way that is drawn, so the tracks it crosses stretch."""

    key = "stretch"
    title = tr_noop("Stretch")

    def _crosses(self, corner: Point, pointer: Pointer) -> bool:
        return False


class CopyTool(_ShiftingTool):
    key = "copy"
    title = tr_noop("Copy to a point")
    hints = (_BASE, tr_noop("Click for each copy. Open ends that meet are joined. Enter ends."))
    repeats = True

    def proposal(self, pointer: Pointer) -> Proposal | None:
        ids, name = self.workspace.selection.ids, tr("Copy")
        if (leader := self.leader) is None:
            offset = self.sheet_offset(pointer)
            return offset and Proposal(name, edits.array_on_sheet, ids, (offset,))
        if not self.typed:
            place = self.place(leader, pointer)
            return place and Proposal(name, edits.copy_to_track, ids, place.track, place.at_m)
        return Proposal(name, edits.array_along, ids, self.distance_m(leader, pointer), 2)


class ArrayTool(_ShiftingTool):
    key = "array"
    title = tr_noop("Array")
    hints = (_BASE, tr_noop("Click where the base point of the next item is to lie."))

    def reset(self) -> None:
        super().reset()
        self._counts: tuple[int, int] | None = None  # Columns and rows.

    @property
    def _counting(self) -> bool:
        return not self.selecting and self._counts is None

    @property
    def in_progress(self) -> bool:
        return super().in_progress or self._counts is not None

    @property
    def asks_point(self) -> bool:
        return not self._counting

    def accepts_key(self, character: str) -> bool:
        return super().accepts_key(character) or (self._counting and character.isdigit())

    def hint(self) -> str:
        return tr("Type the number of items, and press Enter.") if self._counting else super().hint()

    def prompt(self) -> str:
        if self._counting:
            return tr("Number of items with the first, such as 5, or columns and rows, such as 4x2")
        return super().prompt()

    def press(self, pointer: Pointer) -> None:
        if not self._counting:
            super().press(pointer)

    def enter(self) -> None:
        if not (self._counting and self.typed):
            super().enter()
            return
        counts = re.fullmatch(r"([0-9]{1,4})(?:[x×*]([0-9]{1,4}))?", self.typed.lower())
        columns, rows = (int(counts[1]), int(counts[2] or 1)) if counts else (0, 0)
        if not 2 <= columns * rows <= MAX_COPIES:
            self.refuse(EditError(tr("An array has 2 to {most} items").format(most=MAX_COPIES)))
        elif rows > 1 and self.leader:
            self.refuse(EditError(tr("Objects on a track make one row")))
        else:
            self._counts = columns, rows
        self.typed = ""

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self._counts is None:
            return None
        ids, name, (columns, rows) = self.workspace.selection.ids, tr("Array"), self._counts
        if leader := self.leader:
            step_m = self.distance_m(leader, pointer)
            return None if step_m is None else Proposal(name, edits.array_along, ids, step_m, columns)
        if (offset := self.sheet_offset(pointer)) is None:
            return None
        dx, dy = offset
        cells = ((i * dx, (j if rows > 1 else i) * dy) for j in range(rows) for i in range(columns))
        return Proposal(name, edits.array_on_sheet, ids, tuple(cells)[1:])


class RotateTool(ModifyTool):
    key = "rotate"
    title = tr_noop("Rotate")
    hints = (tr_noop("Click the point to turn about."), tr_noop("Click a direction, or type the angle."))

    @property
    def reads_numbers(self) -> bool:
        return True

    def prompt(self) -> str:
        return tr("Angle in degrees, anticlockwise") if self.base else super().prompt()

    def readout(self, pointer: Pointer, offset: Point) -> str:
        return "" if self.typed else f"{bearing(offset):.1f}°"

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self.base is None:
            if self.typed:
                raise EditError(tr("Give the base point first"))
            return None
        offset = self.offset(pointer)
        degrees = point_input.angle_of(self.typed) if self.typed else offset and bearing(offset)
        if not degrees:
            return None
        return Proposal(tr("Rotate"), edits.rotate_on_sheet, self.workspace.selection.ids, self.base, degrees)


class MirrorTool(ModifyTool):
    key = "mirror"
    title = tr_noop("Mirror in a line")
    hints = (
        tr_noop("Click a point of the mirror line."),
        tr_noop("Click a second point. The mirror line is level or upright."),
    )

    def aim(self, pointer: Pointer) -> Point:
        x, y = super().aim(pointer)
        if self.base is None or pointer.exact:
            return x, y
        return (x, self.base[1]) if abs(x - self.base[0]) >= abs(y - self.base[1]) else (self.base[0], y)

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self.base is None or (offset := self.offset(pointer)) is None:
            return None
        if all(offset):
            raise EditError(tr("The mirror line must be level or upright"))
        flip, about = ("top_to_bottom", self.base[1]) if offset[0] else ("left_to_right", self.base[0])
        return Proposal(tr("Mirror"), edits.mirror_part, self.workspace.selection.ids, flip, about)
