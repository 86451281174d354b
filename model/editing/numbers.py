"""Overriding the numbers in a cabinet, and numbering one again."""

from msgspec.structs import replace

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import MAX_LABEL, Cabinet, CircuitEnd
from ..numbering.register import fitted, numbered, register, with_register
from ..topology.derived import derive


def set_number(plan: Plan, end_id: str, key: str, label: str) -> Plan:
    """Label a part of a feed or relay: `set_number(plan, "f7", "fuse", "V40")`. "" takes a free number."""
    end = plan.get(CircuitEnd, end_id)
    if not end.cabinet:
        raise EditError(
            msg("Put {end} in a cabinet before numbering its parts", end=derive(plan).names.of(end))
        )
    keys = next(item.keys for item in fitted(plan)[end.cabinet] if item.end is end)
    if key not in keys:
        raise EditError(
            msg(
                "There is no '{key}' to number at {end}; it has {keys}",
                key=key,
                end=derive(plan).names.of(end),
                keys=", ".join(keys),
            )
        )
    if not isinstance(label, str) or len(label := label.strip()) > MAX_LABEL or not label.isprintable():
        raise EditError(msg("A number is text of at most {count} characters, all printable", count=MAX_LABEL))
    entries = register(plan)
    entry = entries[end.cabinet, end.id]
    if entry.labels[key] == label:
        return plan
    labels = {name: text for name, text in {**entry.labels, key: label}.items() if text}
    entries[end.cabinet, end.id] = replace(entry, labels=labels)
    return numbered(with_register(plan, entries))


def renumber_cabinet(plan: Plan, cabinet_id: str) -> Plan:
    """Number a cabinet that is not built yet from the start, without gaps or overrides."""
    plan.get(Cabinet, cabinet_id)
    entries = {place: entry for place, entry in register(plan).items() if entry.cabinet != cabinet_id}
    return numbered(Plan(plan.objects.values(), replace(plan.header, numbers=tuple(entries.values()))))
