"""Gathers the feeds and relays into cabinets, and estimates their cables, by real positions."""

import math
from collections import Counter
from collections.abc import Callable
from functools import cache, partial
from itertools import islice

from ...model.core.plan import natural_key
from ...model.core.records import Cabinet, CircuitEnd, Place
from ...model.editing.draft import Draft
from ...model.topology.cable_routes import CableRoutes
from ...model.topology.relay_rooms import relay_rooms
from .cabinet_symbols import symbol_places
from .names import name_cabinets

_LONGEST_RUN_M = 150.0
_TAIL_M = 15.0  # From the trackside to the rails and into the cabinet.
_ENDS_A_CABINET = 12
_AT_ONE_JOINT_M = 10.0
_MAX_IN_REACH = 150  # In very dense track, the search for a cabinet stops after this many ends.

Reach = Callable[[str], list[tuple[float, str]]]  # `_within_reach`, from an end or a relay room.


def assign_cabinets(draft: Draft, end_ids: set[str]) -> None:
    """Gives these feeds and relays a cabinet and a cable length, if they have none. Adds cabinets."""
    derived = draft.derived
    ends = {end.id: end for end in derived.plan.all(CircuitEnd) if end.cabinet or end.id in end_ids}
    if all(end.cabinet for end in ends.values()):
        return
    rooms = relay_rooms(derived)
    places = {end.id: Place(end.track, end.at_m) for end in ends.values()} | rooms
    reach = cache(partial(_within_reach, CableRoutes(derived, places), places))
    load = Counter(end.cabinet for end in ends.values())
    waiting = {end.id: end for end in ends.values() if not end.cabinet}

    def connect(end: CircuitEnd, cabinet: str, run_m: float) -> None:
        draft.change(end, cabinet=cabinet, cable_m=end.cable_m or 5.0 * math.ceil(run_m / 5))

    def fill(cabinet: str, start: str, start_m: float) -> None:
        for distance, end in _reachable(reach, waiting, start)[: max(_ENDS_A_CABINET - load[cabinet], 0)]:
            connect(waiting.pop(end.id), cabinet, distance + start_m)
            load[cabinet] += 1

    def order(end: CircuitEnd) -> tuple[object, ...]:
        line, km, _ = derived.positions.at(end.track, end.at_m)
        return end.cabinet is None, line.name, natural_key(line.zero_track), km

    for room in rooms:
        fill(room, room, _TAIL_M)
    centres: dict[str, tuple[float, str]] = {}  # By end: how far off its new cabinet is, and at which end.
    for seed in sorted(ends.values(), key=order):
        if seed.cabinet:
            fill(seed.cabinet, seed.id, seed.cable_m or _TAIL_M)
        elif seed.id in waiting:
            group = _group_with(reach, waiting, seed.id)
            centres |= {waiting.pop(end.id).id: (distance, group[0][1].id) for distance, end in group}
    groups = _at_the_nearest(reach, centres)
    positions = symbol_places(derived, ([ends[end_id] for _, end_id in members] for members in groups))
    for members, (x, y) in zip(groups, positions, strict=True):
        cabinet = draft.add(Cabinet, x=x, y=y)
        for distance, end_id in members:
            connect(ends[end_id], cabinet.id, distance + _TAIL_M)
    name_cabinets(draft, derived.plan)


def _at_the_nearest(reach: Reach, centres: dict[str, tuple[float, str]]) -> list[list[tuple[float, str]]]:
    """The ends of each new cabinet, once it has taken over those that an earlier one served from further."""
    centres, load = dict(centres), Counter(centre for _, centre in centres.values())
    for centre in list(load):
        for distance, stop in reach(centre):
            if stop in centres and distance < centres[stop][0] and load[centre] < _ENDS_A_CABINET:
                load[centres[stop][1]] -= 1
                load[centre] += 1
                centres[stop] = distance, centre
    members: dict[str, list[tuple[float, str]]] = {centre: [] for centre in load}
    for end_id, (distance, centre) in centres.items():
        members[centre].append((distance, end_id))
    return list(members.values())


def _reachable(reach: Reach, ends: dict[str, CircuitEnd], stop: str) -> list[tuple[float, CircuitEnd]]:
    """Those of these ends that are within reach, the nearest first."""
    return [(d, ends[i]) for d, i in reach(stop) if i in ends]


def _group_with(reach: Reach, ends: dict[str, CircuitEnd], seed: str) -> list[tuple[float, CircuitEnd]]:
    """The ends for a new cabinet that serves this one, each with its distance from the cabinet.

    The cabinet stands at the end from which it serves most, and then with the least cable.
    """
    groups = []
    for _, centre in _reachable(reach, ends, seed)[:_ENDS_A_CABINET]:
        reachable = _reachable(reach, ends, centre.id)
        if (group := _whole_boundaries(reachable)) and any(end.id == seed for _, end in group):
            groups.append(group)
    return min(groups, key=lambda group: (-len(group), round(sum(distance for distance, _ in group), 3)))


def _whole_boundaries(reachable: list[tuple[float, CircuitEnd]]) -> list[tuple[float, CircuitEnd]]:
    """As many as fit a cabinet, without separating the two ends that stand at one joint."""
    group = reachable[:_ENDS_A_CABINET]
    if len(reachable) > _ENDS_A_CABINET:
        last, following = group[-1][1], reachable[_ENDS_A_CABINET][1]
        if last.track == following.track and abs(last.at_m - following.at_m) < _AT_ONE_JOINT_M:
            return group[:-1]
    return group


def _within_reach(routes: CableRoutes, places: dict[str, Place], start: str) -> list[tuple[float, str]]:
    """The nearest first. The end across a joint from one that is within reach counts as within reach."""
    others = (stop for stop in routes.nearest([start], _LONGEST_RUN_M + _AT_ONE_JOINT_M) if stop[1] != start)
    reachable = [(0.0, start), *islice(others, _MAX_IN_REACH)]
    inside = [places[key] for distance, key in reachable if distance <= _LONGEST_RUN_M]

    def across_a_joint(place: Place) -> bool:
        return any(
            each.track == place.track and abs(each.at_m - place.at_m) < _AT_ONE_JOINT_M for each in inside
        )

    return [
        (metres, key) for metres, key in reachable if metres <= _LONGEST_RUN_M or across_a_joint(places[key])
    ]
