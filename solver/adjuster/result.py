"""The report on adjusting one circuit: its power and battery, and what collides where nothing works."""

import copy
import math
from collections.abc import Mapping

from msgspec import Struct

from ...model.catalogue import keys
from ...model.core.messages import Message, joined, msg
from ...model.topology.circuits import TrackCircuit
from ..network.conditions import frequency_shares
from ..network.response import Response
from ..network.solvability import assumed_values
from ..network.two_ports import Termination
from ..studies.outcome import StudyResult, margin_text
from .evaluator import SettingsEvaluator
from .objective import Demand
from .refinement import TradeOff
from .search import search_settings
from .setups import Setup

_BISECTIONS = 6
_WANTS: dict[Demand, Message] = {
    "pick-up": msg("Picking up in wet ballast needs more"),
    "cab signal": msg("The cab signal at the far end needs more"),
    "range": msg("The lowest setting of this type gives more"),
}
_ALLOWS: dict[Demand, Message] = {
    "shunt": msg("dropping under the test shunt allows"),
    "broken rail": msg("safety with a broken rail allows"),
    "working limit": msg("the relay's working limit allows"),
    "feed load": msg("the feed's rating allows with a train on it"),
    "failed joint": msg("safety with a failed joint allows"),
    "trains elsewhere": msg("dropping with trains in other circuits allows"),
    "range": msg("the highest setting of this type gives"),
}
# Advice for a circuit that would work but for the other feeds.
_AMONG_OTHERS: dict[Demand, Message] = {
    "failed joint": msg("Adjust its neighbours with it, and check the polarity at its joints."),
    "trains elsewhere": msg(
        "Adjust its neighbours with it, or give their return current another way round it."
    ),
}


class Adjustment(Struct, frozen=True, kw_only=True):
    """What adjusting made of one circuit. A figure is None where it does not apply.

    A margin is a factor, and passes from 1. `collision` names the demand that needs more from the feed, and
    the one that allows no more.
    """

    circuit_id: str
    name: str
    works: bool  # Whether the demands that the adjuster weighs can all hold. The rating has the last word.
    margin: float | None = None
    settings: Mapping[str, float] = {}  # Of the feed and the first relay.
    collision: tuple[str, str] | None = None
    greatest_length_m: float | None = None  # Of all its track, shortened in proportion. 0 if none works.
    remark: str = ""
    clear_va: float | None = None  # At nominal supply, in wet ballast.
    occupied_va: float | None = None  # With a train at the feed.
    battery_ah: float | None = None  # What lasts the required time on clear, wet track.
    battery_hours: float | None = None  # Of the type's battery, on clear, wet track,
    occupied_battery_hours: float | None = None  # and with a train at the feed.
    assumed: tuple[str, ...] = ()
    commissioning_margin: float | None = None  # In NS's test, which is advisory.
    commissioning_remark: str = ""  # Why that test is not met, if so.

    @property
    def battery(self) -> str:
        """As a sentence, or empty for a type that has none."""
        sentences = []
        if self.battery_ah is not None:
            sentences.append(msg("It needs a battery of {ah:.0f} Ah.", ah=self.battery_ah))
        if self.battery_hours is not None:
            sentences.append(
                msg(
                    "Its battery lasts {clear:.0f} h on clear, wet track, "
                    "and {occupied:.0f} h with a train at the feed.",
                    clear=self.battery_hours,
                    occupied=self.occupied_battery_hours,
                )
            )
        return joined(sentences)


def not_adjusted(circuit: TrackCircuit, cause: str) -> Adjustment:
    """The report on a circuit that cannot be solved, for the reason `cause`."""
    remark = msg("It cannot be adjusted: {cause}.", cause=cause)
    return Adjustment(circuit_id=circuit.record.id, name=circuit.name, works=False, remark=remark)


