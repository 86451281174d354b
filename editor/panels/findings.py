"""Lists the findings, zooms to the one that is clicked, and offers to fix or waive it."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QToolButton

from ...model.checks.finding import SEVERITIES, Finding
from ...model.core.messages import Message, joined
from ...model.core.records import Circuit
from ...model.edits import unwaive, waive
from ...solver.fixes import may_have_fix
from ..i18n.text import compose, label, tooltip, tr, tr_message, tr_noop
from ..state.workspace import Workspace
from ..widgets.links import LinkLabel
from ..widgets.table import Cell, Row, Table
from .finding_filter import FindingFilter
from .finding_list import FindingList
from .fix_offer import FixOffer
from .results import ResultsPanel
from .waiver_dialog import WaiverDialog


class FindingsPanel(ResultsPanel):
    key = "findings"
    title = tr_noop("Findings")
    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, workspace.findings)
        self.summary.setWordWrap(True)
        self.offer = FixOffer(workspace, self)
        self.fix_button = QPushButton(tr("Apply fix"))
        self.waive_button = QPushButton()
        buttons = QHBoxLayout()
        for button in (self.fix_button, self.waive_button):
            buttons.addWidget(button)
        self.column.addLayout(buttons)
        self.filter_button = QToolButton()
        self.filter_button.setText(tr("Filter"))
        self.filter_button.setCheckable(True)
        self.bar.addWidget(self.filter_button)
        self.caveat = label(role="refusal", wrap=True)
        self.caveat.setContentsMargins(8, 0, 8, 4)
        self.column.insertWidget(1, self.caveat)
        self.filter = FindingFilter()
        self.column.insertWidget(2, self.filter)
        self.detail = LinkLabel(workspace)
        self.fix_text = LinkLabel(workspace)
        for text in (self.detail, self.fix_text):
            self._list.card_column.addWidget(text)
        self.offer.changed.connect(self._offer)
        self.table.chosen.connect(self._reveal)
        self.fix_button.clicked.connect(self.offer.apply)
        self.waive_button.clicked.connect(self._waive)
        self.filter_button.toggled.connect(self._show_filter)
        self.filter.changed.connect(self._refilter)
        workspace.document.replaced.connect(self.filter.clear)
        workspace.ratings.changed.connect(self._follow)
        workspace.findings.changed.connect(self._offer)
        workspace.theme_changed.connect(self._offer)
        self._offer()

    def make_table(self, titles: Sequence[str], stretch: int) -> Table:
        self._list = FindingList(self.workspace)
        return self._list

    def rows(self) -> list[Row]:
        findings = self.workspace.findings.value
        self.filter.offer_rules(finding.rule for finding in findings)
        plan = self.workspace.findings.plan or self.workspace.plan
        return [_row(f, may_have_fix(plan, f)) for f in findings if self.filter.passes(f)]

    def hideEvent(self, event: QHideEvent) -> None:
        self.offer.withdraw()
        super().hideEvent(event)

    def summary_text(self) -> str:
        counts = Counter("waived" if f.waived else f.severity for f in self.workspace.findings.value)
        names = {
            "error": tr("Errors"),
            "warning": tr("Warnings"),
            "info": tr("Notes"),
            "waived": tr("Waived"),
        }
        parts = [f"{name}: {counts[key]}" for key, name in names.items() if counts[key]]
        if hidden := len(self.workspace.findings.value) - len(self.table.rows):
            parts.append(tr("Filtered out: {count}").format(count=hidden))
        return "  ·  ".join(parts) or self._verdict()

    def _verdict(self) -> str:
        judgement = self.workspace.judgement
        if judgement is None or judgement.verdict == "not judged":
            return tr("Not judged")
        return tr("No findings") if judgement.passed else tr("Not clear")

    def _caveat(self) -> str:
        """Why an empty list would not mean that the plan is sound."""
        ratings = self.workspace.ratings
        if not self.workspace.plan.all(Circuit):
            return tr("Nothing is judged: the plan has no track circuits.")
        if ratings.error:
            return tr("The circuits are not rated. {cause}").format(cause=ratings.error)
        counts = Counter(str(rating.verdict) for rating in ratings.value)
        names = {
            "fail": tr("{count} failing"),
            "unrated": tr("{count} unrated"),
            "marginal": tr("{count} marginal"),
        }
        parts = ", ".join(name.format(count=counts[key]) for key, name in names.items() if counts[key])
        if parts:
            return tr("Circuits that do not pass: {counts}.").format(counts=parts)
        return tr("The circuits are not rated yet.") if ratings.stale else ""

    def _follow(self) -> None:
        super()._follow()
        workspace = self.workspace
        self.caveat.setText(self._caveat())
        # Beside errors it would only take room from them.
        errors = any(f.severity == "error" and not f.waived for f in self.result.value)
        self.caveat.setVisible(bool(self.caveat.text()) and not errors)
        is_neutral = workspace.ratings.stale or not workspace.plan.objects
        self.caveat.setProperty("role", "muted" if is_neutral else "refusal")
        self.caveat.style().polish(self.caveat)
        self.filter_button.setVisible(bool(self.result.value))
        self.filter.setVisible(bool(self.result.value) and self.filter_button.isChecked())

    def _show_filter(self, shown: bool) -> None:
        """A filter that is put away hides no finding."""
        self._follow()
        if shown:
            self.filter.text.setFocus()
        else:
            self.filter.clear()

    def _refilter(self) -> None:
        self.table.header().setSortIndicator(self.filter.order.currentData(), Qt.SortOrder.AscendingOrder)
        self.table.fill(self.rows())
        self._follow()
        self._offer()

    def _reveal(self, finding: Finding) -> None:
        self._offer()
        if not self.result.stale:
            self.workspace.selection.set(finding.objects[:1])
            self.workspace.reveal(finding.objects, finding.stretches)
            self.offer.start_search(finding)

    def _offer(self) -> None:
        finding: Finding | None = self.table.current
        self.detail.setVisible(finding is not None)
        self.detail.set_message(_in_full(finding) if finding else "")
        if finding is not self.offer.finding:
            self.offer.withdraw()
        fix = self.offer.fix
        self.fix_text.setVisible(bool(self.offer.text))
        self.fix_text.set_message(self.offer.text)
        self.fix_button.setVisible(fix is not None)
        self.fix_button.setEnabled(fix is not None)
        self.waive_button.setVisible(finding is not None)
        self.waive_button.setEnabled(not self.result.stale)
        waiving = tr("Waive again…") if finding and finding.lapse else tr("Waive…")
        self.waive_button.setText(tr("Un-waive") if finding and finding.waived else waiving)
        if fix:
            self.fix_button.setToolTip(tooltip(tr_message(fix.label)))
            self.fix_button.setIcon(self.workspace.theme.icon("fix"))
        self._list.show_card()

    def _waive(self) -> None:
        finding: Finding | None = self.table.current
        if finding is None or self.result.stale:
            return
        rule, objects, edit = finding.rule, finding.objects, self.workspace.edit
        if finding.waived:
            edit(tr("Un-waive"), lambda plan: unwaive(plan, rule, objects, finding=finding))
            return
        dialog = WaiverDialog(self, finding)

        def accept() -> None:
            reason, by, date = (field.text() for field in (dialog.reason, dialog.by, dialog.date))
            edit(
                tr("Waive"),
                lambda plan: waive(plan, rule, objects, reason, by=by, date=date, finding=finding),
            )

        dialog.accepted.connect(accept)
        dialog.open()


def _in_full(finding: Finding) -> Message:
    text = compose(tr("{message} Source: {source}."), message=finding.message, source=finding.source)
    if (waiver := finding.waiver) is None:
        return text
    terms = ((tr("Accepted"), finding.accepted_text), (tr("By"), waiver.by), (tr("Date"), waiver.date))
    given = "  ·  ".join(f"{title}: {tr_message(value)}" for title, value in terms if value)
    if finding.waived:
        lines = [compose(tr("{message} Waived: {reason}"), message=text, reason=waiver.reason)]
    else:
        lapse = tr("Lapsed waiver. {cause} Its reason: {reason}")
        lines = [text, compose(lapse, cause=finding.lapse, reason=waiver.reason)]
    return joined((*lines, given), "\n")


def _row(finding: Finding, fixable: bool) -> Row:
    cells = (
        Cell(finding.rule, finding.severity, finding.severity, SEVERITIES.index(finding.severity)),
        Cell(f"{tr('Lapsed waiver')}: " * bool(finding.lapse) + tr_message(finding.message)),
        Cell("", "fix" if fixable else "", "info", order=-1 if fixable else 0),
    )
    key = finding.rule, finding.objects, tuple(figure.name for figure in finding.figures)
    return Row(key, finding, cells, tr_message(_in_full(finding)), finding.waived)
