"""ZOOM: to the extents, a window, the previous view, or by a factor."""

import math
import re
import time

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ...export.drawing import box_of
from ...model.core.errors import EditError
from ...model.core.records import Point
from ..canvas.camera import MAX_SCALE, Camera, framing
from ..canvas.paths import pen
from ..canvas.view import Canvas, Pointer
from ..i18n.text import tr, tr_noop
from .modifying import CommandTool

_MAX_VIEWS = 50
_GESTURE_S = 0.5  # Turns of the wheel and steps of a pan that follow within this are one change of view.


class ZoomTool(CommandTool):
    key = "zoom"
    group = "view"
    title = tr_noop("Zoom")

    def attach(self, canvas: Canvas) -> None:
        self._canvas, self._seen, self._changed_at = canvas, canvas.camera, -math.inf
        self._earlier: list[Camera] = []
        canvas.camera_changed.connect(self._remember)
        self.workspace.document.replaced.connect(self._earlier.clear)

    def reset(self) -> None:
        self._corner: Point | None = None

    @property
    def in_progress(self) -> bool:
        return self._corner is not None

    @property
    def asks_point(self) -> bool:
        return True

    def aim(self, pointer: Pointer) -> Point:
        return pointer.point

    def accepts_key(self, character: str) -> bool:
        return character != " "

    def hint(self) -> str:
        return (
            tr("Click the opposite corner.") if self._corner else tr("Click a corner of what is to be shown.")
        )

    def prompt(self) -> str:
        return tr("Extents, Window, Previous, or a factor such as 2x")

    def press(self, pointer: Pointer) -> None:
        if self._corner is None:
            self._corner = pointer.point
        else:
            self.release(pointer)

    def release(self, pointer: Pointer) -> None:
        if self._corner and math.dist(self._corner, pointer.point) > 3 * pointer.reach:
            self._changed_at = -math.inf
            box = box_of((self._corner, pointer.point))
            self._canvas.set_camera(framing(box, self._canvas.size(), MAX_SCALE))
            self.finish()

    def enter(self) -> None:
        canvas, text, self.typed = self._canvas, self.typed.lower().lstrip("_"), ""
        factor = re.fullmatch(r"([0-9]{0,6}[.,]?[0-9]{1,6})(x?)", text)
        self._changed_at = -math.inf
        if not text:
            pass
        elif "window".startswith(text):
            return
        elif "extents".startswith(text) or "all".startswith(text):
            canvas.fit()
        elif "previous".startswith(text):
            if not self._earlier:
                self.finish()
                self.refuse(EditError(tr("There is no earlier view")))
                return
            self._seen = self._earlier.pop()
            canvas.set_camera(self._seen)
        elif text in ("in", "out"):
            canvas.zoom(2 if text == "in" else 0.5)
        elif factor and (times := float(factor[1].replace(",", "."))):
            if not factor[2]:  # Without the x it counts from the whole plan.
                canvas.fit()
            canvas.zoom(times)
        else:
            self.refuse(EditError(tr("Type E, W, P or a factor such as 2x, not {text}").format(text=text)))
            return
        self.finish()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._corner and self.pointer:
            painter.setPen(pen(self.workspace.theme.accent))
            painter.drawRect(QRectF(QPointF(*self._corner), QPointF(*self.pointer.point)))

    def _remember(self) -> None:
        if self._canvas.camera != self._seen:
            if time.monotonic() - self._changed_at > _GESTURE_S:
                self._earlier[:] = [*self._earlier[1 - _MAX_VIEWS :], self._seen]
            self._seen, self._changed_at = self._canvas.camera, time.monotonic()
