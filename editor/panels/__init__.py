"""The docked panels."""

from .cabinet import CabinetPanel
from .circuit.panel import CircuitPanel
from .circuits import CircuitsPanel
from .findings import FindingsPanel
from .layers import LayersPanel
from .neighbours import NeighboursPanel
from .panel import Panel
from .properties import PropertiesPanel
from .underlay import UnderlayPanel

PANELS: tuple[type[Panel], ...] = (
    PropertiesPanel,
    CircuitPanel,
    LayersPanel,
    UnderlayPanel,
    FindingsPanel,
    CircuitsPanel,
    CabinetPanel,
    NeighboursPanel,
)
