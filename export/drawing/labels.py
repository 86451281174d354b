"""Places names clear of rails, symbols and each other, unless the user has dragged them."""

import math
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...model.polyline import bearing, between, direction, dot, step
from ...model.records import (
    Cabinet,
    Circuit,
    CircuitEnd,
    Node,
    Note,
    OnTrack,
    Point,
    Record,
    Signal,
    Track,
)
from .extents import corners
from .lettering import LINE_SPACING, TEXT_MM, one_line, text_box, text_width
from .places import own_point, upright
from .primitives import Line, Symbol, Text
from .sheet import LINE_CLEARANCE_MM, SYMBOL_WEIGHT, Sheet
from .space import Rectangle

# In the order in which they choose their places.
_LAYERS = {Circuit: "CIRCUIT_NAMES", Node: "TURNOUT_NAMES", Signal: "SIGNAL_NAMES", Track: "TRACK_NAMES"}
_HALF_HEIGHT_MM = 0.8 * TEXT_MM
_GAP_MM = 0.5


class Place(NamedTuple):
    at: Point
    along: Point = (1.0, 0.0)
    leader_to: Point | None = None  # For a place so far off that it needs a line to its object.


def draw_notes(sheet: Sheet) -> None:
    for note in sheet.plan.all(Note):
        if not note.text.strip():
            sheet.add_symbol(Symbol("NOTES", note.id, "EMPTY_NOTE", (note.x, note.y)))
        for row, line in enumerate(note.text.splitlines()):
            if line.strip():
                at = note.x, note.y - row * LINE_SPACING * TEXT_MM
                _add(sheet, Text("NOTES", note.id, one_line(line), at, align="left"))


def draw_dragged_labels(sheet: Sheet) -> None:
    for record in sheet.plan.all(Record):
        if record.label_offset is not None:
            _draw_label(sheet, record)


def draw_other_labels(sheet: Sheet) -> None:
    for circuit in sheet.plan.all(Circuit):
        if circuit.label_offset is None:
            _draw_label(sheet, circuit)
    # Whatever stands between the rails is read as a circuit's name.
    for track in sheet.plan.all(Track):
        sheet.space.take_line(sheet.derived.shapes.line(track.id).points, LINE_CLEARANCE_MM, 0.2)
    order = {kind: rank for rank, kind in enumerate(_LAYERS)}
    for record in sorted(sheet.plan.all(Record), key=lambda record: order.get(type(record), len(order))):
        if record.label_offset is None and not isinstance(record, Circuit):
            _draw_label(sheet, record)


def _name(sheet: Sheet, record: Record) -> str:
    if isinstance(record, CircuitEnd):
        return sheet.plan.get(Cabinet, record.cabinet).name if record.cabinet else ""
    if isinstance(record, Circuit):
        return record.name if one_line(record.name).strip() else "?"
    return getattr(record, "name", "")


def _draw_label(sheet: Sheet, record: Record) -> None:
    if not (words := one_line(_name(sheet, record)).strip()):
        return
    point = own_point(sheet.derived, record)
    assert point is not None
    layer, reach = _LAYERS.get(type(record), "EQUIPMENT_NAMES"), text_width(words) / 2 + _GAP_MM

    def box(place: Place) -> Rectangle:
        spans = ((-reach, -1), (reach, -1), (reach, 1), (-reach, 1))
        return [step(place.at, place.along, x, y * _HALF_HEIGHT_MM) for x, y in spans]

    if record.label_offset is not None:
        x, y = record.label_offset
        along = next(_along_track(sheet, record, reach), Place(point)).along
        place = Place((point[0] + x, point[1] + y), along)
    else:
        body = sheet.bodies.get(record.id) or corners(point * 2, sheet.half + _GAP_MM)

        def places() -> Iterator[Place]:
            return chain(_along_track(sheet, record, reach), _around(body, reach))

        place = next((place for place in places() if sheet.space.is_free(box(place))), None)
        if place is None:
            nearest = list(islice(places(), 16))
            place = nearest[sheet.space.choose([box(place) for place in nearest])]
    if place.leader_to is not None:
        edge = box(place)
        middles = (between(edge[index - 1], edge[index]) for index in range(4))
        target = place.leader_to
        sheet.add_line(Line("LEADERS", record.id, (min(middles, key=lambda p: math.dist(p, target)), target)))
    _add(sheet, Text(layer, record.id, words, place.at, angle=round(bearing(place.along), 6)))


def _add(sheet: Sheet, text: Text) -> None:
    sheet.primitives.append(text)
    sheet.space.take(text_box(text), 2 * SYMBOL_WEIGHT)


def _along_track(sheet: Sheet, record: Record, reach: float) -> Iterator[Place]:
    """A circuit's name goes between its rails, inside its own section, and a track's name beside them."""
    outside = sheet.half + _HALF_HEIGHT_MM + 1.2
    if isinstance(record, Circuit):
        shape = sheet.derived.shapes[record.track]
        line, wanted = shape.line, shape.distance_at(record.at_m)
        start, end = (shape.distance_at(at_m) for at_m in _own_stretch(sheet, record))
        rows = ((0.0,), (outside, -outside), (outside + 2.5, -outside - 2.5))
    elif isinstance(record, Track):
        line = sheet.derived.shapes.line(record.id)
        start, wanted, end = 0.0, line.length / 2, line.length
        rows = ((outside, -outside),)
    else:
        return
    margin = min(reach, (end - start) / 2)
    wanted = min(max(wanted, start + margin), end - margin)
    slides = [wanted + way * 3.0 * count for count in range(20) for way in (1, -1)][1:]
    for lefts in rows:
        for distance in slides:
            if start + margin - 1e-6 <= distance <= end - margin + 1e-6:
                along = upright(line.direction_at(distance))
                yield from (Place(step(line.point_at(distance), along, 0, left), along) for left in lefts)


def _own_stretch(sheet: Sheet, record: OnTrack) -> tuple[float, float]:
    """From where to where a record's track lies in the same section as the record."""
    graph, sections = sheet.derived.graph, sheet.derived.sections
    first = last = graph.span_at(record.track, record.at_m)
    section, spans = sections.of_span(first), graph.track_spans[record.track]
    while first - 1 in spans and sections.of_span(first - 1) is section:
        first -= 1
    while last + 1 in spans and sections.of_span(last + 1) is section:
        last += 1
    return graph.spans[first].from_m, graph.spans[last].to_m


# Below and above, to each side, at the corners, and then between those.
_WAYS = [(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)]
_WAYS += [(x, y) for x in (0.5, -0.5) for y in (-1, 1)]


def _around(body: Rectangle, reach: float) -> Iterator[Place]:
    """Places round a body and square to it, in ever wider rings."""
    middle, along = between(body[0], body[2]), upright(direction(body[0], body[1]))
    x, y = (
        max(dot(way, (p[0] - middle[0], p[1] - middle[1])) for p in body)
        for way in (along, (-along[1], along[0]))
    )
    for gap in (0.3, 1.5, 3.0, 5.0, 8.0, 12.0, 16.0, 21.0, 27.0):
        for ahead, left in _WAYS:
            at = step(middle, along, ahead * (x + reach + gap), left * (y + _HALF_HEIGHT_MM + gap))
            yield Place(at, along, step(middle, along, ahead * x, left * y) if gap > 4 else None)
