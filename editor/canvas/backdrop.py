"""The grid and the drawing, kept as a picture. A pan paints only the strips that it uncovers."""

import math

from PySide6.QtCore import QLineF, QRect, QSize
from PySide6.QtGui import QColor, QPainter, QPixmap, QRegion

from ...export.drawing.primitives import Primitive
from ..scene import Scene, grown
from ..snapping import GRID_MM
from ..theme import Theme
from .camera import Camera
from .paths import Ink, Paths, faded, pen

_LEAST_GRID_PX = 9.0


class Backdrop:
    def __init__(self, scene: Scene, theme: Theme, ink: Ink | None = None) -> None:
        self.scene = scene
        self._theme = theme
        self._ink = ink or self._layer_ink
        self._tiles: dict[int, Paths] = {}
        self._picture = QPixmap()
        self._camera: Camera | None = None

    def picture(self, camera: Camera, size: QSize, pixel_ratio: float) -> QPixmap:
        whole = QRect(0, 0, size.width(), size.height())
        if self._picture.size() != size * pixel_ratio or self._picture.devicePixelRatio() != pixel_ratio:
            self._picture, self._camera = QPixmap(size * pixel_ratio), None
            self._picture.setDevicePixelRatio(pixel_ratio)
        if camera != self._camera:
            for area in self._scroll(camera, whole, pixel_ratio):
                self._paint(camera, area)
            self._camera = camera
        return self._picture

    def _scroll(self, camera: Camera, whole: QRect, pixel_ratio: float) -> list[QRect]:
        """Shift what can be kept, and return the areas left to paint."""
        if self._camera is None or self._camera.scale != camera.scale:
            return [whole]
        dx, dy = camera.x - self._camera.x, camera.y - self._camera.y
        shift = (dx * pixel_ratio, dy * pixel_ratio)
        if (
            abs(dx) >= whole.width()
            or abs(dy) >= whole.height()
            or any(abs(d - round(d)) > 1e-3 for d in shift)
        ):
            return [whole]
        self._picture.scroll(round(shift[0]), round(shift[1]), self._picture.rect())
        kept = whole.translated(round(dx), round(dy))
        if pixel_ratio % 1:
            kept.adjust(2 * (dx > 0), 2 * (dy > 0), -2 * (dx < 0), -2 * (dy < 0))
        return list(QRegion(whole).subtracted(QRegion(kept)))  # type: ignore[arg-type]

    def _paint(self, camera: Camera, area: QRect) -> None:
        with QPainter(self._picture) as painter:
            painter.setClipRect(area)
            painter.fillRect(area, QColor(self._theme.paper))
            self._paint_grid(painter, camera, area)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(camera.transform)
            for index in self.scene.tiles_in(grown(camera.box(area), 10 + 2 / camera.scale)):
                if index not in self._tiles:
                    self._tiles[index] = Paths(self.scene.drawing, self.scene.tiles[index], self._ink)
                self._tiles[index].paint(painter, camera.scale)

    def _paint_grid(self, painter: QPainter, camera: Camera, area: QRect) -> None:
        step = GRID_MM * camera.scale
        while step < _LEAST_GRID_PX:
            step *= 10
        left, top, right, bottom = area.left(), area.top(), area.right() + 1, area.bottom() + 1
        for gap, colour in ((step, QColor(self._theme.grid)), (10 * step, faded(self._theme.border, 0.45))):
            painter.setPen(pen(colour))
            painter.drawLines([QLineF(x, top, x, bottom) for x in _ticks(camera.x, gap, left, right)])
            painter.drawLines([QLineF(left, y, right, y) for y in _ticks(camera.y, gap, top, bottom)])

    def _layer_ink(self, item: Primitive) -> str:
        return self._theme.pen(self.scene.drawing.layers[item.layer].colour)


def _ticks(origin: float, gap: float, low: float, high: float) -> list[int]:
    steps = range(math.floor((low - origin) / gap), math.ceil((high - origin) / gap) + 1)
    return [math.floor(origin + step * gap + 1e-6) for step in steps]
