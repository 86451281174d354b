"""Which kilometrage can be marked under a window of the plan, and where.

A plan is not to scale, and tracks side by side need not be drawn to one scale. So a mark stands under
a place that has its kilometrage, and is kept only if all of its line in the window agrees with it.
"""

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

from ...model.core.node_kinds import LINK
from ...model.core.records import Joint, Node, Point, Signal, Track
from ...model.topology.derived import Derived
from ...model.topology.positions import Line
from ...model.topology.routes import straight_on, through_line
from ...model.topology.track_layout import forks
from ..drawing.extents import Box

# No turnout, crossing, boundary joint or signal stands on the wrong side of a mark by more than this.
TOLERANCE_KM = 0.010
ROUND_GAP_MM = 22.0  # The least distance between two round values.
_STEPS_M = (50, 100, *(factor * 10**power for power in range(2, 9) for factor in (5, 10)))
_SAME_MM = 0.05


class BandMark(NamedTuple):
    """A kilometrage at an x of the plan."""

    x: float
    metres: int
    owner: str  # The object that it stands under. For a round value, the track.
    is_round: bool = False


class KilometrageJump(NamedTuple):
    """A place where a line's kilometrage is not continuous, with its figures to the left and the right."""

    x: float
    left_km: float
    right_km: float


@dataclass
class LineScale:
    """One line in a window, with the marks that agree with it. The most useful marks come first."""

    line: Line
    left: float
    right: float
    jumps: list[KilometrageJump]
    marks: list[BandMark] = field(default_factory=list)


class _DrawnSpan(NamedTuple):
    """A straight part of a drawn track, along which kilometrage is linear."""

    start: Point
    end: Point
    km_start: float
    km_end: float
    track: str


class _Landmark(NamedTuple):
    point: Point
    km: float
    owner: str
    order: int  # Turnouts and crossings, then joints, then signals.


class Scales:
    """Finds the scales of a plan's windows."""

    def __init__(self, derived: Derived) -> None:
        self._derived = derived
        self._route: dict[str, int] = {}  # A number for each straight route, by its tracks.
        for number, track in enumerate(derived.plan.all(Track)):
            if track.id not in self._route:
                self._route |= {part.id: number for part, _ in through_line(derived.layout, track.id)}

    def within(self, owners: Iterable[str], window: Box) -> list[LineScale]:
        """A scale for each line of these objects. The line with most track in the window comes first."""
        by_line: dict[Line, list[tuple[Track, list[_DrawnSpan]]]] = defaultdict(list)
        for key in sorted(set(owners)):
            if isinstance(track := self._derived.plan.objects.get(key), Track):
                spans = [part for span in self._spans(track) if (part := _clipped(span, window))]
                if spans:
                    by_line[self._derived.positions.ranges[key].line].append((track, spans))
        lines = sorted(by_line, key=lambda line: -sum(_width(spans) for _, spans in by_line[line]))
        return [self._scale(line, self._ranked(by_line[line]), window) for line in lines]

    def _ranked(self, shown: list[tuple[Track, list[_DrawnSpan]]]) -> list[tuple[Track, list[_DrawnSpan]]]:
        """By straight route: stated kilometrage first, then mains, then the longest."""
        routes: dict[int, list[tuple[Track, list[_DrawnSpan]]]] = defaultdict(list)
        for track, spans in shown:
            routes[self._route[track.id]].append((track, spans))

        def rank(route: list[tuple[Track, list[_DrawnSpan]]]) -> tuple[bool, bool, float]:
            return (
                all(track.km_start is None and not track.zero for track, _ in route),
                not any(track.main for track, _ in route),
                -round(sum(_width(spans) for _, spans in route), 2),
            )

        return [part for route in sorted(routes.values(), key=rank) for part in route]

    def _scale(self, line: Line, shown: list[tuple[Track, list[_DrawnSpan]]], window: Box) -> LineScale:
        spans = [span for _, parts in shown for span in parts]
        spots = [spot for track, _ in shown for spot in self._spots(track) if _inside(spot.point, window)]
        spots.sort(key=lambda spot: spot.order)
        jumps: dict[tuple[float, float], KilometrageJump] = {}  # Tracks side by side have the same jump.
        for jump in (jump for track, _ in shown for jump in self._jumps(track, window)):
            jumps.setdefault((round(jump.left_km, 3), round(jump.right_km, 3)), jump)
        xs = [x for span in spans for x in (span.start[0], span.end[0])]
        scale = LineScale(line, min(xs), max(xs), sorted(jumps.values()))
        wanted = [BandMark(spot.point[0], round(spot.km * 1000), spot.owner) for spot in spots]
        wanted += _round_values(spans)
        for low, high in pairwise([-math.inf, *(jump.x for jump in scale.jumps), math.inf]):
            rise = sum(
                math.copysign(1, span.km_end - span.km_start) * (span.end[0] - span.start[0])
                for span in spans
                if low < (span.start[0] + span.end[0]) / 2 < high
            )
            scale.marks += _agreeing(
                [mark for mark in wanted if low + _SAME_MM < mark.x < high - _SAME_MM],
                [spot for spot in spots if low + _SAME_MM < spot.point[0] < high - _SAME_MM],
                1 if rise >= 0 else -1,
            )
        return scale

    def _spans(self, track: Track) -> Iterator[_DrawnSpan]:
        shape, positions = self._derived.geometry[track.id], self._derived.positions
        steps = pairwise(sorted({*shape.distances_mm, *shape.line.distances}))
        for from_mm, to_mm in (part for step in steps for part in shape.line.spans(*step)):
            start, end = (positions.at(track.id, shape.position_at(mm)).km for mm in (from_mm, to_mm))
            if start != end:
                yield _DrawnSpan(
                    shape.line.point_at(from_mm), shape.line.point_at(to_mm), start, end, track.id
                )

    def _spots(self, track: Track) -> Iterator[_Landmark]:
        derived = self._derived
        for node in (derived.plan.get(Node, end.node) for end in (track.start, track.end)):
            position = derived.positions.of_node(node)
            if forks(node) and position.line == derived.positions.ranges[track.id].line:
                yield _Landmark((node.x, node.y), position.km, node.id, 0)
        for record in derived.layout.on_track(track.id):
            if isinstance(record, Signal) or (isinstance(record, Joint) and record.role == "boundary"):
                km = derived.positions.at(track.id, record.at_m).km
                point = derived.geometry[track.id].point(record.at_m)
                yield _Landmark(point, km, record.id, 1 + isinstance(record, Signal))

    def _jumps(self, track: Track, window: Box) -> Iterator[KilometrageJump]:
        """Where the entered kilometrage of the straight route jumps or turns, at this track's right end."""
        derived = self._derived
        for end, at_m in ((track.start, 0.0), (track.end, track.length_m)):
            node, onward = derived.plan.get(Node, end.node), straight_on(derived.plan, end)
            if not onward or not _inside((node.x, node.y), window) or derived.geometry.outwards(end)[0] >= 0:
                continue
            ahead = derived.layout.leaving(onward)
            here, there = derived.positions.at(track.id, at_m), derived.positions.at(ahead.track, ahead.at_m)
            turns = (here.rising == bool(at_m)) != (there.rising == ahead.up)
            jumps = abs(there.km - here.km) > (0.001 if node.type == LINK else TOLERANCE_KM)
            if here.line == there.line and not here.line.measured and (jumps or turns):
                yield KilometrageJump(node.x, here.km, there.km)


