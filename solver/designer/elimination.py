"""The cheapest yes-or-no values under clauses, by eliminating one variable after another.

Track is long and narrow, so each variable is tied to few others when its turn comes. The work then grows
in step with the plan, whether or not it falls into separate parts, and the answer is exact.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from heapq import heapify, heappop, heappush
from typing import NamedTuple

import numpy as np

Clause = tuple[int, ...]  # Of literals: a variable's number, or its negative for "not".

# The most variables that one may be tied to. Its table has two to this power of entries, twice.
WIDEST = 17
_ROUNDS = 8


class Solution(NamedTuple):
    """The variables that are true, and a price that no solution is under."""

    true: set[int]
    floor: int


def cheapest(clauses: Sequence[Clause], prices: Mapping[int, int], widest: int = WIDEST) -> Solution:
    """A variable has its price when it is true. A broken clause costs more than all of them together.

    Where the ties are wider than `widest`, a few variables are held while the rest are solved, and then a
    few others. The floor then comes from leaving out the clauses of the first few.
    """
    broken = sum(prices.values()) + 1
    order, held = _order(clauses, widest, ())
    loose = [clause for clause in clauses if len(clause) == 1 or held.isdisjoint(map(abs, clause))]
    true = _solve(loose, prices, broken, [*order, *sorted(held)], set())
    floor = price_of(true, loose, prices)
    was_held = set(held)
    for _ in range(_ROUNDS):
        if not held or price_of(true, clauses, prices) <= floor:
            break
        order, held = _order(clauses, widest, was_held)
        was_held = held if held & was_held else held | was_held
        true = _solve(clauses, prices, broken, order, true & held)
    return Solution(true, floor)


def price_of(true: Collection[int], clauses: Sequence[Clause], prices: Mapping[int, int]) -> int:
    """Of the true variables, and of the clauses that they break."""
    broken = sum(not any((abs(each) in true) == (each > 0) for each in clause) for clause in clauses)
    return sum(prices.get(variable, 0) for variable in true) + broken * (sum(prices.values()) + 1)


def _order(clauses: Sequence[Clause], widest: int, spared: Collection[int]) -> tuple[list[int], set[int]]:
    """Each next the variable that makes the fewest new ties; and those that must be held to stay narrow."""
    tied: dict[int, set[int]] = defaultdict(set)
    for clause in clauses:
        for literal in clause:
            tied[abs(literal)].update(abs(other) for other in clause if other != literal)

    def rank(variable: int) -> tuple[bool, int, int, int]:
        others = tied[variable]
        too_wide = len(others) > widest
        new_ties = 0 if too_wide else sum(len(others - tied[other]) - 1 for other in others)
        return too_wide, new_ties, len(others), variable

    ranks = {variable: rank(variable) for variable in tied}
    heap, order, held = list(ranks.values()), list[int](), set[int]()
    heapify(heap)
    while heap:
        too_wide, *_, variable = entry = heappop(heap)
        if ranks.get(variable) != entry:
            continue
        if too_wide:
            variable = max((variable, *tied[variable]), key=lambda v: (v not in spared, len(tied[v]), v))
            held.add(variable)
        else:
            order.append(variable)
        del ranks[variable]
        others = tied.pop(variable)
        for other in others:
            tied[other].discard(variable)
            if not too_wide:
                tied[other] |= others - {other}
        for other in others:
            ranks[other] = rank(other)
            heappush(heap, ranks[other])
    return order, held


def _solve(
    clauses: Sequence[Clause], prices: Mapping[int, int], broken: int, order: list[int], held_true: set[int]
) -> set[int]:
    """A variable that is not in the order is held: true if it is in `held_true`."""
    turn = {variable: index for index, variable in enumerate(order)}
    waiting: dict[int, list[list[int]]] = defaultdict(list)  # Each clause, under its first variable.
    for clause in clauses:
        if not any(abs(each) not in turn and (abs(each) in held_true) == (each > 0) for each in clause):
            free = sorted((each for each in clause if abs(each) in turn), key=lambda each: turn[abs(each)])
            waiting[abs(free[0]) if free else 0].append(free)
    # What the variables that are gone cost at the least, for each value of those that they were tied to.
    tables: dict[int, list[tuple[list[int], np.ndarray]]] = defaultdict(list)
    decisions: list[tuple[int, list[int], np.ndarray]] = []
    for variable in order:
        own, parts = waiting.pop(variable, []), tables.pop(variable, [])
        tied = {variable, *(abs(each) for clause in own for each in clause)}.union(*(s for s, _ in parts))
        scope = sorted(tied, key=turn.__getitem__)
        table = np.zeros((2,) * len(scope))
        table[1] = float(prices.get(variable, 0))
        for part_scope, part in parts:
            table += part.reshape([2 if each in part_scope else 1 for each in scope])
        for clause in own:
            where = tuple(0 if each in clause else 1 if -each in clause else slice(None) for each in scope)
            table[where] += float(broken)
        decisions.append((variable, scope[1:], table[1] < table[0]))
        if len(scope) > 1:
            least = np.minimum(table[0], table[1])
            tables[scope[1]].append((scope[1:], least - least.min()))  # Small numbers stay exact.
    true = set(held_true)
    for variable, others, is_true in reversed(decisions):
        if is_true[tuple(int(other in true) for other in others)]:
            true.add(variable)
    return true
