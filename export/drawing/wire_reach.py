"""Which wires can be drawn from end to end, and how far from the track they may run."""

from collections.abc import Sequence

import shapely

from ...model.core.graphs import components
from ...model.core.records import (
    CrossBond,
    Node,
    OnRail,
    OnTrack,
    Point,
    ReturnConductor,
    Terminal,
    Track,
    Wire,
)
from ...model.topology.derived import Derived

# From end to end. It lets a cross bond pass one track on its way to another.
LONG_MM = 90.0
# From the nearest rail or return conductor to a bend of a wire.
_REACH_MM = 11.0


def stays_close(derived: Derived, route: Sequence[Point]) -> bool:
    """Whether each bend lies beside a track or return conductor."""
    if len(route) < 3:
        return True
    reach = derived.plan.header.rail_gap_mm / 2 + _REACH_MM
    near, _ = derived.cached_by_topology(_lines).query(shapely.points(route[1:-1]), "dwithin", reach)
    return len(set(near.tolist())) == len(route) - 2


def _lines(derived: Derived) -> shapely.STRtree:
    lines = [list(aerial.points) for aerial in derived.plan.all(ReturnConductor)]
    for track in derived.plan.all(Track):
        lines += derived.geometry.line(track.id).pieces
    return shapely.STRtree([shapely.LineString(points) for points in lines])


def is_parted(derived: Derived, wire: Wire) -> bool:
    """Whether a continuation lies between its ends."""
    networks, pieces = derived.cached_by_topology(_pieces)
    a, b = _anchor(derived, wire.a), _anchor(derived, wire.b)
    if a is None or b is None:
        return False
    if a[0] == b[0]:
        return a[1] != b[1]
    # The tracks of a double line are continued side by side, each as a piece of its own.
    return (
        not isinstance(wire, CrossBond) and networks[a[1]] == networks[b[1]] and pieces[a[1]] != pieces[b[1]]
    )


def _anchor(derived: Derived, terminal: Terminal) -> tuple[str, str] | None:
    """A terminal's track, and a node that the drawn line reaches from there."""
    place = terminal if isinstance(terminal, OnRail) else derived.plan.objects[terminal.object]
    if not isinstance(place, OnRail | OnTrack):
        return None
    track = derived.plan.get(Track, place.track)
    shape = derived.geometry[track.id]
    before = shape.line.jump_mm is None or shape.distance_at(place.at_m) < shape.line.jump_mm
    return track.id, (track.start if before else track.end).node


def _pieces(derived: Derived) -> tuple[dict[str, int], dict[str, int]]:
    """By node: the number of its network of tracks, and that of the piece in which it is drawn."""
    nodes, tracks = [node.id for node in derived.plan.all(Node)], derived.plan.all(Track)

    def numbered(links: Sequence[Track]) -> dict[str, int]:
        groups = components(nodes, ((track.start.node, track.end.node) for track in links))
        return {node: number for number, group in enumerate(groups) for node in group}

    return numbered(tracks), numbered([track for track in tracks if track.continued_at is None])
