"""What a revision does to the findings and the ratings."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ...model.checks import check
from ...model.checks.finding import Finding
from ...model.core.messages import Message, msg
from ...model.core.progress import Progress, part_of, silent
from ...model.core.records import Track
from ...model.revisions import Difference, Matching
from .judgement import STATUS_WORDS
from .rate import Rating, rate

# A rating's field, its title, and its value in words.
_FIGURES: tuple[tuple[str, Message, Callable[[float], Message]], ...] = (
    ("pickup_margin", msg("Pick-up margin"), lambda value: msg("{value:.2f}", value=value)),
    ("drop_shunt_ohm", msg("Drop shunt"), lambda value: msg("{value:.2f} Ω", value=value)),
    ("broken_rail_coverage", msg("Broken-rail coverage"), lambda value: msg("{value:.0%}", value=value)),
)
_ACTIONS = {
    "new": msg("new"),
    "gone": msg("gone"),
    "waived": msg("waived"),
    "reopened": msg("reopened"),
    "changed": msg("changed"),
}
_SEVERITIES = {"error": msg("error"), "warning": msg("warning"), "info": msg("info")}


@dataclass(frozen=True)
class FindingChange:
    """A finding in the old plan and in the new. None where that plan does not have it."""

    before: Finding | None
    after: Finding | None

    @property
    def finding(self) -> Finding:
        either = self.after or self.before
        assert either
        return either

    @property
    def action(self) -> str:
        if not (self.before and self.after):
            return "new" if self.after else "gone"
        if self.before.waived != self.after.waived:
            return "waived" if self.after.waived else "reopened"
        return "changed"

    @property
    def summary(self) -> Message:
        finding = self.finding
        return msg(
            "{action}: {severity} [{rule}] {message}",
            action=_ACTIONS[self.action],
            severity=_SEVERITIES[finding.severity],
            rule=finding.rule,
            message=finding.message,
        )

    def __str__(self) -> str:
        return self.summary


@dataclass(frozen=True)
class RatingChange:
    """A circuit's rating in the old plan and in the new, with the figures that differ."""

    name: str
    before: Rating | None
    after: Rating | None
    differences: tuple[Difference, ...]

    @property
    def summary(self) -> Message:
        before, after = (
            STATUS_WORDS[rating.verdict] if rating else msg("no circuit")
            for rating in (self.before, self.after)
        )
        if before == after:
            return msg("{circuit}: still {verdict}", circuit=self.name, verdict=before)
        return msg("{circuit}: {before} -> {after}", circuit=self.name, before=before, after=after)

    def __str__(self) -> str:
        return self.summary


def finding_changes(matching: Matching) -> list[FindingChange]:
    """A finding is the same where its rule and its objects are, whatever their ids have become."""
    after = check(matching.new)
    free = dict(enumerate(after))
    about: dict[tuple[str, str], list[int]] = defaultdict(list)
    for index, finding in free.items():
        for key in finding.objects or ("",):
            about[finding.rule, key].append(index)
    changes = []
    for was in check(matching.old):
        keys = {key for old_id in was.objects for key in matching.new_ids(old_id)}
        candidates = sorted({i for key in keys or ("",) for i in about.get((was.rule, key), ()) if i in free})
        same = [
            i
            for i in candidates
            if free[i].message == was.message or _same_objects(matching, was, free[i], keys)
        ]
        if not same:
            changes.append(FindingChange(was, None))
            continue
        now = free.pop(min(same, key=lambda i: free[i].message != was.message))
        if (was.severity, was.waived) != (now.severity, now.waived) or (
            was.message != now.message and abs(_extent(was) - _extent(now)) > 0.05
        ):
            changes.append(FindingChange(was, now))
    return [*(FindingChange(None, now) for now in free.values()), *changes]


def _same_objects(matching: Matching, was: Finding, now: Finding, keys: set[str]) -> bool:
    before = {
        matching.forward.get(k) for k in was.objects if not isinstance(matching.old.objects.get(k), Track)
    }
    after = {k for k in now.objects if not isinstance(matching.new.objects.get(k), Track)}
    return before == after and bool(keys)


def _extent(finding: Finding) -> float:
    return sum(stretch.to_m - stretch.from_m for stretch in finding.stretches)


def rating_changes(matching: Matching, progress: Progress = silent) -> list[RatingChange]:
    """Figures count as changed where they read differently."""
    before = rate(matching.old, part_of(progress, 0.0, 0.5))
    after = {r.circuit_id: r for r in rate(matching.new, part_of(progress, 0.5, 1.0))}
    changes = []
    for was in before:
        now = after.pop(matching.forward.get(was.circuit_id, ""), None)
        differences = tuple(_figures(was, now)) if now else ()
        if now is None or differences or was.verdict != now.verdict:
            changes.append(RatingChange((now or was).name, was, now, differences))
    return changes + [RatingChange(now.name, None, now, ()) for now in after.values()]


def _figures(was: Rating, now: Rating) -> Iterator[Difference]:
    for name, title, form in _FIGURES:
        a, b = getattr(was, name), getattr(now, name)
        if a is not None and b is not None and abs(a - b) <= 0.002 * abs(a):
            continue  # The solver samples a split or reversed track at other places.
        before, after = (STATUS_WORDS["not judged"] if value is None else form(value) for value in (a, b))
        if before != after:
            yield Difference(name, title, before, after)
