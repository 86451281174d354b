"""Says how many of a network's tracks cross, as a function of its junctions' left and right.

The network is unrolled from left to right by its real lengths. Two tracks that run side by side cross unless
the same one is the upper where they begin to do so, and where they stop. That makes one equation between two
yes-or-no variables for each such pair (Randerath et al., "A satisfiability formulation of problems on level
graphs", 2001), and each equation that does not hold is a crossing.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping
from itertools import combinations, count
from typing import NamedTuple

from ...core.records import Port
from .imported_network import ImportedNetwork, Leg

_AHEAD: tuple[Port, ...] = ("b", "left", "right", "left2", "right2")
# By each leg of a fork: the left leg of that fork.
_FORK: dict[Port, Port] = {
    **{"left": "left", "right": "left"},
    **{"left1": "left1", "right1": "left1", "left2": "left2", "right2": "left2"},
}
_Legs = dict[str, tuple[Leg, Leg]]  # By line.
_Literal = tuple[int, bool]  # A variable, and whether it is negated.


class TrackPair(NamedTuple):
    """Two tracks side by side. They cross unless the variables `a` and `b` differ just if `differ` is set."""

    a: int
    b: int
    differ: bool
    # Both lie on rings of track, so that no shorter siding or line would avoid the crossing.
    enclosed: bool


class Unrolled(NamedTuple):
    """For each junction: whether its far legs run to the right, its metres from the left, and its network."""

    faces_right: bool
    x_m: float
    network: str


def unroll_network(network: ImportedNetwork, apart: Collection[str] = ()) -> dict[str, Unrolled]:
    """Short tracks decide first. Of a crossing in `apart`, each road is a junction of its own: see `road`."""
    reached: dict[str, list[tuple[float, Leg, Leg]]] = defaultdict(list)
    for key, legs in _legs(network).items():
        a, b = (Leg(road(leg), leg.port) if leg.junction in apart else leg for leg in legs)
        for near, far in ((a, b), (b, a)):
            reached[near.junction].append((network.lines[key].length_m, near, far))
    places: dict[str, Unrolled] = {}
    for first in reached:
        heap = [(0.0, first, Unrolled(True, 0.0, first))]
        while heap:
            _, key, place = heapq.heappop(heap)
            if key not in places:
                places[key] = place
                for length_m, near, far in reached[key]:
                    right = place.faces_right == (near.port in _AHEAD)
                    x_m = place.x_m + (length_m if right else -length_m)
                    there = Unrolled(right != (far.port in _AHEAD), x_m, first)
                    heapq.heappush(heap, (length_m, far.junction, there))
    return places


def road(leg: Leg) -> str:
    """A key for the road through a crossing that this leg belongs to."""
    return f"{leg.junction}\0{leg.port[:-1]}"


def track_pairs(network: ImportedNetwork, variables: Mapping[Leg, int]) -> Iterator[TrackPair]:
    """`variables` says, by a fork's left leg, which variable swaps its legs. Variable 0 is always false.

    Further variables are numbered on from these. A track that doubles back is in no pair.
    """
    places, legs = unroll_network(network), _legs(network)
    enclosed = _on_rings(legs)
    arriving: dict[str, dict[str, Leg]] = defaultdict(dict)
    leaving: dict[str, dict[str, Leg]] = defaultdict(dict)
    ends: dict[str, tuple[str, str]] = {}
    for key, (a, b) in legs.items():
        first, second = (places[leg.junction].faces_right == (leg.port in _AHEAD) for leg in (a, b))
        if first != second and a.junction != b.junction:
            left, right = (a, b) if first else (b, a)
            leaving[left.junction][key], arriving[right.junction][key] = left, right
            ends[key] = left.junction, right.junction
    order = _from_the_left(places, list(ends.values()))
    fresh = count(max(variables.values(), default=0) + 1)
    passing: dict[str, dict[str, _Literal]] = {}  # For two tracks: that the first began as the upper.
    for junction in order:
        ins, outs = (
            {key: leg for key, leg in side[junction].items() if order[ends[key][0]] < order[ends[key][1]]}
            for side in (arriving, leaving)
        )
        began = {key: passing.pop(key) for key in ins}
        for (a, leg), (b, _) in combinations(ins.items(), 2):
            variable, negated = began[a][b]
            fork = variables.get(Leg(junction, _FORK[leg.port]), 0)
            yield TrackPair(variable, fork, negated != (leg.port != _FORK[leg.port]), {a, b} <= enclosed)
        begun: dict[str, dict[str, _Literal]] = {key: {} for key in outs}
        for other, beside in passing.items():
            above = next(fresh)  # The junction lies above this track.
            for key in ins:
                del beside[key]
                yield TrackPair(began[key][other][0], above, began[key][other][1], {key, other} <= enclosed)
            for key in outs:
                begun[key][other], beside[key] = (above, False), (above, True)
        for (a, leg), (b, _) in combinations(outs.items(), 2):
            fork, upper = variables.get(Leg(junction, _FORK[leg.port]), 0), leg.port == _FORK[leg.port]
            begun[a][b], begun[b][a] = (fork, upper), (fork, not upper)
        passing |= begun


def _legs(network: ImportedNetwork) -> _Legs:
    return {key: (line.start, line.end) for key, line in network.lines.items() if line.start and line.end}


def _from_the_left(places: dict[str, Unrolled], tracks: list[tuple[str, str]]) -> dict[str, int]:
    """Each junction's rank, network by network. It comes after those at the left end of its tracks."""
    waiting = Counter(right for _, right in tracks)
    onward: dict[str, list[str]] = defaultdict(list)
    for left, right in tracks:
        onward[left].append(right)
    # One that still waits is taken only where a ring leaves no other.
    heap = sorted((place.network, waiting[key] > 0, place.x_m, key) for key, place in places.items())
    order: dict[str, int] = {}
    while heap:
        *_, key = heapq.heappop(heap)
        if key not in order:
            order[key] = len(order)
            for right in onward[key]:
                waiting[right] -= 1
                if not waiting[right]:
                    heapq.heappush(heap, (places[right].network, False, places[right].x_m, right))
    return order


def _on_rings(legs: _Legs) -> set[str]:
    """The lines that remain when dead ends are taken away, one after the other."""
    at: dict[str, set[str]] = defaultdict(set)
    for key, ends in legs.items():
        for leg in ends:
            at[leg.junction].add(key)
    remaining, tips = set(legs), list(at)
    while tips:
        if len(lines := at[tips.pop()]) == 1:
            remaining.remove(key := next(iter(lines)))
            for leg in legs[key]:
                at[leg.junction].discard(key)
                tips.append(leg.junction)
    return remaining
