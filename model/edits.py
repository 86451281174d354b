"""All the edits. Only those that docs/api.md lists are public.

This imports the checks, so a check takes its edits from `editing` instead.
"""

from . import editing
from .checks.waivers import unwaive, waive
from .editing import *  # noqa: F403
from .schematic.tidy import tidy

__all__ = ["tidy", "unwaive", "waive"]
__all__ += editing.__all__
