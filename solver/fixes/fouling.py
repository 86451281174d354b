"""`fouling`: move the boundary out until it is clear. Declaring a fouling joint is the drafter's to do."""

import math
from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Joint, Node
from ...model.topology.derived import Derived
from ...model.topology.fouling import clear_m
from ...model.topology.routes import boundaries_ahead
from ...model.topology.track_layout import forks
from .boundaries import shift
from .candidate import candidate, named_in


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    layout, joints = derived.layout, named_in(derived, finding, Joint)
    (node,), name = named_in(derived, finding, Node), derived.names.of
    reach_m, inside = clear_m(derived, node), derived.sections.at(*layout.first_leg(node))
    for leg in (leg for fork in forks(node) for leg in fork):
        for metres, joint in boundaries_ahead(layout, layout.leaving(leg), reach_m):
            if joint in joints:
                lacking_m = math.ceil(round(10 * (reach_m - metres), 3)) / 10
                label = msg(
                    "Move {joint} by {metres:.1f} m, clear of {node}",
                    joint=name(joint),
                    metres=lacking_m,
                    node=name(node),
                )
                for up in (True, False):
                    if derived.sections.at(joint.track, joint.at_m, not up) is inside:
                        yield candidate(label, shift, joint, lacking_m if up else -lacking_m)
