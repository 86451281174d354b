"""Draws annotations. Each begins with its outline, so that `export.dxf.annotations` can tell its parts."""

import math
from collections.abc import Sequence
from dataclasses import replace

import shapely

from ...model.core.polyline import bearing, between, direction, dot, placed, step
from ...model.core.records import (
    Building,
    Cabinet,
    CircuitEnd,
    Cloud,
    Dimension,
    Leader,
    Note,
    Oblong,
    OnSheet,
    PlacedSymbol,
    Platform,
    Point,
    SheetArc,
    SheetLine,
    SheetRectangle,
    Signal,
    tied_id,
)
from ...model.core.shapes import middle_of, path_of
from ...model.topology.tied import (
    dimension_line,
    figure_of,
    measured_m,
    place_of,
    platform_middle,
    platform_outlines,
    tip_of,
)
from .blocks import ARROW_MM
from .builder import DrawingBuilder
from .label_places import TEXT_WEIGHT
from .office_symbols import placed_insert
from .patterns import BULGE, hatch_strokes, hatched_area, scalloped
from .places import upright
from .primitives import Segment, Symbol, Text
from .text_metrics import LINE_SPACING, TEXT_MM, one_line, text_box, text_width

# Of a dimension: how far its extension lines pass its line, and how far its figure stands above that.
OVERSHOOT_MM, FIGURE_GAP_MM = 1.5, 1.0
_LANDING_MM = 3.0
# Less than a rail, so that a wire or label would sooner cross an annotation than the track.
_LINE_WEIGHT, _AREA_WEIGHT = 0.6, 0.3


def draw_note(builder: DrawingBuilder, note: Note) -> None:
    if not note.text.strip():
        builder.add_symbol(Symbol("NOTES", note.id, "EMPTY_NOTE", (note.x, note.y)))
    _write(
        builder,
        Text("NOTES", note.id, note.text, (note.x, note.y), note.height_mm, note.angle_deg, note.align),
    )


def draw_shape(builder: DrawingBuilder, shape: SheetLine | SheetArc | SheetRectangle) -> None:
    outline = Segment("SHAPES_DASHED" if shape.dashed else "SHAPES", shape.id, path_of(shape))
    builder.add_line(outline, _LINE_WEIGHT)
    if isinstance(shape, SheetRectangle) and shape.hatched:
        _hatch(builder, outline, ())


def draw_building(builder: DrawingBuilder, building: Building) -> None:
    outline = Segment("BUILDINGS", building.id, path_of(building))
    along = placed([(1.0, 0.0)], (0.0, 0.0), building.angle_deg)[0]
    _draw_area(builder, building, [outline], middle_of(building), along)


def draw_platform(builder: DrawingBuilder, platform: Platform) -> None:
    outlines = [
        Segment("PLATFORMS", platform.id, each) for each in platform_outlines(builder.derived, platform)
    ]
    _draw_area(builder, platform, outlines, *platform_middle(builder.derived, platform))


