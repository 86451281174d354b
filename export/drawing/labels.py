"""Places names clear of rails, symbols and each other, unless the user has dragged them."""

import math
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.core.polyline import bearing, between, direction, dot, step
from ...model.core.records import Cabinet, Circuit, CircuitEnd, Node, Note, Point, Record, Signal, Track
from ...model.topology.track_layout import Stretch
from .builder import LINE_CLEARANCE_MM, SYMBOL_WEIGHT, DrawingBuilder
from .extents import corners
from .obstacles import Rectangle
from .places import own_point, upright
from .primitives import Segment, Symbol, Text
from .text_metrics import LINE_SPACING, TEXT_MM, one_line, text_box, text_width

# In the order in which they choose their places.
_LAYERS = {Circuit: "CIRCUIT_NAMES", Node: "TURNOUT_NAMES", Signal: "SIGNAL_NAMES", Track: "TRACK_NAMES"}
_HALF_HEIGHT_MM = 0.8 * TEXT_MM
_GAP_MM = 0.5


class LabelPlace(NamedTuple):
    """A candidate position for a label: its middle, and the direction of its text."""

    at: Point
    along: Point = (1.0, 0.0)
    leader_to: Point | None = None  # For a place so far off that it needs a line to its object.


def draw_note(builder: DrawingBuilder, note: Note) -> None:
    if not note.text.strip():
        builder.add_symbol(Symbol("NOTES", note.id, "EMPTY_NOTE", (note.x, note.y)))
    for row, line in enumerate(note.text.splitlines()):
        if line.strip():
            at = note.x, note.y - row * LINE_SPACING * TEXT_MM
            _add(builder, Text("NOTES", note.id, one_line(line), at, align="left"))


def reserve_middle(builder: DrawingBuilder, track: Track) -> None:
    """Whatever stands between the rails is read as a circuit's name."""
    for piece in builder.derived.geometry.line(track.id).pieces:
        builder.index.insert_line(piece, LINE_CLEARANCE_MM, 0.2)


def placed_last(plan: Plan) -> list[Record]:
    """The records whose labels place themselves after those of the circuits, in order."""
    order = {kind: rank for rank, kind in enumerate(_LAYERS)}
    records = (r for r in plan.all(Record) if r.label_offset is None and not isinstance(r, Circuit))
    return sorted(records, key=lambda record: order.get(type(record), len(order)))


def _name(builder: DrawingBuilder, record: Record) -> str:
    if isinstance(record, CircuitEnd):
        return builder.plan.get(Cabinet, record.cabinet).name if record.cabinet else ""
    if isinstance(record, Circuit):
        return record.name if one_line(record.name).strip() else "?"
    if isinstance(record, Track) and not record.name_drawn:
        return ""
    return getattr(record, "name", "")


def draw_label(builder: DrawingBuilder, record: Record) -> None:
    if not (name := one_line(_name(builder, record)).strip()):
        return
    reach = text_width(name) / 2 + _GAP_MM
    if not (place := _place(builder, record, reach)):
        return
    if place.leader_to is not None:
        builder.add_line(Segment("LEADERS", record.id, _leader(place, reach, place.leader_to)))
    layer = _LAYERS.get(type(record), "EQUIPMENT_NAMES")
    _add(builder, Text(layer, record.id, name, place.at, angle=round(bearing(place.along), 6)))


def _add(builder: DrawingBuilder, text: Text) -> None:
    builder.primitives.append(text)
    builder.index.insert(text_box(text), 2 * SYMBOL_WEIGHT)


def _place(builder: DrawingBuilder, record: Record, reach: float) -> LabelPlace | None:
    point, index = own_point(builder.derived, record), builder.index
    assert point is not None
    if record.label_offset is not None:
        x, y = record.label_offset
        return LabelPlace(
            (point[0] + x, point[1] + y), next(_along_track(builder, record, reach), LabelPlace(point)).along
        )
    body = builder.bodies.get(record.id) or corners((*point, *point), builder.half + _GAP_MM)
    if isinstance(record, CircuitEnd):
        # The OA sheet names every end's cabinet too, so here it gives way rather than add to a crowd.
        close = islice(_around(body, reach), len(_DIRECTIONS))
        return next((place for place in close if index.is_free(_label_box(place, reach))), None)
    if index.is_saturated(point):
        return next(_around(body, reach))
    clear: list[LabelPlace] = []  # But for their leaders.
    occupied: list[LabelPlace] = []
    for place in chain(_along_track(builder, record, reach), _around(body, reach)):
        if index.is_free(_label_box(place, reach)):
            if place.leader_to is None or not index.crosses(
                *_leader(place, reach, place.leader_to), SYMBOL_WEIGHT
            ):
                return place
            clear.append(place)
        else:
            occupied.append(place)
    return (
        clear[0] if clear else occupied[index.choose([_label_box(place, reach) for place in occupied[:16]])]
    )


