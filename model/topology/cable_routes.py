"""How far it is from place to place for a cable: along the tracks, and across to their neighbours."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import pairwise

from ..core.graphs import ShortestPaths
from ..core.records import Place, Track
from .derived import Derived


class CableRoutes:
    """The routes between some places, each given under a key. All lengths are real metres."""

    def __init__(self, derived: Derived, places: Mapping[str, Place]) -> None:
        self._places = places
        self._keys: dict[Hashable, list[str]] = defaultdict(list)
        self._steps: dict[Hashable, list[tuple[float, Hashable]]] = defaultdict(list)
        stops: dict[str, set[float]] = defaultdict(set)
        for key, place in places.items():
            self._keys[place.track, place.at_m].append(key)
            stops[place.track].add(place.at_m)
        crossings = [(pair, at_m) for pair in derived.adjacency.pairs for at_m in (pair.from_m, pair.to_m)]
        crossings += (
            (pair, at_m)
            for track, positions in stops.items()
            for at_m in positions
            for pair in derived.adjacency.at(track, at_m)
        )
        for pair, at_m in crossings:
            far_m = round(pair.across(at_m), 3)
            self._link((pair.track, at_m), (pair.other, far_m), pair.distance_m)
            stops[pair.track].add(at_m)
            stops[pair.other].add(far_m)
        for track in derived.plan.all(Track):
            self._link(track.start.node, (track.id, 0.0), 0.0)
            self._link(track.end.node, (track.id, track.length_m), 0.0)
            for from_m, to_m in pairwise(sorted({0.0, track.length_m, *stops[track.id]})):
                self._link((track.id, from_m), (track.id, to_m), to_m - from_m)

    def nearest(self, starts: Iterable[str], reach_m: float = math.inf) -> Iterator[tuple[float, str]]:
        """The places within reach of any of these, the nearest first, each with its distance."""
        places = (self._places[key] for key in starts)
        search = ShortestPaths[Hashable, None](((p.track, p.at_m) for p in places), first_come=True)
        for distance, stop in search:
            yield from ((distance, key) for key in self._keys.get(stop, ()))
            for step, far in self._steps[stop]:
                if (total := round(distance + step, 3)) <= reach_m:
                    search.offer(total, far)

    def _link(self, a: Hashable, b: Hashable, metres: float) -> None:
        self._steps[a].append((metres, b))
        self._steps[b].append((metres, a))
