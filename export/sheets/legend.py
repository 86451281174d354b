"""The legend: one sample of each kind of line and symbol that a sheet shows."""

import math
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache

from ...model.core.records import Header, Language, Point
from ..drawing.blocks import level_crossing, standard_blocks, wedge
from ..drawing.extents import Box, block_box
from ..drawing.layers import LAYERS, NEW, REMOVED, REVISION_LAYERS
from ..drawing.office_symbols import stand_ins
from ..drawing.primitives import Block, Circle, Drawing, Primitive, Segment, Stroke, Symbol, Text
from .strings import STRINGS, sheet_text

CELL_MM, ROW_MM = 52.0, 7.0
_KEYS = [key for key in STRINGS if key.isupper()]


def legend_keys(primitives: Iterable[Primitive]) -> list[str]:
    used: set[str] = set()
    for shown in primitives:
        used.update(f"{mark}WORK" for mark in (NEW, REMOVED) if shown.layer.startswith(mark))
        if not isinstance(shown, Text):
            name = (shown.block if isinstance(shown, Symbol) else shown.layer).removeprefix(REMOVED)
            used.add(_key(name) if isinstance(shown, Symbol) else name.removeprefix(NEW))
    return [key for key in _KEYS if key in used]


@lru_cache(maxsize=1024)
def _key(block: str) -> str:
    name = "INTERNAL" if block.endswith("_INTERNAL") else block.replace("FROG", "BLADE")
    return max((key for key in _KEYS if name.startswith(key)), key=len, default="")


def cells(count: int, area: Box, floor: float, title_mm: float) -> tuple[list[Point], float]:
    """Where entries start, and the top of the room they take: beside the title block, then above it too."""
    left, ceiling, right, _ = area
    rows = int((ceiling - floor - 2) // ROW_MM)
    beside, across = (
        max(int((width - 2) // CELL_MM), 0) for width in (right - left - title_mm, right - left)
    )
    above = math.ceil(max(count - rows * beside, 0) / across)
    top = ceiling + above * ROW_MM
    places = [
        (left + 2 + column * CELL_MM, top - (row + 0.5) * ROW_MM - (row >= above))
        for column in range(across)
        for row in range(above + rows * (column < beside))
    ]
    return places[:count], top


def legend(keys: list[str], places: list[Point], language: Language, header: Header | None = None) -> Drawing:
    """With the symbols that stand in for Twinrail's own in the plan that has this `header`."""
    standing = stand_ins(header) if header else {}
    parts: list[Primitive] = []
    blocks: dict[str, Block] = {}
    for key, (x, y) in zip(keys, places, strict=False):
        if key in LAYERS or key in REVISION_LAYERS:
            parts.append(Segment(key, "", ((x, y), (x + 10, y))))
        else:
            office = standing.get(key) or standing.get(f"{key}_LEFT")
            blocks[f"LEGEND_{key}"] = _fitted(office.insert.block) if office else _sample(key)
            layer = "JOINTS" if key in ("JOINT", "INTERNAL") else "LEGEND"
            parts.append(Symbol(layer, "", f"LEGEND_{key}", (x + 5, y)))
            if layer == "JOINTS":
                parts.append(Segment("LEGEND", "", ((x + 1, y), (x + 9, y))))
        parts.append(Text("LEGEND", "", sheet_text(language, key), (x + 12, y), align="left"))
    return Drawing(tuple(parts), blocks, {})


@lru_cache(maxsize=64)
def _sample(key: str) -> Block:
    blocks = standard_blocks(3.0)
    block = {
        **blocks,
        "JOINT": blocks["JOINT_ONE_RAIL"],
        "INTERNAL": blocks["JOINT_ONE_RAIL_INTERNAL"],
        "BLADE": wedge("BLADE", 25, 4)[1],
        # On a piece of their rail.
        **{
            name: (*blocks[f"{name}_LEFT"], Stroke(((-4, 3), (5, 3)))) for name in ("DERAILER", "TRAP_POINTS")
        },
        "LEVEL_CROSSING": level_crossing(1.0, 8)[1],
        # Without their leads.
        **{name: blocks[f"{name}_ON_BOND"][:-2] for name in ("FEED", "FEED_DC", "RELAY")},
    }[key]
    return _fitted(block)


def _fitted(block: Block) -> Block:
    """The symbol about its own middle, made smaller where it would not fit its row."""
    left, bottom, right, top = block_box(block)
    scale = min(1.0, 10 / max(right - left, 1), (ROW_MM - 1.2) / max(top - bottom, 1))

    def fitted(point: Point) -> Point:
        return scale * (point[0] - (left + right) / 2), scale * (point[1] - (bottom + top) / 2)

    def part(shape: Stroke | Circle) -> Stroke | Circle:
        if isinstance(shape, Circle):
            return Circle(fitted(shape.centre), scale * shape.radius, shape.filled)
        return replace(shape, points=tuple(map(fitted, shape.points)))

    return tuple(map(part, block))
