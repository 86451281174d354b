"""A drawing with a spatial index. It holds nothing of Qt, so it is built off the GUI thread."""

from collections import defaultdict, deque
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

import numpy as np
import shapely

from ...export.drawing import box_of, draw, outline
from ...export.drawing.extents import Box, grown, touching
from ...export.drawing.primitives import Drawing, Primitive, Segment
from ...export.drawing.redrawing import TracedDrawing
from ...export.drawing.visibility import hidden_in, object_layers, without
from ...model.core.plan import Plan
from ...model.core.records import Point
from ...model.topology.derived import Derived, derive
from ...model.topology.incremental import as_position_edit

TILE_MM = 80.0


class Scene:
    """A drawing, cut into square tiles of `TILE_MM`. All points and boxes are in millimetres of the sheet."""

    def __init__(
        self, drawing: Drawing | None = None, conductors: Sequence[int] = (), hidden: Collection[str] = ()
    ) -> None:
        self._conductors = conductors  # By edge of the rail graph.
        self.derived: Derived | None = None  # Of the plan that it shows, where that is known.
        self._whole, self._hidden = drawing or Drawing((), {}, {}), hidden
        self.drawing = without(self._whole, hidden)  # What is shown.
        primitives = self.drawing.primitives
        self._boxes = np.array([box_of(self.outline(item)) for item in primitives]).reshape(-1, 4)
        self._tile({})

    def _tile(self, reused: "dict[complex, tuple[list[Primitive], Box]]") -> None:
        """A primitive belongs to the tile that holds its middle, and the tile's box grows to cover it."""
        primitives, cells = self.drawing.primitives, _cells(self._boxes)
        members: dict[complex, list[int]] = defaultdict(list)
        new_indexes = np.flatnonzero(~np.isin(cells, list(reused)))
        for index, cell in zip(new_indexes.tolist(), cells[new_indexes].tolist(), strict=True):
            members[cell].append(index)
        rebuilt = {
            c: ([primitives[i] for i in indexes], _union(self._boxes[indexes]))
            for c, indexes in members.items()
        }
        self._by_cell = dict(
            sorted((reused | rebuilt).items(), key=lambda item: (item[0].real, item[0].imag))
        )
        self.tiles = [tile for tile, _ in self._by_cell.values()]
        self._tile_boxes = np.array([box for _, box in self._by_cell.values()]).reshape(-1, 4)
        self.box = _union(self._tile_boxes) if primitives else None

    def redrawn(self, drawing: Drawing) -> "Scene":
        """For another drawing of the same rail graph. A tile with the very same primitives is shared."""
        scene = Scene(conductors=self._conductors, hidden=self._hidden)
        scene._whole, scene.drawing = drawing, without(drawing, self._hidden)
        primitives = scene.drawing.primitives
        old, new = (np.fromiter(map(id, each), np.uint64) for each in (self.drawing.primitives, primitives))
        _, was, now = np.intersect1d(old, new, assume_unique=True, return_indices=True)
        scene._boxes = np.empty((len(new), 4))
        scene._boxes[now] = self._boxes[was]
        added = np.delete(np.arange(len(new)), now)
        for index in added.tolist():
            scene._boxes[index] = box_of(scene.outline(primitives[index]))
        changed = set(_cells(np.vstack((np.delete(self._boxes, was, axis=0), scene._boxes[added]))).tolist())
        scene._tile({cell: tile for cell, tile in self._by_cell.items() if cell not in changed})
        if "by_owner" in vars(self):  # It is in use, as by a selection, which would have it made again.
            gone = np.delete(np.arange(len(old)), was).tolist()
            owners = {self.drawing.primitives[i].owner for i in gone} | {primitives[i].owner for i in added}
            scene.by_owner = self.by_owner.copy()
            for owner in owners:
                scene.by_owner.pop(owner, None)
            scene.by_owner.update(_by_owner(item for item in primitives if item.owner in owners))
        return scene

    @cached_property
    def by_owner(self) -> dict[str, list[Primitive]]:
        return _by_owner(self.drawing.primitives)

    @cached_property
    def object_layers(self) -> dict[str, set[str]]:
        """By id, the layers that an object is on, whether they are shown or not."""
        return object_layers(self._whole)

    def tiles_in(self, box: Box) -> list[int]:
        return touching(self._tile_boxes, box)

    def primitives_in(self, box: Box) -> list[Primitive]:
        return [self.drawing.primitives[index] for index in touching(self._boxes, box)]

    def conductor_at(self, point: Point, reach: float) -> int | None:
        """The conductor of the nearest rail or wire."""
        lines, at = self._conducting(grown((*point, *point), reach)), shapely.Point(point)
        distances = ((shapely.LineString(line.points).distance(at), conductor) for line, conductor in lines)
        distance, conductor = min(distances, default=(0.0, None))
        return conductor if distance <= reach else None

    def conductor_in(self, conductor: int, box: Box) -> list[Segment]:
        return [line for line, line_conductor in self._conducting(box) if line_conductor == conductor]

    def _conducting(self, box: Box) -> list[tuple[Segment, int]]:
        items = self.primitives_in(box) if self._conductors else ()
        return [
            (item, self._conductors[item.edges[0]])
            for item in items
            if isinstance(item, Segment) and item.edges
        ]

    def of(self, ids: Iterable[str]) -> list[Primitive]:
        return [item for owner in ids for item in self.by_owner.get(owner, ())]

    def outline(self, item: Primitive) -> tuple[Point, ...]:
        return outline(item, self.drawing.blocks)


def scene_of(plan: Plan) -> Scene:
    """Draw a whole plan."""
    return Scene(draw(plan), _conductors(plan), hidden_in(plan, "screen"))


class SceneCache:
    """Does what `scene_of` does. A plan that is a slide away from a recent one is redrawn only there."""

    def __init__(self) -> None:
        self._recent: deque[tuple[TracedDrawing, Scene]] = deque(maxlen=3)

    def __call__(self, plan: Plan) -> Scene:
        for traced, scene in tuple(self._recent):
            if traced.derived.plan == plan:
                return scene
            if (moved := as_position_edit(traced.derived, plan)) and (redrawn := traced.patched(moved)):
                made = redrawn, scene.redrawn(redrawn.drawing)
                break
        else:
            traced = TracedDrawing(derive(plan))
            made = traced, Scene(traced.drawing, _conductors(plan), hidden_in(plan, "screen"))
        made[1].derived = made[0].derived
        self._recent.appendleft(made)
        return made[1]


def _conductors(plan: Plan) -> list[int]:
    graph = derive(plan).graph
    return [graph.conductor[edge.a] for edge in graph.edges]


def _by_owner(primitives: Iterable[Primitive]) -> dict[str, list[Primitive]]:
    by_owner: dict[str, list[Primitive]] = {}
    for item in primitives:
        by_owner.setdefault(item.owner, []).append(item)
    return by_owner


def _cells(boxes: np.ndarray) -> np.ndarray:
    """The tile of each box, as column + row * 1j."""
    cells = np.floor((boxes[:, :2] + boxes[:, 2:]) / (2 * TILE_MM))
    return cells[:, 0] + 1j * cells[:, 1]


def _union(boxes: np.ndarray) -> Box:
    (left, bottom), (right, top) = boxes[:, :2].min(axis=0).tolist(), boxes[:, 2:].max(axis=0).tolist()
    return left, bottom, right, top
