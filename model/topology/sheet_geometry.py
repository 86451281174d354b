"""Where each real position is drawn.

The sheet is schematic, so a monotone piecewise-linear map takes metres along a track to millimetres along
its drawn line. Its anchors put each frog where the drawn rails cross, follow those that the track
stores, and spread crowded symbols.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import TYPE_CHECKING, NamedTuple

from ..core.polyline import Parallel, Polyline, angle_between, first_meeting
from ..core.records import (
    CircuitEnd,
    End,
    ImpedanceBond,
    Joint,
    Node,
    OnRail,
    Point,
    Record,
    Side,
    Track,
    terminals,
)
from .track_layout import TrackLayout, forks

if TYPE_CHECKING:
    import shapely

# The drawn frogs at a track's two ends may take this much of it.
_NODE_SHARE = 0.9


@dataclass(frozen=True)
class TrackShape:
    """A track's drawn centre line, and the map between real metres and millimetres along that line."""

    line: Polyline
    positions_m: list[float]  # The anchors of the map.
    distances_mm: list[float]
    half_gap_mm: float

    def distance_at(self, at_m: float) -> float:
        """Millimetres along the drawn line, for a real position in metres."""
        return _interpolate(at_m, self.positions_m, self.distances_mm)

    def position_at(self, distance_mm: float) -> float:
        """The real position in metres, for millimetres along the drawn line."""
        at_m = round(_interpolate(distance_mm, self.distances_mm, self.positions_m), 3)
        return min(at_m, self.positions_m[-1])

    @property
    def jump_m(self) -> float | None:
        """The real position at which a track in two pieces is continued."""
        return None if self.line.jump_mm is None else self.position_at(self.line.jump_mm)

    def point(self, at_m: float, rail: Side | None = None) -> Point:
        """A place on the centre line, or on one rail."""
        left = {None: 0.0, "left": self.half_gap_mm, "right": -self.half_gap_mm}[rail]
        return self.line.point_at(self.distance_at(at_m), left)

    def direction(self, at_m: float) -> Point:
        """The unit vector on the sheet, towards the track's end, at a real position."""
        return self.line.direction_at(self.distance_at(at_m))


class Frog(NamedTuple):
    """Where the drawn inner rails of two legs cross. Each pair is for the left leg, then the right."""

    point: Point
    distances_mm: tuple[float, float]  # From the node.
    directions: tuple[Point, Point]  # Away from the node.


