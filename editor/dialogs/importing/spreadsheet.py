"""Settings from a spreadsheet: shows what would change, and applies it as one undo step."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QHBoxLayout

from ....model.core.errors import EditError
from ....model.core.plan import Plan
from ....model.spreadsheet.proposal import SpreadsheetChanges, propose, shown
from ...i18n.text import label, tr, tr_message
from ...support.jobs import JobRunner
from ...widgets.table import Cell, Row, Table
from ..definitions.modal import EditDialog
from ..host import Host


def preview_table(window: Host, path: Path) -> None:
    plan = window.workspace.plan
    window.run_task(
        tr("Read settings"),
        lambda _: propose(plan, path),
        lambda proposal: ChangesDialog(window, path, plan, proposal).open(),
    )


class ChangesDialog(EditDialog):
    def __init__(self, window: Host, path: Path, before: Plan, proposal: SpreadsheetChanges) -> None:
        super().__init__(window.widget, window.workspace, tr("Settings from a spreadsheet"))
        self._window, self._path, self._before, self._proposal = window, path, before, proposal
        self.summary = label(wrap=True)
        self.changes = Table(self.workspace, (tr("Object"), tr("Field"), tr("Old"), tr("New")), 3)
        self.remarks = Table(self.workspace, (tr("Outcome"), tr("Place"), tr("Cause")), 2)
        self.mark = QComboBox()
        self.mark.setAccessibleName(tr("Decimal mark"))
        for title, mark in ((tr("As the table shows"), None), (tr("Comma"), ","), (tr("Point"), ".")):
            self.mark.addItem(title, mark)
        self.mark.currentIndexChanged.connect(self._read_again)
        top = QHBoxLayout()
        top.addWidget(self.summary, 1)
        top.addWidget(label(tr("Decimal mark")))
        top.addWidget(self.mark)
        self.column.insertLayout(0, top)
        self.column.insertWidget(1, self.changes, 2)
        self.column.insertWidget(2, self.remarks, 1)
        self.apply = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.apply.setText(tr("Apply"))
        self.resize(980, 580)
        self.runner = JobRunner(self)
        self.finished.connect(self.runner.cancel)
        self._show(proposal)

    def edit(self, plan: Plan) -> Plan:
        if plan is not self._before:
            raise EditError(tr("The plan was edited meanwhile; read the table again"))
        return self._proposal.plan

    def _read_again(self) -> None:
        before, path, mark = self._before, self._path, self.mark.currentData()
        self.apply.setEnabled(False)
        self.changes.set_stale(True)
        self.runner.start(lambda _: propose(before, path, mark), self._show, self._fail)

    def _fail(self, error: Exception) -> None:
        self._window.report(tr("{job} failed.").format(job=tr("Read settings")), error)

    def _show(self, proposal: SpreadsheetChanges) -> None:
        self._proposal = proposal
        self.summary.setText(
            tr("{file}. Rows: {rows}. Changes: {changes}. Rows skipped: {skipped}.").format(
                file=self._path.name,
                rows=proposal.rows,
                changes=len(proposal.changes),
                skipped=len(proposal.skipped),
            )
        )
        rows = []
        for change in proposal.changes:
            values = (shown(value, tr("not set")) for value in (change.old, change.new))
            texts = [*map(tr_message, (change.object, change.title, *values))]
            rows.append(Row((change.id, change.field), change, [*map(Cell, texts)], "\n".join(texts)))
        self.changes.fill(rows)
        for column in range(3):
            self.changes.setColumnWidth(column, min(self.changes.columnWidth(column) + 24, 320))
        self.changes.set_stale(False)
        skipped, note = Cell(tr("Row skipped"), "error", "error"), Cell(tr("Note"), "info", "info")
        self.remarks.fill(
            [
                Row(remark, remark, (outcome, *map(Cell, map(tr_message, remark))), tr_message(remark.text))
                for outcome, remarks in ((skipped, proposal.skipped), (note, proposal.notes))
                for remark in remarks
            ]
        )
        self.remarks.setVisible(bool(self.remarks.rows))
        self.apply.setEnabled(bool(proposal.changes))
