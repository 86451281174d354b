"""Overrides: where a plan lets itself be judged more leniently than the built-in data would judge it.

That can be in its header, in the settings of a circuit or an end, at a level crossing, or in its own type
or rule set. An own definition is compared with the one that it was copied from. If it names none,
it is compared with the most lenient built-in one. What the plan does not use is left out.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import asdict

from ..catalogue import CircuitType, circuit_types, keys
from ..catalogue.titles import value_title
from ..catalogue.traction import traction_data
from ..core.messages import Message, joined, listed, msg, msg_data
from ..core.records import Circuit, Definition, LevelCrossing, Severity
from ..rules import (
    CHECK_KEYS,
    RuleSet,
    TypeRule,
    built_in_rule_sets,
    limit_titles,
    original_rule_sets,
    type_rule,
)
from ..topology.derived import Derived
from .finding import SEVERITIES, Figure
from .wording import SEVERITY_NAMES

# Of the values of a type and the limits of a rule set: those that are lenient when lowered, and when raised.
# So is every tolerance when lowered. A limit that is in neither list is lenient whichever way it is changed.
_LOWERED = {
    *(keys.TEST_SHUNT_OHM, keys.PICK_UP, keys.RESIDUAL_V, keys.ATB_ON_A, keys.BATTERY_HOURS),
    *("shortest_circuit_m", "fouling_gap_m", "overhang_m", "harmonic_margin_hz"),
}
_RAISED = {
    *(
        keys.DROP_AWAY,
        keys.WORKING_LIMIT,
        keys.COMMISSIONING_SHUNT_OHM,
        keys.ATB_OFF_A,
        keys.ATB_OFF_TRACTION_A,
    ),
    *(
        keys.FEED_VA,
        keys.FEED_RESISTOR_W,
        keys.RELAY_RESISTOR_W,
        keys.FUSE_A,
        keys.BATTERY_AH,
        keys.SATURATION_A,
        keys.OPERATE_S,
    ),
    *(keys.BOND_HALF_A, keys.BOND_UNBALANCE_A, keys.RELAY_DC_A, keys.FILTER_Q, keys.FILTER_SECTIONS),
    *("wet_ballast_ohm_km", "dead_section_m", "overlap_stagger_m", "spur_warning_m", "spur_error_m"),
    *("bond_from_joint_m", "most_point_ends", "most_joints", "cross_bond_m"),
    *("joint_before_signal_m", "joint_behind_signal_m"),
}
# These values move a threshold so that one test gains and another loses.
_EITHER_WAY = {keys.RATED_LOCAL_V, keys.ARMATURE_HZ, keys.AXLE_OHM}
# These guide the designer, and nothing is judged by them.
_NOT_JUDGED_BY = {
    *("longest_single_rail_m", "longest_on_the_line_m"),
    *("cost_circuit", "cost_relay", "cost_impedance_bond", "cost_joint", "cost_cable_m"),
}
# These values of a type mean the same whatever its equipment is.
_COMPARABLE = (keys.TEST_SHUNT_OHM, keys.SUPPLY_TOLERANCE)
# The most severe finding of each check that never gives an error.
_MOST_SEVERE: dict[str, Severity] = {
    "relay-end": "warning",
    "track-length": "warning",
    "series-bonding": "warning",
    "cross-bond": "warning",
    "unjoined": "warning",
    "override": "warning",
    "guess": "info",
}
_STATUSES = ("rejected", "existing_lines", "current")


# The values that a choice can have. In English each reads as the plan file spells it.
_CHOICES: dict[str, Message] = {
    str(words): words
    for words in (
        *SEVERITY_NAMES.values(),
        *(msg("on"), msg("off"), msg("none"), msg("single"), msg("double"), msg("either")),
        *(msg("rejected"), msg("existing_lines"), msg("current")),
        *(msg("anywhere"), msg("stations"), msg("line"), msg("level_crossings"), msg("not_for_signalling")),
    )
}
_CATALOGUE = msg("the catalogue")


class Override(NamedTuple):
    """One value that is more lenient than the built-in one. The texts are messages, or the user's names."""

    key: str  # As the plan file spells it.
    title: str
    value: str  # With its unit.
    usual: str
    holder: str  # Where it is entered: circuits or an own definition, by name. Empty for the header.
    original: str  # The name of the type or rule set that has the usual value.
    figure: Figure
    objects: tuple[str, ...] = ()


