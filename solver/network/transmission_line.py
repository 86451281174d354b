"""Track as a distributed line: two coupled rails over the earth, solved exactly.

Like rails separate into two independent lines, or modes. The loop mode is the voltage between the rails, and
the common mode is their mean voltage to earth. Where the rails leak differently, each independent line takes
a share of the other mode.
"""

import copy
import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model.catalogue import RailProfile, keys, rail_profile, track_data
from ...model.catalogue.traction import traction_data
from ...model.core.records import Booster, LevelCrossing, Node, Track
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import Edge, RailGraph
from ...model.topology.track_layout import Heading
from .conditions import Condition, least_earth_s_km, wet_ballast_ohm_km
from .two_ports import type_at

Complex = NDArray[np.inexact[Any]]  # numpy's own annotations lose track of what is complex.
Real = NDArray[np.floating[Any]]

# Mode voltages from (left, right). The transpose gives the rail currents from the mode currents.
MODES = np.array([[1.0, -1.0], [0.5, 0.5]])
RAIL_CENTRES_M = 1.5
# With induction, the field of a rail is followed this far. The currents of tracks side by side cancel beyond.
FIELD_REACH_M = 12.0
_MIN_S_KM = 1e-12
# Nothing passes a line this many nepers long, and a longer one would drown the other line of its track.
_LONGEST = 16.0
_MAX_CACHED, _MAX_CACHED_VALUES = 10, 100_000  # Sets of `PiEquivalents`, and spans times conditions in one.


class PiEquivalents(NamedTuple):
    """The exact pi equivalents of spans, as [condition, span, mode]."""

    gamma_l: Complex  # The propagation constant times the length.
    z0_ohm: Complex
    series_ohm: Complex
    end_s: Complex
    # The share of the other mode's voltage in each line's own: the matrix Q = [[1, a], [b, 1]], as (a, b).
    mixing: Complex
    series_matrix: Complex  # Between the loop and the common mode, as [condition, span, mode, mode].
    end_matrix: Complex  # Between the left and the right rail, as [condition, span, rail, rail].


def loop_ohm_km(profile: RailProfile, hz: float) -> complex:
    """Resistance and inductance are interpolated between the published frequencies, and held beyond them."""
    ac = [point for point in profile.loop if point.hz]
    ohm = [point.ohm_km * math.cos(math.radians(point.degrees)) for point in profile.loop]
    ohm_per_hz = [point.ohm_km * math.sin(math.radians(point.degrees)) / point.hz for point in ac]
    return complex(
        np.interp(hz, [point.hz for point in profile.loop], ohm),
        hz * np.interp(hz, [point.hz for point in ac], ohm_per_hz),
    )


@lru_cache(maxsize=256)
def mutual_ohm_km(hz: float, beside: bool, induction: bool = False) -> complex:
    """Between the two rails. With return through the earth, by Carson's approximation."""
    if not hz:
        return 0j
    values = track_data().values
    depth_m = 658.5 * math.sqrt(values[keys.SOIL_OHM_M].value / hz)
    return_m = depth_m if not beside else FIELD_REACH_M if induction else values[keys.TRACK_SPACING_M].value
    return complex(
        0.0 if beside else math.pi**2 * hz * 1e-4, 4e-4 * math.pi * hz * math.log(return_m / RAIL_CENTRES_M)
    )


@lru_cache(maxsize=1024)
def wire_ohm(length_m: float, hz: float) -> complex:
    """The impedance of a bonding cable."""
    values = track_data().values
    return complex(values[keys.WIRE_OHM_KM].value, 2e-3 * math.pi * hz * values[keys.WIRE_MH_KM].value) * (
        length_m / 1000
    )


@lru_cache(maxsize=256)
def booster_ohm(hz: float, driven: bool = False) -> tuple[complex, complex]:
    """A 1:1 booster from its return side: the windings' own impedance, and what lies across the core.

    That is the magnetising branch and, beside it, the contact line's loop. Where the contact line is `driven`
    by a train, it is a source of current instead.
    """
    values = traction_data().values

    def part(ohm_key: str, mh_key: str) -> complex:
        return complex(values[ohm_key].value, 2e-3 * math.pi * hz * values[mh_key].value)

    winding = part(keys.BOOSTER_WINDING_OHM, keys.BOOSTER_WINDING_MH)
    if not hz:
        return winding, 0j
    magnetising = 2e-3j * math.pi * hz * values[keys.BOOSTER_CORE_MH].value
    core_s = 1 / magnetising + 1 / values[keys.BOOSTER_CORE_OHM].value
    return winding, 1 / (core_s + (0 if driven else 1 / part(keys.CONTACT_LINE_OHM, keys.CONTACT_LINE_MH)))


