"""Joints and wire ends that a reader could not tell apart, found from the drawn shapes and the rail graph."""

import math

import shapely
from twinrail.export.drawing.primitives import Circle, Stroke, Symbol
from twinrail.model.core.records import CircuitEnd, ImpedanceBond, Joint, OnRail, terminals
from twinrail.model.topology.derived import derive

LEAST_MM = 1.5


def crowded(plan, drawing, least_mm=LEAST_MM):
    """Each pair with less than `least_mm` of paper between them, as (id, id, millimetres, where).

    A joint is each of its strokes, and a wire's end its whole dot. Ends on one conductor are connected.
    """
    marks = list(_marks(plan, drawing))
    shapes = [shape for _, _, shape in marks]
    faults = []
    for a, b in shapely.STRtree(shapes).query(shapes, "dwithin", least_mm - 0.01).T if shapes else ():
        (one, conductor, shape), (other, other_conductor, other_shape) = marks[a], marks[b]
        if a < b and (conductor is None or conductor != other_conductor):
            where = round(shape.centroid.x), round(shape.centroid.y)
            faults.append((one, other, round(shape.distance(other_shape), 2), where))
    return faults


def _marks(plan, drawing):
    """Each as its owner, its conductor if it is a wire's end on a rail, and its shape."""
    derived = derive(plan)
    for symbol in (shown for shown in drawing.primitives if isinstance(shown, Symbol)):
        record, parts = plan.objects.get(symbol.owner), drawing.blocks[symbol.block]
        if isinstance(record, Joint) and symbol.block.startswith("JOINT"):
            for stroke in (part for part in parts if isinstance(part, Stroke)):
                yield record.id, None, shapely.LineString([_placed(symbol, p) for p in stroke.points])
        elif symbol.block == "BOLT" or isinstance(record, CircuitEnd | ImpedanceBond):
            ends = [end for end in terminals(record) if isinstance(end, OnRail)]
            if isinstance(record, CircuitEnd | ImpedanceBond):
                ends = [OnRail(record.track, record.at_m, rail) for rail in ("left", "right")]
            places = [(derived.geometry[end.track].point(end.at_m, end.rail), end) for end in ends]
            for dot in (part for part in parts if isinstance(part, Circle) and part.filled):
                at = _placed(symbol, dot.centre)
                away, end = min(
                    ((math.dist(at, p), end) for p, end in places),
                    key=lambda pair: pair[0],
                    default=(math.inf, None),
                )
                if away < plan.header.rail_gap_mm / 2 - 0.5:  # Otherwise it is a centre tap.
                    conductor = derived.graph.conductor[derived.graph.vertex(end)]
                    yield record.id, conductor, shapely.Point(at).buffer(dot.radius)


def _placed(symbol, point):
    cos, sin = math.cos(math.radians(symbol.angle)), math.sin(math.radians(symbol.angle))
    return symbol.at[0] + point[0] * cos - point[1] * sin, symbol.at[1] + point[0] * sin + point[1] * cos
