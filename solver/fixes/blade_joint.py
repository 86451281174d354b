"""`blade-joint`: move an internal joint to its usual place, and a boundary past the fouling point."""

from collections.abc import Iterator

from ...model.checks.blade_joint import blades
from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Joint, Node
from ...model.editing.bonding import cut_place
from ...model.edits import move_object
from ...model.topology.derived import Derived
from ...model.topology.fouling import clear_m
from .candidate import candidate, named_in


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    layout, name = derived.layout, derived.names.of
    (joint,), (node,) = named_in(derived, finding, Joint), named_in(derived, finding, Node)
    for leg, *ends_m in blades(layout, node):
        if any(record.id == joint.id for _, record in layout.ahead(layout.leaving(leg), max(ends_m))):
            inside = joint.role == "internal"
            place = cut_place(layout, leg) if inside else layout.along(leg, clear_m(derived, node))
            label = msg("Move {joint} clear of the blades of {node}", joint=name(joint), node=name(node))
            for alone in (False, True):
                yield candidate(label, move_object, joint.id, place.track, place.at_m, alone)
