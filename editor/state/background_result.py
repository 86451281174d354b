"""Results that follow the plan as it is edited."""

import logging
from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from ...model.core.errors import TwinrailError
from ...model.core.plan import Plan
from ...model.core.progress import Progress
from ..i18n.text import tr, tr_message
from ..support.jobs import JobRunner
from .document import Document

T = TypeVar("T")


class BackgroundResult(QObject, Generic[T]):
    """A function of the plan, worked out in the background after each edit.

    Until the new value arrives the old one is `stale`, and must be shown as such. After a failure the
    value is the empty one, and `error` says why.
    """

    changed = Signal()

    def __init__(
        self, document: Document, title: str, work: Callable[[Plan, Progress], T], empty: T, delay_ms: int = 0
    ) -> None:
        super().__init__(document)
        self.runner = JobRunner(self, title)
        self.value = empty
        self.plan: Plan | None = None  # The plan that `value` belongs to.
        self.error = ""
        self._document, self._work, self._empty = document, work, empty
        self._delay = QTimer(self, singleShot=True, interval=delay_ms)
        self._delay.timeout.connect(self.refresh)
        document.plan_changed.connect(self._invalidate)
        document.replaced.connect(self._forget)
        self._delay.start()

    @property
    def stale(self) -> bool:
        return self.plan is not self._document.plan

    @property
    def pending(self) -> bool:
        """Whether a new value is on its way. A stale result whose job was cancelled has none."""
        return self._delay.isActive() or self.runner.busy

    def refresh(self) -> None:
        self._delay.stop()
        plan, work = self._document.plan, self._work
        self.runner.start(
            lambda progress: work(plan, progress),
            lambda value: self._set(value, plan),
            lambda error: self._fail(error, plan),
        )

    def stop(self) -> None:
        self._delay.stop()
        self.runner.cancel()
        self.changed.emit()

    def _invalidate(self) -> None:
        self._delay.start()
        self.runner.cancel()
        self.changed.emit()

    def _forget(self) -> None:
        self._set(self._empty, None)

    def _fail(self, error: Exception, plan: Plan) -> None:
        if not isinstance(error, TwinrailError):
            logging.getLogger(__name__).error("%s failed", self.runner.title, exc_info=error)
        self._set(self._empty, plan, error_text(error))

    def _set(self, value: T, plan: Plan | None, error: str = "") -> None:
        self.value, self.plan, self.error = value, plan, error
        self.changed.emit()


def error_text(error: BaseException) -> str:
    """An error as one line for the user, in their language."""
    if isinstance(error, TwinrailError):
        return tr_message(error.message)
    return tr("Unexpected error: {cause}").format(cause=f"{type(error).__name__}: {error}")
