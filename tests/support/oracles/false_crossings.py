"""Finds crossings on the sheet that the railway does not have. It shares no code with the layout."""

import shapely
from twinrail.model.records import Node, Track

_CLOCKWISE = ("end", "a", "b", "toe", "left", "right", "left1", "right1", "left2", "right2")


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


def lies_flat(tracks):
    """Whether these tracks can be drawn with no crossing and every node's legs in order: Euler's formula."""
    far = {a: b for t in tracks for a, b in ((t.start, t.end), (t.end, t.start))}
    legs = {}
    for end in sorted(far, key=lambda end: _CLOCKWISE.index(end.port)):
        legs.setdefault(end.node, []).append(end)
    faces, left = 0, set(far)
    while left:
        faces, end = faces + 1, next(iter(left))
        while end in left:
            left.remove(end)
            around = legs[far[end].node]
            end = around[around.index(far[end]) - 1]
    networks, left = 0, set(legs)
    while left:
        networks, reached = networks + 1, [left.pop()]
        for node in reached:
            reached += (ahead := {far[end].node for end in legs[node]} & left)
            left -= ahead
    return len(legs) - len(tracks) + faces == 2 * networks


def false_crossings(plan, flyovers=None):
    """The crossings that need not be.

    `flyovers` has the ids of the tracks that really pass over others. Without it, a crossing counts as real if
    the railway cannot lie flat, even with one track taken out of each other crossing that these two are not in.
    """
    found = drawn_crossings(plan)
    if flyovers is not None:
        return [crossing for crossing in found if not set(crossing[:2]) & set(flyovers)]

    def needless(pair):
        ways = ({c[side] for c in found if not set(c[:2]) & pair} for side in (0, 1))
        return all(lies_flat([t for t in plan.all(Track) if t.id not in gone]) for gone in ways)

    return [crossing for crossing in found if crossing[0] == crossing[1] or needless(set(crossing[:2]))]
