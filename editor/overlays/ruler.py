"""A ruler of kilometrage along the canvas's top. The sheet is not to scale, so it is true for one route."""

import math
from bisect import bisect
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from ...model.core.kilometres import format_km
from ...model.core.records import Point, Track
from ...model.editing.kilometrage import route_on_line
from ...model.topology.derived import Derived
from ..canvas.camera import Camera
from ..canvas.paths import pen
from ..canvas.view import Canvas, Pointer
from ..i18n.text import caption
from ..state.scene import Box

RULER_PX = 18
_STEPS_M = (100_000, 10_000, 5000, 1000, 500, 100, 50, 10, 5, 1)
_TICK_PX, _LABEL_PX, _TITLE_PX = 7, 58, 230
_JUMP_MM = 1e-4


class RulerSpan(NamedTuple):
    """A straight part of a drawn route, along which the kilometrage runs evenly. It is in metres here."""

    track: str
    start: Point
    end: Point
    start_m: float
    end_m: float


class RulerMark(NamedTuple):
    x_mm: float
    km: float
    labelled: bool


def spans_of(derived: Derived, track_id: str) -> Iterator[RulerSpan]:
    """Those of a track's straight route, in order."""
    for track, up in route_on_line(derived, track_id):
        shape, spans = derived.geometry[track.id], []
        for a, b in pairwise(sorted({*shape.distances_mm, *shape.line.distances})):
            if b - a > 4 * _JUMP_MM:
                ends = (a + _JUMP_MM, b - _JUMP_MM)[:: 1 if up else -1]
                start, end = (shape.line.point_at(distance) for distance in ends)
                start_m, end_m = (
                    1000 * derived.positions.at(track.id, shape.position_at(d)).km for d in ends
                )
                spans.append(RulerSpan(track.id, start, end, start_m, end_m))
        yield from spans if up else spans[::-1]


def unfolded(spans: list[RulerSpan], track_id: str, near: Point) -> list[RulerSpan]:
    """Those round a point that run on in one direction across the sheet, so that each x has one place."""

    def away(index: int) -> float:
        (x0, y0), (x1, y1) = spans[index].start, spans[index].end
        return math.hypot(_outside(near[0], x0, x1), _outside(near[1], y0, y1))

    def runs_on(a: RulerSpan, b: RulerSpan) -> bool:
        return math.dist(a.end, b.start) < 0.1 and (a.end[0] - a.start[0]) * (b.end[0] - b.start[0]) > 0

    if not (own := [index for index, span in enumerate(spans) if span.track == track_id]):
        return []
    first = last = min(own, key=away)
    while first > 0 and runs_on(spans[first - 1], spans[first]):
        first -= 1
    while last + 1 < len(spans) and runs_on(spans[last], spans[last + 1]):
        last += 1
    return spans[first : last + 1]


def marks_of(spans: list[RulerSpan], left_mm: float, right_mm: float, scale: float) -> list[RulerMark]:
    """The roundest figures go first. A finer step is used only where the drawing has room for it."""
    marks, ticks, labels = list[RulerMark](), list[float](), list[float]()
    for step_m in _STEPS_M:
        for _, (x0, _), (x1, _), start_m, end_m in spans:
            if max(x0, x1) < left_mm or min(x0, x1) > right_mm or x0 == x1 or start_m == end_m:
                continue
            mm_per_m = (x1 - x0) / (end_m - start_m)
            if step_m < 1000 and step_m * abs(mm_per_m) * scale < _TICK_PX:
                continue
            low, high = sorted(start_m + (x - x0) / mm_per_m for x in (left_mm, right_mm))
            low, high = max(low, min(start_m, end_m) - 0.01), min(high, max(start_m, end_m) + 0.01)
            for count in range(math.ceil(low / step_m), math.floor(high / step_m) + 1):
                x = x0 + (count * step_m - start_m) * mm_per_m
                if _take(ticks, x * scale, _TICK_PX):
                    marks.append(RulerMark(x, count * step_m / 1000, _take(labels, x * scale, _LABEL_PX)))
    return marks


def _take(taken: list[float], pixel: float, room: float) -> bool:
    index = bisect(taken, pixel)
    if free := all(abs(pixel - other) >= room for other in taken[max(index - 1, 0) : index + 1]):
        taken.insert(index, pixel)
    return free


