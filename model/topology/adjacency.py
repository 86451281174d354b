"""What runs beside a track, by real positions. The drawing is not read.

The plan's `Neighbours` come first. Where they say nothing, crossovers and cross bonds may. The neighbour of
a neighbour is one too, as far out as `MAX_DISTANCE_M`.
"""

from collections import defaultdict
from functools import cached_property
from heapq import heapify, heappop, heappush
from itertools import count

from ..core.records import Neighbours
from .adjacent_pair import AdjacentPair, Interval, StraightRoutes
from .implied_neighbours import implied_pairs
from .track_layout import Heading, Stretch, TrackLayout

# Assumed: tracks further apart than this do not run side by side, unless the plan says so of these very two.
MAX_DISTANCE_M = 50.0

RoutePairs = dict[tuple[str, str], list[AdjacentPair]]


class Adjacency:
    """`derived.adjacency`: the pairs of stretches that run side by side. Lengths are real metres."""

    def __init__(self, layout: TrackLayout, routes: StraightRoutes | None = None) -> None:
        self._layout = layout
        self.routes = routes or StraightRoutes(layout)

    @cached_property
    def implied(self) -> list[AdjacentPair]:
        """The pairs of routes that crossovers and wires show, whether the plan states them or not."""
        return list(implied_pairs(self._layout, self.routes))

    @cached_property
    def route_pairs(self) -> RoutePairs:
        """By two routes, in either order: where they are known to lie side by side."""
        return self._closure(self.implied)

    @cached_property
    def stated_pairs(self) -> RoutePairs:
        """As `route_pairs`, with only what follows from the plan's `Neighbours`."""
        return self._closure([])

    def _closure(self, implied: list[AdjacentPair]) -> RoutePairs:
        known: RoutePairs = defaultdict(list)
        adjacent: dict[str, list[AdjacentPair]] = defaultdict(list)

        def covered(route: str, far: str) -> list[Interval]:
            return [(pair.from_m, pair.to_m) for pair in known.get((route, far), ())]

        def add(pair: AdjacentPair) -> list[AdjacentPair]:
            """Returns what is new of it, as seen from both sides."""
            parts = (part.swapped() for part in pair.outside(covered(pair.track, pair.other)))
            new_parts = [new for part in parts for new in part.outside(covered(pair.other, pair.track))]
            new_parts += [new.swapped() for new in new_parts]
            for new in new_parts:
                known[new.track, new.other].append(new)
            return [new for new in new_parts if {new.track, new.other} <= self.routes.tracks.keys()]

        stated = [
            self.routes.on_routes(AdjacentPair.of(record)) for record in self._layout.plan.all(Neighbours)
        ]
        for pairs in (stated, implied):
            order, heap = count(), []
            for new in (new for pair in pairs for new in add(pair)):
                adjacent[new.track].append(new)
                heap.append((new.distance_m, next(order), new))
            heapify(heap)
            while heap:
                pair = heappop(heap)[2]
                _, low, high, _ = pair.other_stretch
                for onward in (p for p in adjacent[pair.other] if p.from_m < high and low < p.to_m):
                    further = onward.other != pair.track and pair.followed_by(onward)
                    for new in add(further) if further and further.distance_m <= MAX_DISTANCE_M else ():
                        heappush(heap, (new.distance_m, next(order), new))
        return dict(known)

    @cached_property
    def _by_track(self) -> dict[str, list[AdjacentPair]]:
        pairs: dict[str, list[AdjacentPair]] = defaultdict(list)
        for (route, far), known in self.route_pairs.items():
            for whole in known:
                if (route, whole.from_m) < (far, whole.other_stretch.from_m):
                    for pair in self.routes.on_tracks(whole):
                        pairs[pair.track].append(pair)
                        pairs[pair.other].append(pair.swapped())
        return {
            key: sorted(on_track, key=lambda p: (p.distance_m, p.other, p.from_m))
            for key, on_track in pairs.items()
        }

    @cached_property
    def _conductors(self) -> set[str]:
        return {route for route, _ in self.route_pairs} - self.routes.tracks.keys()

    @cached_property
    def pairs(self) -> list[AdjacentPair]:
        """Every pair of stretches of track that lie side by side, once."""
        return [
            pair
            for track, on_track in sorted(self._by_track.items())
            for pair in on_track
            if (track, pair.from_m) < (pair.other, pair.other_stretch.from_m)
            and self._conductors.isdisjoint((track, pair.other))
        ]

    @cached_property
    def only_implied(self) -> list[AdjacentPair]:
        """The pairs that crossovers and wires alone tell. Each starts with a track."""
        pairs: list[AdjacentPair] = []
        for pair in self.implied:
            for part in self.route_pairs.get((pair.track, pair.other), ()):
                stated = self.stated_pairs.get((pair.track, pair.other), ())
                if part not in stated and part not in pairs and part.between(pair.from_m, pair.to_m):
                    pairs.append(part)
        parts = (part for pair in pairs for part in self.routes.on_tracks(pair))
        return [part.swapped() if part.track in self._conductors else part for part in parts]

    def along(self, stretch: Stretch) -> list[AdjacentPair]:
        """The tracks beside a stretch, the nearest first. Each pair is cut to the stretch."""
        return [pair for pair in self._cut_to(stretch) if pair.other not in self._conductors]

    def conductors_along(self, stretch: Stretch) -> list[AdjacentPair]:
        """The return conductors that follow this very stretch."""
        return [pair for pair in self._cut_to(stretch) if pair.other in self._conductors]

    def at(self, track: str, at_m: float) -> list[AdjacentPair]:
        """The pairs with other tracks that contain a place: the nearest first, and one for each route."""
        pairs: dict[str, AdjacentPair] = {}
        for pair in self._by_track.get(track, ()):
            if pair.from_m <= at_m <= pair.to_m and pair.other not in self._conductors:
                pairs.setdefault(self.routes.place(pair.other).track, pair)
        return list(pairs.values())

    def tracks(self, track: str, at_m: float) -> list[Heading]:
        """The places opposite this one, the nearest first. Each faces towards this track's end."""
        return [Heading(p.other, round(p.across(at_m), 3), p.same_way) for p in self.at(track, at_m)]

    def _cut_to(self, stretch: Stretch) -> list[AdjacentPair]:
        parts = (pair.between(stretch.from_m, stretch.to_m) for pair in self._by_track.get(stretch.track, ()))
        return [part for part in parts if part]
