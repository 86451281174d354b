"""Primitives as Qt paths, gathered by pen so that a whole tile takes a few calls to paint."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from itertools import chain
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPainterPath, QPen, QTransform

from ...export.drawing.primitives import Block, Circle, Drawing, Primitive, Segment, Symbol, Text
from ...model.core.records import Point

_MIN_TEXT_PX = 2.5
_OWN_TEXT = ("NOTES", "DIMENSIONS")  # The layers of text that the user places, which must never seem lost.
# Letters fill several times as fast as polygons. These are cut for at least twice the size on screen.
_TEXT_STEPS = (32, 128, 512)
_MIN_FILL_PX = 1.0  # The outline covers a smaller one.
# A view's lines are never thinner than at this scale, so that their weights can be told apart.
_MIN_STROKE_SCALE = 2.4


class StrokePath(NamedTuple):
    """A line that carries a meaning, in place of its layer's."""

    colour: str
    weight_mm: float
    dashes: tuple[float, ...] = ()  # Dash and gap, in line widths.

    def pen(self, scale: float) -> QPen:
        made = pen(self.colour, max(self.weight_mm * max(scale, _MIN_STROKE_SCALE), 1.0))
        if self.dashes:
            made.setCapStyle(Qt.PenCapStyle.FlatCap)
            made.setDashPattern(self.dashes)
        return made


# How a primitive is shown: a colour for its layer's line, or a line of its own.
Ink = Callable[[Primitive], str | StrokePath]


class _Pen(NamedTuple):
    weight_mm: float
    colour: str
    dashed: bool

    def pen(self, scale: float) -> QPen:
        width = self.weight_mm * scale
        # Under a pixel a line pales instead, so that return rails still differ from insulated ones.
        made = pen(faded(self.colour, min(0.35 + 0.65 * max(width, self.weight_mm), 1.0)), max(width, 1.0))
        if self.dashed:
            made.setDashPattern([max(2.0 * scale, 3) / made.widthF(), max(scale, 3) / made.widthF()])
        return made


class Paths:
    """A group of primitives, ready to paint in sheet coordinates."""

    def __init__(self, drawing: Drawing, primitives: Iterable[Primitive], ink: Ink) -> None:
        self._strokes: dict[_Pen, list[QPainterPath]] = defaultdict(list)
        # These three are by colour and size.
        self._fills: dict[tuple[str, float], list[QPainterPath]] = defaultdict(list)
        self._texts: dict[tuple[str, float], list[Text]] = defaultdict(list)
        self._dashes: dict[tuple[str, float], list[QPainterPath]] = defaultdict(list)
        self._lettering: dict[tuple[object, int | None], list[QPainterPath]] = {}
        self._marked: dict[StrokePath, list[QPainterPath]] = defaultdict(list)
        for item in primitives:
            layer, look = drawing.layers[item.layer], ink(item)
            colour = look if isinstance(look, str) else look.colour
            if isinstance(item, Segment) and isinstance(look, StrokePath):
                self._marked[look] += _pieces(item)
            elif isinstance(item, Segment):
                self._strokes[_Pen(layer.weight_mm, colour, layer.dashed)] += _pieces(item)
            elif isinstance(item, Symbol):
                block, place = drawing.blocks[item.block], placement(item)
                stroke, fill = block_paths(block)
                self._strokes[_Pen(layer.weight_mm, colour, False)].append(place.map(stroke))
                if not fill.isEmpty():
                    self._fills[colour, _fill_size(block)].append(place.map(fill))
            else:
                self._texts[colour, item.height].append(item)
                if item.layer in _OWN_TEXT:
                    self._dashes[colour, item.height].append(_dash(item))
        self._hairlines = {pen: _joined(paths) for pen, paths in self._strokes.items()}

    @property
    def bounds(self) -> QRectF:
        """Of all that it can paint, but for the width of the pens."""
        lettering = map(self._lettered, self._texts)
        return _joined(chain(self._hairlines.values(), *self._marked.values(), *lettering)).controlPointRect()

    def paint(self, painter: QPainter, scale: float) -> None:
        """`scale` is in pixels a millimetre. Text too small to read is left out, or becomes a dash."""
        Paths.paint_all(painter, [self], scale)

    @staticmethod
    def paint_all(painter: QPainter, groups: Iterable["Paths"], scale: float) -> None:
        """Pen by pen, so that each is set once, and what lies on top does not depend on the grouping."""
        marked, strokes, fills, texts = (defaultdict(list) for _ in range(4))
        pixel_ratio = painter.device().devicePixelRatioF()
        for group in groups:
            for look, paths in group._marked.items():
                marked[look] += paths
            for key, whole in group._hairlines.items():
                # Qt strokes a hairline fastest as one path, and a wide line fastest in small pieces.
                strokes[key] += group._strokes[key] if key.weight_mm * scale > 1 else (whole,)
            for key, paths in group._fills.items():
                if key[1] * scale * pixel_ratio >= _MIN_FILL_PX:
                    fills[key] += paths
            for key in group._texts:
                if key[1] * scale >= _MIN_TEXT_PX:
                    texts[key] += group._lettered(key, key[1] * scale * pixel_ratio)
                elif key in group._dashes:
                    strokes[_Pen(key[1] / 2, key[0], False)] += group._dashes[key]
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for lines in (marked, strokes):
            for key in sorted(lines, key=lambda key: (key.weight_mm, key)):
                painter.setPen(key.pen(scale))
                for path in lines[key]:
                    painter.drawPath(path)
        for areas in (fills, texts):
            for key in sorted(areas):
                brush = QBrush(QColor(key[0]))
                for path in areas[key]:
                    painter.fillPath(path, brush)

    def _lettered(self, key: tuple[str, float], height_px: float = math.inf) -> list[QPainterPath]:
        steps = next((steps for steps in _TEXT_STEPS if 2 * height_px <= steps), None)
        if (key, steps) not in self._lettering:
            self._lettering[key, steps] = [lettered(text, steps) for text in self._texts[key]]
        return self._lettering[key, steps]

    def glow(self, painter: QPainter, colour: QColor, width_px: float) -> None:
        """A halo round the lines and symbols."""
        painter.strokePath(_joined(self._hairlines.values()), pen(colour, width_px))


