"""The views: ways to colour the drawing, in the order of their keys."""

from . import circuits, coverage, polarity, rating, sheet, traction
from .view import View

VIEWS: tuple[View, ...] = (
    sheet.VIEW,
    circuits.VIEW,
    polarity.VIEW,
    coverage.VIEW,
    traction.VIEW,
    rating.VIEW,
)