def overrides(derived: Derived) -> list[Override]:
    """All of a plan's, those of its rules first."""
    sources = (_of_rules, _of_header, _of_own_types, _of_settings, _of_crossings)
    return [override for source in sources for override in source(derived)]


def uncompared(derived: Derived) -> list[Definition]:
    """The own types and the own rule set in use that name no built-in original."""
    header = derived.plan.header
    in_use = {("rule_set", header.rules), *(("circuit_type", kind.name) for kind in _types_in_use(derived))}
    return [
        definition
        for definition in header.definitions
        if (definition.kind, definition.name) in in_use
        and definition.copied_from
        not in (built_in_rule_sets() if definition.kind == "rule_set" else circuit_types())
    ]


def _number(
    key: str, title: str, value: float | None, usual: float, unit: str, holder: str, original: str
) -> Override:
    """A `value` of None is a limit that has been taken away."""
    text = _CHOICES["none"] if value is None else f"{value:g} {unit}".strip()
    figure = Figure.of_choice(key, text) if value is None else Figure(key, value, unit, value < usual)
    return Override(key, title, text, f"{usual:g} {unit}".strip(), holder, original, figure)


def _choice(key: str, title: str, value: str, usual: str, holder: str, original: str) -> Override:
    value_text, usual_text = (
        joined((_CHOICES.get(k, k) for k in text.split("/")), "/") for text in (value, usual)
    )
    return Override(key, title, value_text, usual_text, holder, original, Figure.of_choice(key, value))


def _is_lenient(name: str, value: float | None, usual: float | None) -> bool:
    if usual is None or value is None:
        return usual is not None
    lowered = name in _LOWERED or name.endswith("_tolerance")
    return value < usual if lowered else value > usual if name in _RAISED else value != usual


def _is_judged_by(name: str, kind: CircuitType) -> bool:
    """Whether a value is a threshold, a tolerance or a rating, and not that of a component."""
    known = name in _LOWERED or name in _RAISED or name in _EITHER_WAY or name.endswith("_tolerance")
    return known or name in _cable_loops(kind)


def _is_lenient_value(name: str, value: float | None, usual: float, kind: CircuitType) -> bool:
    if name in _cable_loops(kind):
        return value is None or value > usual
    return _is_judged_by(name, kind) and _is_lenient(name, value, usual)


def _cable_loops(kind: CircuitType) -> set[str]:
    return {link.ohm for link in (*kind.feed.chain, *kind.relay.chain) if link.kind == "cable" and link.ohm}


def _unit(kind: CircuitType, name: str) -> str:
    declared = kind.values.get(name) or kind.settings.get(name)
    return declared.unit if declared else ""


def _types_in_use(derived: Derived) -> list[CircuitType]:
    return list({c.type.name: c.type for c in derived.circuits.all if c.type}.values())


def _of_rules(derived: Derived) -> Iterator[Override]:
    header, rules = derived.plan.header, derived.rules
    originals = original_rule_sets(header)
    each = [list(_against(derived, rules, original)) for original in originals]
    for override in each[0]:
        if all(override.key in {other.key for other in others} for others in each[1:]):
            yield override


