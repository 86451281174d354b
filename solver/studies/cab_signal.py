"""ATB: enough current in each rail when keyed on, little when off, and a stuck contact that stays safe."""

import math

import numpy as np

from ...model.core.records import SIDES
from ...model.topology.track_layout import Stretch
from ..analysis.atb import Axles, Profile, off_limit_a, profiles, stuck_currents
from ..network.fault_positions import Places, name_end, name_span, shunt_places
from ..network.response import Response
from ..network.transmission_line import Real
from .outcome import Outcome, highest


def study(response: Response) -> Outcome:
    coding = response.feed.type.coding
    if coding is None:
        return Outcome.not_applicable("This type carries no cab signal.")
    outcome, approaches = Outcome(), profiles(response)
    for profile in approaches:
        if profile.approach.judged.any():
            _judge_currents(response, outcome, profile)
    spans = response.network.graph.spans
    if any(spans[span].node for span in response.circuit.section.spans):
        outcome.notes.append("The cab signal is not judged on the steel of turnouts and crossings.")
    if outcome.margin is None:
        outcome.marginal_reasons.append("The cab signal is not judged: no plain track leads to a coded end.")
    if "relay" in coding.ends:
        _judge_stuck(response, outcome)
    return outcome


def _judge_currents(response: Response, outcome: Outcome, profile: Profile) -> None:
    approach, least_a, most_a = profile.approach, response.feed.values["atb_on_a"], off_limit_a(response)
    train = f"A train running towards {name_end(response.network.derived, approach.end)}"

    def worst(values: Real) -> tuple[float, str, Stretch, str]:
        values = np.where(approach.judged, approach.places.peaks(values), -np.inf)
        state, rail, index = map(int, np.unravel_index(values.argmax(), values.shape))
        where, place = _place(response, approach.places, index)
        return (
            abs(float(values.max())),
            f"the {SIDES[rail]} rail {where}",
            place,
            str(response.conditions[state]),
        )

    amperes, where, place, ballast = worst(-profile.on)
    detail = f"{amperes:.2f} A in {where}, in {ballast} at low supply, and needs {least_a:g} A"
    outcome.judge(
        least_a / amperes if amperes else math.inf,
        f"{train} loses its cab signal: it gets {detail}.",
        f"{train} only just keeps its cab signal: it gets {detail}.",
        False,
        where=where,
        place=place,
        conditions=f"keyed on, {ballast}, low supply",
        concern="availability",
    )
    amperes, where, place, ballast = worst(profile.off)
    text = (
        f"{train} still gets {amperes:.2f} A in {where} while the code is off, in {ballast} at high supply: "
        f"other feeds must leave under {most_a:g} A."
    )
    outcome.judge(
        amperes / most_a,
        text,
        text,
        where=where,
        place=place,
        conditions=f"keyed off, {ballast}, high supply",
    )


def _judge_stuck(response: Response, outcome: Outcome) -> None:
    places = shunt_places(response.network.derived, response.circuit)
    if not places.items:
        return
    axles, values = Axles(response, places), response.feed.values
    spread = 1 + values.get("capacitor_tolerance", 0.0) * np.array([-1.0, 0.0, 1.0])
    for sender, relay in enumerate(response.relays, 1):
        changes = {"code_uf": relay.values["code_uf"] * spread} if "code_uf" in relay.values else None
        ohms = np.linspace(0, values["test_shunt_ohm"], 4)
        coils = np.concatenate([stuck_currents(response, sender, axles, ohm + 1e-6, changes) for ohm in ohms])
        ratios = places.peaks(response.drop_ratio(coils.reshape(-1, *coils.shape[2:])))
        state, index = highest(ratios)
        where, place = _place(response, places, index)
        ballast, load = response.conditions[state % len(response.conditions)], float(ratios.max())
        name = name_end(response.network.derived, response.circuit.relays[sender - 1])
        text = (
            f"With the coding contact of {name} stuck, a train {where} leaves {load:.0%} of the drop-away "
            f"level in {ballast}: the coding supply must be phased to drive the relay down."
        )
        conditions = f"stuck contact, {ballast}, high supply"
        outcome.judge(load, text, text, where=where, place=place, conditions=conditions)


def _place(response: Response, places: Places, index: int) -> tuple[str, Stretch]:
    span, share = response.network.graph.spans[places.items[index]], float(places.shares[index])
    at_m = span.from_m + min(share, 0.9999) * span.length_m
    return name_span(response.network.derived, places.items[index], share), Stretch(span.track, at_m, at_m)
