"""The errors that a user can cause, and so must be able to read."""

from os import PathLike

from .messages import joined


class TwinrailError(Exception):
    """Something was refused. The text is one line that names the cause."""

    @property
    def message(self) -> str:
        """The text as it was given. If that is a `Message`, it can be translated."""
        return self.args[0] if self.args and isinstance(self.args[0], str) else str(self)


class FileError(TwinrailError):
    """A file cannot be read or written. `place` is where in the file, such as "line 3", if that is known."""

    def __init__(self, path: str | PathLike[str], cause: str, place: str = "") -> None:
        self.path, self.cause, self.place = str(path), cause, place
        parts = (self.path, _shortened(place), _shortened(cause))
        super().__init__(joined(map(on_one_line, parts), ": "))


class EditError(TwinrailError):
    """An edit cannot be made. The plan is as it was."""


class Cancelled(Exception):
    """Raised by a progress callback to stop a long job."""


def on_one_line(text: str) -> str:
    """With spaces for its line breaks. A message that has none stays a message."""
    line = " ".join(text.splitlines())
    return text if line == text else line


def _shortened(text: str, max_length: int = 2000) -> str:
    """A cause may quote the file, in which one word can be megabytes long."""
    return text if len(text) <= max_length else f"{text[: max_length // 2]} ... {text[-max_length // 2 :]}"
