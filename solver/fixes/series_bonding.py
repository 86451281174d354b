"""`series-bonding`: chain the pieces of the signal rail, with one relay at the last."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.topology.derived import Derived
from .candidate import candidate, circuits_in
from .rebonding import bond_again


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    for circuit in circuits_in(derived, finding):
        label = msg("Bond {circuit} in series", circuit=derived.names.of(circuit.record))
        yield candidate(label, bond_again, [circuit])
