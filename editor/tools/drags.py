"""What dragging an object or a grip does. A drag is a function from the pointer to a proposal."""

import math
from bisect import bisect
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from PySide6.QtCore import Qt

from ...export.drawing import own_point
from ...export.drawing.primitives import Text
from ...model import edits
from ...model.core.node_kinds import OPEN_END
from ...model.core.plan import Plan
from ...model.core.polyline import Polyline
from ...model.core.records import (
    Annotation,
    Circuit,
    CircuitEnd,
    Cloud,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    OnSheet,
    OnTap,
    OnTrack,
    Point,
    Record,
    ReturnConductor,
    SheetLine,
    Track,
    Wire,
    terminals,
)
from ...model.core.shapes import path_of
from ...model.editing.mirroring import sheet_points
from ...model.editing.moving import CLUSTER_M
from ...model.topology.derived import Derived
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr
from ..state.snapping import Snapper
from .annotation_grips import annotation_drag, annotation_grips
from .tool import Tool

Drag = Callable[[Pointer], Proposal | None]

Bendable = Track | ReturnConductor | SheetLine | Cloud
_ON_SHEET = OnSheet | Track | ReturnConductor


class Grip(NamedTuple):
    """A handle at a point of the sheet, and what dragging it does."""

    point: Point
    drag: Drag


def grips(tool: Tool, record: Record) -> list[Grip]:
    """The ends and bends of a track, wire or return conductor, and the place that a circuit names."""
    workspace = tool.workspace
    plan, snapper = workspace.plan, workspace.snapper
    if isinstance(record, Annotation):
        return [Grip(*grip) for grip in annotation_grips(tool, record)]
    if ends := terminals(record):
        named = zip(("a", "b") if isinstance(record, Wire) else ("to",), ends, strict=True)
        return [Grip(snapper.point_of(end), partial(_rewire, tool, record, field)) for field, end in named]
    if isinstance(record, Circuit) and (point := own_point(workspace.derived, record)):
        # Its name is usually drawn on this very point, and must stay free to be dragged.
        return [Grip(point, _sliding(tool, record, point))] if record.label_offset else []
    if not isinstance(record, Track | ReturnConductor):
        return []
    result = [Grip(point, partial(_bend, tool, record, i)) for i, point in enumerate(sheet_points(record))]
    for end in (record.start, record.end) if isinstance(record, Track) else ():
        node = plan.get(Node, end.node)
        result.append(Grip((node.x, node.y), partial(_shift, tool, (node.id,), (node.x, node.y), node)))
    return result


def drag_of(tool: Tool, record: Record, grabbed: Point) -> Drag | None:
    """For an object that is grabbed at a point. It takes the selection along."""
    records = tool.workspace.selection.records
    if on_sheet := [item for item in records if isinstance(item, _ON_SHEET | Annotation)]:
        anchors = [
            item
            for item in (record, *on_sheet)
            if isinstance(item, _ON_SHEET) and not isinstance(item, Annotation)
        ]
        if not anchors:
            return annotation_drag(tool, sorted(on_sheet, key=lambda item: item.id != record.id), grabbed)
        anchor = anchors[0]
        return partial(_shift, tool, tuple(item.id for item in on_sheet), grabbed, anchor)
    on_track = next((item for item in (record, *records) if isinstance(item, OnTrack)), None)
    return on_track and _sliding(tool, on_track, grabbed)


def label_drag(tool: Tool, record: Record, label: Text, grabbed: Point) -> Drag:
    origin = own_point(tool.workspace.derived, record) or grabbed

    def drag(pointer: Pointer) -> Proposal:
        x, y = _dragged_to(label.at, grabbed, pointer)
        offset = round(x - origin[0], 1), round(y - origin[1], 1)
        return Proposal(tr("Move label"), edits.change, record.id, label_offset=offset)

    return drag


def bend_toggle(tool: Tool, record: Bendable, pointer: Pointer) -> Proposal | None:
    """Take out the bend under the pointer, or else put one in."""
    points = list(sheet_points(record))
    hit = next((p for p in points if math.dist(p, pointer.point) <= pointer.reach), None)
    if hit is not None:
        points.remove(hit)
        return _reshaped(tr("Remove bend"), record, points)
    is_track = isinstance(record, Track)
    line = (
        tool.workspace.derived.geometry.line(record.id) if is_track else Polyline(path_of(record) or points)
    )
    distance = line.project(tool.free_point(pointer.point))[0]
    if min(abs(distance - at) for at in line.distances) < 1:
        return None
    x, y = line.point_at(distance)
    points = list(line.points)
    points.insert(bisect(line.distances, distance), (round(x, 3), round(y, 3)))
    closed = len(path_of(record)) > len(sheet_points(record))
    return _reshaped(tr("Add bend"), record, points[is_track : len(points) - (is_track or closed)])


