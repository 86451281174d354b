"""ATB: enough current in each rail when keyed on, little when off, and a stuck contact that stays safe."""

import math

import numpy as np

from ...model.catalogue import keys
from ...model.core.messages import Message, joined, msg
from ...model.core.records import SIDES
from ...model.topology.names import rail_name
from ...model.topology.track_layout import Stretch
from ..analysis.atb import Approach, Axles, Profile, off_limit_a, profiles, stuck_currents
from ..network.fault_positions import Places, name_span, shunt_places
from ..network.response import Response
from ..network.transmission_line import Real
from .outcome import Outcome, highest


def study(response: Response) -> Outcome:
    """Judges each approach to a coded end. It does not apply to a type with no cab signal."""
    coding = response.feed.type.coding
    if coding is None:
        return Outcome.not_applicable(msg("This type carries no cab signal."))
    outcome, approaches = Outcome(), profiles(response)
    for profile in approaches:
        if profile.approach.judged.any():
            _judge_keyed_on(response, outcome, profile)
            _judge_keyed_off(response, outcome, profile)
    spans = response.network.graph.spans
    if any(spans[span].node for span in response.circuit.section.spans):
        outcome.notes.append(msg("The cab signal is not judged on the rails of turnouts and crossings."))
    if outcome.margin is None:
        outcome.marginal_reasons.append(
            msg("The cab signal is not judged: no plain track leads to a coded end.")
        )
    if "relay" in coding.ends and (places := shunt_places(response.network.derived, response.circuit)).items:
        axles = Axles(response, places)
        for sender in range(1, len(response.relays) + 1):
            _judge_stuck(response, outcome, places, axles, sender)
    return outcome


def _worst(response: Response, approach: Approach, values: Real) -> tuple[float, Message, Stretch, Message]:
    """Of amperes as [condition, rail, place]: the size of the highest, its rail, place and ballast."""
    values = np.where(approach.judged, approach.places.peaks(values), -np.inf)
    state, rail, index = map(int, np.unravel_index(values.argmax(), values.shape))
    where, place = _place(response, approach.places, index)
    rail_there = joined([rail_name(SIDES[rail]), where])
    return abs(float(values.max())), rail_there, place, response.conditions[state].description


def _judge_keyed_on(response: Response, outcome: Outcome, profile: Profile) -> None:
    amperes, rail, place, ballast = _worst(response, profile.approach, -profile.on)
    least_a, end = (
        response.feed.values[keys.ATB_ON_A],
        response.network.derived.names.of(profile.approach.end),
    )

    def detail() -> Message:
        return msg(
            "it gets {current:.2f} A in {rail}, in {ballast} at low supply, and needs {least:g} A",
            current=amperes,
            rail=rail,
            ballast=ballast,
            least=least_a,
        )

    outcome.judge(
        least_a / amperes if amperes else math.inf,
        lambda: msg(
            "A train running towards {end} loses its cab signal: {detail}.", end=end, detail=detail()
        ),
        lambda: msg(
            "A train running towards {end} only just keeps its cab signal: {detail}.",
            end=end,
            detail=detail(),
        ),
        refinable=False,
        where=rail,
        place=place,
        conditions=msg("keyed on, {ballast}, low supply", ballast=ballast),
        concern="availability",
    )


def _judge_keyed_off(response: Response, outcome: Outcome, profile: Profile) -> None:
    amperes, rail, place, ballast = _worst(response, profile.approach, profile.off)
    most_a = off_limit_a(response)
    outcome.judge(
        amperes / most_a,
        lambda: msg(
            "A train running towards {end} still gets {current:.2f} A in {rail} while the code is off, in "
            "{ballast} at high supply: other feeds must leave under {most:g} A.",
            end=response.network.derived.names.of(profile.approach.end),
            current=amperes,
            rail=rail,
            ballast=ballast,
            most=most_a,
        ),
        where=rail,
        place=place,
        conditions=msg("keyed off, {ballast}, high supply", ballast=ballast),
    )


def _judge_stuck(response: Response, outcome: Outcome, places: Places, axles: Axles, sender: int) -> None:
    """With the coding contact of one relay end stuck on. `sender` counts the relays from 1."""
    values, relay = response.feed.values, response.relays[sender - 1]
    spread = 1 + values.get(keys.CAPACITOR_TOLERANCE, 0.0) * np.array([-1.0, 0.0, 1.0])
    changes = {keys.CODE_UF: relay.values[keys.CODE_UF] * spread} if keys.CODE_UF in relay.values else None
    ohms = np.linspace(0, values[keys.TEST_SHUNT_OHM], 4)
    coils = np.concatenate([stuck_currents(response, sender, axles, ohm + 1e-6, changes) for ohm in ohms])
    ratios = places.peaks(response.drop_ratio(coils.reshape(-1, *coils.shape[2:])))
    state, index = highest(ratios)
    where, place = _place(response, places, index)
    ballast, load = response.conditions[state % len(response.conditions)].description, float(ratios.max())
    outcome.judge(
        load,
        lambda: msg(
            "With the coding contact of {relay} stuck, a train {place} leaves {level:.0%} of the drop-away "
            "level in {ballast}: the coding supply must be phased to drive the relay down.",
            relay=response.network.derived.names.of(relay.id),
            place=where,
            level=load,
            ballast=ballast,
        ),
        where=where,
        place=place,
        conditions=msg("stuck contact, {ballast}, high supply", ballast=ballast),
    )


def _place(response: Response, places: Places, index: int) -> tuple[Message, Stretch]:
    span, share = response.network.graph.spans[places.items[index]], float(places.shares[index])
    at_m = span.from_m + min(share, 0.9999) * span.length_m
    return name_span(response.network.derived, places.items[index], share), Stretch(span.track, at_m, at_m)
