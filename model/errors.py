"""The errors that a user can cause, and so must be able to read."""

from os import PathLike


class TwinrailError(Exception):
    """Something was refused. The text is one line that names the cause."""


class FileError(TwinrailError):
    """A file cannot be read or written."""

    def __init__(self, path: str | PathLike[str], cause: str, place: str = "") -> None:
        self.path, self.cause, self.place = str(path), cause, place
        super().__init__(": ".join(" ".join(part.splitlines()) for part in (self.path, place, cause) if part))


class EditError(TwinrailError):
    """An edit cannot be made. The plan is as it was."""


class Cancelled(Exception):
    """Raised by a progress callback to stop a long job."""
