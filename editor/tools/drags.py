"""What dragging an object or a grip does. A drag is a function from the pointer to a proposal."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from ...export.drawing import own_point
from ...model import edits
from ...model.derived import Derived
from ...model.edits.moving import CLUSTER_M
from ...model.plan import Plan
from ...model.records import (
    CircuitEnd,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    OnSheet,
    OnTrack,
    Point,
    Record,
    ReturnConductor,
    Track,
    Wire,
    terminals,
)
from ..canvas.view import Pointer
from ..preview import Proposal
from ..snapping import Snapper
from ..wording import tr
from .tool import Tool

Drag = Callable[[Pointer], Proposal | None]

_ON_SHEET = OnSheet | Track | ReturnConductor


class Grip(NamedTuple):
    point: Point
    drag: Drag


def grips(tool: Tool, record: Record) -> list[Grip]:
    """A track's ends and bends, and a wire's ends."""
    plan, snapper = tool.workspace.plan, tool.workspace.snapper
    if isinstance(record, Wire):
        ends = (("a", record.a), ("b", record.b))
        return [Grip(snapper.point_of(end), partial(_rewire, tool, record, field)) for field, end in ends]
    if not isinstance(record, Track):
        return []
    nodes = (plan.get(Node, end.node) for end in (record.start, record.end))
    found = [Grip((n.x, n.y), partial(_shift, tool, (n.id,), (n.x, n.y), (n.x, n.y))) for n in nodes]
    return found + [Grip(point, partial(_bend, tool, record, i)) for i, point in enumerate(record.via)]


def drag_of(tool: Tool, record: Record, grabbed: Point) -> Drag | None:
    """For an object that is taken hold of at a point. What lies on the sheet takes the selection along."""
    workspace = tool.workspace
    ids = tuple(item.id for item in workspace.selection.records if isinstance(item, _ON_SHEET))
    if isinstance(record, OnTrack) and not ids:
        origin = own_point(workspace.derived, record) or grabbed
        return partial(_slide, cache(partial(_without, workspace.plan, record)), record, grabbed, origin)
    if not ids:
        return None
    anchor = workspace.plan.objects[record.start.node] if isinstance(record, Track) else record
    origin = (anchor.x, anchor.y) if isinstance(anchor, OnSheet) else tool.free_point(grabbed)
    return partial(_shift, tool, ids, grabbed, origin)


def _carried(origin: Point, grabbed: Point, pointer: Pointer) -> Point:
    return origin[0] + pointer.point[0] - grabbed[0], origin[1] + pointer.point[1] - grabbed[1]


def _shift(tool: Tool, ids: tuple[str, ...], grabbed: Point, origin: Point, pointer: Pointer) -> Proposal:
    x, y = tool.free_point(_carried(origin, grabbed, pointer))
    return Proposal(tr("Move"), edits.move_on_sheet, ids, x - origin[0], y - origin[1])


def _bend(tool: Tool, track: Track, index: int, pointer: Pointer) -> Proposal:
    via = (*track.via[:index], tool.free_point(pointer.point), *track.via[index + 1 :])
    return Proposal(tr("Move bend"), edits.set_bends, track.id, via)


def _without(plan: Plan, record: OnTrack) -> Snapper:
    """Symbols spread the drawn track, and an object must not snap to the room that it takes itself."""

    def goes_along(item: Record) -> bool:
        places = (
            [item] if isinstance(item, OnTrack) else [e for e in terminals(item) if isinstance(e, OnRail)]
        )
        return any(at.track == record.track and abs(at.at_m - record.at_m) <= CLUSTER_M for at in places)

    gone = {item.id for item in plan.objects.values() if isinstance(record, Joint) and goes_along(item)}
    kept = (item for item in plan.objects.values() if item.id not in gone and item is not record)
    return Snapper(Derived(Plan(kept, plan.header)))


def _slide(
    rest: Callable[[], Snapper], record: OnTrack, grabbed: Point, origin: Point, pointer: Pointer
) -> Proposal | None:
    snapper = rest()
    snap = snapper.leads if isinstance(record, CircuitEnd | ImpedanceBond) else snapper.place
    place = snap(_carried(origin, grabbed, pointer), 4 * pointer.reach)
    if place is None:
        return None
    name = tr("Move joint") if isinstance(record, Joint) else tr("Move")
    return Proposal(name, edits.move_object, record.id, place.track, place.at_m)


def _rewire(tool: Tool, wire: Wire, field: str, pointer: Pointer) -> Proposal | None:
    terminal = tool.workspace.snapper.terminal(pointer.point, pointer.reach)
    if terminal is None or terminal in (wire.a, wire.b):
        return None
    return Proposal(tr("Move wire end"), edits.change, wire.id, **{field: terminal})
