"""The desktop entry, in a scratch home. The registry and the tools of Windows and macOS are stand-ins."""

import ctypes
import os
import plistlib
import shutil
import subprocess
import sys
import time
from contextlib import nullcontext
from pathlib import Path
from unittest.mock import Mock

import pytest
from PIL import Image
from twinrail.cli.desktop import linux, macos, windows
from twinrail.cli.main import main
from twinrail.model.core.errors import TwinrailError

posix = pytest.mark.skipif(os.name != "posix", reason="runs a shell script")
freedesktop = pytest.mark.skipif(sys.platform != "linux", reason="would install for real elsewhere")
EDIT = ["-P", "-m", "twinrail.cli", "edit"]


@pytest.fixture(autouse=True)
def user(tmp_path, monkeypatch):
    (folder := tmp_path / "user").mkdir()
    for name in ("HOME", "USERPROFILE", "APPDATA", "LOCALAPPDATA", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(folder))
    monkeypatch.setenv("XDG_DATA_HOME", str(folder / "share"))
    monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:")
    return folder


def needs(*tools):
    return pytest.mark.skipif(not all(map(shutil.which, tools)), reason=f"needs {', '.join(tools)}")


def output(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=30).stdout


def noting_python(folder):
    """Stands in for the interpreter, and notes its arguments."""
    folder.mkdir()
    (python := folder / "python").write_text(
        '#!/bin/sh\nprintf "%s\\n" "$@" >~/part; mv ~/part ~/arguments\n'
    )
    python.chmod(0o755)
    return python


@freedesktop
def test_install_and_remove_leave_other_entries_alone(user, capsys):
    (other := user / "share/applications/other.desktop").parent.mkdir(parents=True)
    other.write_text("[Desktop Entry]\nType=Application\nName=Other\nExec=true\n")
    assert main(["desktop", "install"]) == main(["desktop", "install"]) == 0
    assert sys.executable in other.with_name("twinrail.desktop").read_text()
    assert main(["desktop", "remove"]) == 0
    assert other.exists()
    assert [path for path in user.rglob("*") if path.is_file() and b"twinrail" in path.read_bytes()] == []
    assert list(user.rglob("*twinrail*")) == []
    assert main(["desktop", "remove"]) == 0
    assert capsys.readouterr().out.endswith("There was no desktop entry to remove\n")


@needs("gio", "desktop-file-validate", "update-mime-database", "update-desktop-database")
@pytest.mark.parametrize("folder", ["plain", 'Bjørn\'s "own" $x `y` \\ {z}', "100% a=b"])
def test_the_desktop_accepts_the_entry_and_opens_a_plan_with_it(user, folder):
    linux.install(noting_python(user / folder))
    assert output("desktop-file-validate", user / "share/applications/twinrail.desktop") == ""
    (plan := user / "a plan.twinrail").write_text('{"format":"twinrail"}')
    assert "application/x-twinrail" in output("gio", "info", "-a", "standard::content-type", plan)
    output("gio", "open", plan)
    deadline = time.monotonic() + 20
    while not (user / "arguments").exists() and time.monotonic() < deadline:
        time.sleep(0.02)
    assert (user / "arguments").read_text().splitlines() == [*EDIT, str(plan)]


@freedesktop
def test_missing_tools_and_a_blocked_folder_are_named(user, monkeypatch, capsys):
    monkeypatch.setenv("PATH", str(user))
    (user / "share").touch()
    assert main(["desktop", "install"]) == 2
    assert "applications: cannot be made" in capsys.readouterr().err
    (user / "share").unlink()
    assert main(["desktop", "install"]) == 0
    assert "update-mime-database is not installed" in capsys.readouterr().out


class Registry(dict):
    """Stands in for `winreg`: each key's values, by its path."""

    HKEY_CURRENT_USER, REG_SZ, KEY_READ, KEY_WRITE = "user", 1, 2, 4

    def CreateKey(self, root, path):
        parts = [root, *path.split("\\")]
        for end in range(4, len(parts) + 1):
            self.setdefault("\\".join(parts[:end]), {})
        return self.OpenKey(root, path)

    def OpenKey(self, root, path, *_):
        if (key := f"{root}\\{path}") not in self:
            raise FileNotFoundError
        return nullcontext(key)

    def SetValueEx(self, key, name, _reserved, _kind, value):
        self[key][name] = value

    def QueryValueEx(self, key, name):
        if name not in self[key]:
            raise FileNotFoundError
        return self[key][name], self.REG_SZ

    def QueryInfoKey(self, key):
        return sum(other.startswith(f"{key}\\") for other in self), len(self[key]), 0

    def DeleteValue(self, key, name):
        del self[key][name]

    def DeleteKey(self, root, path):
        with self.OpenKey(root, path) as key:
            if self.QueryInfoKey(key)[0]:
                raise PermissionError
            del self[key]


@pytest.fixture
def registry(monkeypatch):
    monkeypatch.setitem(sys.modules, "winreg", made := Registry())
    monkeypatch.setattr(ctypes, "windll", Mock(), raising=False)
    monkeypatch.setattr(windows, "run", Mock(return_value=[]))
    return made


def test_windows_gets_a_file_type_for_the_user_alone(user, registry):
    (windowed := user / "pythonw.exe").touch()
    windows.install(user / "python.exe")
    program = r"user\Software\Classes" + "\\" + registry[r"user\Software\Classes\.twinrail"][""]
    assert registry[program + r"\shell\open\command"][""] == f'"{windowed}" -P -m twinrail.cli edit "%1"'
    assert windows.run.call_args.kwargs["env"]["TWINRAIL_PYTHON"] == str(windowed)
    with Image.open(icon := Path(registry[program + r"\DefaultIcon"][""])) as image:
        assert (image.format, image.getpixel((128, 30))) == ("ICO", (0x14, 0x58, 0xB8, 255))
    assert windows.remove()
    assert registry == {} and not icon.exists()
    assert windows.remove() == []


def test_windows_keeps_what_another_program_entered(user, registry):
    windows.install(user / "python.exe")
    registry[suffix := r"user\Software\Classes\.twinrail"][""] = "Other.File"
    windows.remove()
    assert registry == {suffix: {"": "Other.File"}}


@posix
def test_macos_gets_a_bundle_that_starts_the_editor(user, monkeypatch):
    monkeypatch.setattr(macos, "run", Mock(return_value=[]))
    macos.install(noting_python(user / "Bjørn's $x"))
    contents = user / "Applications/Twinrail.app/Contents"
    info = plistlib.loads((contents / "Info.plist").read_bytes())
    (declared,), (opened,) = info["UTExportedTypeDeclarations"], info["CFBundleDocumentTypes"]
    assert opened["LSItemContentTypes"] == [declared["UTTypeIdentifier"]]
    output(contents / "MacOS" / info["CFBundleExecutable"])
    assert (user / "arguments").read_text().splitlines() == EDIT
    with Image.open(contents / "Resources" / info["CFBundleIconFile"]) as image:
        assert (image.format, image.size) == ("ICNS", (512, 512))
    macos.remove()
    assert list((user / "Applications").iterdir()) == []

    contents.mkdir(parents=True)
    (contents / "Info.plist").write_bytes(plistlib.dumps({"CFBundleIdentifier": "other"}))
    for action in (macos.remove, lambda: macos.install(user / "python")):
        with pytest.raises(TwinrailError, match="was not made by this command"):
            action()
