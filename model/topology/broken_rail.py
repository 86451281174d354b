"""What a break in each rail piece and wire does to its circuit, judged from the rail graph alone.

A break matters only in an edge that is a bridge of its conductor. If it separates a relay from the feed, it
is detected. If it separates only rail, that rail is dead and the break is hidden. Any other is bypassed.
Paths through centre taps and earth are the solver's to judge.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Literal

from ..core.graphs import spanning_tree
from ..core.records import SIDES
from ..core.union_find import UnionFind
from .circuits import TrackCircuit
from .rail_graph import RailGraph

BreakStatus = Literal["detected", "bypassed", "hidden", "exempt"]


@dataclass
class Spur:
    """All that one hidden break can leave dead."""

    edges: list[int]  # The rails and wires whose break is hidden.
    spans: set[int]  # Where a wheelset would be missed, outside turnouts and crossings.
    length_m: float


@dataclass
class CircuitBreaks:
    """What a break in each rail and wire of one circuit does."""

    # By edge: each rail of the section that is part of a leg, and each wire on such a rail.
    status: dict[int, BreakStatus] = field(default_factory=dict)
    spurs: list[Spur] = field(default_factory=list)
    # The rails in which the type must detect a break: both legs, or the signal rail.
    must_detect: list[int] = field(default_factory=list)
    coverage: float = 0.0  # The share of their length in which it does.


class BridgeForest:
    """The graph with every loop shrunk to a point: a forest whose branches are the bridges."""

    def __init__(self, graph: RailGraph) -> None:
        bridges = _bridges(graph)
        in_loops = ((edge.a, edge.b) for index, edge in enumerate(graph.edges) if index not in bridges)
        self.block = UnionFind(graph.size, in_loops).labels()
        branches: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for index in sorted(bridges):
            a, b = self.block[graph.edges[index].a], self.block[graph.edges[index].b]
            branches[a].append((b, index))
            branches[b].append((a, index))
        self.parent: dict[int, tuple[int, int]] = {}  # Each block's parent, and the bridge to it.
        self.depth: dict[int, int] = {}
        for root in self.block:
            if root not in self.depth:
                self.depth[root] = 0
                for child, parent, index in spanning_tree(root, branches.__getitem__):
                    self.parent[child], self.depth[child] = (parent, index), self.depth[parent] + 1
        self.bridges = bridges

    def between(self, a: int, b: int) -> list[int]:
        """The bridges between two vertices of one conductor, in order from `a`."""
        a, b = self.block[a], self.block[b]
        rising: list[int] = []
        falling: list[int] = []
        while a != b:
            if self.depth[a] >= self.depth[b]:
                a, index = self.parent[a]
                rising.append(index)
            else:
                b, index = self.parent[b]
                falling.append(index)
        return rising + falling[::-1]


def _bridges(graph: RailGraph) -> set[int]:
    """Tarjan's method, without recursion."""
    order, low = [0] * graph.size, [0] * graph.size
    bridges: set[int] = set()
    count = 0
    for root in range(graph.size):
        if order[root]:
            continue
        order[root] = low[root] = count = count + 1
        stack = [(root, -1, iter(graph.edges_at[root]))]
        while stack:
            vertex, entered, remaining = stack[-1]
            for index in remaining:
                edge = graph.edges[index]
                far = edge.a + edge.b - vertex
                if not order[far]:
                    order[far] = low[far] = count = count + 1
                    stack.append((far, index, iter(graph.edges_at[far])))
                    break
                if index != entered:
                    low[vertex] = min(low[vertex], order[far])
            else:
                stack.pop()
                if stack:
                    parent = stack[-1][0]
                    low[parent] = min(low[parent], low[vertex])
                    if low[vertex] > order[parent]:
                        bridges.add(entered)
    return bridges


def classify_breaks(
    circuits: list[TrackCircuit], graph: RailGraph, forest: BridgeForest
) -> dict[str, CircuitBreaks]:
    """By the id of each circuit that is valid. The others are not judged."""
    return {
        circuit.record.id: _classify(graph, forest, circuit)
        for circuit in circuits
        if circuit.invalid_reason is None
    }


def lies_beyond(graph: RailGraph, forest: BridgeForest, circuit: TrackCircuit, spur: Spur, span: int) -> bool:
    """Whether a relay on this span would draw its current through the spur. It may lie in a turnout."""
    feed = graph.leads[circuit.feeds[0].id]
    ends = (vertex for rail in SIDES for vertex in graph.edges[graph.spans[span].edge(rail)][:2])
    pairs = (
        (lead, end) for end in ends for lead in feed[:2] if graph.conductor[lead] == graph.conductor[end]
    )
    return any(not set(spur.edges).isdisjoint(forest.between(*pair)) for pair in pairs)


def _classify(graph: RailGraph, forest: BridgeForest, circuit: TrackCircuit) -> CircuitBreaks:
    result = CircuitBreaks()
    rails: dict[int, list[int]] = {conductor: [] for conductor in sorted(circuit.conductors)}
    for span in (graph.spans[index] for index in circuit.section.spans):
        for index in (span.left, span.right):
            rails.get(graph.conductor[graph.edges[index].a], []).append(index)
    for conductor, edges in rails.items():
        _classify_conductor(graph, forest, circuit, conductor, edges, result)

    def length(edges: list[int], status: BreakStatus | None = None) -> float:
        return sum(graph.edges[index].length_m for index in edges if status in (None, result.status[index]))

    proved = sorted(circuit.insulated)
    if circuit.single_rail and len(proved) == 2:  # Both are insulated, so either may serve as the return.
        proved.remove(max(proved, key=lambda conductor: length(rails[conductor], "bypassed")))
    result.must_detect = [
        index for conductor in proved for index in rails[conductor] if result.status[index] != "exempt"
    ]
    total = length(result.must_detect)
    result.coverage = length(result.must_detect, "detected") / total if total else 1.0
    return result


def _classify_conductor(
    graph: RailGraph,
    forest: BridgeForest,
    circuit: TrackCircuit,
    conductor: int,
    rails: list[int],
    result: CircuitBreaks,
) -> None:
    def lead(end_id: str) -> int:
        leads = graph.leads[end_id]
        return leads.left if graph.conductor[leads.left] == conductor else leads.right

    feed = lead(circuit.feeds[0].id)
    live = {index for relay in circuit.relays for index in forest.between(feed, lead(relay.id))}
    touching = {index for rail in rails for v in graph.edges[rail][:2] for index in graph.edges_at[v]}
    wires = sorted(index for index in touching if graph.edges[index].kind == "wire")
    breakable = {*wires, *(index for index in rails if graph.spans[graph.edges[index].span].node is None)}
    for index in (*rails, *wires):
        result.status[index] = (
            "exempt" if index not in breakable else "detected" if index in live else "bypassed"
        )

    spurs: dict[int, Spur] = {}  # By the first break on the way out from the feed.
    for index in rails:
        edge = graph.edges[index]
        path = max((forest.between(feed, vertex) for vertex in edge[:2]), key=len)
        hidden = [bridge for bridge in path if bridge in breakable and bridge not in live]
        if hidden:
            spur = spurs.setdefault(hidden[0], Spur([], set(), 0.0))
            spur.edges += (bridge for bridge in hidden if result.status[bridge] != "hidden")
            result.status.update(dict.fromkeys(hidden, "hidden"))
            if index in breakable and edge.span not in spur.spans:
                spur.spans.add(edge.span)
                spur.length_m += edge.length_m
    result.spurs += spurs.values()
