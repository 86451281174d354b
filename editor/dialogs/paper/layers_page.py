"""The page set-up's table of an office's layer names, colours and lineweights."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....export.dxf.layer_map import LayerMap, cells, layer_map_bytes, load_layer_map, own_layers, style_of
from ....model.core.errors import TwinrailError
from ....model.core.records import LayerStyle
from ....model.io.atomic import write_atomically
from ...i18n.text import label, tr, tr_message
from ...widgets import message_boxes


class LayersPage(QWidget):
    def __init__(self, layer_map: LayerMap, folder: Path) -> None:
        super().__init__()
        standard_layers, self._folder = own_layers(), folder
        self._names = list(dict.fromkeys([*standard_layers, *layer_map]))
        self.table = table = QTableWidget(len(self._names), 5)
        headings = [tr("Layer"), tr("Standard"), tr("Your name"), tr("Colour (1–255)"), tr("Weight (mm)")]
        table.setHorizontalHeaderLabels(headings)
        table.verticalHeader().hide()
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setSectionResizeMode(2, QHeaderView.ResizeMode.Stretch)
        for row, name in enumerate(self._names):
            standard = (
                f"{standard_layers[name].colour}, {standard_layers[name].weight_mm:g} mm"
                if name in standard_layers
                else ""
            )
            for column, text in enumerate((name, standard)):
                table.setItem(row, column, item := QTableWidgetItem(text))
                item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self._show(layer_map)
        self.load_button, self.save_button = QPushButton(tr("Load…")), QPushButton(tr("Save…"))
        clear = QPushButton(tr("Clear"))
        self.load_button.clicked.connect(lambda: self._attempt(tr("The map is not loaded."), self._load))
        self.save_button.clicked.connect(lambda: self._attempt(tr("The map is not saved."), self._save))
        clear.clicked.connect(lambda: self._show({}))
        column, buttons = QVBoxLayout(self), QHBoxLayout()
        column.addWidget(label(tr("For DXF files only. An empty cell keeps the standard."), wrap=True))
        column.addWidget(table)
        column.addLayout(buttons)
        for button in (self.load_button, self.save_button, clear):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        buttons.addStretch()

    def layer_map(self) -> dict[str, LayerStyle]:
        """Raises `TwinrailError`."""
        styles = {
            name: style_of(
                name, *(item.text() if (item := self.table.item(row, c)) else "" for c in (2, 3, 4))
            )
            for row, name in enumerate(self._names)
        }
        return {name: style for name, style in styles.items() if style != LayerStyle()}

    def _show(self, layer_map: LayerMap) -> None:
        for row, name in enumerate(self._names):
            for column, text in enumerate(cells(layer_map.get(name, LayerStyle())), 2):
                self.table.setItem(row, column, QTableWidgetItem(text))

    def _attempt(self, heading: str, action: Callable[[list[message_boxes.FileType]], None]) -> None:
        try:
            action([(tr("CSV table"), (".csv",))])
        except TwinrailError as error:
            message_boxes.show_error(self, heading, tr_message(error.message))

    def _load(self, types: list[message_boxes.FileType]) -> None:
        if path := message_boxes.ask_open_path(self, tr("Load a layer map"), self._folder, types):
            self._show(load_layer_map(path))

    def _save(self, types: list[message_boxes.FileType]) -> None:
        data = layer_map_bytes(self.layer_map())
        if answer := message_boxes.ask_save_path(
            self, tr("Save the layer map"), self._folder / "layers", types
        ):
            write_atomically(answer[0], data)
