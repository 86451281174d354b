"""The plots of the circuit panel, from the top down. A new one is a file here and a line in this list."""

from . import atb, ballast, phasors, position, torque
from .plot import Plot

PLOTS: tuple[Plot, ...] = (
    position.PLOT,
    ballast.PLOT,
    atb.PLOT,
    phasors.PLOT,
    torque.PLOT,
)
