"""The docked panels."""

from .circuits import CircuitsPanel
from .findings import FindingsPanel
from .panel import Panel
from .properties import PropertiesPanel

PANELS: tuple[type[Panel], ...] = (
    PropertiesPanel,
    FindingsPanel,
    CircuitsPanel,
)
