"""What dragging an object or a grip does. A drag is a function from the pointer to a proposal."""

import math
from bisect import bisect
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt

from ...export.drawing import own_point
from ...export.drawing.primitives import Text
from ...model import edits
from ...model.core.node_kinds import OPEN_END, TRACK_ENDS
from ...model.core.plan import Plan
from ...model.core.polyline import Polyline
from ...model.core.records import (
    Annotation,
    Circuit,
    Cloud,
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
from .annotation_grips import annotation_drag, annotation_grips
from .slide import Slide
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
        return [Grip(point, Slide(tool, record, point))] if record.label_offset else []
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
    on_track = on_track or bridged_joint(tool.workspace.derived, record)
    return on_track and Slide(tool, on_track, grabbed)


def bridged_joint(derived: Derived, record: Record) -> Joint | None:
    """The joint that takes both ends of this cable along, so that the cable is a handle for it."""
    ends = [derived.plan.objects[end.object] if isinstance(end, OnTap) else end for end in terminals(record)]
    places = [end for end in ends if isinstance(end, OnRail | OnTrack)]
    if len(places) != 2 or places[0].track != places[1].track:
        return None
    low, high = sorted(place.at_m for place in places)
    joints = (item for item in derived.layout.on_track(places[0].track) if isinstance(item, Joint))
    return next(
        (j for j in joints if max(low, high - CLUSTER_M) <= j.at_m <= min(high, low + CLUSTER_M)), None
    )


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
    x, y = aimed if pointer.exact else tool.free_point(aimed)
    held = (
        workspace.ortho != bool(pointer.modifiers & Qt.KeyboardModifier.ShiftModifier) and not pointer.exact
    )
    if isinstance(anchor, Node) and anchor.type in TRACK_ENDS and ids == (anchor.id,):
        level = abs(aimed[0] - origin[0]) >= abs(aimed[1] - origin[1])
        near, free = ((p[0], origin[1]) if level else (origin[0], p[1]) for p in (aimed, (x, y)))
        if landing := landing_of(tool, anchor, *((near, free) if held else (aimed, (x, y))), pointer.reach):
            return Proposal(tr("Join track"), edits.join_end, anchor.id, landing)
    if isinstance(anchor, Node) and anchor.type == OPEN_END:
        other_end = workspace.snapper.node(aimed, pointer.reach)
        x, y = (other_end.x, other_end.y) if other_end and other_end.type == OPEN_END else (x, y)
    dx, dy = x - origin[0], y - origin[1]
    if held:
        dx, dy = (dx, 0.0) if abs(dx) >= abs(dy) else (0.0, dy)
    bends = workspace.selection.bends if anchor.id in workspace.selection.ids else frozenset()
    return Proposal(tr("Move"), edits.move_on_sheet, ids, dx, dy, bends)


def landing_of(tool: Tool, end: Node, aimed: Point, free: Point, reach: float) -> Point | None:
    """Where a dragged end meets another end or track, so that it is never left looking joined."""
    snapper, derived = tool.workspace.snapper, tool.workspace.derived
    reach += derived.plan.header.rail_gap_mm / 2
    own = derived.layout.first_leg(end).track
    ends = (n for n in derived.plan.all(Node) if n.type in TRACK_ENDS and n.id != end.id)
    points = [(n.x, n.y) for n in ends if derived.layout.first_leg(n).track != own]
    nearest = min(points, key=lambda point: math.dist(point, aimed), default=None)
    if nearest and min(math.dist(nearest, aimed), math.dist(nearest, free)) <= reach:
        return nearest
    lines = (derived.geometry.line(t.id) for t in snapper.tracks_within(aimed, reach) if t.id != own)
    if line := min(lines, key=lambda line: abs(line.project(aimed)[1]), default=None):
        x, y = line.point_at(line.project(free)[0])
        return round(x, 3), round(y, 3)
    return None


def _bend(tool: Tool, record: Track | ReturnConductor, index: int, pointer: Pointer) -> Proposal:
    points = list(sheet_points(record))
    points[index] = tool.free_point(pointer.point)
    return _reshaped(tr("Move bend"), record, points)


def _reshaped(name: str, record: Bendable, points: list[Point]) -> Proposal:
    if isinstance(record, Track):
        return Proposal(name, edits.set_bends, record.id, tuple(points))
    return Proposal(name, edits.change, record.id, points=tuple(points))


def _rewire(tool: Tool, wire: Record, field: str, pointer: Pointer) -> Proposal | None:
    terminal = tool.workspace.snapper.terminal(pointer.point, pointer.reach)
    if terminal is None or terminal in terminals(wire):
        return None
    return Proposal(tr("Move wire end"), edits.change, wire.id, **{field: terminal})
