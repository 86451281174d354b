"""What the property panel offers for an object, worked out from the record definitions."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial, reduce
from typing import Any

from msgspec import inspect, structs

from ...model import edits
from ...model.catalogue import circuit_types, rail_profiles
from ...model.core.node_kinds import HANDED
from ...model.core.plan import Plan
from ...model.core.records import (
    SIDES,
    Cabinet,
    Circuit,
    CircuitEnd,
    Dimension,
    Header,
    Joint,
    Neighbours,
    Node,
    OnRail,
    OnSheet,
    OnTrack,
    PlacedSymbol,
    Record,
    ReturnConductor,
    Track,
    Value,
    Wire,
    terminals,
)
from ...model.editing.annotating import retie
from ...model.editing.defining import follow_rules
from ...model.editing.draft import Draft
from ...model.editing.objects import node_types
from ...model.rules import rule_sets
from ...model.topology.adjacent_pair import USUAL_DISTANCE_M
from ...model.topology.derived import Derived, derive
from ...model.topology.in_service import in_service
from ...model.topology.track_layout import forks
from ..i18n.text import caption, noun, sheet_languages, tr, tr_key
from .annotation_fields import annotation_fields
from .field import Field, Group
from .line_fields import inherited, line_groups, position_fields, terminal_position
from .place_fields import flyover_fields, pair_fields, relay_room_fields
from .road_fields import road_groups

_OF_ONE_OBJECT = ("x", "y", "at_m", "source_id", "from_m", "to_m", "other_from_m", "other_to_m")
# A track that leaves these empty has them from the track that it joins.
_OF_THE_LINE = ("line", "km_start", "km_end")


def groups_for(derived: Derived, record: Record | None) -> list[Group]:
    """With no record, those of the plan. A feed, relay or track brings its circuit's along."""
    plan = derived.plan
    if record is None:
        return [(tr("Plan"), list(_fields(plan, plan.header))), *line_groups(derived)]
    fields = list(_fields(plan, record))
    after = max((i + 1 for i, each in enumerate(fields) if each.key[1] in ("at_m", "y", "km_end")), default=0)
    fields[after:after] = position_fields(derived, record)
    if isinstance(record, Joint) and record.source_id:
        text = tr("Yes") if in_service(record) else tr("No, changed")
        fields.append(Field((record.id, "in_service"), tr("In service"), "shown", text, lambda plan, _: plan))
    if isinstance(record, Neighbours):
        fields[:0] = pair_fields(plan, record)
    named = bool(fields) and fields[0].key[1] == "name"
    fields[named:named] = annotation_fields(derived, record)
    fields += relay_room_fields(derived, record)
    fields += flyover_fields(plan, record)
    groups = [(noun(record), fields)]
    groups += _terminal_groups(plan, record)
    groups += road_groups(derived, record)
    circuit = record
    if isinstance(record, CircuitEnd):
        circuit = next(iter(derived.sections.at(record.track, record.at_m).circuits), None)
        groups += [(noun(circuit), list(_fields(plan, circuit)))] if circuit else []
    if isinstance(circuit, Circuit):
        groups.append((tr("Circuit settings"), list(_settings(plan, circuit, circuit))))
        if isinstance(record, CircuitEnd) and record.settings:
            groups.append((tr("Settings of this end"), list(_settings(plan, circuit, record))))
    return groups


def groups_for_many(plan: Plan, records: Sequence[Record]) -> list[Group]:
    """A group for each kind, with the fields that its objects can share."""
    kinds: dict[str, list[Record]] = {}
    for record in records:
        kinds.setdefault(noun(record), []).append(record)
    groups: list[Group] = []
    for title, same_kind in sorted(kinds.items()):
        first, ids = same_kind[0], tuple(record.id for record in same_kind)
        shared = []
        for field in _fields(plan, first):
            name = field.key[1]
            per_object = name in _OF_ONE_OBJECT or (name == "name" and not isinstance(first, Track))
            if len(same_kind) == 1 or (
                not per_object and all(_applies(plan, record, name) for record in same_kind)
            ):
                mixed = any(getattr(record, name) != field.value for record in same_kind)
                guessed, write = (
                    any(name in record.guessed for record in same_kind),
                    partial(_write_many, ids, name),
                )
                shared.append(replace(field, write=write, owners=ids, mixed=mixed, guessed=guessed))
                if len(same_kind) > 1 and name in _OF_THE_LINE:
                    shared[-1] = replace(shared[-1], placeholder="")
        if len(same_kind) == 1 and isinstance(first, OnTrack | Node):  # As the joint of a boxed boundary.
            shared += position_fields(derive(plan), first)
        circuits = [record for record in same_kind if isinstance(record, Circuit)]
        if len({circuit.type for circuit in circuits}) == 1:
            for field in _settings(plan, circuits[0], circuits[0]):
                name = field.key[1].removeprefix("settings.")
                mixed = any(circuit.settings.get(name) != field.value for circuit in circuits)
                shared.append(
                    replace(field, write=partial(_write_setting, ids, name), owners=ids, mixed=mixed)
                )
        if shared:
            groups.append((f"{title} ({len(same_kind)})", shared))
    return [(tr("{count} objects").format(count=len(records)), []), *groups]


