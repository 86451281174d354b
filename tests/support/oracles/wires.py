"""What the wires of a drawing must satisfy. Directions and distances come from the drawn rails."""

import math
from collections import Counter, defaultdict
from itertools import pairwise

import shapely
from twinrail.export.drawing.primitives import Segment, Symbol, Text
from twinrail.model import records as r

LONGEST_MM = 90.0
# From a rail or return conductor to a bend or a stub's tip. A booster stands further out.
REACH_MM, BOOSTER_REACH_MM = 12.0, 18.0
# How far the end of a leg may be off the line along or across a rail.
ASKEW_MM = 1.0
# A wire may lie on a rail for this long, as where it crosses one at a slant.
HIDDEN_MM = 5.0


def wire_faults(plan, drawing):
    """Each wire that is askew, far from the track, hidden, long, or a stub without its match, in words."""
    guides = [
        leg
        for line in drawing.primitives
        if isinstance(line, Segment) and line.layer in ("RAIL_INSULATED", "RAIL_RETURN", "RETURN_CONDUCTORS")
        for leg in pairwise(line.points)
        if math.dist(*leg) > 1e-3
    ]
    tree, parts = shapely.STRtree([shapely.LineString(leg) for leg in guides]), defaultdict(list)
    for item in drawing.primitives:
        parts[item.owner].append(item)
    labels = Counter(item.text for item in drawing.primitives if item.layer == "STUB_LABELS")
    faults = []
    for wire in plan.all(r.Wire):
        lines = [i.points for i in parts[wire.id] if isinstance(i, Segment) and i.layer != "LEADERS"]
        arrows = [i for i in parts[wire.id] if isinstance(i, Symbol) and i.block == "STUB"]
        tags = [i.text for i in parts[wire.id] if isinstance(i, Text) and i.layer == "STUB_LABELS"]
        if len(lines) != (1 + wire.doubled) * (2 if arrows else 1):
            faults.append(f"{wire.id} is drawn as {len(lines)} lines")
        if (arrows or tags) and not (
            len(arrows) == len(tags) == labels[tags[0] if tags else ""] == 2 and tags[0] == tags[1]
        ):
            faults.append(f"the stubs of {wire.id} have the labels {tags}")
        for points in lines:
            problems = _line_faults(wire, points, guides, tree, plan.header.rail_gap_mm)
            faults += (f"{wire.id} {problem} near {points[0]}" for problem in problems)
    return faults + list(_shared_lanes(plan, drawing))


def _shared_lanes(plan, drawing):
    """Wires may leave one bolt together. Others must not lie on each other."""
    wires = {wire.id: wire for wire in plan.all(r.Wire)}
    drawn = [
        i for i in drawing.primitives if isinstance(i, Segment) and i.owner in wires and i.layer != "LEADERS"
    ]
    lines = [shapely.LineString(item.points) for item in drawn]
    for i, j in shapely.STRtree(lines).query(lines, "dwithin", 0.3).T if lines else ():
        one, other = wires[drawn[i].owner], wires[drawn[j].owner]
        shared_mm = lines[i].buffer(0.3).intersection(lines[j]).length
        if i < j and not {one.a, one.b} & {other.a, other.b} and shared_mm > HIDDEN_MM:
            yield f"{one.id} lies on {other.id} near {drawn[i].points[0]}"
        bends = [shapely.Point(point) for point in drawn[i].points[1:-1]]
        if not {one.a, one.b} & {other.a, other.b} and any(lines[j].distance(bend) < 0.3 for bend in bends):
            yield f"{one.id} bends on {other.id} near {drawn[i].points[0]}"


def _line_faults(wire, points, guides, tree, gauge):
    line, reach = shapely.LineString(points), BOOSTER_REACH_MM if isinstance(wire, r.Booster) else REACH_MM
    if math.dist(points[0], points[-1]) > LONGEST_MM + 1:
        yield "is long"
    if any(not tree.query(shapely.Point(point), "dwithin", reach).size for point in points[1:-1]):
        yield "strays from the track"
    near = [guides[index] for index in tree.query(line, "dwithin", reach)]
    if not _is_transposition(wire, points, gauge) and not all(
        _is_square(leg, near) for leg in pairwise(points)
    ):
        yield "is askew"
    for index in tree.query(line, "dwithin", 0.4):
        if tree.geometries[index].buffer(0.4, cap_style="flat").intersection(line).length > HIDDEN_MM:
            yield "hides along a rail"


def _is_transposition(wire, points, gauge):
    """From one rail of a track to the other, past a joint. Drafters draw this as a slant."""
    a, b = wire.a, wire.b
    crosses = isinstance(a, r.OnRail) and isinstance(b, r.OnRail) and a.track == b.track and a.rail != b.rail
    return crosses and len(points) == 2 and math.dist(*points) < gauge + 8


def _is_square(leg, guides):
    x, y = leg[1][0] - leg[0][0], leg[1][1] - leg[0][1]
    for p, q in guides:
        cos, sin = ((end - start) / math.dist(p, q) for start, end in zip(p, q, strict=True))
        if min(abs(x * cos + y * sin), abs(y * cos - x * sin)) <= ASKEW_MM:
            return True
    return False
