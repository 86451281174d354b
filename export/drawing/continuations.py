"""Marks where a track is continued elsewhere on the plan, and where it is drawn short."""

from itertools import pairwise

from ...model.core.polyline import bearing, direction, step
from ...model.core.records import Point, Track
from ...model.topology.derived import Derived
from ...model.topology.uncircuited import long_stretches_without_circuit
from .builder import SYMBOL_WEIGHT, DrawingBuilder
from .primitives import Symbol, Text
from .text_metrics import TEXT_MM, one_line, text_box, text_width

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"  # I and O would be read as figures.
_LETTER_MM, _TIP_MM = 4.2, 10.5  # From the end of the rails.
_LAYER = "TRACK_ENDS"


def letters(derived: Derived) -> dict[str, str]:
    """The letter of each track in two pieces, by id, in the order in which a reader first meets them."""

    def first_met(track: Track) -> tuple[float, float]:
        first, second = derived.geometry.line(track.id).pieces
        return min((-y, x) for x, y in (first[-1], second[0]))

    parted = sorted((t for t in derived.plan.all(Track) if t.continued_at is not None), key=first_met)
    return {track.id: _letter(number) for number, track in enumerate(parted)}


def _letter(number: int) -> str:
    rounds, last = divmod(number, len(_LETTERS))
    return (_letter(rounds - 1) if rounds else "") + _LETTERS[last]


def draw_continuation(builder: DrawingBuilder, track: Track) -> None:
    """At both ends the same letter, and the line and kilometrage of the place."""
    derived = builder.derived
    shape, letter = derived.geometry[track.id], derived.cached_by_topology(letters)[track.id]
    position = one_line(str(derived.positions.at(track.id, shape.jump_m or 0.0)))
    first, second = shape.line.pieces
    for inner, end in (first[-2:], second[1::-1]):
        outwards = direction(inner, end)
        builder.add_symbol(Symbol(_LAYER, track.id, "CONTINUATION", end, bearing(outwards) % 360))
        _add(builder, Text(_LAYER, track.id, letter, step(end, outwards, _LETTER_MM)))
        choices = [Text(_LAYER, track.id, position, at) for at in _places(builder, end, outwards, position)]
        _add(builder, choices[builder.index.choose([text_box(text) for text in choices])])


def _places(builder: DrawingBuilder, end: Point, outwards: Point, text: str) -> list[Point]:
    """Beyond the arrowhead, or else above or below it."""
    (x, y), sense = step(end, outwards, _TIP_MM), 1 if outwards[0] >= 0 else -1
    reach, rise = text_width(text) / 2 + 1.5, max(builder.half, 3.0) + TEXT_MM
    beside = (
        (x + sense * ahead, y + up * rise) for up in (1, -1, 2, -2) for ahead in (reach - _TIP_MM, -reach)
    )
    return [(x + sense * reach, y), *beside]


def _add(builder: DrawingBuilder, text: Text) -> None:
    builder.primitives.append(text)
    builder.index.insert(text_box(text), 2 * SYMBOL_WEIGHT)


def draw_break_marks(builder: DrawingBuilder, track: Track) -> None:
    """One in each long stretch without a circuit, in the widest gap between its symbols."""
    derived = builder.derived
    shape = derived.geometry[track.id]
    for _, from_m, to_m, _ in long_stretches_without_circuit(derived, track):
        start, end = shape.distance_at(from_m), shape.distance_at(to_m)
        standing = (shape.distance_at(record.at_m) for record in derived.layout.on_track(track.id))
        taken = (*standing, *shape.distances_mm, *shape.line.distances)
        gaps = pairwise(sorted({start, end, *(mm for mm in taken if start < mm < end)}))
        middle = sum(max(gaps, key=lambda gap: round(gap[1] - gap[0], 3), default=(start, end))) / 2
        at, along = shape.line.point_at(middle), shape.line.direction_at(middle)
        builder.add_symbol(Symbol(_LAYER, track.id, "BREAK_MARK", at, bearing(along) % 180))
