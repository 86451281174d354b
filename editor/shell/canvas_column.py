"""The middle of the window: the canvas, and the strips under it."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from ..canvas.view import Canvas
from ..overlays.legend import ViewStrip
from ..probe.controls import Controls
from ..probe.trial import Trial


class CanvasColumn(QWidget):
    """A strip takes its room from the canvas's foot, so it covers nothing and the drawing stays in place."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(0)
        self.column.addWidget(canvas, 1)
        self.column.addWidget(ViewStrip(canvas))
        self.column.addWidget(Controls(canvas.workspace, Trial.of(canvas.workspace)))
