"""What the entry is on every system, and how its files are written and removed."""

import subprocess
from collections.abc import Iterable, Mapping
from pathlib import Path

from ...model.core.errors import FileError
from ...model.io.atomic import write_together

MEDIA_TYPE = "application/x-twinrail"
FILE_KIND = "Track circuit plan"
ABOUT = "Draw, check and rate railway track circuit plans"
# After the interpreter. With -P, no module is ever imported from the folder of the plan that is opened.
ARGUMENTS = ("-P", "-m", "twinrail.cli", "edit")


def write_files(files: Mapping[Path, bytes]) -> list[str]:
    """Writes all the files or none, and gives a line of report for each."""
    for path in files:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise FileError(path.parent, f"cannot be made: {error.strerror}") from error
    write_together(list(files.items()))
    return [f"Wrote {path}" for path in files]


def remove_files(paths: Iterable[Path]) -> list[str]:
    """Removes those that exist, and gives a line of report for each."""
    existing = [path for path in paths if path.exists()]
    for path in existing:
        try:
            path.unlink()
        except OSError as error:
            raise FileError(path, f"cannot be removed: {error.strerror}") from error
    return [f"Removed {path}" for path in existing]


def run(*command: str | Path, otherwise: str, env: Mapping[str, str] | None = None) -> list[str]:
    """Run one of the system's tools. If that fails, the rest still stands, and a line says what follows."""
    try:
        subprocess.run(command, env=env, capture_output=True, check=True, timeout=60)
    except (OSError, subprocess.SubprocessError) as error:
        problem = "is not installed" if isinstance(error, FileNotFoundError) else "failed"
        return [f"Note: {Path(command[0]).name} {problem}, so {otherwise}"]
    return []
