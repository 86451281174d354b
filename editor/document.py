"""The open plan, with its file and its history."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ..model import planfile
from ..model.plan import Plan
from .wording import tr

Edit = Callable[[Plan], Plan]

UNDO_STEPS = 1000


class Step(NamedTuple):
    name: str
    plan: Plan  # The plan that undoing, or redoing, this step brings back.


class Document(QObject):
    plan_changed = Signal()
    replaced = Signal()  # Another plan was opened. It follows `plan_changed`.
    state_changed = Signal()  # The history, the path or the dirty flag.

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.plan = Plan()
        self.path: Path | None = None
        self._saved: Plan | None = self.plan
        self._undo: list[Step] = []
        self._redo: list[Step] = []

    @property
    def dirty(self) -> bool:
        return self.plan is not self._saved

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.plan.header.title or tr("Untitled")

    @property
    def undo_name(self) -> str | None:
        return self._undo[-1].name if self._undo else None

    @property
    def redo_name(self) -> str | None:
        return self._redo[-1].name if self._redo else None

    def replace(self, plan: Plan, path: Path | None = None, dirty: bool = False) -> None:
        """Start on another plan, with no history."""
        self.path, self._saved = path, None if dirty else plan
        self._undo, self._redo = [], []
        self._show(plan)
        self.replaced.emit()

    def apply(self, name: str, edit: Edit) -> None:
        """Make an edit as one undo step. If it raises, or changes nothing, there is no step."""
        plan = edit(self.plan)
        if plan != self.plan:
            self._undo = [*self._undo[1 - UNDO_STEPS :], Step(name, self.plan)]
            self._redo = []
            self._show(plan)

    def undo(self) -> None:
        self._travel(self._undo, self._redo)

    def redo(self) -> None:
        self._travel(self._redo, self._undo)

    def open(self, path: Path) -> None:
        self.replace(planfile.load(path), path)

    def save(self, path: Path) -> None:
        """Saving keeps the history. If it fails, the document is as it was."""
        planfile.save(self.plan, path)
        self.path, self._saved = path, self.plan
        self.state_changed.emit()

    def _travel(self, source: list[Step], target: list[Step]) -> None:
        if source:
            step = source.pop()
            target.append(Step(step.name, self.plan))
            self._show(step.plan)

    def _show(self, plan: Plan) -> None:
        self.plan = plan
        self.plan_changed.emit()
        self.state_changed.emit()
