"""TRIM, EXTEND and OFFSET. Each works on the track or line that is clicked, until Enter."""

from collections.abc import Callable
from typing import ClassVar

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.core.errors import EditError
from ...model.core.plan import Plan
from ...model.core.records import Track
from ...model.editing.edges import drawn_line
from ..canvas.camera import Camera
from ..canvas.highlight import Highlight
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state import point_input
from .modifying import EditingCommand


class _PickingTool(EditingCommand):
    def line_at(self, pointer: Pointer) -> str | None:
        """A drawn line goes before the track that it may lie on."""
        workspace = self.workspace
        picked = workspace.plan.objects.get(self.pick(pointer) or "")
        if picked and not isinstance(picked, Track) and drawn_line(workspace.derived, picked):
            return picked.id
        track = workspace.snapper.track(pointer.point, pointer.reach)
        return track and track.id

    @property
    def asks_point(self) -> bool:
        return True


class _EdgeTool(_PickingTool):
    advice: ClassVar[str]
    _may_end = False

    def edit(self) -> Callable[..., Plan]:
        raise NotImplementedError

    def set_active(self, active: bool) -> None:
        super().set_active(active)
        self._may_end = False

    def hint(self) -> str:
        return tr(self.advice)

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if (picked := self.line_at(pointer)) is None:
            return None
        return Proposal(tr(self.title), self.edit(), picked, pointer.point, self.workspace.guard.hidden())

    def press(self, pointer: Pointer) -> None:
        self._may_end = True
        super().press(pointer)

    def enter(self) -> None:
        """By habit, a first Enter takes all as edges, which they are already."""
        if self._may_end:
            self.finish()
        self._may_end, self.typed = True, ""


class TrimTool(_EdgeTool):
    key = "trim"
    title = tr_noop("Trim")
    advice = tr_noop("Click the part of a track or line that is to go, up to what crosses it. Enter ends.")

    def edit(self) -> Callable[..., Plan]:
        return edits.trim


class ExtendTool(_EdgeTool):
    key = "extend"
    title = tr_noop("Extend")
    advice = tr_noop("Click a track or line near the end that is to run on to the next. Enter ends.")

    def edit(self) -> Callable[..., Plan]:
        return edits.extend


class OffsetTool(_PickingTool):
    key = "offset"
    title = tr_noop("Offset")
    _distance_mm: float | None = None  # It stays for the next time. With none, the copy runs through a point.
    _asking = True

    def set_active(self, active: bool) -> None:
        super().set_active(active)
        workspace = self.workspace
        lines = [r.id for r in workspace.selection.records if drawn_line(workspace.derived, r)]
        self._asking, self._source = True, lines[0] if active and len(lines) == 1 else None

    def reset(self) -> None:
        self._source: str | None = None

    @property
    def in_progress(self) -> bool:
        return self._source is not None

    @property
    def asks_point(self) -> bool:
        return not self._asking

    def accepts_key(self, character: str) -> bool:
        return self._asking and character != " " and (bool(self.typed) or character in "0123456789.tT")

    def hint(self) -> str:
        if self._source is None:
            return tr("Click a track or a line to lay another beside it.")
        return tr("Click the side for the new one.") if self._distance_mm else tr("Click where it is to lie.")

    def prompt(self) -> str:
        distance = f"{self._distance_mm:g} mm" if self._distance_mm else tr("through a point")
        if self._asking:
            return tr(
                "Distance in mm on the sheet, or T for through a point. Enter keeps: {distance}"
            ).format(distance=distance)
        return tr("Distance: {distance}. Enter ends").format(distance=distance)

    def enter(self) -> None:
        text, self.typed = self.typed, ""
        if not self._asking:
            self.finish()
            return
        try:
            if text and "through".startswith(text.lower()):
                self._distance_mm = None
            elif text:
                distance_mm = point_input.millimetres(text, self.workspace.plan.header.metres_per_mm)
                if distance_mm <= 0:
                    raise EditError(tr("The distance must be more than 0"))
                self._distance_mm = distance_mm
        except EditError as error:
            self.refuse(error)
        else:
            self._asking = False

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self._source is None or self.typed:
            return None
        point = pointer.point if self._distance_mm else self.free_point(pointer.point)
        return Proposal(tr("Offset"), edits.offset, self._source, point, self._distance_mm)

    def press(self, pointer: Pointer) -> None:
        if self._asking:
            self.enter()
        if self._asking:
            return
        if self._source is None:
            self._source = self.line_at(pointer)
        elif self.commit(pointer):
            self.workspace.selection.clear()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        workspace = self.workspace
        if lit := self._source or (self.pointer and self.line_at(self.pointer)):
            Highlight(workspace.scene.value, workspace.plan, [lit], workspace.theme.accent).paint(
                painter, camera
            )
