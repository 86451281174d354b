"""A sortable table of results, which greys when they are out of date."""

from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTreeView

from ...model.core.plan import natural_key
from ..i18n.text import tooltip
from ..state.workspace import Workspace

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class Cell(NamedTuple):
    """What one cell of a `Table` shows. A `figure` is aligned to the right."""

    text: str
    icon: str = ""
    status: str = ""  # A severity or verdict, which colours the icon.
    order: float | None = None  # What it sorts by, if not its text.
    figure: bool = False
    muted: bool = False


class Row(NamedTuple):
    """One row of a `Table`. `item` is what it stands for."""

    key: Hashable  # Keeps the row selected when the table is filled again.
    item: Any
    cells: Sequence[Cell]
    tip: str = ""
    muted: bool = False


class _Rows(QAbstractTableModel):
    def __init__(self, table: "Table", workspace: Workspace, titles: Sequence[str]) -> None:
        super().__init__(table)
        self.rows: list[Row] = []
        self.stale = False
        self._workspace, self.titles = workspace, titles

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return self.titles[section] if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        row, theme = self.rows[index.row()], self._workspace.theme
        cell, muted = row.cells[index.column()], self.stale or row.muted
        match role:
            case Qt.ItemDataRole.DisplayRole:
                return cell.text
            case Qt.ItemDataRole.DecorationRole if cell.icon:
                return theme.icon(cell.icon, theme.muted if muted else theme.status(cell.status))
            case Qt.ItemDataRole.ForegroundRole if muted or cell.muted:
                return QColor(theme.muted)
            case Qt.ItemDataRole.ToolTipRole:
                return tooltip(row.tip)
            case Qt.ItemDataRole.TextAlignmentRole if cell.figure:
                return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None


class Table(QTreeView):
    """Shows `Row`s under `titles`. The column with the index `stretch` takes the width that is left."""

    chosen = Signal(object)  # The item of the row that the user clicked or moved to.

    def __init__(self, workspace: Workspace, titles: Sequence[str], stretch: int) -> None:
        super().__init__()
        self._model = _Rows(self, workspace, titles)
        self._given: list[Row] = []
        self.titles = titles  # They may be changed before `fill`.
        self.setModel(self._model)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAllColumnsShowFocus(True)
        self._stretch: int | None = stretch
        self.spare: int | None = None  # A column that is left out where it would be cut.
        header = self.header()
        header.setStretchLastSection(False)
        header.setResizeContentsPrecision(50)
        header.setSectionResizeMode(stretch, QHeaderView.ResizeMode.Stretch)
        header.setSectionsClickable(True)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.sortIndicatorChanged.connect(self._arrange)
        self.clicked.connect(self._choose)
        workspace.theme_changed.connect(self.viewport().update)

    @property
    def rows(self) -> list[Row]:
        return self._model.rows

    @property
    def stale(self) -> bool:
        return self._model.stale

    @property
    def current(self) -> Any:
        index = self.currentIndex()
        return self.rows[index.row()].item if index.isValid() and self.selectedIndexes() else None

    def stretch(self, column: int | None) -> None:
        """Let another column take the width that is left, or none."""
        self._stretch = column
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        if column is not None:
            self.header().setSectionResizeMode(column, QHeaderView.ResizeMode.Stretch)

    def fill(self, rows: list[Row]) -> None:
        self._given = rows
        self._arrange()
        for column in range(self._model.columnCount()):
            if column != self._stretch:
                self.resizeColumnToContents(column)
        self._fit_spare()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_spare()

    def _fit_spare(self) -> None:
        if (spare := self.spare) is not None:
            others = sum(self.columnWidth(n) for n in range(self._model.columnCount()) if n != spare)
            texts = {row.cells[spare].text for row in self.rows}
            needed = max(map(self.fontMetrics().horizontalAdvance, texts), default=30) + 12
            self.setColumnHidden(spare, others + needed > self.viewport().width())

    def set_stale(self, stale: bool) -> None:
        self._model.stale = stale
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        before = self.currentIndex().row()
        super().keyPressEvent(event)
        if self.currentIndex().row() != before or event.key() == Qt.Key.Key_Return:
            self._choose()

    def _choose(self) -> None:
        if self.current is not None:
            self.chosen.emit(self.current)

    def _ordered(self, rows: list[Row]) -> list[Row]:
        column = self.header().sortIndicatorSection()
        if not 0 <= column < len(self.titles):
            return list(rows)
        return sorted(
            rows,
            key=lambda row: (row.cells[column].order or 0.0, natural_key(row.cells[column].text)),
            reverse=self.header().sortIndicatorOrder() == Qt.SortOrder.DescendingOrder,
        )

    def _arrange(self) -> None:
        current_key = self.rows[self.currentIndex().row()].key if self.current is not None else None
        rows, scrolled = self._ordered(self._given), self.verticalScrollBar().value()
        self.header().setSortIndicatorShown(self.header().sortIndicatorSection() >= 0)
        self._model.beginResetModel()
        self._model.rows, self._model.titles = rows, self.titles
        self._model.endResetModel()
        for number in (number for number, row in enumerate(rows) if row.key == current_key):
            self.setCurrentIndex(self._model.index(number, 0))
        self.verticalScrollBar().setValue(scrolled)
