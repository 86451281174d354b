"""Two stretches that run side by side, and the arithmetic of such pairs. All lengths are real metres."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ..core.records import Neighbours, Side, Track, other
from .routes import through_line
from .track_layout import Heading, Stretch, TrackLayout

# Between centre lines, where no distance was entered. Assumed, and on the near side for induction.
USUAL_DISTANCE_M = 4.0
# A shorter piece is what rounding leaves over.
MIN_PAIR_M = 0.01

Interval = tuple[float, float]


class AdjacentPair(NamedTuple):
    """`from_m` on `track` lies opposite `other_from_m` on `other`, and `to_m` of `other_to_m`.

    `from_m` is less than `to_m`. Places between them correspond in proportion.
    """

    track: str
    from_m: float
    to_m: float
    other: str
    other_from_m: float
    other_to_m: float
    side: Side | None  # Of `track`, on which `other` lies. A cross bond does not tell it.
    distance_m: float = USUAL_DISTANCE_M
    assumed: bool = True  # Whether the distance rests on `USUAL_DISTANCE_M`.

    @classmethod
    def of(cls, record: Neighbours) -> "AdjacentPair":
        return cls(
            *(record.track, record.from_m, record.to_m),
            *(record.other, record.other_from_m, record.other_to_m),
            *(record.side, record.distance_m or USUAL_DISTANCE_M, record.distance_m is None),
        )

    @property
    def length_m(self) -> float:
        return self.to_m - self.from_m

    @property
    def same_way(self) -> bool:
        """Whether the two count their positions in the same direction."""
        return self.other_to_m > self.other_from_m

    @property
    def stretch(self) -> Stretch:
        return Stretch(self.track, self.from_m, self.to_m)

    @property
    def other_stretch(self) -> Stretch:
        ends = self.other_from_m, self.other_to_m
        return Stretch(self.other, min(ends), max(ends))

    def across(self, at_m: float) -> float:
        """The position on `other` that lies opposite this one on `track`."""
        share = (at_m - self.from_m) / self.length_m
        return self.other_from_m * (1 - share) + self.other_to_m * share

    def swapped(self) -> "AdjacentPair":
        """The same pair, as seen from `other`."""
        ends = (self.from_m, self.to_m) if self.same_way else (self.to_m, self.from_m)
        side = other(self.side) if self.side and self.same_way else self.side
        return AdjacentPair(*self.other_stretch[:3], self.track, *ends, side, self.distance_m, self.assumed)

    def between(self, from_m: float, to_m: float) -> "AdjacentPair | None":
        """The part between two positions on `track`, if any is left."""
        low, high = max(from_m, self.from_m), min(to_m, self.to_m)
        if (
            high - low < MIN_PAIR_M
            or abs((last := self.across(high)) - (first := self.across(low))) < MIN_PAIR_M
        ):
            return None
        return AdjacentPair(self.track, low, high, self.other, first, last, *self[6:])

    def outside(self, intervals: Iterable[Interval]) -> list["AdjacentPair"]:
        """The parts that lie in none of these intervals of `track`."""
        parts = (self.between(*gap) for gap in uncovered((self.from_m, self.to_m), intervals))
        return [part for part in parts if part]

    def moved(self, track: str, from_m: float, to_m: float) -> "AdjacentPair":
        """With its own stretch at another place. If that counts downwards, left and right change over."""
        if from_m <= to_m:
            return AdjacentPair(track, from_m, to_m, *self[3:])
        side = self.side and other(self.side)
        return AdjacentPair(
            track, to_m, from_m, self.other, self.other_to_m, self.other_from_m, side, *self[7:]
        )

    def followed_by(self, onward: "AdjacentPair") -> "AdjacentPair | None":
        """The pair of `track` and what lies beyond `other`, given a pair as seen from `other`."""
        back = self.swapped()
        if not (back.side and onward.side) or back.side == onward.side:
            return None
        if not (shared := onward.between(back.from_m, back.to_m)):
            return None
        pair = shared.moved(self.track, back.across(shared.from_m), back.across(shared.to_m))
        distance_m, assumed = self.distance_m + onward.distance_m, self.assumed or onward.assumed
        return pair._replace(distance_m=distance_m, assumed=assumed) if pair.length_m >= MIN_PAIR_M else None


def uncovered(whole: Interval, intervals: Iterable[Interval]) -> list[Interval]:
    """The parts of an interval that none of the others covers."""
    reached, end = whole
    gaps: list[Interval] = []
    for low, high in sorted(part for part in intervals if part[1] > reached and part[0] < end):
        if low > reached:
            gaps.append((reached, low))
        reached = max(reached, high)
    return [*gaps, (reached, end)] if reached < end else gaps


class StraightRoutes:
    """Measures along each straight route as if it were one track. A route is named after its first track.

    Any other id, such as a return conductor's, is a route by itself.
    """

    def __init__(self, layout: TrackLayout) -> None:
        self.tracks: dict[str, list[tuple[Track, bool]]] = {}
        self.bounds_m: dict[str, list[float]] = {}  # Where each track starts, and where the last ends.
        self._starts: dict[str, Heading] = {}  # By track: the place of its start on its route.
        for track in layout.plan.all(Track):
            if track.id not in self._starts:
                self.tracks[track.id] = route = through_line(layout, track.id)
                self.bounds_m[track.id] = bounds = [0.0]
                for part, up in route:
                    bounds.append(round(bounds[-1] + part.length_m, 6))
                    self._starts[part.id] = Heading(track.id, bounds[-2 if up else -1], up)

    def place(self, track: str, at_m: float = 0.0, up: bool = True) -> Heading:
        """A place and direction on a track, as its route has them."""
        route, start_m, same_way = self._starts.get(track) or (track, 0.0, True)
        return Heading(route, start_m + (at_m if same_way else -at_m), up == same_way)

    def on_routes(self, pair: AdjacentPair) -> AdjacentPair:
        """A pair of tracks as a pair of routes."""
        for _ in range(2):
            first, last = self.place(pair.track, pair.from_m), self.place(pair.track, pair.to_m)
            pair = pair.moved(first.track, first.at_m, last.at_m).swapped()
        return pair

    def on_tracks(self, pair: AdjacentPair) -> list[AdjacentPair]:
        """A pair of routes as pairs of tracks. What lies beyond the end of either route is left out."""
        return [part.swapped() for half in self._split(pair) for part in self._split(half.swapped())]

    def _split(self, pair: AdjacentPair) -> Iterator[AdjacentPair]:
        if pair.track not in self.tracks:
            yield pair
            return
        bounds = self.bounds_m[pair.track]
        first, last = max(bisect_right(bounds, pair.from_m) - 1, 0), bisect_right(bounds, pair.to_m)
        tracks = self.tracks[pair.track][first:last]
        for (track, up), (low, high) in zip(tracks, pairwise(bounds[first : last + 1]), strict=False):
            if part := pair.between(low, high):
                ends = (at_m - low if up else high - at_m for at_m in (part.from_m, part.to_m))
                yield part.moved(track.id, *(min(max(round(m, 3), 0.0), track.length_m) for m in ends))
