"""What one volt a kilometre along the line puts on a circuit's relays, with every break and train.

A rail that carries the line's current is at earth potential, as part of an endless rail would be: the field
only shows as the current that a break interrupts. In an insulated rail it is a source, spread along it.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeVar

import numpy as np

from ...model.core.graphs import spanning_tree
from ...model.core.node_kinds import PORTS
from ...model.core.records import End
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import curve_id, is_crossing, slip_curves
from ..network.conditions import Condition
from ..network.reduction import Reduction
from ..network.response import Response, together
from ..network.subnetworks import Network, Subnetwork
from ..network.transmission_line import MODES, Complex, PiEquivalents
from ..network.two_ports import MIN_OHM, Termination

T = TypeVar("T")
Place = tuple[int, float]  # A span or an edge, and the share of the way along it.

_LONG_M = 40.0  # A longer span has places inside it too.
_MAX_TRAINS, _MAX_BREAKS, _PAIRED_BREAKS = 64, 32, 5  # The breaks are for each leg.


class Exposure(NamedTuple):
    """Voltages on the relays' leads, as [frequency, state, relay, case, train]. The last train is none."""

    circuit: TrackCircuit
    relays: list[Termination]
    cases: list[tuple[Place, ...]]  # The breaks. The first case has none.
    trains: list[Place]
    signal: Complex  # From the feeds, at nominal supply.
    foreign: Complex  # For each volt a kilometre.
    over_break: Complex  # On clear track, for each volt a kilometre: [frequency, state, case].
    break_ohm: Complex  # Likewise. Both are of a case's first break, by itself.


class _Spectrum(Network):
    """A network in which each condition's `hz_share` is its frequency, so that one pass solves them all."""

    def __init__(self, network: Network) -> None:
        vars(self).update(vars(network))

    def equations(
        self, subnetwork: Subnetwork, hz: float, conditions: Sequence[Condition]
    ) -> tuple[Complex, PiEquivalents]:
        return self.at_frequencies(subnetwork, [(c.hz_share, c.hz_share) for c in conditions], conditions)


def exposures(
    network: Network,
    circuits: Sequence[TrackCircuit],
    frequencies: Sequence[float],
    states: Sequence[Condition],
) -> Iterator[Exposure]:
    """One for each of these circuits, in any order, at each frequency in Hz and in each state."""
    spectrum = _Spectrum(network)
    conditions = [state._replace(hz_share=hz) for hz in frequencies for state in states]
    wanted = {network.subnetwork_of[circuit.record.id]: circuit for circuit in circuits}
    for subnetwork, outside in Reduction(spectrum).norton_equivalents(wanted, 0.0, conditions):
        yield _expose(Response(spectrum, wanted[subnetwork], conditions, outside), frequencies, states)


def directions(derived: Derived, circuit: TrackCircuit) -> dict[str, int]:
    """By track: +1 where a train that runs through the circuit one way goes up it, and otherwise -1."""
    turns: dict[str, list[tuple[str, int]]] = {
        derived.graph.spans[s].track: [] for s in circuit.section.spans
    }
    for node in circuit.section.nodes:
        inwards, ways = 2 if is_crossing(node) else 1, {}
        for index, port in enumerate(PORTS[node.type]):
            leg = derived.layout.leaving(End(node.id, port))
            ways[port] = leg.track, (1 if leg.up else -1) * (-1 if index < inwards else 1)
        curves = [
            (curve_id(a), 1 if a.port in PORTS[node.type][:inwards] else -1) for a, _ in slip_curves(node)
        ]
        for (a, first), (b, second) in product((*ways.values(), *curves), repeat=2):
            if a in turns and b in turns:
                turns[a].append((b, first * second))
    way_of: dict[str, int] = {}
    for start in turns:
        if start not in way_of:
            way_of[start] = 1
            for track, parent, turn in spanning_tree(start, turns.__getitem__):
                way_of[track] = way_of[parent] * turn
    return way_of


def carrying(network: Network, circuit: TrackCircuit) -> dict[int, float]:
    """The legs through which the line's current runs on, each with its share of it."""
    if circuit.return_rail is not None:
        return {circuit.return_rail: 1.0}
    bonded = any(
        termination.tap is not None for termination in network.subnetwork_of[circuit.record.id].terminations
    )
    return dict.fromkeys(circuit.conductors, 0.5) if bonded else {}


def _thinned(items: list[T], most: int) -> list[T]:
    return items if len(items) <= most else [items[round(i)] for i in np.linspace(0, len(items) - 1, most)]


def _places(response: Response) -> tuple[list[Place], list[list[Place]]]:
    """Of the trains, and of the breaks in each leg. Spurs and exempt rails are the broken rail study's."""
    derived, circuit = response.network.derived, response.circuit
    graph, status = derived.graph, derived.breaks[circuit.record.id].status
    trains = [
        (span, share)
        for span in circuit.section.spans
        if derived.circuits.detects(span)
        for share in ((0.0, 0.25, 0.75, 1.0) if graph.spans[span].length_m > _LONG_M else (0.0, 1.0))
    ]
    at_ends = [place for place in trains if place[0] in {f.span for f in (response.feed, *response.relays)}]
    breaks: dict[int, list[Place]] = {circuit.plus: [], circuit.minus: []}
    for index, kind in status.items():
        if (edge := graph.edges[index]).kind == "rail" and kind in ("detected", "bypassed"):
            shares = (0.01, 0.5, 0.99) if edge.length_m > _LONG_M else (0.5,)
            breaks[graph.conductor[edge.a]] += ((index, share) for share in shares)
    trains = sorted({*_thinned(trains, _MAX_TRAINS), *at_ends})
    return trains, [_thinned(places, _MAX_BREAKS) for places in breaks.values()]


