"""Offers the work that a crashed editor left, and keeps the work after an unexpected exception."""

import contextlib
import time
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QDateTime, QLocale, QTimer

from ...model.storage import plan_file
from ..i18n.text import tr
from ..state.autosave import AbandonedAutosave, AutosaveHeader, abandoned_autosaves, set_aside
from ..state.background_result import error_text
from ..state.document import hash_of, hash_on_disk
from ..support.preferences import home
from ..widgets import message_boxes
from .file_actions import PlanWindow

_LOG_BYTES = 2**20


def offer_recovery(window: PlanWindow) -> bool:
    """Offer each abandoned autosave in turn. Gives whether there was anything to show."""
    shown = False
    for leftover in abandoned_autosaves():
        if leftover.work is None:
            leftover.remove()
            if leftover.damaged:
                shown = True
                text = tr("Your saved plans are not affected. What is left of it is kept as {file}.")
                heading = tr("An autosave is damaged, and cannot be recovered.")
                message_boxes.show_error(
                    window.widget, heading, text.format(file=set_aside(leftover.damaged[0]))
                )
            continue
        header, plan = leftover.work
        path = Path(header.path) if header.path else None
        if path and not leftover.damaged and hash_on_disk(path) == hash_of(plan_file.encode(plan)):
            leftover.remove()  # The save got through before the crash.
            continue
        shown, answer = True, _ask(window, leftover, header)
        if answer == "discard":
            leftover.remove()
        elif answer == "recover":
            target = window.plans.showing(path) if path else None
            if target and target.workspace.document.undo_name is None and not target.workspace.document.dirty:
                target.bring_forward()
            else:  # Where the file is being worked on, this becomes a copy without one.
                target, path = window.vacant(), None if target else path
            target.workspace.document.replace(plan, path, dirty=True, content_hash=header.content_hash)
            if target.autosave.flush():
                leftover.remove()
            target.workspace.show_status(tr("Recovered. Save to keep it"))
    return shown


def _ask(window: PlanWindow, leftover: AbandonedAutosave, header: AutosaveHeader) -> str:
    when = QLocale().toString(QDateTime.fromSecsSinceEpoch(int(header.time)), QLocale.FormatType.ShortFormat)
    lines = [tr("Twinrail stopped before it was saved. The autosave is from {time}.").format(time=when)]
    if leftover.damaged:
        lines.append(tr("The latest autosave is damaged; this is the one before it."))
    if header.path:
        lines.append(tr("{file} stays as it is until you save.").format(file=header.path))
    return message_boxes.choose(
        window.widget,
        tr("Recover the unsaved work on {plan}?").format(plan=header.title),
        "\n\n".join(lines),
        {"recover": tr("Recover"), "discard": tr("Discard"), "later": tr("Decide later")},
    )


class ExceptionHook:
    """Takes the place of `sys.excepthook`."""

    def __init__(self, window: PlanWindow) -> None:
        self._plans = window.plans
        self._seen: set[tuple[object, ...]] = set()

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        if not self._plans.windows:
            traceback.print_exception(error)
            return
        window = self._plans.active
        place = (kind, *((frame.f_code, line) for frame, line in list(traceback.walk_tb(trace))[-1:]))
        if place in self._seen:  # A fault in painting would otherwise never stop asking.
            window.workspace.show_status(error_text(error), refusal=True)
            return
        self._seen.add(place)
        for each in self._plans.windows:
            each.autosave.flush()
        with contextlib.suppress(OSError):
            _log(error)
        with contextlib.suppress(OSError):
            traceback.print_exception(error)
        heading = tr("Something went wrong. Your plan is still open.")
        # The fault may have come in the middle of painting, where no dialog can open.
        QTimer.singleShot(0, window.widget, lambda: window.report(heading, error))


def _log(error: BaseException) -> None:
    home().mkdir(parents=True, exist_ok=True)
    path = home() / "errors.log"
    mode = "w" if path.exists() and path.stat().st_size > _LOG_BYTES else "a"
    with open(path, mode, encoding="utf-8", errors="replace") as log:
        print(time.strftime("%Y-%m-%d %H:%M:%S"), "".join(traceback.format_exception(error)), file=log)
