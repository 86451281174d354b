"""What can be wrong with the contents of a user's own circuit type, rail profile or rule set."""

import math
from collections.abc import Iterator

import msgspec

from ..catalogue import CircuitType, RailProfile, circuit_types, rail_profile
from ..catalogue.validation import Faults, losses, profile_faults, type_faults
from ..core.plan import Plan
from ..rules import CHECK_KEYS, Limit, RuleSet, limit_titles

Defined = CircuitType | RailProfile | RuleSet


def own_faults(record: Defined, origin: str) -> Faults:
    yield from (
        (where, "it must be a finite number") for where in _not_finite(msgspec.to_builtins(record), "")
    )
    if isinstance(record, CircuitType):
        yield from type_faults(record)
        yield from losses(record, circuit_types()[origin]) if origin else ()
    elif isinstance(record, RailProfile):
        yield from profile_faults(record)
    else:
        yield from rule_faults(record)


def _not_finite(value: object, where: str) -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _not_finite(item, f"{where}.{key}".lstrip("."))
    elif isinstance(value, list | tuple):
        for index, item in enumerate(value):
            yield from _not_finite(item, f"{where}[{index}]")
    elif isinstance(value, float) and not math.isfinite(value):
        yield where


def rule_faults(rules: RuleSet) -> Faults:
    for field in ("sources", "severities"):
        for key in sorted(getattr(rules, field).keys() - set(CHECK_KEYS)):
            yield field, f"there is no check {key!r}; there are: {', '.join(CHECK_KEYS)}"
    for name in limit_titles():
        if isinstance(limit := getattr(rules, name), Limit) and not limit.source.strip():
            yield name, "it needs a source, if only “assumed”"
    if rules.wet_ballast_ohm_km.value < 0.001:
        yield "wet_ballast_ohm_km", "it must be at least 0.001"
    if rules.spur_warning_m.value > rules.spur_error_m.value:
        yield "spur_warning_m", "it must not be more than spur_error_m"


def reference_faults(record: Defined, plan: Plan) -> Faults:
    if isinstance(record, CircuitType) and rail_profile(record.rail_profile, plan) is None:
        yield "rail_profile", f"there is no rail profile {record.rail_profile!r}"
    if isinstance(record, RuleSet):
        types = circuit_types(plan)
        named = [(field, getattr(record, field)) for field in ("single_rail_type", "double_rail_type")]
        for where, name in (*named, *(("types", name) for name in record.types)):
            if name not in types:
                yield where, f"there is no circuit type {name!r}"
        if record.double_rail_type in types and not types[record.double_rail_type].bond:
            yield "double_rail_type", "it must be a type with an impedance bond"
        if record.single_rail_type in types and types[record.single_rail_type].rails == "double":
            yield "single_rail_type", "it must be a type for single rail"
