"""Work off the GUI thread, with progress and cancel. Only the latest request of a runner ever reports."""

import atexit
import queue
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from ...model.core.errors import Cancelled
from ...model.core.progress import Progress

Work = Callable[[Progress], Any]

_POLL_MS = 8
_WAIT_AT_EXIT_S = 15.0


@dataclass(eq=False)
class _Job:
    work: Work
    done: Callable[[Any], None]
    failed: Callable[[Exception], None]
    keeps_best: bool = False  # Its work catches `Cancelled`, and returns what it has.
    stopping: bool = False
    cancelled: bool = False
    progress: tuple[float, str] = (0.0, "")

    def report(self, share: float, text: str) -> None:
        if self.cancelled or self.stopping:
            raise Cancelled
        self.progress = (share, text)

    def run(self, outcomes: "queue.SimpleQueue[tuple[Any, Exception | None]]") -> None:
        try:
            outcomes.put((self.work(self.report), None))
        except Exception as error:
            outcomes.put((None, error))
        finally:
            _threads.pop(self, None)


_threads: dict[_Job, threading.Thread] = {}  # Of the jobs that have not ended.


@atexit.register
def _end_jobs() -> None:
    """Python ends a thread that outlives it by force, which aborts the process if it is in C++ code."""
    running, deadline = _threads.copy(), time.monotonic() + _WAIT_AT_EXIT_S
    for job in running:
        job.cancelled = True
    for thread in running.values():
        thread.join(max(deadline - time.monotonic(), 0.0))


class JobRunner(QObject):
    """Runs one job at a time. A new job cancels the one before, whose result is dropped.

    The worker touches no Qt object, so a window can close while it runs. Callbacks run on the GUI thread.
    """

    changed = Signal()  # Busy or idle, or further on.

    def __init__(self, parent: QObject, title: str = "") -> None:
        super().__init__(parent)
        self.title = title
        self._running: _Job | None = None
        self._waiting: _Job | None = None
        self._outcomes: queue.SimpleQueue[tuple[Any, Exception | None]] = queue.SimpleQueue()
        self._reported = (0.0, "")
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return self._waiting is not None or (self._running is not None and not self._running.cancelled)

    @property
    def progress(self) -> tuple[float, str]:
        return self._running.progress if self._running and not self._running.cancelled else (0.0, "")

    @property
    def keeps_best(self) -> bool:
        """Whether `stop` would now give a result."""
        job = self._running
        return bool(job and job.keeps_best and not (job.stopping or job.cancelled))

    @property
    def stopping(self) -> bool:
        return bool(self._running and self._running.stopping and not self._running.cancelled)

    def start(
        self,
        work: Work,
        done: Callable[[Any], None],
        failed: Callable[[Exception], None],
        keeps_best: bool = False,
    ) -> None:
        if self._running:
            self._running.cancelled = True
        self._waiting = _Job(work, done, failed, keeps_best)
        self._advance()

    def stop(self) -> None:
        """A job that keeps its best result ends with that. Any other is cancelled, as at a second call."""
        if self._running and self.keeps_best:
            self._running.stopping = True
            self.changed.emit()
        else:
            self.cancel()

    def cancel(self) -> None:
        if self.busy:
            self._waiting = None
            if self._running:
                self._running.cancelled = True
            self.changed.emit()

    def abandon(self) -> None:
        """Cancel, and leave the job to end by itself, so that the next one need not wait for it."""
        self.cancel()
        self._running, self._outcomes = None, queue.SimpleQueue()
        self._advance()

    def _advance(self) -> None:
        if self._running is None and self._waiting:
            self._running, self._waiting = self._waiting, None
            thread = threading.Thread(target=self._running.run, args=(self._outcomes,), daemon=True)
            _threads[self._running] = thread
            thread.start()
            self._timer.start()
        elif self._running is None:
            self._timer.stop()
        self.changed.emit()

    def _poll(self) -> None:
        if self._running is None or self._outcomes.empty():
            if self.progress != self._reported:
                self._reported = self.progress
                self.changed.emit()
            return
        job, self._running = self._running, None
        result, error = self._outcomes.get()
        self._advance()
        if job.cancelled or (job.stopping and isinstance(error, Cancelled)):
            return
        if error is None:
            job.done(result)
        else:
            job.failed(error)
