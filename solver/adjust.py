"""Finds working settings for circuits, and writes them into the plan."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from ..model.circuits import TrackCircuit
from ..model.derived import derive
from ..model.plan import Plan
from ..model.progress import Progress, silent
from ..model.records import Circuit, CircuitEnd, Record
from .conditions import sweep
from .network import Network
from .reduction import Reduction
from .response import responses
from .scope import obstacle
from .tuning import best_settings


def adjust(plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent) -> Plan:
    """Set these circuits, or all. One that cannot be solved is left as it is.

    Each is set among neighbours at their types' defaults. So the result depends neither on the present
    settings nor on which other circuits are adjusted with it.
    """
    progress(0.0, "Building the network")
    records = plan.all(Circuit) if circuit_ids is None else [plan.get(Circuit, id_) for id_ in circuit_ids]
    chosen = {record.id for record in records}
    blank = [record for circuit in derive(plan).circuits.all for record in _without_settings(circuit)]
    derived = derive(_with(plan, blank))
    circuits = [c for c in derived.circuits.all if c.record.id in chosen and not obstacle(derived, c)]
    changed: list[Record] = []
    for done, response in enumerate(responses(Reduction(Network(derived)), circuits, sweep(derived))):
        circuit = response.circuit
        progress(0.1 + 0.9 * done / len(circuits), f"Adjusting {circuit.name}")
        feed, *relays = best_settings(response)
        changed.append(_set(circuit.record, feed | relays[0]))
        changed += circuit.feeds
        for relay, own in zip(circuit.relays, relays, strict=True):
            changed.append(
                _set(relay, {name: value for name, value in own.items() if value != relays[0][name]})
            )
    progress(1.0, "Adjusted")
    adjusted = _with(plan, changed)
    return plan if adjusted == plan else adjusted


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
