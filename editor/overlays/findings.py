"""Marks the place of each error and warning. A waived one is grey."""

from PySide6.QtCore import QPointF, QRect
from PySide6.QtGui import QPainter

from ...export.drawing import own_point, stretch_lines
from ...model.checks.finding import Finding
from ...model.core.polyline import Polyline
from ...model.core.records import Circuit, Point, Track
from ...model.topology.derived import Derived, derive
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen
from ..canvas.view import Canvas

# Further out, badges would bury the drawing, and dots stand in.
_MIN_BADGE_SCALE = 0.8


class FindingMarks:
    def __init__(self, canvas: Canvas) -> None:
        self._canvas, self._findings = canvas, canvas.workspace.findings
        self._marks: dict[Point, Finding] = {}
        self._marked: list[Finding] | None = None
        self._findings.changed.connect(self._follow)

    def _follow(self) -> None:
        if self._findings.value is not self._marked:
            self._marked, self._marks = self._findings.value, {}
            derived = self._findings.plan and derive(self._findings.plan)
            for finding in sorted(self._marked, key=lambda finding: finding.waived):
                if finding.severity != "info" and derived and (point := place_of(derived, finding)):
                    self._marks.setdefault(point, finding)
        self._canvas.update()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._canvas.workspace.proposed:  # The findings are not those of the plan on show.
            return
        theme = self._canvas.workspace.theme
        left, bottom, right, top = camera.box(self._canvas.rect())
        painter.resetTransform()
        for point, finding in reversed(self._marks.items()):  # Errors on top.
            if left <= point[0] <= right and bottom <= point[1] <= top:
                grey = self._findings.stale or finding.waived
                colour = theme.muted if grey else theme.status(finding.severity)
                foot = camera.to_screen(point)
                painter.setOpacity(0.6 if grey else 1.0)
                if camera.scale < _MIN_BADGE_SCALE:
                    painter.setPen(pen(colour, 5))
                    painter.drawPoint(foot)
                    continue
                # The badge stands off on a stalk, so that it hides nothing of what is wrong.
                middle = (foot + QPointF(-8, -16 - 7 * camera.scale)).toPoint()
                painter.setPen(pen(faded(colour, 0.7)))
                painter.drawLine(foot, QPointF(middle))
                painter.setPen(pen(theme.paper, 16))
                painter.drawPoint(middle)
                theme.icon(finding.severity, colour).paint(
                    painter, QRect(middle.x() - 8, middle.y() - 8, 16, 16)
                )


def place_of(derived: Derived, finding: Finding) -> Point | None:
    """At its first object. Where that is a whole circuit or track, on the rails concerned."""
    record = derived.plan.objects.get(finding.objects[0]) if finding.objects else None
    if finding.stretches and (record is None or isinstance(record, Circuit | Track)):
        longest = max(finding.stretches, key=lambda stretch: stretch.to_m - stretch.from_m)
        line = max(map(Polyline, stretch_lines(derived, longest)), key=lambda line: line.length)
        return line.point_at(line.length / 2)
    return record and own_point(derived, record)
