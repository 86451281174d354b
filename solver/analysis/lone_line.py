"""Whether any setting of a type can work on one uniform line, in closed form.

The relay must pick up in wet ballast, and drop under the test shunt. Both levels go with the feed's voltage,
so their ratio leaves only the chains at the two ends, and every pair of those is tried. These are some of the
cases of a rating, and what is unknown is taken at its kindest. So what fails here fails there.

Given its `Surroundings`, a line is taken as it is likely to be, and must also show a broken rail. That is
only an estimate, which guides a choice and rules nothing out.
"""

import cmath
import math
from collections.abc import Iterator
from functools import cached_property
from itertools import product
from typing import Literal, NamedTuple

import numpy as np

from ...model.catalogue import CircuitType, Element, EndRole, RailProfile, Setting, keys
from ..network.relays import relay_model
from ..network.response import Indices
from ..network.solvability import LONGEST_M
from ..network.tolerances import Drift, drifted_stages, drifts
from ..network.transmission_line import Complex, Real, loop_ohm_km
from ..network.two_ports import Stage, Termination, two_port

_STEPS = 64  # A setting with more buildable values is sampled.
_SAMPLES = 24
_CHAINS = 200  # About how many are tried at each end.
_CABLE_OHM = (0.3, 60.0)  # A cable's resistance can help the shunt, so it counts as a setting.
_SPARE = 0.9  # For what lies between the samples, a circuit is taken to work from this margin up.
_USUAL_CABLE_OHM = [0.3, 1.5]
_GLANCE = 7  # At first only one chain in so many is tried, which settles most lengths that work.
_DRY_S_KM = 1e-9
STEP_M = 50.0  # Lengths are rounded down to this.


class Surroundings(NamedTuple):
    """What an estimate must know of a line."""

    earth_s_km: float  # The most from one rail.
    electrified: bool  # Double rail then has impedance bonds.


class _Case(NamedTuple):
    """A state of the line."""

    s_km: float
    drift: Drift = Drift()
    fault: Literal["shunt", "break", None] = None
    at: float = 0.0  # The fault's share of the way from the feed.


class _Ports(NamedTuple):
    """Of each chain that an end can have."""

    rails: Complex
    transfer: Complex


class _LineEnd(NamedTuple):
    """The chains that a feed or relay can have. Each array has an entry for every chain."""

    termination: Termination
    settings: dict[str, Real]
    cable_ohm: Real
    bonds: Indices  # Into `_bonds_s`.


