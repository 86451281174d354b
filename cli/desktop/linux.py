"""A desktop file, a media type and an icon, by the freedesktop.org specifications."""

import os
import re
from pathlib import Path

from ...icons.raster import program_svg
from ...model.core.errors import TwinrailError
from .entry import ABOUT, ARGUMENTS, FILE_KIND, MEDIA_TYPE, remove_files, run, write_files

_FILES = (
    "applications/twinrail.desktop",
    "mime/packages/twinrail.xml",
    "icons/hicolor/scalable/apps/twinrail.svg",
)

_ENTRY = f"""\
[Desktop Entry]
Type=Application
Name=Twinrail
GenericName=Track circuit editor
GenericName[nl]=Editor voor spoorstroomlopen
Comment={ABOUT}
Comment[nl]=Spoorstroomlopen tekenen, controleren en beoordelen
Exec={{command}} %F
Icon=twinrail
Terminal=false
Categories=Science;Engineering;
Keywords=railway;signalling;bonding;CAD;
MimeType={MEDIA_TYPE};
StartupWMClass=Twinrail
"""

_TYPE = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="{MEDIA_TYPE}">
    <comment>{FILE_KIND}</comment>
    <comment xml:lang="nl">Spoorstroomloopplan</comment>
    <sub-class-of type="application/json"/>
    <icon name="twinrail"/>
    <glob pattern="*.twinrail"/>
  </mime-type>
</mime-info>
"""


def install(python: Path) -> list[str]:
    if not str(python).isprintable():
        raise TwinrailError(
            f"A desktop file cannot hold the path {str(python)!r}. Install Twinrail elsewhere"
        )
    # A program's own path may hold no "=", and desktops look for it before they undo "%%".
    start = ["/bin/sh", "-c", 'exec "$@"', "sh"] if re.search("[=%]", str(python)) else []
    command = " ".join(map(_quoted, (*start, str(python), *ARGUMENTS)))
    contents = (_ENTRY.format(command=command).encode(), _TYPE.encode(), program_svg())
    return (
        write_files({_data() / name: data for name, data in zip(_FILES, contents, strict=True)}) + _refresh()
    )


def remove() -> list[str]:
    done = remove_files(_data() / name for name in _FILES)
    return done and done + _refresh()


def _data() -> Path:
    chosen = Path(os.environ.get("XDG_DATA_HOME", ""))
    return chosen if chosen.is_absolute() else Path.home() / ".local" / "share"


def _quoted(word: str) -> str:
    """Escaped twice: as an argument of Exec, and then as any value of the file."""
    if not re.fullmatch(r"[\w./+-]+", word):
        word = '"' + re.sub(r'["`$\\]', r"\\\g<0>", word) + '"'
    return word.replace("\\", "\\\\").replace("%", "%%")


def _refresh() -> list[str]:
    if (icons := _data() / "icons" / "hicolor").is_dir():
        os.utime(icons)  # This tells the desktop that its cache of icons is out of date.
    late = "the file manager may not know of the change"
    return [
        *run("update-mime-database", _data() / "mime", otherwise=late),
        *run("update-desktop-database", _data() / "applications", otherwise=late),
    ]
