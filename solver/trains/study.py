"""The two tests with trains elsewhere: the test shunt still drops a relay, and clear track still picks up."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...model.circuits import TrackCircuit
from ...model.derived import Derived
from ...model.layout import Stretch
from ...model.phrases import listed
from ...model.progress import Progress
from ...model.records import OnTrack
from ..conditions import Condition, frequency_shares, uneven
from ..faults import Break, Keyed, OpenLead, Scenario, Shunt
from ..network import Network
from ..places import name_edge, name_end, name_place, name_span, place_of
from ..reduction import Reduction
from ..studies.failed_joint import name_joints
from ..studies.outcome import Concern, Outcome
from .candidates import SingleFault, single_faults, sites
from .combination import Axle, Combination
from .districts import districts
from .search import NEGLIGIBLE, Worst, on_clear_track, under_a_train
from .table import Table

SHUNT, CLEAR = "trains-shunt", "trains-clear"
TITLES = {SHUNT: "Shunt, trains about", CLEAR: "Clear, trains about"}
_NAMED = 3  # Of the trains elsewhere, in a sentence.


class _Case(NamedTuple):
    """A worst case in words, which outlasts its table."""

    load: float
    failure: str
    doubt: str
    where: str
    place: Stretch
    conditions: str
    concern: Concern
    scenario: Scenario

    def enter(self, outcome: Outcome) -> None:
        outcome.judge(inside_range=False, **self._asdict())


def states(derived: Derived) -> list[Condition]:
    """Dry, with each kind of leakage to earth, and wet."""
    return [
        state._replace(beside=True, induction=True)
        for state in (Condition(0.0), *uneven(derived), Condition(1.0, uneven(derived)[0].earth_s_km))
    ]


def study(
    network: Network, circuits: Sequence[TrackCircuit], progress: Progress
) -> dict[str, dict[str, Outcome]]:
    """By circuit id, and then by the key of the test."""
    outcomes = {circuit.record.id: {SHUNT: Outcome(), CLEAR: Outcome()} for circuit in circuits}
    # By circuit id, and by whether there is a fault.
    worst: dict[str, dict[bool, _Case]] = defaultdict(dict)
    total = sum(len(_shares(network, circuit)) for circuit in circuits)
    for done, (table, circuit) in enumerate(tables(network, circuits)):
        progress(done / total, f"Trains round {circuit.name}")
        own = worst[circuit.record.id]
        if table.conditions[0].hz_share == 1:
            _clear_case(table, circuit, on_clear_track(table, circuit)).enter(
                outcomes[circuit.record.id][CLEAR]
            )
        for each in under_a_train(table, circuit):
            faulty = each.case.fault is not None
            if faulty not in own or not each.case.level + each.beyond <= own[faulty].load:
                own[faulty] = _shunt_case(table, circuit, each)
    for id_, own in worst.items():
        sound, faulty = own.get(False), own.get(True)
        if sound and faulty and faulty.load < sound.load + NEGLIGIBLE:
            sound, faulty = sound._replace(load=max(sound.load, faulty.load)), None
        for case in filter(None, (sound, faulty)):
            case.enter(outcomes[id_][SHUNT])
        if not own:
            outcomes[id_][SHUNT].not_judged = "No shunt is detected."
    return outcomes


def tables(network: Network, circuits: Sequence[TrackCircuit]) -> Iterator[tuple[Table, TrackCircuit]]:
    """Each circuit with its district's table, at each frequency in its tolerance."""
    by_hz: dict[tuple[float, float], list[TrackCircuit]] = defaultdict(list)
    for circuit in circuits:
        for share in _shares(network, circuit):
            by_hz[circuit.frequency_hz or 0.0, share].append(circuit)
    places, faults = {patch: sites(network, patch) for patch in network.patches}, single_faults(network)
    reduction = Reduction(network)
    for (hz, share), alike in by_hz.items():
        conditions = [state._replace(hz_share=share) for state in states(network.derived)]
        parts = list(districts(network, alike))
        remainders = reduction.remainders((district.patches for district in parts), hz, conditions)
        for district, rest in zip(parts, remainders, strict=True):
            table = Table(network, district, places, faults, conditions, rest)
            yield from ((table, circuit) for circuit in district.circuits)


