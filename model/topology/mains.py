"""The main lines of a plan, and which of their circuits lie side by side."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..core.node_kinds import PORTS
from ..core.records import End, Node, Track, other
from ..core.union_find import UnionFind
from .adjacent_pair import Interval
from .circuits import TrackCircuit
from .derived import Derived
from .track_layout import Stretch, merged_stretches
from .unknown_neighbours import TracksByRoute, by_route, possibly_along

# Assumed: boundaries that are this near along the line count as opposite each other.
_MAX_OVERLAP_M = 20.0


class MainPair(NamedTuple):
    """Two circuits on different mains, each with the number of its main."""

    circuit: TrackCircuit
    main: int
    other: TrackCircuit
    other_main: int


def main_lines(derived: Derived) -> dict[str, int]:
    """For each track that is marked as a main route, the line of such tracks that it is part of."""
    mains = {track.id: index for index, track in enumerate(derived.plan.all(Track)) if track.main}
    groups = UnionFind(len(derived.plan.all(Track)))
    for node in derived.plan.all(Node):
        legs: dict[str, str] = {p: derived.layout.leaving(End(node.id, p)).track for p in PORTS[node.type]}
        on_main = tuple(port for port, track in legs.items() if track in mains)
        # Where there is a choice a line runs straight on, so a crossover does not make one line of two.
        straight = (("toe", other(node.hand)), ("left1", "left2"), ("right1", "right2"))
        for a, b in [on_main] if len(on_main) == 2 else straight:
            if a in on_main and b in on_main:
                groups.union(mains[legs[a]], mains[legs[b]])
    return {track: groups.find(index) for track, index in mains.items()}


def on_mains(derived: Derived, circuit: TrackCircuit) -> tuple[Stretch, ...]:
    main_of, spans = (
        derived.cached_by_topology(main_lines),
        (derived.graph.spans[i] for i in circuit.section.spans),
    )
    return merged_stretches(span.stretch() for span in spans if span.track in main_of)


def side_by_side(derived: Derived, circuit: TrackCircuit, only: Iterable[Stretch] = ()) -> list[MainPair]:
    """The circuits that lie beside this one, or `only` a part of it, on the next main on either side."""
    main_of = derived.cached_by_topology(main_lines)
    parts: list[tuple[Stretch, Stretch]] = []
    for stretch in (part for part in only or on_mains(derived, circuit) if part.track in main_of):
        hidden: dict[object, list[Interval]] = {"left": [], "right": [], None: []}
        for pair in (pair for pair in derived.adjacency.along(stretch) if pair.other in main_of):
            if main_of[pair.other] != main_of[pair.track]:
                parts += ((part.stretch, part.other_stretch) for part in pair.outside(hidden[pair.side]))
                hidden[pair.side] += [(pair.from_m, pair.to_m)] if pair.side else []
    return list(_pairs(derived, circuit, parts))


def perhaps_side_by_side(derived: Derived, circuit: TrackCircuit) -> list[MainPair]:
    """The circuits on other mains of which it is not known whether they lie beside this one."""
    main_of = derived.cached_by_topology(main_lines)
    parts: list[tuple[Stretch, Stretch]] = []
    for stretch in on_mains(derived, circuit):
        others = derived.cached_by_topology(_other_mains)[main_of[stretch.track]]
        parts += possibly_along(derived, stretch, others)
    return list(_pairs(derived, circuit, parts))


def alike_without_mains(derived: Derived) -> bool:
    """Whether no track is marked as a main, while two circuits of one frequency lie side by side."""
    if derived.cached_by_topology(main_lines):
        return False
    return any(
        twin is not circuit and twin.frequency_hz == circuit.frequency_hz and metres > _MAX_OVERLAP_M
        for circuit in derived.circuits.all
        if circuit.frequency_hz
        for stretch in merged_stretches(
            derived.graph.spans[index].stretch() for index in circuit.section.spans
        )
        for pair in derived.adjacency.along(stretch)
        for twin, metres in _circuits_in(derived, pair.other_stretch)
    )


def within_reach(derived: Derived, circuit: TrackCircuit) -> set[TrackCircuit]:
    """Every circuit on another main that is, or may be, beside any part of this one."""
    main_of, far = derived.cached_by_topology(main_lines), []
    for stretch in on_mains(derived, circuit):
        others = derived.cached_by_topology(_other_mains)[main_of[stretch.track]]
        far += (part for _, part in possibly_along(derived, stretch, others))
        far += (pair.other_stretch for pair in derived.adjacency.along(stretch) if pair.other in main_of)
    return {twin for part in far for twin, _ in _circuits_in(derived, part)}


def _circuits_in(derived: Derived, stretch: Stretch) -> Iterator[tuple[TrackCircuit, float]]:
    """The circuit of each span, with the metres of it that lie in the stretch."""
    graph, (track, low, high, _) = derived.graph, stretch
    for index in range(graph.span_at(track, low), graph.span_at(track, high, False) + 1):
        if circuit := derived.circuits.of_span(index):
            yield circuit, min(graph.spans[index].to_m, high) - max(graph.spans[index].from_m, low)


def _other_mains(derived: Derived) -> dict[int, TracksByRoute]:
    main_of = derived.cached_by_topology(main_lines)
    tracks = [track for track in derived.plan.all(Track) if track.main]
    return {
        main: by_route(derived, (t for t in tracks if main_of[t.id] != main))
        for main in set(main_of.values())
    }


def _pairs(
    derived: Derived, circuit: TrackCircuit, parts: Iterable[tuple[Stretch, Stretch]]
) -> Iterator[MainPair]:
    main_of = derived.cached_by_topology(main_lines)
    shared: dict[MainPair, float] = defaultdict(float)
    for stretch, far in parts:
        for twin, metres in _circuits_in(derived, far):
            if twin is not circuit:
                shared[MainPair(circuit, main_of[stretch.track], twin, main_of[far.track])] += metres
    for pair, metres in shared.items():
        if round(metres, 3) > min(
            _MAX_OVERLAP_M, circuit.section.length_m / 2, pair.other.section.length_m / 2
        ):
            yield pair