def _against(derived: Derived, rules: RuleSet, original: RuleSet) -> Iterator[Override]:
    header, original_name = derived.plan.header, msg("rule set “{name}”", name=original.name)
    for name, title in limit_titles().items():
        value, usual = (limit and limit.value for limit in (getattr(rules, name), getattr(original, name)))
        entered = name in header.limits
        if name == "wet_ballast_ohm_km" and header.wet_ballast_ohm_km:
            value, entered = header.wet_ballast_ohm_km, True
        if name not in _NOT_JUDGED_BY and _is_lenient(name, value, usual):
            yield _number(
                name, msg_data(title), value, usual, "", "" if entered else rules.name, original_name
            )
    for key in CHECK_KEYS:
        usual = original.severities.get(key, _MOST_SEVERE.get(key, "error"))
        if SEVERITIES.index(severity := rules.severities.get(key, usual)) > SEVERITIES.index(usual):
            holder = "" if key in header.severities else rules.name
            yield _choice(key, msg("Severity of “{rule}”", rule=key), severity, usual, holder, original_name)
    for name, usual in asdict(original).items():
        if usual is True and name != "circuit_named_after_turnout" and not getattr(rules, name):
            yield _choice(name, msg("The rule “{rule}”", rule=name), "off", "on", rules.name, original_name)
    for kind in _types_in_use(derived):
        actual, usual = (type_rule(derived.plan, each, kind.name) for each in (rules, original))
        if actual and usual:
            yield from _of_type_rule(kind.name, actual, usual, rules.name, original_name)


def _of_type_rule(
    kind: str, actual: TypeRule, usual: TypeRule, holder: str, original: str
) -> Iterator[Override]:
    def longest_m(rule: TypeRule, beside_conductor: bool) -> float | None:
        return rule.longest_m and (
            (beside_conductor and rule.longest_with_return_conductor_m) or rule.longest_m
        )

    for name, title, beside_conductor in (
        ("longest_m", msg("Greatest length of {type}", type=kind), False),
        (
            "longest_with_return_conductor_m",
            msg("Greatest length of {type} with a return conductor", type=kind),
            True,
        ),
    ):
        value, limit = longest_m(actual, beside_conductor), longest_m(usual, beside_conductor)
        if limit and (value is None or value > limit) and getattr(actual, name) != getattr(usual, name):
            yield _number(f"{kind}.{name}", title, value, limit, "m", holder, original)
    if actual.length_advised and usual.longest_m and not usual.length_advised:
        title = msg("Severity of too great a length of {type}", type=kind)
        yield _choice(f"{kind}.length_advised", title, "warning", "error", holder, original)
    if _STATUSES.index(actual.status) > _STATUSES.index(usual.status):
        yield _choice(
            f"{kind}.status",
            msg("Status of {type}", type=kind),
            actual.status,
            usual.status,
            holder,
            original,
        )


def _of_header(derived: Derived) -> Iterator[Override]:
    header = derived.plan.header
    if header.traction != "none" and (amperes := header.train_current_a):
        usual = traction_data().supplies[header.traction].train_a.value
        if amperes < usual:
            yield _number("train_current_a", msg("Train current"), amperes, usual, "A", "", _CATALOGUE)
    if header.traction == "ac" and (s_km := header.masts_s_km):
        usual = traction_data().values[keys.MASTS_MOST_S_KM].value
        if s_km < usual:
            yield _number("masts_s_km", msg("Leakage by the masts"), s_km, usual, "S/km", "", _CATALOGUE)
    kind = max(_types_in_use(derived), key=lambda kind: kind.resolve()[keys.SUPPLY_TOLERANCE], default=None)
    if kind and (share := header.supply_tolerance) is not None:
        usual = kind.resolve()[keys.SUPPLY_TOLERANCE]
        if share < usual:
            yield _number("supply_tolerance", msg("Supply tolerance"), share, usual, "", "", kind.name)


def _of_crossings(derived: Derived) -> Iterator[Override]:
    wet = derived.plan.header.wet_ballast_ohm_km or derived.rules.wet_ballast_ohm_km.value
    for crossing in derived.plan.all(LevelCrossing):
        if (ohm_km := crossing.ballast_ohm_km) is not None and ohm_km > wet:
            names = _crossing_name(derived, crossing), msg("the plan's wet ballast")
            override = _number("ballast_ohm_km", msg("Salted ballast"), ohm_km, wet, "Ω·km", *names)
            yield override._replace(objects=(crossing.id,))


