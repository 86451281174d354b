"""Lights up objects: those that are selected, pointed at, or about to be made."""

from collections.abc import Iterable

from PySide6.QtCore import QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPainterPath, QPen

from ...export.drawing.primitives import Segment
from ...model.core.plan import Plan
from ...model.core.records import Node
from ...model.core.roads import with_all_parts
from ..state.scene import Scene
from ..support.theme import Theme
from . import marks
from .camera import Camera
from .paths import Paths, faded, pen, polyline


class Highlight:
    """The objects with these ids, painted in one colour. `glow` is the opacity of their halo."""

    def __init__(self, scene: Scene, plan: Plan, ids: Iterable[str], colour: str, glow: float = 0.22) -> None:
        records = [
            plan.objects[object_id] for object_id in with_all_parts(plan, ids) if object_id in plan.objects
        ]
        self._paths = Paths(scene.drawing, scene.of(record.id for record in records), lambda _: colour)
        # A node may have nothing drawn of its own.
        self._nodes = [(record.x, record.y) for record in records if isinstance(record, Node)]
        self._colour, self._glow = colour, glow

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._glow:
            self._paths.glow(painter, faded(self._colour, self._glow), 5 + 0.7 * camera.scale)
        self._paths.paint(painter, camera.scale)
        for point in self._nodes:
            marks.ring(painter, camera, point, self._colour)


class Hover:
    """The object that a click would pick. It is grey and broken, where a selection is blue and unbroken."""

    def __init__(self, scene: Scene, plan: Plan, object_id: str, theme: Theme) -> None:
        self._theme, self._lines = theme, QPainterPath()
        self._boxes: list[QRectF] = []
        for item in scene.of([object_id]):
            if isinstance(item, Segment):
                self._lines.addPath(polyline(item.points))
            else:
                self._boxes.append(polyline(scene.outline(item)).boundingRect())
        if isinstance(record := plan.objects.get(object_id), Node):  # It may have nothing drawn of its own.
            self._boxes.append(
                QRectF(QPointF(record.x - 1, record.y - 1), QPointF(record.x + 1, record.y + 1))
            )

    def paint(self, painter: QPainter, camera: Camera) -> None:
        painter.strokePath(self._lines, hover_pen(self._theme, camera, 0.45))
        painter.setPen(pen(self._theme.ink, dashed=True))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        margin = 3 / camera.scale
        for box in self._boxes:
            painter.drawRect(box.marginsAdded(QMarginsF(margin, margin, margin, margin)))


def hover_pen(theme: Theme, camera: Camera, opacity: float) -> QPen:
    """A band of short dashes, for the lines under the pointer."""
    made = pen(faded(theme.ink, opacity), 4 + 0.7 * camera.scale)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    made.setDashPattern([0.8, 0.8])
    return made
