"""The canvas widget. It keeps panning and zooming to itself, and passes the rest of the mouse on."""

from typing import NamedTuple, Protocol

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from ...model.core.records import Point
from ..state.scene import Box, Scene
from ..state.workspace import Workspace
from .backdrop import Backdrop
from .camera import Camera, framing
from .underlay import UnderlayPicture
from .views.active import ActiveView

REACH_PX = 6.0
_FIT_SCALE = 5.0


class Pointer(NamedTuple):
    """The mouse, in terms of the sheet."""

    point: Point  # On the sheet.
    reach: float  # How far it may miss what it aims at, in millimetres.
    modifiers: Qt.KeyboardModifier = Qt.KeyboardModifier.NoModifier
    exact: bool = False  # The point was typed, so no grid or held angle moves it.


class Overlay(Protocol):
    """Something painted over the drawing."""

    def paint(self, painter: QPainter, camera: Camera) -> None:
        """Paint over the drawing. The painter comes in sheet coordinates, and is restored afterwards."""


class Canvas(QWidget):
    """Paints the scene and then each of `overlays`, and sends the mouse on as signals."""

    # Each carries a `Pointer`. Presses and releases are those of the left button.
    pressed = Signal(object)
    moved = Signal(object)
    released = Signal(object)
    double_clicked = Signal(object)
    right_clicked = Signal(object)
    left = Signal()
    camera_changed = Signal()
    resized = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.camera = Camera()
        self.overlays: list[Overlay] = []
        self.active_view = ActiveView(workspace, self)
        self._cache_key: tuple[object, ...] = ()
        self._stand_in: Scene | None = None
        self._proposed: Scene | None = None
        self._backdrop = Backdrop(workspace.scene.value, workspace.theme)
        self._underlay: UnderlayPicture | None = None
        self._pan_from: QPoint | None = None
        self._panned = False
        self._cursor = self.cursor()
        self._fitting = False  # A plan that was just opened stays fitted until the user does something.
        self.setMouseTracking(True)
        self.setMinimumSize(320, 200)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        workspace.scene.changed.connect(self._follow_scene)
        workspace.document.plan_changed.connect(self._stop_fitting)
        workspace.document.replaced.connect(self.fit)
        workspace.theme_changed.connect(self._rebuild)
        self.active_view.changed.connect(self._rebuild)
        workspace.underlay.changed.connect(self._follow_underlay)

    @property
    def scene(self) -> Scene:
        """What is on show."""
        return self._stand_in or self._proposed or self.workspace.scene.value

    def show_instead(self, scene: Scene | None) -> None:
        """Show a preview in place of the plan's own drawing, until None is passed or the plan is redrawn."""
        self._stand_in = scene
        self._rebuild()

    def show_proposed(self, scene: Scene | None) -> None:
        """Show a proposed plan in place of the plan, whenever no tool has a preview of its own."""
        if scene is None and self.workspace.scene.stale:  # It stays up until the edited plan is drawn.
            self._stand_in = self._stand_in or self._proposed
        self._proposed = scene
        self._rebuild()

    def set_camera(self, camera: Camera) -> None:
        self.camera, self._fitting = camera, False
        self.camera_changed.emit()
        self.update()

    def zoom(self, factor: float) -> None:
        self.set_camera(self.camera.zoomed(factor, QPointF(self.rect().center())))

    def frame(self, box: Box) -> None:
        self.set_camera(framing(box, self.size(), _FIT_SCALE))

    def fit(self) -> None:
        underlay = self.workspace.underlay.index
        if box := self.scene.box or (underlay and underlay.box):
            self.frame(box)
        else:
            self.set_camera(Camera(y=round(0.6 * self.height())))
        self._fitting = True

    def _stop_fitting(self) -> None:
        self._fitting = False

    def _follow_scene(self) -> None:
        result = self.workspace.scene
        # The preview of an edit stays up until the edited plan is drawn, so that nothing jumps back.
        if not result.stale or result.plan is None:
            self.show_instead(None)
            if self._fitting:
                self.fit()

    def _follow_underlay(self) -> None:
        index = self.workspace.underlay.index
        if index is not (self._underlay and self._underlay.index):
            self._underlay = index and UnderlayPicture(index)
        self._rebuild()
        if self._fitting:
            self.fit()

    def _rebuild(self) -> None:
        (scene, ink), theme = self.active_view.styled(self.scene), self.workspace.theme
        underlay = self._underlay
        if (wanted := (theme, ink, underlay)) == self._cache_key:
            self._backdrop.show(scene)
        else:
            self._backdrop, self._cache_key = Backdrop(scene, theme, ink, underlay), wanted
        self.update()

    def _pointer(self, event: QMouseEvent) -> Pointer:
        return Pointer(
            self.camera.to_sheet(event.position()), REACH_PX / self.camera.scale, event.modifiers()
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._backdrop.paint(painter, self.camera, self.size(), self.devicePixelRatioF())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for overlay in self.overlays:
                painter.save()
                painter.setTransform(self.camera.transform)
                overlay.paint(painter, self.camera)
                painter.restore()

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitting:
            self.fit()
        self.resized.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.set_camera(self.camera.zoomed(1.25 ** (event.angleDelta().y() / 120), event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._fitting = False
        if event.button() == Qt.MouseButton.LeftButton:
            self.pressed.emit(self._pointer(event))
        elif self._pan_from is None:
            self._pan_from, self._panned, self._cursor = event.position().toPoint(), False, self.cursor()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.double_clicked.emit(self._pointer(event))
        elif event.button() == Qt.MouseButton.MiddleButton:
            self.fit()
        else:
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is None:
            self.moved.emit(self._pointer(event))
            return
        step = event.position().toPoint() - self._pan_from
        if self._panned or step.manhattanLength() > REACH_PX:
            self._pan_from, self._panned = self._pan_from + step, True
            self.setCursor(Qt.CursorShape.ClosedHandCursor)
            self.set_camera(self.camera.panned(step.x(), step.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.released.emit(self._pointer(event))
        elif self._pan_from is not None:
            self._pan_from = None
            self.setCursor(self._cursor)
            if event.button() == Qt.MouseButton.RightButton and not self._panned:
                self.right_clicked.emit(self._pointer(event))

    def leaveEvent(self, event: QEvent) -> None:
        self.left.emit()
