"""What a command is. It is declared once; menus, toolbars and shortcuts are made from that."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..shell.window import Window


@dataclass(frozen=True)
class Command:
    key: str
    title: str
    run: "Callable[[Window], object]"
    icon: str = ""
    shortcuts: tuple[str, ...] = ()
    enabled: "Callable[[Window], bool] | None" = None
    checked: "Callable[[Window], bool] | None" = None
    detail: "Callable[[Window], str | None] | None" = None  # Follows the title, as in "Undo: Move".
    toolbar: str = ""  # The key of the toolbar that shows it.
    context: bool = False  # Whether the canvas's context menu shows it, when it is enabled.


@dataclass(frozen=True)
class Menu:
    title: str
    items: "tuple[Command | Menu | None, ...]"  # None is a separator.
    # Entries that change, made each time the menu opens.
    listing: "Callable[[], list[Command]] | None" = None
