"""Draws a report's pictures: parts of other drawings to a scale, and plots."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...model.core.messages import render
from ...model.core.records import Point
from ...solver.network.transmission_line import Real
from ..drawing.primitives import Block, Circle, Drawing, Layer, Primitive, Segment, Symbol, Text
from ..drawing.text_metrics import one_line, text_width
from ..sheets.border import wrapped
from .document import INK, ReportPicture

_CURVES = ("#0b5cad", "#a3268f", "#00796b", "#7a4b00", "#444444", "#d1495b")
COLOURS: dict[str, str] = {
    **{str(tone): colour for tone, colour in INK.items()},
    **{f"CURVE{index}": colour for index, colour in enumerate(_CURVES)},
    "MARK": "#ffd27a",
    "RING": INK["bad"],
    "TAG": _CURVES[0],
    "GRID": "#dddddd",
    "AXES": "#777777",
    "LIMIT": INK["bad"],
    "CUT": "#777777",
    "RATED_pass": INK["good"],
    "RATED_marginal": "#b36b00",
    "RATED_fail": INK["bad"],
    "RATED_unrated": INK["muted"],
}
LAYERS = {
    **{f"CURVE{index}": Layer(0.45, 7) for index in range(len(_CURVES))},
    "MARK": Layer(2.2, 7),
    "RING": Layer(0.5, 7),
    "TAG": Layer(0.18, 7),
    "GRID": Layer(0.13, 7),
    "AXES": Layer(0.2, 7),
    "LIMIT": Layer(0.2, 7, dashed=True),
    "CUT": Layer(0.18, 7, dashes_mm=(1.0, 0.8)),
    "RATED_pass": Layer(0.6, 7),
    "RATED_marginal": Layer(0.9, 7, dashes_mm=(2.0, 0.7)),
    "RATED_fail": Layer(1.35, 7),
    "RATED_unrated": Layer(1.0, 7, dashes_mm=(0.5, 0.6)),
}
_TEXT_MM, _LINE_MM, _PLOT_MM = 1.7, 2.75, 24.0
# Curves are told apart by these as well as by colour.
_MARKERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"


class PictureBuilder:
    """Collects a picture's primitives, in mm. Those of another drawing are moved by `origin`, and scaled."""

    def __init__(self, language: str, scale: float = 1.0, origin: Point = (0.0, 0.0)) -> None:
        self._language, self._scale, self._origin = language, scale, origin
        self._primitives: list[Primitive] = []
        self._blocks: dict[str, Block] = {}
        self._layers = dict(LAYERS)

    def placed(self, point: Point) -> Point:
        return (point[0] - self._origin[0]) * self._scale, (point[1] - self._origin[1]) * self._scale

    def add(self, primitive: Primitive, source: Drawing) -> None:
        scale, layer = self._scale, primitive.layer
        if pen := source.layers.get(layer):
            layer = f"{layer}@{scale:.3g}"
            self._layers[layer] = replace(pen, weight_mm=round(pen.weight_mm * scale, 3))
        if isinstance(primitive, Segment):
            self.line(layer, map(self.placed, primitive.points))
        elif isinstance(primitive, Text):
            at, height = self.placed(primitive.at), primitive.height * scale
            self._primitives.append(replace(primitive, layer=layer, owner="", at=at, height=height))
        else:
            name = f"{primitive.block}@{scale:.3g}"
            self._blocks[name] = tuple(
                replace(
                    part, centre=(part.centre[0] * scale, part.centre[1] * scale), radius=part.radius * scale
                )
                if isinstance(part, Circle)
                else replace(part, points=tuple((x * scale, y * scale) for x, y in part.points))
                for part in source.blocks[primitive.block]
            )
            self._primitives.append(Symbol(layer, "", name, self.placed(primitive.at), primitive.angle))

    def line(self, layer: str, points: Iterable[Point]) -> None:
        self._primitives.append(Segment(layer, "", tuple(points)))

    def text(self, layer: str, text: str, at: Point, align: str = "left", height: float = _TEXT_MM) -> None:
        side = "left" if align == "left" else "right" if align == "right" else "centre"
        self._primitives.append(
            Text(layer, "", one_line(render(text, self._language)), at, height, 0.0, side)
        )

    def ring(self, at: Point, radius: float) -> None:
        self._blocks["ring"] = (Circle((0.0, 0.0), radius),)
        self._primitives.append(Symbol("RING", "", "ring", at))

    def picture(self, title: str, width_mm: float, height_mm: float) -> ReportPicture:
        drawing = Drawing(tuple(self._primitives), self._blocks, self._layers)
        return ReportPicture(render(title, self._language), width_mm, height_mm, drawing)


