"""The open plan, with its file and its history."""

import hashlib
import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ...model.core.errors import FileError
from ...model.core.plan import Plan
from ...model.io.reading import read_bytes
from ...model.io.underlay_path import portable
from ...model.storage import plan_file
from ..i18n.text import tr

Edit = Callable[[Plan], Plan]

UNDO_STEPS = 1000


class Step(NamedTuple):
    """One entry of the undo or redo history."""

    name: str
    plan: Plan  # The plan that undoing, or redoing, this step brings back.


class Document(QObject):
    """Holds the plan. Every change goes through `apply`, as one undo step."""

    plan_changed = Signal()
    replaced = Signal()  # Another plan was opened. It follows `plan_changed`.
    state_changed = Signal()  # The history, the path or the dirty flag.

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.plan = Plan()
        self.path: Path | None = None
        self.content_hash: str | None = None  # Of the file as it was opened or last saved.
        self._saved: Plan | None = self.plan
        self._undo: list[Step] = []
        self._redo: list[Step] = []

    @property
    def dirty(self) -> bool:
        return self.plan is not self._saved

    @property
    def blank(self) -> bool:
        """Whether there is nothing to lose: no file, no content and no history."""
        return self.path is None and not (self.dirty or self._undo or self._redo) and self.plan == Plan()

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.plan.header.title or tr("Untitled")

    @property
    def undo_name(self) -> str | None:
        return self._undo[-1].name if self._undo else None

    @property
    def redo_name(self) -> str | None:
        return self._redo[-1].name if self._redo else None

    def replace(
        self, plan: Plan, path: Path | None = None, dirty: bool = False, content_hash: str | None = None
    ) -> None:
        """Start on another plan, with no history."""
        self.path, self._saved = path, None if dirty else plan
        self.content_hash = content_hash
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
        self._step(self._undo, self._redo)

    def redo(self) -> None:
        self._step(self._redo, self._undo)

    def open(self, path: Path) -> None:
        plan, content_hash = read_plan(path)
        self.replace(plan, path, content_hash=content_hash)

    def reload(self, path: Path) -> None:
        """Take what the file holds now. It is an undo step, so the user's own version is not lost."""
        plan, content_hash = read_plan(path)
        self.apply(tr("Reload"), lambda _: plan)
        self._saved, self.content_hash = self.plan, content_hash
        self.state_changed.emit()

    def mark_unsaved(self) -> None:
        """The file no longer holds this plan."""
        self._saved = None
        self.state_changed.emit()

    def save(self, path: Path) -> None:
        """Saving keeps the history. If it fails, the document is as it was."""
        plan_file.save(self.plan, path)
        self.path, self._saved = path, self.plan
        self.content_hash = hash_of(plan_file.encode(portable(self.plan, path)))
        self.state_changed.emit()

    def _step(self, source: list[Step], target: list[Step]) -> None:
        if source:
            step = source.pop()
            target.append(Step(step.name, self.plan))
            self._show(step.plan)

    def _show(self, plan: Plan) -> None:
        self.plan = plan
        self.plan_changed.emit()
        self.state_changed.emit()


def read_plan(path: Path) -> tuple[Plan, str]:
    """The plan in a file, and the hash of the very bytes that it was made of."""
    data = read_bytes(path)
    return plan_file.decode(data, path), hash_of(data)


def hash_of(data: bytes) -> str:
    """Files are told apart by content: times and sizes miss quick changes, and flag a mere touch."""
    return hashlib.sha256(data).hexdigest()


def hash_on_disk(path: Path) -> str | None:
    """None where there is no file, and empty where it cannot be read."""
    try:
        return hash_of(read_bytes(path))
    except FileError:
        return "" if os.path.isfile(path) else None
