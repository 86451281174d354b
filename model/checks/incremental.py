"""Findings that follow a plan through its edits, and always equal those of a full run.

A check's file may have a function `near(derived, slide)`. It gives all that the slide could change of the
check's verdicts. Where that is the same before and after, the check's findings stand. Every other check is
run again, as all are after an edit that is no slide.
"""

import sys

from ..core.plan import Plan
from ..topology.derived import Derived, derive
from ..topology.incremental import PositionEdit, as_position_edit
from . import CHECKS, graded, gravest_first
from .finding import Finding


class IncrementalChecker:
    """Does what `check` does, and remembers the last plan."""

    def __init__(self) -> None:
        self._last: tuple[Derived, dict[str, list[Finding]]] | None = None

    def __call__(self, plan: Plan) -> list[Finding]:
        before, found = self._last or (None, {})
        moved = before and as_position_edit(before, plan)
        derived = derive(plan, moved and moved.after)
        found = {
            key: found[key] if moved and _stand(key, found[key], moved) else graded(derived, run(derived))
            for key, run in CHECKS.items()
        }
        self._last = derived, found
        return gravest_first(finding for findings in found.values() for finding in findings)


def _stand(key: str, findings: list[Finding], moved: PositionEdit) -> bool:
    near = getattr(sys.modules[CHECKS[key].__module__], "near", None)
    ends = (part[1:3] for finding in findings for part in finding.stretches if part.track == moved.track)
    if near is None or any(at_m in moved.new_position for pair in ends for at_m in pair):
        return False
    return list(near(moved.before, moved)) == list(near(moved.after, moved))
