"""A least-cost choice of yes-or-no variables under clauses, solved as an integer program."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_array

from ...model.errors import TwinrailError

# A limit on nodes, not on time, so that every machine gives the same answer.
_NODE_LIMIT = 2000


@dataclass(frozen=True)
class Choice:
    values: list[bool]
    cost: float
    bound: float  # No choice costs less.

    def holds(self, literal: int) -> bool:
        return self.values[abs(literal) - 1] == (literal > 0)


class Clauses:
    """A literal is a variable's number, or its negative for "not". A clause holds if any literal does."""

    def __init__(self) -> None:
        self._costs: list[float] = []
        self._clauses: set[tuple[int, ...]] = set()

    def variable(self, cost: float = 0.0) -> int:
        """A new variable, which costs this much when it is true."""
        self._costs.append(cost)
        return len(self._costs)

    def require(self, *literals: int) -> None:
        if not any(-literal in literals for literal in literals):
            self._clauses.add(tuple(sorted(set(literals))))

    def require_equal(self, a: int, b: int, *unless: int) -> None:
        self.require(a, -b, *unless)
        self.require(-a, b, *unless)

    def solve(self) -> Choice:
        if not self._clauses:
            return Choice([False] * len(self._costs), 0.0, 0.0)
        clauses = sorted(self._clauses)
        literals = np.array([literal for clause in clauses for literal in clause])
        rows = np.repeat(np.arange(len(clauses)), [len(clause) for clause in clauses])
        shape = (len(clauses), len(self._costs))
        matrix = csr_array((np.sign(literals), (rows, np.abs(literals) - 1)), shape=shape)
        least = 1 - np.bincount(rows, literals < 0)
        result = milp(
            np.array(self._costs),
            constraints=LinearConstraint(matrix, lb=least),  # type: ignore[arg-type]
            integrality=np.ones(len(self._costs)),
            bounds=Bounds(0, 1),
            options={"node_limit": _NODE_LIMIT, "mip_rel_gap": 0},
        )
        if result.x is None:
            raise TwinrailError(f"No bonding was found: {result.message}")
        return Choice([bool(value > 0.5) for value in result.x], result.fun, result.mip_dual_bound)
