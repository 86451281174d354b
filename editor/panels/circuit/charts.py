"""The page of plots. Their data is worked out in the background, and only while the page is on show."""

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QGraphicsOpacityEffect, QVBoxLayout, QWidget

from ....model.core.plan import Plan
from ....model.core.progress import Progress
from ....solver.analysis.curves import Subject
from ...i18n.text import label, tr
from ...state.background_result import error_text
from ...state.workspace import Workspace
from ...support.jobs import JobRunner
from .plots import PLOTS

if TYPE_CHECKING:
    from .chart import Chart

_DELAY_MS = 120


class Charts(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.runner = JobRunner(self)
        self.charts: dict[str, Chart] = {}
        self.shown: tuple[Subject, list[Any]] | None = None
        self._wanted: tuple[Plan, str] | None = None
        self._stale = False
        self.message = label(role="muted", wrap=True)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(8, 4, 8, 4)
        self._column.addWidget(self.message)
        self._column.addStretch()
        self._delay = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._delay.timeout.connect(self._start)
        workspace.theme_changed.connect(self._draw)

    def follow(self, circuit_id: str | None) -> None:
        plan, before = self._workspace.plan, self._wanted
        if before and before[0] is plan and before[1] == circuit_id:
            return
        self._wanted = (plan, circuit_id) if circuit_id else None
        self.runner.cancel()
        self._stale = True
        if not before or before[1] != circuit_id:
            self._show(None, tr("Solving…"), stale=True)
        else:
            self.setGraphicsEffect(QGraphicsOpacityEffect(self, opacity=0.35))
        self._delay.start()

    def showEvent(self, event: QShowEvent) -> None:
        self._delay.start()

    def _start(self) -> None:
        if self._wanted and self._stale and self.isVisible():
            plan, circuit_id = self._wanted
            self.runner.start(
                lambda progress: _compute(plan, circuit_id, progress),
                self._show,
                lambda error: self._show(None, tr("Not judged. {cause}").format(cause=error_text(error))),
            )

    def _show(self, solved: tuple[Subject, list[Any]] | None, message: str = "", stale: bool = False) -> None:
        self.shown, self._stale = solved, stale
        self.setGraphicsEffect(None)  # pyright: ignore[reportArgumentType]
        self.message.setText(message)
        self.message.setVisible(bool(message))
        self._draw()

    def _draw(self) -> None:
        if self.shown is None:
            for chart in self.charts.values():
                chart.hide()
            return
        from .chart import Chart

        subject, results = self.shown
        for plot, data in zip(PLOTS, results, strict=True):
            if plot.key not in self.charts:
                self.charts[plot.key] = Chart(self._workspace, tr(plot.title))
                self._column.insertWidget(self._column.count() - 1, self.charts[plot.key])
            self.charts[plot.key].setVisible(data is not None)
            if data is not None:
                plot.draw(self.charts[plot.key], subject, data)


def _compute(plan: Plan, circuit_id: str, progress: Progress) -> tuple[Subject, list[Any]]:
    subject, results = Subject(plan, circuit_id), []
    for plot in PLOTS:
        progress(len(results) / len(PLOTS), plot.title)
        results.append(plot.compute(subject))
    return subject, results
