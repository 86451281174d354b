"""Installs Twinrail in a virtual environment beside this file, and runs it.

    python3 start.py              open the editor on an example station
    python3 start.py test [...]   run the tests; further arguments go to pytest
    python3 start.py ...          any other arguments go to `twinrail`

It uses the standard library only, and keeps to syntax that lets an old Python say that it is too old.
"""

import hashlib
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
OUTPUT = Path("twinrail-output")
OLDEST_PYTHON = (3, 11)


class StartError(Exception):
    """The start cannot go on. The text says why, and what to do."""


def log(text: str) -> None:
    """Standard output is kept for `twinrail`, whose JSON a script may be reading."""
    print(text, file=sys.stderr, flush=True)


def python() -> Path:
    return VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def succeeds(*command: object, quietly: bool = False) -> bool:
    output = subprocess.DEVNULL if quietly else sys.stderr
    try:
        return subprocess.call([str(word) for word in command], stdout=output, stderr=output) == 0
    except OSError:
        return False


def fingerprint() -> str:
    """Changes with the pins, and when the checkout is moved: the install points into it."""
    parts = [(ROOT / name).read_bytes() for name in ("constraints.txt", "pyproject.toml")]
    return hashlib.sha256(b"\0".join([*parts, os.fsencode(ROOT)])).hexdigest()


def install() -> None:
    # The stamp is written last, so an install that was cut short is taken up again.
    stamp = VENV / "twinrail-installed"
    if stamp.is_file() and stamp.read_text() == fingerprint() and succeeds(python(), "-c", "", quietly=True):
        return
    if not succeeds(python(), "-m", "pip", "--version", quietly=True):
        make_environment()
    log("Installing Twinrail and its dependencies. The first time, this takes a minute or two.")
    pip = [python(), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    pip += ["--only-binary", "numpy,scipy,shapely,msgspec", "--editable", f"{ROOT}[test]"]
    if not succeeds(*pip, "--constraint", ROOT / "constraints.txt"):
        log("The pinned versions did not install. Trying the newest versions that fit this system.")
        if not succeeds(*pip):
            raise StartError("The dependencies did not install; pip says why above. Is the network up?")
    stamp.write_text(fingerprint())


def make_environment() -> None:
    if VENV.exists() and not (VENV / "pyvenv.cfg").exists() and (VENV.is_file() or any(VENV.iterdir())):
        raise StartError(f"{VENV} is in the way, and is not a virtual environment. Move it, and start again.")
    log(f"Making a virtual environment in {VENV}")
    if not succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        advice = ""
        if shutil.which("apt-get") and not succeeds(sys.executable, "-c", "import ensurepip", quietly=True):
            package = f"python{sys.version_info[0]}.{sys.version_info[1]}-venv"
            advice = f" Install what Python lacks with: sudo apt-get install {package}"
        raise StartError(f"The virtual environment could not be made.{advice}")


def run(module: str, *arguments: object, folder: "Path | None" = None) -> int:
    status = subprocess.call([str(python()), "-P", "-m", module, *map(str, arguments)], cwd=folder)
    return status if status >= 0 else 128 - status


def twinrail(*arguments: object) -> int:
    return run("twinrail.cli", *arguments)


def display_check() -> dict:
    return runpy.run_path(str(ROOT / "cli" / "display_check.py"))


def test(arguments: "list[str]") -> int:
    for pyside in VENV.glob("lib/python*/site-packages/PySide6"):
        advice = display_check()["missing_libraries"]("offscreen", pyside)
        if advice:
            raise StartError(advice)
    if not shutil.which("ngspice"):
        log("ngspice is not installed, so the tests that compare the solver with it are skipped.")
    return run(
        "pytest", "--numprocesses=auto", "--maxprocesses=8", "--dist=worksteal", *arguments, folder=ROOT
    )


def show_example() -> int:
    screen = display_check()
    if screen["platform"]() not in (None, *screen["UNSEEN"]):
        return twinrail("edit", "--example")
    log(f"{screen['no_display']()}. Checking, rating and exporting the example into {OUTPUT} instead.")
    OUTPUT.mkdir(exist_ok=True)
    plan = OUTPUT / "example.twinrail"
    steps = [
        ["example", "-o", plan],
        ["check", plan],
        ["rate", plan],
        ["export", plan, "--dxf", plan.with_suffix(".dxf"), "--oa", plan.with_suffix(".xlsx")],
    ]
    worst = 0
    for step in steps:
        log("\n$ twinrail " + " ".join(map(str, step)))
        worst = max(worst, twinrail(*step))
        if worst > 1:
            break
    return worst


def main(arguments: "list[str]") -> int:
    try:
        if sys.version_info < OLDEST_PYTHON:
            raise StartError(f"Twinrail needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
        install()
        if arguments[:1] == ["test"]:
            return test(arguments[1:])
        return twinrail(*arguments) if arguments else show_example()
    except (StartError, OSError) as error:
        log(f"start.py: {error}")
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
