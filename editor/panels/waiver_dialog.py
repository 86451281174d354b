"""Asks why a finding may stand, who says so and when, and shows which figure is accepted."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from ...model.checks.finding import Finding
from ..i18n.text import label, tr, tr_message


class WaiverDialog(QDialog):
    def __init__(self, parent: QWidget, finding: Finding) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Waive"))
        self.setMinimumWidth(500)
        # A lapsed waiver's words are shown and not filled in: they were given for another figure.
        self.reason = QLineEdit(placeholderText=tr("Why this may stand"), maxLength=10_000)
        self.by, self.date = QLineEdit(maxLength=60), QLineEdit(maxLength=40)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._confirm = buttons.addButton(tr("Waive"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._confirm.setDefault(True)
        self._confirm.setEnabled(False)
        column, form = QVBoxLayout(self), QFormLayout()
        column.addWidget(label(tr_message(finding.message), wrap=True))
        if finding.waiver and finding.lapse:
            lapse = tr("Lapsed waiver. {cause} Its reason: {reason}")
            text = lapse.format(cause=tr_message(finding.lapse), reason=finding.waiver.reason)
            column.addWidget(label(text, "refusal", wrap=True))
        if figures := ", ".join(
            tr_message(figure.text()) for figure in finding.figures if not figure.is_choice
        ):
            form.addRow(label(tr("Accepted")), label(figures))
        for title, field in ((tr("Reason"), self.reason), (tr("By"), self.by), (tr("Date"), self.date)):
            form.addRow(label(title), field)
        column.addLayout(form)
        terms = tr(
            "The waiver is saved in the plan. It lapses if the finding gets worse, and changes no rating."
        )
        column.addWidget(label(terms, "muted", wrap=True))
        column.addWidget(buttons)
        self.reason.textChanged.connect(self._allow)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)

    def _allow(self, reason: str) -> None:
        self._confirm.setEnabled(bool(reason.strip()))
