"""The Verdict page: a table of a circuit's tests and figures, and then the reasons and each worst case."""

from collections.abc import Iterable, Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QToolButton, QVBoxLayout, QWidget

from ....model.catalogue import track_data
from ....model.core.messages import joined, msg_data
from ....model.topology.circuits import TrackCircuit
from ....model.topology.track_layout import Stretch
from ....solver.network.faults import Break, Bridge, Keyed, OpenLead, OpenWire, Scenario, Shunt
from ....solver.rating.judgement import is_only_advice
from ....solver.rating.rate import Rating
from ....solver.studies.outcome import StudyResult, margin_text
from ...i18n.text import compose, label, tr, tr_message, tr_noop
from ...probe.trial import Trial
from ...state.workspace import Workspace
from ...widgets.links import LinkLabel

_CONCERNS = {"safety": tr_noop("Safety failure"), "availability": tr_noop("Availability failure")}
_BREAKS = {"detected": tr_noop("detected"), "bypassed": tr_noop("bypassed"), "hidden": tr_noop("hidden")}


class VerdictPage(QWidget):
    def __init__(self, workspace: Workspace, looks: Mapping[str, tuple[str, str]]) -> None:
        """`looks` gives each verdict's title and icon."""
        super().__init__()
        self._workspace, self._looks = workspace, looks
        self.reasons, self.basis = LinkLabel(workspace), LinkLabel(workspace, role="muted")
        self.table, self._cases = QWidget(), QWidget()
        self.buttons: dict[str, QToolButton] = {}  # By the test's key, or the place of a hidden break.
        self.probes: dict[str, QToolButton] = {}  # By the test's key.
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(8, 6, 8, 6)
        self._column.setSpacing(10)
        for part in (self.table, self.reasons, self._cases, self.basis):
            self._column.addWidget(part)
        self._column.addStretch()

    def follow(self, circuit: TrackCircuit, rating: Rating | None, error: str) -> None:
        self.reasons.set_message(_summary(circuit, rating) if rating else error)
        self.basis.set_message(_basis(circuit, rating) if rating else "")
        self.buttons, self.probes = {}, {}
        self.table, table = self._renewed(self.table)
        self._cases, cases = self._renewed(self._cases)
        tests = rating.tests if rating else ()
        for test in sorted((test for test in tests if test.applies), key=_severity):
            self._add_result(table, test)
            self._add_case(cases, test)
        for title, value in _figures(rating) if rating else ():
            _add_row(table, label(), label(title, "muted", wrap=True), label(value, wrap=len(value) > 16))
        for hidden in rating.hidden_breaks if rating else ():
            row = cases.rowCount()
            text = compose(tr("The way round a break in {where}"), where=hidden.where)
            cases.addWidget(LinkLabel(self._workspace, text), row, 0, 1, 2)
            ids = (*filter(None, [hidden.wire]), *hidden.wires)
            rails = (*filter(None, [hidden.place]), *hidden.rails)
            cases.addWidget(self._button(hidden.where, ids, rails), row, 2)
        if not_applying := ", ".join(tr_message(test.title) for test in tests if not test.applies):
            text = tr("Does not apply: {tests}").format(tests=not_applying)
            cases.addWidget(LinkLabel(self._workspace, text, "muted"), cases.rowCount(), 0, 1, 3)

    def _renewed(self, old: QWidget) -> tuple[QWidget, QGridLayout]:
        grid = QGridLayout(new := QWidget())
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(4)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(1, 1)
        self._column.replaceWidget(old, new)
        old.hide()
        old.deleteLater()
        return new, grid

    def _add_result(self, grid: QGridLayout, test: StudyResult) -> None:
        theme, icon = self._workspace.theme, label()
        verdict = "unrated" if test.status == "not judged" else test.status
        title, picture = self._looks[verdict]
        colour = theme.status("marginal" if test.advisory and verdict == "fail" else verdict)
        icon.setPixmap(theme.icon(picture, colour).pixmap(16))
        status = tr("Could not be judged") if verdict == "unrated" else tr(title)
        if is_only_advice(test):
            status = tr("Advisory")
        if test.margin is not None:
            status += f" {margin_text(test.margin)}\N{NO-BREAK SPACE}×"
        _add_row(grid, icon, label(tr_message(test.title), wrap=True), label(status, wrap=len(status) > 16))

    def _add_case(self, grid: QGridLayout, test: StudyResult) -> None:
        case = joined((test.where, test.conditions), "; ")
        lines = [
            tr("Does not bear on the verdict.")
            if test.advisory
            else tr(_CONCERNS.get(test.concern or "", "")),
            compose(tr("Worst: {case}."), case=case) if case else "",
            *(test.remarks if test.advisory or test.status in ("pass", "not judged") else ()),
        ]
        if not (any(lines) or test.place or test.scenario):
            return
        row = grid.rowCount()
        grid.addWidget(label(tr_message(test.title), "heading", wrap=True), row, 0, 1, 2)
        if test.place:
            grid.addWidget(self._button(test.key, (), [test.place]), row, 2)
        if any(lines):
            grid.addWidget(LinkLabel(self._workspace, joined(lines, "\n"), "muted"), row + 1, 0, 1, 3)
        if test.scenario:
            button = self.probes[test.key] = QToolButton()
            button.setText(tr("Try this case in the probe"))
            button.clicked.connect(partial(self._probe, test.scenario, test.place))
            grid.addWidget(button, grid.rowCount(), 0, 1, 3, Qt.AlignmentFlag.AlignLeft)

    def _probe(self, scenario: Scenario, place: Stretch | None, _checked: bool = False) -> None:
        workspace = self._workspace
        if workspace.ratings.stale:
            workspace.show_status(tr("The plan has changed. Wait for its new rating."), refusal=True)
            return
        stretches = [place] if place else []
        ids = []
        for fault in scenario.faults:
            match fault:
                case Shunt() | Break():
                    stretches.append(Stretch(fault.track, fault.at_m, fault.at_m))
                case Bridge(owner) | OpenWire(owner) | OpenLead(owner) | Keyed(owner):
                    ids.append(owner)
        Trial.of(workspace).load(scenario)
        workspace.tool_requested.emit("probe")
        workspace.reveal(ids, stretches)
        workspace.clear_spotlight()

    def _button(self, key: str, ids: Iterable[str], stretches: Iterable[Stretch]) -> QToolButton:
        button = self.buttons[key] = QToolButton()
        button.setText(tr("Show"))
        button.clicked.connect(partial(self._show, tuple(ids), tuple(stretches)))
        return button

    def _show(self, ids: tuple[str, ...], stretches: tuple[Stretch, ...], _checked: bool = False) -> None:
        self._workspace.reveal(ids, stretches)


