"""All the edits. Only those that docs/api.md lists are public.

This imports the checks, so a check takes its edits from `editing` instead.
"""

from .checks.waivers import unwaive as unwaive
from .checks.waivers import waive as waive
from .editing import *  # noqa: F403
from .schematic.tidy import tidy as tidy
