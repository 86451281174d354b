"""Gives yes-or-no variables the values that break the least weight of equations between two of them."""

import heapq
from collections import defaultdict
from collections.abc import Iterable
from random import Random
from typing import NamedTuple

_PASSES = 12
_IDLE_PASSES = 3  # So many passes in a row that gain nothing end the search.


class Equation(NamedTuple):
    """That two variables differ, or are the same. Breaking it costs `weight`, which may be 0."""

    a: int
    b: int
    differ: bool
    weight: int


_Graph = dict[int, list[tuple[int, bool, int]]]


def solve_parity(equations: Iterable[Equation]) -> tuple[dict[int, bool], int]:
    """The values, with variable 0 false, and the weight that they break.

    If all equations with a weight can hold, they do. Otherwise the result is the best that a fixed number of
    passes finds: the exact problem is that of the maximum cut.
    """
    equations = list(equations)
    graph: _Graph = defaultdict(list)
    for a, b, differ, weight in equations:
        if a != b:
            graph[a].append((b, differ, weight))
            graph[b].append((a, differ, weight))
    values = _propagate(graph)

    def broken() -> int:
        return sum(e.weight for e in equations if (values.get(e.a) != values.get(e.b)) != e.differ)

    idle = 0
    for seed in range(_PASSES):
        if idle == _IDLE_PASSES or not broken():
            break
        gained = _turn_subtrees(graph, values, Random(seed)) + _improve(graph, values)
        idle = 0 if gained else idle + 1
    return values, broken()


def _propagate(graph: _Graph) -> dict[int, bool]:
    """Outwards from variable 0, by the heaviest equation first, and then by the fewest steps."""
    values: dict[int, bool] = {}
    for first in (0, *graph):
        heap = [(0, 0, first, False)]
        while heap:
            _, steps, variable, value = heapq.heappop(heap)
            if variable not in values:
                values[variable] = value
                for other, differ, weight in graph.get(variable, ()):
                    if other not in values:
                        heapq.heappush(heap, (-weight, steps + 1, other, value != differ))
    return values


def _turn_subtrees(graph: _Graph, values: dict[int, bool], rng: Random) -> bool:
    """In each tree of equations that hold, turn the subtree that gains most.

    This trades many broken equations for one, however far from them that one lies.
    """
    parents: dict[int, int] = {}
    depths: dict[int, int] = {}
    trees: list[list[int]] = []
    for root in (variable for variable in (0, *graph) if variable not in parents):
        trees.append([])
        stack = [(root, root, 0)]
        while stack:
            variable, parent, depth = stack.pop()
            if variable not in parents:
                parents[variable], depths[variable] = parent, depth
                trees[-1].append(variable)
                held = [
                    o for o, differ, w in graph[variable] if w and (values[variable] != values[o]) == differ
                ]
                stack += ((other, variable, depth + 1) for other in rng.sample(held, len(held)))
    gains = dict.fromkeys(parents, 0)  # Summed over a subtree, that of turning it.
    for a, others in graph.items():
        for b, differ, weight in (other for other in others if a < other[0] and other[2]):
            holds = (values[a] != values[b]) == differ
            low, high = sorted((a, b), key=depths.__getitem__, reverse=True)
            # The search went depth first, so an equation that holds leads straight up its tree.
            while not holds and low != high and depths[low]:
                low, high = sorted((parents[low], high), key=depths.__getitem__, reverse=True)
            if holds or low == high:
                for variable, times in ((a, 1), (b, 1), (high, -2)):
                    gains[variable] += times * (-weight if holds else weight)
    turned: set[int] = set()
    for tree in trees:
        for variable in tree[:0:-1]:
            gains[parents[variable]] += gains[variable]
        if gains[best := max(tree, key=gains.__getitem__)] > 0:
            turned.add(best)
            for variable in tree:
                if parents[variable] in turned:
                    turned.add(variable)
    for variable in turned:
        values[variable] = not values[variable]
    return bool(turned)


def _improve(graph: _Graph, values: dict[int, bool]) -> bool:
    """A Kernighan-Lin pass: turn each variable once, the best first, and go back to the best state."""
    gains = {
        variable: sum(w if (values[variable] != values[o]) != differ else -w for o, differ, w in others)
        for variable, others in graph.items()
        if variable
    }
    # Of equal gains the one last changed goes first, so that a run of equal variables turns as a whole.
    heap = sorted((-gain, 0, variable) for variable, gain in gains.items())
    turned: list[int] = []
    total = best = kept = 0
    while heap:
        loss, _, variable = heapq.heappop(heap)
        if gains.get(variable) != -loss:
            continue
        total += gains.pop(variable)
        values[variable] = not values[variable]
        turned.append(variable)
        if total > best:
            best, kept = total, len(turned)
        for other, differ, weight in graph[variable]:
            if other in gains and weight:
                gains[other] += 2 * weight if (values[variable] != values[other]) != differ else -2 * weight
                heapq.heappush(heap, (-gains[other], -len(turned), other))
    for variable in turned[kept:]:
        values[variable] = not values[variable]
    return best > 0
