"""Dead lengths: track in or between circuits on which no relay sees a wheelset.

Staggers, dead stretches inside a circuit and short sections with no circuit all lose a wheelset, so those
that adjoin count as one. The checks and the shunt test both read them here.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..core.graphs import ShortestPaths, components
from ..core.node_kinds import LINK
from ..core.records import Node, Track
from ..rules import original_rule_sets, rule_sets
from .derived import Derived
from .routes import ways_on
from .sections import Section
from .track_layout import SLIP_BLADE_SHARE, across_link, curve_id, is_crossing, slip_curves

# A span, and whether a train runs up its track.
_Step = tuple[int, bool]


class DeadLength(NamedTuple):
    """One connected run of track on which no relay sees a wheelset."""

    spans: list[int]  # Of the rail graph.
    length_m: float  # Along the longest route over them.
    sections: list[Section]  # Those that the spans lie in.


def dead_lengths(derived: Derived, also: Iterable[int] = ()) -> list[DeadLength]:
    """Every run of undetected track, however short. The spans in `also` count as undetected too."""
    sections, circuits = derived.sections, derived.circuits
    dead = {span for section in sections.all if section.stagger for span in section.spans}
    dead.update(also, _between_circuits(derived))
    for circuit in circuits.all:
        if not circuit.shorted and len(circuit.section.circuits) == 1:
            dead.update(span for span in circuit.section.spans if not circuits.detects(span))
    return dead_runs(derived, dead)


def dead_runs(derived: Derived, undetected: Iterable[int]) -> list[DeadLength]:
    """These spans alone, grouped where they touch. It measures the part of a run that lies in a circuit."""
    graph, sections, dead = derived.graph, derived.sections, set(undetected)
    spans = sorted(dead)
    onward = {
        (span, up): [step for step in _onward(derived, (span, up)) if step[0] in dead]
        for span in spans
        for up in (True, False)
    }
    pairs = [(a, b) for a in spans for b in graph.spans_beside[a] if b in dead]
    pairs += ((a, b) for (a, _), steps in onward.items() for b, _ in steps)
    return [
        DeadLength(run, _longest_m(derived, run, onward), list(dict.fromkeys(map(sections.of_span, run))))
        for run in components(spans, pairs)
    ]


def dead_lengths_by_section(derived: Derived) -> dict[int, list[DeadLength]]:
    """By a section's index: the dead lengths that lie in it, or that begin at its boundary."""
    by_section: dict[int, list[DeadLength]] = defaultdict(list)
    for dead in dead_lengths(derived):
        beside = (
            derived.sections.of_span(span)
            for dead_span in dead.spans
            if not derived.sections.of_span(dead_span).circuits
            for span in derived.graph.spans_beside[dead_span]
        )
        for section in {*dead.sections, *beside}:
            by_section[section.index].append(dead)
    return dict(by_section)


def tested_limit_m(derived: Derived) -> float:
    """The longest dead length that the shunt test allows. A plan can tighten its rule set's, not relax it."""
    header = derived.plan.header
    return min(derived.rules.dead_section_m.value, rule_sets(header)[header.rules].dead_section_m.value)


def short_section_m(derived: Derived) -> float:
    """Up to this, track with no circuit between two circuits is a dead length, however it is marked.

    It is too short to be given a circuit. Longer track that is marked so is left to the interlocking.
    """
    rule_sets = (derived.rules, *original_rule_sets(derived.plan.header))
    return max(rules.shortest_circuit_m.value for rules in rule_sets)


def _between_circuits(derived: Derived) -> set[int]:
    """The spans with no circuit that lie on a short route from a circuit to a circuit."""
    graph, sections, reach_m = derived.graph, derived.sections, short_section_m(derived)

    def length_m(span: int) -> float:
        return 0.0 if sections.of_span(span).stagger else graph.spans[span].length_m

    search = ShortestPaths[_Step, None](
        (outside, up)
        for before, after in {(gap.span_before, gap.span_after) for gap in graph.gaps}
        for inside, outside, up in ((before, after, True), (after, before, False))
        if sections.of_span(inside).circuits and not sections.of_span(outside).circuits
    )
    from_circuit_m: dict[_Step, float] = {}  # To where a train enters the span.
    for travelled_m, step in search:
        if round(far_m := travelled_m + length_m(step[0]), 3) <= reach_m:
            from_circuit_m[step] = travelled_m
            for ahead in _onward(derived, step):
                if not sections.of_span(ahead[0]).circuits:
                    search.offer(far_m, ahead)
    return {
        span
        for (span, up), travelled_m in from_circuit_m.items()
        if up and (span, False) in from_circuit_m
        if round(travelled_m + length_m(span) + from_circuit_m[span, False], 3) <= reach_m
    }


def _longest_m(derived: Derived, run: list[int], onward: dict[_Step, list[_Step]]) -> float:
    """Where a train can run round and round, all the track counts. None counts twice."""
    spans, steps = derived.graph.spans, [(span, up) for span in run for up in (True, False)]
    in_degree = Counter(ahead for step in steps for ahead in onward[step])
    travelled_m = {step: spans[step[0]].length_m for step in steps}
    ready = [step for step in steps if not in_degree[step]]
    for step in ready:
        for ahead in onward[step]:
            travelled_m[ahead] = max(travelled_m[ahead], travelled_m[step] + spans[ahead[0]].length_m)
            in_degree[ahead] -= 1
            if not in_degree[ahead]:
                ready.append(ahead)
    loops, all_m = len(ready) < len(steps), sum(spans[span].length_m for span in run)
    return round(all_m if loops else min(max(travelled_m.values()), all_m), 3)


def _onward(derived: Derived, step: _Step) -> Iterator[_Step]:
    """The spans on to which a train can run from the far end of this one."""
    graph, (span, up) = derived.graph, step
    yield from derived.cached_by_topology(_over_slip_curves).get(step, ())
    track = derived.plan.objects.get(graph.spans[span].track)
    if not isinstance(track, Track):
        return
    if (ahead := span + (1 if up else -1)) in graph.track_spans[track.id]:
        yield ahead, up
        return
    end = track.end if up else track.start
    node = derived.plan.get(Node, end.node)
    legs = [across_link(end)] if node.type == LINK else ways_on(node, end)
    for leg in legs[:1] if is_crossing(node) else legs:
        heading = derived.layout.leaving(leg)
        yield graph.span_at(*heading), heading.up


def _over_slip_curves(derived: Derived) -> dict[_Step, list[_Step]]:
    """The steps on to and off each slip's curve, which runs from blade to blade."""
    graph, layout = derived.graph, derived.layout
    steps: dict[_Step, list[_Step]] = defaultdict(list)
    for node in derived.plan.all(Node):
        for start, end in slip_curves(node):
            curve = graph.track_spans[curve_id(start)][0]
            for leg, up in ((start, True), (end, False)):
                blade = layout.along(leg, SLIP_BLADE_SHARE * layout.frog_m(node))
                outside = graph.span_at(*blade)
                steps[outside, not blade.up].append((curve, up))
                steps[curve, not up].append((outside, blade.up))
    return dict(steps)
