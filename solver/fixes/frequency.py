"""`frequency`: another of the type's frequencies for one circuit. The check itself retunes a main."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.edits import change
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from .candidate import candidate, circuits_in


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    if len(finding.objects) == 1:
        yield from (fix for circuit in circuits_in(derived, finding) for fix in retunings(circuit))


def retunings(circuit: TrackCircuit) -> Iterator[Fix]:
    for hz in circuit.type.frequencies_hz if circuit.type else ():
        if hz != circuit.frequency_hz:
            yield candidate(f"Set {circuit.name} to {hz:g} Hz", change, circuit.record.id, frequency_hz=hz)
