"""`blade-joint`: a joint between a turnout's toe and the heel of its blades, where none can be built."""

from collections.abc import Iterator

from ..core.messages import msg
from ..core.node_kinds import TURNOUT
from ..core.records import End, Joint, Node
from ..topology.derived import Derived
from ..topology.in_service import in_service
from ..topology.incremental import PositionEdit
from ..topology.rail_graph import RESOLUTION_M
from ..topology.track_layout import SLIP_BLADE_SHARE, TrackLayout, forks, merged_stretches, slip_curves
from .finding import Figure, Finding

# The length of a blade, as a share of the way to the frog: 10.3 m in a 1:9 turnout. Assumed.
BLADE_SHARE = 0.4


def blades(layout: TrackLayout, node: Node) -> list[tuple[End, float, float]]:
    """Each leg that has a blade, with the distances in metres from the node to the blade's toe and heel."""
    frog_m = layout.frog_m(node)
    if node.type == TURNOUT:
        return [(leg, 0.0, round(BLADE_SHARE * frog_m, 3)) for leg in forks(node)[0]]
    toe_m, heel_m = (round(share * frog_m, 3) for share in (SLIP_BLADE_SHARE, SLIP_BLADE_SHARE - BLADE_SHARE))
    return [(leg, toe_m, heel_m) for curve in slip_curves(node) for leg in curve]


def check(derived: Derived) -> Iterator[Finding]:
    for node in derived.plan.all(Node):
        yield from _in_node(derived, node)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """Only a joint that moves within a node's rails, or to or from its edge, can be beside a blade."""
    for node in dict.fromkeys(filter(None, (derived.graph.spans[span].node for span in edit.spans))):
        yield list(_in_node(derived, derived.plan.get(Node, node)))


def _in_node(derived: Derived, node: Node) -> Iterator[Finding]:
    layout = derived.layout
    for leg, toe_m, heel_m in blades(layout, node):
        near_m, far_m = sorted((toe_m, heel_m))
        for metres, joint in layout.ahead(layout.leaving(leg), far_m):
            if isinstance(joint, Joint) and near_m + RESOLUTION_M < metres < far_m:
                inside_m = round(min(metres - near_m, far_m - metres), 3)
                message = msg(
                    "This joint lies {behind_m:.1f} m behind the toe of {node}, beside blades of "
                    "{blade_m:.1f} m. A blade cannot be cut, and it bridges a joint in the stock rail. "
                    "Move the joint clear of the blades.",
                    behind_m=abs(metres - toe_m),
                    node=derived.names.of(node),
                    blade_m=far_m - near_m,
                )
                yield Finding(
                    "blade-joint",
                    # The railway that built it knows its blades better than an assumed length does.
                    "warning" if in_service(joint) else "error",
                    message,
                    (joint.id, node.id),
                    merged_stretches(layout.stretches(layout.along(leg, near_m), far_m - near_m)),
                    source=msg("first principles; length of the blades: assumed"),
                    figures=(Figure("inside_m", inside_m),),
                )
