"""The page set-up: paper, title block, symbols and layer map. Its OK is one undo step."""

from pathlib import Path
from typing import get_args

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QTabWidget, QWidget

from ....model import edits
from ....model.core.plan import Plan
from ....model.core.records import Paper
from ...i18n.text import sheet_languages, tr
from ...state.workspace import Workspace
from ..definitions.modal import EditDialog
from .block_page import BlockPage
from .layers_page import LayersPage
from .symbols_page import SymbolsPage


class PageSetup(EditDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent, workspace, tr("Page set-up"))
        header, path = workspace.plan.header, workspace.document.path
        folder = path.parent if path else Path()
        self.paper = _choice({paper: _paper_title(paper) for paper in get_args(Paper)}, header.paper)
        self.language = _choice(sheet_languages(), header.language)
        self.automatic = QCheckBox(tr("Place the sheet frames automatically"))
        self.automatic.setChecked(not header.frames)
        self.automatic.setEnabled(bool(header.frames))
        self.paper.activated.connect(
            lambda: self.automatic.setChecked(True)
        )  # They were cut to the old paper.
        form = QFormLayout(sheet := QWidget())
        form.addRow(tr("Paper"), self.paper)
        form.addRow("", self.automatic)
        form.addRow(tr("Language of the sheets"), self.language)
        titles = {
            "title": tr("Title"),
            "project": tr("Project"),
            "number": tr("Drawing number"),
            "revision": tr("Revision"),
            "date": tr("Date"),
            "drawn_by": tr("Drawn by"),
            "checked_by": tr("Checked by"),
        }
        self.lines = {name: QLineEdit(getattr(header, name)) for name in titles}
        for name, title in titles.items():
            form.addRow(title, self.lines[name])
        self.block, self.layers = BlockPage(header.office_block, folder), LayersPage(header.layer_map, folder)
        self.symbols, self.tabs = SymbolsPage(header, folder), QTabWidget()
        self.tabs.addTab(sheet, tr("Sheet"))
        self.tabs.addTab(self.block, tr("Own title block"))
        self.tabs.addTab(self.symbols, tr("Own symbols"))
        self.tabs.addTab(self.layers, tr("DXF layers"))
        self.column.insertWidget(0, self.tabs)
        self.resize(680, 500)

    def edit(self, plan: Plan) -> Plan:
        return edits.change_header(
            edits.set_symbols(plan, self.symbols.symbols, self.symbols.stand_ins()),
            paper=self.paper.currentData(),
            language=self.language.currentData(),
            frames=() if self.automatic.isChecked() else plan.header.frames,
            office_block=self.block.block(),
            layer_map=self.layers.layer_map(),
            **{name: line.text() for name, line in self.lines.items()},
        )


def _choice(titles: dict[str, str], chosen: str) -> QComboBox:
    box = QComboBox()
    for key, title in titles.items():
        box.addItem(title, key)
    box.setCurrentIndex(box.findData(chosen))
    return box


def _paper_title(paper: str) -> str:
    if paper.startswith("roll"):
        return tr("Roll, {width} mm wide").format(width=paper.removeprefix("roll"))
    return tr("Automatic") if paper == "automatic" else paper
