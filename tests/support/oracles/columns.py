"""Places that are drawn out of the order of their kilometrage."""

from collections import defaultdict
from itertools import accumulate

from twinrail.model.core.records import Joint, Signal, Track
from twinrail.model.topology.derived import derive


def out_of_column(plan, tolerance_mm=3.0):
    """The nodes, boundaries and signals that stand left of one that they should follow, as (id, millimetres).

    Tracks are compared if they are on one line, it rises the same way on the sheet, and none doubles back.
    """
    derived, lines = derive(plan), defaultdict(list)
    for track in plan.all(Track):
        shape, (line, km_start, km_end) = derived.geometry[track.id], derived.positions.ranges[track.id]
        xs = [x for x, _ in shape.line.points]
        if xs not in (sorted(xs), sorted(xs)[::-1]) or track.continued_at is not None:
            continue
        sense = 1 if (xs[-1] > xs[0]) == (km_end >= km_start) else -1
        ends = zip((track.start.node, track.end.node), (0.0, track.length_m), strict=True)
        standing = [
            (record.id, record.at_m)
            for record in derived.layout.on_track(track.id)
            if isinstance(record, Signal) or (isinstance(record, Joint) and record.role == "boundary")
        ]
        for key, at_m in (*ends, *standing):
            metres = 1000 * sense * derived.positions.at(track.id, at_m).km
            lines[line, sense].append((round(metres), -shape.point(at_m)[0], key))
    faults = {}
    for places in map(sorted, lines.values()):
        for (_, x, key), furthest in zip(places, accumulate((-x for _, x, _ in places), max), strict=True):
            if furthest + x > tolerance_mm:
                faults[key] = round(furthest + x, 1)
    return sorted(faults.items())
