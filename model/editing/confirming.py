"""Confirming guesses."""

from collections.abc import Collection, Iterable

from ..core.plan import Plan
from ..core.records import Header, Record
from ..topology.guesses import entered
from .draft import Draft


def confirm(plan: Plan, ids: Iterable[str] | None = None, fields: Collection[str] | None = None) -> Plan:
    """Accept guessed values as they are.

    `ids` are those of objects, with "" for the header; the default is the whole plan. `fields` are the names
    of the fields to confirm; the default is all.
    """

    def values(owner: Record | Header) -> dict[str, object]:
        return {name: getattr(owner, name) for name in owner.guessed if fields is None or name in fields}

    draft = Draft(plan)
    for key in ("", *plan.objects) if ids is None else ids:
        if not key:
            draft.header = entered(draft.header, **values(draft.header))
        elif confirmed := values(record := draft.get(Record, key)):
            draft.change(record, **confirmed)
    return draft.done()
