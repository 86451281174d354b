"""The OR-sheet drawing of a plan."""

from collections.abc import Iterable

from ...model.derived import derive
from ...model.plan import Plan
from ...model.records import Point
from . import equipment, labels, rails, wires
from .extents import bounds, box_of, outline
from .lettering import text_box
from .places import own_point, stretch_points
from .primitives import Drawing
from .sheet import SYMBOL_WEIGHT, Sheet

__all__ = ["Drawing", "bounds", "box_of", "draw", "outline", "own_point", "stretch_points", "text_box"]


def draw(plan: Plan, keep_clear: Iterable[tuple[Point, ...]] = ()) -> Drawing:
    """Each step keeps clear of those before it, so what has the least choice of place goes first."""
    sheet = Sheet(derive(plan))
    for rectangle in keep_clear:
        sheet.space.take(rectangle, SYMBOL_WEIGHT)
    rails.draw_rails(sheet)
    rails.draw_nodes(sheet)
    rails.draw_joints(sheet)
    equipment.draw_fixed_equipment(sheet)
    labels.draw_notes(sheet)
    labels.draw_dragged_labels(sheet)
    equipment.draw_circuit_ends(sheet)
    equipment.draw_signals(sheet)
    wires.draw_wires(sheet)
    equipment.draw_polarity(sheet, "boundary")
    equipment.draw_substations(sheet)
    equipment.draw_polarity(sheet, "internal")
    labels.draw_other_labels(sheet)
    return sheet.finish()
