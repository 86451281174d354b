"""The layers of a drawing. Their names are those of the DXF."""

from collections.abc import Iterable

from .primitives import Layer

RAIL_INSULATED = "RAIL_INSULATED"
RAIL_RETURN = "RAIL_RETURN"
KILOMETRAGE_LABELS = "KILOMETRAGE_LABELS"
STUB_LABELS = "STUB_LABELS"

LAYERS = {
    RAIL_INSULATED: Layer(0.7, 7),
    RAIL_RETURN: Layer(0.25, 7),
    "TURNOUTS": Layer(0.18, 7),
    "TRACK_ENDS": Layer(0.35, 7),
    "JOINTS": Layer(0.5, 7),
    "POLARITY": Layer(0.35, 1),
    "IMPEDANCE_BONDS": Layer(0.25, 5),
    "JUMPERS": Layer(0.35, 6, dashes_mm=(0.5, 0.4)),
    "RETURN_BONDS": Layer(0.35, 5, dashes_mm=(1.6, 0.5)),
    "CROSS_BONDS": Layer(0.35, 5, dashes_mm=(3.0, 0.6, 0.5, 0.6)),
    "BOOSTERS": Layer(0.35, 5),
    "RETURN_CONDUCTORS": Layer(0.35, 5, dashed=True),
    "SUBSTATIONS": Layer(0.35, 5),
    "FEEDS": Layer(0.25, 7),
    "RELAYS": Layer(0.25, 7),
    "CABINETS": Layer(0.35, 7),
    "SIGNALS": Layer(0.25, 7),
    "DERAILERS": Layer(0.35, 7),
    "LEVEL_CROSSINGS": Layer(0.25, 8),
    "CIRCUIT_NAMES": Layer(0.25, 7),
    "TURNOUT_NAMES": Layer(0.25, 7),
    "TRACK_NAMES": Layer(0.25, 7),
    "SIGNAL_NAMES": Layer(0.25, 7),
    "EQUIPMENT_NAMES": Layer(0.25, 7),
    KILOMETRAGE_LABELS: Layer(0.18, 7),
    STUB_LABELS: Layer(0.25, 7),
    "LEADERS": Layer(0.13, 8),
    "CAPTION": Layer(0.25, 7),
    "NOTES": Layer(0.25, 7),
    "SHAPES": Layer(0.25, 7),
    "SHAPES_DASHED": Layer(0.25, 7, dashed=True),
    "SYMBOLS": Layer(0.25, 7),
    "PLATFORMS": Layer(0.25, 7),
    "BUILDINGS": Layer(0.18, 7),
    "DIMENSIONS": Layer(0.18, 7),
    "REVISION_CLOUDS": Layer(0.35, 1),
}

# A revision puts these before the name of the ordinary layer.
NEW, REMOVED = "NEW_", "REMOVED_"
REVISION_LAYERS = {
    "NEW_WORK": Layer(0.5, 1),
    "REMOVED_WORK": Layer(0.35, 3, dashed=True),
    "REMOVED_MARKS": Layer(0.25, 3),
}


def revision_colours(layers: Iterable[str]) -> dict[str, str]:
    """Red for new work and green for removed work, by layer."""
    marked = (name for name in layers if name.startswith((NEW, REMOVED)))
    return {name: "#d00000" if name.startswith(NEW) else "#008a30" for name in marked}
