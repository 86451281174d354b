"""What the tools and grips of annotations share: snapping, and gathering points."""

import math
from typing import ClassVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ...model.core.records import Point
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import pen, polyline
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr
from ..state.object_snap import object_point
from ..state.snapping import Snap
from .tool import Tool


def snapped(tool: Tool, pointer: Pointer, level_with: Point | None = None, but: str = "") -> Snap:
    """An object's point, else the underlay's, else the grid. Ortho or Shift holds it `level_with` a point."""
    workspace = tool.workspace
    if pointer.exact:
        return Snap(pointer.point)
    if point := object_point(workspace.derived, pointer.point, pointer.reach, but):
        return Snap(point, attached=True)
    if workspace.underlay.index and (point := workspace.underlay.index.snap(pointer.point, pointer.reach)):
        return Snap(point, traced=True)
    x, y = tool.free_point(pointer.point)
    if level_with and workspace.ortho != bool(pointer.modifiers & Qt.KeyboardModifier.ShiftModifier):
        across = abs(x - level_with[0]) >= abs(y - level_with[1])
        return Snap((x, level_with[1]) if across else (level_with[0], y))
    return Snap((x, y))


def mark_snap(tool: Tool, painter: QPainter, camera: Camera, snap: Snap) -> None:
    theme = tool.workspace.theme
    if snap.attached or snap.traced:
        marks.ring(painter, camera, snap.point, theme.good if snap.attached else theme.accent, 7)
    else:
        marks.grip(painter, camera, snap.point, theme)


class PointsTool(Tool):
    """Takes points of the sheet, clicked or typed, until they make something. Two may be dragged."""

    group = "annotation"
    hints: ClassVar[tuple[str, ...]]  # For each point. The last serves for any further ones.
    holds_level: ClassVar[bool] = False  # Whether ortho applies.

    def reset(self) -> None:
        self.points: list[Point] = []
        self._pressed_at: Point | None = None

    def made(self, points: list[Point]) -> Proposal | None:
        """The edit that these points make. None while they are too few."""
        raise NotImplementedError

    def size_text(self, start: Point, end: Point) -> str:
        return f"{math.dist(start, end):.1f} mm"

    @property
    def in_progress(self) -> bool:
        return bool(self.points)

    @property
    def holds_letters(self) -> bool:
        return self.in_progress

    @property
    def asks_point(self) -> bool:
        return True

    @property
    def base_point(self) -> Point | None:
        return self.points[-1] if self.points else None

    @property
    def reads_numbers(self) -> bool:
        return False

    def hint(self) -> str:
        return tr(self.hints[min(len(self.points), len(self.hints) - 1)])

    def snap(self, pointer: Pointer) -> Snap:
        return snapped(self, pointer, self.base_point if self.holds_level else None)

    def aim(self, pointer: Pointer) -> Point:
        return self.snap(pointer).point

    def proposal(self, pointer: Pointer) -> Proposal | None:
        point = self.aim(pointer)
        return None if point == self.base_point else self.made([*self.points, point])

    def wants_more(self) -> bool:
        """Whether the next point is only gathered."""
        return len(self.points) < len(self.hints) - 1

    def press(self, pointer: Pointer) -> None:
        self._pressed_at = None if self.points else pointer.point
        if not self.wants_more():
            self.commit(pointer)
        elif (point := self.aim(pointer)) != self.base_point:
            self.points.append(point)

    def release(self, pointer: Pointer) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at and math.dist(pressed_at, pointer.point) > 3 * pointer.reach:
            self.press(pointer)

    def enter(self) -> None:
        if self.typed:
            self.workspace.show_status(tr("Type the first point as x,y, or click it"), refusal=True)
        else:
            self.reset()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        theme = self.workspace.theme
        for point in self.points:
            marks.grip(painter, camera, point, theme)
        if self.pointer:
            mark_snap(self, painter, camera, end := self.snap(self.pointer))
            if self.points:
                painter.strokePath(polyline(self.rubber_band(end.point)), pen(theme.accent, dashed=True))
                marks.readout(painter, camera, end.point, self.size_text(self.points[-1], end.point), theme)

    def rubber_band(self, end: Point) -> list[Point]:
        """What follows the pointer at once, while the preview is being drawn."""
        return [*self.points, end]
