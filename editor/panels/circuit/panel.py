"""The selected circuit: its verdict, plots, wiring and settings."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QScrollArea, QTabWidget, QVBoxLayout, QWidget

from ....model.core.plan import Plan
from ....model.core.records import Circuit, OnTrack, Track
from ....model.topology.circuits import TrackCircuit
from ....solver.adjuster.result import Adjustment
from ....solver.adjuster.run import adjust_and_report
from ...i18n.text import label, tr, tr_message, tr_noop
from ...state.background_result import error_text
from ...state.workspace import Workspace
from ..circuits import VERDICTS
from ..panel import Panel
from .adjusted import show_adjustments
from .charts import Charts
from .diagram import Diagram
from .settings import Settings
from .verdict import VerdictPage


class CircuitPanel(Panel):
    key = "circuit"
    title = tr_noop("Circuit")
    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.circuit: TrackCircuit | None = None
        self.heading, self._icon = label(role="heading", wrap=True), label()
        self.adjust = QPushButton(tr("Adjust"))
        self.adjust.setToolTip(tr("Find working settings for this circuit"))
        self.adjust.clicked.connect(self._adjust)
        bar = QHBoxLayout()
        bar.setContentsMargins(8, 4, 8, 4)
        bar.setSpacing(6)
        bar.addWidget(self._icon)
        bar.addWidget(self.heading, 1)
        bar.addWidget(self.adjust)
        self.charts, self.diagram, self.settings = Charts(workspace), Diagram(workspace), Settings(workspace)
        self.verdict = VerdictPage(workspace, VERDICTS)
        self.tabs = QTabWidget(documentMode=True)
        pages = (self.charts, self.diagram, self.settings, self.verdict)
        for page, title in zip(
            pages, (tr("Plots"), tr("Wiring"), tr("Settings"), tr("Verdict")), strict=True
        ):
            scroll = QScrollArea(widgetResizable=True)
            scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            scroll.setWidget(page)
            self.tabs.addTab(scroll, title)
        self._body = QWidget()
        body = QVBoxLayout(self._body)
        body.setContentsMargins(0, 0, 0, 0)
        body.setSpacing(0)
        body.addLayout(bar)
        body.addWidget(self.tabs)
        self._empty = label(
            tr("Select a circuit's name, feed or relay, or its row in Circuits."), "muted", True
        )
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.column.addWidget(self._body)
        self.column.addWidget(self._empty)
        self._body.hide()
        workspace.selection.changed.connect(self._follow)
        workspace.document.plan_changed.connect(self._follow)
        workspace.ratings.changed.connect(self._judge)
        workspace.theme_changed.connect(self._judge)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _selected(self) -> TrackCircuit | None:
        """The one circuit in which the selection lies. After a link that leads to none, the present one."""
        derived, records = self.workspace.derived, self.workspace.selection.records
        if len(records) == 1 and isinstance(records[0], Circuit):
            return next(c for c in derived.circuits.all if c.record.id == records[0].id)
        spans = [derived.graph.span_at(r.track, r.at_m) for r in records if isinstance(r, OnTrack)]
        spans += (span for r in records if isinstance(r, Track) for span in derived.graph.track_spans[r.id])
        circuits = {circuit for span in spans if (circuit := derived.circuits.of_span(span))}
        if len(circuits) == 1:
            return circuits.pop()
        shown = self.circuit if self.workspace.selection.by_link else None
        return shown and next((c for c in derived.circuits.all if c.record.id == shown.record.id), None)

    def _follow(self) -> None:
        if not self.isVisible():
            return
        self.circuit = circuit = self._selected()
        self._body.setVisible(circuit is not None)
        self._empty.setVisible(circuit is None)
        self.charts.follow(circuit and circuit.record.id)
        self.diagram.follow(circuit)
        self.settings.follow(circuit)
        self._judge()

    def _judge(self) -> None:
        if (circuit := self.circuit) is None:
            return
        ratings, theme = self.workspace.ratings, self.workspace.theme
        rating = next((r for r in ratings.value if r.circuit_id == circuit.record.id), None)
        if rating is None or ratings.stale:
            verdict = "unrated"
            title = tr("Rating…") if ratings.pending else tr("Not judged")
            icon = "unrated"
        else:
            verdict, (title, icon) = rating.verdict, VERDICTS[rating.verdict]
            title = (
                tr("{verdict}, on assumed values").format(verdict=tr(title)) if rating.assumed else tr(title)
            )
        self.heading.setText(f"{tr_message(circuit.name)}: {title}")
        self._icon.setPixmap(theme.icon(icon, theme.status(verdict)).pixmap(16))
        self.verdict.setEnabled(not ratings.stale)
        self.verdict.follow(circuit, rating, ratings.error)

    def _adjust(self) -> None:
        workspace, before, name = self.workspace, self.workspace.plan, tr("Adjust settings")
        if self.circuit is None:
            return
        if workspace.task.busy:
            workspace.show_status(tr("{job} is still running").format(job=workspace.task.title), refusal=True)
            return

        def done(result: tuple[Plan, list[Adjustment]]) -> None:
            after, report = result
            if workspace.plan is not before:
                workspace.show_status(
                    tr("{job}: the plan was edited meanwhile; run it again").format(job=name), True
                )
                return
            if after == before:
                workspace.show_status(tr("{job}: nothing to change").format(job=name))
            else:
                workspace.edit(name, lambda _: after)
            show_adjustments(self, workspace, report)

        ids, workspace.task.title = [self.circuit.record.id], name
        workspace.task.start(
            lambda progress: adjust_and_report(before, ids, progress),
            done,
            lambda e: workspace.show_status(error_text(e), True),
        )
