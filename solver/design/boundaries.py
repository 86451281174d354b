"""Proposes the circuit boundaries of a network that has none."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...model.checks.circuit_type import STATION_REACH_M
from ...model.checks.fouling import clear_m
from ...model.checks.length import POINT_ENDS
from ...model.derived import Derived
from ...model.edits.draft import Draft
from ...model.groups import Groups
from ...model.layout import PORTS
from ...model.records import End, Joint, Node, Signal

_BEFORE_TOE_M = 8.0
_FROM_OPEN_END_M = 15.0
_BEHIND_SIGNAL_M = 0.5
_PAST_FROG_M = 1.5  # Room for the leads.
# A signal's joint this near to where a turnout's would be serves for both.
_SHARED_M = 40.0
_LONGEST_ON_THE_LINE_M = 800.0


class _Run(NamedTuple):
    """The track from one real node to the next. Distances count from the first."""

    start: End
    end: End
    length_m: float


def propose_boundaries(draft: Draft, within: set[str] | None = None) -> None:
    """At main signals, clear of fouling points, between the turnouts of a crossover, and within the limits.

    Where a joint cannot be clear, the turnouts share a circuit if the rules allow that. If not, it is put in
    all the same, and the `fouling` check reports it.
    """
    derived = draft.derived
    for section in derived.sections.all:
        spans = (derived.graph.spans[span] for span in section.spans)
        if section.joints or section.circuits or section.no_circuit:
            continue
        if within is None or any(span.track in within for span in spans):
            for run, places in _places(derived, section.nodes):
                for place in (derived.layout.along(run.start, round(at_m, 1)) for at_m in places):
                    if within is None or place.track in within:
                        draft.add(Joint, track=place.track, at_m=place.at_m)


def _runs(derived: Derived, nodes: list[Node]) -> list[_Run]:
    found: dict[frozenset[End], _Run] = {}
    for end in (End(node.id, port) for node in nodes if node.type != "link" for port in PORTS[node.type]):
        parts, far = derived.layout.run(derived.layout.leaving(end))
        assert far is not None
        found.setdefault(frozenset((end, far)), _Run(end, far, sum(length for _, length in parts)))
    return sorted(found.values(), key=lambda run: run.length_m)


def _places(derived: Derived, nodes: list[Node]) -> Iterator[tuple[_Run, list[float]]]:
    plan, layout, rules = derived.plan, derived.layout, derived.rules
    number = {node.id: index for index, node in enumerate(nodes)}
    together = Groups(len(nodes))
    point_ends = [POINT_ENDS.get(node.type, 1 if node.type == "diamond" else 0) for node in nodes]
    metres = [2 * clear_m(derived, node) for node in nodes]  # Roughly, of each group's circuit.
    for run in _runs(derived, nodes):
        ends = [(plan.get(Node, end.node), end) for end in (run.start, run.end)]
        steel = [_PAST_FROG_M + (0.0 if end.port == "toe" else layout.frog_m(node)) for node, end in ends]
        clear = [_clear_m(derived, *end) for end in ends]
        places = _at_signals(derived, run, steel[0], run.length_m - steel[1])
        first, last = clear[0], run.length_m - clear[1]
        if last - first >= rules.shortest_circuit_m.value + 1:
            for at_m, (node, _), sign in zip((first, last), ends, (1, -1), strict=True):
                if node.type != "buffer_stop" and all(sign * (p - at_m) > _SHARED_M for p in places):
                    places.append(at_m)
        elif not places and all(node.type != "buffer_stop" for node, _ in ends):
            least = [
                s if end.port in ("toe", "end") else c
                for s, c, (_, end) in zip(steel, clear, ends, strict=True)
            ]
            a, b = (together.find(number[node.id]) for node, _ in ends)
            share = (
                any(end.port == "toe" for _, end in ends)
                and point_ends[a] + point_ends[b] <= rules.most_point_ends.value
                and metres[a] + metres[b] < rules.longest_single_rail_m.value
            )
            room = next(
                (r for r in (clear, least, steel)[: 2 if share else 3] if sum(r) <= run.length_m), None
            )
            if room:
                places.append((room[0] + run.length_m - room[1]) / 2)
            elif together.join(a, b):
                point_ends[min(a, b)], metres[min(a, b)] = (
                    point_ends[a] + point_ends[b],
                    metres[a] + metres[b],
                )
        yield run, _within_limits(derived, run, sorted(places))


def _clear_m(derived: Derived, node: Node, end: End) -> float:
    fixed = {"open_end": _FROM_OPEN_END_M, "buffer_stop": 0.0}.get(node.type)
    return (
        fixed if fixed is not None else _BEFORE_TOE_M if end.port == "toe" else clear_m(derived, node) + 0.2
    )


def _at_signals(derived: Derived, run: _Run, first_m: float, last_m: float) -> list[float]:
    layout, start = derived.layout, derived.layout.leaving(run.start)
    up = {heading.track: heading.up for heading, _ in layout.run(start)[0]}
    places: list[float] = []
    for distance, record in layout.ahead(start, run.length_m):
        if isinstance(record, Signal) and record.type == "main":
            at_m = distance + _BEHIND_SIGNAL_M * (1 if (record.direction == "up") == up[record.track] else -1)
            apart = not places or at_m - places[-1] > derived.rules.shortest_circuit_m.value
            if first_m <= at_m <= last_m and apart:
                places.append(at_m)
    return places


def _within_limits(derived: Derived, run: _Run, places: list[float]) -> list[float]:
    """Parts long track evenly: into single-rail circuits in a station, and double-rail ones on the line."""
    stops = [derived.plan.get(Node, end.node).type == "buffer_stop" for end in (run.start, run.end)]
    on_the_line = run.length_m > 1.5 * STATION_REACH_M
    longest = _LONGEST_ON_THE_LINE_M if on_the_line else 0.98 * derived.rules.longest_single_rail_m.value
    marks = [*[0.0] * stops[0], *places, *[run.length_m] * stops[1]]
    for a, b in pairwise(marks):
        count = math.ceil((b - a) / max(longest, 2 * derived.rules.shortest_circuit_m.value, 1.0))
        places += (a + (b - a) * index / count for index in range(1, count))
    return sorted(places)
