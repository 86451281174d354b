"""The layers of a drawing. Their names are those of the DXF."""

from .primitives import Layer

RAIL_INSULATED = "RAIL_INSULATED"
RAIL_RETURN = "RAIL_RETURN"

LAYERS = {
    RAIL_INSULATED: Layer(0.7, 7),
    RAIL_RETURN: Layer(0.25, 7),
    "TURNOUTS": Layer(0.18, 7),
    "TRACK_ENDS": Layer(0.35, 7),
    "JOINTS": Layer(0.5, 7),
    "POLARITY": Layer(0.35, 1),
    "IMPEDANCE_BONDS": Layer(0.25, 5),
    "JUMPERS": Layer(0.25, 6),
    "RETURN_BONDS": Layer(0.35, 5),
    "CROSS_BONDS": Layer(0.35, 5),
    "BOOSTERS": Layer(0.35, 5),
    "RETURN_CONDUCTORS": Layer(0.35, 5, dashed=True),
    "SUBSTATIONS": Layer(0.35, 5),
    "FEEDS": Layer(0.25, 7),
    "RELAYS": Layer(0.25, 7),
    "CABINETS": Layer(0.35, 7),
    "SIGNALS": Layer(0.25, 7),
    "LEVEL_CROSSINGS": Layer(0.25, 8),
    "CIRCUIT_NAMES": Layer(0.25, 7),
    "TURNOUT_NAMES": Layer(0.25, 7),
    "TRACK_NAMES": Layer(0.25, 7),
    "SIGNAL_NAMES": Layer(0.25, 7),
    "EQUIPMENT_NAMES": Layer(0.25, 7),
    "LEADERS": Layer(0.13, 8),
    "CAPTION": Layer(0.25, 7),
    "NOTES": Layer(0.25, 7),
}
