"""The File menu."""

from functools import partial
from pathlib import Path

from ... import examples
from ...export.formats import FORMATS
from ...model import edits
from ..dialogs.importing.attach_underlay import attach
from ..i18n.text import tr
from ..support.preferences import preferences, remember
from .command import Command, Menu, Shell
from .recovery import offer_recovery


def menu() -> Menu:
    offered = [Command(f"example.{name}", name, partial(_example, name)) for name in examples.names()]
    formats = [
        Command(f"export.{key}", tr(f.title) + "…", partial(_export, key)) for key, f in FORMATS.items()
    ]
    return Menu(
        tr("&File"),
        (
            Command("new", tr("New"), lambda w: w.files.new(), "new", ("Ctrl+N",), toolbar="main"),
            Command("open", tr("Open…"), lambda w: w.files.open(), "open", ("Ctrl+O",), toolbar="main"),
            Menu(tr("Open recent"), (), _recent),
            Menu(tr("Open example"), tuple(offered)),
            Command("save", tr("Save"), lambda w: w.files.save(), "save", ("Ctrl+S",), toolbar="main"),
            Command("save_as", tr("Save as…"), lambda w: w.files.save_as(), shortcuts=("Ctrl+Shift+S",)),
            None,
            Command(
                "import",
                tr("Import…"),
                lambda w: w.files.import_layout(),
                "import",
                ("Ctrl+I",),
                toolbar="main",
            ),
            Command(
                "export", tr("Export…"), lambda w: w.files.export(), "export", ("Ctrl+E",), toolbar="main"
            ),
            Menu(tr("Export as"), tuple(formats)),
            None,
            Command("page_setup", tr("Page set-up…"), _page_setup),
            Command(
                "automatic_frames",
                tr("Place the sheet frames automatically"),
                _automatic_frames,
                enabled=lambda w: bool(w.workspace.plan.header.frames),
            ),
            Command("print", tr("Print the OR sheets…"), _print_or, "print", ("Ctrl+P",)),
            Command("print_oa", tr("Print the OA sheets…"), _print_oa),
            None,
            Command(
                "read_settings", tr("Read settings from a spreadsheet…"), lambda w: w.files.read_settings()
            ),
            Command(
                "write_settings", tr("Write settings to a spreadsheet…"), lambda w: w.files.write_settings()
            ),
            None,
            Command("compare", tr("Compare with a file…"), _compare),
            Command(
                "compare_saved",
                tr("Compare with the saved version"),
                lambda w: _compare(w, w.workspace.document.path),
                enabled=lambda w: w.workspace.document.path is not None,
            ),
            None,
            Command("underlay", tr("DXF underlay…"), attach),
            Command("trace", tr("Turn centre lines into tracks…"), _trace),
            None,
            Command("start_page", tr("Start page"), lambda w: w.show_start_page()),
            Command("recover", tr("Recover unsaved work…"), _recover),
            None,
            Command("close", tr("Close the plan"), lambda w: w.close_plan(), shortcuts=("Ctrl+W",)),
            Command("quit", tr("Quit"), lambda w: w.plans.quit(), shortcuts=("Ctrl+Q",)),
        ),
    )


def _recent(_window: Shell) -> list[Command]:
    commands = [Command("recent", name, partial(_open, Path(name))) for name in preferences().recent]
    clear = Command(
        "forget", tr("Clear this list"), lambda _: remember(recent=()), enabled=lambda _: bool(commands)
    )
    return [*commands, clear]


def _open(path: Path, window: Shell) -> None:
    window.files.open(path)


def _trace(window: Shell) -> None:
    from ..dialogs.importing.trace_dialog import ask_to_trace  # It brings in scipy's spatial index.

    ask_to_trace(window)


def _compare(window: Shell, path: Path | None = None) -> None:
    from ..dialogs.compare.dock import start_compare

    start_compare(window, path)


def _page_setup(window: Shell) -> None:
    from ..dialogs.paper.setup import PageSetup  # It brings in the DXF and PDF libraries.

    PageSetup(window.widget, window.workspace).open()


def _automatic_frames(window: Shell) -> None:
    window.workspace.edit(tr("Automatic sheet frames"), lambda plan: edits.change_header(plan, frames=()))


def _print_or(window: Shell) -> None:
    from ...export.sheets import or_sheets
    from ..dialogs.paper.printing import preview

    preview(window, lambda plan: [sheet.page() for sheet in or_sheets(plan, medium="print")])


def _print_oa(window: Shell) -> None:
    from ...export.schedules.pages import oa_pages
    from ..dialogs.paper.printing import preview

    preview(window, oa_pages)


def _recover(window: Shell) -> None:
    if not offer_recovery(window):
        window.workspace.show_status(tr("There is no unsaved work to recover"))


def _example(name: str, window: Shell) -> None:
    window.files.open_example(name)


def _export(key: str, window: Shell) -> None:
    window.files.export(key)
