"""`short`: cut a frog, separate two circuits, insulate a rail, or move the wire at fault."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Node, Wire
from ...model.edits import delete
from ...model.topology.derived import Derived
from .boundaries import boundaries_added
from .candidate import candidate, circuits_in, named_in
from .frogs import frog_candidates
from .rewiring import joints_added, joints_changed, joints_put_back, wires_moved


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    sections = [circuit.section for circuit in circuits_in(derived, finding)]
    nodes, wires = named_in(derived, finding, Node), named_in(derived, finding, Wire)
    for section in sections:
        yield from joints_put_back(derived, section)
    if merged := [section for section in sections if len(section.circuits) > 1]:
        yield from (fix for section in merged for fix in boundaries_added(derived, section))
        if not nodes:
            return  # No wire is to blame while the boundary is missing.
    yield from wires_moved(derived, wires)
    for node in nodes:
        yield from frog_candidates(derived, node)
    for section in sections:
        yield from joints_changed(derived, section)
        if section not in merged:
            yield from boundaries_added(derived, section)
            yield from joints_added(derived, section)
    for wire in wires:
        yield candidate(msg("Remove {objects}", objects=derived.names.of(wire)), delete, wire.id)
