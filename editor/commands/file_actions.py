"""Opening, saving, importing and exporting. What fails shows a dialog, and leaves the open plan alone."""

import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Protocol

from ... import examples
from ...export.formats import FORMATS
from ...model.core.errors import TwinrailError
from ...model.core.plan import Plan
from ...model.importers import Imported, ImportSource, read_source
from ...model.io.atomic import write_atomically
from ...model.storage.plan_file import SUFFIX
from ..dialogs.host import Host
from ..dialogs.importing.attach_underlay import attach
from ..dialogs.importing.options import ImportDialog
from ..dialogs.importing.report import ReportDialog
from ..dialogs.importing.spreadsheet import preview_table
from ..i18n.text import current_language, tr, tr_message
from ..state.autosave import Autosave
from ..state.document import hash_on_disk, read_plan
from ..support.preferences import preferences, remember_file
from ..widgets import message_boxes

LAYOUT_SUFFIXES = (".xml", ".imx", ".railml", ".railmlx", ".zip", ".dxf")
TABLE_SUFFIXES = (".xlsx", ".xlsm", ".csv", ".tsv", ".txt")


class PlanWindow(Host, Protocol):
    """The window of one of the open plans."""

    files: "Files"
    autosave: Autosave

    @property
    def plans(self) -> "PlanWindows": ...

    def vacant(self) -> "PlanWindow":
        """A window for another plan: this one if nothing has been done in it, or else a new one."""
        ...

    def bring_forward(self) -> None: ...

    def dismiss_start_page(self) -> None: ...


class PlanWindows(Protocol):
    """All the open plans."""

    @property
    def windows(self) -> Sequence[PlanWindow]: ...

    @property
    def active(self) -> PlanWindow: ...

    def showing(self, path: Path) -> PlanWindow | None: ...

    def quit(self) -> None: ...


