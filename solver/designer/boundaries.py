"""Proposes the circuit boundaries of track that has none, or too few."""

import math
from collections.abc import Iterator
from itertools import pairwise

from ...model.checks.circuit_type import STATION_REACH_M
from ...model.core.node_kinds import DIAMOND, NODE_KINDS, OPEN_END
from ...model.core.records import Circuit, CircuitEnd, ImpedanceBond, Joint, Node, Signal
from ...model.core.union_find import UnionFind
from ...model.editing.bonding import LEAD_M
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.fouling import clear_m
from ...model.topology.rail_graph import RESOLUTION_M
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading, forks
from .runs import Run, free_place, return_connections, room_for, runs_of
from .scope import Selection, selected_sections
from .sections import wants_circuit

_BEHIND_SIGNAL_M = 0.5
# A signal's joint this near to where a turnout's would be serves for both.
_SHARED_M = 40.0
_LONGEST_IN_A_STATION_M = 400.0
_INSIDE_OPEN_END_M = 4 * LEAD_M  # Room for the bonds on the far side of a boundary.
_MAX_ENDS = 4  # Each end but one takes a relay, and more of them share too little current.

_Range = tuple[float, float]  # Of distances along a run.


def propose_boundaries(draft: Draft, within: Selection) -> None:
    """At main signals, clear of fouling points, between the turnouts of a crossover, and within the limits.

    Where a joint cannot be clear, the turnouts share a circuit if the rules allow that. If not, it is put in
    all the same, and the `fouling` check reports it.
    """
    trial = Draft(draft.plan)
    rings = [s for s in _to_split(trial.derived, within) if not runs_of(trial.derived, s)]
    places = [_first_in_a_ring(trial.derived, section) for section in rings]
    for place in places:
        trial.add(Joint, track=place.track, at_m=place.at_m)
    derived = trial.derived
    for section in _to_split(derived, within):
        for run, distances in _places(derived, section, runs_of(derived, section)):
            places += (free_place(derived, run, at_m) for at_m in distances)
    if not places:
        return
    trial = Draft(draft.plan)
    joints = [trial.add(Joint, track=place.track, at_m=place.at_m) for place in places]
    chosen, useful = selected_sections(trial.derived, within), set[str]()
    for boundary in trial.derived.sections.boundaries:
        (a, _), (b, _) = boundary.sides
        if a is not b and (a in chosen or b in chosen):
            useful.update(joint.id for joint in boundary.joints)
    for joint in (joint for joint in joints if joint.id in useful):
        draft.add(Joint, track=joint.track, at_m=joint.at_m)


def close_open_ends(draft: Draft, within: Selection) -> None:
    """Bounds a circuit that runs off the plan, just inside the open end, unless something stands there."""
    derived = draft.derived
    chosen = selected_sections(derived, within)
    for section in (section for section in derived.sections.all if section in chosen and section.circuits):
        for run in runs_of(derived, section) if any(n.type == OPEN_END for n in section.nodes) else ():
            for end, other in (run.ends, run.ends[::-1]):
                if end is None or draft.get(Node, end.node).type != OPEN_END:
                    continue
                start = derived.layout.leaving(end)
                at_m = min(_INSIDE_OPEN_END_M, run.length_m - room_for(derived, other)[2])
                at_m = round(max(at_m, LEAD_M), 1)
                place = derived.layout.walk(start, at_m)
                ahead = (record for _, record in derived.layout.ahead(start, at_m + 0.9 * LEAD_M))
                in_the_way = any(isinstance(r, Circuit | CircuitEnd | ImpedanceBond | Joint) for r in ahead)
                if at_m < run.length_m and not in_the_way:
                    draft.add(Joint, track=place.track, at_m=place.at_m)


def still_to_design(derived: Derived) -> set[Section]:
    """The blank sections that designing the whole plan would give one circuit or more."""
    return {s for s in derived.sections.all if wants_circuit(derived, s) or _needs_splitting(derived, s)}


