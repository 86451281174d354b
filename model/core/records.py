"""The objects of a plan: only what the user entered.

Each field is declared once, with its limits and its title. The plan file, its validation and the
property panel all come from these declarations.

Sheet coordinates are millimetres on paper, with y upwards. Positions (`at_m`) are real metres from the
track's start. Left and right are as seen from a track's start towards its end.
"""

from collections.abc import Mapping
from typing import Annotated, Literal

from msgspec import Meta, Struct, field

MAX_OBJECTS = 500_000
MAX_SHEETS = 10_000
MAX_COORDINATE_MM = 1e7
MIN_LENGTH_M = 0.1
MAX_LENGTH_M = 1e6
MAX_ZERO_M = 1e8
MAX_LABEL = 16
MAX_FRAME_HEIGHT_MM = 800

Id = Annotated[str, Meta(pattern=r"^[A-Za-z0-9_.:-]{1,64}\Z")]
Text = Annotated[str, Meta(max_length=10_000)]
Name = Annotated[str, Meta(max_length=200, title="Name")]
Coordinate = Annotated[float, Meta(ge=-MAX_COORDINATE_MM, le=MAX_COORDINATE_MM)]
Point = tuple[Coordinate, Coordinate]
Share = Annotated[float, Meta(ge=0, le=1)]
Anchor = tuple[
    Share, Share
]  # A share of a track's real length, and that of its drawn line at which it stands.
Position = Annotated[float, Meta(ge=0, le=MAX_LENGTH_M, title="Position (m)")]
Length = Annotated[float, Meta(ge=MIN_LENGTH_M, le=MAX_LENGTH_M, title="Real length (m)")]
Kilometre = Annotated[float, Meta(ge=-1e5, le=1e5)]
Ballast = Annotated[float, Meta(ge=0.001, le=1e6)]
Settings = Mapping[Name, Annotated[float, Meta(ge=0, le=1e9)]]

Severity = Literal["error", "warning", "info"]
Side = Literal["left", "right"]
NodeType = Literal["open_end", "buffer_stop", "link", "turnout", "diamond", "single_slip", "double_slip"]
Port = Literal["end", "a", "b", "toe", "left", "right", "left1", "right1", "left2", "right2"]
Language = Literal["en", "nl", "no", "sv"]
# A roll is named after its width in millimetres, and is cut as long as the plan needs.
Paper = Literal["automatic", "A4", "A3", "A2", "A1", "A0", "roll297", "roll420", "roll594", "roll841"]

SIDES: tuple[Side, Side] = ("left", "right")


def other(side: Side) -> Side:
    """The opposite side."""
    return "right" if side == "left" else "left"


