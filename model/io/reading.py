"""Reads a user's file, with a clear error where that fails."""

import os
import stat

from ..core.errors import FileError

MAX_FILE_BYTES = 256 * 2**20


def read_bytes(path: str | os.PathLike[str]) -> bytes:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise FileError(
                path, "is a folder" if stat.S_ISDIR(status.st_mode) else "is not an ordinary file"
            )
        if status.st_size > MAX_FILE_BYTES:
            raise FileError(path, f"is larger than the limit of {MAX_FILE_BYTES // 2**20} MB")
        with open(path, "rb") as file:
            data = file.read()
    except (OSError, ValueError) as error:
        raise FileError(path, f"cannot be read: {getattr(error, 'strerror', None) or error}") from error
    if not data.strip():
        raise FileError(path, "is empty")
    return data
