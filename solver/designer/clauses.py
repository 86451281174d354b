"""A least-cost choice of yes-or-no variables under clauses, solved as an integer program."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, OptimizeResult, milp
from scipy.sparse import csr_array

from ...model.core.errors import TwinrailError
from ...model.core.graphs import breadth_first
from ...model.core.messages import msg

# A limit on nodes, not on time, so that every machine gives the same answer.
_NODE_LIMIT = 2000


@dataclass(frozen=True)
class Assignment:
    """A value for each variable."""

    values: list[bool]
    bound: int  # No choice that meets as many demands costs less.

    def holds(self, literal: int) -> bool:
        return self.values[abs(literal) - 1] == (literal > 0)


class Clauses:
    """A literal is a variable's number, or its negative for "not". A clause holds if any literal does.

    The best choice gives up the fewest demands, then costs the least, and then has the least bias.
    """

    def __init__(self) -> None:
        self._costs: list[int] = []
        self._biases: list[float] = []
        self._clauses: set[tuple[int, ...]] = set()
        self._demands: list[int] = []

    def variable(self, cost: int = 0, bias: float = 0.0) -> int:
        """A new variable, which costs this much when it is true."""
        self._costs.append(cost)
        self._biases.append(bias)
        return len(self._costs)

    def demand(self) -> int:
        """A literal that excuses the clauses that it stands in, where they cannot all hold."""
        self._demands.append(self.variable())
        return self._demands[-1]

    def require(self, *literals: int) -> None:
        if not any(-literal in literals for literal in literals):
            self._clauses.add(tuple(sorted(set(literals))))

    def require_equal(self, a: int, b: int, *unless: int) -> None:
        self.require(a, -b, *unless)
        self.require(-a, b, *unless)

    def solve(self) -> Assignment:
        """The best assignment that is found within the limit on nodes."""
        if not self._clauses:
            return Assignment([False] * len(self._costs), 0)
        costs, demands = np.array(self._costs, float), np.array(self._demands, int) - 1
        costs[demands] = giving_up = costs.sum() + 1
        first = self._run(costs)
        if first.x is None:
            raise TwinrailError(msg("No bonding was found: {cause}", cause=first.message))
        as_cheap = LinearConstraint(costs[None], ub=round(first.fun) + 0.5)  # type: ignore[arg-type]
        second = self._run(np.array(self._biases), as_cheap)
        values = (first.x if second.x is None else second.x) > 0.5
        bound = math.ceil(first.mip_dual_bound - giving_up * values[demands].sum() - 1e-6)
        return Assignment(values.tolist(), max(bound, 0))

    def conflict(self, given_up: int, choice: Assignment) -> list[int]:
        """Demands that cannot all be met, though they can without any one. By Junker's QuickXplain."""

        def possible(demands: list[int]) -> bool:
            upper = np.ones(len(self._costs))
            upper[np.array(demands) - 1] = 0
            return self._run(np.zeros(len(upper)), upper=upper).x is not None

        def explain(fixed: list[int], others: list[int], ask: bool) -> list[int]:
            if not others or (ask and not possible(fixed)):
                return []
            if len(others) == 1:
                return others
            first_half, second_half = others[: len(others) // 2], others[len(others) // 2 :]
            from_second = explain(fixed + first_half, second_half, True)
            return explain(fixed + from_second, first_half, bool(from_second)) + from_second

        met = {demand for demand in self._demands if not choice.holds(demand)}
        return [given_up, *explain([given_up], [v for v in self._outwards(given_up) if v in met], True)]

    def _outwards(self, start: int) -> list[int]:
        """The variables that clauses tie to this one, the nearest first."""
        beside: dict[int, list[int]] = defaultdict(list)
        for clause in sorted(self._clauses):
            for literal in clause:
                beside[abs(literal)] += map(abs, clause)
        return list(breadth_first([start], beside.__getitem__))

    @cached_property
    def _constraint(self) -> LinearConstraint:
        clauses = sorted(self._clauses)
        literals = np.array([literal for clause in clauses for literal in clause])
        rows = np.repeat(np.arange(len(clauses)), [len(clause) for clause in clauses])
        shape = (len(clauses), len(self._costs))
        matrix = csr_array((np.sign(literals), (rows, np.abs(literals) - 1)), shape=shape)
        return LinearConstraint(matrix, lb=1 - np.bincount(rows, literals < 0))  # type: ignore[arg-type]

    def _run(self, costs: np.ndarray, *more: LinearConstraint, upper: np.ndarray | int = 1) -> OptimizeResult:
        return milp(
            costs,
            constraints=[self._constraint, *more],
            integrality=np.ones(len(costs)),
            bounds=Bounds(0, upper),  # type: ignore[arg-type]
            options={"node_limit": _NODE_LIMIT, "mip_rel_gap": 0},
        )
