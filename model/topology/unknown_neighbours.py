"""Where the plan does not tell whether two tracks run side by side.

Two stretches are known to be apart if both tracks have all their neighbours entered, or if they lie at
different places along one line or along two routes that lie side by side somewhere else.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..core.records import Track
from .adjacent_pair import AdjacentPair, Interval
from .circuits import TrackCircuit
from .derived import Derived
from .track_layout import Stretch, merged_stretches

TracksByRoute = dict[str, dict[str, Track]]  # By route, and then by id.


def by_route(derived: Derived, tracks: Iterable[Track]) -> TracksByRoute:
    """The candidates for `possibly_along`. Make them once for all stretches."""
    grouped: TracksByRoute = {}
    for track in tracks:
        grouped.setdefault(derived.adjacency.routes.place(track.id).track, {})[track.id] = track
    return grouped


def possibly_along(
    derived: Derived, stretch: Stretch, candidates: TracksByRoute
) -> Iterator[tuple[Stretch, Stretch]]:
    """Each part of a stretch that may or may not lie beside one of these tracks, with that track's part."""
    adjacency, track = derived.adjacency, derived.plan.get(Track, stretch.track)
    route = adjacency.routes.place(track.id).track

    def is_in_doubt(far: Track | None) -> bool:
        return far is not None and not (track.neighbours_known and far.neighbours_known)

    for far_route, tracks in candidates.items():
        if far_route == route:
            continue
        if (route, far_route) in adjacency.route_pairs:
            pairs = (p for p in _continued(derived, stretch, far_route) if is_in_doubt(tracks.get(p.other)))
            yield from ((pair.stretch, pair.other_stretch) for pair in pairs)
        else:
            for far in filter(is_in_doubt, tracks.values()):
                yield from _by_kilometrage(derived, track, stretch, far)


def _by_kilometrage(
    derived: Derived, track: Track, stretch: Stretch, far: Track
) -> Iterator[tuple[Stretch, Stretch]]:
    """The parts at the same place along one line. Without a common line, any part may be beside any."""
    here, there = derived.positions.ranges[track.id], derived.positions.ranges[far.id]
    if here.line == there.line and here.km_start != here.km_end and there.km_start != there.km_end:
        scale = track.length_m / (here.km_end - here.km_start)
        ends = ((km - here.km_start) * scale for km in (there.km_start, there.km_end))
        whole = AdjacentPair(track.id, 0.0, 1.0, far.id, 0.0, far.length_m, None).moved(track.id, *ends)
        if pair := whole.between(stretch.from_m, stretch.to_m):
            yield pair.stretch, pair.other_stretch
    else:
        yield stretch, Stretch(far.id, 0.0, far.length_m)


def _known_stretches(derived: Derived) -> dict[tuple[str, str], list[Interval]]:
    """By two routes: where the first is known to lie beside the second, in as few intervals as may be."""
    known: dict[tuple[str, str], list[Interval]] = {}
    for routes, pairs in derived.adjacency.route_pairs.items():
        merged = known[routes] = []
        for low, high in sorted((pair.from_m, pair.to_m) for pair in pairs):
            if merged and low <= merged[-1][1]:
                merged[-1] = merged[-1][0], max(high, merged[-1][1])
            else:
                merged.append((low, high))
    return known


def _continued(derived: Derived, stretch: Stretch, far_route: str) -> Iterator[AdjacentPair]:
    """The pairs that there would be if the nearest known pair of the two routes ran on."""
    routes, known = derived.adjacency.routes, derived.adjacency.route_pairs
    first, last = sorted(routes.place(stretch.track, at_m) for at_m in stretch[1:3])
    pairs = known[first.track, far_route]
    whole = AdjacentPair(first.track, first.at_m, last.at_m, far_route, first.at_m, last.at_m, None)
    for gap in whole.outside(derived.cached_by_topology(_known_stretches)[first.track, far_route]):
        edges = ((pair, at_m) for pair in pairs for at_m in (pair.from_m, pair.to_m))
        pair, edge_m = min(edges, key=lambda edge: max(gap.from_m - edge[1], edge[1] - gap.to_m))
        start, end = (pair.across(edge_m) + (m - edge_m) * (1 if pair.same_way else -1) for m in gap[1:3])
        taken = ((other.from_m, other.to_m) for other in known[far_route, first.track])
        for part in gap._replace(other_from_m=start, other_to_m=end).swapped().outside(taken):
            yield from routes.on_tracks(part.swapped())


def perhaps_inducing(derived: Derived, circuit: TrackCircuit, min_length_m: float) -> list[TrackCircuit]:
    """The circuits of its frequency that may or may not lie beside this one, for `min_length_m` or more."""
    if not circuit.frequency_hz:
        return []
    same_frequency = derived.cached_by_topology(_by_frequency)[circuit.frequency_hz]
    tracks = derived.cached_by_topology(_tracks_by_frequency).get(circuit.frequency_hz, {})
    shared: dict[TrackCircuit, float] = defaultdict(float)
    for stretch in _track_of(derived, circuit):
        for part_here, far in possibly_along(derived, stretch, tracks):
            for other, part in same_frequency[far.track]:
                overlap_m = min(part.to_m, far.to_m) - max(part.from_m, far.from_m)
                shared[other] += max(min(overlap_m, part_here.to_m - part_here.from_m), 0.0)
    return [other for other, metres in shared.items() if other is not circuit and metres >= min_length_m]


def _track_of(derived: Derived, circuit: TrackCircuit) -> tuple[Stretch, ...]:
    spans = (derived.graph.spans[index] for index in circuit.section.spans)
    return merged_stretches(span.stretch() for span in spans if span.track in derived.positions.ranges)


def _tracks_by_frequency(derived: Derived) -> dict[float, TracksByRoute]:
    return {
        hz: by_route(derived, (derived.plan.get(Track, key) for key in tracks))
        for hz, tracks in derived.cached_by_topology(_by_frequency).items()
    }


def _by_frequency(derived: Derived) -> dict[float, dict[str, list[tuple[TrackCircuit, Stretch]]]]:
    """By frequency and track: the circuits on it, each with its stretch."""
    circuits: dict[float, dict[str, list[tuple[TrackCircuit, Stretch]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for circuit in derived.circuits.all:
        for stretch in _track_of(derived, circuit):
            circuits[circuit.frequency_hz or 0.0][stretch.track].append((circuit, stretch))
    return circuits
