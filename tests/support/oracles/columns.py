"""Places that are drawn out of the order of their kilometrage."""

from bisect import bisect_right
from collections import defaultdict
from itertools import accumulate

from twinrail.model.core.records import Joint, Signal, Track
from twinrail.model.topology.derived import derive

_LANE_MM = 100  # So much clear paper across the whole plan parts two strips.


def out_of_column(plan, tolerance_mm=3.0):
    """The nodes, boundaries and signals that stand left of one that they should follow, as (id, millimetres).

    Places are compared if they are in one strip and on one line, which rises the same way at both.
    A track that doubles back is left out.
    """
    derived, groups, floors = derive(plan), defaultdict(list), _floors(plan)
    for track in plan.all(Track):
        shape, (line, km_start, km_end) = derived.geometry[track.id], derived.positions.ranges[track.id]
        pieces = [[x for x, _ in piece] for piece in shape.line.pieces]
        if any(xs not in (sorted(xs), sorted(xs)[::-1]) for xs in pieces):
            continue
        standing = [
            (record.id, record.at_m)
            for record in derived.layout.on_track(track.id)
            if isinstance(record, Signal) or (isinstance(record, Joint) and record.role == "boundary")
        ]
        for key, at_m in ((track.start.node, 0.0), (track.end.node, track.length_m), *standing):
            x, y = shape.point(at_m)
            sense = 1 if (shape.direction(at_m)[0] > 0) == (km_end >= km_start) else -1
            metres = round(1000 * sense * derived.positions.at(track.id, at_m).km)
            groups[bisect_right(floors, y + 1), line, sense].append((metres, -x, key))
    faults = {}
    for places in map(sorted, groups.values()):
        for (_, x, key), furthest in zip(places, accumulate((-x for _, x, _ in places), max), strict=True):
            if furthest + x > tolerance_mm:
                faults[key] = round(furthest + x, 1)
    return sorted(faults.items())


def _floors(plan):
    """The lowest height of each strip, from the bottom up."""
    pieces = (piece for track in plan.all(Track) for piece in derive(plan).geometry.line(track.id).pieces)
    floors, top = [], None
    for low, high in sorted((min(y for _, y in piece), max(y for _, y in piece)) for piece in pieces):
        if top is None or low > top + _LANE_MM:
            floors.append(low)
        top = high if top is None else max(top, high)
    return floors
