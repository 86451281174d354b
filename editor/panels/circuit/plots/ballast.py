"""Relay level against ballast resistance, on clear track and under the test shunt."""

from typing import TYPE_CHECKING

from .....solver.analysis.curves import BallastCurves, Subject, against_ballast
from ....i18n.text import tr, tr_noop
from .plot import Plot

if TYPE_CHECKING:
    from ..chart import Chart


def _draw(chart: "Chart", subject: Subject, curves: BallastCurves) -> None:
    chart.begin(tr("Ballast (Ω·km)"), subject.unit, log_x=True)
    chart.curve(curves.ohm_km, curves.clear, tr("clear, low supply"))
    if curves.shunted is not None:
        chart.curve(curves.ohm_km, curves.shunted, tr("shunted, high supply"))
    chart.thresholds(subject.relay)
    chart.mark_x(curves.wet_ohm_km, tr("wet"))


PLOT = Plot("ballast", tr_noop("Against ballast"), against_ballast, _draw)
