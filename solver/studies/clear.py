"""Clear track: every relay picks up at low supply, and stays within its working limit at high supply."""

import math

import numpy as np

from ..network.fault_positions import name_end, place_of
from ..network.response import Response
from ..network.tolerances import spread
from .outcome import Outcome, highest


def study(response: Response) -> Outcome:
    """With the capacitors as they were set: a relay that drifts down is a nuisance, and no danger."""
    models = response.models
    levels = response.levels(response.unfaulted(response.coils))
    margins = response.feed.supply.low_level * levels / [model.pick_up for model in models]
    state, weakest = highest(-margins)
    margin, condition = float(margins.min()), response.conditions[state]
    end = response.circuit.relays[weakest]
    relay, conditions = name_end(response.network.derived, end), f"{condition} at low supply"
    detail = f"it gets {margin:.0%} of its pick-up level in {conditions}"
    # So tuned, a circuit is held down by its own feed and lifted by a neighbour's.
    forbidden = margin < 0 and bool(response.feed.values.get("capacitor_tolerance"))
    if margin < 0:
        cause = "and such a capacitive setting is forbidden" if forbidden else "so the phase is wrong"
        detail = f"its torque is negative in {condition}, {cause}"
    outcome = Outcome(figures={"pickup_margin": margin})
    outcome.judge(
        1 / margin if margin > 0 else math.inf,
        f"On clear track {relay} does not pick up: {detail}.",
        f"On clear track {relay} only just picks up: {detail}.",
        0 < condition.wetness < 1,
        where=relay,
        place=place_of(end),
        conditions=conditions,
        concern="safety" if forbidden else "availability",
    )
    return outcome


def overdrive(response: Response) -> Outcome:
    limits = np.array([model.working_limit for model in response.models])
    if np.isinf(limits).all():
        return Outcome.not_applicable("The type gives no working limit.")
    response = spread(response)
    loads = response.feed.supply.high_level * response.levels(response.unfaulted(response.coils)) / limits
    state, strongest = highest(loads)
    load, end = float(loads.max()), response.circuit.relays[strongest]
    relay = name_end(response.network.derived, end)
    conditions = f"{response.conditions[state]} at high supply"
    text = f"In {conditions} {relay} gets {load:.0%} of its working limit."
    outcome = Outcome(advisory=not response.feed.type.overdrive_fails)
    outcome.judge(load, text, text, False, where=relay, place=place_of(end), conditions=conditions)
    if outcome.advisory:
        outcome.notes, outcome.failures, outcome.marginal_reasons = outcome.failures, [], []
        if outcome.notes:
            outcome.not_judged = "For this relay that is no failure."
    return outcome
