"""The Compare panel. It follows the edits until it is closed."""

from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QPushButton, QTreeWidgetItem, QVBoxLayout, QWidget

from ....export.drawing import box_of, outline
from ....export.drawing.extents import grown
from ....export.drawing.primitives import Drawing, Primitive
from ....export.drawing.revised import revision_of
from ....export.formats import FORMATS
from ....model.core.errors import TwinrailError
from ....model.core.plan import Plan
from ....model.io.atomic import write_atomically
from ....model.revisions import Matching, RevisionEntry, list_changes
from ....model.storage.plan_file import SUFFIX, load
from ....solver.rating.compare import FindingChange, RatingChange, finding_changes, rating_changes
from ...i18n.text import label, tr, tr_message
from ...state.background_result import error_text
from ...support.jobs import JobRunner
from ...widgets import message_boxes
from ..host import Host
from .marks import RevisionMarks
from .tree import ChangeTree

_PAUSE_MS = 300


class _Compared(NamedTuple):
    matching: Matching
    entries: list[RevisionEntry]
    drawing: Drawing
    ghosts: dict[str, list[Primitive]]


def start_compare(window: Host, path: Path | None = None) -> None:
    """With this file, or else with one that the user picks."""
    open_path = window.workspace.document.path
    types = [(tr("Twinrail plans"), (SUFFIX,))]
    path = path or message_boxes.ask_open_path(
        window.widget, tr("Compare with"), open_path.parent if open_path else Path(), types
    )
    if path is None:
        return

    def show(old: Plan) -> None:
        CompareDock(window, old, path)

    window.run_task(tr("Compare"), lambda _: load(path), show)


def open_compare(window: Host) -> "CompareDock | None":
    return next((dock for dock in window.widget.findChildren(CompareDock) if dock.active), None)


