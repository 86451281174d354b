"""One circuit with the rest of the plan attached, solved once, and how it responds anywhere on its rails.

An observer reads a voltage between the rails, or a current in one rail or wire. A shunt or a break is then a
rank-one update. With `unfaulted` the readings on sound track, and `transfer_impedance` the response of one
observer to a source at another, a fault of R ohms at q changes the reading at p by

    -transfer_impedance(p, q) * unfaulted(q) / (R + self_impedance(q))

and a break is the same with R = 0. Inside a span the readings follow from the line's own equations.
"""

import copy
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model.topology.circuits import TrackCircuit
from .conditions import Condition, frequency_shares
from .reduction import Equivalent, Reduction
from .relays import relay_model
from .subnetworks import Network
from .transmission_line import MODES, Complex, PiEquivalents, Real
from .two_ports import Termination, two_port

Indices = NDArray[np.intp]

# What an observer takes of each mode: the voltage between the rails, their mean voltage to earth, or the
# left or the right rail's current.
VOLTAGE, POTENTIAL, LEFT, RIGHT = range(4)
_MIX = np.array([*np.eye(2), *MODES.T])


class Observers(NamedTuple):
    """Points at which a voltage or a current is read. Each reads a weighted sum of six unknowns.

    The network is reciprocal, so the same weights put a source there. That is how a fault is applied.
    """

    rows: Indices  # [observer, 6]
    weights: Complex  # [condition, observer, 6]
    span: Indices  # Within the subnetwork, or -1 for an observer that is not inside a span.
    share: Real  # Of the way along the span.
    # Two observers in one span also act on each other directly, by `before` of the first times `after` of the
    # second, plus the product of their `series`. Each is [condition, observer, mode].
    before: Complex
    after: Complex
    series: Complex

    def pick(self, chosen: Indices | slice) -> "Observers":
        return Observers._make(part[:, chosen] if part.ndim == 3 else part[chosen] for part in self)


def together(*parts: Observers) -> Observers:
    """All these observers as one set, in this order."""
    return Observers(
        *(np.concatenate(same, axis=int(same[0].ndim == 3)) for same in zip(*parts, strict=True))
    )


