"""A circuit over the tolerance of its capacitors and of its frequency.

A tuned circuit is set on site with the capacitors that it has, so it need only pick up as it was set. But
capacitors age and are replaced, and the supply drifts, so every test of safety runs on `spread(response)`.
The network is solved at each frequency, and other capacitors are a low-rank update at the circuit's ends.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from .conditions import Condition, frequency_shares
from .relays import relay_model
from .response import Observers, Response
from .transmission_line import Complex
from .two_ports import Numbers, Stage, Termination, TwoPort, two_port


class Drift(NamedTuple):
    """Each as a share of what was set."""

    hz: float = 1.0
    feed_uf: float = 1.0
    relay_uf: float = 1.0


def drifts(values: Mapping[str, float], steps: int = 1) -> list[Drift]:
    """All that a circuit with these values must be safe in, with `steps` either way. As set comes first."""
    capacitors = _capacitor_shares(values, steps)
    return [Drift(*shares) for shares in product(frequency_shares(values), capacitors, capacitors)]


def drifted_stages(
    end: Termination, drift: Drift, changes: Mapping[str, Numbers] | None = None
) -> list[Stage]:
    """The chain of a feed or relay with its capacitors drifted, and with any settings in `changes`."""
    share = drift.feed_uf if end.role == "feed" else drift.relay_uf
    return [s if s.farad is None else s._replace(farad=s.farad * share) for s in end.stages(changes)]


def spread(response: Response, settings: Sequence[Mapping[str, float]] = ()) -> Response:
    """The same circuit with each of its conditions in each drift, and for a search with other `settings`.

    Those are the feed's and then each relay's. The studies of safety take the result as they take a response.
    """
    if isinstance(response, _Spread) and not settings:
        return response
    if settings:
        return _Spread(response.drifted or response, settings)
    if not response.feed.values.get(keys.CAPACITOR_TOLERANCE):
        return response.drifted or response
    if response.tolerant is None:
        response.tolerant = _Spread(response.drifted or response, ())
    return response.tolerant


def _capacitor_shares(values: Mapping[str, float], steps: int) -> list[float]:
    tolerance = min(values.get(keys.CAPACITOR_TOLERANCE, 0.0), 0.9)
    numbers = sorted(range(-steps, steps + 1), key=abs) if tolerance else [0]
    return [1 + tolerance * number / steps for number in numbers]


class ChangedEnds(NamedTuple):
    """The update for each pair of capacitors in each condition. Arrays are [pair, condition, ...]."""

    conditions: list[Condition]
    injected: Complex  # [..., 1, end]: the further current into the rails at each end.
    loaded: Complex  # [..., end, end]: the further admittance, with the network's answer to it.
    gains: Complex  # [..., relay]: the coil's current for each volt on the rails.


def changed_ends(
    fitted: Sequence[Termination],
    ends: Sequence[Termination],
    conditions: Sequence[Condition],
    steps: int,
    ends_ohm: Complex,
    ends_v: Complex,
) -> ChangedEnds:
    """From a feed and its relays as `fitted` to the same as `ends`, over the tolerance of their capacitors.

    `ends_ohm` is [condition, end, end] and `ends_v` is [condition, end], both as fitted.
    """
    pairs = list(product(_capacitor_shares(ends[0].values, steps), repeat=2))
    before, after = _ports(fitted, conditions, np.ones((1, 2))), _ports(ends, conditions, np.array(pairs))
    change_s, hz = after.rails - before.rails, fitted[0].hz
    update = np.linalg.inv(np.eye(len(ends)) + change_s[..., None] * ends_ohm)
    extra_a = -change_s * ends_v
    extra_a[..., 0] += after.transfer[..., 0] * ends[0].source_v(hz)
    extra_a[..., 0] -= before.transfer[..., 0] * fitted[0].source_v(hz)
    return ChangedEnds(
        [Condition._make((*c[:4], *pair, *c[6:])) for pair in pairs for c in conditions],
        (update @ extra_a[..., None]).swapaxes(2, 3),
        update * change_s[:, :, None],
        after.transfer[..., 1:],
    )


def _ports(ends: Sequence[Termination], conditions: Sequence[Condition], pairs: Numbers) -> TwoPort:
    """As [pair, condition, end]."""
    shares, of_condition = np.unique([c.hz_share for c in conditions], return_inverse=True)
    ports = np.empty((3, len(pairs), len(shares), len(ends)), complex)
    for index, end in enumerate(ends):
        stages = drifted_stages(end, Drift(1.0, *pairs.T))
        for column, share in enumerate(shares.tolist()):
            for part, value in zip(ports, two_port(stages, ends[0].hz * share), strict=False):
                part[:, column, index] = value
    return TwoPort(*ports[:, :, of_condition])


class _Spread(Response):
    """Results have a row for each pair of capacitors in each of the base's conditions.

    The gain of a relay's chain differs from row to row, so it is applied to `coils` here, and not in them.
    """

    def __init__(self, base: Response, settings: Sequence[Mapping[str, float]]) -> None:
        vars(self).update(vars(base))
        self._base, self.drifted, self.tolerant = base, None, None
        fitted = [base.feed, *base.relays]
        ends = [
            replace(e, values={**e.values, **s}) for e, s in zip(fitted, settings, strict=False)
        ] or fitted
        self.feed, *self.relays = ends
        self.models = [relay_model(relay) for relay in self.relays]
        self._leads, self.coils = base.across(ends), base.across(self.relays)
        self._reaches: dict[int, tuple[Observers, Complex]] = {}
        self.conditions, self._injected, self._loaded, self._gains = changed_ends(
            fitted, ends, base.conditions, base.steps, self._reach(self._leads), base.unfaulted(self._leads)
        )

    def unfaulted(self, observers: Observers) -> Complex:
        readings = self._base.unfaulted(observers) + (self._injected @ self._reach(observers))[:, :, 0]
        return _rows(readings * self._gains if observers is self.coils else readings)

    def self_impedance(self, observers: Observers) -> Complex:
        reach = self._reach(observers)
        states, ends, count = reach.shape
        products = (reach[:, :, None] * reach[:, None]).reshape(states, ends**2, count)
        loaded = self._loaded.reshape(-1, states, ends**2).swapaxes(0, 1)
        return _rows(self._base.self_impedance(observers) - (loaded @ products).swapaxes(0, 1))

    def transfer_impedance(self, a: Observers, b: Observers) -> Complex:
        ohms = self._base.transfer_impedance(a, b) - self._reach(a).swapaxes(
            1, 2
        ) @ self._loaded @ self._reach(b)
        return _rows(ohms * self._gains[..., None] if a is self.coils else ohms)

    def _reach(self, observers: Observers) -> Complex:
        """From each end's leads, in the base. The last few are cached."""
        if id(observers) not in self._reaches:
            if len(self._reaches) > 8:
                self._reaches.clear()
            self._reaches[id(observers)] = observers, self._base.transfer_impedance(self._leads, observers)
        return self._reaches[id(observers)][1]


def _rows(values: Complex) -> Complex:
    return values.reshape(values.shape[0] * values.shape[1], *values.shape[2:])
