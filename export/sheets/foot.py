"""The corner of a sheet that the title block, the legend and the key plan take."""

import math
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.core.records import Point
from ...model.rules import sheet_language
from ..drawing.extents import Box
from ..drawing.primitives import Drawing
from .border import FILING_MM, MARGIN_MM, PAPERS, framed, title_width
from .legend import CELL_MM, ROW_MM, cells, legend_keys
from .strings import sheet_text

_KEY_WIDTH_MM, _LEAST_KEY_WIDTH_MM, _KEY_HEIGHT_MM = 160.0, 80.0, 40.0


class Foot(NamedTuple):
    """It reaches from `left` and `top` to the lower right corner of the frame. Strips take all the rest."""

    left: float
    top: float
    legend: list[Point]
    key_plan: Box | None


class Feet:
    """The ways to arrange the foot of this plan's sheets."""

    def __init__(self, plan: Plan, drawing: Drawing) -> None:
        self._entries = len(legend_keys(drawing.primitives))
        self._title_mm = title_width(plan)
        name = sheet_text(sheet_language(plan.header), "or_sheet")
        self._title_top = framed(plan, name, *PAPERS["A3"]).area[1]
        self._made: dict[tuple[float, bool], tuple[Foot, Foot]] = {}

    def on(self, length: float, key_plan: bool = True) -> tuple[Foot, Foot]:
        """On a sheet of this length: all side by side, and all above the title block."""
        if (length, key_plan) not in self._made:
            right = length - MARGIN_MM
            self._made[length, key_plan] = self._low(right, key_plan), self._narrow(right, key_plan)
        return self._made[length, key_plan]

    def _low(self, right: float, key_plan: bool) -> Foot:
        title = right - self._title_mm
        key = min(_KEY_WIDTH_MM, title - FILING_MM) if key_plan else 0.0
        if key_plan and key < _LEAST_KEY_WIDTH_MM:
            return self._narrow(right, key_plan)
        ceiling = max(self._title_top, MARGIN_MM + _KEY_HEIGHT_MM * key_plan)
        columns = math.ceil(self._entries / max((ceiling - MARGIN_MM - 2) // ROW_MM, 1))
        if key_plan:
            # On a short sheet it gives way to the legend, which would take height from the strips.
            fitting = min(columns, max((title - FILING_MM - _LEAST_KEY_WIDTH_MM - 2.5) // CELL_MM, 0))
            key = min(key, title - FILING_MM - fitting * CELL_MM - 2.5 * bool(fitting))
        left = max(FILING_MM, title - key - columns * CELL_MM - 2.5)
        places, top = cells(self._entries, (left, ceiling, right, ceiling), MARGIN_MM, self._title_mm + key)
        return Foot(left, top, places, (title - key, MARGIN_MM, title, ceiling) if key_plan else None)

    def _narrow(self, right: float, key_plan: bool) -> Foot:
        left, ceiling = right - self._title_mm, self._title_top + 1
        places, top = cells(self._entries, (left, ceiling, right, ceiling), ceiling - 2, self._title_mm)
        if not key_plan:
            return Foot(left, top, places, None)
        return Foot(left, top + 1 + _KEY_HEIGHT_MM, places, (left, top + 1, right, top + 1 + _KEY_HEIGHT_MM))
