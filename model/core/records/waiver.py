"""A finding that the user has accepted."""

from collections.abc import Mapping
from typing import Annotated

from msgspec import Meta, field

from .base import Record
from .values import (
    Id,
    Name,
    Severity,
)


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
