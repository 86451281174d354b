"""A report's findings, each with a picture of its place."""

from collections.abc import Iterator, Sequence

import shapely

from ...model.derived import Derived
from ...model.findings import Finding
from ...model.polyline import Polyline
from ...model.records import Circuit, Point, Track, Waiver
from ..drawing import box_of, draw, outline, own_point, stretch_points
from ..drawing.extents import Box, corners
from ..drawing.primitives import Line, Text
from .document import WIDTH_MM, Heading, Part, Picture, Pictures, Together, Tone, Words
from .pictures import Easel

_TONES: dict[str, Tone] = {"error": "bad", "warning": "doubt", "info": "plain"}
_HEIGHT_MM = 48.0
_SCALES = (0.9, 0.7, 0.5)
_RING_MM = 5.0


def chapter(derived: Derived, findings: Sequence[Finding]) -> Iterator[Part]:
    yield Heading("Findings", 1, "findings")
    places, number = _Places(derived) if findings else None, 0
    for title, waived in (("Open", False), ("Waived", True)):
        chosen = [finding for finding in findings if finding.waived == waived]
        yield Heading(f"{title} findings: {len(chosen) or 'none'}", 2)
        for finding in chosen:
            number += 1
            kind = f"{'WAIVED ' * waived}{finding.severity.upper()}"
            parts: list[Part] = [
                Words(f"{number}. {kind} ({finding.rule}): {finding.message}", _TONES[finding.severity]),
                *([Words(f"Reason for the waiver: {finding.waiver_reason}")] if waived else []),
                Words(f"Source: {finding.source}", "muted"),
            ]
            if picture := places and places.picture(finding):
                parts.append(Pictures([picture]))
            yield Together(parts)
    keys = {(finding.rule, frozenset(finding.objects)) for finding in findings}
    if idle := [w for w in derived.plan.all(Waiver) if (w.rule, frozenset(w.objects)) not in keys]:
        yield Heading(f"Waivers that match no finding: {len(idle)}", 2)
        yield from (Words(f"{waiver.rule}: {waiver.reason}") for waiver in idle)


class _Places:
    """Cuts pictures out of the plan's drawing."""

    def __init__(self, derived: Derived) -> None:
        self._derived, self._drawing = derived, draw(derived.plan)
        self._boxes = [box_of(outline(each, self._drawing.blocks)) for each in self._drawing.primitives]
        self._tree = shapely.STRtree([shapely.box(*box) for box in self._boxes])

    def picture(self, finding: Finding) -> Picture | None:
        lines = [points for s in finding.stretches if len(points := stretch_points(self._derived, s)) > 1]
        if (point := self._point(finding, lines)) is None:
            return None
        scale, window = _window(point, box_of([point, *(p for line in lines for p in line)]))
        easel = Easel(scale, (window[0], window[1]))
        for line in lines:
            for piece in _clipped(line, window):
                easel.add(Line("MARK", "", piece), self._drawing)
        for index in sorted(self._tree.query(shapely.box(*window)).tolist()):
            each, box = self._drawing.primitives[index], self._boxes[index]
            if isinstance(each, Line):
                for piece in _clipped(each.points, window):
                    easel.add(Line(each.layer, "", piece), self._drawing)
            elif _within(box, window, 0.0 if isinstance(each, Text) else 1.5):
                easel.add(each, self._drawing)
        easel.ring(easel.placed(point), _RING_MM)
        frame = corners((0, 0, WIDTH_MM, _HEIGHT_MM))
        easel.line("AXES", (*frame, frame[0]))
        return easel.picture("The place of the finding", WIDTH_MM, _HEIGHT_MM)

    def _point(self, finding: Finding, lines: list[tuple[Point, ...]]) -> Point | None:
        """At its first object. Where that is a whole circuit or track, on the rails concerned."""
        record = self._derived.plan.objects.get(finding.objects[0]) if finding.objects else None
        if lines and (record is None or isinstance(record, Circuit | Track)):
            longest = max(map(Polyline, lines), key=lambda line: line.length)
            return longest.point_at(longest.length / 2)
        return record and own_point(self._derived, record)


def _window(point: Point, box: Box) -> tuple[float, Box]:
    """The largest scale that shows the whole box. Failing that the least, round the point."""
    for scale in _SCALES:
        across, up = WIDTH_MM / scale / 2, _HEIGHT_MM / scale / 2
        x, y = (box[0] + box[2]) / 2, (box[1] + box[3]) / 2
        if _within(box, window := (x - across, y - up, x + across, y + up), -_RING_MM / scale - 1):
            return scale, window
    across, up = WIDTH_MM / _SCALES[-1] / 2, _HEIGHT_MM / _SCALES[-1] / 2
    return _SCALES[-1], (point[0] - across, point[1] - up, point[0] + across, point[1] + up)


def _within(box: Box, window: Box, slack: float) -> bool:
    return max(window[0] - box[0], window[1] - box[1], box[2] - window[2], box[3] - window[3]) <= slack


def _clipped(points: Sequence[Point], window: Box) -> Iterator[tuple[Point, ...]]:
    if len(set(points)) > 1:
        for piece in shapely.get_parts(shapely.clip_by_rect(shapely.LineString(points), *window)):
            yield tuple((x, y) for x, y in shapely.get_coordinates(piece).tolist())
