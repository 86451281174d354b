"""Series bonding: one signal rail that runs through every branch, so that one relay proves them all.

The signal rail of a circuit is a few trees. Each is cut into plain paths, and the paths are chained end to
end in the order that needs the least jumper. On double rail both rails are cut and chained alike.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ...model.core.graphs import spanning_tree
from ...model.core.node_kinds import PORTS
from ...model.core.records import (
    SIDES,
    End,
    Feed,
    Joint,
    Jumper,
    OnRail,
    Relay,
    ReturnBond,
    Side,
    Track,
    other,
)
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import LEAD_M, clamp_place, room_m
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading, forks
from .ends import circuit_ends
from .legs import Legs
from .sites import CLEAR_M

_ACROSS_M = 5.0  # Of cable, to get from one rail to another.
# The feed and the relay belong at boundaries, even if that takes this much more jumper.
_AWAY_FROM_A_BOUNDARY_M = 100.0
_BEAM_WIDTH = 200
_MAIN_PRIORITY, _TOE_PRIORITY = 100, 10


class _Clamp(NamedTuple):
    """One end of a path of signal rail."""

    place: Heading
    rail: OnRail
    at_boundary: bool


_Path = tuple[_Clamp, _Clamp]


def wants_series(derived: Derived, circuit: TrackCircuit) -> bool:
    """Where the rule set asks for it, and the drafter has not begun in another way."""
    branched = any(forks(node) for node in circuit.section.nodes)
    begun = circuit.feeds or circuit.relays
    centre_fed = not circuit.single_rail and circuit.type is not None and circuit.type.feed_at == "centre"
    return derived.rules.series_bonding and branched and not begun and not centre_fed


def bond_in_series(draft: Draft, legs: Legs, circuit_ids: set[str]) -> None:
    """Adds the joints and jumpers that chain each circuit's signal rail, with its feed and its relay."""
    derived = draft.derived
    ends = circuit_ends(derived, legs)
    for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids):
        ways = ends[circuit.section.index]
        paths = list(_SignalRail(draft, derived, legs, circuit, ways).paths())
        if not paths:
            continue
        apart_m = _distances(derived, circuit)
        chain = _shortest_chain(paths, apart_m)
        for (_, a), (b, _) in pairwise(chain):
            draft.add(Jumper, a=a.rail, b=b.rail, length_m=apart_m(a.place, b.place))
            if not circuit.single_rail:
                start, end = (OnRail(c.rail.track, c.rail.at_m, other(c.rail.rail)) for c in (a, b))
                draft.add(Jumper, a=start, b=end, length_m=apart_m(a.place, b.place))
        feed, relay = chain[0][0].place, chain[-1][1].place
        draft.add(Feed, track=feed.track, at_m=feed.at_m, plus=legs.plus_rail(feed))
        draft.add(Relay, track=relay.track, at_m=relay.at_m)
        # The return rail of any other branch is bonded at its far end too, so that a break is bypassed.
        for place in (clamp_place(derived.graph, way) for way in ways if circuit.single_rail):
            if place and place[:2] not in (feed[:2], relay[:2]):
                lead = min((feed, relay), key=lambda end, place=place: apart_m(place, end))
                a, b = (OnRail(p.track, p.at_m, legs.return_rail(p) or "right") for p in (place, lead))
                draft.add(ReturnBond, a=a, b=b, length_m=apart_m(place, lead))


