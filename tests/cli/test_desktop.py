"""The editor says what is missing, where Qt would only abort."""

import sys

import pytest
from twinrail.cli import display_check
from twinrail.cli.main import main

pytestmark = pytest.mark.skipif(
    not sys.platform.startswith("linux"), reason="other systems always have a display"
)


@pytest.fixture
def no_display(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)


def system_with(tmp_path, monkeypatch, *tools):
    """A PATH with only these tools, on which ldd finds three libraries missing."""
    missing = ("libxcb-cursor.so.0", "libEGL.so.1", "libxkbcommon-x11.so.0")
    listing = "libc.so.6 => /lib/libc.so.6\n" + "".join(f"\t{name} => not found\n" for name in missing)
    for tool in ("ldd", *tools):
        (tmp_path / tool).write_text(f"#!/bin/sh\necho '{listing}'\n")
        (tmp_path / tool).chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))


def test_no_display_is_said(no_display, capsys):
    assert main([]) == 2
    assert "There is no display" in capsys.readouterr().err


def test_a_display_that_does_not_answer_is_named(no_display, monkeypatch, capsys):
    monkeypatch.setenv("DISPLAY", "no-such-display")
    assert main([]) == 2
    assert "DISPLAY=no-such-display" in capsys.readouterr().err or display_check.missing_libraries("xcb")


def test_wayland_counts_only_while_its_socket_is_there(no_display, monkeypatch, tmp_path):
    monkeypatch.setenv("WAYLAND_DISPLAY", str(tmp_path / "wayland-0"))
    assert display_check.platform() is None
    (tmp_path / "wayland-0").touch()
    assert display_check.platform() == "wayland"


@pytest.mark.parametrize(
    ("tool", "command"),
    [
        ("apt-get", "sudo apt-get install libegl1 libxcb-cursor0 libxkbcommon-x11-0"),
        ("dnf", "sudo dnf install 'libEGL.so.1()(64bit)' 'libxcb-cursor.so.0()(64bit)'"),
        ("pacman", "sudo pacman -S libglvnd xcb-util-cursor libxkbcommon-x11"),
        ("other", "package manager"),
    ],
)
def test_missing_libraries_are_named_with_the_command(tmp_path, monkeypatch, capsys, tool, command):
    system_with(tmp_path, monkeypatch, "sudo", tool)
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    assert main([]) == 2
    error = capsys.readouterr().err
    assert command in error and "libxcb-cursor.so.0" in error and "libc.so" not in error
