"""Cables, and what they are connected to."""

from typing import Annotated

from msgspec import Meta

from .base import Record
from .values import Id, Length, Name, Point, Position, Side, Value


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


class Substation(Record, frozen=True, kw_only=True, tag="substation"):
    """Where traction current leaves the plan: a cable to the busbar that all of them share."""

    to: Terminal
    name: Name = ""
    length_m: Annotated[float, Meta(ge=0.1, le=1e5, title="Cable length (m)")] = 50.0


def terminals(record: Record) -> tuple[Terminal, ...]:
    """The points at which a wire or substation connection is connected. Other records have none."""
    if isinstance(record, Wire):
        return record.a, record.b
    return (record.to,) if isinstance(record, Substation) else ()
