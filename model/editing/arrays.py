"""Copies within one plan: at offsets on the sheet, or at real distances along the track."""

import math
from collections.abc import Iterable, Sequence

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.polyline import dot
from ..core.records import LevelCrossing, OnTrack, Place, Point, Record
from ..topology.derived import derive
from ..topology.track_layout import Heading
from .along import place_along
from .copying import copy_fittings, copy_part, fittings_middle_m, paste, paste_fittings
from .draft import Draft
from .level_crossings import following_parts, join_parts

MAX_COPIES = 200


def array_on_sheet(plan: Plan, ids: Iterable[str], offsets: Sequence[Point]) -> Plan:
    """Add a `copy_part` at each offset, in millimetres. Open ends that meet are joined."""
    _check(len(offsets) + 1, len({(0.0, 0.0), *offsets}) > len(offsets))
    part = copy_part(plan, ids)
    for dx, dy in offsets:
        plan = paste(plan, part, dx, dy)
    return plan


def array_along(plan: Plan, ids: Sequence[str], step_m: float, count: int) -> Plan:
    """Repeat objects of one track along its straight route, until there are `count` with the first.

    The step is in real metres, and positive towards that track's end.
    """
    _check(count, math.isfinite(step_m) and abs(step_m) >= 1e-3)
    derived, part = derive(plan), copy_fittings(plan, ids)
    middle = Heading(_first(plan, ids).track, fittings_middle_m(part), True)
    for index in range(1, count):
        place = place_along(derived, middle, index * step_m)
        plan = _paste_along(plan, part, place)
    return plan


def copy_to_track(plan: Plan, ids: Sequence[str], track_id: str, at_m: float) -> Plan:
    """Copy objects of one track, so that the first of them comes to this place."""
    part, first, geometry = copy_fittings(plan, ids), _first(plan, ids), derive(plan).geometry
    _check(2, (track_id, at_m) != (first.track, first.at_m))
    same_way = track_id == first.track or (
        dot(geometry[first.track].direction(first.at_m), geometry[track_id].direction(at_m)) >= 0
    )
    middle_m = at_m + (fittings_middle_m(part) - first.at_m) * (1 if same_way else -1)
    return _paste_along(plan, part, Heading(track_id, middle_m, same_way))


def _paste_along(plan: Plan, part: Plan, place: Heading) -> Plan:
    """Paste fittings of this very plan. The copy of a level crossing crosses all the tracks that it does."""
    pasted = paste_fittings(plan, part, place.track, place.at_m, place.up)
    if not any(crossing.road for crossing in part.all(LevelCrossing)):
        return pasted
    draft = Draft(pasted)
    for old, new in zip(part.all(LevelCrossing), pasted.added_since(plan, LevelCrossing), strict=True):
        places = following_parts(derive(plan), old, Place(new.track, new.at_m))
        others = [
            draft.add(LevelCrossing, track=to.track, at_m=to.at_m, width_m=new.width_m) for _, to in places
        ]
        join_parts(draft, [new, *others])
    return draft.done()


def _first(plan: Plan, ids: Iterable[str]) -> OnTrack:
    for record in (plan.get(Record, object_id) for object_id in ids):
        if isinstance(record, OnTrack):
            return record
    raise EditError(msg("Give objects that stand on a track, and a distance"))


def _check(count: int, apart: bool) -> None:
    if not 2 <= count <= MAX_COPIES:
        raise EditError(msg("An array has 2 to {most} items", most=MAX_COPIES))
    if not apart:
        raise EditError(msg("The copies would lie on each other"))
