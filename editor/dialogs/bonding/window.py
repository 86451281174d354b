"""The window round a detail: its tools, the state of its polarity, and the node's findings."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QToolBar,
    QVBoxLayout,
)

from ....export.details.contents import DetailContents
from ....model import edits
from ....model.checks.finding import Finding
from ....model.core.records import Node
from ....model.topology.track_layout import forks
from ...i18n.text import caption, label, tooltip, tr, tr_message
from ..host import Host
from .gestures import MODES
from .view import DetailView


def open_detail(window: Host, node_id: str) -> None:
    """Show a turnout or crossing enlarged, in place of any other."""
    if old := shown_detail(window):
        old.close()
    BondingWindow(window, node_id).show()


def shown_detail(window: Host) -> "BondingWindow | None":
    return next((each for each in window.widget.findChildren(BondingWindow) if each.isVisible()), None)


def findings_of(contents: DetailContents, findings: list[Finding]) -> list[Finding]:
    """Those about the node, a part of its detail or its circuit. Notes on the whole plan are left out."""
    derived = contents.derived
    section = derived.sections.at(*derived.layout.first_leg(contents.node))
    records = (contents.node, *section.circuits, *(part.record for part in contents.parts))
    ids = {record.id for record in records}
    return [
        finding for finding in findings if finding.rule != "guess" and not ids.isdisjoint(finding.objects)
    ]


class BondingWindow(QDialog):
    """It edits the open plan itself, so there is nothing to apply. `buttons` has its actions by key."""

    def __init__(self, window: Host, node_id: str) -> None:
        super().__init__(window.widget)
        self._workspace = workspace = window.workspace
        self.view = DetailView(workspace, node_id)
        self.buttons: dict[str, QAction] = {}
        self._icons: dict[str, str] = {}
        self.role, self.doubled = QComboBox(), QCheckBox(tr("Doubled"))
        self.state, self.circuit, self.hint = label(role="heading"), label(role="muted"), label(wrap=True)
        self.findings = QListWidget()
        self.shown_findings: list[Finding] = []
        self._status = "", False
        self._lay_out()
        self.view.changed.connect(self._show_state)
        self.view.mode_left.connect(self._step_back)
        self.findings.currentRowChanged.connect(self._light)
        self._connections = (
            (workspace.document.plan_changed, self._follow),
            (workspace.status_changed, self._repeat_status),
            (workspace.theme_changed, self._follow),
            (workspace.document.state_changed, self._show_state),
            (workspace.document.replaced, self.close),
            (workspace.findings.changed, self._list_findings),
        )
        for signal, slot in self._connections:
            signal.connect(slot)
        self.finished.connect(self._let_go)
        self.resize(QSize(1240, 680).boundedTo(self.screen().availableSize().expandedTo(QSize(900, 600))))
        self._follow()
        self.choose("select")

    def _lay_out(self) -> None:
        document, bar = self._workspace.document, QToolBar(iconSize=QSize(20, 20))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        modes = QActionGroup(self)
        for key, mode in MODES.items():
            action = self._button(bar, key, tr(mode.title), mode.icon, partial(self.choose, key))
            action.setCheckable(True)
            modes.addAction(action)
        bar.addSeparator()
        self._button(bar, "standard", tr("Standard bonding"), "bonding", self._bond)
        self._button(bar, "undo", tr("Undo"), "undo", document.undo).setShortcut(QKeySequence("Ctrl+Z"))
        redo = self._button(bar, "redo", tr("Redo"), "redo", document.redo)
        redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        for role, title in (("", tr("By place")), ("boundary", tr("Boundary")), ("internal", tr("Internal"))):
            self.role.addItem(title, role)
        self.role.setToolTip(tooltip(tr("Role")))
        self.role.currentIndexChanged.connect(self._take_options)
        self.doubled.toggled.connect(self._take_options)
        for widget in (self.role, self.doubled, self.findings):
            widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.findings.setWordWrap(True)
        self.findings.setFixedHeight(104)
        self.findings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top, below, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(bar, 1)
        top.addWidget(self.role)
        top.addWidget(self.doubled)
        below.addWidget(self.state, 1)
        below.addWidget(self.circuit)
        column.addLayout(top)
        column.addWidget(self.hint)
        column.addWidget(self.view, 1)
        column.addLayout(below)
        column.addWidget(self.findings)

    def _button(self, bar: QToolBar, key: str, title: str, icon: str, run: Callable[[], object]) -> QAction:
        action = self.buttons[key] = bar.addAction(title)
        action.triggered.connect(lambda: run())
        self._icons[key] = icon
        return action

    def choose(self, mode: str) -> None:
        gestures = self.view.gestures
        gestures.mode, gestures.selected, self._status = mode, None, ("", False)
        self.buttons[mode].setChecked(True)
        self.role.setVisible(mode.startswith("joint"))
        self.doubled.setVisible(mode in ("jumper", "return_bond"))
        self.view.setCursor(Qt.CursorShape.ArrowCursor if mode == "select" else Qt.CursorShape.CrossCursor)
        self.view.setFocus()
        self.view.act(gestures.reset)

    def _take_options(self) -> None:
        self.view.gestures.role, self.view.gestures.doubled = (
            self.role.currentData(),
            self.doubled.isChecked(),
        )

    def _step_back(self, by_key: bool) -> None:
        if self.view.gestures.mode != "select" or self.view.gestures.selected:
            self.choose("select")
        elif by_key:
            self.close()

    def _bond(self) -> None:
        self._workspace.edit(tr("Bond turnout"), lambda plan: edits.bond_node(plan, self.view.node_id))

    def _repeat_status(self, text: str, refusal: bool) -> None:
        """The main window's status bar may be out of sight."""
        self._status = text, refusal
        self._show_state()

    def _follow(self) -> None:
        workspace = self._workspace
        node = workspace.plan.objects.get(self.view.node_id)
        if not isinstance(node, Node) or not forks(node):
            self.reject()
            return
        self.setWindowTitle(tr("Bonding: {node}").format(node=caption(workspace.derived, node)))
        for key, icon in self._icons.items():
            self.buttons[key].setIcon(workspace.theme.icon(icon))
        section = workspace.derived.sections.at(*workspace.derived.layout.first_leg(node))
        texts = (
            (tr("{name}: {type} (guessed)") if "type" in circuit.guessed else "{name}: {type}").format(
                name=circuit.name, type=circuit.type
            )
            for circuit in section.circuits[:1]
        )
        self.circuit.setText(next(texts, ""))
        self.view.redraw()
        self._list_findings()

    def _show_state(self) -> None:
        view, theme, document = self.view, self._workspace.theme, self._workspace.document
        polarity, typed = view.previewed or view.polarity, view.gestures.typed
        text = tr("After this edit: {state}").format(state=polarity.text) if view.previewed else polarity.text
        self.state.setText(text)
        _colour(self.state, theme.status(polarity.status))
        hint = tr("Distance: {typed}| m. Press Enter.").format(typed=typed) if typed else ""
        lines = (view.refusal, True), (hint, False), self._status, (tr(MODES[view.gestures.mode].hint), False)
        text, is_refusal = next(line for line in lines if line[0])
        self.hint.setText(text)
        _colour(self.hint, theme.error if is_refusal else theme.ink)
        self.buttons["undo"].setEnabled(document.undo_name is not None)
        self.buttons["redo"].setEnabled(document.redo_name is not None)

    def _list_findings(self) -> None:
        result, theme = self._workspace.findings, self._workspace.theme
        self.findings.clear()
        self.shown_findings = [] if result.stale else findings_of(self.view.detail.contents, result.value)
        for finding in self.shown_findings:
            icon = theme.icon(
                finding.severity, theme.muted if finding.waived else theme.status(finding.severity)
            )
            self.findings.addItem(QListWidgetItem(icon, tr_message(finding.message)))
        if not self.shown_findings:
            contents = self.view.detail.contents
            judged = contents.derived.sections.at(*contents.derived.layout.first_leg(contents.node)).circuits
            text = tr("No findings here.") if judged else tr("Not judged: there is no track circuit here.")
            self.findings.addItem(tr("Checking") if result.stale else result.error or text)

    def _light(self, row: int) -> None:
        self.view.finding = self.shown_findings[row] if 0 <= row < len(self.shown_findings) else None
        self.view.update()

    def _let_go(self) -> None:
        connections, self._connections = self._connections, ()
        for signal, slot in connections:
            signal.disconnect(slot)
        self.view.runner.cancel()
        self.deleteLater()


def _colour(text: QLabel, colour: str) -> None:
    if text.styleSheet() != (style := f"color: {colour}"):
        text.setStyleSheet(style)
