"""Completes a plan's bonding: joints, jumpers, bonds, feeds, relays, polarity, cabinets and settings.

It only adds, apart from reversing feeds, doubling jumpers and revising guesses. The checks judge its
bonding, and each error that it could not settle gets a conflict.
"""

from dataclasses import dataclass

from ...model.core.errors import Cancelled
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress, silent
from ..rating.rate import Rating
from .bonding import bond
from .boundaries import boundary_conflicts
from .busbar import busbar_conflicts
from .conflicts import Conflict
from .remaining import remaining_errors
from .scope import Selection
from .search import given_causes, searched
from .task import DesignTask


@dataclass(frozen=True)
class Designed:
    """A designed plan, the joints that it took, and the given objects that stood in the way."""

    plan: Plan
    joints_added: int  # Counted by the rail, proposed boundaries apart.
    joints_bound: int  # No design needs fewer.
    conflicts: tuple[Conflict, ...]
    # Cancelled: the bonding is whole, but circuits may lack settings, and may fail without a conflict.
    cut_short: bool = False
    ratings: tuple[Rating, ...] | None = None  # As `rate` gives them, if the design has worked them all out.

    @property
    def proven(self) -> bool:
        """Whether no design can have fewer joints."""
        return self.joints_added <= self.joints_bound


def design(plan: Plan, progress: Progress = silent, within: Selection = None) -> Plan:
    """The plan with all that its circuits need added, and the new or changed circuits adjusted.

    With `within`, only the sections that contain those objects are designed.
    """
    return design_and_report(plan, progress, within).plan


def design_and_report(
    plan: Plan, progress: Progress = silent, within: Selection = None, *, keep_best: bool = False
) -> Designed:
    """As `design`, with the count of joints and the conflicts.

    With `keep_best`, a run that is cancelled after the bonding gives the best result so far, as `cut_short`.
    """
    task, causes, cut_short = DesignTask(plan, within, progress), [], False
    try:
        task.best = searched(task)
        causes = given_causes(task, task.best)
        progress(1.0, msg("Adjusted"))
    except (Cancelled, KeyboardInterrupt):
        if not keep_best:
            raise
        cut_short = True
    best, bonded = task.best, task.best.bonded
    ratings = tuple(best.ratings[c.record.id] for c in best.derived.circuits.all) if best.complete else None
    added, legs = bonded.joints_added, bonded.legs
    loops = busbar_conflicts(plan, best.derived, best.ratings, within) if not cut_short else []
    in_loops = {conflict.objects[0] for conflict in loops}
    explained = {key for conflict in bonded.conflicts for key in conflict.objects}
    loops = [loop for loop in loops if explained.isdisjoint(loop.objects)]
    # A cause is about its first object, the circuit. It does not explain other errors of what else it names.
    causes = [c for c in causes if c.objects[0] not in explained and (c.fix or c.objects[0] not in in_loops)]
    foul = list(boundary_conflicts(plan, best.plan))
    about = (Conflict(cause.message, cause.objects[:1]) for cause in causes)
    remaining = remaining_errors(plan, best.plan, (*bonded.conflicts, *loops, *about, *foul), within)
    conflicts = (*bonded.conflicts, *loops, *causes, *foul, *remaining)
    return Designed(best.plan, added, min(legs.bound, added), conflicts, cut_short, ratings)


def complete_bonding(plan: Plan, progress: Progress = silent, within: Selection = None) -> Plan:
    """As `design`, without the settings."""
    return bond(plan, progress, within).plan
