"""Unrolls a network from left to right, into strands of track between stops."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ..core.node_kinds import OPEN_END, PORTS, TURNOUT
from ..core.records import End, Node, Point, Port, Track
from ..core.union_find import UnionFind
from ..topology.track_layout import TrackLayout, is_crossing
from .faces import LEFT_PORTS, Faces, Vertex
from .parallel_places import ParallelPlaces
from .program import LinearExpr, Program
from .room import Room, boundaries, track_room

# The ports on a node's far side, with the left leg first.
_AHEAD: tuple[Port, ...] = ("b", "left", "right", "left2", "right2")

_KM_COST = 20.0
_SLANT_M = 300.0  # A longer track always has a level part.
_ORDER_COST = 1e4  # For each metre. Only a flyover can rule an order of stops out.


@dataclass(eq=False)
class Stop:
    """A node, or a place where a track doubles back or changes level."""

    arriving: list["Strand"] = field(default_factory=list)  # From the left. The upper one is first.
    leaving: list["Strand"] = field(default_factory=list)
    turn: bool = False  # A track doubles back here.
    runs_off: bool = False  # The track goes on beyond the plan.
    swerve: int = 0  # A running line takes this turnout's branch, and swerves up (1) or down (-1) to its toe.
    chainage: float = 0.0  # Real metres from the left.
    x: float = 0.0
    y: float = 0.0


@dataclass(eq=False)
class Strand:
    """Track that runs from left to right, at one level but for a slope at each end."""

    left: Stop
    right: Stop
    length_m: float
    room_mm: float
    course: list[Point]  # On the map, from left to right. May be empty.
    forward: bool  # Its track runs from left to right too.
    diverges: tuple[bool, bool] = (False, False)  # At its left and right stop.
    on_a_ring: bool = False  # Other tracks join its ends too.
    running: bool = False  # It is part of a running line.
    flyover: bool = False  # Without it, the other tracks need not cross.
    sequel: "Strand | None" = None  # Carries on from the right stop, on another level.
    main: bool = False
    km_line: str = ""
    slant_levels: float = 0.0  # The least height that holds its symbols as one slope. 0: it may not be one.
    y: float = 0.0
    slants: bool = False
    leaves_level: bool = True
    arrives_level: bool = True
    line: list[Point] = field(default_factory=list)  # On the sheet, from left to right.
    room: Room | None = None  # That of its whole track. A sequel has none.
    places: list[tuple[float, float]] = field(default_factory=list)  # Shares of its track, each with its x.


@dataclass
class Strip:
    """One connected network, with any others that run beside it."""

    stops: list[Stop]  # From left to right.
    strands: list[Strand]
    tracks: dict[str, list[Strand]]  # Each from its start to its end.
    parallel_places: list[ParallelPlaces]


def unroll(
    layout: TrackLayout, courses: dict[str, list[Point]], parallel_places: list[ParallelPlaces]
) -> list[Strip]:
    """The separate networks, the largest first."""
    nodes = {node.id: index for index, node in enumerate(layout.plan.all(Node))}
    # Two states a node: facing right, and facing left. Mains and short tracks go first: others double back.
    facing, joined = UnionFind(2 * len(nodes)), UnionFind(len(nodes))
    by_length = sorted(layout.plan.all(Track), key=lambda track: (not track.main, track.length_m))
    ties = [(track.start, track.end, False) for track in by_length]
    starts = {track.id: track.start for track in by_length}
    ties += ((starts[pair.track], starts[pair.other], pair.same_way) for pair in parallel_places)
    for first, second, same_way in ties:
        a, b = nodes[first.node], nodes[second.node]
        if joined.union(a, b):
            opposed = ((first.port in _AHEAD) == (second.port in _AHEAD)) != same_way
            facing.union(2 * a, 2 * b + opposed)
            facing.union(2 * a + 1, 2 * b + (not opposed))
    networks: dict[int, list[Track]] = defaultdict(list)
    for track in layout.plan.all(Track):
        networks[joined.find(nodes[track.start.node])].append(track)
    pairs: dict[int, list[ParallelPlaces]] = defaultdict(list)
    for pair in parallel_places:
        pairs[joined.find(nodes[starts[pair.track].node])].append(pair)
    strips: list[Strip] = []
    for key, tracks in sorted(networks.items(), key=lambda item: -len(item[1])):
        rightwards = {
            end: (facing.find(2 * nodes[end.node]) % 2 == 0) == (end.port in _AHEAD)
            for track in tracks
            for end in (track.start, track.end)
        }
        if _runs_backwards(tracks, rightwards, courses):
            rightwards = {end: not right for end, right in rightwards.items()}
        strips.append(_strip(layout, tracks, rightwards, courses, pairs[key]))
    return strips


def _runs_backwards(
    tracks: list[Track], rightwards: dict[End, bool], courses: dict[str, list[Point]]
) -> bool:
    """Kilometres should rise to the right, or else east should lie there. Each track has a vote."""
    kilometres = east = 0.0
    for track in tracks:
        sense = 1 if rightwards[track.start] else -1
        if track.km_start is not None and track.km_end not in (None, track.km_start):
            kilometres += sense * math.copysign(1, (track.km_end or 0.0) - track.km_start)
        if course := courses.get(track.id):
            east += sense * (course[-1][0] - course[0][0]) / track.length_m
    return (kilometres or east) < 0


def _strip(
    layout: TrackLayout,
    tracks: list[Track],
    rightwards: dict[End, bool],
    courses: dict[str, list[Point]],
    parallel_places: list[ParallelPlaces],
) -> Strip:
    stops: dict[Vertex, Stop] = defaultdict(Stop)
    faces = Faces(tracks, rightwards)
    half_turns = faces.half_turns | dict.fromkeys(_ring_closers(tracks, rightwards, faces), 2)
    routes: dict[str, list[Strand]] = {}
    for track in tracks:
        turns = [stops[track.id, index] for index in range(abs(half_turns[track.id]))]
        path = [stops[track.start.node], *turns, stops[track.end.node]]
        route = _route(layout, track, path, rightwards[track.start], courses.get(track.id, []))
        routes[track.id] = route
        for turn, (before, after) in zip(turns, pairwise(route), strict=True):
            turn.turn, legs = True, turn.arriving or turn.leaving
            legs[:] = [after, before] if (half_turns[track.id] > 0) == before.forward else [before, after]
        for strand in route:
            strand.flyover, strand.on_a_ring = track.id in faces.flyovers, faces.on_a_ring(track)
        for end, strand in ((track.start, route[0]), (track.end, route[-1])):
            stops[end.node].runs_off = layout.plan.get(Node, end.node).type == OPEN_END
            legs = stops[end.node].leaving if rightwards[end] else stops[end.node].arriving
            legs.remove(strand)
            legs.insert(0 if (end.port in LEFT_PORTS) == rightwards[end] else len(legs), strand)
    strands = [strand for route in routes.values() for strand in route]
    _set_chainages(strands, routes, parallel_places, [])
    order = [(stops[a], stops[b]) for a, b in faces.precedences(lambda vertex: stops[vertex].chainage)]
    if any(left.chainage >= right.chainage for left, right in order):
        _set_chainages(strands, routes, parallel_places, order)
    ordered = dict.fromkeys(stop for strand in strands for stop in (strand.left, strand.right))
    return Strip(sorted(ordered, key=lambda stop: stop.chainage), strands, routes, parallel_places)


def _set_chainages(
    strands: list[Strand],
    routes: dict[str, list[Strand]],
    parallel_places: list[ParallelPlaces],
    order: list[tuple[Stop, Stop]],
) -> None:
    """By the real lengths. To keep pairs of stops in `order`, dead ends are shortened before all else."""
    along = Program()
    for strand in strands:
        length_m, pull = max(strand.length_m, 1.0), 100 / max(strand.length_m, 10.0)
        if order and not (strand.left.arriving and strand.right.leaving):
            along.separate(strand.left, strand.right, 1.0)
            along.add_absolute_cost(along[strand.right] - along[strand.left] - length_m, 0.01)
        else:
            along.separate(strand.left, strand.right, length_m, pull)
    for left, right in order:
        along.add_soft_minimum(along[right] - along[left], 1.0, _ORDER_COST)
    for offset in alignment_offsets(along, parallel_places, routes):
        along.add_absolute_cost(offset, 0.05)
    # Stops come in the order of their kilometrage, where the tracks' lengths would have it otherwise.
    for first, *turns in routes.values():
        if first.room and not turns:
            ends = zip((first.left, first.right), (0.0, 1.0)[:: 1 if first.forward else -1], strict=True)
            scale = first.room.scale(first.forward)
            for stop, share in ends:
                metres = first.room.metres(first.forward, share * first.room.places_m[-1])
                along.add_absolute_cost(along[stop] - along[scale, "zero"] + along[scale] - metres, _KM_COST)
    along.solve()
    for stop in (stop for strand in strands for stop in (strand.left, strand.right)):
        stop.chainage = round(along.value(along[stop]), 3)


def alignment_offsets(
    program: Program, pairs: list[ParallelPlaces], routes: dict[str, list[Strand]]
) -> Iterator[LinearExpr]:
    """How far each place stands to the right of the one that it should line up with."""

    def place(strand: Strand, share: float) -> LinearExpr:
        share = share if strand.forward else 1 - share
        while strand.sequel and strand.sequel.length_m:
            if share <= (part := strand.length_m / _whole_m(strand)):
                return program[strand.left] * (1 - share / part) + program[strand.right] * (share / part)
            strand, share = strand.sequel, (share - part) / (1 - part)
        last = strand.sequel or strand
        return program[strand.left] * (1 - share) + program[last.right] * share

    for pair in pairs:
        (first, *turns), (second, *more) = routes[pair.track], routes[pair.other]
        if not turns and not more and (first.forward == second.forward) == pair.same_way:
            yield place(first, pair.share) - place(second, pair.other_share)


def _whole_m(strand: Strand) -> float:
    return strand.length_m + (_whole_m(strand.sequel) if strand.sequel else 0.0)


def _route(
    layout: TrackLayout, track: Track, path: list[Stop], forward: bool, course: list[Point]
) -> list[Strand]:
    """A track's strands between these stops, of which all but the first and last are turns."""
    turns = len(path) - 2
    diverges = [_diverges(layout, track.start), *[False] * turns, _diverges(layout, track.end)]
    # A track doubles back at once, or the side of a triangle would reach past its third corner.
    length_m, course = (0.0, []) if turns else (track.length_m, course)
    room = track_room(layout, track)
    room_mm = room.whole_mm / (turns + 1)
    route: list[Strand] = []
    for index in range(turns + 1):
        step = 1 if forward else -1
        left, right = path[index : index + 2][::step]
        first, last = diverges[index : index + 2][::step]
        route.append(Strand(left, right, length_m, room_mm, course[::step], forward, (first, last)))
        route[-1].main, route[-1].km_line = track.main, track.line
        route[-1].room = room
        left.leaving.append(route[-1])
        right.arriving.append(route[-1])
        forward = not forward
    if not turns and track.length_m < _SLANT_M:
        count = len(boundaries(layout, track))
        route[0].slant_levels = max(count + (count > 2), 1) / 2
    return route


