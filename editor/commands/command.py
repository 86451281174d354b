"""What a command is. It is declared once; menus, toolbars and shortcuts are made from that."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from ..support.preferences import ThemeChoice
from ..tools.manager import Toolbox
from .file_actions import PlanWindow


class AppearanceSettings(Protocol):
    """The theme, the language and the layout of the panels."""

    theme_choice: ThemeChoice
    language: str  # Empty follows the system.

    def choose_theme(self, choice: ThemeChoice) -> None: ...

    def follow_system(self, follow: bool) -> None: ...

    def reset_layout(self) -> None: ...


class Shell(PlanWindow, Protocol):
    """What a command needs of the main window."""

    toolbox: Toolbox

    @property
    def appearance(self) -> AppearanceSettings: ...

    def show_start_page(self) -> None: ...

    def close_plan(self) -> None: ...

    def refresh_commands(self) -> None:
        """Bring the title and the enabled state of every menu entry up to date."""


@dataclass(frozen=True)
class Command:
    """One thing that the user can ask for. Each function is called with the `Shell`."""

    key: str
    title: str
    run: Callable[[Shell], object]
    icon: str = ""
    shortcuts: tuple[str, ...] = ()
    enabled: Callable[[Shell], bool] | None = None
    checked: Callable[[Shell], bool] | None = None
    detail: Callable[[Shell], str | None] | None = None  # Follows the title, as in "Undo: Move".
    toolbar: str = ""  # The key of the toolbar that shows it.
    flyout: str = ""  # The title of a button there that it shares with others, which lists them.
    context: bool = False  # Whether the canvas's context menu shows it, when it is enabled.


@dataclass(frozen=True)
class Menu:
    """A menu or a submenu."""

    title: str
    items: "tuple[Command | Menu | None, ...]"  # None is a separator.
    # Entries that change, made after `items` each time the menu opens.
    listing: Callable[[Shell], list[Command]] | None = None
