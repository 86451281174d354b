"""Decides which lines are drawn as strips of their own.

A line can be parted where a cut across it, and across the tracks beside it, leaves nothing that joins the
two sides or runs side by side. It is parted if it would be drawn along a weightier line that it has left.
"""

import heapq
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from ..core.node_kinds import PORTS
from ..core.polyline import Polyline
from ..core.records import Circuit, End, Neighbours, Node, Point, Port, Track
from ..core.union_find import UnionFind
from ..topology.adjacency import MAX_DISTANCE_M
from ..topology.adjacent_pair import AdjacentPair
from ..topology.derived import Derived
from ..topology.parallels import MapCourse, Parallels

Cuts = dict[str, float]  # By track: the metres from its start at which it is continued.

_LEAST_BRANCH_M = 1500.0  # Of all its track.
_LEAST_PLAIN_M = 5000.0  # The weight of a line with no node, which costs only a level if it is left.
_LEAST_RIVAL_M = 3000.0  # Along a shorter line it is part of the same station.
LEAST_LEAD_M = 300.0
_MAX_TRACKS = 4
# A cut is made this far past where the line has left the others, or up to the second for a clear place.
_STUB_M, _LONGEST_STUB_M = 60.0, 400.0
_CLEAR_M = 40.0
_SAMPLE_M = 50.0
# What a line weighs is its length, times the first on a main route, plus the second for each circuit.
_MAIN_WEIGHT, _CIRCUIT_M = 2.0, 3000.0
_TO_SCALE = 0.1  # A course whose length is further off than this share is no map.
_ONE_SIDE: tuple[Port, ...] = ("end", "a", "toe", "left1", "right1")


class _Branch(NamedTuple):
    """What lies beyond a cut."""

    cuts: Cuts
    samples: np.ndarray  # Whether each is part of it.
    first: int  # The sample at the cut.
    x: float
    sense: int  # 1 if it leads to the right.


def branch_cuts(derived: Derived, maps: Mapping[str, list[Point]], kept: Cuts) -> Cuts:
    """Where lines are parted, besides the `kept` places. `maps` has each track's course, if it is known."""
    tracks = derived.plan.all(Track)
    leads = [track for track in tracks if track.length_m >= LEAST_LEAD_M and track.id not in kept]
    if not leads or sum(track.length_m for track in tracks) < 2 * _LEAST_BRANCH_M:
        return {}
    network, cuts = _SampledTracks(derived, maps, kept), Cuts()
    branches = [branch for track in leads for branch in network.branches(track)]
    # Two lines that leave together are each cut where they have left each other too.
    fewest: dict[tuple[str, int], int] = {}
    for branch in sorted(branches, key=lambda branch: -len(branch.cuts)):
        fewest |= {(key, branch.sense): len(branch.cuts) for key in branch.cuts}
    branches = [b for b in branches if all(fewest[key, b.sense] == len(b.cuts) for key in b.cuts)]
    strips = network.groups({})[network.sample_nodes({})]
    while True:
        free = [branch for branch in branches if not branch.cuts.keys() & cuts.keys()]
        weights = [network.parted_weight(branch, strips == strips[branch.first]) for branch in free]
        if not any(weights):
            return cuts
        cuts |= free[weights.index(max(weights))].cuts
        strips = network.groups(cuts)[network.sample_nodes(cuts)]


def clear_place(derived: Derived, choices: list[Cuts]) -> Cuts:
    """The first of these that is clear of what stands on its tracks, or else the clearest."""

    def clearance(cuts: Cuts) -> float:
        apart = (abs(r.at_m - at_m) for key, at_m in cuts.items() for r in derived.layout.on_track(key))
        return min([_CLEAR_M, *apart])

    return max(choices, key=clearance)


