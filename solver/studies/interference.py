"""The interference study: each source alone and with broken rails, under a train and on clear track."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...model.catalogue import keys, track_data
from ...model.catalogue.traction import InterferenceSource, traction_data, train_current
from ...model.core.messages import (
    Message,
    alternatives,
    joined,
    listed,
    msg,
    msg_data,
)
from ...model.core.progress import Progress
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ..network.conditions import Condition, uneven, wet_ballast_ohm_km
from ..network.data_range import beyond_harmonics
from ..network.fault_positions import spot
from ..network.relays import disturbance, relay_model
from ..network.subnetworks import Network
from ..network.transmission_line import Real
from ..network.two_ports import Termination, two_port
from ..traction.exposure import Exposure, Place, exposures
from ..traction.network import has_part, rated
from .outcome import RESERVE, Outcome, margin_of
from .phrases import name_break, name_train


class InterferenceCase(NamedTuple):
    """The worst case of one source with one kind of break. A load over 1 is a failure."""

    source: InterferenceSource
    broken: str  # "", "return rail", "signal rail", "one rail" or "both rails".
    safety: bool  # A relay stays up under a train. Otherwise one drops on clear track.
    load: float
    breaks: tuple[Place, ...]  # In edges.
    train: Place | None  # In a span. None on clear track.
    condition: Condition


def sources(derived: Derived) -> list[InterferenceSource]:
    """Those of the catalogue that occur with the plan's traction."""
    return [source for source in traction_data().sources if derived.plan.header.traction in source.traction]


def states(derived: Derived) -> list[Condition]:
    """From the least leakage to earth to the most, in ballast as dry as that allows; and wet."""
    values, ballast = traction_data().values, wet_ballast_ohm_km(derived)

    def leaking(s_km: float) -> Condition:
        return Condition(min(s_km / 2 * ballast, 1.0), s_km)

    traction = derived.plan.header.traction
    if traction == "ac":
        wet = Condition(1.0, values[keys.MASTS_MOST_S_KM].value)
        return [leaking(values[keys.MASTS_LEAST_S_KM].value), wet]
    least, most = (
        leaking(values[keys.LEAST_EARTH_S_KM].value),
        track_data().values[keys.EARTH_LEAKAGE_S_KM].value,
    )
    return [least, leaking(most), Condition(1.0, most), *(uneven(derived) if traction == "none" else ())]


def study(
    derived: Derived, network: Network, circuits: Sequence[TrackCircuit], progress: Progress
) -> dict[str, Outcome]:
    """By circuit id: the `findings`, judged."""
    outcomes = {circuit.record.id: Outcome() for circuit in circuits}
    for done, (circuit, results) in enumerate(findings(network, circuits)):
        progress(
            done / len(circuits), msg("Interference in {circuit}", circuit=derived.names.of(circuit.record))
        )
        outcome = outcomes[circuit.record.id]
        if not results:
            titles = alternatives(msg_data(source.title) for source in sources(derived))
            outcome.not_at_risk(msg("its relay does not respond to {sources}", sources=titles))
        _judge(derived, circuit, results, outcome)
        if cause := beyond_harmonics(sources(derived), circuit.frequency_hz or 0.0):
            outcome.not_judged, outcome.blocked = cause, True
    return outcomes


def findings(
    network: Network, circuits: Sequence[TrackCircuit]
) -> Iterator[tuple[TrackCircuit, list[InterferenceCase]]]:
    """A source that a circuit's relays do not respond to at all has no findings."""
    derived = network.derived
    disturbing = {
        circuit: [
            s
            for s in sources(derived)
            if any(_responds_to(network.terminations[r.id], s) for r in circuit.relays)
        ]
        for circuit in circuits
    }
    yield from ((circuit, []) for circuit in circuits if not disturbing[circuit])
    exposed = [circuit for circuit in circuits if disturbing[circuit]]
    tones = {tone.hz for circuit in exposed for source in disturbing[circuit] for tone in source.tones}
    frequencies = sorted(tones | {circuit.frequency_hz or 0.0 for circuit in exposed})
    tried = states(derived)
    for exposure in exposures(network, exposed, frequencies, tried) if exposed else ():
        results = []
        for source in disturbing[exposure.circuit]:
            with np.errstate(all="ignore"):
                loads = _loads(network, exposure, frequencies, source)
            results += _worst(derived, exposure, tried, source, *loads)
        yield exposure.circuit, results


