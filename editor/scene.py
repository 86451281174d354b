"""A drawing with a spatial index. It holds nothing of Qt, so it is built off the GUI thread."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
import shapely

from ..export.drawing import box_of, draw, outline
from ..export.drawing.extents import Box
from ..export.drawing.primitives import Drawing, Line, Primitive
from ..model.derived import derive
from ..model.plan import Plan
from ..model.records import Point

TILE_MM = 80.0


class Scene:
    def __init__(self, drawing: Drawing | None = None, conductors: Sequence[int] = ()) -> None:
        self._conductors = conductors  # By edge of the rail graph.
        self.drawing = drawing or Drawing((), {}, {})
        primitives = self.drawing.primitives
        self._boxes = np.array([box_of(self.outline(item)) for item in primitives]).reshape(-1, 4)
        self.by_owner: dict[str, list[Primitive]] = {}
        cells: dict[tuple[float, ...], list[int]] = defaultdict(list)
        centres = (self._boxes[:, :2] + self._boxes[:, 2:]) // (2 * TILE_MM)
        for index, (item, cell) in enumerate(zip(primitives, centres.tolist(), strict=True)):
            self.by_owner.setdefault(item.owner, []).append(item)
            cells[tuple(cell)].append(index)
        # A primitive belongs to the tile that holds its middle, and the tile's box grows to cover it.
        self.tiles = [[primitives[index] for index in cell] for cell in cells.values()]
        self._tile_boxes = np.array([_union(self._boxes[cell]) for cell in cells.values()]).reshape(-1, 4)
        self.box = _union(self._tile_boxes) if primitives else None

    def tiles_in(self, box: Box) -> list[int]:
        return _touching(self._tile_boxes, box)

    def primitives_in(self, box: Box) -> list[Primitive]:
        return [self.drawing.primitives[index] for index in _touching(self._boxes, box)]

    def conductor_at(self, point: Point, reach: float) -> int | None:
        """The conductor of the nearest rail or wire."""
        lines, at = self._conducting(grown((*point, *point), reach)), shapely.Point(point)
        near = ((shapely.LineString(line.points).distance(at), conductor) for line, conductor in lines)
        away, conductor = min(near, default=(0.0, None))
        return conductor if away <= reach else None

    def conductor_in(self, conductor: int, box: Box) -> list[Line]:
        return [line for line, its in self._conducting(box) if its == conductor]

    def _conducting(self, box: Box) -> list[tuple[Line, int]]:
        items = self.primitives_in(box) if self._conductors else ()
        return [
            (item, self._conductors[item.edges[0]]) for item in items if isinstance(item, Line) and item.edges
        ]

    def of(self, ids: Iterable[str]) -> list[Primitive]:
        return [item for owner in ids for item in self.by_owner.get(owner, ())]

    def outline(self, item: Primitive) -> tuple[Point, ...]:
        return outline(item, self.drawing.blocks)


def scene_of(plan: Plan) -> Scene:
    graph = derive(plan).graph
    return Scene(draw(plan), [graph.conductor[edge.a] for edge in graph.edges])


def grown(box: Box, margin: float) -> Box:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def _union(boxes: np.ndarray) -> Box:
    (left, bottom), (right, top) = boxes[:, :2].min(axis=0).tolist(), boxes[:, 2:].max(axis=0).tolist()
    return left, bottom, right, top


def _touching(boxes: np.ndarray, box: Box) -> list[int]:
    left, bottom, right, top = boxes.T
    return np.flatnonzero(
        (left <= box[2]) & (right >= box[0]) & (bottom <= box[3]) & (top >= box[1])
    ).tolist()