def _terminal_groups(plan: Plan, record: Record) -> Iterator[Group]:
    """Where the ends of a wire are bolted on. A centre tap has nothing to set."""
    names = {"a": tr("First end"), "b": tr("Second end")} if isinstance(record, Wire) else {"to": tr("End")}
    for (name, title), end in zip(names.items(), terminals(record), strict=False):
        carrier = plan.objects[end.track if isinstance(end, OnRail) else end.object]
        if not isinstance(carrier, Track | ReturnConductor):
            continue
        write = partial(_write_terminal, record.id, name)
        key, limits = (record.id, f"{name}.at_m"), (0.0, carrier.length_m)
        fields = [Field(key, tr("Position (m)"), "number", end.at_m, partial(write, "at_m"), limits=limits)]
        if isinstance(end, OnRail):
            key, sides = (record.id, f"{name}.rail"), tuple((side, tr_key(side)) for side in SIDES)
            fields.append(Field(key, tr("Rail"), "choice", end.rail, partial(write, "rail"), sides))
            fields.append(terminal_position(derive(plan), (record.id, f"{name}.km"), end))
        yield title, fields


def _write_terminal(object_id: str, name: str, part: str, plan: Plan, value: Any) -> Plan:
    end = getattr(plan.get(Record, object_id), name)
    return edits.change(plan, object_id, **{name: structs.replace(end, **{part: value})})


def _write_many(ids: tuple[str, ...], name: str, plan: Plan, value: Any) -> Plan:
    if len(ids) == 1 or (name == "length_m" and isinstance(plan.objects[ids[0]], Track)):
        return reduce(lambda plan, key: _write(key, name, plan, value), ids, plan)
    if name == "type" and isinstance(plan.objects[ids[0]], Circuit):
        return edits.set_circuit_type(plan, ids[0], value, *ids[1:])
    return edits.change_many(plan, ids, **{name: value})


@cache
def _declared(kind: type[Value]) -> list[tuple[str, str, inspect.Type]]:
    """The fields that have a title, the name first."""
    info = inspect.type_info(kind)
    assert isinstance(info, inspect.StructType)
    titled = [
        (item.name, item.type.extra_json_schema["title"], item.type.type)
        for item in info.fields
        if isinstance(item.type, inspect.Metadata) and "title" in (item.type.extra_json_schema or {})
        if item.type.extra_json_schema
    ]
    return sorted(titled, key=lambda item: {"name": 0, "type": 1, "source_id": 3}.get(item[0], 2))


def _fields(plan: Plan, owner: Record | Header) -> Iterator[Field]:
    for name, title, declared in _declared(type(owner)):
        if not _applies(plan, owner, name):
            continue
        members = declared.types if isinstance(declared, inspect.UnionType) else (declared,)
        main = members[0].type if isinstance(members[0], inspect.Metadata) else members[0]
        key = (owner.id if isinstance(owner, Record) else "", name)
        field = Field(
            key, tr(title), "text", getattr(owner, name), partial(_write, *key), guessed=name in owner.guessed
        )
        if isinstance(owner, Track) and name in _OF_THE_LINE:
            field = replace(field, placeholder=inherited(derive(plan), owner, name))
        if isinstance(owner, Neighbours) and name == "distance_m":
            field = replace(field, placeholder=tr("{value:g} (assumed)").format(value=USUAL_DISTANCE_M))
        if choices := _choices(plan, owner, name, main):
            # A value from the file that is not on offer is shown as it is, never as another.
            missing = [(field.value, str(field.value))] * (field.value not in dict(choices))
            yield replace(field, kind="choice", choices=(*choices, *missing))
        elif isinstance(main, inspect.BoolType):
            yield replace(field, kind="flag")
        elif isinstance(main, inspect.FloatType):
            limits = None if main.ge is None or main.le is None else (main.ge, main.le)
            kind = "km" if name in _OF_THE_LINE else "number"
            yield replace(field, kind=kind, optional=len(members) > 1, limits=limits)
        elif isinstance(main, inspect.StrType):
            yield replace(field, kind="lines") if name == "text" else field


