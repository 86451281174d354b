"""Reads a user's file, with a clear error where that fails."""

import os
import stat

from ..core.errors import FileError
from ..core.messages import msg

MAX_FILE_BYTES = 256 * 2**20


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    """The content of an ordinary file that is not empty and not too large. Raises `FileError`."""
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise FileError(
                path, msg("is a folder") if stat.S_ISDIR(status.st_mode) else msg("is not an ordinary file")
            )
        if status.st_size > MAX_FILE_BYTES:
            raise FileError(path, msg("is larger than the limit of {size} MB", size=MAX_FILE_BYTES // 2**20))
        with open(path, "rb") as file:
            data = file.read()
    except (OSError, ValueError) as error:
        raise FileError(
            path, msg("cannot be read: {cause}", cause=getattr(error, "strerror", None) or str(error))
        ) from error
    if not data.strip():
        raise FileError(path, msg("is empty"))
    return data
