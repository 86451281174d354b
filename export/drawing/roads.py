"""Draws level crossings. The parts on tracks that are drawn side by side make one road."""

import math
from itertools import pairwise
from typing import NamedTuple

from ...model.core.polyline import bearing, cross, dot, step
from ...model.core.records import LevelCrossing, Point
from ...model.core.roads import parts_of
from ...model.topology.derived import Derived
from .blocks import ROAD_STUB_MM, level_crossing
from .builder import DrawingBuilder
from .extents import block_box
from .places import track_frame
from .primitives import Segment, Symbol

# Tracks that are drawn further apart than this each have their own piece of road.
_MAX_APART_MM = 150.0


class _RoadPart(NamedTuple):
    id: str
    at: Point
    along: Point

    def side_of(self, other: "_RoadPart") -> int:
        """1 if the other lies to its left, and otherwise -1."""
        return 1 if cross(self.along, _towards(self, other)) > 0 else -1


def draw_level_crossing(builder: DrawingBuilder, crossing: LevelCrossing) -> None:
    """The part on one track, and the road from there to the next."""
    derived, records = builder.derived, parts_of(builder.plan, crossing)
    parts = [_RoadPart(each.id, *track_frame(derived, each.track, each.at_m)) for each in records]
    own, first = next(part for part in parts if part.id == crossing.id), parts[0]
    parts.sort(key=lambda part: cross(first.along, _towards(first, part)))
    pairs = [pair for pair in pairwise(parts) if own in pair and _side_by_side(*pair, builder.half)]
    goes_on = {own.side_of(b if a is own else a) for a, b in pairs}
    width_mm = min(max(round(max(_drawn_width(derived, each) for each in records)), 4), 200)
    name, block = level_crossing(builder.half, width_mm, goes_on)
    symbol = Symbol("LEVEL_CROSSINGS", own.id, builder.define(name, block), own.at, bearing(own.along))
    builder.add_symbol(symbol, [block_box((edge,)) for edge in block])
    builder.bodies[own.id] = builder.footprint(symbol)
    builder.index.insert(builder.bodies[own.id], 0.1)  # The road itself.
    for far in (b for a, b in pairs if a is own):
        way, reach = 1 if dot(own.along, far.along) >= 0 else -1, builder.half + ROAD_STUB_MM
        left, right = (
            (
                step(own.at, own.along, x, own.side_of(far) * reach),
                step(far.at, far.along, way * x, far.side_of(own) * reach),
            )
            for x in (-width_mm / 2, width_mm / 2)
        )
        for edge in (left, right):
            builder.add_line(Segment("LEVEL_CROSSINGS", own.id, edge))


def _towards(a: _RoadPart, b: _RoadPart) -> Point:
    return b.at[0] - a.at[0], b.at[1] - a.at[1]


def _side_by_side(a: _RoadPart, b: _RoadPart, half: float) -> bool:
    """With room for road between them, which slants no more than 2 in 1."""
    offset = _towards(a, b)
    across = min(abs(cross(part.along, offset)) for part in (a, b))
    return across > 2 * half and math.hypot(*offset) <= min(_MAX_APART_MM, math.sqrt(5) * across)


def _drawn_width(derived: Derived, part: LevelCrossing) -> float:
    start, end = (derived.geometry[part.track].distance_at(part.at_m + s * part.width_m / 2) for s in (-1, 1))
    return end - start
