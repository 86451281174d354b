"""Applies a table's rows to a draft of the plan, each row whole or not at all."""

import math
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import msgspec

from ..catalogue import CircuitType
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Cabinet, Circuit, CircuitEnd, Record, Wire
from ..core.text_format import single_spaced
from ..editing.draft import Draft
from ..topology.guesses import entered
from ..validation.integrity import conform
from .cells import BadCell, CellPlace, Remark, normalised, quoted, text_of
from .entries import FilledCell, RowEntry
from .headings import KEYS, PARTS, UNITS, role_of
from .quantities import DecimalMark, number
from .targets import ROLE_NAMES, Targets, end_role

# Follows a value that is still a guess. The same value without it confirms the guess.
GUESS_MARK = "(guess)"
_DEFAULT = {"default", "standaard", "standard"}
_NO_CABINET = {"none", "geen", "geenkast", "ingen", "inget", "nocabinet", "utenskap", "utanskåp"}
_CABINET_PITCH_MM = 20
_KEY_NAMES = {"circuit": msg("circuit"), "end": msg("end of the circuit"), "id": msg("id")}
_PART_NAMES = {"transformer": msg("transformer"), "capacitor": msg("capacitor"), "resistor": msg("resistor")}


class BadRow(Exception):
    """Its arguments are the place and the cause."""


