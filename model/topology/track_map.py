"""The anchors of one track's map from real metres to millimetres along its drawn line.

They put each frog where the drawn rails cross, follow those that the track stores, and spread crowded
symbols. A track that stores any was laid out by Import or Tidy, and its symbols also keep clear of its
frogs, bends and ends.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from ..core.polyline import Polyline, angle_between, direction
from ..core.records import CircuitEnd, ImpedanceBond, Joint, OnTrack, Record, Side, Track

# The drawn frogs at a track's two ends may take this much of it.
_NODE_SHARE = 0.9
_WIRE_END_MM = 3.0
_BEND_MM = 2.8
_HAIR_MM = 0.01  # What an anchor with no symbol takes, so that the map can still be read backwards.
_MARGIN_MM = 0.9
_BEYOND_FROG_GAUGES = 0.7  # There, the next leg is still close.
# Where both legs have a joint before the frog: the share of the way to it that each leaves to the other.
_LEFT_LEG_YIELDS, _RIGHT_LEG_YIELDS = 0.42, 0.65
_LEADS_M = 1.0  # So close before a frog stand only the leads of a boundary just beyond it.
_BETWEEN_M = 0.0003  # Off a whole millimetre of the real track, so that no object can stand there.
_NAME_MM, _SHORT_NAME_MM = 20.0, 8.0
_BOUNDARY_WEIGHT = 100.0  # It keeps its column, and its equipment makes way.

_Anchor = tuple[float, float]  # Metres, and millimetres.


class FrogLeg(NamedTuple):
    """One end of a track, as far as its frog. With no frog there, `frog_mm` is 0."""

    frog_m: float
    frog_mm: float
    side: Side | None = None  # Only if the other leg has a joint before the frog too.


def map_anchors(
    track: Track,
    line: Polyline,
    legs: tuple[FrogLeg, FrogLeg],
    records: list[OnTrack],
    wire_ends: Iterable[float],
    gauge_mm: float,
) -> list[_Anchor]:
    widths: dict[float, float] = dict.fromkeys(wire_ends, _WIRE_END_MM)
    for record in records:
        if width := _symbol_width_mm(record):
            widths[record.at_m] = max(width, widths.get(record.at_m, 0.0))
    first, last = _frogs(track, line.length, legs)
    margins: dict[float, list[float]] = {}  # What is kept free before and after a fixed anchor.
    weights, bends = dict[float, float](), dict[float, float]()
    if track.anchors:
        joints = [record for record in records if isinstance(record, Joint)]
        weights = {joint.at_m: _BOUNDARY_WEIGHT for joint in joints if joint.role == "boundary"}
        bends = _bend_widths(line, gauge_mm)
        first, last = _short_of_a_link(track, line.length, legs) or (first, last)
        first = first and _before_leads(first, 0.0, widths, joints)
        last = last and _before_leads(last, track.length_m, widths, joints)
        for node_m, frog, leg, way in ((0.0, first, legs[0], 1), (track.length_m, last, legs[1], -1)):
            at_node = _RIGHT_LEG_YIELDS * leg.frog_mm if frog and leg.side == "right" else _MARGIN_MM
            margins[node_m] = [at_node, at_node]
            if frog:
                within = _LEFT_LEG_YIELDS * leg.frog_mm if leg.side == "left" else _MARGIN_MM
                margins[frog[0]] = [within, _BEYOND_FROG_GAUGES * gauge_mm][::way]
    fixed = [(0.0, 0.0), *(frog for frog in (first, last) if frog), (track.length_m, line.length)]
    anchors = fixed[:1]
    for start, end in pairwise(_with_jump(fixed, track, line)):
        stored = _stored_anchors(track, line.length, start, end)
        wanted = [*zip(start, *stored, end, strict=True)]
        symbols = [
            _Occupant(at_m, interpolate(at_m, *wanted), widths.get(at_m, 0.0), weights.get(at_m, 1.0))
            for at_m in sorted({*widths, *(at_m for at_m, _ in stored)})
            if start[0] < at_m < end[0]
        ]
        clear = margins.get(start[0], (0.0, 0.0))[1], margins.get(end[0], (0.0, 0.0))[0]
        if names := _names_between(records, start[0], end[0]) if track.anchors else []:
            taken = sum(s.width_mm for s in symbols) + sum(clear) + (_BEND_MM + 1) * (len(bends) + 1)
            width = min(max((end[1] - start[1] - taken) / len(names), 0.0), _NAME_MM)
            symbols = sorted([*symbols, *(_name(span, symbols, wanted, width) for span in names)])
        places = _spread(symbols, start[1], end[1], clear)
        if inside := {mm: width for mm, width in bends.items() if start[1] < mm < end[1]}:
            places = _spread(_round_bends(symbols, places, inside), start[1], end[1], clear)
        anchors += [*(place for place in places if not math.isnan(place[0])), end]
    return anchors


def _frogs(
    track: Track, drawn_mm: float, legs: tuple[FrogLeg, FrogLeg]
) -> tuple[_Anchor | None, _Anchor | None]:
    """Those at its start and its end, if they lie on this track."""
    (first_m, first_mm, _), (last_m, last_mm, _) = legs
    scale = min(1.0, _NODE_SHARE * drawn_mm / (first_mm + last_mm)) if first_mm + last_mm else 1.0
    first = (first_m, first_mm * scale) if first_mm and 0 < first_m < track.length_m else None
    # Rounded as every position is, so that a jumper at the frog falls on this very anchor.
    at_m = round(track.length_m - last_m, 3)
    on_track = last_mm and last_m and (first[0] if first else 0.0) < at_m < track.length_m
    return first, (at_m, drawn_mm - last_mm * scale) if on_track else None


def _short_of_a_link(
    track: Track, drawn_mm: float, legs: tuple[FrogLeg, FrogLeg]
) -> tuple[_Anchor | None, _Anchor | None] | None:
    """A track that ends before its real frog has all its joints before the drawn one."""
    first, last = (leg.frog_m >= track.length_m and 0 < leg.frog_mm < _NODE_SHARE * drawn_mm for leg in legs)
    if first:
        return (track.length_m - _BETWEEN_M, legs[0].frog_mm), None
    return (None, (_BETWEEN_M, drawn_mm - legs[1].frog_mm)) if last else None


def _names_between(records: list[OnTrack], from_m: float, to_m: float) -> list[tuple[float, float]]:
    """The boundaries of each circuit that has both of them here, with equipment between them."""
    cuts = (
        r.at_m for r in records if isinstance(r, Joint) and r.role == "boundary" and from_m < r.at_m < to_m
    )
    ends = [r.at_m for r in records if isinstance(r, CircuitEnd)]
    return [(a, b) for a, b in pairwise(cuts) if bisect_right(ends, a) < bisect_right(ends, b)]


def _before_leads(frog: _Anchor, node_m: float, places_m: Iterable[float], joints: list[Joint]) -> _Anchor:
    """Leads just short of a frog are drawn beyond it, where there is room. No joint lies in between."""
    frog_m, way = frog[0], 1 if frog[0] > node_m else -1
    cuts = (short for joint in joints if (short := (frog_m - joint.at_m) * way) >= 0)
    reach_m = min([_LEADS_M, abs(frog_m - node_m) / 2, *cuts])
    short_m = max((short for at_m in places_m if 0 < (short := (frog_m - at_m) * way) < reach_m), default=0.0)
    return (frog_m - way * (short_m + _BETWEEN_M), frog[1]) if short_m else frog


def _with_jump(anchors: list[tuple[float, float]], track: Track, line: Polyline) -> list[tuple[float, float]]:
    """One more anchor where a track is continued, so that each symbol stands wholly on one piece."""
    if (jump_mm := line.jump_mm) is None:
        return anchors
    positions, distances = zip(*anchors, strict=True)
    share = track.continued_share
    at_m = interpolate(jump_mm, distances, positions) if share is None else share * track.length_m
    # Between two whole millimetres of the real track, where no object can stand.
    at_m = min(max(round(at_m, 3), 0.001), track.length_m) - 0.0004
    agreeing = [(m, mm) for m, mm in anchors[1:-1] if (m - at_m) * (mm - jump_mm) > 0]
    return sorted([anchors[0], *agreeing, (at_m, jump_mm), anchors[-1]])


def _symbol_width_mm(record: Record) -> float:
    if isinstance(record, CircuitEnd | ImpedanceBond):
        return 7.0
    return 3.0 if isinstance(record, Joint) else 0.0


class _Occupant(NamedTuple):
    at_m: float
    wanted_mm: float
    width_mm: float
    weight: float


def _name(
    span: tuple[float, float], symbols: list[_Occupant], wanted: list[tuple[float, ...]], most_mm: float
) -> _Occupant:
    """The room for a circuit's name. If a short name fits, the boundaries stay in their columns."""
    low, high = span
    inside = symbols[bisect_left(symbols, (low,)) : bisect_left(symbols, (high, math.inf))]
    taken = sum(s.width_mm / (1 + (s.at_m in span)) for s in inside)
    free = interpolate(high, *wanted) - interpolate(low, *wanted) - taken
    width = min(free, most_mm) if free >= _SHORT_NAME_MM else most_mm
    at_m = round((low + high) / 2, 3) + _BETWEEN_M
    return _Occupant(at_m, interpolate(at_m, *wanted), width, _HAIR_MM)


