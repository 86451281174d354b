"""Holds the tools, and passes the canvas's mouse and typing to the active one."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter

from ...model.core.errors import EditError
from ..canvas.camera import Camera
from ..canvas.preview import Preview
from ..canvas.view import Canvas, Pointer
from . import TOOLS
from .tool import Tool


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
        self._last = self._default
        self.preview = Preview(canvas)
        self.preview.changed.connect(self.hint_changed)
        canvas.overlays += (self.preview, self)
        canvas.pressed.connect(self._press)
        canvas.moved.connect(self._move)
        canvas.released.connect(self._release)
        canvas.double_clicked.connect(self._double_click)
        canvas.right_clicked.connect(self._right_click)
        canvas.left.connect(self._leave)
        canvas.installEventFilter(self)
        canvas.workspace.tool_requested.connect(self.choose)
        canvas.workspace.document.plan_changed.connect(self._drop)

    def choose(self, key: str) -> None:
        self._drop()
        self.tool.set_active(False)
        self.tool.pointer, self.tool = None, self.tools[key]
        self.tool.set_active(True)
        is_default = self.tool is self._default
        if not is_default:
            self._last = self.tool
        self._canvas.setCursor(Qt.CursorShape.ArrowCursor if is_default else Qt.CursorShape.CrossCursor)
        self._canvas.setFocus()
        self._canvas.workspace.show_status("")
        self.tool_changed.emit()
        self._refresh()

    def escape(self) -> None:
        """One step back: drop what is half done, else put the tool down, else select nothing."""
        if self.tool.in_progress or self.tool.typed:
            self._drop()
        elif self.tool is not self._default:
            self.choose(self._default.key)
        else:
            self._canvas.workspace.selection.clear()
            self._canvas.workspace.clear_spotlight()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        self.tool.paint(painter, camera)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Keys that the tool takes go to it, before any shortcut."""
        if not isinstance(event, QKeyEvent) or event.type() == QEvent.Type.KeyRelease:
            return False
        tool, text, modifiers = self.tool, event.text(), event.modifiers()
        # Windows reports AltGr as Ctrl with Alt.
        control, alt = (
            modifiers & Qt.KeyboardModifier.ControlModifier,
            modifiers & Qt.KeyboardModifier.AltModifier,
        )
        command = bool(control) != bool(alt)
        enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and tool.accepts_key("0")
        erase = event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete) and tool.accepts_key("0")
        if not command and self._repeats(event):
            event.accept()
            if event.type() == QEvent.Type.KeyPress:
                self.choose(self._last.key)
            return True
        if command or not (enter or erase or (text and text.isprintable() and tool.accepts_key(text))):
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            if enter:
                tool.enter()
            else:
                tool.typed = tool.typed[:-1] if erase else tool.typed + text
            self._propose()
        return True

    def _repeats(self, event: QKeyEvent) -> bool:
        """Space or Enter with no tool active repeats the last one, as in general CAD."""
        idle = self.tool is self._default and not self.tool.in_progress
        return idle and event.key() in (Qt.Key.Key_Space, Qt.Key.Key_Return, Qt.Key.Key_Enter)

    def _propose(self) -> None:
        try:
            proposal = self.tool.pointer and self.tool.proposal(self.tool.pointer)
        except EditError:  # Half-typed text is no fault until it is entered.
            proposal = None
        self.preview.show(proposal, self.tool.previews_whole)
        self._refresh()

    def _aim(self, pointer: Pointer) -> Tool:
        self.tool.pointer = pointer
        return self.tool

    def _press(self, pointer: Pointer) -> None:
        self._aim(pointer).press(pointer)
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
        self.tool.typed = ""
        self.tool.reset()
        self._settle()

    def _settle(self) -> None:
        self.preview.show(None)
        self._refresh()

    def _refresh(self) -> None:
        self.hint_changed.emit()
        self._canvas.update()