class RowApplier:
    """Applies rows to `draft`. `mark` decides numbers such as 1.234; without it they are refused.

    A setting outside its type's range gets a note, or with `within_range` is refused.
    """

    def __init__(self, plan: Plan, mark: DecimalMark | None, within_range: bool = False) -> None:
        self._within_range = within_range
        self.draft, self.targets = Draft(plan), Targets(plan)
        self._mark: DecimalMark | None = mark
        self.notes: list[Remark] = []
        # For each object and field, the rows that gave it a value.
        self.claims: dict[tuple[str, str], dict[CellPlace, Any]] = defaultdict(dict)
        self._spots = {_spot(cabinet.x, cabinet.y) for cabinet in plan.all(Cabinet)}
        # What the current row does. It reaches the draft when all its cells are good.
        self._staged: dict[str, Any] = {}
        self._staged_claims: dict[tuple[str, str], Any] = {}
        self._staged_notes: list[Remark] = []
        self._new_cabinets: list[tuple[CircuitEnd, str]] = []
        self._place = CellPlace("", 0)

    def apply(self, entry: RowEntry) -> None:
        """Apply one row. If it raises `BadRow`, it has changed nothing."""
        self._staged, self._staged_claims, self._staged_notes, self._new_cabinets = {}, {}, [], []
        with self._at(entry.place):
            if entry.invalid_reason:
                raise BadCell(entry.invalid_reason)
            values = [given for given in entry.given if given.column.field not in KEYS]
            if not values:
                return
            owner = self._owner(entry)
        for given in sorted(values, key=lambda given: given.column.field != "type"):
            with self._at(given.place):
                self._set(owner, given)
        for record in self._staged.values():
            self.draft.put(record)
        for end, name in self._new_cabinets:
            cabinet = next(iter(self.targets.cabinets.find(name)), None) or self._add_cabinet(end, name)
            self.draft.change(end, cabinet=cabinet)
        for key, value in self._staged_claims.items():
            self.claims[key][entry.place] = value
        self.notes += self._staged_notes

    @contextmanager
    def _at(self, place: CellPlace) -> Iterator[None]:
        self._place = place
        try:
            yield
        except BadCell as error:
            raise BadRow(place.description, error.cause) from error

    def _owner(self, entry: RowEntry) -> Record:
        texts: dict[str, str] = dict.fromkeys(KEYS, "")
        for given in (given for given in entry.given if given.column.field in KEYS):
            with self._at(given.place):
                text, field = text_of(given.cell), given.column.field
                if texts[field] and normalised(texts[field]) != normalised(text):
                    raise BadCell(msg("two columns name the {key}, and they differ", key=_KEY_NAMES[field]))
                if field == "end" and not role_of(text):
                    raise BadCell(msg("{text} is neither feed nor relay", text=quoted(text)))
                texts[field] = text
        return self.targets.owner(texts["circuit"], role_of(texts["end"]), texts["id"])

    def _current(self, record: Record) -> Any:
        return self._staged.get(record.id) or self.draft.objects[record.id]

    def _stage(self, record: Record, **fields: Any) -> None:
        try:
            self._staged[record.id] = conform(entered(self._current(record), **fields))
        except msgspec.ValidationError as error:
            limit = str(error).partition(" - at ")[0].removeprefix("Expected `float` ")
            raise BadCell(msg("the value is out of range: it must be {limit}", limit=limit)) from error

    def _claim(self, record: Record, field: str, value: Any) -> None:
        if self._staged_claims.setdefault((record.id, field), value) != value:
            raise BadCell(msg("another column of this row gives another value for the same thing"))

    def _number(self, given: FilledCell, unit: str) -> float:
        value, note = number(given.cell, unit, given.column.unit, self._mark)
        if note:
            self._staged_notes.append(Remark(given.place.description, note))
        return value

    def _set(self, owner: Record, given: FilledCell) -> None:
        field = given.column.field
        if isinstance(owner, Wire):
            if field != "cable_m":
                raise BadCell(
                    msg("only the cable length of {wire} can be set", wire=self.targets.name_of(owner))
                )
            return self._set_figure(owner, "length_m", self._number(given, "m"))
        circuit = self.targets.circuit_of(owner)
        if field in ("cabinet", "cable_m", "cable_mm2"):
            for end in self._ends(owner, circuit, given):
                if field == "cabinet":
                    self._set_cabinet(end, text_of(given.cell))
                else:
                    self._set_figure(end, field, self._number(given, UNITS[field]))
        elif circuit is None:
            raise BadCell(msg("{object} stands in no circuit", object=self.targets.name_of(owner)))
        elif field in ("type", "frequency_hz"):
            marked = isinstance(given.cell, str) and given.cell.rstrip().endswith(GUESS_MARK)
            if marked:
                given = given._replace(cell=text_of(given.cell).rstrip().removesuffix(GUESS_MARK).strip())
            if field == "type":
                self._set_type(circuit, text_of(given.cell))
            else:
                self._set_frequency(circuit, given)
            # The row of a feed or relay, as in an OA schedule, only repeats what its circuit has.
            if not marked and isinstance(owner, Circuit):
                self._stage(circuit, **{field: getattr(self._current(circuit), field)})
        elif field in PARTS:
            self._set_parts(owner, circuit, given)
        else:
            self._set_setting(owner, circuit, field, given)

    def _ends(self, owner: Record, circuit: Circuit | None, given: FilledCell) -> list[CircuitEnd]:
        role = given.column.role
        if isinstance(owner, CircuitEnd) and role in (None, end_role(owner)):
            return [owner]
        if circuit is None:
            raise BadCell(msg("{object} stands in no circuit", object=self.targets.name_of(owner)))
        if role:
            return [self.targets.end(circuit, role)]
        if given.column.field == "cable_m":
            raise BadCell(
                msg("say whose cable this is: add an End column, or head it Feed cable or Relay cable")
            )
        if not (ends := self.targets.ends(circuit)):
            raise BadCell(msg("{circuit} has no feed or relay", circuit=self.targets.name_of(circuit)))
        return ends

    def _set_figure(self, record: Record, field: str, value: float) -> None:
        self._claim(record, field, value)
        if not _same(getattr(self._current(record), field), value):
            self._stage(record, **{field: value})

    def _set_cabinet(self, end: CircuitEnd, name: str) -> None:
        cabinets = self.targets.cabinets.find(name)
        name = single_spaced(unicodedata.normalize("NFC", name))
        self._claim(end, "cabinet", normalised(name))
        if self._current(end).cabinet in cabinets:
            return
        if len(cabinets) > 1:
            raise BadCell(msg("several cabinets are named {name}", name=quoted(name)))
        if cabinets or normalised(name) in _NO_CABINET:
            self._stage(end, cabinet=next(iter(cabinets), None))
        elif len(name) > 200 or not name.isprintable():
            raise BadCell(msg("a cabinet's name has at most 200 characters, all printable"))
        else:
            self._new_cabinets.append((end, name))

    def _add_cabinet(self, end: CircuitEnd, name: str) -> str:
        x, y = self.targets.derived.geometry[end.track].point(end.at_m)
        column, level = _spot(x, y - _CABINET_PITCH_MM)
        while (column, level) in self._spots:
            level -= 1
        self._spots.add((column, level))
        made = self.draft.add(Cabinet, x=column * _CABINET_PITCH_MM, y=level * _CABINET_PITCH_MM, name=name)
        self.targets.cabinets.add(name, made.id)
        text = msg(
            "cabinet {name} is new, and stands near {end}; move it to its place",
            name=quoted(name),
            end=self.targets.name_of(end),
        )
        self._staged_notes.append(Remark(self._place.description, text))
        return made.id

    def _kind(self, circuit: Circuit) -> CircuitType:
        if (kind := self.targets.types.get(name := self._current(circuit).type)) is None:
            raise BadCell(
                msg(
                    "the type of {circuit}, {type}, is not in the catalogue",
                    circuit=self.targets.name_of(circuit),
                    type=quoted(name),
                )
            )
        return kind

    def _set_type(self, circuit: Circuit, name: str) -> None:
        present = self._current(circuit).type
        name = present if name == present.strip() else self.targets.type(name).name
        self._claim(circuit, "type", name)
        if name != present:  # One type's settings do not suit another.
            self._stage(circuit, type=name, frequency_hz=None, settings={})
            for end in self.targets.ends(circuit):
                self._stage(end, settings={})

    def _set_frequency(self, circuit: Circuit, given: FilledCell) -> None:
        text = normalised(text_of(given.cell))
        value = None if text in _DEFAULT else 0.0 if text == "dc" else self._number(given, "Hz")
        self._claim(circuit, "frequency_hz", value)
        present = self._current(circuit).frequency_hz
        if value is None:
            self._stage(circuit, frequency_hz=None)
        elif not _same(present, value):
            kind = self._kind(circuit)
            if (hz := next((hz for hz in kind.frequencies_hz if _same(hz, value)), None)) is None:
                known: str = f"{kind.frequencies_hz[0]:g}"
                for other in kind.frequencies_hz[1:]:
                    known = msg("{one} or {other}", one=known, other=f"{other:g}")
                raise BadCell(
                    msg("{type} comes in {known} Hz, not {value:g}", type=kind.name, known=known, value=value)
                )
            if present is not None or hz != kind.frequencies_hz[0]:
                self._stage(circuit, frequency_hz=hz)

    def _set_parts(self, owner: Record, circuit: Circuit, given: FilledCell) -> None:
        """As in an OA schedule, where an end with two resistors has "2,5 / 10"."""
        kind, part = self._kind(circuit), given.column.field
        if not isinstance(owner, CircuitEnd):
            raise BadCell(
                msg(
                    "say whose {part} this is: add an End column, or put Feed or Relay in the heading",
                    part=_PART_NAMES[part],
                )
            )
        sections = self.targets.derived.sections
        section = sections.at(owner.track, owner.at_m)
        parts = kind.parts(end_role(owner), sections.is_electrified(section), section.length_m)
        names = [each.setting for each in parts if each.kind == part and each.setting]
        cells = given.cell.split(" / ") if isinstance(given.cell, str) else [given.cell]
        if len(cells) != len(names):
            raise BadCell(
                msg(
                    "give one value for each {part} at the {end} of {type}: {settings}",
                    part=_PART_NAMES[part],
                    end=ROLE_NAMES[end_role(owner)],
                    type=kind.name,
                    settings=", ".join(names) or msg("none"),
                )
            )
        for name, cell in zip(names, cells, strict=True):
            self._set_setting(owner, circuit, name, given._replace(cell=cell))

    def _set_setting(self, owner: Record, circuit: Circuit, name: str, given: FilledCell) -> None:
        kind = self.targets.types.get(self._current(circuit).type)
        setting = kind and kind.settings.get(name)
        known = setting or (kind and kind.values.get(name))
        overrides = self._current(owner).settings
        if (
            isinstance(owner, CircuitEnd)
            and name not in overrides
            and not (setting and setting.end == end_role(owner))
        ):
            owner, overrides = circuit, self._current(circuit).settings  # It is not this end's to override.
        if normalised(text_of(given.cell)) in _DEFAULT:
            self._claim(owner, name, None)
            return self._stage(
                owner, settings={key: value for key, value in overrides.items() if key != name}
            )
        value = self._number(given, known.unit if known else given.column.unit)
        self._claim(owner, name, value)
        if _same(overrides.get(name), value):
            return None
        if not known:
            raise BadCell(
                msg("{type} has no setting {name}; empty this cell", type=self._kind(circuit).name, name=name)
            )
        inherited = self._kind(circuit).resolve(self._current(circuit).settings)[name]
        if isinstance(owner, CircuitEnd):
            if name not in overrides and _same(inherited, value):
                return None
        else:
            for end in map(self._current, self.targets.ends(circuit)):
                if name in end.settings and not _same(end.settings[name], value):
                    text = msg(
                        "{end} has its own {name}, which goes before the circuit's",
                        end=self.targets.name_of(end),
                        name=name,
                    )
                    self._staged_notes.append(Remark(given.place.description, text))
        self._stage(owner, settings={**overrides, name: value})
        if setting and not setting.minimum <= value <= setting.maximum:
            text = msg(
                "{value:g} is outside the type's range of {low:g} to {high:g} {unit}",
                value=value,
                low=setting.minimum,
                high=setting.maximum,
                unit=setting.unit,
            )
            if self._within_range:
                raise BadCell(text)
            self._staged_notes.append(Remark(given.place.description, text))
        return None


def _same(old: float | None, new: float) -> bool:
    """To the ten figures with which tables are written."""
    return old is not None and math.isclose(old, new, rel_tol=1e-9)


def _spot(x: float, y: float) -> tuple[int, int]:
    return round(x / _CABINET_PITCH_MM), round(y / _CABINET_PITCH_MM)