def _stored_anchors(
    track: Track, drawn_mm: float, start: tuple[float, float], end: tuple[float, float]
) -> list[tuple[float, float]]:
    """Those of the track's own anchors that lie in order between these two."""
    kept = [start]
    for real, drawn in track.anchors:
        at_m, distance = round(real * track.length_m, 3), drawn * drawn_mm
        if kept[-1][0] < at_m < end[0] and kept[-1][1] < distance < end[1]:
            kept.append((at_m, distance))
    return kept[1:]


def _bend_widths(line: Polyline, gauge_mm: float) -> dict[float, float]:
    """By their places. The sharper a bend is, the more its inner rail is cut short."""
    widths: dict[float, float] = {}
    for mm, a, b, c in zip(line.distances[1:], line.points, line.points[1:], line.points[2:], strict=False):
        if mm != line.jump_mm:
            angle = min(abs(angle_between(direction(a, b), direction(b, c))), math.pi / 2)
            widths[mm] = max(_BEND_MM, _MARGIN_MM + gauge_mm * math.tan(angle / 2))
    return widths


def _round_bends(
    symbols: list[_Occupant], places: list[tuple[float, float]], bends: dict[float, float]
) -> list[_Occupant]:
    """With a blank on each bend, whose inner rail would bring the symbols on either side together."""
    blanks = [(mm, _Occupant(math.nan, mm, width, _BOUNDARY_WEIGHT**3)) for mm, width in bends.items()]
    placed = [(mm, symbol) for (_, mm), symbol in zip(places, symbols, strict=True)]
    return [symbol for _, symbol in sorted(placed + blanks, key=lambda item: item[0])]


