"""The states of ballast and earth in which the network is solved."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys, track_data
from ...model.catalogue.traction import traction_data
from ...model.core.messages import Message, joined, listed, msg
from ...model.topology.derived import Derived

_DRY = 0.002  # Less of the wet leakage than this is called dry.


class Condition(NamedTuple):
    """One state of the ballast, the earth and the supply's frequency. Leakage is in S/km."""

    wetness: float = 1.0  # The share of the wet leakage between the rails: 0 is dry.
    earth_s_km: float = 0.0  # From each rail to earth, as far as the leakage between the rails allows.
    # Current in both rails together returns by a track alongside, and not deep in the earth.
    beside: bool = False
    hz_share: float = 1.0  # Of the nominal frequency.
    # Of the studied circuit's capacitors. Only `spread` sets these: the network is that of the settings.
    feed_uf_share: float = 1.0
    relay_uf_share: float = 1.0
    # Only one leg of each circuit leaks that much: with +1 its signal rail, or the plus leg of a double-rail
    # circuit, and with -1 the other.
    leaky: int = 0
    masts_s_km: float = 0.0  # From one return rail of each electrified track, which is bonded to the masts.
    # Unless 0, tracks that run side by side induce in each other. +1 and -1 are the two sides on which a
    # neighbour can lie, where the plan does not say. Only `Assembly` and the netlist take this.
    induction: int = 0

    @property
    def leaks_to_earth(self) -> bool:
        return bool(self.masts_s_km or (self.earth_s_km and (self.wetness or self.leaky)))

    @property
    def description(self) -> Message:
        """As in "damp ballast with leakage to earth (frequency +2%)"."""
        return _described(self)

    def __str__(self) -> str:
        return self.description


@lru_cache(maxsize=1024)
def _described(condition: Condition) -> Message:
    if condition.wetness < _DRY:
        text = msg("dry ballast")
    else:
        text = msg("wet ballast") if condition.wetness == 1 else msg("damp ballast")
    leaks = []
    if condition.earth_s_km and condition.leaky:
        leaks.append(msg("one rail leaking to earth"))
    elif condition.earth_s_km and condition.wetness:
        leaks.append(msg("leakage to earth"))
    if condition.masts_s_km:
        leaks.append(msg("the return rail bonded to the masts"))
    if leaks:
        text = msg("{ballast} with {leakage}", ballast=text, leakage=listed(leaks))
    drifts = []
    if condition.hz_share != 1:
        drifts.append(msg("frequency {change:+.0%}", change=condition.hz_share - 1))
    if condition.feed_uf_share != 1:
        drifts.append(msg("feed capacitor {change:+.0%}", change=condition.feed_uf_share - 1))
    if condition.relay_uf_share != 1:
        drifts.append(msg("relay capacitor {change:+.0%}", change=condition.relay_uf_share - 1))
    return msg("{ballast} ({drifts})", ballast=text, drifts=joined(drifts, ", ")) if drifts else text


def at_high_supply(condition: Condition) -> Message:
    return msg("{ballast} at high supply", ballast=condition.description)


def at_low_supply(condition: Condition) -> Message:
    return msg("{ballast} at low supply", ballast=condition.description)


DRY = Condition(0.0)
WET = Condition(1.0)


def frequency_shares(values: Mapping[str, float]) -> tuple[float, ...]:
    """The nominal frequency, and the ends of the range in which a circuit with these values must be safe."""
    tolerance = min(values.get(keys.FREQUENCY_TOLERANCE, 0.0), 0.5)
    return (1.0, 1 - tolerance, 1 + tolerance) if tolerance else (1.0,)


def wet_ballast_ohm_km(derived: Derived) -> float:
    """The lowest resistance between the rails: the plan's own, or else its rule set's."""
    return derived.plan.header.wet_ballast_ohm_km or derived.rules.wet_ballast_ohm_km.value


def sweep(derived: Derived, density: int = 1) -> tuple[Condition, ...]:
    """From dry to wet, along the two edges of the range: with the most earth leakage, and with none.

    The path round a broken rail through the earth is best at the `knee`, where the earth takes all of the
    leakage and can take no more. The steps are even in the logarithm on either side of it. The states in
    which the two rails leak differently come last.
    """
    earth = track_data().values[keys.EARTH_LEAKAGE_S_KM].value
    knee = min(earth / 2 * wet_ballast_ohm_km(derived), 0.5)
    damp = np.geomspace(knee / 27, knee, 3 * density + 1)[:-1].tolist()
    wet = np.geomspace(knee, 1.0, 3 * density + 1).tolist()
    return (
        DRY,
        *(Condition(wetness, earth) for wetness in damp + wet),
        *(Condition(wetness, 0.0, True) for wetness in (0.0, *wet)),
        *uneven(derived),
    )


def uneven(derived: Derived) -> tuple[Condition, ...]:
    """One leg leaks the most to earth and the other the least, in ballast as dry as that allows.

    Under AC traction the return rail is bonded to the masts, which earth it poorly or well.
    """
    earth, values = track_data().values[keys.EARTH_LEAKAGE_S_KM].value, traction_data().values

    def driest(other_s_km: float) -> Condition:
        return Condition(min(wet_ballast_ohm_km(derived) / (1 / earth + 1 / other_s_km), 1.0), earth)

    plus, minus = (driest(least_earth_s_km())._replace(leaky=leg) for leg in (1, -1))
    if derived.plan.header.traction != "ac":
        return plus, minus
    well = derived.plan.header.masts_s_km or values[keys.MASTS_MOST_S_KM].value
    poorly = min(values[keys.MASTS_LEAST_S_KM].value, well)
    return (
        driest(poorly)._replace(leaky=1, masts_s_km=poorly),
        *(state._replace(masts_s_km=well) for state in (plus, minus, driest(well))),
    )


def least_earth_s_km() -> float:
    """The least that a rail is taken to leak to earth."""
    return traction_data().values[keys.LEAST_EARTH_S_KM].value
