"""Where a type's settings and values take effect: on the feed, on a relay, or only on the circuit."""

from collections.abc import Iterable

from . import keys
from .records import CircuitType, Element, EndRole

# What the solver reads from one end only, whether or not that end's chain names it.
_READ_AT: dict[EndRole, set[str]] = {
    "feed": {
        *(keys.FEED_V, keys.TEST_SHUNT_OHM, keys.COMMISSIONING_SHUNT_OHM, keys.RESIDUAL_V, keys.AXLE_OHM),
        *(keys.ATB_ON_A, keys.ATB_OFF_A, keys.ATB_OFF_TRACTION_A, keys.BATTERY_AH, keys.BATTERY_HOURS),
        *(keys.FREQUENCY_TOLERANCE, keys.FEED_VA, keys.FEED_RESISTOR_W),
    },
    "relay": {
        *(
            keys.PICK_UP,
            keys.DROP_AWAY,
            keys.WORKING_LIMIT,
            keys.OPERATE_S,
            keys.ARMATURE_HZ,
            keys.FILTER_Q,
            keys.FILTER_SECTIONS,
        ),
        *(
            keys.LOCAL_V,
            keys.RATED_LOCAL_V,
            keys.LOCAL_LAG_DEG,
            keys.CODE_V,
            keys.CODE_PHASE_DEG,
            keys.RELAY_RESISTOR_W,
        ),
    },
}


def places_of(kind: CircuitType, name: str) -> tuple[str, ...]:
    """The kinds of object on which this key has an effect, the circuit last. Empty if the type lacks it."""
    if name not in kind.settings and name not in kind.values:
        return ()
    ends = [role for role in _READ_AT if name in _used_at(kind, role)]
    of_bond = name in {keys.TAP_OHM, keys.TAP_MH, *_keys_in(kind.bond)}
    if not ends and name in kind.settings:
        ends = [role for role in _READ_AT if role == kind.settings[name].end]
    elif not ends and (kind.through_bond or not of_bond):
        ends = list(_READ_AT)  # Such as a tolerance, of which each end has its own.
    return (*ends, "circuit")


def _used_at(kind: CircuitType, role: EndRole) -> set[str]:
    names = _READ_AT[role] | _keys_in(kind.chain(role))
    parts = kind.end(role).parts
    if kind.coding and role in kind.coding.ends:
        parts += kind.coding.parts + (kind.coding.supply_parts if role == "relay" else ())
    if role == "relay":
        names |= {kind.level_ohm, *_keys_in(kind.coding.chain if kind.coding else ())}
    return names | {name for part in parts for name in (part.setting, part.rating)}


def _keys_in(chain: Iterable[Element]) -> set[str]:
    return {name for element in chain for name in (element.ohm, element.mh, element.uf, element.ratio)}
