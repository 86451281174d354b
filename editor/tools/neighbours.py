"""Shows which tracks run side by side, selects such a pair, and enters a new one."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter, QPainterPath

from ...export.drawing.places import terminal_frame
from ...model import edits
from ...model.core.polyline import cross, dot
from ...model.core.records import Neighbours, OnTap, Point, Track
from ...model.editing.lineside import nearest_on_conductor
from ...model.topology.adjacent_pair import AdjacentPair
from ...model.topology.track_layout import Heading
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import pen, polyline
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr, tr_noop
from ..overlays.neighbours import band, shade
from .tool import Tool


class NeighboursTool(Tool):
    key = icon = "neighbours"
    title = tr_noop("Neighbours")
    shortcut = "Shift+N"
    group = "lineside"

    def reset(self) -> None:
        self._first: Heading | None = None
        self._bands: dict[str, QPainterPath] | None = None

    @property
    def in_progress(self) -> bool:
        return self._first is not None

    def hint(self) -> str:
        if self._first is None:
            return tr("Click a track to give it a neighbour, or the shading between two to select that pair.")
        return tr("Click the place opposite it, on another track or a return conductor. Esc stops.")

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self._first is None or (second := self._place(pointer)) is None:
            return None
        ((x, y), along), ((far_x, far_y), far_along) = map(self._frame, (self._first, second))
        side = "left" if cross(along, (far_x - x, far_y - y)) > 0 else "right"
        facing = second._replace(up=dot(along, far_along) >= 0)
        return Proposal(tr("Enter neighbours"), edits.add_neighbours, self._first, facing, side)

    def press(self, pointer: Pointer) -> None:
        before, selection = self.workspace.plan, self.workspace.selection
        if self._first:
            if self.commit(pointer):
                selection.set(record.id for record in self.workspace.plan.added_since(before, Neighbours))
        elif place := self._place(pointer):
            self._first = place
        else:
            under = [
                key for key, outline in self._outlines().items() if outline.contains(QPointF(*pointer.point))
            ]
            # Where pairs overlap, each click takes the next.
            after = under.index(selection.ids[0]) + 1 if selection.ids and selection.ids[0] in under else 0
            selection.set([under[after % len(under)]] if under else [])

    def paint(self, painter: QPainter, camera: Camera) -> None:
        theme = self.workspace.theme
        for outline in self._outlines().values():
            shade(painter, outline, theme.good, 0.1)
        place = self.pointer and self._place(self.pointer)
        if self._first:
            marks.grip(painter, camera, start := self._frame(self._first)[0], theme)
            if self.pointer:
                end = self._frame(place)[0] if place else self.pointer.point
                painter.strokePath(polyline((start, end)), pen(theme.accent, dashed=True))
        if place:
            marks.ring(painter, camera, point := self._frame(place)[0], theme.accent, 2.5)
            marks.readout(painter, camera, point, tr("{position:g} m").format(position=place.at_m), theme)

    def _outlines(self) -> dict[str, QPainterPath]:
        if self._bands is None:
            derived = self.workspace.derived
            self._bands = {
                pair.id: band(derived, AdjacentPair.of(pair)) for pair in derived.plan.all(Neighbours)
            }
        return self._bands

    def _place(self, pointer: Pointer) -> Heading | None:
        """The first place is on a track. The second may be on a return conductor."""
        nearest = self._first and nearest_on_conductor(self.workspace.plan, pointer.point)
        if nearest and nearest[0] <= pointer.reach:
            return Heading(nearest[1].object, nearest[1].at_m, True)
        place = self.workspace.snapper.place(pointer.point, pointer.reach)
        return place and Heading(place.track, place.at_m, True)

    def _frame(self, place: Heading) -> tuple[Point, Point]:
        derived = self.workspace.derived
        if isinstance(derived.plan.objects[place.track], Track):
            return derived.geometry[place.track].point(place.at_m), derived.geometry[place.track].direction(
                place.at_m
            )
        return terminal_frame(derived, OnTap(place.track, place.at_m))
