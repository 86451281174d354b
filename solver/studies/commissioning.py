"""NS's commissioning test: the relay drops at the test shunt, and merely stays up at a higher one.

It is what a tester would find on site, so it runs as set, at nominal supply, in dry ballast. It says whether
the circuit would be accepted by that procedure, and does not bear on the verdict.
"""

import math

from ..conditions import DRY
from ..places import name_span, shunt_places, spot
from ..response import Response
from .outcome import Outcome

_CONDITIONS = "dry ballast at nominal supply, as set"


def study(response: Response) -> Outcome:
    derived, values = response.network.derived, response.feed.values
    places, outcome = shunt_places(derived, response.circuit), Outcome(advisory=True)
    if "commissioning_shunt_ohm" not in values:
        return Outcome.not_applicable("It does not apply to this type.", advisory=True)
    if not places.items:
        outcome.not_judged = "No shunt is detected."
        return outcome
    probes, dry = response.voltages(places.items, places.shares), response.conditions.index(DRY)
    clear, rails_ohm = response.clear(response.coils)[..., None], response.own(probes)[:, None]
    taken = response.between(response.coils, probes) * response.clear(probes)[:, None]
    low_ohm, high_ohm = values["test_shunt_ohm"], values["commissioning_shunt_ohm"]
    dropping, staying = (
        places.peaks(response.holding(clear - taken / (ohm + rails_ohm))[dry])
        / response.feed.supply.high_level
        for ohm in (low_ohm, high_ohm)
    )
    worst = int(dropping.argmax())  # Both shunts are laid where the relay is hardest to drop.
    span, share = places.items[worst], float(places.shares[worst])
    where, place, level = name_span(derived, span, share), spot(derived, span, share), float(staying[worst])
    outcome.judge(
        float(dropping[worst]),
        f"The relay does not drop at {low_ohm:g} Ω {where}.",
        f"The relay only just drops at {low_ohm:g} Ω {where}.",
        False,
        where=where,
        place=place,
        conditions=f"{low_ohm:g} Ω in {_CONDITIONS}",
    )
    outcome.judge(
        1 / level if level > 0 else math.inf,
        f"The relay does not stay up at {high_ohm:g} Ω {where}: it is more sensitive than NS asks.",
        f"The relay only just stays up at {high_ohm:g} Ω {where}.",
        False,
        where=where,
        place=place,
        conditions=f"{high_ohm:g} Ω in {_CONDITIONS}",
        concern="availability",
    )
    return outcome
