"""Places labels clear of rails, symbols and each other, unless the user has dragged them."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

from ...model.core.plan import Plan
from ...model.core.polyline import bearing, between, direction, dot, placed, step
from ...model.core.records import Cabinet, Circuit, CircuitEnd, Joint, Node, Record, Signal, Track, Wire
from ...model.topology.track_layout import Stretch
from .builder import LINE_CLEARANCE_MM, DrawingBuilder
from .extents import corners
from .label_places import (
    ABREAST,
    BELOW_FIRST,
    BESIDE_FIRST,
    OVER_TEXT_MM,
    TEXT_WEIGHT,
    LabelPlace,
    Size,
    first_free,
    leader_cost,
    place_around,
)
from .label_texts import GAP_MM, ROW_MM, LabelLine, label_lines, label_size, stub_label
from .layers import STUB_LABELS
from .places import own_point, rail_point, track_frame, upright
from .primitives import Segment, Text

# The order in which they choose their places. All others come between the circuits and the tracks.
_ORDER = (Cabinet, Joint, Node, Signal, CircuitEnd, Circuit)
# From a rail to where the leader of a joint's label ends.
_JOINT_MM = 2.0
# A long circuit is named about this often.
_REPEAT_MM = 200.0
_GOOD_LEADER_MM = 40.0
_MAX_REPEATS = 25


def reserve_middle(builder: DrawingBuilder, track: Track) -> None:
    """Whatever stands between the rails is read as a circuit's name."""
    for piece in builder.derived.geometry.line(track.id).pieces:
        builder.index.insert_line(piece, LINE_CLEARANCE_MM, 0.2)


def reserve_leads(builder: DrawingBuilder, end: CircuitEnd) -> None:
    """Keep labels from between the case of a feed or relay and the far rail. A + or − may stand there."""
    a, b, c, _ = builder.bodies[end.id]
    case, (at, _) = between(a, c), track_frame(builder.derived, end.track, end.at_m)
    towards = direction(b, c)
    reach = dot(towards, (at[0] - case[0], at[1] - case[1])) + builder.half + 0.7
    builder.index.insert_line((case, step(case, towards, reach)), math.dist(a, b) / 2, 0.1)


def placed_last(plan: Plan) -> list[Record]:
    """The records whose labels place themselves round their objects, in order."""

    def rank(record: Record) -> int:
        ranks = (rank for rank, kind in enumerate(_ORDER) if isinstance(record, kind))
        return next(ranks, len(_ORDER) + isinstance(record, Track))

    records = (r for r in plan.all(Record) if r.label_offset is None)
    return sorted(records, key=rank)


def draw_label(builder: DrawingBuilder, record: Record) -> None:
    if isinstance(record, Circuit) and record.label_offset is None and record.id in builder.bodies:
        return  # It has its name between the rails.
    if lines := label_lines(builder.derived, record):
        _write(builder, record.id, lines, _place(builder, record, label_size(lines)))


def draw_stub_labels(builder: DrawingBuilder, wire: Wire) -> None:
    for tip in builder.stubs[wire.id]:
        lines = [LabelLine(STUB_LABELS, stub_label(builder.derived, wire))]
        if abs(tip[1][0] - tip[0][0]) < abs(tip[1][1] - tip[0][1]):  # It points across the track.
            tip = (*tip[1:], tip[0])
        _write(builder, wire.id, lines, place_around(builder.index, tip, label_size(lines), BESIDE_FIRST))


def name_between_rails(builder: DrawingBuilder, circuit: Circuit) -> None:
    """Name a circuit inside its own section if there is room, and again wherever it runs far from there."""
    lines, stretches = label_lines(builder.derived, circuit), _section_stretches(builder, circuit)
    size, home = label_size(lines), rail_point(builder.derived.geometry, circuit.track, circuit.at_m)
    builder.bodies.pop(circuit.id, None)
    if builder.index.is_saturated(home):
        return
    places = (place for part in stretches[:5] for place in _places_along(builder, *part, (0.0,), size[0]))
    if circuit.label_offset is None and (first := first_free(builder.index, places, size)):
        _write(builder, circuit.id, lines, first)
        builder.bodies[circuit.id], home = first.room(size), first.at
    named = [home]
    for stretch, _ in stretches:
        shape = builder.derived.geometry[stretch.track]
        start, end = shape.distance_at(stretch.from_m), shape.distance_at(stretch.to_m)
        count = min(math.ceil(2 * (end - start) / _REPEAT_MM), 2 * _MAX_REPEATS)
        for index in range(count if end - start > 4 * size[0] else 0):
            at_m = shape.position_at(start + (end - start) * (index + 0.5) / count)
            if all(math.dist(shape.point(at_m), point) > 0.75 * _REPEAT_MM for point in named):
                places = _places_along(builder, stretch, at_m, (0.0,), size[0])
                if place := first_free(builder.index, places, size):
                    _write(builder, circuit.id, lines, place)
                    named.append(place.at)


