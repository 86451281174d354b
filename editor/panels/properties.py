"""Shows and changes the fields of the selected objects, or of the plan."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QScrollArea, QWidget

from ...model.plan import Plan
from ..wording import label, tr, tr_noop
from ..workspace import Workspace
from .fields import Field, Group, groups_for, groups_for_many, parse_number
from .panel import Panel

_BREAK = "↵"


class _Choice(QComboBox):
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


class PropertiesPanel(Panel):
    key = "properties"
    title = tr_noop("Properties")
    area = Qt.DockWidgetArea.RightDockWidgetArea

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editors: dict[tuple[str, str], QWidget] = {}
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

    def _build(self) -> None:
        self.editors = {}
        page = QWidget()
        form = QFormLayout(page)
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
            choice = _Choice()
            choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.setMinimumContentsLength(6)
            choice.addItems([title for _, title in field.choices])
            choice.setEnabled(len(field.choices) > 1)
            choice.activated.connect(lambda index: self._commit(field, field.choices[index][0]))
            return choice
        line = _Lines() if field.kind == "lines" else QLineEdit()
        line.editingFinished.connect(partial(self._commit_text, field, line))
        return line

    def _commit_text(self, field: Field, line: QLineEdit) -> None:
        if line.isModified():
            line.setModified(False)
            self._commit(field, line.text().replace(_BREAK, "\n") if field.kind == "lines" else line.text())

    def _commit(self, field: Field, entered: object) -> None:
        def edit(plan: Plan) -> Plan:
            return field.write(plan, parse_number(str(entered), field) if field.kind == "number" else entered)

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
        value = None if field.mixed else field.value
        text = "" if value is None else f"{value:.12g}" if field.kind == "number" else value
        editor.setText(text.replace("\n", _BREAK) if field.kind == "lines" else text)
        empty = field.placeholder or (tr("not set") if field.optional else "")
        editor.setPlaceholderText(tr("various") if field.mixed else empty)
        editor.setCursorPosition(0)
