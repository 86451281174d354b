"""Lays tracks out as a schematic: level tracks, one slope, and every turnout on its hand.

The network is unrolled into strands, which are stacked, given levels, and spaced along the sheet. Distances
are given up: each track gets the room that its symbols need, and kilometres of plain line shrink.
"""

import math
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import pairwise

from ..core.plan import Plan
from ..core.polyline import cross, direction
from ..core.records import Point, Track, Zero
from ..editing.draft import Draft
from ..topology.derived import Derived
from .anchors import DrawnLine, anchored
from .cutting import Courses
from .distances import set_distances
from .levels import set_levels
from .parallel_places import BESIDE_M, find_parallel_places
from .parting import LayOut, place_in_strips
from .stacking import stack
from .strands import Strand, Strip, unroll


def pitch_mm(gauge_mm: float) -> float:
    """From one level to the next: room for equipment, and near enough to be read as neighbours."""
    return min(round(20 + gauge_mm * 10 / 3), 8 * gauge_mm)


def place_on_sheet(
    draft: Draft,
    courses: dict[str, list[Point]],
    reach: float = BESIDE_M,
    alignment_cost: float = 1.0,
    drawn: bool = False,
) -> Plan:
    """Set every node's place and every track's bends.

    `courses` holds each track's map, if it has one. On it, tracks within `reach` run side by side.
    If `drawn`, it holds the plan's own drawing instead. Gives the plan with no diagonal cut.
    """
    pitch = pitch_mm(draft.header.rail_gap_mm)

    def lines(strip: Strip) -> dict[str, DrawnLine]:
        _lay_out(strip, pitch, alignment_cost)
        return {track_id: anchored(strands, _drawn(strands)) for track_id, strands in strip.tracks.items()}

    def strips(derived: Derived, courses: Courses) -> Iterator[tuple[Iterable[str], LayOut]]:
        pairs = find_parallel_places(derived.plan, courses, reach, derived.geometry if drawn else None)
        for strip in unroll(derived.layout, courses, pairs):
            yield strip.tracks, partial(lines, strip)

    if not drawn:
        _measure_from_the_west(draft, courses)
    return place_in_strips(draft, courses, drawn, pitch, strips)


def _measure_from_the_west(draft: Draft, courses: Courses) -> None:
    """East is drawn on the right, so a measured line that falls to the east gets a zero at its far end."""
    positions = draft.derived.positions
    for line in positions.lines():
        if line.measured and not draft.get(Track, line.zero_track).zero:
            tracks, east = positions.tracks_of(line), 0.0
            for track in tracks:
                if course := courses.get(track.id):
                    sense = 1 if positions.ranges[track.id].rising else -1
                    east += sense * (course[-1][0] - course[0][0]) / track.length_m
            if east < 0:
                last = max(tracks, key=lambda track: max(positions.ranges[track.id][1:]))
                rising = positions.ranges[last.id].rising
                draft.change(last, zero=Zero(last.length_m if rising else 0.0, not rising))


def _lay_out(strip: Strip, pitch: float, alignment_cost: float) -> None:
    """A slanting strand that the others stretch gets a level of its own, and all is levelled again."""
    stacked = stack(strip)
    while True:
        stacked = set_levels(strip, stacked, alignment_cost)
        if not (stretched := set_distances(strip, stacked, pitch, alignment_cost)):
            return
        for strand in stretched:
            strand.slant_levels = 0.0


def _drawn(strands: list[Strand]) -> list[Point]:
    """A track's line, from its start to its end."""
    points: list[Point] = []
    for strand in strands:
        line = list(strand.line)
        sequel = strand
        while sequel := sequel.sequel:
            line += sequel.line
        points += line[:: 1 if strand.forward else -1]
    points = points[:1] + [b for a, b in pairwise(points) if math.dist(a, b) > 0.02]
    triples = zip(points, points[1:], points[2:], strict=False)
    bends = [b for a, b, c in triples if abs(cross(direction(a, b), direction(b, c))) > 1e-3]
    return [points[0], *bends, points[-1]]
