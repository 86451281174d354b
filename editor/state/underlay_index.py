"""The layers on show, placed on the sheet and indexed. It holds nothing of Qt, so it is built in a job."""

import math
from collections import defaultdict

import numpy as np
import shapely

from ...model.cad.drawing import CadDrawing, CadText
from ...model.cad.underlay import to_sheet
from ...model.core.records import Point, Underlay
from .scene import Box

_TILES_ACROSS = 24
_SNAP_LINES = 12


class UnderlayIndex:
    """Finds the underlay's lines and texts by box, and snaps to them. All is in millimetres of the sheet."""

    def __init__(self, drawing: CadDrawing, underlay: Underlay) -> None:
        hidden = set(underlay.hidden)
        strokes = [stroke for stroke in drawing.strokes if stroke.layer not in hidden]
        self.texts = [
            text._replace(points=to_sheet(underlay, text.points))
            for text in drawing.texts
            if text.layer not in hidden and text.text.strip()
        ]
        sizes = [len(stroke.points) for stroke in strokes]
        points = to_sheet(underlay, np.concatenate([np.empty((0, 2)), *(s.points for s in strokes)]))
        lines = np.array(
            shapely.linestrings(points, indices=np.repeat(range(len(sizes)), sizes)) if sizes else []
        )
        all_points = np.concatenate([points, *map(_outline, self.texts)])
        self.box: Box | None = None
        if len(all_points):
            (left, bottom), (right, top) = all_points.min(axis=0).tolist(), all_points.max(axis=0).tolist()
            self.box = left, bottom, right, top
        # Strokes of one colour that start near each other are painted together. Each fill stands alone.
        side = max(float(np.ptp(all_points, axis=0).max()) / _TILES_ACROSS, 1e-6) if len(all_points) else 1.0
        groups: dict[tuple[int, bool, object], list[np.ndarray]] = defaultdict(list)
        for index, (stroke, end) in enumerate(zip(strokes, np.cumsum(sizes).tolist(), strict=True)):
            stroke_points = points[end - sizes[index] : end]
            fill = stroke.role == "fill"
            groups[
                stroke.colour,
                fill,
                index if fill else (stroke_points[0, 0] // side, stroke_points[0, 1] // side),
            ].append(stroke_points)
        self.tiles = [(key[0], key[1], group) for key, group in groups.items()]
        self._tiles = shapely.STRtree([shapely.MultiPoint(_corners(group)) for group in groups.values()])
        self._texts = shapely.STRtree([shapely.MultiPoint(_outline(text, 1.5)) for text in self.texts])
        self._lines = shapely.STRtree(
            [line for line, s in zip(lines, strokes, strict=True) if s.role != "fill"]
        )

    def tiles_in(self, box: Box) -> list[int]:
        return sorted(self._tiles.query(shapely.box(*box)).tolist())

    def texts_in(self, box: Box) -> list[int]:
        return self._texts.query(shapely.box(*box)).tolist()

    def snap(self, point: Point, reach: float) -> Point | None:
        """An end or corner, else a crossing, else the nearest point of a line."""
        at = shapely.Point(point)
        lines = self._lines.geometries[self._lines.query(at, "dwithin", distance=reach)]
        if not len(lines):
            return None
        lines = lines[np.argsort(shapely.distance(lines, at))[:_SNAP_LINES]]
        ends = np.concatenate([_ends(shapely.get_coordinates(line)) for line in lines])
        a, b = np.triu_indices(len(lines), 1)
        crossings = shapely.get_coordinates(shapely.intersection(lines[a], lines[b]))
        on_line = shapely.get_coordinates(lines[0].interpolate(lines[0].project(at)))
        for candidates in (ends, crossings, on_line):
            if len(candidates) and (distances := np.hypot(*(candidates - point).T)).min() <= reach:
                x, y = candidates[distances.argmin()].tolist()
                return round(x, 3), round(y, 3)
        return None


def _ends(points: np.ndarray) -> np.ndarray:
    """The points between the short steps of a curve are none of the drafter's."""
    steps = np.diff(points[:, 0] + 1j * points[:, 1])
    corners = np.abs(np.angle(steps[1:] * steps[:-1].conj())) > math.radians(3.01)
    return points[np.concatenate(([True], corners, [True]))]


def _corners(group: list[np.ndarray]) -> np.ndarray:
    points = np.concatenate(group)
    return np.array([points.min(axis=0), points.max(axis=0)])


def _outline(text: CadText, letter_width: float = 0.8) -> np.ndarray:
    lines = text.text.splitlines()
    size = letter_width * max(map(len, lines)), 5 / 3 * len(lines) - 2 / 3
    corners = (np.array([(0, -0.3), (1, -0.3), (1, 1), (0, 1)]) - text.align) * size
    return text.points[0] + corners @ (text.points[1:] - text.points[0])
