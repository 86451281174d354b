"""What the modify commands share: objects are selected before or after, and points are snapped."""

import math
from collections.abc import Callable, Iterable
from functools import partial
from typing import ClassVar

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from ...export.drawing import box_of
from ...model.core.errors import EditError
from ...model.core.records import Point
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen, polyline
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_message
from ..state.object_snap import object_point
from ..state.picking import bends_in, pick_box
from ..state.snapping import Snap
from .tool import Tool


class CommandTool(Tool):
    """A tool that ends by itself, or at Enter. It has a word and a menu entry, and no button."""

    icon = ""
    group = "modify"
    previews_whole = True

    def finish(self) -> None:
        self.workspace.tool_requested.emit("select")

    def refuse(self, error: EditError) -> None:
        self.workspace.show_status(tr_message(error.message), refusal=True)


class EditingCommand(CommandTool):
    """A command that changes the plan. Until it ends, a letter is one of its options or nothing."""

    _steps = 0  # The edits that it has made since it began.

    @property
    def holds_letters(self) -> bool:
        return True

    def set_active(self, active: bool) -> None:
        self._steps = 0

    def commit(self, pointer: Pointer) -> bool:
        before = self.workspace.plan
        made = super().commit(pointer)
        self._steps += self.workspace.plan is not before
        return made

    def keywords(self) -> dict[str, Callable[[], object]]:
        words: dict[str, Callable[[], object]] = {"exit": self.finish}
        if self._steps:
            words |= {"e": self.finish, "u": self.step_back, "undo": self.step_back}
        return words

    def step_back(self) -> None:
        self._steps -= 1
        self.workspace.document.undo()


