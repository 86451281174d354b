"""Tries candidates against the checks, follows up what they uncover, and keeps the smallest."""

from collections import Counter
from collections.abc import Container, Hashable, Iterable, Iterator, Mapping
from typing import NamedTuple

from ...model.checks import check
from ...model.checks.finding import Finding, Fix
from ...model.core.errors import EditError
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress
from ...model.core.records import Cabinet, Circuit, Joint, Record, Track
from ...model.topology.derived import Derived, derive
from .candidate import CandidateSource, in_sequence
from .left_behind import first_resorts
from .rebonding import last_resorts

_MAX_CHECKS = 200  # For one finding. A count, not a time, so that the result is always the same.
_DEPTH = 2  # A candidate may uncover an error, and the fix of that another.
_FOLLOWED = 4  # How many of the candidates that uncover errors are taken further.
_MAX_STEPS = 8
_PROGRESS_TEXT = msg("Working out a fix")

# The size of a change. A joint costs for each rail that it cuts, and more in a main route.
_CHANGED, _ADDED, _REMOVED, _JOINT, _MAIN_JOINT, _WARNING = 1.0, 2.0, 8.0, 3.0, 5.0, 6.0
_TIE = 0.05  # Of two changes of one size, that is better which leaves fewer errors on the same objects.


class FixAttempt(NamedTuple):
    """The plan after some candidates were applied in turn, with their labels and its findings."""

    labels: tuple[str, ...]
    plan: Plan
    findings: list[Finding]

    @property
    def label(self) -> str:
        return in_sequence(self.labels)


def identity(finding: Finding) -> Hashable:
    """What makes a finding the same one before and after an edit."""
    return finding.rule, finding.severity, frozenset(finding.objects)


def new_findings(before: Iterable[Finding], after: Iterable[Finding]) -> list[Finding]:
    """Those of `after` that have no counterpart in `before`."""
    known, new = Counter(map(identity, before)), []
    for finding in after:
        known[identity(finding)] -= 1
        if known[identity(finding)] < 0:
            new.append(finding)
    return new


def size(before: Plan, after: Plan) -> float:
    """How large the change between two plans is, as a sum of the weights above."""

    def cuts(record: Record | None) -> float:
        if not isinstance(record, Joint):
            return 0.0
        return len(record.rails) * (_MAIN_JOINT if after.get(Track, record.track).main else _JOINT)

    old, new = before.objects, after.objects
    total = _REMOVED * len(old.keys() - new.keys())
    for key, record in new.items():
        if key not in old:
            total += cuts(record) or (0.0 if isinstance(record, Cabinet | Circuit) else _ADDED)
        elif record is not old[key] and record != old[key]:
            total += _CHANGED + max(cuts(record) - cuts(old[key]), 0.0)
    return total


class _Goal:
    """To be rid of one finding."""

    def __init__(self, plan: Plan, findings: list[Finding], target: Finding) -> None:
        self.plan, self.target = plan, target
        self._others = list(findings)
        same = [f for f in findings if identity(f) == identity(target)]
        if same:
            self._others.remove(next((f for f in same if f.message == target.message), same[0]))

    def is_target(self, finding: Finding) -> bool:
        return identity(finding) == identity(self.target)

    def outstanding(self, findings: list[Finding]) -> list[Finding]:
        """New errors, and the finding itself, even if it has only shrunk or shifted."""
        rule, objects = self.target.rule, set(self.target.objects)
        stays = [f for f in findings if self.is_target(f) and f.message == self.target.message]
        return stays or [
            finding
            for finding in new_findings(self._others, findings)
            if finding.severity == "error"
            or self.is_target(finding)
            or (finding.severity == "warning" and finding.rule == rule and objects & set(finding.objects))
        ]

    def warnings(self, attempt: FixAttempt) -> int:
        return sum(f.severity == "warning" for f in new_findings(self._others, attempt.findings))

    def cost(self, attempt: FixAttempt) -> float:
        objects = set(self.target.objects)
        related = sum(f.severity == "error" and not objects.isdisjoint(f.objects) for f in attempt.findings)
        return size(self.plan, attempt.plan) + _WARNING * self.warnings(attempt) + _TIE * min(related, 9)


