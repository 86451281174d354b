"""The frames of the OR sheets. They are worked out only while they are on show."""

from PySide6.QtCore import QObject, Signal

from ...model.core.plan import Plan
from ...model.core.records import Frame
from ..support.jobs import JobRunner
from .background_result import error_text
from .document import Document


class SheetFrames(QObject):
    """The plan's own frames, or else automatic ones, which are placed in the background."""

    changed = Signal()
    status_changed = Signal(str, bool)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.runner = JobRunner(self)
        self.frames: tuple[Frame, ...] = ()
        self.wanted = False  # From the View menu.
        self._tool_active = False
        self._document = document
        self._plan: Plan | None = None  # The one that the frames belong to.
        document.plan_changed.connect(self._follow)

    @property
    def shown(self) -> bool:
        return self.wanted or self._tool_active

    @property
    def stale(self) -> bool:
        return self._plan is not self._document.plan

    def toggle(self) -> None:
        self.wanted = not self.wanted
        self._follow()

    def set_active(self, active: bool) -> None:
        self._tool_active = active
        self._follow()

    def _follow(self) -> None:
        plan = self._document.plan
        self.runner.cancel()
        if plan.header.frames:
            self.frames, self._plan = plan.header.frames, plan
        elif self.shown and self.stale:
            self.runner.start(
                lambda _: _automatic(plan), lambda frames: self._set_frames(plan, frames), self._fail
            )
        self.changed.emit()

    def _set_frames(self, plan: Plan, frames: tuple[Frame, ...]) -> None:
        self.frames, self._plan = frames, plan
        self.changed.emit()

    def _fail(self, error: Exception) -> None:
        self._set_frames(self._document.plan, ())
        self.status_changed.emit(error_text(error), True)


def _automatic(plan: Plan) -> tuple[Frame, ...]:
    from ...export.sheets import frames  # The PDF library is loaded only when it is needed.

    return tuple(frames(plan))
