"""Where a design departs from the designer's first choice, because a circuit failed with that."""

from typing import NamedTuple

from ...model.topology.track_layout import Heading


class ExtraBoundary(NamedTuple):
    """A further boundary."""

    place: Heading
    type: str | None = None  # Of both parts, in place of what their lengths would suggest.


class OtherType(NamedTuple):
    """For the circuit at this place."""

    place: Heading
    type: str


class FeedEnd(NamedTuple):
    """The relay that would stand at this place changes ends with its feed."""

    place: Heading


class FeedStays(NamedTuple):
    """Where an earlier attempt had a feed. Otherwise one more boundary would turn all those beyond it."""

    place: Heading


Choice = ExtraBoundary | OtherType | FeedEnd | FeedStays
