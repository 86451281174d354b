"""The names of a type's values as a reader knows them."""

from ..core.messages import Message, msg_data
from . import keys
from .records import CircuitType

_TITLES = {
    keys.ATB_ON_A: "ATB current, code on",
    keys.ATB_OFF_A: "ATB current, code off",
    keys.ATB_OFF_TRACTION_A: "ATB current, code off, under traction",
    keys.BATTERY_AH: "Battery capacity",
    keys.BATTERY_HOURS: "Hours on the battery",
    keys.CABLE_OHM_MM2_KM: "Cable resistivity",
    keys.EARTH_LEAKAGE_S_KM: "Leakage to earth",
    keys.TURNOUT_LEAKAGE_S: "Leakage of a turnout",
    keys.ARMATURE_HZ: "Fastest beat that the armature follows",
    keys.FEED_VA: "Feed transformer rating",
    keys.FEED_RESISTOR_W: "Feed resistor rating",
    keys.RELAY_RESISTOR_W: "Relay resistor rating",
    keys.FUSE_A: "Fuse rating",
    keys.DROP_AWAY: "Drop-away level",
    keys.PICK_UP: "Pick-up level",
    keys.LOCAL_LAG_DEG: "Lag of the local current",
    keys.OPERATE_S: "Operating time",
    keys.RESIDUAL_V: "Voltage on rusty rail",
    keys.SOIL_OHM_M: "Soil resistivity",
    keys.TAP_MH: "Centre tap inductance",
    keys.TAP_OHM: "Centre tap resistance",
    keys.TRACK_SPACING_M: "Track spacing",
    keys.WIRE_MH_KM: "Bonding cable inductance",
    keys.WIRE_OHM_KM: "Bonding cable resistance",
}
_QUANTITIES = {
    "a": "current",
    "deg": "angle",
    "hz": "frequency",
    "mh": "inductance",
    "ohm": "resistance",
    "q": "Q",
    "s": "time",
    "uf": "capacitance",
    "v": "voltage",
}


def value_title(kind: CircuitType | None, name: str) -> Message:
    """The title of a value or setting, by its key. One with no title is spelt out from its key and unit."""
    if kind is not None and name in kind.settings:
        return msg_data(kind.settings[name].title)
    *words, last = name.split("_")
    text = " ".join((*words, _QUANTITIES.get(last, last)))
    return msg_data(_TITLES.get(name, text[:1].upper() + text[1:]))
