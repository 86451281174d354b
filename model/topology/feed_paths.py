"""The way that a circuit's current takes along its signal rail, from the feed to each relay."""

import heapq
from typing import NamedTuple

from ..core.records import Relay
from .circuits import TrackCircuit
from .rail_graph import RailGraph


class Way(NamedTuple):
    relay: Relay
    leg: int
    length_m: float  # Of rail. Jumpers do not count.
    edges: list[int]  # From the feed on.


def ways_to_relays(graph: RailGraph, circuit: TrackCircuit) -> list[Way]:
    """For each insulated leg and each relay. A circuit with a flaw has none."""
    return (
        []
        if circuit.invalid_reason
        else [way for leg in sorted(circuit.insulated) for way in _on(graph, circuit, leg)]
    )


def _on(graph: RailGraph, circuit: TrackCircuit, leg: int) -> list[Way]:
    def lead(end_id: str) -> int:
        return next(vertex for vertex in graph.leads[end_id][:2] if graph.conductor[vertex] == leg)

    reached: dict[int, tuple[float, int]] = {}  # Each vertex's distance, and the edge that leads to it.
    waiting = [(0.0, lead(circuit.feeds[0].id), -1)]
    while waiting:
        distance, vertex, entered = heapq.heappop(waiting)
        if vertex not in reached:
            reached[vertex] = distance, entered
            for index in graph.edges_at[vertex]:
                edge = graph.edges[index]
                step = edge.length_m if edge.kind == "rail" else 0.0
                heapq.heappush(waiting, (distance + step, edge.a + edge.b - vertex, index))
    ways = []
    for relay in circuit.relays:
        vertex, edges = lead(relay.id), []
        length_m = round(reached[vertex][0], 3)
        while (index := reached[vertex][1]) >= 0:
            edges.append(index)
            vertex = sum(graph.edges[index][:2]) - vertex
        ways.append(Way(relay, leg, length_m, edges[::-1]))
    return ways
