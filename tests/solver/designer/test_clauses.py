"""The choice under clauses, against trying every assignment and against scipy's integer programming."""

import itertools
import random

import numpy as np
import pytest
from scipy.optimize import Bounds, LinearConstraint, milp
from twinrail.solver.designer import elimination
from twinrail.solver.designer.clauses import Clauses
from twinrail.solver.designer.elimination import cheapest, price_of


def yard(seed, tracks, length):
    """A grid of polarities. Neighbours must be alike or unlike, unless a joint between them is paid for."""
    dice, numbers = random.Random(seed), itertools.count(1)
    grid = {place: next(numbers) for place in itertools.product(range(length), range(tracks))}
    clauses, prices = [], {}
    for (x, y), a in grid.items():
        for b in filter(None, (grid.get((x + 1, y)), grid.get((x, y + 1)))):
            sign, joint = dice.choice([1, -1]), next(numbers)
            prices[joint] = dice.randint(1, 5)
            clauses += [(a, -sign * b, joint), (-a, sign * b, joint)]
    return clauses, prices


def least_by_integer_program(clauses, prices):
    count = max(prices)
    matrix = np.zeros((len(clauses), count))
    for row, clause in enumerate(clauses):
        matrix[row, np.abs(clause) - 1] = np.sign(clause)
    rows = LinearConstraint(matrix, lb=1 - (matrix < 0).sum(axis=1))
    costs = [prices.get(variable, 0) for variable in range(1, count + 1)]
    return round(milp(costs, constraints=rows, integrality=np.ones(count), bounds=Bounds(0, 1)).fun)


@pytest.mark.parametrize("seed", range(10))
def test_no_assignment_is_cheaper(seed):
    dice, variables = random.Random(seed), range(1, 9)
    clauses = [tuple(v * dice.choice([1, -1]) for v in dice.sample(variables, 3)) for _ in range(18)]
    prices = {variable: dice.randrange(9) for variable in variables}
    every = (set(true) for size in range(9) for true in itertools.combinations(variables, size))
    true, floor = cheapest(clauses, prices)
    assert price_of(true, clauses, prices) == floor == min(price_of(each, clauses, prices) for each in every)


@pytest.mark.parametrize("seed", range(2))
def test_a_yard_is_solved_exactly_and_one_too_wide_still_soundly(seed):
    clauses, prices = yard(seed, 4, 5)
    least = least_by_integer_program(clauses, prices)
    assert price_of(cheapest(clauses, prices).true, clauses, prices) == least
    true, floor = cheapest(clauses, prices, widest=3)
    assert all(any((abs(each) in true) == (each > 0) for each in clause) for clause in clauses)
    assert floor <= least <= price_of(true, clauses, prices)


def test_ten_times_the_track_is_ten_times_the_work_though_it_is_all_tied_together(monkeypatch):
    entries, zeros = [], np.zeros
    monkeypatch.setattr(
        elimination.np, "zeros", lambda shape: entries.append(2 ** len(shape)) or zeros(shape)
    )
    cheapest(*yard(0, 4, 20))
    short = sum(entries)
    cheapest(*yard(0, 4, 200))
    assert 0 < sum(entries) - short <= 13 * short


def test_a_demand_comes_before_any_wishes_and_a_wish_before_any_cost():
    clauses = Clauses()
    a, b = clauses.variable(), clauses.variable(cost=1000)
    clauses.require(a, demand := clauses.demand())
    for _ in range(3):
        clauses.require(-a, clauses.wish())
    clauses.require(b, clauses.wish())
    choice = clauses.solve()
    assert (choice.holds(a), choice.holds(b), choice.holds(demand), choice.bound) == (True, True, False, 1000)


def test_a_conflict_is_the_odd_loop_and_nothing_beside_it():
    clauses = Clauses()
    a, b, c, d = (clauses.variable() for _ in range(4))
    demands = [clauses.demand() for _ in range(4)]
    for demand, (first, second) in zip(demands, ((a, b), (b, c), (c, a), (c, d)), strict=True):
        clauses.require_equal(first, -second, demand)
    choice = clauses.solve()
    (given_up,) = filter(choice.holds, demands)
    assert sorted(clauses.conflict(given_up, choice)) == demands[:3]