def _label_box(place: LabelPlace, reach: float) -> Rectangle:
    spans = ((-reach, -1), (reach, -1), (reach, 1), (-reach, 1))
    return [step(place.at, place.along, x, y * _HALF_HEIGHT_MM) for x, y in spans]


def _leader(place: LabelPlace, reach: float, target: Point) -> tuple[Point, Point]:
    room = _label_box(place, reach)
    middles = (between(room[index - 1], room[index]) for index in range(4))
    return min(middles, key=lambda middle: math.dist(middle, target)), target


def _along_track(builder: DrawingBuilder, record: Record, reach: float) -> Iterator[LabelPlace]:
    """A circuit's name goes between its rails, inside its own section, and a track's name beside them."""
    outside = builder.half + _HALF_HEIGHT_MM + 1.2
    if isinstance(record, Circuit):
        for lefts in ((0.0,), (outside, -outside)):
            for stretch, at_m in _section_stretches(builder, record):
                yield from _places_along(builder, stretch, at_m, lefts, reach)
    elif isinstance(record, Track):
        shape = builder.derived.geometry[record.id]
        whole, middle_m = Stretch(record.id, 0.0, record.length_m), shape.position_at(shape.line.length / 2)
        for left in (outside, -outside):
            yield from _places_along(builder, whole, middle_m, (left,), reach)


def _places_along(
    builder: DrawingBuilder, stretch: Stretch, at_m: float, lefts: tuple[float, ...], reach: float
) -> Iterator[LabelPlace]:
    """Places along a stretch, ever further from a position."""
    shape = builder.derived.geometry[stretch.track]
    start, end = shape.distance_at(stretch.from_m), shape.distance_at(stretch.to_m)
    margin = min(reach, (end - start) / 2)
    wanted = min(max(shape.distance_at(at_m), start + margin), end - margin)
    for count in range(40):
        distance = wanted + 3.0 * (count // 2 + 1 if count % 2 else -count // 2)
        if start + margin - 1e-6 <= distance <= end - margin + 1e-6:
            along = upright(shape.line.direction_at(distance))
            yield from (
                LabelPlace(step(shape.line.point_at(distance), along, 0, left), along) for left in lefts
            )


def _section_stretches(builder: DrawingBuilder, circuit: Circuit) -> list[tuple[Stretch, float]]:
    """The parts of a circuit's section, each with a position: first where it stands, then the longest."""
    graph = builder.derived.graph
    parts: list[Stretch] = []
    for index in builder.derived.sections.at(circuit.track, circuit.at_m).spans:
        span = graph.spans[index]
        if parts and (parts[-1].track, parts[-1].to_m) == (span.track, span.from_m):
            parts[-1] = parts[-1]._replace(to_m=span.to_m)
        elif span.track in builder.plan.objects:
            parts.append(span.stretch())
    home = [
        part for part in parts if part.track == circuit.track and part.from_m <= circuit.at_m <= part.to_m
    ]
    others = sorted((part for part in parts if part not in home), key=lambda part: part.from_m - part.to_m)
    return [(part, circuit.at_m) for part in home] + [(p, (p.from_m + p.to_m) / 2) for p in others[:4]]


# Below and above, to each side, at the corners, and then between those.
_DIRECTIONS = [(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)]
_DIRECTIONS += [(x, y) for x in (0.5, -0.5) for y in (-1, 1)]


def _around(body: Rectangle, reach: float) -> Iterator[LabelPlace]:
    """Places round a body and square to it, in ever wider rings."""
    middle, along = between(body[0], body[2]), upright(direction(body[0], body[1]))
    x, y = (
        max(dot(way, (p[0] - middle[0], p[1] - middle[1])) for p in body)
        for way in (along, (-along[1], along[0]))
    )
    for gap in (0.3, 1.5, 3.0, 5.0, 8.0, 12.0, 16.0, 21.0, 27.0):
        for ahead, left in _DIRECTIONS:
            at = step(middle, along, ahead * (x + reach + gap), left * (y + _HALF_HEIGHT_MM + gap))
            yield LabelPlace(at, along, step(middle, along, ahead * x, left * y) if gap > 4 else None)
