"""The test shunt drops a relay at high supply, wherever it stands."""

import math

import numpy as np

from ..places import name_span, shunt_places, spot
from ..response import Response
from ..tolerances import spread
from .outcome import RESERVE, Outcome, highest


def study(response: Response) -> Outcome:
    response = spread(response)
    derived, values = response.network.derived, response.feed.values
    places = shunt_places(derived, response.circuit)
    outcome = Outcome()
    if dead := _longest_dead_run(response):
        length, span = dead
        if length > derived.rules.dead_section_m.value or not places.items:
            where = name_span(derived, span, 0.0)
            outcome.failures.append(
                f"No shunt is detected on {length:.1f} m of dead track, starting {where}."
            )
            outcome.figures = {"drop_shunt_ohm": 0.0, "worst_shunt": derived.graph.spans[span].stretch()}
            outcome.margin, outcome.where, outcome.place = 0.0, where, outcome.figures["worst_shunt"]
            return outcome
        outcome.notes.append(f"A dead stretch of {length:.1f} m is within the limit, and is not tested.")

    probes, test_ohm = response.voltages(places.items, places.shares), values["test_shunt_ohm"]
    clear, rails_ohm = response.clear(response.coils)[..., None], response.own(probes)
    taken = response.between(response.coils, probes) * response.clear(probes)[:, None]
    holding = places.peaks(response.holding(clear - taken / (test_ohm + rails_ohm[:, None])))
    high = response.feed.supply.high_level
    each = [
        model.drop_shunt_ohm(clear[:, index], taken[:, index], rails_ohm, model.drop_away / high)
        for index, model in enumerate(response.models)
    ]
    # As conductances, which stay finite where a relay is down with no shunt at all.
    siemens = places.peaks(1 / np.maximum(np.max(each, axis=0), 1e-12))
    drop_ohm = round(1 / float(siemens.max()), 9) if siemens.max() > 0 else math.inf
    state, worst = highest(siemens if drop_ohm < math.inf else holding)
    span, share = places.items[worst], float(places.shares[worst])
    outcome.figures["worst_shunt"] = spot(derived, span, share)
    outcome.figures["drop_shunt_ohm"] = drop_ohm if drop_ohm < math.inf else None

    where, condition = name_span(derived, span, share), response.conditions[state]
    shunt, conditions = f"The {test_ohm:g} Ω test shunt {where}", f"{condition} at high supply"
    detail, load = f"in {conditions}: the drop shunt is {drop_ohm:.3f} Ω", float(holding.max())
    outcome.judge(
        # A better shunt than the test shunt must drop a relay too.
        load if drop_ohm >= test_ohm or load > 1 else math.inf,
        f"{shunt} drops no relay {detail}.",
        f"{shunt} only just drops a relay {detail}.",
        0 < condition.wetness < 1 or load > 1 - 2 * RESERVE,
        where=where,
        place=outcome.figures["worst_shunt"],
        conditions=conditions,
    )
    return outcome


def _longest_dead_run(response: Response) -> tuple[float, int] | None:
    """Its length and first span. It may run on through a staggered boundary, and into the next circuit."""
    derived, section = response.network.derived, response.circuit.section
    graph, circuits = derived.graph, derived.circuits
    if all(map(circuits.detects, section.spans)):
        return None
    found = []
    for run in response.network.dead_runs[section.index]:
        spans = [graph.spans[span] for span in run]
        on_track = sum(span.length_m for span in spans if span.track in derived.plan.objects)
        length = round(on_track or max(span.length_m for span in spans), 3)
        found.append((length, min(span for span in run if derived.sections.of_span(span) is section)))
    return max(found)
