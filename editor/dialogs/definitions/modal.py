"""A dialog whose OK is one edit of the plan. A refusal is shown in it, and nothing typed is lost."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from ....model.core.errors import TwinrailError
from ....model.core.plan import Plan
from ...i18n.text import label, tr_message
from ...state.workspace import Workspace


class EditDialog(QDialog):
    """A subclass adds its widgets to `column`, and gives `edit`."""

    def __init__(self, parent: QWidget, workspace: Workspace, title: str) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.setWindowTitle(title)
        self.refusal = label(role="refusal", wrap=True)
        self.refusal.hide()
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.column = QVBoxLayout(self)
        self.column.addWidget(self.refusal)
        self.column.addWidget(self.buttons)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        self.finished.connect(self.deleteLater)

    def edit(self, plan: Plan) -> Plan:
        raise NotImplementedError

    def accept(self) -> None:
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setFocus()  # Ends the editing of a cell.
        try:
            self.workspace.document.apply(self.windowTitle(), self.edit)
        except TwinrailError as error:
            self.refusal.setText(tr_message(error.message))
            self.refusal.show()
        else:
            super().accept()
