"""Chooses one cutting for each approach, so that the whole has the lowest score.

This is dynamic programming over the graph of turnouts, from its leaves inwards. A *part* is a set of turnouts
between which all is decided. It keeps the best choice for each state of the circuits that are still open:
those with an undecided approach. An approach that has only one sensible cutting ties nothing together, and
that leaves little but trees, because a turnout has one toe. So the work grows in step with the plan.
"""

import heapq
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from ..core.union_find import UnionFind
from ..topology.derived import Derived
from .approaches import Cutting, JunctionApproach
from .costs import Score
from .groups import GroupJudge, JunctionGroup

# The result is the least possible unless a part has more states than this. Then the best are kept.
_MOST_STATES = 24
_USELESS_BOUNDARY = Score(unworkable=1000)  # It has the same circuit on both sides.

# The cuttings so far, each with its approach's index, as a tree, so that joining two takes no time.
_Trail = tuple[int, Cutting] | list["_Trail"]


class _PartState(NamedTuple):
    open: tuple[JunctionGroup, ...]
    score: Score  # Of the cuttings and the closed circuits.
    trail: _Trail


def cheapest(derived: Derived, approaches: Sequence[JunctionApproach]) -> tuple[Score, list[Cutting]]:
    """The lowest score, and the cutting of each approach that gives it."""
    search = _CuttingSearch(GroupJudge(derived, approaches), approaches)
    for index in search.order():
        search.decide(index)
    score, cuttings, trails = Score(), dict[int, Cutting](), list[_Trail]()
    for (state,) in search.parts.values():
        score = score.plus(state.score)
        trails.append(state.trail)
    while trails:
        if isinstance(trail := trails.pop(), tuple):
            cuttings[trail[0]] = trail[1]
        else:
            trails += trail
    return score, [cuttings[index] for index in range(len(approaches))]


