"""Nodes and tracks, and what runs beside them."""

from typing import Annotated

from msgspec import Meta

from .base import OnSheet, Place, Record
from .values import (
    MAX_LENGTH_M,
    MAX_ZERO_M,
    Anchor,
    Id,
    Kilometre,
    Length,
    Name,
    NodeType,
    Point,
    Port,
    Side,
    Value,
)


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


class Flyover(Record, frozen=True, kw_only=True, tag="flyover"):
    """Declares that two tracks cross at different heights, and so are not joined. Both places are real."""

    over: Place
    under: Place
