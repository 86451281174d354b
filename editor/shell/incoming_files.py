"""Files that are dropped on the window, or that the system hands to it. Each opens or imports by its kind."""

from collections import deque
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication

from ...model.storage.plan_file import SUFFIX
from ..commands.file_actions import LAYOUT_SUFFIXES, TABLE_SUFFIXES
from ..dialogs.importing.attach_underlay import attach
from ..i18n.text import tr
from ..widgets import message_boxes

if TYPE_CHECKING:
    from .window import Window

_RETRY_MS = 100


class IncomingFiles(QObject):
    """They are taken one at a time, each once the dialogs and the reading of the one before have ended."""

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        self.waiting: deque[Path] = deque()
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._next)
        window.setAcceptDrops(True)
        window.installEventFilter(self)

    def add(self, paths: Iterable[Path]) -> None:
        """Returns at once: the program that a file is dragged from waits until the drop has ended."""
        self.waiting += paths
        self._timer.start(0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show and watched.isWidgetType():
            # The system's window gets a drop first. A field under the pointer would take the path as text.
            self._window.windowHandle().installEventFilter(self)
        if not isinstance(event, QDropEvent):  # Entering and moving are kinds of it.
            return False
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        if not paths:
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # After a move, the source would delete the file.
        event.accept()
        if event.type() == QEvent.Type.Drop:
            self.add(paths)
        return True

    def _next(self) -> None:
        if not self.waiting:
            return
        needs_task = self.waiting[0].suffix.lower() != SUFFIX
        if QApplication.activeModalWidget() or (needs_task and self._window.workspace.task.busy):
            self._timer.start(_RETRY_MS)
            return
        try:
            self._take(self.waiting.popleft())
        finally:
            self._timer.start(0)

    def _take(self, path: Path) -> None:
        window, suffix = self._window, path.suffix.lower()
        window.finish_typing()
        if suffix == SUFFIX:
            window.files.open(path)
        elif suffix == ".dxf":
            self._take_drawing(path)
        elif suffix in LAYOUT_SUFFIXES:
            window.files.import_layout(path)
        elif suffix in TABLE_SUFFIXES:
            window.files.read_settings(path)
        else:
            text = tr(
                "Twinrail opens plans ({plans}), imports layouts ({layouts}) and reads settings ({tables})."
            )
            kinds = text.format(
                plans=SUFFIX, layouts=" ".join(LAYOUT_SUFFIXES), tables=" ".join(TABLE_SUFFIXES)
            )
            if suffix == ".dwg":
                kinds = tr("Save the drawing as DXF in your CAD program, and drop that.")
            heading = tr("{file} is not a kind of file that Twinrail reads.").format(file=path.name)
            message_boxes.show_error(window, heading, kinds)

    def _take_drawing(self, path: Path) -> None:
        window, document = self._window, self._window.workspace.document
        lines = [
            tr("As an underlay it lies under {plan}, to draw over.").format(plan=document.title),
            tr("An import makes a new plan of its centre lines."),
        ]
        if document.plan.header.underlay:
            lines.insert(1, tr("It then replaces the present underlay."))
        answers = {"underlay": tr("Underlay"), "import": tr("Import"), "cancel": tr("Cancel")}
        heading = tr("Use {file} as an underlay, or import it?").format(file=path.name)
        answer = message_boxes.choose(window, heading, " ".join(lines), answers)
        if answer == "underlay":
            attach(window, path)
        elif answer == "import":
            from ..dialogs.importing.trace_dialog import TraceDialog  # It brings in scipy's spatial index.

            target = window.vacant()
            attach(target, path, lambda source: TraceDialog(target, source).show())
