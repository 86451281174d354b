"""A drawing with a spatial index. It holds nothing of Qt, so it is built off the GUI thread."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from ..export.drawing import box_of, draw, outline
from ..export.drawing.extents import Box
from ..export.drawing.primitives import Drawing, Primitive
from ..model.plan import Plan
from ..model.records import Point

TILE_MM = 80.0


class Scene:
    def __init__(self, drawing: Drawing | None = None) -> None:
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

    def of(self, ids: Iterable[str]) -> list[Primitive]:
        return [item for owner in ids for item in self.by_owner.get(owner, ())]

    def outline(self, item: Primitive) -> tuple[Point, ...]:
        return outline(item, self.drawing.blocks)


def scene_of(plan: Plan) -> Scene:
    return Scene(draw(plan))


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
