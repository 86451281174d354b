"""The tools, in the order of the toolbar. The first is active when no other is."""

from importlib import import_module

from .tool import Tool

_LISTED = (
    "select:SelectTool",
    "erase:EraseTool",
    "probe:ProbeTool",
    "track:TrackTool",
    "formations:ParallelTool",
    "formations:CrossoverTool",
    "formations:ScissorsTool",
    "formations:LoopTool",
    "formations:SidingTool",
    "node_type:BufferStopTool",
    "node_type:DoubleSlipTool",
    "node_type:SingleSlipTool",
    "joint:JointTool",
    "boundary:BoundaryTool",
    "bonding:BondingTool",
    "transposition:TranspositionTool",
    "impedance_bond:ImpedanceBondTool",
    "wire:JumperTool",
    "wire:ReturnBondTool",
    "wire:CrossBondTool",
    "circuit_end:FeedTool",
    "circuit_end:RelayTool",
    "cabinet:CabinetTool",
    "lettering:CircuitNameTool",
    "no_circuit:NoCircuitTool",
    "traction:ReturnConductorTool",
    "traction:ConnectionTool",
    "wire:BoosterTool",
    "traction:SubstationTool",
    "lineside:SignalTool",
    "lineside:DerailerTool",
    "level_crossing:LevelCrossingTool",
    "lettering:KilometrageTool",
    "renumber:RenumberTool",
    "neighbours:NeighboursTool",
    "lettering:NoteTool",
    "symbol:SymbolTool",
    "frames:FrameTool",
    "transforms:MoveTool",
    "transforms:CopyTool",
    "transforms:ArrayTool",
    "transforms:RotateTool",
    "transforms:MirrorTool",
    "edges:OffsetTool",
    "edges:TrimTool",
    "edges:ExtendTool",
    "zoom:ZoomTool",
)

TOOLS: tuple[type[Tool], ...] = tuple(
    getattr(import_module(f".{module}", __name__), name)
    for module, name in (entry.split(":") for entry in _LISTED)
)