def _responds_to(relay: Termination, source: InterferenceSource) -> bool:
    return any(np.any(disturbance(relay, np.array([1.0, -1.0]), tone.hz)) for tone in source.tones)


def _loads(
    network: Network, exposure: Exposure, frequencies: list[float], source: InterferenceSource
) -> tuple[Real, Real]:
    """Of safety as [state, case, train], and of availability as [state, case].

    The source may have any strength up to its full one, and either sign or any phase.
    """
    relays, own_hz = exposure.relays, exposure.relays[0].hz
    models = [relay_model(relay) for relay in relays]
    supply = relays[0].supply
    scale = train_current(network.derived.plan.header)[0] / source.at_train_a if source.at_train_a else 1.0
    signal = exposure.signal[frequencies.index(own_hz)]
    # Each is [relay, state, case, train]. The first three are shares of drop-away.
    signal_ratio, lifts, lowers, saturation, fused = np.zeros(
        (5, len(relays), len(signal), *signal.shape[2:])
    )
    steady = not own_hz and all(not tone.hz for tone in source.tones)
    for i, (relay, model) in enumerate(zip(relays, models, strict=True)):
        stages = relay.stages()
        coil = two_port(stages, own_hz).transfer * signal[:, i]
        signal_ratio[i] = (model.gain * coil.real if steady else model.level(coil)) / model.drop_away
        for tone in source.tones:
            port = two_port(stages, tone.hz)
            volts = scale * tone.v_km * exposure.foreign[frequencies.index(tone.hz), :, i]
            effect = disturbance(relay, port.transfer * volts, tone.hz, source.decay_per_s)
            size = np.maximum(effect.lifts, effect.lowers)
            lifts[i] += (size * np.sign(volts.real) if steady else effect.lifts) / model.drop_away
            lowers[i] += (size if steady else effect.lowers) / model.drop_away
            saturation[i] += effect.saturation
            if not source.decay_per_s and has_part(network, relay, "fuse"):
                fused[i] += np.abs(port.rails * volts / rated(relay, keys.FUSE_A)) ** 2
    fuse = np.sqrt(fused.max(0))
    high, lifts = signal_ratio * supply.high_level, lifts * supply.high_local
    if steady:
        ratios, quiet = _steady(high, lifts, relays[0].type.phase_insensitive)
        signal_ratio = np.abs(signal_ratio) if relays[0].type.phase_insensitive else signal_ratio
    else:
        # Beyond the strength that blows a relay's fuse, that relay is down.
        strength = np.minimum(1.0, traction_data().values[keys.FUSE_BLOWS_AT].value / np.maximum(fuse, 1e-9))
        ratios, quiet = (high + strength * lifts).min(0), high.min(0)
    low = signal_ratio[..., -1] * supply.low_level
    dropping = np.maximum(lowers[..., -1] / np.maximum(low - 1, 1e-9), saturation[..., -1]).max(0)
    # What goes wrong with no interference at all is for the other studies to report.
    return (
        np.where(quiet > 1, 0.0, ratios)[..., :-1],
        np.where(low.min(0) <= 1, 0.0, np.maximum(dropping, fuse[..., -1])),
    )


def _steady(signal_ratio: Real, lifts: Real, phase_insensitive: bool) -> tuple[Real, Real]:
    """Direct current on a direct current circuit: the weakest relay at the worst strength, and at none.

    Each level is a straight line in the strength, so the worst is at an end or where two of them cross.
    """
    strengths = [-1.0, 1.0]
    for a, b in combinations(range(len(signal_ratio)), 2):
        for sign in (1, -1) if phase_insensitive else (1,):
            crossing = (sign * signal_ratio[b] - signal_ratio[a]) / (lifts[a] - sign * lifts[b])
            strengths.append(np.clip(np.nan_to_num(crossing), -1, 1))  # type: ignore[arg-type]
    quiet = worst = (np.abs(signal_ratio) if phase_insensitive else signal_ratio).min(0)
    for strength in strengths:
        levels = signal_ratio + strength * lifts
        worst = np.maximum(worst, (np.abs(levels) if phase_insensitive else levels).min(0))
    return worst, quiet


