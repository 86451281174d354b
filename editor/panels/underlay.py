"""The underlay's file, units, scale, place and layers."""

from functools import partial
from pathlib import Path
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...model.cad.drawing import UNITS_M
from ...model.cad.underlay import with_underlay
from ...model.core.records import MAX_COORDINATE_MM, Underlay
from ..i18n.text import label, tooltip, tr, tr_message, tr_noop
from ..state.workspace import Workspace
from .panel import Panel

_NUMBERS = (
    ("metres_per_mm", tr_noop("Scale (m per mm)"), 0.01, 1000, 3),
    ("x", tr_noop("X (mm)"), -MAX_COORDINATE_MM, MAX_COORDINATE_MM, 1),
    ("y", tr_noop("Y (mm)"), -MAX_COORDINATE_MM, MAX_COORDINATE_MM, 1),
    ("turn_deg", tr_noop("Turn (°)"), -360, 360, 2),
)


class UnderlayPanel(Panel):
    key = "underlay"
    title = tr_noop("Underlay")
    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.about = label(wrap=True)
        choose, self.reload, self.remove = map(QPushButton, (tr("Choose…"), tr("Reload"), tr("Remove")))
        self.trace = QPushButton(tr("Turn centre lines into tracks…"))
        self.shown, self.units, self.layers = QCheckBox(tr("Show and snap")), QComboBox(), QListWidget()
        self.settings, page, buttons = QWidget(), QWidget(), QHBoxLayout()
        form = QFormLayout(self.settings)
        form.setContentsMargins(0, 0, 0, 0)
        form.addRow(self.trace)
        form.addRow(self.shown)
        form.addRow(label(tr("Drawing units")), self.units)
        self.numbers: dict[str, QDoubleSpinBox] = {}
        for key, title, low, high, decimals in _NUMBERS:
            box = self.numbers[key] = QDoubleSpinBox(decimals=decimals, minimum=low, maximum=high)
            box.setKeyboardTracking(False)
            box.valueChanged.connect(partial(self._change, key))
            form.addRow(label(tr(title)), box)
        form.addRow(self.layers)
        for button in (choose, self.reload, self.remove):
            buttons.addWidget(button)
        column = QVBoxLayout(page)
        column.addWidget(self.about)
        column.addLayout(buttons)
        column.addWidget(self.settings, 100)
        column.addStretch(1)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(page)
        self.column.addWidget(scroll)
        choose.clicked.connect(lambda: self.command_requested.emit("underlay"))
        self.trace.clicked.connect(lambda: self.command_requested.emit("trace"))
        self.reload.clicked.connect(self._reload)
        self.remove.clicked.connect(lambda: self._put(None))
        self.shown.clicked.connect(lambda on: self._change("shown", on))
        self.units.activated.connect(lambda: self._change("unit_m", self.units.currentData()))
        self.layers.itemChanged.connect(self._switch_layer)
        self._filling = False
        workspace.underlay.changed.connect(self._fill)
        workspace.document.plan_changed.connect(self._fill)
        self._fill()

    def _put(self, underlay: Underlay | None) -> None:
        self.workspace.edit(tr("Underlay"), lambda plan: with_underlay(plan, underlay))

    def _change(self, key: str, value: Any) -> None:
        if not self._filling and (underlay := self.workspace.plan.header.underlay):
            self._put(replace(underlay, **{key: value}))

    def _reload(self) -> None:
        """A change to the file that the user has been warned of is accepted with it."""
        if source := self.workspace.underlay.source:
            self._change("stamp", source.drawing.stamp)
        self.workspace.underlay.reload()

    def _switch_layer(self, item: QListWidgetItem) -> None:
        if underlay := self.workspace.plan.header.underlay:
            hidden = set(underlay.hidden) - {item.text()}
            hidden |= {item.text()} if item.checkState() == Qt.CheckState.Unchecked else set()
            self._change("hidden", tuple(sorted(hidden)))

    def _fill(self) -> None:
        underlay, source = self.workspace.plan.header.underlay, self.workspace.underlay.source
        self.settings.setVisible(underlay is not None)
        self.reload.setEnabled(underlay is not None)
        self.remove.setEnabled(underlay is not None)
        self.trace.setEnabled(source is not None)
        self.about.setText(self._about(underlay))
        self.about.setToolTip(tooltip(underlay.path if underlay else ""))
        if underlay is None:
            return
        self._filling = True
        self.shown.setChecked(underlay.shown)
        self.units.clear()
        units = {f"{underlay.unit_m:g} m": underlay.unit_m} if underlay.unit_m not in UNITS_M.values() else {}
        for name, unit_m in (UNITS_M | units).items():
            self.units.addItem(name, unit_m)
            if unit_m == underlay.unit_m:
                self.units.setCurrentText(name)
        for key, box in self.numbers.items():
            box.setValue(getattr(underlay, key))
        names = sorted(source.drawing.layers if source else (), key=str.casefold)
        hidden = set(underlay.hidden)
        if names != [self.layers.item(row).text() for row in range(self.layers.count())]:
            self.layers.clear()
            self.layers.addItems(names)
        for row, name in enumerate(names):
            state = Qt.CheckState.Unchecked if name in hidden else Qt.CheckState.Checked
            self.layers.item(row).setCheckState(state)
        self._filling = False

    def _about(self, underlay: Underlay | None) -> str:
        if underlay is None:
            return tr("Lay a DXF drawing under the plan, to trace it or to turn its lines into tracks.")
        loader = self.workspace.underlay
        lines = [Path(underlay.path).name, loader.message]
        if loader.source:
            drawing = loader.source.drawing
            lines[0] += f" ({drawing.version})"
            if drawing.unit_m is None:
                lines.append(tr("The file states no units. Check those below: real lengths depend on them."))
            if drawing.skipped:
                kinds = ", ".join(f"{tr_message(kind)} {n}" for kind, n in drawing.skipped.most_common())
                lines.append(tr("Not shown: {kinds}").format(kinds=kinds))
        elif loader.runner.busy:
            lines.append(tr("Reading…"))
        return "\n".join(filter(None, lines))
