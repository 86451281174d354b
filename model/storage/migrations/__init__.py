"""Brings a plan of an earlier file format up to date. Each module takes its format one step further.

The records read every format. A module says what its format could not yet hold, so that such content is
refused instead of misread, and lists the steps that give an old plan what the next format stores.
"""

from collections.abc import Mapping

from ...core.plan import Plan
from . import format_1

_MIGRATIONS = {1: format_1}


def later_content(version: int, part: str, item: Mapping[str, object]) -> str | None:
    """What a file of this format cannot hold in its header (`part` is "header") or in an object of a kind."""
    return _MIGRATIONS[version].later_content(part, item) if version in _MIGRATIONS else None


def upgrade(plan: Plan, version: int) -> Plan:
    """A valid plan, read from a file of this format, as the newest format has it."""
    for older, migration in _MIGRATIONS.items():
        if older >= version:
            for step in migration.STEPS:
                plan = step(plan)
    return plan
