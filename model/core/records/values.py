"""The kinds of value that fields hold, with their limits."""

from collections.abc import Mapping
from typing import Annotated, Literal

from msgspec import Meta, Struct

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
