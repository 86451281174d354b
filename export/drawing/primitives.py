"""The plain shapes that make up a drawing. The canvas and every file format draw these and nothing else.

Coordinates are millimetres on paper with y upwards, and angles are degrees anticlockwise.
"""

from dataclasses import dataclass, replace
from typing import Literal

from ...model.core.records import Point

DASHES_MM = (4.0, 2.0)


@dataclass(frozen=True, slots=True)
class Segment:
    """A polyline."""

    layer: str
    owner: str  # The id of the object that it shows.
    points: tuple[Point, ...]
    # For a rail or wire, the edges of the rail graph that it shows.
    edges: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True)
class Symbol:
    """A block, placed at a point and turned."""

    layer: str
    owner: str
    block: str  # A key of the drawing's blocks.
    at: Point
    angle: float = 0.0


@dataclass(frozen=True, slots=True)
class Text:
    """One line of text."""

    layer: str
    owner: str
    text: str  # One line, plain.
    at: Point  # On the middle line of the capitals.
    height: float = 2.5  # Of the capitals.
    angle: float = 0.0
    align: Literal["left", "centre", "right"] = "centre"


Primitive = Segment | Symbol | Text


@dataclass(frozen=True, slots=True)
class Stroke:
    """A polyline of a block. A closed one may be filled."""

    points: tuple[Point, ...]
    closed: bool = False
    filled: bool = False


@dataclass(frozen=True, slots=True)
class Circle:
    """A circle of a block."""

    centre: Point
    radius: float
    filled: bool = False


Block = tuple[Stroke | Circle, ...]


@dataclass(frozen=True, slots=True)
class Layer:
    """The pen with which a layer's primitives are drawn."""

    weight_mm: float
    colour: int  # AutoCAD's colour index; 7 is ink.
    dashed: bool = False
    # Dashes and gaps that tell its lines from others on paper, where there is no colour to do so.
    dashes_mm: tuple[float, ...] = ()

    @property
    def pattern(self) -> tuple[float, ...]:
        """The dashes and gaps of its lines on paper. Nothing for a solid line."""
        return self.dashes_mm or (DASHES_MM if self.dashed else ())


@dataclass(frozen=True)
class Drawing:
    """Primitives in the order in which they are painted, with their blocks and layers by name."""

    primitives: tuple[Primitive, ...]
    blocks: dict[str, Block]
    layers: dict[str, Layer]


def moved(shown: Primitive, dx: float, dy: float) -> Primitive:
    """A copy that is shifted by `dx` and `dy` millimetres."""
    if isinstance(shown, Segment):
        return replace(shown, points=tuple((x + dx, y + dy) for x, y in shown.points))
    return replace(shown, at=(shown.at[0] + dx, shown.at[1] + dy))
