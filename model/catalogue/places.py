"""Where a type's settings and values take effect: on the feed, on a relay, or only on the circuit."""

from collections.abc import Iterable

from .records import CircuitType, Element, EndRole

# What the solver reads from one end only, whether or not that end's chain names it.
_READ_AT: dict[EndRole, set[str]] = {
    "feed": {
        *("feed_v", "test_shunt_ohm", "commissioning_shunt_ohm", "residual_v", "axle_ohm"),
        *("atb_on_a", "atb_off_a", "atb_off_traction_a", "battery_ah", "battery_hours"),
        *("frequency_tolerance", "feed_va", "feed_resistor_w"),
    },
    "relay": {
        *("pick_up", "drop_away", "working_limit", "operate_s", "armature_hz", "filter_q", "filter_sections"),
        *("local_v", "rated_local_v", "local_lag_deg", "code_v", "code_phase_deg", "relay_resistor_w"),
    },
}


def places_of(kind: CircuitType, name: str) -> tuple[str, ...]:
    """The kinds of object on which this key has an effect, the circuit last. Empty if the type lacks it."""
    if name not in kind.settings and name not in kind.values:
        return ()
    ends = [role for role in _READ_AT if name in _used_at(kind, role)]
    of_bond = name in {"tap_ohm", "tap_mh", *_wired(kind.bond)}
    if not ends and name in kind.settings:
        ends = [role for role in _READ_AT if role == kind.settings[name].end]
    elif not ends and (kind.through_bond or not of_bond):
        ends = list(_READ_AT)  # Such as a tolerance, of which each end has its own.
    return (*ends, "circuit")


def _used_at(kind: CircuitType, role: EndRole) -> set[str]:
    names = _READ_AT[role] | _wired(kind.chain(role))
    parts = kind.end(role).parts
    if kind.coding and role in kind.coding.ends:
        parts += kind.coding.parts + (kind.coding.supply_parts if role == "relay" else ())
    if role == "relay":
        names |= {kind.level_ohm, *_wired(kind.coding.chain if kind.coding else ())}
    return names | {name for part in parts for name in (part.setting, part.rating)}


def _wired(chain: Iterable[Element]) -> set[str]:
    return {name for link in chain for name in (link.ohm, link.mh, link.uf, link.ratio)}
