"""The tools' buttons, in as many columns as the window's height asks for, so that none is ever hidden."""

from itertools import count

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

_ICON_PX, _BUTTON_PX, _GAP_PX = 20, 26, 5
_MIN_COLUMNS, _MIN_ROWS = 2, 6

_Place = tuple[int, int]  # A button's column, and its top in pixels.


class ToolGrid(QWidget):
    """It is filled and asked like a `QToolBar`, which can only hide what does not fit."""

    def __init__(self) -> None:
        super().__init__()
        self._buttons: dict[QAction, QToolButton] = {}
        self._groups = [0]  # How many buttons each has.
        self._places: list[_Place] = []
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Expanding)

    def addAction(self, action: QAction) -> None:  # type: ignore[override]
        super().addAction(action)
        button = self._buttons[action] = QToolButton(self, autoRaise=True)
        button.setIconSize(QSize(_ICON_PX, _ICON_PX))
        button.setDefaultAction(action)
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.show()
        self._groups[-1] += 1
        self._arrange()

    def addSeparator(self) -> None:
        self._groups.append(0)

    def widgetForAction(self, action: QAction) -> QToolButton:
        return self._buttons[action]

    def sizeHint(self) -> QSize:
        return QSize(self.minimumWidth(), _MIN_ROWS * _BUTTON_PX)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setOpacity(0.2)
            for (column, above), (_, top) in zip(self._places, self._places[1:], strict=False):
                if top > above + _BUTTON_PX:
                    left, y = column * _BUTTON_PX, top - _GAP_PX // 2 - 1
                    painter.drawLine(left + 4, y, left + _BUTTON_PX - 5, y)

    def _arrange(self) -> None:
        self._places = _places(self._groups, max(self.height(), _MIN_ROWS * _BUTTON_PX))
        for button, (column, top) in zip(self._buttons.values(), self._places, strict=True):
            button.setGeometry(column * _BUTTON_PX, top, _BUTTON_PX, _BUTTON_PX)
        self.setFixedWidth((self._places[-1][0] + 1) * _BUTTON_PX if self._places else 0)
        self.update()


def _places(groups: list[int], height: int) -> list[_Place]:
    """The fewest columns, evenly filled. A group is split only where that saves a column."""
    for columns in count(_MIN_COLUMNS):
        for whole in (True, False):
            for bottom in (*range(sum(groups) // columns * _BUTTON_PX, height, _BUTTON_PX), height):
                places = _flow(groups, bottom, whole)
                if all(column < columns for column, _ in places):
                    return places
    raise AssertionError


def _flow(groups: list[int], bottom: int, whole: bool) -> list[_Place]:
    places, column, top = [], 0, 0
    for size in groups:
        for index in range(size):
            if top and top + (size if whole and not index else 1) * _BUTTON_PX > bottom:
                column, top = column + 1, 0
            places.append((column, top))
            top += _BUTTON_PX
        top += _GAP_PX
    return places