def _worst(
    derived: Derived,
    exposure: Exposure,
    tried: list[Condition],
    source: InterferenceSource,
    ratios: Real,
    dropping: Real,
) -> Iterator[InterferenceCase]:
    graph, circuit = derived.graph, exposure.circuit

    def kind(case: tuple[tuple[int, float], ...]) -> str:
        if len(case) != 1:
            return "both rails" if case else ""
        if circuit.return_rail is None:
            return "one rail"
        return (
            "return rail"
            if graph.conductor[graph.edges[case[0][0]].a] == circuit.return_rail
            else "signal rail"
        )

    kinds = np.array([kind(case) for case in exposure.cases])
    for broken in dict.fromkeys(kinds.tolist()):
        cases = np.flatnonzero(kinds == broken)
        for safety, loads in ((True, ratios[:, cases]), (False, dropping[:, cases, None])):
            state, case, train = np.unravel_index(loads.argmax(), loads.shape)
            load, breaks = float(loads[state, case, train]), exposure.cases[cases[case]]
            place = exposure.trains[train] if safety else None
            yield InterferenceCase(source, broken, safety, load, breaks, place, tried[state])


def _judge(
    derived: Derived, circuit: TrackCircuit, results: list[InterferenceCase], outcome: Outcome
) -> None:
    """One sentence for each source and concern: that of the fewest breaks that fail, or else the worst."""
    paired = circuit.type is not None and circuit.type.response == "polarity" and len(circuit.relays) > 1

    def bears_on_verdict(case: InterferenceCase) -> bool:
        if case.safety:
            # Such a break separates one relay from the train, so that the pair no longer guard each other.
            return not (paired and case.broken not in ("", "return rail"))
        return case.source.everyday and not case.broken

    worst = min(filter(bears_on_verdict, results), key=lambda case: margin_of(case.load), default=None)
    reported: set[tuple[str, bool, bool]] = set()
    for case in results:
        if case is not worst and case.load <= 1 - RESERVE:
            continue
        counts = bears_on_verdict(case)
        key = case.source.key, case.safety, counts
        if counts:
            before = len(outcome.failures), len(outcome.marginal_reasons)
            outcome.judge(
                case.load,
                partial(_reason, derived, case),
                refinable=False,
                where=_where(derived, case),
                place=_place(derived, case),
                conditions=joined((msg_data(case.source.title), _earth(case.condition)), ", "),
                concern="safety" if case.safety else "availability",
            )
            if key in reported:
                del outcome.failures[before[0] :], outcome.marginal_reasons[before[1] :]
        elif not case.load <= 1 and key not in reported:
            text = joined((_reason(derived, case), _why_accepted(case)))
            (outcome.cautions if case.safety else outcome.notes).append(text)
        if not case.load <= 1:
            reported.add(key)


def _place(derived: Derived, case: InterferenceCase) -> Stretch | None:
    """That of the train, or else of the first break."""
    if case.train:
        return spot(derived, *case.train)
    return next((spot(derived, derived.graph.edges[edge].span, share) for edge, share in case.breaks), None)


def _where(derived: Derived, case: InterferenceCase) -> Message:
    names = [name_train(derived, *case.train)] if case.train else []
    names += (name_break(derived, *place) for place in case.breaks)
    return listed(names) or msg("the track clear and sound")


def _earth(state: Condition) -> Message:
    if state.leaky:
        return msg("{leakage:g} S/km to earth from one rail only", leakage=state.earth_s_km)
    return (
        msg("wet ballast")
        if state.wetness == 1
        else msg("{leakage:g} S/km to earth", leakage=state.earth_s_km)
    )


def _reason(derived: Derived, case: InterferenceCase) -> Message:
    words = {"faults": _where(derived, case), "source": msg_data(case.source.title), "load": case.load}
    if case.safety and math.isfinite(case.load):
        return msg(
            "Safety: with {faults}, the relay is held at {load:.2f} times its drop-away by {source}.", **words
        )
    if case.safety:
        return msg("Safety: with {faults}, the relay is held over its drop-away by {source}.", **words)
    if case.load > 1:
        return msg("Availability: with {faults}, {source} drops the relay.", **words)
    return msg("Availability: with {faults}, {source} nearly drops the relay.", **words)


def _why_accepted(case: InterferenceCase) -> Message:
    """Why a case that is over its limit does not bear on the verdict."""
    if case.safety:
        return msg(
            "This double fault needs a break that the circuit has already shown as occupied. SJ knowingly "
            "accepted it when it made polarised relays at both ends its standard."
        )
    return msg("It needs a broken rail.") if case.broken else msg("That is rare, and on the safe side.")
