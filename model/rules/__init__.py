"""Rule sets: one railway's limits and conventions, as data."""

from functools import cache
from importlib.resources import files
from typing import Literal

import msgspec

from ..errors import TwinrailError
from ..plan import Plan
from ..records import Value


class Limit(Value, frozen=True):
    value: float
    source: str


class RuleSet(Value, frozen=True, kw_only=True):
    name: str
    title: str
    single_rail_type: str  # What a new circuit gets.
    double_rail_type: str
    circuit_name: str  # Patterns, in which {} is a number that counts up.
    cabinet_name: str
    turnout_name: str = "{}"  # Crossings count with the turnouts.
    # The way on the sheet that a train runs to meet odd turnouts at the toe. The others are then even.
    odd_turnouts_face: Literal["any", "right", "left"] = "any"
    circuit_named_after_turnout: bool = False  # Its {} is then the name of a turnout in it.
    signal_name: str = "S{}"
    level_crossing_name: str = "LC {}"
    booster_name: str = "BT {}"
    return_conductor_name: str = "RC {}"
    substation_name: str = "SS {}"
    wet_ballast_ohm_km: Limit
    dead_section_m: Limit
    spur_warning_m: Limit
    spur_error_m: Limit
    bond_from_joint_m: Limit  # How far from its boundary an impedance bond may stand.


@cache
def built_in_rule_sets() -> dict[str, RuleSet]:
    paths = sorted((path for path in files(__name__).iterdir() if path.name.endswith(".toml")), key=str)
    return {rules.name: rules for rules in (msgspec.toml.decode(p.read_bytes(), type=RuleSet) for p in paths)}


def rule_set(plan: Plan) -> RuleSet:
    known = built_in_rule_sets()
    if plan.header.rules not in known:
        raise TwinrailError(f"There is no rule set {plan.header.rules!r}; there are: {', '.join(known)}")
    return known[plan.header.rules]
