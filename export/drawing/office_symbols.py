"""An office's own symbols as blocks of the drawing.

A block has one size, so each size and mirror image of a symbol is a block of its own here. A DXF has the
office's one block instead, and an `OfficeInsert` tells how to insert that.
"""

from functools import lru_cache
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.core.records import Header, OfficeSymbol, PlacedSymbol, Point
from .blocks import BOND_MM, END_LEADS_MM, standard_blocks
from .extents import Box, block_box
from .lettering import letter_outlines
from .primitives import Block, Circle, Stroke

# After the name of one of Twinrail's blocks: what stands in for it, and the leads that are kept of it.
STAND_IN, LEADS = "_OFFICE", "_LEADS"


class OfficeInsert(NamedTuple):
    """A symbol that is mirrored in its x axis if `mirrored`, then scaled, and then shifted."""

    symbol: OfficeSymbol
    scale: float
    mirrored: bool = False
    shift: Point = (0.0, 0.0)

    @property
    def block(self) -> Block:
        return _block(self)


class StandIn(NamedTuple):
    """What is drawn for one of Twinrail's blocks. The `leads` to the rails stay Twinrail's own."""

    insert: OfficeInsert
    leads: Block = ()


@lru_cache(maxsize=256)
def _block(insert: OfficeInsert) -> Block:
    symbol, (dx, dy) = insert.symbol, insert.shift
    across = -insert.scale if insert.mirrored else insert.scale
    parts = [Stroke(stroke.points, stroke.filled, stroke.filled) for stroke in symbol.strokes]
    parts += (outline for text in symbol.texts for outline in letter_outlines(text))
    return tuple(
        Stroke(
            tuple((dx + insert.scale * x, dy + across * y) for x, y in part.points), part.closed, part.filled
        )
        for part in parts
    ) or (Circle(insert.shift, 0.5),)


def stand_ins(header: Header) -> dict[str, StandIn]:
    """By the name of Twinrail's block."""
    if not header.stand_ins:
        return {}
    half, symbols = header.rail_gap_mm / 2, {symbol.name: symbol for symbol in header.symbols}
    own, found = standard_blocks(half), dict[str, StandIn]()
    for key, symbol in ((key, symbols[name]) for key, name in header.stand_ins.items() if name in symbols):
        if key in ("FEED", "FEED_DC", "RELAY"):
            for suffix, lead in END_LEADS_MM.items():
                insert = _fitted(symbol, (-2.2, -half - lead - 4, 2.2, -half - lead), 1.0)
                found[key + suffix] = StandIn(insert, own[key + suffix][-4:])
                found[f"{key}_ON_BOND{suffix}"] = StandIn(insert, own[f"{key}_ON_BOND{suffix}"][-2:])
        elif key == "IMPEDANCE_BOND":
            found[key] = StandIn(
                _fitted(symbol, (-BOND_MM, -0.55 * half, BOND_MM, 0.55 * half), 0.5), own[key][1:]
            )
        elif key in ("DERAILER", "TRAP_POINTS"):
            for side, y in (("LEFT", half), ("RIGHT", -half)):
                found[f"{key}_{side}"] = StandIn(OfficeInsert(symbol, symbol.scale, y < 0, (0.0, y)))
        else:
            found[key] = StandIn(OfficeInsert(symbol, symbol.scale))
    return found


def _fitted(symbol: OfficeSymbol, case: Box, height_share: float) -> OfficeInsert:
    """As large as the case allows. It meets the case at this share of the height of both."""
    left, bottom, right, top = block_box(OfficeInsert(symbol, 1.0).block)
    scale = min((case[2] - case[0]) / max(right - left, 0.01), (case[3] - case[1]) / max(top - bottom, 0.01))
    y = case[1] + height_share * (case[3] - case[1]) - scale * (bottom + height_share * (top - bottom))
    return OfficeInsert(symbol, scale, False, (-scale * (left + right) / 2, y))


def placed_insert(header: Header, placed: PlacedSymbol) -> tuple[str, OfficeInsert] | None:
    """With the name of its block. None if the plan lacks the symbol."""
    for index, symbol in enumerate(header.symbols):
        if symbol.name == placed.symbol:
            name = f"OFFICE_{index}_{placed.scale!r}" + "_MIRRORED" * placed.mirrored
            return name, OfficeInsert(symbol, symbol.scale * placed.scale, placed.mirrored)
    return None


def office_inserts(plan: Plan) -> dict[str, OfficeInsert]:
    """All that the plan's drawing can have, by the name of the block there."""
    placed = filter(None, (placed_insert(plan.header, each) for each in plan.all(PlacedSymbol)))
    return dict(placed) | {name + STAND_IN: each.insert for name, each in stand_ins(plan.header).items()}
