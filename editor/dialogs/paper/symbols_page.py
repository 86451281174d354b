"""The page set-up's list of an office's own symbols, and which of Twinrail's they stand in for."""

from pathlib import Path
from typing import get_args

from msgspec.structs import replace
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon, QPainter, QPalette, QPixmap
from PySide6.QtWidgets import (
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

from ....export.drawing.extents import block_box
from ....export.drawing.office_symbols import OfficeInsert
from ....model.cad.symbols import load_symbols
from ....model.core.errors import TwinrailError
from ....model.core.records import Header, OfficeSymbol, OwnSymbol
from ...canvas.paths import block_paths, pen
from ...i18n.text import label, tr, tr_message, tr_noop
from ...widgets import message_boxes

_ICON_PX = 32
_MAX_REMARKS = 4
_TITLES: dict[OwnSymbol, str] = {
    "SIGNAL_MAIN": tr_noop("Main signal"),
    "SIGNAL_DISTANT": tr_noop("Distant signal"),
    "SIGNAL_DWARF": tr_noop("Dwarf signal"),
    "SIGNAL_OTHER": tr_noop("Other signal"),
    "FEED": tr_noop("Feed"),
    "FEED_DC": tr_noop("DC feed"),
    "RELAY": tr_noop("Relay"),
    "IMPEDANCE_BOND": tr_noop("Impedance bond"),
    "CABINET": tr_noop("Cabinet"),
    "BOOSTER": tr_noop("Booster"),
    "SUBSTATION": tr_noop("Substation"),
    "BUFFER_STOP": tr_noop("Buffer stop"),
    "DERAILER": tr_noop("Derailer"),
    "TRAP_POINTS": tr_noop("Trap points"),
}


class SymbolsPage(QWidget):
    def __init__(self, header: Header, folder: Path) -> None:
        super().__init__()
        self._folder, self.symbols = folder, list(header.symbols)
        self.about, self.list, self.size_label = label(wrap=True), QListWidget(), label(role="muted")
        self.about.setText(tr("Each block of a DXF becomes a symbol, and is kept in the plan."))
        self.list.setIconSize(QSize(_ICON_PX, _ICON_PX))
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.load_button, self.remove_button = QPushButton(tr("Load from a DXF…")), QPushButton(tr("Remove"))
        self.scale = QDoubleSpinBox(decimals=2, minimum=0.01, maximum=100, singleStep=0.1)
        self.scale.setAccessibleName(tr("Scale"))
        self.boxes: dict[OwnSymbol, QComboBox] = {key: QComboBox() for key in get_args(OwnSymbol)}
        self._lay_out()
        self._show(dict(header.stand_ins))
        self.load_button.clicked.connect(self._load)
        self.remove_button.clicked.connect(self._remove)
        self.list.currentRowChanged.connect(self._follow)
        self.scale.valueChanged.connect(self._rescale)

    def stand_ins(self) -> dict[OwnSymbol, str]:
        return {key: box.currentData() for key, box in self.boxes.items() if box.currentData()}

    def _lay_out(self) -> None:
        form, scroll = QFormLayout(choices := QWidget()), QScrollArea(widgetResizable=True)
        for key, box in self.boxes.items():
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(10)
            form.addRow(tr(_TITLES[key]), box)
        scroll.setWidget(choices)
        column, lists, buttons = QVBoxLayout(self), QHBoxLayout(), QHBoxLayout()
        lists.addWidget(self.list, 1)
        lists.addWidget(scroll, 1)
        for button in (self.load_button, self.remove_button):
            button.setAutoDefault(False)
        for widget in (self.load_button, self.remove_button, label(tr("Scale")), self.scale, self.size_label):
            buttons.addWidget(widget)
        buttons.addStretch()
        column.addWidget(self.about)
        column.addLayout(lists, 1)
        column.addLayout(buttons)

    def _load(self) -> None:
        types = [(tr("DXF drawings"), (".dxf",))]
        if not (path := message_boxes.ask_open_path(self, tr("Load symbols"), self._folder, types)):
            return
        try:
            library = load_symbols(path)
        except TwinrailError as error:
            message_boxes.show_error(self, tr("The symbols are not loaded."), tr_message(error.message))
            return
        # One that the plan has already is renewed, and keeps its scale.
        by_name = {symbol.name.casefold(): symbol for symbol in self.symbols}
        for new in library.symbols:
            old = by_name.get(new.name.casefold(), new)
            by_name[new.name.casefold()] = replace(new, name=old.name, scale=old.scale)
        self.symbols = [by_name[key] for key in sorted(by_name)]
        self._show(self.stand_ins())
        read = tr("Symbols read: {count}.").format(count=len(library.symbols))
        more = len(library.remarks) - _MAX_REMARKS
        remarks = [*map(tr_message, library.remarks[:_MAX_REMARKS]), *([f"(+{more})"] if more > 0 else [])]
        self.about.setText(" ".join((read, *remarks)))

    def _remove(self) -> None:
        rows = {index.row() for index in self.list.selectedIndexes()}
        self.symbols = [symbol for row, symbol in enumerate(self.symbols) if row not in rows]
        self._show(self.stand_ins())

    def _show(self, stand_ins: dict[OwnSymbol, str]) -> None:
        self.list.blockSignals(True)
        self.list.clear()
        for symbol in self.symbols:
            QListWidgetItem(self._icon(symbol), symbol.name, self.list)
        self.list.setCurrentRow(0)
        self.list.blockSignals(False)
        for key, box in self.boxes.items():
            box.clear()
            box.addItem(tr("Standard"), "")
            for row, symbol in enumerate(self.symbols):
                box.addItem(self.list.item(row).icon(), symbol.name, symbol.name)
            box.setCurrentIndex(max(box.findData(stand_ins.get(key, "")), 0))
        self._follow()

    def _follow(self) -> None:
        row = self.list.currentRow()
        for widget in (self.scale, self.remove_button):
            widget.setEnabled(row >= 0)
        self.size_label.clear()
        if row >= 0:
            symbol = self.symbols[row]
            self.scale.blockSignals(True)
            self.scale.setValue(symbol.scale)
            self.scale.blockSignals(False)
            self._show_size(symbol)

    def _show_size(self, symbol: OfficeSymbol) -> None:
        left, bottom, right, top = block_box(OfficeInsert(symbol, symbol.scale).block)
        self.size_label.setText(f"{right - left:.1f} × {top - bottom:.1f} mm")

    def _rescale(self, scale: float) -> None:
        row = self.list.currentRow()
        self.symbols[row] = symbol = replace(self.symbols[row], scale=scale)
        self._show_size(symbol)

    def _icon(self, symbol: OfficeSymbol) -> QIcon:
        block, pixmap = OfficeInsert(symbol, 1.0).block, QPixmap(2 * _ICON_PX, 2 * _ICON_PX)
        (left, bottom, right, top), (stroke, fill) = block_box(block), block_paths(block)
        scale, ink = (
            (2 * _ICON_PX - 6) / max(right - left, top - bottom, 0.01),
            self.palette().color(QPalette.ColorRole.Text),
        )
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(_ICON_PX, _ICON_PX)
            painter.scale(scale, -scale)
            painter.translate(-(left + right) / 2, -(bottom + top) / 2)
            painter.fillPath(fill, ink)
            painter.strokePath(stroke, pen(ink, 2.0))
        return QIcon(pixmap)
