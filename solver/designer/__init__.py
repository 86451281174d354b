"""Completes a plan's bonding: joints, jumpers, bonds, feeds, relays, polarity, cabinets and settings.

It only adds, apart from reversing feeds and doubling jumpers. It does not judge its own work: whatever it
could not settle is left for the checks and the solver to report.
"""

from dataclasses import dataclass

from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ..adjuster.run import finish
from .bonding import bond
from .conflicts import Conflict
from .scope import Selection
from .search import given_causes, improved
from .task import DesignTask


@dataclass(frozen=True)
class Designed:
    plan: Plan
    joints_added: int  # Counted by the rail, proposed boundaries apart.
    joints_bound: int  # No design needs fewer.
    conflicts: tuple[Conflict, ...]

    @property
    def proven(self) -> bool:
        return self.joints_added <= self.joints_bound

    @property
    def summary(self) -> str:
        if not self.joints_added:
            return "No joint was needed for the bonding."
        noun = "joints" if self.joints_added > 1 else "joint"
        count = f"Counted by the rail, the bonding takes {self.joints_added} more {noun}"
        if self.proven:
            return f"{count}, which is proven least."
        return f"{count}, at most {self.joints_added - self.joints_bound} over the least."


def design(plan: Plan, progress: Progress = silent, within: Selection = None) -> Plan:
    """The plan with all that its circuits need added, and the new or changed circuits adjusted.

    With `within`, only the sections that hold those objects are designed.
    """
    return design_and_report(plan, progress, within).plan


def design_and_report(plan: Plan, progress: Progress = silent, within: Selection = None) -> Designed:
    task = DesignTask(plan, within)
    first = task.attempt((), part_of(progress, 0.0, 0.6))
    best = improved(task, first, part_of(progress, 0.6, 0.75))
    causes = given_causes(task, best, part_of(progress, 0.75, 0.8))
    plan = finish(best.plan, best.adjusted, part_of(progress, 0.8, 1.0))
    _, added, legs = best.bonded
    explained = {key for conflict in legs.conflicts for key in conflict.objects}
    causes = [cause for cause in causes if explained.isdisjoint(cause.objects)]
    return Designed(plan, added, min(legs.bound, added), (*legs.conflicts, *causes))


def complete_bonding(plan: Plan, progress: Progress = silent, within: Selection = None) -> Plan:
    """As `design`, without the settings."""
    return bond(plan, progress, within).plan
