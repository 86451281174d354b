"""The numbers of the parts, terminals and cables in each cabinet.

They are painted on real equipment, so the plan keeps a register of all that were ever given out, and each
edit brings it up to date. A plan whose register has gaps is completed the same way by whoever reads it.
"""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass

from msgspec.structs import replace

from ..catalogue import EndRole, Part, circuit_types
from ..core.plan import Plan, PlanSet, natural_key
from ..core.records import Cabinet, Circuit, CircuitEnd, Feed, Joint, NoCircuit, Node, Numbers, Record, Track
from ..topology.derived import derive
from ..topology.incremental import as_position_edit

# The capacitor, resistor and fuse of one end share a number. NS's example sheet starts at this one.
FIRST_SLOT = 21
_IN_SLOT = {"capacitor": "C", "resistor": "R", "fuse": "V"}
_COUNTED = {"transformer": "T", "balance_impedance": "BI-", "repeater": "TPR", "cable": "K", "terminal": ""}
_WINDINGS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_LABEL = re.compile(r"([A-Z]*-?)([0-9]{1,6})(?![0-9])")
TERMINALS, CORES = ("terminal.1", "terminal.2"), ("core.1", "core.2")
WIRING = ("cable", *TERMINALS, *CORES)

# What decides which parts an end has, and the fields of those records that do not.
_DECIDING = (Node, Track, Joint, Circuit, NoCircuit, CircuitEnd, Cabinet)
_IRRELEVANT_FIELDS = {
    "x",
    "y",
    "via",
    "anchors",
    "label_offset",
    "name",
    "settings",
    "plus",
    "cable_m",
    "cable_mm2",
}
_IRRELEVANT_FIELDS |= {"continued_at", "continued_share", "shortened"}

_complete = PlanSet()  # Those whose register is known to have no gaps.


@dataclass
class Fitted:
    """A feed or relay in a cabinet, with what it needs there."""

    end: CircuitEnd
    circuit: Circuit | None
    parts: dict[str, Part]  # Those that get a number, by key.
    supply: str  # Ends can share a transformer only if this is the same. Empty where it is unknown.

    @property
    def role(self) -> EndRole:
        return "feed" if isinstance(self.end, Feed) else "relay"

    @property
    def keys(self) -> tuple[str, ...]:
        return (*self.parts, *WIRING)

    @property
    def transformers(self) -> list[str]:
        return [key for key, part in self.parts.items() if part.kind == "transformer"]


def part_keys(parts: tuple[Part, ...]) -> list[str]:
    """Such as "resistor.feed_ohm": the same for a part that does the same job in another type."""
    seen, keys = Counter[str](), []
    for part in parts:
        seen[key := f"{part.kind}.{part.setting}".rstrip(".")] += 1
        keys.append(key if seen[key] == 1 else f"{key}.{seen[key]}")
    return keys


def normalised_label(label: str) -> str:
    """The form in which labels are compared: "r 021" is "R21"."""
    return re.sub(r"\b0+(?=[0-9])", "", "".join(label.upper().split()))


def transformer_of(label: str) -> str:
    """T1, for T1-II."""
    body, _, winding = normalised_label(label).rpartition("-")
    return body if winding in _WINDINGS else normalised_label(label)


def fitted(plan: Plan) -> dict[str, list[Fitted]]:
    """The feeds and relays in each cabinet, by its id, in the order of their circuits' names."""
    by_cabinet: dict[str, list[Fitted]] = defaultdict(list)
    ends = [end for end in plan.all(CircuitEnd) if end.cabinet]
    if not ends:
        return by_cabinet
    sections, types = derive(plan).sections, circuit_types(plan)
    for end in ends:
        section = sections.at(end.track, end.at_m)
        circuit = next(iter(section.circuits), None)
        by_cabinet[end.cabinet or ""].append(item := Fitted(end, circuit, {}, ""))
        if circuit and (kind := types.get(circuit.type)):
            parts = kind.parts(item.role, sections.is_electrified(section), section.length_m)
            keyed = zip(part_keys(parts), parts, strict=True)
            item.parts = {key: part for key, part in keyed if part.kind in _IN_SLOT or part.kind in _COUNTED}
            # A section with two names is half edited, and no ground for splitting a transformer.
            if len(section.circuits) == 1 and item.transformers:
                hz = kind.frequencies_hz[0] if circuit.frequency_hz is None else circuit.frequency_hz
                item.supply = f"{hz:g} Hz/{item.parts[item.transformers[0]].windings}"
    for items in by_cabinet.values():
        items.sort(key=lambda i: (not i.circuit, natural_key(i.circuit.name if i.circuit else ""), i.role))
    return by_cabinet


