"""Console output that survives a narrow code page, a closed pipe and control characters in names."""

import contextlib
import errno
import io
import os
import re
import signal
import sys
import threading
from collections.abc import Iterator
from typing import Any, TextIO

from ..model.core.errors import Cancelled, FileError
from ..model.core.progress import Progress, silent

INTERRUPTED = 130  # The exit status after Ctrl+C.

# What stands in for the field's signs where the console's code page lacks them.
_PLAIN = {
    "Ω": "ohm",
    "µ": "u",
    "·": ".",
    "−": "-",
    "–": "-",
    "×": "x",
    "²": "2",
    "°": " deg",
    "±": "+/-",
    "…": "...",
}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class _GuardedStream(io.TextIOBase):
    def __init__(self, stream: TextIO | None) -> None:
        self._stream = stream  # None under pythonw, and once the reader has gone.

    def write(self, text: str) -> int:
        if self._stream is not None:
            self._attempt(self._stream.write, _encodable(text, self._stream.encoding or "utf-8"))
        return len(text)

    def flush(self) -> None:
        if self._stream is not None and not self._stream.closed:
            self._attempt(self._stream.flush)

    def isatty(self) -> bool:
        return self._stream is not None and self._stream.isatty()

    def _attempt(self, action: Any, *arguments: str) -> None:
        """When the reader has gone, the command still finishes, and its exit status still holds."""
        try:
            action(*arguments)
        except OSError as error:
            stream, self._stream = self._stream, None
            if stream is not None:
                with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
                    os.dup2(nowhere.fileno(), stream.fileno())  # Or Python's own last flush would fail.
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows reports a closed pipe as EINVAL.
                raise FileError("standard output", f"cannot be written: {error.strerror}") from error


def _encodable(text: str, encoding: str) -> str:
    text = _CONTROL.sub(lambda match: f"\\u{ord(match[0]):04x}", text)
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        text = "".join(c if c.encode(encoding, "ignore") else _PLAIN.get(c, c) for c in text)
        return text.encode(encoding, "backslashreplace").decode(encoding)
    return text


@contextlib.contextmanager
def guarded_output() -> Iterator[None]:
    """Within this, a plain `print` is safe."""
    out, err = _GuardedStream(sys.stdout), _GuardedStream(sys.stderr)
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):  # type: ignore[type-var]
        yield


def print_error(message: str) -> None:
    """One line on standard error, after the program's name."""
    print("twinrail:", " ".join(message.splitlines()), file=sys.stderr, flush=True)


def progress_lines() -> Progress:
    """Names each tenth of a long job on a terminal, and stays quiet in a script."""
    shown = -1

    def show(share: float, text: str) -> None:
        nonlocal shown
        if int(share * 10) > shown:
            shown = int(share * 10)
            print(f"{share:4.0%} {text}", file=sys.stderr, flush=True)

    return show if sys.stderr.isatty() else silent


@contextlib.contextmanager
def cancelled_by_interrupt(progress: Progress) -> Iterator[Progress]:
    """Within this, Ctrl+C cancels the job at its next report, where it can keep what it has.

    A second Ctrl+C interrupts at once.
    """
    usual = signal.default_int_handler
    if (
        threading.current_thread() is not threading.main_thread()
        or signal.getsignal(signal.SIGINT) is not usual
    ):
        yield progress
        return

    def report(share: float, text: str) -> None:
        if signal.getsignal(signal.SIGINT) is usual:
            raise Cancelled
        progress(share, text)

    signal.signal(signal.SIGINT, lambda *_: signal.signal(signal.SIGINT, usual))
    try:
        yield report
    finally:
        signal.signal(signal.SIGINT, usual)
