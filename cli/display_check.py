"""Whether Qt can open a window here. Where it cannot, it aborts with no useful word, so ask first.

`start.py` loads this file before Twinrail is installed: it may import the standard library only.
"""

import ctypes
import os
import re
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

# Qt platforms that draw to no screen.
UNSEEN = ("offscreen", "minimal")

# Debian names a package after its library, but for these.
_DEBIAN = {"libglib-2.0.so.0": "libglib2.0-0", "libgthread-2.0.so.0": "libglib2.0-0", "libz.so.1": "zlib1g"}
# By the start of the library's name. Arch names the rest after the library.
_ARCH = {
    "libxcb-cursor": "xcb-util-cursor",
    "libxcb-icccm": "xcb-util-wm",
    "libxcb-image": "xcb-util-image",
    "libxcb-keysyms": "xcb-util-keysyms",
    "libxcb-render-util": "xcb-util-renderutil",
    "libxcb-util": "xcb-util",
    "libxcb": "libxcb",
    "libX11": "libx11",
    "libEGL": "libglvnd",
    "libGL": "libglvnd",
    "libglib": "glib2",
    "libgthread": "glib2",
    "libdbus": "dbus",
    "libfontconfig": "fontconfig",
    "libfreetype": "freetype2",
    "libwayland": "wayland",
}


def platform() -> str | None:
    """The Qt platform that a window would open on, or None where there is no display."""
    chosen = re.split("[:;]", os.environ.get("QT_QPA_PLATFORM", ""))[0]
    if chosen and not chosen.startswith(("xcb", "wayland")):
        return chosen
    if sys.platform in ("win32", "darwin"):
        return "native"
    wayland = os.environ.get("WAYLAND_DISPLAY")
    if chosen != "xcb" and wayland and Path(os.environ.get("XDG_RUNTIME_DIR", ""), wayland).exists():
        return "wayland"
    return "xcb" if os.environ.get("DISPLAY") and _x_server_answers() else None


def no_display() -> str:
    name = os.environ.get("DISPLAY")
    return "There is no display to open the editor on" + (
        f" (DISPLAY={name} does not answer)" if name else ""
    )


def _x_server_answers() -> bool:
    try:
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError:
        return True  # The library is what is missing, and `missing_libraries` names it.
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    failed = xcb.xcb_connection_has_error(connection)
    xcb.xcb_disconnect(connection)
    return not failed


def missing_libraries(qt_platform: str, pyside: Path | None = None) -> str | None:
    """One line that names the system libraries which Qt lacks, and the command that installs them."""
    if not sys.platform.startswith("linux") or not (ldd := shutil.which("ldd")):
        return None
    if pyside is None:
        spec = find_spec("PySide6")
        if spec is None or spec.origin is None:
            return "The editor needs PySide6. Install it with: pip install PySide6-Essentials"
        pyside = Path(spec.origin).parent
    files = [*pyside.glob("Qt/lib/libQt6Widgets.so.6"), *pyside.glob("Qt/lib/libQt6Svg.so.6")]
    files += (path for path in pyside.glob("Qt/plugins/platforms/*.so") if path.stem == f"libq{qt_platform}")
    if not files:
        return None
    listing = subprocess.run(
        [ldd, *files], capture_output=True, env={**os.environ, "LC_ALL": "C"}, check=False
    )
    missing = sorted(set(re.findall(r"(\S+) => not found", listing.stdout.decode(errors="replace"))))
    if not missing:
        return None
    return f"Qt needs system libraries that are missing: {', '.join(missing)}. {_how_to_install(missing)}"


def _how_to_install(libraries: list[str]) -> str:
    sudo = "sudo " if shutil.which("sudo") else ""
    provides = [f"'{library}()(64bit)'" for library in libraries]
    for tool, verb, packages in (
        ("apt-get", "install", [_debian_package(library) for library in libraries]),
        ("dnf", "install", provides),
        ("zypper", "install", provides),
        ("pacman", "-S", [_arch_package(library) for library in libraries]),
    ):
        if shutil.which(tool):
            return f"Install them with: {sudo}{tool} {verb} {' '.join(dict.fromkeys(packages))}"
    return "Install them with your system's package manager"


def _debian_package(library: str) -> str:
    name, _, version = library.lower().partition(".so.")
    return _DEBIAN.get(library) or name + ("-" if name[-1].isdigit() else "") + version


def _arch_package(library: str) -> str:
    known = (package for start, package in _ARCH.items() if library.startswith(start))
    return next(known, library.partition(".so")[0].lower())
