"""A map of the whole plan, shown while part of it is out of view. A click or a drag goes there."""

from PySide6.QtCore import QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPixmap, QWheelEvent
from PySide6.QtWidgets import QWidget

from ...export.drawing.primitives import Drawing, Segment
from ..canvas.camera import Camera, framing
from ..canvas.paths import faded, pen, polyline
from ..canvas.tiles import Tile, TileCache
from ..canvas.view import Canvas
from ..i18n.text import tooltip, tr
from ..probe.trial import Trial
from .legend import MARGIN_PX

_SIZE = QSize(210, 84)
_MIN_FRAME_PX = 6.0


class OverviewMap(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._trial = Trial.of(canvas.workspace)
        self.wanted = True
        self.camera = Camera()
        self._picture = QPixmap()
        self._rails = TileCache(canvas.workspace.scene.value, _rails)
        self._cache_key: tuple[object, ...] = ()
        self.setFixedSize(_SIZE)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setToolTip(tooltip(tr("Overview: click or drag to go there")))
        for signal in (
            canvas.camera_changed,
            canvas.resized,
            canvas.workspace.scene.changed,
            self._trial.changed,
        ):
            signal.connect(self._follow)
        self.hide()

    def toggle(self) -> None:
        self.wanted = not self.wanted
        self._follow()

    def _follow(self) -> None:
        canvas, whole = self._canvas, self._canvas.workspace.scene.value.box
        left, bottom, right, top = canvas.camera.box(canvas.rect())
        cut = whole is not None and (
            whole[0] < left or whole[1] < bottom or whole[2] > right or whole[3] > top
        )
        if whole:
            self.camera = framing(whole, _SIZE, 1.0)
        # On a narrow canvas the view buttons need the bottom edge.
        y = canvas.height() - self.height() - MARGIN_PX if canvas.width() > 720 else MARGIN_PX
        self.move(canvas.width() - self.width() - MARGIN_PX, y)
        self.setVisible(self.wanted and cut and not self._trial.active)  # It would cover readings.
        self.update()

    def _draw_rails(self) -> None:
        """After an edit, only where the tiles differ."""
        theme, ratio = self._canvas.workspace.theme, self.devicePixelRatioF()
        changed, area = self._rails.follow(self._canvas.workspace.scene.value), QRect()
        if (wanted := (self.camera, theme, ratio)) != self._cache_key or changed is None:
            self._picture, self._cache_key, area = QPixmap(_SIZE * ratio), wanted, self.rect()
            self._picture.setDevicePixelRatio(ratio)
        for rails in changed or ():
            if not rails.isEmpty():
                area |= self.camera.pixels(rails.controlPointRect(), 2, self.rect())
        if area.isEmpty():
            return
        with QPainter(self._picture) as painter:
            painter.setClipRect(area)
            painter.fillRect(area, QColor(theme.base))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(self.camera.transform)
            painter.setPen(pen(theme.muted))
            for rails in self._rails.within(self.camera.box(area.adjusted(-2, -2, 2, 2))):
                painter.drawPath(rails)

    def paintEvent(self, event: QPaintEvent) -> None:
        self._draw_rails()
        canvas, theme = self._canvas, self._canvas.workspace.theme
        left, bottom, right, top = canvas.camera.box(canvas.rect())
        frame = QRectF(self.camera.to_screen((left, top)), self.camera.to_screen((right, bottom)))
        dx, dy = (max(_MIN_FRAME_PX - side, 0.0) / 2 for side in (frame.width(), frame.height()))
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)
            painter.setPen(pen(theme.border))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.setPen(pen(theme.accent, 1.5))
            painter.setBrush(faded(theme.accent, 0.14))
            painter.drawRect(frame.adjusted(-dx, -dy, dx, dy).intersected(self.rect().adjusted(1, 1, -2, -2)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            canvas = self._canvas
            there = canvas.camera.to_screen(self.camera.to_sheet(event.position()))
            step = (QPointF(canvas.rect().center()) - there).toPoint()
            canvas.set_camera(canvas.camera.panned(step.x(), step.y()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._canvas.zoom(1.25 ** (event.angleDelta().y() / 120))


def _rails(_drawing: Drawing, tile: Tile) -> QPainterPath:
    path = QPainterPath()
    for item in tile:
        if isinstance(item, Segment) and item.layer.startswith("RAIL"):
            path.addPath(polyline(item.points))
    return path


class Overview:
    """Puts the map on the canvas. It is a widget, since it takes the mouse."""

    def __init__(self, canvas: Canvas) -> None:
        OverviewMap(canvas)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        """The widget paints itself."""


def overview_of(canvas: Canvas) -> OverviewMap:
    overview = canvas.findChild(OverviewMap)
    assert overview is not None
    return overview
