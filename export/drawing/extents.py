"""Where primitives lie on the sheet."""

from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache

import numpy as np

from ...model.core.polyline import placed
from ...model.core.records import Point
from .primitives import Block, Circle, Drawing, Primitive, Segment, Symbol
from .text_metrics import text_box

Box = tuple[float, float, float, float]  # Left, bottom, right, top.


def box_of(points: Iterable[Point]) -> Box:
    """The bounding box of one or more points."""
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def corners(box: Box, margin: float = 0.0) -> tuple[Point, ...]:
    """Anticlockwise from the lower left, of the box grown by `margin`."""
    left, bottom, right, top = grown(box, margin)
    return (left, bottom), (right, bottom), (right, top), (left, top)


@lru_cache(maxsize=256)
def block_box(block: Block) -> Box:
    """The bounding box of a block, in its own coordinates."""
    return box_of(
        point
        for part in block
        for point in (
            corners((*part.centre, *part.centre), part.radius) if isinstance(part, Circle) else part.points
        )
    )


def outline(primitive: Primitive, blocks: Mapping[str, Block]) -> tuple[Point, ...]:
    """A line's points, or the corners of the rectangle round a symbol or text."""
    if isinstance(primitive, Segment):
        return primitive.points
    if isinstance(primitive, Symbol):
        return placed(corners(block_box(blocks[primitive.block])), primitive.at, primitive.angle)
    return text_box(primitive)


def bounds(drawing: Drawing, owners: Collection[str] | None = None) -> Box | None:
    """The box round the whole drawing, or round the objects with these ids. None where nothing is drawn."""
    wanted = None if owners is None else set(owners)
    shown = (p for p in drawing.primitives if wanted is None or p.owner in wanted)
    points = [point for primitive in shown for point in outline(primitive, drawing.blocks)]
    return box_of(points) if points else None


def grown(box: Box, margin: float) -> Box:
    """The box with `margin` added on each side."""
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def touching(boxes: np.ndarray, box: Box) -> list[int]:
    """The indices of the rows of `boxes` that meet this box."""
    left, bottom, right, top = boxes.T
    meets = (left <= box[2]) & (right >= box[0]) & (bottom <= box[3]) & (top >= box[1])
    return np.flatnonzero(meets).tolist()
