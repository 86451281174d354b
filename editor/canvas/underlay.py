"""Paints the underlay, paler than the plan."""

import math

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPolygonF, QTransform

from ...model.cad.drawing import CadText
from ..state.scene import Box
from ..state.underlay_index import UnderlayIndex
from ..support.theme import Theme
from .paths import faded, pen

_STRENGTH = 0.55
_FILL_OPACITY = 0.12
_MIN_TEXT_PX = 2.5


class UnderlayPicture:
    """Paints an `UnderlayIndex`, and caches the Qt path of each tile."""

    def __init__(self, index: UnderlayIndex) -> None:
        self.index = index
        self._paths: dict[int, QPainterPath] = {}
        self._font = QFont()
        self._font.setPixelSize(64)
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self._metrics = QFontMetricsF(self._font)

    def paint(self, painter: QPainter, box: Box, scale: float, theme: Theme) -> None:
        painter.save()
        for number in self.index.tiles_in(box):
            colour, fill, strokes = self.index.tiles[number]
            if number not in self._paths:
                self._paths[number] = path = QPainterPath()
                for points in strokes:
                    path.addPolygon(QPolygonF([QPointF(x, y) for x, y in points.tolist()]))
            if fill:
                painter.fillPath(self._paths[number], faded(theme.pen(colour), _FILL_OPACITY))
            else:
                painter.strokePath(self._paths[number], pen(_pale(colour, theme)))
        sheet = painter.transform()
        painter.setFont(self._font)
        for number in self.index.texts_in(box):
            text = self.index.texts[number]
            if math.dist(text.points[0], text.points[2]) * scale >= _MIN_TEXT_PX:
                painter.setPen(_pale(text.colour, theme))
                self._letter(painter, text, sheet)
        painter.restore()

    def _letter(self, painter: QPainter, text: CadText, sheet: QTransform) -> None:
        height, lines = self._metrics.capHeight() or 45.0, text.text.splitlines()
        (a, b), (c, d) = ((text.points[1:] - text.points[0]) / height).tolist()
        painter.setTransform(QTransform(a, b, -c, -d, *text.points[0].tolist()) * sheet)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        pitch = 5 / 3 * height
        below = pitch * (len(lines) - 1)
        for row, line in enumerate(lines):
            x = -text.align[0] * self._metrics.horizontalAdvance(line)
            painter.drawText(QPointF(x, row * pitch - below + text.align[1] * (below + height)), line)


def _pale(colour: int, theme: Theme) -> QColor:
    """Mixed with the paper, since a clear pen is slow and darkens where lines overlap."""
    ink, paper = QColor(theme.pen(colour)), QColor(theme.paper)
    pairs = (ink.red(), paper.red()), (ink.green(), paper.green()), (ink.blue(), paper.blue())
    red, green, blue = (round(_STRENGTH * a + (1 - _STRENGTH) * b) for a, b in pairs)
    return QColor(red, green, blue)
