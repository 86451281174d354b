"""Works out the fix of the chosen finding in the background, previews it, and applies it."""

from PySide6.QtCore import QObject, Signal

from ...model.checks.finding import Finding
from ...model.core.messages import joined, listed
from ...model.core.records import Circuit, OnTrack
from ...model.topology.track_layout import Stretch
from ...solver.fixes import find_fix, may_have_fix
from ...solver.fixes.applied_fix import AppliedFix
from ..i18n.text import compose, tr, tr_message
from ..state.background_result import error_text
from ..state.offers import Offer
from ..state.workspace import Workspace
from ..support.jobs import JobRunner


class FixOffer(QObject):
    """It lasts until the plan changes, another preview takes the canvas, or the user selects something else.

    Following a link does not end it.
    """

    changed = Signal()

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.runner = JobRunner(self)
        self.finding: Finding | None = None
        self.fix: AppliedFix | None = None
        self.text = ""  # A `Message`, where it names objects.
        self._workspace = workspace
        workspace.document.plan_changed.connect(self.withdraw)
        workspace.selection.changed.connect(self._follow_selection)
        workspace.proposed_changed.connect(self._follow_preview)

    def start_search(self, finding: Finding) -> None:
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
                lambda error: self._set_text(tr("No fix: {cause}").format(cause=error_text(error))),
            )

    def withdraw(self) -> None:
        if self.finding is None:
            return
        self.runner.cancel()
        self._workspace.offers.withdraw()
        fix, self.fix, self.finding = self.fix, None, None
        if fix and self._workspace.proposed is fix.plan:
            self._workspace.show_changes(None)
        self._set_text("")

    def apply(self) -> None:
        if (fix := self.fix) and self._workspace.edit(tr_message(fix.label), lambda _: fix.plan):
            self._workspace.show_status(tr_message(_description(fix)))

    def _follow_selection(self) -> None:
        if not self._workspace.selection.by_link:
            self.withdraw()

    def _follow_preview(self) -> None:
        if self.fix is None or self._workspace.proposed is not self.fix.plan:
            self.withdraw()

    def _show(self, fix: AppliedFix | None) -> None:
        self.fix = fix
        others = self.finding.other_fixes if self.finding else ()
        self._workspace.offers.show(
            Offer(tr_message(each.label), each.apply) for each in others if not fix or each.label != fix.label
        )
        if fix is None:
            self._set_text(tr("No fix was found that adds no error and makes no circuit fail."))
        else:
            self._workspace.show_changes(fix.plan)
            self._bring_into_view(fix)
            self._set_text(compose(tr("Fix: {fix}"), fix=_description(fix)))

    def _bring_into_view(self, fix: AppliedFix) -> None:
        """A feed to reverse or a relay to add may lie at the far end of its circuit."""
        plan, (ids, stretches) = self._workspace.plan, self._workspace.spotlight
        placed = (record for record in fix.plan.all(OnTrack) if not isinstance(record, Circuit))
        # The part that a fix splits off a track is not in the plan yet.
        placed = (r for r in placed if r.track in plan.objects)
        places = [Stretch(r.track, r.at_m, r.at_m) for r in placed if r != plan.objects.get(r.id)]
        if places:
            self._workspace.reveal(ids, (*stretches, *places))

    def _set_text(self, text: str) -> None:
        self.text = text
        self.changed.emit()


def _description(fix: AppliedFix) -> str:
    parts = [compose("{label}.", label=fix.label)]
    if fix.adjusted:
        parts.append(compose(tr("Adjusts {circuits}."), circuits=listed(fix.adjusted)))
    if fix.unadjusted:
        parts.append(compose(tr("Still to be adjusted: {circuits}."), circuits=listed(fix.unadjusted)))
    if fix.warnings:
        parts.append(compose(tr("New warnings: {rules}."), rules=listed(f.rule for f in fix.warnings)))
    return joined(parts)
