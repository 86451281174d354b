"""The whole plan as one symmetric network, cut into subnetworks that share a few nodes.

Each circuit is one subnetwork. Its unknowns are its node voltages and then its branch currents: two for each
span (the modes) and one for each wire. With currents as unknowns, a span of 1 mm costs no accuracy.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, product
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys, track_data
from ...model.core.errors import TwinrailError
from ...model.core.messages import msg
from ...model.core.node_kinds import NODE_KINDS, OPEN_END
from ...model.core.records import Node
from ...model.core.union_find import UnionFind
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Gap
from .conditions import Condition
from .induction import Coupling, couplings
from .transmission_line import MODES, Complex, PiEquivalents, Real, TransmissionLines, edge_ohm
from .two_ports import Numbers, Termination, terminations, two_port

# Every node leaks this much to earth, so that a rail which nothing touches still has a voltage.
FLOATING_S = 1e-7
MAX_SPANS = 500  # In a circuit that is studied: its subnetwork is solved as a dense matrix.
MAX_WIRES = 400  # With the impedance bonds, in any subnetwork, for the same reason.
_DRY_S_KM = 1e-9
_SPANS_TOGETHER = 12  # Of other track.


class Across(NamedTuple):
    """Two rails at one place, as vertices."""

    left: int
    right: int
    span: int


@dataclass(eq=False)
class Subnetwork:
    """A circuit, or a few spans of other track, with the wires and terminations on it."""

    spans: list[int] = field(default_factory=list)
    wires: list[int] = field(default_factory=list)  # Edges of the rail graph.
    borrowed: set[int] = field(
        default_factory=set
    )  # Wires that are another subnetwork's, but can break here.
    terminations: list[Termination] = field(default_factory=list)
    point_ends: list[Across] = field(default_factory=list)  # Each leaks in the wet.
    open_ends: list[Across] = field(default_factory=list)  # Beyond each, the track goes on for ever.
    watched: list[int] = field(default_factory=list)  # Vertices that it can observe, wherever they lie.
    row_of: dict[int, int] = field(default_factory=dict)  # Each node's row. The ports come first.
    ports: list[int] = field(default_factory=list)  # The nodes that it shares.


class Network:
    """A plan's rail graph as subnetworks. `equations` gives the matrix of each.

    A vertex is a point of the rail graph. A node is a set of vertices that are joined with no impedance.
    """

    def __init__(
        self, derived: Derived, bridged: Iterable[Gap] = (), watched: Mapping[str, list[int]] | None = None
    ) -> None:
        """`watched` gives, by circuit id, vertices that its response must reach."""
        self.derived, self.graph = derived, derived.graph
        ties = [(edge.a, edge.b) for edge in self.graph.edges if edge.kind in ("steel", "frog")]
        ties += ((gap.before, gap.after) for gap in bridged)
        self.node = UnionFind(self.graph.size, ties).labels()  # Of each vertex.
        self.lines = TransmissionLines(derived)
        self.terminations = terminations(derived)
        self.subnetworks: list[Subnetwork] = []
        self.subnetwork_of: dict[str, Subnetwork] = {}  # By the id of each circuit that can be studied.
        self._cut()
        self._add_wires()
        self._check_sizes()
        for circuit_id, vertices in (watched or {}).items():
            self.subnetwork_of[circuit_id].watched = vertices
        self._number()

    @cached_property
    def frequencies(self) -> list[float]:
        return sorted(
            {termination.hz for termination in self.terminations.values() if termination.role == "feed"}
        )

    @cached_property
    def windings(self) -> dict[int, list[tuple[int, str]]]:
        """By vertex: where half an impedance bond leads from it, and that bond's id."""
        by_vertex: dict[int, list[tuple[int, str]]] = defaultdict(list)
        for bond, tap in self.graph.taps.items():
            for rail in self.graph.leads[bond][:2]:
                by_vertex[rail].append((tap, bond))
                by_vertex[tap].append((rail, bond))
        return by_vertex

    @cached_property
    def couplings(self) -> dict[int, list[Coupling]]:
        return couplings(self.derived)

    @cached_property
    def cables(self) -> dict[str, list[int]]:
        """The edges of each wire, return conductor and substation connection, by its id."""
        edges: dict[str, list[int]] = defaultdict(list)
        for index, edge in enumerate(self.graph.edges):
            if edge.is_cable:
                edges[edge.owner].append(index)
        return dict(edges)

    def corners(self, span: int) -> tuple[int, int, int, int]:
        """The nodes at a span's start, left and right, and then those at its end."""
        record = self.graph.spans[span]
        left, right = self.graph.edges[record.left], self.graph.edges[record.right]
        return self.node[left.a], self.node[right.a], self.node[left.b], self.node[right.b]

    def wire_ohm(self, edge: int, hz: float) -> complex:
        """The impedance of a cable, by its edge."""
        return edge_ohm(self.graph, self.graph.edges[edge], hz)

    def beyond_s(self, end: Across, hz: float, conditions: Sequence[Condition]) -> Complex:
        """From both rails of an open end to earth.

        Where one rail leaks the least, only tens of kilometres of it would matter. They would hold the earth
        at the return's potential, and no verdict may count on that.
        """
        z, y = self.lines.per_km([end.span], hz, conditions)
        counted = (y[:, 0, 1] > _DRY_S_KM) & np.array([bool(c.masts_s_km or not c.leaky) for c in conditions])
        return np.sqrt(np.where(counted, y[:, 0, 1], 0.0) / z[:, 0, 1])

    def equations(
        self, subnetwork: Subnetwork, hz: float, conditions: Sequence[Condition]
    ) -> tuple[Complex, PiEquivalents]:
        """A subnetwork's matrix, as [condition, row, column]. The last column is the feeds' current."""
        return self.at_frequencies(subnetwork, [(hz * c.hz_share, hz) for c in conditions], conditions)

    def at_frequencies(
        self,
        subnetwork: Subnetwork,
        frequencies: Sequence[tuple[float, float]],
        conditions: Sequence[Condition],
    ) -> tuple[Complex, PiEquivalents]:
        """As `equations`. Each condition has its own frequency, and that of the feeds which are live."""
        nodes, spans = len(subnetwork.row_of), len(subnetwork.spans)
        size = nodes + 2 * spans + len(subnetwork.wires)
        system = np.empty((len(conditions), size, size + 1), complex)
        ends = np.array(
            [subnetwork.row_of[n] for s in subnetwork.spans for n in self.corners(s)], int
        ).reshape(-1, 2, 2)
        modes = np.arange(nodes, nodes + 2 * spans).reshape(-1, 2)
        incidence = np.zeros((size, size + 1))
        np.add.at(incidence, (modes[:, None, :, None], ends[:, :, None, :]), np.array([MODES, -MODES]))
        for branch, index in enumerate(subnetwork.wires, nodes + 2 * spans):
            incidence[branch, self._row(subnetwork, self.graph.edges[index].a)] += 1
            incidence[branch, self._row(subnetwork, self.graph.edges[index].b)] -= 1
        incidence[:nodes, nodes:size] = incidence[nodes:, :nodes].T
        incidence[range(nodes), range(nodes)] = FLOATING_S

        parts, first = [], 0
        for (hz, nominal_hz), run in groupby(frequencies):
            rows = slice(first, first := first + len(list(run)))
            system[rows] = self._lumped(subnetwork, incidence, hz, nominal_hz)
            parts.append(self.lines.sections(subnetwork.spans, hz, conditions[rows]))
            for end in subnetwork.open_ends:
                siemens = self.beyond_s(end, hz, conditions[rows])
                self._load(
                    subnetwork, system[rows].transpose(1, 2, 0), siemens, (end.left, 0.5), (end.right, 0.5)
                )
        sections = (
            parts[0] if len(parts) == 1 else PiEquivalents(*map(np.concatenate, zip(*parts, strict=True)))
        )
        states = np.arange(len(conditions)).reshape(-1, 1, 1, 1, 1)
        np.add.at(system, (states, ends[..., :, None], ends[..., None, :]), sections.end_matrix[:, :, None])
        system[:, modes[:, :, None], modes[:, None]] = -sections.series_matrix
        for end in subnetwork.point_ends:
            siemens = np.array([point_end_s(condition) for condition in conditions])
            self._load(subnetwork, system.transpose(1, 2, 0), siemens, (end.left, 1), (end.right, -1))
        return system, sections

    def _lumped(self, subnetwork: Subnetwork, incidence: Real, hz: float, nominal_hz: float) -> Complex:
        """With the wires and the terminations, which are the same in any ballast."""
        system = incidence.astype(complex)
        for branch, index in enumerate(subnetwork.wires, len(system) - len(subnetwork.wires)):
            wire = self.graph.edges[index]
            system[branch, branch] = -(ohm := self.wire_ohm(index, hz))
            if (
                index in subnetwork.borrowed
            ):  # Its owner has it too, and the Norton equivalent brings that in.
                self._load(subnetwork, system, -1 / ohm, (wire.a, 1), (wire.b, -1))
        for termination in subnetwork.terminations:
            port, plus, minus = two_port(termination.stages(), hz), termination.plus, termination.minus
            self._load(subnetwork, system, port.rails, (plus, 1), (minus, -1))
            system[self._row(subnetwork, plus), -1] += port.transfer * termination.source_v(nominal_hz)
            system[self._row(subnetwork, minus), -1] -= port.transfer * termination.source_v(nominal_hz)
            if termination.tap is not None:
                tap_s = 1 / termination.tap_stage().impedance(hz)
                self._load(subnetwork, system, tap_s, (plus, 0.5), (minus, 0.5), (termination.tap, -1))
        return system

    def _load(
        self, subnetwork: Subnetwork, system: Complex, siemens: Numbers, *terms: tuple[int, float]
    ) -> None:
        """An admittance on a weighted sum of the voltages of vertices. `system` is [row, column, ...]."""
        rows = [(self._row(subnetwork, vertex), weight) for vertex, weight in terms]
        for (a, first), (b, second) in product(rows, repeat=2):
            system[a, b] += first * second * siemens

    def _row(self, subnetwork: Subnetwork, vertex: int) -> int:
        return subnetwork.row_of[self.node[vertex]]

    def _cut(self) -> None:
        derived, graph = self.derived, self.graph
        by_span: dict[int, Subnetwork] = {}
        for section in derived.sections.all:
            circuit = derived.circuits.of_section(section)
            uncut = circuit is not None and circuit.invalid_reason is None and len(section.spans) <= MAX_SPANS
            count = MAX_SPANS if uncut else _SPANS_TOGETHER
            for first in range(0, len(section.spans), count):
                self.subnetworks.append(subnetwork := Subnetwork(section.spans[first : first + count]))
                by_span.update(dict.fromkeys(subnetwork.spans, subnetwork))
                if circuit and uncut:
                    self.subnetwork_of[circuit.record.id] = subnetwork
        for termination in self.terminations.values():
            by_span[termination.span].terminations.append(termination)
        for node in derived.plan.all(Node):
            leg = derived.layout.first_leg(node)
            span = graph.span_at(*leg)
            rails = Across(
                graph.vertex(leg.rail("left"), leg.up), graph.vertex(leg.rail("right"), leg.up), span
            )
            by_span[span].point_ends += [rails] * NODE_KINDS[node.type].point_machines
            if node.type == OPEN_END and derived.circuits.of_span(span) is None:
                by_span[span].open_ends.append(rails)

    def _check_sizes(self) -> None:
        """Such a subnetwork loads its neighbours, so none of them could be judged without it."""
        for subnetwork in self.subnetworks:
            ids = [self.graph.edges[edge].owner for edge in subnetwork.wires]
            ids += (termination.id for termination in subnetwork.terminations if termination.tap is not None)
            if len(ids) > MAX_WIRES:
                raise TwinrailError(
                    msg(
                        "The plan cannot be solved: {number:,} wires and impedance bonds lie together at "
                        "{place}, and the limit is {limit}",
                        number=len(ids),
                        place=self.derived.names.of(ids[-1]),
                        limit=MAX_WIRES,
                    )
                )

    def _add_wires(self) -> None:
        edges, owned = self.graph.edges, set()
        for circuit_id, subnetwork in self.subnetwork_of.items():
            subnetwork.wires = [i for i in self.derived.breaks[circuit_id].status if edges[i].kind == "wire"]
            subnetwork.borrowed = owned.intersection(subnetwork.wires)
            owned.update(subnetwork.wires)
        by_node = {node: subnetwork for subnetwork in self.subnetworks for node in self._nodes(subnetwork)}
        for index, edge in enumerate(edges):
            if edge.is_cable and index not in owned:
                subnetwork = by_node.get(self.node[edge.a]) or by_node.get(self.node[edge.b])
                if subnetwork is None:
                    self.subnetworks.append(subnetwork := Subnetwork())
                subnetwork.wires.append(index)

    def _nodes(self, subnetwork: Subnetwork) -> set[int]:
        vertices = [vertex for index in subnetwork.wires for vertex in self.graph.edges[index][:2]]
        vertices += subnetwork.watched
        vertices += (v for f in subnetwork.terminations for v in (f.plus, f.minus, f.tap) if v is not None)
        return {self.node[v] for v in vertices}.union(*map(self.corners, subnetwork.spans))

    def _number(self) -> None:
        nodes = [sorted(self._nodes(subnetwork)) for subnetwork in self.subnetworks]
        sharers = Counter(node for members in nodes for node in members)
        for subnetwork, members in zip(self.subnetworks, nodes, strict=True):
            subnetwork.ports = [node for node in members if sharers[node] > 1]
            inner = (node for node in members if sharers[node] == 1)
            subnetwork.row_of = {node: row for row, node in enumerate((*subnetwork.ports, *inner))}


def point_end_s(condition: Condition) -> float:
    """The leakage in siemens between the rails at one point machine."""
    return condition.wetness * track_data().values[keys.TURNOUT_LEAKAGE_S].value
