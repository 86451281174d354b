"""Deletes what is clicked."""

from PySide6.QtGui import QPainter

from ...model import edits
from ..canvas.camera import Camera
from ..canvas.highlight import Highlight
from ..canvas.view import Pointer
from ..i18n.text import caption, tr, tr_noop
from .tool import Tool


class EraseTool(Tool):
    key = icon = "erase"
    title = tr_noop("Erase")
    shortcut = "E"
    group = "select"

    def hint(self) -> str:
        if self.pointer and (picked := self.pick(self.pointer)):
            return tr("{object}: click to delete it.").format(
                object=caption(self.workspace.derived, self.workspace.plan.objects[picked])
            )
        return tr("Click an object to delete it, with all that hangs on it.")

    def press(self, pointer: Pointer) -> None:
        if picked := self.pick(pointer, explain=True):
            self.workspace.edit(tr("Delete"), lambda plan: edits.delete(plan, picked))

    def paint(self, painter: QPainter, camera: Camera) -> None:
        workspace = self.workspace
        if self.pointer and (picked := self.pick(self.pointer)):
            Highlight(workspace.scene.value, workspace.plan, [picked], workspace.theme.error).paint(
                painter, camera
            )