def _shares(network: Network, circuit: TrackCircuit) -> tuple[float, ...]:
    return frequency_shares(network.fittings[circuit.feeds[0].id].values)


def _shunt_case(table: Table, circuit: TrackCircuit, worst: Worst) -> _Case:
    case = worst.case
    assert case.train is not None
    train, besides = _shunt(table, case.train), _name_others(table, case)
    if case.fault is not None:
        besides.append(_name_fault(table.network.derived, table.faults[case.fault]))
    subject = f"a shunt of {round(train.ohm, 3):g} Ω {_name_site(table, case.train)}"
    conditions, others = f"{case.condition} at high supply", listed(besides)
    opening = f"With {others}, {subject}" if others else f"With no other train, {subject}"
    detail = f"it leaves {case.level:.0%} of the drop-away level in {conditions}{_unsolved(worst)}"
    return _Case(
        case.level + worst.beyond,
        f"{opening} drops no relay: {detail}.",
        f"{opening} only just drops a relay: {detail}.",
        f"{subject}, with {others}" if others else subject,
        Stretch(train.track, train.at_m, train.at_m),
        conditions,
        "safety",
        _scenario(table, circuit, case),
    )


def _clear_case(table: Table, circuit: TrackCircuit, worst: Worst) -> _Case:
    case, end = worst.case, circuit.relays[worst.case.relay]
    margin, relay = case.level - worst.beyond, name_end(table.network.derived, end)
    conditions, others = f"{case.condition} at low supply", listed(_name_others(table, case))
    opening = f"With {others}, {relay}" if others else f"With no other train, {relay}"
    detail = f"it gets {case.level:.0%} of its pick-up level in {conditions}{_unsolved(worst)}"
    return _Case(
        1 / margin if margin > 0 else math.inf,
        f"{opening} does not pick up: {detail}.",
        f"{opening} only just picks up: {detail}.",
        f"{relay}, with {others}" if others else relay,
        place_of(end),
        conditions,
        "availability",
        _scenario(table, circuit, case),
    )


def _unsolved(worst: Worst) -> str:
    return f", and other cases may be {worst.beyond:.0%} worse" if worst.beyond > 2 * NEGLIGIBLE else ""


def _scenario(table: Table, circuit: TrackCircuit, case: Combination) -> Scenario:
    supply = table.network.fittings[circuit.feeds[0].id].supply
    axles = [_shunt(table, axle) for axle in (case.train, *case.others) if axle]
    fault = () if case.fault is None else table.faults[case.fault].parts
    keyed = [end.id for axle in case.others if (end := table.keyed[axle.site])]
    return Scenario(
        circuit.record.id,
        (*axles, *fault, *map(Keyed, keyed)),
        case.condition,
        supply.high_volts if case.train else supply.low_volts,
    )


def _shunt(table: Table, axle: Axle) -> Shunt:
    site = table.sites[axle.site]
    return Shunt(table.network.graph.spans[site.span].track, site.at_m, float(f"{axle.ohm:.3g}"))


def _name_site(table: Table, axle: Axle) -> str:
    site = table.sites[axle.site]
    span = table.network.graph.spans[site.span]
    return name_span(table.network.derived, site.span, (site.at_m - span.from_m) / span.length_m)


def _name_others(table: Table, case: Combination) -> list[str]:
    """The trains that do most, and how many more there are."""
    names = []
    counted = [axle for axle in case.others if axle.effect >= NEGLIGIBLE]
    for axle in counted[:_NAMED]:
        circuit, where = (
            table.network.derived.circuits.of_span(table.sites[axle.site].span),
            _name_site(table, axle),
        )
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
