"""Takes annotations along when the tracks are redrawn."""

from collections.abc import Callable, Iterator, Sequence
from itertools import compress, pairwise

import shapely
from msgspec.structs import replace
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from ..core.graphs import components
from ..core.motion import Motion, transformed
from ..core.polyline import dot, placed
from ..core.records import (
    Annotation,
    Cloud,
    Dimension,
    Leader,
    Note,
    Oblong,
    OnSheet,
    OnTrack,
    Platform,
    Point,
    SheetLine,
    SheetRectangle,
    Track,
)
from ..core.shapes import path_of
from ..editing.draft import Draft
from ..topology.derived import Derived
from ..topology.tied import dimension_line, platform_outlines, tie_point, tip_of

# A point's new place, and whether up (1) or down (-1) leads away from its track.
Carried = Callable[[Point], tuple[Point, float]]

_TOUCH_MM = 0.05
# A line that is longer, such as a fence, stretches with the track. A shorter one keeps its shape.
_RIGID_MM = 100.0
# The room that a cloud keeps round each thing in it, if it had that much.
_MARGIN_MM = 15.0


class AnnotationCarrier:
    """`before` is the plan as it was drawn, and `draft` has the new tracks and cabinets."""

    def __init__(self, before: Derived, draft: Draft, carried: Carried, clear_mm: float) -> None:
        self._before, self._draft, self._carried, self._clear = before, draft, carried, clear_mm
        self._after, self._tracks = draft.derived, before.plan.all(Track)
        self._placed: list[tuple[BaseGeometry, BaseGeometry]] = []  # As they were, and are.
        self._old, self._new = (
            shapely.STRtree([derived.geometry.figure(track.id) for track in self._tracks])
            for derived in (before, self._after)
        )

    def carry_all(self) -> None:
        records = self._before.plan.all(Annotation)
        rings = [record for record in records if self._surrounds(record)]
        free = [r for r in records if r not in rings and path_of(r) and not isinstance(r, Leader)]
        shapes = [_figure(record) for record in free]
        pairs = shapely.STRtree(shapes).query(shapes, "dwithin", _TOUCH_MM).T.tolist() if shapes else []
        for group in components(range(len(free)), pairs):
            self._carry_together([free[index] for index in group])
        self._after = self._draft.derived
        for record in records:
            if isinstance(record, Leader):
                self._carry_leader(record)
            elif isinstance(record, Dimension):
                self._keep_side(record)
        for ring in sorted(rings, key=lambda record: _figure(record).area):
            self._refit(ring)

    def _surrounds(self, record: Annotation) -> bool:
        """A cloud does, and so does a level rectangle that has track in it."""
        level = isinstance(record, SheetRectangle) and not record.angle_deg
        return isinstance(record, Cloud) or (
            level and len(self._old.query(_figure(record), "intersects")) > 0
        )

    def _carry_together(self, group: list[Annotation]) -> None:
        """What touches moves as one, and stays as clear of the tracks as it was."""
        figure = shapely.GeometryCollection([_figure(record) for record in group])
        left, bottom, right, top = figure.bounds
        if right - left > _RIGID_MM and all(isinstance(record, SheetLine) for record in group):
            self._stretch([record for record in group if isinstance(record, SheetLine)])
            return
        middle = (left + right) / 2, (bottom + top) / 2
        (x, y), away = self._carried(middle)
        dx, dy = round(x - middle[0], 2), round(y - middle[1], 2)
        room = 0.9 * min(self._clear, self._old.query_nearest(figure, return_distance=True)[1][0])
        body = shapely.GeometryCollection([_body(record) for record in group])
        # Where the track has shrunk, it would come to lie on those that were clear of it.
        was, now = zip(*self._placed, strict=True) if self._placed else ((), ())
        others = list(compress(now, shapely.disjoint(body, was))) if not isinstance(group[0], Cloud) else []
        while (room and len(self._new.query(translate(figure, dx, dy), "dwithin", room))) or any(
            shapely.intersects(translate(body, dx, dy), others)
        ):
            dy += away * self._clear / 2
        if not isinstance(group[0], Cloud):
            self._placed.append((body, translate(body, dx, dy)))
        for record in group:
            self._draft.put(transformed(record, Motion(dx, dy)))

    def _stretch(self, lines: list[SheetLine]) -> None:
        """Each point goes with its own track, but what was level or upright stays so."""
        old = list(dict.fromkeys(point for line in lines for point in line.points))
        new = {point: list(self._carried(point)[0]) for point in old}
        for axis in (0, 1):
            pairs = [(a, b) for line in lines for a, b in pairwise(path_of(line)) if a[axis] == b[axis]]
            for row in components(old, pairs):
                shared = round(sum(new[point][axis] for point in row) / len(row), 2)
                for point in row:
                    new[point][axis] = shared
        for line in lines:
            self._draft.change(line, points=tuple(tuple(new[point]) for point in line.points))

    def _carry_leader(self, leader: Leader) -> None:
        was = tip_of(self._before, leader)
        now = tip_of(self._after, leader) if leader.target else self._followed(was)
        self._draft.put(transformed(leader, Motion(round(now[0] - was[0], 2), round(now[1] - was[1], 2))))

    def _followed(self, point: Point) -> Point:
        """A point on an annotation stays on that."""
        for record in self._before.plan.all(Annotation):
            if isinstance(record, Leader | Cloud) or not (old := path_of(record)):
                continue
            new = path_of(self._draft.objects[record.id])
            if len(old) > 1 and (line := shapely.LineString(old)).distance(shapely.Point(point)) <= 1:
                share = line.project(shapely.Point(point), normalized=True)
                there = shapely.LineString(new).interpolate(share, normalized=True)
                return there.x, there.y
        return self._carried(point)[0]

    def _keep_side(self, record: Dimension) -> None:
        """It stays above or below its track, if that has come to run the other way."""
        old, new = (dimension_line(derived, record).along for derived in (self._before, self._after))
        if dot(old, new) < 0:
            self._draft.change(record, offset_mm=-record.offset_mm)

    def _refit(self, ring: Annotation) -> None:
        """Stretch it round the new places of all that it held."""
        area = _figure(ring)
        if not (moves := list(self._held(ring, area))):
            self._carry_together([ring])
            return
        old = area.bounds
        low = [_edge(moves, axis, old[axis], -1) for axis in (0, 1)]
        high = [_edge(moves, axis, old[axis + 2], 1) for axis in (0, 1)]
        if isinstance(ring, SheetRectangle):
            width, height = (max(round(b - a, 2), 1.0) for a, b in zip(low, high, strict=True))
            self._draft.change(ring, x=low[0], y=low[1], width_mm=width, height_mm=height)
            return
        assert isinstance(ring, Cloud)

        def stretched(value: float, axis: int) -> float:
            share = (value - old[axis]) / (old[axis + 2] - old[axis] or 1.0)
            return round(low[axis] + share * (high[axis] - low[axis]), 2)

        new = replace(ring, points=tuple((stretched(x, 0), stretched(y, 1)) for x, y in ring.points))
        if not _figure(new).buffer(_TOUCH_MM).covers(shapely.MultiPoint([now for _, now in moves])):
            corners = (low[0], low[1]), (high[0], low[1]), (high[0], high[1]), (low[0], high[1])
            new = replace(ring, points=corners)
        self._draft.put(new)

    def _held(self, ring: Annotation, area: BaseGeometry) -> Iterator[tuple[Point, Point]]:
        """The old and the new place of each thing in an area."""
        for index in self._old.query(area, "intersects"):
            old, new = (each.geometry[self._tracks[index].id] for each in (self._before, self._after))
            for part in shapely.get_parts(shapely.intersection(self._old.geometries[index], area)):
                places = [old.position_at(old.line.project((x, y))[0]) for x, y in part.coords]
                low, high = min(places), max(places)
                bends = (at_m for at_m in map(new.position_at, new.line.distances) if low < at_m < high)
                yield from ((old.point(at_m), new.point(at_m)) for at_m in (low, *bends, high))
        for key, record in self._before.plan.objects.items():
            pairs: Sequence[Sequence[Point]] = ((), ())
            if isinstance(record, OnTrack):
                pairs = [[tie_point(each, key)] for each in (self._before, self._after)]
            elif isinstance(record, Platform):
                lines = (platform_outlines(each, record) for each in (self._before, self._after))
                pairs = [_corners([point for line in each for point in line]) for each in lines]
            elif key != ring.id and isinstance(record, OnSheet | Annotation) and path_of(record):
                pairs = [_corners(path_of(each)) for each in (record, self._draft.objects[key])]
            moves = zip(*pairs, strict=True)
            yield from ((was, now) for was, now in moves if shapely.intersects_xy(area, *was))


