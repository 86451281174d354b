"""Fits a chapter on one page: smaller if it must be, and on A3 rather than too small to read."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from .document import OnePage
from .flowables import Typesetter

Paper = Literal["A4", "A3"]

PAPERS_MM: dict[Paper, tuple[float, float]] = {"A4": (210.0, 297.0), "A3": (297.0, 420.0)}
LEFT_MM, RIGHT_MM, BOTTOM_MM, TOP_MM = 18.0, 12.0, 17.0, 19.0
LEAST_SCALE = 0.8  # A table's text is then 6 points.
_STEP = 0.02


class PageFit(NamedTuple):
    """How a chapter fits. Its flowables are laid out for the width that the scale leaves them."""

    paper: Paper
    scale: float
    flowables: list[Flowable]
    heights: list[float]  # Of each, with the space over it.


def text_size(paper: Paper) -> tuple[float, float]:
    """The width and height inside the margins, in points."""
    width, height = PAPERS_MM[paper]
    return (width - LEFT_MM - RIGHT_MM) * mm, (height - BOTTOM_MM - TOP_MM) * mm


def fitted(page: OnePage, language: str, wider: float = 1.0) -> PageFit | None:
    """The largest scale at which it fits, in a font that is so much `wider`. None if A3 cannot hold it."""
    for paper in PAPERS_MM:
        (width, room), scale = text_size(paper), 1.0
        width /= wider
        while scale >= LEAST_SCALE:
            flowables = list(Typesetter(language, width / scale, close=True).flowables(page))
            heights = _heights(flowables, width / scale)
            excess = scale * sum(heights) / room
            if excess <= 1:
                return PageFit(paper, scale, flowables, heights)
            # Smaller text also takes fewer lines, so the height falls with up to the square of the scale.
            scale = round(min(scale - _STEP, scale / excess**0.5 + _STEP), 2)
    return None


def _heights(flowables: Sequence[Flowable], width: float) -> list[float]:
    """Two spaces that meet count as the larger of them."""
    found, after = list[float](), 0.0
    for each in flowables:
        found.append(each.wrap(width, 1e6)[1] + (max(after, each.getSpaceBefore()) if found else 0.0))
        after = each.getSpaceAfter()
    return found
