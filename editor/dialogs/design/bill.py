"""Shows a design's bill of materials."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from ....solver.designer.materials import BillItem
from ...i18n.text import label, tr, tr_message

_INDENT_PX = 12
_TOP_RIGHT = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight


class BillTable(QWidget):
    """`rows` has the texts of its cells."""

    def __init__(self, items: Iterable[BillItem]) -> None:
        super().__init__()
        self.rows: list[tuple[str, ...]] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(4, 4, 4, 4)
        self._grid.setVerticalSpacing(1)
        self._grid.setColumnStretch(0, 1)
        self._add((tr("Bill of materials"), tr("New"), tr("In all")), "heading")
        for title, added, total, is_part in items:
            cells = tr_message(title), f"{added:.0f}", "" if total is None else f"{total:.0f}"
            self._add(cells, "muted" if is_part else "")

    def _add(self, texts: tuple[str, ...], role: str) -> None:
        title, *amounts = (label(text, role) for text in texts)
        title.setWordWrap(True)
        title.setIndent(_INDENT_PX if role == "muted" else 0)
        title.setMinimumWidth(1)
        self._grid.addWidget(title, len(self.rows), 0)
        for column, amount in enumerate(amounts, 1):
            self._grid.addWidget(amount, len(self.rows), column, _TOP_RIGHT)
        self.rows.append(texts)
