"""Asks what to take from a file that has been read: the situation, the rule set and the area."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QRectF, Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QCompleter,
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from ....model.core.errors import TwinrailError
from ....model.importers import Imported, ImportSource, make_plan, read_source
from ....model.importers.common.area import Area, Around, Box, Kilometres, kilometre_range
from ....model.rules import built_in_rule_sets
from ...i18n.text import label, tr, tr_message
from ...state.background_result import error_text
from ...support.jobs import JobRunner
from .areamap import AreaMap


class ImportDialog(QDialog):
    """On Import, it hands `start` the work that makes the plan."""

    def __init__(
        self, parent: QWidget, source: ImportSource, start: Callable[[Callable[[], Imported]], None]
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Import {file}").format(file=Path(source.path).name))
        self._source, self._start, self.runner = source, start, JobRunner(self)
        self.situation, self.rules, self.kind = QComboBox(), QComboBox(), QComboBox()
        self.situation.addItems(source.report.situations)
        self.situation.setCurrentText(source.report.situation)
        for key, rules in built_in_rule_sets().items():
            self.rules.addItem(tr(rules.title), key)
        self.rules.setCurrentIndex(self.rules.findData(source.network.rules))
        self.axle_counters = QCheckBox()
        self.corners = [_number(-1e9, 0) for _ in range(4)]
        self.kilometres = [_number(-1e5, 3) for _ in range(2)]
        self.name, self.distance = QLineEdit(), _number(1, 0)
        self.distance.setValue(1000)
        self.map = AreaMap(source.network)
        self.summary, self.refusal = label(wrap=True), label(role="refusal", wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.go = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.go.setDefault(True)
        self._lay_out(buttons)
        self._show_source(source)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)
        self.situation.currentTextChanged.connect(self._read_situation)
        self.map.boxed.connect(self._set_box)
        self.kind.currentIndexChanged.connect(self._preview)
        self.name.textChanged.connect(self._preview)
        for field in (*self.corners, *self.kilometres, self.distance):
            field.valueChanged.connect(self._preview)

    def area(self) -> Area | None:
        kind = self.kind.currentData()
        if kind == "box":
            return Box(*(field.value() for field in self.corners))
        if kind == "km":
            return Kilometres(*(field.value() for field in self.kilometres))
        return Around(self.name.text(), self.distance.value()) if kind == "around" else None

    def accept(self) -> None:
        for field in (*self.corners, *self.kilometres, self.distance):
            field.interpretText()
        if self.go.isEnabled():
            options = self.area(), self.axle_counters.isChecked(), self.rules.currentData()
            super().accept()
            self._start(partial(make_plan, self._source, *options))

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        form = self._form = QFormLayout()
        form.addRow(tr("Format"), label(tr_message(self._source.report.source)))
        form.addRow(tr("Situation"), self.situation)
        form.setRowVisible(self.situation, self.situation.count() > 1)
        form.addRow(tr("Rule set"), self.rules)
        form.addRow(self.axle_counters)
        form.addRow(tr("Area"), self.kind)
        self._fields: dict[str, list[QWidget]] = {
            "box": [*self.corners],
            "km": [*self.kilometres],
            "around": [self.name, self.distance],
        }
        titles = [tr("West (m)"), tr("South (m)"), tr("East (m)"), tr("North (m)")]
        titles += [tr("From km"), tr("To km"), tr("Name or id"), tr("Distance (m)")]
        for title, field in zip(titles, (f for group in self._fields.values() for f in group), strict=True):
            form.addRow(title, field)
        left, right, row, column = QVBoxLayout(), QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        left.addLayout(form)
        left.addWidget(self.summary)
        left.addWidget(self.refusal)
        left.addStretch()
        right.addWidget(self.map, 1)
        right.addWidget(
            label(tr("Drag a box to pick an area. The wheel zooms, and the right button pans."), "muted")
        )
        row.addLayout(left)
        row.addLayout(right, 1)
        column.addLayout(row)
        column.addWidget(buttons)
        self.resize(940, 500)

    def _show_source(self, source: ImportSource) -> None:
        self._source, network = source, source.network
        counters = len(network.axle_counters)
        self.axle_counters.setText(
            tr("Propose boundaries at the axle counters ({count})").format(count=counters)
        )
        self.axle_counters.setEnabled(counters > 0)
        self.map.show_network(network)
        named = (*network.junctions.values(), *network.items, *network.circuits, *network.circuit_names)
        completer = QCompleter(sorted({each.name for each in named} - {""}), self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self.name.setCompleter(completer)
        if not self.kind.count():
            self.kind.addItem(tr("The whole file"), "all")
            if not self.map.extent.isNull():
                self.kind.addItem(tr("A box on the map"), "box")
                self._set_corners(self.map.extent.adjusted(-1, -1, 1, 1))
            if extent := kilometre_range(network):
                self.kind.addItem(tr("A kilometre range"), "km")
                self.kilometres[0].setValue(extent.first)
                self.kilometres[1].setValue(extent.last)
            self.kind.addItem(tr("Round an object"), "around")
        self._preview()

    def _read_situation(self, name: str) -> None:
        path = self._source.path
        self.runner.start(lambda _: read_source(path, name), self._show_source, self._refuse)
        self._preview()

    def _set_box(self, box: QRectF) -> None:
        self._set_corners(box)
        self.kind.setCurrentIndex(self.kind.findData("box"))
        self._preview()

    def _set_corners(self, box: QRectF) -> None:
        for field, value in zip(
            self.corners, (box.left(), box.top(), box.right(), box.bottom()), strict=True
        ):
            field.setValue(value)

    def _preview(self) -> None:
        for kind, fields in self._fields.items():
            for field in fields:
                self._form.setRowVisible(field, kind == self.kind.currentData())
        self.go.setEnabled(False)
        if self.situation.count() > 1 and self.situation.currentText() != self._source.report.situation:
            self.summary.setText(tr("Reading…") if self.runner.busy else "")
            return
        area, network = self.area(), self._source.network
        box = (
            QRectF(area.x1, area.y1, area.x2 - area.x1, area.y2 - area.y1) if isinstance(area, Box) else None
        )
        try:
            stretches = area.stretches(network) if area else None
        except TwinrailError as error:
            self.map.show_area({}, box)
            self._refuse(error)
            return
        self.map.show_area(stretches, box)
        whole = sum(line.length_m for line in network.lines.values())
        part = (
            sum(high - low for ranges in stretches.values() for low, high in ranges) if stretches else whole
        )
        text = tr("{part:.1f} of {whole:.1f} km of track.").format(part=part / 1000, whole=whole / 1000)
        cut = tr("A circuit that the edge cuts is left out, and named in the report.")
        self.summary.setText(f"{text} {cut}" if area else text)
        self.refusal.hide()
        self.go.setEnabled(True)

    def _refuse(self, error: Exception) -> None:
        cause = error_text(error)
        self.summary.clear()
        self.refusal.setText(cause[:1].upper() + cause[1:])
        self.refusal.show()


def _number(lowest: float, decimals: int) -> QDoubleSpinBox:
    field = QDoubleSpinBox()
    field.setDecimals(decimals)
    field.setRange(lowest, 1e9)
    field.setKeyboardTracking(False)
    field.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
    return field
