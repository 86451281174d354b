"""Finds the places that lie side by side: from the plan's neighbours, and else from a map or a drawing."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely

from ..core.plan import Plan
from ..core.polyline import Polyline, dot, step
from ..core.records import Neighbours, Point, Track
from ..topology.sheet_geometry import SheetGeometry

_SHARES = (0.05, 0.5, 0.95)
_PARALLEL = 0.985
BESIDE_M = 12.0  # Neighbours that lie further apart need not be drawn together.


class ParallelPlaces(NamedTuple):
    """Each place is a share of the way from its track's start."""

    track: str
    share: float
    other: str
    other_share: float
    same_way: bool
    on_left: bool  # Where `other` lies, looking along `track`.


def find_parallel_places(
    plan: Plan, courses: dict[str, list[Point]], reach: float, drawing: SheetGeometry | None = None
) -> list[ParallelPlaces]:
    """The plan's own first. `courses` speak only for tracks of which the plan does not say.

    If they are the plan's own `drawing`, that tells which metre of a track is drawn where.
    """

    def real(key: str, share: float) -> float:
        if drawing is None:
            return share
        # Symbols nudge the drawing off its anchors, and each tidy would follow them a little further.
        if anchors := plan.get(Track, key).anchors:
            reals, drawn = zip((0.0, 0.0), *anchors, (1.0, 1.0), strict=True)
            return float(np.interp(share, drawn, reals))
        shape = drawing[key]
        return min(
            max(shape.position_at(share * shape.line.length) / plan.get(Track, key).length_m, 0.0), 1.0
        )

    records = [record for record in plan.all(Neighbours) if isinstance(plan.objects[record.other], Track)]
    known = {key for record in records for key in (record.track, record.other)}
    known.update(track.id for track in plan.all(Track) if track.neighbours_known)
    found = _on_courses(courses, reach) if courses.keys() - known else []
    found = [
        p._replace(share=real(p.track, p.share), other_share=real(p.other, p.other_share)) for p in found
    ]
    return [*_stored(plan), *(pair for pair in found if not {pair.track, pair.other} & known)]


def _stored(plan: Plan) -> Iterator[ParallelPlaces]:
    """Where two tracks first and last run side by side."""
    lengths = {track.id: track.length_m for track in plan.all(Track)}
    pairs: dict[tuple[str, str, bool, str], list[Neighbours]] = defaultdict(list)
    for record in plan.all(Neighbours):
        # A guess was made from the kilometrage and the drawing, and tells the layout nothing new.
        if (
            not record.guessed
            and record.other in lengths
            and record.other != record.track
            and (record.distance_m or 0) <= BESIDE_M
        ):
            pairs[record.track, record.other, record.other_to_m > record.other_from_m, record.side].append(
                record
            )
    for (track, other, same_way, side), records in pairs.items():
        records.sort(key=lambda record: record.from_m)
        for record, part in ((records[0], _SHARES[0]), (records[-1], _SHARES[-1])):
            at_m = record.from_m + part * (record.to_m - record.from_m)
            other_m = record.other_from_m + part * (record.other_to_m - record.other_from_m)
            shares = min(at_m / lengths[track], 1.0), min(other_m / lengths[other], 1.0)
            yield ParallelPlaces(track, shares[0], other, shares[1], same_way, side == "left")


def _on_courses(courses: dict[str, list[Point]], reach: float) -> list[ParallelPlaces]:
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
