"""Proves the spurs that end at no boundary, such as the rail between a cut and a jumper far from it."""

from collections.abc import Iterator

from ...model.core.records import Relay
from ...model.editing.draft import Draft
from ...model.topology.broken_rail import Spur, lies_beyond
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import clamp_place
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading


def prove_spurs(draft: Draft, circuit_ids: set[str]) -> None:
    """Adds a relay at the tip of each spur that is long enough to be an error."""
    while places := list(_one_for_each_circuit(draft.derived, circuit_ids)):
        for place in places:
            draft.add(Relay, track=place.track, at_m=place.at_m)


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
