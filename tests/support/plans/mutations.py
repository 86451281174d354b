"""Every small slip of the pen in a plan: one joint, wire or bond deleted or moved, or one feed reversed."""

from msgspec.structs import replace
from twinrail.model import edits
from twinrail.model.records import Feed, ImpedanceBond, Joint, OnRail, Track, Wire, other

MOVE_M = 6.0


def _moved(plan, place):
    for at_m in (place.at_m - MOVE_M, place.at_m + MOVE_M):
        if 0 < at_m < plan.get(Track, place.track).length_m:
            yield at_m


def mutations(plan):
    """As (what was done, the record, a function that gives the changed plan)."""

    def changed(record, **fields):
        return lambda: edits.change(plan, record.id, **fields)

    for record in (*plan.all(Joint), *plan.all(ImpedanceBond), *plan.all(Wire)):
        yield "deleted", record, lambda record=record: edits.delete(plan, record.id)
        if not isinstance(record, Wire):
            yield from (("moved", record, changed(record, at_m=at_m)) for at_m in _moved(plan, record))
        if isinstance(record, Joint) and record.rail != "both":
            yield "changed rail", record, changed(record, rail=other(record.rail))
        for name in "ab" if isinstance(record, Wire) else "":
            if isinstance(end := getattr(record, name), OnRail):
                yield "changed rail", record, changed(record, **{name: replace(end, rail=other(end.rail))})
                for at_m in _moved(plan, end):
                    yield "moved", record, changed(record, **{name: replace(end, at_m=at_m)})
    for feed in plan.all(Feed):
        yield "reversed", feed, changed(feed, plus=other(feed.plus))
