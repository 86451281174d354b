"""A linear program over coordinates, all of whose terms are differences between two of them."""

from collections.abc import Hashable

from ...errors import EditError


class Differences:
    def __init__(self) -> None:
        self._index: dict[Hashable, int] = {}
        self._cost: list[float] = []
        self._rows: list[tuple[dict[int, float], float]] = []  # Each holds as: terms <= bound.

    def _variable(self, key: Hashable) -> int:
        if key not in self._index:
            self._index[key] = len(self._cost)
            self._cost.append(0.0)
        return self._index[key]

    def apart(self, low: Hashable, high: Hashable, least: float, pull: float = 0.0) -> None:
        """`high` exceeds `low` by at least `least`, and each unit between them costs `pull`."""
        a, b = self._variable(low), self._variable(high)
        self._rows.append(({a: 1.0, b: -1.0}, -least))
        self._cost[a] -= pull
        self._cost[b] += pull

    def level(self, first: Hashable, second: Hashable, pull: float) -> None:
        """Each unit between the two, either way, costs `pull`."""
        a, b, gap = self._variable(first), self._variable(second), self._variable(object())
        self._rows += (({a: sign, b: -sign, gap: -1.0}, 0.0) for sign in (1.0, -1.0))
        self._cost[gap] = pull

    def solve(self) -> dict[Hashable, float]:
        """The cheapest coordinates, none below zero. The demands must not run in a circle."""
        # Loaded here because it takes longer than reading a station.
        from scipy.optimize import linprog
        from scipy.sparse import coo_array

        terms = [(value, row, at) for row, (found, _) in enumerate(self._rows) for at, value in found.items()]
        values, rows, columns = zip(*terms, strict=True)
        matrix = coo_array((values, (rows, columns)), shape=(len(self._rows), len(self._cost)))
        # The faint pull towards zero keeps rounding in the costs from making a common shift look profitable.
        cost = [value + 1e-9 for value in self._cost]
        result = linprog(cost, A_ub=matrix, b_ub=[bound for _, bound in self._rows], method="highs-ds")
        if not result.success:
            raise EditError(f"The tracks could not be placed on the sheet: {result.message}")
        return {key: float(result.x[index]) for key, index in self._index.items()}
