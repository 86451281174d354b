"""Finds working settings for circuits, and writes them into the plan."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from ..model.circuits import TrackCircuit
from ..model.derived import derive
from ..model.plan import Plan
from ..model.progress import Progress, silent
from ..model.records import Circuit, CircuitEnd, Record
from .adjustment import Adjustment, account, left_alone
from .conditions import sweep
from .network import Network
from .reduction import Reduction
from .response import responses
from .scope import obstacle
from .tuning import tune


def adjust(plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent) -> Plan:
    """Set these circuits, or all. One that cannot be solved is left as it is.

    Each is set among neighbours at their types' defaults. So the result depends neither on the present
    settings nor on which other circuits are adjusted with it.
    """
    return _adjust(plan, circuit_ids, progress, False)[0]


def adjust_and_report(
    plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent
) -> tuple[Plan, list[Adjustment]]:
    """The same, with an account of each circuit in the order of their ids."""
    return _adjust(plan, circuit_ids, progress, True)


def _adjust(
    plan: Plan, circuit_ids: Iterable[str] | None, progress: Progress, report: bool
) -> tuple[Plan, list[Adjustment]]:
    progress(0.0, "Building the network")
    records = plan.all(Circuit) if circuit_ids is None else [plan.get(Circuit, id_) for id_ in circuit_ids]
    chosen = {record.id for record in records}
    blank = [record for circuit in derive(plan).circuits.all for record in _without_settings(circuit)]
    derived = derive(_with(plan, blank))
    wanted = [circuit for circuit in derived.circuits.all if circuit.record.id in chosen]
    accounts = {c.record.id: left_alone(c, cause) for c in wanted if (cause := obstacle(derived, c))}
    circuits = [circuit for circuit in wanted if circuit.record.id not in accounts]
    changed: list[Record] = []
    for done, response in enumerate(responses(Reduction(Network(derived)), circuits, sweep(derived))):
        circuit = response.circuit
        progress(0.1 + 0.9 * done / len(circuits), f"Adjusting {circuit.name}")
        tuning = tune(response)
        feed, *relays = tuning.settings
        shared = feed | relays[0]
        if "local_v" in shared and shared["local_v"] == response.relays[0].values["local_v"]:
            del shared["local_v"]
        changed += (_set(circuit.record, shared), *circuit.feeds)
        for relay, own in zip(circuit.relays, relays, strict=True):
            changed.append(
                _set(relay, {name: value for name, value in own.items() if value != relays[0][name]})
            )
        if report:
            accounts[circuit.record.id] = account(response, tuning)
    progress(1.0, "Adjusted")
    adjusted = _with(plan, changed)
    return plan if adjusted == plan else adjusted, [accounts[c.record.id] for c in wanted if report]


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