class Files:
    """The File menu's actions. It remembers the folder that was used last."""

    def __init__(self, window: PlanWindow) -> None:
        self._window, self._workspace, self._document = window, window.workspace, window.workspace.document
        self._folder = next((Path(name).parent for name in preferences().recent), Path())
        self._noticed: tuple[object, ...] = ()  # The change on disk that the user has been warned of.

    def confirm_close_plan(self) -> bool:
        """Whether the open plan may go: it is saved, or the user says so."""
        document = self._document
        if document.path and not document.dirty and hash_on_disk(document.path) is None:
            document.mark_unsaved()  # The file is gone, so this window has the only copy.
        if not document.dirty:
            return True
        self._window.bring_forward()
        answer = message_boxes.ask_to_save(self._window.widget, self._document.title)
        return answer == "discard" or (answer == "save" and self.save())

    def confirm_stop_export(self) -> bool:
        task = self._workspace.task
        if not task.busy or task.title != tr("Export"):
            return True
        self._window.bring_forward()
        heading, text = tr("An export is still running."), tr("If you quit now, it is not written.")
        return (
            message_boxes.choose(self._window.widget, heading, text, {"quit": tr("Quit"), "wait": tr("Wait")})
            == "quit"
        )

    def new(self) -> None:
        self._window.vacant().workspace.document.replace(Plan())

    def open(self, path: Path | None = None) -> None:
        """In a window of its own. If it is open already, that window comes forward."""
        path = path or message_boxes.ask_open_path(
            self._window.widget, tr("Open a plan"), self._folder, _plan_types()
        )
        if path and self._attempt(tr("The plan cannot be opened."), self._open, path):
            remember_file(path.absolute())

    def _open(self, path: Path) -> None:
        if window := self._window.plans.showing(path):
            window.bring_forward()
            window.dismiss_start_page()
            window.workspace.show_status(tr("{file} is open already").format(file=path.name))
            return
        plan, content_hash = read_plan(path)  # First, so that a bad file leaves no empty window.
        window = self._window.vacant()
        window.workspace.document.replace(plan, path, content_hash=content_hash)
        window.files._folder = path.parent

    def check_disk(self) -> None:
        """Tell the user, once, if someone else has changed or removed the open file."""
        document = self._document
        if (path := document.path) is None or (content_hash := hash_on_disk(path)) == document.content_hash:
            return
        if self._noticed == (noticed := (path, document.content_hash, content_hash)):
            return
        self._noticed = noticed
        document.mark_unsaved()
        if content_hash is None:
            text = tr("{file} is no longer there. Save to write it again").format(file=path)
            self._workspace.show_status(text, refusal=True)
            return
        heading = tr("{file} was changed outside this window.").format(file=path.name)
        text = tr("Reload it to see those changes. Undo then brings your own version back.")
        answers = {"reload": tr("Reload"), "keep": tr("Keep mine")}
        if message_boxes.choose(self._window.widget, heading, text, answers) == "reload":
            self._attempt(tr("The plan cannot be reloaded."), document.reload, path)

    def open_example(self, name: str) -> None:
        self._window.vacant().workspace.document.replace(examples.example(name))

    def save(self) -> bool:
        if (path := self._document.path) is None:
            return self.save_as()
        if hash_on_disk(path) not in (None, self._document.content_hash):
            heading = tr("{file} was changed outside this window.").format(file=path.name)
            answers = {"copy": tr("Save as…"), "overwrite": tr("Overwrite"), "cancel": tr("Cancel")}
            text = tr("If you overwrite it, those changes are lost.")
            if (answer := message_boxes.choose(self._window.widget, heading, text, answers)) != "overwrite":
                return answer == "copy" and self.save_as()
        return self._save_to(path)

    def save_as(self) -> bool:
        answer = message_boxes.ask_save_path(
            self._window.widget, tr("Save the plan"), self._stem(), _plan_types()
        )
        return answer is not None and self._save_to(answer[0])

    def import_layout(self, path: Path | None = None) -> None:
        types = [(tr("Track layouts"), LAYOUT_SUFFIXES)]
        if path := path or message_boxes.ask_open_path(
            self._window.widget, tr("Import a layout"), self._folder, types
        ):
            self._folder = path.parent
            if path.suffix.lower() == ".dxf":
                attach(self._window, path)
                return
            self._window.run_task(tr("Import"), lambda _: read_source(path), self._ask_import)

    def read_settings(self, path: Path | None = None) -> None:
        types = [(tr("Spreadsheets"), TABLE_SUFFIXES)]
        if path := path or message_boxes.ask_open_path(
            self._window.widget, tr("Read settings"), self._folder, types
        ):
            self._folder = path.parent
            preview_table(self._window, path)

    def write_settings(self) -> None:
        from ...export.schedules.settings_table import (
            table_bytes,  # XlsxWriter is loaded only when it is needed.
        )

        types = [(tr("Excel workbook"), (".xlsx",)), (tr("CSV table"), (".csv",))]
        stem = self._folder / f"{self._stem().name}-settings"
        if answer := message_boxes.ask_save_path(self._window.widget, tr("Write settings"), stem, types):
            plan, path = self._document.plan, answer[0]
            self._window.run_task(
                tr("Export"), lambda _: table_bytes(plan, path.suffix), partial(self._write, path)
            )

    def export(self, key: str | None = None) -> None:
        """In one format, or in whichever the user picks."""
        formats = [FORMATS[key]] if key else list(FORMATS.values())
        types = [(tr(each.title), each.suffixes) for each in formats]
        if answer := message_boxes.ask_save_path(self._window.widget, tr("Export"), self._stem(), types):
            plan, path, chosen = self._document.plan, answer[0], formats[answer[1]]
            # Only the making is in the background, so an export that is stopped writes nothing.
            self._window.run_task(
                tr("Export"),
                lambda progress: chosen.function(path.suffix, progress, language=current_language())(plan),
                partial(self._write, path),
            )

    def _write(self, path: Path, data: bytes) -> None:
        if self._attempt(tr("Export failed."), lambda target: write_atomically(target, data), path):
            self._workspace.show_status(tr("Exported {file}").format(file=path))

    def _ask_import(self, source: ImportSource) -> None:
        def start(work: Callable[[], Imported]) -> None:
            self._window.run_task(tr("Import"), lambda _: work(), self._open_imported)

        ImportDialog(self._window.widget, source, start).open()

    def _open_imported(self, imported: Imported) -> None:
        window = self._window.vacant()
        window.workspace.document.replace(imported.plan, dirty=True)
        ReportDialog(window.widget, imported.report).show()

    def _save_to(self, path: Path) -> bool:
        if self._window.plans.showing(path) not in (None, self._window) and path != self._document.path:
            text = tr("{file} is open in another window. Close it there, or choose another name.")
            message_boxes.show_error(
                self._window.widget, tr("The plan is not saved."), text.format(file=path.name)
            )
            return False
        saved = self._attempt(tr("The plan is not saved."), self._document.save, path)
        if saved:
            remember_file(path.absolute())
            self._workspace.show_status(tr("Saved {file}").format(file=path))
        return saved

    def _attempt(self, heading: str, action: Callable[[Path], None], path: Path) -> bool:
        try:
            action(path.absolute())
        except TwinrailError as error:
            message_boxes.show_error(self._window.widget, heading, tr_message(error.message))
            return False
        self._folder = path.parent
        return True

    def _stem(self) -> Path:
        path = self._document.path
        return self._folder / (path.stem if path else re.sub(r"[^\w\- ]", "_", self._document.title))


def _plan_types() -> list[message_boxes.FileType]:
    return [(tr("Twinrail plans"), (SUFFIX,))]
