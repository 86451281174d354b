"""Clear track: every relay picks up at low supply, and stays within its working limit at high supply."""

import math

import numpy as np

from ...model.catalogue import keys
from ...model.core.messages import Message, msg
from ..network.conditions import at_high_supply, at_low_supply
from ..network.fault_positions import place_of
from ..network.response import Response
from ..network.tolerances import spread
from .outcome import Outcome, highest
from .phrases import level_on_clear_track


def study(response: Response) -> Outcome:
    """The weakest relay's level at low supply, against its pick-up.

    The capacitors are as they were set: a relay that drifts down is a nuisance, and no danger.
    """
    models = response.models
    levels = response.levels(response.unfaulted(response.coils))
    margins = response.feed.supply.low_level * levels / [model.pick_up for model in models]
    state, weakest = highest(-margins)
    margin, condition = float(margins.min()), response.conditions[state]
    end = response.circuit.relays[weakest]
    relay, conditions = response.network.derived.names.of(end), at_low_supply(condition)
    # So tuned, a circuit is held down by its own feed and lifted by a neighbour's.
    forbidden = margin < 0 and bool(response.feed.values.get(keys.CAPACITOR_TOLERANCE))

    def detail() -> Message:
        if not margin < 0:
            return level_on_clear_track(margin, conditions)
        if forbidden:
            return msg(
                "its torque is negative in {ballast}, and such a capacitive setting is forbidden",
                ballast=condition.description,
            )
        return msg(
            "its torque is negative in {ballast}, so the phase is wrong", ballast=condition.description
        )

    outcome = Outcome(figures={"pickup_margin": margin})
    outcome.judge(
        1 / margin if margin > 0 else math.inf,
        lambda: msg("On clear track {relay} does not pick up: {detail}.", relay=relay, detail=detail()),
        lambda: msg("On clear track {relay} only just picks up: {detail}.", relay=relay, detail=detail()),
        refinable=0 < condition.wetness < 1,
        where=relay,
        place=place_of(end),
        conditions=conditions,
        concern="safety" if forbidden else "availability",
    )
    return outcome


def overdrive(response: Response) -> Outcome:
    """The strongest relay's level at high supply, against its working limit."""
    limits = np.array([model.working_limit for model in response.models])
    if np.isinf(limits).all():
        return Outcome.not_applicable(msg("The type gives no working limit."))
    response = spread(response)
    loads = response.feed.supply.high_level * response.levels(response.unfaulted(response.coils)) / limits
    state, strongest = highest(loads)
    load, end = float(loads.max()), response.circuit.relays[strongest]
    relay, conditions = response.network.derived.names.of(end), at_high_supply(response.conditions[state])
    outcome = Outcome(advisory=not response.feed.type.overdrive_fails)
    outcome.judge(
        load,
        lambda: msg(
            "In {conditions} {relay} gets {level:.0%} of its working limit.",
            conditions=conditions,
            relay=relay,
            level=load,
        ),
        refinable=False,
        where=relay,
        place=place_of(end),
        conditions=conditions,
    )
    if outcome.advisory:
        outcome.notes, outcome.failures, outcome.marginal_reasons = outcome.failures, [], []
        if outcome.notes:
            outcome.not_judged = msg("For this relay that is no failure.")
    return outcome
