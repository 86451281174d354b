"""A first estimate of many cases at once: the worst axle of each group, each taken by itself, added up."""

import numpy as np

from ..lines import Complex, Real
from ..response import Indices
from .table import AXLE_OHM
from .view import View


class Estimator:
    """A case is a fault, a state and a place for the circuit's own train.

    Fault 0 is none, and `faults` follow. `places` and `others` are the table's axles in the circuit and
    elsewhere. `weights` scale each relay's level.
    """

    def __init__(
        self, view: View, weights: Real, places: Indices, others: Indices, faults: list[int]
    ) -> None:
        table, self._view, self._others = view.table, view, others
        near = np.concatenate((view.relays, table.axles[places]))
        entries = np.concatenate((near, table.axles[others]))
        self._z, self._volts, self._own = view.between(near, entries), view.clear(entries), view.own(entries)
        self._scale = view.scale(weights)
        self.shape = len(faults) + 1, len(view.conditions), len(places)
        # Each fault is two rank-one updates, of which only a pair of joints uses the second.
        first, last = table.parts[faults].T
        pairs = np.flatnonzero(first != last)
        self._second = np.zeros(len(faults) + 1, int)
        self._second[pairs + 1] = np.arange(len(pairs)) + len(faults) + 1
        parts = np.concatenate(([0], first, last[pairs]))
        reach, reading, ohm = view.between(entries, parts), view.clear(parts), view.own(parts)
        if len(pairs):
            a, b, mutual = pairs + 1, self._second[pairs + 1], view.between_parts(np.array(faults)[pairs])
            share = mutual / ohm[:, a]
            reach[..., b] -= share[:, None] * reach[..., a]
            reading[:, b] -= share * reading[:, a]
            ohm[:, b] -= share * mutual
        self._reach, self._reading, self._siemens = reach, reading, 1 / ohm
        self._siemens[:, 0] = 0

    def alone(self) -> Real:
        """The weakest relay's level with no train elsewhere, as [fault, state, place]."""
        return self.levels(np.arange(np.prod(self.shape)), False).reshape(self.shape)

    def levels(self, cases: Indices, with_others: bool = True) -> Real:
        """The weakest relay's, for flat indices into `shape`."""
        view, count = self._view, len(self._view.relays)
        fault, state, place = np.unravel_index(cases, self.shape)
        others = self._others if with_others else self._others[:0]
        columns = np.empty((len(cases), count + 1 + len(others)), int)
        columns[:] = np.concatenate((np.arange(count + 1), np.arange(len(others)) + count + self.shape[2]))
        columns[:, count] += place
        states = state[:, None]
        z = self._z[states[..., None], columns[:, : count + 1, None], columns[:, None]]
        volts, own = self._volts[states, columns], self._own[states, columns]

        def update(reach: Complex, reading: Complex, siemens: Complex) -> None:
            shares = reach * siemens[:, None]
            z[...] -= shares[:, : count + 1, None] * reach[:, None]
            volts[...] -= shares * reading[:, None]
            own[...] -= shares * reach

        for part in (fault, self._second[fault]):
            if part.any():
                reach = self._reach[states, columns, part[:, None]]
                update(reach, self._reading[state, part], self._siemens[state, part])
        test_ohm = view.feed.values["test_shunt_ohm"]
        update(z[:, count].copy(), volts[:, count].copy(), 1 / (own[:, count] + test_ohm))
        scale, ohm = self._scale[state], own[:, None, count + 1 :] + AXLE_OHM
        coils = scale * volts[:, :count]
        lift = -scale[..., None] * z[:, :count, count + 1 :] * (volts[:, None, count + 1 :] / ohm)
        if view.turns is None:
            return (np.abs(coils) + summed(view, others, np.abs(lift))).min(axis=1)
        return (coils.real + summed(view, others, harm(lift, ohm))).min(axis=1)


def harm(change: Complex, ohm: Complex) -> Real:
    """The real part of what a perfect axle does, or of what one does that equals the impedance it meets."""
    return np.maximum(change.real, (change * (ohm / (ohm + np.abs(ohm) + AXLE_OHM))).real)


def summed(view: View, others: Indices, harms: Real) -> Real:
    """The worst axle of each group, or none, added up along the last axis."""
    if not len(others):
        return np.zeros(harms.shape[:-1])
    starts = np.flatnonzero(np.diff(view.table.group[others], prepend=-1))
    return np.maximum(np.maximum.reduceat(harms, starts, axis=-1), 0).sum(axis=-1)
