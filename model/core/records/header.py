"""What applies to the whole plan."""

from collections.abc import Mapping
from typing import Annotated, Literal

from msgspec import Meta, field

from .values import (
    MAX_FRAME_HEIGHT_MM,
    MAX_LABEL,
    MAX_SHEETS,
    Ballast,
    Coordinate,
    Id,
    Language,
    Name,
    Paper,
    Point,
    Severity,
    Text,
    Value,
)


class Definition(Value, frozen=True, kw_only=True):
    """A user's own circuit type, rail profile or rule set. `model.definitions` makes and checks these."""

    kind: Literal["circuit_type", "rail_profile", "rule_set"]
    name: Name
    copied_from: Name = ""  # The built-in one that it started as.
    body: str  # Its record, as JSON.


class Underlay(Value, frozen=True, kw_only=True):
    """A DXF drawing under the plan. Its point `origin` lies at `x`, `y`, and it turns about that."""

    path: Annotated[str, Meta(min_length=1, max_length=4096)]
    stamp: Name = ""  # Of the file's content, to tell that it has changed.
    unit_m: Annotated[float, Meta(ge=1e-6, le=1e4)]
    metres_per_mm: Annotated[float, Meta(ge=0.01, le=1000)]
    origin: tuple[Annotated[float, Meta(ge=-1e12, le=1e12)], Annotated[float, Meta(ge=-1e12, le=1e12)]]
    x: Coordinate = 0.0
    y: Coordinate = 0.0
    turn_deg: Annotated[float, Meta(ge=-360, le=360)] = 0.0
    shown: bool = True
    hidden: tuple[Name, ...] = ()  # Layers.


class Frame(Value, frozen=True, kw_only=True):
    """The part of the plan that one strip of an OR sheet shows. `x`, `y` is its lower left corner."""

    x: Coordinate
    y: Coordinate
    width: Annotated[float, Meta(ge=10, le=4900)]
    height: Annotated[float, Meta(ge=10, le=MAX_FRAME_HEIGHT_MM)]
    same_sheet: bool = False  # It is a further strip on the sheet of the frame before it.


class LayerStyle(Value, frozen=True, kw_only=True):
    """What an office makes of one layer in a DXF. What is left out stays as it is."""

    name: Name = ""
    colour: Annotated[int, Meta(ge=1, le=255)] | None = None  # AutoCAD's index.
    weight_mm: Annotated[float, Meta(ge=0, le=2.11)] | None = None


# What can have hidden layers of its own: the screen, and each form of the OR sheets.
Medium = Literal["screen", "dxf", "pdf", "svg", "print"]
LayerNames = Annotated[tuple[Name, ...], Meta(max_length=200)]


class TitleStroke(Value, frozen=True, array_like=True):
    points: Annotated[tuple[Point, ...], Meta(min_length=2, max_length=100_000)]
    filled: bool = False


class TitleText(Value, frozen=True, kw_only=True):
    """A line of a title block. One with a tag is an attribute: it shows its field, or else its text."""

    text: Text
    at: Point  # On the middle line of the capitals.
    height: Annotated[float, Meta(gt=0, le=1000)]
    angle: Annotated[float, Meta(ge=-360, le=360)] = 0.0
    align: Literal["left", "centre", "right"] = "left"
    tag: Name = ""
    field: Name = ""


class OfficeBlock(Value, frozen=True, kw_only=True):
    """An office's own title block, copied from its DXF. In millimetres from its lower left corner."""

    name: Name
    width_mm: Annotated[float, Meta(gt=0, le=1000)]
    height_mm: Annotated[float, Meta(gt=0, le=1000)]
    strokes: tuple[TitleStroke, ...] = ()
    texts: tuple[TitleText, ...] = ()


MAX_SYMBOLS = 500
SymbolScale = Annotated[float, Meta(ge=0.01, le=100, title="Scale")]
# Twinrail's own symbols that one of an office can stand in for.
OwnSymbol = Literal[
    "SIGNAL_MAIN",
    "SIGNAL_DISTANT",
    "SIGNAL_DWARF",
    "SIGNAL_OTHER",
    "FEED",
    "FEED_DC",
    "RELAY",
    "IMPEDANCE_BOND",
    "CABINET",
    "BOOSTER",
    "SUBSTATION",
    "BUFFER_STOP",
    "DERAILER",
    "TRAP_POINTS",
]


class OfficeSymbol(Value, frozen=True, kw_only=True):
    """An office's own symbol, copied from a block of its DXF. In millimetres from the block's base point."""

    name: Annotated[str, Meta(min_length=1, max_length=200)]
    strokes: Annotated[tuple[TitleStroke, ...], Meta(max_length=20_000)] = ()
    texts: Annotated[tuple[TitleText, ...], Meta(max_length=200)] = ()
    unit_mm: Annotated[float, Meta(ge=1e-6, le=1e6)] = 1.0  # What one unit of the block has become.
    scale: SymbolScale = 1.0  # Wherever it is used.


