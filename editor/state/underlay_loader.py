"""Keeps the underlay loaded. Whatever goes wrong is a line in its panel, and the plan stays as it is."""

from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from ...model.cad.drawing import CadDrawing
from ...model.cad.dxf_reader import read_drawing
from ...model.core.progress import Progress
from ...model.core.records import Underlay
from ...model.io.reading import read_bytes
from ...model.io.underlay_path import is_remote
from ..i18n.text import tr
from ..support.jobs import JobRunner
from .background_result import error_text
from .document import Document
from .underlay_index import UnderlayIndex


class UnderlaySource(NamedTuple):
    """A DXF file that has been read."""

    path: str
    data: bytes
    drawing: CadDrawing


def read_source(path: str, progress: Progress) -> UnderlaySource:
    data = read_bytes(path)
    return UnderlaySource(path, data, read_drawing(data, path, progress))


class UnderlayLoader(QObject):
    """Reads and indexes the plan's underlay in the background, whenever its settings change."""

    changed = Signal()
    status_changed = Signal(str, bool)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self.runner = JobRunner(self)
        self.source: UnderlaySource | None = None
        self.index: UnderlayIndex | None = None  # None while nothing is shown.
        self.message = ""
        self._document = document
        self._wanted: Underlay | None = None
        self._asked_for: set[str] = set()  # The paths that the user named or agreed to.
        document.plan_changed.connect(self._follow)
        document.replaced.connect(self._reopen)

    def offer(self, source: UnderlaySource) -> None:
        """A file that the user chose, and that has just been read."""
        self.source, self._wanted = source, None
        self._asked_for.add(source.path)

    def reload(self) -> None:
        if self._wanted:
            self._asked_for.add(self._wanted.path)
        self._reopen()

    def _reopen(self) -> None:
        self.source = self._wanted = None
        self._follow()

    def _follow(self) -> None:
        if (wanted := self._document.plan.header.underlay) == self._wanted:
            return
        self._wanted = wanted
        self.runner.cancel()
        if wanted is None or (self.source and self.source.path != wanted.path):
            self.source = None
        if wanted is None:
            self._set(None, "")
        elif wanted.path not in self._asked_for and is_remote(wanted.path, self._document.path):
            self._set(None, tr("The underlay is on a network, so it is not opened until you press Reload."))
        else:
            self._load(wanted, self.source)

    def _load(self, wanted: Underlay, known: UnderlaySource | None) -> None:
        def work(progress: Progress) -> tuple[UnderlaySource, UnderlayIndex]:
            progress(0.0, "")
            source = known or read_source(wanted.path, progress)
            return source, UnderlayIndex(source.drawing, wanted)

        def done(result: tuple[UnderlaySource, UnderlayIndex]) -> None:
            self.source, index = result
            changed = wanted.stamp not in ("", self.source.drawing.stamp)
            note = tr("The underlay's file has changed since it was laid under this plan.") if changed else ""
            self._set(index if wanted.shown else None, note)

        def failed(error: Exception) -> None:
            self._set(None, tr("The underlay is not shown. {cause}").format(cause=error_text(error)))

        self.runner.start(work, done, failed)
        if known is None:
            self._set(None, "")

    def _set(self, index: UnderlayIndex | None, message: str) -> None:
        if message and message != self.message:
            self.status_changed.emit(message, False)
        self.index, self.message = index, message
        self.changed.emit()
