"""The phasor diagram: track currents against the local current. A phasor's height is its torque."""

import cmath
import math
from typing import TYPE_CHECKING

import numpy as np

from .....solver.analysis.curves import Subject
from .....solver.analysis.phasors import Phasors, phasors
from ....i18n.text import tr, tr_message, tr_noop
from .plot import Plot

if TYPE_CHECKING:
    from ..chart import Chart


def _draw(chart: "Chart", subject: Subject, currents: Phasors) -> None:
    unit = "V" if subject.response.feed.type.level_ohm else "A"
    chart.begin(tr("In phase with the local current ({unit})").format(unit=unit), subject.unit)
    chart.set_height(200)
    relay = subject.response.models[currents.number]
    arrows = [
        (currents.wet, tr("clear, least")),
        (currents.dry, tr("clear, most")),
        (currents.shunted, tr("shunted")),
    ]
    tips = np.array([0, 1.25j * relay.pick_up, *(tip for tip, _ in arrows if tip is not None)])
    size = float(np.abs(tips).max())
    for tip, name in arrows:
        if tip is not None:
            barb = cmath.rect(min(0.07 * size, abs(tip) / 2), cmath.phase(tip))
            points = np.array([0, tip, tip - barb * (1 + 0.4j), tip - barb * (1 - 0.4j), tip])
            degrees = math.degrees(cmath.phase(tip))
            chart.curve(
                np.real(points), np.imag(points), f"{name}: {abs(tip):.3f} {unit} ∠{degrees:.0f}°", solid=True
            )
    chart.thresholds(relay)
    chart.limit(0.0, tr("local current →"), chart.theme.muted, 0.99)
    chart.item.setAspectLocked(True)
    # The right is kept free for the names of the thresholds.
    across = (np.real(tips).min() - 0.1 * size, np.real(tips).max() + 0.8 * size)
    chart.item.setRange(xRange=across, yRange=(np.imag(tips).min(), np.imag(tips).max()))
    if len(subject.circuit.relays) > 1:
        chart.note(tr("Of {relay}, the weakest.").format(relay=tr_message(currents.relay)))


PLOT = Plot("phasors", tr_noop("Phasors at the relay"), phasors, _draw)