def _ring_closers(tracks: list[Track], rightwards: dict[End, bool], faces: Faces) -> set[str]:
    """The flyover in each ring round which a train would still go on to the right for ever."""
    closers: set[str] = set()
    between: dict[tuple[str, str], list[Track]] = defaultdict(list)
    for track in tracks:
        if not faces.half_turns[track.id]:
            left, right = (track.start, track.end)[:: 1 if rightwards[track.start] else -1]
            between[left.node, right.node].append(track)
    while True:
        sorter: TopologicalSorter[str] = TopologicalSorter()
        for left, right in between:
            sorter.add(right, left)
        try:
            sorter.prepare()
        except CycleError as ring:
            pair = max(pairwise(ring.args[1]), key=lambda p: all(t.id in faces.flyovers for t in between[p]))
            closers.update(track.id for track in between.pop(pair))
        else:
            return closers


def _diverges(layout: TrackLayout, end: End) -> bool:
    """Whether this leg should slant. Of a crossing's roads, the one to diverging legs does."""
    node = layout.plan.get(Node, end.node)
    if not is_crossing(node):
        return node.type == TURNOUT and end.port == node.hand
    slanting: dict[bool, tuple[int, float]] = {}
    for left in (True, False):
        runs = [
            layout.run(layout.leaving(End(node.id, p))) for p in PORTS[node.type] if (p in LEFT_PORTS) == left
        ]
        fars = [(far.port, layout.plan.get(Node, far.node)) for _, far in runs if far]
        votes = sum((1 if port == far.hand else -1) for port, far in fars if far.type == TURNOUT)
        slanting[left] = votes, -sum(length for parts, _ in runs for _, length in parts)
    return (end.port in LEFT_PORTS) == (slanting[True] > slanting[False])
