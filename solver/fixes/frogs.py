"""Cutting and jumpering a frog, with whatever joints and jumpers it has already."""

from collections.abc import Iterator

from ...model.checks.finding import Fix
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Joint, Jumper, Node, Side, other
from ...model.editing.bonding import cut_place, jumper_fork
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.in_service import in_service
from ...model.topology.track_layout import forks
from .candidate import candidate
from .rewiring import ASTRAY_M


def frog_candidates(derived: Derived, node: Node) -> Iterator[Fix]:
    """The ways to insulate a node's frogs: in the branch first, with a jumper and without."""
    for side in (node.hand, other(node.hand)) if forks(node) else ():
        name = derived.names.of(node)
        if _cut(derived.plan, node, side, True).added_since(derived.plan, Jumper):
            yield candidate(msg("Cut and jumper the frog of {node}", node=name), _cut, node, side, True)
        yield candidate(msg("Cut the frog of {node}", node=name), _cut, node, side, False)


def _cut(plan: Plan, node: Node, side: Side, jumpered: bool) -> Plan:
    draft = Draft(plan)
    layout = draft.derived.layout
    frog_m = layout.frog_m(node)
    for fork in forks(node):
        leg = fork[side == "right"]
        internal = [
            (metres, joint)
            for metres, joint in layout.ahead(layout.leaving(leg), frog_m + ASTRAY_M)
            if isinstance(joint, Joint) and joint.role == "internal"
        ]
        inside, place = [joint for metres, joint in internal if metres < frog_m], cut_place(layout, leg)
        if inside:
            if len({rail for joint in inside for rail in joint.rails}) < 2:
                draft.change(inside[0], rail="both")
        elif strayed := [joint for _, joint in internal if joint.rail == "both" and not in_service(joint)]:
            draft.change(strayed[0], track=place.track, at_m=place.at_m)
        else:
            draft.add(Joint, track=place.track, at_m=place.at_m, role="internal")
    for fork in forks(node) if jumpered else ():
        graph = draft.derived.graph
        left, right = (layout.along(end, frog_m) for end in fork)
        if len({graph.conductor[graph.vertex(end)] for end in (left.rail("left"), right.rail("right"))}) > 1:
            jumper_fork(draft, layout, fork)
    return draft.done()
