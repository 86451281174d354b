"""A file type in the user's own part of the registry, and a shortcut in the Start menu."""

import ctypes
import os
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from ...icons.raster import ico
from ...model.core.errors import TwinrailError
from .entry import ABOUT, ARGUMENTS, FILE_KIND, remove_files, run, write_files

_PROGRAM = "Twinrail.Plan"
_TYPE, _SUFFIX = rf"Software\Classes\{_PROGRAM}", r"Software\Classes\.twinrail"
_OPEN_WITH = rf"{_SUFFIX}\OpenWithProgids"
_TYPE_KEYS = (r"\shell\open\command", r"\shell\open", r"\shell", r"\DefaultIcon", "")  # The deepest first.
_ASSOCIATIONS_CHANGED = 0x08000000

# Paths reach PowerShell through the environment, so that none needs quoting.
_SHORTCUT = (
    "$ErrorActionPreference = 'Stop';"
    "$s = (New-Object -ComObject WScript.Shell).CreateShortcut($env:TWINRAIL_LINK);"
    "$s.TargetPath = $env:TWINRAIL_PYTHON; $s.IconLocation = $env:TWINRAIL_ICON;"
    f"$s.Arguments = '{' '.join(ARGUMENTS)}'; $s.Description = '{ABOUT}';"
    "$s.WorkingDirectory = $env:USERPROFILE; $s.Save()"
)


def install(python: Path) -> list[str]:
    if (windowed := python.with_name("pythonw.exe")).exists():  # It opens no console.
        python = windowed
    registry, done = _registry(), write_files({_icon(): ico()})
    values = (
        (_TYPE, "", FILE_KIND),
        (rf"{_TYPE}\DefaultIcon", "", str(_icon())),
        (rf"{_TYPE}\shell\open", "FriendlyAppName", "Twinrail"),
        (rf"{_TYPE}\shell\open\command", "", f'"{python}" {" ".join(ARGUMENTS)} "%1"'),
        (_SUFFIX, "", _PROGRAM),
        (_OPEN_WITH, _PROGRAM, ""),
    )
    try:
        for path, name, value in values:
            with registry.CreateKey(registry.HKEY_CURRENT_USER, path) as key:
                registry.SetValueEx(key, name, 0, registry.REG_SZ, value)
    except OSError as error:
        raise TwinrailError(f"The registry cannot be written: {error.strerror}") from error
    _notify_explorer()
    paths = {"TWINRAIL_LINK": str(_link()), "TWINRAIL_PYTHON": str(python), "TWINRAIL_ICON": str(_icon())}
    shell = Path(
        os.environ.get("SYSTEMROOT", r"C:\Windows"), "System32/WindowsPowerShell/v1.0/powershell.exe"
    )
    command = (shell, "-NoProfile", "-NonInteractive", "-Command", _SHORTCUT)
    notes = run(*command, env=os.environ | paths, otherwise="the Start menu has no shortcut")
    return [*done, rf"Wrote HKEY_CURRENT_USER\{_TYPE}", *(notes or [f"Wrote {_link()}"])]


def remove() -> list[str]:
    """What another program has entered for the suffix stays."""
    registry, done = _registry(), []
    user = registry.HKEY_CURRENT_USER
    try:
        for path, name, ours in ((_OPEN_WITH, _PROGRAM, ""), (_SUFFIX, "", _PROGRAM)):
            with suppress(FileNotFoundError):
                with registry.OpenKey(user, path, 0, registry.KEY_READ | registry.KEY_WRITE) as key:
                    if registry.QueryValueEx(key, name)[0] == ours:
                        registry.DeleteValue(key, name)
                    empty = registry.QueryInfoKey(key)[:2] == (0, 0)
                if empty:
                    registry.DeleteKey(user, path)
        for path in _TYPE_KEYS:
            with suppress(FileNotFoundError):
                registry.DeleteKey(user, _TYPE + path)
                done = [rf"Removed HKEY_CURRENT_USER\{_TYPE}"]
    except OSError as error:
        raise TwinrailError(f"The registry cannot be written: {error.strerror}") from error
    _notify_explorer()
    return done + remove_files((_link(), _icon()))


def _registry() -> Any:
    return import_module("winreg")


def _notify_explorer() -> None:
    ctypes.windll.shell32.SHChangeNotify(_ASSOCIATIONS_CHANGED, 0, None, None)  # type: ignore[attr-defined]


def _icon() -> Path:
    return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData/Local", "Twinrail", "twinrail.ico")


def _link() -> Path:
    roaming = os.environ.get("APPDATA") or Path.home() / "AppData/Roaming"
    return Path(roaming, "Microsoft/Windows/Start Menu/Programs/Twinrail.lnk")
