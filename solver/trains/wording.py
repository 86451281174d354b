"""A worst case in words, with the scenario that shows it."""

import math
from typing import NamedTuple

from ...model.core.messages import Message, listed, msg, msg_plural
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ..network.conditions import at_high_supply, at_low_supply
from ..network.fault_positions import name_span, place_of
from ..network.faults import Break, Keyed, OpenLead, Scenario, Shunt
from ..studies.failed_joint import name_joints
from ..studies.outcome import Concern, Outcome, Reason
from ..studies.phrases import level_left, level_on_clear_track, name_break, name_train, together_with
from .bounds import NEGLIGIBLE
from .candidates import SingleFault
from .combination import Axle, Combination
from .search import Worst
from .table import ResponseTable

_NAMED = 3  # Of the trains elsewhere, in a sentence.
_NO_OTHER_TRAIN = msg("no other train")


class WorstCase(NamedTuple):
    """The arguments of `Outcome.judge` for one case. It keeps no reference to the table, which is large."""

    load: float
    failure: Reason
    marginal_reason: Reason
    where: str
    place: Stretch
    conditions: str
    concern: Concern
    scenario: Scenario

    def worded_as(self, plain: Outcome) -> "WorstCase":
        """In the words of the same test with no other train, where that has found the trouble already."""
        if plain.failures:
            return self._replace(failure=lambda: plain.failures[0], marginal_reason=lambda: plain.failures[0])
        return (
            self._replace(marginal_reason=lambda: plain.marginal_reasons[0])
            if plain.marginal_reasons
            else self
        )

    def enter(self, outcome: Outcome) -> None:
        outcome.judge(refinable=False, **self._asdict())


def shunt_case(table: ResponseTable, circuit: TrackCircuit, worst: Worst) -> WorstCase:
    """Of a case with a train in the circuit."""
    case = worst.case
    assert case.train is not None
    train, besides = _shunt(table, case.train), _name_others(table, case)
    if case.fault is not None:
        besides.append(_name_fault(table.network.derived, table.faults[case.fault]))
    shunt = msg(
        "a shunt of {ohm:g} Ω {place}",
        ohm=round(train.ohm, 3),
        place=name_span(table.network.derived, *_site(table, case.train)),
    )
    conditions, others = at_high_supply(case.condition), listed(besides) or _NO_OTHER_TRAIN
    words = {
        "others": others,
        "shunt": shunt,
        "detail": _with_unsolved(level_left(case.level, conditions), worst),
    }
    return WorstCase(
        case.level + worst.beyond,
        lambda: msg("With {others}, {shunt} drops no relay: {detail}.", **words),
        lambda: msg("With {others}, {shunt} only just drops a relay: {detail}.", **words),
        together_with(shunt, others) if besides else shunt,
        Stretch(train.track, train.at_m, train.at_m),
        conditions,
        "safety",
        _scenario(table, circuit, case),
    )


def clear_case(table: ResponseTable, circuit: TrackCircuit, worst: Worst) -> WorstCase:
    """Of a case with the circuit clear."""
    case, end = worst.case, circuit.relays[worst.case.relay]
    margin, relay = case.level - worst.beyond, table.network.derived.names.of(end)
    conditions, others = at_low_supply(case.condition), listed(_name_others(table, case))
    detail = _with_unsolved(level_on_clear_track(case.level, conditions), worst)
    words = {"others": others or _NO_OTHER_TRAIN, "relay": relay, "detail": detail}
    return WorstCase(
        1 / margin if margin > 0 else math.inf,
        lambda: msg("With {others}, {relay} does not pick up: {detail}.", **words),
        lambda: msg("With {others}, {relay} only just picks up: {detail}.", **words),
        together_with(relay, others) if others else relay,
        place_of(end),
        conditions,
        "availability",
        _scenario(table, circuit, case),
    )


