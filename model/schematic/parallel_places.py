"""Finds, on a map or an earlier drawing, the places that lie side by side on parallel tracks."""

from typing import NamedTuple

import shapely

from ..core.polyline import Polyline, dot, step
from ..core.records import Point

_SHARES = (0.05, 0.5, 0.95)
_PARALLEL = 0.985


class ParallelPlaces(NamedTuple):
    """Each place is a share of the way from its track's start."""

    track: str
    share: float
    other: str
    other_share: float
    same_way: bool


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
                        pair = ParallelPlaces(key, share, keys[index], distance / far.length, cosine > 0)
                        hits.append((ray.project(point), pair))
            pairs += (pair for _, pair in sorted(hits)[:1])
    return pairs
