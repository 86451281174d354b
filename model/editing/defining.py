"""Adding, changing and removing the circuit types, rail profiles and rule sets that a plan carries."""

from collections.abc import Iterable
from itertools import count

from msgspec.structs import replace

from ..catalogue import plain_name, rail_profile
from ..core.errors import EditError
from ..core.messages import Message, listed, msg
from ..core.plan import Plan
from ..core.records import Circuit, Definition, Record, Track
from ..definitions.custom import Kind, available, from_table, to_table
from ..rules import rule_sets
from ..topology.derived import derive
from .objects import change_header

_KIND_NAMES: dict[Kind, Message] = {
    "circuit_type": msg("circuit type"),
    "rail_profile": msg("rail profile"),
    "rule_set": msg("rule set"),
}


def definition_name(kind: Kind, name: str) -> Message:
    """As in "rule set nl"."""
    return msg("{kind} {name}", kind=_KIND_NAMES[kind], name=name)


def define(plan: Plan, *definitions: Definition) -> Plan:
    """Carry these in the plan. Each takes the place of the plan's own of that kind and name."""
    merged = {(each.kind, each.name): each for each in (*plan.header.definitions, *definitions)}
    return change_header(plan, definitions=tuple(merged[key] for key in sorted(merged)))


def undefine(plan: Plan, kind: Kind, name: str) -> Plan:
    """Remove one of the plan's own definitions. One that is in use stays."""
    remaining = tuple(each for each in plan.header.definitions if (each.kind, each.name) != (kind, name))
    if len(remaining) == len(plan.header.definitions):
        raise EditError(
            msg("The plan has no {kind} '{name}' of its own", kind=_KIND_NAMES.get(kind, kind), name=name)
        )
    if users := users_of(plan, kind, name):
        raise EditError(msg("{name} is in use by {users}", name=name, users=listed(users, 4)))
    return change_header(plan, definitions=remaining)


def users_of(plan: Plan, kind: Kind, name: str) -> list[Message]:
    """What refers to a definition, as a sentence names it."""
    key = _key(plan, kind, name)
    records = (r for r in plan.all(Record) if (wanted := _wanted(r)) and _key(plan, *wanted) == key)
    users = list(map(derive(plan).names.of, records))
    for each in plan.header.definitions:
        if any(_key(plan, *needed) == key for needed in _needs(each)):
            users.append(definition_name(each.kind, each.name))
    return users + [msg("this plan")] * ((kind, name) == ("rule_set", plan.header.rules))


def with_needs(plan: Plan, wanted: Iterable[tuple[Kind, str]]) -> list[Definition]:
    """The plan's own definitions among these, and all that they refer to. Those referred to come first."""
    by_key = {(each.kind, each.name): each for each in plan.header.definitions}
    needed_first: dict[Definition, None] = {}
    for each in filter(None, (by_key.get(_key(plan, *item)) for item in dict.fromkeys(wanted))):
        needed_first |= dict.fromkeys((*with_needs(plan, _needs(each)), each))
    return list(needed_first)


def follow_rules(plan: Plan, name: str) -> Plan:
    """Choose the rule set. A plan with no track yet takes its traction and its drawn gauge too."""
    rules = rule_sets(plan.header).get(name)
    if rules is None or plan.all(Track):
        return change_header(plan, rules=name)
    return change_header(plan, rules=name, traction=rules.traction, rail_gap_mm=rules.rail_gap_mm)


def bring_along(plan: Plan, part: Plan, records: list[Record]) -> tuple[Plan, list[Record]]:
    """Give the plan the definitions that these records of a copied part use.

    One whose name the plan uses for something else comes under a new name, and the records follow it.
    """
    renamed: dict[tuple[Kind, str], str] = {}
    for each in with_needs(part, filter(None, map(_wanted, records))):
        table = to_table(each)
        if each.kind == "circuit_type":
            used = table["rail_profile"]
            table["rail_profile"] = renamed.get(_key(part, "rail_profile", used), used)
        for number in count(1):
            if number > 1:
                table["name"] = f"{each.name[:90]} ({number})"
                table.pop("aliases", None)
            brought, known = from_table(table), available(each.kind, plan.header)
            if brought in plan.header.definitions:
                break
            names = {plain_name(n) for r in known.values() for n in (r.name, *getattr(r, "aliases", ()))}
            if names.isdisjoint(map(plain_name, (brought.name, *table.get("aliases", ())))):
                plan = define(plan, brought)
                break
        renamed[each.kind, each.name] = table["name"]

    def following(record: Record) -> Record:
        name = (wanted := _wanted(record)) and renamed.get(_key(part, *wanted))
        return (
            replace(record, **{"type" if isinstance(record, Circuit) else "rail_profile": name})
            if name
            else record
        )

    return plan, list(map(following, records))


def _wanted(record: Record) -> tuple[Kind, str] | None:
    if isinstance(record, Circuit):
        return "circuit_type", record.type
    return (
        ("rail_profile", record.rail_profile) if isinstance(record, Track) and record.rail_profile else None
    )


def _needs(definition: Definition) -> list[tuple[Kind, str]]:
    table = to_table(definition)
    if definition.kind == "rule_set":
        names = (table["single_rail_type"], table["double_rail_type"], *table.get("types", ()))
        return [("circuit_type", name) for name in names]
    return [("rail_profile", table["rail_profile"])] if definition.kind == "circuit_type" else []


def _key(plan: Plan, kind: Kind, name: str) -> tuple[Kind, str]:
    """A rail profile may be named by an alias, or be spelt otherwise."""
    profile = rail_profile(name, plan) if kind == "rail_profile" else None
    return kind, profile.name if profile else name
