"""Places that are drawn out of the order of their kilometrage."""

from bisect import bisect_right
from collections import defaultdict

from twinrail.model.core.records import Joint, Signal, Track
from twinrail.model.topology.derived import derive

_LANE_MM = 100  # So much clear paper across the whole plan parts two strips.


def out_of_column(plan, tolerance_mm=3.0):
    """The fewest nodes, boundaries and signals without which the rest is in order, as (id, millimetres off).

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
        xs = [-x for _, x, _ in places]
        kept = _longest_in_order(xs, tolerance_mm)
        for index in set(range(len(xs))) - set(kept):
            after = bisect_right(kept, index)
            low, high = (xs[kept[i]] if 0 <= i < len(kept) else xs[index] for i in (after - 1, after))
            faults[places[index][2]] = round(max(low - xs[index], xs[index] - high), 1)
    return sorted(faults.items())


def _longest_in_order(xs, tolerance_mm):
    """The indices of as many as can be found of which none stands left of an earlier one."""
    chains = []  # For each: the longest that ends with it, and how far to the right that has been.
    for index, x in enumerate(xs):
        fitting = (chain for chain in chains if chain[1] <= x + tolerance_mm)
        before, furthest = max(fitting, key=lambda chain: (len(chain[0]), -chain[1]), default=([], x))
        chains.append(([*before, index], max(furthest, x)))
    return max(chains, key=lambda chain: len(chain[0]))[0]


def _floors(plan):
    """The lowest height of each strip, from the bottom up."""
    pieces = (piece for track in plan.all(Track) for piece in derive(plan).geometry.line(track.id).pieces)
    floors, top = [], None
    for low, high in sorted((min(y for _, y in piece), max(y for _, y in piece)) for piece in pieces):
        if top is None or low > top + _LANE_MM:
            floors.append(low)
        top = high if top is None else max(top, high)
    return floors
