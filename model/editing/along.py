"""Real distances along a straight route, and moving objects by one."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.polyline import dot
from ..core.records import OnTrack, Record, Track
from ..topology.derived import Derived, derive
from ..topology.routes import through_line
from ..topology.track_layout import Heading
from .moving import move_object


def place_along(derived: Derived, start: Heading, distance_m: float) -> Heading:
    """The place on the straight route that lies this far towards the end of the start's track.

    It is `up` if its track runs the same way. Raises `EditError` if the route ends before.
    """
    for track, up, begins_m in _route(derived, start):
        if -1e-6 <= (into_m := distance_m - begins_m) <= track.length_m + 1e-6:
            at_m = round(into_m if up else track.length_m - into_m, 3)
            return Heading(track.id, min(max(at_m, 0.0), track.length_m), up)
    raise EditError(
        msg(
            "The straight route ends less than {distance_m:g} m from {place}",
            distance_m=abs(distance_m),
            place=derived.names.at(start.track, start.at_m),
        )
    )


def distance_along(derived: Derived, start: Heading, end: Heading) -> float:
    """The reverse of `place_along`."""
    for track, up, begins_m in _route(derived, start):
        if track.id == end.track:
            return round(begins_m + (end.at_m if up else track.length_m - end.at_m), 3)
    raise EditError(msg("That place is not on the same straight route"))


def move_along(plan: Plan, ids: Iterable[str], distance_m: float) -> Plan:
    """Move objects by real metres along their straight routes, all the same way on the sheet.

    Towards the end of the first one's track is positive. A joint takes its bonds and leads along.
    """
    derived, records = derive(plan), [plan.get(Record, object_id) for object_id in ids]
    standing = [record for record in records if isinstance(record, OnTrack)]
    if not standing or not math.isfinite(distance_m):
        raise EditError(msg("Give objects that stand on a track, and a distance"))
    geometry, groups = derived.geometry, defaultdict[str, list[OnTrack]](list)
    ahead = geometry[standing[0].track].direction(standing[0].at_m)
    for record in standing:
        groups[record.track].append(record)
    wires = [record.id for record in records if not isinstance(record, OnTrack)]

    def lead(group: list[OnTrack]) -> float:
        return distance_m * dot(ahead, geometry[group[0].track].point(group[0].at_m))

    # The foremost go first, so that no joint picks up what has just arrived beside it.
    for first, *rest in sorted(groups.values(), key=lead, reverse=True):
        sign = 1 if dot(ahead, geometry[first.track].direction(first.at_m)) >= 0 else -1
        place = place_along(derived, Heading(first.track, first.at_m, True), sign * distance_m)
        others = [*wires, *(record.id for record in rest)]
        plan = move_object(plan, first.id, place.track, place.at_m, others=others, same_way=place.up)
    return plan


def _route(derived: Derived, start: Heading) -> Iterator[tuple[Track, bool, float]]:
    """Its tracks, each with whether it runs the start's way, and how far from the start it begins."""
    route = through_line(derived.layout, start.track)
    index = [track.id for track, _ in route].index(start.track)
    begins_m = -start.at_m - sum(track.length_m for track, _ in route[:index])
    for track, up in route:
        yield track, up, begins_m
        begins_m += track.length_m
