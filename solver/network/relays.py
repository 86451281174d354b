"""What a relay makes of the current in its coil."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys
from .transmission_line import Complex, Real
from .two_ports import Termination

_ARMATURE_HZ = 2.0  # Assumed, for a type that gives none: the fastest beat that an armature follows.


class RelayModel(NamedTuple):
    """A relay's level as a function of its coil's current. The thresholds are in the type's level unit."""

    # Turns the current so that its real part is the level. None if phase and sign do not matter.
    turn: complex | None
    pick_up: float
    drop_away: float
    working_limit: float
    gain: float = 1.0  # The level for each ampere: 1, or the ohms of a relay that is rated in volts.

    def level(self, current: Complex) -> Real:
        """From the coil's current in amperes, as a phasor."""
        return self.gain * (np.abs(current) if self.turn is None else (current * self.turn).real)

    def drop_shunt_ohm(self, clear: Complex, taken: Complex, rails_ohm: Complex, limit: float) -> Real:
        """The highest shunt R up to which the level stays within `limit`. Infinite if it always does.

        The current is `clear - taken / (R + rails_ohm)`, so that condition is a quadratic in R.
        """
        shorted = clear * rails_ohm - taken
        if self.turn is None:
            limit = limit / self.gain
            a = np.abs(clear) ** 2 - limit**2
            b = 2 * ((clear * shorted.conj()).real - limit**2 * rails_ohm.real)
            c = np.abs(shorted) ** 2 - limit**2 * np.abs(rails_ohm) ** 2
        else:
            a = self.level(clear) - limit
            b = self.level(clear * rails_ohm.conj() + shorted) - 2 * limit * rails_ohm.real
            c = self.level(shorted * rails_ohm.conj()) - limit * np.abs(rails_ohm) ** 2
        square = b * b - 4 * a * c
        below = b + np.sqrt(np.maximum(square, 0.0))
        root = np.divide(-2 * c, below, out=np.full(c.shape, np.inf), where=(square >= 0) & (below > 0))
        return np.where(c > 0, 0.0, root)


def relay_model(relay: Termination) -> RelayModel:
    """The model of a relay end, at its nominal local voltage."""
    values, turn, scale = relay.values, None, 1.0
    if relay.type.response == "phase":
        # The level is I sin ψ, where ψ is the lead of the track current over the local current.
        turn = cmath.rect(1.0, math.radians(values[keys.LOCAL_LAG_DEG] - 90))
        scale = values[keys.RATED_LOCAL_V] / values[keys.LOCAL_V]
    elif relay.type.response == "polarity":
        turn = 1 + 0j
    limit = values.get(keys.WORKING_LIMIT, math.inf)
    gain = values[relay.type.level_ohm] if relay.type.level_ohm else 1.0
    return RelayModel(turn, values[keys.PICK_UP] * scale, values[keys.DROP_AWAY] * scale, limit * scale, gain)


class Disturbance(NamedTuple):
    """What a foreign current does at worst. The first two are in the relay's measure, and not negative."""

    lifts: Real  # The level that it gives by itself. Over drop-away, it holds the relay up under a train.
    lowers: Real  # What it takes off the level on clear track.
    saturation: Real  # Its share of the current that saturates the iron and drops the relay; 0 if unknown.


def disturbance(relay: Termination, current: Complex, hz: float, decay_per_s: float = 0.0) -> Disturbance:
    """The effect of a coil current of any frequency, whose phase is unknown.

    Direct current has a sign: its real part is positive in the direction of the circuit's own current. With
    `decay_per_s` it is the first value of a surge that falls as exp(-decay_per_s * t).
    """
    kind, values = relay.type, relay.values
    amperes = np.abs(current) * (
        _surge_peak(decay_per_s * values.get(keys.OPERATE_S, 0.0)) if not hz else 1.0
    )
    size = relay_model(relay).gain * amperes
    none, passed = 0 * size, size * selectivity(relay, hz)
    saturation = amperes / max(values.get(keys.SATURATION_A, math.inf), 1e-9)
    if kind.coded and not hz:  # A bias stops the relay from following the code, but is no code itself.
        return Disturbance(none, size, saturation)
    if not hz and not relay.hz:
        opposing = np.where(np.real(current) < 0, passed, none)
        return Disturbance(passed if kind.phase_insensitive else passed - opposing, opposing, saturation)
    # A rectifier or a neutral armature adds another frequency to its own. Anything else beats.
    adds = kind.phase_insensitive and not math.isclose(hz, relay.hz, abs_tol=_ARMATURE_HZ / 2)
    return Disturbance(passed, none if adds else passed, saturation)


def selectivity(relay: Termination, hz: float) -> float:
    """The share of a coil current at this frequency that acts on the relay: 1 at the circuit's own."""
    values = relay.values
    if not relay.type.phase_insensitive:
        # The force alternates at the difference of the frequencies, and the armature is a damped mass.
        beat = abs(hz - relay.hz) / values.get(keys.ARMATURE_HZ, _ARMATURE_HZ)
        return 1 / math.hypot(1, beat**2) if hz or not relay.hz else 0.0
    if keys.FILTER_Q not in values or not relay.hz:
        return 1.0
    if not hz:
        return 0.0
    detuning = values[keys.FILTER_Q] * (hz / relay.hz - relay.hz / hz)
    return math.hypot(1, detuning) ** -values.get(keys.FILTER_SECTIONS, 1.0)


def _surge_peak(ratio: float) -> float:
    """The peak of exp(-at) behind a first-order lag T, for this value of aT."""
    return math.exp(-1) if math.isclose(ratio, 1) else ratio ** (ratio / (1 - ratio))
