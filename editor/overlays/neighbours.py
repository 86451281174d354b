"""Shades the ground between neighbours, and ties a relay room to its real place."""

from itertools import pairwise

from PySide6.QtGui import QPainter, QPainterPath

from ...model.core.polyline import Polyline
from ...model.core.records import Cabinet, Neighbours, Point, ReturnConductor, Track
from ...model.topology.adjacent_pair import AdjacentPair
from ...model.topology.derived import Derived
from ..canvas import marks
from ..canvas.camera import Camera
from ..canvas.paths import faded, pen, polyline
from ..canvas.view import Canvas

_LEAST_SHARE = 0.01  # Two tracks that are continued together may differ by this much in where.


def drawn_line(derived: Derived, carrier: str, from_m: float, to_m: float) -> list[Point]:
    """The points of a track or return conductor between two positions, in that order."""
    record = derived.plan.objects[carrier]
    if isinstance(record, ReturnConductor):
        line = Polyline(record.points)
        start, end = sorted(line.length * at_m / record.length_m for at_m in (from_m, to_m))
    else:
        line = derived.geometry.line(carrier)
        start, end = sorted(map(derived.geometry[carrier].distance_at, (from_m, to_m)))
    return [line.point_at(start), *line.bends(start, end), line.point_at(end)][:: 1 if from_m <= to_m else -1]


def band(derived: Derived, pair: AdjacentPair) -> QPainterPath:
    """The outline of the ground between a pair, on the sheet."""
    sides = (pair.track, pair.from_m, pair.to_m), (pair.other, pair.other_from_m, pair.other_to_m)
    shares, outline = {0.0, 1.0}, QPainterPath()
    for key, a, b in sides:  # It is in parts where either track is continued.
        jump_m = derived.geometry[key].jump_m if isinstance(derived.plan.objects[key], Track) else None
        if jump_m is not None and min(a, b) < jump_m < max(a, b):
            shares.add((jump_m - a) / (b - a))
    for start, end in pairwise(sorted(shares)):
        inset = 0.002 / max(pair.length_m, 0.01) if len(shares) > 2 else 0.0
        if end - start > max(2 * inset, _LEAST_SHARE):
            near, far = (
                drawn_line(derived, key, a + (b - a) * (start + inset), a + (b - a) * (end - inset))
                for key, a, b in sides
            )
            outline.addPath(polyline([*near, *far[::-1], near[0]]))
    return outline


def shade(painter: QPainter, outline: QPainterPath, colour: str, strength: float) -> None:
    painter.fillPath(outline, faded(colour, strength))
    painter.strokePath(outline, pen(faded(colour, 0.6), dashed=True))


class SelectedPlaces:
    """For what is selected and has no symbol at its real place."""

    def __init__(self, canvas: Canvas) -> None:
        self._canvas = canvas
        self._cache_key: tuple[object, ...] = ()
        self.bands: list[QPainterPath] = []
        self._ties: list[tuple[Point, Point]] = []

    def paint(self, painter: QPainter, camera: Camera) -> None:
        workspace = self._canvas.workspace
        if self._canvas.scene is not workspace.scene.value:
            return
        if (wanted := (workspace.derived, workspace.selection.ids)) != self._cache_key:
            derived, records = workspace.derived, workspace.selection.records
            self._cache_key = wanted
            self.bands = [band(derived, AdjacentPair.of(r)) for r in records if isinstance(r, Neighbours)]
            self._ties = [
                ((r.x, r.y), derived.geometry[r.relay_room.track].point(r.relay_room.at_m))
                for r in records
                if isinstance(r, Cabinet) and r.relay_room
            ]
        for outline in self.bands:
            shade(painter, outline, workspace.theme.accent, 0.22)
        for symbol, place in self._ties:
            painter.strokePath(polyline((symbol, place)), pen(workspace.theme.accent, dashed=True))
            marks.ring(painter, camera, place, workspace.theme.accent)
