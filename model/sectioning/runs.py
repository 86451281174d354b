"""A section as runs of track between nodes and boundaries, and where in them a boundary can go."""

import math
from bisect import bisect_left
from collections import defaultdict
from itertools import accumulate
from typing import NamedTuple

from ..core.node_kinds import BUFFER_STOP, LINK, PORTS
from ..core.records import (
    Circuit,
    CircuitEnd,
    Derailer,
    End,
    ImpedanceBond,
    Joint,
    Jumper,
    LevelCrossing,
    NoCircuit,
    Node,
    OnRail,
    Record,
    terminals,
)
from ..topology.clamps import LEAD_M
from ..topology.derived import Derived
from ..topology.fouling import clear_m
from ..topology.rail_graph import RESOLUTION_M
from ..topology.sections import Section
from ..topology.track_layout import Heading
from .costs import shortest_m

_BEFORE_TOE_M = 8.0
_FROM_OPEN_END_M = 15.0
_PAST_TOE_M = 1.5
_AT_TOE_M = 0.9  # Only for a signal that stands at the toe.
_PAST_FROG_M = 1.2 * LEAD_M  # Room for the leads.
_MOST_ASIDE_M = 30.0
_FROM_JOINT_M = 3 * LEAD_M  # Room for a lead between the two.

Range = tuple[float, float]  # Of distances along a run or a track.


class Run(NamedTuple):
    """The track from one real node or boundary to the next. Distances count from the first."""

    start: Heading
    ends: tuple[End | None, End | None]  # None at a boundary.
    length_m: float


def runs_of(derived: Derived, section: Section) -> list[Run]:
    """The shortest first. A ring with no boundary has none."""
    layout, runs = derived.layout, []
    ports = [End(node.id, port) for node in section.nodes if node.type != LINK for port in PORTS[node.type]]
    # Each start, with the port or the joints by which a run from the far end would know it.
    starts: list[tuple[Heading, End | None, set[End | str]]] = [(layout.leaving(e), e, {e}) for e in ports]
    for boundary, way in derived.sections.ways_into(section):
        starts.append((way, None, {joint.id for joint in boundary.joints}))
    reached: set[End | str | None] = set()
    for start, end, marks in starts:
        if not reached.isdisjoint(marks):
            continue
        parts, far = layout.run(start)
        length_m, last = sum(length for _, length in parts), far
        for distance, record in layout.ahead(start, length_m):
            behind = end is None and distance <= 2 * RESOLUTION_M
            if isinstance(record, Joint) and record.role == "boundary" and not behind:
                length_m, far, last = distance, None, record.id
                break
        reached.add(last)
        runs.append(Run(start, (end, far), length_m))
    return sorted(runs, key=lambda run: run.length_m)


def room_for(derived: Derived, end: End | None) -> tuple[float, float, float]:
    """How far from this end of a run a boundary should lie, may lie, and can lie."""
    node = end and derived.plan.get(Node, end.node)
    if end is None or node is None or node.type == BUFFER_STOP:
        return 0.0, shortest_m(derived.rules), shortest_m(derived.rules)
    if end.port in ("toe", "end"):
        return _BEFORE_TOE_M if end.port == "toe" else _FROM_OPEN_END_M, _PAST_TOE_M, _AT_TOE_M
    past_fouling_m = clear_m(derived, node) + 0.2
    return past_fouling_m, past_fouling_m, derived.layout.frog_m(node) + _PAST_FROG_M


class RunScale:
    """Distances along a run: where they lie on its tracks, and which of them are free for a boundary."""

    def __init__(self, derived: Derived, run: Run) -> None:
        self.parts = derived.layout.run(run.start)[0]
        self._starts_m = [0.0, *accumulate(length_m for _, length_m in self.parts)][:-1]
        occupied = derived.cached(_occupied_ranges)
        ranges = sorted(
            sorted(self.distance_m(index, at_m) for at_m in each)
            for index, (heading, _) in enumerate(self.parts)
            for each in occupied.get(heading.track, ())
        )
        self._taken: list[Range] = []  # Widened to whole decimetres. The ends themselves are free.
        for low, high in ranges:
            low, high = math.floor(round(10 * low, 3)) / 10, math.ceil(round(10 * high, 3)) / 10
            if self._taken and low < self._taken[-1][1]:
                low, high = self._taken[-1][0], max(high, self._taken.pop()[1])
            self._taken.append((low, high))

    def distance_m(self, part: int, at_m: float) -> float:
        """Of a position on one of `parts`."""
        _, from_m, up = self.parts[part][0]
        return self._starts_m[part] + (at_m - from_m if up else from_m - at_m)

    def place(self, distance_m: float) -> Heading:
        index = max(bisect_left(self._starts_m, distance_m) - 1, 0)
        (track, from_m, up), length_m = self.parts[index]
        gone_m = min(distance_m - self._starts_m[index], length_m)
        return Heading(track, max(round(from_m + (gone_m if up else -gone_m), 3), 0.0), up)

    def free(self, wanted_m: float, low: float, high: float) -> float | None:
        """The nearest distance within a range that is off joints, equipment and level crossings."""
        if low > high + 1e-6:
            return None
        at_m = min(max(round(wanted_m, 1), low), high)
        if low <= (rounded := (math.ceil if at_m == low else math.floor)(round(10 * at_m, 3)) / 10) <= high:
            at_m = rounded
        index = bisect_left(self._taken, (at_m, -math.inf)) - 1
        if index < 0 or at_m >= self._taken[index][1]:
            return at_m
        beside = (edge for edge in self._taken[index] if low <= edge <= high)
        return min(beside, key=lambda edge: abs(edge - wanted_m), default=None)


def free_place(derived: Derived, run: Run, at_m: float) -> Heading:
    """This far along a run or, off equipment and level crossings, a little to one side."""
    ruler, (first_m, spare_m) = RunScale(derived, run), (room_for(derived, end)[1] for end in run.ends)
    low = max(min(first_m, at_m), at_m - _MOST_ASIDE_M)
    high = min(max(run.length_m - spare_m, at_m), at_m + _MOST_ASIDE_M)
    return ruler.place(ruler.free(at_m, low, high) or round(at_m, 1))


def _occupied_ranges(derived: Derived) -> dict[str, list[Range]]:
    ranges = defaultdict(list)
    for record in derived.plan.all(Record):
        places = [terminal for terminal in terminals(record) if isinstance(terminal, OnRail)]
        reach_m = _FROM_JOINT_M if isinstance(record, Joint) else 2 * LEAD_M
        for place in (
            (record,) if isinstance(record, CircuitEnd | ImpedanceBond | Joint | Derailer) else places
        ):
            ranges[place.track].append((place.at_m - reach_m, place.at_m + reach_m))
        if isinstance(record, Circuit | NoCircuit):  # On a joint, it would name neither side.
            ranges[record.track].append((record.at_m - LEAD_M, record.at_m + LEAD_M))
        if isinstance(record, LevelCrossing):
            reach_m += record.width_m / 2
            ranges[record.track].append((record.at_m - reach_m, record.at_m + reach_m))
    return dict(ranges)


def return_connections(derived: Derived) -> dict[Section, list[OnRail]]:
    """By section: where the traction return is connected to a rail, which double rail cannot have."""
    connections = defaultdict(list)
    for record in (record for record in derived.plan.all(Record) if not isinstance(record, Jumper)):
        for place in (terminal for terminal in terminals(record) if isinstance(terminal, OnRail)):
            connections[derived.sections.at(place.track, place.at_m)].append(place)
    return dict(connections)
