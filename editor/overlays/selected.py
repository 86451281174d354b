"""Shows the selection."""

from PySide6.QtGui import QPainter

from ..canvas.camera import Camera
from ..canvas.highlight import Highlight
from ..canvas.view import Canvas


class Selected:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._cache_key: tuple[object, ...] = ()
        self._highlight: Highlight | None = None
        canvas.workspace.selection.changed.connect(canvas.update)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        scene, workspace = self._canvas.scene, self._canvas.workspace
        if scene is not workspace.scene.value:  # A preview lights what it changes itself.
            return
        wanted = (scene, workspace.selection.ids, workspace.theme)
        if self._highlight is None or wanted != self._cache_key:
            self._highlight = Highlight(
                scene, workspace.plan, workspace.selection.ids, workspace.theme.accent
            )
            self._cache_key = wanted
        self._highlight.paint(painter, camera)
