"""A linear or mixed-integer program, written as sums of terms and solved by HiGHS."""

import math
from collections.abc import Hashable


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
    """The constraints contradict each other, or the time ran out before any answer."""


class Program:
    """Minimises a linear cost. Add variables, constraints and costs, `solve`, and then read each `value`."""

    def __init__(self) -> None:
        self._named: dict[Hashable, LinearExpr] = {}
        self._cost: list[float] = []
        self._ranges: list[tuple[float, float, bool]] = []
        self._rows: list[tuple[LinearExpr, float, float]] = []
        self._rounded: list[int] = []
        self._values: list[float] = []

    def variable(
        self, low: float = 0.0, high: float = math.inf, integer: bool = False, cost: float = 0
    ) -> LinearExpr:
        self._cost.append(cost)
        self._ranges.append((low, high, integer))
        return LinearExpr(0.0, {len(self._cost) - 1: 1.0})

    def binary(self, cost: float = 0.0) -> LinearExpr:
        """A variable that is 0 or 1."""
        return self.variable(0.0, 1.0, True, cost)

    def rounded_binary(self, cost: float) -> LinearExpr:
        """A binary that is fixed first, by rounding. Searching through these too would take many seconds."""
        self._rounded.append(len(self._cost))
        return self.binary(cost)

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

    def solve_in_stages(self, seconds: float) -> None:
        """Fix the binaries with all else free, and then round the rest. At once, it takes far longer."""
        ranges = self._ranges
        if self._rounded:
            self._ranges = [(low, high, False) for low, high, _ in ranges]
            self.solve(seconds)
            for at in self._rounded:
                chosen = float(self._values[at] > 0.6)
                ranges[at] = chosen, chosen, False
        self._ranges = [(low, high, integer and high == 1) for low, high, integer in ranges]
        self.solve(seconds)
        self._ranges = [
            (round(value), round(value), True) if integer and high == 1 else (low, high, integer)
            for (low, high, integer), value in zip(ranges, self._values, strict=True)
        ]
        self.solve(seconds)

    def solve(self, seconds: float = math.inf) -> None:
        """The search stops at a count of branches, so that only running out of time makes two runs differ."""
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
            options={"time_limit": max(seconds, 0.0), "node_limit": 1, "mip_rel_gap": 0.05},
        )
        if result.x is None:
            raise Unsolved(result.message)
        self._values = result.x.tolist()

    def value(self, terms: LinearExpr) -> float:
        return terms.constant + sum(self._values[at] * factor for at, factor in terms.factors.items())
