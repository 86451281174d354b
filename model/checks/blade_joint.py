"""`blade-joint`: a joint between a turnout's toe and the heel of its blades, where none can be built."""

from collections.abc import Iterator

from ..core.records import End, Joint, Node, describe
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
    if node.type == "turnout":
        return [(leg, 0.0, round(BLADE_SHARE * frog_m, 3)) for leg in forks(node)[0]]
    toe_m, heel_m = (round(share * frog_m, 3) for share in (SLIP_BLADE_SHARE, SLIP_BLADE_SHARE - BLADE_SHARE))
    return [(leg, toe_m, heel_m) for curve in slip_curves(node) for leg in curve]


def check(derived: Derived) -> Iterator[Finding]:
    for node in derived.plan.all(Node):
        yield from _in_node(derived.layout, node)


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    """Only a joint that moves in a node's steel, or to or from its edge, can be beside a blade."""
    for node in dict.fromkeys(filter(None, (derived.graph.spans[span].node for span in slide.spans))):
        yield list(_in_node(derived.layout, derived.plan.get(Node, node)))


def _in_node(layout: TrackLayout, node: Node) -> Iterator[Finding]:
    for leg, toe_m, heel_m in blades(layout, node):
        near_m, far_m = sorted((toe_m, heel_m))
        for metres, joint in layout.ahead(layout.leaving(leg), far_m):
            if isinstance(joint, Joint) and near_m + RESOLUTION_M < metres < far_m:
                inside_m = round(min(metres - near_m, far_m - metres), 3)
                message = (
                    f"This joint lies {abs(metres - toe_m):.1f} m behind the toe of {describe(node)}, beside "
                    f"blades of {far_m - near_m:.1f} m. A blade cannot be cut, and it bridges a joint in the "
                    "stock rail. Move the joint clear of the blades."
                )
                yield Finding(
                    "blade-joint",
                    # The railway that built it knows its blades better than an assumed length does.
                    "warning" if in_service(joint) else "error",
                    message,
                    (joint.id, node.id),
                    merged_stretches(layout.stretches(layout.along(leg, near_m), far_m - near_m)),
                    source="first principles; length of the blades: assumed",
                    figures=(Figure("inside_m", inside_m),),
                )
