"""Small marks that overlays and tools paint. They keep their size on screen at any zoom."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ...model.core.records import Point
from ..support.theme import Theme
from .camera import Camera
from .paths import faded, pen


def grip(painter: QPainter, camera: Camera, point: Point, theme: Theme) -> None:
    half = 3.5 / camera.scale
    painter.setPen(pen(theme.accent, 1.5))
    painter.setBrush(QColor(theme.paper))
    painter.drawRect(QRectF(point[0] - half, point[1] - half, 2 * half, 2 * half))


def ring(painter: QPainter, camera: Camera, point: Point, colour: str, radius_px: float = 6.0) -> None:
    painter.setPen(pen(colour, 1.5))
    painter.setBrush(faded(colour, 0.15))
    painter.drawEllipse(QPointF(*point), radius_px / camera.scale, radius_px / camera.scale)


def readout(painter: QPainter, camera: Camera, point: Point, text: str, theme: Theme) -> None:
    """A value beside the pointer."""
    painter.save()
    painter.resetTransform()
    metrics, corner = painter.fontMetrics(), camera.to_screen(point) + QPointF(16, -42)
    box = QRectF(corner.x(), corner.y(), metrics.horizontalAdvance(text) + 12, metrics.height() + 4)
    box.moveRight(min(box.right(), painter.device().width() - 2))
    box.moveTop(max(box.top(), 2))
    painter.setPen(pen(theme.border))
    painter.setBrush(QColor(theme.base))
    painter.drawRoundedRect(box, 3, 3)
    painter.setPen(QColor(theme.ink))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
    painter.restore()
