"""Shows one cabinet's OA sheet, and takes the numbers that override its own."""

from PySide6.QtCore import QItemSelectionModel, QSignalBlocker, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QDockWidget,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from ...export.drawing.text_metrics import one_line
from ...export.schedules.cabinet import COLUMN_KINDS, COLUMNS, Schedule, ScheduleRow, schedules
from ...model import edits
from ...model.core.errors import EditError
from ...model.core.plan import Plan
from ...model.core.records import Cabinet, Circuit, CircuitEnd
from ...model.numbering.register import CORES, TERMINALS
from ..i18n.text import caption, label, tooltip, tr, tr_message, tr_noop
from ..state.workspace import Workspace
from ..widgets import message_boxes
from .panel import Panel

_WIRING = (("cable",), TERMINALS, CORES)
_ROLES = Qt.ItemDataRole
_KEYS = _ROLES.UserRole


class _Typing(QStyledItemDelegate):
    """Enters a half-typed number when the window asks for it, as before saving."""

    def createEditor(self, parent: QWidget, option: object, index: object) -> QWidget:
        line = QLineEdit(parent)
        line.editingFinished.connect(lambda: line.isModified() and self.commitData.emit(line))
        return line


class CabinetPanel(Panel):
    key = "cabinet"
    title = tr_noop("Cabinet sheet")
    area = Qt.DockWidgetArea.BottomDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._plan: Plan | None = None
        self._schedules: dict[str, Schedule] = {}  # By cabinet id. The ends without one are under "".
        self._rows: list[ScheduleRow] = []
        self._choosing = self._in_view = False
        self._dock: QDockWidget | None = None
        self.cabinets, self.renumber = QComboBox(), QPushButton(tr("Renumber…"))
        self.cabinets.setAccessibleName(tr("Cabinet"))
        self.cabinets.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.cabinets.setMinimumContentsLength(10)
        self.hint = label(role="muted", wrap=True)
        bar = QHBoxLayout()
        bar.setContentsMargins(8, 2, 6, 2)
        bar.setSpacing(8)
        bar.addWidget(self.cabinets)
        bar.addWidget(self.hint, 1)
        bar.addWidget(self.renumber)
        titles = [tr("Circuit"), *COLUMNS.values(), "TPR", tr("Cable"), tr("Terminals"), tr("Cores")]
        self.table = table = QTableWidget(0, len(titles))
        table.setAccessibleName(tr(self.title))
        table.setHorizontalHeaderLabels(titles)
        table.horizontalHeader().setMinimumSectionSize(28)
        table.horizontalHeader().setStretchLastSection(True)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        table.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        table.setItemDelegate(_Typing(table))
        table.setWordWrap(False)
        self.column.addLayout(bar)
        self.column.addWidget(table)
        self.cabinets.activated.connect(self._choose_cabinet)
        self.renumber.clicked.connect(self._renumber)
        table.itemSelectionChanged.connect(self._choose_ends)
        table.itemChanged.connect(self._enter)
        workspace.document.plan_changed.connect(self._refresh)
        workspace.selection.changed.connect(self._follow_selection)
        workspace.theme_changed.connect(self._fill)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        # A dock behind another's tab still counts as visible, and only this signal tells.
        if self._dock is None and isinstance(dock := self.parent(), QDockWidget):
            self._dock = dock
            dock.visibilityChanged.connect(self._set_in_view)
        self._set_in_view(self._dock is None or self._dock.geometry().right() >= 0)

    def _set_in_view(self, in_view: bool) -> None:
        self._in_view = in_view
        self._follow_selection()

    def _refresh(self) -> None:
        if not self._in_view or self._plan is self.workspace.plan:
            return
        self._plan, shown = self.workspace.plan, self.cabinets.currentData()
        self._schedules = {each.cabinet.id if each.cabinet else "": each for each in schedules(self._plan)}
        self.cabinets.clear()
        for key, each in self._schedules.items():
            self.cabinets.addItem(
                one_line(each.cabinet.name) or caption(self.workspace.derived, each.cabinet)
                if each.cabinet
                else tr("No cabinet"),
                key,
            )
        self.cabinets.setCurrentIndex(max(self.cabinets.findData(shown), 0))
        self._fill()

    def _fill(self) -> None:
        schedule = self._schedules.get(self.cabinets.currentData())
        self._rows = schedule.rows if schedule else []
        numbered = bool(schedule and schedule.cabinet and self._rows)
        self.renumber.setEnabled(numbered)
        if any(row.twice for row in self._rows):
            self.hint.setText(tr("The marked numbers are used twice"))
        elif numbered:
            self.hint.setText(tr("Double-click a number to override it"))
        else:
            self.hint.setText(tr("Feeds and relays get numbers in a cabinet"))
        with QSignalBlocker(self.table):
            self.table.setRowCount(len(self._rows))
            for y, row in enumerate(self._rows):
                for x, cell in enumerate(self._cells(row)):
                    self._put(y, x, cell)
        self.table.resizeColumnsToContents()
        self._mark_selection()

    def _put(self, y: int, x: int, cell: QTableWidgetItem) -> None:
        """A cell that is there stays: Qt may be in the middle of reporting its change."""
        if (existing := self.table.item(y, x)) is None:
            self.table.setItem(y, x, cell)
            return
        existing.setFlags(cell.flags())
        for role in (_ROLES.DisplayRole, _ROLES.DecorationRole, _ROLES.ToolTipRole, _KEYS):
            existing.setData(role, cell.data(role))

    def _cells(self, row: ScheduleRow) -> list[QTableWidgetItem]:
        name = tr("{circuit} feed") if row.role == "feed" else tr("{circuit} relay")
        title = name.format(circuit=row.name) if row.name else caption(self.workspace.derived, row.end)
        cells = [self._cell(row, title, (), "")]
        for kind in COLUMN_KINDS:
            items = [item for item in row.items if item.part.kind == kind]
            text, tip = (
                ", ".join(item.label for item in items),
                "\n".join(tr_message(item.text) for item in items),
            )
            cells.append(self._cell(row, text, tuple(i.key for i in items if i.key in row.labels), tip))
        cable = f"{tr_message(row.destination)}: 2 × {row.end.cable_mm2:g} mm², {row.end.cable_m:g} m"
        for keys in (keys if row.labels else () for keys in _WIRING):
            cells.append(self._cell(row, ", ".join(row.labels[key] for key in keys), keys, cable))
        return cells

    def _cell(self, row: ScheduleRow, text: str, keys: tuple[str, ...], tip: str) -> QTableWidgetItem:
        cell, theme = QTableWidgetItem(text), self.workspace.theme
        cell.setData(_KEYS, list(keys))
        cell.setToolTip(tooltip(tip) if tip else "")
        if not keys:
            cell.setFlags(cell.flags() & ~Qt.ItemFlag.ItemIsEditable)
        if any(key in row.twice for key in keys):
            cell.setIcon(theme.icon("error", theme.status("error")))
        return cell

    def _enter(self, cell: QTableWidgetItem) -> None:
        end_id, keys, text = self._rows[cell.row()].end.id, cell.data(_KEYS), cell.text().strip()
        labels = text.split(",") if text and len(keys) > 1 else [text] * len(keys)

        def override(plan: Plan) -> Plan:
            if len(labels) != len(keys):
                raise EditError(tr("Enter {count} numbers with commas between them").format(count=len(keys)))
            for key, each in zip(keys, labels, strict=True):
                plan = edits.set_number(plan, end_id, key, each)
            return plan

        self.workspace.edit(tr("Change number"), override)
        self._fill()

    def _renumber(self) -> None:
        cabinet_id = self.cabinets.currentData()
        text = tr(
            "All its numbers are given out again, overrides too. Do not do this to a cabinet that is built."
        )
        answers = {"renumber": tr("Renumber"), "cancel": tr("Cancel")}
        if message_boxes.choose(self, tr("Renumber this cabinet?"), text, answers) == "renumber":
            self.workspace.edit(tr("Renumber cabinet"), lambda plan: edits.renumber_cabinet(plan, cabinet_id))

    def _choose_cabinet(self) -> None:
        self._fill()
        if cabinet_id := self.cabinets.currentData():
            self._show_on_canvas([cabinet_id])
            self._mark_selection()

    def _choose_ends(self) -> None:
        if chosen := self.table.selectionModel().selectedRows():
            self._show_on_canvas([self._rows[index.row()].end.id for index in chosen])

    def _show_on_canvas(self, ids: list[str]) -> None:
        self._choosing = True
        self.workspace.selection.set(ids)
        self.workspace.reveal(ids)
        self._choosing = False

    def _selected_ends(self) -> list[CircuitEnd]:
        """A selected circuit stands for its feeds and relays."""
        ends: list[CircuitEnd] = []
        for record in self.workspace.selection.records:
            if isinstance(record, CircuitEnd):
                ends.append(record)
            elif isinstance(record, Circuit):
                section = self.workspace.derived.sections.at(record.track, record.at_m)
                ends += (*section.feeds, *section.relays)
        return ends

    def _follow_selection(self) -> None:
        if self._choosing or not self._in_view:
            return
        self._refresh()
        wanted = [record.id for record in self.workspace.selection.records if isinstance(record, Cabinet)]
        wanted += (end.cabinet or "" for end in self._selected_ends())
        if wanted and self.cabinets.currentData() not in wanted:
            self.cabinets.setCurrentIndex(self.cabinets.findData(wanted[0]))
            self._fill()
        else:
            self._mark_selection()

    def _mark_selection(self) -> None:
        ids, flags = {end.id for end in self._selected_ends()}, QItemSelectionModel.SelectionFlag
        with QSignalBlocker(self.table):
            self.table.clearSelection()
            for y in reversed([y for y, row in enumerate(self._rows) if row.end.id in ids]):
                index = self.table.model().index(y, max(self.table.currentColumn(), 0))
                self.table.selectionModel().select(index, flags.Select | flags.Rows)
                self.table.scrollTo(index)
