"""What is only drawn. No check or rating reads these.

A free annotation stores points of the sheet, as `x` and `y` or as `points`. A platform and a dimension store
real places instead, and a leader stores both.
"""

from typing import Annotated, Literal

from msgspec import Meta

from .base import OnSheet, Place, Record
from .header import SymbolScale
from .values import Id, Name, Point, Side, Text

MIN_SIZE_MM = 0.1
MAX_SIZE_MM = 1e6

# A fixed place on a track, or the id of an object, which it then follows.
Tie = Place | Id
Angle = Annotated[float, Meta(ge=-360, le=360, title="Angle (°)")]
TextHeight = Annotated[float, Meta(ge=0.5, le=100, title="Text height (mm)")]
Dashed = Annotated[bool, Meta(title="Dashed")]
Hatched = Annotated[bool, Meta(title="Hatched")]


class Annotation(Record, frozen=True, kw_only=True):
    """`model.core.motion` moves, turns and mirrors any of these."""


class Note(OnSheet, Annotation, frozen=True, kw_only=True, tag="note"):
    """Text. `x`, `y` is on the middle line of the capitals of its first line."""

    text: Annotated[Text, Meta(title="Text")] = ""
    height_mm: TextHeight = 2.5
    angle_deg: Angle = 0.0
    align: Annotated[Literal["left", "centre", "right"], Meta(title="Alignment")] = "left"


class Leader(OnSheet, Annotation, frozen=True, kw_only=True, tag="leader"):
    """Text at `x`, `y`, with an arrow to its `target`, or else to the point `tip`."""

    text: Annotated[Text, Meta(title="Text")] = ""
    height_mm: TextHeight = 2.5
    tip: Point = (0.0, 0.0)
    target: Tie | None = None


class PlacedSymbol(OnSheet, Annotation, frozen=True, kw_only=True, tag="symbol"):
    """One of the header's `symbols`, with its base point at `x`, `y`. It is mirrored before it is turned."""

    symbol: Annotated[str, Meta(max_length=200, title="Symbol")]
    angle_deg: Angle = 0.0
    scale: SymbolScale = 1.0
    mirrored: Annotated[bool, Meta(title="Mirrored")] = False


class SheetLine(Annotation, frozen=True, kw_only=True, tag="polyline"):
    points: Annotated[tuple[Point, ...], Meta(min_length=2, max_length=10_000)]
    closed: Annotated[bool, Meta(title="Closed")] = False
    dashed: Dashed = False


class SheetArc(Annotation, frozen=True, kw_only=True, tag="arc"):
    """From its first point through the second to the third. Three points in a row give a straight line."""

    points: tuple[Point, Point, Point]
    dashed: Dashed = False


class Oblong(OnSheet, Annotation, frozen=True, kw_only=True):
    """`x`, `y` is its lower left corner, about which it is turned."""

    width_mm: Annotated[float, Meta(ge=MIN_SIZE_MM, le=MAX_SIZE_MM, title="Width (mm)")]
    height_mm: Annotated[float, Meta(ge=MIN_SIZE_MM, le=MAX_SIZE_MM, title="Height (mm)")]
    angle_deg: Angle = 0.0


class SheetRectangle(Oblong, frozen=True, kw_only=True, tag="rectangle"):
    dashed: Dashed = False
    hatched: Hatched = False


class Building(Oblong, frozen=True, kw_only=True, tag="building"):
    name: Name = ""
    hatched: Hatched = True


class Cloud(Annotation, frozen=True, kw_only=True, tag="cloud"):
    """A revision cloud round the polygon `points`."""

    points: Annotated[tuple[Point, ...], Meta(min_length=3, max_length=1000)]
    revision: Annotated[str, Meta(max_length=20, title="Revision")] = ""
    arc_mm: Annotated[float, Meta(ge=2, le=100, title="Arc length (mm)")] = 8.0


class Platform(Annotation, frozen=True, kw_only=True, tag="platform"):
    """It lies along the route from `start` to `end`, on this `side` of a train that runs that way."""

    start: Place
    end: Place
    side: Annotated[Side, Meta(title="Side")] = "left"
    name: Name = ""
    width_mm: Annotated[float, Meta(ge=1, le=200, title="Width (mm)")] = 6.0
    hatched: Hatched = False


class Dimension(Annotation, frozen=True, kw_only=True, tag="dimension"):
    """The real distance between two places. Its line is drawn `offset_mm` to the left of the first."""

    start: Tie
    end: Tie
    measured: Annotated[Literal["along_the_track", "by_kilometrage"], Meta(title="Measured")] = (
        "along_the_track"
    )
    offset_mm: Annotated[float, Meta(ge=-MAX_SIZE_MM, le=MAX_SIZE_MM, title="Offset (mm)")] = 15.0
    height_mm: TextHeight = 2.5


def ties(record: Record) -> dict[str, Tie]:
    """What an annotation is tied to, by the name of the field. Other records have none."""
    if isinstance(record, Platform | Dimension):
        return {"start": record.start, "end": record.end}
    return {"target": record.target} if isinstance(record, Leader) and record.target else {}


def tied_id(tie: Tie) -> str:
    """The id of the object, or of the place's track."""
    return tie.track if isinstance(tie, Place) else tie
