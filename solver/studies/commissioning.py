"""NS's commissioning test: the relay drops at the test shunt, and merely stays up at a higher one.

It is what a tester would find on site, so it runs as set, at nominal supply, in dry ballast. A relay that is
up stays up down to its drop-away level, so that is the threshold for both shunts. The test says whether the
circuit would be accepted by that procedure, and does not bear on the verdict.
"""

import math
from typing import NamedTuple

from ...model.catalogue import keys
from ...model.core.messages import Message, msg
from ..network.conditions import DRY
from ..network.fault_positions import name_span, shunt_places, spot
from ..network.response import Response
from .outcome import Outcome


class SiteLevels(NamedTuple):
    """The weakest relay's level over its drop-away, with each shunt where the relay is hardest to drop."""

    dropping: float  # Under the test shunt. It must be at most 1.
    staying: float  # Under the higher shunt. It must be at least 1.
    span: int
    share: float  # Of the way along the span.


def site_levels(response: Response) -> SiteLevels | None:
    """None for a type without this test, and for a circuit that detects no shunt."""
    values, places = response.feed.values, shunt_places(response.network.derived, response.circuit)
    if keys.COMMISSIONING_SHUNT_OHM not in values or not places.items:
        return None
    observers, dry = response.voltages(places.items, places.shares), response.conditions.index(DRY)
    clear, rails_ohm = (
        response.unfaulted(response.coils)[..., None],
        response.self_impedance(observers)[:, None],
    )
    taken = response.transfer_impedance(response.coils, observers) * response.unfaulted(observers)[:, None]
    dropping, staying = (
        places.peaks(response.drop_ratio(clear - taken / (ohm + rails_ohm))[dry])
        / response.feed.supply.high_level
        for ohm in (values[keys.TEST_SHUNT_OHM], values[keys.COMMISSIONING_SHUNT_OHM])
    )
    worst = int(dropping.argmax())
    return SiteLevels(
        float(dropping[worst]), float(staying[worst]), places.items[worst], float(places.shares[worst])
    )


def study(response: Response) -> Outcome:
    """An advisory outcome, from `site_levels`."""
    derived, values = response.network.derived, response.feed.values
    if keys.COMMISSIONING_SHUNT_OHM not in values:
        return Outcome.not_applicable(msg("It does not apply to this type."), advisory=True)
    outcome = Outcome(advisory=True)
    if (levels := site_levels(response)) is None:
        outcome.not_judged = msg("No shunt is detected.")
        return outcome
    dropping, staying, span, share = levels
    low_ohm, high_ohm = values[keys.TEST_SHUNT_OHM], values[keys.COMMISSIONING_SHUNT_OHM]
    where, place = name_span(derived, span, share), spot(derived, span, share)
    outcome.judge(
        dropping,
        lambda: msg("The relay does not drop at {ohm:g} Ω {place}.", ohm=low_ohm, place=where),
        lambda: msg("The relay only just drops at {ohm:g} Ω {place}.", ohm=low_ohm, place=where),
        refinable=False,
        where=where,
        place=place,
        conditions=_conditions(low_ohm),
    )
    outcome.judge(
        1 / staying if staying > 0 else math.inf,
        lambda: msg(
            "The relay does not stay up at {ohm:g} Ω {place}: it drops more readily than NS asks.",
            ohm=high_ohm,
            place=where,
        ),
        lambda: msg("The relay only just stays up at {ohm:g} Ω {place}.", ohm=high_ohm, place=where),
        refinable=False,
        where=where,
        place=place,
        conditions=_conditions(high_ohm),
        concern="availability",
    )
    return outcome


def _conditions(shunt_ohm: float) -> Message:
    return msg("{ohm:g} Ω in dry ballast at nominal supply, as set", ohm=shunt_ohm)
