"""The docked panels."""

from .circuit import CircuitPanel
from .circuits import CircuitsPanel
from .findings import FindingsPanel
from .panel import Panel
from .properties import PropertiesPanel

PANELS: tuple[type[Panel], ...] = (
    PropertiesPanel,
    CircuitPanel,
    FindingsPanel,
    CircuitsPanel,
)
