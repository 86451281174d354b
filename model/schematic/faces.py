"""The areas that tracks enclose, which tell how to unroll a network so that no track crosses another.

The order of the legs round each node fixes these faces. Going round one, a line makes one whole turn. That
says which tracks must double back, and which way (Bertolazzi, Di Battista and Didimo, "Quasi-upward
planarity", 2002), and which dead ends must stop before their face closes (Bertolazzi et al., "Upward drawings
of triconnected digraphs", 1994).
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..core.records import End, Port, Track
from ..core.union_find import UnionFind
from .program import LinearExpr, Program

LEFT_PORTS: tuple[Port, ...] = ("left", "left1", "left2")

# A node's id, or a track's id with the number of one of its turns, counted from its start.
Vertex = str | tuple[str, int]


class _Corner(NamedTuple):
    """Where the edge of a face doubles back."""

    vertex: Vertex
    rightmost: bool
    juts: bool  # Into the face, like a dead end. Otherwise the face ends here in a point.


class Faces:
    """`flyovers` are tracks without which nothing need cross.

    `half_turns` counts how often each track doubles back from its start to its end: to the left if positive.
    """

    def __init__(self, tracks: list[Track], rightwards: dict[End, bool]) -> None:
        self._rightwards = rightwards
        self._track = {end: track for track in tracks for end in (track.start, track.end)}
        self.flyovers: set[str] = set()
        self._trace(tracks)
        while handles := self._handles(tracks):
            tracks = self._without_a_flyover(tracks, handles)
        self.half_turns: dict[str, int] = {}
        while wound := self._count_half_turns(tracks):
            self.flyovers.add(wound.id)
            self._trace(tracks := [track for track in tracks if track is not wound])
        self._rings = {t.id for t in tracks if self._face_of[t.start] != self._face_of[t.end]} | self.flyovers

    def on_a_ring(self, track: Track) -> bool:
        """Whether other tracks join its ends too."""
        return track.id in self._rings

    def _far(self, end: End) -> End:
        track = self._track[end]
        return track.end if end == track.start else track.start

    def _rank(self, end: End) -> tuple[bool, bool]:
        """Clockwise round a node."""
        return self._rightwards[end], end.port not in LEFT_PORTS

    def _trace(self, tracks: list[Track]) -> None:
        """Each face is the legs by which one leaves the nodes, with the face on the left."""
        legs: dict[str, list[End]] = defaultdict(list)
        for end in (end for track in tracks for end in (track.start, track.end)):
            legs[end.node].append(end)
        self._next: dict[End, End] = {}
        for ends in legs.values():
            ends.sort(key=self._rank)
            self._next.update(zip(ends, ends[1:] + ends[:1], strict=True))
        self._faces: list[list[End]] = []
        self._face_of: dict[End, int] = {}
        for end in self._next:
            if end not in self._face_of:
                self._faces.append([])
                while end not in self._face_of:
                    self._face_of[end] = len(self._faces) - 1
                    self._faces[-1].append(end)
                    end = self._next[self._far(end)]
        nodes = {node: index for index, node in enumerate(legs)}
        joined = UnionFind(len(nodes), ((nodes[t.start.node], nodes[t.end.node]) for t in tracks))
        self._network = dict(zip(nodes, joined.labels(), strict=True))

    def _handles(self, tracks: list[Track]) -> int:
        """The genus, by Euler's formula: 0 if the tracks can lie flat."""
        networks = len(set(self._network.values()))
        return (2 * networks - len(self._network) + len(tracks) - len(self._faces)) // 2

    def _without_a_flyover(self, tracks: list[Track], handles: int) -> list[Track]:
        """A track with the same face on both sides takes a handle with it, if it is on a ring."""
        inner = [t for t in tracks if all(self._next[end] != end for end in (t.start, t.end))]
        inner.sort(key=lambda t: (self._face_of[t.start] != self._face_of[t.end], t.main, -t.length_m))
        two_sided = {t.id for t in inner if self._face_of[t.start] != self._face_of[t.end]}
        for track in inner:
            self._trace(rest := [t for t in tracks if t is not track])
            if track.id in two_sided or self._handles(rest) < handles:
                self.flyovers.add(track.id)
                return rest
        raise AssertionError("a network with a handle has a ring")

    def _node_turn(self, end: End) -> int:
        """The half turns to the left that a face's edge makes at the far end of this leg's track."""
        following = self._next[arrival := self._far(end)]
        if self._rightwards[arrival] != self._rightwards[following]:
            return 0
        return 1 if self._rank(arrival) < self._rank(following) else -1

    def _count_half_turns(self, tracks: list[Track]) -> Track | None:
        """As few as can be, in long side tracks. One face of each network lies outside it.

        Gives a track that would have to wind round an end of the network, where a railway has a flyover.
        """
        odd = {t.id: int(self._rightwards[t.start] == self._rightwards[t.end]) for t in self._track.values()}
        self.half_turns = dict(odd)
        turning = [sum(map(self._node_turn, face)) for face in self._faces]
        if not any(odd[track.id] for track in tracks) and all(abs(total) == 2 for total in turning):
            return None
        program, turns = Program(), dict[str, LinearExpr]()
        for track in tracks:
            turns[track.id] = program.variable(-len(tracks), integer=True) * 2 + self.half_turns[track.id]
            program.add_absolute_cost(turns[track.id], 1 + track.main + 100 / (100 + track.length_m))
        for face, total in zip(self._faces, turning, strict=True):
            terms = program.binary(-0.01 * len(face) / len(tracks)) * 4 + total
            for end in face:
                terms += turns[(track := self._track[end]).id] * (1 if end == track.start else -1)
            program.add_constraint(terms, 2, 2)
        program.solve()
        self.half_turns |= {key: round(program.value(count)) for key, count in turns.items()}
        wound: list[Track] = []
        for face, total in zip(self._faces, turning, strict=True):
            edges = [self._track[end] for end in face]
            if total != 2 and not any(odd[track.id] for track in edges):
                wound += (t for t in edges if self.half_turns[t.id] and not self._circles(t, tracks))
        return min(wound, key=lambda track: (track.main, -track.length_m), default=None)

    def _circles(self, track: Track, tracks: list[Track]) -> bool:
        """Whether going on to the right from this track leads back to it."""
        ahead: dict[str, list[str]] = defaultdict(list)
        for end in (end for each in tracks for end in (each.start, each.end)):
            if self._rightwards[end] and not self._rightwards[far := self._far(end)]:
                ahead[end.node].append(far.node)
        left, right = (track.start, track.end)[:: 1 if self._rightwards[track.start] else -1]
        reached = [right.node]
        for node in reached:
            reached += ahead.pop(node, [])
        return left.node in reached

    def _corners(self, face: list[End]) -> Iterator[_Corner]:
        for end in face:
            track, rightwards = self._track[end], self._rightwards[end]
            sense = 1 if end == track.start else -1
            for index in range(abs(count := self.half_turns[track.id]))[::sense]:
                yield _Corner((track.id, index), rightwards, count * sense < 0)
                rightwards = not rightwards
            if turn := self._node_turn(end):
                yield _Corner(self._far(end).node, rightwards, turn < 0)

    def precedences(self, chainage: Callable[[Vertex], float]) -> Iterator[tuple[Vertex, Vertex]]:
        """Pairs of which the first must lie left of the second. They are chosen to suit `chainage`."""

        def misfit(option: tuple[int, int, Vertex, Vertex]) -> tuple[bool, float]:
            slack = chainage(option[3]) - chainage(option[2])
            return slack <= 0, abs(slack)

        for face in self._faces:
            corners = list(self._corners(face))
            while options := list(_closings(corners)):
                jutting, middle, left, right = min(options, key=misfit)
                yield left, right
                corners = [c for index, c in enumerate(corners) if index not in (jutting, middle)]


def _closings(corners: list[_Corner]) -> Iterator[tuple[int, int, Vertex, Vertex]]:
    """A jutting corner and the next two, if the face ends in both, close off a part of the face."""
    for index, corner in enumerate(corners):
        for step in (1, -1) if corner.juts else ():
            middle, far = ((index + count * step) % len(corners) for count in (1, 2))
            if not corners[middle].juts and not corners[far].juts:
                ends = corner.vertex, corners[far].vertex
                yield (index, middle, *ends) if corner.rightmost else (index, middle, ends[1], ends[0])