def break_case(table: ResponseTable, circuit: TrackCircuit, case: Combination) -> WorstCase:
    """Of a broken rail with no train anywhere."""
    assert case.fault is not None
    fault = table.faults[case.fault]
    (part,), where = fault.parts, _name_fault(table.network.derived, fault)
    assert isinstance(part, Break)
    conditions = at_high_supply(case.condition)
    words = {"fault": where, "detail": level_left(case.level, conditions)}
    return WorstCase(
        case.level,
        lambda: msg("With induction between the tracks, {fault} drops no relay: {detail}.", **words),
        lambda: msg("With induction between the tracks, {fault} only just drops a relay: {detail}.", **words),
        where,
        Stretch(part.track, part.at_m, part.at_m, part.rail),
        conditions,
        "safety",
        _scenario(table, circuit, case),
    )


def _with_unsolved(detail: Message, worst: Worst) -> Message:
    if worst.beyond > 2 * NEGLIGIBLE:
        return msg("{detail}, and other cases may be {share:.0%} worse", detail=detail, share=worst.beyond)
    return detail


def _scenario(table: ResponseTable, circuit: TrackCircuit, case: Combination) -> Scenario:
    supply = table.network.terminations[circuit.feeds[0].id].supply
    axles = [
        _shunt(table, axle) for axle in (case.train, *case.others) if axle and not table.no_axle[axle.site]
    ]
    fault = () if case.fault is None else table.faults[case.fault].parts
    keyed = [end.id for axle in case.others if (end := table.keyed[axle.site])]
    return Scenario(
        circuit.record.id,
        (*axles, *fault, *map(Keyed, keyed)),
        case.condition,
        supply.high_volts if case.train or fault else supply.low_volts,
    )


def _shunt(table: ResponseTable, axle: Axle) -> Shunt:
    site = table.sites[axle.site]
    return Shunt(table.network.graph.spans[site.span].track, site.at_m, float(f"{axle.ohm:.3g}"))


def _site(table: ResponseTable, axle: Axle) -> tuple[int, float]:
    """The span on which it stands, and the share of the way along it."""
    site = table.sites[axle.site]
    span = table.network.graph.spans[site.span]
    return site.span, (site.at_m - span.from_m) / span.length_m


def _name_others(table: ResponseTable, case: Combination) -> list[Message]:
    """The trains that do most, and how many more there are."""
    counted = [axle for axle in case.others if axle.effect >= NEGLIGIBLE]
    names = [_name_other(table, axle) for axle in counted[:_NAMED]]
    if more := len(counted) - len(names):
        names.append(msg_plural("{count} more train", "{count} more trains", more))
    return names


def _name_other(table: ResponseTable, axle: Axle) -> Message:
    derived, (span, share) = table.network.derived, _site(table, axle)
    circuit = derived.circuits.of_span(span)
    if circuit is None:
        return name_train(derived, span, share)
    name = derived.names.of(circuit.record)
    if table.no_axle[axle.site]:
        return msg("the cab signal of {circuit} on", circuit=name)
    track, at_m = derived.graph.spans[span].track, table.sites[axle.site].at_m
    # On plain track the circuit and the kilometre say enough. A slip's curve has no kilometre.
    place = (
        msg("at {km}", km=derived.names.km(track, at_m))
        if track in derived.plan.objects
        else derived.names.at(track, at_m)
    )
    return msg("a train in {circuit} {place}", circuit=name, place=place)


def _name_fault(derived: Derived, fault: SingleFault) -> Message:
    part = fault.parts[0]
    if fault.gaps:
        return msg("{joints} bridged", joints=name_joints(derived, fault.gaps))
    if isinstance(part, OpenLead):
        bond = derived.names.of(part.bond)
        if part.rail == "left":
            return msg("the left lead of {bond} broken", bond=bond)
        return msg("the right lead of {bond} broken", bond=bond)
    span = derived.graph.spans[derived.graph.edges[fault.edge].span]
    share = (part.at_m - span.from_m) / span.length_m if isinstance(part, Break) else 0.0
    return name_break(derived, fault.edge, share)
