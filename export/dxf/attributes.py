"""An object's data, as the attributes of its block in a DXF."""

from collections.abc import Mapping

import msgspec

from ...model.core.records import Cabinet, CircuitEnd, OnRail, OnTap, Record, kind_of
from ...model.topology.derived import Derived

_UNLISTED = ("label_offset", "x", "y", "text")


def attributes(derived: Derived, record: Record) -> dict[str, str]:
    """A record's fields as text, by attribute tag. They are for programs, and so include ids."""
    data = {"kind": kind_of(record), **msgspec.structs.asdict(record)}
    if isinstance(record, CircuitEnd):
        circuit = derived.circuits.of_span(derived.graph.leads[record.id].span)
        data["circuit"] = circuit and circuit.name
        data["cabinet"] = record.cabinet and (
            derived.plan.get(Cabinet, record.cabinet).name or record.cabinet
        )
    return {name.upper(): _text(value) for name, value in data.items() if name not in _UNLISTED}


def _text(value: object) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case float() | int():
            return f"{value:.10g}"
        case OnRail():
            return f"{value.track} {_text(value.at_m)} m {value.rail}"
        case OnTap():
            return f"{value.object} {_text(value.at_m)} m" if value.at_m else value.object
        case Mapping():
            return " ".join(f"{name}={_text(value[name])}" for name in sorted(value))
    return str(value)
