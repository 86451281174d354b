"""A user's own circuit types, rail profiles and rule sets: how they enter a plan's header."""

from collections.abc import Mapping
from functools import cache
from typing import Any, Literal

import msgspec

from ..catalogue import CircuitType, RailProfile, circuit_types, plain_name, rail_profiles
from ..core.errors import EditError, on_one_line
from ..core.messages import Message, joined, msg
from ..core.plan import Plan
from ..core.records import Definition, Header
from ..rules import RuleSet, limit_titles, rule_set, rule_sets
from .validation import Defined, content_errors, reference_errors, rule_errors

Kind = Literal["circuit_type", "rail_profile", "rule_set"]
RECORDS: dict[Kind, type[Defined]] = {
    "circuit_type": CircuitType,
    "rail_profile": RailProfile,
    "rule_set": RuleSet,
}
_NOUNS: dict[Kind, Message] = {
    "circuit_type": msg("circuit type"),
    "rail_profile": msg("rail profile"),
    "rule_set": msg("rule set"),
}

MAX_DEFINITIONS = 500
_MAX_BYTES = 100_000
_fields = cache(msgspec.structs.fields)


class DefinitionError(EditError):
    """A definition, or a plan's use of one, is malformed."""

    def __init__(self, place: str, cause: str) -> None:
        self.place, self.cause = place, cause
        super().__init__(joined(map(on_one_line, (place, cause)), ": "))


def available(kind: Kind, header: Header | None = None) -> Mapping[str, Defined]:
    """By name: the built-in ones, and those of a plan with this header."""
    plan = Plan(header=header)
    if kind == "rule_set":
        return rule_sets(plan.header)
    return circuit_types(plan) if kind == "circuit_type" else rail_profiles(plan)


def copy_of(header: Header, kind: Kind, name: str, new_name: str) -> Definition:
    """A built-in one, or one of the plan's own, under a new name."""
    known = available(kind, header)
    if name not in known:
        raise EditError(
            msg(
                "There is no {kind} {name}; there are: {known}",
                kind=_NOUNS[kind],
                name=repr(name),
                known=", ".join(known),
            )
        )
    origin = next((d.copied_from for d in header.definitions if (d.kind, d.name) == (kind, name)), name)
    table = msgspec.to_builtins(known[name]) | {"kind": kind, "name": new_name, "copied_from": origin}
    table.pop("aliases", None)
    return from_table(table)


def to_table(definition: Definition) -> dict[str, Any]:
    """As a file holds it."""
    origin = {"copied_from": definition.copied_from} if definition.copied_from else {}
    return {
        "kind": definition.kind,
        "name": definition.name,
        **origin,
        **msgspec.json.decode(definition.body),
    }