def _draw_area(
    builder: DrawingBuilder, record: Building | Platform, outlines: list[Segment], middle: Point, along: Point
) -> None:
    for outline in outlines:
        builder.add_line(outline, _LINE_WEIGHT)
        count = len(outline.points) - 1
        for index in range(count // 2 - 1):  # Between its two long edges, so that no label stands inside.
            quad = [outline.points[i] for i in (index, index + 1, count - 2 - index, count - 1 - index)]
            builder.index.insert(quad if shapely.LinearRing(quad).is_ccw else quad[::-1], _AREA_WEIGHT)
    name = Text(outlines[0].layer, record.id, one_line(record.name), middle, angle=_reading(along))
    texts = _write(builder, name)
    for outline in outlines if record.hatched else ():
        _hatch(builder, outline, texts)


def _hatch(builder: DrawingBuilder, outline: Segment, texts: Sequence[Text]) -> None:
    for area in hatched_area(outline.points, [text_box(text) for text in texts]):
        builder.primitives += (Segment(outline.layer, outline.owner, each) for each in hatch_strokes(area))


def draw_cloud(builder: DrawingBuilder, cloud: Cloud) -> None:
    """Nothing makes way for its line, so that clouding a change does not change the drawing."""
    builder.primitives.append(Segment("REVISION_CLOUDS", cloud.id, scalloped(cloud)))
    if revision := one_line(cloud.revision).strip():
        x, y = max(cloud.points, key=lambda point: point[0] + point[1])
        half = text_width(revision) / 2 + 1.6 * TEXT_MM
        x, y = x + half, y + BULGE * cloud.arc_mm / 2
        triangle = (x - half, y), (x + half, y), (x, y + math.sqrt(3) * half), (x - half, y)
        builder.add_line(Segment("REVISION_CLOUDS", cloud.id, triangle), _LINE_WEIGHT)
        _write(builder, Text("REVISION_CLOUDS", cloud.id, revision, (x, y + TEXT_MM)))


def draw_dimension(builder: DrawingBuilder, dimension: Dimension) -> None:
    line, key = dimension_line(builder.derived, dimension), dimension.id
    builder.add_line(Segment("DIMENSIONS", key, line.ends), _LINE_WEIGHT)
    for point, end in zip(line.points, line.ends, strict=True):
        if (away := math.dist(point, end)) > builder.half + 1:
            way = direction(point, end)
            extension = step(point, way, builder.half + 1), step(point, way, away + OVERSHOOT_MM)
            builder.add_line(Segment("DIMENSIONS", key, extension), _AREA_WEIGHT)
    room = math.dist(*line.ends)
    outside = 180 * (room < 2.5 * ARROW_MM)
    for end, turn in zip(line.ends, (180, 0), strict=True):
        builder.primitives.append(
            Symbol("DIMENSIONS", key, "ARROW", end, bearing(line.along) + turn + outside)
        )
    figure, height = figure_of(measured_m(builder.derived, dimension)), dimension.height_mm
    along, width = upright(line.along), text_width(figure, height)
    beyond = (room + width) / 2 + ARROW_MM if width > room else 0.0
    at = step(between(*line.ends), along, beyond, FIGURE_GAP_MM + height / 2)
    _write(builder, Text("DIMENSIONS", key, figure, at, height, _reading(along)))


def draw_leader(builder: DrawingBuilder, leader: Leader) -> None:
    at, aim = (leader.x, leader.y), tip_of(builder.derived, leader)
    side = 1.0 if leader.x >= aim[0] else -1.0
    knee, landing = (step(at, (side, 0.0), -mm) for mm in (1 + _LANDING_MM, 1.0))
    tip = _touching(builder, leader, knee, aim)
    builder.add_line(Segment("NOTES", leader.id, (tip, knee, landing)), _LINE_WEIGHT)
    builder.primitives.append(Symbol("NOTES", leader.id, "ARROW", tip, bearing(direction(knee, tip))))
    align = "left" if side > 0 else "right"
    _write(builder, Text("NOTES", leader.id, leader.text, at, leader.height_mm, align=align))


def _touching(builder: DrawingBuilder, leader: Leader, knee: Point, aim: Point) -> Point:
    """Where the arrow meets its target: at the edge of a symbol or shape, or else at the nearer rail."""
    if not leader.target:
        return aim
    target = builder.plan.objects[tied_id(leader.target)]
    if isinstance(target, Platform):
        edges = platform_outlines(builder.derived, target)
    elif isinstance(target, Oblong):
        edges = [path_of(target)]
    elif isinstance(target, Signal | CircuitEnd | Cabinet) and (body := builder.bodies.get(target.id)):
        edges, aim = [(*body, body[0])], between(body[0], body[2])
    elif isinstance(target, OnSheet):
        return aim
    else:
        place = place_of(builder.derived, leader.target)
        along = builder.derived.geometry[place.track].direction(place.at_m)
        left = dot((-along[1], along[0]), (knee[0] - aim[0], knee[1] - aim[1]))
        return step(aim, along, 0.0, math.copysign(builder.half, left))
    hits = shapely.get_coordinates(
        shapely.LineString((knee, aim)).intersection(shapely.MultiLineString(edges))
    )
    return min(((x, y) for x, y in hits.tolist()), key=lambda hit: math.dist(hit, knee), default=aim)


def _reading(along: Point) -> float:
    return round(bearing(upright(along)), 6) + 0.0


def _write(builder: DrawingBuilder, whole: Text) -> list[Text]:
    """Add a text that may have several lines."""
    texts = []
    for row, line in enumerate(whole.text.splitlines()):
        if line.strip():
            at = placed([(0.0, -row * LINE_SPACING * whole.height)], whole.at, whole.angle)[0]
            texts.append(text := replace(whole, text=one_line(line), at=at))
            builder.primitives.append(text)
            builder.index.insert(text_box(text), TEXT_WEIGHT)
    return texts


def draw_placed_symbol(builder: DrawingBuilder, record: PlacedSymbol) -> None:
    """One that the plan lacks is an empty box, which can still be picked."""
    found = placed_insert(builder.plan.header, record)
    block = builder.define(found[0], found[1].block) if found else "EMPTY_NOTE"
    builder.add_symbol(Symbol("SYMBOLS", record.id, block, (record.x, record.y), record.angle_deg))