def anchor_of(plan: Plan, record: Record) -> Point:
    """The point of something on the sheet that keeps to the grid."""
    return sheet_points(plan.objects[record.start.node] if isinstance(record, Track) else record)[0]


def _dragged_to(origin: Point, grabbed: Point, pointer: Pointer) -> Point:
    return origin[0] + pointer.point[0] - grabbed[0], origin[1] + pointer.point[1] - grabbed[1]


def _shift(tool: Tool, ids: tuple[str, ...], grabbed: Point, anchor: Record, pointer: Pointer) -> Proposal:
    workspace = tool.workspace
    origin = anchor_of(workspace.plan, anchor)
    aimed = _dragged_to(origin, grabbed, pointer)
    x, y = tool.free_point(aimed)
    if isinstance(anchor, Node) and anchor.type == OPEN_END:
        other_end = workspace.snapper.node(aimed, pointer.reach)
        x, y = (other_end.x, other_end.y) if other_end and other_end.type == OPEN_END else (x, y)
    dx, dy = x - origin[0], y - origin[1]
    if pointer.modifiers & Qt.KeyboardModifier.ShiftModifier:
        dx, dy = (dx, 0.0) if abs(dx) >= abs(dy) else (0.0, dy)
    bends = workspace.selection.bends if anchor.id in workspace.selection.ids else frozenset()
    return Proposal(tr("Move"), edits.move_on_sheet, ids, dx, dy, bends)


def _bend(tool: Tool, record: Track | ReturnConductor, index: int, pointer: Pointer) -> Proposal:
    points = list(sheet_points(record))
    points[index] = tool.free_point(pointer.point)
    return _reshaped(tr("Move bend"), record, points)


def _reshaped(name: str, record: Bendable, points: list[Point]) -> Proposal:
    if isinstance(record, Track):
        return Proposal(name, edits.set_bends, record.id, tuple(points))
    return Proposal(name, edits.change, record.id, points=tuple(points))


def _sliding(tool: Tool, record: OnTrack, grabbed: Point) -> Drag:
    workspace = tool.workspace
    origin, rest = own_point(workspace.derived, record) or grabbed, partial(_without, workspace.plan, record)
    return partial(_slide, cache(rest), record, workspace.selection.ids, grabbed, origin)


def _without(plan: Plan, record: OnTrack) -> Snapper:
    """Symbols spread the drawn track, and an object must not snap to the room that it takes itself."""

    def goes_along(item: Record) -> bool:
        places = (
            [item] if isinstance(item, OnTrack) else [e for e in terminals(item) if isinstance(e, OnRail)]
        )
        return any(at.track == record.track and abs(at.at_m - record.at_m) <= CLUSTER_M for at in places)

    gone = {item.id for item in plan.objects.values() if isinstance(record, Joint) and goes_along(item)}
    gone.add(record.id)
    remaining = (
        item
        for item in plan.objects.values()
        if item.id not in gone and not any(isinstance(e, OnTap) and e.object in gone for e in terminals(item))
    )
    return Snapper(Derived(Plan(remaining, plan.header)))


def _slide(
    rest: Callable[[], Snapper],
    record: OnTrack,
    others: tuple[str, ...],
    grabbed: Point,
    origin: Point,
    pointer: Pointer,
) -> Proposal | None:
    snapper = rest()
    snap = snapper.leads if isinstance(record, CircuitEnd | ImpedanceBond) else snapper.place
    place = snap(_dragged_to(origin, grabbed, pointer), 4 * pointer.reach)
    if place is None:
        return None
    name = tr("Move joint") if isinstance(record, Joint) else tr("Move")
    alone = bool(pointer.modifiers & Qt.KeyboardModifier.ControlModifier)
    return Proposal(name, edits.move_object, record.id, place.track, place.at_m, alone, others)


def _rewire(tool: Tool, wire: Record, field: str, pointer: Pointer) -> Proposal | None:
    terminal = tool.workspace.snapper.terminal(pointer.point, pointer.reach)
    if terminal is None or terminal in terminals(wire):
        return None
    return Proposal(tr("Move wire end"), edits.change, wire.id, **{field: terminal})
