"""Lists a plan's routes, and finds those that could be set together but share a circuit.

It reads the records, and shares no code with the choice of boundaries. A route runs from a main signal or a
track's end to the next main signal that faces it, or to a track's end.
"""

from itertools import combinations
from typing import NamedTuple

from twinrail.model.records import End, Node, Signal, Track
from twinrail.model.topology.derived import derive

_WAYS = {
    "link": [("a", "b")],
    "turnout": [("toe", "left"), ("toe", "right")],
    "diamond": [("left1", "left2"), ("right1", "right2")],
}
_CURVES = {"left": ("left1", "right2"), "right": ("right1", "left2")}
_AT_SIGNAL_M = 41.0  # A signal's joint may lie this far from it, so two routes may meet in one circuit there.


class Route(NamedTuple):
    nodes: frozenset  # Its turnouts and crossings.
    parts: tuple  # Of (track, from, to), the lower first.


def _onward(node, port):
    ways = _WAYS.get(node.type, [])
    if node.type.endswith("slip"):
        ways = _WAYS["diamond"] + [
            v for k, v in _CURVES.items() if node.type == "double_slip" or k == node.hand
        ]
    return [b for way in ways for a, b in (way, way[::-1]) if a == port]


def routes(plan):
    leaving = {}
    for track in plan.all(Track):
        leaving[track.start], leaving[track.end] = (track, 0.0, True), (track, track.length_m, False)
    signals = [(s.track, s.at_m, s.direction == "up") for s in plan.all(Signal) if s.type == "main"]
    starts = [(plan.get(Track, track), at_m, up) for track, at_m, up in signals]
    starts += [way for end, way in leaving.items() if end.port == "end"]
    stack = [(start, Route(frozenset(), ())) for start in starts]
    while stack:
        (track, at_m, up), route = stack.pop()
        ahead = [
            m for key, m, way in signals if (key, way) == (track.id, up) and (m >= at_m if up else m <= at_m)
        ]
        ahead = [m for m in ahead if route.parts or m != at_m]
        stop_m = (min if up else max)(ahead, default=track.length_m * up)
        parts = (*route.parts, (track.id, *sorted((at_m, stop_m))))
        node_id, port = (end := track.end if up else track.start).node, end.port
        node = plan.get(Node, node_id)
        again = any(part[0] == track.id for part in route.parts)
        if ahead or again or port == "end":
            yield Route(route.nodes, parts)
            continue
        nodes = route.nodes if node.type == "link" else route.nodes | {node_id}
        stack += [(leaving[End(node_id, leg)], Route(nodes, parts)) for leg in _onward(node, port)]


def shared_sections(plan):
    """The sections that hold turnouts or plain track of two routes with nothing else in common."""
    derived = derive(plan)
    signals = [s for s in plan.all(Signal) if s.type == "main"]
    of_node = {node.id: section for section in derived.sections.all for node in section.nodes}

    def sections(route):
        found = {of_node[node] for node in route.nodes}
        for track, low, high in route.parts:
            ends_m = {signal.at_m for signal in signals if signal.track == track}
            low, high = low + _AT_SIGNAL_M * (low in ends_m), high - _AT_SIGNAL_M * (high in ends_m)
            spans = ((i, derived.graph.spans[i]) for i in derived.graph.track_spans[track])
            found |= {derived.sections.of_span(i) for i, s in spans if max(low, s.from_m) < min(high, s.to_m)}
        return found

    def overlap(a, b):
        return any(p[0] == q[0] and max(p[1], q[1]) < min(p[2], q[2]) for p in a.parts for q in b.parts)

    shared = set()
    for (a, first), (b, second) in combinations([(r, sections(r)) for r in set(routes(plan))], 2):
        if first & second - shared and a.nodes.isdisjoint(b.nodes) and not overlap(a, b):
            shared |= first & second
    return shared
