"""Enters as neighbours what is drawn side by side. It is read once, as it is drawn, and then stays.

The sheet is schematic, so it tells what lies side by side, and on which side, but not how far apart.
"""

from collections.abc import Collection, Iterable

from ..core.plan import Plan
from ..core.polyline import Polyline
from ..core.records import Neighbours, ReturnConductor, Track
from ..topology.adjacent_pair import USUAL_DISTANCE_M, AdjacentPair
from ..topology.parallels import MapCourse, Parallels
from .columns import counted_alike
from .draft import Draft
from .neighbours import join_neighbours, replace_by, separate_neighbours, store_new

# In drawn gauges. A conductor is often drawn beyond the cabinets and the lettering.
TRACK_REACH_GAUGES = 10
_CONDUCTOR_REACH_GAUGES = 30
_MIN_LENGTH_M = 1.0


def read_neighbours(plan: Plan) -> Plan:
    """Add the neighbours that the drawing shows and that the plan does not know yet."""
    draft = Draft(plan)
    adjacency = draft.derived.adjacency
    routes, pairs = adjacency.routes, []
    for pair in map(routes.on_routes, drawn_pairs(draft, plan.objects)):
        stated = adjacency.stated_pairs.get((pair.track, pair.other), ())
        parts = pair.outside((known.from_m, known.to_m) for known in stated)
        pairs += (new for part in parts if part.length_m >= _MIN_LENGTH_M for new in routes.on_tracks(part))
    surveyed = {track.id for track in plan.all(Track) if track.neighbours_known}
    store_new(draft, (pair for pair in pairs if not {pair.track, pair.other} <= surveyed))
    return draft.done()


def enter_drawn(draft: Draft, ids: Collection[str], reach_mm: float = 0.0) -> list[Neighbours]:
    """Store the neighbours of these newly drawn tracks and conductors. `reach_mm` widens the search."""
    added = store_new(draft, drawn_pairs(draft, ids, reach_mm))
    separate_neighbours(draft, added)
    return added


def align_neighbours(draft: Draft, ids: Collection[str]) -> None:
    """Put equal kilometrage opposite each other, for the neighbours of these tracks on their own line.

    The drawing is not to scale, so what was read from it is only right to some tens of metres.
    """
    derived, pairs = draft.derived, []
    positions, routes = derived.positions, derived.adjacency.routes
    for record in draft.each(Neighbours):
        pair = AdjacentPair.of(record) if record.track in ids else AdjacentPair.of(record).swapped()
        if pair.track not in ids or pair.other not in positions.ranges:
            continue
        (_, km_start, km_end), own = positions.ranges[pair.other], positions.ranges[pair.track]
        alike = counted_alike(derived, pair.track, pair.other)
        if alike and km_start != km_end and pair.same_way == (own.rising == (km_end > km_start)):
            scale = draft.get(Track, pair.other).length_m / (km_end - km_start)
            ends = [scale * (positions.at(pair.track, m).km - km_start) for m in (pair.from_m, pair.to_m)]
            if ends[0] != ends[1]:
                moved = pair._replace(other_from_m=ends[0], other_to_m=ends[1])
                pairs.append((record, routes.on_tracks(routes.on_routes(moved))))
    for record, parts in pairs:
        replace_by(draft, record, parts or [AdjacentPair.of(record)])
    for key in sorted(ids):
        join_neighbours(draft, key)


def drawn_pairs(draft: Draft, ids: Collection[str], reach_mm: float = 0.0) -> list[AdjacentPair]:
    """The pairs on the sheet in which at least one of these tracks or conductors takes part."""
    geometry, gauge_mm = draft.derived.geometry, draft.header.rail_gap_mm
    tracks = {
        t.id: MapCourse(
            geometry.line(t.id), t.length_m, None if t.continued_at is None else geometry[t.id].jump_m
        )
        for t in draft.plan.all(Track)
    }
    pairs: list[AdjacentPair] = []
    if len(tracks) > 1 and (new := [key for key in tracks if key in ids]):
        parallels = Parallels(tracks, gauge_mm, max(reach_mm, TRACK_REACH_GAUGES * gauge_mm))
        for key in new:
            pairs += (p for p in parallels.of(key, tracks[key]) if p.other not in ids or key < p.other)
    if tracks and (conductors := draft.plan.all(ReturnConductor)):
        parallels = Parallels(tracks, 0.0, _CONDUCTOR_REACH_GAUGES * gauge_mm)
        for conductor in conductors:
            along = parallels.of(conductor.id, MapCourse(Polyline(conductor.points), conductor.length_m))
            followed = (pair.swapped() for pair in _on_the_nearer_side(along))
            pairs += (pair for pair in followed if conductor.id in ids or pair.track in ids)
    return [
        pair._replace(distance_m=USUAL_DISTANCE_M, assumed=True)
        for pair in pairs
        if pair.length_m >= _MIN_LENGTH_M
    ]


def _on_the_nearer_side(pairs: list[AdjacentPair]) -> Iterable[AdjacentPair]:
    """A conductor that is drawn between two railways follows the nearer."""
    for pair in pairs:
        nearer = (p for p in pairs if p.side != pair.side and p.distance_m < pair.distance_m)
        yield from pair.outside((p.from_m, p.to_m) for p in nearer)
