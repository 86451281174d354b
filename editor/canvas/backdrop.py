"""The grid and the drawing, kept as a picture. A pan paints a strip ahead, and an edit its own tiles."""

import math

from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtGui import QColor, QPainter, QPixmap, QRegion

from ...export.drawing.extents import grown
from ...export.drawing.primitives import Drawing
from ..state.scene import Scene
from ..state.snapping import GRID_MM
from ..support.theme import Theme
from .camera import Camera
from .paths import Ink, Paths
from .tiles import TileCache
from .underlay import UnderlayPicture

_MIN_GRID_PX = 9.0
_AHEAD_PX = 320
# The picture shifts in steps that are whole device pixels at 125, 150 and 175 % too.
_STEP_PX = 4
_MAX_PATCHES = 3  # Each paints the tiles round it again.


class Backdrop:
    def __init__(
        self, scene: Scene, theme: Theme, ink: Ink | None = None, underlay: UnderlayPicture | None = None
    ) -> None:
        self._underlay = underlay
        self._scene = scene
        self._theme = theme
        self._tiles = TileCache(
            scene, lambda drawing, tile: Paths(drawing, tile, ink or _ink(drawing, theme))
        )
        self._picture = QPixmap()
        # The camera that the picture was painted with, and the part of the picture that is painted.
        self._camera: Camera | None = None
        self._painted = QRect()

    def show(self, scene: Scene) -> None:
        """Another drawing in the same inks. The tiles that it shares with this one are not painted again."""
        self._scene = scene

    def paint(self, painter: QPainter, camera: Camera, size: QSize, pixel_ratio: float) -> None:
        room = (size + QSize(_AHEAD_PX + _STEP_PX, _AHEAD_PX + _STEP_PX)) * pixel_ratio
        if self._picture.size() != room or self._picture.devicePixelRatio() != pixel_ratio:
            self._picture, self._camera = QPixmap(room), None
            self._picture.setDevicePixelRatio(pixel_ratio)
        view, changed = self._view(camera, size), self._tiles.follow(self._scene)
        if (
            view is None
            or changed is None
            or self._camera is None
            or pixel_ratio * _STEP_PX % 1
            or not view.intersects(self._painted)
        ):
            view = self._painted = QRect(QPoint(), size)
            self._camera = camera
            self._paint(camera, view)
            changed = []
        elif not self._painted.contains(view):
            left, width = _reach(view.left(), view.width(), self._painted.left(), self._painted.width())
            top, height = _reach(view.top(), view.height(), self._painted.top(), self._painted.height())
            shift = QPoint(-(left // _STEP_PX) * _STEP_PX, -(top // _STEP_PX) * _STEP_PX)
            dx, dy = shift.x(), shift.y()
            self._picture.scroll(round(dx * pixel_ratio), round(dy * pixel_ratio), self._picture.rect())
            self._camera = self._camera.panned(dx, dy)
            wanted = QRect(left + dx, top + dy, width, height)
            reused = self._painted.translated(shift)
            for area in QRegion(wanted).subtracted(QRegion(reused)):  # type: ignore[attr-defined]
                self._paint(self._camera, area)
            self._painted, view = wanted, view.translated(shift)
        self._patch(self._camera, changed)
        painter.drawPixmap(-view.topLeft(), self._picture)

    def _patch(self, camera: Camera, changed: list[Paths]) -> None:
        stale = QRegion()
        for paths in changed:
            stale += camera.pixels(paths.bounds, 2 * camera.scale + 4, self._painted)
        for area in (stale.boundingRect(),) if stale.rectCount() > _MAX_PATCHES else stale:  # type: ignore
            self._paint(camera, area)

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
            self._paint_grid(painter, camera, area)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(camera.transform)
            if self._underlay:
                box = grown(camera.box(area), 2 / camera.scale)
                self._underlay.paint(painter, box, camera.scale, self._theme)
            tiles = self._tiles.within(grown(camera.box(area), 4 + 2 / camera.scale))
            Paths.paint_all(painter, tiles, camera.scale)

    def _paint_grid(self, painter: QPainter, camera: Camera, area: QRect) -> None:
        """Upright lines are slow to paint, so one row of pixels is painted and then repeated."""
        step = GRID_MM * camera.scale
        while step < _MIN_GRID_PX:
            step *= 10
        left, top, right, bottom = area.left(), area.top(), area.right() + 1, area.bottom() + 1
        ratio = self._picture.devicePixelRatio()
        lines = [(step, QColor(self._theme.grid)), (10 * step, _blend(self._theme.grid, self._theme.border))]
        row = QPixmap(self._picture.width(), 1)
        row.fill(QColor(self._theme.paper))
        with QPainter(row) as across:
            across.scale(ratio, 1)
            for gap, colour in lines:
                for x in _ticks(camera.x, gap, left, right):
                    across.fillRect(x, 0, 1, 1, colour)
        painter.save()
        painter.scale(1 / ratio, 1 / ratio)
        painter.drawTiledPixmap(self._picture.rect(), row)
        painter.restore()
        for gap, colour in lines:
            for y in _ticks(camera.y, gap, top, bottom):
                painter.fillRect(left, y, right - left, 1, colour)


def _ink(drawing: Drawing, theme: Theme) -> Ink:
    return lambda item: theme.pen(drawing.layers[item.layer].colour)


def _blend(one: str, other: str) -> QColor:
    a, b = QColor(one), QColor(other)
    return QColor((a.red() + b.red()) // 2, (a.green() + b.green()) // 2, (a.blue() + b.blue()) // 2)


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