def _spread(
    symbols: list[_Occupant], from_mm: float, to_mm: float, margins: tuple[float, float]
) -> list[tuple[float, float]]:
    """Anchors for symbols: as near to where they are wanted as they can be without overlapping."""
    widths = [symbol.width_mm or _HAIR_MM for symbol in symbols]
    total, room = sum(widths), to_mm - from_mm
    spare = min(max(room - total, 0.0) / sum(margins), 1.0) if any(margins) else 0.0
    from_mm, room = from_mm + spare * margins[0], room - spare * sum(margins)
    scale = min(1.0, room / total) if total else 1.0
    packed = [(edge - width / 2) * scale for edge, width in zip(accumulate(widths), widths, strict=True)]
    # Pool adjacent violators: each symbol's shift from its packed place may only grow along the track.
    pools: list[tuple[float, float, int]] = []
    for symbol, place in zip(symbols, packed, strict=True):
        shift, count = symbol.wanted_mm - from_mm - place, 1
        weight = symbol.weight if symbol.width_mm else _HAIR_MM
        while pools and pools[-1][0] > shift:
            earlier, more, others = pools.pop()
            shift = (earlier * more + shift * weight) / (more + weight)
            weight, count = weight + more, count + others
        pools.append((shift, weight, count))
    shifts = [min(max(shift, 0.0), room - total * scale) for shift, _, count in pools for _ in range(count)]
    return [(s.at_m, from_mm + p + shift) for s, p, shift in zip(symbols, packed, shifts, strict=True)]


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    index = min(max(bisect_right(xs, x) - 1, 0), len(xs) - 2)
    width = xs[index + 1] - xs[index]
    share = min(max((x - xs[index]) / width, 0.0), 1.0) if width else 0.0
    return ys[index] + share * (ys[index + 1] - ys[index])
