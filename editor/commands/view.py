"""The View menu."""

from ..canvas.views import VIEWS
from ..canvas.views.view import View
from ..i18n.text import tr
from ..overlays.overview import overview_of
from ..overlays.ruler import ruler_of
from ..panels import PANELS
from .command import Command, Menu, Shell
from .draw import commands_of
from .find import find
from .goto import go_to_kilometrage
from .palette import open_palette


def menu() -> Menu:
    return Menu(
        tr("&View"),
        (
            *(_view_command(number, view) for number, view in enumerate(VIEWS, 1)),
            None,
            Command("find", tr("Find…"), lambda w: find(w.canvas), shortcuts=("Ctrl+F",)),
            Command(
                "goto", tr("Go to kilometrage…"), lambda w: go_to_kilometrage(w.canvas), shortcuts=("Ctrl+G",)
            ),
            Command("palette", tr("Command palette…"), open_palette, shortcuts=("Ctrl+K", "Ctrl+Shift+P")),
            Command(
                "frames",
                tr("Show the sheet frames"),
                lambda w: w.workspace.frames.toggle(),
                checked=lambda w: w.workspace.frames.wanted,
            ),
            Command(
                "ruler",
                tr("Ruler"),
                lambda w: ruler_of(w.canvas).toggle(),
                checked=lambda w: ruler_of(w.canvas).wanted,
            ),
            Command(
                "overview",
                tr("Overview map"),
                lambda w: overview_of(w.canvas).toggle(),
                checked=lambda w: overview_of(w.canvas).wanted,
            ),
            None,
            *commands_of("view"),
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
                "fit", tr("Fit"), lambda w: w.canvas.fit(), "fit", ("Home",), toolbar="main", context=True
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
            Command(
                "ortho", tr("Ortho"), _toggle_ortho, shortcuts=("F8",), checked=lambda w: w.workspace.ortho
            ),
            Command("pan", tr("Pan"), _explain_panning),
            None,
            Command(
                "dark",
                tr("Dark theme"),
                lambda w: w.appearance.choose_theme("light" if w.workspace.theme.dark else "dark"),
                "theme",
                checked=lambda w: w.workspace.theme.dark,
            ),
            Command(
                "system_theme",
                tr("Follow the system's theme"),
                lambda w: w.appearance.follow_system(w.appearance.theme_choice != "system"),
                checked=lambda w: w.appearance.theme_choice == "system",
            ),
            Command("reset_layout", tr("Reset the layout"), lambda w: w.appearance.reset_layout()),
            None,
            *(_panel_command(panel.key, panel.title) for panel in PANELS),
        ),
    )


def _view_command(number: int, view: View) -> Command:
    return Command(
        f"view.{view.key}",
        tr("{title} view").format(title=tr(view.title)),
        lambda w: w.canvas.active_view.choose(view),
        shortcuts=(f"Ctrl+{number}",),
        checked=lambda w: w.canvas.active_view.view is view,
    )


def _toggle_snap(window: Shell) -> None:
    window.workspace.snap_to_grid = not window.workspace.snap_to_grid


def _toggle_ortho(window: Shell) -> None:
    workspace = window.workspace
    workspace.ortho = not workspace.ortho
    if pointer := window.toolbox.tool.pointer:
        window.canvas.moved.emit(pointer)
    workspace.show_status(tr("Ortho is on") if workspace.ortho else tr("Ortho is off"))


def _explain_panning(window: Shell) -> None:
    window.workspace.show_status(tr("Drag with the middle or right button to move the view"))


def _panel_command(key: str, title: str) -> Command:
    return Command(
        f"panel.{key}",
        tr(title),
        lambda w: w.docks[key].raise_() if w.docks[key].isHidden() else w.docks[key].hide(),
        checked=lambda w: not w.docks[key].isHidden(),
    )
