"""The Swedish voltage test: a relay drops although rusty rail leaves about a volt under the train."""

import numpy as np

from ...model.layout import Stretch
from ...model.railgraph import RESOLUTION_M
from ..places import name_span, shunt_places
from ..response import Response
from .outcome import Outcome, highest


def study(response: Response) -> Outcome:
    derived, values = response.network.derived, response.feed.values
    if "residual_v" not in values:
        return Outcome(not_judged="The type sets no voltage that may be left under a train.")
    places = shunt_places(derived, response.circuit)
    if not places.items:
        return Outcome(not_judged="The circuit has no track on which a wheelset joins its two legs.")
    volts, probes = values["residual_v"], response.voltages(places.items, places.shares)
    open_v, rails_ohm = response.clear(probes), response.own(probes)

    # The film is the conductance G that leaves just that voltage: |1 + G Z| = |open| / volts, at high supply.
    excess = np.maximum(((1 + values["supply_tolerance"]) * np.abs(open_v) / max(volts, 1e-6)) ** 2 - 1, 0.0)
    square = np.abs(rails_ohm) ** 2
    film_s = (np.sqrt(rails_ohm.real**2 + square * excess) - rails_ohm.real) / square
    drawn = open_v * film_s / (1 + film_s * rails_ohm)
    taken = response.between(response.coils, probes) * drawn[:, None]
    holding = response.holding(response.clear(response.coils)[..., None] - taken)

    state, worst = highest(holding)
    span, share = derived.graph.spans[places.items[worst]], float(places.shares[worst])
    at_m = min(span.from_m + share * span.length_m, span.to_m - RESOLUTION_M)
    where, load = name_span(derived, places.items[worst], share), float(holding.max())
    text = f"With {volts:g} V left under a train {where}, the relay keeps {load:.0%} of its drop-away level."
    outcome = Outcome()
    outcome.judge(
        load,
        text,
        text,
        inside_range=False,
        where=where,
        place=Stretch(span.track, at_m, at_m),
        conditions=f"{response.conditions[state]}, high supply, rusty rail",
    )
    least, lowest = values.get("least_drop_away_v", 0.0), min(model.drop_away for model in response.models)
    if lowest < least * (1 - 1e-9):
        text = f"A relay drops only at {lowest:.2f} V. For rusty rail it must drop at {least:g} V or more."
        outcome.judge(least / lowest, text, text, inside_range=False, conditions="rusty rail")
    return outcome
