"""What can be wrong with the contents of a user's own circuit type, rail profile or rule set."""

import math
from collections.abc import Iterator

import msgspec

from ..catalogue import CircuitType, RailProfile, circuit_types, rail_profile
from ..catalogue.validation import ValidationErrors, missing_from_copy, profile_errors, type_errors
from ..core.messages import msg
from ..core.plan import Plan
from ..rules import CHECK_KEYS, Limit, RuleSet, limit_titles

Defined = CircuitType | RailProfile | RuleSet


def content_errors(record: Defined, origin: str) -> ValidationErrors:
    """What is wrong in a definition by itself. `origin` names the built-in one that it copies, if any."""
    yield from (
        (where, msg("it must be a finite number")) for where in _not_finite(msgspec.to_builtins(record), "")
    )
    if isinstance(record, CircuitType):
        yield from type_errors(record)
        yield from missing_from_copy(record, circuit_types()[origin]) if origin else ()
    elif isinstance(record, RailProfile):
        yield from profile_errors(record)
    else:
        yield from rule_errors(record)


def _not_finite(value: object, where: str) -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _not_finite(item, f"{where}.{key}".lstrip("."))
    elif isinstance(value, list | tuple):
        for index, item in enumerate(value):
            yield from _not_finite(item, f"{where}[{index}]")
    elif isinstance(value, float) and not math.isfinite(value):
        yield where


def rule_errors(rules: RuleSet) -> ValidationErrors:
    """What is wrong with a rule set's limits, sources and severities."""
    for field in ("sources", "severities"):
        for key in sorted(getattr(rules, field).keys() - set(CHECK_KEYS)):
            yield (
                field,
                msg(
                    "there is no check {name}; there are: {known}",
                    name=repr(key),
                    known=", ".join(CHECK_KEYS),
                ),
            )
    for name in limit_titles():
        if isinstance(limit := getattr(rules, name), Limit) and not limit.source.strip():
            yield name, msg("it needs a source, if only “assumed”")
    if rules.wet_ballast_ohm_km.value < 0.001:
        yield "wet_ballast_ohm_km", msg("it must be at least 0.001")
    if rules.spur_warning_m.value > rules.spur_error_m.value:
        yield "spur_warning_m", msg("it must not be more than spur_error_m")


def reference_errors(record: Defined, plan: Plan) -> ValidationErrors:
    """What a definition names that the plan lacks, or that does not suit it."""
    if isinstance(record, CircuitType) and rail_profile(record.rail_profile, plan) is None:
        yield "rail_profile", msg("there is no rail profile {name}", name=repr(record.rail_profile))
    if isinstance(record, RuleSet):
        types = circuit_types(plan)
        named = [(field, getattr(record, field)) for field in ("single_rail_type", "double_rail_type")]
        for where, name in (*named, *(("types", name) for name in record.types)):
            if name not in types:
                yield where, msg("there is no circuit type {name}", name=repr(name))
        if record.double_rail_type in types and not types[record.double_rail_type].bond:
            yield "double_rail_type", msg("it must be a type with an impedance bond")
        if record.single_rail_type in types and types[record.single_rail_type].rails == "double":
            yield "single_rail_type", msg("it must be a type for single rail")
