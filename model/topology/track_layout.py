"""How tracks hang together, in real metres: ports, walks along the track, and where the frogs lie."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from typing import NamedTuple

from ..core.node_kinds import CROSSINGS, DOUBLE_SLIP, LINK, NODE_KINDS, PORTS, SINGLE_SLIP, TURNOUT
from ..core.plan import Plan, natural_key
from ..core.records import End, Node, OnRail, OnTrack, Side, Track, other

GAUGE_M = 1.435

# A slip's blades, as a share of the way from the middle to the end frogs.
SLIP_BLADE_SHARE = 0.6
# The nodes at both ends of a track may take this much of it. On a shorter track the frogs move in.
_NODE_SHARE = 0.9


def is_crossing(node: Node) -> bool:
    """Whether it is a diamond or a slip."""
    return node.type in CROSSINGS


def forks(node: Node) -> tuple[tuple[End, End], ...]:
    """The pairs of legs (left, right) whose inner rails meet at a frog."""
    frogs = NODE_KINDS[node.type].frogs
    return tuple([(End(node.id, left), End(node.id, right)) for left, right in frogs]) if frogs else ()


def slip_curves(node: Node) -> tuple[tuple[End, End], ...]:
    """The curved routes of a slip, each from a leg of side 1 to a leg of side 2."""
    curves = {
        "left": (End(node.id, "left1"), End(node.id, "right2")),
        "right": (End(node.id, "right1"), End(node.id, "left2")),
    }
    if node.type == DOUBLE_SLIP:
        return tuple(curves.values())
    return (curves[node.hand],) if node.type == SINGLE_SLIP else ()


def across_link(end: End) -> End:
    """The other port of a link node."""
    return End(end.node, "b" if end.port == "a" else "a")


def curve_id(start: End) -> str:
    """What stands for a track id on the slip curve that leaves this leg. No record can have such an id."""
    return f"{start.node}#{start.port}"


class Heading(NamedTuple):
    """A place on a track, and a direction along it."""

    track: str
    at_m: float
    up: bool  # Towards the track's end.

    def rail(self, side: Side) -> OnRail:
        """The rail on this side of someone who faces this way."""
        return OnRail(self.track, self.at_m, side if self.up else other(side))

    def turned(self) -> "Heading":
        return Heading(self.track, self.at_m, not self.up)


class Stretch(NamedTuple):
    """Part of a track or slip curve: one rail of it, or both."""

    track: str
    from_m: float
    to_m: float
    rail: Side | None = None


def merged_stretches(stretches: Iterable[Stretch]) -> tuple[Stretch, ...]:
    """The same track, with stretches that touch made one."""
    merged: list[Stretch] = []
    for part in sorted(stretches, key=lambda part: (part.track, part.rail or "", part.from_m)):
        last = merged[-1] if merged else None
        if last and (last.track, last.rail) == (part.track, part.rail) and part.from_m <= last.to_m:
            merged[-1] = last._replace(to_m=max(last.to_m, part.to_m))
        else:
            merged.append(part)
    return tuple(merged)


class TrackLayout:
    """Answers questions about a plan's tracks. A link node is passed as if the track were whole."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._leaving: dict[End, Heading] = {}
        for track in plan.all(Track):
            self._leaving[track.start] = Heading(track.id, 0.0, True)
            self._leaving[track.end] = Heading(track.id, track.length_m, False)
        self._frog_m: dict[str, float] = {}
        self._on_track: dict[str, list[OnTrack]] = defaultdict(list)
        for record in sorted(plan.all(OnTrack), key=_position):
            self._on_track[record.track].append(record)

    def patched(self, plan: Plan, track: str) -> "TrackLayout":
        """The layout of a plan in which objects have only moved along this track."""
        layout = copy(self)
        layout.plan = plan
        records = (plan.get(OnTrack, record.id) for record in self.on_track(track))
        ordered = sorted(records, key=lambda record: (record.at_m, natural_key(record.id)))
        layout._on_track = self._on_track | {track: ordered}
        return layout

    def leaving(self, end: End) -> Heading:
        """The track on a port, facing away from the node."""
        return self._leaving[end]

    def first_leg(self, node: Node) -> Heading:
        """The track on a node's first port, facing away from it. Its place is that of the node."""
        return self._leaving[End(node.id, PORTS[node.type][0])]

    def on_track(self, track: str) -> list[OnTrack]:
        """What stands on a track, in order from its start."""
        return self._on_track.get(track, [])

    def between(self, track: str, from_m: float, to_m: float) -> list[OnTrack]:
        """What stands on a track from one position to another, both included, in order."""
        records = self.on_track(track)
        return records[
            bisect_left(records, from_m, key=_position) : bisect_right(records, to_m, key=_position)
        ]

    def ahead(self, start: Heading, reach_m: float) -> Iterator[tuple[float, OnTrack]]:
        """What stands from here to the next real node, the nearest first, each with its distance."""
        travelled_m = 0.0
        for (track, at_m, up), length, _ in self._tracks_ahead(start):
            remaining_m = reach_m - travelled_m + 1e-6
            records = (
                self.between(track, at_m, at_m + remaining_m)
                if up
                else self.between(track, at_m - remaining_m, at_m)[::-1]
            )
            yield from ((round(travelled_m + abs(record.at_m - at_m), 3), record) for record in records)
            if (travelled_m := travelled_m + length) > reach_m:
                return

    def run(self, start: Heading) -> tuple[list[tuple[Heading, float]], End | None]:
        """Each track ahead, with its length, as far as the port of the next real node. A ring has none."""
        parts = list(self._tracks_ahead(start))
        return [(heading, length) for heading, length, _ in parts], parts[-1][2]

    def _tracks_ahead(self, start: Heading) -> Iterator[tuple[Heading, float, End | None]]:
        """The last comes with the real node's port."""
        heading, first = start, True
        while True:
            track = self.plan.get(Track, heading.track)
            end = track.end if heading.up else track.start
            real = self.plan.get(Node, end.node).type != LINK
            yield (
                heading,
                track.length_m - heading.at_m if heading.up else heading.at_m,
                end if real else None,
            )
            if real or (not first and heading.track == start.track):
                return
            heading, first = self._leaving[across_link(end)], False

    def to_node(self, start: Heading, reach_m: float) -> tuple[float, End | None]:
        """The distance to the next real node, and its port. There is none where it lies out of reach."""
        travelled_m = 0.0
        for _, length, end in self._tracks_ahead(start):
            if (travelled_m := travelled_m + length) > reach_m:
                break
            if end:
                return travelled_m, end
        return travelled_m, None

    def walk(self, start: Heading, distance_m: float) -> Heading:
        """Go ahead, stopping short at the next real node."""
        heading, length = start, 0.0
        for heading, length, _ in self._tracks_ahead(start):  # noqa: B007
            if distance_m <= length:
                break
            distance_m -= length
        else:
            distance_m = length
        at_m = heading.at_m + (distance_m if heading.up else -distance_m)
        limit = self.plan.get(Track, heading.track).length_m
        return Heading(heading.track, min(max(round(at_m, 3), 0.0), limit), heading.up)

    def along(self, end: End, distance_m: float) -> Heading:
        """The place on a leg at this distance from its node, facing outwards."""
        return self.walk(self._leaving[end], distance_m)

    def stretches(self, start: Heading, distance_m: float) -> list[Stretch]:
        """The track that `walk` passes over."""
        stop = self.walk(start, distance_m)
        passed: list[Stretch] = []
        for heading, length in self.run(start)[0]:
            last = heading.track == stop.track
            far = stop.at_m if last else heading.at_m + (length if heading.up else -length)
            passed.append(Stretch(heading.track, min(heading.at_m, far), max(heading.at_m, far)))
            if last:
                break
        return passed

    def frog_m(self, node: Node) -> float:
        """From a turnout's toe to its frog, or from a crossing's middle to its end frogs. Otherwise 0."""
        if node.id not in self._frog_m:
            wanted = wanted_frog_m(node)
            distance = wanted
            for end in (end for fork in forks(node) for end in fork):
                parts, far = self.run(self._leaving[end])
                facing = wanted_frog_m(self.plan.get(Node, far.node)) if far and far.port != "toe" else 0.0
                room = _NODE_SHARE * sum(length for _, length in parts)
                distance = min(distance, room * wanted / (wanted + facing))
            self._frog_m[node.id] = round(distance, 3)
        return self._frog_m[node.id]

    def node_stretches(self, node: Node) -> list[Stretch]:
        """The track between a turnout's toe and frog, or within a crossing."""
        legs = (self._leaving[end] for fork in forks(node) for end in fork)
        return [stretch for leg in legs for stretch in self.stretches(leg, self.frog_m(node))]


def _position(record: OnTrack) -> float:
    return record.at_m


def wanted_frog_m(node: Node) -> float:
    """What a node's own measures give. `TrackLayout.frog_m` is less where a leg is too short for that."""
    if not forks(node):
        return 0.0
    return node.frog_m or GAUGE_M * node.ratio * (2 if node.type == TURNOUT else 1)
