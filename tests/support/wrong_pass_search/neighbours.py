"""Which segments run side by side, from the plan's `Neighbours` records."""

from collections import defaultdict
from typing import NamedTuple

from twinrail.model.records import Neighbours

USUAL_DISTANCE_M = 4.0


class Overlap(NamedTuple):
    first: int
    second: int
    length_m: float
    left_m: float  # From the first segment's middle line to the second's, towards its left.
    sense: int  # -1 where the two count their metres in opposite directions.


class _Pair(NamedTuple):
    """Metre `x` of a track, from `from_m` to `to_m`, is abreast of `offset_m + slope * x` on the `other`."""

    from_m: float
    to_m: float
    other: str
    offset_m: float
    slope: float
    left_m: float

    @property
    def sense(self):
        return 1 if self.slope > 0 else -1

    def part(self, other_from_m, other_to_m):
        """The part that is abreast of this stretch of the other track. It may have a negative length."""
        low, high = sorted((at_m - self.offset_m) / self.slope for at_m in (other_from_m, other_to_m))
        return self._replace(from_m=max(low, self.from_m), to_m=min(high, self.to_m))


def overlaps(trackwork):
    """Each pair of segments once, also where other tracks lie between them."""
    pairs = defaultdict(list)
    for record in trackwork.plan.all(Neighbours):
        if record.other in trackwork.on_track:  # And not a return conductor.
            slope = (record.other_to_m - record.other_from_m) / (record.to_m - record.from_m)
            left_m = (record.distance_m or USUAL_DISTANCE_M) * (1 if record.side == "left" else -1)
            offset_m = record.other_from_m - slope * record.from_m
            pair = _Pair(record.from_m, record.to_m, record.other, offset_m, slope, left_m)
            ends = sorted((record.other_from_m, record.other_to_m))
            pairs[record.track].append(pair)
            pairs[record.other].append(
                _Pair(*ends, record.track, -offset_m / slope, 1 / slope, -left_m * pair.sense)
            )
    for track, indices in trackwork.on_track.items():
        for pair in (far for near in pairs.get(track, ()) for far in _outwards(near, pairs)):
            for second in trackwork.on_track[pair.other]:
                part = pair.part(*trackwork.segments[second][1:3])
                for first in (index for index in indices if index < second):
                    own = trackwork.segments[first]
                    if (length_m := min(own.to_m, part.to_m) - max(own.from_m, part.from_m)) > 1e-3:
                        yield Overlap(first, second, length_m, pair.left_m, pair.sense)


def _outwards(pair, pairs):
    yield pair
    for onward in pairs[pair.other]:
        part, further_m = pair.part(onward.from_m, onward.to_m), onward.left_m * pair.sense
        if part.to_m - part.from_m > 1e-3 and further_m * pair.left_m > 0:
            line = onward.offset_m + onward.slope * pair.offset_m, onward.slope * pair.slope
            yield from _outwards(_Pair(*part[:2], onward.other, *line, pair.left_m + further_m), pairs)