def _to_split(derived: Derived, within: Selection) -> list[Section]:
    chosen = selected_sections(derived, within)
    return [
        section
        for section in derived.sections.all
        if section in chosen and _needs_splitting(derived, section)
    ]


def _needs_splitting(derived: Derived, section: Section) -> bool:
    """A blank section with no boundary at all, or one that could not serve as a single circuit."""
    if section.circuits or section.no_circuit or section.feeds or section.relays or section.stagger:
        return False
    rules, branches = derived.rules, any(map(forks, section.nodes))
    boundaries = len(derived.sections.ways_into(section))
    point_ends = sum(NODE_KINDS[node.type].point_ends for node in section.nodes)
    single_rail = point_ends or section in derived.cached(return_connections)
    longest_m = rules.longest_single_rail_m.value if single_rail else 1.25 * rules.longest_on_the_line_m.value
    too_long = section.length_m > longest_m
    if any(node.type == OPEN_END for node in section.nodes):
        # Beyond the last boundary, a short way of plain track is only where the plan ends.
        beside = (derived.sections.all[index] for index in section.neighbours)
        at_a_booster = any(s.no_circuit and s.length_m <= rules.dead_section_m.value for s in beside)
        return (
            boundaries != 1
            or branches
            or at_a_booster
            or section.length_m > 1.25 * rules.longest_on_the_line_m.value
        )
    meets_itself = section.index in section.neighbours
    too_many = point_ends > rules.most_point_ends.value or boundaries > _MAX_ENDS
    return not boundaries or too_long or too_many or meets_itself


def _first_in_a_ring(derived: Derived, section: Section) -> Heading:
    """At its first main signal, if it has one."""
    start = Heading(derived.graph.spans[section.spans[0]].track, 0.0, True)
    ring = Run(start, (None, None), section.length_m)
    signals = _at_signals(derived, ring, (0.0, ring.length_m), (0.0, ring.length_m))
    return free_place(derived, ring, signals[0] if signals else derived.layout.run(start)[0][0][1] / 2)


def _places(derived: Derived, section: Section, runs: list[Run]) -> Iterator[tuple[Run, list[float]]]:
    nodes = section.nodes
    rules, shortest_m = derived.rules, derived.rules.shortest_circuit_m.value + 1
    number = {node.id: index for index, node in enumerate(nodes)}
    groups = UnionFind(len(nodes))
    point_ends = [1 if node.type == DIAMOND else NODE_KINDS[node.type].point_ends for node in nodes]
    metres = [2 * clear_m(derived, node) for node in nodes]  # Roughly, of each group's circuit.

    for run in runs:
        clear, least, possible = zip(*(room_for(derived, end) for end in run.ends), strict=True)
        places = _at_signals(derived, run, *((a, run.length_m - b) for a, b in (least, possible)))
        first, last = clear[0], run.length_m - clear[1]
        if last - first >= shortest_m:
            for at_m, wanted, sign in zip((first, last), clear, (1, -1), strict=True):
                if wanted and all(sign * (place - at_m) > _SHARED_M for place in places):
                    places.append(at_m)
        elif not places and all(clear):
            a, b = (groups.find(number[end.node]) for end in run.ends if end)
            share = (
                any(end and end.port == "toe" for end in run.ends)
                and point_ends[a] + point_ends[b] <= rules.most_point_ends.value
                and metres[a] + metres[b] < rules.longest_single_rail_m.value
            )
            rooms = (clear, least) if share else (clear, least, possible)
            if room := next((room for room in rooms if sum(room) <= run.length_m), None):
                places.append((room[0] + run.length_m - room[1]) / 2)
            elif groups.union(a, b):
                point_ends[min(a, b)], metres[min(a, b)] = (
                    point_ends[a] + point_ends[b],
                    metres[a] + metres[b],
                )
        closed = [at_m for at_m, wanted in zip((0.0, run.length_m), clear, strict=True) if not wanted]
        yield run, [*places, *_within_limits(derived, section, run, sorted([*places, *closed]))]


