"""A waiver of format 1 does not say what it accepted."""

from msgspec.structs import replace

from ...core.plan import Plan
from ...core.records import Waiver


def record_complaints(plan: Plan) -> Plan:
    """A waiver of a fault that has no size goes on accepting what its finding says when the plan is opened.

    A fault with a size may have grown since it was waived, so that waiver lapses until it is given again.
    """
    if not plan.all(Waiver):
        return plan
    # The checks load numpy, which a command that opens no such plan starts quicker without.
    from ...checks import check

    objects, findings = dict(plan.objects), check(plan)
    for waiver in plan.all(Waiver):
        figures = [figure for finding in findings if finding.waiver == waiver for figure in finding.figures]
        if figures and all(figure.is_choice for figure in figures):
            objects[waiver.id] = replace(waiver, accepted={figure.name: figure.value for figure in figures})
    return plan.edited(objects, plan.header)
