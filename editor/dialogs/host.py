"""What a dialog needs of the main window."""

from collections.abc import Callable
from typing import Any, Protocol

from PySide6.QtWidgets import QDockWidget, QMainWindow

from ..canvas.view import Canvas
from ..state.workspace import Workspace
from ..support.jobs import Work


class Host(Protocol):
    workspace: Workspace
    canvas: Canvas
    docks: dict[str, QDockWidget]  # By the key of the panel.

    @property
    def widget(self) -> QMainWindow:
        """The parent of dialogs and docks."""
        ...

    def run_task(self, title: str, work: Work, done: Callable[[Any], None], keeps_best: bool = False) -> None:
        """Run `work` in the background, and pass its result to `done`. A failure shows a dialog.

        With `keeps_best`, the work catches the `Cancelled` of the Stop button, and `done` gets what it has.
        """

    def report(self, heading: str, error: BaseException) -> None:
        """Show an error in a dialog."""