class Numbers(Value, frozen=True, kw_only=True):
    """What is painted on the equipment of one feed or relay in one cabinet. `model.numbering` keeps these."""

    cabinet: Id
    end: Id  # It may have been deleted, or moved to another cabinet.
    role: Literal["feed", "relay"]
    circuit: Name = ""  # The id of the circuit that it served last.
    supply: Name = ""  # The frequency and windings of its transformer.
    slot: Annotated[int, Meta(ge=1, le=10**9)]
    labels: Mapping[Text, Annotated[str, Meta(min_length=1, max_length=2 * MAX_LABEL)]] = field(
        default_factory=dict
    )


class Header(Value, frozen=True, kw_only=True):
    """What applies to the whole plan."""

    title: Annotated[str, Meta(max_length=200, title="Title")] = ""
    rules: Annotated[str, Meta(max_length=200, title="Rule set")] = "nl"
    traction: Annotated[Literal["none", "dc", "ac"], Meta(title="Traction")] = "dc"
    wet_ballast_ohm_km: Annotated[Ballast | None, Meta(title="Wet ballast (Ω·km)")] = None
    # What one train draws. Without it, the catalogue's value for the traction applies.
    train_current_a: Annotated[
        Annotated[float, Meta(ge=1, le=1e5)] | None, Meta(title="Train current (A)")
    ] = None
    # How far the supply's voltage can be off, as a share. Without it, each circuit type's own value applies.
    supply_tolerance: Annotated[
        Annotated[float, Meta(ge=0, le=0.5)] | None, Meta(title="Supply tolerance (0.1 is ±10 %)")
    ] = None
    # Under AC traction: the most that a rail on the masts leaks to earth. Without it, SJ's highest is used.
    masts_s_km: Annotated[
        Annotated[float, Meta(ge=0.001, le=100)] | None, Meta(title="Leakage by the masts (S/km)")
    ] = None
    rail_gap_mm: Annotated[float, Meta(ge=2, le=20, title="Drawn gauge (mm)")] = 6.0
    metres_per_mm: Annotated[float, Meta(ge=0.01, le=1000, title="Length of new track (m per mm)")] = 1.0
    # The title block. The date is entered, so that the same plan always gives the same files.
    project: Annotated[str, Meta(max_length=200, title="Project")] = ""
    number: Annotated[str, Meta(max_length=60, title="Drawing number")] = ""
    revision: Annotated[str, Meta(max_length=20, title="Revision")] = ""
    date: Annotated[str, Meta(max_length=40, title="Date")] = ""
    drawn_by: Annotated[str, Meta(max_length=60, title="Drawn by")] = ""
    checked_by: Annotated[str, Meta(max_length=60, title="Checked by")] = ""
    # Left automatic, it is that of the rule set.
    language: Annotated[Literal["automatic", Language], Meta(title="Language of the sheets")] = "automatic"
    paper: Annotated[Paper, Meta(title="Paper")] = "automatic"
    # In the order of the sheets. With none, the frames place themselves.
    frames: Annotated[tuple[Frame, ...], Meta(max_length=MAX_SHEETS)] = ()
    # Where this plan departs from its rule set, by the limit's name and by the check's key.
    limits: Mapping[Name, Annotated[float, Meta(ge=0, le=1e6)]] = field(default_factory=dict)
    severities: Mapping[Name, Severity] = field(default_factory=dict)
    definitions: tuple[Definition, ...] = ()
    underlay: Underlay | None = None
    numbers: tuple[Numbers, ...] = ()
    office_block: OfficeBlock | None = None
    layer_map: Mapping[Name, LayerStyle] = field(default_factory=dict)  # By Twinrail's name of the layer.
    symbols: Annotated[tuple[OfficeSymbol, ...], Meta(max_length=MAX_SYMBOLS)] = ()
    stand_ins: Mapping[OwnSymbol, Name] = field(default_factory=dict)  # Each names one of the symbols.
    # By Twinrail's names. A name that is no layer of the plan's drawing, such as STAMP, has no effect.
    hidden_layers: Mapping[Medium, LayerNames] = field(default_factory=dict)
    locked_layers: LayerNames = ()
    # Those of these fields that an importer chose, and that the user has not confirmed.
    guessed: tuple[Literal["rules", "traction"], ...] = ()
    # Ids are never used twice, so a waiver or a revision cannot mistake one object for another.
    next_id: Annotated[int, Meta(ge=1, le=10**15)] = 1
