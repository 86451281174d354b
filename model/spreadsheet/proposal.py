"""What a table would change in a plan, to be shown before it is applied."""

import os
from collections.abc import Iterator
from typing import NamedTuple

from ..catalogue import CircuitType
from ..core.messages import capitalised, joined, msg, msg_data
from ..core.plan import Plan, natural_key
from ..core.records import Cabinet, Circuit, CircuitEnd, Record, Wire, kind_of
from .applying import GUESS_MARK, BadRow, RowApplier
from .cells import CellPlace, Remark
from .entries import RowEntry, read_entries
from .headings import TEXTS, Headings
from .quantities import DecimalMark, decimal_mark
from .targets import Targets, end_role

TITLES = {
    "type": msg("Type"),
    "frequency_hz": msg("Frequency (Hz)"),
    "cabinet": msg("Cabinet"),
    "cable_m": msg("Cable length (m)"),
    "cable_mm2": msg("Cable core (mm²)"),
    "length_m": msg("Cable length (m)"),
}
Value = str | float | None


class CellChange(NamedTuple):
    """One changed value. `id` and `field` are keys; `object` and `title` are their names for the reader."""

    id: str
    object: str
    field: str
    title: str
    old: Value  # None where nothing is entered.
    new: Value


class SpreadsheetChanges(NamedTuple):
    """What a table does to a plan. `rows` counts the rows that were read."""

    plan: Plan  # With the changes.
    rows: int
    changes: list[CellChange]
    skipped: list[Remark]  # One for each row that is not applied.
    notes: list[Remark]


def propose(
    plan: Plan, path: str | os.PathLike[str], mark: DecimalMark | None = None, encoding: str | None = None
) -> SpreadsheetChanges:
    """The changes that an XLSX or CSV file makes. `mark` and `encoding` override what the file shows.

    A bad row is skipped. Raises `FileError` only where the file as a whole is of no use.
    """
    entries, notes = read_entries(path, Headings(plan), encoding)
    figures = (given.cell for entry in entries for given in entry.given if given.column.field not in TEXTS)
    mark = mark or decimal_mark(figures)
    # A type decides which settings there are, and an end is compared with its circuit.
    entries.sort(key=lambda entry: (not entry.find("type"), bool(entry.find("end"))))
    applier, skipped = _apply(plan, entries, mark)
    clashes: dict[CellPlace, Remark] = {}
    # Nothing says which of two rows is right, so neither is used.
    while new_clashes := dict(_clashes(applier)):
        clashes |= new_clashes
        applier, skipped = _apply(plan, [entry for entry in entries if entry.place not in clashes], mark)
    after = applier.draft.done()
    changes = list(_changes(plan, after, applier.targets))
    skipped, notes = (
        sorted(set(remarks), key=lambda remark: (natural_key(remark.place), remark.text))
        for remarks in ([*skipped, *clashes.values()], [*notes, *applier.notes])
    )
    return SpreadsheetChanges(after if changes else plan, len(entries), changes, skipped, notes)


def shown(value: Value, absent: str) -> str:
    """A value as text, or `absent` for None."""
    return absent if value is None else value if isinstance(value, str) else f"{value:.10g}"


def as_guess(value: Value) -> str:
    """The cell for a guessed value, as a table is written and read."""
    return f"{shown(value, '')} {GUESS_MARK}"


def _apply(plan: Plan, entries: list[RowEntry], mark: DecimalMark | None) -> tuple[RowApplier, list[Remark]]:
    applier, skipped = RowApplier(plan, mark), []
    for entry in entries:
        try:
            applier.apply(entry)
        except BadRow as error:
            skipped.append(Remark(*error.args))
    return applier, skipped


def _clashes(applier: RowApplier) -> Iterator[tuple[CellPlace, Remark]]:
    """The rows that give another value for a field than some other row does."""
    targets = applier.targets
    for (object_id, field), rows in applier.claims.items():
        places = {value: place for place, value in rows.items()}
        for place, value in rows.items() if len(places) > 1 else ():
            other = next(where for given, where in places.items() if given != value)
            text = msg(
                "{row} gives another value for {field} of {object}; keep one of them",
                row=other.description,
                field=field,
                object=targets.name_of(object_id),
            )
            yield place, Remark(place.description, text)


def _changes(before: Plan, after: Plan, targets: Targets) -> Iterator[CellChange]:
    """By kind and name, with each circuit followed by its feeds and relays."""

    def order(record: Record) -> tuple[object, ...]:
        owner = targets.circuit_of(record) or record
        role = end_role(record) if isinstance(record, CircuitEnd) else ""
        return kind_of(owner), natural_key(getattr(owner, "name", "")), role, natural_key(record.id)

    changed = (record for record in after.objects.values() if before.objects.get(record.id) != record)
    for record in sorted(changed, key=order):
        name = capitalised(targets.name_of(record))
        if (old := before.objects.get(record.id)) is None:
            yield CellChange(record.id, name, "name", msg("New cabinet"), None, getattr(record, "name", ""))
            continue
        circuit = targets.circuit_of(old)
        kinds = [plan.get(Circuit, circuit.id).type for plan in (after, before)] if circuit else []
        types = [targets.types[kind] for kind in kinds if kind in targets.types]
        old_values, new_values = _values(old), _values(record)
        for field in old_values | new_values:
            was, now = old_values.get(field), new_values.get(field)
            if was == now:
                if field not in old.guessed or field in record.guessed:
                    continue
                was = msg("{value} (guess)", value=shown(was, ""))
            elif field == "cabinet":
                cabinets = (after.get(Cabinet, str(key)) if key else None for key in (was, now))
                was, now = (
                    cabinet.name or targets.name_of(cabinet) if cabinet else None for cabinet in cabinets
                )
            yield CellChange(record.id, name, field, title(field, types), was, now)


def title(field: str, types: list[CircuitType]) -> str:
    """The heading of a field or setting, with its unit. The first of `types` to have it names it."""
    setting = next((kind.settings[field] for kind in types if field in kind.settings), None)
    if setting is None:
        return TITLES.get(field, field)
    return joined((msg_data(setting.title), setting.unit and f"({setting.unit})"))


def _values(record: Record) -> dict[str, Value]:
    if isinstance(record, Circuit):
        return {"type": record.type, "frequency_hz": record.frequency_hz, **record.settings}
    if isinstance(record, CircuitEnd):
        return {
            "cabinet": record.cabinet,
            "cable_m": record.cable_m,
            "cable_mm2": record.cable_mm2,
            **record.settings,
        }
    return {"length_m": record.length_m} if isinstance(record, Wire) else {}
