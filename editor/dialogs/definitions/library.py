"""Lists the circuit types, rail profiles and rule sets, and copies, edits, imports and exports them."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ....model.catalogue import CircuitType, RailProfile
from ....model.core.errors import EditError, TwinrailError
from ....model.core.messages import listed, msg_data
from ....model.core.plan import Plan
from ....model.core.records import Definition
from ....model.definitions.custom import RECORDS, Defined, Kind, available, copy_of
from ....model.editing.defining import define, undefine, with_needs
from ....model.editing.naming import next_name
from ....model.rules import limit_titles
from ....model.storage import plan_file
from ...i18n.text import label, tr, tr_key, tr_message
from ...state.workspace import Workspace
from ...widgets import message_boxes
from .form import DefinitionDialog
from .modal import EditDialog


class CopyDialog(EditDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, kind: Kind, original: str) -> None:
        super().__init__(parent, workspace, tr("Copy {name}").format(name=original))
        self._kind: Kind = kind
        self._original = original
        self.name = QLineEdit(next_name(f"{original} own {{}}", available(kind, workspace.plan.header)))
        self.name.selectAll()
        form = QFormLayout()
        form.addRow(tr("Name of the copy"), self.name)
        self.column.insertLayout(0, form)
        self.setMinimumWidth(420)
        self.name.setFocus()

    def edit(self, plan: Plan) -> Plan:
        if (name := self.name.text().strip()) in available(self._kind, plan.header):
            raise EditError(tr("The name {name} is taken").format(name=name))
        return define(plan, copy_of(plan.header, self._kind, self._original, name))


class LibraryDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._folder = Path.home()
        self._items: dict[tuple[Kind, str], QTreeWidgetItem] = {}
        self.setWindowTitle(tr("Types, rails and rule sets"))
        self.tree = QTreeWidget()
        self.tree.setHeaderLabels([tr("Name"), tr("Origin"), tr("Assumed values"), tr("Title")])
        self.refusal = label(role="refusal", wrap=True)
        bar, self.buttons = QHBoxLayout(), {}
        for key, text, run in (
            ("copy", tr("Copy…"), self._copy),
            ("edit", tr("Edit…"), self._edit),
            ("remove", tr("Remove"), self._remove),
            ("import", tr("Import…"), self._import),
            ("export", tr("Export…"), self._export),
            ("close", tr("Close"), self.accept),
        ):
            self.buttons[key] = button = QPushButton(text, autoDefault=False)
            button.clicked.connect(lambda _=False, run=run: self._attempt(run))
            bar.addWidget(button)
        bar.insertStretch(bar.count() - 1)
        column = QVBoxLayout(self)
        hint = tr("Copy one to make your own. It is saved inside the plan; export it to use it in others.")
        column.addWidget(label(hint, "muted", wrap=True))
        column.addWidget(self.tree, 1)
        column.addWidget(self.refusal)
        column.addLayout(bar)
        self.tree.currentItemChanged.connect(self._offer)
        self.tree.itemDoubleClicked.connect(lambda: self._edit() if self._chosen_custom() else self._copy())
        workspace.document.plan_changed.connect(self._fill)
        self.finished.connect(self.deleteLater)
        self._fill()
        self.resize(860, 560)

    def choose(self, kind: Kind, name: str) -> None:
        if item := self._items.get((kind, name)):
            self.tree.setCurrentItem(item)

    def _chosen(self) -> tuple[Kind, str] | None:
        return next((key for key, item in self._items.items() if item is self.tree.currentItem()), None)

    def _chosen_custom(self) -> Definition | None:
        chosen = self._chosen()
        return next((d for d in self._workspace.plan.header.definitions if (d.kind, d.name) == chosen), None)

    def _fill(self) -> None:
        header, chosen, self._items = self._workspace.plan.header, self._chosen(), {}
        custom = {(each.kind, each.name): each.copied_from for each in header.definitions}
        self.tree.clear()
        for kind in RECORDS:
            group = QTreeWidgetItem(self.tree, [tr_key(kind)])
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            group.setExpanded(True)
            for name, record in sorted(
                available(kind, header).items(), key=lambda i: (kind, i[0]) not in custom
            ):
                origin = tr("This plan") if (kind, name) in custom else tr("Built in")
                if custom.get((kind, name)):
                    origin = tr("This plan, from {name}").format(name=custom[kind, name])
                title = getattr(record, "title", "")
                title = title if (kind, name) in custom else tr_message(msg_data(tr(title)))
                cells = [name, origin, str(_assumed(record) or ""), title]
                self._items[kind, name] = QTreeWidgetItem(group, cells)
        for index in range(3):
            self.tree.resizeColumnToContents(index)
        if chosen:
            self.choose(*chosen)
        self._offer()

    def _offer(self) -> None:
        self.refusal.hide()
        self.buttons["copy"].setEnabled(self._chosen() is not None)
        for key in ("edit", "remove"):
            self.buttons[key].setEnabled(self._chosen_custom() is not None)
        self.buttons["export"].setEnabled(bool(self._workspace.plan.header.definitions))
        self.buttons["export"].setText(tr("Export…") if self._chosen_custom() else tr("Export all own…"))

    def _attempt(self, run: Callable[[], None]) -> None:
        try:
            run()
        except TwinrailError as error:
            self.refusal.setText(tr_message(error.message))
            self.refusal.show()

    def _copy(self) -> None:
        if (chosen := self._chosen()) is None:
            return
        dialog = CopyDialog(self, self._workspace, *chosen)

        def go_on() -> None:
            self.choose(chosen[0], dialog.name.text().strip())
            self._edit()

        dialog.accepted.connect(go_on)
        dialog.open()

    def _edit(self) -> None:
        if custom := self._chosen_custom():
            DefinitionDialog(self, self._workspace, custom).open()

    def _remove(self) -> None:
        if custom := self._chosen_custom():
            name = tr("Remove {name}").format(name=custom.name)
            self._workspace.document.apply(name, lambda plan: undefine(plan, custom.kind, custom.name))

    def _import(self) -> None:
        types = [(tr("Types and plans"), (plan_file.DEFINITIONS_SUFFIX, plan_file.SUFFIX))]
        if (path := message_boxes.ask_open_path(self, tr("Import"), self._folder, types)) is None:
            return
        self._folder, imported = path.parent, plan_file.load_definitions(path)
        custom = {(each.kind, each.name): each for each in self._workspace.plan.header.definitions}
        if differing := [each.name for each in imported if custom.get((each.kind, each.name), each) != each]:
            heading = tr("The plan's own differ from the file's: {names}.").format(
                names=tr_message(listed(differing))
            )
            answers = {"replace": tr("Replace"), "cancel": tr("Cancel")}
            if (
                message_boxes.choose(self, heading, tr("What uses them will change too."), answers)
                == "cancel"
            ):
                return
        self._workspace.document.apply(tr("Import"), lambda plan: define(plan, *imported))
        self.choose(imported[-1].kind, imported[-1].name)

    def _export(self) -> None:
        plan, custom = self._workspace.plan, self._chosen_custom()
        chosen = with_needs(plan, [(custom.kind, custom.name)]) if custom else plan.header.definitions
        types = [(tr("Types, rails and rule sets"), (plan_file.DEFINITIONS_SUFFIX,))]
        if answer := message_boxes.ask_save_path(self, tr("Export"), self._folder / "types", types):
            self._folder = answer[0].parent
            plan_file.save_definitions(chosen, answer[0])
            self._workspace.show_status(tr("Wrote {file}").format(file=answer[0].name))


def _assumed(record: Defined) -> int:
    if isinstance(record, CircuitType):
        return sum(
            each.standing == "assumed" for each in (*record.values.values(), *record.settings.values())
        )
    if isinstance(record, RailProfile):
        return len(record.loop) * (record.standing == "assumed")
    return sum("assumed" in limit.source for name in limit_titles() if (limit := getattr(record, name)))