def _write(builder: DrawingBuilder, owner: str, lines: Sequence[LabelLine], place: LabelPlace) -> None:
    if place.leader:
        builder.add_line(Segment("LEADERS", owner, place.leader))
    for row, (layer, text) in enumerate(lines):
        at = step(place.at, place.along, 0, ((len(lines) - 1) / 2 - row) * ROW_MM)
        builder.primitives.append(Text(layer, owner, text, at, angle=round(bearing(place.along), 6)))
    width, height = label_size(lines)
    # So that the next label is not read as another line of this one.
    builder.index.insert(place.room((width, height + GAP_MM * (len(lines) > 1))), TEXT_WEIGHT)


def _place(builder: DrawingBuilder, record: Record, size: Size) -> LabelPlace:
    point, index = own_point(builder.derived, record), builder.index
    assert point is not None
    on_track = _along_track(builder, record, size[0])
    if record.label_offset is not None:  # It is that of the first line.
        x, y = record.label_offset
        along = next(on_track, LabelPlace(point)).along
        return LabelPlace(step((point[0] + x, point[1] + y), along, 0, ROW_MM / 2 - size[1]), along)
    if not index.is_saturated(point) and (place := first_free(index, on_track, size)):
        return place
    if isinstance(record, Circuit | Track):
        return _led_to_rails(builder, record, size)
    if isinstance(record, Joint):
        _, along = track_frame(builder.derived, record.track, record.at_m)
        reach = builder.half + _JOINT_MM
        return place_around(
            index, placed(corners((-0.1, -reach, 0.1, reach)), point, bearing(along)), size, ABREAST
        )
    body = builder.bodies.get(record.id) or corners((*point, *point), builder.half + GAP_MM)
    return place_around(
        index, body, size, BESIDE_FIRST if isinstance(record, CircuitEnd | Signal) else BELOW_FIRST
    )


def _led_to_rails(builder: DrawingBuilder, record: Circuit | Track, size: Size) -> LabelPlace:
    """A name with no room beside its rails points at whichever part of them is easiest to reach."""
    derived, index = builder.derived, builder.index
    if isinstance(record, Circuit):
        stretches = [stretch for stretch, _ in _section_stretches(builder, record)[:2]]
    else:
        stretches = [Stretch(record.id, 0.0, record.length_m)]
    best, least = LabelPlace(own_point(derived, record) or (0.0, 0.0)), math.inf
    for tried, (share, stretch) in enumerate(product((0.5, 0.3, 0.7, 0.4, 0.6, 0.15, 0.85), stretches)):
        shape = derived.geometry[stretch.track]
        start, end = shape.distance_at(stretch.from_m), shape.distance_at(stretch.to_m)
        at, along = shape.line.point_at(mm := start + share * (end - start)), shape.line.direction_at(mm)
        body = placed(corners((-0.1, -builder.half, 0.1, builder.half)), at, bearing(along))
        place = place_around(index, body, size, BELOW_FIRST)
        if (cost := leader_cost(index, place.leader) if place.leader else 0.0) < least:
            best, least = place, cost
        if least < (_GOOD_LEADER_MM if tried < 2 else OVER_TEXT_MM) or index.is_piled(at):
            break
    return best


def _along_track(builder: DrawingBuilder, record: Record, reach: float) -> Iterator[LabelPlace]:
    """Beside the rails: for a track's name, and for a circuit's that has no room between them."""
    outside = builder.half + ROW_MM / 2 + 1.2
    if isinstance(record, Circuit):
        for stretch, at_m in _section_stretches(builder, record)[:5]:
            yield from _places_along(builder, stretch, at_m, (outside, -outside), reach)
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
    return [(part, circuit.at_m) for part in home] + [(p, (p.from_m + p.to_m) / 2) for p in others]
