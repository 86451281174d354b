"""Gathers the feeds and relays into cabinets, and estimates their cables."""

import math
from collections import Counter, defaultdict
from heapq import heappop, heappush
from itertools import count, pairwise

import shapely

from ...model.derived import Derived
from ...model.edits.draft import Draft
from ...model.edits.naming import next_name
from ...model.records import Cabinet, CircuitEnd, Point, Track

_LONGEST_RUN_M = 150.0
_TAIL_M = 15.0  # From the trackside to the rails and into the cabinet.
_ENDS_A_CABINET = 12
# Ends drawn this near each other on different tracks are taken to lie side by side.
_ACROSS_MM = 70.0
_CLEARANCE_MM = 19.0


def assign_cabinets(draft: Draft, end_ids: set[str]) -> None:
    """Of the ends that have no cabinet, only these get one."""
    derived = draft.derived
    ends = {end.id: end for end in derived.plan.all(CircuitEnd) if end.cabinet or end.id in end_ids}
    if all(end.cabinet for end in ends.values()):
        return
    points = {end.id: derived.shapes[end.track].point(end.at_m) for end in ends.values()}
    routes = _cable_routes(derived, ends, points)
    tracks = [shapely.LineString(derived.shapes.line(track.id).points) for track in derived.plan.all(Track)]
    obstacles = shapely.STRtree(tracks)
    load = Counter(end.cabinet for end in ends.values())
    cabinets = list(draft.each(Cabinet))
    for seed in sorted(ends.values(), key=lambda end: (end.cabinet is None, points[end.id])):
        if seed is not ends[seed.id]:
            continue
        near = [(d, ends[i]) for d, i in _within_reach(routes, seed.id) if i in ends and not ends[i].cabinet]
        near = near[: max(_ENDS_A_CABINET - (load[seed.cabinet] if seed.cabinet else 0), 0)]
        if not near:
            continue
        cabinet = seed.cabinet
        if cabinet is None:
            x, y = _clear_spot(points[seed.id], obstacles, cabinets)
            name = next_name(derived.rules.cabinet_name, (other.name for other in cabinets))
            cabinets.append(draft.add(Cabinet, x=x, y=y, name=name))
            cabinet = cabinets[-1].id
        for distance, end in near:
            cable_m = end.cable_m or 5.0 * math.ceil((distance + (seed.cable_m or _TAIL_M)) / 5)
            ends[end.id] = draft.change(end, cabinet=cabinet, cable_m=cable_m)
        load[cabinet] += len(near)


def _cable_routes(
    derived: Derived, ends: dict[str, CircuitEnd], points: dict[str, Point]
) -> dict[str, list[tuple[float, str]]]:
    """Real metres between neighbours among the ends and nodes: along the track, and across to the next."""
    routes: dict[str, list[tuple[float, str]]] = defaultdict(list)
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
    for i, j in zip(*shapely.STRtree(marks).query(marks, "dwithin", _ACROSS_MM), strict=True):
        a, b = listed[i], listed[j]
        if a.track != b.track:
            dx, dy = derived.shapes[a.track].direction(a.at_m)
            along = abs(dx * (points[b.id][0] - points[a.id][0]) + dy * (points[b.id][1] - points[a.id][1]))
            routes[a.id].append((10.0 + along * max(scale[a.track], scale[b.track]), b.id))
    return routes


def _within_reach(routes: dict[str, list[tuple[float, str]]], start: str) -> list[tuple[float, str]]:
    """The nearest first."""
    found: dict[str, float] = {}
    waiting = [(0.0, start)]
    while waiting and waiting[0][0] <= _LONGEST_RUN_M:
        distance, stop = heappop(waiting)
        if stop not in found:
            found[stop] = distance
            for step, far in routes[stop]:
                heappush(waiting, (distance + step, far))
    return [(distance, stop) for stop, distance in found.items()]


def _clear_spot(near: Point, tracks: shapely.STRtree, cabinets: list[Cabinet]) -> Point:
    """The nearest place above or below a point that is clear of the tracks and the other cabinets."""
    for step in count(4):
        for sign in (-1, 1):
            spot = (5.0 * round(near[0] / 5), 5.0 * (round(near[1] / 5) + sign * step))
            on_track = len(tracks.query(shapely.Point(spot), "dwithin", _CLEARANCE_MM))
            if not on_track and all(
                math.dist(spot, (other.x, other.y)) > _CLEARANCE_MM for other in cabinets
            ):
                return spot
    raise AssertionError("the sheet is finite")
