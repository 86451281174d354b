"""The rail graph: what the rails and the cables really join.

It is the one source of electrical truth, for the checks and the solver alike. Turnouts and crossings
become plain ties here, so nothing downstream treats them as special cases.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import combinations, pairwise
from typing import Literal, NamedTuple

from ..core.graphs import components
from ..core.node_kinds import PORTS
from ..core.records import (
    SIDES,
    Booster,
    CircuitEnd,
    End,
    ImpedanceBond,
    Joint,
    LevelCrossing,
    Node,
    OnRail,
    OnTap,
    OnTrack,
    Record,
    ReturnConductor,
    Side,
    Substation,
    Terminal,
    Track,
    Wire,
    other,
    terminals,
)
from ..core.union_find import UnionFind
from .track_layout import (
    SLIP_BLADE_SHARE,
    Heading,
    Stretch,
    TrackLayout,
    curve_id,
    forks,
    is_crossing,
    merged_stretches,
    slip_curves,
)

# Positions closer than this are one place. A joint stays this far inside its track.
RESOLUTION_M = 0.001
# A feed or relay this near an impedance bond works through it.
BOND_REACH_M = 2.5


class Edge(NamedTuple):
    """A conductor between two vertices.

    A `rail` runs from `a` to `b` up its track. `steel` ties join the rails that meet in a node, and `frog`
    ties those that cross. Ties have no impedance and do not break.
    A doubled `wire` is two edges, and so is a booster with a wire on its centre tap: one for each half.
    `aerial` is part of a return conductor. A `feeder` runs from a substation connection to the busbar.
    """

    a: int
    b: int
    kind: Literal["rail", "steel", "frog", "wire", "aerial", "feeder"]
    owner: str  # The id of the track, node, wire, return conductor or substation connection.
    length_m: float = 0.0
    span: int = -1
    rail: Side | None = None

    @property
    def is_cable(self) -> bool:
        return self.kind in ("wire", "aerial", "feeder")


class Span(NamedTuple):
    """A length of track with nothing on it. A wheelset here joins its two rail edges."""

    track: str  # A track's id, or a slip's `curve_id`.
    from_m: float
    to_m: float
    left: int
    right: int
    node: str | None  # The turnout or crossing that it lies in.
    electrified: bool

    @property
    def length_m(self) -> float:
        return self.to_m - self.from_m

    def edge(self, rail: Side) -> int:
        return self.left if rail == "left" else self.right

    def stretch(self, rail: Side | None = None) -> Stretch:
        return Stretch(self.track, self.from_m, self.to_m, rail)


class Gap(NamedTuple):
    """A joint in one rail: the vertices and the spans before and after it, going up the track."""

    joint: Joint
    rail: Side
    before: int
    after: int
    span_before: int
    span_after: int


class Leads(NamedTuple):
    """Where a feed, relay or impedance bond meets the two rails."""

    left: int
    right: int
    span: int


class RailGraph:
    """`derived.graph`. Vertices count from 0 to `size`; edges and spans are named by their index."""

    def __init__(self, layout: TrackLayout) -> None:
        self.layout = layout
        self.plan = layout.plan
        self.size = 0  # The number of vertices.
        self.edges: list[Edge] = []
        self.spans: list[Span] = []
        self.gaps: list[Gap] = []
        self.track_spans: dict[str, range] = {}  # Slip curves too.
        self.meetings: list[tuple[int, int]] = []  # Spans that meet in a node.
        self.leads: dict[str, Leads] = {}
        self.taps: dict[str, int] = {}  # The vertex of each impedance bond's centre tap.
        self.tapped: dict[str, int] = {}  # The vertex of each booster's centre tap that has a wire on it.
        self.substations: dict[str, int] = {}  # The vertex at which each is connected.
        self.busbar: int | None = None  # The vertex that they all lead to.
        self.bond_of: dict[str, str] = {}  # The impedance bond through which a feed or relay works.
        self.cut_positions: dict[str, list[float]] = {}  # By track: where its spans end.
        self.places: dict[str, list[float]] = defaultdict(list)  # Where all but joints ask for a cut.
        self._tap_vertices: dict[OnTap, int] = {}
        self._lay_tracks()
        for node in self.plan.all(Node):
            self._tie(node)
        self._connect_equipment()
        self._connect_wires()
        self._connect_substations()

    @cached_property
    def conductor(self) -> list[int]:
        """Each vertex's conductor: all that rails and wires join. An impedance bond joins nothing here."""
        return UnionFind(self.size, ((edge.a, edge.b) for edge in self.edges)).labels()

    @cached_property
    def edges_at(self) -> list[list[int]]:
        """For each vertex, the edges that end on it."""
        edges: list[list[int]] = [[] for _ in range(self.size)]
        for index, edge in enumerate(self.edges):
            edges[edge.a].append(index)
            edges[edge.b].append(index)
        return edges

    @cached_property
    def gaps_on(self) -> dict[str, list[Gap]]:
        """By track id: the gaps in its rails, in order from its start."""
        gaps: dict[str, list[Gap]] = {track: [] for track in self.track_spans}
        for gap in self.gaps:
            gaps[gap.joint.track].append(gap)
        return gaps

    @cached_property
    def spans_beside(self) -> list[list[int]]:
        """For each span, those that it touches, along its track or in a node."""
        touching: list[list[int]] = [[] for _ in self.spans]
        for a, b in (*(pair for run in self.track_spans.values() for pair in pairwise(run)), *self.meetings):
            touching[a].append(b)
            touching[b].append(a)
        return touching

    @cached_property
    def boundary_cuts(self) -> set[tuple[int, int]]:
        """The pairs of spans that a boundary joint separates. A ring's two spans still meet at its link."""
        cuts = {(gap.span_before, gap.span_after) for gap in self.gaps if gap.joint.role == "boundary"}
        return cuts - {(min(pair), max(pair)) for pair in self.meetings}

    def connected_runs(self, spans: Iterable[int], over_boundaries: bool = True) -> list[list[int]]:
        """These spans, grouped where they touch."""
        chosen = dict.fromkeys(sorted(set(spans)))
        pairs = (
            (a, b)
            for a in chosen
            for b in self.spans_beside[a]
            if b in chosen and (over_boundaries or (min(a, b), max(a, b)) not in self.boundary_cuts)
        )
        return components(chosen, pairs)

    def stretches(self, edges: Iterable[int]) -> tuple[Stretch, ...]:
        """The rails among these edges, each run of them as one stretch."""
        rails = (self.edges[index] for index in edges)
        return merged_stretches(
            self.spans[edge.span].stretch(edge.rail) for edge in rails if edge.kind == "rail"
        )

    def rail_on(self, conductor: int | None, place: Heading) -> OnRail:
        """The left rail just ahead of a place if it is part of this conductor, and otherwise the right."""
        left, _ = self.rails_of(self.span_at(*place))
        return OnRail(place.track, place.at_m, "left" if left == conductor else "right")

    def rails_of(self, span: int) -> tuple[int, int]:
        """The conductors of a span's left and right rail."""
        piece = self.spans[span]
        return self.conductor[self.edges[piece.left].a], self.conductor[self.edges[piece.right].a]

    def span_at(self, track: str, at_m: float, up: bool = True) -> int:
        """The span at a place. Where two meet, the one that lies ahead going `up` or down."""
        cut_positions = self.cut_positions[track]
        slack = RESOLUTION_M / 2
        index = bisect_left(cut_positions, at_m + slack if up else at_m - slack) - 1
        return self.track_spans[track][min(max(index, 0), len(cut_positions) - 2)]

    def vertex(self, terminal: Terminal, up: bool = True) -> int:
        """The vertex of a place at which something is connected."""
        if isinstance(terminal, OnTap):
            return (
                self.taps[terminal.object] if terminal.object in self.taps else self._tap_vertices[terminal]
            )
        span = self.spans[self.span_at(terminal.track, terminal.at_m, up)]
        edge = self.edges[span.edge(terminal.rail)]
        return edge.a if terminal.at_m - span.from_m <= span.to_m - terminal.at_m else edge.b

    def _new_vertex(self) -> int:
        self.size += 1
        return self.size - 1

    def _lay_tracks(self) -> None:
        places = self.places
        in_nodes: dict[str, list[tuple[Stretch, str]]] = defaultdict(list)
        for record in self.plan.all(Record):
            if isinstance(record, CircuitEnd | ImpedanceBond):
                places[record.track].append(record.at_m)
            elif isinstance(record, LevelCrossing) and record.ballast_ohm_km is not None:
                places[record.track] += (record.at_m - record.width_m / 2, record.at_m + record.width_m / 2)
            for terminal in terminals(record):
                if isinstance(terminal, OnRail):
                    places[terminal.track].append(terminal.at_m)
        for node in self.plan.all(Node):
            for stretch in self.layout.node_stretches(node):
                places[stretch.track] += (stretch.from_m, stretch.to_m)
                in_nodes[stretch.track].append((stretch, node.id))
            for end in (end for curve in slip_curves(node) for end in curve):
                blade = self._blade(node, end)
                places[blade.track].append(blade.at_m)
        for track in self.plan.all(Track):
            self._lay(track, places[track.id], in_nodes[track.id])

    def _lay(self, track: Track, places: list[float], in_nodes: list[tuple[Stretch, str]]) -> None:
        length = round(track.length_m, 3)
        cuts: dict[float, list[Joint]] = defaultdict(list)
        for joint in self.layout.on_track(track.id):
            if isinstance(joint, Joint):
                cuts[round(min(max(joint.at_m, RESOLUTION_M), length - RESOLUTION_M), 3)].append(joint)
        cut_positions = sorted({0.0, length, *cuts, *(round(min(max(at, 0.0), length), 3) for at in places)})
        self.cut_positions[track.id] = cut_positions
        first = len(self.spans)
        ends: dict[Side, int] = {rail: self._new_vertex() for rail in SIDES}
        for from_m, to_m in pairwise(cut_positions):
            joints = cuts.get(from_m, ())
            starts: dict[Side, int] = {
                rail: self._new_vertex() if any(rail in joint.rails for joint in joints) else ends[rail]
                for rail in SIDES
            }
            index = len(self.spans)
            for joint in joints:
                self.gaps += (Gap(joint, r, ends[r], starts[r], index - 1, index) for r in joint.rails)
            ends = {rail: self._new_vertex() for rail in SIDES}
            middle = (from_m + to_m) / 2
            node = next((node for part, node in in_nodes if part.from_m < middle < part.to_m), None)
            self._add_span(Stretch(track.id, from_m, to_m), starts, ends, node, track.electrified)
        self.track_spans[track.id] = range(first, len(self.spans))

    def _add_span(
        self,
        where: Stretch,
        starts: dict[Side, int],
        ends: dict[Side, int],
        node: str | None,
        is_electrified: bool,
    ) -> None:
        first = len(self.edges)
        owner = where.track.partition("#")[0]
        for rail in SIDES:
            length = where.to_m - where.from_m
            self.edges.append(Edge(starts[rail], ends[rail], "rail", owner, length, len(self.spans), rail))
        electrified = is_electrified and self.plan.header.traction != "none"
        self.spans.append(Span(where.track, where.from_m, where.to_m, first, first + 1, node, electrified))

    def _rail(self, heading: Heading, side: Side) -> int:
        return self.vertex(heading.rail(side), heading.up)

    def _blade(self, node: Node, end: End) -> Heading:
        return self.layout.along(end, SLIP_BLADE_SHARE * self.layout.frog_m(node))

    def _tie(self, node: Node) -> None:
        legs = [self.layout.leaving(End(node.id, port)) for port in PORTS[node.type]]
        self.meetings += combinations((self.span_at(*leg) for leg in legs), 2)
        # The first leg of a link or turnout faces against the rest, as side 1 of a crossing does side 2.
        facing_first = 2 if is_crossing(node) else 1
        for index, leg in enumerate(legs[1:], 1):
            for side in SIDES:
                rail = self._rail(leg, side if index < facing_first else other(side))
                self.edges.append(Edge(self._rail(legs[0], side), rail, "steel", node.id))
        frog_m = self.layout.frog_m(node)
        for left, right in forks(node):
            a, b = self.layout.along(left, frog_m), self.layout.along(right, frog_m)
            self.edges.append(Edge(self._rail(a, "right"), self._rail(b, "left"), "frog", node.id))
        for start, end in slip_curves(node):
            self._lay_curve(node, start, end)

    def _lay_curve(self, node: Node, start: End, end: End) -> None:
        inwards, outwards = self._blade(node, start), self._blade(node, end)
        route, index = curve_id(start), len(self.spans)
        length = round(2 * SLIP_BLADE_SHARE * self.layout.frog_m(node), 3)
        self._add_span(
            Stretch(route, 0.0, length),
            {side: self._rail(inwards, other(side)) for side in SIDES},
            {side: self._rail(outwards, side) for side in SIDES},
            node.id,
            all(self.plan.get(Track, blade.track).electrified for blade in (inwards, outwards)),
        )
        self.cut_positions[route] = [0.0, length]
        self.track_spans[route] = range(index, index + 1)
        self.meetings.append((self.span_at(*self.layout.leaving(start)), index))

    def _connect_equipment(self) -> None:
        bonds = self.plan.all(ImpedanceBond)
        for record in (*self.plan.all(CircuitEnd), *bonds):
            left, right = (self.vertex(OnRail(record.track, record.at_m, rail)) for rail in SIDES)
            self.leads[record.id] = Leads(left, right, self.span_at(record.track, record.at_m))
        self.taps = {bond.id: self._new_vertex() for bond in bonds}
        ends = self.plan.all(CircuitEnd)
        in_reach = {at: self.bonds_beside(end) for at, end in {(e.track, e.at_m): e for e in ends}.items()}
        pairs = sorted((d, end.id, bond) for end in ends for d, _, bond in in_reach[end.track, end.at_m])
        taken: set[str] = set()
        for _, end_id, bond_id in pairs:
            if end_id not in self.bond_of and bond_id not in taken:
                self.bond_of[end_id] = bond_id
                self.leads[bond_id] = self.leads[end_id]
                taken.add(bond_id)

    def bonds_beside(self, end: OnTrack) -> list[tuple[float, str, str]]:
        """The impedance bonds within reach with no joint in between, each as (distance, end id, bond id)."""
        bonds: list[tuple[float, str, str]] = []
        for up in (True, False):
            in_reach = list(self.layout.ahead(Heading(end.track, end.at_m, up), BOND_REACH_M))
            stop = min(
                (distance for distance, record in in_reach if isinstance(record, Joint)), default=math.inf
            )
            bonds += ((d, end.id, r.id) for d, r in in_reach if isinstance(r, ImpedanceBond) and d < stop)
        return bonds

    def _connect_wires(self) -> None:
        drops: dict[str, set[OnTap]] = defaultdict(set)
        for record in (*self.plan.all(Wire), *self.plan.all(Substation)):
            for terminal in terminals(record):
                if isinstance(terminal, OnTap):
                    drops[terminal.object].add(terminal)
        for aerial in self.plan.all(ReturnConductor):
            ordered = sorted(drops[aerial.id], key=lambda drop: drop.at_m)
            self._tap_vertices.update((drop, self._new_vertex()) for drop in ordered)
            for a, b in pairwise(ordered):
                length = max(b.at_m - a.at_m, RESOLUTION_M)
                self.edges.append(
                    Edge(self._tap_vertices[a], self._tap_vertices[b], "aerial", aerial.id, length)
                )
        self.tapped = tapped = {b.id: self._new_vertex() for b in self.plan.all(Booster) if b.id in drops}
        self._tap_vertices.update((drop, middle) for owner, middle in tapped.items() for drop in drops[owner])
        for wire in self.plan.all(Wire):
            edge = Edge(self.vertex(wire.a), self.vertex(wire.b), "wire", wire.id, wire.length_m)
            if wire.id in tapped:
                half = edge._replace(length_m=wire.length_m / 2)
                self.edges += half._replace(b=tapped[wire.id]), half._replace(a=tapped[wire.id])
            else:
                self.edges += [edge] * (2 if wire.doubled else 1)

    def _connect_substations(self) -> None:
        if not (records := self.plan.all(Substation)):
            return
        self.busbar = self._new_vertex()
        for record in records:
            self.substations[record.id] = vertex = self.vertex(record.to)
            self.edges.append(Edge(vertex, self.busbar, "feeder", record.id, record.length_m))
