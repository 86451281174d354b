"""A table whose cells are selected, typed into, copied and pasted as in a spreadsheet."""

from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QMenu, QTreeView

from ..i18n.text import tr
from ..state.workspace import Workspace
from .cell_editor import CellEditor
from .table import Row, Table

_KEY = Qt.Key
_STANDARD = QKeySequence.StandardKey


class CellInput(NamedTuple):
    """What the editor of a cell starts with."""

    text: str
    choices: Sequence[str] = ()
    placeholder: str = ""


class EditableTable(Table):
    """Its owner sets `input_for` and `enter`, and answers the signals. A cell is a row and a column from 0.

    The editor is not Qt's own, which would close whenever the table is filled again.
    """

    copy_requested = Signal(bool)  # With the headings.
    paste_requested = Signal()
    clear_requested = Signal()

    def __init__(self, workspace: Workspace, titles: Sequence[str], stretch: int) -> None:
        super().__init__(workspace, titles, stretch)
        self.input_for: Callable[[int, int], CellInput | None] = lambda row, column: None
        self.enter: Callable[[int, int, str], bool] = lambda row, column, text: False
        self.editor = CellEditor(self.viewport())
        self._editing: tuple[Hashable, str] | None = None  # The row's key, and the column's title.
        self._holding = False
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectItems)
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.setAllColumnsShowFocus(False)
        self.header().setSectionsMovable(False)
        self._names = self._pinned_column()
        self.doubleClicked.connect(lambda: self.open_editor())
        self.editor.accepted.connect(self._accept)
        self.editor.dropped.connect(self.close_editor)
        self.editor.left.connect(self.finish)
        workspace.finish_requested.connect(self.finish)
        workspace.document.replaced.connect(self.close_editor)
        self.header().sectionResized.connect(self._place)
        self.horizontalScrollBar().valueChanged.connect(self._place)
        self.verticalScrollBar().valueChanged.connect(self._place)

    @property
    def selected_cells(self) -> list[tuple[int, int]]:
        return sorted({(index.row(), index.column()) for index in self.selectedIndexes()})

    def fill(self, rows: list[Row]) -> None:
        """While the user works in the table, its rows stay in their places."""
        self._holding = self.hasFocus() or self._editing is not None
        super().fill(rows)
        self._holding = False
        self._place()

    def select_cell(self, row: int, column: int) -> None:
        """That cell alone, whichever keys are held."""
        alone = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(self.model().index(row, column), alone)

    def open_editor(self, typed: str = "") -> None:
        index = self.currentIndex()
        if index.isValid() and (start := self.input_for(index.row(), index.column())):
            self._editing = self.rows[index.row()].key, self.titles[index.column()]
            self.scrollTo(index)
            self._place()
            self.editor.start(start.text, start.choices, start.placeholder, typed)

    def finish(self) -> None:
        """Enter what is half typed, or drop it if it is refused."""
        if self._editing and self.editor.isModified():
            self._accept(0, 0)
        self.close_editor()

    def close_editor(self) -> None:
        if self._editing:
            self._editing = None
            if self.editor.hasFocus():
                self.setFocus()
            self.editor.hide()

    def event(self, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and self._action(event)
        ):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if action := self._action(event):
            action()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Edit cell"), self.open_editor)
        menu.addAction(tr("Copy"), lambda: self.copy_requested.emit(False))
        menu.addAction(tr("Copy with headings"), lambda: self.copy_requested.emit(True))
        menu.addAction(tr("Paste"), self.paste_requested.emit)
        menu.addAction(tr("Back to the default"), self.clear_requested.emit)
        menu.popup(event.globalPos())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place()

    def currentChanged(self, current: QModelIndex, previous: QModelIndex) -> None:  # pyright: ignore[reportIncompatibleMethodOverride]
        super().currentChanged(current, previous)
        covered = self.columnWidth(0) - self.columnViewportPosition(current.column())
        if self.hasAutoScroll() and current.column() > 0 and covered > 0:  # By the pinned names.
            self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() - covered)

    def _action(self, event: QKeyEvent) -> Callable[[], object] | None:
        """What a key does here. Such a key is no shortcut of the window, which would act on the canvas."""
        key, modifiers = event.key(), event.modifiers()
        control = bool(modifiers & Qt.KeyboardModifier.ControlModifier)
        command = control != bool(modifiers & Qt.KeyboardModifier.AltModifier)  # Both together are AltGr.
        if event.matches(_STANDARD.Copy) or event.matches(_STANDARD.Cut) or (control and key == _KEY.Key_C):
            return lambda: self.copy_requested.emit(bool(modifiers & Qt.KeyboardModifier.ShiftModifier))
        if event.matches(_STANDARD.Paste):
            return self.paste_requested.emit
        if event.matches(_STANDARD.SelectAll):
            return self.selectAll
        if key in (_KEY.Key_Delete, _KEY.Key_Backspace):
            return self.clear_requested.emit
        if key == _KEY.Key_F2:
            return self.open_editor
        if event.text().strip() and event.text().isprintable() and not command:
            return lambda: self.open_editor(event.text())
        return None

    def _edited_cell(self) -> tuple[int, int] | None:
        key, title = self._editing or (None, None)
        row = next((number for number, row in enumerate(self.rows) if row.key == key), None)
        return (row, self.titles.index(title)) if row is not None and title in self.titles else None

    def _accept(self, down: int, right: int) -> None:
        """A value that is refused stays in the editor, to be mended."""
        if (cell := self._edited_cell()) and self.enter(*cell, self.editor.text()):
            self.close_editor()
            columns = [n for n in range(len(self.titles)) if not self.isColumnHidden(n)]
            beside = columns.index(cell[1]) + right if cell[1] in columns else -1
            if (down or right) and 0 <= beside < len(columns) and 0 <= cell[0] + down < len(self.rows):
                self.select_cell(cell[0] + down, columns[beside])

    def _ordered(self, rows: list[Row]) -> list[Row]:
        places = {row.key: number for number, row in enumerate(self.rows)}
        if self._holding and all(row.key in places for row in rows):
            return sorted(rows, key=lambda row: places[row.key])
        return super()._ordered(rows)

    def _arrange(self) -> None:
        """The selection stays on the same cells, wherever they go."""
        model, index, scrolled = self.model(), self.currentIndex(), self.horizontalScrollBar().value()
        titles = self._model.titles
        selected = [(self.rows[row].key, titles[column]) for row, column in self.selected_cells]
        current = [(self.rows[index.row()].key, titles[index.column()])] if index.isValid() else []
        self.setAutoScroll(False)
        super()._arrange()
        rows = {row.key: number for number, row in enumerate(self.rows)}
        columns = {title: number for number, title in enumerate(self.titles)}

        def found(cells: list[tuple[Hashable, str]]) -> list[QModelIndex]:
            return [
                model.index(rows[k], columns[title]) for k, title in cells if k in rows and title in columns
            ]

        selection = QItemSelection()
        for each in found(selected):
            selection.select(each, each)
        for each in found(current):
            self.selectionModel().setCurrentIndex(each, QItemSelectionModel.SelectionFlag.NoUpdate)
        self.selectionModel().select(selection, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self.horizontalScrollBar().setValue(scrolled)
        self.setAutoScroll(True)
        self._place()

    def _pinned_column(self) -> QTreeView:
        """The first column again, which stays in view when the table is scrolled sideways."""
        view = QTreeView(self)
        view.setModel(self.model())
        view.setSelectionModel(self.selectionModel())
        view.setSelectionBehavior(self.selectionBehavior())
        view.setRootIsDecorated(False)
        view.setUniformRowHeights(True)
        view.setAutoScroll(False)
        view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        view.header().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        view.verticalScrollBar().valueChanged.connect(self._follow_pinned)
        view.pressed.connect(lambda: self.horizontalScrollBar().setValue(0))
        view.hide()
        return view

    def _follow_pinned(self, value: int) -> None:
        if self._names.underMouse():
            self.verticalScrollBar().setValue(value)

    def _place(self) -> None:
        area, width = self.viewport().geometry(), self.columnWidth(0)
        self._names.setVisible(self.horizontalScrollBar().value() > 0 and width < area.width() / 2)
        if not self._names.isHidden():
            self._names.setGeometry(area.left(), 0, width, area.bottom() + 1)
            self._names.setColumnWidth(0, width)
            self._names.doItemsLayout()
            self._names.verticalScrollBar().setValue(self.verticalScrollBar().value())
        if cell := self._edited_cell():
            self.editor.cover(self.visualRect(self.model().index(*cell)))
        else:
            self.close_editor()
