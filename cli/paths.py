"""Keeps a command from writing over what it reads."""

import os

from ..model.core.errors import FileError


def refuse_overwriting(source: str, *targets: str) -> None:
    """Raise where a target is the source file, or is named twice."""
    seen: set[str] = set()
    for target in targets:
        if os.path.exists(target) and os.path.exists(source) and os.path.samefile(source, target):
            raise FileError(target, "is the file being read; name another file to write")
        if (real := os.path.normcase(os.path.realpath(target))) in seen:
            raise FileError(target, "is named for two outputs; give each its own file")
        seen.add(real)
