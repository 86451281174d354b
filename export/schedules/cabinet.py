"""Each cabinet's schedule (sporenstaat), with a row for every feed and relay, and its terminal strip."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby

from ...model.catalogue import EndRole, Part
from ...model.core.kilometres import format_km
from ...model.core.messages import joined, msg_data
from ...model.core.plan import Plan, natural_key
from ...model.core.records import Cabinet, CircuitEnd, Feed, Node, Track
from ...model.numbering.duplicates import clashes
from ...model.numbering.register import CORES, TERMINALS, WIRING, part_keys, register
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ..drawing.text_metrics import one_line

# The column of the schedule for each kind of part. Any other kind is listed in words.
COLUMNS = {
    "relay": "TR",
    "transformer": "T",
    "capacitor": "C",
    "resistor": "R",
    "fuse": "V",
    "balance_impedance": "BI",
}
COLUMN_KINDS = (*COLUMNS, "repeater")
UNNAMED = "?"  # For a circuit that has no name, as on the OR sheet, and for no circuit at all.


@dataclass
class ScheduleItem:
    """One part that a feed or relay needs, such as a resistor."""

    part: Part
    value: float | None  # Of the part's setting, if it has one.
    chosen: bool  # Whether the plan gives that value, and not the type's default.
    label: str = ""  # What is painted on it, such as "T1-II".
    rating: str = ""  # Its size, such as "100 W".
    unit: str = ""  # Of its value.
    key: str = ""  # Of its label in the plan's register.

    @property
    def text(self) -> str:
        value = "" if self.value is None else f"{self.value:.4g} {self.unit}"
        return joined((msg_data(self.part.title), value, self.rating), ", ")


@dataclass
class ScheduleRow:
    """One feed or relay, with its parts and their labels."""

    end: CircuitEnd
    role: EndRole
    circuit: TrackCircuit | None
    items: list[ScheduleItem] = field(default_factory=list)
    labels: dict[str, str] = field(default_factory=dict)  # Of parts and wiring. Empty outside a cabinet.
    twice: list[str] = field(default_factory=list)  # The keys of those that clash.
    place: str = ""  # Where its circuit's name is not enough to find it: its track and position.

    @property
    def name(self) -> str:
        return one_line(self.circuit.name) if self.circuit else ""

    @property
    def destination(self) -> str:
        """Its circuit, and T for the feed end or R for the relay end."""
        return f"{self.name or UNNAMED} ({'T' if self.role == 'feed' else 'R'})"


@dataclass
class Schedule:
    """The feeds and relays of one cabinet."""

    cabinet: Cabinet | None  # None for the ends that are in no cabinet yet.
    rows: list[ScheduleRow]
    number: int = 0  # Counts the cabinets that have no name, from 1.


def schedules(plan: Plan) -> list[Schedule]:
    """One for each cabinet in the order of their names, and a last one for any ends without a cabinet."""
    derived = derive(plan)
    rows: dict[str | None, list[ScheduleRow]] = defaultdict(list)
    for row in sorted((_row(derived, end) for end in plan.all(CircuitEnd)), key=_order):
        rows[row.end.cabinet].append(row)
    cabinets = sorted(plan.all(Cabinet), key=lambda cabinet: natural_key(cabinet.name))
    by_cabinet = [Schedule(cabinet, rows[cabinet.id]) for cabinet in cabinets]
    for number, schedule in enumerate((s for s in by_cabinet if s.cabinet and not s.cabinet.name), 1):
        schedule.number = number
    entries = register(plan)
    twice = {(use.item.end.id, use.key) for clash in clashes(plan) for use in clash.uses}
    for row in (row for schedule in by_cabinet for row in schedule.rows):
        keys = part_keys(tuple(item.part for item in row.items))
        labels = entries[row.end.cabinet or "", row.end.id].labels
        row.labels = {key: one_line(labels[key]) for key in (*keys, *WIRING) if key in labels}
        row.twice = [key for key in row.labels if (row.end.id, key) in twice]
        for key, item in zip(keys, row.items, strict=True):
            item.key, item.label = key, row.labels.get(key, item.label)
    return [*by_cabinet, Schedule(None, rows[None])] if rows[None] else by_cabinet


def _row(derived: Derived, end: CircuitEnd) -> ScheduleRow:
    circuit = derived.circuits.of_section(derived.sections.at(end.track, end.at_m))
    row = ScheduleRow(end, "feed" if isinstance(end, Feed) else "relay", circuit)
    if circuit:
        row.items = parts_list(circuit, end, under_traction(derived, circuit))
    if not row.name or (circuit and row.role == "relay" and len(circuit.relays) > 1):
        track = derived.plan.get(Track, end.track)
        row.place = f"{track_label(derived, track)}, {position_label(derived, end)}"
    return row


def position_label(derived: Derived, end: CircuitEnd) -> str:
    """Its kilometrage, or else its metres from the start of its track."""
    km = derived.positions.kilometrage(end.track, end.at_m)
    return f"{end.at_m:.0f} m" if km is None else f"km {format_km(km, '.')}"


def track_label(derived: Derived, track: Track) -> str:
    """Its name, or else the names or kilometrage of its two ends. It reads the same in every language."""
    ends = (
        derived.plan.get(Node, end.node).name or derived.names.km(track.id, at_m)
        for end, at_m in ((track.start, 0.0), (track.end, track.length_m))
    )
    return one_line(track.name or " – ".join(ends))


def under_traction(derived: Derived, circuit: TrackCircuit) -> bool:
    """Whether any track of the circuit is electrified."""
    return any(derived.graph.spans[span].electrified for span in circuit.section.spans)


def parts_list(circuit: TrackCircuit, end: CircuitEnd, traction: bool) -> list[ScheduleItem]:
    """What one end needs. A number means something only in a cabinet, so a label is just its letter."""
    kind, given = circuit.type, {**circuit.record.settings, **end.settings}
    if kind is None:
        return []
    values, items = kind.resolve(given), []
    for part in kind.parts("feed" if isinstance(end, Feed) else "relay", traction, circuit.section.length_m):
        setting, size = kind.settings.get(part.setting), kind.values.get(part.rating)
        fixed = setting is not None and setting.minimum == setting.maximum
        item = ScheduleItem(
            part, values.get(part.setting), fixed or part.setting in given, COLUMNS.get(part.kind, "")
        )
        item.rating = f"{values[part.rating]:g} {size.unit}" if size else ""
        item.unit = setting.unit if setting else ""
        items.append(item)
    return items


def _order(row: ScheduleRow) -> tuple[object, ...]:
    return row.circuit is None, natural_key(row.circuit.name if row.circuit else ""), row.role


@dataclass
class Cable:
    """A cable, or a part of one, whose cores land on terminals side by side."""

    label: str
    cores: list[tuple[str, str, ScheduleRow]]  # Each with its terminal, and the end that it runs to.


def strip(schedule: Schedule) -> list[Cable]:
    """The terminal strip, in the order of the terminals. A cable whose terminals lie apart comes in parts."""
    landed = [
        (row.labels[terminal], row.labels[core], row)
        for row in schedule.rows
        for terminal, core in zip(TERMINALS, CORES, strict=True)
        if row.labels
    ]
    landed.sort(key=lambda core: natural_key(core[0]))
    return [
        Cable(label, list(cores)) for label, cores in groupby(landed, lambda core: core[2].labels["cable"])
    ]
