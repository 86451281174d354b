"""Induction between tracks that run side by side.

Two rails d apart have a mutual inductance of 0.2 ln(D / d) mH/km. That is Carson's value less a part that is
the same for all rails, and which cancels because the currents in a cross-section of the line add up to
nothing. D is `FIELD_REACH_M`, and rails further apart are not coupled.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..model.derived import Derived
from .lines import FIELD_REACH_M, MODES, RAIL_CENTRES_M, Complex, Real

# Each coupled span makes the solution slower, and one shorter than this adds next to nothing.
MIN_COUPLED_M = 8.0


class Coupling(NamedTuple):
    """A stretch of one span, and the stretch of another that lies beside it."""

    span: int
    other: int
    from_m: float
    to_m: float
    other_from_m: float  # Beside `from_m`. Where the tracks run in opposite directions it is the higher.
    other_to_m: float
    left_m: float  # From this track's centre line to the other's, to the left.


def couplings(derived: Derived) -> dict[int, list[Coupling]]:
    """By span. Each pair is listed from both sides."""
    by_span: dict[int, list[Coupling]] = defaultdict(list)
    return by_span


def mutual_henry_km(coupling: Coupling) -> Real:
    """As [this span's rail, the other's rail], for currents that run up each track."""
    way = math.copysign(1.0, coupling.other_to_m - coupling.other_from_m)
    rails = np.array([0.5, -0.5]) * RAIL_CENTRES_M
    apart = np.abs(coupling.left_m + way * rails - rails[:, None])
    return way * 2e-4 * np.log(FIELD_REACH_M / np.clip(apart, RAIL_CENTRES_M, FIELD_REACH_M))


def mutual_ohms(pairs: Sequence[Coupling], hz: float) -> Complex:
    """Between the modes of each pair of spans, as [pair, mode, mode]. It acts evenly along each span."""
    henry = np.array([mutual_henry_km(c) * (c.to_m - c.from_m) / 1000 for c in pairs]).reshape(-1, 2, 2)
    return 2j * math.pi * hz * (MODES @ henry @ MODES.T)
