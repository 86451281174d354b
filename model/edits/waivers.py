"""Accepting a finding with a reason, and taking that back."""

from collections.abc import Iterable

from ..errors import EditError
from ..plan import Plan
from ..records import Waiver
from .draft import Draft


def waive(plan: Plan, rule: str, objects: Iterable[str], reason: str) -> Plan:
    """Accept the finding of a rule on exactly these objects. Waiving it again replaces the reason."""
    if not reason.strip():
        raise EditError("A waiver needs a reason.")
    draft, ids = Draft(plan), tuple(dict.fromkeys(objects))
    first, *repeats = _waivers(plan, rule, ids) or [draft.add(Waiver, rule=rule, objects=ids, reason=reason)]
    draft.change(first, reason=reason.strip())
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
