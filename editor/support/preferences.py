"""What the editor remembers between runs. A damaged or unwritable file never stops it."""

import contextlib
import os
from pathlib import Path
from typing import Any, Literal

import msgspec
from PySide6.QtCore import QStandardPaths

from ...model.core.errors import TwinrailError
from ...model.io.atomic import write_atomically
from ...model.io.reading import read_bytes

RECENT_FILES = 10

ThemeChoice = Literal["system", "light", "dark"]


class Preferences(msgspec.Struct, frozen=True):
    """The content of settings.json."""

    theme: ThemeChoice = "system"
    language: str = ""  # Empty follows the system.
    recent: tuple[str, ...] = ()
    geometry: bytes = b""
    layout: bytes = b""


def home() -> Path:
    """The folder of the settings, the autosaves and the error log."""
    if chosen := os.environ.get("TWINRAIL_HOME"):
        return Path(chosen).absolute()
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(data, "Twinrail")


def preferences() -> Preferences:
    """Read each time, since another editor may have changed them. A damaged entry gets its default."""
    try:
        entries = msgspec.json.decode(read_bytes(home() / "settings.json"), type=dict)
    except (TwinrailError, msgspec.MsgspecError, ValueError, RecursionError):
        return Preferences()
    valid = {}
    for field in msgspec.structs.fields(Preferences):
        with contextlib.suppress(KeyError, msgspec.ValidationError):
            valid[field.name] = msgspec.convert(entries[field.name], field.type)
    return Preferences(**valid)


def remember(**changes: Any) -> None:
    """Store these fields of `Preferences`."""
    changed = msgspec.structs.replace(preferences(), **changes)
    with contextlib.suppress(OSError, TwinrailError, UnicodeError):
        home().mkdir(parents=True, exist_ok=True)
        write_atomically(home() / "settings.json", msgspec.json.format(msgspec.json.encode(changed)))


def remember_file(path: Path) -> None:
    others = (name for name in preferences().recent if name != str(path))
    remember(recent=(str(path), *others)[:RECENT_FILES])