class LoneLine:
    """A type at one frequency, on one rail profile and ballast. `values` are the type's, resolved."""

    def __init__(
        self,
        kind: CircuitType,
        values: dict[str, float],
        hz: float,
        rail: RailProfile,
        wet_ohm_km: float,
        surroundings: Surroundings | None = None,
    ) -> None:
        self._kind, self._values, self._hz, self._rail = kind, values, hz, rail
        self._wet_s_km, self._surroundings = 1 / wet_ohm_km, surroundings
        # Other paths may relieve a return rail, at best of all its impedance.
        self._loop_shares = (1.0,) if surroundings or kind.rails == "double" else (0.5, 1.0)
        self._ends = {"feed": self._chains("feed"), "relay": self._chains("relay")}
        self._ports: dict[tuple[EndRole, float, float], _Ports] = {}
        self._known: dict[int, bool] = {}
        relay = self._ends["relay"]
        self._supply, self._model = relay.termination.supply, relay_model(relay.termination)
        # A relay that is rated in volts reads them across its own resistance, which may be a setting.
        self._gain = relay.settings.get(kind.level_ohm, self._model.gain)
        self._most_v = self._highest(keys.FEED_V)
        if kind.response == "phase":
            self._most_v *= self._highest(keys.LOCAL_V) / values[keys.LOCAL_V]

    def can_work(self, length_m: float) -> bool:
        """From the feed to a relay. Only a length that fails and lies beyond `bound_m` is ruled out."""
        steps = int(length_m // STEP_M)
        return steps < 1 or self._works_at(steps) or length_m < self.bound_m

    @cached_property
    def bound_m(self) -> float:
        """The length from the feed to a relay at which nothing works any more. It may be infinite."""
        low, high = 0, 8
        while self._works_at(high):
            if high * STEP_M > LONGEST_M:
                return math.inf
            low, high = high, 2 * high
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self._works_at(middle) else (low, middle)
        return high * STEP_M

    def _works_at(self, steps: int) -> bool:
        if steps not in self._known:
            km, tries = steps * STEP_M / 1000, product((_GLANCE, 1), self._loop_shares)
            with np.errstate(all="ignore"):
                self._known[steps] = any(self._works(km, share, every) for every, share in tries)
        return self._known[steps]

    def _works(self, km: float, loop_share: float, every: int) -> bool:
        counts = (len(end.bonds) for end in self._ends.values())
        feeds, relays = (axis.ravel() for axis in np.meshgrid(*(np.arange(0, n, every) for n in counts)))
        model, supply = self._model, self._supply
        wet = self._levels(feeds, relays, km, loop_share, _Case(self._wet_s_km))
        least_v = (1.0 if self._surroundings else _SPARE) * model.pick_up / (supply.low_level * wet)
        left = (wet > 0) & (least_v <= self._most_v)
        for case in self._ceilings():
            feeds, relays, least_v = feeds[left], relays[left], least_v[left]
            if not len(feeds):
                return False
            highest = least_v * supply.high_level * self._levels(feeds, relays, km, loop_share, case)
            left = highest <= (model.drop_away if case.fault else model.working_limit)
        return bool(left.any())

    def _ceilings(self) -> Iterator[_Case]:
        """The cases that limit the feed. The capacitors are as set, or both at an end of their tolerance."""
        spread = [d for d in drifts(self._values) if (d.feed_uf == 1) == (d.relay_uf == 1)]
        yield from (_Case(_DRY_S_KM, drift, "shunt", at) for drift in spread for at in (0.5, 0.0, 1.0))
        yield _Case(self._wet_s_km, fault="shunt", at=0.5)
        if self._kind.overdrive_fails:
            yield _Case(_DRY_S_KM)
        if self._surroundings:  # Only the broken rail leaks, to earth.
            yield from (_Case(_DRY_S_KM, drift, "break", 0.5) for drift in spread)

    def _levels(self, feeds: Indices, relays: Indices, km: float, loop_share: float, case: _Case) -> Real:
        """The relay's level for each volt of the feed, for these pairs of chains."""
        hz = self._hz * case.drift.hz
        ohm_km = loop_share * loop_ohm_km(self._rail, hz)
        gamma, z0 = cmath.sqrt(ohm_km * case.s_km), cmath.sqrt(ohm_km / case.s_km)

        def back(volts: Complex, amperes: Complex, share: float) -> tuple[Complex, Complex]:
            angle = gamma * km * share
            cosh, sinh = np.cosh(angle), np.sinh(angle)
            return cosh * volts + z0 * sinh * amperes, sinh / z0 * volts + cosh * amperes

        feed = self._port("feed", case.drift.hz, case.drift.feed_uf)
        relay = self._port("relay", case.drift.hz, case.drift.relay_uf)
        at_relay = np.ones_like(relay.rails), relay.rails
        volts, amperes = back(*at_relay, 1 - case.at)
        if case.fault == "shunt":
            amperes = amperes + volts / max(self._values[keys.TEST_SHUNT_OHM], 1e-9)
        elif case.fault == "break" and self._surroundings:  # Out through one half, and in through the other.
            volts = volts + amperes * 4 / (self._surroundings.earth_s_km * km)
        volts, amperes = back(volts, amperes, case.at)
        if self._kind.feed_at == "centre":
            other_v, other_a = back(*at_relay, 1.0)
            amperes = amperes + volts * other_a / other_v
        source_a = amperes[relays] + feed.rails[feeds] * volts[relays]
        current = feed.transfer[feeds] * (self._gain * relay.transfer)[relays] / source_a
        return self._model._replace(gain=1.0).level(current)

    def _port(self, role: EndRole, hz_share: float, uf_share: float) -> _Ports:
        if (key := (role, hz_share, uf_share)) not in self._ports:
            end, settings, cable_ohm, bonds = self._ends[role]
            hz, alike = self._hz * hz_share, np.ones(len(bonds), complex)
            stages = drifted_stages(end, Drift(1.0, uf_share, uf_share), settings)
            stages = [
                stage._replace(ohm=np.maximum(stage.ohm, cable_ohm)) if link.kind == "cable" else stage
                for link, stage in zip(end.chain, stages, strict=True)
            ]
            port = two_port(stages, hz)
            self._ports[key] = _Ports(port.rails + self._bonds_s(hz)[bonds], port.transfer * alike)
        return self._ports[key]

    def _bonds_s(self, hz: float) -> Complex:
        """What may stand beside an end: no impedance bond, an untuned one or a tuned one."""
        if self._kind.through_bond or not self._kind.bond or not hz:
            return np.zeros(3, complex)
        stages = self._termination("feed", self._kind.bond).stages()
        port = two_port(stages, self._hz)
        farad = -(port.source - port.transfer**2 / port.rails).imag / (2 * math.pi * self._hz)
        tunings = ([Stage("series", farad=each), *stages] for each in (0.0, farad))
        return np.array([0j, *(two_port(chain, hz).rails for chain in tunings)])

    def _chains(self, role: EndRole) -> _LineEnd:
        kind, chain = self._kind, self._kind.chain(role)
        wired = {name for link in chain for name in (link.ohm, link.mh, link.uf, link.ratio)}
        free = {
            name: _values_of(setting, self._values[name])
            for name, setting in kind.settings.items()
            if name in wired and (setting.adjusted or name == kind.level_ohm)
        }
        bonds = range(3 if kind.bond and not kind.through_bond else 1)
        count = len(bonds) * math.prod(map(len, free.values()))
        cables = [0.0, *np.geomspace(*_CABLE_OHM, min(max(_CHAINS // count, 4), _SAMPLES))[1:]]
        if self._surroundings:
            cables, bonds = _USUAL_CABLE_OHM, bonds[-1:] if self._surroundings.electrified else bonds[:1]
        *columns, cable_ohm, bond = np.array(list(product(*free.values(), cables, bonds))).T
        settings = dict(zip(free, columns, strict=True))
        return _LineEnd(self._termination(role, chain), settings, cable_ohm, bond.astype(np.intp))

    def _termination(self, role: EndRole, chain: tuple[Element, ...]) -> Termination:
        kind = self._kind
        return Termination("", role, kind, self._values, chain, self._hz, 0, 0, 0, on_charge=kind.battery)

    def _highest(self, name: str) -> float:
        setting = self._kind.settings.get(name)
        return max(setting.maximum, self._values[name]) if setting else self._values[name]


def _values_of(setting: Setting, present: float) -> list[float]:
    """All its buildable values, or samples that are even in the logarithm."""
    low, high, step = setting.minimum, setting.maximum, setting.step
    if step and high - low <= _STEPS * step:
        values = np.linspace(low, high, round((high - low) / step) + 1)
    else:
        values = np.geomspace(max(low, high / 1000, step), high, _SAMPLES)
    return sorted({round(value, 9) for value in (low, present, *values.tolist())})
