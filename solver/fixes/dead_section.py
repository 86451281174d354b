"""`dead-section`: give a gap between circuits a circuit, or put a circuit's own joints and jumpers right."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Circuit
from ...model.edits import name_circuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from .candidate import candidate, circuits_in
from .frogs import frog_candidates
from .rebonding import complete, middle
from .rewiring import corrections, joints_put_back


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    circuits = circuits_in(derived, finding)
    for circuit in circuits:
        yield from corrections(derived, circuit.section)
        for node in circuit.section.nodes:
            yield from frog_candidates(derived, node)
    if not circuits:
        graph = derived.graph
        spans = (
            index
            for part in finding.stretches
            for index in graph.track_spans[part.track]
            if part.from_m <= graph.spans[index].from_m < part.to_m
        )
        blank = dict.fromkeys(map(derived.sections.of_span, spans))
        yield from (fix for section in blank for fix in joints_put_back(derived, section))
        places = [middle(derived, section) for section in blank if not section.stagger]
        yield candidate(msg("Give the section a circuit"), _make_circuits, places, False)
        yield candidate(msg("Give the section a circuit, and bond it"), _make_circuits, places, True)


def _make_circuits(plan: Plan, places: list[Heading], bonded: bool) -> Plan:
    named = plan
    for place in places:
        named = name_circuit(named, place.track, place.at_m)
    return complete(named, [circuit.id for circuit in named.added_since(plan, Circuit)]) if bonded else named
