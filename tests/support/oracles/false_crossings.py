"""Finds crossings on the sheet that the railway does not have. It shares no code with the layout."""

import shapely
from twinrail.model.records import Node, Track


def drawn_lines(plan, track):
    """One line, or two if the track is continued elsewhere."""
    start, end = (plan.get(Node, leg.node) for leg in (track.start, track.end))
    points = [(start.x, start.y), *track.via, (end.x, end.y)]
    at = track.continued_at
    return [points] if at is None else [points[: at + 2], points[at + 2 :]]


def drawn_crossings(plan):
    """(track, track, point) wherever two lines meet other than at a node that they share."""
    lines = [(t, shapely.LineString(points)) for t in plan.all(Track) for points in drawn_lines(plan, t)]
    found = [(track.id, track.id, line.coords[0]) for track, line in lines if not line.is_simple]
    shapes = [line for _, line in lines]
    for a, b in shapely.STRtree(shapes).query(shapes, "intersects").T if shapes else ():
        (first, line), (second, other) = lines[a], lines[b]
        if a < b:
            shared = {first.start.node, first.end.node} & {second.start.node, second.end.node}
            nodes = shapely.MultiPoint([(plan.objects[node].x, plan.objects[node].y) for node in shared])
            meeting = line.intersection(other).difference(nodes.buffer(0.1))
            found += [
                (first.id, second.id, p.coords[0]) for p in shapely.get_parts(meeting) if not p.is_empty
            ]
    return found


def false_crossings(plan, flyovers=()):
    """The crossings that the railway does not have. `flyovers` has the pairs of track ids that do cross."""
    allowed = [set(pair) for pair in flyovers]
    found = []
    for first, second, point in drawn_crossings(plan):
        if {first, second} in allowed:
            allowed.remove({first, second})
        else:
            found.append((first, second, point))
    return found
