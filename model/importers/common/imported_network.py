"""A railway as a reader hands it to the builder: no longer in the file's format, and not yet a plan.

Objects refer to each other by the ids of the source file. Coordinates are real metres, with y to the
left of x. A network may have holes, such as a port with no line or a position past a line's end: the
builder repairs those, so that no reader has to.
"""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from ...core.messages import Message
from ...core.records import NodeType, OnTrack, Point, Port, Side

USUAL_RATIO = 9.0  # A junction whose angle is not known is taken as 1:9.


@dataclass(kw_only=True)
class Sourced:
    """Something that comes from the source file, with its id and name there."""

    source_id: str
    name: str = ""
    guessed: frozenset[str] = frozenset()  # The fields of its record that the file does not state.

    @property
    def label(self) -> str:
        """How the import report names it."""
        return self.name or self.source_id


# For `Doubt.forks`: the mirror image of a turnout, and of a crossing.
MIRRORED_TURNOUT: tuple[tuple[Port, ...], ...] = (("left",),)
MIRRORED_CROSSING: tuple[tuple[Port, ...], ...] = (("left1", "left2"),)


class Doubt(NamedTuple):
    """What a file leaves open about a junction's legs. `uncertain_sides` settles it."""

    # Each is one choice: the left legs that may change places with their right legs, all or none.
    forks: tuple[tuple[Port, ...], ...]
    # What its sides rest on: nothing, a course that exporters mean in two ways, or a few coordinates.
    evidence: Literal["none", "course", "coordinates"] = "none"
    hand_follows: bool = False  # It is known which track diverges, so the hand changes with that track.
    ends: bool = False  # Of a diamond: it is not known which ends of its two roads lie side by side.


@dataclass(kw_only=True)
class Junction(Sourced):
    """Becomes a node. `ratio` is the N of 1:N, and `frog_m` the distance to its frog; None if not stated."""

    type: NodeType
    ratio: float | None = None
    hand: Side = "left"
    frog_m: float | None = None
    doubt: Doubt | None = None


class Leg(NamedTuple):
    """A port of the junction with this key."""

    junction: str
    port: Port


@dataclass(kw_only=True)
class ImportedTrack(Sourced):
    """A line: track from one junction to the next. With no `start` or `end`, it leaves the file's area."""

    start: Leg | None
    end: Leg | None
    length_m: float
    points: list[Point] = field(default_factory=list)  # From start to end. Empty where there are none.
    electrified: bool | None = True  # None: as the lines that it meets.
    main: bool = False
    name_drawn: bool = True
    km_line: str = ""  # The name of the railway line that its kilometrage belongs to.
    km_start: float | None = None
    km_end: float | None = None


@dataclass(kw_only=True)
class ImportedObject(Sourced):
    """Something on a line. It becomes a record of this `kind`, with these further `fields`."""

    kind: type[OnTrack]
    line: str
    at_m: float
    fields: dict[str, Any] = field(default_factory=dict)
    # Level crossings are one if they have this alike, or else their source id.
    road: str = ""


@dataclass(kw_only=True)
class DeclaredCircuit(Sourced):
    """A circuit that the file gives by the source ids of the joints that bound it."""

    joints: frozenset[str]
    frequency_hz: float | None = None


@dataclass(kw_only=True)
class CircuitName(Sourced):
    """Names the circuit at a place. On a joint, that is the one ahead going `up` the line, or down."""

    line: str
    at_m: float
    up: bool = True


@dataclass
class ImportedNetwork:
    """All that a reader took from a file. `lines` are its tracks, by keys of the reader's choice."""

    rules: str
    traction: str  # What its electrified lines carry: "dc" or "ac".
    title: str = ""
    guessed: frozenset[str] = frozenset()  # Of "rules" and "traction": what the file does not state.
    junctions: dict[str, Junction] = field(default_factory=dict)
    lines: dict[str, ImportedTrack] = field(default_factory=dict)
    items: list[ImportedObject] = field(default_factory=list)
    circuits: list[DeclaredCircuit] = field(default_factory=list)
    circuit_names: list[CircuitName] = field(default_factory=list)
    # Whether a section that the file does not name has no circuit. If not, it is left for the designer.
    lists_all_circuits: bool = True
    # Whether the format also lets a diagram pass for a map. One can be true to scale along the track.
    may_be_diagram: bool = False
    # If it is open how the file means its stated sides: the view in which they were read, and the other.
    course_views: tuple[Message, Message] | None = None
    # By joint: the junctions that a vehicle behind it is declared to foul.
    fouling: dict[str, set[str]] = field(default_factory=dict)
    axle_counters: list[tuple[str, float]] = field(default_factory=list)  # Each as (line, position).