def register(plan: Plan) -> dict[tuple[str, str], Numbers]:
    """By cabinet and end: the plan's own register, with a number for all that has none."""
    if plan in _complete:
        return _by_place(plan.header.numbers)
    entries: dict[str, dict[str, Numbers]] = defaultdict(dict)
    for entry in plan.header.numbers:
        if isinstance(plan.objects.get(entry.cabinet), Cabinet):
            entries[entry.cabinet][entry.end] = entry
    for cabinet, items in fitted(plan).items():
        _Numberer(plan, cabinet, entries[cabinet], items).complete()
    return {(key, end): entries[key][end] for key in sorted(entries) for end in sorted(entries[key])}


def with_register(plan: Plan, entries: dict[tuple[str, str], Numbers]) -> Plan:
    """The plan with these entries, by cabinet and end, in place of its register."""
    numbers = tuple(entries[place] for place in sorted(entries))
    if numbers == plan.header.numbers:
        return plan
    return Plan(plan.objects.values(), replace(plan.header, numbers=numbers))


def numbered(plan: Plan) -> Plan:
    """The plan with its register complete."""
    if plan not in _complete:
        plan = with_register(plan, register(plan))
        _complete.add(plan)
    return plan


def keep_numbers(before: Plan, after: Plan) -> Plan:
    """The result of an edit, with every number that `before` showed, and new ones for what is new."""
    if after == before:
        return after
    start = numbered(before)
    if start is not before:
        stored = _by_place(before.header.numbers)
        entered = {
            at: entry for at, entry in _by_place(after.header.numbers).items() if entry != stored.get(at)
        }
        after = with_register(after, _by_place(start.header.numbers) | entered)
    has_cabinets = after.header.numbers or any(end.cabinet for end in after.all(CircuitEnd))
    if has_cabinets and (_only_positions_differ(start, after) or _same_parts(start, after)):
        _complete.add(after)
    return numbered(after)


def _by_place(numbers: tuple[Numbers, ...]) -> dict[tuple[str, str], Numbers]:
    return {(entry.cabinet, entry.end): entry for entry in numbers}


def _only_positions_differ(before: Plan, after: Plan) -> bool:
    """A position edit leaves each end in its circuit, with the same parts."""
    moved = as_position_edit(derive(before), after)
    if moved:
        derive(after, moved.after)
    return moved is not None


def _same_parts(before: Plan, after: Plan) -> bool:
    """Whether an edit leaves the cabinets' contents alone, which saves deriving the plan."""

    def alike(was: Record | None, now: Record | None) -> bool:
        if was is now or not (isinstance(was, _DECIDING) or isinstance(now, _DECIDING)):
            return True
        if was is None or type(was) is not type(now):
            return False
        return all(
            name in _IRRELEVANT_FIELDS or getattr(was, name) == getattr(now, name)
            for name in was.__struct_fields__
        )

    old, new = before.objects, after.objects
    return replace(before.header, next_id=after.header.next_id) == after.header and all(
        alike(old.get(key), new.get(key)) for key in old.keys() | new.keys()
    )