def edge_ohm(graph: RailGraph, edge: Edge, hz: float, driven: bool = False) -> complex:
    """Of a cable, a length of return conductor, or a booster with its cables."""
    if edge.kind == "aerial":
        values = traction_data().values
        per_km = complex(
            values[keys.AERIAL_OHM_KM].value, 2e-3 * math.pi * hz * values[keys.AERIAL_MH_KM].value
        )
        return per_km * edge.length_m / 1000
    return wire_ohm(edge.length_m, hz) + winding_share(graph, edge) * sum(booster_ohm(hz, driven))


def winding_share(graph: RailGraph, edge: Edge) -> float:
    """How much of a booster's impedance an edge has: half with a centre tap, and twice if one of two."""
    record = graph.plan.objects[edge.owner]
    if not isinstance(record, Booster):
        return 0.0
    return 0.5 if record.id in graph.tapped else 2.0 if record.doubled else 1.0


def _decoupled(z: Complex, y: Real) -> tuple[Complex, Complex, Complex]:
    """The impedance and leakage of the two independent lines, and their `PiEquivalents.mixing`.

    Q makes both Q Z Qᵀ and Q⁻ᵀ Y Q⁻¹ diagonal. Of the two roots, that is taken which is 0 for like rails.
    """
    loop, common, skew = y[..., 0], y[..., 1], y[..., 2]
    if not skew.any():
        return z, y[..., :2], np.zeros_like(z)
    ratio = z[..., 1] / z[..., 0]
    gap = loop - ratio * common
    root = np.sqrt(gap**2 + 4 * ratio * skew**2)
    below = gap + np.where((root * gap.conj()).real < 0, -root, root)
    a = np.divide(2 * skew, below, out=np.zeros_like(gap), where=skew != 0)
    b, determinant = -a * ratio, (1 + a * a * ratio)[..., None]
    leaks = np.stack((loop - 2 * b * skew + b * b * common, a * a * loop - 2 * a * skew + common), axis=-1)
    return z * determinant, leaks / determinant**2, np.stack((a, b), axis=-1)


def _rail_roles(derived: Derived) -> tuple[Real, Real]:
    """As [span, rail]: the value of `Condition.leaky` at which a rail leaks, and 1 for that on the masts."""
    graph, circuits = derived.graph, derived.circuits
    leaky, masts = np.zeros((2, len(graph.spans), 2))
    for index, span in enumerate(graph.spans):
        rails, circuit = graph.rails_of(index), circuits.of_span(index)
        if circuit is not None and circuits.detects(index):
            minus = circuit.minus if circuit.return_rail is None else circuit.return_rail
            leaky[index] = [-1 if rail == minus else 1 for rail in rails]
        for side, edge in enumerate((span.left, span.right) if span.electrified else ()):
            if not circuits.of_signal_rail(rails[side]) and derived.traction.returns(graph.edges[edge].a):
                masts[index, side] = 1
                break
    return leaky, masts


