"""The grid and the drawing, kept as a picture. A pan paints a strip ahead, and then only copies."""

import math

from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtGui import QColor, QPainter, QPixmap, QRegion

from ...export.drawing.primitives import Primitive
from ..scene import Scene, grown
from ..snapping import GRID_MM
from ..theme import Theme
from ..underlay.painting import Picture
from .camera import Camera
from .paths import Ink, Paths, faded

_LEAST_GRID_PX = 9.0
_AHEAD_PX = 320
# The picture shifts in steps that are whole device pixels at 125, 150 and 175 % too.
_STEP_PX = 4


class Backdrop:
    def __init__(
        self, scene: Scene, theme: Theme, ink: Ink | None = None, underlay: Picture | None = None
    ) -> None:
        self._underlay = underlay
        self.scene = scene
        self._theme = theme
        self._ink = ink or self._layer_ink
        self._tiles: dict[int, Paths] = {}
        self._picture = QPixmap()
        # The camera that the picture was painted with, and the part of the picture that is painted.
        self._camera: Camera | None = None
        self._painted = QRect()

    def paint(self, painter: QPainter, camera: Camera, size: QSize, pixel_ratio: float) -> None:
        room = (size + QSize(_AHEAD_PX + _STEP_PX, _AHEAD_PX + _STEP_PX)) * pixel_ratio
        if self._picture.size() != room or self._picture.devicePixelRatio() != pixel_ratio:
            self._picture, self._camera = QPixmap(room), None
            self._picture.setDevicePixelRatio(pixel_ratio)
        view = self._view(camera, size)
        if (
            view is None
            or self._camera is None
            or pixel_ratio * _STEP_PX % 1
            or not view.intersects(self._painted)
        ):
            view = self._painted = QRect(QPoint(), size)
            self._camera = camera
            self._paint(camera, view)
        elif not self._painted.contains(view):
            left, width = _reach(view.left(), view.width(), self._painted.left(), self._painted.width())
            top, height = _reach(view.top(), view.height(), self._painted.top(), self._painted.height())
            shift = QPoint(-(left // _STEP_PX) * _STEP_PX, -(top // _STEP_PX) * _STEP_PX)
            dx, dy = shift.x(), shift.y()
            self._picture.scroll(round(dx * pixel_ratio), round(dy * pixel_ratio), self._picture.rect())
            self._camera = self._camera.panned(dx, dy)
            wanted = QRect(left + dx, top + dy, width, height)
            kept = self._painted.translated(shift)
            for area in QRegion(wanted).subtracted(QRegion(kept)):  # type: ignore[attr-defined]
                self._paint(self._camera, area)
            self._painted, view = wanted, view.translated(shift)
        painter.drawPixmap(-view.topLeft(), self._picture)

    def _view(self, camera: Camera, size: QSize) -> QRect | None:
        """Where a camera's view lies on the picture, if it differs from that by whole pixels."""
        if self._camera is None or self._camera.scale != camera.scale:
            return None
        dx, dy = self._camera.x - camera.x, self._camera.y - camera.y
        if max(abs(dx), abs(dy)) > 1e6 or max(abs(dx - round(dx)), abs(dy - round(dy))) > 1e-3:
            return None
        return QRect(QPoint(round(dx), round(dy)), size)

    def _paint(self, camera: Camera, area: QRect) -> None:
        with QPainter(self._picture) as painter:
            painter.setClipRect(area)
            painter.fillRect(area, QColor(self._theme.paper))
            self._paint_grid(painter, camera, area)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(camera.transform)
            if self._underlay:
                box = grown(camera.box(area), 2 / camera.scale)
                self._underlay.paint(painter, box, camera.scale, self._theme)
            for index in self.scene.tiles_in(grown(camera.box(area), 2 + 2 / camera.scale)):
                if index not in self._tiles:
                    self._tiles[index] = Paths(self.scene.drawing, self.scene.tiles[index], self._ink)
                self._tiles[index].paint(painter, camera.scale)

    def _paint_grid(self, painter: QPainter, camera: Camera, area: QRect) -> None:
        step = GRID_MM * camera.scale
        while step < _LEAST_GRID_PX:
            step *= 10
        left, top, right, bottom = area.left(), area.top(), area.right() + 1, area.bottom() + 1
        for gap, colour in ((step, QColor(self._theme.grid)), (10 * step, faded(self._theme.border, 0.45))):
            for x in _ticks(camera.x, gap, left, right):
                painter.fillRect(x, top, 1, bottom - top, colour)
            for y in _ticks(camera.y, gap, top, bottom):
                painter.fillRect(left, y, right - left, 1, colour)

    def _layer_ink(self, item: Primitive) -> str:
        return self._theme.pen(self.scene.drawing.layers[item.layer].colour)


def _ticks(origin: float, gap: float, low: float, high: float) -> list[int]:
    steps = range(math.floor((low - origin) / gap), math.ceil((high - origin) / gap) + 1)
    return [math.floor(origin + step * gap + 1e-6) for step in steps]


def _reach(start: int, size: int, painted_start: int, painted_size: int) -> tuple[int, int]:
    """The start and size to keep painted along one axis: the view, and more on the side that it runs to."""
    if start < painted_start:
        return start - _AHEAD_PX, size + _AHEAD_PX
    if start + size > painted_start + painted_size:
        return start, size + _AHEAD_PX
    return painted_start, painted_size
