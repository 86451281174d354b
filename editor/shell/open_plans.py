"""The plans that are open. Each has a window of its own, and so its own workspace, history and autosave."""

import contextlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, Qt

if TYPE_CHECKING:
    from .window import Window

_CASCADE_PX = 28


class OpenPlans:
    """`windows` are in the order in which they were opened. They share only the clipboard and the theme."""

    def __init__(self, make_window: "Callable[[OpenPlans], Window]") -> None:
        self._make_window = make_window
        self.windows: list[Window] = []

    @property
    def active(self) -> "Window":
        return next((window for window in self.windows if window.isActiveWindow()), self.windows[-1])

    def showing(self, path: Path) -> "Window | None":
        """The window that has this file open, by whatever link or spelling."""
        return next((w for w in self.windows if _same_file(w.workspace.document.path, path)), None)

    def beside(self, opener: "Window") -> "Window":
        """A new, empty window, laid out as `opener` is."""
        window = self._make_window(self)
        window.resize(opener.size())
        window.setWindowState(opener.windowState() & Qt.WindowState.WindowMaximized)
        window.appearance.copy_layout(opener)
        step = QPoint(_CASCADE_PX, _CASCADE_PX)
        fits = opener.screen().availableGeometry().contains(opener.frameGeometry().translated(step))
        window.move(opener.pos() + step if fits else opener.pos())
        window.show()
        window.bring_forward()
        return window

    def remove(self, window: "Window") -> None:
        if window in self.windows:
            self.windows.remove(window)
            if self.windows:
                window.deleteLater()

    def quit(self) -> None:
        """Ask about every plan first, so that Cancel leaves them all open."""
        active = self.active
        windows = sorted(self.windows, key=lambda window: window is not active)
        if all(window.may_close() for window in windows):
            for window in reversed(windows):  # The last one's layout is remembered.
                window.close_unasked()


def _same_file(first: Path | None, second: Path) -> bool:
    if first is None:
        return False
    with contextlib.suppress(OSError, ValueError):
        return first.samefile(second)
    return os.path.abspath(first) == os.path.abspath(second)
