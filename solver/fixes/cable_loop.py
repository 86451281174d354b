"""`cable-loop`: take the thinnest standard core that keeps the loop within its resistance."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import CircuitEnd
from ...model.edits import change
from ...model.topology.derived import Derived
from .candidate import candidate, circuits_in, named_in

_CORES_MM2 = (1.5, 2.5, 4.0, 6.0, 10.0, 16.0, 25.0, 35.0, 50.0)  # IEC 60228.


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    (end,), (circuit,) = named_in(derived, finding, CircuitEnd), circuits_in(derived, finding)
    name = derived.names.of(circuit.record)
    for mm2 in (mm2 for mm2 in _CORES_MM2 if mm2 > end.cable_mm2):
        label = msg("Give this cable of {circuit} cores of {mm2:g} mm²", circuit=name, mm2=mm2)
        yield candidate(label, change, end.id, cable_mm2=mm2)