def _applies(plan: Plan, owner: Record | Header, name: str) -> bool:
    if isinstance(owner, Node) and name in ("ratio", "hand", "frog_m"):
        return bool(forks(owner)) and (name != "hand" or owner.type in HANDED)
    if isinstance(owner, Circuit) and name == "frequency_hz":
        known = circuit_types(plan).get(owner.type)
        return owner.frequency_hz is not None or (known is not None and len(known.frequencies_hz) > 1)
    if isinstance(owner, Joint) and name == "fouling":
        return owner.role == "boundary"
    if isinstance(owner, Circuit) and name == "at_m":
        return False
    return name != "source_id" or bool(getattr(owner, name))


def _choices(plan: Plan, owner: Record | Header, name: str, declared: inspect.Type) -> list[tuple[Any, str]]:
    match owner, name:
        case Node() as node, "type":
            return [(value, tr_key(value)) for value in node_types(node)]
        case Circuit(), "type":
            return [(value, value) for value in circuit_types(plan)]
        case CircuitEnd(), "cabinet":
            return [
                (None, tr("None")),
                *((item.id, item.name or caption(derive(plan), item)) for item in plan.all(Cabinet)),
            ]
        case PlacedSymbol(), "symbol":
            return [(symbol.name, symbol.name) for symbol in plan.header.symbols]
        case Header(), "rules":
            custom = {each.name for each in plan.header.definitions if each.kind == "rule_set"}
            return [
                (key, key if key in custom else tr(rules.title))
                for key, rules in rule_sets(plan.header).items()
            ]
        case Track(), "rail_profile":
            return [("", tr("As the circuit type")), *((key, key) for key in rail_profiles(plan))]
        case Header(), "language":
            return list(sheet_languages().items())
        case Header(), "paper" if isinstance(declared, inspect.LiteralType):
            papers = [str(paper) for paper in declared.values if paper != "automatic"]
            rolls = {p: tr("Roll, {} mm").format(p.removeprefix("roll")) for p in papers if "roll" in p}
            return [
                ("automatic", tr_key("automatic")),
                *((paper, rolls.get(paper, paper)) for paper in papers),
            ]
        case Header(), "traction":
            return [("none", tr("None")), ("dc", tr("DC")), ("ac", tr("AC"))]
    values = declared.values if isinstance(declared, inspect.LiteralType) else ()
    return [(value, tr_key(str(value))) for value in values]


def _write(object_id: str, name: str, plan: Plan, value: Any) -> Plan:
    """Fields that other things depend on go through the edit that looks after those."""
    if not object_id and name == "paper":
        return edits.set_paper(plan, value)
    if not object_id:
        return follow_rules(plan, value) if name == "rules" else edits.change_header(plan, **{name: value})
    match plan.get(Record, object_id), name:
        case Track(), "length_m":
            return edits.set_length(plan, object_id, value)
        case OnTrack() as record, "at_m":
            return edits.move_object(plan, object_id, record.track, value)
        case OnSheet() as record, "x":
            return edits.move_on_sheet(plan, [object_id], value - record.x, 0)
        case OnSheet() as record, "y":
            return edits.move_on_sheet(plan, [object_id], 0, value - record.y)
        case Node(), "type":
            return edits.set_node_type(plan, object_id, value)
        case Dimension(), "measured":
            return retie(plan, object_id, measured=value)
        case Circuit(), "type":
            return edits.set_circuit_type(plan, object_id, value)
    return edits.change(plan, object_id, **{name: value})


def _settings(plan: Plan, circuit: Circuit, owner: Circuit | CircuitEnd) -> Iterator[Field]:
    known = circuit_types(plan).get(circuit.type)
    for name, setting in known.settings.items() if known else ():
        if owner is circuit or name in owner.settings:
            title = f"{tr(setting.title)} ({setting.unit})" if setting.unit else tr(setting.title)
            default = (
                tr("{value:g} (assumed)") if setting.standing == "assumed" else tr("{value:g} (default)")
            )
            yield Field(
                (owner.id, f"settings.{name}"),
                title,
                "number",
                owner.settings.get(name),
                partial(_write_setting, (owner.id,), name),
                optional=True,
                placeholder=default.format(value=setting.default) if owner is circuit else "",
                limits=(setting.minimum, setting.maximum),
            )
    # Any other key that the file holds, so that a stray one can be cleared.
    for name in sorted(owner.settings.keys() - known.settings.keys()) if known else ():
        write = partial(_write_setting, (owner.id,), name)
        yield Field(
            (owner.id, f"settings.{name}"), name, "number", owner.settings[name], write, optional=True
        )


def _write_setting(ids: tuple[str, ...], name: str, plan: Plan, value: float | None) -> Plan:
    draft = Draft(plan)
    for record in (plan.get(Record, key) for key in ids):
        assert isinstance(record, Circuit | CircuitEnd)
        others = {key: old for key, old in record.settings.items() if key != name}
        draft.change(record, settings=others if value is None else {**others, name: value})
    return draft.done()
