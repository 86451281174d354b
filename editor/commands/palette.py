"""The command palette: runs any command of the menus by its name."""

from collections.abc import Iterator

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu

from ..i18n.text import tr
from ..widgets.filter_list import Choice, Chooser
from .command import Shell


def open_palette(window: Shell) -> None:
    window.refresh_commands()
    menus = {menu.menuAction(): menu for menu in window.widget.findChildren(QMenu)}

    def choices(actions: list[QAction], path: tuple[str, ...]) -> Iterator[Choice]:
        for action in actions:
            title = "&".join(part.replace("&", "") for part in action.text().split("&&"))
            if action in menus:
                yield from choices(menus[action].actions(), (*path, title))
            elif title and action.isVisible():
                keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
                aside = " ▸ ".join(path) + (f"  ({keys})" if keys else "")
                yield Choice(title, aside, action.trigger, action.isEnabled())

    Chooser(window.canvas, tr("Type a command"), list(choices(window.widget.menuBar().actions(), ())))
