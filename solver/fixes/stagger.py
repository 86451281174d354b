"""`stagger`: bring one joint of the pair opposite the other."""

from collections.abc import Iterator
from itertools import permutations

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Joint
from ...model.edits import move_object
from ...model.topology.derived import Derived
from .candidate import candidate, named_in


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    name = derived.names.of
    for joint, partner in permutations(named_in(derived, finding, Joint), 2):
        label = msg("Move {joint} opposite {other}", joint=name(joint), other=name(partner))
        for alone in (False, True):
            yield candidate(label, move_object, joint.id, partner.track, partner.at_m, alone)