class CompareDock(QDockWidget):
    active = False

    def __init__(self, window: Host, old: Plan, path: Path) -> None:
        if earlier := open_compare(window):
            earlier.finish()
        super().__init__(tr("Compare"), window.widget)
        self._window, self._workspace, self._old, self._path = window, window.workspace, old, path
        self._compared: _Compared | None = None
        self.active = True
        self.setObjectName("review.compare")
        self.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self.runner, self.tree, self.summary = JobRunner(self), ChangeTree(), label(wrap=True)
        self.export_button = QPushButton(tr("Export in red and green…"))
        self.close_button = QPushButton(tr("Close"))
        self.setWidget(self._body())
        self._marks = RevisionMarks(self._workspace)
        window.canvas.overlays.insert(0, self._marks)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._compare)
        self.tree.currentItemChanged.connect(self._reveal)
        self.tree.itemClicked.connect(self._reveal)
        self.tree.links.activated.connect(self._workspace.go_to)
        self.export_button.clicked.connect(self._export)
        self.close_button.clicked.connect(self.finish)
        self._connections = (
            (self._workspace.document.plan_changed, self._invalidate),
            (self._workspace.document.replaced, self.finish),
            (self._workspace.theme_changed, self._paint),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        window.widget.tabifyDockWidget(window.docks["properties"], self)
        self.show()
        self.raise_()
        self._compare()

    @property
    def busy(self) -> bool:
        return self.runner.busy or self._pause.isActive()

    def finish(self) -> None:
        if not self.active:
            return
        self.active = False
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._pause.stop()
        self.runner.cancel()
        self._window.canvas.overlays.remove(self._marks)
        self._window.canvas.update()
        self._workspace.clear_spotlight()
        self._window.widget.removeDockWidget(self)
        self._window.docks["properties"].raise_()
        self.deleteLater()

    def _body(self) -> QWidget:
        body, buttons = QWidget(), QHBoxLayout()
        buttons.addWidget(self.export_button)
        buttons.addWidget(self.close_button)
        column = QVBoxLayout(body)
        column.addWidget(label(tr("Since {file}").format(file=self._path.name), "heading", wrap=True))
        column.addWidget(label(tr("Red is new or changed. Green is removed."), wrap=True))
        column.addWidget(self.summary)
        column.addWidget(self.tree, 1)
        column.addLayout(buttons)
        return body

    def _invalidate(self) -> None:
        self.runner.cancel()
        self._compared = None
        self.tree.setEnabled(False)
        self.summary.setText(tr("Comparing…"))
        self._paint()
        self._pause.start()

    def _compare(self) -> None:
        old, new = self._old, self._workspace.plan

        def work(_progress: object) -> _Compared:
            entries = list_changes(matching := Matching(old, new))
            return _Compared(matching, entries, *revision_of(matching, entries))

        self.summary.setText(tr("Comparing…"))
        self.runner.start(work, self._show, self._fail)

    def _show(self, compared: _Compared) -> None:
        self._compared, matching = compared, compared.matching
        self.tree.show_entries(matching, compared.entries)
        self.tree.setEnabled(True)
        self._paint()
        paper = sum(entry.drawing_only for entry in compared.entries)
        counts = tr("Changes to the railway: {railway}. To the drawing only: {drawing}.")
        counts = counts.format(railway=len(compared.entries) - paper, drawing=paper)
        self.summary.setText(f"{counts} {tr('Checking and rating both plans…')}")

        def done(result: tuple[list[FindingChange], list[RatingChange]]) -> None:
            self.tree.show_consequences(matching, *result)
            text = tr("Findings changed: {findings}. Ratings changed: {ratings}.")
            self.summary.setText(f"{counts} {text.format(findings=len(result[0]), ratings=len(result[1]))}")

        self.runner.start(
            lambda progress: (finding_changes(matching), rating_changes(matching, progress)), done, self._fail
        )

    def _fail(self, error: Exception) -> None:
        self.summary.setText(tr("The comparison is not complete: {cause}").format(cause=error_text(error)))

    def _paint(self) -> None:
        self._marks.show(self._compared.drawing if self._compared else None)
        self._window.canvas.update()

    def _reveal(self, item: QTreeWidgetItem | None) -> None:
        subject, compared = self.tree.subject(item), self._compared
        if subject is None or compared is None:
            return
        if isinstance(subject, FindingChange):
            if subject.after:
                self._workspace.reveal(subject.after.objects, subject.after.stretches)
                return
            earlier = subject.finding.objects
            ids = sorted({key for old_id in earlier for key in compared.matching.new_ids(old_id)})
        elif isinstance(subject, RatingChange):
            earlier, ids = ([side.circuit_id] if side else [] for side in (subject.before, subject.after))
        else:
            earlier, ids = ([side.id] if side else [] for side in (subject.before, subject.after))
        if ids:
            self._workspace.reveal(ids)
            return
        self._workspace.clear_spotlight()
        shown = (item for key in earlier for item in compared.ghosts.get(key, ()))
        if points := [point for item in shown for point in outline(item, compared.drawing.blocks)]:
            self._window.canvas.frame(grown(box_of(points), 40))

    def _export(self) -> None:
        formats = [each for each in FORMATS.values() if each.revisable]
        open_path = self._workspace.document.path or self._path
        types = [(tr(each.title), each.suffixes) for each in formats]
        stem = open_path.with_name(f"{open_path.stem}-revision")
        if not (answer := message_boxes.ask_save_path(self._window.widget, tr("Export"), stem, types)):
            return
        path, old, plan = answer[0], self._old, self._workspace.plan

        def write(data: bytes) -> None:
            try:
                write_atomically(path, data)
            except TwinrailError as error:
                message_boxes.show_error(window.widget, tr("Export failed."), tr_message(error.message))
            else:
                window.workspace.show_status(tr("Exported {file}").format(file=path))

        window = self._window
        window.run_task(
            tr("Export"), lambda _: formats[answer[1]].function(path.suffix, since=old)(plan), write
        )
