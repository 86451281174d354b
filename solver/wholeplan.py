"""The whole plan at one frequency and one state of ballast, factored once, for faults that lie anywhere."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu

from .conditions import Condition
from .lines import Complex, Sections
from .network import Network
from .response import LEFT, POTENTIAL, RIGHT, VOLTAGE, Probes, inside_spans, with_direct


class WholePlan:
    """The unknowns are all node voltages, and then the branch currents of each patch in turn."""

    def __init__(self, network: Network, hz: float, condition: Condition) -> None:
        self.network = network
        spans = range(len(network.graph.spans))
        self._size = max(network.node) + 1
        self._rows = np.zeros((len(spans), 6), np.intp)
        self._rows[:, :4] = [network.corners(span) for span in spans]
        self._wire_row: dict[int, int] = {}
        self._sections: Sections = network.lines.sections(spans, hz, [condition])
        # A node that no patch holds still needs an equation.
        unused = np.array(sorted(set(range(self._size)).difference(*(p.place for p in network.patches))), int)
        entries: list[tuple[np.ndarray, ...]] = [(unused, unused, np.ones(len(unused)))]
        fed = []
        for patch in network.patches:
            system = network.equations(patch, hz, [condition])[0][0]
            modes = 2 * len(patch.spans)
            branches = np.arange(self._size, self._size + modes + len(patch.wires))
            self._size += len(branches)
            self._rows[patch.spans, 4:] = branches[:modes].reshape(-1, 2)
            self._wire_row.update(zip(patch.wires, branches[modes:].tolist(), strict=True))
            number = np.concatenate((np.array(list(patch.place), int), branches))
            i, j = np.nonzero(system[:, :-1])
            entries.append((number[i], number[j], system[i, j]))
            fed.append((number, system[:, -1]))
        rows, columns, values = map(np.concatenate, zip(*entries, strict=True))
        self._factors = splu(coo_matrix((values, (rows, columns)), (self._size, self._size)).tocsc())
        sources = np.zeros(self._size, complex)
        for number, currents in fed:
            sources[number] += currents
        self._solution = self._factors.solve(sources)

    def across(self, pairs: Sequence[tuple[int, int]]) -> Probes:
        """The voltage from one vertex to another."""
        node = self.network.node
        return _lumped([(node[a], node[b]) for a, b in pairs], (1.0, -1.0))

    def through(self, wires: Sequence[int]) -> Probes:
        """The current in these edges."""
        return _lumped([(self._wire_row[edge],) * 2 for edge in wires], (1.0, 0.0))

    def voltages(self, places: Sequence[tuple[int, float]]) -> Probes:
        """Between the rails, at a share of the way along each span."""
        return self._inside(places, [VOLTAGE] * len(places))

    def currents(self, places: Sequence[tuple[int, float]]) -> Probes:
        """Up each rail edge, at a share of the way along it."""
        edges = self.network.graph.edges
        kinds = [LEFT if edges[edge].rail == "left" else RIGHT for edge, _ in places]
        return self._inside([(edges[edge].span, share) for edge, share in places], kinds)

    def potentials(self, places: Sequence[tuple[int, float]]) -> Probes:
        """The mean voltage of both rails to earth, at a share of the way along each span."""
        return self._inside(places, [POTENTIAL] * len(places))

    def solve(self, probes: Probes, amounts: Complex) -> Complex:
        """All the unknowns, with a source of this size at each probe and the feeds dead."""
        sources = np.zeros(self._size, complex)
        np.add.at(sources, probes.rows, probes.weights[0] * amounts[:, None])
        return self._factors.solve(sources)

    def between(self, a: Probes, b: Probes) -> Complex:
        """What each of `a` reads for a unit source at each of `b`, which should be few."""
        found = np.stack([reading(a, self.solve(b, unit)) for unit in np.eye(len(b.rows))], axis=1)
        return with_direct(found[None], a, b)[0]

    def faulted(self, faults: Probes, ohms: Sequence[float], wanted: Probes) -> tuple[Complex, Complex]:
        """What each fault draws, and what `wanted` then reads. See `response` for the update."""
        count = len(ohms)
        clear = _read(wanted, self._solution[:, None])[:, 0]
        if not count:
            return np.zeros(0, complex), clear
        sources = np.zeros((self._size, count), complex)
        np.add.at(sources, (faults.rows, np.arange(count)[:, None]), faults.weights[0])
        reach = self._factors.solve(sources)
        own = with_direct(_read(faults, reach)[None], faults, faults)[0]
        # A shunt on a break lies towards the span's middle, both ways round, as in the studies.
        own = np.tril(own) + np.tril(own, -1).T
        drawn = np.linalg.solve(own + np.diag(ohms), _read(faults, self._solution[:, None])[:, 0])
        return drawn, clear - with_direct(_read(wanted, reach)[None], wanted, faults)[0] @ drawn

    def _inside(self, places: Sequence[tuple[int, float]], kinds: Sequence[int]) -> Probes:
        spans, shares = np.array([p[0] for p in places], np.intp), np.array([p[1] for p in places], float)
        return inside_spans(self._sections, self._rows, spans, shares, np.array(kinds, np.intp))


def reading(probes: Probes, solution: Complex) -> Complex:
    return _read(probes, solution[:, None])[:, 0]


def _read(probes: Probes, solutions: Complex) -> Complex:
    return np.einsum("pi,pis->ps", probes.weights[0], solutions[probes.rows])


def _lumped(rows: Sequence[tuple[int, ...]], weights: tuple[float, float]) -> Probes:
    count = len(rows)
    none, found = np.zeros((1, count, 2), complex), np.zeros((1, count, 6), complex)
    found[..., :2] = weights
    unknowns = np.tile(np.array(rows, np.intp).reshape(-1, 2), 3)
    return Probes(unknowns, found, np.full(count, -1), np.zeros(count), none, none, none)
