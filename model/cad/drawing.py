"""A DXF's model space as plain strokes and texts, in the file's own units."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

UNITS_M = {"mm": 0.001, "cm": 0.01, "m": 1.0, "km": 1000.0, "in": 0.0254, "ft": 0.3048}


class CadStroke(NamedTuple):
    """A polyline: `points` has a row (x, y) for each vertex, in drawing units."""

    layer: str
    colour: int  # AutoCAD's index. 0 is by block, and 256 by layer.
    points: np.ndarray
    # Only a "line" can be a centre line. A "figure" is a hatch's edge, a circle or part of a dimension.
    role: Literal["line", "figure", "fill"]


class CadText(NamedTuple):
    """A text, placed in drawing units."""

    layer: str
    colour: int
    points: np.ndarray  # The anchor, and the points one letter height along and above it.
    text: str
    # The share of its width and height that lies left of and below the anchor.
    align: tuple[float, float]


class CadLayer(NamedTuple):
    """A layer's colour index, and whether the file has it switched on."""

    colour: int
    shown: bool


@dataclass
class CadDrawing:
    """What was read from a DXF. `stamp` is the SHA-256 of the file, and `unit_m` its unit in metres."""

    version: str
    stamp: str
    unit_m: float | None  # None where the file does not say.
    layers: dict[str, CadLayer] = field(default_factory=dict)  # Those that hold something.
    strokes: list[CadStroke] = field(default_factory=list)
    texts: list[CadText] = field(default_factory=list)
    skipped: Counter[str] = field(default_factory=Counter)  # By kind of entity.
    repairs: int = 0

    def box(self) -> tuple[float, float, float, float]:
        """(left, bottom, right, top) of the visible layers, or of all layers if none is visible."""
        items = [*self.strokes, *self.texts]
        shown = [item for item in items if self.layers[item.layer].shown] or items
        points = np.concatenate([item.points for item in shown])
        (left, bottom), (right, top) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        return left, bottom, right, top
