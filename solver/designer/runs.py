"""A section as runs of track between nodes and boundaries, and where in them a boundary can go."""

from collections import defaultdict
from typing import NamedTuple

from ...model.core.node_kinds import BUFFER_STOP, LINK, PORTS
from ...model.core.records import (
    CircuitEnd,
    Derailer,
    End,
    ImpedanceBond,
    Joint,
    Jumper,
    LevelCrossing,
    Node,
    OnRail,
    Record,
    terminals,
)
from ...model.core.union_find import UnionFind
from ...model.editing.bonding import LEAD_M
from ...model.topology.derived import Derived
from ...model.topology.fouling import clear_m
from ...model.topology.rail_graph import RESOLUTION_M
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading

_BEFORE_TOE_M = 8.0
_FROM_OPEN_END_M = 15.0
_PAST_TOE_M = 1.5
_PAST_FROG_M = 1.2 * LEAD_M  # Room for the leads.
_MAX_STEPS_ASIDE = 60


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
        shortest_m = derived.rules.shortest_circuit_m.value + 1
        return 0.0, shortest_m, shortest_m
    if end.port in ("toe", "end"):
        return _BEFORE_TOE_M if end.port == "toe" else _FROM_OPEN_END_M, _PAST_TOE_M, _PAST_TOE_M
    past_fouling_m = clear_m(derived, node) + 0.2
    return past_fouling_m, past_fouling_m, derived.layout.frog_m(node) + _PAST_FROG_M


def free_place(derived: Derived, run: Run, at_m: float) -> Heading:
    """This far along a run or, off equipment and level crossings, a little nearer to its middle."""
    occupied, step_m = derived.cached(_occupied_ranges), LEAD_M if 2 * at_m < run.length_m else -LEAD_M
    spare_m = min(max(room_for(derived, end)[1] for end in run.ends), at_m, run.length_m - at_m)
    tried = (round(at_m, 1) + step * step_m for step in range(_MAX_STEPS_ASIDE))
    for place in (
        derived.layout.walk(run.start, m) for m in tried if spare_m - 0.1 <= m <= run.length_m - spare_m + 0.1
    ):
        if not any(low <= place.at_m <= high for low, high in occupied.get(place.track, ())):
            return place
    return derived.layout.walk(run.start, round(at_m, 1))


def _occupied_ranges(derived: Derived) -> dict[str, list[tuple[float, float]]]:
    ranges = defaultdict(list)
    for record in derived.plan.all(Record):
        places = [terminal for terminal in terminals(record) if isinstance(terminal, OnRail)]
        for place in (
            (record,) if isinstance(record, CircuitEnd | ImpedanceBond | Joint | Derailer) else places
        ):
            ranges[place.track].append((place.at_m - 0.9 * LEAD_M, place.at_m + 0.9 * LEAD_M))
        if isinstance(record, LevelCrossing):
            reach_m = record.width_m / 2 + LEAD_M
            ranges[record.track].append((record.at_m - reach_m, record.at_m + reach_m))
    return dict(ranges)


def return_connections(derived: Derived) -> dict[Section, list[OnRail]]:
    """By section: where the traction return is connected to a rail, which double rail cannot have."""
    connections = defaultdict(list)
    for record in (record for record in derived.plan.all(Record) if not isinstance(record, Jumper)):
        for place in (terminal for terminal in terminals(record) if isinstance(terminal, OnRail)):
            connections[derived.sections.at(place.track, place.at_m)].append(place)
    return dict(connections)


def place_to_split(derived: Derived, section: Section, foul: bool = False) -> Heading | None:
    """Where one more boundary halves a section most evenly: clear of every fouling point, unless `foul`."""
    runs = runs_of(derived, section)
    number = {node.id: index for index, node in enumerate(section.nodes)}
    nodes = {run: [number[end.node] for end in run.ends if end] for run in runs}
    places: list[tuple[float, Heading]] = []
    for run in runs:
        others = {other: ends for other, ends in nodes.items() if ends and other is not run}
        together = UnionFind(len(number), ((ends[0], ends[-1]) for ends in others.values()))
        groups = [together.find(number[end.node]) if end else None for end in run.ends]
        before_m, beyond_m = (
            sum(other.length_m for other, ends in others.items() if together.find(ends[0]) == group)
            for group in groups
        )
        first_m, spare_m = (
            room[2] if foul else max(room) for room in (room_for(derived, end) for end in run.ends)
        )
        closes_loop = groups[0] is not None and groups[0] == groups[1]
        if first_m <= run.length_m - spare_m and not closes_loop:
            at_m = min(max((beyond_m + run.length_m - before_m) / 2, first_m), run.length_m - spare_m)
            longer_m = max(before_m + at_m, beyond_m + run.length_m - at_m)
            places.append((round(longer_m, 1), free_place(derived, run, at_m)))
    return min(places)[1] if places else None
