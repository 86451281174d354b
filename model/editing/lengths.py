"""Setting a track's real length."""

from itertools import accumulate, pairwise

from numpy import interp

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Joint, Node, OnRail, Track, Zero, terminals
from ..topology.track_layout import Heading
from .draft import Draft
from .drawn_neighbours import align_neighbours
from .moving import CLUSTER_M
from .neighbours import move_neighbours


def set_length(plan: Plan, track_id: str, length_m: float) -> Plan:
    """Set a track's real length. The drawing stays as it is.

    Only the open track stretches. A joint stays with its bonds and leads, and what lies within a
    turnout keeps its distance from the toe. Where that leaves no room, everything shrinks alike.
    """
    draft = Draft(plan)
    track, layout = draft.get(Track, track_id), draft.derived.layout
    length_m = draft.change(track, length_m=length_m).length_m
    places = {0.0, track.length_m, *(record.at_m for record in layout.on_track(track_id))}
    for record in plan.objects.values():
        places.update(e.at_m for e in terminals(record) if isinstance(e, OnRail) and e.track == track_id)
    nodes = (plan.get(Node, end.node) for end in (track.start, track.end))
    in_nodes = [part for node in nodes for part in layout.node_stretches(node) if part.track == track_id]
    old = sorted(places)
    gaps = [b - a for a, b in pairwise(old)]
    rigid = [
        b - a <= CLUSTER_M or any(part.from_m - 1e-3 <= a and b <= part.to_m + 1e-3 for part in in_nodes)
        for a, b in pairwise(old)
    ]
    fixed_m = sum(gap for gap, keep in zip(gaps, rigid, strict=True) if keep)
    if all(rigid) or length_m - fixed_m < CLUSTER_M * rigid.count(False):
        rigid, fixed_m = [False] * len(gaps), 0.0
    scale = (length_m - fixed_m) / (track.length_m - fixed_m)
    steps = (gap if keep else gap * scale for gap, keep in zip(gaps, rigid, strict=True))
    new = [min(round(at_m, 3), length_m) for at_m in accumulate(steps, initial=0.0)]
    if len(set(new)) < len({round(at_m, 3) for at_m in old}):
        raise EditError(
            msg(
                "{length_m:g} m is too short for all that stands on {track}",
                length_m=length_m,
                track=draft.name_of(track),
            )
        )
    if zero := track.zero:
        outside_m = zero.at_m - min(max(zero.at_m, 0.0), track.length_m)
        draft.change(track, zero=Zero(round(float(interp(zero.at_m, old, new)) + outside_m, 3), zero.rising))
    if length_m == track.length_m:
        return draft.done()
    for joint in plan.all(Joint):
        if joint.imported_at and joint.imported_at.track == track_id:
            draft.change(joint, imported_at=None)

    def moved(at_m: float) -> float:
        return min(round(float(interp(at_m, old, new)), 3), length_m)

    draft.relocate(track_id, lambda at_m: Heading(track_id, moved(at_m), True))
    move_neighbours(draft, track_id, track_id, moved)
    return draft.done()


def fit_length(plan: Plan, track_id: str, length_m: float) -> Plan:
    """Correct a track's real length, and match its neighbours to it by their kilometrage."""
    draft = Draft(set_length(plan, track_id, length_m))
    align_neighbours(draft, {track_id})
    return draft.done()