class Value(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """Immutable, and strict about what it reads."""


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
    # Those of these fields that an importer chose, and that the user has not confirmed.
    guessed: tuple[Literal["rules", "traction"], ...] = ()
    # Ids are never used twice, so a waiver or a revision cannot mistake one object for another.
    next_id: Annotated[int, Meta(ge=1, le=10**15)] = 1


class Record(Value, frozen=True, kw_only=True, tag_field="kind"):
    id: Id
    source_id: Annotated[str, Meta(max_length=200, title="Imported id")] = ""
    # Where the user dragged the label, from the object's own point. Without it the label places itself.
    label_offset: Point | None = None
    # The names of the fields that an importer or the designer chose, and that the user has not confirmed.
    guessed: Annotated[tuple[Annotated[str, Meta(max_length=40)], ...], Meta(max_length=40)] = ()


class OnSheet(Record, frozen=True, kw_only=True):
    x: Annotated[Coordinate, Meta(title="X (mm)")]
    y: Annotated[Coordinate, Meta(title="Y (mm)")]


class OnTrack(Record, frozen=True, kw_only=True):
    track: Id
    at_m: Position


class Node(OnSheet, frozen=True, kw_only=True, tag="node"):
    """Where tracks end or meet. A turnout's node is its toe, and a crossing's is its middle."""

    type: Annotated[NodeType, Meta(title="Type")]
    name: Name = ""
    ratio: Annotated[float, Meta(ge=1, le=100, title="Angle, 1 in")] = 9.0
    # A turnout's diverging leg. A single slip's curve leaves this leg of side 1.
    hand: Annotated[Side, Meta(title="Hand")] = "left"
    frog_m: Annotated[Length | None, Meta(title="Distance to the frog (m)")] = None


class End(Value, frozen=True, array_like=True):
    node: Id
    port: Port


class Zero(Value, frozen=True, array_like=True):
    """Where a line with no kilometrage is measured from: metres along a track, or beyond its ends."""

    at_m: Annotated[float, Meta(ge=-MAX_ZERO_M, le=MAX_ZERO_M)]
    rising: bool = True  # Towards the track's end.


class Place(Value, frozen=True, array_like=True):
    track: Id
    at_m: Position


class Track(Record, frozen=True, kw_only=True, tag="track"):
    start: End
    end: End
    length_m: Length
    via: Annotated[tuple[Point, ...], Meta(max_length=10_000)] = ()
    # The drawn line stops at the point of `via` with this index, and is continued from the next.
    continued_at: Annotated[int, Meta(ge=0, le=10_000)] | None = None
    # How far along the real track that is. Without it, the metres are spread evenly over both pieces.
    continued_share: Annotated[float, Meta(ge=0, le=1)] | None = None
    # Import and Tidy set these, to stand equal kilometrage in one column. With none, it is drawn evenly.
    anchors: Annotated[tuple[Anchor, ...], Meta(max_length=100_000)] = ()
    shortened: Annotated[bool, Meta(title="Break marks where it has no circuit")] = False
    name: Name = ""
    name_drawn: Annotated[bool, Meta(title="Draw the name")] = True
    electrified: Annotated[bool, Meta(title="Electrified")] = True
    main: Annotated[bool, Meta(title="Main route")] = False
    # The name of the line that its kilometrage belongs to. With neither, it is on the line that it joins.
    line: Annotated[str, Meta(max_length=200, title="Railway line")] = ""
    km_start: Annotated[Kilometre | None, Meta(title="Kilometrage at the start")] = None
    km_end: Annotated[Kilometre | None, Meta(title="Kilometrage at the end")] = None
    zero: Zero | None = None
    rail_profile: Annotated[str, Meta(max_length=200, title="Rail profile")] = ""
    # If two tracks have this, and are not entered as neighbours, they are known to lie apart.
    neighbours_known: Annotated[bool, Meta(title="All neighbours are entered")] = False


class Joint(OnTrack, frozen=True, kw_only=True, tag="joint"):
    """An insulated joint. A boundary ends a circuit; an internal joint lies inside one."""

    rail: Annotated[Literal["left", "right", "both"], Meta(title="Rail")] = "both"
    role: Annotated[Literal["boundary", "internal"], Meta(title="Role")] = "boundary"
    # A vehicle behind it may foul the other route, and the interlocking allows for that.
    fouling: Annotated[bool, Meta(title="Fouling joint")] = False
    # How far short of clear it lay when it was declared so. `topology.fouling` keeps this.
    fouling_m: Annotated[float, Meta(ge=0, le=1e9)] | None = None
    name: Name = ""
    # Where its source had it. It counts as in service only there. `topology.in_service` keeps this.
    imported_at: Place | None = None

    @property
    def rails(self) -> tuple[Side, ...]:
        return SIDES if self.rail == "both" else (self.rail,)


class Circuit(OnTrack, frozen=True, kw_only=True, tag="circuit"):
    """Names the section in which it stands, and makes a track circuit of it."""

    name: Name
    type: Annotated[str, Meta(max_length=200, title="Type")]
    # Only for a type that comes in several frequencies.
    frequency_hz: Annotated[Annotated[float, Meta(ge=0, le=1e5)] | None, Meta(title="Frequency (Hz)")] = None
    # Left automatic, it is taken from the track layout.
    area: Annotated[Literal["automatic", "station", "line"], Meta(title="Station or line")] = "automatic"
    settings: Settings = field(default_factory=dict)


class NoCircuit(OnTrack, frozen=True, kw_only=True, tag="no_circuit"):
    """Declares that the section in which it stands has no track circuit."""


class CircuitEnd(OnTrack, frozen=True, kw_only=True):
    """Leads on both rails, cabled to a cabinet. It belongs to the circuit in which it stands."""

    cabinet: Annotated[Id | None, Meta(title="Cabinet")] = None
    cable_m: Annotated[float, Meta(ge=0, le=1e5, title="Cable length (m)")] = 0.0
    cable_mm2: Annotated[float, Meta(ge=0.1, le=1000, title="Cable core (mm²)")] = 2.5
    # Where this end differs from its circuit's settings.
    settings: Settings = field(default_factory=dict)


class Feed(CircuitEnd, frozen=True, kw_only=True, tag="feed"):
    plus: Annotated[Side, Meta(title="Positive rail")] = "left"


class Relay(CircuitEnd, frozen=True, kw_only=True, tag="relay"):
    """Its leads follow the polarity of the circuit's feed."""


class ImpedanceBond(OnTrack, frozen=True, kw_only=True, tag="impedance_bond"):
    """A winding across both rails, with a centre tap. A feed or relay beside it works through it."""

    name: Name = ""
    # Only matters for a bond with no feed or relay, whose own capacitor then tunes it.
    tuned: Annotated[bool, Meta(title="Tuned")] = True


class Signal(OnTrack, frozen=True, kw_only=True, tag="signal"):
    name: Name = ""
    type: Annotated[Literal["main", "distant", "dwarf", "other"], Meta(title="Type")] = "main"
    # "up" applies to trains that run towards the track's end.
    direction: Annotated[Literal["up", "down"], Meta(title="Direction")] = "up"


class LevelCrossing(OnTrack, frozen=True, kw_only=True, tag="level_crossing"):
    name: Name = ""
    width_m: Annotated[float, Meta(ge=0.1, le=1000, title="Width (m)")] = 8.0
    ballast_ohm_km: Annotated[Ballast | None, Meta(title="Salted ballast (Ω·km)")] = None


class OnRail(Value, frozen=True, tag_field="on", tag="rail"):
    """The end of a wire, bolted to a rail."""

    track: Id
    at_m: Position
    rail: Side


class OnTap(Value, frozen=True, tag_field="on", tag="tap"):
    """The end of a wire on the centre tap of an impedance bond or booster, or along a return conductor."""

    object: Id
    at_m: Position = 0.0


Terminal = OnRail | OnTap


class Wire(Record, frozen=True, kw_only=True):
    a: Terminal
    b: Terminal
    name: Name = ""
    length_m: Annotated[float, Meta(ge=0.1, le=1e5, title="Cable length (m)")] = 4.0
    doubled: Annotated[bool, Meta(title="Doubled")] = False


class Jumper(Wire, frozen=True, kw_only=True, tag="jumper"):
    """Carries track circuit current from one rail piece to another."""


class ReturnBond(Wire, frozen=True, kw_only=True, tag="return_bond"):
    """Carries traction current along the track: round a joint, between centre taps, to a return conductor."""


class CrossBond(Wire, frozen=True, kw_only=True, tag="cross_bond"):
    """Shares traction current between tracks."""


class Booster(Wire, frozen=True, kw_only=True, tag="booster"):
    """A booster transformer, whose return winding lies between `a` and `b`."""


class ReturnConductor(Record, frozen=True, kw_only=True, tag="return_conductor"):
    points: Annotated[tuple[Point, ...], Meta(min_length=2, max_length=10_000)]
    length_m: Length
    name: Name = ""


class Neighbours(Record, frozen=True, kw_only=True, tag="neighbours"):
    """A stretch of track, and the stretch of a track or return conductor that runs beside it.

    `from_m` lies opposite `other_from_m`, and `to_m` of `other_to_m`. So the last two count downwards where
    the two run in opposite directions.
    """

    track: Id
    from_m: Annotated[float, Meta(ge=0, le=MAX_LENGTH_M, title="From (m)")]
    to_m: Annotated[float, Meta(ge=0, le=MAX_LENGTH_M, title="To (m)")]
    other: Id
    other_from_m: Annotated[float, Meta(ge=0, le=MAX_LENGTH_M, title="On the neighbour, from (m)")]
    other_to_m: Annotated[float, Meta(ge=0, le=MAX_LENGTH_M, title="On the neighbour, to (m)")]
    side: Annotated[Side, Meta(title="Side of the neighbour")]
    # Between centre lines. Without it, the usual distance is assumed.
    distance_m: Annotated[Annotated[float, Meta(ge=0.1, le=1000)] | None, Meta(title="Distance (m)")] = None


class Substation(Record, frozen=True, kw_only=True, tag="substation"):
    """Where traction current leaves the plan: a cable to the busbar that all of them share."""

    to: Terminal
    name: Name = ""
    length_m: Annotated[float, Meta(ge=0.1, le=1e5, title="Cable length (m)")] = 50.0


class Cabinet(OnSheet, frozen=True, kw_only=True, tag="cabinet"):
    name: Name = ""
    # Only a relay room has this: the place on a track that it really stands beside.
    relay_room: Place | None = None


class Note(OnSheet, frozen=True, kw_only=True, tag="note"):
    text: Annotated[Text, Meta(title="Text")] = ""


class Waiver(Record, frozen=True, kw_only=True, tag="waiver"):
    """Accepts the finding of one rule on exactly these objects, for as long as it gets no worse."""

    rule: Name
    objects: tuple[Id, ...]
    reason: Annotated[str, Meta(min_length=1, max_length=10_000, title="Reason")]
    # The finding's figures by name, and its severity, when it was waived.
    accepted: Mapping[Name, Annotated[float, Meta(ge=-1e15, le=1e15)]] = field(default_factory=dict)
    severity: Severity | None = None
    # As entered. Neither comes from the computer.
    by: Annotated[str, Meta(max_length=60, title="Accepted by")] = ""
    date: Annotated[str, Meta(max_length=40, title="Date")] = ""


# In the order of the plan file.
AnyRecord = (
    Node
    | Track
    | Joint
    | Circuit
    | NoCircuit
    | Feed
    | Relay
    | ImpedanceBond
    | Jumper
    | ReturnBond
    | CrossBond
    | Booster
    | ReturnConductor
    | Neighbours
    | Substation
    | Cabinet
    | Signal
    | LevelCrossing
    | Note
    | Waiver
)


def kind_of(record: Record | type[Record]) -> str:
    """The record's `kind` in the plan file."""
    return str(record.__struct_config__.tag)


def terminals(record: Record) -> tuple[Terminal, ...]:
    """The points at which a wire or substation connection is connected. Other records have none."""
    if isinstance(record, Wire):
        return record.a, record.b
    return (record.to,) if isinstance(record, Substation) else ()
