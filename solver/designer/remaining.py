"""Accounts for the errors that a design leaves, and that no other conflict explains."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ...model.checks import check
from ...model.checks.finding import Finding
from ...model.checks.wording import name_list
from ...model.core.messages import msg_plural
from ...model.core.plan import Plan
from ...model.core.records import OnTrack
from ...model.topology.derived import Derived, derive
from .conflicts import Conflict
from .scope import Selection, selected_sections


def remaining_errors(
    given: Plan, designed: Plan, conflicts: Iterable[Conflict], within: Selection
) -> list[Conflict]:
    """One conflict for each check. It names what was entered where the errors lie."""
    derived = derive(designed)
    explained = {key for conflict in conflicts for key in conflict.objects}
    chosen = selected_sections(derived, within)
    by_rule: dict[str, list[Finding]] = defaultdict(list)
    for error in (f for f in check(designed, drawing=False) if f.severity == "error" and not f.waived):
        selected = within is None or chosen & selected_sections(derived, error.objects)
        if selected and explained.isdisjoint(error.objects):
            by_rule[error.rule].append(error)
    return [_conflict(given, derived, rule, findings) for rule, findings in by_rule.items()]


def _conflict(given: Plan, derived: Derived, rule: str, findings: list[Finding]) -> Conflict:
    entered = dict.fromkeys(key for finding in findings for key in _entered(given, derived, finding))
    message = msg_plural(
        "{count} error of the '{rule}' check remains, at {objects}. Design does not change what was entered.",
        "{count} errors of the '{rule}' check remain, at {objects}. Design does not change what was entered.",
        len(findings),
        rule=rule,
        objects=name_list(derived, entered),
    )
    concerned = (key for finding in findings for key in finding.objects)
    return Conflict(message, tuple(dict.fromkeys((*entered, *concerned))))


def _entered(given: Plan, derived: Derived, finding: Finding) -> Iterator[str]:
    """Those of its objects that were given, or else the tracks on which they stand."""
    if own := [key for key in finding.objects if key in given.objects]:
        yield from own
        return
    records = (derived.plan.objects[key] for key in finding.objects)
    yield from (record.track for record in records if isinstance(record, OnTrack))
    yield from (part.track for part in finding.stretches if part.track in given.objects)
