"""Takes a file that the system hands to the running editor, as macOS does on a double click."""

from pathlib import Path

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from .open_plans import OpenPlans


class Application(QApplication):
    plans: OpenPlans | None = None

    def event(self, event: QEvent) -> bool:
        if self.plans and self.plans.windows and isinstance(event, QFileOpenEvent) and event.file():
            self.plans.active.incoming.add([Path(event.file())])
            return True
        return super().event(event)
