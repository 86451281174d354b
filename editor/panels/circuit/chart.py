"""A themed pyqtgraph plot with its legend. pyqtgraph is slow to load, so import this only when needed."""

import html
import math
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QVBoxLayout, QWidget

from ....solver.network.relays import RelayModel
from ....solver.network.transmission_line import Real
from ...canvas.paths import faded
from ...i18n.text import label, tr
from ...state.workspace import Workspace
from ...support.theme import Theme

_DASHES = (
    (Qt.PenStyle.SolidLine, "━━"),
    (Qt.PenStyle.DashLine, "╍╍"),
    (Qt.PenStyle.DotLine, "┅┅"),
    (Qt.PenStyle.DashDotLine, "━·"),
)
_COLOURS = (5, 6, 4, 2, 1)


class Chart(QWidget):
    """Call `begin`, then `curve` for each line, then the limits."""

    def __init__(self, workspace: Workspace, title: str) -> None:
        super().__init__()
        self._workspace = workspace
        self._view = pg.PlotWidget()
        self._view.setFixedHeight(140)
        self._view.wheelEvent = lambda ev: ev.ignore()  # The wheel scrolls the panel.
        self.item: Any = self._view.getPlotItem()  # For what the methods here do not cover.
        self.item.setMenuEnabled(False)
        self.item.setMouseEnabled(False, False)
        self.item.hideButtons()
        # Once, before there are labels: called later, this scales the figures with no prefix to say so.
        for side in ("bottom", "left"):
            self.item.getAxis(side).enableAutoSIPrefix(False)
        self._legend = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self._entries: list[str] = []
        self._levels = [0.0]
        self._log_x = False
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        for widget in (label(title, "heading", wrap=True), self._view, self._legend):
            column.addWidget(widget)

    def begin(self, x_title: str, y_title: str, log_x: bool = False) -> None:
        theme = self._workspace.theme
        self.item.clear()
        self._entries, self._levels, self._log_x = [], [0.0], log_x
        self._view.setBackground(theme.base)
        self.item.setLogMode(x=log_x)
        self.item.enableAutoRange()
        for side, title in (("bottom", x_title), ("left", y_title)):
            axis = self.item.getAxis(side)
            axis.setPen(theme.muted)
            axis.setTextPen(theme.muted)
            axis.setLabel(html.escape(title), color=theme.muted)
        decades = [(math.log10(n * 10.0**e), f"{n * 10.0**e:g}") for e in range(-3, 6) for n in (1, 3)]
        self.item.getAxis("bottom").setTicks([decades] if log_x else None)

    def curve(self, x: Real, y: Real, name: str, solid: bool = False) -> None:
        count = len(self._entries)
        colour = self._workspace.theme.pen(_COLOURS[count % len(_COLOURS)])
        style, sample = _DASHES[0 if solid else count % len(_DASHES)]
        self.item.plot(x, y, pen=pg.mkPen(colour, width=2, style=style), antialias=True)
        self._levels += (float(y.min()), float(y.max()))
        words = html.escape(name).replace(" ", "&nbsp;")
        self._entries.append(f"<span style='color:{colour}'>{sample}</span>&nbsp;{words}")
        self._legend.setText(" &nbsp; ".join(self._entries))

    def note(self, text: str) -> None:
        """Words for the legend, after those of the curves."""
        self._legend.setText(" &nbsp; ".join([*self._entries, html.escape(text)]))

    def limit(self, level: float, text: str, colour: str, position: float, above: bool = True) -> None:
        options = {"color": colour, "position": position, "anchors": [(1, 0.9 if above else 0.1)] * 2}
        self.item.addItem(pg.InfiniteLine(level, 0, pg.mkPen(colour), label=text, labelOpts=options))

    def set_height(self, pixels: int) -> None:
        self._view.setFixedHeight(pixels)

    @property
    def theme(self) -> Theme:
        return self._workspace.theme

    def thresholds(self, relay: RelayModel) -> None:
        """Pick-up and drop-away, with the forbidden zone between them. Call it after the curves."""
        theme, levels = self._workspace.theme, (relay.drop_away, relay.pick_up)
        shade = faded(theme.warning, 0.14)
        self.item.addItem(pg.LinearRegionItem(levels, "horizontal", shade, pg.mkPen(None), movable=False))
        self.limit(relay.pick_up, tr("pick-up"), theme.good, 0.99)
        self.limit(relay.drop_away, tr("drop-away"), theme.warning, 0.7)
        self.item.setYRange(min(self._levels), max(*self._levels, 1.25 * relay.pick_up))

    def mark_x(self, x: float, text: str) -> None:
        colour = self._workspace.theme.muted
        options = {"color": colour, "position": 0.08, "anchors": [(0, 0.5), (0, 0.5)]}
        line = pg.mkPen(colour, style=Qt.PenStyle.DashLine)
        self.item.addItem(
            pg.InfiniteLine(math.log10(x) if self._log_x else x, 90, line, label=text, labelOpts=options)
        )