def _corners(points: Sequence[Point]) -> list[Point]:
    xs, ys = zip(*points, strict=True)
    return [(x, y) for x in (min(xs), max(xs)) for y in (min(ys), max(ys))]


def _edge(moves: Sequence[tuple[Point, Point]], axis: int, edge: float, outwards: int) -> float:
    """Where one edge of a box must lie, to leave each thing the room that it had."""
    rooms = [max(outwards * (edge - was[axis]), 0.0) for was, _ in moves]
    most = max(min(rooms), _MARGIN_MM)
    reaches = (outwards * now[axis] + min(room, most) for (_, now), room in zip(moves, rooms, strict=True))
    return round(outwards * max(reaches), 2) + 0.0


def _figure(record: Annotation) -> BaseGeometry:
    points = path_of(record)
    if isinstance(record, Oblong | Cloud):
        return shapely.make_valid(shapely.Polygon(points))
    return shapely.LineString(points) if len(set(points)) > 1 else shapely.Point(points[0])


def _body(record: Annotation) -> BaseGeometry:
    """As `_figure`, but for a note about the room that its text takes."""
    if not isinstance(record, Note) or not (lines := record.text.splitlines()):
        return _figure(record)
    width, height = 0.8 * record.height_mm * max(map(len, lines)), record.height_mm
    left = -width * ("left", "centre", "right").index(record.align) / 2
    box = _corners([(left, height / 2), (left + width, height * (1.2 - 1.7 * len(lines)))])
    return shapely.MultiPoint(placed(box, (record.x, record.y), record.angle_deg)).convex_hull
