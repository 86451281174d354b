"""A small diagram of the plan with one line for a track: its lines, and room for labels between them."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import shapely

from ...model.core.records import Point, Track
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Stretch
from .extents import Box
from .places import stretch_lines
from .primitives import Primitive, Segment, Text
from .text_metrics import text_width

Line = tuple[Point, ...]

_CLEAR_MM = 0.7  # Between a label and the middle of a line.
_STROKE_MM = 1.1  # Half the length of the stroke at a circuit's end.
_LEADERS_MM = (3.0, 6.0, 10.0, 15.0, 21.0, 28.0)
_ANGLES = (90, 270, 60, 120, 240, 300, 30, 150, 210, 330)


def track_lines(derived: Derived) -> list[Line]:
    """The centre lines of all tracks, on the plan."""
    return _lines(derived, (Stretch(track.id, 0.0, track.length_m) for track in derived.plan.all(Track)))


def circuit_lines(derived: Derived, circuit: TrackCircuit) -> list[Line]:
    """The centre lines of a circuit's tracks, on the plan."""
    stretches = derived.sections.stretches(circuit.section)
    return _lines(derived, (each._replace(rail=None) for each in stretches if "#" not in each.track))


def _lines(derived: Derived, stretches: Iterable[Stretch]) -> list[Line]:
    return [line for each in stretches for line in stretch_lines(derived, each) if len(set(line)) > 1]


def clipped(lines: Iterable[Sequence[Point]], window: Box) -> Iterator[Line]:
    """The parts of these lines that lie in the window."""
    for line in lines:
        if len(set(line)) > 1:
            for piece in shapely.get_parts(shapely.clip_by_rect(shapely.LineString(line), *window)):
                yield tuple((x, y) for x, y in shapely.get_coordinates(piece).tolist())


def end_strokes(lines: Sequence[Line]) -> Iterator[Line]:
    """A short cross stroke wherever one of these lines ends and no other goes on."""
    ends = [pair for line in lines for pair in (line[:2], line[:-3:-1])]
    count = Counter((round(x, 1), round(y, 1)) for (x, y), _ in ends)
    for (x, y), inner in ends:
        if count[round(x, 1), round(y, 1)] == 1 and (length := math.dist((x, y), inner)):
            dx, dy = (inner[1] - y) * _STROKE_MM / length, (x - inner[0]) * _STROKE_MM / length
            yield (x - dx, y - dy), (x + dx, y + dy)


class LabelRoom:
    """Finds places for labels inside `box`, clear of the lines and of each other. Lengths are mm on paper."""

    def __init__(self, lines: Iterable[Line], box: Box) -> None:
        self._lines = shapely.STRtree([shapely.LineString(line) for line in lines])
        self._box = box
        self._labels: list[shapely.Geometry] = []
        self._leaders: list[shapely.Geometry] = []

    def label(self, text: Text, anchors: Sequence[Point], leader_layer: str = "") -> list[Primitive]:
        """The text right beside one of the anchors, or else further off, if it may have a leader.

        A label of a single point always has a leader. The list is empty if there is no room.
        """
        across, up = text_width(text.text, text.height) / 2, 0.8 * text.height
        best: tuple[float, Point, shapely.Geometry, Line] | None = None
        for reach, anchor, (x, y) in self._places(anchors, across, up):
            if (best and best[0] <= reach) or (reach and not leader_layer):
                break
            box = shapely.box(x - across, y - up, x + across, y + up)
            near = shapely.box(x - across - 0.4, y - up - 0.2, x + across + 0.4, y + up + 0.2)
            if not self._inside(box.bounds) or shapely.intersects(near, self._labels + self._leaders).any():
                continue
            if len(self._lines.query(box, "dwithin", _CLEAR_MM)):
                continue
            cost, leader = reach, ()
            if reach:
                leader = (
                    anchor,
                    (min(max(anchor[0], x - across), x + across), y - math.copysign(up, y - anchor[1])),
                )
                line = shapely.LineString(leader)
                if shapely.intersects(line, self._labels).any():
                    continue
                cost += 4 * len(
                    self._lines.query(line.difference(shapely.Point(anchor).buffer(0.8)), "intersects")
                )
                cost += 10 * int(shapely.intersects(line, self._leaders).sum())
            elif self._is_nearer_another_line(box, anchor):
                continue
            if best is None or cost < best[0]:
                best = cost, (x, y), box, leader
        if best is None:
            return []
        _, at, box, leader = best
        self._labels.append(box)
        placed = Text(text.layer, text.owner, text.text, at, text.height)
        if not leader:
            return [placed]
        self._leaders.append(shapely.LineString(leader))
        return [Segment(leader_layer, text.owner, leader), placed]

    def _places(
        self, anchors: Sequence[Point], across: float, up: float
    ) -> Iterator[tuple[float, Point, Point]]:
        """The length of the leader, the anchor and the middle of the label, the shortest leader first."""
        for x, y in anchors if len(anchors) > 1 else ():
            for side in (1, -1):
                yield 0.0, (x, y), (x, y + side * (up + _CLEAR_MM + 0.1))
        for reach in _LEADERS_MM:
            for x, y in anchors[:3]:
                for angle in map(math.radians, _ANGLES):
                    dx, dy = math.cos(angle), math.sin(angle)
                    at = x + dx * (reach + across), y + dy * reach + math.copysign(up, dy)
                    yield reach, (x, y), at

    def _is_nearer_another_line(self, box: shapely.Polygon, anchor: Point) -> bool:
        """Whether a line on the label's far side is so close that the label could be taken for its own."""
        left, bottom, right, top = box.bounds
        far = top if top > anchor[1] + 1 else bottom
        middle = (left + right) / 2
        return bool(len(self._lines.query(shapely.Point(middle, far), "dwithin", 2 * _CLEAR_MM)))

    def _inside(self, box: Box) -> bool:
        return all(self._box[i] <= box[i] and box[i + 2] <= self._box[i + 2] for i in (0, 1))


def anchors_along(lines: Sequence[Line]) -> list[Point]:
    """Points to which a label of these lines may point: the middle of the longest straight piece first."""
    pieces = sorted((pair for line in lines for pair in pairwise(line)), key=lambda p: -math.dist(*p))
    return [
        (a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]))
        for a, b in pieces[:4]
        for share in (0.5, 0.35, 0.65)
    ]
