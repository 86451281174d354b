"""The torque map: the clear relay's level over the feed's and the relay's capacitor."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QRectF

from .....solver.analysis.curves import Subject
from .....solver.analysis.phasors import TorqueMap, torque_map
from ....i18n.text import tr, tr_noop
from .plot import Plot

if TYPE_CHECKING:
    from ..chart import Chart


def _draw(chart: "Chart", subject: Subject, torques: TorqueMap) -> None:
    import pyqtgraph as pg  # Slow to load, and the chart has loaded it by now.

    theme, level = chart.theme, torques.level
    chart.begin(tr("Feed capacitor (µF)"), tr("Relay capacitor (µF)"))
    chart.set_height(200)
    reach = max(float(np.abs(level).max()), 1e-12)
    image = pg.ImageItem(level, levels=(-reach, reach), axisOrder="col-major")
    image.setColorMap(pg.ColorMap([0, 0.5, 1], [theme.warning, theme.base, theme.pen(5)]))
    (left, right), (low, high) = torques.feed_uf[[0, -1]].tolist(), torques.relay_uf[[0, -1]].tolist()
    dx, dy = (right - left) / (len(torques.feed_uf) - 1), (high - low) / (len(torques.relay_uf) - 1)
    image.setRect(QRectF(left - dx / 2, low - dy / 2, right - left + dx, high - low + dy))
    chart.item.addItem(image)
    for value, colour, width in ((0.0, theme.muted, 1), (subject.relay.pick_up, theme.good, 2)):
        outline = pg.IsocurveItem(level, axisOrder="col-major")
        outline.setLevel(value)
        outline.setPen(pg.mkPen(colour, width=width))
        outline.setTransform(image.transform())
        chart.item.addItem(outline, ignoreBounds=True)
    i, j = np.unravel_index(level.argmax(), level.shape)
    best = float(torques.feed_uf[i]), float(torques.relay_uf[j])
    for (x, y), symbol in ((best, "+"), (torques.present, "o")):
        brush = theme.ink if symbol == "+" else None
        chart.item.plot(
            [x], [y], pen=None, symbol=symbol, symbolSize=11, symbolPen=theme.ink, symbolBrush=brush
        )
    chart.item.setRange(xRange=(left, right), yRange=(low, high), padding=0.03)
    template = tr(
        "○ as set. ✚ greatest: {level:.3f} at {feed:.2f} and {relay:.2f} µF. The relay picks up inside the "
        "thick line. Beyond the thin line the torque is negative, which is forbidden."
    )
    chart.note(template.format(level=level.max(), feed=best[0], relay=best[1]))


PLOT = Plot("torque", tr_noop("Torque map, worst ballast, low supply"), torque_map, _draw)
