"""Tells the user what Adjust found: the power and battery of one circuit, and what it could not meet."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from ....solver.adjuster.result import Adjustment
from ...i18n.text import tr, tr_message
from ...state.workspace import Workspace

_LISTED = 6


def show_adjustments(parent: QWidget, workspace: Workspace, report: Sequence[Adjustment]) -> None:
    """Put one circuit's power in the status bar, and list in a box the circuits that fall short."""
    if len(report) == 1 and (adjustment := report[0]).works:
        template = tr(
            "{name} is adjusted. Its feed takes {clear:.1f} VA, and {occupied:.1f} VA with a train on it."
        )
        power = template.format(
            name=tr_message(adjustment.name), clear=adjustment.clear_va, occupied=adjustment.occupied_va
        )
        workspace.show_status(f"{power} {tr_message(adjustment.battery)}".strip())
    lines = [
        f"{tr_message(adjustment.name)}: {tr_message(adjustment.remark)}"
        for adjustment in report
        if not adjustment.works
    ]
    missed = (each for each in report if each.works and each.commissioning_remark)
    lines += (f"{tr_message(each.name)}: {tr_message(each.commissioning_remark)}" for each in missed)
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
