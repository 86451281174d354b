"""The box in which one cell of a table is typed or chosen."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QRect, QStringListModel, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QCompleter, QLineEdit, QWidget

# Where each key that accepts the value goes next: rows down, and columns to the right.
_STEPS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Return: (1, 0),
    Qt.Key.Key_Enter: (1, 0),
    Qt.Key.Key_Tab: (0, 1),
    Qt.Key.Key_Backtab: (0, -1),
}


class CellEditor(QLineEdit):
    """With choices it drops down a list of them, which typing narrows."""

    accepted = Signal(int, int)  # The step to the next cell.
    dropped = Signal()
    left = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._choices = QStringListModel(self)
        self.drop_down = QCompleter(self._choices, self)
        self.drop_down.setWidget(self)
        self.drop_down.setFilterMode(Qt.MatchFlag.MatchContains)
        self.drop_down.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.drop_down.setMaxVisibleItems(12)
        self.drop_down.activated[str].connect(self._choose)  # pyright: ignore[reportIndexIssue]
        self.textEdited.connect(self._offer)
        self.hide()

    def start(self, text: str, choices: Sequence[str], placeholder: str, typed: str) -> None:
        """`typed` is the key that opened it, and replaces the text."""
        self._choices.setStringList(list(choices))
        self.setPlaceholderText(placeholder)
        self.setText(typed or text)
        self.setModified(bool(typed))
        self.show()
        self.setFocus()
        if not typed:
            self.selectAll()
        self._offer(typed)

    def cover(self, cell: QRect) -> None:
        self.setGeometry(cell.x(), cell.y() - 1, max(cell.width(), 70), cell.height() + 2)

    def hide(self) -> None:
        if popup := self.drop_down.popup():
            popup.hide()
        super().hide()

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.key() not in (*_STEPS, Qt.Key.Key_Escape):
            return super().event(event)
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            popup = self.drop_down.popup()
            if event.key() == Qt.Key.Key_Escape:
                self.dropped.emit()
                return True
            if popup and popup.isVisible() and popup.currentIndex().isValid():
                self.setText(popup.currentIndex().data())
            self.accepted.emit(*_STEPS[event.key()])
        return True

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        popup = self.drop_down.popup()
        if not (popup and popup.isVisible()):
            event.accept()  # Or the table would act on it too.

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._offer("")

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() not in (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason):
            self.left.emit()

    def _offer(self, typed: str) -> None:
        popup, choices = self.drop_down.popup(), self._choices.stringList()
        if popup is None or not choices:
            return
        self.drop_down.setCompletionPrefix(typed)
        width = max(map(self.fontMetrics().horizontalAdvance, choices)) + 36
        self.drop_down.complete(QRect(0, 0, max(width, self.width()), self.height()))
        listed = [choice for choice in choices if typed.casefold() in choice.casefold()]
        if self.text() in listed or len(listed) == 1:
            row = listed.index(self.text()) if self.text() in listed else 0
            popup.setCurrentIndex(popup.model().index(row, 0))

    def _choose(self, text: str) -> None:
        self.setText(text)
        self.accepted.emit(0, 0)
