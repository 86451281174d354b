"""Track as it lies on the ground: runs that take no notice of how it was split, or which way it counts."""

from bisect import bisect_right
from collections.abc import Collection
from dataclasses import dataclass, field

from ..core.node_kinds import LINK, TURNOUT
from ..core.plan import Plan
from ..core.records import End, Node, Port, Track, other
from ..topology.derived import derive
from ..topology.track_layout import Heading, across_link, is_crossing

_ACROSS: dict[Port, Port] = {"left1": "left2", "left2": "left1", "right1": "right2", "right2": "right1"}


@dataclass(eq=False)
class TrackRun:
    """Tracks end to end. Metres count from the first of `ports`."""

    tracks: list[tuple[Track, bool]] = field(default_factory=list)  # And whether it counts the same way.
    starts: list[float] = field(default_factory=list)
    ports: list[tuple[End, float]] = field(default_factory=list)  # Both ends of each track, in order.
    length_m: float = 0.0

    def heading(self, metres: float) -> Heading:
        index = max(bisect_right(self.starts, metres) - 1, 0)
        track, up = self.tracks[index]
        gone = min(max(metres - self.starts[index], 0.0), track.length_m)
        return Heading(track.id, gone if up else track.length_m - gone, up)


class Runs:
    """A run ends at the nodes in `stops`, and passes the others by their through road."""

    def __init__(self, plan: Plan, stops: Collection[str], elsewhere: Plan) -> None:
        self._plan, self._stops, self._elsewhere = plan, stops, elsewhere
        self._layout = derive(plan).layout
        self.all: list[TrackRun] = []
        self._places: dict[str, tuple[TrackRun, int]] = {}
        ends = [end for track in plan.all(Track) for end in (track.start, track.end)]
        for end in (*(end for end in ends if self._through(end) is None), *ends):  # Rings come last.
            if self._layout.leaving(end).track not in self._places:
                self._follow(end)

    def place(self, track_id: str, at_m: float) -> tuple[TrackRun, float, bool]:
        """The run, the metres along it, and whether the track counts the same way."""
        run, index = self._places[track_id]
        track, up = run.tracks[index]
        return run, run.starts[index] + (at_m if up else track.length_m - at_m), up

    def far_nodes(self) -> dict[str, list[tuple[str, float]]]:
        """For each node that ends runs, the nodes at their other ends, and how far off they are."""
        far_nodes: dict[str, list[tuple[str, float]]] = {}
        for run in self.all:
            first, last = run.ports[0][0].node, run.ports[-1][0].node
            far_nodes.setdefault(first, []).append((last, round(run.length_m, 1)))
            far_nodes.setdefault(last, []).append((first, round(run.length_m, 1)))
        return far_nodes

    def _follow(self, end: End | None) -> None:
        self.all.append(run := TrackRun())
        while end and (heading := self._layout.leaving(end)).track not in self._places:
            track = self._plan.get(Track, heading.track)
            far = track.end if heading.up else track.start
            self._places[track.id] = run, len(run.tracks)
            run.tracks.append((track, heading.up))
            run.starts.append(run.length_m)
            run.ports += [(end, run.length_m), (far, run.length_m + track.length_m)]
            run.length_m += track.length_m
            end = self._through(far)

    def _through(self, end: End) -> End | None:
        node = self._plan.get(Node, end.node)
        if node.id in self._stops:
            return None
        if node.type == LINK:
            return across_link(end)
        if is_crossing(node):
            return End(node.id, _ACROSS[end.port])
        if node.type != TURNOUT:
            return None
        straight, diverging = (
            self._layout.leaving(End(node.id, leg)).track in self._elsewhere.objects
            for leg in (other(node.hand), node.hand)
        )
        leg = node.hand if diverging and not straight else other(node.hand)
        return End(node.id, leg) if end.port == "toe" else End(node.id, "toe") if end.port == leg else None


@dataclass(frozen=True)
class Alignment:
    """How one run lies along another, from the places that are known to be the same on both."""

    source: TrackRun
    target: TrackRun
    marks: tuple[tuple[float, float], ...]  # Metres on the source, rising, and on the target.
    same_way: bool

    def turned_round(self) -> "Alignment":
        return Alignment(
            self.target, self.source, tuple(sorted((b, a) for a, b in self.marks)), self.same_way
        )

    def measured(self, metres: float) -> list[float]:
        """This place on the target, measured from the mark on each side of it."""
        return [b + (metres - a) * (1 if self.same_way else -1) for a, b in self._marks_around(metres)]

    def carried(self, metres: float) -> float:
        """The place on the target, in proportion where the length between two marks has changed."""
        (a, b), *rest = self._marks_around(metres)
        if not rest:
            return self.measured(metres)[0]
        return b + (rest[0][1] - b) * (metres - a) / (rest[0][0] - a)

    def _marks_around(self, metres: float) -> tuple[tuple[float, float], ...]:
        index = bisect_right(self.marks, (metres, float("inf")))
        return self.marks[max(index - 1, 0) : index + 1]
