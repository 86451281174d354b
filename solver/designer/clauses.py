"""A least-cost choice of yes-or-no variables under clauses, and the demands that rule each other out."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from ...model.core.graphs import breadth_first, components
from .elimination import Clause, cheapest, price_of

_BIAS_STEP = 0.01


@dataclass(frozen=True)
class Assignment:
    """A value for each variable."""

    true: frozenset[int]
    bound: int  # No choice that meets as many demands and wishes costs less.

    def holds(self, literal: int) -> bool:
        return (abs(literal) in self.true) == (literal > 0)


class Clauses:
    """A literal is a variable's number, or its negative for "not". A clause holds if any literal does.

    The best choice gives up the fewest demands, then the fewest wishes, then costs the least, and then has
    the least bias.
    """

    def __init__(self) -> None:
        self._costs: list[int] = []
        self._biases: list[int] = []
        self._clauses: set[Clause] = set()
        self._demands: set[int] = set()
        self._wishes: set[int] = set()

    def variable(self, cost: int = 0, bias: float = 0.0) -> int:
        """A new variable, which costs this much when it is true."""
        self._costs.append(cost)
        self._biases.append(round(bias / _BIAS_STEP))
        return len(self._costs)

    def demand(self) -> int:
        """A literal that excuses the clauses that it stands in, where they cannot all hold."""
        self._demands.add(variable := self.variable())
        return variable

    def wish(self) -> int:
        """As a demand, but it yields to any of those."""
        self._wishes.add(variable := self.variable())
        return variable

    def require(self, *literals: int) -> None:
        if not any(-literal in literals for literal in literals):
            self._clauses.add(tuple(sorted(set(literals))))

    def require_equal(self, a: int, b: int, *unless: int) -> None:
        self.require(a, -b, *unless)
        self.require(-a, b, *unless)

    def solve(self) -> Assignment:
        """The best assignment. Parts that no clause ties together are solved apart."""
        parts = [self._solve_part(*part) for part in _parts(sorted(self._clauses))]
        return Assignment(frozenset().union(*(p.true for p in parts)), sum(part.bound for part in parts))

    def _solve_part(self, variables: list[int], clauses: list[Clause]) -> Assignment:
        prices = {variable: 2 * self._biases[variable - 1] for variable in variables}
        excuses = [[v for v in variables if v in kind] for kind in (self._wishes, self._demands)]
        # Polarity can be reversed as a whole. Settling that by the first variable keeps it from one
        # attempt at a design to the next.
        free = set(variables).difference(*excuses)
        prices[min((v for v in free if not prices[v] and not self._costs[v - 1]), default=variables[0])] += 1
        unit = sum(prices.values()) + 1
        prices = {variable: price + unit * self._costs[variable - 1] for variable, price in prices.items()}
        for kind in excuses:
            prices |= dict.fromkeys(kind, sum(prices.values()) + 1)
        true, floor = cheapest(clauses, prices)
        given_up = sum(prices[variable] for variable in true - free)
        return Assignment(frozenset(true), max((floor - given_up) // unit, 0))

    def conflict(self, given_up: int, choice: Assignment) -> list[int]:
        """Demands that cannot all be met, though they can without any one. By Junker's QuickXplain."""
        near = list(breadth_first([given_up], self._beside))
        clauses = sorted({clause for variable in near for clause in self._binding[variable]})

        def possible(demands: list[int]) -> bool:
            excused = self._demands.difference(demands)
            asked = [*(c for c in clauses if excused.isdisjoint(c)), *((-demand,) for demand in demands)]
            asked = _binding(asked)
            return not price_of(cheapest(asked, {}).true, asked, {})

        def explain(fixed: list[int], others: list[int], ask: bool) -> list[int]:
            if not others or (ask and not possible(fixed)):
                return []
            if len(others) == 1:
                return others
            first_half, second_half = others[: len(others) // 2], others[len(others) // 2 :]
            from_second = explain(fixed + first_half, second_half, True)
            return explain(fixed + from_second, first_half, bool(from_second)) + from_second

        met = [variable for variable in near if variable in self._demands and not choice.holds(variable)]
        return [given_up, *explain([given_up], met, True)]

    def _beside(self, variable: int) -> Iterator[int]:
        return (abs(literal) for clause in self._binding[variable] for literal in clause)

    @cached_property
    def _binding(self) -> dict[int, list[Clause]]:
        """By variable: its clauses that can stand in the way of a demand, whatever the cost."""
        by_variable: dict[int, list[Clause]] = defaultdict(list)
        for clause in _binding([*sorted(self._clauses), *((-demand,) for demand in self._demands)]):
            for literal in () if self._demands.issuperset(-each for each in clause) else clause:
                by_variable[abs(literal)].append(clause)
        return by_variable


def _binding(clauses: list[Clause]) -> list[Clause]:
    """Without those that hold by a literal which no other clause opposes."""
    while True:
        literals = {literal for clause in clauses for literal in clause}
        kept = [clause for clause in clauses if all(-literal in literals for literal in clause)]
        if len(kept) == len(clauses):
            return kept
        clauses = kept


def _parts(clauses: list[Clause]) -> Iterable[tuple[list[int], list[Clause]]]:
    """The variables and the clauses of each part that is tied to no other."""
    variables = sorted({abs(literal) for clause in clauses for literal in clause})
    groups = components(variables, ((abs(clause[0]), abs(each)) for clause in clauses for each in clause[1:]))
    parts = [(group, list[Clause]()) for group in groups]
    part_of = {variable: own for group, own in parts for variable in group}
    for clause in clauses:
        part_of[abs(clause[0])].append(clause)
    return parts