def _outside(value: float, a: float, b: float) -> float:
    return max(min(a, b) - value, value - max(a, b), 0.0)


def _width_in(derived: Derived, track: Track, view: Box) -> float:
    left, bottom, right, top = view
    return sum(
        max(min(max(a[0], b[0]), right) - max(min(a[0], b[0]), left), 0.0)
        for _, a, b in derived.geometry.line(track.id).segments()
        if min(a[1], b[1]) <= top and max(a[1], b[1]) >= bottom
    )


class Ruler:
    """`track` is the one that it is true for, and `marks` are as last painted."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._workspace = canvas, canvas.workspace
        self.wanted = True
        self.track: str | None = None
        self.marks: list[RulerMark] = []
        self._near: Point | None = None  # Where the track was pointed at.
        self._cursor_mm: float | None = None
        self._title = ""
        self._spans: list[RulerSpan] = []
        self._spans_key: tuple[object, ...] = ()
        self._marks_key: tuple[object, ...] = ()
        canvas.moved.connect(self._point)
        canvas.left.connect(self._leave)

    def toggle(self) -> None:
        self.wanted = not self.wanted
        self._canvas.update()

    def _point(self, pointer: Pointer) -> None:
        self._cursor_mm = pointer.point[0]
        if self.wanted and (track := self._workspace.snapper.track(pointer.point, pointer.reach)):
            self.track, self._near = track.id, pointer.point

    def _leave(self) -> None:
        self._cursor_mm = None

    def _update(self, derived: Derived, camera: Camera) -> None:
        view = camera.box(self._canvas.rect())
        if (derived, view, self.track, self._near) == self._marks_key:
            return
        track = derived.plan.objects.get(self.track or "")
        if not isinstance(track, Track) or not _width_in(derived, track, view):
            widths = ((each, _width_in(derived, each, view)) for each in derived.plan.all(Track))
            shown = [(each.main, width, each) for each, width in widths if width]
            track = max(shown, key=lambda item: item[:2])[2] if shown else None
            self.track, self._near = track and track.id, None
        self._marks_key, self.marks = (derived, view, self.track, self._near), []
        if track:
            if (derived, track.id) != self._spans_key:
                self._spans_key, self._spans = (derived, track.id), list(spans_of(derived, track.id))
                line = derived.positions.ranges[track.id].line.name
                self._title = " · ".join(filter(None, (line, caption(derived, track))))
            pointed = (
                self._near and view[0] <= self._near[0] <= view[2] and view[1] <= self._near[1] <= view[3]
            )
            near = (pointed and self._near) or ((view[0] + view[2]) / 2, (view[1] + view[3]) / 2)
            self.marks = marks_of(unfolded(self._spans, track.id, near), view[0], view[2], camera.scale)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        derived, theme, width = self._canvas.scene.derived, self._workspace.theme, self._canvas.width()
        if not self.wanted or derived is None:
            return
        self._update(derived, camera)
        if not self.marks:
            return
        painter.resetTransform()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        font = painter.font()
        font.setPixelSize(10)
        painter.setFont(font)
        painter.fillRect(0, 0, width, RULER_PX, QColor(theme.window))
        painter.setPen(pen(theme.border))
        painter.drawLine(0, RULER_PX, width, RULER_PX)
        for x_mm, km, labelled in self.marks:
            x = camera.x + x_mm * camera.scale
            painter.setPen(pen(theme.ink if labelled else theme.muted))
            painter.drawLine(QPointF(x, 3 if labelled else RULER_PX - 4), QPointF(x, RULER_PX))
            if labelled:
                painter.drawText(QPointF(x + 3, 11), format_km(km))
        if self._cursor_mm is not None:
            x = camera.x + self._cursor_mm * camera.scale
            painter.setPen(pen(theme.accent))
            painter.drawLine(QPointF(x, 0), QPointF(x, RULER_PX))
        title = painter.fontMetrics().elidedText(self._title, Qt.TextElideMode.ElideRight, _TITLE_PX)
        box = QRectF(0, RULER_PX + 1, painter.fontMetrics().horizontalAdvance(title) + 8, 14)
        painter.fillRect(box, QColor(theme.window))
        painter.setPen(pen(theme.muted))
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, title)


def ruler_of(canvas: Canvas) -> Ruler:
    return next(overlay for overlay in canvas.overlays if isinstance(overlay, Ruler))