class ModifyTool(EditingCommand):
    """Works on the selection, from a `base` point to a second one."""

    hints: ClassVar[tuple[str, str]]  # For the base point, and for the second.
    repeats: ClassVar[bool] = False  # Whether it asks for more second points.
    _choosing = False

    def set_active(self, active: bool) -> None:
        super().set_active(active)
        self._choosing = not self.workspace.selection.ids

    def reset(self) -> None:
        self.base: Point | None = None
        self._corner: Point | None = None  # Of a box that selects.
        self._crossing: bool | None = None  # What kind the next box is, if a word has said so.

    @property
    def selecting(self) -> bool:
        return self._choosing or not self.workspace.selection.ids

    @property
    def in_progress(self) -> bool:
        return self.base is not None or self._corner is not None

    @property
    def asks_point(self) -> bool:
        return True

    @property
    def base_point(self) -> Point | None:
        return self.base

    @property
    def reads_numbers(self) -> bool:
        return False

    def accepts_key(self, character: str) -> bool:
        return bool(self.typed) and character != " "

    def keywords(self) -> dict[str, Callable[[], object]]:
        words, selection = super().keywords(), self.workspace.selection
        if self.selecting:
            words["w"] = words["window"] = partial(self._ask_box, False)
            words["c"] = words["crossing"] = partial(self._ask_box, True)
            words["p"] = words["previous"] = partial(self._add, selection.previous)
            words["l"] = words["last"] = partial(self._add, selection.newest)
        return words

    def step_back(self) -> None:
        base = self.base
        super().step_back()
        self.base = base

    def _ask_box(self, crossing: bool) -> None:
        self._crossing = crossing

    def _add(self, ids: Iterable[str]) -> None:
        self._choosing, selection = True, self.workspace.selection
        selection.set([*selection.ids, *self.workspace.guard.free(ids)], selection.bends)

    def _crosses(self, corner: Point, pointer: Pointer) -> bool:
        return pointer.point[0] < corner[0] if self._crossing is None else self._crossing

    def hint(self) -> str:
        if self.selecting:
            return tr("Click objects or a box around them, then press Enter. Shift takes one out again.")
        return tr(self.hints[self.base is not None])

    def prompt(self) -> str:
        if self.selecting:
            count = len(self.workspace.selection.ids)
            return tr("Select objects, then Enter. Selected: {count}").format(count=count)
        return super().prompt() if self.base else tr("Base point: click, or type x,y in mm on the sheet")

    def aim(self, pointer: Pointer) -> Point:
        return self._snap(pointer).point

    def offset(self, pointer: Pointer) -> Point | None:
        """From the base point to the second. None until they differ."""
        if self.base is None or math.dist(self.base, end := self.aim(pointer)) < 1e-3:
            return None
        return round(end[0] - self.base[0], 3), round(end[1] - self.base[1], 3)

    def press(self, pointer: Pointer) -> None:
        if self.selecting:
            self._select(pointer)
        elif self.base is None and not self.typed:
            self.base = self.aim(pointer)
        else:
            self.apply(pointer)

    def release(self, pointer: Pointer) -> None:
        if self._corner and math.dist(self._corner, pointer.point) > 3 * pointer.reach:
            self._select(pointer)

    def enter(self) -> None:
        if self.selecting and self.workspace.selection.ids:
            self._choosing, self.typed, self._corner = False, "", None
        elif self.typed and not self.selecting:
            self.apply(self.pointer or Pointer(self.base or (0.0, 0.0), 0.0, exact=True))
        else:
            self.finish()

    def apply(self, pointer: Pointer) -> None:
        base = self.base
        if self.commit(pointer):
            if self.repeats:
                self.base = base
            else:
                self.finish()

    def finish(self) -> None:
        """As in general CAD nothing stays selected, so the next command asks for its own objects."""
        self.workspace.selection.clear()
        super().finish()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        theme, pointer = self.workspace.theme, self.pointer
        if self.base:
            marks.grip(painter, camera, self.base, theme)
        if pointer and self._corner:
            crossing = self._crosses(self._corner, pointer)
            colour = theme.good if crossing else theme.accent
            painter.setPen(pen(colour, dashed=crossing))
            painter.setBrush(faded(colour, 0.1))
            painter.drawRect(QRectF(QPointF(*self._corner), QPointF(*pointer.point)))
        elif pointer and not self.selecting:
            end = self._snap(pointer)
            marks.ring(painter, camera, end.point, theme.good if end.attached else theme.accent, 5)
            if self.base and (offset := self.offset(pointer)):
                painter.strokePath(polyline((self.base, end.point)), pen(theme.accent, dashed=True))
                if text := self.readout(pointer, offset):
                    marks.readout(painter, camera, end.point, text, theme)

    def readout(self, pointer: Pointer, offset: Point) -> str:
        return f"@{offset[0]:g},{offset[1]:g} mm"

    def _snap(self, pointer: Pointer) -> Snap:
        workspace = self.workspace
        if pointer.exact:
            return Snap(pointer.point)
        point = object_point(workspace.derived, pointer.point, pointer.reach)
        grid = workspace.snap_to_grid
        snap = (
            Snap(point, True) if point else workspace.snapper.track_point(pointer.point, pointer.reach, grid)
        )
        if self.base and workspace.ortho != bool(pointer.modifiers & Qt.KeyboardModifier.ShiftModifier):
            (x, y), (base_x, base_y) = snap.point, self.base
            held = (x, base_y) if abs(x - base_x) >= abs(y - base_y) else (base_x, y)
            return Snap(held, snap.attached and held == snap.point)
        return snap

    def _select(self, pointer: Pointer) -> None:
        workspace, selection, corner = self.workspace, self.workspace.selection, self._corner
        self._choosing, self._corner, bends = True, None, []
        if corner:
            box, crossing = box_of((corner, pointer.point)), self._crosses(corner, pointer)
            ids = workspace.guard.free(pick_box(workspace.scene.value, workspace.snapper, box, crossing))
            bends, self._crossing = bends_in(workspace.plan, box), None
        elif self._crossing is None and (picked := self.pick(pointer, explain=True)):
            ids = [picked]
        else:
            self._corner = pointer.point
            return
        if pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
            selection.set((key for key in selection.ids if key not in ids), selection.bends - set(bends))
        else:
            selection.set([*selection.ids, *ids], [*selection.bends, *bends])
