"""The network as a train's current finds it: earthed at the return points, with its boosters driven."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache

import numpy as np

from ...model.catalogue.traction import traction_data, train_current
from ...model.core.graphs import ShortestPaths
from ..network.conditions import Condition
from ..network.global_solution import GlobalFactorisation
from ..network.response import Observers
from ..network.subnetworks import Network, Subnetwork
from ..network.transmission_line import Complex, PiEquivalents, booster_ohm, edge_ohm, winding_share
from ..network.two_ports import Termination, two_port

# Nothing leaks away, so the rails, bonds and cables carry all of it. The contact line is close overhead.
RETURNING = Condition(0.0, 0.0, True)
SINK_S = 1e6  # To earth, from the busbar or else from each open end.
_AERIAL_WEIGHT = 1e-3  # The way home keeps to a return conductor once it has reached one.

# The boosters between a train and its substation: each edge, and +1 if the current is to go from a to b.
Boosters = tuple[tuple[int, int], ...]


class ReturnNetwork(Network):
    """It shares the subnetworks of the network that it is made from. The track circuits' feeds are dead."""

    def __init__(self, network: Network) -> None:
        vars(self).update(vars(network))
        header = self.derived.plan.header
        self.hz = traction_data().supplies[header.traction].hz
        self.train_a, self.standing = train_current(header)
        busbar = self.graph.busbar
        sinks = self.derived.traction.return_points if busbar is None else [busbar]
        self.sinks = {self.node[vertex] for vertex in sinks}
        by_node = {
            node: subnetwork
            for subnetwork in self.subnetworks
            for node in self.sinks.intersection(subnetwork.row_of)
        }
        self._sinks_in: dict[Subnetwork, list[int]] = defaultdict(list)
        for node, subnetwork in by_node.items():
            self._sinks_in[subnetwork].append(subnetwork.row_of[node])
        self.boosted = lru_cache(maxsize=8)(self._boosted)

    def wire_ohm(self, edge: int, hz: float) -> complex:
        return edge_ohm(self.graph, self.graph.edges[edge], hz, driven=True)

    def equations(
        self, subnetwork: Subnetwork, hz: float, conditions: Sequence[Condition]
    ) -> tuple[Complex, PiEquivalents]:
        """At the traction's frequency, whichever is asked for."""
        system, sections = super().equations(subnetwork, self.hz, conditions)
        rows = self._sinks_in.get(subnetwork, [])
        system[:, rows, rows] += SINK_S
        system[..., -1] = 0
        return system, sections

    @cached_property
    def factorisation(self) -> GlobalFactorisation:
        return GlobalFactorisation(self, self.hz, RETURNING)

    def rails(self, span: int, end: int = 0) -> tuple[int, int]:
        """The left and right vertex at a span's start (0) or end (1)."""
        record = self.graph.spans[span]
        left, right = self.graph.edges[record.left], self.graph.edges[record.right]
        return (left.b, right.b) if end else (left.a, right.a)

    def carries_trains(self, span: int) -> bool:
        electrified = self.graph.spans[span].electrified
        return electrified and any(map(self.derived.traction.returns, self.rails(span)))

    def boosters(self, vertices: Sequence[int]) -> Boosters:
        """Those whose primary carries the current of a train that stands on these vertices."""
        return min((self._ways[v] for v in vertices if v in self._ways), default=(0.0, ()))[1]

    def emf(self, boosters: Boosters) -> dict[int, complex]:
        """By edge, from a to b: what one ampere in these boosters' primaries induces."""
        core_ohm, edges = booster_ohm(self.hz, driven=True)[1], self.graph.edges
        # The two windings of a doubled booster are equal edges, next to each other.
        return {
            twin: way * core_ohm * min(winding_share(self.graph, edges[edge]), 1.0)
            for edge, way in boosters
            for twin in range(edge - 1, min(edge + 2, len(edges)))
            if edges[twin] == edges[edge]
        }

    def _boosted(self, boosters: Boosters) -> Complex:
        """The whole plan's answer to that."""
        emf = self.emf(boosters)
        return self.factorisation.solve(self.factorisation.through(list(emf)), -np.array(list(emf.values())))

    @cached_property
    def _ways(self) -> dict[int, tuple[float, Boosters]]:
        """By vertex, the shortest way to a return point. The contact line is taken to follow it."""
        graph = self.graph
        ways: dict[int, tuple[float, Boosters]] = {}
        if not self.hz or not any(e.kind == "wire" and winding_share(graph, e) for e in graph.edges):
            return ways
        search = ShortestPaths[int, Boosters](self.derived.traction.return_points)
        for distance, vertex in search:
            passed = search.arrivals[vertex][1] if vertex in search.arrivals else ()
            ways[vertex] = distance, passed
            for index in graph.edges_at[vertex]:
                edge = graph.edges[index]
                booster = edge.kind == "wire" and winding_share(graph, edge)
                step = edge.length_m * (_AERIAL_WEIGHT if booster or edge.kind == "aerial" else 1.0)
                more = (*passed, (index, 1 if vertex == edge.b else -1)) if booster else passed
                search.offer(distance + step, edge.a + edge.b - vertex, more)
            for far in self.derived.traction.windings.get(vertex, ()):
                search.offer(distance, far, passed)
        return ways


def to_earth(observers: Observers) -> Observers:
    """From observers between two vertices: the voltage of the first alone."""
    observers.weights[..., 1] = 0
    return observers


def terminals(termination: Termination) -> list[int]:
    """The vertices of its plus lead, its minus lead and its centre tap. With no tap, the plus lead again."""
    return [
        termination.plus,
        termination.minus,
        termination.plus if termination.tap is None else termination.tap,
    ]


def termination_currents(
    termination: Termination, hz: float, volts: Complex
) -> tuple[Complex, Complex, Complex]:
    """From the voltages of its `terminals`: the currents across the rails, out of the tap and in the coil."""
    plus, minus, tap = volts
    port = two_port(termination.stages(), hz)
    out = (
        0 * tap
        if termination.tap is None
        else ((plus + minus) / 2 - tap) / termination.tap_stage().impedance(hz)
    )
    return port.rails * (plus - minus), out, port.transfer * (plus - minus)


def rated(termination: Termination, name: str) -> float:
    """The limit with this key: the type's own, or else the catalogue's general one."""
    return max(termination.values.get(name, traction_data().values[name].value), 1e-9)


def has_part(network: Network, termination: Termination, kind: str) -> bool:
    """Whether a feed or relay has such a part in its cabinet."""
    derived = network.derived
    length_m, wired = (
        derived.sections.of_span(termination.span).length_m,
        derived.plan.header.traction != "none",
    )
    return termination.role != "bond" and any(
        part.kind == kind for part in termination.type.parts(termination.role, wired, length_m)
    )
