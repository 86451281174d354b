"""NS's commissioning test: the relay drops at the test shunt, and merely stays up at a higher one.

It is what a tester would find on site, so it runs as set, at nominal supply, in dry ballast. A relay that is
up stays up down to its drop-away level, so that is the threshold for both shunts. The test says whether the
circuit would be accepted by that procedure, and does not bear on the verdict.
"""

import math
from typing import NamedTuple

from ..network.conditions import DRY
from ..network.fault_positions import name_span, shunt_places, spot
from ..network.response import Response
from .outcome import Outcome

_CONDITIONS = "dry ballast at nominal supply, as set"


class SiteLevels(NamedTuple):
    """The weakest relay's level over its drop-away, with each shunt where the relay is hardest to drop."""

    dropping: float  # Under the test shunt. It must be at most 1.
    staying: float  # Under the higher shunt. It must be at least 1.
    span: int
    share: float  # Of the way along the span.


def site_levels(response: Response) -> SiteLevels | None:
    """None for a type without this test, and for a circuit that detects no shunt."""
    values, places = response.feed.values, shunt_places(response.network.derived, response.circuit)
    if "commissioning_shunt_ohm" not in values or not places.items:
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
        for ohm in (values["test_shunt_ohm"], values["commissioning_shunt_ohm"])
    )
    worst = int(dropping.argmax())
    return SiteLevels(
        float(dropping[worst]), float(staying[worst]), places.items[worst], float(places.shares[worst])
    )


def study(response: Response) -> Outcome:
    derived, values = response.network.derived, response.feed.values
    if "commissioning_shunt_ohm" not in values:
        return Outcome.not_applicable("It does not apply to this type.", advisory=True)
    outcome = Outcome(advisory=True)
    if (levels := site_levels(response)) is None:
        outcome.not_judged = "No shunt is detected."
        return outcome
    dropping, staying, span, share = levels
    low_ohm, high_ohm = values["test_shunt_ohm"], values["commissioning_shunt_ohm"]
    where, place = name_span(derived, span, share), spot(derived, span, share)
    outcome.judge(
        dropping,
        f"The relay does not drop at {low_ohm:g} Ω {where}.",
        f"The relay only just drops at {low_ohm:g} Ω {where}.",
        False,
        where=where,
        place=place,
        conditions=f"{low_ohm:g} Ω in {_CONDITIONS}",
    )
    outcome.judge(
        1 / staying if staying > 0 else math.inf,
        f"The relay does not stay up at {high_ohm:g} Ω {where}: it drops more readily than NS asks.",
        f"The relay only just stays up at {high_ohm:g} Ω {where}.",
        False,
        where=where,
        place=place,
        conditions=f"{high_ohm:g} Ω in {_CONDITIONS}",
        concern="availability",
    )
    return outcome