class FixSearch:
    """Finds the smallest change that removes a finding and adds no error. It rates nothing."""

    def __init__(
        self, candidates: Mapping[str, CandidateSource], progress: Progress, refused: Container[Plan] = ()
    ) -> None:
        """It passes over the plans that are `refused`."""
        self._candidates, self._progress, self._refused = candidates, progress, refused
        self._checks = 0

    def best(self, plan: Plan, findings: list[Finding], target: Finding) -> FixAttempt | None:
        """The smallest fix of `target`, or None. `findings` are all those of `plan`."""
        goal, derived = _Goal(plan, findings, target), derive(plan)
        if attempt := self._smallest(goal, first_resorts(derived, target), 1):
            return attempt
        attempt = self._smallest(goal, self._suggested(derived, target), _DEPTH)
        for resort in last_resorts(derived, target):
            if attempt and not goal.warnings(attempt):
                break
            self._checks = min(self._checks, _MAX_CHECKS * 3 // 4)
            attempt = self._smallest(goal, [resort], 1, attempt)
        return attempt

    def _suggested(self, derived: Derived, finding: Finding) -> Iterable[Fix]:
        """The fix that the check itself worked out, or else the candidates in its rule's file."""
        if finding.fix:
            return [finding.fix]
        return self._candidates[finding.rule](derived, finding) if finding.rule in self._candidates else ()

    def _smallest(
        self, goal: _Goal, candidates: Iterable[Fix], depth: int, best: FixAttempt | None = None
    ) -> FixAttempt | None:
        bound = goal.cost(best) if best else float("inf")
        unfinished: list[tuple[float, FixAttempt]] = []
        for label, plan in self._applied(goal.plan, candidates):
            if (change_size := size(goal.plan, plan)) >= bound or plan in self._refused:
                continue
            self._checks += 1
            attempt = FixAttempt((label,), plan, check(plan, drawing=False))
            outstanding = goal.outstanding(attempt.findings)
            if not outstanding and (cost := goal.cost(attempt)) < bound:
                best, bound = attempt, cost
            elif outstanding and depth and not any(map(goal.is_target, outstanding)):
                unfinished.append((change_size + _ADDED * len(outstanding), attempt))
            if bound <= _CHANGED:
                break
        for _, attempt in sorted(unfinished, key=lambda pair: pair[0])[:_FOLLOWED]:
            finished = self._finish(goal, attempt, depth - 1, bound)
            if finished and finished.plan not in self._refused and (cost := goal.cost(finished)) < bound:
                best, bound = finished, cost
        return best

    def _applied(self, plan: Plan, candidates: Iterable[Fix]) -> Iterator[tuple[str, Plan]]:
        for fix in candidates:
            if self._checks >= _MAX_CHECKS:
                return
            self._progress(self._checks / _MAX_CHECKS, _PROGRESS_TEXT)
            try:
                label, changed = fix.outcome(plan)
            except EditError:
                continue  # There is no room for this one, or it would leave rubbish.
            if changed.objects != plan.objects or changed.header.numbers != plan.header.numbers:
                yield label, changed

    def _finish(self, goal: _Goal, attempt: FixAttempt, depth: int, bound: float) -> FixAttempt | None:
        """Fixes in turn what the first candidate uncovered."""
        for _ in range(_MAX_STEPS):
            if not (outstanding := goal.outstanding(attempt.findings)):
                return attempt
            if any(map(goal.is_target, outstanding)) or size(goal.plan, attempt.plan) + _CHANGED >= bound:
                return None
            candidates = self._suggested(derive(attempt.plan), outstanding[0])
            if not (
                step := self._smallest(
                    _Goal(attempt.plan, attempt.findings, outstanding[0]), candidates, depth
                )
            ):
                return None
            attempt = step._replace(labels=attempt.labels + step.labels)
        return None
