"""Clear track: every relay picks up at low supply, and stays within its working limit at high supply."""

import math

from ...model.records import describe
from ..response import Response
from .outcome import Outcome, highest


def study(response: Response) -> Outcome:
    tolerance, models = response.feed.values["supply_tolerance"], response.models
    levels = response.levels(response.clear(response.coils))
    margins = (1 - tolerance) * levels / [model.pick_up for model in models]
    state, weakest = highest(-margins)
    margin, condition = float(margins.min()), response.conditions[state]
    relay = describe(response.circuit.relays[weakest])
    detail = f"it gets {margin:.0%} of its pick-up level in {condition} at low supply"
    if margin < 0:
        detail = f"its torque is negative in {condition}, so the phase is wrong"
    outcome = Outcome(figures={"pickup_margin": margin})
    outcome.judge(
        1 / margin if margin > 0 else math.inf,
        f"On clear track {relay} does not pick up: {detail}.",
        f"On clear track {relay} only just picks up: {detail}.",
        0 < condition.wetness < 1,
    )

    loads = (1 + tolerance) * levels.max(axis=0) / [model.working_limit for model in models]
    load, relay = float(loads.max()), describe(response.circuit.relays[int(loads.argmax())])
    text = f"At high supply {relay} gets {load:.0%} of its working limit."
    if response.feed.type.overdrive_fails:
        outcome.judge(load, text, text, inside_range=False)
    elif load > 1:
        outcome.notes.append(text)
    return outcome
