"""Hidden and locked layers. They change what is shown, but not where it stands or how it is judged."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import get_args

from ...model.core.errors import EditError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Medium
from ...model.editing.objects import change_header
from .layers import KILOMETRAGE_LABELS, LAYERS, NEW, RAIL_INSULATED, RAIL_RETURN, REMOVED, STUB_LABELS
from .primitives import Drawing, Primitive, Text

MEDIA: tuple[Medium, ...] = get_args(Medium)
# The caption has the design-aid notice. The stamp and the rest of a sheet's border are no layers of the plan.
HIDEABLE = tuple(name for name in LAYERS if name != "CAPTION")

# What a sheet owns up to leaving out, by the key of its word for that.
_ESSENTIAL = {
    "hidden_track": {RAIL_INSULATED, RAIL_RETURN, "TURNOUTS", "TRACK_ENDS"},
    "hidden_joints": {"JOINTS"},
    "hidden_bonding": {
        "JUMPERS",
        "RETURN_BONDS",
        "CROSS_BONDS",
        "RETURN_CONDUCTORS",
        "POLARITY",
        STUB_LABELS,
    },
    "hidden_equipment": {
        *("IMPEDANCE_BONDS", "BOOSTERS", "SUBSTATIONS", "FEEDS", "RELAYS", "CABINETS"),
        *("SIGNALS", "DERAILERS", "LEVEL_CROSSINGS"),
    },
}
# These only say something about an object that is drawn on another layer.
_LABELS = {"TURNOUT_NAMES", "TRACK_NAMES", "SIGNAL_NAMES", "EQUIPMENT_NAMES", KILOMETRAGE_LABELS, STUB_LABELS}
_LABELS |= {"LEADERS"}


def hide_layers(plan: Plan, medium: Medium, layers: Iterable[str]) -> Plan:
    """The plan with just these layers hidden on the "screen", or in "dxf", "pdf", "svg" or "print"."""
    if medium not in MEDIA:
        raise EditError(
            msg(
                "Layers cannot be hidden for {name}; choose from {known}",
                name=repr(medium),
                known=", ".join(MEDIA),
            )
        )
    hidden = {**plan.header.hidden_layers, medium: _checked(layers)}
    return change_header(plan, hidden_layers={key: hidden[key] for key in MEDIA if hidden.get(key)})


def lock_layers(plan: Plan, layers: Iterable[str]) -> Plan:
    """The plan with just these layers locked, in the editor and in its DXF."""
    return change_header(plan, locked_layers=_checked(layers))


def _checked(layers: Iterable[str]) -> tuple[str, ...]:
    names = {name.strip().upper() for name in ([layers] if isinstance(layers, str) else layers)}
    if unknown := names - set(HIDEABLE):
        raise EditError(
            msg(
                "There is no layer {name} that can be hidden or locked; choose from {known}",
                name=repr(min(unknown)),
                known=", ".join(HIDEABLE),
            )
        )
    return tuple(sorted(names))


def hidden_in(plan: Plan, medium: Medium | None) -> frozenset[str]:
    """The layers that are hidden there."""
    return frozenset(plan.header.hidden_layers.get(medium, ()) if medium else ()).intersection(HIDEABLE)


def locked_in(plan: Plan) -> frozenset[str]:
    return frozenset(plan.header.locked_layers).intersection(HIDEABLE)


def plain_layer(name: str) -> str:
    """A revision's layer goes with the ordinary one that it is named after."""
    return name.removeprefix(NEW).removeprefix(REMOVED)


def object_layers(drawing: Drawing) -> dict[str, set[str]]:
    """By id, the layers of an object itself, without those of its labels and of a circuit's signs."""
    layers: dict[str, set[str]] = defaultdict(set)
    for item in drawing.primitives:
        if item.owner and (name := plain_layer(item.layer)) not in _LABELS and name != "POLARITY":
            layers[item.owner].add(name)
    return dict(layers)


def gathered(drawing: Drawing, hidden: Collection[str]) -> Drawing:
    """With the labels of a hidden object, and the leader of a hidden label, on the layer that hides them."""
    if not hidden:
        return drawing
    labels: dict[str, set[str]] = defaultdict(set)
    for item in drawing.primitives:
        if isinstance(item, Text) and item.owner:
            labels[item.owner].add(plain_layer(item.layer))
    of_object, of_label = (
        {owner: min(names) for owner, names in each.items() if names.issubset(hidden)}
        for each in (object_layers(drawing), labels)
    )

    def moved(item: Primitive) -> Primitive:
        name = plain_layer(item.layer)
        if name not in _LABELS or name in hidden:
            return item
        layer = of_object.get(item.owner) or (name == "LEADERS" and of_label.get(item.owner))
        return replace(item, layer=layer) if layer else item

    return replace(drawing, primitives=tuple(map(moved, drawing.primitives)))


def visible(primitives: Iterable[Primitive], hidden: Collection[str]) -> tuple[Primitive, ...]:
    """Those of a `gathered` drawing that are shown."""
    return tuple(item for item in primitives if plain_layer(item.layer) not in hidden)


def without(drawing: Drawing, hidden: Collection[str]) -> Drawing:
    """What is left of a drawing."""
    return (
        replace(drawing, primitives=visible(gathered(drawing, hidden).primitives, hidden))
        if hidden
        else drawing
    )


def omissions(drawing: Drawing, hidden: Collection[str]) -> list[str]:
    """The keys of the sheets' words for the essential things of this drawing that are hidden."""
    missing = (
        {plain_layer(item.layer) for item in drawing.primitives}.intersection(hidden) if hidden else set()
    )
    return [key for key, layers in _ESSENTIAL.items() if layers & missing]
