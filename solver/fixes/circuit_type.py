"""`circuit-type`: add the relay that a centre-fed type lacks, or take the rule set's usual type."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Relay
from ...model.edits import set_circuit_type
from ...model.topology.derived import Derived
from .candidate import candidate, circuits_in
from .leads import add_end, ends_brought_in, free_places
from .rewiring import joints_put_back


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    (circuit,), rules = circuits_in(derived, finding), derived.rules
    name = derived.names.of(circuit.record)
    if circuit.type and circuit.type.feed_at == "centre" and len(circuit.relays) == 1:
        yield from joints_put_back(derived, circuit.section)
        yield from ends_brought_in(derived, circuit.section)
        for place in free_places(derived, circuit.section):
            yield candidate(msg("Add a relay to {circuit}", circuit=name), add_end, Relay, place)
        return
    usual = rules.usual_type(circuit.single_rail)
    label = msg("Make {circuit} {type}", circuit=name, type=usual)
    yield candidate(label, set_circuit_type, circuit.record.id, usual)
