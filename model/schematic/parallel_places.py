"""Finds the places that lie side by side on parallel tracks: on a map, as neighbours or as drawn."""

from typing import NamedTuple

import shapely

from ..core.plan import Plan
from ..core.polyline import Polyline, dot, step
from ..core.records import Neighbours, Point, Track
from ..topology.adjacent_pair import AdjacentPair

_SHARES = (0.05, 0.5, 0.95)
_PARALLEL = 0.985


class ParallelPlaces(NamedTuple):
    """Each place is a share of the way from its track's start."""

    track: str
    share: float
    other: str
    other_share: float
    same_way: bool
    on_left: bool  # Where `other` lies, looking along `track`.


def find_parallel_places(courses: dict[str, list[Point]], reach: float) -> list[ParallelPlaces]:
    """For a few places on each track, the nearest on either side within `reach`."""
    lines = {key: Polyline(points) for key, points in courses.items() if len(points) > 1}
    keys = list(lines)
    tree = shapely.STRtree([shapely.LineString(line.points) for line in lines.values()])
    pairs: list[ParallelPlaces] = []
    for key, line in lines.items():
        for share, side in ((share, side) for share in _SHARES for side in (1, -1)):
            at, along = line.point_at(share * line.length), line.direction_at(share * line.length)
            ray = shapely.LineString([step(at, along, 0, side * reach * part) for part in (0.15, 1)])
            hits: list[tuple[float, ParallelPlaces]] = []
            for index in map(int, tree.query(ray, "intersects")):
                drawn, far = tree.geometries[index], lines[keys[index]]
                for hit in shapely.get_coordinates(drawn.intersection(ray))[:1]:
                    distance = drawn.project(point := shapely.Point(hit))
                    cosine = dot(along, far.direction_at(distance))
                    if abs(cosine) > _PARALLEL and far is not line:
                        pair = ParallelPlaces(
                            key, share, keys[index], distance / far.length, cosine > 0, side > 0
                        )
                        hits.append((ray.project(point), pair))
            pairs += (pair for _, pair in sorted(hits)[:1])
    return pairs


def entered_places(plan: Plan, drawn: list[ParallelPlaces], reach_m: float) -> list[ParallelPlaces]:
    """The same from the plan's neighbours, which no drawing changes. `drawn` serves where there are none."""
    tracks = {track.id: track for track in plan.all(Track)}
    records = [record for record in plan.all(Neighbours) if record.other in tracks]
    # A guess was made from the kilometrage and the drawing, and tells the layout nothing new.
    stored = [AdjacentPair.of(record) for record in records if not record.guessed]
    nearest: dict[tuple[str, float, str], ParallelPlaces] = {}
    for pair in sorted((*stored, *(pair.swapped() for pair in stored)), key=lambda pair: -pair.distance_m):
        track, other = tracks[pair.track], tracks[pair.other]
        if track is not other and (pair.distance_m <= reach_m or not track.neighbours_known):
            for share in (share for share in _SHARES if pair.from_m <= share * track.length_m <= pair.to_m):
                across = pair.across(share * track.length_m) / other.length_m
                place = ParallelPlaces(track.id, share, other.id, across, pair.same_way)
                nearest[track.id, share, pair.side or ""] = place
    known = {key for record in records for key in (record.track, record.other)}
    known.update(key for key, track in tracks.items() if track.neighbours_known)
    return [*sorted(nearest.values()), *(pair for pair in drawn if not {pair.track, pair.other} & known)]
