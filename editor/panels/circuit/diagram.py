"""Shows a circuit's wiring diagram, as wide as the panel."""

from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QTransform
from PySide6.QtWidgets import QWidget

from ....export.drawing import box_of, outline
from ....export.drawing.extents import grown
from ....export.drawing.primitives import Drawing
from ....export.schedules.cabinet import under_traction
from ....export.wiring.diagram import draw_wiring
from ....model.topology.circuits import TrackCircuit
from ...canvas.paths import Paths
from ...i18n.text import current_language
from ...state.workspace import Workspace

_MAX_SCALE = 4.2


class Diagram(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.drawing: Drawing | None = None
        self._box, self._scale = (0.0, 0.0, 1.0, 1.0), 1.0

    def follow(self, circuit: TrackCircuit | None) -> None:
        self.drawing = None
        if circuit and circuit.type:
            derived = self._workspace.derived
            traction = under_traction(derived, circuit)
            self.drawing = draw_wiring(circuit, derived.names, traction, current_language())
        points = [p for item in self.drawing.primitives for p in outline(item, {})] if self.drawing else []
        self._box = grown(box_of(points or [(0, 0)]), 3)
        self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        left, bottom, right, top = self._box
        # Room is always left for a scroll bar, whose coming would otherwise change the height again.
        room = self.parentWidget().parentWidget() if self.parentWidget() else self  # pyright: ignore
        self._scale = min(max((room or self).width() - 16, 100) / (right - left), _MAX_SCALE)
        self.setMinimumHeight(round((top - bottom) * self._scale))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, drawing, scale = self._workspace.theme, self.drawing, self._scale
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.base))
            if drawing:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setTransform(
                    QTransform(scale, 0, 0, -scale, -self._box[0] * scale, self._box[3] * scale)
                )
                paths = Paths(
                    drawing, drawing.primitives, lambda item: theme.pen(drawing.layers[item.layer].colour)
                )
                paths.paint(painter, scale)