class SheetGeometry:
    """The shape of each track, by id, worked out when first asked for."""

    def __init__(self, layout: TrackLayout) -> None:
        self.layout = layout
        self.plan = layout.plan
        self._lines: dict[str, Polyline] = {}
        self._shapes: dict[str, TrackShape] = {}
        self._frogs: dict[End, Frog | None] = {}
        self._wire_ends: dict[str, list[float]] = defaultdict(list)
        for record in self.plan.objects.values():
            for terminal in terminals(record):
                if isinstance(terminal, OnRail):
                    self._wire_ends[terminal.track].append(terminal.at_m)

    def patched(self, layout: TrackLayout, track: str, new_position: dict[float, float]) -> "SheetGeometry":
        """The geometry of a plan in which these positions on one track have moved, and nothing else."""
        geometry = copy(self)
        geometry.layout, geometry.plan = layout, layout.plan
        geometry._wire_ends = self._wire_ends | {
            track: [new_position.get(m, m) for m in self._wire_ends[track]]
        }
        geometry._shapes = self._shapes.copy()
        geometry._shapes.pop(track, None)
        return geometry

    def __getitem__(self, track_id: str) -> TrackShape:
        if track_id not in self._shapes:
            self._shapes[track_id] = self._shape(self.plan.get(Track, track_id))
        return self._shapes[track_id]

    def line(self, track_id: str) -> Polyline:
        """A track's drawn centre line, from its start to its end."""
        if track_id not in self._lines:
            track = self.plan.get(Track, track_id)
            start, end = (self.plan.get(Node, port.node) for port in (track.start, track.end))
            jump = None if track.continued_at is None else track.continued_at + 1
            self._lines[track_id] = Polyline([(start.x, start.y), *track.via, (end.x, end.y)], jump)
        return self._lines[track_id]

    def figure(self, track_id: str) -> "shapely.LineString | shapely.MultiLineString":
        """The same line for shapely, which measures along it alike."""
        import shapely  # Kept out of the start of the command line.

        pieces = self.line(track_id).pieces
        return shapely.MultiLineString(pieces) if len(pieces) > 1 else shapely.LineString(pieces[0])

    def outwards(self, end: End) -> Point:
        """The direction in which a leg is drawn leaving its node."""
        leg = self.layout.leaving(end)
        line = self.line(leg.track)
        dx, dy = line.direction_at(0.0 if leg.up else line.length)
        return (dx, dy) if leg.up else (-dx, -dy)

    def frog(self, left: End, right: End) -> Frog | None:
        """Found on the drawn lines themselves, since a leg may leave at a tangent and bend away later."""
        if left not in self._frogs:
            half, a, b = self.plan.header.rail_gap_mm / 2, self._leg(left), self._leg(right)
            frog = None
            if point := first_meeting(Parallel(a, -half).points, Parallel(b, half).points):
                along_a, along_b = a.project(point)[0], b.project(point)[0]
                directions = a.direction_at(along_a), b.direction_at(along_b)
                frog = Frog(point, (along_a, along_b), directions)
            self._frogs[left] = frog  # Only now, since other threads read it.
        return self._frogs[left]

    def _leg(self, end: End) -> Polyline:
        """The drawn line from a port to the next real node, or to where it is continued."""
        points: list[Point] = []
        for part, _ in self.layout.run(self.layout.leaving(end))[0]:
            pieces = self.line(part.track).pieces
            points += pieces[0] if part.up else pieces[-1][::-1]
            if len(pieces) > 1:
                break
        return Polyline(points)

    def frog_mm(self, end: End) -> float:
        """How far along a leg its drawn inner rail crosses that of the leg beside it. Otherwise 0."""
        for left, right in forks(self.plan.get(Node, end.node)):
            if end in (left, right):
                if frog := self.frog(left, right):
                    return max(frog.distances_mm[end == right], 1e-3)
                # The legs end before their rails cross: go by the angle at which they diverge.
                angle = max(abs(angle_between(self.outwards(right), self.outwards(left))), 1e-3)
                return max(self.plan.header.rail_gap_mm / 2 / math.tan(angle / 2), 1e-3)
        return 0.0

    def _shape(self, track: Track) -> TrackShape:
        line = self.line(track.id)
        frogs = self._frog_anchors(track, line.length)
        fixed, clear = _with_jump(frogs, track, line), self._margins_mm(track, frogs)
        widths: dict[float, float] = dict.fromkeys(self._wire_ends[track.id], _WIRE_END_MM)
        weights: dict[float, float] = {}
        for record in self.layout.on_track(track.id):
            if track.anchors and isinstance(record, Joint) and record.role == "boundary":
                weights[record.at_m] = _BOUNDARY_WEIGHT
            if width := _symbol_width_mm(record):
                widths[record.at_m] = max(width, widths.get(record.at_m, 0.0))
        # On a track that was laid out, no symbol stands on a bend.
        bends = [mm for mm in line.distances[1:-1] if mm != line.jump_mm] if track.anchors else []
        anchors = fixed[:1]
        for start, end in pairwise(fixed):
            stored = _stored_anchors(track, line.length, start, end)
            wanted = [*zip(start, *stored, end, strict=True)]
            symbols = [
                _Symbol(at_m, _interpolate(at_m, *wanted), widths.get(at_m, 0.0), weights.get(at_m, 1.0))
                for at_m in sorted({*widths, *(at_m for at_m, _ in stored)})
                if start[0] < at_m < end[0]
            ]
            margins = clear.get(start[0], (0.0, 0.0))[1], clear.get(end[0], (0.0, 0.0))[0]
            places = _spread(symbols, start[1], end[1], margins)
            if inside := [mm for mm in bends if start[1] < mm < end[1]]:
                places = _spread(_round_bends(symbols, places, inside), start[1], end[1], margins)
            anchors += [*(place for place in places if not math.isnan(place[0])), end]
        positions, distances = zip(*anchors, strict=True)
        return TrackShape(line, list(positions), list(distances), self.plan.header.rail_gap_mm / 2)

    def _margins_mm(self, track: Track, fixed: list[tuple[float, float]]) -> dict[float, tuple[float, float]]:
        """What a track that was laid out keeps free before and after each frog, and its jumper."""
        frogs = [at_m for at_m, _ in fixed[1:-1]] if track.anchors else []
        # Beyond the frog, the next leg is still close.
        within, beyond = _BEFORE_FROG_MM, _BEYOND_FROG_GAUGES * self.plan.header.rail_gap_mm
        margins = dict.fromkeys(frogs, (beyond, within))
        if frogs and self.frog_mm(track.start):
            margins[frogs[0]] = within, beyond
        return margins

    def _frog_anchors(self, track: Track, drawn_mm: float) -> list[tuple[float, float]]:
        first, last = self.frog_mm(track.start), self.frog_mm(track.end)
        scale = min(1.0, _NODE_SHARE * drawn_mm / (first + last)) if first + last else 1.0
        first_m, last_m = (self.layout.frog_m(self.plan.get(Node, e.node)) for e in (track.start, track.end))
        anchors = [(0.0, 0.0)]
        if first and 0 < first_m < track.length_m:
            anchors.append((first_m, first * scale))
        # Rounded as every position is, so that a jumper at the frog falls on this very anchor.
        if last and last_m and anchors[-1][0] < (at_m := round(track.length_m - last_m, 3)) < track.length_m:
            anchors.append((at_m, drawn_mm - last * scale))
        return [*anchors, (track.length_m, drawn_mm)]


