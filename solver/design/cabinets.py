"""Gathers the feeds and relays into cabinets, and estimates their cables."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cache, partial
from heapq import heappop, heappush
from itertools import count, islice, pairwise, product
from statistics import median

import shapely

from ...model.derived import Derived
from ...model.edits.draft import Draft
from ...model.edits.naming import next_name
from ...model.polyline import dot
from ...model.records import Cabinet, CircuitEnd, Point, Track

_LONGEST_RUN_M = 150.0
_TAIL_M = 15.0  # From the trackside to the rails and into the cabinet.
_ENDS_A_CABINET = 12
# Ends drawn this near each other on different tracks are taken to lie side by side.
_ACROSS_MM = 70.0
_ACROSS_M = 10.0
_AT_ONE_JOINT_M = 10.0
_CLEARANCE_MM = 19.0
# In a heap of track, the search for a cabinet looks no further than this many ways across, and stops.
_MOST_ACROSS = 48
_MOST_STOPS = 150

Routes = dict[str, list[tuple[float, str]]]
Reach = Callable[[str], list[tuple[float, str]]]  # `_within_reach`, from a stop.


class _Spots:
    """Where cabinets stand, each entered in the squares of the sheet from which it may be too near."""

    def __init__(self, points: Iterable[Point]) -> None:
        self._near: dict[Point, list[Point]] = defaultdict(list)
        self.searched: dict[Point, int] = {}  # By its start: the step at which the last search found room.
        for point in points:
            self.add(point)

    def add(self, point: Point) -> None:
        for dx, dy in product((-1, 0, 1), repeat=2):
            self._near[point[0] // _CLEARANCE_MM + dx, point[1] // _CLEARANCE_MM + dy].append(point)

    def clear_of(self, spot: Point) -> bool:
        near = self._near.get((spot[0] // _CLEARANCE_MM, spot[1] // _CLEARANCE_MM), ())
        return all(math.dist(spot, point) > _CLEARANCE_MM for point in near)


def assign_cabinets(draft: Draft, end_ids: set[str]) -> None:
    """Of the ends that have no cabinet, only these get one."""
    derived = draft.derived
    ends = {end.id: end for end in derived.plan.all(CircuitEnd) if end.cabinet or end.id in end_ids}
    if all(end.cabinet for end in ends.values()):
        return
    points = {end.id: derived.shapes[end.track].point(end.at_m) for end in ends.values()}
    reach = cache(partial(_within_reach, _cable_routes(derived, ends, points)))
    tracks = [shapely.LineString(derived.shapes.line(track.id).points) for track in derived.plan.all(Track)]
    obstacles = shapely.STRtree(tracks)
    load = Counter(end.cabinet for end in ends.values())
    waiting = {end.id: end for end in ends.values() if not end.cabinet}

    def connect(end: CircuitEnd, cabinet: str, run_m: float) -> None:
        draft.change(end, cabinet=cabinet, cable_m=end.cable_m or 5.0 * math.ceil(run_m / 5))

    centres: dict[str, tuple[float, str]] = {}  # By end: how far off its new cabinet is, and at which end.
    for seed in sorted(ends.values(), key=lambda end: (end.cabinet is None, points[end.id])):
        if seed.cabinet:
            room = max(_ENDS_A_CABINET - load[seed.cabinet], 0)
            for distance, end in _near(reach, waiting, seed.id)[:room]:
                connect(waiting.pop(end.id), seed.cabinet, distance + (seed.cable_m or _TAIL_M))
                load[seed.cabinet] += 1
        elif seed.id in waiting:
            group = _group_with(reach, waiting, seed.id)
            centres |= {waiting.pop(end.id).id: (distance, group[0][1].id) for distance, end in group}
    cabinets = list(draft.each(Cabinet))
    taken, names = _Spots((cabinet.x, cabinet.y) for cabinet in cabinets), {each.name for each in cabinets}
    for members in _at_the_nearest(reach, centres):
        xs, ys = zip(*(points[end_id] for _, end_id in members), strict=True)
        x, y = _clear_spot((median(xs), median(ys)), obstacles, taken)
        name = next_name(derived.rules.cabinet_name, names)
        taken.add((x, y))
        names.add(name)
        cabinets.append(draft.add(Cabinet, x=x, y=y, name=name))
        for distance, end_id in members:
            connect(ends[end_id], cabinets[-1].id, distance + _TAIL_M)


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


def _near(reach: Reach, ends: dict[str, CircuitEnd], stop: str) -> list[tuple[float, CircuitEnd]]:
    """Those of these ends that are within reach, the nearest first."""
    return [(d, ends[i]) for d, i in reach(stop) if i in ends]


def _group_with(reach: Reach, ends: dict[str, CircuitEnd], seed: str) -> list[tuple[float, CircuitEnd]]:
    """The ends for a new cabinet that serves this one, each with its distance from the cabinet.

    The cabinet stands at the end from which it serves most, and then with the least cable.
    """
    groups = []
    for _, centre in _near(reach, ends, seed)[:_ENDS_A_CABINET]:
        near = _near(reach, ends, centre.id)
        if (group := _whole_boundaries(near)) and any(end.id == seed for _, end in group):
            groups.append(group)
    return min(groups, key=lambda group: (-len(group), round(sum(distance for distance, _ in group), 3)))


def _whole_boundaries(near: list[tuple[float, CircuitEnd]]) -> list[tuple[float, CircuitEnd]]:
    """As many as fit a cabinet, without parting the two ends that stand at one joint."""
    group = near[:_ENDS_A_CABINET]
    if len(near) > _ENDS_A_CABINET:
        last, following = group[-1][1], near[_ENDS_A_CABINET][1]
        if last.track == following.track and abs(last.at_m - following.at_m) < _AT_ONE_JOINT_M:
            return group[:-1]
    return group


def _cable_routes(derived: Derived, ends: dict[str, CircuitEnd], points: dict[str, Point]) -> Routes:
    """Real metres between neighbours among the ends and nodes: along the track, and across to the next."""
    routes: Routes = defaultdict(list)
    scale: dict[str, float] = {}
    for track in derived.plan.all(Track):
        scale[track.id] = track.length_m / derived.shapes.line(track.id).length
        stops = sorted((r.at_m, r.id) for r in derived.layout.on_track(track.id) if r.id in ends)
        for (from_m, a), (to_m, b) in pairwise(
            [(0.0, track.start.node), *stops, (track.length_m, track.end.node)]
        ):
            routes[a].append((to_m - from_m, b))
            routes[b].append((to_m - from_m, a))
    listed = list(ends.values())
    marks = shapely.points([points[end.id] for end in listed])
    tree = shapely.STRtree(marks)
    for i, a in enumerate(listed):
        near = sorted(tree.query(shapely.Point(points[a.id]), "dwithin", _ACROSS_MM).tolist())
        for b in islice((listed[j] for j in near if i < j and listed[j].track != a.track), _MOST_ACROSS):
            apart = points[b.id][0] - points[a.id][0], points[b.id][1] - points[a.id][1]
            along_mm = max(abs(dot(derived.shapes[end.track].direction(end.at_m), apart)) for end in (a, b))
            along_m = along_mm * max(scale[a.track], scale[b.track])
            # A schematic can draw side by side what lies far apart. The kilometrage tells.
            here, there = (derived.positions.at(end.track, end.at_m) for end in (a, b))
            if here.line == there.line and not here.line.measured:
                along_m = max(along_m, 1000 * abs(here.km - there.km))
            routes[a.id].append((_ACROSS_M + along_m, b.id))
            routes[b.id].append((_ACROSS_M + along_m, a.id))
    return routes


def _within_reach(routes: Routes, start: str) -> list[tuple[float, str]]:
    """The nearest first."""
    found: dict[str, float] = {}
    waiting, best = [(0.0, start)], {start: 0.0}
    while waiting and waiting[0][0] <= _LONGEST_RUN_M + _AT_ONE_JOINT_M and len(found) < _MOST_STOPS:
        distance, stop = heappop(waiting)
        if stop not in found:
            found[stop] = distance
            for step, far in routes[stop]:
                if distance + step >= best.get(far, math.inf):
                    continue
                # The end across a joint from one that is within reach counts as within reach.
                if distance + step * (step >= _AT_ONE_JOINT_M) <= _LONGEST_RUN_M:
                    best[far] = distance + step
                    heappush(waiting, (distance + step, far))
    return [(distance, stop) for stop, distance in found.items()]


def _clear_spot(near: Point, tracks: shapely.STRtree, taken: _Spots) -> Point:
    """A place just above or below a point, clear of the tracks and the other cabinets."""
    x, y = start = round(near[0] / 5), round(near[1] / 5)
    for step in count(taken.searched.get(start, 4)):
        for aside, sign in product((0, -2, 2, -4, 4, -6, 6)[: step - 3], (-1, 1)):
            spot = (5.0 * (x + aside), 5.0 * (y + sign * step))
            if taken.clear_of(spot) and not len(tracks.query(shapely.Point(spot), "dwithin", _CLEARANCE_MM)):
                taken.searched[start] = step
                return spot
    raise AssertionError("the sheet is finite")
