"""The tools, in the order of the toolbar. The first is in hand when no other is."""

from .bonding import BondingTool
from .boundary import BoundaryTool
from .cabinet import CabinetTool
from .circuit_end import FeedTool, RelayTool
from .erase import EraseTool
from .formations import CrossoverTool, LoopTool, ParallelTool, ScissorsTool, SidingTool
from .frames import FrameTool
from .impedance_bond import ImpedanceBondTool
from .joint import JointTool
from .lettering import CircuitNameTool, KilometrageTool, NoteTool
from .lineside import LevelCrossingTool, SignalTool
from .no_circuit import NoCircuitTool
from .node_type import BufferStopTool, DoubleSlipTool, SingleSlipTool
from .probe import ProbeTool
from .select import SelectTool
from .tool import Tool
from .track import TrackTool
from .traction import ConnectionTool, ReturnConductorTool, SubstationTool
from .transposition import TranspositionTool
from .wire import BoosterTool, CrossBondTool, JumperTool, ReturnBondTool

TOOLS: tuple[type[Tool], ...] = (
    SelectTool,
    EraseTool,
    ProbeTool,
    TrackTool,
    ParallelTool,
    CrossoverTool,
    ScissorsTool,
    LoopTool,
    SidingTool,
    BufferStopTool,
    DoubleSlipTool,
    SingleSlipTool,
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
    CircuitNameTool,
    NoCircuitTool,
    ReturnConductorTool,
    ConnectionTool,
    BoosterTool,
    SubstationTool,
    SignalTool,
    LevelCrossingTool,
    KilometrageTool,
    NoteTool,
    FrameTool,
)