def adjustment_of(
    circuit: TrackCircuit, feed: Termination, setup: Setup, length_m: float | None, trade_off: TradeOff | None
) -> Adjustment:
    """The report on a circuit that was set. `length_m` is the greatest length at which it would work.

    That is None unless the circuit would fail even with no other feed about.
    """
    result, commissioning = setup.results[circuit.record.id], setup.test(circuit.record.id, "commissioning")
    remark, values = "", feed.values | result.settings[0]
    if result.collision:
        wants, allows = result.collision
        advice = msg("No shorter length would work either.")
        if length_m is None:
            advice = _AMONG_OTHERS.get(allows, _AMONG_OTHERS["trains elsewhere"])
        elif length_m:
            advice = msg(
                "It would work up to {limit:.0f} m, and has {length:.0f} m.",
                limit=length_m,
                length=circuit.section.length_m,
            )
        remark = msg(
            "No setting works. {needs_more} than {limit_allows}. {advice}",
            needs_more=_WANTS[wants],
            limit_allows=_ALLOWS[allows],
            advice=advice,
        )
    failing = setup.ratings[circuit.record.id].verdict == "fail"
    amperes = [max(va / max(values[keys.FEED_V], 1e-9), 1e-9) for va in (result.clear_va, result.occupied_va)]
    capacity = values.get(keys.BATTERY_AH) if feed.type.battery else None
    return Adjustment(
        circuit_id=circuit.record.id,
        name=circuit.name,
        works=result.collision is None,
        margin=result.margin if math.isfinite(result.margin) else None,
        settings=result.settings[0] | result.settings[1],
        collision=result.collision,
        greatest_length_m=length_m,
        remark=remark,
        clear_va=result.clear_va,
        occupied_va=result.occupied_va,
        battery_ah=amperes[0] * values[keys.BATTERY_HOURS] if keys.BATTERY_HOURS in values else None,
        battery_hours=capacity / amperes[0] if capacity else None,
        occupied_battery_hours=capacity / amperes[1] if capacity else None,
        assumed=assumed_values(circuit),
        commissioning_margin=commissioning.margin,
        commissioning_remark=_not_met(commissioning, values, trade_off, failing),
    )


def _not_met(
    test: StudyResult, values: Mapping[str, float], trade_off: TradeOff | None, failing: bool
) -> str:
    if test.status != "fail" or test.margin is None:
        return ""
    if test.concern == "safety":
        ohm, level = values[keys.TEST_SHUNT_OHM], 1 / max(test.margin, 1e-9)
    else:
        ohm, level = values[keys.COMMISSIONING_SHUNT_OHM], min(test.margin, 0.99)
    remark = msg(
        "NS's commissioning test is not met: {ohm:g} Ω leaves {level:.0%} of the drop-away level.",
        ohm=ohm,
        level=level,
    )
    if test.concern == "safety" or failing:
        return remark
    if trade_off is None:
        return joined([remark, msg("No voltages in the type's range give enough.")])
    cost = msg(
        "With enough to stay up, the best settings tried leave {circuit} a margin of {margin} "
        "in this test: {test}.",
        circuit=trade_off.circuit,
        margin=margin_text(trade_off.margin),
        test=trade_off.test,
    )
    return joined([remark, cost])


def greatest_length_m(response: Response) -> float:
    """By bisection, with its turnouts, cables and surroundings as they are. It is rounded down to 5 m."""
    works, fails = 0.0, 1.0
    for _ in range(_BISECTIONS):
        share = (works + fails) / 2
        if search_settings(SettingsEvaluator(_shortened(response, share)), thorough=False).collision:
            fails = share
        else:
            works = share
    return 5.0 * math.floor(works * response.circuit.section.length_m / 5)


def _shortened(response: Response, share: float) -> Response:
    network = copy.copy(response.network)
    network.lines = network.lines.scaled(response.subnetwork.spans, share)
    shortened = Response(network, response.circuit, *response.full_inputs)
    nominal = shortened.within([1.0])
    nominal.drifted = shortened.within(frequency_shares(response.feed.values))
    return nominal
