"""What is made from a scene's tiles, kept for as long as later scenes hold the very same tiles."""

from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from ...export.drawing.primitives import Drawing, Primitive
from ..state.scene import Box, Scene

T = TypeVar("T")
Tile = Sequence[Primitive]

# With more new tiles than this, starting again is quicker than patching.
_MAX_PATCHED = 40


class TileCache(Generic[T]):
    """Calls `make` once for each tile that is needed."""

    def __init__(self, scene: Scene, make: Callable[[Drawing, Tile], T]) -> None:
        self.scene, self._make = scene, make
        self._cache: dict[int, T] = {}  # By the identity of a tile, which `scene` keeps alive.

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
            self._cache.clear()
            return None
        old_ids, new_tiles = (
            set(map(id, before.tiles)),
            dict(zip(map(id, scene.tiles), scene.tiles, strict=True)),
        )
        removed = [self._cache.pop(key) for key in self._cache.keys() - new_tiles.keys()]
        added = new_tiles.keys() - old_ids
        return None if len(added) > _MAX_PATCHED else removed + [self._of(new_tiles[key]) for key in added]

    def _of(self, tile: Tile) -> T:
        if (cached := self._cache.get(id(tile))) is None:
            cached = self._cache[id(tile)] = self._make(self.scene.drawing, tile)
        return cached


def _agree(a: dict[str, T], b: dict[str, T]) -> bool:
    return a is b or all(a[key] == b[key] for key in a.keys() & b.keys())
