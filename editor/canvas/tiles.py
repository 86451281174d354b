"""What is made from a scene's tiles, kept for as long as later scenes hold the very same tiles."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from ...export.drawing.primitives import Drawing, Primitive
from ..state.scene import Box, Scene

T = TypeVar("T")
Tile = Sequence[Primitive]

# With more new tiles than this, starting afresh is quicker than patching.
_MAX_PATCHED = 40


class TileCache(Generic[T]):
    def __init__(self, scene: Scene, make: Callable[[Drawing, Tile], T]) -> None:
        self.scene, self._make = scene, make
        self._made: dict[int, T] = {}  # By the identity of a tile, which `scene` keeps alive.

    def within(self, box: Box) -> list[T]:
        tiles = self.scene.tiles
        return [self._of(tiles[index]) for index in self.scene.tiles_in(box)]

    def follow(self, scene: Scene) -> list[T] | None:
        """Go over to a scene. Gives what was shown and went, and what came; None if all may differ."""
        before, self.scene = self.scene, scene
        if scene is before:
            return []
        old, new = before.drawing, scene.drawing
        if not (_agree(old.blocks, new.blocks) and _agree(old.layers, new.layers)):
            self._made.clear()
            return None
        had, has = set(map(id, before.tiles)), dict(zip(map(id, scene.tiles), scene.tiles, strict=True))
        went = [self._made.pop(key) for key in self._made.keys() - has.keys()]
        came = has.keys() - had
        return None if len(came) > _MAX_PATCHED else went + [self._of(has[key]) for key in came]

    def _of(self, tile: Tile) -> T:
        if (made := self._made.get(id(tile))) is None:
            made = self._made[id(tile)] = self._make(self.scene.drawing, tile)
        return made


def _agree(a: dict[str, T], b: dict[str, T]) -> bool:
    return a is b or all(a[key] == b[key] for key in a.keys() & b.keys())
