"""The names of a type's values as a reader knows them."""

from .records import CircuitType

_TITLES = {
    "armature_hz": "Fastest beat that the armature follows",
    "feed_va": "Feed transformer rating",
    "feed_resistor_w": "Feed resistor rating",
    "relay_resistor_w": "Relay resistor rating",
    "fuse_a": "Fuse rating",
    "drop_away": "Drop-away level",
    "pick_up": "Pick-up level",
    "local_lag_deg": "Lag of the local current",
    "operate_s": "Operating time",
    "residual_v": "Voltage on rusty rail",
    "soil_ohm_m": "Soil resistivity",
    "tap_mh": "Centre tap inductance",
    "tap_ohm": "Centre tap resistance",
    "track_spacing_m": "Track spacing",
    "wire_mh_km": "Bonding cable inductance",
    "wire_ohm_km": "Bonding cable resistance",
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


def value_title(kind: CircuitType | None, name: str) -> str:
    """A setting has its own. Any other is spelt out from its name, which ends in its unit."""
    if kind is not None and name in kind.settings:
        return kind.settings[name].title
    *words, last = name.split("_")
    text = " ".join((*words, _QUANTITIES.get(last, last)))
    return _TITLES.get(name, text[:1].upper() + text[1:])