def _width(spans: list[_DrawnSpan]) -> float:
    return sum(abs(span.end[0] - span.start[0]) for span in spans)


def _inside(point: Point, window: Box) -> bool:
    return window[0] <= point[0] <= window[2] and window[1] <= point[1] <= window[3]


def _clipped(span: _DrawnSpan, window: Box) -> _DrawnSpan | None:
    low, high = 0.0, 1.0
    for axis in (0, 1):
        start, run = span.start[axis], span.end[axis] - span.start[axis]
        if run:
            enters, leaves = sorted((window[axis + side] - start) / run for side in (0, 2))
            low, high = max(low, enters), min(high, leaves)
        elif not window[axis] <= start <= window[axis + 2]:
            return None
    if low >= high:
        return None
    (x, y), (to_x, to_y) = span.start, span.end
    a, b = ((x + (to_x - x) * share, y + (to_y - y) * share) for share in (low, high))
    first, last = (span.km_start + (span.km_end - span.km_start) * share for share in (low, high))
    return _DrawnSpan(a, b, first, last, span.track)


def _round_values(spans: list[_DrawnSpan]) -> list[BandMark]:
    """The roundest first. At each x they are read from the first track that is drawn there."""
    covered: dict[str, tuple[float, float]] = {}
    marks: list[BandMark] = []
    for (x, _), (to_x, _), km_start, km_end, track in spans:
        start, rise = 1000 * km_start, 1000 * (km_end - km_start)
        if abs(to_x - x) > _SAME_MM and rise:
            least_m = ROUND_GAP_MM * abs(rise / (to_x - x))
            step = next((step for step in _STEPS_M if step >= least_m), _STEPS_M[-1])
            low, high = sorted((start / step, (start + rise) / step))
            for count in range(math.ceil(low - 1e-6), math.floor(high + 1e-6) + 1):
                at = x + (to_x - x) * (count * step - start) / rise
                if not any(a < at < b for key, (a, b) in covered.items() if key != track):
                    marks.append(BandMark(at, count * step, track, True))
        xs = (x, to_x, *covered.get(track, ()))
        covered[track] = min(xs), max(xs)
    return sorted(marks, key=lambda mark: -sum(mark.metres % step == 0 for step in _STEPS_M))


def _agreeing(wanted: list[BandMark], spots: list[_Landmark], sense: int) -> list[BandMark]:
    """The marks that have every object on its right side, and are in order with those taken before them."""
    objects = sorted((spot.point[0], sense * spot.km * 1000) for spot in spots)
    highest = [-math.inf, *accumulate((metres for _, metres in objects), max)]
    lowest = [math.inf, *accumulate((metres for _, metres in reversed(objects)), min)][::-1]
    chain: list[tuple[float, float]] = [(-math.inf, -math.inf), (math.inf, math.inf)]
    marks: list[BandMark] = []
    for mark in wanted:
        metres, index = sense * mark.metres, bisect_left(chain, (mark.x,))
        # An object straight above the mark counts on both sides.
        before, after = (bisect_left(objects, (mark.x + aside,)) for aside in (_SAME_MM, -_SAME_MM))
        wrong_m = max(highest[before] - metres, metres - lowest[after])
        (left, below), (right, above) = chain[index - 1 : index + 1]
        if wrong_m <= 1000 * TOLERANCE_KM and below < metres < above and left < mark.x < right:
            chain.insert(index, (mark.x, metres))
            marks.append(mark)
    return marks
