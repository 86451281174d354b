"""The errors that a user can cause, and so must be able to read."""

from os import PathLike


class TwinrailError(Exception):
    """Something was refused. The text is one line that names the cause."""

    @property
    def message(self) -> str:
        """The text as it was given. If that is a `Message`, it can be translated."""
        return self.args[0] if self.args and isinstance(self.args[0], str) else str(self)


class FileError(TwinrailError):
    """A file cannot be read or written."""

    def __init__(self, path: str | PathLike[str], cause: str, place: str = "") -> None:
        self.path, self.cause, self.place = str(path), cause, place
        parts = (self.path, _shortened(place), _shortened(cause))
        super().__init__(": ".join(" ".join(part.splitlines()) for part in parts if part))


class EditError(TwinrailError):
    """An edit cannot be made. The plan is as it was."""


class Cancelled(Exception):
    """Raised by a progress callback to stop a long job."""


def _shortened(text: str, most: int = 2000) -> str:
    """A cause may quote the file, in which one word can be megabytes long."""
    return text if len(text) <= most else f"{text[: most // 2]} ... {text[-most // 2 :]}"
