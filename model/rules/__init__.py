"""Rule sets: one railway's limits and conventions, as data."""

from functools import cache
from importlib.resources import files

import msgspec

from ..errors import TwinrailError
from ..plan import Plan
from .records import Limit, RuleSet, TypeRule

__all__ = ["Limit", "RuleSet", "TypeRule", "built_in_rule_sets", "rule_set"]


@cache
def built_in_rule_sets() -> dict[str, RuleSet]:
    paths = sorted((path for path in files(__name__).iterdir() if path.name.endswith(".toml")), key=str)
    return {rules.name: rules for rules in (msgspec.toml.decode(p.read_bytes(), type=RuleSet) for p in paths)}


def rule_set(plan: Plan) -> RuleSet:
    known = built_in_rule_sets()
    if plan.header.rules not in known:
        raise TwinrailError(f"There is no rule set {plan.header.rules!r}; there are: {', '.join(known)}")
    return known[plan.header.rules]
