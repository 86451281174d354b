"""Gives each conductor of a circuit a literal, "this is the + leg", that is opposite across every track.

Cuts that are not abreast leave a short run in which both rails are one leg. That is sound up to the
longest dead section, so such a run may be alike, at a price.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator

from ...model.core.union_find import UnionFind
from ...model.topology.circuits import TrackCircuit
from ...model.topology.dead_lengths import DeadLength, dead_runs
from ...model.topology.derived import Derived
from .clauses import Clauses

_Pair = tuple[int, int]  # The conductors of a track's two rails, the lower first.

_DEAD_BIAS = 2.0
_DEAD_AT_AN_END = 3  # In joints: leads belong there.


def colour(
    trial: Derived, circuit: TrackCircuit, clauses: Clauses, demand: Callable[[], int] | None
) -> dict[int, int] | None:
    """By conductor. None if the circuit's wires and frogs rule out two legs.

    For a circuit that was cut by hand, `demand` makes the excuse for dead runs that add up to too much.
    """
    graph, limit = trial.graph, trial.rules.dead_section_m.value
    spans: dict[_Pair, list[int]] = defaultdict(list)
    for span in circuit.section.spans:
        left, right = graph.rails_of(span)
        spans[min(left, right), max(left, right)].append(span)
    pairs = sorted(spans, key=lambda pair: -sum(graph.spans[span].length_m for span in spans[pair]))
    with_leads = {graph.leads[end.id].span for end in (*circuit.feeds, *circuit.relays)}

    def short_runs(pair: _Pair) -> list[DeadLength]:
        """None unless the pair could be dead throughout."""
        if pair == pairs[0] or any(s in with_leads or graph.spans[s].length_m > limit for s in spans[pair]):
            return []
        runs = dead_runs(trial, spans[pair])
        return runs if all(run.length_m <= limit for run in runs) else []

    number = {c: index for index, c in enumerate(sorted({c for pair in pairs for c in pair}))}
    same = UnionFind(2 * len(number))  # Item 2i is "conductor i is +", and 2i + 1 "conductor i is -".
    short = {pair: runs for pair in pairs if (runs := short_runs(pair))}
    for pair in sorted(pairs, key=short.__contains__):
        first, second = (2 * number[conductor] for conductor in pair)
        if same.find(first) == same.find(second):
            if pair not in short:
                return None
        elif not (demand and pair in short):
            same.union(first, second + 1)
            same.union(first + 1, second)
    variables: dict[int, int] = {}
    literals: dict[int, int] = {}
    for conductor, index in number.items():
        plus, minus = same.find(2 * index), same.find(2 * index + 1)
        if min(plus, minus) not in variables:
            variables[min(plus, minus)] = clauses.variable()
        literals[conductor] = variables[min(plus, minus)] * (1 if plus < minus else -1)

    dead: list[tuple[DeadLength, int]] = []
    for (a, b), runs in short.items():
        if demand and literals[a] != -literals[b]:
            beside = (far for span in spans[a, b] for far in graph.spans_beside[span])
            at_an_end = any(trial.sections.of_span(far) is not circuit.section for far in beside)
            alike = clauses.variable(_DEAD_AT_AN_END * at_an_end, _DEAD_BIAS)
            clauses.require_equal(literals[a], -literals[b], alike)
            dead += ((run, alike) for run in runs)
    if demand and (rows := list(_too_long(trial, dead, limit))):
        excuse = demand()
        for row in rows:
            clauses.require(*(-alike for alike in row), excuse)
    return literals


def _too_long(trial: Derived, dead: list[tuple[DeadLength, int]], limit_m: float) -> Iterator[list[int]]:
    """The literals of each row of adjoining runs that is just over the limit."""
    run_of = {span: index for index, (run, _) in enumerate(dead) for span in run.spans}
    beside = [
        {run_of[far] for span in run.spans for far in trial.graph.spans_beside[span] if far in run_of}
        for run, _ in dead
    ]
    rows = [frozenset([index]) for index in range(len(dead))]
    seen = set(rows)
    waiting = [(row, min(row)) for row in rows]
    for row, last in waiting:
        for index in sorted(beside[last]):
            if (longer := row | {index}) in seen:
                continue
            seen.add(longer)
            runs = dead_runs(trial, (span for each in longer for span in dead[each][0].spans))
            if max(run.length_m for run in runs) > limit_m:
                yield [dead[each][1] for each in longer]
            else:
                waiting += ((longer, end) for end in sorted(longer) if len(beside[end] & longer) < 2)
