"""Gives the keys for undo and redo to the plan, unless there is unfinished typing in a field to undo."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractSpinBox, QApplication, QComboBox, QLineEdit, QWidget

if TYPE_CHECKING:
    from .window import Window


class UndoKeys(QObject):
    """Qt's fields claim these keys even with nothing to undo. This watches whichever has the focus."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self._typing: QObject | None = None  # The line that was typed in since it was last entered.
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._watch)

    def _watch(self, _old: QWidget | None, new: QWidget | None) -> None:
        if new is not None and new.window() is self.parent() and (line := _line_of(new)):
            new.installEventFilter(self)
            if not line.property("undo_keys"):
                line.setProperty("undo_keys", True)
                line.textEdited.connect(self._typed)
                line.editingFinished.connect(self._entered)

    def _typed(self) -> None:
        self._typing = self.sender()

    def _entered(self) -> None:
        self._typing = None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or (line := _line_of(watched)) is None:
            return False
        if event.type() == QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._entered()
        if event.type() != QEvent.Type.ShortcutOverride:
            return False
        keys, actions = QKeySequence(event.keyCombination()), self._window.commands.actions
        # Redo would otherwise enter the typing, as every command does, and so lose what there is to redo.
        in_field = {"undo": line.isUndoAvailable(), "redo": line.isUndoAvailable() or line.isRedoAvailable()}
        for key, has_steps in in_field.items():
            if keys in actions[key].shortcuts():
                event.setAccepted(line is self._typing and has_steps)
                return True
        return False


def _line_of(widget: QObject) -> QLineEdit | None:
    if isinstance(widget, QAbstractSpinBox | QComboBox):
        return widget.findChild(QLineEdit)
    return widget if isinstance(widget, QLineEdit) else None
