"""What the tools share that draw from one point to another, by two clicks or by a drag."""

import math
from collections.abc import Callable, Sequence
from typing import ClassVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from ...model.core.plan import Plan
from ...model.core.polyline import bearing
from ...model.core.records import Point
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import pen, polyline
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..state import number_input
from ..state.snapping import Snap
from .tool import Option, Tool

ANGLES = Option(
    "angles",
    tr_noop("Angles"),
    {
        "free": tr_noop("Free"),
        "slope": tr_noop("Level or 1 in 2"),
        "15": "15°",
        "45": "45°",
    },
)
_SLOPE = math.degrees(math.atan(0.5))
_BEARINGS: dict[str, Sequence[float]] = {
    "slope": (0, _SLOPE, 180 - _SLOPE, 180, 180 + _SLOPE, -_SLOPE),
    "ortho": range(0, 360, 90),
    "15": range(0, 360, 15),
    "45": range(0, 360, 45),
}


class StrokeTool(Tool):
    previews_whole = True
    step: ClassVar[str]  # The name of the undo step.
    hints: ClassVar[tuple[str, str]]  # For the first point, and for the next.
    chains: ClassVar[bool] = False  # Whether it goes on from a free point, in straight lines.
    real_length: ClassVar[bool] = True  # Whether a typed number is that, or a distance on the sheet.

    def edit(self) -> Callable[..., Plan]:
        """It takes the plan, the two points and the real length. A chain takes the points as one sequence."""
        raise NotImplementedError

    def reset(self) -> None:
        self.typed = ""
        self._start: Point | None = None
        self._pressed_at: Point | None = None

    @property
    def in_progress(self) -> bool:
        return self._start is not None

    @property
    def asks_point(self) -> bool:
        return True

    @property
    def base_point(self) -> Point | None:
        return self._start

    @property
    def reads_numbers(self) -> bool:
        return self.real_length

    def aim(self, pointer: Pointer) -> Point:
        return self._snap(pointer).point

    def enter(self) -> None:
        """With nothing typed, it ends the line."""
        if not self.typed:
            self.reset()
        elif self._start is None:
            self.workspace.show_status(tr("Type the first point as x,y, or click it"), refusal=True)
        else:
            super().enter()

    def accepts_key(self, character: str) -> bool:
        return self.in_progress and self.continues_number(character)

    def hint(self) -> str:
        if self.typed:
            return tr("Real length {text} m. Click the next point, or press Enter.").format(text=self.typed)
        return tr(self.hints[self.in_progress])

    def proposal(self, pointer: Pointer) -> Proposal | None:
        end = self._snap(pointer).point
        if self._start is None or math.dist(self._start, end) < 1:
            return None
        points = ((self._start, end),) if self.chains else (self._start, end)
        return Proposal(
            tr(self.step), self.edit(), *points, number_input.metres(self.typed) if self.typed else None
        )

    def press(self, pointer: Pointer) -> None:
        end = self._snap(pointer)
        if self._start is None:
            self._start, self._pressed_at = end.point, pointer.point
        elif self.commit(pointer) and self.chains and not end.attached:
            self._start = end.point

    def release(self, pointer: Pointer) -> None:
        pressed_at, self._pressed_at = self._pressed_at, None
        if pressed_at and math.dist(pressed_at, pointer.point) > 3 * pointer.reach:
            self.commit(pointer)
            self.reset()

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
            length = self.typed or f"{drawn_mm * self.workspace.plan.header.metres_per_mm:.1f}"
            angle = bearing((end.point[0] - self._start[0], end.point[1] - self._start[1]))
            if self.chains or self.typed:
                text = tr("{length} m, {angle:.0f}°") if self.chains else tr("{length} m")
                marks.readout(painter, camera, end.point, text.format(length=length, angle=angle), theme)
        if end.attached:
            marks.ring(painter, camera, end.point, theme.good, 8)
        elif end.traced:
            marks.ring(painter, camera, end.point, theme.accent, 6)
        else:
            marks.grip(painter, camera, end.point, theme)

    def snap(self, point: Point, reach: float, ray: tuple[Point, Point] | None) -> Snap:
        snapper, grid = self.workspace.snapper, self.workspace.snap_to_grid
        underlay = self.workspace.underlay.index
        # The underlay goes before the grid and a held angle, and the plan's own track before the underlay.
        if underlay and (traced := underlay.snap(point, reach)):
            on_plan = snapper.track_point(traced, reach, False)
            return on_plan if on_plan.attached else Snap(traced, traced=True)
        return snapper.ray_point(*ray, point, reach, grid) if ray else snapper.track_point(point, reach, grid)

    def _snap(self, pointer: Pointer) -> Snap:
        if pointer.exact:
            snapper = self.workspace.snapper
            on_plan = snapper.track_point(pointer.point, pointer.reach, False)
            # A point between the rails means that track, whose centre line may have no round figures.
            return on_plan if on_plan.attached and self.real_length else Snap(pointer.point)
        angles = self.chosen.get("angles")
        if self.workspace.ortho and (angles or self.chains):
            angles = "ortho"
        if angles and pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
            angles = "15" if angles == "free" else "free"
        if self._start is None or angles not in _BEARINGS:
            return self.snap(pointer.point, pointer.reach, None)
        aimed = bearing((pointer.point[0] - self._start[0], pointer.point[1] - self._start[1]))
        nearest = min(_BEARINGS[angles], key=lambda b: abs(math.remainder(b - aimed, 360)))
        angle = math.radians(nearest)
        return self.snap(pointer.point, pointer.reach, (self._start, (math.cos(angle), math.sin(angle))))
