"""What a relay makes of the current in its coil."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from .equipment import Fitting
from .lines import Complex, Real


class RelayModel(NamedTuple):
    # Turns the current so that its real part is the level. None for a relay that is blind to phase and sign.
    turn: complex | None
    pick_up: float
    drop_away: float
    working_limit: float

    def level(self, current: Complex) -> Real:
        return np.abs(current) if self.turn is None else (current * self.turn).real

    def drop_shunt_ohm(self, clear: Complex, taken: Complex, rails_ohm: Complex, limit: float) -> Real:
        """The highest shunt R up to which the level stays within `limit`. Infinite if it always does.

        The current is `clear - taken / (R + rails_ohm)`, so that condition is a quadratic in R.
        """
        shorted = clear * rails_ohm - taken
        if self.turn is None:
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


def relay_model(relay: Fitting) -> RelayModel:
    values, turn, scale = relay.values, None, 1.0
    if relay.type.response == "phase":
        # The level is I sin ψ, where ψ is the lead of the track current over the local current.
        turn = cmath.rect(1.0, math.radians(values["local_lag_deg"] - 90))
        scale = values["rated_local_v"] / values["local_v"]
    elif relay.type.response == "polarity":
        turn = 1 + 0j
    limit = values.get("working_limit", math.inf)
    return RelayModel(turn, values["pick_up"] * scale, values["drop_away"] * scale, limit * scale)
