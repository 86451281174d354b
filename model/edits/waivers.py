"""Accepting a finding with a reason, and taking that back."""

from collections.abc import Iterable

from ..errors import EditError
from ..findings import Finding
from ..plan import Plan
from ..records import Waiver
from .draft import Draft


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
    from ..checks import check  # The checks use edits for their fixes.

    if not reason.strip():
        raise EditError("A waiver needs a reason.")
    draft, ids = Draft(plan), tuple(dict.fromkeys(objects))
    covered = [f for f in check(plan) if f.rule == rule and set(f.objects) == set(ids)]
    if finding:
        covered = [f for f in covered if f.waived or f == finding]
    accepted: dict[str, float] = {}
    for figure in (figure for each in covered for figure in each.figures):
        if figure.name not in accepted or figure.is_worse_than(accepted[figure.name]):
            accepted[figure.name] = figure.value
    severity = covered[0].severity if covered else None
    first, *repeats = _waivers(plan, rule, ids) or [draft.add(Waiver, rule=rule, objects=ids, reason=reason)]
    draft.change(
        first, reason=reason.strip(), accepted=accepted, severity=severity, by=by.strip(), date=date.strip()
    )
    for waiver in repeats:
        draft.remove(waiver.id)
    return draft.done()


def unwaive(plan: Plan, rule: str, objects: Iterable[str]) -> Plan:
    """Let a waived finding count again."""
    draft, waivers = Draft(plan), _waivers(plan, rule, tuple(objects))
    if not waivers:
        raise EditError(f"No {rule} finding is waived on these objects.")
    for waiver in waivers:
        draft.remove(waiver.id)
    return draft.done()


def _waivers(plan: Plan, rule: str, ids: tuple[str, ...]) -> list[Waiver]:
    return [waiver for waiver in plan.all(Waiver) if waiver.rule == rule and set(waiver.objects) == set(ids)]
