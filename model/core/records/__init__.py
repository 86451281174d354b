"""The objects of a plan: only what the user entered.

Each field is declared once, with its limits and its title. The plan file, its validation and the
property panel all come from these declarations.

Sheet coordinates are millimetres on paper, with y upwards. Positions (`at_m`) are real metres from the
track's start. Left and right are as seen from a track's start towards its end.
"""

# ruff: noqa: F403, F405

from .annotation import *
from .base import *
from .equipment import *
from .header import *
from .layout import *
from .values import *
from .waiver import *
from .wires import *

# In the order of the plan file.
AnyRecord = (
    Node
    | Track
    | Joint
    | Circuit
    | NoCircuit
    | Feed
    | Relay
    | ImpedanceBond
    | Jumper
    | ReturnBond
    | CrossBond
    | Booster
    | ReturnConductor
    | Neighbours
    | Flyover
    | Substation
    | Cabinet
    | Signal
    | Derailer
    | LevelCrossing
    | Platform
    | Building
    | SheetLine
    | SheetRectangle
    | SheetArc
    | PlacedSymbol
    | Note
    | Leader
    | Dimension
    | Cloud
    | Waiver
)