class Curve(NamedTuple):
    """One named line of a plot."""

    name: str
    x: Real
    y: Real


def plot(
    title: str,
    x_title: str,
    curves: Sequence[Curve],
    limits: Sequence[tuple[str, float]],
    width_mm: float,
    language: str,
    *,
    log_x: bool = False,
    mark: tuple[str, float] | None = None,
) -> ReportPicture:
    """`limits` are levels to draw across it, and `mark` is a place along it."""
    builder, along = PictureBuilder(language), np.log10 if log_x else np.asarray
    curves = [c._replace(x=c.x[ok], y=c.y[ok]) for c in curves if (ok := np.isfinite(c.x + c.y)).any()]
    xs = np.concatenate([along(curve.x) for curve in curves] or [np.zeros(1)])
    ys = np.concatenate([[0.0], [1.1 * level for _, level in limits], *(curve.y for curve in curves)])
    y_ticks = _ticks(float(ys.min()), float(ys.max()))
    x_ticks = _ticks(float(xs.min()), float(xs.max()))
    x0, x1 = (
        (float(xs.min()), max(float(xs.max()), float(xs.min()) + 1)) if log_x else (x_ticks[0], x_ticks[-1])
    )
    if log_x:
        x_ticks = [x for e in range(-4, 10) for n in (1, 3) if x0 <= math.log10(x := n * 10.0**e) <= x1]
    letters = [_MARKERS[index % len(_MARKERS)] for index in range(len(curves))]
    key = [
        (f"CURVE{index % len(_CURVES)}", line)
        for index, curve in enumerate(curves)
        for line in wrapped(f"{letters[index]}: {render(curve.name, language)}", width_mm, _TEXT_MM)
    ]
    beside = max((text_width(render(name, language), _TEXT_MM) for name, _ in limits), default=0.0)
    left, right, bottom = 7.0, width_mm - 1 - beside, 6.5 + _LINE_MM * len(key)
    top = bottom + _PLOT_MM

    def across(x: float | Real) -> Real:
        return left + (along(x) - x0) / (x1 - x0) * (right - left)

    def up(y: float | Real) -> Real:
        return bottom + (np.asarray(y) - y_ticks[0]) / (y_ticks[-1] - y_ticks[0]) * _PLOT_MM

    for tick in x_ticks:
        builder.line("GRID", [(x := float(across(tick)), bottom), (x, top)])
        builder.text("muted", f"{tick:g}", (x, bottom - 1.9), "centre")
    for tick in y_ticks:
        builder.line("GRID", [(left, y := float(up(tick))), (right, y)])
        builder.text("muted", f"{tick:g}", (left - 1, y), "right")
    builder.line("AXES", [(left, top), (left, bottom), (right, bottom)])
    builder.text("muted", x_title, ((left + right) / 2, bottom - 4.7), "centre")
    heading = wrapped(render(title, language), width_mm, _TEXT_MM)
    for index, line in enumerate(reversed(heading)):
        builder.text("plain", line, (0, top + 3 + _LINE_MM * index))
    for index, (layer, line) in enumerate(reversed(key)):
        builder.text(layer, line, (0, _LINE_MM * (index + 0.5)))
    free = -math.inf
    for name, level in sorted(limits, key=lambda limit: limit[1]):
        builder.line("LIMIT", [(left, y := float(up(level))), (right, y)])
        builder.text("LIMIT", name, (right + 1, free := max(y, free + _LINE_MM)))
    if mark:
        builder.line("AXES", [(x := float(across(mark[1])), bottom), (x, top)])
        builder.text("muted", mark[0], (x + 0.8, top - 1.5))
    for index, curve in enumerate(curves):
        layer, letter = f"CURVE{index % len(_CURVES)}", letters[index]
        points = list(zip(across(curve.x).round(2).tolist(), up(curve.y).round(2).tolist(), strict=True))
        builder.line(layer, points)
        x, y = points[len(points) * (index + 1) // (len(curves) + 1)]
        builder.text(layer, letter, (x, y + 1.8), "centre")
    return builder.picture(title, width_mm, top + 2 + _LINE_MM * len(heading))


def _ticks(low: float, high: float) -> list[float]:
    """Round figures from `low` or less to `high` or more."""
    high = high if high - low > 1e-9 else low + 1
    decade = 10.0 ** math.floor(math.log10((high - low) / 5))
    step = next(n * decade for n in (1, 2, 5, 10) if (high - low) / (n * decade) <= 6)
    return [n * step for n in range(math.floor(low / step + 1e-3), math.ceil(high / step - 1e-3) + 1)]
