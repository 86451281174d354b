"""The plan, its edits and its file, and the checks on it."""

from . import edits
from .checks import check
from .errors import TwinrailError
from .plan import Plan
from .planfile import load, save

__all__ = ["Plan", "TwinrailError", "check", "edits", "load", "save"]