def _severity(test: StudyResult) -> tuple[bool, int]:
    """What decides the verdict comes first."""
    return test.advisory, {"fail": 0, "marginal": 1, "not judged": 2}.get(test.status, 3)


def _add_row(grid: QGridLayout, icon: QLabel, title: QLabel, value: QLabel) -> None:
    row = grid.rowCount()
    value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    title.setMinimumWidth(60)  # Or one long word would push the values out of the panel.
    for column, cell in enumerate((icon, title, value)):
        grid.addWidget(cell, row, column)


def _figures(rating: Rating) -> list[tuple[str, str]]:
    coverage = rating.broken_rail_coverage
    figures = (
        (tr("Pick-up margin"), "{:.2f} ×", rating.pickup_margin),
        (tr("Drop shunt"), "{:.2f} Ω", rating.drop_shunt_ohm),
        (
            tr("Broken-rail coverage of {rails}").format(rails=tr_message(rating.coverage_of)),
            "{} %",
            None if coverage is None else int(100 * coverage + 1e-9),
        ),
        (tr("Supply tolerance"), "{}", tr_message(rating.supply_range) or None),
    )
    return [(title, pattern.format(value)) for title, pattern, value in figures if value is not None]


def _summary(circuit: TrackCircuit, rating: Rating) -> str:
    cautions = (compose(tr("Caution: {text}"), text=text) for text in rating.cautions)
    return joined((*rating.reasons, *cautions, msg_data(circuit.type.title) if circuit.type else ""), "\n\n")


def _basis(circuit: TrackCircuit, rating: Rating) -> str:
    remarks = {remark for test in rating.tests if test.applies for remark in test.remarks}
    parts = [note for note in rating.notes if note not in remarks]
    if rating.wire_breaks:
        lines = (joined((wire.name, tr(_BREAKS[wire.status])), ": ") for wire in rating.wire_breaks)
        parts.append(joined((tr("A break in each cable:"), *lines), "\n"))
    if rating.assumed:
        values = {name: (quantity.value, quantity.unit) for name, quantity in track_data().values.items()}
        if kind := circuit.type:
            values |= {name: (quantity.value, quantity.unit) for name, quantity in kind.values.items()}
            values |= {name: (setting.default, setting.unit) for name, setting in kind.settings.items()}
        lines = (
            "{}: {:g} {}".format(title, *values[name]).strip() if name in values else title
            for name, title in zip(rating.assumed, map(tr_message, rating.assumed_titles), strict=False)
        )
        parts.append("\n".join((tr("Assumed values:"), *lines)))
    return joined(parts, "\n\n")
