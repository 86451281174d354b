"""Which paper each sheet takes, and which part of the plan it shows."""

import math
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.core.records import Frame
from ...model.rules import sheet_language
from ..drawing.extents import Box
from ..drawing.primitives import Drawing
from .band import BAND_MM
from .border import FILING_MM, MARGIN_MM, PAPERS, framed, title_width
from .cuts import cut_obstacles, extent, windows
from .legend import cells, legend_keys
from .strings import sheet_text

ROLLS = {"roll297": 297, "roll420": 420, "roll594": 594, "roll841": 841}
_FOLD_MM = 210  # A roll is cut to a whole number of folds.
_LONGEST_MM = 16 * _FOLD_MM
GUTTER_MM = 9.0  # Round the window, for the words on match lines.
_BESIDE_MM = FILING_MM + MARGIN_MM + 2 * GUTTER_MM

Size = tuple[float, float]


class Placing(NamedTuple):
    """One sheet's window of the plan, and its paper. Both are in millimetres."""

    window: Box
    size: Size  # Of the paper.


class PaperFit:
    """How large a window fits on a paper, above this plan's title block and legend."""

    def __init__(self, plan: Plan, drawing: Drawing) -> None:
        self._entries = len(legend_keys(drawing.primitives))
        self._title_mm = title_width(plan)
        name = sheet_text(sheet_language(plan.header), "or_sheet")
        self._title_top = framed(plan, name, *PAPERS["A3"]).area[1]

    def window_size(self, size: Size) -> Size:
        area = FILING_MM, self._title_top, size[0] - MARGIN_MM, size[1] - MARGIN_MM
        _, foot = cells(self._entries, area, MARGIN_MM, self._title_mm)
        return size[0] - _BESIDE_MM, area[3] - foot - BAND_MM - 2 * GUTTER_MM

    def size(self, paper: str, width: float) -> Size:
        if paper in PAPERS:
            return PAPERS[paper]
        length = _FOLD_MM * math.ceil((width + _BESIDE_MM) / _FOLD_MM)
        return min(max(length, 3 * _FOLD_MM), _LONGEST_MM), ROLLS[paper]

    def first_fitting(self, window: Box, papers: tuple[str, ...]) -> Size | None:
        """The first of these papers on which the window fits."""
        width, height = window[2] - window[0] - 1e-6, window[3] - window[1] - 1e-6
        sizes = (self.size(paper, width) for paper in papers)
        return next(
            (s for s in sizes if width <= self.window_size(s)[0] and height <= self.window_size(s)[1]), None
        )


def placings(plan: Plan, drawing: Drawing) -> list[Placing]:
    """One for each sheet: the plan's stored frames, or else windows that cover the drawing."""
    fit, paper = PaperFit(plan, drawing), plan.header.paper
    obstacles = cut_obstacles(plan, drawing)
    largest = _automatic(fit, extent(obstacles)) if paper == "automatic" else paper
    width, height = fit.window_size(fit.size(largest, _LONGEST_MM))
    stored = [(f.x, f.y, f.x + f.width, f.y + f.height) for f in plan.header.frames]
    # A title block of very long texts can fill a small paper, which then gives way to a larger.
    shown = stored or windows(obstacles, width, max(height, 50.0))
    least = "roll297" if paper == "automatic" and largest == "A0" else largest
    return [Placing(window, _size(fit, window, least)) for window in shown]


def _automatic(fit: PaperFit, whole: Box) -> str:
    """A3 if one sheet holds the plan, or else the narrowest roll that holds its height, or else A0.

    A0 only sets the size of the windows. Each then takes the narrowest roll that holds it.
    """
    if fit.first_fitting(whole, ("A3",)):
        return "A3"
    tall_enough = (
        r for r in ROLLS if whole[3] - whole[1] <= fit.window_size(fit.size(r, whole[2] - whole[0]))[1]
    )
    return next(tall_enough, "A0")


def _size(fit: PaperFit, window: Box, paper: str) -> Size:
    """A stored frame that its paper cannot hold takes a larger one: a sheet is never scaled down."""
    family = (*ROLLS,) if paper in ROLLS else (*PAPERS, *ROLLS)
    if size := fit.first_fitting(window, family[family.index(paper) :]):
        return size
    width = max(math.ceil(window[2] - window[0] + _BESIDE_MM), PAPERS["A0"][0])
    return width, math.ceil(window[3] - window[1] + 841 - fit.window_size((width, 841))[1])


def frame_of(window: Box) -> Frame:
    left, bottom, right, top = map(float, window)
    return Frame(x=left, y=bottom, width=max(right - left, 10.0), height=max(top - bottom, 10.0))