def pen(colour: str | QColor, width_px: float = 1.0, dashed: bool = False) -> QPen:
    """A pen as wide at any zoom. Never of zero width, which all but vanishes on a dense screen."""
    made = QPen(_round_pen(dashed))
    made.setColor(QColor(colour))
    made.setWidthF(width_px)
    return made


@cache
def _round_pen(dashed: bool) -> QPen:
    """To copy, which is several times as quick as passing Qt the styles again."""
    made = QPen(Qt.PenStyle.DashLine if dashed else Qt.PenStyle.SolidLine)
    made.setCapStyle(Qt.PenCapStyle.RoundCap)
    made.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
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


def _pieces(line: Segment, max_steps: int = 100) -> list[QPainterPath]:
    """The time that Qt takes over a wide line grows far faster than the number of its bends."""
    starts = range(0, max(len(line.points) - 1, 1), max_steps)
    return [polyline(line.points[start : start + max_steps + 1]) for start in starts]


def _joined(paths: Iterable[QPainterPath]) -> QPainterPath:
    whole = QPainterPath()
    for path in paths:
        whole.addPath(path)
    return whole


@lru_cache(maxsize=256)
def _fill_size(block: Block) -> float:
    """No filled part of the block is thicker than this."""
    boxes = (block_paths((part,))[1].boundingRect() for part in block if part.filled)
    return max(min(box.width(), box.height()) for box in boxes)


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
def _letters(text: str, align: str, steps: int | None = None) -> QPainterPath:
    """The outline of a text with capitals 1 high, about its anchor."""
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    if steps:
        for ring in _letters(text, align).toSubpathPolygons(QTransform.fromScale(steps, steps)):
            path.addPolygon(ring)
        return QTransform.fromScale(1 / steps, 1 / steps).map(path)
    metrics = QFontMetricsF(_font())
    left = -metrics.horizontalAdvance(text) * {"left": 0.0, "centre": 0.5, "right": 1.0}[align]
    height = metrics.capHeight() or 70.0
    path.addText(left, height / 2, _font(), text)
    return QTransform.fromScale(1 / height, -1 / height).map(path)


def _dash(text: Text) -> QPainterPath:
    """The middle line of a text, from its first letter to its last."""
    box = _letters(text.text, text.align).controlPointRect()
    return placement(text).scale(text.height, text.height).map(polyline(((box.left(), 0), (box.right(), 0))))


def lettered(text: Text, steps: int | None = None) -> QPainterPath:
    """With `steps`, curves are straight pieces, as Qt would cut them for capitals so many pixels high."""
    return placement(text).scale(text.height, text.height).map(_letters(text.text, text.align, steps))
