"""What a check reports."""

from collections.abc import Callable
from dataclasses import dataclass, field

from .layout import Stretch
from .plan import Plan
from .records import Severity


@dataclass(frozen=True)
class Fix:
    label: str
    apply: Callable[[Plan], Plan]


@dataclass(frozen=True)
class Finding:
    rule: str
    severity: Severity
    message: str
    # The ids of the objects concerned, the one to look at first. With the rule they key a waiver.
    objects: tuple[str, ...]
    stretches: tuple[Stretch, ...] = ()
    # Where the check has had to work the cure out anyway. `solver.fixes` tries it like any other.
    fix: Fix | None = field(default=None, compare=False)
    waiver_reason: str | None = None
    source: str = ""  # Who says so: a publication, "assumed", or the plan itself.

    @property
    def waived(self) -> bool:
        return self.waiver_reason is not None
