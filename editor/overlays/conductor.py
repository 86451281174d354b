"""Lights all the rail and wire that is joined to the one under the pointer."""

from PySide6.QtGui import QPainter, QPainterPath

from ..canvas.camera import Camera
from ..canvas.highlight import hover_pen
from ..canvas.paths import polyline
from ..canvas.view import Canvas, Pointer


class HoveredConductor:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self.conductor: int | None = None  # Of the workspace's scene.
        self._path = QPainterPath()
        self._cache_key: tuple[object, ...] = ()
        canvas.moved.connect(self._follow)
        canvas.left.connect(self._drop)
        canvas.workspace.scene.changed.connect(self._drop)

    def _follow(self, pointer: Pointer) -> None:
        drawn = self._canvas.workspace.scene
        self._light(None if drawn.stale else drawn.value.conductor_at(pointer.point, pointer.reach))

    def _drop(self) -> None:
        self._light(None)

    def _light(self, conductor: int | None) -> None:
        if conductor != self.conductor:
            self.conductor = conductor
            self._canvas.update()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        scene, workspace = self._canvas.scene, self._canvas.workspace
        if self.conductor is None or scene is not workspace.scene.value:
            return
        # A return rail may run through the whole plan, so only what is in view is gathered.
        box = camera.box(self._canvas.rect())
        if (wanted := (scene, self.conductor, box)) != self._cache_key:
            self._path, self._cache_key = QPainterPath(), wanted
            for line in scene.conductor_in(self.conductor, box):
                self._path.addPath(polyline(line.points))
        painter.strokePath(self._path, hover_pen(workspace.theme, camera, 0.25))
