"""Keeps a copy of unsaved work, and finds the copies that a crashed editor left behind.

Each open plan has a name of its own in the recovery folder, and holds NAME.lock until it is closed.
NAME.autosave is the latest copy and NAME.earlier the one before. Each is a header line, then the plan.
"""

import contextlib
import json
import os
import secrets
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import msgspec
from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from ...model.core.errors import FileError, TwinrailError
from ...model.core.plan import Plan
from ...model.io.atomic import write_atomically
from ...model.io.reading import read_bytes
from ...model.storage import plan_file
from ..support.jobs import JobRunner
from ..support.preferences import home
from .document import Document

INTERVAL_MS = 2000

_COPIES = (".autosave", ".earlier")


class AutosaveHeader(msgspec.Struct, frozen=True):
    """The first line of an autosave. `time` is in seconds since 1970."""

    title: str
    path: str | None
    content_hash: str | None = msgspec.field(name="stamp")  # Of the file that the work started from.
    time: Annotated[float, msgspec.Meta(ge=0, le=3e10)]


class Autosave(QObject):
    """Writes the document's unsaved plan to the recovery folder, at most `INTERVAL_MS` after an edit."""

    failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.stem = _folder() / secrets.token_hex(8)
        self.runner = JobRunner(self)
        self._document = document
        self._lock = _lock(self.stem)
        self._pending: tuple[AutosaveHeader, Plan] | None = None
        self._writing = threading.Lock()
        # Further edits do not restart it, so that steady drawing is saved too.
        self._timer = QTimer(self, singleShot=True, interval=INTERVAL_MS)
        self._timer.timeout.connect(self._write_in_background)
        document.state_changed.connect(self._follow)
        document.replaced.connect(self.flush)

    def flush(self) -> bool:
        """Write the copy now. Gives whether all unsaved work is on disk."""
        self._timer.stop()
        try:
            if self._document.dirty:
                self._prepare()
                self._write()
        except Exception as error:  # This also runs after an unexpected error, and must not add to it.
            self._fail(error)
            return False
        return True

    def close(self) -> None:
        """The work is saved, or the user has discarded it."""
        self._clear()
        self._lock.unlock()

    def _follow(self) -> None:
        if not self._document.dirty:
            self._clear()
        elif not self._timer.isActive():
            self._timer.start()

    def _clear(self) -> None:
        self._timer.stop()
        self._pending = None
        with self._writing:
            _remove(self.stem)

    def _prepare(self) -> None:
        self.stem.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if not self._lock.isLocked() and not self._lock.tryLock(0):
            raise FileError(self.stem.parent, "cannot be written")
        document = self._document
        path = str(document.path) if document.path else None
        self._pending = (
            AutosaveHeader(document.title, path, document.content_hash, time.time()),
            document.plan,
        )

    def _write_in_background(self) -> None:
        try:
            self._prepare()
        except (OSError, TwinrailError) as error:
            self._fail(error)
        else:
            self.runner.start(lambda _: self._write(), lambda _: None, self._fail)

    def _write(self) -> None:
        with self._writing:
            if (pending := self._pending) is None:
                return
            latest, earlier = (self.stem.with_suffix(suffix) for suffix in _COPIES)
            data = plan_file.encode(pending[1])
            plan_file.decode(data, latest)  # Never push out a good copy with one that would not open.
            if latest.exists():
                os.replace(latest, earlier)
            write_atomically(latest, json.dumps(msgspec.to_builtins(pending[0])).encode() + b"\n" + data)

    def _fail(self, error: Exception) -> None:
        self.failed.emit(str(error))


@dataclass(frozen=True)
class AbandonedAutosave:
    """What an editor that no longer runs left behind."""

    stem: Path
    work: tuple[AutosaveHeader, Plan] | None  # From the latest copy that can be read.
    damaged: tuple[Path, ...]  # The copies that cannot.

    def remove(self) -> None:
        """Damaged copies are set aside, for the user may yet get something out of them."""
        for path in self.damaged:
            with contextlib.suppress(OSError):
                os.replace(path, set_aside(path))
        _remove(self.stem, keep=self.damaged)


def set_aside(path: Path) -> Path:
    return path.with_name(path.name + ".damaged")


def abandoned_autosaves() -> Iterator[AbandonedAutosave]:
    """The newest first. Each is locked while the caller has it, so no other editor offers it too."""
    changed: dict[Path, float] = {}
    with contextlib.suppress(OSError):
        for path in _folder().iterdir():
            if path.suffix in (*_COPIES, ".lock"):
                with contextlib.suppress(OSError):
                    stem = path.with_suffix("")
                    changed[stem] = max(path.stat().st_mtime, changed.get(stem, 0))
    for stem in sorted(changed, key=changed.__getitem__, reverse=True):
        if (lock := _lock(stem)).tryLock(0):
            try:
                yield _read(stem)
            finally:
                lock.unlock()


def _read(stem: Path) -> AbandonedAutosave:
    damaged = []
    for path in filter(os.path.exists, (stem.with_suffix(suffix) for suffix in _COPIES)):
        try:
            header, _, data = read_bytes(path).partition(b"\n")
            work = msgspec.convert(json.loads(header), AutosaveHeader), plan_file.decode(data, path)
            return AbandonedAutosave(stem, work, tuple(damaged))
        except (TwinrailError, msgspec.MsgspecError, ValueError, RecursionError):
            damaged.append(path)
    return AbandonedAutosave(stem, None, tuple(damaged))


def _folder() -> Path:
    return home() / "recovery"


def _lock(stem: Path) -> QLockFile:
    lock = QLockFile(str(stem.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # Age never frees it; only the end of its process does.
    return lock


def _remove(stem: Path, keep: tuple[Path, ...] = ()) -> None:
    drafts = stem.parent.glob(f".{stem.name}.*.tmp")
    with contextlib.suppress(OSError):
        for path in (*(stem.with_suffix(suffix) for suffix in reversed(_COPIES)), *drafts):
            if path not in keep:
                path.unlink(missing_ok=True)