def lumped(conditions: int, rows: Indices, weights: Sequence[float] | Complex) -> Observers:
    """Observers outside any span. `rows` is [observer, term] with up to six terms, as is `weights`."""
    count, terms = rows.shape
    padded, none = np.zeros((conditions, count, 6), complex), np.zeros((conditions, count, 2), complex)
    padded[..., :terms] = weights
    return Observers(np.tile(rows, 6 // terms), padded, np.full(count, -1), np.zeros(count), none, none, none)


def inside_spans(
    sections: PiEquivalents, rows: Indices, span: Indices, shares: Real, kinds: Indices
) -> Observers:
    """Observers that are all voltages or all currents. `rows` holds the six unknowns of each span."""
    gamma_l, mixing = sections.gamma_l[:, span], sections.mixing[:, span]
    mix = _MIX[kinds]
    gone, left = gamma_l * shares[:, None], gamma_l * (1 - shares[:, None])
    weights = np.zeros((len(gamma_l), len(span), 6), complex)
    if (kinds >= LEFT).all():
        through = mix + mixing * mix[:, ::-1]
        before, after = -np.cosh(gone) * through, np.cosh(left) * through
        weights[..., 4:6] = mix
    else:
        share = (mix - (mixing * mix)[..., ::-1]) / (1 - mixing[..., :1] * mixing[..., 1:])
        z0_ohm, through = sections.z0_ohm[:, span] * share, np.zeros_like(gamma_l)
        # Between like rails a voltage takes nothing of the common mode, which halves the work.
        before, after = (
            z0_ohm * np.sinh(part, out=np.zeros_like(part), where=share != 0) for part in (gone, left)
        )
    siemens, root = (1 / sections.series_ohm)[:, span], (1 / np.sqrt(sections.series_ohm))[:, span]
    weights[..., 0:2] = _on_rails((after - through) * siemens, mixing)
    weights[..., 2:4] = _on_rails((before + through) * siemens, mixing)
    return Observers(rows[span], weights, span, shares, before * root, after * root, through * root)


def _on_rails(lines: Complex, mixing: Complex) -> Complex:
    """As one product, which is many times quicker than one for each condition."""
    modes = lines + (mixing * lines)[..., ::-1]
    return (modes.reshape(-1, 2) @ MODES).reshape(modes.shape)


def with_direct(through_network: Complex, a: Observers, b: Observers) -> Complex:
    """Adds to the responses through the network those between observers that share a span."""
    if (a.span >= 0).any():
        i, j, direct = direct_pairs(a, b)
        through_network[:, i, j] += direct
    return through_network


def direct_pairs(a: Observers, b: Observers) -> tuple[Indices, Indices, Complex]:
    """The observers of `a` and `b` that share a span, and their direct response as [condition, pair]."""
    i, j = np.nonzero((a.span[:, None] == b.span) & (b.span >= 0))
    # At one place, `b` is taken to lie on the side towards the span's middle.
    first = (a.share[i] < b.share[j]) | ((a.share[i] == b.share[j]) & (a.share[i] < 0.5))
    direct = np.where(first[:, None], a.before[:, i] * b.after[:, j], a.after[:, i] * b.before[:, j])
    return i, j, (direct + a.series[:, i] * b.series[:, j]).sum(-1)


class Response:
    """One circuit's solution: the inverse of its matrix, with the Norton equivalent of the `outside` added.

    All results have the condition as their first axis. Readings are phasors in volts or amperes.
    """

    def __init__(
        self, network: Network, circuit: TrackCircuit, conditions: Sequence[Condition], outside: Equivalent
    ) -> None:
        self.network, self.circuit, self.conditions = network, circuit, conditions
        self.full_inputs = conditions, outside  # As given, whatever `within` leaves out.
        self.subnetwork = subnetwork = network.subnetwork_of[circuit.record.id]
        self.feed = network.terminations[circuit.feeds[0].id]
        self.relays = [network.terminations[relay.id] for relay in circuit.relays]
        self.models = [relay_model(relay) for relay in self.relays]
        self.hz = self.feed.hz
        system, self._sections = network.equations(subnetwork, self.hz, conditions)
        ports = len(subnetwork.ports)
        system[:, :ports, :ports] += outside.system[..., :-1]
        system[:, :ports, -1] += outside.system[..., -1]
        self._inverse = np.linalg.inv(system[..., :-1])
        self._solution = (self._inverse @ system[..., -1:])[..., 0]
        self._span = {span: index for index, span in enumerate(subnetwork.spans)}
        self._rows = np.array(
            [
                [*(subnetwork.row_of[node] for node in network.corners(span)), row, row + 1]
                for span, row in zip(
                    subnetwork.spans, range(len(subnetwork.row_of), len(system[0]), 2), strict=False
                )
            ]
        )
        # The current in each relay's coil.
        self.coils = self.across(self.relays)
        gains = {
            share: [[two_port(relay.stages(), self.hz * share).transfer] for relay in self.relays]
            for share in {condition.hz_share for condition in conditions}
        }
        self.coils.weights[...] *= np.array([gains[condition.hz_share] for condition in conditions])
        # For `spread`: these conditions at each frequency in the type's tolerance, how many steps each way
        # it takes in a capacitor, and its result.
        self.drifted: Response | None = None
        self.steps = 1
        self.tolerant: Response | None = None

    def within(self, shares: Sequence[float]) -> "Response":
        """In those of its conditions that are at these shares of the frequency."""
        chosen = [index for index, condition in enumerate(self.conditions) if condition.hz_share in shares]
        part = copy.copy(self)
        if len(chosen) < len(self.conditions):
            part.conditions = [self.conditions[index] for index in chosen]
            part._inverse, part._solution = self._inverse[chosen], self._solution[chosen]
            part._sections = PiEquivalents(*(values[chosen] for values in self._sections))
            part.coils = Observers._make(
                values[chosen] if values.ndim == 3 else values for values in self.coils
            )
        return part

    def across(self, ends: Sequence[Termination]) -> Observers:
        """The voltage on the leads of feeds and relays."""
        return self.over([(end.plus, end.minus) for end in ends])

    def over(self, vertices: Sequence[tuple[int, int]]) -> Observers:
        """The voltage from one vertex of the subnetwork to another."""
        row_of, node = self.subnetwork.row_of, self.network.node
        rows = np.array([(row_of[node[a]], row_of[node[b]]) for a, b in vertices], np.intp)
        return lumped(len(self._inverse), rows.reshape(-1, 2), (1.0, -1.0))

    def voltages(self, spans: Sequence[int], shares: Real) -> Observers:
        """From the left rail to the right, at a share of the way along each span."""
        return self._inside(spans, shares, np.full(len(spans), VOLTAGE))

    def currents(self, edges: Sequence[int], shares: Real) -> Observers:
        """Up each rail edge, at a share of the way along it, or through each wire."""
        records = [self.network.graph.edges[index] for index in edges]
        is_rail = np.array([edge.kind == "rail" for edge in records], bool)
        rails = [edge for edge in records if edge.kind == "rail"]
        sides = np.array([LEFT if edge.rail == "left" else RIGHT for edge in rails], int)
        observers = self._inside([edge.span for edge in rails], shares[is_rail], sides)
        if is_rail.all():
            return observers
        first = len(self.subnetwork.row_of) + 2 * len(self.subnetwork.spans)
        rows = [first + self.subnetwork.wires.index(edges[i]) for i in np.flatnonzero(~is_rail).tolist()]
        wires = lumped(len(self._inverse), np.array(rows)[:, None], (1.0,))
        return together(observers, wires).pick(np.argsort(np.argsort(~is_rail, kind="stable")))

    def unfaulted(self, observers: Observers) -> Complex:
        """The readings on a clear, sound track at nominal supply."""
        return np.einsum("kpi,kpi->kp", observers.weights, self._solution[:, observers.rows])

    def self_impedance(self, observers: Observers) -> Complex:
        """Each observer's response to itself. Between the rails, that is the impedance that a shunt meets."""
        block = self._inverse[:, observers.rows[:, :, None], observers.rows[:, None, :]]
        direct = observers.before * observers.after + observers.series**2
        reach = np.einsum("kpij,kpj->kpi", block, observers.weights)
        return np.einsum("kpi,kpi->kp", reach, observers.weights) + direct[..., 0] + direct[..., 1]

    def transfer_impedance(self, a: Observers, b: Observers) -> Complex:
        """As [condition, observer of a, observer of b]. It is quickest with the fewer observers in `a`."""
        reach = (a.weights[:, :, None, :] @ self._inverse[:, a.rows])[:, :, 0]
        through_network = np.einsum("kabi,kbi->kab", reach[:, :, b.rows], b.weights)
        return with_direct(through_network, a, b)

    def faulted(self, faults: Observers, ohm: float = 0.0) -> Complex:
        """The coil currents under each shunt of so many ohms, or each break, as [condition, fault, relay]."""
        drawn = self.unfaulted(faults) / (self.self_impedance(faults) + ohm)
        taken = self.transfer_impedance(self.coils, faults).swapaxes(1, 2) * drawn[..., None]
        return self.unfaulted(self.coils)[:, None] - taken

    def levels(self, currents: Complex) -> Real:
        """From coil currents as [condition, relay, ...]."""
        return np.stack([model.level(currents[:, i]) for i, model in enumerate(self.models)], axis=1)

    def drop_ratio(self, currents: Complex) -> Real:
        """The weakest relay's level over its drop-away, at high supply. Up to 1 shows as occupied."""
        shares = [model.level(currents[:, i]) / model.drop_away for i, model in enumerate(self.models)]
        return self.feed.supply.high_level * np.min(shares, axis=0)

    def _inside(self, spans: Sequence[int], shares: Real, kinds: Indices) -> Observers:
        span = np.array([self._span[index] for index in spans], int)
        return inside_spans(self._sections, self._rows, span, shares, kinds)


def responses(
    reduction: Reduction, circuits: Iterable[TrackCircuit], conditions: Sequence[Condition], steps: int = 1
) -> Iterator[Response]:
    """A `Response` for each of these solvable circuits, in any order. All feeds of a frequency are live.

    `steps` is for `tolerances.spread`. With 0 the network is not solved off its nominal frequency.
    """
    network = reduction.network
    by_hz = defaultdict(dict)
    for circuit in circuits:
        by_hz[circuit.frequency_hz][network.subnetwork_of[circuit.record.id]] = circuit
    for hz, wanted in by_hz.items():
        shares = {p: frequency_shares(network.terminations[c.feeds[0].id].values) for p, c in wanted.items()}
        off = sorted({share for each in shares.values() for share in each[1:]}) if steps else []
        states = [*conditions, *(c._replace(hz_share=share) for share in off for c in conditions)]
        for subnetwork, outside in reduction.norton_equivalents(wanted, hz, states):
            count = len(states) if len(shares[subnetwork]) > 1 else len(conditions)
            outside = Equivalent(outside.ports, outside.system[:count])
            full = Response(network, wanted[subnetwork], states[:count], outside)
            full.steps = max(steps, 1)
            response = full.within([condition.hz_share for condition in conditions])
            response.drifted = (
                full.within(shares[subnetwork]) if off and len(shares[subnetwork]) > 1 else None
            )
            yield response
