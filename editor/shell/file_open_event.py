"""Opens a plan that the system hands to the running editor, as macOS does on a double click."""

from pathlib import Path

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from .window import Window


class Application(QApplication):
    window: Window | None = None

    def event(self, event: QEvent) -> bool:
        if self.window and isinstance(event, QFileOpenEvent) and event.file():
            open_when_idle(self.window, Path(event.file()))
            return True
        return super().event(event)


def open_when_idle(window: Window, path: Path) -> None:
    """Only once no dialog is open, since that may be about the present plan."""
    if QApplication.activeModalWidget():
        QTimer.singleShot(200, window, lambda: open_when_idle(window, path))
    elif path != window.workspace.document.path:
        window.files.open(path)
