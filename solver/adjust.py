"""Finds working settings for circuits, and writes them into the plan."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping

from msgspec.structs import replace

from ..model.circuits import TrackCircuit
from ..model.derived import derive
from ..model.plan import Plan
from ..model.progress import Progress, part_of, silent
from ..model.records import Circuit, CircuitEnd, Record
from .adjustment import Adjustment, account, greatest_length_m, left_alone
from .commissioning import commissioned
from .conditions import sweep
from .network import Network
from .reduction import Reduction
from .response import responses
from .scope import obstacle
from .trimming import trimmed
from .tuning import Tuning, tune


def adjust(plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent) -> Plan:
    """Set these circuits, or all. One that cannot be solved is left as it is.

    Each is set among neighbours at their types' defaults. So the result does not depend on its present
    settings. Only the last steps, for failed joints, return rails and NS's commissioning test, look at the
    neighbours as they are.
    """
    return _adjust(plan, circuit_ids, progress, False)[0]


def adjust_and_report(
    plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent
) -> tuple[Plan, list[Adjustment]]:
    """The same, with an account of each circuit in the order of their ids."""
    return _adjust(plan, circuit_ids, progress, True)


def adjust_for_rating(plan: Plan, circuit_ids: Iterable[str], progress: Progress) -> Plan:
    """As `adjust`, less its slow last step, which changes no verdict for the worse. See `commission`."""
    return _adjust(plan, circuit_ids, progress, False, commissioning=False)[0]


def commission(plan: Plan, circuit_ids: Collection[str], progress: Progress) -> Plan:
    """The last step of `adjust`, for NS's commissioning test, after `adjust_for_rating`."""
    derived = derive(plan)
    circuits = [c for c in derived.circuits.all if c.record.id in circuit_ids and not obstacle(derived, c)]
    present = {circuit.record.id: _as_set(circuit) for circuit in circuits}
    blank = derive(_with(plan, (record for circuit in circuits for record in _without_settings(circuit))))

    def applied(tunings: Mapping[str, Tuning]) -> Plan:
        ids = {id_ for id_, tuning in tunings.items() if tuning.settings != present[id_].settings}
        changed = [circuit for circuit in blank.circuits.all if circuit.record.id in ids]
        return _with(plan, (r for c in changed for r in _records(c, tunings[c.record.id]))) if ids else plan

    return applied(commissioned(applied, present, progress))


def _as_set(circuit: TrackCircuit) -> Tuning:
    """The present values of the settings that the adjuster chooses. Its figures are left unknown."""
    chosen = {name: s for name, s in circuit.type.settings.items() if s.adjusted} if circuit.type else {}
    settings = [
        {
            name: end.settings.get(name, circuit.record.settings.get(name, setting.default))
            for name, setting in chosen.items()
            if (setting.end == "relay") == (end in circuit.relays)
        }
        for end in (*circuit.feeds, *circuit.relays)
    ]
    return Tuning(settings, math.nan, math.nan, None, math.nan, math.nan)


def _adjust(
    plan: Plan,
    circuit_ids: Iterable[str] | None,
    progress: Progress,
    report: bool,
    commissioning: bool = True,
) -> tuple[Plan, list[Adjustment]]:
    progress(0.0, "Building the network")
    records = plan.all(Circuit) if circuit_ids is None else [plan.get(Circuit, id_) for id_ in circuit_ids]
    chosen = {record.id for record in records}
    blank = [record for circuit in derive(plan).circuits.all for record in _without_settings(circuit)]
    derived = derive(_with(plan, blank))
    wanted = [circuit for circuit in derived.circuits.all if circuit.record.id in chosen]
    accounts = {c.record.id: left_alone(c, cause) for c in wanted if (cause := obstacle(derived, c))}
    circuits = [circuit for circuit in wanted if circuit.record.id not in accounts]
    network, tunings, lengths_m = Network(derived), {}, {}
    for done, response in enumerate(responses(Reduction(network), circuits, sweep(derived))):
        id_ = response.circuit.record.id
        progress(0.1 + 0.6 * done / len(circuits), f"Adjusting {response.circuit.name}")
        tunings[id_] = tune(response)
        if report and tunings[id_].collision:
            lengths_m[id_] = greatest_length_m(response)

    def applied(tunings: Mapping[str, Tuning]) -> Plan:
        return _with(plan, (record for c in circuits for record in _records(c, tunings[c.record.id])))

    if circuits:
        tunings |= trimmed(applied(tunings), tunings, part_of(progress, 0.7, 0.8))
    if circuits and commissioning:
        tunings |= commissioned(applied, tunings, part_of(progress, 0.8, 1.0))
    for circuit in circuits:
        id_ = circuit.record.id
        accounts[id_] = account(
            circuit, network.fittings[circuit.feeds[0].id], tunings[id_], lengths_m.get(id_)
        )
    progress(1.0, "Adjusted")
    adjusted = applied(tunings)
    return plan if adjusted == plan else adjusted, [accounts[c.record.id] for c in wanted]


def _records(circuit: TrackCircuit, tuning: Tuning) -> Iterator[Record]:
    """The first relay's settings are the circuit's, and other relays hold what differs."""
    feed, first, *_ = tuning.settings
    shared = feed | first
    local = circuit.type.settings.get("local_v") if circuit.type else None
    if local and shared.get("local_v") == local.default:
        del shared["local_v"]
    yield _set(circuit.record, shared)
    yield from circuit.feeds
    for relay, own in zip(circuit.relays, tuning.settings[1:], strict=True):
        yield _set(relay, {name: value for name, value in own.items() if value != first[name]})


def _without_settings(circuit: TrackCircuit) -> list[Record]:
    """The circuit and its ends, less the settings that the adjuster chooses."""
    chosen = {name for name, s in circuit.type.settings.items() if s.adjusted} if circuit.type else set()
    return [
        replace(record, settings={name: v for name, v in record.settings.items() if name not in chosen})
        for record in (circuit.record, *circuit.feeds, *circuit.relays)
    ]


def _set(record: Circuit | CircuitEnd, settings: Mapping[str, float]) -> Record:
    return replace(record, settings=dict(sorted({**record.settings, **settings}.items())))


def _with(plan: Plan, records: Iterable[Record]) -> Plan:
    return Plan((*plan.objects.values(), *records), plan.header)
