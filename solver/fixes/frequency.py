"""`frequency`: another of the type's frequencies for one circuit. The check itself retunes a main."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.edits import change
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from .candidate import candidate, circuits_in


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    if len(finding.objects) == 1:
        yield from (
            fix for circuit in circuits_in(derived, finding) for fix in other_frequencies(derived, circuit)
        )


def other_frequencies(derived: Derived, circuit: TrackCircuit) -> Iterator[Fix]:
    for hz in circuit.type.frequencies_hz if circuit.type else ():
        if hz != circuit.frequency_hz:
            label = msg("Set {circuit} to {hz:g} Hz", circuit=derived.names.of(circuit.record), hz=hz)
            yield candidate(label, change, circuit.record.id, frequency_hz=hz)
