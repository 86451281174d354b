"""What a table would change in a plan, to be shown before it is applied."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from ..catalogue import CircuitType
from ..core.plan import Plan, natural_key
from ..core.records import Cabinet, Circuit, CircuitEnd, Record, Wire, describe
from .applying import GUESS_MARK, Applier, BadRow
from .cells import Remark
from .entries import RowEntry, read_entries
from .headings import TEXTS, Headings
from .quantities import DecimalMark, decimal_mark
from .targets import Targets, end_role

TITLES = {
    "type": "Type",
    "frequency_hz": "Frequency (Hz)",
    "cabinet": "Cabinet",
    "cable_m": "Cable length (m)",
    "cable_mm2": "Cable core (mm²)",
    "length_m": "Cable length (m)",
}
Value = str | float | None


class CellChange(NamedTuple):
    id: str
    object: str
    field: str
    title: str
    old: Value  # None where nothing is entered.
    new: Value


class SpreadsheetChanges(NamedTuple):
    plan: Plan  # With the changes.
    rows: int
    changes: list[CellChange]
    skipped: list[Remark]  # One for each row that is not applied.
    notes: list[Remark]


def propose(
    plan: Plan, path: str | os.PathLike[str], mark: DecimalMark | None = None, encoding: str | None = None
) -> SpreadsheetChanges:
    """Raises `FileError` only where the file as a whole is of no use."""
    entries, notes = read_entries(path, Headings(plan), encoding)
    figures = (given.cell for entry in entries for given in entry.given if given.column.field not in TEXTS)
    mark = mark or decimal_mark(figures)
    # A type decides which settings there are, and an end is compared with its circuit.
    entries.sort(key=lambda entry: (not entry.find("type"), bool(entry.find("end"))))
    applier, skipped = _apply(plan, entries, mark)
    clashes: dict[str, Remark] = {}
    # Nothing says which of two rows is right, so neither is used.
    while found := dict(_clashes(plan, applier)):
        clashes |= found
        applier, skipped = _apply(plan, [entry for entry in entries if entry.place not in clashes], mark)
    after = applier.draft.done()
    changes = sorted(_changes(plan, after, applier.targets), key=lambda change: natural_key(change.object))
    skipped, notes = (
        sorted(set(remarks), key=lambda remark: (natural_key(remark.place), remark.text))
        for remarks in ([*skipped, *clashes.values()], [*notes, *applier.notes])
    )
    return SpreadsheetChanges(after if changes else plan, len(entries), changes, skipped, notes)


def shown(value: Value, absent: str) -> str:
    return absent if value is None else value if isinstance(value, str) else f"{value:.10g}"


def as_guess(value: Value) -> str:
    return f"{shown(value, '')} {GUESS_MARK}"


def _apply(plan: Plan, entries: list[RowEntry], mark: DecimalMark | None) -> tuple[Applier, list[Remark]]:
    applier, skipped = Applier(plan, mark), []
    for entry in entries:
        try:
            applier.take(entry)
        except BadRow as error:
            skipped.append(Remark(*error.args))
    return applier, skipped


def _clashes(plan: Plan, applier: Applier) -> Iterator[tuple[str, Remark]]:
    for (object_id, field), rows in applier.claims.items():
        places = {value: place for place, value in rows.items()}
        for place, value in rows.items() if len(places) > 1 else ():
            other = next(where for given, where in places.items() if given != value)
            what = f"{field} of {describe(plan.objects[object_id])}"
            yield place, Remark(place, f"{other} gives another value for {what}; keep one of them")


def _changes(before: Plan, after: Plan, targets: Targets) -> Iterator[CellChange]:
    for record in after.objects.values():
        old = before.objects.get(record.id)
        if old is None:
            yield CellChange(
                record.id, describe(record), "name", "New cabinet", None, getattr(record, "name", "")
            )
        elif old != record:
            circuit, name = targets.circuit_of(old), describe(record)
            if circuit and isinstance(record, CircuitEnd):
                name = f"{describe(circuit)}, {end_role(record)} {record.id}"
            kinds = [plan.get(Circuit, circuit.id).type for plan in (after, before)] if circuit else []
            types = [targets.types[kind] for kind in kinds if kind in targets.types]
            was, now = _values(before, old), _values(after, record)
            for field in was | now:
                if was.get(field) != now.get(field):
                    yield CellChange(
                        record.id, name, field, title(field, types), was.get(field), now.get(field)
                    )
                elif field in old.guessed and field not in record.guessed:
                    yield CellChange(
                        record.id, name, field, title(field, types), as_guess(was[field]), now[field]
                    )


def title(field: str, types: list[CircuitType]) -> str:
    setting = next((kind.settings[field] for kind in types if field in kind.settings), None)
    if setting is None:
        return TITLES.get(field, field)
    return f"{setting.title} ({setting.unit})" if setting.unit else setting.title


def _values(plan: Plan, record: Record) -> dict[str, Value]:
    if isinstance(record, Circuit):
        return {"type": record.type, "frequency_hz": record.frequency_hz, **record.settings}
    if isinstance(record, CircuitEnd):
        cabinet = record.cabinet and (plan.get(Cabinet, record.cabinet).name or record.cabinet)
        return {
            "cabinet": cabinet,
            "cable_m": record.cable_m,
            "cable_mm2": record.cable_mm2,
            **record.settings,
        }
    return {"length_m": record.length_m} if isinstance(record, Wire) else {}
