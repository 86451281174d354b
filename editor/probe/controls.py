"""The strip under the canvas with the probe's conditions, its verdict and its legend."""

import math
from contextlib import ExitStack

from PySide6.QtCore import QPointF, QSignalBlocker, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QFrame, QGridLayout, QPushButton, QSlider, QWidget

from ...solver.network.conditions import wet_ballast_ohm_km
from ..canvas.paths import faded, pen
from ..i18n.text import label, tr, tr_message
from ..state.workspace import Workspace
from ..support.theme import Theme
from . import symbols
from .trial import Request, Trial

CURRENT_STEPS_A = (0.01, 0.1, 1.0, 10.0)  # The glow on a rail widens at each.
_DRY = 40  # Steps of the slider, six to a halving of the leakage. The last is quite dry.


def glow_px(step: int) -> float:
    return 3.0 + 3.5 * step


class Controls(QFrame):
    def __init__(self, workspace: Workspace, trial: Trial) -> None:
        super().__init__()
        self._workspace, self._trial = workspace, trial
        self.setObjectName("probe")
        self.setMinimumWidth(1)  # So that taking the probe never widens the window.
        self.ballast = _slider(0, _DRY, _DRY)
        self.supply = _slider(50, 150, 110)
        self.shunt = QDoubleSpinBox(decimals=3, minimum=0, maximum=100, singleStep=0.05, suffix=" Ω")
        self.shunt.setSpecialValueText(tr("Test shunt"))
        self.earth = QCheckBox(tr("Leakage to earth"))
        self.induction = QCheckBox(tr("Induction"))
        self.clear = QPushButton(tr("Clear faults"))
        self.verdict, self.case = label(wrap=True), label(wrap=True)
        self._ballast, self._supply = label(), label()
        self._ballast.setMinimumWidth(
            self.fontMetrics().horizontalAdvance(tr("Ballast") + " 88.8 Ω·km (wet)")
        )
        widths = map(
            self.fontMetrics().horizontalAdvance, (tr("Supply") + " 888 % ", tr("High supply") + " ")
        )
        self._supply.setMinimumWidth(max(widths))
        self.ballast.setAccessibleName(tr("Ballast"))
        self.supply.setAccessibleName(tr("Supply"))
        self.shunt.setAccessibleName(tr("Shunt resistance"))
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 4, 8, 4)
        grid.setVerticalSpacing(2)
        row = (self._ballast, self.ballast, self._supply, self.supply, self.shunt, self.earth, self.clear)
        for column, widget in enumerate(row):
            grid.addWidget(widget, 0, column)
        grid.addWidget(_ProbeLegend(self._workspace), 1, 0, 1, len(row) - 1)
        grid.addWidget(self.induction, 1, len(row) - 1)
        grid.addWidget(self.verdict, 2, 0, 1, len(row))
        grid.addWidget(self.case, 3, 0, 1, len(row))
        self.ballast.valueChanged.connect(lambda n: trial.set_wetness(0.0 if n == _DRY else 2 ** (-n / 6)))
        self.supply.valueChanged.connect(lambda percent: trial.change(supply=percent / 100))
        self.shunt.valueChanged.connect(lambda ohm: trial.change(shunt_ohm=ohm or None))
        for box in (self.earth, self.induction):
            box.toggled.connect(lambda: trial.set_paths(self.earth.isChecked(), self.induction.isChecked()))
        self.clear.clicked.connect(trial.clear)
        trial.changed.connect(self._follow)
        self._workspace.theme_changed.connect(self._follow)
        self.hide()

    def _follow(self) -> None:
        request, theme = self._trial.request, self._workspace.theme
        self.setVisible(self._trial.active)
        if not self._trial.active:
            return
        self._set_controls(request)
        ballast = tr("dry")
        if wetness := request.condition.wetness:
            ohm_km = wet_ballast_ohm_km(self._workspace.derived) / wetness
            ballast = f"{ohm_km:.3g} Ω·km" if ohm_km < 100 else f"{ohm_km:.0f} Ω·km"
            ballast += " " + tr("(wet)") if wetness == 1 else ""
        self._ballast.setText(f"{tr('Ballast')} {ballast}")
        self._supply.setText(
            tr("High supply") if request.supply is None else f"{tr('Supply')} {100 * request.supply:.0f} %"
        )
        self.clear.setEnabled(bool(request.faults or request.circuit_id))
        self.case.setText(self._case(request))
        self.case.setVisible(bool(self.case.text()))
        text, colour = self._judge(theme)
        self.verdict.setText(text)
        card = f"#probe {{ background: {theme.window}; border-top: 1px solid {theme.border}; }}"
        for widget, style in ((self, card), (self.verdict, f"color: {colour}; font-weight: 600;")):
            if widget.styleSheet() != style:
                widget.setStyleSheet(style)

    def _set_controls(self, request: Request) -> None:
        """A worst case may lie between their steps, so they must not answer."""
        condition = request.condition
        with ExitStack() as quiet:
            for control in (self.ballast, self.supply, self.shunt, self.earth, self.induction):
                quiet.enter_context(QSignalBlocker(control))
            self.ballast.setValue(round(-6 * math.log2(condition.wetness)) if condition.wetness else _DRY)
            self.supply.setValue(round(100 * (request.supply or 1.1)))
            if self.shunt.value() != (ohm := request.shunt_ohm or 0.0):
                self.shunt.setValue(max(ohm, 0.001) if ohm else 0.0)
            self.earth.setChecked(bool(condition.earth_s_km or condition.masts_s_km))
            self.induction.setChecked(bool(condition.induction))

    def _case(self, request: Request) -> str:
        """The conditions of a worst case, and the level as its rating gives it."""
        circuits = self._workspace.derived.circuits.all if request.circuit_id else ()
        circuit = next((c for c in circuits if c.record.id == request.circuit_id), None)
        if circuit is None:
            return ""
        text = tr("From the rating of {name}: {condition}.")
        text = text.format(name=tr_message(circuit.name), condition=tr_message(request.condition.description))
        snapshot = None if self._trial.stale else self._trial.snapshot
        readings = [snapshot.relays[relay.id] for relay in circuit.relays] if snapshot else []
        drops = [each.of_drop_away for each in readings if each.of_drop_away is not None]
        picks = [each.of_pick_up for each in readings if each.of_pick_up is not None]
        if not readings or len(drops) < len(readings):
            return text
        levels = tr("Its weakest relay has {drop:.0%} of drop-away and {pick:.0%} of pick-up.")
        return f"{text} {levels.format(drop=min(drops), pick=min(picks))}"

    def _judge(self, theme: Theme) -> tuple[str, str]:
        """Of several wheelsets, the most severe."""
        trial = self._trial
        if trial.error:
            return tr("Not judged. {cause}").format(cause=trial.error), theme.warning
        if trial.snapshot is None or trial.stale:
            return tr("Solving…"), theme.muted
        outcomes = {
            "missed": (tr("NOT DETECTED: no relay of {name} is down under the wheelset."), theme.error),
            "unjudged": (tr("Not judged: {name} cannot be solved. See its findings."), theme.warning),
            "no_circuit": (tr("Not detected: the wheelset stands in no track circuit."), theme.warning),
            "detected": (
                tr("Detected: {name} shows occupied, with {current:.2f} A in the wheelset."),
                theme.ink,
            ),
            "coding": (tr("Not judged: a relay end of {name} is sending the cab signal."), theme.muted),
        }
        for detection, (text, colour) in outcomes.items():
            for wheelset in (w for w in trial.snapshot.wheelsets if w.detection == detection):
                name = wheelset.circuit_id and tr_message(
                    self._workspace.derived.names.of(wheelset.circuit_id)
                )
                return text.format(name=name, current=wheelset.current_a), colour
        states = [relay.state for relay in trial.snapshot.relays.values()]
        text = tr("No wheelset. {up} of {count} relays are up.")
        return text.format(up=states.count("up"), count=len(states)), theme.muted


class _ProbeLegend(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.setFixedHeight(max(20, self.fontMetrics().height()))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, metrics, middle = self._workspace.theme, self.fontMetrics(), self.height() / 2
        entries = [(key, tr(title)) for key, title in symbols.STATES.items()]
        entries += [(step, f"≥ {least:g} A") for step, least in enumerate(CURRENT_STEPS_A)]
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            x = 8.0
            for key, text in entries:
                if isinstance(key, str):
                    symbols.relay_state(painter, QPointF(x, middle), key, theme)
                else:
                    painter.setPen(pen(faded(theme.accent, 0.3), glow_px(key)))
                    painter.drawLine(QPointF(x - 4, middle), QPointF(x + 2, middle))
                painter.setPen(theme.muted)
                painter.drawText(QPointF(x + 12, middle + metrics.capHeight() / 2), text)
                x += metrics.horizontalAdvance(text) + 34


def _slider(least: int, most: int, value: int) -> QSlider:
    slider = QSlider(Qt.Orientation.Horizontal)
    slider.setRange(least, most)
    slider.setValue(value)
    return slider
