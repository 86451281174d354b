"""How far places are from the relay room, by real positions."""

from collections.abc import Iterable

from ..core.records import Cabinet, Place
from .cable_routes import CableRoutes
from .derived import Derived

# Assumed: two ends whose distances differ by no more than this are equally near.
EQUALLY_NEAR_M = 20.0


def relay_rooms(derived: Derived) -> dict[str, Place]:
    """By the id of each cabinet that is marked as one."""
    return {cabinet.id: cabinet.relay_room for cabinet in derived.plan.all(Cabinet) if cabinet.relay_room}


def distances_m(derived: Derived, places: Iterable[Place]) -> dict[Place, float]:
    """From each place to the nearest relay room, as a cable runs, or else along their common line.

    A place that has neither a route nor a line in common with one is left out.
    """
    if not (rooms := relay_rooms(derived)):
        return {}
    keyed = {f"#{index}": place for index, place in enumerate(dict.fromkeys(places))}
    reached = CableRoutes(derived, keyed | rooms).nearest(rooms)
    distances = {keyed[key]: metres for metres, key in reached if key in keyed}
    at_rooms = [derived.positions.at(room.track, room.at_m) for room in rooms.values()]
    for place in (place for place in keyed.values() if place not in distances):
        here = derived.positions.at(place.track, place.at_m)
        if apart := [1000 * abs(here.km - room.km) for room in at_rooms if room.line == here.line]:
            distances[place] = round(min(apart), 3)
    return distances
