"""Subnetworks put together as one sparse system, in some conditions, with observers anywhere in it."""

from collections.abc import Iterable, Sequence

import numpy as np
from scipy.sparse import csc_array

from .conditions import Condition
from .induction import mutual_ohms
from .reduction import Equivalent
from .response import LEFT, POTENTIAL, RIGHT, VOLTAGE, Indices, Observers, inside_spans, lumped
from .subnetworks import Network, Subnetwork
from .transmission_line import Complex


class Assembly:
    """The unknowns are node voltages, and then the branch currents of each subnetwork in turn.

    The conditions are all at one share of the frequency. `rest` stands for the subnetworks that are left out.
    """

    def __init__(
        self,
        network: Network,
        hz: float,
        conditions: Sequence[Condition],
        subnetworks: Sequence[Subnetwork],
        rest: Iterable[Equivalent] = (),
    ) -> None:
        self.network, self.conditions = network, conditions
        rest = list(rest)
        nodes = sorted(
            {node for subnetwork in subnetworks for node in subnetwork.row_of}.union(*(e.ports for e in rest))
        )
        # Row 0 stands for any node that no subnetwork contains, which is dead.
        self._row_of_node = np.zeros(max(network.node, default=0) + 1, np.intp)
        self._row_of_node[nodes] = np.arange(1, len(nodes) + 1)
        self.size = len(nodes) + 1
        spans = [span for subnetwork in subnetworks for span in subnetwork.spans]
        self._span = {span: index for index, span in enumerate(spans)}
        self._rows = np.zeros((len(spans), 6), np.intp)
        self._rows[:, :4] = self._row_of_node[np.array(list(map(network.corners, spans)), int).reshape(-1, 4)]
        self._wire_row: dict[int, int] = {}
        self._sections = network.lines.sections(spans, hz * conditions[0].hz_share, conditions)
        # Each subnetwork's rows, and its equations as `Network.equations` gives them.
        self.blocks: list[tuple[Indices, Complex]] = [
            (self._number(subnetwork), network.equations(subnetwork, hz, conditions)[0])
            for subnetwork in subnetworks
        ]
        others = [(self._row_of_node[part.ports], part.system) for part in rest]
        dead = np.zeros(1, np.intp), np.tile([[[1.0, 0j]]], (len(conditions), 1, 1))
        self.sources = np.zeros((len(conditions), self.size), complex)
        entries = []
        for rows, system in (dead, *self.blocks, *others):
            i, j = np.nonzero(system[..., :-1].any(axis=0))
            entries.append((rows[i], rows[j], system[:, i, j]))
            self.sources[:, rows] += system[..., -1]
        # The rows, the columns and, by condition, the values of `induction` and of `matrix`.
        self.induced = self._induction(spans, hz * conditions[0].hz_share)
        self.entries = [np.concatenate(part, axis=-1) for part in zip(*entries, strict=True)]
        self.coupled = np.unique(self.induced[0])  # The currents that induce in other tracks.
        # The rows that more than one subnetwork acts on.
        ports = (
            rows[: len(subnetwork.ports)]
            for subnetwork, (rows, _) in zip(subnetworks, self.blocks, strict=True)
        )
        self.shared = np.unique(np.concatenate([dead[0], *ports, *(rows for rows, _ in others)]))

    def matrix(self, condition: int) -> csc_array:
        """Without induction."""
        rows, columns, values = self.entries
        return csc_array((values[condition], (rows, columns)), (self.size, self.size))

    def induction(self, condition: int) -> csc_array:
        """What that adds to the matrix."""
        rows, columns, values = self.induced
        return csc_array((values[condition], (rows, columns)), (self.size, self.size))

    def across(self, pairs: Sequence[tuple[int, int]]) -> Observers:
        """The voltage from one vertex to another."""
        nodes = np.array([self.network.node[vertex] for pair in pairs for vertex in pair], int)
        return lumped(len(self.conditions), self._row_of_node[nodes].reshape(-1, 2), (1.0, -1.0))

    def sums(self, terms: Sequence[Sequence[tuple[int, complex]]]) -> Observers:
        """Each is three vertices with the weights of their voltages."""
        nodes = np.array([self.network.node[vertex] for each in terms for vertex, _ in each], int)
        weights = np.array([weight for each in terms for _, weight in each], complex).reshape(-1, 3)
        return lumped(len(self.conditions), self._row_of_node[nodes].reshape(-1, 3), weights)

    def through(self, wires: Sequence[int]) -> Observers:
        """The current in these edges."""
        rows = np.array([self._wire_row[edge] for edge in wires], np.intp)
        return lumped(len(self.conditions), rows[:, None], (1.0,))

    def voltages(self, places: Sequence[tuple[int, float]]) -> Observers:
        """Between the rails, at a share of the way along each span."""
        return self._inside(places, [VOLTAGE] * len(places))

    def currents(self, places: Sequence[tuple[int, float]]) -> Observers:
        """Up each rail edge, at a share of the way along it."""
        edges = self.network.graph.edges
        kinds = [LEFT if edges[edge].rail == "left" else RIGHT for edge, _ in places]
        return self._inside([(edges[edge].span, share) for edge, share in places], kinds)

    def potentials(self, places: Sequence[tuple[int, float]]) -> Observers:
        """The mean voltage of both rails to earth, at a share of the way along each span."""
        return self._inside(places, [POTENTIAL] * len(places))

    def contains(self, vertex: int) -> bool:
        return bool(self._row_of_node[self.network.node[vertex]])

    def _number(self, subnetwork: Subnetwork) -> Indices:
        modes = 2 * len(subnetwork.spans)
        branches = np.arange(self.size, self.size + modes + len(subnetwork.wires))
        self.size += len(branches)
        self._rows[[self._span[span] for span in subnetwork.spans], 4:] = branches[:modes].reshape(-1, 2)
        self._wire_row.update(zip(subnetwork.wires, branches[modes:].tolist(), strict=True))
        return np.concatenate((self._row_of_node[list(subnetwork.row_of)], branches))

    def _induction(self, spans: list[int], hz: float) -> tuple[Indices, Indices, Complex]:
        """Rows, columns and values, the last by condition."""
        guesses = [condition.induction for condition in self.conditions]
        couplings = [c for span in spans for c in self.network.couplings[span]] if hz and any(guesses) else []
        couplings = [coupling for coupling in couplings if coupling.other in self._span]
        a = self._rows[[self._span[coupling.span] for coupling in couplings], 4:]
        b = self._rows[[self._span[coupling.other] for coupling in couplings], 4:]
        rows, columns = np.broadcast_arrays(a[:, :, None], b[:, None])
        ohms = {guess: mutual_ohms(couplings, hz, guess).ravel() for guess in set(guesses)}
        return rows.ravel(), columns.ravel(), -np.array([ohms[guess] for guess in guesses])

    def _inside(self, places: Sequence[tuple[int, float]], kinds: Sequence[int]) -> Observers:
        spans = np.array([self._span[span] for span, _ in places], np.intp)
        shares = np.array([share for _, share in places], float)
        return inside_spans(self._sections, self._rows, spans, shares, np.array(kinds, np.intp))
