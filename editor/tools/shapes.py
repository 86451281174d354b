"""The tools that draw lines, rectangles, arcs, buildings and revision clouds."""

from collections.abc import Callable

from ...export.drawing.extents import box_of, corners
from ...model import edits
from ...model.core.errors import EditError
from ...model.core.records import (
    MIN_SIZE_MM,
    Building,
    Cloud,
    Point,
    SheetArc,
    SheetLine,
    SheetRectangle,
)
from ...model.core.shapes import arc_through
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from .pointing import PointsTool
from .tool import Option

SHAPES, REMARKS = tr_noop("Shapes and structures"), tr_noop("Text, dimensions and clouds")
_STYLE = Option("style", tr_noop("Line style"), {"solid": tr_noop("Solid"), "dashed": tr_noop("Dashed")})


class PolylineTool(PointsTool):
    """Each further point is an undo step, so that Esc keeps what is drawn, as in general CAD."""

    key = icon = "line"
    title = tr_noop("Polyline")
    flyout = SHAPES
    options = (_STYLE,)
    holds_level = True
    hints = (
        tr_noop("Click where the line starts."),
        tr_noop("Click the next point, or the first to close it. Enter ends the line."),
    )

    def reset(self) -> None:
        super().reset()
        self._line = ""  # The id of that which is being drawn.

    def made(self, points: list[Point]) -> Proposal | None:
        if len(points) < 2:
            return None
        if not self._line:
            dashed = self.chosen["style"] == "dashed"
            return Proposal(tr("Draw line"), edits.add, SheetLine, points=tuple(points), dashed=dashed)
        if self._closes(points):
            return Proposal(tr("Draw line"), edits.change, self._line, closed=True)
        return Proposal(tr("Draw line"), edits.change, self._line, points=tuple(points))

    def _closes(self, points: list[Point]) -> bool:
        return len(points) > 3 and points[-1] == points[0]

    def commit(self, pointer: Pointer) -> bool:
        before, line, points = self.workspace.plan, self._line, [*self.points, self.aim(pointer)]
        if (done := super().commit(pointer)) and not self._closes(points):
            self.points, self._line = points, line or self.workspace.plan.added_since(before, SheetLine)[0].id
        return done

    def keywords(self) -> dict[str, Callable[[], object]]:
        words: dict[str, Callable[[], object]] = {}
        if self.points:
            words["u"] = words["undo"] = self._step_back
        if self.points[2:]:
            words["c"] = words["close"] = self._close
        return words

    def _close(self) -> None:
        self.commit(Pointer(self.points[0], 0.0, exact=True))

    def _step_back(self) -> None:
        points, line = self.points[:-1], self._line
        if line:
            self.workspace.document.undo()
        self.points, self._line = points, line if points[1:] else ""

    def double_click(self, pointer: Pointer) -> None:
        self.reset()

    def rubber_band(self, end: Point) -> list[Point]:
        return [self.points[-1], end]


class ArcTool(PointsTool):
    key = icon = "arc"
    title = tr_noop("Arc")
    flyout = SHAPES
    options = (_STYLE,)
    hints = (
        tr_noop("Click where the arc starts."),
        tr_noop("Click a point on the arc."),
        tr_noop("Click where the arc ends."),
    )

    def made(self, points: list[Point]) -> Proposal | None:
        if len(points) < 3:
            return None
        if arc_through(*points) is None:
            raise EditError(tr("No arc passes through three points in a row"))
        dashed = self.chosen["style"] == "dashed"
        return Proposal(tr("Draw arc"), edits.add, SheetArc, points=tuple(points), dashed=dashed)


class _CornersTool(PointsTool):
    hints = (tr_noop("Click a corner."), tr_noop("Click the opposite corner."))

    def box(self, points: list[Point]) -> dict[str, float]:
        left, bottom, right, top = box_of(points)
        if min(right - left, top - bottom) < MIN_SIZE_MM:
            raise EditError(tr("The opposite corner must differ in both x and y"))
        return {
            "x": left,
            "y": bottom,
            "width_mm": round(right - left, 6),
            "height_mm": round(top - bottom, 6),
        }

    def size_text(self, start: Point, end: Point) -> str:
        return f"{abs(end[0] - start[0]):.1f} × {abs(end[1] - start[1]):.1f} mm"

    def rubber_band(self, end: Point) -> list[Point]:
        ring = corners(box_of((self.points[0], end)))
        return [*ring, ring[0]]


class RectangleTool(_CornersTool):
    key = icon = "rectangle"
    title = tr_noop("Rectangle")
    flyout = SHAPES
    options = (_STYLE,)

    def made(self, points: list[Point]) -> Proposal | None:
        if len(points) < 2:
            return None
        dashed = self.chosen["style"] == "dashed"
        return Proposal(tr("Draw rectangle"), edits.add, SheetRectangle, **self.box(points), dashed=dashed)


class BuildingTool(_CornersTool):
    key = icon = "building"
    title = tr_noop("Building")
    flyout = SHAPES

    def made(self, points: list[Point]) -> Proposal | None:
        return Proposal(tr("Draw building"), edits.add, Building, **self.box(points)) if points[1:] else None


class CloudTool(_CornersTool):
    key = icon = "cloud"
    title = tr_noop("Revision cloud")
    flyout = REMARKS
    options = (
        Option("shape", tr_noop("Shape"), {"rectangle": tr_noop("Rectangle"), "polygon": tr_noop("Polygon")}),
    )

    @property
    def _polygon(self) -> bool:
        return self.chosen["shape"] == "polygon"

    def hint(self) -> str:
        return tr("Click each corner, and press Enter after the last.") if self._polygon else super().hint()

    def wants_more(self) -> bool:
        return self._polygon or super().wants_more()

    def made(self, points: list[Point]) -> Proposal | None:
        if len(points) < 2 + self._polygon:
            return None
        if not self._polygon:
            self.box(points)  # It refuses one with no area.
        ring = tuple(dict.fromkeys(points)) if self._polygon else corners(box_of(points))
        revision = self.workspace.plan.header.revision
        return Proposal(tr("Draw revision cloud"), edits.add, Cloud, points=ring, revision=revision)

    def enter(self) -> None:
        if self._polygon and not self.typed and (proposal := self.made(self.points)):
            self.workspace.edit(proposal.name, proposal)
        else:
            super().enter()

    def double_click(self, pointer: Pointer) -> None:
        if self._polygon:
            self.enter()

    def rubber_band(self, end: Point) -> list[Point]:
        return [*self.points, end, self.points[0]] if self._polygon else super().rubber_band(end)
