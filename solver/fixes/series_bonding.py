"""`series-bonding`: chain the pieces of the signal rail, with one relay at the last."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.topology.derived import Derived
from .candidate import candidate, circuits_in
from .rebonding import bond_again


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    for circuit in circuits_in(derived, finding):
        yield candidate(f"Bond {circuit.name} in series", bond_again, [circuit])
