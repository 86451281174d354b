"""Where traction current can flow: through rails and wires, and through the halves of impedance bonds."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from ..core.graphs import ShortestPaths
from ..core.node_kinds import OPEN_END, TURNOUT
from ..core.records import SIDES, End, ImpedanceBond, Joint, Node
from ..core.union_find import UnionFind
from .clamps import AT_NODE_M, ways_through
from .rail_graph import RESOLUTION_M, RailGraph
from .sections import Boundary, Section, Sections
from .track_layout import Heading, forks


class BoundarySides(NamedTuple):
    """The track that meets at a boundary. Boundaries with no rail between them share one meeting."""

    sides: tuple[tuple[Section, Heading], ...]  # One at the end of a track, and up to four at a node.
    at_open_end: bool  # The other side lies beyond the plan.


def meeting_at(sections: Sections, boundary: Boundary) -> BoundarySides:
    """The boundary's own sides come first."""
    sides: dict[Heading, Section] = {}
    boundaries, empty = [boundary], set[Section]()
    for each in boundaries:
        for section, way in each.sides:
            if not section.is_empty:
                sides[way] = section
            elif section not in empty:
                empty.add(section)
                boundaries += (beyond for beyond, _ in sections.ways_into(section))
    at_open_end = any(node.type == OPEN_END for section in empty for node in section.nodes)
    return BoundarySides(tuple((section, way) for way, section in sides.items()), at_open_end)


class TractionReturn:
    """`derived.traction`. Vertices are those of the rail graph, and lengths are real metres."""

    def __init__(self, graph: RailGraph) -> None:
        self.graph = graph
        self.windings: dict[int, list[int]] = defaultdict(list)
        for bond, tap in graph.taps.items():
            for rail in graph.leads[bond][:2]:
                self.windings[rail].append(tap)
                self.windings[tap].append(rail)

    @cached_property
    def system(self) -> list[int]:
        """Each vertex's return system: all that traction current can reach from it."""
        pairs = [edge[:2] for edge in self.graph.edges]
        pairs += ((a, b) for a, others in self.windings.items() for b in others)
        return UnionFind(self.graph.size, pairs).labels()

    @cached_property
    def return_points(self) -> list[int]:
        """The vertices of the substation connections or, in a plan with none, of the open ends."""
        graph = self.graph
        ends = (graph.layout.first_leg(node) for node in graph.plan.all(Node) if node.type == OPEN_END)
        at_ends = (graph.vertex(end.rail(side), end.up) for end in ends for side in SIDES)
        return list(graph.substations.values() or at_ends)

    @cached_property
    def returned(self) -> set[int]:
        """The systems that have a return point."""
        return {self.system[vertex] for vertex in self.return_points}

    def returns(self, vertex: int) -> bool:
        """Whether traction current can get from this vertex to a return point."""
        return self.system[vertex] in self.returned

    def rails_at(self, place: Heading) -> list[int]:
        """The vertices of both rails just past a joint."""
        return [self.graph.vertex(place.rail(side), place.up) for side in SIDES]

    def is_electrified(self, boundary: Boundary) -> bool:
        """Whether the track on both sides of a boundary is electrified."""
        return all(self.graph.spans[self.graph.span_at(*way)].electrified for _, way in boundary.sides)

    def bond_near(self, way: Heading, reach_m: float) -> ImpedanceBond | None:
        """The first impedance bond ahead, within reach and before any other boundary."""
        return self._bond_ahead(way, reach_m, through_node=True)

    def _bond_ahead(self, way: Heading, reach_m: float, through_node: bool) -> ImpedanceBond | None:
        layout = self.graph.layout
        for distance, record in layout.ahead(way, reach_m):
            is_boundary = isinstance(record, Joint) and record.role == "boundary"
            if is_boundary and (distance > RESOLUTION_M or not through_node):
                return None
            # A bond that stands exactly on a joint counts as lying up the track from it.
            if isinstance(record, ImpedanceBond) and (distance > 0 or way.up):
                return record
        # A joint that stands at a turnout or crossing leaves no room for a bond before it.
        _, port = layout.to_node(way, AT_NODE_M)
        legs = ways_through(self.graph, port) if port and through_node else ()
        bonds = (self._bond_ahead(leg, reach_m, through_node=False) for leg, _ in legs)
        return next(filter(None, bonds), None)

    def is_bridged(self, boundary: Boundary, reach_m: float) -> bool:
        """Whether current gets round a boundary with no more than `reach_m` of rail on each side."""
        return self.connects(boundary.sides[0][1], boundary.sides[1][1], reach_m)

    def connects(self, first: Heading, second: Heading, reach_m: float) -> bool:
        """As `is_bridged`, for any two ways that lead away from joints."""
        goal = self.rails_at(second)
        return any(vertex in goal for vertex in self.within(self.rails_at(first), 2 * reach_m))

    def within(self, start: Iterable[int], reach_m: float) -> Iterator[int]:
        """The vertices that current reaches from these over no more than so much rail, the nearest first."""
        graph = self.graph
        search = ShortestPaths[int, None](start)
        for distance, vertex in search:
            if distance > reach_m:
                break
            yield vertex
            for edge in (graph.edges[index] for index in graph.edges_at[vertex]):
                step = edge.length_m if edge.kind in ("rail", "aerial") else 0.0
                search.offer(distance + step, edge.a + edge.b - vertex)
            for far in self.windings.get(vertex, ()):
                search.offer(distance, far)

    def separates_a_connection(self, boundary: Boundary) -> bool:
        """Whether this is the one boundary in a crossover or the like.

        Each half can return through its own turnout, and the two tracks may have to stay apart.
        """
        layout = self.graph.layout
        ends: list[End] = []
        for section, way in boundary.sides:
            end = layout.run(way)[1] if any(map(forks, section.nodes)) else None
            if (
                end is None
                or end.port in ("toe", "end")
                or all(node.id != end.node for node in section.nodes)
            ):
                return False
            ends.append(end)
        nodes = [self.graph.plan.get(Node, end.node) for end in ends]
        return any(n.type != TURNOUT or n.hand == end.port for n, end in zip(nodes, ends, strict=True))
