"""The buttons that switch the view, and above them its legend."""

from functools import partial
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from ..canvas.camera import Camera
from ..canvas.paths import pen
from ..canvas.view import Canvas
from ..canvas.views import VIEWS
from ..canvas.views.view import Look, View
from ..i18n.text import tooltip, tr
from ..probe.trial import Trial

MARGIN_PX = 8
_SAMPLE_PX, _GAP_PX = 36, 6
_SAMPLE_SCALE = 3.0

_Entry = tuple[QRectF, str, list[Look]]  # Its box, its title, and a sample of each look.


class Switcher(QWidget):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.setObjectName("switcher")
        self.setCursor(Qt.CursorShape.ArrowCursor)
        # Or a click between two buttons would reach the active tool.
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        # Or its buttons would be painted again in every frame of the canvas.
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        row = QHBoxLayout(self)
        row.setContentsMargins(3, 3, 3, 3)
        row.setSpacing(0)
        self.buttons: dict[str, QToolButton] = {}
        for number, view in enumerate(VIEWS, 1):
            button = self.buttons[view.key] = QToolButton(self)
            button.setText(tr(view.title))
            button.setToolTip(tooltip(f"{tr(view.title)} (Ctrl+{number})"))
            button.setCheckable(True)
            button.setAutoExclusive(True)
            button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            button.clicked.connect(partial(self._choose, view))
            row.addWidget(button)
        canvas.active_view.changed.connect(self._follow)
        canvas.workspace.theme_changed.connect(self._restyle)
        self._follow()
        self._restyle()

    def _choose(self, view: View, _checked: bool = False) -> None:
        self._canvas.active_view.choose(view)

    def _follow(self) -> None:
        self.buttons[self._canvas.active_view.view.key].setChecked(True)

    def _restyle(self) -> None:
        for button in self.buttons.values():
            button.setStyleSheet(f"QToolButton {{ color: {self._canvas.workspace.theme.ink}; }}")

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self._canvas.workspace.theme
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(pen(theme.border))
            painter.setBrush(QColor(theme.base))
            painter.drawRoundedRect(self.rect().toRectF().adjusted(0.5, 0.5, -0.5, -0.5), 5, 5)


class Legend:
    """Both stand in the canvas's corner, except while the probe shows readings: see `ViewStrip`."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._trial = canvas, Trial.of(canvas.workspace)
        self._switcher = Switcher(canvas)
        for signal in (canvas.resized, canvas.workspace.theme_changed, self._trial.changed):
            signal.connect(self._place)
        self._place()

    def _place(self) -> None:
        switcher = self._switcher
        switcher.adjustSize()
        switcher.move(MARGIN_PX, self._canvas.height() - switcher.height() - MARGIN_PX)
        switcher.setVisible(not self._trial.active)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        canvas, theme = self._canvas, self._canvas.workspace.theme
        if not canvas.scene.box or self._trial.active:
            return
        painter.resetTransform()
        placed, whole = _arranged(canvas, max(canvas.width() - 250, 260))
        painter.translate(MARGIN_PX + 8.5, self._switcher.y() - whole.height() - 7.5)
        painter.setPen(pen(theme.border))
        painter.setBrush(QColor(theme.base))
        painter.drawRoundedRect(whole.adjusted(-8, -3, 8, 3), 5, 5)
        _paint_entries(painter, canvas, placed)


class ViewStrip(QWidget):
    """The buttons and the legend, under the canvas while the probe shows readings on it."""

    def __init__(self, canvas: Canvas) -> None:
        super().__init__()
        self._canvas, self._trial = canvas, Trial.of(canvas.workspace)
        self._switcher = Switcher(canvas)
        self._switcher.setParent(self)
        for signal in (self._trial.changed, canvas.active_view.changed, canvas.resized):
            signal.connect(self._follow)
        self.hide()

    @property
    def _left(self) -> int:
        return self._switcher.width() + 2 * MARGIN_PX

    def _legend(self) -> tuple[list[_Entry], QRectF]:
        return _arranged(self._canvas, max(self._canvas.width() - self._left, 100))

    def _follow(self) -> None:
        self.setVisible(self._trial.active)
        if self._trial.active:
            self._switcher.adjustSize()
            self.setFixedHeight(max(self._switcher.height(), round(self._legend()[1].height())))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        placed, whole = self._legend()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self._canvas.workspace.theme.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(self._left, (self.height() - whole.height()) / 2)
            _paint_entries(painter, self._canvas, placed)


def _arranged(canvas: Canvas, room: int) -> tuple[list[_Entry], QRectF]:
    """The active view's legend in lines of at most `room` pixels, and the box round it."""
    metrics, shown = canvas.fontMetrics(), canvas.active_view
    entries = [
        (tr(title), list(looks)) for title, looks in groupby(shown.view.legend, lambda look: look.title)
    ]
    if notice := shown.notice:
        entries.append((metrics.elidedText(notice, Qt.TextElideMode.ElideRight, room), []))
    placed: list[_Entry] = []
    x, y, height, whole = 0, 0, metrics.height() + 3, QRectF()
    for text, looks in entries:
        width = len(looks) * (_SAMPLE_PX + _GAP_PX) + metrics.horizontalAdvance(text) + 2
        if x and x + width > room:
            x, y = 0, y + height
        placed.append((box := QRectF(x, y, width, height), text, looks))
        x, whole = x + width + 14, whole.united(box)
    return placed, whole


def _paint_entries(painter: QPainter, canvas: Canvas, placed: list[_Entry]) -> None:
    theme = canvas.workspace.theme
    for box, text, looks in placed:
        for look in looks:
            start = QPointF(box.left(), box.center().y())
            painter.setPen(look.stroke(theme, canvas.active_view.stale).pen(_SAMPLE_SCALE))
            painter.drawLine(start, start + QPointF(_SAMPLE_PX, 0))
            box.setLeft(box.left() + _SAMPLE_PX + _GAP_PX)
        painter.setPen(QColor(theme.ink if looks else theme.warning))
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)
