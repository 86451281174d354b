"""Whether a return conductor serves a circuit: it must run alongside, and carry that track's current."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Literal

from ..core.node_kinds import PORTS, TURNOUT
from ..core.records import End, Node, OnTap, ReturnConductor, Track, terminals
from .adjacent_pair import AdjacentPair, Interval, uncovered
from .circuits import TrackCircuit
from .derived import Derived
from .track_layout import Stretch, forks, merged_stretches

# All assumed.
_MAX_GAP_M = 15.0  # Of a circuit's track that a conductor may leave out.
_MAX_DISTANCE_M = 50.0  # From a circuit's track to a conductor, across any tracks between them.
_MIN_LENGTH_SHARE = 0.9  # A conductor is at least this long, against the track that it follows.
_MIN_LIVE_SHARE = 0.5  # Of a circuit's track that lies between the conductor's connections.
_BRANCH_FROGS = 5.0  # For so many frog distances, a branch is as good as beside the track that it leaves.

Service = Literal["served", "absent", "unknown"]


def service(derived: Derived, circuit: TrackCircuit, stretches: Iterable[Stretch]) -> Service:
    """Whether connected conductors run beside these stretches of a circuit. One serves parallel tracks.

    It is "unknown" if not, while a connected one is not entered as following any track.
    """
    graph, system = derived.graph, derived.traction.system
    spans = (graph.spans[index] for index in circuit.section.spans)
    systems = {system[graph.edges[rail].a] for span in spans for rail in (span.left, span.right)}
    ids = {edge.owner for edge in graph.edges if edge.kind == "aerial" and system[edge.a] in systems}
    live = {key: ends for key, ends in derived.cached(_connected_parts).items() if key in ids}
    whole = {key: (0.0, derived.plan.get(ReturnConductor, key).length_m) for key in live}
    track = merged_stretches(
        part._replace(rail=None) for part in stretches if part.track in derived.plan.objects
    )
    length_m = sum(part.to_m - part.from_m for part in track)
    gap_m, idle_m = (sum(_unserved_m(derived, part, parts) for part in track) for parts in (whole, live))
    if live and gap_m <= _MAX_GAP_M and idle_m <= (1 - _MIN_LIVE_SHARE) * length_m:
        return "served"
    return "unknown" if live.keys() - {route for route, _ in derived.adjacency.route_pairs} else "absent"


def _connected_parts(derived: Derived) -> dict[str, Interval]:
    """By conductor: from its first connection to its last. Only there does it carry current."""
    taps: dict[str, list[float]] = defaultdict(list)
    for end in (end for record in derived.plan.objects.values() for end in terminals(record)):
        if isinstance(end, OnTap):
            taps[end.object].append(end.at_m)
    return {key: (min(places), max(places)) for key, places in taps.items()}


def _unserved_m(derived: Derived, stretch: Stretch, conductors: dict[str, Interval]) -> float:
    served = list(_served(derived, stretch, conductors))
    track, layout = derived.plan.get(Track, stretch.track), derived.layout
    for end, at_m in ((track.start, 0.0), (track.end, track.length_m)):
        node = derived.plan.get(Node, end.node)
        if any(end in fork for fork in forks(node)) and (node.type != TURNOUT or end.port == node.hand):
            reach_m = _BRANCH_FROGS * layout.frog_m(node)
            legs = (layout.leaving(End(node.id, port)) for port in PORTS[node.type] if port != end.port)
            for part in (part for leg in legs for part in layout.stretches(leg, reach_m)):
                if not uncovered((part.from_m + 1, part.to_m - 1), _served(derived, part, conductors)):
                    served += [(at_m - reach_m, at_m + reach_m)] * (part.to_m - part.from_m > 2)
    return sum(high - low for low, high in uncovered((stretch.from_m, stretch.to_m), served))


def _served(derived: Derived, stretch: Stretch, conductors: dict[str, Interval]) -> Iterator[Interval]:
    yield from (pair[1:3] for pair in _followed(derived, stretch, conductors, _MAX_DISTANCE_M))
    for beside in derived.adjacency.along(stretch):
        for pair in _followed(derived, beside.other_stretch, conductors, _MAX_DISTANCE_M - beside.distance_m):
            if shared := beside.swapped().between(pair.from_m, pair.to_m):
                yield shared.other_stretch[1:3]


def _followed(
    derived: Derived, stretch: Stretch, conductors: dict[str, Interval], within_m: float
) -> Iterator[AdjacentPair]:
    for pair in (pair for pair in derived.adjacency.conductors_along(stretch) if pair.distance_m <= within_m):
        part = pair.swapped().between(*conductors[pair.other]) if pair.other in conductors else None
        if part and part.length_m >= _MIN_LENGTH_SHARE * part.swapped().length_m:
            yield part.swapped()