class _Numberer:
    """Fills the gaps in one cabinet's entries. Those of ends that have left keep their numbers out of use."""

    def __init__(self, plan: Plan, cabinet: str, entries: dict[str, Numbers], items: list[Fitted]) -> None:
        self.cabinet, self.entries, self.items = cabinet, entries, items
        self._inherit([entry for entry in entries.values() if entry.end not in plan.objects])
        self._split_transformers()
        self.taken: set[str] = set()
        self.highest: dict[str, int] = defaultdict(int)
        self.slot = max((FIRST_SLOT - 1, *(entry.slot for entry in entries.values())))
        for entry in entries.values():
            for key, label in entry.labels.items():
                if key not in CORES:
                    self._take(label)
        self.spare: dict[tuple[object, ...], list[str]] = defaultdict(list)  # Free windings.

    def complete(self) -> None:
        for item in self.items:
            if entry := self.entries.get(item.end.id):
                for key in item.transformers:
                    self._offer_windings(item, key, entry.labels.get(key, ""))
        for item in self.items:
            entry = self.entries.get(item.end.id) or self._new_entry(item)
            labels = dict(entry.labels)
            for key in item.keys:
                if key not in labels:
                    labels[key] = self._label(item, key, entry.slot)
            circuit = item.circuit.id if item.circuit else entry.circuit
            supply = item.supply or entry.supply
            self.entries[item.end.id] = replace(entry, labels=labels, circuit=circuit, supply=supply)

    def _inherit(self, deleted: list[Numbers]) -> None:
        """An end that replaces a deleted one of its circuit works with the same equipment."""
        vacant = {(entry.circuit, entry.role): entry for entry in deleted}
        for item in self.items:
            new = item.end.id not in self.entries
            if new and item.circuit and (entry := vacant.pop((item.circuit.id, item.role), None)):
                self.entries[item.end.id] = replace(self.entries.pop(entry.end), end=item.end.id)

    def _split_transformers(self) -> None:
        """An end whose supply changed cannot stay on a transformer that another supply still needs."""
        users: dict[str, list[tuple[Fitted, str]]] = defaultdict(list)
        for item in self.items:
            if item.supply and (entry := self.entries.get(item.end.id)):
                for key in filter(entry.labels.__contains__, item.transformers):
                    users[transformer_of(entry.labels[key])].append((item, key))
        for sharing in users.values():
            moved = [(item, key) for item, key in sharing if item.supply != self.entries[item.end.id].supply]
            stays = next((user for user in sharing if user not in moved), sharing[0])[0]
            for item, key in moved:
                if item.supply != stays.supply:
                    entry = self.entries[item.end.id]
                    labels = {name: label for name, label in entry.labels.items() if name != key}
                    self.entries[item.end.id] = replace(entry, labels=labels)

    def _new_entry(self, item: Fitted) -> Numbers:
        self.slot += 1
        while any(f"{letter}{self.slot}" in self.taken for letter in _IN_SLOT.values()):
            self.slot += 1
        return Numbers(cabinet=self.cabinet, end=item.end.id, role=item.role, slot=self.slot)

    def _take(self, label: str) -> str:
        self.taken.add(normalised_label(label))
        if match := _LABEL.match(normalised_label(label)):
            self.highest[match[1]] = max(self.highest[match[1]], int(match[2]))
        return label

    def _windings(self, item: Fitted, key: str) -> list[str]:
        return self.spare[item.circuit and item.circuit.type, item.supply, key]

    def _offer_windings(self, item: Fitted, key: str, label: str) -> None:
        if (body := transformer_of(label)) != normalised_label(label):
            self._windings(item, key).extend(f"{body}-{w}" for w in _WINDINGS[: item.parts[key].windings])

    def _label(self, item: Fitted, key: str, slot: int) -> str:
        kind, _, rest = key.partition(".")
        if kind == "core":
            return rest
        if kind in _IN_SLOT:
            stem, count = f"{_IN_SLOT[kind]}{slot}", sum(part.kind == kind for part in item.parts.values())
            index = int(count > 1)
            while normalised_label(label := stem + _letters(index)) in self.taken:
                index += 1
            return self._take(label)
        label = f"{_COUNTED[kind]}{self.highest[_COUNTED[kind]] + 1}"
        while label in self.taken:
            label += "0"
        if kind == "transformer" and item.parts[key].windings > 1:
            spare = self._windings(item, key)
            spare[:] = [winding for winding in spare if winding not in self.taken]
            if not spare:
                self._offer_windings(item, key, f"{label}-I")
            label = spare[0]
        return self._take(label)


def _letters(index: int) -> str:
    """Nothing, then a to z, then aa."""
    return _letters((index - 1) // 26) + chr(ord("a") + (index - 1) % 26) if index else ""
