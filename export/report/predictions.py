"""What a fitter should find on site, and the curves to plot, for all circuits in one pass."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ...model.catalogue.keys import TEST_SHUNT_OHM
from ...model.core.messages import joined, msg
from ...model.core.progress import Progress
from ...model.core.records import Joint
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ...solver.analysis import curves
from ...solver.analysis.atb import Profile, off_limit_a, profiles
from ...solver.network.conditions import sweep
from ...solver.network.fault_positions import along, spot
from ...solver.network.reduction import Reduction
from ...solver.network.relays import RelayModel
from ...solver.network.response import Response, responses
from ...solver.network.subnetworks import Network
from ...solver.network.tolerances import spread
from ...solver.network.transmission_line import Real
from ...solver.rating.rate import Rating
from ...solver.studies.failed_joint import Case, bridged, cases_of, vertices_of

Range = tuple[float, float]
_CLEAR_M = 0.5  # A shunt keeps this far from a joint, so that there is no doubt on which side it lies.
_APART_M = 3.0  # Places nearer than this are one place for the test shunt.
_FAR_END = msg("far end")


class ShuntTrial(NamedTuple):
    """One place for the test shunt, and what the relays should read with it there."""

    reason: str
    place: Stretch
    detected: bool  # Whether the shunt joins the circuit's two rails there.
    levels: list[Range]  # Of each relay.
    drops: bool  # Some relay is down in every condition.


@dataclass
class Prediction:
    """Ranges cover the rating's ballast, from dry to wet, and the tolerance of the supply."""

    models: list[RelayModel]
    values: dict[str, float]
    rail_v: list[Range]  # At the feed, and then at each relay.
    coil_a: list[Range]
    levels: list[Range]
    shunts: list[ShuntTrial]
    position: list[curves.ShuntCurve]
    cab_signal: list[Profile]
    cab_off_a: float
    ballast: curves.BallastCurves | None = None
    cases: list[Case] = field(default_factory=list)


class Predictions:
    """`of` has a `Prediction` for each rated circuit, by its id."""

    def __init__(self, derived: Derived, ratings: Sequence[Rating], progress: Progress) -> None:
        rated = {rating.circuit_id: rating for rating in ratings if rating.verdict != "unrated"}
        circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in rated]
        self.of: dict[str, Prediction] = {}
        # With these joints bridged: each relay's level over its drop-away, as [condition, relay].
        self.drop_ratios: dict[Case, dict[TrackCircuit, Real]] = defaultdict(dict)
        if not circuits:
            return
        network, states = Network(derived), sweep(derived)
        cases = cases_of(derived, network, circuits)
        reduction = Reduction(Network(derived, watched=vertices_of(cases)))
        with np.errstate(all="ignore"):
            for done, response in enumerate(responses(reduction, circuits, states)):
                id_ = response.circuit.record.id
                text = msg("Predicting the readings of {circuit}", circuit=derived.names.of(id_))
                progress(0.7 * done / len(circuits), text)
                self.of[id_] = _predict(response, rated[id_])
                if id_ in cases:
                    self.of[id_].cases = cases[id_]
                    self._bridge(response, cases[id_])
            wet = responses(Reduction(network), circuits, curves.ballast_conditions(derived), 0)
            for done, response in enumerate(wet):
                text = msg("Plotting {circuit}", circuit=derived.names.of(response.circuit.record))
                progress(0.7 + 0.3 * done / len(circuits), text)
                self.of[response.circuit.record.id].ballast = curves.ballast_curves(response)

    def _bridge(self, response: Response, cases: list[Case]) -> None:
        drifting = spread(response)
        currents = np.concatenate(
            [alone for alone, _ in bridged(drifting, cases, along([], [], 1.0))], axis=2
        )
        drop_away = np.array([model.drop_away for model in drifting.models])[:, None]
        shares = response.feed.supply.high_level * drifting.levels(currents) / drop_away
        worst = shares.reshape(-1, len(response.conditions), *shares.shape[1:]).max(axis=0)
        for index, case in enumerate(cases):
            self.drop_ratios[case][response.circuit] = worst[..., index]


