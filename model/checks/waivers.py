"""Accepting a finding with a reason, and taking that back."""

from collections.abc import Iterable

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Waiver
from ..editing.draft import Draft
from . import check
from .finding import Finding


def waive(
    plan: Plan,
    rule: str,
    objects: Iterable[str],
    reason: str,
    *,
    by: str = "",
    date: str = "",
    finding: Finding | None = None,
) -> Plan:
    """Accept the finding of a rule on exactly these objects, with the figures and severity that it has now.

    `by` and `date` are stored as given. Where several findings share the rule and the objects, the worst
    figures are accepted, unless `finding` names the one that is meant. Waiving again replaces the waiver.
    """
    if not reason.strip():
        raise EditError(msg("A waiver needs a reason."))
    draft, ids = Draft(plan), tuple(dict.fromkeys(objects))
    covered = [f for f in check(plan) if f.rule == rule and set(f.objects) == set(ids)]
    if finding:  # Those that shared a waiver with it stay waived.
        names = [figure.name for figure in finding.figures]
        alike = (f for f in covered if [figure.name for figure in f.figures] == names)
        covered = [f for f in alike if f.waived or f == finding]
    accepted: dict[str, float] = {}
    for figure in (figure for each in covered for figure in each.figures):
        if figure.name not in accepted or figure.is_worse_than(accepted[figure.name]):
            accepted[figure.name] = figure.value
    severity = covered[0].severity if covered else None
    earlier = _waivers(plan, rule, ids, finding)
    first, *repeats = earlier or [draft.add(Waiver, rule=rule, objects=ids, reason=reason)]
    draft.change(
        first, reason=reason.strip(), accepted=accepted, severity=severity, by=by.strip(), date=date.strip()
    )
    for waiver in repeats:
        draft.remove(waiver.id)
    return draft.done()


def unwaive(plan: Plan, rule: str, objects: Iterable[str], *, finding: Finding | None = None) -> Plan:
    """Remove the waivers of a rule on these objects, or only that of `finding`."""
    draft, waivers = Draft(plan), _waivers(plan, rule, tuple(objects), finding)
    if not waivers:
        raise EditError(msg("No {rule} finding is waived on these objects.", rule=rule))
    for waiver in waivers:
        draft.remove(waiver.id)
    return draft.done()


def _waivers(plan: Plan, rule: str, ids: tuple[str, ...], finding: Finding | None) -> list[Waiver]:
    given = (waiver for waiver in plan.all(Waiver) if waiver.rule == rule and set(waiver.objects) == set(ids))
    return [waiver for waiver in given if finding is None or finding.is_subject_of(waiver)]
