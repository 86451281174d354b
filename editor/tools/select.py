"""Selects by click, window or crossing, and moves by dragging. It also runs the drags that commands start."""

import math
from contextlib import suppress

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter

from ...export.drawing import box_of
from ...model import edits
from ...model.core.errors import EditError
from ...model.core.kilometres import parse_km
from ...model.core.records import Annotation, Node, Place, Point, Record, Track, terminals
from ...model.editing.renaming import has_label
from ...model.topology.track_layout import forks
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.highlight import Hover
from ..canvas.paths import faded, pen
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import caption, tr, tr_noop
from ..state import number_input, point_input
from ..state.picking import bends_in, junction_at, label_at, pick_box
from ..state.readouts import what_moves, whereabouts
from .drags import Bendable, Drag, Grip, bend_toggle, bridged_joint, drag_of, grips, label_drag
from .slide import Slide
from .tool import Tool

_ASKEW = 0.2
_ADDING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


class SelectTool(Tool):
    key = icon = "select"
    title = tr_noop("Select")
    shortcut = "S"
    group = "select"
    previews_whole = True

    def reset(self) -> None:
        self._pressed: Pointer | None = None
        self._picked: str | None = None  # What lies under the pointer, or did at the press.
        self._drag: Drag | None = None
        self._dragging = False
        self._node: Node | None = None  # One that is dragged by itself.
        self._base: Point | None = None  # What a typed distance on the sheet counts from.
        self._drag_hint = ""  # The hint, while a command's drag follows the pointer with no button held.

    def start_drag(self, drag: Drag, hint: str) -> None:
        """Preview a drag until a click makes it. What that adds is then selected."""
        self.reset()
        self._drag, self._dragging, self._drag_hint = drag, True, hint

    @property
    def in_progress(self) -> bool:
        return self._pressed is not None or bool(self._drag_hint)

    @property
    def _boxing(self) -> bool:
        return self._dragging and self._drag is None and self._picked is None

    def hint(self) -> str:
        if self._drag_hint:
            return self._drag_hint
        if self._boxing:
            return tr("To the right selects what lies inside; to the left, all that the box touches.")
        if self._dragging and self._drag:
            if isinstance(self._drag, Slide):
                return tr("Release on a track, or press Esc. Ctrl leaves a joint's bonds and cables behind.")
            return tr("Release to put it here, or press Esc. Shift keeps it level or vertical.")
        if self.pointer and self._picked:
            derived, record = self.workspace.derived, self.workspace.plan.objects[self._picked]
            name = caption(derived, record)
            if bridged_joint(derived, record):
                return tr("{object}: click to select, drag to move its joint.").format(object=name)
            if terminals(record):
                return tr("{object}: click to select, then drag an end.").format(object=name)
            return tr("{object}: click to select, drag to move.").format(object=name)
        return tr("Click to select, or drag a box. The wheel zooms; the middle or right button pans.")

    def prompt(self) -> str:
        if isinstance(self._drag, Slide):
            return tr("A kilometrage such as 12+400, or metres: 75 as dragged, +75 up or -75 down")
        if self._node:
            return tr("A kilometrage such as 12+400 really moves it. A distance or @dx,dy is mm on the sheet")
        return super().prompt()

    @property
    def asks_point(self) -> bool:
        return self.base_point is not None

    @property
    def base_point(self) -> Point | None:
        return self._base if self._drag and not isinstance(self._drag, Slide) else None

    @property
    def reads_numbers(self) -> bool:
        return not self.asks_point or self._node is not None

    def aim(self, pointer: Pointer) -> Point:
        """A typed distance goes exactly level or vertical if the drag nearly does."""
        if (base := self.base_point) is None:
            return super().aim(pointer)
        dx, dy = pointer.point[0] - base[0], pointer.point[1] - base[1]
        return base[0] + dx * (abs(dx) > _ASKEW * abs(dy)), base[1] + dy * (abs(dy) > _ASKEW * abs(dx))

    def accepts_key(self, character: str) -> bool:
        if isinstance(self._drag, Slide):
            return self.continues_number(character) or character in "+-"
        return self._node is not None and self.continues_number(character)

    def enter(self) -> None:
        if self.pointer and self.typed:
            self._finish(self.pointer)

    def position_text(self, pointer: Pointer) -> str:
        derived, node = self.workspace.derived, self._node
        if isinstance(self._drag, Slide) and (self._dragging or self.typed):
            with suppress(EditError):  # Half typed.
                if target := self._drag.target(pointer):
                    return whereabouts(
                        derived, target[0], {self._drag.record.id, *self.workspace.selection.ids}
                    )
            return ""
        if self._dragging and self._drag and node and not number_input.is_kilometrage(self.typed):
            move = self._drag(pointer)
            if not move or move.name != tr("Join track"):  # Wherever it is drawn, this is where it lies.
                return whereabouts(derived, Place(*derived.layout.first_leg(node)[:2]), {node.id})
        return super().position_text(pointer)

    def proposal(self, pointer: Pointer) -> Proposal | None:
        if self._node and self._base and self.typed:
            if number_input.is_kilometrage(self.typed):
                return Proposal(tr("Move"), edits.move_node, self._node.id, parse_km(self.typed))
            scale = self.workspace.plan.header.metres_per_mm
            pointer = Pointer(
                point_input.towards(self.typed, self._base, self.aim(pointer), scale), 0.05, exact=True
            )
        return self._drag(pointer) if self._drag and (self._dragging or self.typed or pointer.exact) else None

    def commit(self, pointer: Pointer) -> bool:
        before = self.workspace.derived
        if (done := super().commit(pointer)) and (moved := what_moves(before, self.workspace.plan)):
            self.workspace.show_status(moved)
        return done

    def _finish(self, pointer: Pointer) -> None:
        self.commit(pointer)
        self.typed = ""
        self.reset()

    def press(self, pointer: Pointer) -> None:
        selection = self.workspace.selection
        if pointer.exact and self.asks_point:
            self._finish(pointer)
            return
        if self._drag_hint:
            self._place(pointer)
            return
        self.reset()
        self._pressed, self._base = pointer, pointer.point
        self.workspace.clear_spotlight()
        self.workspace.show_status("")
        grip_at = min(self._grips(), key=lambda grip: math.dist(grip.point, pointer.point), default=None)
        if grip_at and math.dist(grip_at.point, pointer.point) <= pointer.reach:
            self._drag, self._picked, self._base = grip_at.drag, self.pick(pointer), grip_at.point
            if isinstance(selection.records[0], Track):
                self._node = self.workspace.snapper.node(grip_at.point, 1e-3)
            return
        self._picked = self.pick(pointer, explain=True)
        if self._picked and pointer.modifiers & _ADDING:
            selection.toggle(self._picked)
        elif self._picked:
            if self._picked not in selection.ids:
                selection.set([self._picked])
            record = self.workspace.plan.objects[self._picked]
            label = label_at(self.workspace.scene.value, record.id, pointer.point, pointer.reach)
            if label and len(selection.ids) == 1 and not isinstance(record, Annotation):
                self._drag = label_drag(self, record, label, pointer.point)
            else:
                self._drag = drag_of(self, record, pointer.point)
                self._node = record if isinstance(record, Node) and len(selection.ids) == 1 else None

    def _place(self, pointer: Pointer) -> None:
        before = self.workspace.plan
        if self.commit(pointer):
            self.reset()
            if added := self.workspace.plan.added_since(before, Record):
                self.workspace.selection.set(record.id for record in added)

    def move(self, pointer: Pointer) -> None:
        if self._pressed is None:
            self._picked = self.pick(pointer)
        elif math.dist(self._pressed.point, pointer.point) > pointer.reach:
            self._dragging = True

    def release(self, pointer: Pointer) -> None:
        workspace, pressed = self.workspace, self._pressed
        if pressed is None:
            return
        self.move(pointer)
        adding = bool(pressed.modifiers & _ADDING)
        if self._boxing:
            box, crossing = box_of((pressed.point, pointer.point)), pointer.point[0] < pressed.point[0]
            in_box = workspace.guard.free(pick_box(workspace.scene.value, workspace.snapper, box, crossing))
            ids, bends = (workspace.selection.ids, workspace.selection.bends) if adding else ((), ())
            workspace.selection.set([*ids, *in_box], [*bends, *bends_in(workspace.plan, box)])
        elif self._dragging or self.typed:
            self._finish(self.pointer or pointer)  # The tool's own pointer is the typed one, if any.
        elif not adding:
            workspace.selection.set([self._picked] if self._picked else [])
        self.reset()

    def double_click(self, pointer: Pointer) -> None:
        node = junction_at(self.workspace.scene.value, self.workspace.snapper, pointer.point, pointer.reach)
        if node and not self._drag_hint and not pointer.modifiers & _ADDING:
            self.workspace.selection.set([node])
            self.workspace.detail_requested.emit(node)
            return
        record = self.workspace.plan.objects.get(self.pick(pointer) or "")
        plain = not self._drag_hint and not pointer.modifiers & _ADDING
        if record and plain and self._renames(record, pointer):
            self.workspace.selection.set([record.id])
            self.workspace.rename_requested.emit(record.id, pointer.point)
        elif not plain or not isinstance(record, Bendable):
            self.press(pointer)
        elif proposal := bend_toggle(self, record, pointer):
            self.workspace.edit(proposal.name, proposal)

    def _renames(self, record: Record, pointer: Pointer) -> bool:
        """On a label it does, and on a symbol for which a double click has no other use."""
        on_label = label_at(self.workspace.scene.value, record.id, pointer.point, pointer.reach)
        has_points = any(name in record.__struct_fields__ for name in ("via", "points"))
        has_other_use = has_points or (isinstance(record, Node) and bool(forks(record)))
        return has_label(record) and (bool(on_label) or not has_other_use)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        workspace, theme = self.workspace, self.workspace.theme
        if self._boxing and self._pressed and self.pointer:
            crossing = self.pointer.point[0] < self._pressed.point[0]
            colour = theme.good if crossing else theme.accent
            painter.setPen(pen(colour, dashed=crossing))
            painter.setBrush(faded(colour, 0.1))
            painter.drawRect(QRectF(QPointF(*self._pressed.point), QPointF(*self.pointer.point)))
        if self._dragging:
            if self.pointer and self._drag and (text := self.position_text(self.pointer)):
                marks.readout(painter, camera, self.pointer.point, text, theme)
            return
        if self.pointer and self._picked:
            Hover(workspace.scene.value, workspace.plan, self._picked, theme).paint(painter, camera)
        for grip in self._grips():
            marks.grip(painter, camera, grip.point, theme)

    def _grips(self) -> list[Grip]:
        selection = self.workspace.selection
        return (
            grips(self, selection.records[0])
            if len(selection.ids) == 1 and self.workspace.guard.free(selection.ids)
            else []
        )
