"""A small map of a network. Dragging draws a box, the wheel zooms, and the other buttons pan."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QPolygonF,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QWidget

from ....model.core.records import Point
from ....model.importers.common.area import Stretches, course_between
from ....model.importers.common.imported_network import ImportedNetwork
from ...i18n.text import tr

_MARGIN = 0.9


class AreaMap(QWidget):
    boxed = Signal(QRectF)  # In the file's coordinates.

    def __init__(self, network: ImportedNetwork) -> None:
        super().__init__()
        self.setMinimumSize(420, 300)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setAccessibleName(tr("Map"))
        self._pressed = QPointF()
        self.show_network(network)

    def show_network(self, network: ImportedNetwork) -> None:
        self._network = network
        self._all = _path([line.points for line in network.lines.values()])
        self.extent = self._all.boundingRect()
        self._centre, self._zoom = self.extent.center(), 1.0
        self.show_area({}, None)

    def show_area(self, stretches: Stretches | None, box: QRectF | None) -> None:
        """With no stretches given, the whole network is chosen."""
        lines, self._box = self._network.lines, box
        parts = [
            course_between(lines[key].points, lines[key].length_m, *part)
            for key, ranges in (stretches or {}).items()
            for part in ranges
        ]
        self._chosen = self._all if stretches is None else _path(parts)
        self.update()

    def to_screen(self) -> QTransform:
        fit = min(self.width() / max(self.extent.width(), 1), self.height() / max(self.extent.height(), 1))
        scale = fit * _MARGIN * self._zoom
        moved = QTransform.fromTranslate(self.width() / 2, self.height() / 2).scale(scale, -scale)
        return moved.translate(-self._centre.x(), -self._centre.y())

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, transform = self.palette(), self.to_screen()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), palette.base())
            painter.setPen(palette.placeholderText().color())
            if self._all.isEmpty():
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, tr("The file has no coordinates"))
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.drawPath(transform.map(self._all))
            painter.setPen(QPen(palette.link(), 2))
            painter.drawPath(transform.map(self._chosen))
            if self._box is not None:
                painter.setPen(QPen(palette.text(), 1, Qt.PenStyle.DashLine))
                painter.drawRect(transform.mapRect(self._box))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._place(event.position())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._box = QRectF(self._pressed, self._place(event.position())).normalized()
        elif event.buttons():
            self._centre += self._pressed - self._place(event.position())
        self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        box = QRectF(self._pressed, self._place(event.position())).normalized()
        if event.button() == Qt.MouseButton.LeftButton and not box.isEmpty() and not self._all.isEmpty():
            self.boxed.emit(box)

    def wheelEvent(self, event: QWheelEvent) -> None:
        anchor = self._place(event.position())
        self._zoom = min(max(self._zoom * 1.4 ** (event.angleDelta().y() / 120), 1.0), 2000.0)
        self._centre += anchor - self._place(event.position())
        if self._zoom == 1:
            self._centre = self.extent.center()
        self.update()

    def _place(self, pixel: QPointF) -> QPointF:
        return self.to_screen().inverted()[0].map(pixel)


def _path(courses: list[list[Point]]) -> QPainterPath:
    path = QPainterPath()
    for course in filter(None, courses):
        path.addPolygon(QPolygonF([QPointF(*point) for point in course]))
    return path
