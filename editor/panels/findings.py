"""Lists the findings, zooms to the one that is clicked, and offers its fix."""

from collections import Counter

from PySide6.QtWidgets import QPushButton

from ...model.findings import Finding
from ..wording import label, tooltip, tr, tr_noop
from ..workspace import Workspace
from .results import ResultsPanel
from .table import Cell, Row

_SEVERITIES = ("error", "warning", "info")


class FindingsPanel(ResultsPanel):
    key = "findings"
    title = tr_noop("Findings")

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, workspace.findings, (tr("Rule"), tr("Finding"), tr("Fix")), stretch=1)
        self.fix_button = QPushButton()
        self.bar.addWidget(self.fix_button)
        self.detail = label(wrap=True)
        self.detail.setContentsMargins(8, 4, 8, 4)
        self.column.addWidget(self.detail)
        self.table.chosen.connect(self._reveal)
        self.fix_button.clicked.connect(self._fix)
        workspace.findings.changed.connect(self._offer)
        workspace.theme_changed.connect(self._offer)
        self._offer()

    def rows(self) -> list[Row]:
        return [_row(finding) for finding in self.workspace.findings.value]

    def sum_up(self) -> str:
        counts = Counter("waived" if f.waived else f.severity for f in self.workspace.findings.value)
        names = {
            "error": tr("Errors"),
            "warning": tr("Warnings"),
            "info": tr("Notes"),
            "waived": tr("Waived"),
        }
        parts = [f"{name}: {counts[key]}" for key, name in names.items() if counts[key]]
        return "  ·  ".join(parts) or tr("No findings")

    def _reveal(self, finding: Finding) -> None:
        self._offer()
        if not self.result.stale:
            self.workspace.selection.set(finding.objects[:1])
            self.workspace.reveal(finding.objects, finding.stretches)

    def _offer(self) -> None:
        finding: Finding | None = self.table.current
        self.detail.setVisible(finding is not None)
        self.detail.setText(_in_full(finding) if finding else "")
        self.fix_button.setVisible(bool(finding and finding.fix))
        self.fix_button.setEnabled(not self.result.stale)
        if finding and finding.fix:
            shown = self.fontMetrics().elidedText(finding.fix.label, self.table.textElideMode(), 280)
            self.fix_button.setText(shown.replace("&", "&&"))
            self.fix_button.setToolTip(tooltip(finding.fix.label))
            self.fix_button.setIcon(self.workspace.theme.icon("fix"))

    def _fix(self) -> None:
        finding: Finding | None = self.table.current
        if finding and finding.fix and not self.result.stale:
            self.workspace.edit(finding.fix.label, finding.fix.apply)


def _in_full(finding: Finding) -> str:
    if finding.waived:
        return tr("{message} Waived: {reason}").format(message=finding.message, reason=finding.waiver_reason)
    return finding.message


def _row(finding: Finding) -> Row:
    cells = (
        Cell(finding.rule, finding.severity, finding.severity, _SEVERITIES.index(finding.severity)),
        Cell(finding.message),
        Cell("", "fix" if finding.fix else "", "info", order=-1 if finding.fix else 0),
    )
    return Row((finding.rule, finding.objects), finding, cells, _in_full(finding), finding.waived)
