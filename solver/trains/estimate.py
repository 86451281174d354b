"""A first estimate of many cases at once: the worst axle of each group, each taken by itself, added up."""

from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from ..network.response import Indices
from ..network.transmission_line import Complex, Real
from .table import AXLE_OHM
from .view import CircuitView


class _EntryResponses(NamedTuple):
    """Of some entries, which are the last axis. The first is the state."""

    z: Complex  # From each relay, and then from each place in the circuit.
    volts: Complex
    self_ohm: Complex
    reach: Complex  # From each part of a fault.


class Estimator:
    """A case is a fault, a state and a place for the circuit's own train.

    Fault 0 is none, and `faults` follow. `places` and `others` are the table's axles in the circuit and
    elsewhere. `weights` scale each relay's level.
    """

    def __init__(
        self, view: CircuitView, weights: Real, places: Indices, others: Indices, faults: list[int]
    ) -> None:
        table, self._view, self._others = view.table, view, others
        inside = np.concatenate((view.relays, table.axles[places]))
        entries = np.concatenate((inside, table.axles[others]))
        z, volts, self_ohm = (
            view.transfer_impedance(inside, entries),
            view.unfaulted(entries),
            view.self_impedance(entries),
        )
        self._scale = view.scale(weights)
        self.shape = len(faults) + 1, len(view.conditions), len(places)
        # Each fault is two rank-one updates, of which only a pair of joints uses the second.
        first, last = table.parts[faults].T
        pairs = np.flatnonzero(first != last)
        self._second = np.zeros(len(faults) + 1, int)
        self._second[pairs + 1] = np.arange(len(pairs)) + len(faults) + 1
        parts = np.concatenate(([0], first, last[pairs]))
        reach, reading, ohm = (
            view.transfer_impedance(entries, parts),
            view.unfaulted(parts),
            view.self_impedance(parts),
        )
        if len(pairs):
            a, b, mutual = pairs + 1, self._second[pairs + 1], view.between_parts(np.array(faults)[pairs])
            share = mutual / ohm[:, a]
            reach[..., b] -= share[:, None] * reach[..., a]
            reading[:, b] -= share * reading[:, a]
            ohm[:, b] -= share * mutual
        self._reading, self._siemens = reading, 1 / ohm
        self._siemens[:, 0] = 0
        split, reach = len(inside), reach.swapaxes(1, 2)
        self._inside = _EntryResponses(
            z[..., :split], volts[:, :split], self_ohm[:, :split], reach[..., :split]
        )
        # Nearly all the work is on these. Single precision halves it, and is ample for an estimate.
        elsewhere = z[..., split:], volts[:, split:], self_ohm[:, split:] + AXLE_OHM, reach[..., split:]
        self._elsewhere = _EntryResponses(*(np.ascontiguousarray(array, np.complex64) for array in elsewhere))

    def alone(self) -> Real:
        """The weakest relay's level with no train elsewhere, as [fault, state, place]."""
        return self.levels(np.arange(np.prod(self.shape)), False).reshape(self.shape)

    def levels(self, cases: Indices, with_others: bool = True) -> Real:
        """The weakest relay's, for flat indices into `shape`."""
        view, count = self._view, len(self._view.relays)
        fault, state, place = np.unravel_index(cases, self.shape)
        rows = np.tile(np.arange(count + 1), (len(cases), 1))  # The relays, and then the circuit's own train.
        rows[:, count] += place
        inside, elsewhere, states = self._inside, self._elsewhere, state[:, None]
        volts, to_train = inside.volts[states, rows], inside.z[states, rows, rows[:, count:]]
        parts = [part for part in (fault, self._second[fault]) if part.any()]
        updates: list[tuple[Complex, Complex, Complex]] = []
        for part in parts:
            reach, siemens = inside.reach[states, part[:, None], rows], self._siemens[state, part][:, None]
            shares, reading = reach * siemens, self._reading[state, part][:, None]
            volts, to_train = volts - shares * reading, to_train - shares * reach[:, count:]
            updates.append((shares, siemens * reading, siemens))
        siemens = 1 / (to_train[:, count:] + view.feed.values[keys.TEST_SHUNT_OHM])
        drawn, scale = siemens * volts[:, count:], self._scale[state]
        updates.append((to_train[:, :count] * siemens, drawn, siemens))
        coils = scale * (volts - to_train * drawn)[:, :count]
        levels = np.abs(coils) if view.turns is None else coils.real
        if not with_others or not len(self._others):
            return levels.min(axis=1)

        z, volts, ohm = elsewhere.z[states, rows], elsewhere.volts[state], elsewhere.self_ohm[state]
        for update, part in zip(updates, (*parts, None), strict=True):
            shares, drawn, siemens = (array.astype(np.complex64) for array in update)
            reach = z[:, count] if part is None else elsewhere.reach[state, part]
            z[:, : shares.shape[1]] -= shares[..., None] * reach[:, None]
            volts -= drawn * reach
            ohm -= siemens * reach * reach
        push, ohm = -scale.astype(np.complex64)[..., None] * z[:, :count] * volts[:, None], ohm[:, None]
        lifts = np.abs(push) / np.abs(ohm) if view.turns is None else harm(push, ohm)
        return (levels + summed(view, self._others, lifts)).min(axis=1)


def harm(push: Complex, ohm: Complex) -> Real:
    """The real part of `push / ohm`, or of the same with an axle that equals the impedance it meets."""
    size, real, imag = np.abs(ohm), ohm.real, ohm.imag
    poor, across = real + size + AXLE_OHM, push.imag * imag
    return np.maximum(
        (push.real * real + across) / (size * size), (push.real * poor + across) / (poor * poor + imag * imag)
    )


def summed(view: CircuitView, others: Indices, harms: Real) -> Real:
    """The worst axle of each group, or none, added up along the last axis."""
    if not len(others):
        return np.zeros(harms.shape[:-1])
    starts = np.flatnonzero(np.diff(view.table.group[others], prepend=-1))
    return np.maximum(np.maximum.reduceat(harms, starts, axis=-1), 0).sum(axis=-1)
