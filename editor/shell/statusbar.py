"""The status bar: what the next click does, what was refused, what is running, and the judgement."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QSizePolicy, QStatusBar, QToolButton

from ..canvas.view import Canvas, Pointer
from ..i18n.text import disclaimer, label, tooltip, tr, tr_message
from ..support.jobs import JobRunner
from ..tools.manager import Toolbox
from .judgement_badge import JudgementBadge

_MESSAGE_MS = 6000
_QUIET_MS = 400  # A job that ends sooner shows no progress bar.


class StatusBar(QStatusBar):
    def __init__(self, canvas: Canvas, toolbox: Toolbox) -> None:
        super().__init__(sizeGripEnabled=False)
        self._workspace, self._toolbox = canvas.workspace, toolbox
        self._runners = [
            self._workspace.task,
            self._workspace.ratings.runner,
            self._workspace.findings.runner,
        ]
        self._status = ("", False)
        self.line = label()
        self.line.setContentsMargins(6, 2, 0, 2)
        self.line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._job, self.place = label(role="muted"), label(role="muted")
        self.place.setMinimumWidth(self.fontMetrics().horizontalAdvance("-0000, -000 mm"))
        self._bar = QProgressBar(textVisible=False)
        self._bar.setFixedWidth(110)
        self.stop_button = QToolButton()
        self.addWidget(self.line, 1)
        self.judgement = JudgementBadge(self._workspace)
        notice = label(disclaimer(), "muted")
        notice.setContentsMargins(8, 0, 6, 0)
        for widget in (self._job, self._bar, self.stop_button, self.place, self.judgement, notice):
            self.addPermanentWidget(widget)
        self._expiry = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self._expiry.timeout.connect(lambda: self._set_status("", False))
        self._quiet = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._quiet.timeout.connect(self._show_job)
        self.stop_button.clicked.connect(self._stop)
        self._workspace.status_changed.connect(self._set_status)
        toolbox.hint_changed.connect(self._show_line)
        for runner in self._runners:
            runner.changed.connect(self._follow_jobs)
        self._show_line()
        self._show_job()

    @property
    def _busy(self) -> JobRunner | None:
        return next((runner for runner in self._runners if runner.busy), None)

    def _set_status(self, text: str, refusal: bool) -> None:
        self._status = (text, refusal)
        if text:
            self._expiry.start()
        self._show_line()

    def _show_line(self) -> None:
        text, refusal = (
            (self._toolbox.preview.refusal, True) if self._toolbox.preview.refusal else self._status
        )
        tool = self._toolbox.tool
        moves = self._toolbox.preview.summary if tool.in_progress else ""
        self.line.setText(text or moves or tool.hint())
        self._show_place(tool.pointer)
        if (role := "refusal" if text and refusal else "") != self.line.property("role"):
            self.line.setProperty("role", role)
            self.style().polish(self.line)

    def _show_place(self, pointer: Pointer | None) -> None:
        """The real position on a track, and elsewhere the point of the sheet."""
        text = self._toolbox.tool.position_text(pointer) if pointer else ""
        if pointer and not text:
            text = tr("{x}, {y} mm").format(x=round(pointer.point[0]), y=round(pointer.point[1]))
        self.place.setText(text)

    def _follow_jobs(self) -> None:
        if self._busy is None:
            self._quiet.stop()
        if self._busy is None or not self._bar.isHidden():
            self._show_job()
        elif not self._quiet.isActive():
            self._quiet.start()

    def _show_job(self) -> None:
        runner = self._busy
        for widget in (self._job, self._bar, self.stop_button):
            widget.setVisible(runner is not None)
        if runner:
            share, text = runner.progress
            stop = tr("Stop, and keep the best result so far") if runner.keeps_best else tr("Stop")
            self.stop_button.setToolTip(tooltip(stop))
            step = tr("Stopping…") if runner.stopping else tr_message(text) if runner.keeps_best else ""
            self._job.setText(f"{runner.title}: {step}" if step else runner.title)
            self._bar.setToolTip(tooltip(tr_message(text)))
            self._bar.setRange(0, 100 if share else 0)
            self._bar.setValue(round(100 * share))
            self.stop_button.setIcon(self._workspace.theme.icon("cancel"))

    def _stop(self) -> None:
        if runner := self._busy:
            runner.stop()
