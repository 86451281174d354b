"""Annotations as the entities that a CAD program would make of them, so that they can be edited there."""

from collections.abc import Sequence
from typing import Any

from ezdxf.lldxf.const import BOUNDARY_PATH_EXTERNAL, BYBLOCK, BYLAYER, LINEWEIGHT_BYBLOCK

from ...model.core.polyline import bearing, placed
from ...model.core.records import (
    Cloud,
    Dimension,
    Leader,
    Oblong,
    Platform,
    Point,
    Record,
    SheetArc,
    SheetLine,
)
from ...model.core.shapes import arc_through
from ...model.topology.derived import Derived
from ...model.topology.tied import dimension_line
from ..drawing.annotations import FIGURE_GAP_MM, OVERSHOOT_MM
from ..drawing.blocks import ARROW, ARROW_MM
from ..drawing.patterns import BULGE, HATCH_DEG, cusps, hatch_spacing, hatched_area
from ..drawing.primitives import Primitive, Segment, Symbol, Text
from ..drawing.text_metrics import TEXT_MM, text_box
from .entities import APPLICATION, STYLE

# The kinds whose lines are written here. A note is text alone.
NATIVE = SheetLine | SheetArc | Oblong | Cloud | Platform | Dimension | Leader
_OWN_BLOCK, _OWN_TEXT_PLACE = 32, 128
_MIDDLE_CENTRE = 5
_NO_ANNOTATION = 3


def add_native(
    space: Any, derived: Derived, record: Record, parts: Sequence[Primitive], pen: dict[str, Any]
) -> list[Text]:
    """Add an annotation, of which `parts` are drawn, to an ezdxf layout. Returns the texts still to add."""
    lines = [part.points for part in parts if isinstance(part, Segment)]
    texts = [part for part in parts if isinstance(part, Text)]
    if isinstance(record, Dimension):
        entities, texts = [_dimension(space, derived, record, parts, pen)], []
    elif isinstance(record, Leader):
        leader = space.add_leader(_rounded(lines[0]), _style(space.doc, derived), dxfattribs=pen)
        leader.dxf.annotation_type, leader.dxf.has_hookline = _NO_ANNOTATION, 0
        entities = [leader]
    elif isinstance(record, Cloud):
        scallops = [(x, y, BULGE) for x, y in _rounded(cusps(record))]
        entities = [space.add_lwpolyline(scallops, "xyb", close=True, dxfattribs=pen)]
        entities += [_polyline(space, line, pen) for line in lines[1:]]
    elif isinstance(record, SheetArc) and (arc := arc_through(*record.points)):
        angles = sorted((arc.start_deg, arc.start_deg + arc.sweep_deg))
        start, end = (round(angle % 360, 6) for angle in angles)
        entities = [
            space.add_arc(_rounded([arc.centre])[0], round(arc.radius, 4), start, end, dxfattribs=pen)
        ]
    elif isinstance(record, Oblong | Platform):
        outlines = [line for line in lines if len(line) > 2]
        entities = [_polyline(space, outline, pen) for outline in outlines]
        for outline in outlines if getattr(record, "hatched", False) else ():
            areas = hatched_area(outline, [text_box(text) for text in texts])
            entities += [_hatch(space, area, pen) for area in areas]
    else:
        entities = [_polyline(space, lines[0], pen)]
    for entity in entities:
        entity.set_xdata(APPLICATION, [(1000, record.id)])
    return texts


def _rounded(points: Sequence[Point]) -> list[Point]:
    return [(round(x, 4) + 0.0, round(y, 4) + 0.0) for x, y in points]


def _polyline(space: Any, points: Sequence[Point], pen: dict[str, Any]) -> Any:
    if len(points) == 2:
        return space.add_line(*_rounded(points), dxfattribs=pen)
    closed = points[0] == points[-1]
    return space.add_lwpolyline(_rounded(points[: len(points) - closed]), close=closed, dxfattribs=pen)


def _hatch(space: Any, area: Any, pen: dict[str, Any]) -> Any:
    hatch, spacing = space.add_hatch(), hatch_spacing(area)
    across = placed([(0.0, spacing)], (0.0, 0.0), HATCH_DEG)[0]
    hatch.set_pattern_fill("_USER", pattern_type=0, definition=[[HATCH_DEG, (0.0, 0.0), across, []]])
    # These describe the pattern to a program that makes it again. The definition is not scaled by them.
    hatch.dxf.pattern_angle, hatch.dxf.pattern_scale = HATCH_DEG, spacing
    hatch.update_dxf_attribs({"color": BYLAYER} | pen)
    for index, ring in enumerate((area.exterior, *area.interiors)):
        hatch.paths.add_polyline_path(
            _rounded(ring.coords[:-1]), flags=0 if index else BOUNDARY_PATH_EXTERNAL
        )
    return hatch


def _style(document: Any, derived: Derived) -> str:
    """As the sheets draw dimensions and leaders."""
    if STYLE not in document.dimstyles:
        sizes = {"dimtxt": TEXT_MM, "dimasz": ARROW_MM, "dimexe": OVERSHOOT_MM, "dimgap": FIGURE_GAP_MM}
        placing = {"dimexo": derived.plan.header.rail_gap_mm / 2 + 1, "dimtad": 1, "dimtih": 0, "dimtoh": 0}
        document.dimstyles.new(STYLE, dxfattribs=sizes | placing | {"dimtxsty": STYLE})
    return STYLE


def _dimension(
    space: Any, derived: Derived, record: Dimension, parts: Sequence[Primitive], pen: dict[str, Any]
) -> Any:
    """Its text is given, since a CAD program would measure the schematic. Its block holds what is drawn."""
    block, line = space.doc.blocks.new_anonymous_block("D"), dimension_line(derived, record)
    by_block = {"color": BYBLOCK, "lineweight": LINEWEIGHT_BYBLOCK}
    figure = next(part for part in parts if isinstance(part, Text))
    for part in parts:
        if isinstance(part, Segment):
            block.add_line(*_rounded(part.points), dxfattribs=by_block)
        elif isinstance(part, Symbol):
            block.add_solid(_rounded(placed(ARROW, part.at, part.angle)), dxfattribs=by_block)
    at, lettering = _rounded([figure.at])[0], {"style": STYLE, "char_height": figure.height, "color": BYBLOCK}
    block.add_mtext(figure.text, lettering).set_location(at, figure.angle, _MIDDLE_CENTRE)
    start, end, opposite = _rounded((*line.points, line.ends[1]))
    dimension = space.new_entity(
        "DIMENSION",
        pen
        | {"dimstyle": _style(space.doc, derived), "geometry": block.name, "text": figure.text}
        | {"dimtype": _OWN_BLOCK | _OWN_TEXT_PLACE, "angle": round(bearing(line.along) % 180, 6)}
        | {"defpoint": opposite, "defpoint2": start, "defpoint3": end, "text_midpoint": at},
    )
    if figure.height != TEXT_MM:
        override = dimension.override()
        override["dimtxt"] = figure.height
        override.commit()
    return dimension
