"""Runs the designer, and holds its result up for review until it is applied or dropped."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ....model.checks import check
from ....model.checks.finding import Fix
from ....model.core.progress import Progress
from ....solver.designer import Designed, design_and_report
from ....solver.designer.offers import DesignInput, offered, with_fixes
from ....solver.rating.rate import rate
from ...i18n.text import label, tr, tr_message
from ...state.background_result import error_text
from ...support.jobs import JobRunner
from ..host import Host
from .outline import Outline


class ProposedDesign(NamedTuple):
    """A design, what it started from, and the proposal whose fixes it took."""

    start: DesignInput
    designed: Designed
    earlier: "ProposedDesign | None" = None


def start_design(window: Host) -> None:
    """Design the sections of what is selected, or else the whole plan."""
    workspace = window.workspace
    if review := open_review(window):
        review.discard()
    _design(window, DesignInput(workspace.plan, set(workspace.selection.ids) or None))


def _design(window: Host, start: DesignInput, earlier: ProposedDesign | None = None) -> None:
    """With fixes, the review of the `earlier` proposal stays until this one is ready."""
    workspace, before = window.workspace, window.workspace.plan

    def work(progress: Progress) -> Designed:
        return design_and_report(start.plan, progress, start.within, keep_best=True)

    def done(designed: Designed) -> None:
        if workspace.plan is not before:
            text = tr("{job}: the plan was edited meanwhile; run it again").format(job=tr("Design"))
            workspace.show_status(text, refusal=True)
        elif designed.plan != before or designed.conflicts:
            _show(window, ProposedDesign(start, designed, earlier))
        elif designed.cut_short:
            workspace.show_status(tr("Design: stopped before anything was changed"))
        elif start.within:
            workspace.show_status(
                tr("Design: nothing to change in the selection. Clear it to design the whole plan")
            )
        else:
            workspace.show_status(tr("{job}: nothing to change").format(job=tr("Design")))

    window.run_task(tr("Design"), work, done, keeps_best=True)


def _show(window: Host, proposal: ProposedDesign) -> None:
    earlier = open_review(window)
    if earlier:
        earlier.discard()
    review = DesignReview(window, proposal)
    if earlier:  # The panels have not had time to take their places again.
        review.usual_heights = earlier.usual_heights


def open_review(window: Host) -> "DesignReview | None":
    return next(
        (review for review in window.widget.findChildren(DesignReview) if not review.isHidden()), None
    )


class DesignReview(QDockWidget):
    """It stands over the side panels, so that all of the canvas can still be seen, panned and zoomed."""

    def __init__(self, window: Host, proposal: ProposedDesign) -> None:
        super().__init__(tr("Design"), window.widget)
        self._window, self._workspace, self._proposal = window, window.workspace, proposal
        start, designed, earlier = proposal
        self._before, self._after = self._workspace.plan, designed.plan
        self.setObjectName("review.design")
        self.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self.outline = Outline(self._workspace, start, designed)
        self.outline.fix_chosen.connect(lambda fix: self._design_with([fix]))
        fixes = offered(designed.conflicts)
        self.all_fixes_button = QPushButton(tr("Preview with all fixes"), self)
        self.all_fixes_button.setVisible(len(fixes) > 1)
        self.all_fixes_button.clicked.connect(lambda: self._design_with(fixes))
        self.back_button = QPushButton(tr("Back to the design before"), self)
        self.back_button.setVisible(earlier is not None)
        self.back_button.clicked.connect(lambda: earlier and _show(window, earlier))
        self.apply_button, self.discard_button = QPushButton(tr("Apply")), QPushButton(tr("Discard"))
        self.apply_button.setEnabled(self._after != self._before)
        self.apply_button.setDefault(True)
        self.setWidget(self._body(tr("For the selection") if start.within else tr("For the whole plan")))

        self.apply_button.clicked.connect(self._apply)
        self.discard_button.clicked.connect(self.discard)
        self._connections = (
            (self._workspace.document.plan_changed, self.discard),
            (self._workspace.proposed_changed, self._show_again),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        side = window.docks["properties"]
        area = window.widget.dockWidgetArea
        column = (dock for dock in window.docks.values() if area(dock) == area(side))
        self.usual_heights = {dock: dock.height() for dock in column if not dock.visibleRegion().isEmpty()}
        window.widget.tabifyDockWidget(side, self)
        self.show()
        self.raise_()
        # The findings below it are those of the plan before, so they can give way.
        window.widget.resizeDocks([self], [window.widget.height()], Qt.Orientation.Vertical)
        self.apply_button.setFocus()
        self._workspace.show_changes(self._after)
        self.runner = JobRunner(self)
        self._judge(designed)

    def _body(self, scope: str) -> QWidget:
        body, buttons = QWidget(), QHBoxLayout()
        buttons.addWidget(self.apply_button)
        buttons.addWidget(self.discard_button)
        column = QVBoxLayout(body)
        column.addWidget(label(scope, "heading"))
        if self._proposal.designed.cut_short:
            text = tr(
                "Cut short: the best result so far. Circuits may lack settings, or fail with no conflict."
            )
            column.addWidget(label(text, "refusal", wrap=True))
        column.addWidget(self.outline, 1)
        column.addWidget(self.all_fixes_button)
        column.addWidget(self.back_button)
        column.addLayout(buttons)
        return body

    def _design_with(self, fixes: Sequence[Fix]) -> None:
        start = with_fixes(self._proposal.start, fixes)
        if start.made == self._proposal.start.made:
            self._workspace.show_status(tr_message(start.refused[0]), refusal=True)
        else:
            _design(self._window, start, self._proposal)

    def _judge(self, designed: Designed) -> None:
        """By the ordinary checks and the solver. The design can be looked at, and applied, meanwhile."""
        plan, ratings = designed.plan, designed.ratings
        self.runner.start(
            lambda progress: (check(plan), rate(plan, progress) if ratings is None else list(ratings)),
            lambda result: self.outline.show_judged(*result),
            lambda error: self.outline.show_unjudged(error_text(error)),
        )

    def _show_again(self) -> None:
        """After the preview of a fix has had the canvas."""
        if self._workspace.proposed is None and self._workspace.plan is self._before:
            self._workspace.show_changes(self._after)

    def _apply(self) -> None:
        if self._workspace.edit(tr("Design"), lambda _: self._after):
            self._workspace.show_status(tr("{job}: done. Undo takes it all back").format(job=tr("Design")))

    def discard(self) -> None:
        for signal, slot in self._connections:
            signal.disconnect(slot)
        self._connections = ()
        self.runner.cancel()
        if self._workspace.task.keeps_best:  # A design with fixes, which nobody now waits for.
            self._workspace.task.cancel()
        self._workspace.clear_spotlight()
        self._workspace.show_changes(None)
        self._window.canvas.setFocus()
        self._window.widget.removeDockWidget(self)
        self._window.docks["properties"].raise_()
        usual = self.usual_heights
        self._window.widget.resizeDocks(list(usual), list(usual.values()), Qt.Orientation.Vertical)
        self.deleteLater()
