"""The responses of many observers to each other, from the few unknowns that subnetworks share.

Each subnetwork's inner unknowns are eliminated. With K the matrix that remains, W the observers' weights on
its unknowns and L what observers in one subnetwork do to each other, the responses are L + Wᵀ K⁻¹ W. The
voltage induced in each coupled span is one more unknown of K.
"""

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
    places, two = (observers.rows.ravel(), np.repeat(np.arange(entries - 1), 6)), pairs[:, 0] != pairs[:, 1]
    a, b = pairs[two].T
    for state, inner in enumerate(_inner_inverses(assembly)):
        weights = csc_array((observers.weights[state].ravel(), places), (assembly.size, entries - 1))
        weights = csc_array(hstack((csc_array(assembly.sources[state, :, None]), weights), format="csc"))
        weights.eliminate_zeros()
        local = inner @ weights
        outer, inverse = _condensed(assembly, state, inner, weights, local)
        reach, within = outer @ inverse, (weights.T @ local).tocsr()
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


def _condensed(
    assembly: Assembly, state: int, inner: csc_array, weights: csc_array, local: csc_array
) -> tuple[csr_array, Complex]:
    """Wᵀ and K⁻¹."""
    shared, coupled = assembly.shared, assembly.coupled
    border = assembly.matrix(state)[:, shared]
    passed = inner @ border
    system, outer = border[shared] - border.T @ passed, (weights[shared] - border.T @ local).T
    right = eye_array(len(shared))
    if len(coupled):
        # The coupled currents stay inside their subnetworks: taken out, a dry rail between two would float.
        mutual, currents = assembly.induction(state)[:, coupled][coupled], -passed[coupled]
        induced = eye_array(len(coupled)) + mutual @ inner[:, coupled][coupled]
        system = block_array([[system, currents.T], [-mutual @ currents, induced]])
        outer, right = hstack((outer, -local[coupled].T)), block_diag((right, -mutual))
    factors, columns = splu(csc_array(system)), right.toarray().astype(complex)
    solved = (
        factors.solve(columns[:, first : first + _COLUMNS]) for first in range(0, len(columns), _COLUMNS)
    )
    return csr_array(outer), np.ascontiguousarray(np.hstack(list(solved)))


def _dot_rows(sparse: csr_array, dense: Complex) -> Complex:
    rows = np.repeat(np.arange(len(dense)), np.diff(sparse.indptr))
    sums = np.zeros(len(dense), complex)
    np.add.at(sums, rows, sparse.data * dense[rows, sparse.indices])
    return sums


def _inner_inverses(assembly: Assembly) -> list[csc_array]:
    """By condition: the inverse of the equations of the unknowns that no two subnetworks share."""
    inner = np.ones(assembly.size, bool)
    inner[assembly.shared] = False
    rows, columns, values = [], [], []
    for numbers, system in assembly.blocks:
        inner_rows = np.flatnonzero(inner[numbers])
        rows.append(np.repeat(numbers[inner_rows], len(inner_rows)))
        columns.append(np.tile(numbers[inner_rows], len(inner_rows)))
        values.append(np.linalg.inv(system[:, inner_rows[:, None], inner_rows]).reshape(len(system), -1))
    places, shape = (np.concatenate(rows), np.concatenate(columns)), (assembly.size, assembly.size)
    return [csc_array((each, places), shape) for each in np.hstack(values)]
