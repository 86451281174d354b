"""Numbers the connected parts of a graph."""

from collections.abc import Iterable


class UnionFind:
    """Union-find over 0 to size - 1. Written out because importing scipy would double the start-up time."""

    def __init__(self, size: int, pairs: Iterable[tuple[int, int]] = ()) -> None:
        self._parent = list(range(size))
        for a, b in pairs:
            self.union(a, b)

    def find(self, item: int) -> int:
        """The lowest item of this item's group."""
        parent = self._parent
        while parent[item] != item:
            parent[item] = parent[parent[item]]
            item = parent[item]
        return item

    def union(self, a: int, b: int) -> bool:
        """Makes the groups of two items one. False if they were one already."""
        a, b = self.find(a), self.find(b)
        self._parent[max(a, b)] = min(a, b)
        return a != b

    def labels(self) -> list[int]:
        """Each item's group, counted from 0 in the order of the items."""
        numbers: dict[int, int] = {}
        return [numbers.setdefault(self.find(item), len(numbers)) for item in range(len(self._parent))]