def from_table(table: object, place: str = "") -> Definition:
    """Raises `DefinitionError`. What it needs of other definitions is left to `check_header`."""
    if not isinstance(table, dict) or not isinstance(kind := table.get("kind"), str) or kind not in RECORDS:
        raise DefinitionError(place or "definition", f"its kind must be one of: {', '.join(RECORDS)}")
    fields = {key: value for key, value in table.items() if key not in ("kind", "copied_from")}
    name, origin = table.get("name"), table.get("copied_from", "")
    if not isinstance(name, str) or not plain_name(name) or len(name) > 100 or name != name.strip():
        cause = msg(
            "it needs a name of up to 100 characters, with a letter or digit and no space at either end"
        )
        raise DefinitionError(place or _NOUNS[kind], cause)
    if not name.isprintable():
        raise DefinitionError(place or _NOUNS[kind], msg("its name holds an invalid character"))
    place = joined([place, _place(kind, name)], ", ")
    if not isinstance(origin, str) or (origin and origin not in available(kind)):
        raise DefinitionError(
            joined([place, "copied_from"], ", "),
            msg("there is no built-in {kind} {name}", kind=_NOUNS[kind], name=repr(origin)),
        )
    try:
        record = msgspec.convert(fields, RECORDS[kind])
        body = msgspec.json.encode(_lean(record))
    except msgspec.ValidationError as error:
        cause, _, where = str(error).partition(" - at `$.")
        raise DefinitionError(
            joined([place, _keyed(where.rstrip("`"), fields, kind)], ", "), cause
        ) from error
    except UnicodeError as error:
        raise DefinitionError(place, msg("its text holds an invalid character")) from error
    if len(body) > _MAX_BYTES:
        raise DefinitionError(place, msg("it is larger than {size} kB", size=_MAX_BYTES // 1000))
    for where, cause in content_errors(record, origin):
        raise DefinitionError(joined([place, where], ", "), cause)
    return Definition(kind=kind, name=name, copied_from=origin, body=body.decode())


def check_header(header: Header) -> None:
    """That the definitions fit each other, and that the rules exist. Raises `DefinitionError`."""
    if len(header.definitions) > MAX_DEFINITIONS:
        raise DefinitionError("definitions", msg("there are more than {limit}", limit=MAX_DEFINITIONS))
    taken = {(kind, plain_name(name)) for kind in RECORDS for name in available(kind)}
    taken |= {
        ("rail_profile", plain_name(alias)) for each in rail_profiles().values() for alias in each.aliases
    }
    for definition in header.definitions:
        place = _place(definition.kind, definition.name)
        try:
            table = to_table(definition)
        except (msgspec.DecodeError, TypeError) as error:
            raise DefinitionError(place, "its body is not a JSON object") from error
        if from_table(table).name != definition.name:
            raise DefinitionError(place, "its body has another name")
        for name in (definition.name, *table.get("aliases", ())):
            if (key := (definition.kind, plain_name(name))) in taken:
                raise DefinitionError(place, msg("the name {name} is taken; choose another", name=repr(name)))
            taken.add(key)
    plan = Plan(header=header)
    for definition in header.definitions:
        for where, cause in reference_errors(available(definition.kind, header)[definition.name], plan):
            raise DefinitionError(_place(definition.kind, definition.name, where), cause)
    if header.rules not in (known := rule_sets(header)):
        raise DefinitionError(
            "header, rules",
            msg(
                "there is no rule set {name}; there are: {known}",
                name=repr(header.rules),
                known=", ".join(known),
            ),
        )
    for name in header.limits.keys() - limit_titles().keys():
        raise DefinitionError(
            "header, limits",
            msg(
                "there is no limit {name}; there are: {known}",
                name=repr(name),
                known=", ".join(limit_titles()),
            ),
        )
    for where, cause in rule_errors(rule_set(plan)):
        raise DefinitionError(f"header, {where}", cause)


def _lean(value: object) -> object:
    """Without the fields that are at their default, so that equal records give equal text."""
    if isinstance(value, msgspec.Struct):
        fields = ((field, getattr(value, field.name)) for field in _fields(type(value)))
        return {field.name: _lean(item) for field, item in fields if item != field.default}
    if isinstance(value, Mapping):
        return {key: _lean(item) for key, item in value.items()}
    return list(map(_lean, value)) if isinstance(value, tuple) else value


def _place(kind: Kind, name: str, where: str = "") -> Message:
    """As in "circuit type Mine, values.pick_up"."""
    return joined([msg("{kind} {name}", kind=_NOUNS[kind], name=name), where], ", ")


def _keyed(where: str, fields: dict[str, Any], kind: Kind) -> str:
    """msgspec leaves a table's key out of a path. Find the entry that it means."""
    name, dots, rest = where.partition("[...]")
    if dots and isinstance(fields.get(name), dict):
        for key, entry in fields[name].items():
            try:
                msgspec.convert({**fields, name: {key: entry}}, RECORDS[kind])
            except msgspec.ValidationError as error:
                if f"$.{name}[...]" in str(error):
                    return f"{name}.{key}{rest}"
    return where
