"""The window's theme and layout, as the user left them."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication

from ..support.preferences import ThemeChoice, preferences, remember
from ..support.theme import DARK, LIGHT, system_theme
from .docks import hide_stale_tabs, size_docks

if TYPE_CHECKING:
    from .window import Window

_LAYOUT = 2  # Raised when the standard layout changes, so that a remembered one gives way to it.


class Appearance(QObject):
    """Applies the theme and the layout, and stores each change in the preferences."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self._standard = window.saveState(_LAYOUT)
        self.theme_choice: ThemeChoice = preferences().theme
        self.language = preferences().language
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply_theme)
        self._apply_theme()

    def choose_theme(self, choice: ThemeChoice) -> None:
        remember(theme=choice)
        for window in self._window.plans.windows:  # Qt has one palette for them all.
            window.appearance.theme_choice = choice
            window.appearance._apply_theme()

    def follow_system(self, follow: bool) -> None:
        self.choose_theme("system" if follow else "dark" if self._window.workspace.theme.dark else "light")

    def restore_layout(self) -> None:
        """Called once the window has its standard layout, which is also what a reset brings back."""
        window, saved = self._window, preferences()
        self._standard = window.saveState(_LAYOUT)
        window.restoreGeometry(saved.geometry)  # Qt moves it back onto a screen that exists.
        if saved.layout and not window.restoreState(saved.layout, _LAYOUT):
            self.reset_layout()
        hide_stale_tabs(window)

    def copy_layout(self, other: "Window") -> None:
        self._window.restoreState(other.saveState(_LAYOUT), _LAYOUT)
        hide_stale_tabs(self._window)

    def reset_layout(self) -> None:
        self._window.restoreState(self._standard, _LAYOUT)
        size_docks(self._window)
        hide_stale_tabs(self._window)

    def remember_layout(self) -> None:
        window = self._window
        remember(geometry=bytes(window.saveGeometry().data()), layout=bytes(window.saveState(_LAYOUT).data()))

    def _apply_theme(self) -> None:
        self._window.workspace.set_theme(
            {"light": LIGHT, "dark": DARK}.get(self.theme_choice, system_theme())
        )
