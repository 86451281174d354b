"""The states of ballast and earth in which the network is solved."""

from typing import NamedTuple

import numpy as np

from ..model.catalogue import track_data
from ..model.derived import Derived


class Condition(NamedTuple):
    wetness: float = 1.0  # The share of the wet leakage between the rails: 0 is dry.
    earth_s_km: float = 0.0  # From each rail to earth, as far as the leakage between the rails allows.
    # Current in both rails together returns by a track alongside, and not deep in the earth.
    beside: bool = False

    def __str__(self) -> str:
        ballast = {0.0: "dry ballast", 1.0: "wet ballast"}.get(self.wetness, "damp ballast")
        return f"{ballast} with leakage to earth" if self.earth_s_km and self.wetness else ballast


DRY = Condition(0.0)
WET = Condition(1.0)


def wet_ballast_ohm_km(derived: Derived) -> float:
    return derived.plan.header.wet_ballast_ohm_km or derived.rules.wet_ballast_ohm_km.value


def sweep(derived: Derived, density: int = 1) -> tuple[Condition, ...]:
    """From dry to wet, along the two edges of the range: with the most earth leakage, and with none.

    The path round a broken rail through the earth is best at the `knee`, where the earth takes all of the
    leakage and can take no more. The steps are even in the logarithm on either side of it.
    """
    earth = track_data().values["earth_leakage_s_km"].value
    knee = min(earth / 2 * wet_ballast_ohm_km(derived), 0.5)
    damp = np.geomspace(knee / 27, knee, 3 * density + 1)[:-1].tolist()
    wet = np.geomspace(knee, 1.0, 3 * density + 1).tolist()
    return (
        DRY,
        *(Condition(wetness, earth) for wetness in damp + wet),
        *(Condition(wetness, 0.0, True) for wetness in (0.0, *wet)),
    )
