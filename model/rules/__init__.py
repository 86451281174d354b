"""Rule sets: one railway's limits and conventions, as data."""

from functools import cache, lru_cache
from importlib.resources import files

import msgspec

from ..core.errors import TwinrailError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Definition, Header, Language
from .records import CHECK_KEYS, Limit, RuleSet, TypeRule, limit_titles

__all__ = [
    "CHECK_KEYS",
    "Limit",
    "RuleSet",
    "TypeRule",
    "built_in_rule_sets",
    "limit_titles",
    "original_rule_sets",
    "rule_set",
    "rule_sets",
    "sheet_language",
    "type_rule",
]

PLAN_SOURCE = "set for this plan"


@cache
def built_in_rule_sets() -> dict[str, RuleSet]:
    """The rule sets that Twinrail ships, by name."""
    paths = sorted((path for path in files(__name__).iterdir() if path.name.endswith(".toml")), key=str)
    return {rules.name: rules for rules in (msgspec.toml.decode(p.read_bytes(), type=RuleSet) for p in paths)}


def rule_sets(header: Header) -> dict[str, RuleSet]:
    """Those that a plan can use, by name: the built-in ones and its own."""
    return built_in_rule_sets() | {d.name: _decoded(d) for d in header.definitions if d.kind == "rule_set"}


def rule_set(plan: Plan) -> RuleSet:
    """The plan's rule set, with the limits and severities that the plan changes."""
    header, known = plan.header, rule_sets(plan.header)
    if header.rules not in known:
        raise TwinrailError(
            msg(
                "There is no rule set {name}; there are: {known}",
                name=repr(header.rules),
                known=", ".join(known),
            )
        )
    rules = known[header.rules]
    limits = {name: Limit(value, PLAN_SOURCE) for name, value in header.limits.items()}
    return msgspec.structs.replace(rules, **limits, severities={**rules.severities, **header.severities})


def original_rule_sets(header: Header) -> list[RuleSet]:
    """The built-in rule set that a plan uses, or that its own was copied from. If it names none, all."""
    origins = (d.copied_from for d in header.definitions if (d.kind, d.name) == ("rule_set", header.rules))
    built_in, name = built_in_rule_sets(), next(origins, header.rules)
    return [built_in[name]] if name in built_in else list(built_in.values())


def sheet_language(header: Header) -> Language:
    """The language that the plan names, or else that of its rule set."""
    if header.language != "automatic":
        return header.language
    return rule_sets(header)[header.rules].language


def type_rule(plan: Plan, rules: RuleSet, type_name: str) -> TypeRule | None:
    """A type keeps its own railway's limits under rules that say nothing of it, and a copy its original's."""
    originals = (
        d.copied_from for d in plan.header.definitions if (d.kind, d.name) == ("circuit_type", type_name)
    )
    searched = (rules, *built_in_rule_sets().values())
    return next(
        (each.types[name] for name in (type_name, *originals) for each in searched if name in each.types),
        None,
    )


@lru_cache(maxsize=64)
def _decoded(definition: Definition) -> RuleSet:
    return msgspec.json.decode(definition.body, type=RuleSet)
