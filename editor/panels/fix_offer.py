"""Works out the fix of the chosen finding in the background, previews it, and applies it."""

from PySide6.QtCore import QObject, Signal

from ...model.checks.finding import Finding
from ...model.core.messages import listed
from ...model.core.records import Circuit, OnTrack
from ...model.topology.track_layout import Stretch
from ...solver.fixes import find_fix, may_have_fix
from ...solver.fixes.applied_fix import AppliedFix
from ..i18n.text import tr, tr_message
from ..state.background_result import explain
from ..state.workspace import Workspace
from ..support.jobs import JobRunner


class FixOffer(QObject):
    """It lasts until the plan or the selection changes, or another preview takes the canvas."""

    changed = Signal()

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.runner = JobRunner(self)
        self.finding: Finding | None = None
        self.remedy: AppliedFix | None = None
        self.text = ""
        self._workspace = workspace
        workspace.document.plan_changed.connect(self.withdraw)
        workspace.selection.changed.connect(self.withdraw)
        workspace.proposed_changed.connect(self._give_way)

    def work_out(self, finding: Finding) -> None:
        if finding is self.finding:
            return
        self.withdraw()
        plan = self._workspace.plan
        if may_have_fix(plan, finding) and self._workspace.proposed is None:
            self.finding = finding
            self._set_text(tr("Working out a fix…"))
            self.runner.start(
                lambda progress: find_fix(plan, finding, progress),
                self._show,
                lambda error: self._set_text(tr("No fix: {cause}").format(cause=explain(error))),
            )

    def withdraw(self) -> None:
        if self.finding is None:
            return
        self.runner.cancel()
        remedy, self.remedy, self.finding = self.remedy, None, None
        if remedy and self._workspace.proposed is remedy.plan:
            self._workspace.show_changes(None)
        self._set_text("")

    def apply(self) -> None:
        if (remedy := self.remedy) and self._workspace.edit(tr_message(remedy.label), lambda _: remedy.plan):
            self._workspace.show_status(_account(remedy))

    def _give_way(self) -> None:
        if self.remedy is None or self._workspace.proposed is not self.remedy.plan:
            self.withdraw()

    def _show(self, remedy: AppliedFix | None) -> None:
        self.remedy = remedy
        if remedy is None:
            self._set_text(tr("No fix was found that adds no error and makes no circuit fail."))
        else:
            self._workspace.show_changes(remedy.plan)
            self._bring_into_view(remedy)
            self._set_text(tr("Fix: {fix}").format(fix=_account(remedy)))

    def _bring_into_view(self, remedy: AppliedFix) -> None:
        """A feed to reverse or a relay to add may lie at the far end of its circuit."""
        plan, (ids, stretches) = self._workspace.plan, self._workspace.spotlight
        placed = (record for record in remedy.plan.all(OnTrack) if not isinstance(record, Circuit))
        places = [Stretch(r.track, r.at_m, r.at_m) for r in placed if r != plan.objects.get(r.id)]
        if places:
            self._workspace.reveal(ids, (*stretches, *places))

    def _set_text(self, text: str) -> None:
        self.text = text
        self.changed.emit()


def _account(remedy: AppliedFix) -> str:
    parts = [f"{tr_message(remedy.label)}."]
    if remedy.adjusted:
        parts.append(tr("Adjusts {circuits}.").format(circuits=listed(remedy.adjusted)))
    if remedy.unadjusted:
        parts.append(tr("Still to be adjusted: {circuits}.").format(circuits=listed(remedy.unadjusted)))
    if remedy.warnings:
        parts.append(tr("New warnings: {rules}.").format(rules=listed(f.rule for f in remedy.warnings)))
    return " ".join(parts)