_WIRE_END_MM = 3.0
_BEND_MM = 2.5
_HAIR_MM = 0.01  # What an anchor with no symbol takes, so that the map can still be read backwards.
_BEFORE_FROG_MM, _BEYOND_FROG_GAUGES = 0.9, 0.7
_BOUNDARY_WEIGHT = 100.0  # It keeps its column, and its equipment makes way.


def _with_jump(anchors: list[tuple[float, float]], track: Track, line: Polyline) -> list[tuple[float, float]]:
    """One more anchor where a track is continued, so that each symbol stands wholly on one piece."""
    if (jump_mm := line.jump_mm) is None:
        return anchors
    positions, distances = zip(*anchors, strict=True)
    share = track.continued_share
    at_m = _interpolate(jump_mm, distances, positions) if share is None else share * track.length_m
    # Between two whole millimetres of the real track, where no object can stand.
    at_m = min(max(round(at_m, 3), 0.001), track.length_m) - 0.0004
    agreeing = [(m, mm) for m, mm in anchors[1:-1] if (m - at_m) * (mm - jump_mm) > 0]
    return sorted([anchors[0], *agreeing, (at_m, jump_mm), anchors[-1]])


def _symbol_width_mm(record: Record) -> float:
    if isinstance(record, CircuitEnd | ImpedanceBond):
        return 7.0
    return 3.0 if isinstance(record, Joint) else 0.0


class _Symbol(NamedTuple):
    at_m: float
    wanted_mm: float
    width_mm: float
    weight: float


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


def _round_bends(
    symbols: list[_Symbol], places: list[tuple[float, float]], bends: list[float]
) -> list[_Symbol]:
    """With a blank on each bend, whose inner rail would bring the symbols on either side together."""
    blanks = [(mm, _Symbol(math.nan, mm, _BEND_MM, _BOUNDARY_WEIGHT**3)) for mm in bends]
    placed = [(mm, symbol) for (_, mm), symbol in zip(places, symbols, strict=True)]
    return [symbol for _, symbol in sorted(placed + blanks, key=lambda item: item[0])]


def _spread(
    symbols: list[_Symbol], from_mm: float, to_mm: float, margins: tuple[float, float]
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


def _interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    index = min(max(bisect_right(xs, x) - 1, 0), len(xs) - 2)
    width = xs[index + 1] - xs[index]
    share = min(max((x - xs[index]) / width, 0.0), 1.0) if width else 0.0
    return ys[index] + share * (ys[index + 1] - ys[index])
