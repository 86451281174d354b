"""Starts the editor."""

import sys
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QApplication, QMessageBox

from ..model.plan import Plan
from .window import Window
from .wording import tr

# Painting gives up the interpreter lock at many a call, and would wait 5 ms each time for a background job.
_SWITCH_INTERVAL_S = 0.0002


def run(path: str | None = None, plan: Plan | None = None) -> int:
    """Show a plan, the file at `path`, or an empty sheet, until the window is closed.

    With both, `plan` is taken to be what was read from `path`.
    """
    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("Twinrail")
    sys.setswitchinterval(_SWITCH_INTERVAL_S)
    window = Window()

    def survive(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        sys.__excepthook__(kind, error, trace)
        if window.findChild(QMessageBox) is None:  # A fault in painting would otherwise never stop asking.
            window.report(tr("Something went wrong. Your plan is still open."), error)

    sys.excepthook = survive
    window.show()
    if plan is None and path:
        window.files.open(Path(path))
    else:
        window.workspace.document.replace(plan or Plan(), Path(path).absolute() if path else None)
    return application.exec()
