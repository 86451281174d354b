"""Where the plan does not tell whether two tracks run side by side.

Two stretches are known to be apart if both tracks have all their neighbours entered, or if they lie at
different places along one line or along two routes that lie side by side somewhere else.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..core.records import Track
from .adjacent_pair import AdjacentPair
from .circuits import TrackCircuit
from .derived import Derived
from .track_layout import Stretch, merged_stretches


def possibly_along(
    derived: Derived, stretch: Stretch, candidates: Iterable[Track]
) -> Iterator[tuple[Stretch, Stretch]]:
    """Each part of a stretch that may or may not lie beside one of these tracks, with that track's part."""
    adjacency, track = derived.adjacency, derived.plan.get(Track, stretch.track)
    routes, ranges = adjacency.routes, derived.positions.ranges
    route, here = routes.place(track.id).track, ranges[track.id]
    for far in candidates:
        far_route, there = routes.place(far.id).track, ranges[far.id]
        if far_route == route or (track.neighbours_known and far.neighbours_known):
            continue
        if (route, far_route) in adjacency.route_pairs:
            pairs = [pair for pair in _continued(derived, stretch, far_route) if pair.other == far.id]
        elif here.line == there.line and here.km_start != here.km_end and there.km_start != there.km_end:
            scale = track.length_m / (here.km_end - here.km_start)
            ends = ((km - here.km_start) * scale for km in (there.km_start, there.km_end))
            pair = AdjacentPair(track.id, 0.0, 1.0, far.id, 0.0, far.length_m, None).moved(track.id, *ends)
            pairs = [pair.between(stretch.from_m, stretch.to_m)]
        else:
            yield stretch, Stretch(far.id, 0.0, far.length_m)
            continue
        yield from ((pair.stretch, pair.other_stretch) for pair in pairs if pair)


def _continued(derived: Derived, stretch: Stretch, far_route: str) -> Iterator[AdjacentPair]:
    """The pairs that there would be if the nearest known pair of the two routes ran on."""
    routes, known = derived.adjacency.routes, derived.adjacency.route_pairs
    first, last = sorted(routes.place(stretch.track, at_m) for at_m in stretch[1:3])
    pairs = known[first.track, far_route]
    whole = AdjacentPair(first.track, first.at_m, last.at_m, far_route, first.at_m, last.at_m, None)
    for gap in whole.outside((pair.from_m, pair.to_m) for pair in pairs):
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
    tracks = [derived.plan.get(Track, key) for key in same_frequency]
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


def _by_frequency(derived: Derived) -> dict[float, dict[str, list[tuple[TrackCircuit, Stretch]]]]:
    """By frequency and track: the circuits on it, each with its stretch."""
    circuits: dict[float, dict[str, list[tuple[TrackCircuit, Stretch]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for circuit in derived.circuits.all:
        for stretch in _track_of(derived, circuit):
            circuits[circuit.frequency_hz or 0.0][stretch.track].append((circuit, stretch))
    return circuits
