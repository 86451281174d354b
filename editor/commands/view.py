"""The View menu."""

from typing import TYPE_CHECKING

from ..panels import PANELS
from ..theme import DARK, LIGHT
from ..wording import tr
from .command import Command, Menu

if TYPE_CHECKING:
    from ..window import Window


def menu() -> Menu:
    return Menu(
        tr("&View"),
        (
            Command(
                "zoom_in", tr("Zoom in"), lambda w: w.canvas.zoom(1.5), "zoom_in", ("+", "="), toolbar="main"
            ),
            Command(
                "zoom_out",
                tr("Zoom out"),
                lambda w: w.canvas.zoom(1 / 1.5),
                "zoom_out",
                ("-",),
                toolbar="main",
            ),
            Command(
                "fit", tr("Fit"), lambda w: w.canvas.fit(), "fit", ("Home", "Z"), toolbar="main", context=True
            ),
            Command(
                "snap",
                tr("Snap to the grid"),
                _toggle_snap,
                "grid",
                ("F9",),
                checked=lambda w: w.workspace.snap_to_grid,
                toolbar="main",
            ),
            None,
            Command(
                "dark",
                tr("Dark theme"),
                lambda w: w.workspace.set_theme(LIGHT if w.workspace.theme.dark else DARK),
                "theme",
                checked=lambda w: w.workspace.theme.dark,
            ),
            None,
            *(_panel_command(panel.key, panel.title) for panel in PANELS),
        ),
    )


def _toggle_snap(window: "Window") -> None:
    window.workspace.snap_to_grid = not window.workspace.snap_to_grid


def _panel_command(key: str, title: str) -> Command:
    return Command(
        f"panel.{key}",
        tr(title),
        lambda w: w.docks[key].setVisible(w.docks[key].isHidden()),
        checked=lambda w: not w.docks[key].isHidden(),
    )