class _SignalRail:
    """One circuit's signal rail as a graph, which `paths` cuts into plain paths."""

    def __init__(
        self, draft: Draft, derived: Derived, legs: Legs, circuit: TrackCircuit, ways: list[Heading]
    ) -> None:
        self.draft, self.derived, self.graph = draft, derived, derived.graph
        self.double = not circuit.single_rail
        self.boundaries = {way[:2] for way in ways}
        graph, rails = self.graph, set[int]()
        for span in (graph.spans[index] for index in circuit.section.spans):
            place = Heading(span.track, span.from_m, True)
            # On double rail the - rail stands for both.
            left_out = legs.is_plus if self.double else legs.is_return
            rails.update(span.edge(rail) for rail in SIDES if not left_out(place, rail))
        vertices = {vertex for index in rails for vertex in graph.edges[index][:2]}
        self.edges_at: dict[int, list[int]] = defaultdict(list)
        for vertex in sorted(vertices):
            for index in graph.edges_at[vertex]:
                edge = graph.edges[index]
                if index in rails or (edge.kind != "rail" and vertices.issuperset(edge[:2])):
                    self.edges_at[vertex].append(index)
        self.vertices = sorted(vertices)

    def paths(self) -> Iterator[_Path]:
        """Adds the joints that it needs. What is too short to be a spur is left hanging."""
        seen: set[int] = set()
        for vertex in self.vertices:
            if vertex not in seen:
                tree = self._tree(vertex, set())
                seen.update(tree)
                if self._weight_of(tree) > self.derived.rules.spur_warning_m.value:
                    yield from self._from(max(tree, key=lambda v, tree=tree: tree[v][0]), set(), None)

    def _weight(self, index: int) -> float:
        """The length of an edge in which a break must be detected."""
        edge = self.graph.edges[index]
        return edge.length_m if edge.kind == "rail" and self.graph.spans[edge.span].node is None else 0.0

    def _priority(self, index: int) -> float:
        """Its weight in choosing a path. Double rail carries traction current, so busy track stays uncut."""
        track = self.derived.plan.objects.get(self.graph.edges[index].owner)
        if not (self.double and isinstance(track, Track)):
            return self._weight(index)
        at_toe = "toe" in (track.start.port, track.end.port)
        return self._weight(index) * (_MAIN_PRIORITY if track.main else _TOE_PRIORITY if at_toe else 1)

    def _weight_of(self, tree: dict[int, tuple[float, int]]) -> float:
        return sum(self._weight(index) for _, index in tree.values() if index >= 0)

    def _far(self, index: int, vertex: int) -> int:
        return sum(self.graph.edges[index][:2]) - vertex

    def _tree(self, root: int, barred: set[int]) -> dict[int, tuple[float, int]]:
        """Each vertex that can be reached, with its distance and the edge that leads to it."""

        def steps(vertex: int) -> Iterator[tuple[int, int]]:
            neighbours = ((self._far(index, vertex), index) for index in self.edges_at[vertex])
            return (step for step in neighbours if step[0] not in barred)

        tree = {root: (0.0, -1)}
        for vertex, parent, index in spanning_tree(root, steps, depth_first=True):
            tree[vertex] = tree[parent][0] + self._priority(index), index
        return tree

    def _from(self, root: int, barred: set[int], start: _Clamp | None) -> Iterator[_Path]:
        """The longest path from a vertex, and then those of the arms that it leaves aside."""
        tree = self._tree(root, barred)
        vertex, steps = max(tree, key=lambda v: tree[v][0]), list[tuple[int, int]]()
        while vertex != root:
            steps.append((tree[vertex][1], vertex))
            vertex = self._far(*steps[-1])
        plain = [step for step in steps if self._weight(step[0])]
        firsts = (self._clamp(*self._way(index, self._far(index, end))) for index, end in reversed(plain))
        lasts = (self._clamp(*self._way(*step)) for step in plain)
        first, last = start or next(filter(None, firsts), None), next(filter(None, lasts), None)
        if first and last:
            yield first, last
        passed = barred | {root} | {vertex for _, vertex in steps}
        waiting = sorted(passed - barred)
        while waiting:
            vertex = waiting.pop()
            for index in self.edges_at[vertex]:
                if (far := self._far(index, vertex)) in passed:
                    continue
                if not self._weight(index):
                    passed.add(far)
                    waiting.append(far)
                    continue
                arm = self._tree(far, passed)
                if self._weight(index) + self._weight_of(arm) > self.derived.rules.spur_warning_m.value:
                    yield from self._cut_off(index, vertex)
                passed.update(arm)

    def _cut_off(self, index: int, vertex: int) -> Iterator[_Path]:
        """Adds a joint at the root of an arm, and gives its paths. With no room for one, the arm stays."""
        way, side = self._way(index, vertex)
        graph, reach_m = self.graph, self.derived.rules.spur_warning_m.value
        # Past a joint in the other rail if need be, but not past one in this.
        while reach_m > LEAD_M:
            clear_m = room_m(graph, way, reach_m + LEAD_M)
            for steps in range(
                int((clear_m - 2 * LEAD_M) / (2 * CLEAR_M) + 1) if clear_m >= 2 * LEAD_M else 0
            ):
                cut = self.derived.layout.walk(way, LEAD_M + 2 * CLEAR_M * steps)
                span = graph.spans[graph.span_at(*cut)]
                if span.from_m + CLEAR_M <= cut.at_m <= span.to_m - CLEAR_M:
                    rail = "both" if self.double else cut.rail(side).rail
                    self.draft.add(Joint, track=cut.track, at_m=cut.at_m, rail=rail, role="internal")
                    others = {self._far(edge, vertex) for edge in self.edges_at[vertex] if edge != index}
                    yield from self._from(vertex, others, self._clamp(cut, side))
                    return
            way, reach_m = self.derived.layout.walk(way, clear_m), reach_m - max(clear_m, CLEAR_M)
            ends = (
                graph.spans[graph.span_at(*each)].edge(way.rail(side).rail) for each in (way, way.turned())
            )
            if len({graph.conductor[graph.edges[edge].a] for edge in ends}) > 1:
                return

    def _way(self, index: int, vertex: int) -> tuple[Heading, Side]:
        """Along a rail from one of its ends, and the hand on which that rail then lies."""
        edge = self.graph.edges[index]
        span, up = self.graph.spans[edge.span], vertex == edge.a
        side = "left" if (edge.rail == "left") == up else "right"
        return Heading(span.track, span.from_m if up else span.to_m, up), side

    def _clamp(self, way: Heading, side: Side) -> _Clamp | None:
        place = clamp_place(self.graph, way)
        return _Clamp(place, place.rail(side), way[:2] in self.boundaries) if place else None


