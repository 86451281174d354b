"""The way by which current gets round a broken rail."""

from typing import Literal

from msgspec import Struct

from ...model.core.graphs import ShortestPaths
from ...model.topology.circuits import TrackCircuit
from ...model.topology.track_layout import Stretch, merged_stretches
from ..network.subnetworks import Network

_MAX_VERTICES = 5000


class HiddenBreak(Struct, frozen=True, kw_only=True):
    """A break that drops no relay, and the shortest way round it in metal. With none, it is the earth."""

    where: str
    place: Stretch | None = None  # In a rail,
    wire: str | None = None  # or the id of the wire.
    with_train: bool = False  # It need not show on clear track, but it hides a train.
    rails: tuple[Stretch, ...] = ()
    wires: tuple[str, ...] = ()  # The ids of the cables and impedance bonds on the way.
    by_earth: bool = False  # Leakage carries some of the current, or all.


class WireBreak(Struct, frozen=True, kw_only=True):
    """What a break in one cable does. `wire` is its id."""

    wire: str
    name: str
    status: Literal["detected", "bypassed", "hidden"]


def way_round(
    network: Network, circuit: TrackCircuit, broken: int
) -> tuple[tuple[Stretch, ...], tuple[str, ...]]:
    """From one end of an edge to the other, by anything but the circuit's other leg."""
    graph = network.graph
    start, goal = graph.edges[broken][:2]
    barred = circuit.conductors - {graph.conductor[start]}
    search = ShortestPaths[int, int | str]([start], first_come=True)
    for gone_m, vertex in search:
        if vertex == goal or len(search.distances) >= _MAX_VERTICES:
            break
        for far, length_m, by in _steps(network, vertex):
            if by != broken and graph.conductor[far] not in barred:
                search.offer(gone_m + length_m, far, by)
    rails: list[Stretch] = []
    wires: list[str] = []
    for by in search.path(goal) if goal in search.distances else ():
        if isinstance(by, str):
            wires.append(by)
        elif (edge := graph.edges[by]).kind == "rail":
            rails.append(graph.spans[edge.span].stretch(edge.rail))
        elif edge.kind not in ("steel", "frog"):
            wires.append(edge.owner)
    return merged_stretches(rails), tuple(dict.fromkeys(wires))


def _steps(network: Network, vertex: int) -> list[tuple[int, float, int | str]]:
    """Each neighbouring vertex, how far it is, and the edge or the impedance bond that leads there."""
    edges = ((index, network.graph.edges[index]) for index in network.graph.edges_at[vertex])
    return [
        *((edge.a + edge.b - vertex, edge.length_m, index) for index, edge in edges),
        *((far, 0.0, bond) for far, bond in network.windings.get(vertex, ())),
    ]