def _at_signals(derived: Derived, run: Run, clear: _Range, possible: _Range) -> list[float]:
    """Each joint lies clear of the fouling points where the rules leave it that much play.

    Signals too close together for a joint each share one, at a place that suits them all if any does.
    """
    layout, rules, start = derived.layout, derived.rules, run.start
    limits = rules.joint_before_signal_m, rules.joint_behind_signal_m
    before_m, behind_m = (limit.value if limit else _SHARED_M for limit in limits)
    up = {heading.track: heading.up for heading, _ in layout.run(start)[0]}
    places: list[float] = []
    shared = possible  # Where the last joint may lie.
    for distance, record in layout.ahead(start, run.length_m):
        if not (isinstance(record, Signal) and record.type == "main"):
            continue
        sign = 1 if (record.direction == "up") == up[record.track] else -1
        ends = distance - sign * before_m, distance + sign * behind_m
        allowed = min(ends), max(ends)
        if not (room := _overlap(allowed, clear) or (any(limits) and _overlap(allowed, possible))):
            continue
        at_m = min(max(distance + sign * _BEHIND_SIGNAL_M, room[0]), room[1])
        if not places or at_m - places[-1] > rules.shortest_circuit_m.value:
            places.append(at_m)
            shared = room
        elif both := _overlap(room, shared):
            shared = both
            if not both[0] <= places[-1] <= both[1]:
                places[-1] = sum(both) / 2
    return places


def _overlap(a: _Range, b: _Range) -> _Range | None:
    low, high = max(a[0], b[0]), min(a[1], b[1])
    return (low, high) if low <= high else None


def _within_limits(derived: Derived, section: Section, run: Run, marks: list[float]) -> Iterator[float]:
    """Splits long track evenly: into single-rail circuits in a station, and double-rail ones on the line."""
    rules = derived.rules
    # Between two turnouts, the centre taps of parallel tracks would form a ring that hides broken rails.
    (ahead, first), (behind, second) = map(derived.layout.run, (run.start, run.start.turned()))
    leaves = any(end is None or end.port == "end" for end in (first, second))
    # From node to node, past any boundaries. A ring is counted once.
    plain_m = sum(length_m for _, length_m in (*ahead, *behind)) if first else section.length_m
    on_the_line = plain_m > STATION_REACH_M * (1.5 if leaves else 4)
    single_m = min(0.98 * rules.longest_single_rail_m.value, _LONGEST_IN_A_STATION_M)
    longest_m = rules.longest_on_the_line_m.value if on_the_line else single_m
    if section.index in section.neighbours and run.ends == (None, None):  # A ring takes two circuits.
        longest_m = min(longest_m, 0.51 * run.length_m)
    connections = list(_connections_m(derived, section, run))

    def evenly(a: float, b: float, longest_m: float) -> list[float]:
        count = math.ceil((b - a) / max(longest_m, 2 * rules.shortest_circuit_m.value, 1.0))
        return [a + (b - a) * index / count for index in range(1, count)]

    for a, b in pairwise(marks):
        yield from (inner := evenly(a, b, longest_m))
        for low, high in pairwise((a, *inner, b)):
            if any(low - 1 <= at_m <= high + 1 for at_m in connections):
                yield from evenly(low, high, single_m + RESOLUTION_M)


def _connections_m(derived: Derived, section: Section, run: Run) -> Iterator[float]:
    """How far along a run the traction return is connected to a rail."""
    travelled_m = 0.0
    for (track, from_m, up), length_m in derived.layout.run(run.start)[0]:
        for place in derived.cached(return_connections).get(section, ()):
            if place.track == track and (place.at_m >= from_m if up else place.at_m <= from_m):
                yield travelled_m + abs(place.at_m - from_m)
        travelled_m += length_m
