"""What a study finds, and the line that it becomes in a rating."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, Literal, NamedTuple, TypeVar

from msgspec import Struct

from ...model.core.messages import Message, joined
from ...model.topology.track_layout import Stretch
from ..network.faults import Scenario
from ..network.transmission_line import Real

# A test that passes with less than this to spare is marginal.
RESERVE = 0.05
PASSING = 1 / (1 - RESERVE)  # The least margin that is not marginal.
# A worst case that passes with less than this to spare is searched for again, in finer steps.
_REFINE_WITHIN = 0.2
# A wider margin is reported as this.
WIDEST = 99.0

Status = Literal["pass", "marginal", "fail", "not judged"]
# A train may go undetected, or a clear track may show as occupied.
Concern = Literal["safety", "availability"]
Run = TypeVar("Run")
# Gives a sentence. Most cases pass, so it is only made once it is needed.
Reason = Callable[[], str]


class Study(NamedTuple, Generic[Run]):
    """A test: its key in the JSON, its title, and the function that runs it."""

    key: str
    title: Message
    run: Run


class StudyResult(Struct, frozen=True, kw_only=True):
    """One test of one circuit."""

    key: str
    title: str
    status: Status
    margin: float | None = None  # The factor by which it passes at worst. Under 1 it does not.
    where: str = ""
    place: Stretch | None = None
    conditions: str = ""
    concern: Concern | None = None  # Of a failure.
    advisory: bool = False  # It does not bear on the verdict.
    scenario: Scenario | None = None  # The worst case, where it has a fault or trains elsewhere.
    applies: bool = True  # If not, it is "not judged" because there is nothing to judge.
    remarks: tuple[str, ...] = ()  # Why it fails or was not judged, and its notes.

    @property
    def worst_case(self) -> Message:
        return joined((self.where, self.conditions), "; ")


@dataclass
class Outcome:
    """What one study finds of one circuit. Its texts are messages.

    It counts as not judged until it has a margin, a failure or a reason to be marginal.
    """

    failures: list[str] = field(default_factory=list)
    marginal_reasons: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)  # Notes that nobody may miss, whatever the verdict.
    figures: dict[str, Any] = field(default_factory=dict)  # Fields of the rating.
    needs_refinement: bool = False  # Its margin is so small that it is run again, in finer steps.
    margin: float | None = None
    where: str = ""
    place: Stretch | None = None
    conditions: str = ""
    concern: Concern | None = None  # Failures that name none are of safety.
    advisory: bool = False
    not_judged: str = ""  # Why not, as a sentence. With this it never reads as a pass.
    # The test applies, and a fault elsewhere keeps it from being run. The circuit is then marginal.
    blocked: bool = False
    applies: bool = True
    scenario: Scenario | None = None

    @classmethod
    def not_applicable(cls, reason: str, advisory: bool = False) -> "Outcome":
        return cls(not_judged=reason, applies=False, advisory=advisory)

    def judge(
        self,
        load: float,
        failure: Reason,
        marginal_reason: Reason | None = None,
        *,
        refinable: bool = True,
        where: str = "",
        place: Stretch | None = None,
        conditions: str = "",
        concern: Concern = "safety",
        scenario: Scenario | None = None,
    ) -> None:
        """Enter a case that takes the share `load` of its limit. One that is not a number fails.

        The worst case entered gives the margin, the place and the conditions. A marginal case with no
        `marginal_reason` is worded by `failure`. If it is `refinable`, finer steps could find a worse one.
        """
        if not load <= 1:
            unsafe = concern == "safety" or (self.failures and self.concern != "availability")
            self.concern = "safety" if unsafe else concern
            self.failures.append(failure())
        elif load > 1 - RESERVE:
            self.marginal_reasons.append((marginal_reason or failure)())
        self.needs_refinement |= refinable and 1 - _REFINE_WITHIN < load <= 1
        if self._is_worst(load):
            self.margin, self.where, self.place, self.conditions = margin_of(load), where, place, conditions
            self.scenario = scenario

    def not_at_risk(self, conditions: str) -> None:
        """Enter that nothing in these conditions can do harm. That is the widest margin."""
        self.judge(0.0, str, conditions=conditions)

    def is_affected_by(self, load: float) -> bool:
        """Whether `judge` could take any note of such a case. If not, the case need not be put into words."""
        return not load <= 1 - _REFINE_WITHIN or self._is_worst(load)

    def _is_worst(self, load: float) -> bool:
        return self.margin is None or margin_of(load) < self.margin

    def result(self, key: str, title: str) -> StudyResult:
        """As the rating shows it, under the test's key and title."""
        status = "not judged" if self.margin is None or self.not_judged else "pass"
        remarks = (*self.failures, *self.marginal_reasons, *self.cautions, *self.notes, self.not_judged)
        return StudyResult(
            key=key,
            title=title,
            status="fail" if self.failures else "marginal" if self.marginal_reasons else status,
            margin=None if self.margin is None else float(self.margin),
            where=self.where,
            place=self.place,
            conditions=self.conditions,
            concern=(self.concern or "safety") if self.failures else None,
            advisory=self.advisory,
            applies=self.applies,
            scenario=self.scenario,
            remarks=tuple(dict.fromkeys(filter(None, remarks))),
        )


def margin_of(load: float) -> float:
    """The margin of a case that takes this share of its limit."""
    return 0.0 if math.isnan(load) else min(1 / max(load, 1e-9), WIDEST)


def margin_text(margin: float) -> str:
    """A test that fails never reads as 1.00."""
    return f">{WIDEST:.0f}" if margin >= WIDEST else f"{min(margin, 0.99) if margin < 1 else margin:.2f}"


def highest(values: Real) -> tuple[int, int]:
    """The condition and the place of the highest value. Of those equal but for rounding, the first."""
    top = float(values.max())
    level = values >= top - 1e-7 * abs(top) if math.isfinite(top) else values
    return divmod(int(level.argmax()), values.shape[1])