def _crossing_name(derived: Derived, crossing: LevelCrossing) -> Message:
    """Without its circuit: overrides are cached while joints move, and a joint can pass a crossing."""
    if crossing.name:
        return derived.names.of(crossing)
    km = derived.names.km(crossing.track, crossing.at_m)
    return msg("the level crossing at {km}", km=km).linked(crossing.id)


def _title(kind: CircuitType, name: str) -> Message:
    return msg_data(value_title(kind, name))


def _of_own_types(derived: Derived) -> Iterator[Override]:
    built_in = circuit_types()
    origins = {d.name: d.copied_from for d in derived.plan.header.definitions if d.kind == "circuit_type"}
    for kind in (kind for kind in _types_in_use(derived) if kind.name in origins):
        original = built_in.get(origins[kind.name])
        for override in _of_copy(kind, original) if original else _of_new_type(kind):
            name = f"{kind.name}.{override.figure.name}"[-200:]
            yield override._replace(figure=override.figure._replace(name=name))


def _of_new_type(kind: CircuitType) -> Iterator[Override]:
    for name in _COMPARABLE:
        value, least = kind.resolve()[name], min(other.resolve()[name] for other in circuit_types().values())
        if value < least:
            title, unit = _title(kind, name), _unit(kind, name)
            yield _number(name, title, value, least, unit, kind.name, _CATALOGUE)


def _of_copy(kind: CircuitType, original: CircuitType) -> Iterator[Override]:
    names = kind.name, original.name
    shared = {name: quantity.value for name, quantity in traction_data().values.items()}
    values = shared | kind.resolve()
    for name in _cable_loops(original) - _cable_loops(kind):
        values.pop(name, None)
    for name, usual in (shared | original.resolve()).items():
        if _is_lenient_value(name, values.get(name), usual, original):
            title, unit = _title(original, name), _unit(original, name)
            yield _number(name, title, values.get(name), usual, unit, *names)
    if original.overdrive_fails and not kind.overdrive_fails:
        yield _choice("overdrive_fails", msg("Overdrive"), "off", "on", *names)
    if original.rails == "double" and kind.rails != "double":
        yield _choice("rails", msg("Rails"), kind.rails, original.rails, *names)
    if not set(kind.traction) <= set(original.traction):
        yield _choice(
            "traction", msg("Traction"), "/".join(kind.traction), "/".join(original.traction), *names
        )
    if original.use != "anywhere" and kind.use not in (original.use, "not_for_signalling"):
        yield _choice("use", msg("Use"), kind.use, original.use, *names)
    if original.coding and not kind.coding:
        yield _choice("coding", msg("Cab signal"), "off", "on", *names)


def _of_settings(derived: Derived) -> Iterator[Override]:
    """One for all the circuits of a type that have the same value."""
    users: dict[tuple[str, str, float], dict[str, None]] = defaultdict(dict)
    for circuit in derived.circuits.all:
        if (kind := circuit.type) is None:
            continue
        usual = kind.resolve()
        for holder in (circuit.record, *circuit.feeds, *circuit.relays):
            for name, value in sorted(holder.settings.items()):
                if (name in usual and _is_lenient_value(name, value, usual[name], kind)) or (
                    name == keys.SUPPLY_TOLERANCE and value < (derived.plan.header.supply_tolerance or 0)
                ):
                    users[kind.name, name, value][circuit.record.id] = None
    for (type_name, name, value), circuits in users.items():
        kind = circuit_types(derived.plan)[type_name]
        # An unnamed circuit is not told by its place here, which would not outlast the cache.
        records = (derived.plan.get(Circuit, key) for key in circuits)
        holder = listed(derived.names.of(r) if r.name else msg("the unnamed circuit") for r in records)
        usual, original = kind.resolve()[name], type_name
        if name == keys.SUPPLY_TOLERANCE and value >= usual:
            usual, original = derived.plan.header.supply_tolerance or 0, msg("the plan")
        override = _number(name, _title(kind, name), value, usual, _unit(kind, name), holder, original)
        yield override._replace(objects=tuple(circuits))
