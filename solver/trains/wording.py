"""A worst case in words, with the scenario that shows it."""

import math
from typing import NamedTuple

from ...model.core.messages import listed
from ...model.core.records import OnTrack
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ..network.fault_positions import name_edge, name_end, name_place, name_span, place_of
from ..network.faults import Break, Keyed, OpenLead, Scenario, Shunt
from ..studies.failed_joint import name_joints
from ..studies.outcome import Concern, Outcome
from .bounds import NEGLIGIBLE
from .candidates import SingleFault
from .combination import Axle, Combination
from .search import Worst
from .table import ResponseTable

_NAMED = 3  # Of the trains elsewhere, in a sentence.


class WorstCase(NamedTuple):
    """It outlasts the table in which it was found. Its fields are the arguments of `Outcome.judge`."""

    load: float
    failure: str
    marginal_reason: str
    where: str
    place: Stretch
    conditions: str
    concern: Concern
    scenario: Scenario

    def worded_as(self, plain: Outcome) -> "WorstCase":
        """In the words of the same test with no other train, where that has found the trouble already."""
        if plain.failures:
            return self._replace(failure=plain.failures[0], marginal_reason=plain.failures[0])
        return self._replace(marginal_reason=plain.marginal_reasons[0]) if plain.marginal_reasons else self

    def enter(self, outcome: Outcome) -> None:
        outcome.judge(inside_range=False, **self._asdict())


def shunt_case(table: ResponseTable, circuit: TrackCircuit, worst: Worst) -> WorstCase:
    case = worst.case
    assert case.train is not None
    train, besides = _shunt(table, case.train), _name_others(table, case)
    if case.fault is not None:
        besides.append(_name_fault(table.network.derived, table.faults[case.fault]))
    ohm, site = f"{round(train.ohm, 3):g}", _name_site(table, case.train)
    conditions, others = f"{case.condition} at high supply", listed(besides) or "no other train"
    detail = f"it leaves {case.level:.0%} of the drop-away level in {conditions}{_unsolved(worst)}"
    return WorstCase(
        case.level + worst.beyond,
        f"With {others}, a shunt of {ohm} Ω {site} drops no relay: {detail}.",
        f"With {others}, a shunt of {ohm} Ω {site} only just drops a relay: {detail}.",
        f"a shunt of {ohm} Ω {site}, with {others}" if besides else f"a shunt of {ohm} Ω {site}",
        Stretch(train.track, train.at_m, train.at_m),
        conditions,
        "safety",
        _scenario(table, circuit, case),
    )


def clear_case(table: ResponseTable, circuit: TrackCircuit, worst: Worst) -> WorstCase:
    case, end = worst.case, circuit.relays[worst.case.relay]
    margin, relay = case.level - worst.beyond, name_end(table.network.derived, end)
    conditions, others = f"{case.condition} at low supply", listed(_name_others(table, case))
    about = others or "no other train"
    detail = f"it gets {case.level:.0%} of its pick-up level in {conditions}{_unsolved(worst)}"
    return WorstCase(
        1 / margin if margin > 0 else math.inf,
        f"With {about}, {relay} does not pick up: {detail}.",
        f"With {about}, {relay} only just picks up: {detail}.",
        f"{relay}, with {others}" if others else relay,
        place_of(end),
        conditions,
        "availability",
        _scenario(table, circuit, case),
    )


def break_case(table: ResponseTable, circuit: TrackCircuit, case: Combination) -> WorstCase:
    assert case.fault is not None
    fault = table.faults[case.fault]
    (part,), where = fault.parts, _name_fault(table.network.derived, fault)
    assert isinstance(part, Break)
    conditions = f"{case.condition} at high supply"
    detail = f"it leaves {case.level:.0%} of the drop-away level in {conditions}"
    return WorstCase(
        case.level,
        f"With induction between the tracks, {where} drops no relay: {detail}.",
        f"With induction between the tracks, {where} only just drops a relay: {detail}.",
        where,
        Stretch(part.track, part.at_m, part.at_m, part.rail),
        conditions,
        "safety",
        _scenario(table, circuit, case),
    )


def _unsolved(worst: Worst) -> str:
    return f", and other cases may be {worst.beyond:.0%} worse" if worst.beyond > 2 * NEGLIGIBLE else ""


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


def _name_site(table: ResponseTable, axle: Axle) -> str:
    site = table.sites[axle.site]
    span = table.network.graph.spans[site.span]
    return name_span(table.network.derived, site.span, (site.at_m - span.from_m) / span.length_m)


def _name_others(table: ResponseTable, case: Combination) -> list[str]:
    """The trains that do most, and how many more there are."""
    names = []
    counted = [axle for axle in case.others if axle.effect >= NEGLIGIBLE]
    for axle in counted[:_NAMED]:
        circuit, where = (
            table.network.derived.circuits.of_span(table.sites[axle.site].span),
            _name_site(table, axle),
        )
        if circuit and table.no_axle[axle.site]:
            names.append(f"the cab signal of {circuit.name} on")
        else:
            names.append(f"a train in {circuit.name} {where}" if circuit else f"a train {where}")
    if (more := len(counted) - len(names)) > 0:
        names.append("one more train" if more == 1 else f"{more} more trains")
    return names


def _name_fault(derived: Derived, fault: SingleFault) -> str:
    part = fault.parts[0]
    if fault.gaps:
        return f"{name_joints(derived, fault.gaps)} bridged"
    if isinstance(part, OpenLead):
        place = name_place(derived, derived.plan.get(OnTrack, part.bond))
        return f"the {part.rail} lead of the impedance bond {place} broken"
    span = derived.graph.spans[derived.graph.edges[fault.edge].span]
    share = (part.at_m - span.from_m) / span.length_m if isinstance(part, Break) else 0.0
    return f"a break in {name_edge(derived, fault.edge, share)}"
