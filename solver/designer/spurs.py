"""Proves the spurs that end at no boundary, such as the rail between a cut and a jumper far from it."""

from collections.abc import Iterator

from ...model.core.records import Joint, Jumper, OnRail, Relay
from ...model.editing.draft import Draft
from ...model.topology.broken_rail import CircuitBreaks, Spur, lies_beyond
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import LEAD_M, clamp_place
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading

_TAILS_M = 2.0  # Of a jumper, beyond the rail that it runs along.


def prove_spurs(draft: Draft, circuit_ids: set[str]) -> None:
    """Each spur that is long enough to be an error is put in series, or else gets a relay at its tip."""
    derived = draft.derived
    for breaks in (breaks for key, breaks in derived.breaks.items() if key in circuit_ids):
        for spur in breaks.spurs:
            if round(spur.length_m, 3) > derived.rules.spur_error_m.value:
                _put_in_series(draft, derived, breaks, spur)
    while places := list(_one_for_each_circuit(draft.derived, circuit_ids)):
        for place in places:
            draft.add(Relay, track=place.track, at_m=place.at_m)


def _put_in_series(draft: Draft, derived: Derived, breaks: CircuitBreaks, spur: Spur) -> None:
    """Where a wire feeds a rail part way along, cuts that rail just past it, and feeds the rest from the tip.

    A further relay would load the circuit, and this does not.
    """
    graph, edges = derived.graph, sorted((derived.graph.edges[i] for i in spur.edges), key=lambda e: e.span)
    if len({(edge.kind, edge.owner, edge.rail) for edge in edges}) > 1 or not (rail := edges[0].rail):
        return
    low, high = graph.spans[edges[0].span], graph.spans[edges[-1].span]
    ends = Heading(low.track, low.from_m, False), Heading(high.track, high.to_m, True)
    for vertex, onwards, tip in ((edges[0].a, *ends), (edges[-1].b, *ends[::-1])):
        live = [index for index in graph.edges_at[vertex] if breaks.status.get(index) == "detected"]
        ahead, start = graph.spans[graph.span_at(*onwards)], clamp_place(graph, tip.turned())
        is_tee = sorted(graph.edges[index].kind for index in live) == ["rail", "wire"]
        if is_tee and ahead.edge(rail) in live and ahead.length_m > 3 * LEAD_M and start:
            if start.track == tip.track:
                cut, beyond = (derived.layout.walk(onwards, metres) for metres in (LEAD_M, 2 * LEAD_M))
                a, b = (OnRail(place.track, place.at_m, rail) for place in (start, beyond))
                draft.add(Joint, track=cut.track, at_m=cut.at_m, rail=rail, role="internal")
                draft.add(Jumper, a=a, b=b, length_m=round(abs(a.at_m - b.at_m) + _TAILS_M, 1))
            return


def _one_for_each_circuit(derived: Derived, circuit_ids: set[str]) -> Iterator[Heading]:
    """One relay may prove the spurs of both rails."""
    limit_m = derived.rules.spur_error_m.value
    for circuit in derived.circuits.all:
        if circuit.record.id in circuit_ids and (breaks := derived.breaks.get(circuit.record.id)):
            spurs = (spur for spur in breaks.spurs if round(spur.length_m, 3) > limit_m)
            if place := next((place for spur in spurs for place in _tips(derived, circuit, spur)), None):
                yield place


def _tips(derived: Derived, circuit: TrackCircuit, spur: Spur) -> Iterator[Heading]:
    """Where a relay would draw its current through the spur, the farthest from the feed first."""
    graph, ways = derived.graph, list[tuple[float, Heading]]()
    leads = {graph.conductor[lead]: lead for lead in graph.leads[circuit.feeds[0].id][:2]}
    for edge in (graph.edges[index] for index in spur.edges if graph.edges[index].kind == "rail"):
        span = graph.spans[edge.span]
        for vertex, at_m, up in ((edge.a, span.from_m, True), (edge.b, span.to_m, False)):
            path = derived.forest.between(leads[graph.conductor[vertex]], vertex)
            ways.append((-sum(graph.edges[index].length_m for index in path), Heading(span.track, at_m, up)))
    taken = {(end.track, end.at_m) for end in (*circuit.feeds, *circuit.relays)}
    for place in filter(None, (clamp_place(graph, way) for _, way in sorted(ways))):
        span = graph.span_at(*place)
        usable = derived.circuits.of_span(span) is circuit and derived.circuits.detects(span)
        if usable and place[:2] not in taken and lies_beyond(graph, derived.forest, circuit, spur, span):
            yield place
