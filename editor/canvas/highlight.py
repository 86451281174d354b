"""Lights up objects: those that are selected, pointed at, or about to be made."""

from collections.abc import Iterable

from PySide6.QtGui import QPainter

from ...model.core.plan import Plan
from ...model.core.records import Node
from ...model.core.roads import with_all_parts
from ..state.scene import Scene
from . import marks
from .camera import Camera
from .paths import Paths, faded


class Highlight:
    """The objects with these ids, painted in one colour. `glow` is the opacity of their halo."""

    def __init__(self, scene: Scene, plan: Plan, ids: Iterable[str], colour: str, glow: float = 0.22) -> None:
        records = [
            plan.objects[object_id] for object_id in with_all_parts(plan, ids) if object_id in plan.objects
        ]
        self._paths = Paths(scene.drawing, scene.of(record.id for record in records), lambda _: colour)
        # A node may have nothing drawn of its own.
        self._nodes = [(record.x, record.y) for record in records if isinstance(record, Node)]
        self._colour, self._glow = colour, glow

    def paint(self, painter: QPainter, camera: Camera) -> None:
        if self._glow:
            self._paths.glow(painter, faded(self._colour, self._glow), 5 + 0.7 * camera.scale)
        self._paths.paint(painter, camera.scale)
        for point in self._nodes:
            marks.ring(painter, camera, point, self._colour)
