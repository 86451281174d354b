"""What is painted over the drawing, from the bottom up. Each is made with the canvas, and has `paint`."""

from .findings import FindingMarks
from .selected import Selected
from .spotlight import Spotlight
from .welcome import Welcome

OVERLAYS = (
    Welcome,
    Spotlight,
    FindingMarks,
    Selected,
)
