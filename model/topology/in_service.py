"""Which imported joints are in service: those that still stand where, and among what, the source had them.

The checks are milder for such a joint, because a railway already runs with it.
"""

from collections.abc import Iterator

from msgspec.structs import replace

from ..core.graphs import ShortestPaths
from ..core.plan import Plan
from ..core.records import End, Joint, Node, Place, Track
from .derived import Derived, derive
from .routes import ways_on
from .track_layout import Heading, forks

_SAME_M = 0.005


def in_service(joint: Joint) -> bool:
    """Whether an imported joint still stands where its source had it."""
    place = joint.imported_at
    return place is not None and place.track == joint.track and abs(place.at_m - joint.at_m) < _SAME_M


def is_declared_fouling(joint: Joint) -> bool:
    """Whether it counts as a fouling joint. An importer's mark applies only at the imported place."""
    return joint.fouling and ("fouling" not in joint.guessed or in_service(joint))


def with_imported_places(before: Plan, after: Plan, tracks_changed: bool) -> Iterator[Joint]:
    """The joints whose `imported_at` an edit changes, as they must become.

    A joint gets it when it gets its `source_id`. It loses it with that id, when its role changes, when its
    track gets another length, and when a turnout or crossing near it is new or different.
    """
    placed: list[tuple[Joint, Place, Place]] = []
    for joint in after.all(Joint):
        if not (joint.source_id or joint.imported_at):
            continue
        old = before.objects.get(joint.id)
        if not joint.source_id:
            yield replace(joint, imported_at=None)
        elif not isinstance(old, Joint) or not old.source_id:
            yield replace(joint, imported_at=Place(joint.track, joint.at_m))
        elif old.imported_at and joint.imported_at:
            if old.role != joint.role:
                yield replace(joint, imported_at=None)
            elif tracks_changed:
                placed.append((joint, old.imported_at, joint.imported_at))
    if placed:
        earlier, later = derive(before), derive(after)
        reach = _reach_m(earlier) | _reach_m(later)
        furthest_m = max(reach.values(), default=0.0)
        for joint, was, now in placed:
            if _disturbed(earlier, later, was, now, reach, furthest_m):
                yield replace(joint, imported_at=None)


def _disturbed(
    before: Derived, after: Derived, was: Place, now: Place, reach: dict[str, float], furthest_m: float
) -> bool:
    old, new = before.plan.objects.get(was.track), after.plan.objects.get(now.track)
    if not isinstance(old, Track) or not isinstance(new, Track):
        return True
    if (old.start, old.end) == (new.start, new.end) and old.length_m != new.length_m:
        return True
    earlier, later = (
        _junctions_near(before, was, reach, furthest_m),
        _junctions_near(after, now, reach, furthest_m),
    )
    for end, (metres, shape) in later.items():
        if end not in earlier or abs(earlier[end][0] - metres) > _SAME_M or earlier[end][1] != shape:
            return True
    return False


def _reach_m(derived: Derived) -> dict[str, float]:
    """By turnout or crossing: how far from it a joint can foul it, or end a short circuit through it."""
    rules, layout = derived.rules, derived.layout
    return {
        node.id: max(
            layout.frog_m(node) + rules.fouling_gap_m.value * node.ratio + rules.overhang_m.value,
            rules.shortest_circuit_m.value,
        )
        for node in derived.plan.all(Node)
        if forks(node)
    }


def _junctions_near(
    derived: Derived, place: Place, reach: dict[str, float], furthest_m: float
) -> dict[End, tuple[float, object]]:
    """By the leg on which it is reached: a junction's distance, and all that fixes its fouling point."""
    layout = derived.layout
    search = ShortestPaths[Heading, None](Heading(place.track, place.at_m, up) for up in (False, True))
    seen, junctions = set(), {}
    for travelled_m, heading in search:
        run_m, end = layout.to_node(heading, furthest_m - travelled_m)
        if end is None or end in seen:
            continue
        seen.add(end)
        node = derived.plan.get(Node, end.node)
        if travelled_m + run_m < reach.get(node.id, 0.0):
            junctions[end] = travelled_m + run_m, (node.type, node.hand, node.ratio, layout.frog_m(node))
        for leg in ways_on(node, end):
            search.offer(travelled_m + run_m, layout.leaving(leg))
    return junctions