def _predict(response: Response, rating: Rating) -> Prediction:
    coils, supply = response.unfaulted(response.coils), response.feed.supply
    volts = response.unfaulted(response.across([response.feed, *response.relays]))
    cab_signal = [profile for profile in profiles(response) if profile.approach.judged.any()]
    return Prediction(
        response.models,
        response.feed.values,
        _ranges(np.abs(volts), supply.low_volts, supply.high_volts),
        _ranges(np.abs(coils), supply.low_volts, supply.high_volts),
        _ranges(response.levels(coils), supply.low_level, supply.high_level),
        _shunt_trials(spread(response), rating),
        curves.position_curves(spread(response)),
        cab_signal,
        off_limit_a(response) if cab_signal else 0.0,
    )


def _ranges(values: Real, low: float, high: float) -> list[Range]:
    """Of each column, with the factors of a low and a high supply."""
    both = np.concatenate((low * values, high * values))
    return list(zip(both.min(axis=0).tolist(), both.max(axis=0).tolist(), strict=True))


def _shunt_trials(response: Response, rating: Rating) -> list[ShuntTrial]:
    derived, circuit = response.network.derived, response.circuit
    places = _shunt_places(response, rating)
    spans, shares = [span for _, span, _ in places], np.array([share for _, _, share in places])
    probes, coils, values = response.voltages(spans, shares), response.coils, response.feed.values
    shunted_away = response.transfer_impedance(coils, probes) * response.unfaulted(probes)[:, None]
    left = response.unfaulted(coils)[..., None] - shunted_away / (
        values[TEST_SHUNT_OHM] + response.self_impedance(probes)[:, None]
    )
    levels, drop_ratios = response.levels(left), response.drop_ratio(left).max(axis=0)
    return [
        ShuntTrial(
            reason,
            spot(derived, span, share),
            derived.circuits.detects(span) and derived.circuits.of_span(span) is circuit,
            _ranges(levels[..., index], response.feed.supply.low_level, response.feed.supply.high_level),
            bool(drop_ratios[index] <= 1),
        )
        for index, (reason, span, share) in enumerate(places)
    ]


def _shunt_places(response: Response, rating: Rating) -> list[tuple[str, int, float]]:
    """The worst place, each end's leads and each branch's end: as a reason, a span and a share of it."""
    graph, circuit = response.network.graph, response.circuit
    wanted: list[tuple[str, str, float]] = []
    if worst := rating.worst_shunt:
        wanted.append((msg("worst place"), worst.track, (worst.from_m + worst.to_m) / 2))
    wanted += [(msg("feed"), end.track, end.at_m) for end in circuit.feeds]
    wanted += [(msg("relay"), end.track, end.at_m) for end in circuit.relays]
    for route in curves.routes(response.network, circuit):
        last, up = graph.spans[route.spans[-1][0]], route.spans[-1][1]
        back = min(_CLEAR_M, last.length_m / 2)
        wanted.append((_FAR_END, last.track, last.to_m - back if up else last.from_m + back))
    chosen: dict[tuple[str, float], list[str]] = {}
    for reason, track, at_m in wanted:
        nearby = next((key for key in chosen if key[0] == track and abs(key[1] - at_m) < _APART_M), None)
        if nearby is None or reason is not _FAR_END:
            chosen.setdefault(nearby or (track, at_m), []).append(reason)
    places = []
    for (track, at_m), reasons in chosen.items():
        spans = [(index, graph.spans[index]) for index in circuit.section.spans]
        gaps = [(max(s.from_m - at_m, at_m - s.to_m), -index) for index, s in spans if s.track == track]
        if gaps:
            span = graph.spans[index := -min(gaps)[1]]
            nearby = response.network.derived.layout.between(track, at_m - _CLEAR_M / 2, at_m + _CLEAR_M / 2)
            inset = min(_CLEAR_M, span.length_m / 2) * any(isinstance(record, Joint) for record in nearby)
            along_m = min(max(at_m - span.from_m, inset), span.length_m - inset)
            places.append((joined(dict.fromkeys(reasons), ", "), index, along_m / max(span.length_m, 1e-9)))
    return places
