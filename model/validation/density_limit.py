"""The limit on objects at one place. Each is compared with those near it, so a crowd costs its square."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..core.records import OnRail, OnSheet, OnTrack, Record, terminals

MAX_CROWD = 2500
_STEP = 10.0  # Metres of track, or millimetres of sheet.


def density_errors(records: Iterable[Record]) -> Iterator[tuple[Record, str]]:
    """Each record that is one too many at its place, with the cause."""
    counts: Counter[tuple[str | float, float]] = Counter()
    for record in records:
        if isinstance(record, OnTrack):
            places = {(record.track, record.at_m // _STEP)}
        elif isinstance(record, OnSheet):
            places = {(record.x // _STEP, record.y // _STEP)}
        else:
            places = {
                (t.track if isinstance(t, OnRail) else t.object, t.at_m // _STEP) for t in terminals(record)
            }
        for place in places:
            counts[place] += 1
            if counts[place] > MAX_CROWD:
                yield record, f"more than the limit of {MAX_CROWD:,} objects stand at this place"
