"""The plots of the circuit panel, from the top down. A new one is a file here and a line in this list."""

from . import ballast, position
from .plot import Plot

PLOTS: tuple[Plot, ...] = (
    position.PLOT,
    ballast.PLOT,
)
