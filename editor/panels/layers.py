"""Which layers are shown, on the screen and in each export, and which are locked."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QHeaderView, QPushButton, QTreeWidget, QTreeWidgetItem

from ...export.drawing.visibility import HIDEABLE, hidden_in, hide_layers, lock_layers, locked_in
from ...model.core.records import Medium
from ..i18n.text import tr, tr_noop
from ..state.workspace import Workspace
from .panel import Panel

SHOWN, LOCKED = 1, 2  # The columns.
_MEDIA: dict[Medium, str] = {
    "screen": tr_noop("On screen"),
    "dxf": tr_noop("In the DXF"),
    "pdf": tr_noop("In the PDF"),
    "svg": tr_noop("In the SVG"),
    "print": tr_noop("In print"),
}


class LayersPanel(Panel):
    key = "layers"
    title = tr_noop("Layers")
    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.medium, self.table = QComboBox(), QTreeWidget()
        self.show_all, self.as_screen = QPushButton(tr("Show all")), QPushButton(tr("As on screen"))
        self.medium.setAccessibleName(tr("Where layers are shown"))
        for medium, title in _MEDIA.items():
            self.medium.addItem(tr(title), medium)
        self.table.setRootIsDecorated(False)
        self.table.setHeaderLabels([tr("Layer"), tr("Show"), tr("Lock")])
        header = self.table.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        # By their names in the DXF, which `--hide` takes too.
        self.rows = {name: QTreeWidgetItem(self.table, [name]) for name in sorted(HIDEABLE)}
        top = QHBoxLayout()
        top.setContentsMargins(4, 4, 4, 4)
        top.addWidget(self.medium, 1)
        top.addWidget(self.show_all)
        self.column.addLayout(top)
        self.column.addWidget(self.table)
        self.column.addWidget(self.as_screen)
        self._fill()
        self.medium.currentIndexChanged.connect(self._fill)
        self.table.itemChanged.connect(self._switch)
        self.show_all.clicked.connect(lambda: self._hide(frozenset()))
        self.as_screen.clicked.connect(lambda: self._hide(hidden_in(workspace.plan, "screen")))
        workspace.document.plan_changed.connect(self._fill)

    def _switch(self, row: QTreeWidgetItem, column: int) -> None:
        plan, name = self.workspace.plan, {row.text(0)}
        if column == SHOWN:
            self._hide(hidden_in(plan, self.medium.currentData()) ^ name)
        else:
            self.workspace.edit(
                tr("Lock or unlock a layer"), partial(lock_layers, layers=locked_in(plan) ^ name)
            )
            self._deselect()

    def _hide(self, layers: frozenset[str]) -> None:
        edit = partial(hide_layers, medium=self.medium.currentData(), layers=layers)
        self.workspace.edit(tr("Show or hide layers"), edit)
        self._deselect()

    def _deselect(self) -> None:
        selection = self.workspace.selection
        selection.set(self.workspace.guard.free(selection.ids), selection.bends)

    def _fill(self) -> None:
        plan, medium = self.workspace.plan, self.medium.currentData()
        hidden, locked = hidden_in(plan, medium), locked_in(plan)
        self.table.blockSignals(True)
        for name, row in self.rows.items():
            for column, ticked in ((SHOWN, name not in hidden), (LOCKED, name in locked)):
                row.setCheckState(column, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.table.blockSignals(False)
        self.show_all.setEnabled(bool(hidden))
        self.as_screen.setVisible(medium != "screen")
        self.as_screen.setEnabled(hidden != hidden_in(plan, "screen"))
