"""The page set-up's choice of an office's own title block, and of what its attributes show."""

from pathlib import Path

from msgspec.structs import replace
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTableWidget,
    QVBoxLayout,
    QWidget,
)

from ....model.cad.title_block import FIELDS, load_title_block
from ....model.core.errors import TwinrailError
from ....model.core.records import OfficeBlock
from ...i18n.text import label, tr, tr_key, tr_message
from ...widgets import message_boxes


class BlockPage(QWidget):
    def __init__(self, block: OfficeBlock | None, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self.about, self.table = label(wrap=True), QTableWidget(0, 3)
        self.table.setHorizontalHeaderLabels([tr("Attribute"), tr("Shows"), tr("Fixed text")])
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().hide()
        self.load_button = QPushButton(tr("Load from a DXF…"))
        self.drop_button = QPushButton(tr("Use the standard one"))
        self.load_button.clicked.connect(self._load)
        self.drop_button.clicked.connect(lambda: self._show(None))
        column, buttons = QVBoxLayout(self), QHBoxLayout()
        column.addWidget(self.about)
        column.addWidget(self.table)
        column.addLayout(buttons)
        for button in (self.load_button, self.drop_button):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        buttons.addStretch()
        self._show(block)

    def block(self) -> OfficeBlock | None:
        if self._block is None:
            return None
        texts = list(self._block.texts)
        for index, (field, fixed) in self.rows.items():
            texts[index] = replace(texts[index], field=field.currentData(), text=fixed.text())
        return replace(self._block, texts=tuple(texts))

    def _load(self) -> None:
        types = [(tr("DXF drawings"), (".dxf",))]
        if path := message_boxes.ask_open_path(self, tr("Load a title block"), self._folder, types):
            try:
                self._show(load_title_block(path))
            except TwinrailError as error:
                message_boxes.show_error(
                    self, tr("The title block is not loaded."), tr_message(error.message)
                )

    def _show(self, block: OfficeBlock | None) -> None:
        self._block = block
        self.rows: dict[int, tuple[QComboBox, QLineEdit]] = {}  # By the index of the text.
        self.table.setRowCount(0)
        self.drop_button.setEnabled(block is not None)
        if block is None:
            self.about.setText(
                tr("The sheets have the standard title block. Yours can be a DXF with attributes.")
            )
            return
        about = tr("{file}, {width:g} × {height:g} mm. It is kept in the plan.")
        self.about.setText(about.format(file=block.name, width=block.width_mm, height=block.height_mm))
        for index, text in enumerate(block.texts):
            if not text.tag:
                continue
            field, fixed, row = QComboBox(), QLineEdit(text.text), len(self.rows)
            field.addItem(tr("Fixed text"), "")
            for key in FIELDS:
                field.addItem(tr_key(key), key)
            field.currentIndexChanged.connect(lambda chosen, line=fixed: line.setEnabled(not chosen))
            field.setCurrentIndex(max(field.findData(text.field), 0))
            self.table.insertRow(row)
            for column, widget in enumerate((label(f" {text.tag}"), field, fixed)):
                self.table.setCellWidget(row, column, widget)
            self.rows[index] = field, fixed
