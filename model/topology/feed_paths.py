"""The path that a circuit's current takes along its signal rail, from the feed to each relay."""

from collections.abc import Iterator
from typing import NamedTuple

from ..core.graphs import ShortestPaths
from ..core.records import Relay
from .circuits import TrackCircuit
from .rail_graph import RailGraph


class Way(NamedTuple):
    """The path from a circuit's feed to one relay, along one of its conductors."""

    relay: Relay
    leg: int
    length_m: float  # Of rail. Jumpers do not count.
    edges: list[int]  # From the feed on.


def ways_to_relays(graph: RailGraph, circuit: TrackCircuit) -> list[Way]:
    """The shortest path along each insulated leg to each relay. An invalid circuit has none."""
    if circuit.invalid_reason:
        return []
    return [path for conductor in sorted(circuit.insulated) for path in _paths(graph, circuit, conductor)]


def _paths(graph: RailGraph, circuit: TrackCircuit, conductor: int) -> Iterator[Way]:
    def lead(end_id: str) -> int:
        return next(vertex for vertex in graph.leads[end_id][:2] if graph.conductor[vertex] == conductor)

    search = ShortestPaths[int, int]([lead(circuit.feeds[0].id)])
    for distance, vertex in search:
        for index in graph.edges_at[vertex]:
            edge = graph.edges[index]
            step = edge.length_m if edge.kind == "rail" else 0.0
            search.offer(distance + step, edge.a + edge.b - vertex, index)
    for relay in circuit.relays:
        vertex = lead(relay.id)
        yield Way(relay, conductor, round(search.distances[vertex], 3), search.path(vertex))
