"""Pictures cut out of the plan's drawing: the place of a finding, and a circuit for its fitter."""

import math
from collections.abc import Iterable, Sequence

import shapely

from ...model.checks.finding import Finding
from ...model.core.messages import msg, render
from ...model.core.polyline import Polyline
from ...model.core.records import Circuit, Point, Track
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from ..drawing import box_of, draw, outline, own_point, stretch_lines
from ..drawing.extents import Box, corners
from ..drawing.primitives import Segment, Text
from ..drawing.single_line import clipped
from ..drawing.text_metrics import text_width
from .document import WIDTH_MM, ReportPicture
from .pictures import PictureBuilder

_FINDING_MM, _CIRCUIT_MM = 45.0, 48.0  # The height of a picture.
_SCALES = (0.9, 0.7, 0.5)
_LEGIBLE = 0.4  # At a smaller scale the drawing's own text is left out.
_RING_MM, _TAG_MM = 5.0, 1.8
# Where a tag may stand from its point, the nearest first.
_AROUND = [
    (reach * math.cos(math.radians(angle)), reach * math.sin(math.radians(angle)))
    for reach in (6, 9, 12, 16, 21)
    for angle in (90, 270, 60, 120, 240, 300, 30, 150, 210, 330)
]


class DrawingCrops:
    """Draws the plan once, and cuts pictures out of it. Their texts are in `language`."""

    def __init__(self, derived: Derived, language: str) -> None:
        self._derived, self._drawing, self._language = derived, draw(derived.plan), language
        outlines = [outline(each, self._drawing.blocks) for each in self._drawing.primitives]
        self._boxes = [box_of(points) for points in outlines]
        self._tree = shapely.STRtree(
            [
                shapely.LineString(points * 2 if len(points) < 2 else points)
                if isinstance(each, Segment)
                else shapely.Polygon(points)
                for each, points in zip(self._drawing.primitives, outlines, strict=True)
            ]
        )

    def of_finding(self, finding: Finding) -> ReportPicture | None:
        """The finding's place, with a ring round it. None if it has no place."""
        lines = self._lines(finding.stretches)
        if (point := self._point(finding, lines)) is None:
            return None
        box = box_of([point, *(p for line in lines for p in line)])
        # The largest scale that shows it all. Failing that the least, round the point.
        fitting = (s for s in _SCALES if _within(box, _window(box, s, _FINDING_MM), -(_RING_MM + 1) / s))
        if (scale := next(fitting, None)) is None:
            scale, box = _SCALES[-1], (*point, *point)
        builder = self._crop(_window(box, scale, _FINDING_MM), scale, lines)
        builder.ring(builder.placed(point), _RING_MM)
        return builder.picture(msg("The place of the finding"), WIDTH_MM, _FINDING_MM)

    def of_circuit(self, stretches: Iterable[Stretch], tags: Sequence[tuple[str, Point]]) -> ReportPicture:
        """All of it, with a tag that points to each of these places."""
        lines = self._lines(stretches)
        box = box_of([*(point for _, point in tags), *(p for line in lines for p in line)])
        wide, high = max(box[2] - box[0], 1), max(box[3] - box[1], 1)
        scale = min(_SCALES[0], (WIDTH_MM - 24) / wide, (_CIRCUIT_MM - 22) / high)
        height = high * scale + 22
        window = _window(box, scale, height)
        builder = self._crop(window, scale, lines)
        occupied: list[shapely.Geometry] = []
        for text, point in tags:
            across, up = (
                (text_width(render(text, self._language), _TAG_MM) / 2 + 0.2) / scale,
                _TAG_MM / scale,
            )
            choices = []
            for dx, dy in _AROUND:
                x, y = point[0] + dx / scale, point[1] + dy / scale
                tag_box = shapely.box(x - across, y - up, x + across, y + up)
                leader = shapely.LineString([point, (x, y)])
                leader = leader.difference(shapely.Point(point).buffer(1 / scale))
                cost = len(self._tree.query(tag_box, "intersects")) + 100 * (
                    not _within(tag_box.bounds, window, 0)
                )
                cost += (
                    10 * shapely.intersects(tag_box, occupied).sum()
                    + 3 * shapely.intersects(leader, occupied).sum()
                )
                crossed = self._tree.query(leader, "intersects").tolist()
                cost += sum(isinstance(self._drawing.primitives[index], Text) for index in crossed)
                choices.append((cost, len(choices), tag_box, leader, (x, y)))
                if not cost:
                    break
            *_, tag_box, leader, at = min(choices)
            occupied += (tag_box, leader)
            for piece in shapely.get_parts(shapely.LineString([point, at]).difference(tag_box)):
                builder.line(
                    "TAG", (builder.placed((x, y)) for x, y in shapely.get_coordinates(piece).tolist())
                )
            builder.text("TAG", text, builder.placed(at), "centre", _TAG_MM)
        return builder.picture(msg("The circuit, with the places to test"), WIDTH_MM, height)

    def _lines(self, stretches: Iterable[Stretch]) -> list[tuple[Point, ...]]:
        return [line for each in stretches for line in stretch_lines(self._derived, each) if len(line) > 1]

    def _crop(self, window: Box, scale: float, marked: Sequence[tuple[Point, ...]]) -> PictureBuilder:
        builder = PictureBuilder(self._language, scale, (window[0], window[1]))
        for piece in clipped(marked, window):
            builder.add(Segment("MARK", "", piece), self._drawing)
        for index in sorted(self._tree.query(shapely.box(*window)).tolist()):
            each = self._drawing.primitives[index]
            if isinstance(each, Segment):
                for piece in clipped([each.points], window):
                    builder.add(Segment(each.layer, "", piece), self._drawing)
            elif _within(self._boxes[index], window, 0) and (scale >= _LEGIBLE or not isinstance(each, Text)):
                builder.add(each, self._drawing)
        frame = corners(window)
        builder.line("AXES", map(builder.placed, (*frame, frame[0])))
        return builder

    def _point(self, finding: Finding, lines: list[tuple[Point, ...]]) -> Point | None:
        """At its first object. Where that is a whole circuit or track, on the rails concerned."""
        record = self._derived.plan.objects.get(finding.objects[0]) if finding.objects else None
        if lines and (record is None or isinstance(record, Circuit | Track)):
            longest = max(map(Polyline, lines), key=lambda line: line.length)
            return longest.point_at(longest.length / 2)
        return record and own_point(self._derived, record)


def _window(box: Box, scale: float, height_mm: float) -> Box:
    """What a picture shows round the middle of the box."""
    x = (box[0] + box[2]) / 2
    y = (box[1] + box[3]) / 2
    across = WIDTH_MM / scale / 2
    up = height_mm / scale / 2
    return x - across, y - up, x + across, y + up


def _within(box: Box, window: Box, slack: float) -> bool:
    return max(window[0] - box[0], window[1] - box[1], box[2] - window[2], box[3] - window[3]) <= slack
