"""Routes a jumper between the outer rails at a frog round its far side, clear of the joints before it."""

import math
from collections.abc import Iterator

from ...model.core.polyline import cross, dot, step
from ...model.core.records import Node, OnRail, Point, Track, Wire
from ...model.topology.derived import Derived
from ...model.topology.track_layout import forks
from .places import rail_point

_OUT_MM = 2.0
_BEYOND_MM = (4.0, 5.5)
_AT_FROG_MM = 0.5


def round_the_frog(derived: Derived, wire: Wire) -> Iterator[tuple[Point, ...]]:
    """Off each outer rail, along it, and square across both legs. Nothing for any other wire."""
    if not (isinstance(wire.a, OnRail) and isinstance(wire.b, OnRail)):
        return
    geometry, track = derived.geometry, derived.plan.get(Track, wire.a.track)
    gauge = derived.plan.header.rail_gap_mm
    ends = [rail_point(geometry, end.track, end.at_m, end.rail) for end in (wire.a, wire.b)]
    for node in dict.fromkeys((track.start.node, track.end.node)):
        for frog in filter(None, (geometry.frog(*fork) for fork in forks(derived.plan.get(Node, node)))):
            u, v = frog.directions
            outer = step(frog.point, u, 0, gauge), step(frog.point, v, 0, -gauge)
            for way in (1, -1):
                left, right = ends[::way]
                if cross(v, u) > 0.1 and max(map(math.dist, (left, right), outer)) < _AT_FROG_MM:
                    for beyond in _BEYOND_MM:
                        middle = step(frog.point, u, beyond, -beyond * cross(v, u) / (1 + dot(u, v)))
                        first = left, step(left, u, 0, _OUT_MM), step(left, u, beyond, _OUT_MM)
                        last = step(right, v, beyond, -_OUT_MM), step(right, v, 0, -_OUT_MM), right
                        yield (*first, middle, *last)[::way]
