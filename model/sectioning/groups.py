"""Judges a group of turnouts and crossings as one circuit: its size, and the routes that it would tie."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from typing import NamedTuple

from ..core.node_kinds import NODE_KINDS, PORTS
from ..core.records import End, Node
from ..core.union_find import UnionFind
from ..topology.derived import Derived
from ..topology.routes import ways_on
from .approaches import Cutting, JunctionApproach
from .costs import Score, junction_circuit

_MOST_PASSAGES = 64  # Only a group far too large to work has more.


class JunctionGroup(NamedTuple):
    """Turnouts and crossings in one circuit. Approaches are known by their indices."""

    nodes: frozenset[str]
    uncut: frozenset[int]  # The approaches between them that have no boundary.
    parted: frozenset[int]  # Those with one boundary, which must have another circuit beyond it.
    length_m: float


class GroupJudge:
    def __init__(self, derived: Derived, approaches: Sequence[JunctionApproach]) -> None:
        self._derived, self._approaches = derived, approaches
        self._beyond: dict[End, tuple[int, End]] = {
            near: (index, far)
            for index, approach in enumerate(approaches)
            if len(approach.ports) == 2
            for near, far in (approach.ports, approach.ports[::-1])
        }
        self._scores: dict[tuple[frozenset[str], frozenset[int], float], Score] = {}
        self._hindrances: dict[frozenset[int], int] = {}

    def score(self, group: JunctionGroup) -> Score:
        if (key := (group.nodes, group.uncut, group.length_m)) not in self._scores:
            kinds = [NODE_KINDS[self._node(node).type] for node in group.nodes]
            ends = sum(len(kind.ports) for kind in kinds) - 2 * len(group.uncut)
            point_ends, frogs = sum(k.point_ends for k in kinds), sum(len(k.frogs) for k in kinds)
            # A loop of track inside one circuit, as in a whole scissors crossover, fails its rating.
            loops = len(group.uncut) - len(group.nodes) + 1
            self._scores[key] = junction_circuit(self._derived, ends, point_ends, frogs, group.length_m).plus(
                Score(hindrances=self.hindrances(group.uncut), unworkable=loops)
            )
        return self._scores[key]

    def hindrances(self, uncut: frozenset[int]) -> int:
        """How many pairs of ways through the circuit have no turnout or crossing in common."""
        if uncut not in self._hindrances:
            passages = set(islice(self._passages(uncut), _MOST_PASSAGES))
            self._hindrances[uncut] = sum(a.isdisjoint(b) for a, b in combinations(passages, 2))
        return self._hindrances[uncut]

    def hindering(self, cuttings: Sequence[Cutting]) -> list[list[str]]:
        """The nodes of each circuit that two routes would share, given a cutting for each approach."""
        uncut = [i for i, cutting in enumerate(cuttings) if not cutting.places and len(cutting.stubs_m) == 2]
        first: dict[str, int] = {}  # An uncut approach of each node.
        ports = ((index, port) for index in uncut for port in self._approaches[index].ports)
        together = UnionFind(len(cuttings), ((i, first.setdefault(port.node, i)) for i, port in ports))
        circuits = defaultdict(list)
        for index in uncut:
            circuits[together.find(index)].append(index)
        return [
            list(dict.fromkeys(port.node for index in each for port in self._approaches[index].ports))
            for each in circuits.values()
            if self.hindrances(frozenset(each))
        ]

    def _passages(self, uncut: frozenset[int]) -> Iterator[frozenset[str]]:
        """The nodes that a route takes, for each way through the circuit."""
        inner = {port for index in uncut for port in self._approaches[index].ports}
        for node in sorted({port.node for port in inner}):
            for entry in (End(node, port) for port in PORTS[self._node(node).type]):
                stack = [] if entry in inner else [(entry, frozenset([node]))]
                while stack:
                    entered, passed = stack.pop()
                    for leg in ways_on(self._node(entered.node), entered):
                        if leg not in inner:
                            yield passed.union(self._unavoidable(entry), self._unavoidable(leg))
                        elif (far := self._beyond[leg][1]).node in passed:
                            yield passed
                        else:
                            stack.append((far, passed | {far.node}))

    def _unavoidable(self, leg: End) -> set[str]:
        """The nodes beyond a leg that a route must take too, since it can neither end nor turn off."""
        nodes, legs = set[str](), [leg]
        while len(legs) == 1 and legs[0] in self._beyond:
            index, far = self._beyond[legs[0]]
            if not self._approaches[index].through or far.node in nodes:
                break
            nodes.add(far.node)
            legs = ways_on(self._node(far.node), far)
        return nodes

    def _node(self, node_id: str) -> Node:
        return self._derived.plan.get(Node, node_id)


def with_forced_fouling(derived: Derived, approaches: Sequence[JunctionApproach]) -> list[JunctionApproach]:
    """Turnouts with no room for a clear joint between them share a circuit, if that can work.

    If not, the interlocking must allow for fouling joints there in any case, and routes come first.
    """
    nodes = dict.fromkeys(port.node for approach in approaches for port in approach.ports)
    number = {node: index for index, node in enumerate(nodes)}
    ends = [[number[port.node] for port in approach.ports] for approach in approaches]
    clear = [[c for c in approach.cuttings if c.is_clear] for approach in approaches]
    crowds = UnionFind(len(number), ((e[0], e[-1]) for e, each in zip(ends, clear, strict=True) if not each))
    members, uncut, length_m = defaultdict(set), defaultdict(set), defaultdict(float)
    for index, (ports, cuttings, _) in enumerate(approaches):
        crowd = [crowds.find(end) for end in ends[index]]
        inside = crowd[1:] == crowd[:1] and all(len(each.places) < 2 for each in clear[index])
        for side, port in enumerate(ports):
            members[crowd[side]].add(port.node)
            stubs_m = (sum(c.stubs_m) / 2 if inside else c.stubs_m[side] for c in clear[index] or cuttings)
            length_m[crowd[side]] += min(stubs_m)
        if inside:
            uncut[crowd[0]].add(index)
    judge = GroupJudge(derived, approaches)
    groups = {
        c: JunctionGroup(frozenset(members[c]), frozenset(uncut[c]), frozenset(), length_m[c])
        for c in members
    }
    forced = {index for c, group in groups.items() if judge.score(group).unworkable for index in uncut[c]}

    def reweighed(cutting: Cutting) -> Cutting:
        return cutting._replace(score=cutting.score._replace(errors=0, forced_fouling=cutting.score.errors))

    return [
        approach._replace(cuttings=tuple(map(reweighed, approach.cuttings))) if index in forced else approach
        for index, approach in enumerate(approaches)
    ]
