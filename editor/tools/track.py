"""Draws track from click to click. Turnouts and diamonds follow from where the line meets other track."""

import math

from PySide6.QtGui import QPainter

from ...model import edits
from ...model.records import Point
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import pen, polyline
from ..canvas.view import Pointer
from ..preview import Proposal
from ..snapping import Snap
from ..wording import tr, tr_noop
from .tool import Tool


class TrackTool(Tool):
    key = icon = "track"
    title = tr_noop("Track")
    shortcut = "T"
    group = "track"
    previews_whole = True

    def reset(self) -> None:
        self._start: Point | None = None
        self._pressed_at: Point | None = None

    @property
    def under_way(self) -> bool:
        return self._start is not None

    def hint(self) -> str:
        if self._start is None:
            return tr("Click to start a track: on a free end to extend it, or on a track to branch off.")
        return tr("Click the next point. Ending on a track makes a turnout. Right-click to stop.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        end = self._snap(pointer).point
        if self._start is None or math.dist(self._start, end) < 1:
            return None
        return Proposal(tr("Draw track"), edits.draw_track, (self._start, end))

    def press(self, pointer: Pointer) -> None:
        end = self._snap(pointer)
        if self._start is None:
            self._start, self._pressed_at = end.point, pointer.point
        elif self.commit(pointer) and not end.attached:
            self._start = end.point

    def release(self, pointer: Pointer) -> None:
        """A drag draws one straight track."""
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at and math.dist(pressed_at, pointer.point) > 3 * pointer.reach:
            self.commit(pointer)

    def double_click(self, pointer: Pointer) -> None:
        self.reset()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        theme = self.workspace.theme
        if self._start:
            marks.grip(painter, camera, self._start, theme)
        if self.pointer is None:
            return
        end = self._snap(self.pointer)
        if self._start and (drawn_mm := math.dist(self._start, end.point)):
            painter.strokePath(polyline((self._start, end.point)), pen(theme.accent, dashed=True))
            angle = math.degrees(math.atan2(end.point[1] - self._start[1], end.point[0] - self._start[0]))
            length = drawn_mm * self.workspace.plan.header.metres_per_mm
            text = tr("{length:.1f} m, {angle:.0f}°").format(length=length, angle=angle)
            marks.readout(painter, camera, end.point, text, theme)
        if end.attached:
            marks.ring(painter, camera, end.point, theme.good, 8)
        else:
            marks.grip(painter, camera, end.point, theme)

    def _snap(self, pointer: Pointer) -> Snap:
        return self.workspace.snapper.track_point(pointer.point, pointer.reach, self.workspace.snap_to_grid)
