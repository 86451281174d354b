"""The tools, in the order of the toolbar. The first is in hand when no other is."""

from .bonding import BondingTool
from .boundary import BoundaryTool
from .cabinet import CabinetTool
from .circuit_end import FeedTool, RelayTool
from .erase import EraseTool
from .impedance_bond import ImpedanceBondTool
from .joint import JointTool
from .no_circuit import NoCircuitTool
from .select import SelectTool
from .tool import Tool
from .track import TrackTool
from .transposition import TranspositionTool
from .wire import CrossBondTool, JumperTool, ReturnBondTool

TOOLS: tuple[type[Tool], ...] = (
    SelectTool,
    EraseTool,
    TrackTool,
    JointTool,
    BoundaryTool,
    BondingTool,
    TranspositionTool,
    ImpedanceBondTool,
    JumperTool,
    ReturnBondTool,
    CrossBondTool,
    FeedTool,
    RelayTool,
    CabinetTool,
    NoCircuitTool,
)
