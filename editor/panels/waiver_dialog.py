"""Asks why a finding may stand."""

from collections.abc import Sequence

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QVBoxLayout, QWidget

from ...model.findings import Finding
from ..wording import label, told, tr


class WaiverDialog(QDialog):
    def __init__(self, parent: QWidget, findings: Sequence[Finding]) -> None:
        """`findings` are all that the waiver would cover."""
        super().__init__(parent)
        self.setWindowTitle(tr("Waive"))
        self.setMinimumWidth(460)
        self.reason = QLineEdit(placeholderText=tr("Why this may stand"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._confirm = buttons.addButton(tr("Waive"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._confirm.setDefault(True)
        self._confirm.setEnabled(False)
        column = QVBoxLayout(self)
        column.addWidget(label("\n\n".join(told(finding.message) for finding in findings), wrap=True))
        column.addWidget(self.reason)
        column.addWidget(label(tr("The reason is saved in the plan. A waiver changes no rating."), "muted"))
        column.addWidget(buttons)
        self.reason.textChanged.connect(self._allow)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)

    def _allow(self, reason: str) -> None:
        self._confirm.setEnabled(bool(reason.strip()))
