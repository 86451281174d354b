"""What dragging an annotation, or one of its grips, does."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import Qt

from ...export.drawing import own_point
from ...export.drawing.primitives import Segment
from ...model import edits
from ...model.core.polyline import between, placed
from ...model.core.records import (
    MIN_SIZE_MM,
    Cloud,
    Dimension,
    Leader,
    Oblong,
    OnSheet,
    Platform,
    Point,
    Record,
    SheetArc,
    SheetLine,
)
from ...model.core.shapes import corners_of
from ...model.editing.annotating import retie, set_end_km
from ...model.topology.tied import dimension_line, platform_left_mm, platform_lines, tip_of
from ..canvas.preview import Proposal
from ..canvas.view import Pointer
from ..i18n.text import tr
from .pointing import snapped
from .tied import place_beside, target_at, tie_at
from .tool import Tool

_Drag = Callable[[Pointer], Proposal | None]


def annotation_grips(tool: Tool, record: Record) -> Iterator[tuple[Point, _Drag]]:
    derived = tool.workspace.derived
    if isinstance(record, SheetLine | SheetArc | Cloud):
        yield from ((point, partial(_vertex, tool, record, i)) for i, point in enumerate(record.points))
    elif isinstance(record, Oblong):
        corners = corners_of(record)
        yield from ((corners[i], partial(_corner, tool, record, corners[i - 2])) for i in range(4))
    elif isinstance(record, Platform):
        lines, left = platform_lines(derived, record), platform_left_mm(derived, record, 0.5)
        yield lines[0].point_at(0.0, left), partial(_platform_end, tool, record, "start")
        yield lines[-1].point_at(lines[-1].length, left), partial(_platform_end, tool, record, "end")
    elif isinstance(record, Dimension):
        line = dimension_line(derived, record)
        for name, point in zip(("start", "end"), line.points, strict=True):
            yield point, partial(_dimension_end, tool, record, name)
        yield between(*line.ends), annotation_drag(tool, [record], between(*line.ends))
    elif isinstance(record, OnSheet):
        yield (record.x, record.y), partial(_own_point, tool, record)
        if isinstance(record, Leader):
            drawn = (
                p.points[0] for p in tool.workspace.scene.value.of([record.id]) if isinstance(p, Segment)
            )
            yield next(drawn, tip_of(derived, record)), partial(_tip, tool, record)


def annotation_drag(tool: Tool, records: Sequence[Record], grabbed: Point) -> _Drag:
    """Moves these annotations. The first one's own point snaps."""
    first, ids = records[0], tuple(record.id for record in records)
    origin = own_point(tool.workspace.derived, first) or grabbed

    def drag(pointer: Pointer) -> Proposal:
        dx, dy = pointer.point[0] - grabbed[0], pointer.point[1] - grabbed[1]
        if not isinstance(first, Platform):  # That goes by whole metres.
            x, y = snapped(tool, pointer._replace(point=(origin[0] + dx, origin[1] + dy)), but=first.id).point
            dx, dy = x - origin[0], y - origin[1]
        if tool.workspace.ortho != bool(pointer.modifiers & Qt.KeyboardModifier.ShiftModifier):
            dx, dy = (dx, 0.0) if abs(dx) >= abs(dy) else (0.0, dy)
        return Proposal(tr("Move"), edits.move_on_sheet, ids, dx, dy)

    return drag


def _vertex(tool: Tool, record: SheetLine | SheetArc | Cloud, index: int, pointer: Pointer) -> Proposal:
    points = list(record.points)
    points[index] = snapped(tool, pointer, points[index], record.id).point
    return Proposal(tr("Move point"), edits.change, record.id, points=tuple(points))


def _corner(tool: Tool, record: Oblong, opposite: Point, pointer: Pointer) -> Proposal | None:
    x, y = snapped(tool, pointer, but=record.id).point
    ((across, up),) = placed([(x - opposite[0], y - opposite[1])], (0.0, 0.0), -record.angle_deg)
    if min(abs(across), abs(up)) < MIN_SIZE_MM:
        return None
    ((x, y),) = placed([(min(across, 0.0), min(up, 0.0))], opposite, record.angle_deg)
    fields = {"x": x, "y": y, "width_mm": abs(across), "height_mm": abs(up)}
    return Proposal(tr("Resize"), edits.change, record.id, **{k: round(v, 6) for k, v in fields.items()})


def _own_point(tool: Tool, record: OnSheet, pointer: Pointer) -> Proposal:
    x, y = snapped(tool, pointer, (record.x, record.y), record.id).point
    return Proposal(tr("Move"), edits.change, record.id, x=x, y=y)


def _tip(tool: Tool, record: Leader, pointer: Pointer) -> Proposal:
    target = target_at(tool, pointer)
    tip = (0.0, 0.0) if target else snapped(tool, pointer, but=record.id).point
    return Proposal(tr("Move point"), edits.change, record.id, target=target, tip=tip)


def _platform_end(tool: Tool, record: Platform, name: str, pointer: Pointer) -> Proposal | None:
    if (place := place_beside(tool, pointer)) is None:
        return None
    km = tool.workspace.derived.positions.at(place.track, place.at_m).km
    return Proposal(tr("Resize"), set_end_km, record.id, name, km)


def _dimension_end(tool: Tool, record: Dimension, name: str, pointer: Pointer) -> Proposal | None:
    tie = tie_at(tool, pointer)
    return Proposal(tr("Move point"), retie, record.id, **{name: tie}) if tie else None
