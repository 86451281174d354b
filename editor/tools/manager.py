"""Holds the tools, and passes the canvas's mouse and the command line's text to the active one."""

from contextlib import suppress

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QPainter

from ...model.core.errors import EditError
from ...model.core.records import Point
from ..canvas.camera import Camera
from ..canvas.preview import Preview
from ..canvas.view import Canvas, Pointer
from ..i18n.text import tr, tr_message
from ..state import point_input
from . import TOOLS
from .tool import Tool

_EXACT_MM = 0.05  # How far a typed point may miss what it means.


class Toolbox(QObject):
    """Has one of each tool. `tool` is the active one."""

    tool_changed = Signal()
    hint_changed = Signal()
    menu_requested = Signal()  # A right click with nothing to cancel.

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.tools = {kind.key: kind(canvas.workspace) for kind in TOOLS}
        self.tool = self._default = next(iter(self.tools.values()))
        self.last = self._default  # What Enter takes up again.
        self.question = ""  # Asked about the typed text, which can be read in two ways.
        self._point_text = ""  # Typed text that gives a point. The tool gets that point as a click.
        self._mouse = Pointer((0.0, 0.0), _EXACT_MM)
        self._last_point: Point | None = None
        self.preview = Preview(canvas)
        self.preview.changed.connect(self.hint_changed)
        canvas.overlays += (self.preview, self)
        canvas.pressed.connect(self._press)
        canvas.moved.connect(self._move)
        canvas.released.connect(self._release)
        canvas.double_clicked.connect(self._double_click)
        canvas.right_clicked.connect(self._right_click)
        canvas.left.connect(self._leave)
        canvas.workspace.tool_requested.connect(self.choose)
        canvas.workspace.document.plan_changed.connect(self._drop)
        for tool in self.tools.values():
            tool.attach(canvas)

    @property
    def idle(self) -> bool:
        return self.tool is self._default and not self.tool.in_progress

    @property
    def typed(self) -> str:
        """What has been typed for the active tool."""
        return self._point_text or self.tool.typed

    def choose(self, key: str, keep_pointer: bool = False) -> None:
        self._drop()
        pointer = self.tool.pointer if keep_pointer else None
        self.tool.set_active(False)
        self.tool.pointer, self.tool = None, self.tools[key]
        self.tool.pointer = pointer
        self.tool.set_active(True)
        is_default = self.tool is self._default
        if not is_default:
            self.last = self.tool
        self._canvas.setCursor(Qt.CursorShape.ArrowCursor if is_default else Qt.CursorShape.CrossCursor)
        self._canvas.setFocus()
        self._canvas.workspace.show_status("")
        self.tool_changed.emit()
        self._refresh()

    def escape(self) -> None:
        """One step back: drop what is half done, else put the tool down, else select nothing."""
        if self.tool.in_progress or self.typed:
            self._drop()
        elif self.tool is not self._default:
            self.choose(self._default.key)
        else:
            self._canvas.workspace.selection.clear()
            self._canvas.workspace.clear_spotlight()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        self.tool.paint(painter, camera)

    def accepts(self, character: str) -> bool:
        """Whether this key is input for the active tool now, and so begins no word."""
        if self._point_text:
            return character != " "
        return self.tool.accepts_key(character) or (self.tool.asks_point and character in "0123456789@#-")

    def type(self, text: str) -> None:
        """Set all that is typed for the active tool."""
        tool = self.tool
        is_distance = tool.base_point is not None and (
            not tool.reads_numbers or point_input.is_drawn_distance(text)
        )
        is_point = tool.asks_point and (point_input.is_point(text) or is_distance or text == "-")
        self._point_text, tool.typed = (text, "") if is_point else ("", text)
        self.question = ""
        if tool.pointer or is_point:
            self._aim(self._mouse)
        self._propose()

    def enter(self) -> None:
        """Enter what is typed. With no tool active, take up the last one, as in general CAD."""
        if self.idle:
            self.choose(self.last.key, keep_pointer=True)
        elif self._point_text:
            self._enter_point(confirmed=bool(self.question))
            if not self.question:
                self._settle()  # A preview at the resting mouse would hide why the point was refused.
                return
        else:
            self.tool.enter()
        self._propose()

    def _enter_point(self, confirmed: bool = False) -> None:
        text, tool = self._point_text, self.tool
        if tool.base_point is not None and point_input.may_be_decimal(text) and not confirmed:
            self.question = tr(
                "A point or a length? Enter takes the point. For the length, type {length}"
            ).format(length=text.replace(",", "."))
            return
        try:
            pointer = self._typed_pointer()
        except EditError as error:
            self._canvas.workspace.show_status(tr_message(error.message), refusal=True)
            return
        self._point_text = self.question = ""
        self._last_point, tool.pointer = pointer.point, pointer
        tool.press(pointer)
        tool.release(pointer)
        tool.pointer = None
        self._aim(self._mouse)

    def _typed_pointer(self) -> Pointer:
        text, tool = self._point_text, self.tool
        base, scale = tool.base_point, self._canvas.workspace.plan.header.metres_per_mm
        if base is None or point_input.is_point(text):
            point = point_input.point(text, base or self._last_point, scale)
        else:
            point = point_input.towards(text, base, tool.aim(self._mouse), scale)
        return Pointer(point, _EXACT_MM, exact=True)

    def _propose(self) -> None:
        try:
            proposal = self.tool.pointer and self.tool.proposal(self.tool.pointer)
        except EditError:  # Half-typed text is no fault until it is entered.
            proposal = None
        self.preview.show(proposal, self.tool.previews_whole)
        self._refresh()

    def _aim(self, pointer: Pointer) -> Tool:
        self.tool.pointer = self._mouse = pointer
        if self._point_text:
            with suppress(EditError):  # Half typed.
                self.tool.pointer = self._typed_pointer()
        return self.tool

    def _press(self, pointer: Pointer) -> None:
        tool = self._aim(pointer)
        if self._point_text:
            self._enter_point()
        else:
            self._last_point = tool.aim(pointer)
            tool.press(pointer)
        self._refresh()

    def _move(self, pointer: Pointer) -> None:
        self._aim(pointer).move(pointer)
        self._propose()

    def _release(self, pointer: Pointer) -> None:
        self._aim(pointer).release(pointer)
        self._settle()

    def _double_click(self, pointer: Pointer) -> None:
        self._aim(pointer).double_click(pointer)
        self._settle()

    def _right_click(self, pointer: Pointer) -> None:
        if self.tool.in_progress or self.tool is not self._default:
            self.escape()
            return
        selection, picked = self._canvas.workspace.selection, self.tool.pick(pointer)
        if picked and picked not in selection.ids:
            selection.set([picked])
        self.menu_requested.emit()

    def _leave(self) -> None:
        self.tool.pointer = None
        self._settle()

    def _drop(self) -> None:
        self.tool.typed = self._point_text = self.question = ""
        self.tool.reset()
        self._settle()

    def _settle(self) -> None:
        self.preview.show(None)
        self._refresh()

    def _refresh(self) -> None:
        self.hint_changed.emit()
        self._canvas.update()
