"""A linear or mixed-integer program, written as sums of terms and solved by HiGHS."""

import math
from collections.abc import Hashable

_ROUNDS = 6


class LinearExpr:
    """A constant, and a factor for each of some variables."""

    def __init__(self, constant: float = 0.0, factors: dict[int, float] | None = None) -> None:
        self.constant, self.factors = constant, factors or {}

    def __add__(self, other: "LinearExpr | float") -> "LinearExpr":
        if not isinstance(other, LinearExpr):
            return LinearExpr(self.constant + other, self.factors)
        added = {at: self.factors.get(at, 0.0) + factor for at, factor in other.factors.items()}
        return LinearExpr(self.constant + other.constant, self.factors | added)

    def __mul__(self, scale: float) -> "LinearExpr":
        return LinearExpr(self.constant * scale, {at: factor * scale for at, factor in self.factors.items()})

    def __sub__(self, other: "LinearExpr | float") -> "LinearExpr":
        return self + other * -1.0


class Unsolved(Exception):
    """The constraints contradict each other."""


class Program:
    """Minimises a linear cost. Add variables, constraints and costs, `solve`, and then read each `value`."""

    def __init__(self) -> None:
        self._named: dict[Hashable, LinearExpr] = {}
        self._cost: list[float] = []
        self._ranges: list[tuple[float, float, bool]] = []
        self._rows: list[tuple[LinearExpr, float, float]] = []
        self._choices: list[range] = []
        self._values: list[float] = []
        self.least_cost = 0.0  # Once solved.

    def variable(
        self, low: float = 0.0, high: float = math.inf, integer: bool = False, cost: float = 0
    ) -> LinearExpr:
        self._cost.append(cost)
        self._ranges.append((low, high, integer))
        return LinearExpr(0.0, {len(self._cost) - 1: 1.0})

    def binary(self, cost: float = 0.0) -> LinearExpr:
        """A variable that is 0 or 1."""
        return self.variable(0.0, 1.0, True, cost)

    def choice(self, *costs: float) -> list[LinearExpr]:
        """A variable for each option. After `solve_by_rounding`, one of them is 1 and the others are 0."""
        self._choices.append(range(len(self._cost), len(self._cost) + len(costs)))
        options = [self.variable(cost=cost) for cost in costs]
        self.add_constraint(sum(options, LinearExpr()), 1.0, 1.0)
        return options

    def __getitem__(self, key: Hashable) -> LinearExpr:
        """A coordinate. Its faint cost keeps rounding from making a common shift look profitable."""
        if key not in self._named:
            self._named[key] = self.variable(cost=1e-7)
        return self._named[key]

    def add_constraint(self, terms: LinearExpr, low: float = 0.0, high: float = math.inf) -> None:
        """Require `low` <= `terms` <= `high`."""
        self._rows.append((terms, low - terms.constant, high - terms.constant))

    def add_cost(self, terms: LinearExpr, cost: float) -> None:
        for at, factor in terms.factors.items():
            self._cost[at] += cost * factor

    def add_soft_minimum(self, terms: LinearExpr, low: float, cost: float) -> None:
        """Each unit by which the sum falls short of `low` has a cost."""
        self.add_constraint(terms + self.variable(cost=cost), low)

    def add_absolute_cost(self, terms: LinearExpr, cost: float) -> None:
        self.add_constraint(terms + self.variable(cost=cost) - self.variable(cost=cost), 0.0, 0.0)

    def separate(self, low: Hashable, high: Hashable, least: float, pull: float = 0.0) -> None:
        """One coordinate exceeds another by at least `least`, and each unit between them costs `pull`."""
        self.add_constraint(self[high] - self[low], least)
        self.add_cost(self[high] - self[low], pull)

    def solve_by_rounding(self) -> None:
        """Solve with the choices as fractions, fix the surest, and so on: a few rounds, whatever the size."""
        for rounds_left in range(_ROUNDS, 0, -1):
            self.solve()
            sureness = {options: max(self._values[at] for at in options) for options in self._choices}
            split = [options for options, sure in sureness.items() if sure < 1 - 1e-6]
            if not split:
                return
            split.sort(key=lambda options: -round(sureness[options], 6))
            for options in split[: math.ceil(len(split) / rounds_left)]:
                self._fix(options)
        for options in self._choices:
            self._fix(options)
        self.solve()

    def _fix(self, options: range) -> None:
        self._ranges[max(options, key=lambda at: round(self._values[at], 6))] = 1.0, 1.0, False

    def solve(self) -> None:
        """No limit is on time, so that a busy machine gives the same answer."""
        # Loaded here because it takes longer than reading a station.
        from scipy.optimize import Bounds, LinearConstraint, milp
        from scipy.sparse import coo_array

        terms = [
            (f, row, at)
            for row, (row_terms, *_) in enumerate(self._rows)
            for at, f in row_terms.factors.items()
        ]
        factors, rows, columns = zip(*terms, strict=True)
        matrix = coo_array((factors, (rows, columns)), shape=(len(self._rows), len(self._cost)))
        _, floors, ceilings = zip(*self._rows, strict=True)
        lows, highs, integer = zip(*self._ranges, strict=True)
        result = milp(
            self._cost,
            integrality=integer,
            bounds=Bounds(lows, highs),  # type: ignore[arg-type]
            constraints=LinearConstraint(matrix, floors, ceilings),  # type: ignore[arg-type]
        )
        if result.x is None:
            raise Unsolved(result.message)
        self._values, self.least_cost = result.x.tolist(), float(result.fun or 0.0)

    def value(self, terms: LinearExpr) -> float:
        return terms.constant + sum(self._values[at] * factor for at, factor in terms.factors.items())
