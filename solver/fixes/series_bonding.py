"""`series-bonding`: chain the pieces of the signal rail, with one relay at the last."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.topology.derived import Derived
from .cure import circuits_in, cure
from .rebonding import bond_afresh


def cures(derived: Derived, finding: Finding) -> Iterator[Fix]:
    for circuit in circuits_in(derived, finding):
        yield cure(f"Bond {circuit.name} in series", bond_afresh, [circuit])
