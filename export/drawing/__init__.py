"""The OR-sheet drawing of a plan."""

from collections.abc import Iterable

from ...model.core.plan import Plan
from ...model.core.records import Point
from ...model.topology.derived import derive
from .builder import SYMBOL_WEIGHT, DrawingBuilder
from .extents import bounds, box_of, outline
from .places import own_point, stretch_lines, stretch_points
from .primitives import Drawing
from .stages import steps
from .text_metrics import text_box

__all__ = [
    "Drawing",
    "bounds",
    "box_of",
    "draw",
    "outline",
    "own_point",
    "stretch_lines",
    "stretch_points",
    "text_box",
]


def draw(plan: Plan, keep_clear: Iterable[tuple[Point, ...]] = ()) -> Drawing:
    """The plan's drawing, in mm on paper. Symbols and labels avoid the rectangles in `keep_clear`."""
    builder = DrawingBuilder(derive(plan))
    for rectangle in keep_clear:
        builder.index.insert(rectangle, SYMBOL_WEIGHT)
    for draw_step, subject in steps(builder):
        draw_step(builder, subject)
    return builder.finish()
