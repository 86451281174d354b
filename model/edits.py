"""All the edits. Only those that docs/api.md lists are public."""

from .checks.waivers import unwaive as unwaive
from .checks.waivers import waive as waive
from .editing import *  # noqa: F403
from .schematic.tidy import tidy as tidy
