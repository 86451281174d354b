"""The responses of many observers to each other, from the few unknowns that subnetworks share.

Each subnetwork's inner unknowns are eliminated. With K the matrix that remains, W the observers' weights on
its unknowns and L what observers in one subnetwork do to each other, the responses are L + Wᵀ K⁻¹ W. The
voltage induced in each coupled span is one more unknown of K.

A sparse operation costs more to set up than to do, so each matrix has all the conditions, as blocks on its
diagonal.
"""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import block_array, block_diag, csc_array, csr_array, eye_array, hstack
from scipy.sparse.linalg import splu

from ..network.assembly import Assembly
from ..network.response import Indices, Observers, direct_pairs
from ..network.transmission_line import Complex

_COLUMNS = 32  # SuperLU is quickest on a few at a time.


def responses(
    assembly: Assembly, observers: Observers, count: int, pairs: Indices
) -> tuple[Complex, Complex, Complex]:
    """Of the first `count` observers to all, of each to itself, and of the `pairs` of entries to each other.

    The feeds come before the observers, as entry 0. The condition is the first axis of each result.
    """
    states, entries = len(assembly.conditions), len(observers.rows) + 1
    transfer = np.empty((states, count + 1, entries), complex)
    self_ohm, paired = np.empty((states, entries), complex), np.zeros((states, len(pairs)), complex)
    inner, weights = _inner_inverses(assembly), _weights(assembly, observers)
    local = inner @ weights
    two = pairs[:, 0] != pairs[:, 1]
    a, b = pairs[two].T
    condensed = _condensed(assembly, inner, weights, local)
    withins = _diagonal_blocks(csr_array(weights.T @ local), states)
    for state, ((outer, inverse), within) in enumerate(zip(condensed, withins, strict=True)):
        reach = outer @ inverse
        transfer[state] = outer[: count + 1] @ reach.T
        entries_within = within[: count + 1].tocoo()
        transfer[state, entries_within.row, entries_within.col] += entries_within.data
        self_ohm[state] = _dot_rows(outer, reach) + within.diagonal()
        if len(a):
            paired[state, two] = _dot_rows(outer[a], reach[b]) + within[a, b]
    i, j, direct = direct_pairs(observers.pick(slice(count)), observers)
    transfer[:, i + 1, j + 1] += direct
    self_ohm[:, 1:] += (observers.before * observers.after + observers.series**2).sum(axis=-1)
    return transfer, self_ohm, paired


def _weights(assembly: Assembly, observers: Observers) -> csc_array:
    """The feeds, and then each observer, as columns."""
    fed, count = np.flatnonzero(assembly.sources.any(axis=0)), len(observers.rows)
    rows = np.concatenate((fed, observers.rows.ravel()))
    columns = np.concatenate((np.zeros_like(fed), np.repeat(np.arange(1, count + 1), 6)))
    values = np.hstack((assembly.sources[:, fed], observers.weights.reshape(len(assembly.sources), -1)))
    weights = _side_by_side(rows, columns, values, assembly.size, count + 1)
    weights.eliminate_zeros()
    return weights


def _condensed(
    assembly: Assembly, inner: csc_array, weights: csc_array, local: csc_array
) -> Iterator[tuple[csr_array, Complex]]:
    """Wᵀ and K⁻¹, for each condition."""
    states, size = len(assembly.conditions), assembly.size
    shared, coupled = (_in_all(each, size, states) for each in (assembly.shared, assembly.coupled))
    rows, columns, values = assembly.entries
    border = _side_by_side(rows, columns, values, size, size)[:, shared]
    passed = inner @ border
    system, outer = border[shared] - border.T @ passed, (weights[shared] - border.T @ local).T
    right = eye_array(len(shared))
    if len(coupled):
        # The coupled currents stay inside their subnetworks: taken out, a dry rail between two would float.
        mutual, currents = _side_by_side(*assembly.induced, size, size)[:, coupled][coupled], -passed[coupled]
        induced = eye_array(len(coupled)) + mutual @ inner[:, coupled][coupled]
        system = block_array([[system, currents.T], [-mutual @ currents, induced]])
        outer, right = hstack((outer, -local[coupled].T)), block_diag((right, -mutual))
        by_state = np.argsort(np.concatenate((shared, coupled)) // size, kind="stable")
        system, right = (csr_array(matrix)[by_state][:, by_state] for matrix in (system, right))
        outer = csr_array(outer)[:, by_state]
    blocks = (_diagonal_blocks(csr_array(matrix), states) for matrix in (system, outer, right))
    for its_system, its_outer, its_right in zip(*blocks, strict=True):
        factors, columns = splu(its_system.tocsc()), its_right.toarray().astype(complex)
        solved = (
            factors.solve(columns[:, first : first + _COLUMNS]) for first in range(0, len(columns), _COLUMNS)
        )
        yield its_outer, np.ascontiguousarray(np.hstack(list(solved)))


def _in_all(indices: Indices, size: int, states: int) -> Indices:
    """These rows or columns of each condition's block in turn."""
    return (indices + size * np.arange(states)[:, None]).ravel()


def _side_by_side(rows: Indices, columns: Indices, values: Complex, height: int, width: int) -> csc_array:
    """A block on the diagonal for each condition, which is the first axis of `values`."""
    states = len(values)
    places = _in_all(rows, height, states), _in_all(columns, width, states)
    return csc_array((values.ravel(), places), (states * height, states * width))


def _diagonal_blocks(matrix: csr_array, states: int) -> Iterator[csr_array]:
    height, width = (length // states for length in matrix.shape or ())
    for state in range(states):
        starts = matrix.indptr[state * height : (state + 1) * height + 1]
        part = slice(starts[0], starts[-1])
        yield csr_array(
            (matrix.data[part], matrix.indices[part] - state * width, starts - starts[0]), (height, width)
        )


def _dot_rows(sparse: csr_array, dense: Complex) -> Complex:
    rows = np.repeat(np.arange(len(dense)), np.diff(sparse.indptr))
    sums = np.zeros(len(dense), complex)
    np.add.at(sums, rows, sparse.data * dense[rows, sparse.indices])
    return sums


def _inner_inverses(assembly: Assembly) -> csc_array:
    """The inverse of the equations of the unknowns that no two subnetworks share."""
    inner = np.ones(assembly.size, bool)
    inner[assembly.shared] = False
    rows, columns, values = [], [], []
    for numbers, system in assembly.blocks:
        inner_rows = np.flatnonzero(inner[numbers])
        rows.append(np.repeat(numbers[inner_rows], len(inner_rows)))
        columns.append(np.tile(numbers[inner_rows], len(inner_rows)))
        values.append(np.linalg.inv(system[:, inner_rows[:, None], inner_rows]).reshape(len(system), -1))
    size = assembly.size
    return _side_by_side(np.concatenate(rows), np.concatenate(columns), np.hstack(values), size, size)