class _CuttingSearch:
    def __init__(self, judge: GroupJudge, approaches: Sequence[JunctionApproach]) -> None:
        self._judge = judge
        nodes = list(dict.fromkeys(port.node for approach in approaches for port in approach.ports))
        self._number = {node: index for index, node in enumerate(nodes)}
        self._approaches = self._sensible(approaches)
        self._part_of = UnionFind(len(nodes))
        self._pending: dict[str, list[int]] = {node: [] for node in nodes}
        for index, approach in enumerate(self._approaches):
            for port in approach.ports:
                self._pending[port.node].append(index)
        none = frozenset[int]()
        self.parts = {
            index: [_PartState((JunctionGroup(frozenset([node]), none, none, 0.0),), Score(), [])]
            for node, index in self._number.items()
        }

    def _sensible(self, approaches: Sequence[JunctionApproach]) -> list[JunctionApproach]:
        """An approach that would tie two routes is cut if it can be, unless its turnouts may meet anyway."""

        def clean(approach: JunctionApproach) -> tuple[Cutting, ...]:
            return tuple(each for each in approach.cuttings if each.is_clear)

        pairs = {
            index: (self._number[approach.ports[0].node], self._number[approach.ports[-1].node])
            for index, approach in enumerate(approaches)
            if len(approach.ports) == 2 and any(not each.places for each in approach.cuttings)
        }
        ties = {i for i in pairs if clean(approaches[i]) and self._judge.hindrances(frozenset([i]))}
        meeting = UnionFind(len(self._number), (pair for index, pair in pairs.items() if index not in ties))
        return [
            approach._replace(cuttings=clean(approach))
            if index in ties and meeting.find(pairs[index][0]) != meeting.find(pairs[index][1])
            else approach
            for index, approach in enumerate(approaches)
        ]

    def _ties_nothing(self, index: int) -> bool:
        ports, cuttings, _ = self._approaches[index]
        return len(ports) == 1 or (len(cuttings) == 1 and bool(cuttings[0].places))

    def order(self) -> Iterator[int]:
        """First the approaches that tie nothing together, then those of the turnout with the fewest left."""
        yield from filter(self._ties_nothing, range(len(self._approaches)))
        heap = sorted((len(left), self._number[node], node) for node, left in self._pending.items())
        while heap:
            count, _, node = heapq.heappop(heap)
            if count and count == len(self._pending[node]):
                yield (index := self._pending[node][0])
                for other in (port.node for port in self._approaches[index].ports):
                    heapq.heappush(heap, (len(self._pending[other]), self._number[other], other))

    def decide(self, index: int) -> None:
        ports, cuttings, _ = self._approaches[index]
        nodes = [port.node for port in ports]
        if self._ties_nothing(index):
            for side, node in enumerate(nodes):
                self._pending[node].remove(index)
                part = self._part_of.find(self._number[node])
                self.parts[part] = self._best(
                    _PartState(
                        _lengthened(state.open, node, index, cutting, side),
                        state.score if side else state.score.plus(cutting.score),
                        state.trail if side else [state.trail, (index, cutting)],
                    )
                    for state, cutting in product(self.parts[part], cuttings)
                )
            return
        for node in nodes:
            self._pending[node].remove(index)
        a, b = sorted(self._part_of.find(self._number[node]) for node in nodes)
        states = self.parts[a]
        if self._part_of.union(a, b):
            states = [
                _PartState(one.open + other.open, one.score.plus(other.score), [one.trail, other.trail])
                for one, other in product(states, self.parts.pop(b))
            ]
        self.parts[a] = self._best(
            _cut(state, nodes, index, each) for state, each in product(states, cuttings)
        )

    def _best(self, states: Iterator[_PartState]) -> list[_PartState]:
        """Closes the circuits that are complete, and drops each state that another is as good as."""
        alike: dict[frozenset[object], list[_PartState]] = {}
        for groups, score, trail in states:
            still_open = []
            for group in groups:
                if any(self._pending[node] for node in group.nodes):
                    still_open.append(group)
                else:
                    score = score.plus(self._judge.score(group))
            still_open.sort(key=lambda group: min(group.nodes))
            key = frozenset[object](group[:3] for group in still_open)
            alike.setdefault(key, []).append(_PartState(tuple(still_open), score, trail))
        kept: list[_PartState] = []
        for rivals in alike.values():
            front: list[_PartState] = []
            for state in sorted(rivals, key=lambda state: state.score):
                if not any(_no_longer(other, state) for other in front):
                    front.append(state)
            kept += front
        return kept if len(kept) <= _MOST_STATES else sorted(kept, key=self._if_closed)[:_MOST_STATES]

    def _if_closed(self, state: _PartState) -> Score:
        score = state.score
        for group in state.open:
            score = score.plus(self._judge.score(group))
        return score


def _no_longer(a: _PartState, b: _PartState) -> bool:
    return all(one.length_m <= other.length_m for one, other in zip(a.open, b.open, strict=True))


def _lengthened(
    groups: tuple[JunctionGroup, ...], node: str, index: int, cutting: Cutting, side: int
) -> tuple[JunctionGroup, ...]:
    """With a cutting's stub added to the circuit of one turnout."""
    parted = [index] * (len(cutting.places) == 1 and len(cutting.stubs_m) == 2)
    return tuple(
        JunctionGroup(g.nodes, g.uncut, g.parted.union(parted), round(g.length_m + cutting.stubs_m[side], 3))
        if node in g.nodes
        else g
        for g in groups
    )


def _cut(state: _PartState, nodes: list[str], index: int, cutting: Cutting) -> _PartState:
    groups, score = state.open, state.score.plus(cutting.score)
    a, b = (next(group for group in groups if node in group.nodes) for node in nodes)
    if cutting.places:
        useless = a is b and len(cutting.places) == 1
        for side, node in enumerate(nodes):
            groups = _lengthened(groups, node, index, cutting, side)
    else:
        useless = a is not b and not a.parted.isdisjoint(b.parted)
        length_m = round(a.length_m + b.length_m * (a is not b) + sum(cutting.stubs_m), 3)
        joined = JunctionGroup(a.nodes | b.nodes, a.uncut | b.uncut | {index}, a.parted | b.parted, length_m)
        groups = (*(group for group in groups if group is not a and group is not b), joined)
    return _PartState(
        groups, score.plus(_USELESS_BOUNDARY) if useless else score, [state.trail, (index, cutting)]
    )
