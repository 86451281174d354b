"""The main window. It only puts the parts together."""

import traceback
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QDockWidget, QLineEdit, QMainWindow, QMenuBar

from ...model.core.errors import TwinrailError
from ...model.core.plan import Plan
from ..canvas.view import Canvas
from ..commands.file_actions import Files
from ..dialogs.bonding.window import open_detail
from ..i18n.text import tr
from ..overlays import OVERLAYS
from ..panels import PANELS
from ..state.autosave import Autosave
from ..state.background_result import error_text
from ..state.workspace import Workspace
from ..support.jobs import Work
from ..tools.manager import Toolbox
from ..widgets import message_boxes
from .actions import Actions
from .appearance import Appearance
from .canvas_column import CanvasColumn
from .command_line import CommandLine
from .docks import PanelDock, TableButtons, lay_out, size_docks
from .incoming_files import IncomingFiles
from .open_plans import OpenPlans
from .optionsbar import OptionsBar
from .startpage import StartPage
from .statusbar import StatusBar
from .undo_keys import UndoKeys


class Window(QMainWindow):
    """It holds one of the open `plans`. Commands see it as a `Shell`, and dialogs as a `Host`."""

    def __init__(self, plans: OpenPlans | None = None) -> None:
        super().__init__()
        self.plans = plans or OpenPlans(Window)
        self._closing_agreed = False
        self.workspace = Workspace(self)
        self.appearance = Appearance(self)
        self.autosave = Autosave(self.workspace.document)
        self.autosave.failed.connect(self._warn_of_autosave)
        self.files = Files(self)
        self.canvas = Canvas(self.workspace)
        self.canvas.overlays += [overlay(self.canvas) for overlay in OVERLAYS]
        self.toolbox = Toolbox(self.canvas)
        self.stage = CanvasColumn(self.canvas)
        self.setCentralWidget(self.stage)
        self.panels = {panel.key: panel(self.workspace) for panel in PANELS}
        self.docks: dict[str, QDockWidget] = {key: PanelDock(self, each) for key, each in self.panels.items()}
        self.table_buttons = TableButtons(self)
        for panel in self.panels.values():
            panel.command_requested.connect(lambda command: self.commands.actions[command].trigger())
        self._menu_bar = QMenuBar(self)
        self.commands = Actions(self)
        self.command_line = CommandLine(self.canvas, self.toolbox, self.commands, self.docks)
        self.stage.column.addWidget(self.command_line)
        self.options = OptionsBar(self.toolbox)
        self.commands.top_toolbar.addSeparator()
        self.commands.top_toolbar.addWidget(self.options)
        self.status = StatusBar(self.canvas, self.toolbox)
        self.setStatusBar(self.status)
        self.start_page = StartPage(self)
        self.incoming = IncomingFiles(self)
        self._undo_keys = UndoKeys(self)
        self.setWindowIcon(self.workspace.theme.icon("twinrail"))
        self.workspace.document.state_changed.connect(self._show_title)
        self.workspace.detail_requested.connect(self._open_detail)
        self._show_title()
        lay_out(self)
        room = self.screen().availableSize()
        self.resize(min(1500, room.width() - 20), min(920, room.height() - 40))
        size_docks(self)
        self.appearance.restore_layout()
        self.plans.windows.append(self)
        self.canvas.setFocus()

    @property
    def widget(self) -> QMainWindow:
        return self

    def menuBar(self) -> QMenuBar:
        """It shares its row with the buttons, which leaves the canvas more of a low screen."""
        return self._menu_bar

    def vacant(self) -> "Window":
        """A window for another plan: this one if nothing has been done in it, or else a new one."""
        return (
            self
            if self.workspace.document.blank and not self.workspace.task.busy
            else self.plans.beside(self)
        )

    def bring_forward(self) -> None:
        if self.isMinimized():
            self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.raise_()
        self.activateWindow()

    def show_start_page(self) -> None:
        self.start_page.present()

    def dismiss_start_page(self) -> None:
        self.start_page.dismiss()

    def refresh_commands(self) -> None:
        self.commands.refresh()

    def run_task(self, title: str, work: Work, done: Callable[[Any], None], keeps_best: bool = False) -> None:
        """Do in the background what the user asked for. A failure shows a dialog."""
        task = self.workspace.task
        if task.busy:
            self.workspace.show_status(tr("{job} is still running").format(job=task.title), refusal=True)
            return
        task.abandon()
        task.title = title
        task.start(
            work, done, lambda error: self.report(tr("{job} failed.").format(job=title), error), keeps_best
        )

    def report(self, heading: str, error: BaseException) -> None:
        trace = "" if isinstance(error, TwinrailError) else "".join(traceback.format_exception(error))
        message_boxes.show_error(self, heading, error_text(error), trace)

    def finish_typing(self) -> None:
        """Enter what is half typed in a panel, so that a command sees it."""
        self.workspace.finish_requested.emit()
        if isinstance(line := self.focusWidget(), QLineEdit) and line.isModified():
            line.editingFinished.emit()

    def may_close(self) -> bool:
        """Ask about whatever would be lost."""
        self.finish_typing()
        return self.files.confirm_stop_export() and self.files.confirm_close_plan()

    def close_unasked(self) -> None:
        self._closing_agreed = True
        self.close()

    def close_plan(self) -> None:
        """The last window stays, with the start page."""
        if len(self.plans.windows) > 1:
            self.close()
        elif self.may_close():
            self.workspace.task.cancel()
            self.workspace.document.replace(Plan())
            self.show_start_page()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()  # So that an exception on the way leaves the window open.
        if self._closing_agreed or self.may_close():
            event.accept()
            self.workspace.stop()
            self.autosave.close()
            self.appearance.remember_layout()
            self.plans.remove(self)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            QTimer.singleShot(0, self, self._check_disk)
        super().changeEvent(event)

    def _open_detail(self, node_id: str) -> None:
        open_detail(self, node_id)

    def _check_disk(self) -> None:
        if self.isVisible() and QApplication.activeModalWidget() is None:
            self.files.check_disk()

    def _warn_of_autosave(self, cause: str) -> None:
        self.workspace.show_status(
            tr("Autosave failed, so save often. {cause}").format(cause=cause), refusal=True
        )

    def _show_title(self) -> None:
        document = self.workspace.document
        # Qt reads "[*]" as the place for the unsaved mark, and a doubled one as text.
        self.setWindowTitle(document.title.replace("[*]", "[*][*]") + "[*] – Twinrail")
        self.setWindowModified(document.dirty)
