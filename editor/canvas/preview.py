"""Shows what an edit would do before it is made, or why it would be refused."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QPainter

from ...model.core.node_kinds import TURNOUT
from ...model.core.plan import Plan
from ...model.core.records import Node, Point
from ...model.topology.track_layout import forks
from ..i18n.text import noun, tr
from ..state.background_result import error_text
from ..state.readouts import what_moves
from ..state.scene import Scene
from ..support.jobs import JobRunner
from . import marks
from .camera import Camera
from .highlight import Highlight
from .view import Canvas


class Proposal:
    """An edit with its arguments, and the name of its undo step. Equal proposals do the same."""

    def __init__(self, name: str, edit: Callable[..., Plan], /, *args: Any, **fields: Any) -> None:
        self.name, self._edit, self._args, self._fields = name, edit, args, fields

    def __call__(self, plan: Plan) -> Plan:
        return self._edit(plan, *self._args, **self._fields)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Proposal) and vars(self) == vars(other)


def _node_captions(before: Plan, after: Plan) -> list[tuple[Point, str]]:
    """What each turnout and crossing is that an edit makes."""
    captions = []
    for node in after.all(Node):
        old = before.objects.get(node.id)
        if forks(node) and not (isinstance(old, Node) and old.type == node.type):
            hand = tr("Left-hand turnout {name}") if node.hand == "left" else tr("Right-hand turnout {name}")
            text = hand.format(name=node.name) if node.type == TURNOUT else f"{noun(node)} {node.name}"
            captions.append(((node.x, node.y), text.strip()))
    return captions


class Preview(QObject):
    """Makes the edit on a copy and draws it, in the background.

    What is new or changed is lit over the drawing. A `whole` preview replaces the drawing as well.
    """

    changed = Signal()

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.refusal = ""
        self.summary = ""  # What really moves, in the edit that is on show.
        self.captions: list[tuple[Point, str]] = []
        self.runner = JobRunner(self)
        self._canvas, self._workspace = canvas, canvas.workspace
        self._wanted: Proposal | None = None
        self._whole = False
        self._highlight: Highlight | None = None

    def show(self, proposal: Proposal | None, whole: bool = False) -> None:
        if proposal == self._wanted:
            return
        self._wanted, self._whole = proposal, whole
        if proposal is None:
            self.runner.cancel()
            self._set(None, None, "")
        elif not self.runner.busy:  # Otherwise let it finish, or a moving pointer would never see a result.
            self._start(proposal)

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._highlight:
            self._highlight.paint(painter, camera)
            for (x, y), text in self.captions:
                # Below the node, clear of the tool's own readout above the pointer.
                marks.readout(painter, camera, (x, y - 58 / camera.scale), text, self._workspace.theme)

    def _start(self, proposal: Proposal) -> None:
        before, scenes = self._workspace.plan, self._workspace.scenes
        derived, whole = self._workspace.derived, self._whole

        def work(_progress: object) -> tuple[Scene, Plan, list[str], str]:
            after, old = proposal(before), before.objects
            changed = [key for key, new in after.objects.items() if old.get(key) != new]
            return scenes(after), after, changed, what_moves(derived, after) if whole else ""

        def done(result: tuple[Scene, Plan, list[str], str]) -> None:
            self.captions = _node_captions(before, result[1])
            highlight = Highlight(
                *result[:3], self._workspace.theme.accent, glow=0.0 if self._whole else 0.15
            )
            self._set(result[0] if self._whole else None, highlight, "", result[3])
            catch_up()

        def failed(error: Exception) -> None:
            self._set(None, None, error_text(error))
            catch_up()

        def catch_up() -> None:
            if self._wanted and self._wanted != proposal:
                self._start(self._wanted)

        self.runner.start(work, done, failed)

    def _set(self, scene: Scene | None, highlight: Highlight | None, refusal: str, summary: str = "") -> None:
        self._highlight, self.refusal, self.summary = highlight, refusal, summary
        if scene or not self._workspace.scene.stale:
            self._canvas.show_instead(scene)
        self._canvas.update()
        self.changed.emit()
