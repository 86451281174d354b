"""Relay level against the position of the test shunt, along each route."""

from typing import TYPE_CHECKING

from .....solver.analysis.curves import ShuntCurve, Subject, against_position
from ....i18n.text import tr, tr_message, tr_noop
from .plot import Plot

if TYPE_CHECKING:
    from ..chart import Chart


def _draw(chart: "Chart", subject: Subject, curves: list[ShuntCurve]) -> None:
    chart.begin(tr("From the feed (m)"), subject.unit)
    for curve in curves:
        chart.curve(curve.from_feed_m, curve.level, tr("to {end}").format(end=tr_message(curve.end)))
    chart.thresholds(subject.relay)


PLOT = Plot("position", tr_noop("Test shunt, worst ballast, high supply"), against_position, _draw)