def _distances(derived: Derived, circuit: TrackCircuit) -> Callable[[Heading, Heading], float]:
    """The cable between two places of a circuit, whose tracks lie side by side and nearly parallel."""
    layout, nodes = derived.layout, {node.id: node for node in circuit.section.nodes}
    # Each track's start on a line along the circuit, and the way in which it runs.
    along: dict[str, tuple[float, int]] = {}
    waiting = [(circuit.section.nodes[0].id, 0.0, 1)]
    while waiting:
        node_id, origin, sense = waiting.pop()
        for port in PORTS[node.type] if (node := nodes.pop(node_id, None)) else ():
            leg, outwards = layout.leaving(End(node_id, port)), sense * _facing(port)
            way, track = outwards if leg.up else -outwards, derived.plan.get(Track, leg.track)
            along.setdefault(leg.track, (origin - way * leg.at_m, way))
            far = track.end if leg.up else track.start
            waiting.append((far.node, origin + outwards * track.length_m, -outwards * _facing(far.port)))

    def apart_m(a: Heading, b: Heading) -> float:
        first, second = (along[p.track][0] + along[p.track][1] * p.at_m for p in (a, b))
        return round(abs(first - second) + _ACROSS_M)

    return apart_m


def _facing(port: str) -> int:
    return -1 if port in ("toe", "a", "left2", "right2") else 1


def _shortest_chain(paths: list[_Path], apart_m: Callable[[Heading, Heading], float]) -> list[_Path]:
    """By dynamic programming over the paths used so far. It is exact up to six paths."""

    def penalty(end: _Clamp) -> float:
        return 0.0 if end.at_boundary else _AWAY_FROM_A_BOUNDARY_M

    turns = [(index, way) for index, (a, b) in enumerate(paths) for way in ((a, b), (b, a))]
    orders = [(penalty(way[0]), frozenset([index]), [way]) for index, way in turns]
    for _ in paths[1:]:
        best: dict[tuple[frozenset[int], _Path], tuple[float, frozenset[int], list[_Path]]] = {}
        for cost, used, chain in orders:
            for index, way in (turn for turn in turns if turn[0] not in used):
                longer = (cost + apart_m(chain[-1][1].place, way[0].place), used | {index}, [*chain, way])
                if longer[0] < best.setdefault((longer[1], way), longer)[0]:
                    best[longer[1], way] = longer
        orders = sorted(best.values(), key=lambda order: order[0])[:_BEAM_WIDTH]
    return min(orders, key=lambda order: order[0] + penalty(order[2][-1][1]))[2]
