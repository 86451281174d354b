"""The fixes that a design's conflicts offer, made on the given plan so that it can be designed again."""

from collections.abc import Iterable
from typing import NamedTuple

from ...model.checks.finding import Fix
from ...model.core.errors import EditError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from .conflicts import Conflict
from .scope import Selection


class DesignInput(NamedTuple):
    """A plan to design, the part of it, and the fixes that led to it."""

    plan: Plan
    within: Selection
    made: tuple[str, ...] = ()  # What each did.
    refused: tuple[str, ...] = ()  # Why each of the others could not be made.


def offered(conflicts: Iterable[Conflict]) -> list[Fix]:
    """Each once, though several conflicts may offer it."""
    return list(dict.fromkeys(conflict.fix for conflict in conflicts if conflict.fix))


def with_fixes(start: DesignInput, fixes: Iterable[Fix]) -> DesignInput:
    """One after the other. A selection grows by what they add, so it takes in all parts of a cut section."""
    plan, made, refused = start.plan, list(start.made), list[str]()
    for fix in fixes:
        try:
            label, plan = fix.outcome(plan)
            made.append(label)
        except EditError as error:
            refused.append(msg("Not made: {fix}. {cause}", fix=fix.label, cause=error.message))
    within = start.within
    if within is not None:
        within = {key for key in plan.objects if key in within or key not in start.plan.objects}
    return DesignInput(plan, within, tuple(made), tuple(refused))
