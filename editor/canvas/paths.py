"""Primitives as Qt paths, gathered by pen so that a whole tile takes a few calls to paint."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QTransform

from ...export.drawing.primitives import Block, Circle, Drawing, Line, Primitive, Symbol, Text
from ...model.records import Point

_LEAST_TEXT_PX = 2.5
# A view's lines are never thinner than at this scale, so that their weights can be told apart.
_LEAST_STROKE_SCALE = 2.4


class Stroke(NamedTuple):
    """A line that carries a meaning, in place of its layer's."""

    colour: str
    weight_mm: float
    dashes: tuple[float, ...] = ()  # Dash and gap, in line widths.

    def pen(self, scale: float) -> QPen:
        made = pen(self.colour, max(self.weight_mm * max(scale, _LEAST_STROKE_SCALE), 1.0))
        if self.dashes:
            made.setCapStyle(Qt.PenCapStyle.FlatCap)
            made.setDashPattern(self.dashes)
        return made


# How a primitive is shown: a colour for its layer's line, or a line of its own.
Ink = Callable[[Primitive], str | Stroke]


class _Pen(NamedTuple):
    colour: str
    weight_mm: float
    dashed: bool


class Paths:
    """A group of primitives, ready to paint in sheet coordinates."""

    def __init__(self, drawing: Drawing, primitives: Iterable[Primitive], ink: Ink) -> None:
        self._strokes: dict[_Pen, list[QPainterPath]] = defaultdict(list)
        self._fills: dict[str, list[QPainterPath]] = defaultdict(list)
        self._texts: dict[tuple[str, float], list[Text]] = defaultdict(list)
        self._lettering: dict[tuple[str, float], list[QPainterPath]] = {}
        self._marked: dict[Stroke, list[QPainterPath]] = defaultdict(list)
        for item in primitives:
            layer, look = drawing.layers[item.layer], ink(item)
            colour = look if isinstance(look, str) else look.colour
            if isinstance(item, Line) and isinstance(look, Stroke):
                self._marked[look].append(polyline(item.points))
            elif isinstance(item, Line):
                self._strokes[_Pen(colour, layer.weight_mm, layer.dashed)].append(polyline(item.points))
            elif isinstance(item, Symbol):
                (stroke, fill), place = block_paths(drawing.blocks[item.block]), placement(item)
                self._strokes[_Pen(colour, layer.weight_mm, False)].append(place.map(stroke))
                if not fill.isEmpty():
                    self._fills[colour].append(place.map(fill))
            else:
                self._texts[colour, item.height].append(item)
        self._hairlines = {pen: _joined(paths) for pen, paths in self._strokes.items()}

    def paint(self, painter: QPainter, scale: float) -> None:
        """`scale` is in pixels a millimetre. Text too small to read is left out."""
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for look in sorted(self._marked, key=lambda look: look.weight_mm):
            painter.setPen(look.pen(scale))
            for path in self._marked[look]:
                painter.drawPath(path)
        for key, paths in self._strokes.items():
            width = key.weight_mm * scale
            # Under a pixel a line pales instead, so that return rails still differ from insulated ones.
            stroke = pen(
                faded(key.colour, min(0.35 + 0.65 * max(width, key.weight_mm), 1.0)), max(width, 1.0)
            )
            if key.dashed:
                stroke.setDashPattern(
                    [max(2.0 * scale, 3) / stroke.widthF(), max(scale, 3) / stroke.widthF()]
                )
            painter.setPen(stroke)
            # Qt strokes a hairline fastest as one path, and a wide line fastest in small pieces.
            for path in paths if width > 1 else (self._hairlines[key],):
                painter.drawPath(path)
        for colour, paths in self._fills.items():
            _fill(painter, paths, colour)
        for key, texts in self._texts.items():
            if key[1] * scale >= _LEAST_TEXT_PX:
                if key not in self._lettering:
                    self._lettering[key] = [lettered(text) for text in texts]
                _fill(painter, self._lettering[key], key[0])

    def glow(self, painter: QPainter, colour: QColor, width_px: float) -> None:
        """A halo round the lines and symbols."""
        painter.strokePath(_joined(self._hairlines.values()), pen(colour, width_px))


def pen(colour: str | QColor, width_px: float = 1.0, dashed: bool = False) -> QPen:
    """A pen as wide at any zoom. Never of zero width, which all but vanishes on a dense screen."""
    style = Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine
    made = QPen(QColor(colour), width_px, style, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin)
    made.setCosmetic(True)
    return made


def faded(colour: str, opacity: float) -> QColor:
    made = QColor(colour)
    made.setAlphaF(opacity)
    return made


def polyline(points: Iterable[Point]) -> QPainterPath:
    path = QPainterPath()
    for index, (x, y) in enumerate(points):
        if index:
            path.lineTo(x, y)
        else:
            path.moveTo(x, y)
    return path


def _joined(paths: Iterable[QPainterPath]) -> QPainterPath:
    whole = QPainterPath()
    for path in paths:
        whole.addPath(path)
    return whole


def _fill(painter: QPainter, paths: list[QPainterPath], colour: str) -> None:
    brush = QColor(colour)
    for path in paths:
        painter.fillPath(path, brush)


def placement(item: Symbol | Text) -> QTransform:
    return QTransform().translate(*item.at).rotate(item.angle)


@lru_cache(maxsize=256)
def block_paths(block: Block) -> tuple[QPainterPath, QPainterPath]:
    stroke, fill = QPainterPath(), QPainterPath()
    fill.setFillRule(Qt.FillRule.WindingFill)
    for part in block:
        if isinstance(part, Circle):
            path = QPainterPath()
            path.addEllipse(QPointF(*part.centre), part.radius, part.radius)
        else:
            path = polyline(part.points)
            if part.closed:
                path.closeSubpath()
        stroke.addPath(path)
        if part.filled:
            fill.addPath(path)
    return stroke, fill


@cache
def _font() -> QFont:
    font = QFont(["Arial", "Liberation Sans", "Helvetica"])
    font.setPixelSize(100)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font


@lru_cache(maxsize=4096)
def _letters(text: str, align: str) -> QPainterPath:
    """The outline of a text with capitals 1 high, about its anchor."""
    metrics, path = QFontMetricsF(_font()), QPainterPath()
    left = -metrics.horizontalAdvance(text) * {"left": 0.0, "centre": 0.5, "right": 1.0}[align]
    height = metrics.capHeight() or 70.0
    path.setFillRule(Qt.FillRule.WindingFill)
    path.addText(left, height / 2, _font(), text)
    return QTransform.fromScale(1 / height, -1 / height).map(path)


def lettered(text: Text) -> QPainterPath:
    return placement(text).scale(text.height, text.height).map(_letters(text.text, text.align))
