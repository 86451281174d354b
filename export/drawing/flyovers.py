"""Leaves a gap in the lower track where two tracks cross with no node."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import shapely
from shapely.ops import substring

from ...model.core.polyline import Polyline
from ...model.core.records import Track
from ...model.topology.derived import Derived
from .primitives import Segment

_GAP_GAUGES = 1.0  # Each side of the upper track's centre line.


def bridges(derived: Derived) -> dict[str, list[shapely.Polygon]]:
    """By track, the places where another hides it. A plan has no heights: the steeper is drawn on top."""
    geometry = derived.geometry
    tracks, gauge = geometry.plan.all(Track), geometry.plan.header.rail_gap_mm
    pieces = [(track.id, Polyline(piece)) for track in tracks for piece in geometry.line(track.id).pieces]
    lines = [shapely.LineString(piece.points) for _, piece in pieces]
    decks: dict[str, list[shapely.Polygon]] = defaultdict(list)
    for pair in shapely.STRtree(lines).query(lines, "crosses").T.tolist() if lines else ():
        if pair[0] > pair[1]:
            continue
        for hit in map(shapely.Point, shapely.get_coordinates(lines[pair[0]].intersection(lines[pair[1]]))):
            if any(hit.distance(lines[index].boundary) < gauge / 2 for index in pair):
                continue
            along = {index: lines[index].project(hit) for index in pair}
            steepness = {i: abs(pieces[i][1].direction_at(along[i])[1]) for i in pair}
            lower, upper = sorted(pair, key=steepness.__getitem__)
            deck = substring(lines[upper], max(along[upper] - 4 * gauge, 0.0), along[upper] + 4 * gauge)
            decks[pieces[lower][0]].append(deck.buffer(_GAP_GAUGES * gauge, cap_style="flat"))
    return decks


def visible_parts(rail: Segment, decks: list[shapely.Polygon]) -> Iterator[Segment]:
    """The parts of a rail that no bridge hides. One that is wholly hidden is drawn, so that none is lost."""
    visible = shapely.LineString(rail.points).difference(shapely.union_all(decks)) if decks else None
    if visible is None or visible.is_empty:
        yield rail
    else:
        yield from (replace(rail, points=tuple(part.coords)) for part in shapely.get_parts(visible))
