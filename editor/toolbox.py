"""Holds the tools, and passes the canvas's mouse to the one in hand."""

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QPainter

from .canvas.camera import Camera
from .canvas.view import Canvas, Pointer
from .preview import Preview
from .tools import TOOLS
from .tools.tool import Tool


class Toolbox(QObject):
    tool_changed = Signal()
    hint_changed = Signal()
    menu_asked = Signal()  # A right click with nothing to cancel.

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.tools = {kind.key: kind(canvas.workspace) for kind in TOOLS}
        self.tool = self._resting = next(iter(self.tools.values()))
        self.preview = Preview(canvas)
        self.preview.changed.connect(self.hint_changed)
        canvas.overlays += (self.preview, self)
        canvas.pressed.connect(self._press)
        canvas.moved.connect(self._move)
        canvas.released.connect(self._release)
        canvas.double_clicked.connect(self._double_click)
        canvas.right_clicked.connect(self._right_click)
        canvas.left.connect(self._leave)
        canvas.workspace.document.plan_changed.connect(self._drop)

    def choose(self, key: str) -> None:
        self._drop()
        self.tool.pointer, self.tool = None, self.tools[key]
        resting = self.tool is self._resting
        self._canvas.setCursor(Qt.CursorShape.ArrowCursor if resting else Qt.CursorShape.CrossCursor)
        self._canvas.setFocus()
        self._canvas.workspace.say("")
        self.tool_changed.emit()
        self._refresh()

    def escape(self) -> None:
        """One step back: drop what is half done, else put the tool down, else select nothing."""
        if self.tool.under_way:
            self._drop()
        elif self.tool is not self._resting:
            self.choose(self._resting.key)
        else:
            self._canvas.workspace.selection.clear()
            self._canvas.workspace.clear_spotlight()

    def paint(self, painter: QPainter, camera: Camera) -> None:
        self.tool.paint(painter, camera)

    def _aim(self, pointer: Pointer) -> Tool:
        self.tool.pointer = pointer
        return self.tool

    def _press(self, pointer: Pointer) -> None:
        self._aim(pointer).press(pointer)
        self._refresh()

    def _move(self, pointer: Pointer) -> None:
        self._aim(pointer).move(pointer)
        self.preview.show(self.tool.proposal(pointer), self.tool.previews_whole)
        self._refresh()

    def _release(self, pointer: Pointer) -> None:
        self._aim(pointer).release(pointer)
        self._settle()

    def _double_click(self, pointer: Pointer) -> None:
        self._aim(pointer).double_click(pointer)
        self._settle()

    def _right_click(self, pointer: Pointer) -> None:
        if self.tool.under_way or self.tool is not self._resting:
            self.escape()
            return
        selection, picked = self._canvas.workspace.selection, self.tool.pick(pointer)
        if picked and picked not in selection.ids:
            selection.set([picked])
        self.menu_asked.emit()

    def _leave(self) -> None:
        self.tool.pointer = None
        self._settle()

    def _drop(self) -> None:
        self.tool.reset()
        self._settle()

    def _settle(self) -> None:
        self.preview.show(None)
        self._refresh()

    def _refresh(self) -> None:
        self.hint_changed.emit()
        self._canvas.update()
