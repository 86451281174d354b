"""Moves, resizes, adds and removes the frames of the OR sheets."""

import math
from collections.abc import Sequence

from msgspec.structs import replace
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter

from ...export.drawing.extents import box_of, corners
from ...model import edits
from ...model.core.records import Frame, Point
from ...model.editing.frames import without_frame
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .tool import Tool

_MIN_MM = 10.0


class FrameTool(Tool):
    key = icon = "frames"
    title = tr_noop("Sheet frames")
    shortcut = "Shift+F"
    group = "lineside"

    def reset(self) -> None:
        self._start: Pointer | None = None
        self._index: int | None = None  # Of the frame that is held. None while a new one is drawn.
        self._fixed: Point | None = None  # The corner that stays where it is.
        self._dragged: Frame | None = None

    @property
    def in_progress(self) -> bool:
        return self._start is not None

    @property
    def _frames(self) -> tuple[Frame, ...]:
        return self.workspace.frames.frames

    def set_active(self, active: bool) -> None:
        self.workspace.frames.set_active(active)

    def hint(self) -> str:
        return tr("Drag a frame or its corner. Drag outside them to add one; Ctrl+click removes one.")

    def press(self, pointer: Pointer) -> None:
        if self.workspace.frames.stale:
            self.workspace.show_status(tr("The frames are still being placed"), refusal=True)
            return
        index, fixed = self._aim(pointer)
        if not pointer.modifiers & Qt.KeyboardModifier.ControlModifier:
            self._start, self._index = pointer, index
            self._fixed = pointer.point if index is None else fixed
        elif index is not None:
            self._set(tr("Remove a sheet frame"), without_frame(self._frames, index))

    def move(self, pointer: Pointer) -> None:
        start = self._start
        if start is None or (self._dragged is None and math.dist(start.point, pointer.point) < start.reach):
            return
        if self._fixed is not None:
            left, bottom, right, top = box_of([self._fixed, pointer.point])
            width, height = max(right - left, _MIN_MM), max(top - bottom, _MIN_MM)
            self._dragged = Frame(
                x=round(left, 1),
                y=round(bottom, 1),
                width=round(width, 1),
                height=round(height, 1),
                same_sheet=self._index is not None and self._frames[self._index].same_sheet,
            )
        elif self._index is not None:
            frame = self._frames[self._index]
            dx, dy = self.free_point((pointer.point[0] - start.point[0], pointer.point[1] - start.point[1]))
            self._dragged = replace(frame, x=round(frame.x + dx, 3), y=round(frame.y + dy, 3))

    def release(self, pointer: Pointer) -> None:
        self.move(pointer)
        frames, index, dragged = list(self._frames), self._index, self._dragged
        self.reset()
        if dragged is not None and index is None:
            self._set(tr("Add a sheet frame"), [*frames, dragged])
        elif dragged is not None and index is not None and dragged != frames[index]:
            frames[index] = dragged
            self._set(tr("Move a sheet frame"), frames)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        index = self._aim(self.pointer)[0] if self.pointer and not self.in_progress else self._index
        if frame := self._dragged or (None if index is None else self._frames[index]):
            theme = self.workspace.theme
            painter.setPen(pen(theme.accent, 2))
            painter.setBrush(faded(theme.accent, 0.07))
            painter.drawRect(QRectF(frame.x, frame.y, frame.width, frame.height))
            for corner in _corners(frame):
                marks.grip(painter, camera, corner, theme)
            if self._dragged and self.pointer:
                size = f"{frame.width:.0f} × {frame.height:.0f} mm"
                marks.readout(painter, camera, self.pointer.point, size, theme)

    def _aim(self, pointer: Pointer) -> tuple[int | None, Point | None]:
        """The frame under the pointer and, where that is on a corner, the opposite corner."""
        (x, y), reach, under_pointer = pointer.point, pointer.reach, []
        for index, frame in enumerate(self._frames):
            dx, dy = abs(x - frame.x - frame.width / 2), abs(y - frame.y - frame.height / 2)
            if dx <= frame.width / 2 + reach and dy <= frame.height / 2 + reach:
                under_pointer.append((max(dx / frame.width, dy / frame.height), index))
        if not under_pointer:
            return None, None
        points = _corners(self._frames[index := min(under_pointer)[1]])
        opposite = (
            points[n - 2] for n, point in enumerate(points) if math.dist(point, (x, y)) <= 1.5 * reach
        )
        return index, next(opposite, None)

    def _set(self, name: str, frames: Sequence[Frame]) -> None:
        self.workspace.edit(name, lambda plan: edits.change_header(plan, frames=tuple(frames)))


def _corners(frame: Frame) -> tuple[Point, ...]:
    return corners((frame.x, frame.y, frame.x + frame.width, frame.y + frame.height))
