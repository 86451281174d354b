"""Runs the designer, and holds its result up for review until it is applied or dropped."""

from PySide6.QtWidgets import QDockWidget, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ....model.checks import check
from ....model.core.plan import Plan
from ....model.revisions.record_diff import compare
from ....solver.designer import Designed, design_and_report
from ....solver.rating.rate import rate
from ...i18n.text import label, tr
from ...state.background_result import error_text
from ...support.jobs import JobRunner
from ...widgets.links import LinkLabel
from ..host import Host
from .outline import Outline


def start_design(window: Host) -> None:
    """Design the sections of what is selected, or else the whole plan."""
    workspace, before = window.workspace, window.workspace.plan
    within = set(workspace.selection.ids) or None

    def done(designed: Designed) -> None:
        if workspace.plan is not before:
            text = tr("{job}: the plan was edited meanwhile; run it again").format(job=tr("Design"))
            workspace.show_status(text, refusal=True)
        elif designed.plan != before or designed.conflicts:
            DesignReview(window, designed, bool(within))
        elif within:
            workspace.show_status(
                tr("Design: nothing to change in the selection. Clear it to design the whole plan")
            )
        else:
            workspace.show_status(tr("{job}: nothing to change").format(job=tr("Design")))

    if review := open_review(window):
        review.discard()
    window.run_task(tr("Design"), lambda progress: design_and_report(before, progress, within=within), done)


def open_review(window: Host) -> "DesignReview | None":
    return next(
        (review for review in window.widget.findChildren(DesignReview) if not review.isHidden()), None
    )


class DesignReview(QDockWidget):
    """It stands over the side panels, so that all of the canvas can still be seen, panned and zoomed."""

    def __init__(self, window: Host, designed: Designed, of_selection: bool) -> None:
        super().__init__(tr("Design"), window.widget)
        self._window, self._workspace = window, window.workspace
        self._before, self._after = self._workspace.plan, designed.plan
        self.setObjectName("review.design")
        self.setFeatures(QDockWidget.DockWidgetFeature.NoDockWidgetFeatures)
        self.outline = Outline(self._workspace, compare(self._before, self._after), designed.conflicts)
        self.summary = LinkLabel(self._workspace, designed.summary)
        self.apply_button, self.discard_button = QPushButton(tr("Apply")), QPushButton(tr("Discard"))
        self.apply_button.setEnabled(self._after != self._before)
        self.apply_button.setDefault(True)
        self.setWidget(self._body(tr("For the selection") if of_selection else tr("For the whole plan")))

        self.apply_button.clicked.connect(self._apply)
        self.discard_button.clicked.connect(self.discard)
        self._connections = (
            (self._workspace.document.plan_changed, self.discard),
            (self._workspace.proposed_changed, self._show_again),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        window.widget.tabifyDockWidget(window.docks["properties"], self)
        self.show()
        self.raise_()
        self.apply_button.setFocus()
        self._workspace.show_changes(self._after)
        self.runner = JobRunner(self)
        self._judge(self._after)

    def _body(self, scope: str) -> QWidget:
        body, buttons = QWidget(), QHBoxLayout()
        buttons.addWidget(self.apply_button)
        buttons.addWidget(self.discard_button)
        column = QVBoxLayout(body)
        column.addWidget(label(scope, "heading"))
        column.addWidget(self.summary)
        column.addWidget(self.outline, 1)
        column.addLayout(buttons)
        return body

    def _judge(self, plan: Plan) -> None:
        """By the ordinary checks and the solver. The design can be looked at, and applied, meanwhile."""
        self.runner.start(
            lambda progress: (check(plan), rate(plan, progress)),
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
        self._workspace.clear_spotlight()
        self._workspace.show_changes(None)
        self._window.canvas.setFocus()
        self._window.widget.removeDockWidget(self)
        self._window.docks["properties"].raise_()
        self.deleteLater()
