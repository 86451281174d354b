"""What all objects have, and the places at which they stand."""

from typing import Annotated

from msgspec import Meta

from .values import Coordinate, Id, Point, Position, Value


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


class Place(Value, frozen=True, array_like=True):
    track: Id
    at_m: Position


def kind_of(record: Record | type[Record]) -> str:
    """The record's `kind` in the plan file."""
    return str(record.__struct_config__.tag)
