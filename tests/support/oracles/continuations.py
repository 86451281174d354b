"""What must hold of every track that is drawn in two pieces, judged from the records and the drawing."""

import math
from collections import Counter

import shapely
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.model.records import Node, Track


def continuation_faults(plan, drawing):
    """Ends without their arrowhead or matching label, letters used twice, and rails drawn across a jump."""
    faults, letters = [], Counter()
    for track in (track for track in plan.all(Track) if track.continued_at is not None):
        own = [item for item in drawing.primitives if item.owner == track.id]
        ends = track.via[track.continued_at : track.continued_at + 2]
        heads = [item.at for item in own if isinstance(item, Symbol) and item.block == "CONTINUATION"]
        if sorted(heads) != sorted(ends):
            faults.append(f"{track.id}: an end has no arrowhead")
        texts = [item for item in own if isinstance(item, Text) and item.layer == "TRACK_ENDS"]
        first, second = (
            sorted((t.text for t in texts if min(ends, key=lambda e: math.dist(e, t.at)) == end), key=len)
            for end in ends
        )
        if first != second or len(first) != 2 or "+" not in first[1] or not first[1].startswith(track.line):
            faults.append(f"{track.id}: its labels are {first} and {second}")
        letters.update(first[:1])
        start, end = ((node.x, node.y) for node in (plan.get(Node, e.node) for e in (track.start, track.end)))
        pieces = [start, *track.via[: track.continued_at + 1]], [*track.via[track.continued_at + 1 :], end]
        ground = shapely.MultiLineString(pieces).buffer(plan.header.rail_gap_mm)
        rails = [item for item in own if isinstance(item, Segment) and item.layer.startswith("RAIL")]
        if not all(ground.covers(shapely.LineString(rail.points)) for rail in rails):
            faults.append(f"{track.id}: a rail is drawn across the jump")
    return faults + [f"letter {letter} is used twice" for letter, count in letters.items() if count > 1]
