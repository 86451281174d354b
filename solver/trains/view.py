"""A district's table as one circuit sees it, over the tolerance of its capacitors."""

import copy
from functools import cached_property

import numpy as np

from ...model.catalogue import keys
from ...model.topology.circuits import TrackCircuit
from ..network.conditions import Condition
from ..network.relays import relay_model
from ..network.response import Indices
from ..network.tolerances import changed_ends
from ..network.transmission_line import Complex, Real
from ..network.two_ports import two_port
from .table import ResponseTable


class CircuitView:
    """Results have the state as their first axis: each condition with each pair of capacitors.

    Without `drifting` the capacitors are as they were set.
    """

    def __init__(self, table: ResponseTable, circuit: TrackCircuit, drifting: bool = False) -> None:
        self.table, self.circuit = table, circuit
        ends = [table.network.terminations[end.id] for end in (circuit.feeds[0], *circuit.relays)]
        self.feed, self.models = ends[0], [relay_model(relay) for relay in ends[1:]]
        self.relays = np.array([table.lead_of[end.id] for end in ends[1:]])
        # They make each relay's level a share of its drop-away, at high supply.
        self.drop_weights = self.feed.supply.high_level / np.array([m.drop_away for m in self.models])
        self.group = table.group_of[table.network.subnetwork_of[circuit.record.id]]
        self.conditions: list[Condition] = list(table.conditions)
        self.states = np.arange(len(self.conditions))  # The table's condition for each.
        self._injected = self._loaded = None
        hz = table.hz * self.conditions[0].hz_share
        # [state, relay]: the current in the coil for each volt on the rails.
        self.gains = np.tile(
            [two_port(relay.stages(), hz).transfer for relay in ends[1:]], (len(self.states), 1)
        )
        if drifting and self.feed.values.get(keys.CAPACITOR_TOLERANCE):
            self._leads = leads = np.concatenate(([table.lead_of[self.feed.id]], self.relays))
            self.conditions, *arrays = changed_ends(
                ends, ends, table.conditions, 1, self.transfer_impedance(leads, leads), self.unfaulted(leads)
            )
            self.states = np.resize(self.states, len(self.conditions))
            self._injected, self._loaded, self.gains = (a.reshape(-1, *a.shape[2:]) for a in arrays)

    @cached_property
    def turns(self) -> Complex | None:
        """By relay: what makes the real part of a coil's current its level. None if insensitive to phase."""
        turns = [model.turn * model.gain for model in self.models if model.turn is not None]
        return np.array(turns) if turns else None

    def at(self, state: int) -> "CircuitView":
        """In that state alone."""
        return self.among(np.array([state]))

    def among(self, chosen: Indices) -> "CircuitView":
        """In those states."""
        one = copy.copy(self)
        one.conditions = [self.conditions[state] for state in chosen.tolist()]
        one.states, one.gains = self.states[chosen], self.gains[chosen]
        if self._injected is not None and self._loaded is not None:
            one._injected, one._loaded = self._injected[chosen], self._loaded[chosen]
        return one

    def scale(self, weights: Real) -> Complex:
        """As [state, relay]: the weighted level for each volt on a relay's leads, as a phasor."""
        return self.gains * weights * ([m.gain for m in self.models] if self.turns is None else self.turns)

    def levels(self, volts: Complex) -> Real:
        """From the voltages on the relays' leads, as [state, ..., relay]."""
        currents = volts * self.gains.reshape(len(self.gains), *[1] * (volts.ndim - 2), -1)
        if self.turns is None:
            return np.abs(currents) * [model.gain for model in self.models]
        return (currents * self.turns).real

    def unfaulted(self, entries: Indices) -> Complex:
        """As [state, entry]."""
        readings = self.table.transfer[self.states[:, None], 0, entries]
        return (
            readings if self._injected is None else readings + (self._injected @ self._reach(entries))[:, 0]
        )

    def self_impedance(self, entries: Indices) -> Complex:
        return self._less(self.table.self_ohm[self.states[:, None], entries], entries, entries)

    def transfer_impedance(self, a: Indices, b: Indices) -> Complex:
        """As [state, entry of a, entry of b]. No fault may be in `a`."""
        block = self._block(a, b)
        return (
            block
            if self._loaded is None
            else block - self._reach(a).swapaxes(1, 2) @ self._loaded @ self._reach(b)
        )

    def between_parts(self, faults: Indices) -> Complex:
        """As [state, fault], for pairs of joints."""
        return self._less(self.table.between_parts[self.states[:, None], faults], *self.table.parts[faults].T)

    def _less(self, responses: Complex, a: Indices, b: Indices) -> Complex:
        if self._loaded is None:
            return responses
        return responses - (self._reach(a) * (self._loaded @ self._reach(b))).sum(axis=1)

    def _reach(self, entries: Indices) -> Complex:
        return self._block(self._leads, entries)

    def _block(self, a: Indices, b: Indices) -> Complex:
        transfer = self.table.transfer
        places = a[:, None] * transfer.shape[2] + b
        if len(self.states) == 1:
            return transfer[self.states[0]].take(places)[None]
        return transfer.reshape(len(transfer), -1).take(places, axis=1)[self.states]
