"""A table of records to edit: a type's values, a chain's elements, a rule set's limits."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QPushButton,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...i18n.text import label, tr
from .columns import GridColumn

_FIRST_TEXT = Qt.ItemDataRole.UserRole


class _Choices(QStyledItemDelegate):
    def __init__(self, parent: QWidget, columns: Sequence[GridColumn]) -> None:
        super().__init__(parent)
        self._columns = columns

    def createEditor(
        self, parent: QWidget, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QWidget:
        if not (choices := self._columns[index.column()].choices):
            return super().createEditor(parent, option, index)
        box = QComboBox(parent)
        box.addItems(list(choices))
        box.activated.connect(lambda: self.commitData.emit(box))
        return box


class Grid(QWidget):
    edited = Signal()

    def __init__(
        self,
        title: str,
        columns: Sequence[GridColumn],
        rows: Iterable[Mapping[str, Any]],
        hint: str = "",
        fixed: Sequence[str] = (),
    ) -> None:
        """With `fixed`, those columns cannot be edited, and rows are neither added nor removed."""
        super().__init__()
        self.title, self.columns, self._fixed = title, columns, fixed
        self.table = table = QTableWidget(0, len(columns))
        table.setAccessibleName(title)
        table.setHorizontalHeaderLabels([column.title for column in columns])
        table.setItemDelegate(_Choices(table, columns))
        table.setEditTriggers(table.editTriggers() | QTableWidget.EditTrigger.SelectedClicked)
        table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        table.setWordWrap(False)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        table.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        for row in rows:
            self._insert(table.rowCount(), row)
        table.resizeColumnsToContents()
        for index, column in enumerate(columns):
            least = 100 if column.choices or not index else 70
            table.setColumnWidth(index, max(table.columnWidth(index) + 10, least))
        table.horizontalHeader().setStretchLastSection(True)
        table.itemChanged.connect(self._changed)
        layout, bar = QVBoxLayout(self), QHBoxLayout()
        if hint:
            layout.addWidget(label(hint, "muted", wrap=True))
        layout.addWidget(table)
        layout.addLayout(bar)
        self.buttons: dict[str, QPushButton] = {}
        for key, text, run in (
            ()
            if fixed
            else (
                ("add", tr("Add row"), self._add),
                ("remove", tr("Remove row"), lambda: table.removeRow(table.currentRow())),
                ("up", tr("Move up"), lambda: self._move(-1)),
                ("down", tr("Move down"), lambda: self._move(1)),
            )
        ):
            self.buttons[key] = button = QPushButton(text, autoDefault=False)
            button.clicked.connect(run)
            bar.addWidget(button)
        bar.addStretch()

    def cell(self, row: int, name: str) -> QTableWidgetItem:
        item = self.table.item(row, [column.name for column in self.columns].index(name))
        assert item is not None
        return item

    def rows(self) -> list[dict[str, Any]]:
        """Raises `EditError`, naming the cell."""

        def read(row: int, column: GridColumn) -> Any:
            first = self.cell(row, self.columns[0].name).text()
            which = (
                tr("row {number}").format(number=row + 1) if self.columns[0].choices or not first else first
            )
            return column.read(self.cell(row, column.name).text(), f"{self.title}, {which}, {column.title}")

        return [
            {column.name: read(row, column) for column in self.columns}
            for row in range(self.table.rowCount())
        ]

    def _insert(self, row: int, values: Mapping[str, Any]) -> None:
        self.table.blockSignals(True)
        self.table.insertRow(row)
        for index, column in enumerate(self.columns):
            item = QTableWidgetItem(column.show(values.get(column.name, column.default)))
            item.setData(_FIRST_TEXT, item.text())
            if column.name in self._fixed:
                item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
            self.table.setItem(row, index, item)
        self.table.blockSignals(False)

    def _add(self) -> None:
        row = self.table.currentRow() + 1 or self.table.rowCount()
        self._insert(row, {"standing": "assumed"})
        self.table.setCurrentCell(row, 0)
        self.table.setFocus()

    def _move(self, by: int) -> None:
        table, row = self.table, self.table.currentRow()
        if row >= 0 and 0 <= row + by < table.rowCount():
            table.blockSignals(True)
            for column in range(table.columnCount()):
                here, there = table.takeItem(row, column), table.takeItem(row + by, column)
                table.setItem(row, column, there)
                table.setItem(row + by, column, here)
            table.blockSignals(False)
            table.setCurrentCell(row + by, table.currentColumn())

    def _changed(self, item: QTableWidgetItem) -> None:
        """A figure that is changed is no longer its source's: it is assumed until it is given another."""
        named = {column.name: column for column in self.columns}
        if self.columns[item.column()].name in ("value", "default", "longest_m") and "source" in named:
            source = self.cell(item.row(), "source")
            if source.text() == source.data(_FIRST_TEXT) and item.text() != item.data(_FIRST_TEXT):
                source.setText("" if "standing" in named else "assumed")
                if "standing" in named:
                    self.cell(item.row(), "standing").setText(named["standing"].show("assumed"))
        self.edited.emit()
