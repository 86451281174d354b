"""Tells the user what Adjust found: the power and battery of one circuit, and what it could not meet."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from ....solver.adjuster.result import Adjustment
from ...i18n.text import tr, tr_message
from ...state.workspace import Workspace

_LISTED = 6


def tell(parent: QWidget, workspace: Workspace, report: Sequence[Adjustment]) -> None:
    if len(report) == 1 and (found := report[0]).works:
        words = tr(
            "{name} is adjusted. Its feed takes {clear:.1f} VA, and {occupied:.1f} VA with a train on it."
        )
        power = words.format(name=found.name, clear=found.clear_va, occupied=found.occupied_va)
        workspace.show_status(f"{power} {tr_message(found.battery)}".strip())
    lines = [f"{found.name}: {tr_message(found.remark)}" for found in report if not found.works]
    missed = (each for each in report if each.works and each.commissioning_remark)
    lines += (f"{each.name}: {tr_message(each.commissioning_remark)}" for each in missed)
    if lines:
        box = QMessageBox(QMessageBox.Icon.Warning, tr("Adjust settings"), "", parent=parent)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setText("\n\n".join(lines[:_LISTED]))
        if len(lines) > _LISTED:
            box.setInformativeText(tr("There are {count} more.").format(count=len(lines) - _LISTED))
            box.setDetailedText("\n".join(lines))
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setModal(False)
        box.show()
