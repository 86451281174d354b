"""Leaves a gap in the lower track where two tracks cross with no node."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import shapely
from shapely.ops import substring

from ...model.topology.derived import Derived
from ...model.topology.drawn_contacts import drawn_crossings, flyovers_at
from .primitives import Segment

_GAP_GAUGES = 1.0  # Each side of the upper track's centre line.


def bridges(derived: Derived) -> dict[str, list[shapely.Polygon]]:
    """By track, the places where another hides it. Until a flyover is declared, the steeper is on top."""
    geometry, gauge = derived.geometry, derived.plan.header.rail_gap_mm
    declared, decks = flyovers_at(derived), defaultdict[str, list[shapely.Polygon]](list)
    for crossing in drawn_crossings(derived):
        upper, lower = declared[crossing][1:] if crossing in declared else (crossing.first, crossing.second)
        ends = (p[i] for place in (upper, lower) for p in geometry.line(place.track).pieces for i in (0, -1))
        if crossing not in declared and any(math.dist(crossing.point, end) < gauge / 2 for end in ends):
            continue
        line = geometry.line(upper.track)
        piece = shapely.LineString(line.pieces[line.piece_near(crossing.point)])
        along = piece.project(shapely.Point(crossing.point))
        deck = substring(piece, max(along - 4 * gauge, 0.0), along + 4 * gauge)
        decks[lower.track].append(deck.buffer(_GAP_GAUGES * gauge, cap_style="flat"))
    return decks


def visible_parts(rail: Segment, decks: list[shapely.Polygon]) -> Iterator[Segment]:
    """The parts of a rail that no bridge hides. One that is wholly hidden is drawn, so that none is lost."""
    visible = shapely.LineString(rail.points).difference(shapely.union_all(decks)) if decks else None
    if visible is None or visible.is_empty:
        yield rail
    else:
        yield from (replace(rail, points=tuple(part.coords)) for part in shapely.get_parts(visible))
