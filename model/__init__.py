"""The plan, its edits and its file, and the checks on it."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.errors import TwinrailError
from .core.plan import Plan
from .storage.plan_file import load, save

if TYPE_CHECKING:
    from . import edits
    from .checks import check

__all__ = ["Plan", "TwinrailError", "check", "edits", "load", "save"]


def __getattr__(name: str) -> Any:
    """The edits and the checks load on first use, with numpy, so that `twinrail --help` starts quickly."""
    if name == "edits":
        return import_module(".edits", __name__)
    if name == "check":
        return import_module(".checks", __name__).check
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
