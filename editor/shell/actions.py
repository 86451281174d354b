"""Makes the menus, toolbars and shortcuts from the commands, and keeps them up to date."""

import re
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QCursor, QKeySequence
from PySide6.QtWidgets import QMenu, QSizePolicy, QToolBar

from ...model.core.text_format import single_spaced
from ..commands import menus
from ..commands.command import Command, Menu
from ..i18n.text import tooltip, tr
from .toolgrid import ToolGrid

if TYPE_CHECKING:
    from .window import Window


class Actions(QObject):
    """`commands` and `actions` list all that the user can ask for, by key."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self.commands: dict[str, Command] = {}
        self.actions: dict[str, QAction] = {}
        self.top_toolbar = self._toolbar("main", tr("Commands"), Qt.ToolBarArea.TopToolBarArea)
        window.menuBar().setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.top_toolbar.addWidget(window.menuBar())
        grid = ToolGrid()
        self._toolbar("tools", tr("Tools"), Qt.ToolBarArea.LeftToolBarArea).addWidget(grid)
        self.toolbars: dict[str, QToolBar | ToolGrid] = {"main": self.top_toolbar, "tools": grid}
        self.context_menu = QMenu(window)
        for menu in menus():
            self._fill(self._submenu(menu), menu)
        workspace = window.workspace
        workspace.document.state_changed.connect(self.refresh)
        workspace.selection.changed.connect(self.refresh)
        workspace.theme_changed.connect(self._paint_icons)
        window.toolbox.tool_changed.connect(self.refresh)
        window.toolbox.menu_requested.connect(self._pop_up)
        self._paint_icons()
        self.refresh()

    def refresh(self) -> None:
        for key, command in self.commands.items():
            action, title = self.actions[key], command.title
            if command.enabled:
                action.setEnabled(command.enabled(self._window))
            if command.checked:
                action.setChecked(command.checked(self._window))
            if command.detail and (detail := command.detail(self._window)):
                title = f"{title}: {detail}"
            keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            action.setText(single_spaced(title).replace("&", "&&"))
            action.setToolTip(tooltip(f"{title} ({keys})" if keys else title))

    def _toolbar(self, key: str, title: str, area: Qt.ToolBarArea) -> QToolBar:
        toolbar = QToolBar(title, self._window, movable=False, iconSize=QSize(18, 18))
        toolbar.setObjectName(f"toolbar.{key}")
        toolbar.toggleViewAction().setVisible(False)
        self._window.addToolBar(area, toolbar)
        return toolbar

    def _submenu(self, menu: Menu, parent: QMenu | None = None) -> QMenu:
        submenu = QMenu(menu.title, self._window)
        (parent or self._window.menuBar()).addMenu(submenu)
        submenu.aboutToShow.connect(self.refresh)
        if menu.listing:
            submenu.aboutToShow.connect(partial(self._list, submenu, menu))
        return submenu

    def _list(self, target: QMenu, menu: Menu) -> None:
        for action in target.actions()[len(menu.items) :]:
            target.removeAction(action)
            action.deleteLater()
        for command in menu.listing(self._window) if menu.listing else ():
            action = target.addAction(single_spaced(command.title).replace("&", "&&"))
            action.setEnabled(command.enabled is None or command.enabled(self._window))
            if command.checked:
                action.setCheckable(True)
                action.setChecked(command.checked(self._window))
            action.triggered.connect(partial(self._run, command))

    def _fill(self, target: QMenu, menu: Menu) -> None:
        begun: set[str] = set()  # The toolbars on which this run of commands has a button.
        for item in menu.items:
            if item is None:
                target.addSeparator()
                begun.clear()
            elif isinstance(item, Menu):
                self._fill(self._submenu(item, target), item)
            else:
                target.addAction(action := self._action(item))
                if toolbar := self.toolbars.get(item.toolbar):
                    if item.toolbar not in begun and toolbar.actions():
                        toolbar.addSeparator()
                    begun.add(item.toolbar)
                    if item.flyout and isinstance(toolbar, ToolGrid):
                        toolbar.add_to_flyout(action, item.flyout)
                    else:
                        toolbar.addAction(action)

    def _action(self, command: Command) -> QAction:
        action = QAction(self._window, checkable=command.checked is not None)
        action.setShortcuts([QKeySequence(keys) for keys in command.shortcuts])
        if any(re.fullmatch(r"(Shift\+)?[A-Z]", keys) for keys in command.shortcuts):
            # The menu only shows it. Letters go to the command line, where they may begin a word.
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        action.triggered.connect(partial(self._run, command))
        self.commands[command.key], self.actions[command.key] = command, action
        return action

    def _run(self, command: Command, _checked: bool = False) -> None:
        self._window.finish_typing()
        command.run(self._window)
        self.refresh()

    def _paint_icons(self) -> None:
        for key, command in self.commands.items():
            if command.icon:
                self.actions[key].setIcon(self._window.workspace.theme.icon(command.icon))

    def _pop_up(self) -> None:
        self.context_menu.clear()
        for key, command in self.commands.items():
            if command.context and self.actions[key].isEnabled():
                self.context_menu.addAction(self.actions[key])
        self.context_menu.popup(QCursor.pos())
