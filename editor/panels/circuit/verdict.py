"""The Verdict page: each test of a circuit's rating, and the places that it names."""

from collections.abc import Iterable, Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QToolButton, QVBoxLayout, QWidget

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
        self.reasons, self.basis, self._tests = (
            LinkLabel(workspace),
            LinkLabel(workspace, role="muted"),
            QWidget(),
        )
        self.buttons: dict[str, QToolButton] = {}  # By the test's key, or the place of a hidden break.
        self.probes: dict[str, QToolButton] = {}  # By the test's key.
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(8, 6, 8, 6)
        self._column.setSpacing(10)
        for part in (self.reasons, self._tests, self.basis):
            self._column.addWidget(part)
        self._column.addStretch()

    def follow(self, circuit: TrackCircuit, rating: Rating | None, error: str) -> None:
        self.reasons.set_message(_summary(circuit, rating) if rating else error)
        self.basis.set_message(_basis(circuit, rating) if rating else "")
        old, self._tests, self.buttons, self.probes = self._tests, QWidget(), {}, {}
        grid = QGridLayout(self._tests)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        grid.setColumnStretch(1, 1)
        for hidden in rating.hidden_breaks if rating else ():
            row = grid.rowCount()
            text = compose(tr("The way round a break in {where}"), where=hidden.where)
            grid.addWidget(LinkLabel(self._workspace, text), row, 1, 1, 2)
            ids = (*filter(None, [hidden.wire]), *hidden.wires)
            rails = (*filter(None, [hidden.place]), *hidden.rails)
            grid.addWidget(self._button(hidden.where, ids, rails), row, 3)
        tests = rating.tests if rating else ()
        for test in (test for test in tests if test.applies):
            self._add_test(grid, test)
        if not_applying := ", ".join(tr_message(test.title) for test in tests if not test.applies):
            text = tr("Does not apply: {tests}").format(tests=not_applying)
            grid.addWidget(LinkLabel(self._workspace, text, "muted"), grid.rowCount(), 0, 1, 4)
        self._column.replaceWidget(old, self._tests)
        old.hide()
        old.deleteLater()

    def _add_test(self, grid: QGridLayout, test: StudyResult) -> None:
        theme, row, icon = self._workspace.theme, grid.rowCount(), label()
        verdict = "unrated" if test.status == "not judged" else test.status
        title, picture = self._looks[verdict]
        colour = theme.status("marginal" if test.advisory and verdict == "fail" else verdict)
        icon.setPixmap(theme.icon(picture, colour).pixmap(16))
        status = tr("Could not be judged") if verdict == "unrated" else tr(title)
        if is_only_advice(test):
            status = tr("Advisory")
        grid.addWidget(icon, row, 0)
        grid.addWidget(label(f"{tr_message(test.title)}: {status}", wrap=True), row, 1)
        if test.margin is not None:
            grid.addWidget(label(f"{margin_text(test.margin)} ×"), row, 2, Qt.AlignmentFlag.AlignRight)
        if test.place:
            grid.addWidget(self._button(test.key, (), [test.place]), row, 3)
        case = joined((test.where, test.conditions), "; ")
        lines = [
            tr("Does not bear on the verdict.")
            if test.advisory
            else tr(_CONCERNS.get(test.concern or "", "")),
            compose(tr("Worst: {case}."), case=case) if case else "",
            *(test.remarks if test.advisory or test.status in ("pass", "not judged") else ()),
        ]
        if any(lines):
            grid.addWidget(LinkLabel(self._workspace, joined(lines, "\n"), "muted"), row + 1, 1, 1, 3)
        if test.scenario:
            button = self.probes[test.key] = QToolButton()
            button.setText(tr("Try this case in the probe"))
            button.clicked.connect(partial(self._probe, test.scenario, test.place))
            grid.addWidget(button, grid.rowCount(), 1, 1, 3, Qt.AlignmentFlag.AlignLeft)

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


def _summary(circuit: TrackCircuit, rating: Rating) -> str:
    coverage = rating.broken_rail_coverage
    figures = (
        (tr("Pick-up margin: {:.2f} ×"), rating.pickup_margin),
        (tr("Drop shunt: {:.2f} Ω"), rating.drop_shunt_ohm),
        (
            tr("Broken-rail coverage: {} % of {rails}"),
            None if coverage is None else int(100 * coverage + 1e-9),
        ),
        (tr("Supply tolerance: {}"), tr_message(rating.supply_range) or None),
    )
    rails = tr_message(rating.coverage_of)
    shown = "\n".join(text.format(value, rails=rails) for text, value in figures if value is not None)
    cautions = (compose(tr("Caution: {text}"), text=text) for text in rating.cautions)
    texts = (msg_data(circuit.type.title) if circuit.type else "", *rating.reasons)
    return joined((*texts, *cautions, shown), "\n\n")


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
