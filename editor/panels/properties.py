"""Shows and changes the fields of the selected objects, or of the plan."""

from collections.abc import Callable
from functools import partial
from typing import cast

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QWidget,
)

from ...model import edits
from ...model.core.plan import Plan
from ..i18n.text import label, tooltip, tr, tr_noop
from ..state.workspace import Workspace
from ..widgets.field import Field, Group, parse_number
from ..widgets.fields import groups_for, groups_for_many
from .panel import Panel

_BREAK = "↵"


class _ComboBox(QComboBox):
    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the panel must never change the plan.


class _Lines(QLineEdit):
    """Several lines in one box: Shift+Enter breaks the line."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if enter and event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.insert(_BREAK)
        else:
            super().keyPressEvent(event)


class _GuessNote(QWidget):
    """Says that something is a guess, with a button to act on that."""

    def __init__(self, text: str, action: str, act: Callable[[], object]) -> None:
        super().__init__()
        self.note, self.button = label(text, "guess"), QPushButton(action)
        self.button.clicked.connect(lambda: act())
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.note, 1)
        row.addWidget(self.button)


class PropertiesPanel(Panel):
    key = "properties"
    title = tr_noop("Properties")
    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editors: dict[tuple[str, str], QWidget] = {}
        self.guess_notes: dict[tuple[str, str], _GuessNote] = {}  # Under the fields that have been guesses.
        self.guesses = _GuessNote("", "", self._act_on_guesses)
        self.guesses.setContentsMargins(10, 6, 10, 6)
        self.column.addWidget(self.guesses)
        self._form = QFormLayout()
        self._groups: list[Group] = []
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setMinimumWidth(260)
        self.column.addWidget(self._scroll)
        workspace.selection.changed.connect(self._follow)
        workspace.document.plan_changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        records = self.workspace.selection.records
        if len(records) > 1:
            groups = groups_for_many(self.workspace.plan, records)
        else:
            groups = groups_for(self.workspace.derived, next(iter(records), None))
        same, self._groups = groups == self._groups, groups
        if not same:  # Otherwise the widgets stay, and with them the focus.
            self._build()
        for field in (field for _, fields in groups for field in fields):
            _show(self.editors[field.key], field)
            self._show_guess(field)
        count = sum(len(self.workspace.plan.objects[key].guessed) for key in self._guessed_ids())
        self.guesses.setVisible(count > 0)
        text = tr("Guessed values: {count}") if records else tr("Guesses on objects: {count}")
        self.guesses.note.setText(text.format(count=count))
        self.guesses.button.setText(tr("Confirm all") if records else tr("Select"))

    def _guessed_ids(self) -> list[str]:
        """Of the objects that the panel shows, or with nothing selected, of the whole plan."""
        objects, selected = self.workspace.plan.objects, self.workspace.selection.ids
        shown = (field.key[0] for _, fields in self._groups for field in fields if field.guessed)
        return [
            key
            for key in (dict.fromkeys((*selected, *shown)) if selected else objects)
            if objects[key].guessed
        ]

    def _act_on_guesses(self) -> None:
        if self.workspace.selection.ids:
            self.workspace.edit(tr("Confirm guesses"), partial(edits.confirm, ids=self._guessed_ids()))
        else:
            self.workspace.selection.set(self._guessed_ids())

    def _show_guess(self, field: Field) -> None:
        if field.guessed and field.key not in self.guess_notes:
            confirm = partial(edits.confirm, ids=field.owners or field.key[:1], fields=field.key[1:])
            name = tr("Confirm {field}").format(field=field.title)
            note = _GuessNote(tr("Guess"), tr("Confirm"), partial(self.workspace.edit, name, confirm))
            note.button.setAccessibleName(name)
            editor = self.editors[field.key]
            self._form.insertRow(
                cast("tuple[int, object]", self._form.getWidgetPosition(editor))[0] + 1, "", note
            )
            QWidget.setTabOrder(editor, note.button)
            self.guess_notes[field.key] = note
        if field.key in self.guess_notes:
            self._form.setRowVisible(self.guess_notes[field.key], field.guessed)

    def _build(self) -> None:
        self.editors, self.guess_notes = {}, {}
        page = QWidget()
        self._form = form = QFormLayout(page)
        form.setContentsMargins(10, 2, 10, 10)
        form.setVerticalSpacing(5)
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for title, fields in self._groups:
            heading = label(title, "heading")
            heading.setContentsMargins(0, 8, 0, 2)
            form.addRow(heading)
            for field in fields:
                self.editors[field.key] = editor = self._editor(field)
                editor.setAccessibleName(field.title)
                caption = label(field.title, wrap=len(field.title) > 24)
                form.addRow(caption, editor)
        if old := self._scroll.takeWidget():
            old.setParent(self)
            old.hide()
            old.deleteLater()  # One of its widgets may be sending the signal that led here.
        self._scroll.setWidget(page)

    def _editor(self, field: Field) -> QWidget:
        if field.kind == "flag":
            box = QCheckBox()
            box.clicked.connect(lambda: self._commit(field, box.isChecked()))
            return box
        if field.kind == "choice":
            choice = _ComboBox()
            choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.setMinimumContentsLength(6)
            choice.addItems([title for _, title in field.choices])
            choice.setEnabled(len(field.choices) > 1)
            choice.activated.connect(lambda index: self._commit(field, field.choices[index][0]))
            return choice
        line = _Lines() if field.kind == "lines" else QLineEdit()
        line.setReadOnly(field.kind == "shown")
        line.editingFinished.connect(partial(self._commit_text, field, line))
        return line

    def _commit_text(self, field: Field, line: QLineEdit) -> None:
        if line.isModified():
            line.setModified(False)
            self._commit(field, line.text().replace(_BREAK, "\n") if field.kind == "lines" else line.text())

    def _commit(self, field: Field, entered: object) -> None:
        def edit(plan: Plan) -> Plan:
            numeric = field.kind in ("number", "km")
            return field.write(plan, parse_number(str(entered), field) if numeric else entered)

        self.workspace.edit(tr("Change {field}").format(field=field.title), edit)
        self._follow()  # After a refusal, this brings the old value back.


def _show(editor: QWidget, field: Field) -> None:
    if isinstance(editor, QCheckBox):
        state = Qt.CheckState.Checked if field.value else Qt.CheckState.Unchecked
        editor.setTristate(field.mixed)
        editor.setCheckState(Qt.CheckState.PartiallyChecked if field.mixed else state)
    elif isinstance(editor, QComboBox):
        editor.setPlaceholderText(tr("various"))
        editor.setCurrentIndex(
            -1 if field.mixed else [value for value, _ in field.choices].index(field.value)
        )
    elif isinstance(editor, QLineEdit):
        editor.setText(field.text.replace("\n", _BREAK) if field.kind == "lines" else field.text)
        empty = field.placeholder or (tr("not set") if field.optional else "")
        editor.setPlaceholderText(tr("various") if field.mixed else empty)
        editor.setToolTip(tooltip(field.text) if field.kind in ("text", "shown") else "")
        editor.setCursorPosition(0)
