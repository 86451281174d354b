"""Worst cases in which other circuits take part, reduced to what one circuit's ends see of them.

With its trains and its fault in place the network is linear. So it is a Thévenin equivalent at the circuit's
ends: their impedances to each other, and the voltages that the other feeds raise there.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from scipy.sparse.linalg import SuperLU, splu

from ...model.topology.circuits import TrackCircuit
from ..network.assembly import Assembly
from ..network.conditions import Condition, frequency_shares
from ..network.faults import (
    Break,
    Bridge,
    Fault,
    Keyed,
    OpenLead,
    OpenWire,
    Scenario,
    Shunt,
    Updates,
    broken_edge,
    place,
    single_parts,
    updates,
)
from ..network.reduction import Reduction
from ..network.response import Observers, together, with_direct
from ..network.subnetworks import Network
from ..network.tolerances import drifts
from ..network.transmission_line import Complex
from ..network.two_ports import Termination, two_port
from ..trains.districts import District, districts

ForeignDemand = Literal["pick-up", "trains elsewhere", "failed joint", "broken rail"]
Case = tuple[ForeignDemand, Scenario]
# By the key of the test that finds such a case.
FOREIGN_DEMANDS: dict[str, ForeignDemand] = {
    "trains-clear": "pick-up",
    "trains-shunt": "trains elsewhere",
    "failed-joint": "failed joint",
    "broken-rail": "broken rail",
}
_CONDITIONS_TOGETHER = 16  # In one assembly.


class ForeignCase(NamedTuple):
    """One worst case as a Thévenin equivalent at a circuit's ends: the feed, and then each relay."""

    demand: ForeignDemand
    hz_share: float
    ends_ohm: Complex  # [end, end]
    foreign_v: Complex  # [end], with the circuit's own feed dead.
    fitted_s: Complex  # [end]: the admittances of the ends that are part of `ends_ohm`.


class _CaseKey(NamedTuple):
    circuit_id: str
    faults: tuple[Fault, ...]
    condition: Condition  # With the capacitors as they are set.


class Equivalents:
    """Reduces scenarios on one network, each once. Many at a time cost far less than one by one."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._circuits = {circuit.record.id: circuit for circuit in network.derived.circuits.all}
        self._reduced: dict[_CaseKey, tuple[Complex, Complex, Complex]] = {}

    def prepare(self, scenarios: Iterable[Case], as_found: bool = False) -> None:
        """Reduces these together for `cases`, or only at the frequency at which each was found."""
        alike: dict[tuple[float, float], dict[_CaseKey, None]] = defaultdict(dict)
        for demand, scenario in scenarios:
            hz = self.ends(scenario.circuit_id)[0].hz
            for share in (scenario.condition.hz_share,) if as_found else self._shares(demand, scenario):
                if (case := _key(scenario, share)) not in self._reduced:
                    alike[hz, share][case] = None
        for (hz, _), cases in alike.items():
            conditions = sorted({case.condition for case in cases})
            for first in range(0, len(conditions), _CONDITIONS_TOGETHER):
                some = conditions[first : first + _CONDITIONS_TOGETHER]
                self._reduce(hz, some, [case for case in cases if case.condition in some])

    def cases(self, circuit: TrackCircuit, scenarios: Iterable[Case]) -> Iterator[ForeignCase]:
        """A case of safety comes at each frequency in the circuit's tolerance."""
        own = of_circuit(circuit.record.id, scenarios)
        self.prepare(own)
        for demand, scenario in own:
            for share in self._shares(demand, scenario):
                yield ForeignCase(demand, share, *self._reduced[_key(scenario, share)])

    def prepared(self, demand: ForeignDemand, scenario: Scenario) -> Iterator[ForeignCase]:
        """At those frequencies at which it has been reduced."""
        for share in dict.fromkeys((scenario.condition.hz_share, *self._shares(demand, scenario))):
            if reduced := self._reduced.get(_key(scenario, share)):
                yield ForeignCase(demand, share, *reduced)

    def ends(self, circuit_id: str) -> list[Termination]:
        """A circuit's feed, and then each relay."""
        circuit = self._circuits[circuit_id]
        return [self.network.terminations[end.id] for end in (circuit.feeds[0], *circuit.relays)]

    def _shares(self, demand: ForeignDemand, scenario: Scenario) -> tuple[float, ...]:
        return (1.0,) if demand == "pick-up" else frequency_shares(self.ends(scenario.circuit_id)[0].values)

    @cached_property
    def _reduction(self) -> Reduction:
        return Reduction(self.network)

    def _reduce(self, hz: float, conditions: Sequence[Condition], cases: Sequence[_CaseKey]) -> None:
        """A district at a time, so that the work for one case does not grow with the plan."""
        by_circuit: dict[str, list[_CaseKey]] = defaultdict(list)
        for case in cases:
            by_circuit[case.circuit_id].append(case)
        parts = list(districts(self.network, [self._circuits[id_] for id_ in by_circuit], False))
        remainders = self._reduction.remainders((part.subnetworks for part in parts), hz, conditions)
        for district, rest in zip(parts, remainders, strict=True):
            assembly = Assembly(self.network, hz, conditions, district.subnetworks, rest)
            assembly.blocks.clear()
            its_cases = [case for circuit in district.circuits for case in by_circuit[circuit.record.id]]
            self._reduce_in(assembly, hz, district, its_cases)

    def _reduce_in(self, assembly: Assembly, hz: float, district: District, cases: list[_CaseKey]) -> None:
        inside = _DistrictParts(assembly, district)
        parts = [list(filter(inside.has, single_parts(self.network.derived, c.faults))) for c in cases]
        ends = {id_: self.ends(id_) for id_ in dict.fromkeys(case.circuit_id for case in cases)}
        ports = {
            id_: [two_port(end.stages(), hz * assembly.conditions[0].hz_share) for end in its_ends]
            for id_, its_ends in ends.items()
        }
        placed = updates(assembly, hz, [part for its_parts in parts for part in its_parts])
        ranges = [slice(*pair) for pair in pairwise(np.cumsum([0, *map(len, parts)]).tolist())]
        for state, condition in enumerate(assembly.conditions):
            chosen = [pair for pair in zip(cases, ranges, strict=True) if pair[0].condition == condition]
            if not chosen:
                continue
            factors = splu(assembly.matrix(state) + assembly.induction(state))
            clear, observers = factors.solve(assembly.sources[state]), _in_state(placed.observers, state)
            for case, rows in chosen:
                its_ends, its_ports = ends[case.circuit_id], ports[case.circuit_id]
                leads = _in_state(assembly.across([(end.plus, end.minus) for end in its_ends]), state)
                faults = Updates(observers.pick(rows), placed.ohms[rows], placed.emfs[rows])
                ends_ohm, volts = _thevenin(factors, clear, faults, leads)
                own_v = ends_ohm[:, 0] * its_ports[0].transfer * its_ends[0].source_v(hz)
                self._reduced[case] = ends_ohm, volts - own_v, np.array([port.rails for port in its_ports])


