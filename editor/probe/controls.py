"""The card on the canvas with the probe's conditions, its verdict and its legend."""

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QCheckBox, QDoubleSpinBox, QFrame, QGridLayout, QPushButton, QSlider, QWidget

from ...model.records import Circuit
from ...solver.conditions import wet_ballast_ohm_km
from ..canvas.paths import faded, pen
from ..canvas.view import Canvas
from ..theme import Theme
from ..wording import label, tr
from ..workspace import Workspace
from . import symbols
from .trial import Trial

CURRENT_STEPS_A = (0.01, 0.1, 1.0, 10.0)  # The glow on a rail widens at each.
_DRY = 40  # Steps of the slider, six to a halving of the leakage. The last is quite dry.


def glow_px(step: int) -> float:
    return 3.0 + 3.5 * step


class Controls(QFrame):
    def __init__(self, canvas: Canvas, trial: Trial) -> None:
        super().__init__(canvas)
        self._canvas, self._workspace, self._trial = canvas, canvas.workspace, trial
        self.setObjectName("probe")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.ballast = _slider(0, _DRY, _DRY)
        self.supply = _slider(70, 130, 110)
        self.shunt = QDoubleSpinBox(minimum=0, maximum=100, singleStep=0.05, suffix=" Ω")
        self.shunt.setSpecialValueText(tr("Test shunt"))
        self.earth = QCheckBox(tr("Leakage to earth"))
        self.earth.setChecked(True)
        self.clear = QPushButton(tr("Clear faults"))
        self.verdict = label(wrap=True)
        self._ballast, self._supply = label(), label()
        self._ballast.setMinimumWidth(
            self.fontMetrics().horizontalAdvance(tr("Ballast") + " 88.8 Ω·km (wet)")
        )
        self._supply.setMinimumWidth(self.fontMetrics().horizontalAdvance(tr("Supply") + " 888 % "))
        self.ballast.setAccessibleName(tr("Ballast"))
        self.supply.setAccessibleName(tr("Supply"))
        self.shunt.setAccessibleName(tr("Shunt resistance"))
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 4, 8, 4)
        grid.setVerticalSpacing(2)
        row = (self._ballast, self.ballast, self._supply, self.supply, self.shunt, self.earth, self.clear)
        for column, widget in enumerate(row):
            grid.addWidget(widget, 0, column)
        grid.addWidget(_Legend(self._workspace), 1, 0, 1, len(row))
        grid.addWidget(self.verdict, 2, 0, 1, len(row))
        self.ballast.valueChanged.connect(lambda n: trial.change(wetness=0.0 if n == _DRY else 2 ** (-n / 6)))
        self.supply.valueChanged.connect(lambda percent: trial.change(supply=percent / 100))
        self.shunt.valueChanged.connect(lambda ohm: trial.change(shunt_ohm=ohm or None))
        self.earth.toggled.connect(lambda earth: trial.change(earth=earth))
        self.clear.clicked.connect(trial.clear)
        trial.changed.connect(self._follow)
        self._workspace.theme_changed.connect(self._follow)
        canvas.installEventFilter(self)
        self.hide()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _place(self) -> None:
        width = self._canvas.width()
        self.setGeometry(0, 0, width, self.heightForWidth(width))

    def _follow(self) -> None:
        request, theme = self._trial.request, self._workspace.theme
        self.setVisible(self._trial.active)
        if not self._trial.active:
            return
        ballast = tr("dry")
        if request.wetness:
            ballast = f"{wet_ballast_ohm_km(self._workspace.derived) / request.wetness:.3g} Ω·km"
            ballast += " " + tr("(wet)") if request.wetness == 1 else ""
        self._ballast.setText(f"{tr('Ballast')} {ballast}")
        self._supply.setText(f"{tr('Supply')} {100 * request.supply:.0f} %")
        self.clear.setEnabled(bool(request.faults))
        text, colour = self._judge(theme)
        self.verdict.setText(text)
        card = f"#probe {{ background: {theme.window}; border-bottom: 1px solid {theme.border}; }}"
        for widget, style in ((self, card), (self.verdict, f"color: {colour}; font-weight: 600;")):
            if widget.styleSheet() != style:
                widget.setStyleSheet(style)
        self._place()

    def _judge(self, theme: Theme) -> tuple[str, str]:
        """Of several wheelsets, the gravest."""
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
        }
        for detection, (text, colour) in outcomes.items():
            for wheelset in (w for w in trial.snapshot.wheelsets if w.detection == detection):
                name = wheelset.circuit_id and self._workspace.plan.get(Circuit, wheelset.circuit_id).name
                return text.format(name=name, current=wheelset.current_a), colour
        states = [relay.state for relay in trial.snapshot.relays.values()]
        text = tr("No wheelset. {up} of {count} relays are up.")
        return text.format(up=states.count("up"), count=len(states)), theme.muted


class _Legend(QWidget):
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