class _SampledTracks:
    """The tracks as samples, each with a weight and real metres from the left, and what ties them."""

    def __init__(self, derived: Derived, maps: Mapping[str, list[Point]], kept: Cuts) -> None:
        self._derived, self._kept = derived, kept
        self._tracks = {track.id: track for track in derived.plan.all(Track)}
        self._nodes = {node.id: index for index, node in enumerate(derived.plan.all(Node))}
        self._pairs = list(_side_by_side(derived, maps))
        self._beside: dict[str, list[AdjacentPair]] = defaultdict(list)
        for pair in self._pairs:
            self._beside[pair.track].append(pair)
            self._beside[pair.other].append(pair.swapped())
        self._starts = _unrolled(derived)
        self._slices: dict[str, slice] = {}
        rows: list[tuple[float, ...]] = []
        for track in self._tracks.values():
            count = min(int(track.length_m / _SAMPLE_M) + 1, 400)
            circuits = sum(isinstance(r, Circuit) for r in derived.layout.on_track(track.id))
            weight = track.length_m * (_MAIN_WEIGHT if track.main else 1.0) + circuits * _CIRCUIT_M
            self._slices[track.id] = slice(len(rows), len(rows) + count)
            for at_m in ((index + 0.5) * track.length_m / count for index in range(count)):
                end = track.end if at_m > kept.get(track.id, np.inf) else track.start
                (x, sense), from_node_m = (
                    self._starts[end],
                    track.length_m - at_m if end is track.end else at_m,
                )
                place = at_m, x + sense * from_node_m, self._nodes[end.node], len(self._slices)
                rows.append((*place, track.length_m / count, weight / count))
        self._at_m, self._x, self._sample_node, self._track, self._metres, self._weight = np.array(rows).T
        joins = ((self._nodes[t.start.node], self._nodes[t.end.node]) for t in self._tracks.values())
        self._network = np.array(UnionFind(len(self._nodes), joins).labels())[self.sample_nodes({})]

    def sample_nodes(self, cuts: Cuts) -> np.ndarray:
        """For each sample, a node that it is still joined to."""
        nodes = self._sample_node.astype(int)
        for key, at_m in cuts.items():
            part = self._slices[key]
            nodes[part][self._at_m[part] > at_m] = self._nodes[self._tracks[key].end.node]
        return nodes

    def groups(self, cuts: Cuts) -> np.ndarray:
        """For each node, a number that it shares with all that it is joined to, or lies beside."""
        cuts = self._kept | cuts

        def node(key: str, at_m: float) -> int:
            track = self._tracks[key]
            return self._nodes[(track.end if at_m > cuts.get(key, np.inf) else track.start).node]

        whole = (track for track in self._tracks.values() if track.id not in cuts)
        joined = UnionFind(len(self._nodes), ((node(t.id, 0), self._nodes[t.end.node]) for t in whole))
        for pair in self._pairs:
            joined.union(node(pair.track, pair.from_m), node(pair.other, pair.other_from_m))
            joined.union(node(pair.track, pair.to_m), node(pair.other, pair.other_to_m))
        return np.array(joined.labels())

    def branches(self, track: Track) -> Iterator[_Branch]:
        """Towards each end of a track, what lies beyond the first cut that parts it, and narrower ones."""
        ends = (at_m for pair in self._beside[track.id] for at_m in (pair.from_m, pair.to_m))
        steady = [(a, b) for a, b in pairwise(sorted({0.0, track.length_m, *ends})) if b - a > 2 * _STUB_M]
        for way, near, far in ((1, track.start, track.end), (-1, track.end, track.start)):
            most = _MAX_TRACKS
            for a, b in steady[::way]:
                stubs = np.arange(_STUB_M, min(b - a - _STUB_M, _LONGEST_STUB_M), 20.0).tolist()
                places = (round((a if way > 0 else b) + way * stub) for stub in stubs)
                if not (choices := [cuts for at_m in places if (cuts := self._across(track.id, at_m, most))]):
                    continue
                cuts = clear_place(self._derived, choices)
                groups = self.groups(cuts)
                if groups[self._nodes[near.node]] != (beyond := groups[self._nodes[far.node]]):
                    samples = groups[self.sample_nodes(cuts)] == beyond
                    x, sense = self._starts[track.start]
                    first = self._slices[track.id].start
                    yield _Branch(cuts, samples, first, x + sense * cuts[track.id], sense * way)
                    most = len(cuts) - 1

    def _across(self, key: str, at_m: float, most: int) -> Cuts:
        """This place and those that lie beside it. Nothing if they are too many, or one is at a node."""
        cuts, waiting = {key: float(at_m)}, [key]
        while waiting:
            here = waiting.pop()
            inside = _STUB_M / 2 < cuts[here] < self._tracks[here].length_m - _STUB_M / 2
            if len(cuts) > most or here in self._kept or not inside:
                return {}
            for pair in self._beside[here]:
                if pair.other not in cuts and pair.from_m <= cuts[here] <= pair.to_m:
                    cuts[pair.other] = round(pair.across(cuts[here]), 3)
                    waiting.append(pair.other)
        return cuts

    def parted_weight(self, branch: _Branch, strip: np.ndarray) -> float:
        """What a branch weighs, if more of its strip would be drawn along it. Otherwise 0."""
        own = strip & branch.samples
        rivals = strip & ~branch.samples & (branch.sense * (self._x - branch.x) > 0)
        rivals &= self._network == self._network[branch.first]  # Others have their own left edge.
        if not rivals.any() or np.ptp(self._x[rivals]) < _LEAST_RIVAL_M:
            return 0.0
        weight = round(float(self._weight[own].sum()), 3)
        plain = len(np.unique(self._track[own])) <= len(branch.cuts)
        long = weight >= _LEAST_PLAIN_M if plain else self._metres[own].sum() >= _LEAST_BRANCH_M
        return weight if long and self._weight[rivals].sum() >= weight else 0.0


