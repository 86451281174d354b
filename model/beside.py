"""What runs beside a track. Only the sheet says so: the rail graph has no sideways."""

import math
from functools import cached_property

import shapely
from shapely.ops import substring

from .layout import Heading
from .polyline import dot
from .railgraph import RailGraph
from .records import Point, ReturnConductor, Track
from .shape import Shapes

# A neighbouring track is drawn within this many gauges, and within about 10° of parallel.
_REACH_GAUGES = 10
_PARALLEL = 0.985


class Beside:
    def __init__(self, shapes: Shapes, graph: RailGraph) -> None:
        self._shapes, self._graph = shapes, graph
        self._tracks = graph.plan.all(Track)
        self._gauge_mm = graph.plan.header.rail_gap_mm

    @cached_property
    def _lines(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.LineString(self._shapes.line(t.id).points) for t in self._tracks])

    @cached_property
    def _conductors(self) -> shapely.STRtree:
        """Those that are connected in two places or more, and so can carry current."""
        live = {edge.owner for edge in self._graph.edges if edge.kind == "aerial"}
        drawn = (record for record in self._graph.plan.all(ReturnConductor) if record.id in live)
        return shapely.STRtree([shapely.LineString(record.points) for record in drawn])

    def tracks(self, track: str, at_m: float) -> list[Heading]:
        """The places abreast of this one on parallel tracks, the nearest first."""
        (x, y), along = self._shapes[track].point(at_m), self._shapes[track].direction(at_m)
        dx, dy = (_REACH_GAUGES * self._gauge_mm * part for part in (-along[1], along[0]))
        across = shapely.LineString([(x - dx, y - dy), (x + dx, y + dy)])
        found: list[tuple[float, Heading]] = []
        for index in map(int, self._lines.query(across, "intersects")):
            line, shape = self._lines.geometries[index], self._shapes[self._tracks[index].id]
            for hit in shapely.get_coordinates(line.intersection(across)):
                far_m = shape.position_at(line.project(shapely.Point(hit)))
                cosine, apart = dot(along, shape.direction(far_m)), math.dist((x, y), hit)
                if abs(cosine) > _PARALLEL and apart > self._gauge_mm:
                    found.append((apart, Heading(self._tracks[index].id, far_m, cosine > 0)))
        return [place for _, place in sorted(found)]

    def spans_near(self, track: str, from_m: float, to_m: float) -> list[int]:
        """The spans whose middle or either end may be abreast of this part of a track, or in it."""
        shape, graph = self._shapes[track], self._graph
        line = shapely.LineString(shape.line.points)
        part = substring(line, shape.distance_at(from_m), shape.distance_at(to_m))
        box = part.envelope.buffer((_REACH_GAUGES + 1) * self._gauge_mm).envelope
        left, bottom, right, top = box.bounds
        found: list[int] = []
        for far in (self._tracks[index].id for index in map(int, self._lines.query(box))):
            for index in graph.track_spans[far]:
                span = graph.spans[index]
                points = map(self._shapes[far].point, (span.from_m, (span.from_m + span.to_m) / 2, span.to_m))
                if any(left <= x <= right and bottom <= y <= top for x, y in points):
                    found.append(index)
        return found

    def has_return_conductor(self, track: str, at_m: float) -> bool:
        """Whether a connected return conductor passes this place. One serves all the tracks abreast of it."""
        point, lines = self._shapes[track].point(at_m), self._conductors.geometries
        if not len(lines):
            return False
        nearest = lines[self._conductors.nearest(shapely.Point(point))]
        along = self._shapes[track].direction(at_m)
        return self._passes(nearest, point, along) or any(self._passes(line, point, along) for line in lines)

    def _passes(self, line: shapely.LineString, point: Point, along: Point) -> bool:
        ahead = [dot((x - point[0], y - point[1]), along) for x, y, *_ in line.coords]
        return min(ahead) <= self._gauge_mm and max(ahead) >= -self._gauge_mm
