"""Starts the editor."""

import sys
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from ...model.core.plan import Plan
from .. import i18n
from ..commands.recovery import ExceptionHook, offer_recovery
from ..state.document import hash_on_disk
from ..support.preferences import preferences
from .file_open_event import Application
from .window import Window

# Painting gives up the interpreter lock at many a call, and would wait 5 ms each time for a background job.
_SWITCH_INTERVAL_S = 0.0002
_SMALL_SCREEN_PX = 1500  # On a narrower screen the first window takes all of it.


def run(path: str | None = None, plan: Plan | None = None, others: Sequence[str] = ()) -> int:
    """Show a plan, the file at `path`, or the start page, until the last window is closed.

    With both, `plan` is taken to be what was read from `path`. Each file of `others` gets a window too.
    """
    application = QApplication.instance() or Application(sys.argv[:1])
    application.setApplicationName("Twinrail")
    QApplication.setDesktopFileName("twinrail")  # By which Wayland finds the icon.
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    i18n.install()
    window = Window()
    if isinstance(application, Application):
        application.plans = window.plans
    sys.excepthook = ExceptionHook(window)
    if not preferences().geometry and window.screen().availableSize().width() < _SMALL_SCREEN_PX:
        window.setWindowState(Qt.WindowState.WindowMaximized)
    window.show()
    if plan is None and path:
        window.files.open(Path(path))
    else:
        file = Path(path).absolute() if path else None
        window.workspace.document.replace(plan or Plan(), file, content_hash=file and hash_on_disk(file))
    for other in others:
        window.files.open(Path(other))
    if plan is None and window.workspace.document.path is None:
        window.start_page.present()
    QTimer.singleShot(0, window, lambda: offer_recovery(window.plans.windows[-1]))
    return application.exec()
