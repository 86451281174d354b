"""Paints a revision over the canvas, in the colours of the exported sheet."""

from PySide6.QtGui import QPainter

from ....export.drawing.primitives import Drawing
from ....export.drawing.revised import NEW, REMOVED
from ...canvas.camera import Camera
from ...canvas.paths import Paths, faded
from ...state.workspace import Workspace


class RevisionMarks:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._lit: list[tuple[Paths, str]] = []

    def show(self, drawing: Drawing | None) -> None:
        theme, self._lit = self._workspace.theme, []
        for prefix, colour in ((REMOVED, theme.good), (NEW, theme.error)):
            if drawing and (items := [item for item in drawing.primitives if item.layer.startswith(prefix)]):
                self._lit.append((Paths(drawing, items, lambda _, ink=colour: ink), colour))

    def paint(self, painter: QPainter, camera: Camera) -> None:
        for paths, colour in self._lit if self._workspace.proposed is None else ():
            paths.glow(painter, faded(colour, 0.12), 5 + 0.7 * camera.scale)
            paths.paint(painter, camera.scale)
