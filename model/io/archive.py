"""The one place that opens a zip archive from outside: in memory, and within limits that stop a bomb."""

import io
import os
import zipfile
import zlib

from ..core.errors import FileError
from ..core.messages import msg
from .reading import MAX_FILE_BYTES

MAX_MEMBERS = 10_000

# The other methods unpack without bound before any size is checked.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, OverflowError, ValueError)


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def unpack(data: bytes, path: str | os.PathLike[str], max_bytes: int = MAX_FILE_BYTES) -> dict[str, bytes]:
    """The archive's files by name. Together they are at most `max_bytes`. Raises `FileError`."""
    too_many = FileError(path, msg("the archive holds more than {limit} files", limit=MAX_MEMBERS))
    # Listing millions of entries is slow in itself, so count their signatures first.
    if data.count(b"PK\x01\x02") > 2 * MAX_MEMBERS:
        raise too_many
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = [member for member in archive.infolist() if not member.filename.endswith("/")]
            if len(members) > MAX_MEMBERS:
                raise too_many
            if sum(member.file_size for member in members) > max_bytes:
                raise FileError(
                    path, msg("the archive unpacks to more than {size:g} MB", size=max_bytes / 2**20)
                )
            return {member.filename: _read(archive, member, path) for member in members}
    except _DAMAGE as error:
        raise FileError(path, msg("the zip archive is damaged or cut short")) from error


def _read(archive: zipfile.ZipFile, member: zipfile.ZipInfo, path: str | os.PathLike[str]) -> bytes:
    if member.flag_bits & 1:
        raise FileError(path, msg("the archive is protected by a password"), member.filename)
    if member.compress_type not in _METHODS:
        raise FileError(path, msg("only the usual zip compression, deflate, is read"), member.filename)
    with archive.open(member) as stream:
        # A member that understates its size is cut off there, and then fails its checksum.
        return stream.read(member.file_size + 1)
