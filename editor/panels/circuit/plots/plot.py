"""What a plot is."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

from .....solver.analysis.curves import Subject

if TYPE_CHECKING:
    from ..chart import Chart


class Plot(NamedTuple):
    """`compute` makes the data for a circuit, and `draw` puts them on a chart."""

    key: str
    title: str
    compute: Callable[[Subject], Any]  # Runs in the background. None hides the plot for this circuit.
    draw: Callable[["Chart", Subject, Any], None]
