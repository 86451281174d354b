"""Writes a file whole or not at all."""

import contextlib
import os
import secrets
import shutil
from collections.abc import Sequence
from pathlib import Path

from ..core.errors import FileError
from ..core.messages import msg


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace the file with `data`. After a failure or a crash the earlier file is still whole."""
    write_together([(path, data)])


def write_together(files: Sequence[tuple[str | os.PathLike[str], bytes]]) -> None:
    """All are on the disk before the first takes its place, so a full disk leaves every earlier file."""
    targets = [writable_target(path) for path, _ in files]
    drafts = [target.with_name(f".{target.name[:100]}.{secrets.token_hex(4)}.tmp") for target in targets]
    try:
        for (path, data), draft, target in zip(files, drafts, targets, strict=True):
            try:
                _write_draft(draft, target, data)
            except (OSError, ValueError) as error:
                raise _refusal(path, error) from error
        for (path, _), draft, target in zip(files, drafts, targets, strict=True):
            try:
                os.replace(draft, target)
            except PermissionError as error:
                raise FileError(
                    path, msg("{cause}; it may be open in another program", cause=_refusal(path, error).cause)
                ) from error
            except (OSError, ValueError) as error:
                raise _refusal(path, error) from error
    finally:
        for draft in drafts:
            with contextlib.suppress(OSError):
                draft.unlink()


def writable_target(path: str | os.PathLike[str]) -> Path:
    """The file behind any links. Raises where it is plain beforehand that it cannot be written."""
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            raise FileError(path, msg("cannot be written: it is not an ordinary file"))
        if target.exists() and not os.access(target, os.W_OK):
            raise FileError(path, msg("cannot be written: it is read-only"))
        if not target.parent.is_dir():
            raise FileError(
                path, msg("cannot be written: the folder {folder} does not exist", folder=str(target.parent))
            )
    except (OSError, ValueError) as error:
        raise _refusal(path, error) from error
    return target


def _refusal(path: str | os.PathLike[str], error: Exception) -> FileError:
    return FileError(
        path, msg("cannot be written: {cause}", cause=getattr(error, "strerror", None) or str(error))
    )


def _write_draft(draft: Path, target: Path, data: bytes) -> None:
    with open(draft, "xb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        with contextlib.suppress(OSError):  # Some network drives have no modes.
            shutil.copymode(target, draft)
