"""Where a cabinet's cables run to: the tracks round its ends in single lines, with a dot for each end."""

from collections.abc import Iterable

import shapely

from ...model.core.records import Point
from ...model.topology.derived import Derived
from ..drawing.extents import Box, box_of
from ..drawing.places import rail_point
from ..drawing.primitives import Block, Circle, Primitive, Segment, Symbol, Text
from ..drawing.single_line import (
    LabelRoom,
    Line,
    anchors_along,
    circuit_lines,
    clipped,
    end_strokes,
    track_lines,
)
from ..drawing.text_metrics import TEXT_MM, one_line
from ..sheets.border import rectangle
from .bands import CABLES, CIRCUITS, RULES, TEXT, TRACKS, WIDTH_MM, PageBand, caption
from .cabinet import UNNAMED, Schedule
from .strings import Strings

BLOCKS: dict[str, Block] = {
    "OA_FEED": (Circle((0, 0), 1.4),),
    "OA_RELAY": (Circle((0, 0), 1.4, filled=True),),
}
_LOWEST_MM, _HIGHEST_MM = 32.0, 80.0
_SIDE_MM, _ABOVE_MM = 22.0, 13.0  # From the outermost ends to the frame.
_LARGEST_SCALE = 0.6
_LEAST_SCALE = 0.12  # Upwards. Under it, tracks that lie side by side run together.
_INSIDE_MM = (
    2.4  # A dot stands this far inside its circuit, so that it is clear on which side of a joint it is.
)


class CableMap:
    """Draws the surroundings of each cabinet of one plan."""

    def __init__(self, derived: Derived, strings: Strings) -> None:
        self._derived, self._strings = derived, strings
        self._tracks = track_lines(derived)
        self._tree = shapely.STRtree([shapely.LineString(line) for line in self._tracks])
        self._circuits = {circuit: circuit_lines(derived, circuit) for circuit in derived.circuits.all}
        self._shapes = {circuit: shapely.MultiLineString(lines) for circuit, lines in self._circuits.items()}

    def band(self, schedule: Schedule, room: float) -> PageBand | None:
        """At most `room` high. None if that is too little to label every end."""
        strings = self._strings
        title = caption(f"{strings['location']} ({strings['not_to_scale']})", 3.5, 3.0)
        height = min(room - title.height, _HIGHEST_MM)
        if height < _LOWEST_MM or not schedule.rows:
            return None
        frame = 0.0, -title.height - height, WIDTH_MM, -title.height
        large = ((3.5, True), (3.5, False)) if height > 2 * _LOWEST_MM and len(schedule.rows) < 5 else ()
        for text_mm, whole in (*large, (TEXT_MM, False)):
            if parts := self._map(schedule, frame, text_mm, whole):
                return PageBand(title.height + height, [*title.parts, rectangle(RULES, frame), *parts])
        return None

    def _map(self, schedule: Schedule, frame: Box, text_mm: float, whole: bool) -> list[Primitive]:
        """Of the `whole` circuits, or else just round the ends. Empty if it cannot be made legible."""
        derived = self._derived
        points = [rail_point(derived.geometry, row.end.track, row.end.at_m) for row in schedule.rows]
        own = [
            p for row in schedule.rows if row.circuit for line in self._circuits[row.circuit] for p in line
        ]
        left, bottom, right, top = box_of([*points, *own] if whole else points)
        across = min(_LARGEST_SCALE, (WIDTH_MM - 2 * _SIDE_MM) / max(right - left, 1))
        up = min(_LARGEST_SCALE, 3 * across, (frame[3] - frame[1] - 2 * _ABOVE_MM) / max(top - bottom, 1))
        across = min(across, 2 * up)
        if min(up, across if whole else up) < _LEAST_SCALE:
            return []

        def placed(point: Point) -> Point:
            x, y = point[0] - (left + right) / 2, point[1] - (bottom + top) / 2
            return WIDTH_MM / 2 + x * across, (frame[1] + frame[3]) / 2 + y * up

        def scaled(lines: Iterable[Line]) -> list[Line]:
            return [tuple(map(placed, line)) for line in lines]

        x, y, wide, high = (
            (left + right) / 2,
            (bottom + top) / 2,
            WIDTH_MM / across,
            (frame[3] - frame[1]) / up,
        )
        shown = shapely.box(x - wide / 2, y - high / 2, x + wide / 2, y + high / 2)
        nearby = [self._tracks[index] for index in sorted(self._tree.query(shown).tolist())]

        tracks = list(clipped(scaled(nearby), frame))
        circuits = {r.circuit: scaled(self._circuits[r.circuit]) for r in schedule.rows if r.circuit}
        others = {
            circuit: scaled(self._circuits[circuit])
            for circuit, shape in self._shapes.items()
            if circuit not in circuits and shape.intersects(shown)
        }
        ends = (each for lines in (circuits | others).values() for each in end_strokes(lines))
        strokes = list(clipped(ends, frame))
        parts: list[Primitive] = [Segment(TRACKS, "", line) for line in (*tracks, *strokes)]
        parts += (
            Segment(CIRCUITS, "", line) for lines in circuits.values() for line in clipped(lines, frame)
        )
        dots = [
            _inside(placed(point), circuits[row.circuit] if row.circuit else [])
            for row, point in zip(schedule.rows, points, strict=True)
        ]
        rings = [((x - 1, y - 1), (x + 1, y + 1), (x - 1, y + 1), (x + 1, y - 1)) for x, y in dots]
        room = LabelRoom([*tracks, *strokes, *rings], (1, frame[1] + 1, WIDTH_MM - 1, frame[3] - 1))
        for row, dot in zip(schedule.rows, dots, strict=True):
            text = ": ".join(filter(None, (row.labels.get("cable"), row.destination)))
            if not (label := room.label(Text(TEXT, row.end.id, text, dot, text_mm), [dot], CABLES)):
                return []
            parts += (*label, Symbol(CIRCUITS, row.end.id, f"OA_{row.role.upper()}", dot))
        for circuit, lines in others.items():
            name = Text(TEXT, "", one_line(circuit.name) or UNNAMED, (0, 0))
            parts += room.label(name, anchors_along(list(clipped(lines, frame))))
        return parts


def _inside(point: Point, lines: list[Line]) -> Point:
    if not lines:
        return point
    at = shapely.Point(point)
    line = min(map(shapely.LineString, lines), key=at.distance)
    inset = min(_INSIDE_MM, line.length / 3)
    moved = line.interpolate(min(max(line.project(at), inset), line.length - inset))
    return moved.x, moved.y
