"""Collects the primitives of a drawing, and indexes them as obstacles for what is drawn later."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from ...model.core.polyline import placed
from ...model.core.records import Point, Terminal
from ...model.topology.derived import Derived
from .blocks import standard_blocks
from .bolts import Bolts, dots_of
from .extents import Box, block_box, corners
from .layers import LAYERS
from .obstacles import ObstacleIndex, Rectangle
from .office_symbols import LEADS, STAND_IN, stand_ins
from .places import Frame, terminal_frame
from .primitives import Block, Drawing, Primitive, Segment, Symbol

# How far wires and labels keep from the middle of a line, and from a symbol.
LINE_CLEARANCE_MM = 0.7
_SYMBOL_CLEARANCE_MM = 0.25
SYMBOL_WEIGHT = 4.0
# A symbol that has a name beside it. Any other name that stood close by could be taken for its own.
NAMED_WEIGHT = 4.5


class DrawingBuilder:
    """The state that the drawing steps share. `half` is half the drawn gauge, in millimetres."""

    def __init__(self, derived: Derived) -> None:
        self.derived = derived
        self.plan = derived.plan
        self.half = derived.plan.header.rail_gap_mm / 2
        self.index = ObstacleIndex()
        self.primitives: list[Primitive] = []
        # Where the name of an object belongs, if not at its own point: round this rectangle.
        self.bodies: dict[str, Rectangle] = {}
        # By wire: the tips of its stubs, if it is not drawn from end to end.
        self.stubs: dict[str, tuple[Rectangle, ...]] = {}
        self.blocks = standard_blocks(self.half)
        self._stand_ins = stand_ins(self.plan.header)
        for name, (insert, leads) in self._stand_ins.items():
            self.blocks |= {name + STAND_IN: insert.block, name + LEADS: leads, name: insert.block + leads}
        self._boxes: dict[str, Box] = {}
        self._frames: dict[Terminal, Frame] = {}

    @cached_property
    def bolts(self) -> Bolts:
        """Those that are drawn by the time that the first wire asks."""
        return Bolts(dots_of(self.primitives, self.half))

    def frame(self, terminal: Terminal) -> Frame:
        if terminal not in self._frames:
            self._frames[terminal] = terminal_frame(self.derived, terminal)
        return self._frames[terminal]

    def define(self, name: str, block: Block) -> str:
        self.blocks[name] = block
        return name

    def add_line(self, line: Segment, weight: float = 1.0) -> None:
        self.primitives.append(line)
        self.index.insert_line(line.points, LINE_CLEARANCE_MM, weight)

    def footprint(self, symbol: Symbol, box: Box | None = None) -> tuple[Point, ...]:
        """The rectangle round a symbol, or round the part of its block in `box`."""
        if symbol.block not in self._boxes:
            self._boxes[symbol.block] = block_box(self.blocks[symbol.block])
        around = corners(box or self._boxes[symbol.block], _SYMBOL_CLEARANCE_MM)
        return placed(around, symbol.at, symbol.angle)

    def add_symbol(self, symbol: Symbol, parts: Sequence[Box | None] = (None,)) -> None:
        """Add a symbol, which takes up the whole of its block's box or only some parts."""
        self._append(symbol)
        for part in parts:
            self.index.insert(self.footprint(symbol, part), SYMBOL_WEIGHT)

    def add_named(self, symbol: Symbol, body: Box | None = None) -> None:
        """Add a symbol, and let its name stand by this part of its block."""
        self._append(symbol)
        self.bodies[symbol.owner] = self.footprint(symbol, body)
        self.index.insert(self.bodies[symbol.owner], NAMED_WEIGHT)

    def _append(self, symbol: Symbol) -> None:
        if stand_in := self._stand_ins.get(symbol.block):
            suffixes = (STAND_IN, LEADS) if stand_in.leads else (STAND_IN,)
            self.primitives += (replace(symbol, block=symbol.block + suffix) for suffix in suffixes)
        else:
            self.primitives.append(symbol)

    def place_symbol(self, choices: Sequence[Symbol], body: Box | None = None) -> Symbol:
        """Add the first of these whose body is clear."""
        symbol = choices[self.index.choose([self.footprint(symbol, body) for symbol in choices])]
        self.add_named(symbol, body)
        return symbol

    def finish(self) -> Drawing:
        used = {primitive.block for primitive in self.primitives if isinstance(primitive, Symbol)}
        return Drawing(tuple(self.primitives), {name: self.blocks[name] for name in sorted(used)}, LAYERS)