def _field(
    response: Response, frequencies: Sequence[float], states: Sequence[Condition]
) -> tuple[Complex, Complex]:
    """As [condition, rail edge]: the current that the field drives in an insulated rail, and the line's."""
    network, circuit = response.network, response.circuit
    graph, spans = network.graph, circuit.section.spans
    way, shares = directions(network.derived, circuit), carrying(network, circuit)
    volts = np.array([[way[graph.spans[span].track]] for span in spans], float)
    carried = np.array([[shares.get(leg, 0.0) for leg in graph.rails_of(span)] for span in spans])
    z = np.concatenate([network.lines.per_km(spans, hz, states)[0] for hz in frequencies])
    driven = ((volts * (carried == 0)) @ MODES.T / z) @ MODES
    through = volts * carried / (z[..., :1] / 4 + z[..., 1:])
    return driven.reshape(len(z), -1), through.reshape(len(z), -1)


def _expose(response: Response, frequencies: Sequence[float], states: Sequence[Condition]) -> Exposure:
    graph, circuit = response.network.graph, response.circuit
    trains, legs = _places(response)
    breaks = [*legs[0], *legs[1]]

    def split(places: list[Place]) -> tuple[list[int], np.ndarray]:
        return [item for item, _ in places], np.array([share for _, share in places])

    parts = [response.across(response.relays), response.voltages(*split(trains))]
    parts += [response.currents(*split(breaks))] if breaks else []
    observers = together(*parts)
    relays, first_break = len(response.relays), len(response.relays) + len(trains)
    count = first_break + len(breaks)

    rails = [edge for span in circuit.section.spans for edge in graph.spans[span][3:5]]
    driven, through = _field(response, frequencies, states)
    rail_ends = response.over([(graph.edges[edge].b, graph.edges[edge].a) for edge in rails])
    foreign = np.einsum("kpe,ke->kp", response.transfer_impedance(observers, rail_ends), driven)
    column = {edge: index for index, edge in enumerate(rails)}
    foreign[:, first_break:count] += (driven + through)[:, [column[edge] for edge, _ in breaks]]
    # As [condition, observer, column]: the responses to each observer, then to the feeds, then to the field.
    table = np.concatenate(
        (
            response.transfer_impedance(observers, observers),
            response.unfaulted(observers)[..., None],
            foreign[..., None],
        ),
        axis=2,
    )
    # One more observer, which reads nothing, stands for "no break".
    table = np.insert(np.insert(table, count, 0, axis=1), count, 0, axis=2)
    table[:, count, count] = 1

    row = {place: index for index, place in enumerate(breaks, first_break)}
    cases = [(), *((place,) for place in breaks), *product(*(_thinned(leg, _PAIRED_BREAKS) for leg in legs))]
    broken = np.array([[*(row[place] for place in case), count, count][:2] for case in cases])
    volts = _with_faults(table, relays, first_break, broken)
    self_ohm = table[:, broken[:, 0], broken[:, 0]]
    results = (volts[..., 0], volts[..., 1], table[:, broken[:, 0], -1] / self_ohm, 1 / self_ohm)
    by_state = (part.reshape(len(frequencies), len(states), *part.shape[1:]) for part in results)
    return Exposure(circuit, response.relays, cases, trains, *by_state)


def _with_faults(table: Complex, relays: int, first_break: int, broken: np.ndarray) -> Complex:
    """As [condition, relay, case, train, source]: updates for the breaks, then for the train."""
    a, b = broken.T
    aa, bb, ab = table[:, a, a], table[:, b, b], np.where(a == b, 0, table[:, a, b])
    inverse = (
        np.stack((np.stack((bb, -ab), -1), np.stack((-ab, aa), -1)), -1) / (aa * bb - ab**2)[..., None, None]
    )
    reach = table[:, broken, :first_break]  # [condition, case, break, observer]
    weighted = (inverse @ reach).swapaxes(2, 3)
    clear = table[:, None, :first_break, -2:] - weighted @ table[:, broken, -2:]
    trains = np.arange(relays, first_break)
    by_breaks = (weighted[:, :, relays:] * reach[..., relays:].swapaxes(2, 3)).sum(-1)
    self_ohm = table[:, None, trains, trains] - by_breaks
    transfer = table[:, None, :relays, relays:first_break] - weighted[:, :, :relays] @ reach[..., relays:]
    drawn = clear[:, :, relays:] / (self_ohm + MIN_OHM)[..., None]
    unshunted = clear[:, :, :relays, None]
    return np.concatenate((unshunted - transfer[..., None] * drawn[:, :, None], unshunted), axis=3).swapaxes(
        1, 2
    )
