"""Lights the rails and objects that a panel points at, and zooms to them."""

from PySide6.QtGui import QPainter, QPainterPath

from ...export.drawing import box_of, own_point, stretch_lines
from ...export.drawing.extents import grown
from ...model.core.records import Point
from ...model.topology.derived import derive
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen, polyline
from ..canvas.view import Canvas

_MARKER_YELLOW = "#ffc61a"
_SURROUNDINGS_MM = 25.0


class Spotlight:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._workspace = canvas, canvas.workspace
        self._points: list[Point] = []
        self._lines: list[tuple[Point, ...]] = []
        self._rails, self._tracks = QPainterPath(), QPainterPath()
        self._workspace.spotlight_changed.connect(self._follow)
        self._workspace.reveal_requested.connect(self._reveal)

    def _follow(self) -> None:
        (ids, stretches), derived = self._workspace.spotlight, self._workspace.derived
        if (proposed := self._workspace.proposed) and any(i not in derived.plan.objects for i in ids):
            derived = derive(proposed)
        records = (derived.plan.objects[i] for i in ids if i in derived.plan.objects)
        self._points = [point for record in records if (point := own_point(derived, record))]
        drawn = [(stretch, line) for stretch in stretches for line in stretch_lines(derived, stretch)]
        self._lines = [line for _, line in drawn]
        if not ids and len(stretches) == 1 and stretches[0].from_m == stretches[0].to_m:
            self._points = [self._lines[0][0]]  # A single place has no length to light, so it gets the ring.
        self._rails, self._tracks = QPainterPath(), QPainterPath()
        for stretch, line in drawn:
            (self._rails if stretch.rail else self._tracks).addPath(polyline(line))
        self._canvas.update()

    def _reveal(self) -> None:
        # The first object is the one to look at; the others may lie far off.
        if points := [*self._points[:1], *(point for line in self._lines for point in line)]:
            self._canvas.frame(grown(box_of(points), _SURROUNDINGS_MM))

    def paint(self, painter: QPainter, camera: Camera) -> None:
        colour, gauge_mm = faded(_MARKER_YELLOW, 0.36), self._workspace.plan.header.rail_gap_mm
        # As a marker pen would, it tints the paper and leaves the ink.
        modes = QPainter.CompositionMode
        painter.setCompositionMode(
            modes.CompositionMode_Lighten if self._workspace.theme.dark else modes.CompositionMode_Darken
        )
        painter.strokePath(self._rails, pen(colour, 5 + 1.5 * camera.scale))
        painter.strokePath(self._tracks, pen(colour, 5 + (gauge_mm + 1.5) * camera.scale))
        for point in self._points[:1]:
            marks.ring(painter, camera, point, self._workspace.theme.warning, 6 + gauge_mm * camera.scale)
