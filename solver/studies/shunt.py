"""The test shunt drops a relay at high supply, wherever it stands."""

import math

import numpy as np

from ...model.catalogue import keys
from ...model.core.messages import msg
from ...model.rules import original_rule_sets
from ...model.topology.circuits import TrackCircuit
from ...model.topology.dead_lengths import dead_lengths_by_section, dead_runs, tested_limit_m
from ...model.topology.derived import Derived
from ..network.conditions import at_high_supply
from ..network.fault_positions import name_span, shunt_places, spot
from ..network.response import Response
from ..network.tolerances import spread
from .outcome import RESERVE, Outcome, highest


def study(response: Response) -> Outcome:
    """The highest level under the test shunt, against drop-away. It also gives the rating's drop shunt."""
    response = spread(response)
    derived, values = response.network.derived, response.feed.values
    places = shunt_places(derived, response.circuit)
    outcome = Outcome()
    if _judge_dead_length(derived, response.circuit, outcome, all_dead=not places.items):
        return outcome

    observers, test_ohm = response.voltages(places.items, places.shares), values[keys.TEST_SHUNT_OHM]
    clear, rails_ohm = response.unfaulted(response.coils)[..., None], response.self_impedance(observers)
    taken = response.transfer_impedance(response.coils, observers) * response.unfaulted(observers)[:, None]
    ratios = places.peaks(response.drop_ratio(clear - taken / (test_ohm + rails_ohm[:, None])))
    high = response.feed.supply.high_level
    each = [
        model.drop_shunt_ohm(clear[:, index], taken[:, index], rails_ohm, model.drop_away / high)
        for index, model in enumerate(response.models)
    ]
    # As conductances, which stay finite where a relay is down with no shunt at all.
    siemens = places.peaks(1 / np.maximum(np.max(each, axis=0), 1e-12))
    drop_ohm = round(1 / float(siemens.max()), 9) if siemens.max() > 0 else math.inf
    state, worst = highest(siemens if drop_ohm < math.inf else ratios)
    span, share = places.items[worst], float(places.shares[worst])
    outcome.figures["worst_shunt"] = spot(derived, span, share)
    outcome.figures["drop_shunt_ohm"] = drop_ohm if drop_ohm < math.inf else None

    where, condition = name_span(derived, span, share), response.conditions[state]
    conditions, load = at_high_supply(condition), float(ratios.max())
    words = {"ohm": test_ohm, "place": where, "conditions": conditions, "drop": drop_ohm}
    outcome.judge(
        # A better shunt than the test shunt must drop a relay too.
        load if drop_ohm >= test_ohm or load > 1 else math.inf,
        lambda: msg(
            "The {ohm:g} Ω test shunt {place} drops no relay in {conditions}: the drop shunt is {drop:.3f} "
            "Ω.",
            **words,
        ),
        lambda: msg(
            "The {ohm:g} Ω test shunt {place} only just drops a relay in {conditions}: the drop shunt is "
            "{drop:.3f} Ω.",
            **words,
        ),
        refinable=0 < condition.wetness < 1 or load > 1 - 2 * RESERVE,
        where=where,
        place=outcome.figures["worst_shunt"],
        conditions=conditions,
    )
    return outcome


def _judge_dead_length(derived: Derived, circuit: TrackCircuit, outcome: Outcome, all_dead: bool) -> bool:
    """Enters the longest dead length in or next to the circuit, and says whether it fails.

    With `all_dead` no shunt is detected anywhere in the circuit.
    A length that is all marked as having no circuit is no part of this one, and is left to the checks.
    """
    lengths = derived.cached(dead_lengths_by_section).get(circuit.section.index, ())
    lengths = [dead for dead in lengths if not all(section.no_circuit for section in dead.sections)]
    if (dead := max(lengths, key=lambda dead: dead.length_m, default=None)) is None:
        return False
    header, length_m = derived.plan.header, dead.length_m
    usual_m = max(rules.dead_section_m.value for rules in original_rule_sets(header))
    fails = length_m > tested_limit_m(derived) or all_dead
    if not fails and length_m <= usual_m:
        outcome.notes.append(
            msg("A dead stretch of {length:.1f} m is within the limit, and is not tested.", length=length_m)
        )
        return False
    span = next((s for s in dead.spans if derived.sections.of_span(s) is circuit.section), dead.spans[0])
    where = name_span(derived, span, 0.0)
    missed = msg(
        "No shunt is detected on {length:.1f} m of dead track, starting {place}.",
        length=length_m,
        place=where,
    )
    if any(section.circuits for section in dead.sections if section is not circuit.section):
        own = dead_runs(derived, set(dead.spans).intersection(circuit.section.spans))
        missed = msg(
            "No shunt is detected on dead track that runs on into another circuit, starting {place}. "
            "Of that track, {length:.1f} m lies in this circuit.",
            length=max((part.length_m for part in own), default=0.0),
            place=where,
        )
    if fails:
        outcome.failures.append(missed)
        outcome.figures = {"drop_shunt_ohm": 0.0, "worst_shunt": derived.graph.spans[span].stretch()}
        outcome.margin, outcome.where, outcome.place = 0.0, where, outcome.figures["worst_shunt"]
    else:
        lenient = msg(
            "Only the plan's own rule set allows more than {limit:g} m of dead track.", limit=usual_m
        )
        outcome.marginal_reasons += (missed, lenient)
    return fails
