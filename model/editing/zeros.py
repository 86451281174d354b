"""Keeps the zero of each measured line in the plan, so that no edit moves it by accident."""

from collections.abc import Iterator

from msgspec.structs import replace

from ..core.records import MAX_ZERO_M, Track, Zero
from ..topology.derived import Derived
from ..topology.positions import Line


def with_zeros(before: Derived, after: Derived) -> Iterator[Track]:
    """The tracks whose `zero` an edit changes, as they must become.

    A zero goes when its line joins another. A line that has lost its zero goes on counting as it did.
    """
    zeros = after.positions.zeros
    for track in after.plan.all(Track):
        if track.zero and track.id not in zeros:
            yield replace(track, zero=None)
        elif track.id in zeros and not track.zero:
            line = Line(track.line, track.id)
            yield next(_as_before(before, after, line), replace(track, zero=zeros[track.id]))


def zero_for(km: float, at_m: float, rising: bool) -> Zero:
    """The zero with which a track has this kilometrage at `at_m`."""
    zero_m = round(at_m - 1000 * (km if rising else -km), 3)
    return Zero(min(max(zero_m, -MAX_ZERO_M), MAX_ZERO_M) + 0.0, rising)


def _as_before(before: Derived, after: Derived, line: Line) -> Iterator[Track]:
    """Each track of a line that could carry its earlier count on, with the zero that does so."""
    for key, track_range in after.positions.ranges.items():
        old, new = before.plan.objects.get(key), after.plan.get(Track, key)
        if track_range.line != line or new.line != line.name or not isinstance(old, Track):
            continue
        was = before.positions.ranges[key]
        for old_end, km, old_up in ((old.start, was.km_start, True), (old.end, was.km_end, False)):
            for end, at_m, up in ((new.start, 0.0, True), (new.end, new.length_m, False)):
                if was.line.measured and end.node == old_end.node:
                    yield replace(new, zero=zero_for(km, at_m, was.rising == (up == old_up)))
