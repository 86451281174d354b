"""The main window. It only puts the parts together."""

import traceback
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QDockWidget, QLineEdit, QMainWindow

from ...model.core.errors import TwinrailError
from ..canvas.view import Canvas
from ..commands.file_actions import Files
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
from .optionsbar import OptionsBar
from .startpage import StartPage
from .statusbar import StatusBar


class Window(QMainWindow):
    """Commands see it as a `Shell`, and dialogs as a `Host`."""

    def __init__(self) -> None:
        super().__init__()
        self.workspace = Workspace(self)
        self.appearance = Appearance(self)
        self.autosave = Autosave(self.workspace.document)
        self.autosave.failed.connect(self._warn_of_autosave)
        self.files = Files(self)
        self.canvas = Canvas(self.workspace)
        self.canvas.overlays += [overlay(self.canvas) for overlay in OVERLAYS]
        self.toolbox = Toolbox(self.canvas)
        self.setCentralWidget(self.canvas)
        self.panels = {panel.key: panel(self.workspace) for panel in PANELS}
        self.docks = {key: self._dock(key) for key in self.panels}
        self.commands = Actions(self)
        self.options = OptionsBar(self.toolbox)
        self.commands.top_toolbar.addSeparator()
        self.commands.top_toolbar.addWidget(self.options)
        self.status = StatusBar(self.canvas, self.toolbox)
        self.setStatusBar(self.status)
        self.start_page = StartPage(self)
        self.setWindowIcon(self.workspace.theme.icon("twinrail"))
        self.workspace.document.state_changed.connect(self._show_title)
        self._show_title()
        self._lay_out()
        self.appearance.restore_layout()
        self.canvas.setFocus()

    @property
    def widget(self) -> QMainWindow:
        return self

    def show_start_page(self) -> None:
        self.start_page.present()

    def refresh_commands(self) -> None:
        self.commands.refresh()

    def run_task(self, title: str, work: Work, done: Callable[[Any], None]) -> None:
        """Do in the background what the user asked for. A failure shows a dialog."""
        task = self.workspace.task
        if task.busy:
            self.workspace.show_status(tr("{job} is still running").format(job=task.title), refusal=True)
            return
        task.abandon()
        task.title = title
        task.start(work, done, lambda error: self.report(tr("{job} failed.").format(job=title), error))

    def report(self, heading: str, error: BaseException) -> None:
        trace = "" if isinstance(error, TwinrailError) else "".join(traceback.format_exception(error))
        message_boxes.show_error(self, heading, error_text(error), trace)

    def finish_typing(self) -> None:
        """Enter what is half typed in a panel, so that a command sees it."""
        if isinstance(line := self.focusWidget(), QLineEdit) and line.isModified():
            line.editingFinished.emit()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.ignore()  # So that an exception on the way leaves the window open.
        self.finish_typing()
        if self.files.confirm_stop_export() and self.files.confirm_close_plan():
            event.accept()
            self.workspace.stop()
            self.autosave.close()
            self.appearance.remember_layout()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            QTimer.singleShot(0, self, self._check_disk)
        super().changeEvent(event)

    def _check_disk(self) -> None:
        if self.isVisible() and QApplication.activeModalWidget() is None:
            self.files.check_disk()

    def _warn_of_autosave(self, cause: str) -> None:
        self.workspace.show_status(
            tr("Autosave failed, so save often. {cause}").format(cause=cause), refusal=True
        )

    def _dock(self, key: str) -> QDockWidget:
        panel = self.panels[key]
        dock = QDockWidget(tr(panel.title), self)
        dock.setObjectName(f"panel.{key}")
        dock.setFeatures(QDockWidget.DockWidgetFeature.DockWidgetMovable)
        dock.setWidget(panel)
        panel.command_requested.connect(lambda command: self.commands.actions[command].trigger())
        self.addDockWidget(panel.area, dock)
        return dock

    def _lay_out(self) -> None:
        # The side panels get the full height, which a low screen needs for a circuit's plots.
        self.setCorner(Qt.Corner.BottomRightCorner, Qt.DockWidgetArea.RightDockWidgetArea)
        self.tabifyDockWidget(self.docks["properties"], self.docks["circuit"])
        self.tabifyDockWidget(self.docks["circuit"], self.docks["underlay"])
        self.tabifyDockWidget(self.docks["circuits"], self.docks["cabinet"])
        self.tabifyDockWidget(self.docks["cabinet"], self.docks["neighbours"])
        self.docks["circuits"].raise_()
        self.docks["properties"].raise_()
        room = self.screen().availableSize()
        self.resize(min(1500, room.width() - 20), min(920, room.height() - 40))
        self.size_docks()

    def size_docks(self) -> None:
        docks = list(self.docks.values())
        side = [dock for dock in docks if self.dockWidgetArea(dock) != Qt.DockWidgetArea.BottomDockWidgetArea]
        below = [dock for dock in docks if dock not in side]
        widths = [310] * len(side) + [(self.width() - 400) // len(below) for _ in below]
        self.resizeDocks(side + below, widths, Qt.Orientation.Horizontal)
        self.resizeDocks(below, [round(0.28 * self.height())] * len(below), Qt.Orientation.Vertical)

    def _show_title(self) -> None:
        document = self.workspace.document
        # Qt reads "[*]" as the place for the unsaved mark, and a doubled one as text.
        self.setWindowTitle(document.title.replace("[*]", "[*][*]") + "[*] – Twinrail")
        self.setWindowModified(document.dirty)
