"""A panel that lists a background result under a summary line."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy

from ..i18n.text import label, tooltip, tr
from ..state.background_result import BackgroundResult
from ..state.workspace import Workspace
from ..widgets.table import Row, Table
from .panel import Panel


class ResultsPanel(Panel):
    """A subclass gives `rows` and `summary_text`. The table follows `result`, and is grey while stale."""

    area = Qt.DockWidgetArea.BottomDockWidgetArea

    def __init__(
        self, workspace: Workspace, result: BackgroundResult, titles: Sequence[str] = (), stretch: int = 0
    ) -> None:
        super().__init__(workspace)
        self.result = result
        self._listed: object = None
        self.summary = label(role="muted")
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.summary.setMinimumHeight(26)
        self.bar = QHBoxLayout()
        self.bar.setContentsMargins(8, 2, 6, 2)
        self.bar.addWidget(self.summary, 1)
        self._again = QPushButton(tr("Update"))
        self._again.clicked.connect(result.refresh)
        self.bar.addWidget(self._again)
        self.table = self.make_table(titles, stretch)
        self.column.addLayout(self.bar)
        self.column.addWidget(self.table)
        result.changed.connect(self._follow)
        result.runner.changed.connect(self._follow)

    def make_table(self, titles: Sequence[str], stretch: int) -> Table:
        return Table(self.workspace, titles, stretch)

    def rows(self) -> list[Row]:
        raise NotImplementedError

    def summary_text(self) -> str:
        raise NotImplementedError

    def _follow(self) -> None:
        result = self.result
        if result.value is not self._listed:
            self._listed = result.value
            self.table.fill(self.rows())
        self.table.set_stale(result.stale)
        self._again.setVisible(result.stale and not result.pending)
        if result.stale:
            text = tr("Updating…") if result.pending else tr("Out of date")
        else:
            text = (
                tr("Not judged. {cause}").format(cause=result.error) if result.error else self.summary_text()
            )
        self.summary.setText(text)
        self.summary.setToolTip(tooltip(text))
