"""Says how to begin, on an empty sheet."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter

from ..canvas.camera import Camera
from ..canvas.view import Canvas
from ..i18n.text import tr


class Welcome:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas

    def paint(self, painter: QPainter, camera: Camera) -> None:
        canvas, workspace = self._canvas, self._canvas.workspace
        if workspace.scene.error:
            text = tr("The plan cannot be drawn. {cause}").format(cause=workspace.scene.error)
        elif canvas.scene.box or workspace.underlay.index:
            return
        elif workspace.plan.objects:
            text = tr("Drawing…")
        else:
            text = tr("Choose the Track tool and click to draw, or open an example from the File menu.")
        painter.resetTransform()
        painter.setPen(QColor(workspace.theme.muted))
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop | Qt.TextFlag.TextWordWrap
        painter.drawText(canvas.rect().adjusted(30, 30, -30, -30), flags, text)
