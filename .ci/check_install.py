"""Installs Twinrail outside the checkout, from a wheel and from a git URL, and uses it there.

The dependencies are borrowed from the environment that runs this script, which keeps it quick.
"""

import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")

# Runs in the installed copy: opens a plan as `twinrail PLAN` does, and looks at the window.
OPEN_EDITOR = """
import os, sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMainWindow
import twinrail.cli.main as cli
from twinrail.editor.dialogs.manual.pages import search

def look():
    windows = [w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow) and w.isVisible()]
    icons = [a.icon() for w in windows for a in w.findChildren(QAction) if not a.icon().isNull()]
    images = [icon.pixmap(24).toImage() for icon in icons]
    drawn = [image for image in images if any(bytes(image.constBits()))]
    titles = [w.windowTitle() for w in windows]
    print(f"{titles}: {len(drawn)} of {len(icons)} icons drawn, from {cli.__file__}", flush=True)
    installed = os.path.realpath(cli.__file__).startswith(os.path.realpath(sys.prefix))
    os._exit(0 if installed and len(drawn) == len(icons) >= 10 and "example" in str(titles) else 1)

assert search("impedance bond"), "The manual is not found"
app = QApplication([])
QTimer.singleShot(1000, look)
cli.main(sys.argv[1:])
sys.exit("The editor closed before it was looked at")
"""


def run(*command: object, cwd: Path) -> None:
    environment = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "GIT_"))}
    environment |= {"QT_QPA_PLATFORM": "offscreen"}
    environment |= {f"XDG_{kind}_HOME": str(cwd / "home") for kind in ("DATA", "STATE")}
    words = [str(word) for word in command]
    if status := subprocess.run(words, cwd=cwd, env=environment, timeout=600, check=False).returncode:
        sys.exit(f"Exit status {status} from: {' '.join(words)[:300]}")


def copy_repository(target: Path) -> None:
    """The tracked files as they stand now, in a repository of their own."""
    if (ROOT / ".git").exists():
        for name in subprocess.check_output(["git", "ls-files", "-z"], cwd=ROOT, text=True).split("\0"):
            if (ROOT / name).is_file():
                (target / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, target / name)
    else:
        shutil.copytree(
            ROOT, target, ignore=shutil.ignore_patterns(".*", "__pycache__", "build", "*.egg-info")
        )
    run("git", "init", "--quiet", cwd=target)
    run("git", "add", ".", cwd=target)
    author = (
        "-c",
        "user.name=Twinrail",
        "-c",
        "user.email=twinrail@example.invalid",
        "-c",
        "commit.gpgsign=false",
    )
    run("git", *author, "commit", "--quiet", "--message", "Copy", cwd=target)


def install_and_use(requirement: str, source: Path, folder: Path) -> None:
    print(f"Installing {requirement}", flush=True)
    venv.create(folder / "venv", symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": folder / "venv", "platbase": folder / "venv"})
    python, twinrail = (Path(paths["scripts"], name) for name in ("python", "twinrail"))
    run(*PIP, "--python", folder / "venv", "install", "--no-deps", requirement, cwd=folder)
    # Python reads no .pth file in a folder that is added this way, so the editable install stays hidden.
    Path(paths["purelib"], "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    packages = tomllib.loads((source / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"][
        "package-dir"
    ]
    files = [path.relative_to(source) for name in packages.values() for path in (source / name).rglob("*.*")]
    if absent := [str(file) for file in files if not Path(paths["purelib"], "twinrail", file).exists()]:
        sys.exit(f"Not installed: {', '.join(absent)}")

    run(twinrail, "example", "-o", "example.twinrail", cwd=folder)
    run(twinrail, "check", "example.twinrail", cwd=folder)
    run(twinrail, "rate", "example.twinrail", cwd=folder)
    run(twinrail, "export", "example.twinrail", "--dxf", "or.dxf", "--oa", "oa.xlsx", cwd=folder)
    if b"ENTITIES" not in (folder / "or.dxf").read_bytes() or (folder / "oa.xlsx").read_bytes()[:2] != b"PK":
        sys.exit("The exports are not a DXF and an XLSX file")
    run(python, "-c", OPEN_EDITOR, "example.twinrail", cwd=folder)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        source = scratch / "source"
        copy_repository(source)
        run(*PIP, "wheel", "--no-deps", "--wheel-dir", scratch, source, cwd=scratch)
        install_and_use(str(next(scratch.glob("*.whl"))), source, scratch / "from-wheel")
        install_and_use(f"git+{source.as_uri()}", source, scratch / "from-git")


if __name__ == "__main__":
    main()
