"""Outlines what each strip of the OR sheets shows."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from ...model.editing.frames import by_sheet, strip_names
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen
from ..canvas.view import Canvas
from ..i18n.text import tr


class FrameOutlines:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._frames = canvas, canvas.workspace.frames
        self._frames.changed.connect(canvas.update)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if not self._frames.shown:
            return
        workspace = self._canvas.workspace
        colour = workspace.theme.muted if self._frames.stale else workspace.theme.accent
        painter.resetTransform()
        painter.setPen(pen(colour, 1.5, dashed=not workspace.plan.header.frames))
        painter.setBrush(faded(colour, 0.04))
        # Dashes are slow on a line that runs far out of view.
        view = self._canvas.rect().toRectF().adjusted(-9, -9, 9, 9)
        names = strip_names(map(len, by_sheet(self._frames.frames)))
        for name, frame in zip(names, self._frames.frames, strict=True):
            corner = camera.to_screen((frame.x, frame.y + frame.height))
            box = QRectF(corner, camera.to_screen((frame.x + frame.width, frame.y))).intersected(view)
            if not box.isEmpty():
                painter.drawRect(box)
                text = tr("Sheet {number}").format(number=name) if box.width() > 70 else name
                if box.width() > 25:
                    # Above the frame, since a strip has no spare room inside.
                    painter.drawText(corner + QPointF(2, -4), text)
