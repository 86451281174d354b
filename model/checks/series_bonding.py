"""`series-bonding`: a signal rail that branches, under rules that want it all in series."""

from collections import Counter
from collections.abc import Iterator

from ..core.messages import msg
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.feed_paths import ways_to_relays
from ..topology.incremental import PositionEdit
from .finding import Finding, complaints


def check(derived: Derived) -> Iterator[Finding]:
    return _findings_of(derived, derived.circuits.all)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    return _findings_of(derived, edit.circuits(derived))


def _findings_of(derived: Derived, circuits: list[TrackCircuit]) -> Iterator[Finding]:
    """A branch with no relay at all is a spur, which `broken-rail` reports."""
    graph = derived.graph
    for circuit in circuits if derived.rules.series_bonding else ():
        if len(circuit.relays) < 2:
            continue
        ways = ways_to_relays(graph, circuit)
        live = [{index for way in ways if way.leg == leg for index in way.edges} for leg in circuit.insulated]
        meeting = (Counter(vertex for index in edges for vertex in graph.edges[index][:2]) for edges in live)
        branching = [max(counts.values(), default=0) > 2 for counts in meeting]
        # On single rail with both rails insulated, either may be the signal rail. On double rail both are.
        if ways and (all(branching) if circuit.single_rail else any(branching)):
            message = msg(
                "The signal rail of {circuit} branches to {count} relays. Bond it in series: jumper "
                "the end of each piece to the start of the next, with one relay at the last.",
                circuit=derived.names.of(circuit.record),
                count=len(circuit.relays),
            )
            objects = (circuit.record.id, *(relay.id for relay in circuit.relays))
            stretches = graph.stretches(index for edges in live for index in edges)
            yield Finding(
                "series-bonding",
                "warning",
                message,
                objects,
                stretches,
                figures=complaints("signal_rail", "branches"),
            )
