"""The tools' buttons, in as many columns as the window's height asks for, so that none is ever hidden."""

from itertools import count

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolButton, QWidget

# A button's side with its icon's. They get smaller before a column is added, which would narrow the canvas.
_SIZES_PX = ((28, 24), (26, 20), (24, 20), (22, 18))
_GAP_PX = 5
_MIN_COLUMNS, _MIN_ROWS = 2, 6

_Place = tuple[int, int]  # A button's column, and its top in pixels.


class _Flyout(QToolButton):
    """One button for several tools. A click lists them, and it shows the one that was used last."""

    def __init__(self, title: str, parent: QWidget) -> None:
        super().__init__(parent, autoRaise=True)
        self.setCheckable(True)
        self.setToolTip(title)
        self.setAccessibleName(title)
        self.tools = QMenu(self)
        self._shown: QAction | None = None
        self.clicked.connect(self._open)

    def add(self, action: QAction) -> None:
        self.tools.addAction(action)
        action.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        actions = self.tools.actions()
        active = next((action for action in actions if action.isChecked()), None)
        self._shown = active or self._shown or actions[0]
        self.setIcon(self._shown.icon())
        self.setChecked(active is not None)

    def _open(self) -> None:
        self._follow()
        self.tools.popup(self.mapToGlobal(self.rect().topRight()))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            corner = self.rect().bottomRight()
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self.palette().windowText())
            painter.drawPolygon([corner, corner - QPoint(5, 0), corner - QPoint(0, 5)])


class ToolGrid(QWidget):
    """It is filled and asked like a `QToolBar`, which can only hide what does not fit."""

    def __init__(self) -> None:
        super().__init__()
        self._buttons: dict[QAction, QToolButton] = {}
        self._flyouts: dict[str, _Flyout] = {}
        self._shown: list[QToolButton] = []
        self._groups = [0]  # How many buttons each has.
        self._places: list[_Place] = []
        self._side = _SIZES_PX[0][0]
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)

    def addAction(self, action: QAction) -> None:  # type: ignore[override]
        super().addAction(action)
        button = self._buttons[action] = QToolButton(self, autoRaise=True)
        button.setDefaultAction(action)
        self._add(button)

    def add_to_flyout(self, action: QAction, title: str) -> None:
        super().addAction(action)
        if title not in self._flyouts:
            self._flyouts[title] = _Flyout(title, self)
            self._add(self._flyouts[title])
        self._buttons[action] = self._flyouts[title]
        self._flyouts[title].add(action)

    def _add(self, button: QToolButton) -> None:
        self._shown.append(button)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.show()
        self._groups[-1] += 1
        if self.isVisible():  # Otherwise the resize that comes with showing it does so, once for all.
            self._arrange()

    def addSeparator(self) -> None:
        self._groups.append(0)

    def widgetForAction(self, action: QAction) -> QToolButton:
        return self._buttons[action]

    def sizeHint(self) -> QSize:
        return QSize(self.minimumWidth(), _MIN_ROWS * self._side)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setOpacity(0.2)
            for (column, above), (_, top) in zip(self._places, self._places[1:], strict=False):
                if top > above + self._side:
                    left, y = column * self._side, top - _GAP_PX // 2 - 1
                    painter.drawLine(left + 4, y, left + self._side - 5, y)

    def _arrange(self) -> None:
        height = max(self.height(), _MIN_ROWS * _SIZES_PX[0][0])
        layouts = [(_places(self._groups, height, side), side, icon) for side, icon in _SIZES_PX]
        self._places, side, icon = min(layouts, key=lambda layout: _columns(layout[0]))
        self._side = side
        for button, (column, top) in zip(self._shown, self._places, strict=True):
            button.setIconSize(QSize(icon, icon))
            button.setGeometry(column * side, top, side, side)
        self.setFixedWidth(_columns(self._places) * side)
        self.update()


def _columns(places: list[_Place]) -> int:
    return places[-1][0] + 1 if places else 0


def _places(groups: list[int], height: int, side: int) -> list[_Place]:
    """The fewest columns, evenly filled. A group is split only where that saves a column."""
    for columns in count(_MIN_COLUMNS):
        for whole in (True, False):
            for bottom in (*range(sum(groups) // columns * side, height, side), height):
                places = _flow(groups, bottom, whole, side)
                if all(column < columns for column, _ in places):
                    return places
    raise AssertionError


def _flow(groups: list[int], bottom: int, whole: bool, side: int) -> list[_Place]:
    places, column, top = [], 0, 0
    for size in groups:
        for index in range(size):
            if top and top + (size if whole and not index else 1) * side > bottom:
                column, top = column + 1, 0
            places.append((column, top))
            top += side
        top += _GAP_PX
    return places
