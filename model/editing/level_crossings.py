"""Level crossings over one track or several."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.polyline import Polyline, dot, intersections
from ..core.records import LevelCrossing, Place, Point, Track
from ..core.roads import SHARED, parts_of
from ..topology.derived import Derived
from .draft import Draft
from .kilometrage import place_at_km
from .naming import next_object_name


def add_level_crossing(plan: Plan, places: Iterable[tuple[str, float]], **fields: Any) -> Plan:
    """One level crossing, with its middle at each of these (track id, position in metres).

    Where a place lies in a crossing already, that crossing is extended to the other places.
    """
    draft = Draft(plan)
    if unknown := fields.keys() - set(SHARED):
        raise EditError(msg("A level crossing has no field '{field}' to set", field=min(unknown)))
    old: dict[str, LevelCrossing] = {}
    free: list[tuple[str, float]] = []
    for track, at_m in dict.fromkeys((track, at_m) for track, at_m in places):
        on_track = (each for each in plan.all(LevelCrossing) if each.track == track)
        if here := next((each for each in on_track if abs(each.at_m - at_m) <= each.width_m / 2), None):
            old |= {part.id: part for part in parts_of(plan, here)}
        else:
            free.append((track, at_m))
    if not (old or free):
        raise EditError(msg("A level crossing must cross a track"))
    name = {} if old else {"name": next_object_name(plan, LevelCrossing)}
    shared = name | _common(list(old.values())) | fields
    added = [draft.add(LevelCrossing, track=track, at_m=at_m, **shared) for track, at_m in free]
    join_parts(draft, [*old.values(), *added], **fields)
    return draft.done()


def join_parts(draft: Draft, parts: Sequence[LevelCrossing], **fields: Any) -> None:
    """Make one crossing of these. Where they differ it has the greatest width and the lowest ballast."""
    road = (parts[0].road or parts[0].id) if len(parts) > 1 else None
    shared = _common(parts)
    guessed = tuple(name for name in parts[0].guessed if name not in fields)
    for part in parts:
        draft.change(part, road=None)
        draft.change(part, **(shared | fields), guessed=guessed)
    for part in parts:
        draft.change(part, road=road)


def _common(parts: Sequence[LevelCrossing]) -> dict[str, Any]:
    if not parts:
        return {}
    ballasts = (part.ballast_ohm_km for part in parts if part.ballast_ohm_km is not None)
    return {
        "name": next((part.name for part in parts if part.name), ""),
        "width_m": max(part.width_m for part in parts),
        "ballast_ohm_km": min(ballasts, default=None),
    }


def leave_track(plan: Plan, part_id: str) -> Plan:
    """Take a level crossing off one of its tracks."""
    draft = Draft(plan)
    draft.remove(draft.get(LevelCrossing, part_id).id)
    draft.drop_orphan_waivers()
    return draft.done()


def places_crossed(derived: Derived, start: Point, end: Point) -> list[Place]:
    """Where a stroke on the sheet meets the centre lines of tracks, from its start onwards."""
    if start == end:
        return []
    stroke, geometry, found = Polyline((start, end)), derived.geometry, list[tuple[float, Place]]()
    for track in derived.plan.all(Track):
        line = geometry.line(track.id)
        for point in intersections(stroke, line):
            at_m = min(round(geometry[track.id].position_at(line.project(point)[0]), 1), track.length_m)
            found.append((math.dist(start, point), Place(track.id, max(at_m, 0.0))))
    return _apart(derived, (place for _, place in sorted(found, key=lambda item: item[0])))


def places_abreast(derived: Derived, track: str, at_m: float) -> list[Place]:
    """This place, and where the other tracks of its line have its kilometrage, and their neighbours."""
    position = derived.positions.at(track, at_m)
    places = {track: at_m}
    for place in derived.positions.places(position.line, position.km):
        places.setdefault(place.track, place.at_m)
    for known in list(places.items()):
        for place in derived.adjacency.tracks(*known):
            places.setdefault(place.track, place.at_m)
    return _apart(derived, (Place(key, round(place_m, 3)) for key, place_m in places.items()))


def _apart(derived: Derived, places: Iterable[Place]) -> list[Place]:
    """Tracks that meet at a node have one place there."""
    kept: dict[tuple[str, float], Place] = {}
    for place in places:
        track = derived.plan.get(Track, place.track)
        node = track.start if place.at_m <= 0 else track.end if place.at_m >= track.length_m else None
        kept.setdefault((node.node, 0.0) if node else (place.track, place.at_m), place)
    return list(kept.values())


def following_parts(derived: Derived, moved: LevelCrossing, to: Place) -> Iterator[tuple[str, Place]]:
    """By id, where the other parts go when one moves: as far as it does, so a skew road stays skew."""
    others = [part for part in parts_of(derived.plan, moved) if part.id != moved.id]
    if not others:
        return
    positions, geometry = derived.positions, derived.geometry
    was, now = positions.at(moved.track, moved.at_m), positions.at(to.track, to.at_m)
    if was.line != now.line or any(part.track == to.track != moved.track for part in others):
        raise EditError(msg("A level crossing over several tracks moves only along them"))
    rising = positions.ranges[moved.track].rising
    for part in others:
        position, way = positions.at(part.track, part.at_m), 1
        if position.line != was.line:  # Its kilometrage may count the other way.
            directions = (geometry[each.track].direction(each.at_m) for each in (moved, part))
            way = 1 if (dot(*directions) >= 0) == (rising == positions.ranges[part.track].rising) else -1
        place = place_at_km(derived, part.track, position.km + way * (now.km - was.km))
        yield part.id, Place(place.track, round(place.at_m, 3))
