"""The sporenstaat of each cabinet: a row for every feed and relay, with its parts numbered."""

from collections import defaultdict
from dataclasses import dataclass, field

from ..model.catalogue import EndRole, Part
from ..model.circuits import TrackCircuit
from ..model.derived import Derived, derive
from ..model.plan import Plan, natural_key
from ..model.records import Cabinet, CircuitEnd, Feed

# The column of the sporenstaat for each kind of part. Any other kind is listed in words.
COLUMNS = {
    "relay": "TR",
    "transformer": "T",
    "capacitor": "C",
    "resistor": "R",
    "fuse": "V",
    "balance_impedance": "BI",
}
# The capacitor, resistor and fuse of one end share a number. NS's example sheet starts at this one.
_FIRST_SLOT = 21
_WINDINGS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")


@dataclass
class Item:
    part: Part
    value: float | None  # Of the part's setting, if it has one.
    chosen: bool  # Whether the plan gives that value, and not the type's default.
    label: str = ""  # What is painted on it, such as "T1-II".
    rating: str = ""  # Its size, such as "100 W".
    unit: str = ""  # Of its value.

    @property
    def text(self) -> str:
        value = "" if self.value is None else f"{self.value:.4g} {self.unit}"
        return ", ".join(filter(None, (self.part.title, value, self.rating)))


@dataclass
class Row:
    end: CircuitEnd
    role: EndRole
    circuit: TrackCircuit | None
    items: list[Item] = field(default_factory=list)


@dataclass
class Schedule:
    cabinet: Cabinet | None  # None for the ends that are in no cabinet yet.
    rows: list[Row]


def schedules(plan: Plan) -> list[Schedule]:
    """One for each cabinet in the order of their names, and a last one for any ends without a cabinet."""
    derived = derive(plan)
    rows: dict[str | None, list[Row]] = defaultdict(list)
    for row in sorted((_row(derived, end) for end in plan.all(CircuitEnd)), key=_order):
        rows[row.end.cabinet].append(row)
    cabinets = sorted(plan.all(Cabinet), key=lambda cabinet: natural_key(cabinet.name))
    found = [Schedule(cabinet, rows[cabinet.id]) for cabinet in cabinets]
    for schedule in found:
        _number(schedule.rows)
    return [*found, Schedule(None, rows[None])] if rows[None] else found


def _row(derived: Derived, end: CircuitEnd) -> Row:
    circuit = derived.circuits.of_section(derived.sections.at(end.track, end.at_m))
    row = Row(end, "feed" if isinstance(end, Feed) else "relay", circuit)
    if circuit:
        row.items = parts_list(circuit, end, under_traction(derived, circuit))
    return row


def under_traction(derived: Derived, circuit: TrackCircuit) -> bool:
    return any(derived.graph.spans[span].electrified for span in circuit.section.spans)


def parts_list(circuit: TrackCircuit, end: CircuitEnd, traction: bool) -> list[Item]:
    """What one end needs. A number means something only in a cabinet, so a label is just its letter."""
    kind, given = circuit.type, {**circuit.record.settings, **end.settings}
    if kind is None:
        return []
    values, found = kind.resolve(given), []
    for part in kind.parts("feed" if isinstance(end, Feed) else "relay", traction, circuit.section.length_m):
        setting, size = kind.settings.get(part.setting), kind.values.get(part.rating)
        fixed = setting is not None and setting.minimum == setting.maximum
        item = Item(
            part, values.get(part.setting), fixed or part.setting in given, COLUMNS.get(part.kind, "")
        )
        item.rating = f"{values[part.rating]:g} {size.unit}" if size else ""
        item.unit = setting.unit if setting else ""
        found.append(item)
    return found


def _order(row: Row) -> tuple[object, ...]:
    return row.circuit is None, natural_key(row.circuit.name if row.circuit else ""), row.role


def _number(rows: list[Row]) -> None:
    transformers = balances = 0
    # The transformer with windings to spare, and how many are used. Only like ends can share one.
    spare: dict[tuple[object, ...], tuple[int, int]] = {}
    for slot, row in enumerate(rows, _FIRST_SLOT):
        for item in row.items:
            part = item.part
            if part.kind == "transformer" and row.circuit:
                key = row.circuit.record.type, row.circuit.frequency_hz, part
                number, used = spare.get(key, (0, part.windings))
                if used >= min(part.windings, len(_WINDINGS)):
                    transformers += 1
                    number, used = transformers, 0
                spare[key] = number, used + 1
                item.label = f"T{number}-{_WINDINGS[used]}" if part.windings > 1 else f"T{number}"
            elif part.kind == "balance_impedance":
                balances += 1
                item.label = f"BI-{balances}"
            elif part.kind in ("capacitor", "resistor", "fuse"):
                alike = [id(other) for other in row.items if other.part.kind == part.kind]
                letter = chr(ord("a") + alike.index(id(item))) if len(alike) > 1 else ""
                item.label = f"{COLUMNS[part.kind]}{slot}{letter}"
