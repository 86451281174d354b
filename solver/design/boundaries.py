"""Proposes the circuit boundaries of track that has none, or too few."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...model.checks.circuit_type import STATION_REACH_M
from ...model.checks.fouling import clear_m
from ...model.checks.length import POINT_ENDS
from ...model.derived import Derived
from ...model.edits.draft import Draft
from ...model.groups import Groups
from ...model.layout import PORTS, Heading
from ...model.railgraph import RESOLUTION_M
from ...model.records import End, Joint, Node, Signal
from ...model.sections import Section
from .scope import Selection, selected_tracks
from .sections import wants_circuit

_BEFORE_TOE_M = 8.0
_FROM_OPEN_END_M = 15.0
_BEHIND_SIGNAL_M = 0.5
_PAST_FROG_M = 1.5  # Room for the leads.
# A signal's joint this near to where a turnout's would be serves for both.
_SHARED_M = 40.0
_LONGEST_IN_A_STATION_M = 400.0
_MOST_ENDS = 4  # Each end but one takes a relay, and more of them share too little current.


class _Run(NamedTuple):
    """The track from one real node or boundary to the next. Distances count from the first."""

    start: Heading
    ends: tuple[End | None, End | None]  # None at a boundary.
    length_m: float


def propose_boundaries(draft: Draft, within: Selection) -> None:
    """At main signals, clear of fouling points, between the turnouts of a crossover, and within the limits.

    Where a joint cannot be clear, the turnouts share a circuit if the rules allow that. If not, it is put in
    all the same, and the `fouling` check reports it.
    """
    derived = draft.derived
    tracks, ways_in = selected_tracks(derived, within), defaultdict(list)
    for section, way in (side for boundary in derived.sections.boundaries for side in boundary.sides):
        ways_in[section].append(way)
    for section in derived.sections.all:
        if _wants_parting(derived, section, len(ways_in[section])):
            for run, places in _places(derived, section.nodes, _runs(derived, section, ways_in[section])):
                for place in (derived.layout.walk(run.start, round(at_m, 1)) for at_m in places):
                    if place.track in tracks:
                        draft.add(Joint, track=place.track, at_m=place.at_m)


def place_to_part(derived: Derived, section: Section) -> Heading | None:
    """Where one more boundary, clear of every fouling point, halves a section most evenly."""
    sides = (side for boundary in derived.sections.boundaries for side in boundary.sides)
    runs = _runs(derived, section, [way for each, way in sides if each is section])
    number = {node.id: index for index, node in enumerate(section.nodes)}
    nodes = [[number[end.node] for end in run.ends if end] for run in runs]
    found: list[tuple[float, Heading]] = []
    for index, run in enumerate(runs):
        others = [
            (other, ends) for i, (other, ends) in enumerate(zip(runs, nodes, strict=True)) if i != index
        ]
        together = Groups(len(number), ((ends[0], ends[-1]) for _, ends in others if ends))
        groups = [together.find(number[end.node]) if end else None for end in run.ends]
        before_m, beyond_m = (
            sum(other.length_m for other, ends in others if ends and together.find(ends[0]) == group)
            for group in groups
        )
        first_m, spare_m = (max(_room_for(derived, end)) for end in run.ends)
        closes_loop = groups[0] is not None and groups[0] == groups[1]
        if first_m <= run.length_m - spare_m and not closes_loop:
            at_m = min(max((beyond_m + run.length_m - before_m) / 2, first_m), run.length_m - spare_m)
            longer_m = max(before_m + at_m, beyond_m + run.length_m - at_m)
            found.append((round(longer_m, 1), derived.layout.walk(run.start, round(at_m, 1))))
    return min(found)[1] if found else None


def _wants_parting(derived: Derived, section: Section, boundaries: int) -> bool:
    """A blank section with no boundary at all, or one that could not serve as a single circuit."""
    if section.circuits or section.no_circuit or section.feeds or section.relays:
        return False
    point_ends = sum(POINT_ENDS.get(node.type, 0) for node in section.nodes)
    runs_off = any(node.type == "open_end" for node in section.nodes)
    rules = derived.rules
    longest_m = rules.longest_single_rail_m.value if point_ends else 1.25 * rules.longest_on_the_line_m.value
    too_much = (
        point_ends > rules.most_point_ends.value or section.length_m > longest_m or boundaries > _MOST_ENDS
    )
    return not boundaries or (wants_circuit(derived, section, boundaries) and (runs_off or too_much))


def _runs(derived: Derived, section: Section, ways_in: list[Heading]) -> list[_Run]:
    layout, runs, reached = derived.layout, [], set()
    ports = [End(node.id, port) for node in section.nodes if node.type != "link" for port in PORTS[node.type]]
    for start, end in (*((layout.leaving(end), end) for end in ports), *((way, None) for way in ways_in)):
        if (end or start[:2]) in reached:
            continue
        parts, far = layout.run(start)
        length_m, last = sum(length for _, length in parts), far
        for distance, record in layout.ahead(start, length_m):
            if isinstance(record, Joint) and record.role == "boundary" and distance > RESOLUTION_M:
                length_m, far, last = distance, None, (record.track, record.at_m)
                break
        reached.add(last)
        runs.append(_Run(start, (end, far), length_m))
    return sorted(runs, key=lambda run: run.length_m)


def _room_for(derived: Derived, end: End | None) -> tuple[float, float, float]:
    """How far from this end of a run a boundary should lie, may lie, and can lie."""
    node = end and derived.plan.get(Node, end.node)
    if end is None or node is None or node.type == "buffer_stop":
        shortest_m = derived.rules.shortest_circuit_m.value + 1
        return 0.0, shortest_m, shortest_m
    if end.port in ("toe", "end"):
        return _BEFORE_TOE_M if end.port == "toe" else _FROM_OPEN_END_M, _PAST_FROG_M, _PAST_FROG_M
    past_fouling_m = clear_m(derived, node) + 0.2
    return past_fouling_m, past_fouling_m, derived.layout.frog_m(node) + _PAST_FROG_M


def _places(derived: Derived, nodes: list[Node], runs: list[_Run]) -> Iterator[tuple[_Run, list[float]]]:
    rules, shortest_m = derived.rules, derived.rules.shortest_circuit_m.value + 1
    number = {node.id: index for index, node in enumerate(nodes)}
    together = Groups(len(nodes))
    point_ends = [POINT_ENDS.get(node.type, 1 if node.type == "diamond" else 0) for node in nodes]
    metres = [2 * clear_m(derived, node) for node in nodes]  # Roughly, of each group's circuit.

    for run in runs:
        clear, least, steel = zip(*(_room_for(derived, end) for end in run.ends), strict=True)
        places = _at_signals(derived, run, steel[0], run.length_m - steel[1])
        first, last = clear[0], run.length_m - clear[1]
        if last - first >= shortest_m:
            for at_m, wanted, sign in zip((first, last), clear, (1, -1), strict=True):
                if wanted and all(sign * (place - at_m) > _SHARED_M for place in places):
                    places.append(at_m)
        elif not places and all(clear):
            a, b = (together.find(number[end.node]) for end in run.ends if end)
            share = (
                any(end and end.port == "toe" for end in run.ends)
                and point_ends[a] + point_ends[b] <= rules.most_point_ends.value
                and metres[a] + metres[b] < rules.longest_single_rail_m.value
            )
            rooms = (clear, least) if share else (clear, least, steel)
            if room := next((room for room in rooms if sum(room) <= run.length_m), None):
                places.append((room[0] + run.length_m - room[1]) / 2)
            elif together.join(a, b):
                point_ends[min(a, b)], metres[min(a, b)] = (
                    point_ends[a] + point_ends[b],
                    metres[a] + metres[b],
                )
        closed = [at_m for at_m, wanted in zip((0.0, run.length_m), clear, strict=True) if not wanted]
        yield run, [*places, *_within_limits(derived, run, sorted([*places, *closed]))]


def _at_signals(derived: Derived, run: _Run, first_m: float, last_m: float) -> list[float]:
    """Signals too close together for a joint each share one, at a place that suits them all if any does."""
    layout, rules, start = derived.layout, derived.rules, run.start
    before_m, behind_m = (
        limit.value if limit else math.inf
        for limit in (rules.joint_before_signal_m, rules.joint_behind_signal_m)
    )
    up = {heading.track: heading.up for heading, _ in layout.run(start)[0]}
    places: list[float] = []
    shared = first_m, last_m  # Where the last joint may lie.
    for distance, record in layout.ahead(start, run.length_m):
        if isinstance(record, Signal) and record.type == "main":
            sign = 1 if (record.direction == "up") == up[record.track] else -1
            low, high = sorted((distance - sign * before_m, distance + sign * behind_m))
            at_m = distance + sign * min(_BEHIND_SIGNAL_M, behind_m)
            if not places or at_m - places[-1] > rules.shortest_circuit_m.value:
                if first_m <= at_m <= last_m:
                    places.append(at_m)
                    shared = max(low, first_m), min(high, last_m)
            elif max(low, shared[0]) <= min(high, shared[1]):
                shared = max(low, shared[0]), min(high, shared[1])
                if not shared[0] <= places[-1] <= shared[1]:
                    places[-1] = sum(shared) / 2
    return places


def _within_limits(derived: Derived, run: _Run, marks: list[float]) -> Iterator[float]:
    """Parts long track evenly: into single-rail circuits in a station, and double-rail ones on the line."""
    # Between two turnouts, the centre taps of parallel tracks would form a ring that hides broken rails.
    leaves = any(end is None or end.port == "end" for end in run.ends)
    on_the_line = run.length_m > STATION_REACH_M * (1.5 if leaves else 4)
    longest = (
        derived.rules.longest_on_the_line_m.value
        if on_the_line
        else min(0.98 * derived.rules.longest_single_rail_m.value, _LONGEST_IN_A_STATION_M)
    )
    for a, b in pairwise(marks):
        count = math.ceil((b - a) / max(longest, 2 * derived.rules.shortest_circuit_m.value, 1.0))
        yield from (a + (b - a) * index / count for index in range(1, count))
