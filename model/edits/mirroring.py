"""Turning a plan over, top to bottom."""

from typing import Any

from ..plan import Plan
from ..records import (
    End,
    Feed,
    Joint,
    Node,
    OnRail,
    OnSheet,
    Point,
    Port,
    Record,
    ReturnConductor,
    Substation,
    Terminal,
    Track,
    Wire,
    other,
)
from .draft import Draft, turned

_PAIRS: dict[Port, Port] = {"left": "right", "left1": "right1", "left2": "right2"}
_OPPOSITE: dict[Port, Port] = {**_PAIRS, **dict(zip(_PAIRS.values(), _PAIRS, strict=True))}


def mirror(plan: Plan, about_y: float = 0.0) -> Plan:
    """Mirror the plan top to bottom. Left and right change over everywhere; ids and positions stay."""
    draft = Draft(plan)
    for record in draft.each(Record):
        if fields := _mirrored(record, about_y):
            draft.change(record, **fields)
    return draft.done()


def _mirrored(record: Record, about_y: float) -> dict[str, Any]:
    def point(given: Point) -> Point:
        return given[0], round(2 * about_y - given[1], 9)

    fields: dict[str, Any] = {}
    if record.label_offset:
        fields["label_offset"] = (record.label_offset[0], 0.0 - record.label_offset[1])
    if isinstance(record, OnSheet):
        fields["y"] = point((record.x, record.y))[1]
    match record:
        case Node() if record.type in ("turnout", "diamond", "single_slip", "double_slip"):
            fields["hand"] = other(record.hand)
        case Track():
            fields |= {"start": _end(record.start), "end": _end(record.end)}
            fields["via"] = tuple(map(point, record.via))
        case Joint() | Feed():
            fields |= turned(record)
        case Wire():
            fields |= {"a": _terminal(record.a), "b": _terminal(record.b)}
        case Substation():
            fields["to"] = _terminal(record.to)
        case ReturnConductor():
            fields["points"] = tuple(map(point, record.points))
    return fields


def _end(end: End) -> End:
    return End(end.node, _OPPOSITE.get(end.port, end.port))


def _terminal(end: Terminal) -> Terminal:
    return OnRail(end.track, end.at_m, other(end.rail)) if isinstance(end, OnRail) else end
