"""The settings of a circuit, and those that its ends override."""

from functools import partial

from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from ....model.core.records import Circuit
from ....model.topology.circuits import TrackCircuit
from ...i18n.text import caption, label, tr
from ...state.workspace import Workspace
from ...widgets.field import Field, parse_number
from ...widgets.fields import groups_for


class Settings(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.editors: dict[tuple[str, str], QLineEdit] = {}
        self._fields: list[tuple[str, Field]] = []
        self._form = QFormLayout(self)
        self._form.setContentsMargins(8, 4, 8, 4)
        self._form.setVerticalSpacing(4)

    def follow(self, circuit: TrackCircuit | None) -> None:
        derived = self._workspace.derived
        owners = (circuit.record, *circuit.feeds, *circuit.relays) if circuit else ()
        fields = [
            (
                field.title if isinstance(owner, Circuit) else f"{caption(derived, owner)}: {field.title}",
                field,
            )
            for owner in owners
            for _, group in groups_for(derived, owner)
            for field in group
            if field.key[0] == owner.id and field.key[1].startswith("settings.")
        ]
        same, self._fields = fields == self._fields, fields
        if not same:  # Otherwise the widgets stay, and with them the focus.
            self._build()
        self._fill()

    def _build(self) -> None:
        while self._form.count():
            if (item := self._form.takeAt(0)) and (widget := item.widget()):
                widget.hide()
                widget.deleteLater()  # It may be sending the signal that led here.
        while self._form.rowCount():
            self._form.removeRow(0)
        self.editors = {}
        for title, field in self._fields:
            line = self.editors[field.key] = QLineEdit(placeholderText=field.placeholder)
            line.setAccessibleName(title)
            line.editingFinished.connect(partial(self._commit, field, line))
            self._form.addRow(label(title, wrap=len(title) > 24), line)

    def _fill(self) -> None:
        for _, field in self._fields:
            self.editors[field.key].setText("" if field.value is None else f"{field.value:.12g}")

    def _commit(self, field: Field, line: QLineEdit) -> None:
        if line.isModified():
            line.setModified(False)
            name = tr("Change {field}").format(field=field.title)
            self._workspace.edit(name, lambda plan: field.write(plan, parse_number(line.text(), field)))
            self._fill()  # After a refusal, this brings the old value back.
