"""Graph searches. A graph is given by a function of a vertex, so it need not be built first.

These are written out because importing scipy would double the start-up time, and because most searches
here stop early. The order of their results depends only on the order of their input.
"""

from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from heapq import heapify, heappop, heappush
from itertools import count
from typing import Any, Generic, TypeVar

from .union_find import UnionFind

V = TypeVar("V", bound=Hashable)  # A vertex.
E = TypeVar("E")  # An edge, or whatever else tells how a vertex was reached.


def breadth_first(starts: Iterable[V], neighbours: Callable[[V], Iterable[V]]) -> Iterator[V]:
    """Each vertex that can be reached, once: the starts, then those one step away, and so on."""
    queue = deque(dict.fromkeys(starts))
    seen = set(queue)
    yield from tuple(queue)
    while queue:
        for vertex in neighbours(queue.popleft()):
            if vertex not in seen:
                seen.add(vertex)
                queue.append(vertex)
                yield vertex


def reachable(starts: Iterable[V], neighbours: Callable[[V], Iterable[V]]) -> set[V]:
    """The starts, and every vertex that can be reached from them."""
    return set(breadth_first(starts, neighbours))


def spanning_tree(
    root: V, steps: Callable[[V], Iterable[tuple[V, E]]], depth_first: bool = False
) -> Iterator[tuple[V, V, E]]:
    """(vertex, parent, edge) for each vertex that can be reached, except the root. Parents come first.

    `steps(vertex)` gives (neighbour, edge). With `depth_first`, the vertex found last is expanded first.
    """
    queue, seen = deque([root]), {root}
    while queue:
        parent = queue.pop() if depth_first else queue.popleft()
        for vertex, edge in steps(parent):
            if vertex not in seen:
                seen.add(vertex)
                queue.append(vertex)
                yield vertex, parent, edge


def fewest_steps(start: V, goal: V, steps: Callable[[V], Iterable[tuple[V, E]]]) -> list[E]:
    """The edges, in order, of a path with the fewest edges. `steps(vertex)` gives (neighbour, edge).

    Raises `LookupError` if there is no path.
    """
    arrivals: dict[V, tuple[V, E]] = {}
    for vertex, parent, edge in spanning_tree(start, steps) if start != goal else ():
        arrivals[vertex] = parent, edge
        if vertex == goal:
            break
    return _path(arrivals, goal, lambda each: each == start)


def components(vertices: Iterable[V], pairs: Iterable[tuple[V, V]]) -> list[list[V]]:
    """The connected parts of an undirected graph. The parts, and each part, keep the order of `vertices`."""
    index = {vertex: number for number, vertex in enumerate(dict.fromkeys(vertices))}
    labels = UnionFind(len(index), ((index[a], index[b]) for a, b in pairs)).labels()
    parts: dict[int, list[V]] = {}
    for vertex, label in zip(index, labels, strict=True):
        parts.setdefault(label, []).append(vertex)
    return list(parts.values())


class ShortestPaths(Generic[V, E]):
    """Dijkstra's search. It yields (distance, vertex) once for each vertex, the nearest first.

    The loop's body offers the vertices that lie beyond, and may stop at any time:

        search = ShortestPaths([start])
        for distance, vertex in search:
            for far, length, edge in steps(vertex):
                search.offer(distance + length, far, edge)

    At equal distances the lower vertex comes first, and then the lower edge. With `first_come` the earlier
    offer does, and neither need be comparable.
    """

    def __init__(self, starts: Iterable[V], first_come: bool = False) -> None:
        self.distances: dict[V, float] = {}  # Of the vertices yielded so far.
        self.arrivals: dict[V, tuple[V, E]] = {}  # Their previous vertex and edge. A start has none.
        self._first_come, self._offers = first_come, count()
        self._current: Any = None
        self._heap = [self._entry(0.0, start, None) for start in starts]
        heapify(self._heap)

    def __iter__(self) -> Iterator[tuple[float, V]]:
        while self._heap:
            distance, _, has_previous, edge, _, vertex, previous = heappop(self._heap)
            if vertex not in self.distances:
                self.distances[vertex], self._current = distance, vertex
                if has_previous:
                    self.arrivals[vertex] = previous, edge
                yield distance, vertex

    def offer(self, distance: float, vertex: V, edge: E = None) -> None:
        """`vertex` lies at this distance from the starts, by `edge` from the vertex yielded last."""
        if vertex not in self.distances:
            heappush(self._heap, self._entry(distance, vertex, edge))

    def path(self, vertex: V) -> list[E]:
        """The edges, in order, from a start to a vertex that was yielded."""
        return _path(self.arrivals, vertex, lambda each: each in self.distances and each not in self.arrivals)

    def _entry(self, distance: float, vertex: V, edge: E | None) -> tuple[Any, ...]:
        number = next(self._offers)
        rank = number if self._first_come else vertex
        return distance, rank, bool(self.distances), edge, number, vertex, self._current


def _path(arrivals: dict[V, tuple[V, E]], vertex: V, is_start: Callable[[V], bool]) -> list[E]:
    edges: list[E] = []
    while not is_start(vertex):
        vertex, edge = arrivals[vertex]
        edges.append(edge)
    return edges[::-1]
