"""How much a district's axles and faults can move one circuit's relays at most, whatever the phases."""

import numpy as np

from ...model.catalogue import keys
from ..network.response import Indices
from ..network.transmission_line import Real
from .table import AXLE_OHM
from .view import CircuitView

# A bound is multiplied by this, for what trains do to each other and for drifting capacitors.
ALLOWANCE = 2.0
# Groups of axles are left out while their bounds add up to less than this share of the relay's threshold.
# That sum is then added to the level.
NEGLIGIBLE = 0.005


class Bounds:
    """With the circuit's own train on any of `places`. All are levels, as `weights` scale them."""

    def __init__(self, view: CircuitView, weights: Real, places: Indices) -> None:
        self._view, table = view, view.table
        self._train = train = table.axles[places]
        self._train_ohm = view.self_impedance(train) + view.feed.values[keys.TEST_SHUNT_OHM]
        # A relay's sensitivity changes steadily from the train that is best coupled to it to the worst.
        shares = view.transfer_impedance(view.relays, train) / self._train_ohm[:, None]
        size = np.abs(shares[0])
        ends = np.unique(np.concatenate((size.argmin(axis=1), size.argmax(axis=1))))
        z = table.transfer
        reach = z[:, view.relays, None] - shares[..., ends, None] * z[:, None, train[ends]]
        # As [condition, entry]: the most that a unit source there moves a relay.
        self._sensitivity = (np.abs(reach).max(axis=2) * np.abs(view.scale(weights))[..., None]).max(axis=1)

    def faults(self) -> Real:
        """By fault: what it can add, with the worst axle in every group."""
        table = self._view.table
        first = table.axles[-1] + 1
        by_part = (self._sensitivity[:, first:] * table.fault_strength).max(axis=0)
        return ALLOWANCE * by_part[table.parts - first].max(axis=1)

    def groups(self, faults: list[int]) -> Real:
        """What each group can add with no fault and with each of these: [fault, condition, group]."""
        view, table = self._view, self._view.table
        parts = table.parts[faults, 0]
        to_train = view.transfer_impedance(self._train, parts)
        self_ohm = view.self_impedance(parts)[:, None]
        ohm = np.minimum(
            np.abs(self_ohm - to_train**2 / self._train_ohm[..., None]).min(axis=1), np.abs(self_ohm[:, 0])
        )
        sensitivity, amperes = self._sensitivity[:, table.axles], table.axle_a
        coupling = table.coupling[parts - table.axles[-1] - 1]
        through = coupling * (self._sensitivity[:, parts] / ohm).T[..., None] + sensitivity
        driven = coupling * (np.abs(view.unfaulted(parts)) / ohm).T[..., None]
        each = through * (amperes + driven / np.abs(table.self_ohm[:, table.axles] + AXLE_OHM))
        by_group = np.maximum.reduceat(
            np.concatenate(((sensitivity * amperes)[None], each)), table.starts, axis=2
        )
        # Two joints can make a loop where neither makes one alone, so the track at a pair has no bound.
        # Nor has the track beside that, which induces in the loop.
        for pair in np.flatnonzero(parts != table.parts[faults, 1]).tolist():
            by_group[pair + 1, :, table.groups_inducing(table.groups_at(table.faults[faults[pair]]))] = np.inf
        by_group[..., view.group] = 0
        return ALLOWANCE * by_group


def within_reach(view: CircuitView, by_group: Real) -> tuple[Indices, float]:
    """From the bounds of the groups: the axles elsewhere that count, and a bound on all the rest.

    What lies beyond the district is taken to do no more than its rim does.
    """
    table = view.table
    order = np.argsort(by_group, kind="stable")
    left_out = order[by_group[order].cumsum() <= NEGLIGIBLE]
    counts = np.ones(len(by_group), bool)
    counts[left_out] = counts[view.group] = False
    return np.flatnonzero(counts[table.group]), float(by_group[left_out].sum() + by_group[table.on_rim].sum())