def _unrolled(derived: Derived) -> dict[End, tuple[float, int]]:
    """For each port, its node's real metres from the left, and 1 if its track leaves to the right, or -1."""
    plan, ports = derived.plan, dict[End, tuple[float, int]]()
    for root in plan.all(Node):
        heap: list[tuple[float, str, Port, float, int]] = [(0.0, root.id, PORTS[root.type][0], 0.0, 1)]
        while heap:
            walked_m, node, entry, x, sense = heapq.heappop(heap)
            for port in () if End(node, entry) in ports else PORTS[plan.get(Node, node).type]:
                way = sense if (port in _ONE_SIDE) == (entry in _ONE_SIDE) else -sense
                ports[End(node, port)] = x, way
                leg = derived.layout.leaving(End(node, port))
                track = plan.get(Track, leg.track)
                far, length_m = track.end if leg.up else track.start, track.length_m
                heapq.heappush(heap, (walked_m + length_m, far.node, far.port, x + way * length_m, -way))
    return ports


def _side_by_side(derived: Derived, maps: Mapping[str, list[Point]]) -> Iterator[AdjacentPair]:
    """As entered, as on the map, and where neither tells, all that passes one kilometre of a line."""
    plan, mapped = derived.plan, dict[str, MapCourse]()
    yield from (AdjacentPair.of(r) for r in plan.all(Neighbours) if isinstance(plan.objects[r.other], Track))
    for track in plan.all(Track):
        if not track.neighbours_known and len(set(points := maps.get(track.id, ()))) > 1:
            line = Polyline((x, y) for x, y, *_ in shapely.LineString(points).simplify(1.0).coords)
            if abs(line.length - track.length_m) <= _TO_SCALE * track.length_m + 2:
                mapped[track.id] = MapCourse(line, track.length_m)
    if mapped:
        parallels = Parallels(mapped, 1.0, MAX_DISTANCE_M)
        yield from (p for key, course in mapped.items() for p in parallels.of(key, course) if key < p.other)
    known = {track.id for track in plan.all(Track) if track.neighbours_known} | mapped.keys()
    positions, passing = derived.positions, list[tuple[float, str]]()
    ranges = sorted((line, min(kms), max(kms), key) for key, (line, *kms) in positions.ranges.items())
    for line, low, high, key in ranges:
        passing = [
            (end, other) for end, other in passing if end > low and positions.ranges[other].line == line
        ]
        for end, other in passing:
            places = [positions.place_on(each, km) for each in (key, other) for km in (low, min(high, end))]
            if not {key, other} <= known and len(metres := [p.at_m for p in places if p]) == 4:
                a, b, c, d = metres
                if abs(b - a) > 1:
                    yield AdjacentPair(key, *((a, b, other, c, d) if a < b else (b, a, other, d, c)), None)
        passing.append((high, key))
