"""From format 1 to format 2."""

from collections.abc import Callable, Mapping

from ...core.plan import Plan
from .flyovers import store_imported_flyovers
from .lines_and_joints import mark_imported_places, name_lines, set_zeros
from .neighbours import store_drawn_neighbours
from .waivers import record_complaints

# Run in this order. Each gets a valid plan, and adds what format 1 left unsaid.
STEPS: tuple[Callable[[Plan], Plan], ...] = (
    name_lines,
    set_zeros,
    mark_imported_places,
    store_drawn_neighbours,
    store_imported_flyovers,
    record_complaints,
)

_COMMON_KEYS = "kind id source_id label_offset"
_KEYS = {
    "header": (
        "title rules traction wet_ballast_ohm_km train_current_a rail_gap_mm metres_per_mm project "
        "number revision date drawn_by checked_by language paper frames limits severities underlay "
        "office_block layer_map next_id"
    ),
    "booster": "a b name length_m doubled",
    "cabinet": "x y name",
    "circuit": "track at_m name type frequency_hz area settings",
    "cross_bond": "a b name length_m doubled",
    "feed": "track at_m cabinet cable_m cable_mm2 settings plus",
    "impedance_bond": "track at_m name tuned",
    "joint": "track at_m rail role fouling name",
    "jumper": "a b name length_m doubled",
    "level_crossing": "track at_m name width_m ballast_ohm_km",
    "no_circuit": "track at_m",
    "node": "x y type name ratio hand frog_m",
    "note": "x y text",
    "relay": "track at_m cabinet cable_m cable_mm2 settings",
    "return_bond": "a b name length_m doubled",
    "return_conductor": "points length_m name",
    "signal": "track at_m name type direction",
    "substation": "to name",
    "track": ("start end length_m via name name_drawn electrified main km_start km_end rail_profile"),
    "waiver": "rule objects reason",
}


def later_content(part: str, item: Mapping[str, object]) -> str | None:
    """The first thing in the header (`part` is "header") or in an object (its kind) that format 1 lacks."""
    if part not in _KEYS:
        return f"the kind {part!r}"
    unknown = item.keys() - {*_COMMON_KEYS.split(), *_KEYS[part].split()}
    return f"the key {min(unknown)!r}" if unknown else None