class TransmissionLines:
    """The rail and the ballast of every span of a plan. `sections` gives their pi equivalents."""

    def __init__(self, derived: Derived) -> None:
        self.derived = derived
        spans = derived.graph.spans
        self.length_km = np.array([span.length_m / 1000 for span in spans])
        self.profiles = [self._profile(index) for index in range(len(spans))]
        self.wet_s_km = np.full(len(spans), 1 / wet_ballast_ohm_km(derived))
        self._leaky_rail, self._mast_rail = _rail_roles(derived)
        self._cached: dict[tuple[float | Condition, ...], PiEquivalents] = {}
        self._loop: dict[tuple[str, float], complex] = {}
        for crossing in derived.plan.all(LevelCrossing):
            if crossing.ballast_ohm_km is not None:
                self._add_crossing_leakage(crossing, 1 / crossing.ballast_ohm_km)

    def track_of(self, span: int) -> Track:
        """For a slip's curve, the slip's first leg."""
        plan = self.derived.plan
        name, curve, _ = self.derived.graph.spans[span].track.partition("#")
        return plan.get(Track, self.derived.layout.first_leg(plan.get(Node, name)).track if curve else name)

    def per_km(
        self, spans: Sequence[int], hz: float, conditions: Sequence[Condition]
    ) -> tuple[Complex, Real]:
        """Series impedance and leakage, as [condition, span, mode].

        The leakage has a third entry, that between the two modes.
        """
        loop = np.array([self._loop_ohm_km(self.profiles[span], hz) for span in spans], complex)
        z = np.empty((len(conditions), len(spans), 2), complex)
        z[..., 0] = loop
        z[..., 1] = loop / 4 + np.array(
            [[mutual_ohm_km(hz, c.beside, bool(c.induction))] for c in conditions]
        )
        return z, self._leakage(list(spans), conditions)

    def sections(self, spans: Sequence[int], hz: float, conditions: Sequence[Condition]) -> PiEquivalents:
        """The pi equivalents of these spans, at this frequency and in each condition.

        Unless the plan is very large, all its spans are worked out at once, which is far quicker.
        """
        count, key = len(self.length_km), (hz, *conditions)
        if count * len(conditions) > _MAX_CACHED_VALUES:
            return self._sections(spans, hz, conditions)
        if key not in self._cached:
            if len(self._cached) == _MAX_CACHED:
                del self._cached[next(iter(self._cached))]
            self._cached[key] = self._sections(range(count), hz, conditions)
        chosen = np.array(spans, np.intp)
        return PiEquivalents._make(part.take(chosen, axis=1) for part in self._cached[key])

    def scaled(self, spans: Sequence[int], share: float) -> "TransmissionLines":
        """With these spans at a share of their length."""
        lines = copy.copy(self)
        lines.length_km, lines._cached = self.length_km.copy(), {}
        lines.length_km[spans] *= share
        return lines

    def _sections(self, spans: Sequence[int], hz: float, conditions: Sequence[Condition]) -> PiEquivalents:
        z, y = self.per_km(spans, hz, conditions)
        z, y, mixing = _decoupled(z, y)
        z0_ohm = np.sqrt(z / y)
        gamma_l = z0_ohm * y * self.length_km[list(spans), None]
        gamma_l *= _LONGEST / np.maximum(np.abs(gamma_l.real), _LONGEST)
        series_ohm, end_s = z0_ohm * np.sinh(gamma_l), np.tanh(gamma_l / 2) / z0_ohm
        swap = mixing[..., None] * (1 - np.eye(2))
        inverse = (np.eye(2) - swap) / (1 - mixing.prod(axis=-1))[..., None, None]
        rails = MODES + mixing[..., None] * MODES[::-1]
        return PiEquivalents(
            *(gamma_l, z0_ohm, series_ohm, end_s, mixing),
            np.einsum("ksim,ksm,ksjm->ksij", inverse, series_ohm, inverse),
            np.einsum("ksmi,ksm,ksmj->ksij", rails, end_s, rails),
        )

    def _leakage(self, spans: list[int], conditions: Sequence[Condition]) -> Real:
        """The way through the earth is part of the leakage between the rails, and at most all of it."""
        states = np.array([(c.wetness, c.earth_s_km, c.leaky, c.masts_s_km) for c in conditions])
        wetness, earth, leaky, masts = states.T[..., None, None]
        between = np.maximum(wetness * self.wet_s_km[spans, None], _MIN_S_KM)
        rails = np.where(leaky * self._leaky_rail[spans] < 0, np.minimum(earth, least_earth_s_km()), earth)
        rails = np.maximum(np.maximum(rails, masts * self._mast_rail[spans]), _MIN_S_KM)
        other = rails[..., ::-1]
        most = np.where(rails == other, 2 * between, between * other / np.maximum(other - between, 1e-300))
        rails = np.where(rails <= other, np.minimum(rails, most), rails)
        common, skew = rails.sum(axis=-1), (rails[..., 0] - rails[..., 1]) / 2
        return np.stack((between[..., 0] + skew**2 / common, common, skew), axis=-1)

    def _loop_ohm_km(self, profile: RailProfile, hz: float) -> complex:
        if (profile.name, hz) not in self._loop:
            self._loop[profile.name, hz] = loop_ohm_km(profile, hz)
        return self._loop[profile.name, hz]

    def _profile(self, span: int) -> RailProfile:
        named = self.track_of(span).rail_profile
        plan = self.derived.plan
        profile = rail_profile(named, plan) if named else None
        profile = profile or rail_profile(type_at(self.derived, span).rail_profile, plan)
        return profile or track_data().profiles[0]

    def _add_crossing_leakage(self, crossing: LevelCrossing, local_s_km: float) -> None:
        graph, extra = self.derived.graph, local_s_km - 1 / wet_ballast_ohm_km(self.derived)
        for up in (True, False):
            start = Heading(crossing.track, crossing.at_m, up)
            for part in self.derived.layout.stretches(start, crossing.width_m / 2):
                first, last = graph.span_at(part.track, part.from_m), graph.span_at(part.track, part.to_m)
                for index in range(first, last + 1):
                    span = graph.spans[index]
                    overlap = min(span.to_m, part.to_m) - max(span.from_m, part.from_m)
                    self.wet_s_km[index] += extra * max(overlap, 0.0) / span.length_m