class _DistrictParts:
    """Which trains and faults lie in a district. The others are too far from its circuits to matter."""

    def __init__(self, assembly: Assembly, district: District) -> None:
        self._assembly, self._network = assembly, assembly.network
        self._spans = {span for subnetwork in district.subnetworks for span in subnetwork.spans}
        self._wires = {edge for subnetwork in district.subnetworks for edge in subnetwork.wires}

    def has(self, part: Fault) -> bool:
        network = self._network
        match part:
            case Shunt() | Break():
                return place(network.graph, part.track, part.at_m)[0] in self._spans
            case OpenWire():
                return broken_edge(network, part)[0] in self._wires
            case Keyed():
                return network.terminations[part.relay].span in self._spans
            case OpenLead():
                return network.terminations[part.bond].span in self._spans
            case Bridge():
                gap = next(gap for gap in network.graph.gaps if (gap.joint.id, gap.rail) == part)
                return self._assembly.contains(gap.before) and self._assembly.contains(gap.after)


def capacitor_shares(feed: Termination, demand: ForeignDemand, fine: bool) -> list[tuple[float, float]]:
    """Of the feed's capacitor and the relays'. A case of safety is taken over their tolerance.

    With a broken rail a resonance can lie between its ends, so `fine` takes the rating's steps there.
    """
    if demand == "pick-up":
        return [(1.0, 1.0)]
    steps = 2 if fine and demand == "broken rail" else 1
    return [drift[1:] for drift in drifts(feed.values, steps) if drift.hz == 1]


def of_circuit(circuit_id: str, cases: Iterable[Case]) -> list[Case]:
    """The same cases for the circuit with this id. A design may have numbered it anew since."""
    return [(demand, scenario._replace(circuit_id=circuit_id)) for demand, scenario in cases]


def _key(scenario: Scenario, hz_share: float) -> _CaseKey:
    condition = scenario.condition._replace(hz_share=hz_share, feed_uf_share=1.0, relay_uf_share=1.0)
    return _CaseKey(scenario.circuit_id, scenario.faults, condition)


def _in_state(observers: Observers, state: int) -> Observers:
    return Observers._make(part[state : state + 1] if part.ndim == 3 else part for part in observers)


def _thevenin(factors: SuperLU, clear: Complex, faults: Updates, leads: Observers) -> tuple[Complex, Complex]:
    """The impedances between the leads, and their voltages, with the faults in place."""
    count, observers = len(faults.ohms), together(faults.observers, leads)
    weights, rows = observers.weights[0], observers.rows
    sources = np.zeros((len(clear), len(rows)), complex, order="F")
    np.add.at(sources, (rows, np.arange(len(rows))[:, None]), weights)
    ohm = np.einsum("pi,pis->ps", weights, factors.solve(sources)[rows])
    ohm = with_direct(ohm[None], observers, observers)[0]
    # A shunt on a break lies towards the span's middle, both ways round, as in the studies.
    ohm, volts = np.tril(ohm) + np.tril(ohm, -1).T, (weights * clear[rows]).sum(axis=1)
    driven = np.column_stack((ohm[:count, count:], volts[:count] - faults.emfs))
    taken = ohm[count:, :count] @ np.linalg.solve(ohm[:count, :count] + np.diag(faults.ohms), driven)
    return ohm[count:, count:] - taken[:, :-1], volts[count:] - taken[:, -1]
