"""Findings that follow a plan through its edits, and always equal those of a full run.

A check's file may have a function `affected_inputs(derived, edit)`. It yields all that a `PositionEdit` could
change of the check's verdicts. Where that is the same before and after, the check's findings are used again,
unless one shows or names a place that moved. Every other check is run again, as all are after any other edit.
"""

import sys
from collections.abc import Iterator

from ..core.messages import Message, Spot, Target
from ..core.plan import Plan
from ..core.records import ImpedanceBond, OnTap, Substation, Wire, terminals
from ..topology.derived import Derived, derive
from ..topology.incremental import PositionEdit, as_position_edit
from ..topology.rail_graph import RESOLUTION_M
from . import CHECKS, graded, most_severe_first
from .finding import Finding


class IncrementalChecker:
    """Call it with a plan to get what `check` gives. It remembers the last plan, to skip some checks."""

    def __init__(self) -> None:
        self._last: tuple[Derived, dict[str, list[Finding]]] | None = None

    def __call__(self, plan: Plan) -> list[Finding]:
        before, by_check = self._last or (None, {})
        edit = before and as_position_edit(before, plan)
        derived = derive(plan, edit and edit.after)
        moved_ids = _moved_ids(edit) if edit else set()
        by_check = {
            key: by_check[key]
            if edit and _still_valid(key, by_check[key], edit, moved_ids)
            else graded(derived, run(derived))
            for key, run in CHECKS.items()
        }
        self._last = derived, by_check
        return most_severe_first(finding for findings in by_check.values() for finding in findings)


def _moved_ids(edit: PositionEdit) -> set[str]:
    """The objects that moved, and the wires on their centre taps, which are named by that place."""
    ids, plan = set(edit.moved), edit.after.plan
    if any(isinstance(record, ImpedanceBond) for record in edit.moved.values()):
        ends = ((r.id, end) for r in (*plan.all(Wire), *plan.all(Substation)) for end in terminals(r))
        ids.update(key for key, end in ends if isinstance(end, OnTap) and end.object in edit.moved)
    return ids


def _still_valid(key: str, findings: list[Finding], edit: PositionEdit, moved_ids: set[str]) -> bool:
    affected_inputs = getattr(sys.modules[CHECKS[key].__module__], "affected_inputs", None)
    if affected_inputs is None or any(_shows_what_moved(finding, edit, moved_ids) for finding in findings):
        return False
    return list(affected_inputs(edit.before, edit)) == list(affected_inputs(edit.after, edit))


def _shows_what_moved(finding: Finding, edit: PositionEdit, moved_ids: set[str]) -> bool:
    """Whether it is about something that moved, or its words name a place that moved or was passed.

    What a joint has passed, such as a signal, is in another circuit, and may be named by that circuit.
    """
    ends = (at_m for part in finding.stretches if part.track == edit.track for at_m in part[1:3])
    if not moved_ids.isdisjoint(finding.objects) or any(at_m in edit.new_position for at_m in ends):
        return True
    targets = {*_targets(finding.message), *_targets(finding.fix and finding.fix.label)}
    return not moved_ids.isdisjoint(targets) or any(
        min(move) - RESOLUTION_M <= spot.at_m <= max(move) + RESOLUTION_M
        for spot in targets
        if isinstance(spot, Spot) and spot.track == edit.track
        for move in edit.new_position.items()
    )


def _targets(text: object) -> Iterator[Target]:
    """The objects and places that a message names, also inside the name of another."""
    if isinstance(text, Message):
        if text.target is not None:
            yield text.target
        for argument in text.arguments.values():
            yield from _targets(argument)
