"""The OR-sheet drawing of a plan."""

from collections.abc import Iterable

from ...model.derived import derive
from ...model.plan import Plan
from ...model.records import Point
from .extents import bounds, box_of, outline
from .lettering import text_box
from .places import own_point, stretch_points
from .primitives import Drawing
from .sheet import SYMBOL_WEIGHT, Sheet
from .stages import steps

__all__ = ["Drawing", "bounds", "box_of", "draw", "outline", "own_point", "stretch_points", "text_box"]


def draw(plan: Plan, keep_clear: Iterable[tuple[Point, ...]] = ()) -> Drawing:
    sheet = Sheet(derive(plan))
    for rectangle in keep_clear:
        sheet.space.take(rectangle, SYMBOL_WEIGHT)
    for take, subject in steps(sheet):
        take(sheet, subject)
    return sheet.finish()
