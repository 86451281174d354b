"""The standard arrangements: a whole boundary, and the joints and jumpers of a turnout or crossing."""

from typing import Literal, get_args

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import TURNOUT
from ..core.plan import Plan
from ..core.records import (
    SIDES,
    End,
    ImpedanceBond,
    Joint,
    Jumper,
    Node,
    OnTap,
    ReturnBond,
    Side,
    Track,
    other,
)
from ..topology.clamps import clamp_place
from ..topology.track_layout import Heading, TrackLayout, forks
from .draft import Draft

BoundaryStyle = Literal[
    "plain",
    "impedance_bonds",
    "left_to_right",
    "right_to_left",
    "bond_to_left",
    "bond_to_right",
    "left_to_bond",
    "right_to_bond",
]


def add_boundary(plan: Plan, track_id: str, at_m: float, style: BoundaryStyle = "impedance_bonds") -> Plan:
    """Joints in both rails, with what takes the traction current round them.

    `impedance_bonds` puts one on each side and links their centre taps. `left_to_right` and
    `right_to_left` put a return bond from that rail before the joints to the other rail after them.
    Where double rail meets single rail, `bond_to_left` and `bond_to_right` put an impedance bond before the
    joints and tie its centre tap to that rail after them. `left_to_bond` and `right_to_bond` are the reverse.
    """
    if style not in get_args(BoundaryStyle):
        raise EditError(msg("There is no boundary style '{style}'", style=style))
    draft = Draft(plan)
    draft.add(Joint, track=track_id, at_m=at_m)
    bare = draft.done()
    if style == "plain":
        return bare
    before, after = _either_side(draft, track_id, at_m)
    if style == "impedance_bonds":
        a, b = (draft.add(ImpedanceBond, track=side.track, at_m=side.at_m) for side in (before, after))
        draft.add(ReturnBond, a=OnTap(a.id), b=OnTap(b.id), length_m=2.0)
    elif "bond" in style:
        double, single = (before, after) if style.startswith("bond") else (after, before)
        bond = draft.add(ImpedanceBond, track=double.track, at_m=double.at_m)
        draft.add(ReturnBond, a=OnTap(bond.id), b=single.rail("left" if "left" in style else "right"))
    else:
        rail: Side = "left" if style == "left_to_right" else "right"
        draft.add(ReturnBond, a=before.rail(rail), b=after.rail(other(rail)))
    return draft.done()


def _either_side(draft: Draft, track_id: str, at_m: float) -> tuple[Heading, Heading]:
    """Where to bolt on before and after the joints at a place. Both face up the track."""
    graph, place = draft.derived.graph, Heading(track_id, at_m, True)
    before, after = clamp_place(graph, place.turned()), clamp_place(graph, place)
    if before is None or after is None:
        raise EditError(msg("There is no rail on one side of these joints to bolt a cable to"))
    return before.turned(), after


def cut_rail(
    plan: Plan,
    track_id: str,
    at_m: float,
    rail: Literal["left", "right", "both"] = "both",
    role: Literal["boundary", "internal"] | None = None,
) -> Plan:
    """Place a joint, or extend the one that is there to the other rail.

    With no `role`, it is internal within a turnout or crossing, and a boundary elsewhere.
    """
    draft = Draft(plan)
    draft.get(Track, track_id)
    layout = draft.derived.layout
    if joints := [record for record in layout.between(track_id, at_m, at_m) if isinstance(record, Joint)]:
        if set(SIDES if rail == "both" else (rail,)) <= {side for joint in joints for side in joint.rails}:
            return plan
        draft.change(joints[0], rail="both")
    else:
        role = role or ("internal" if _is_in_node(layout, track_id, at_m) else "boundary")
        draft.add(Joint, track=track_id, at_m=at_m, rail=rail, role=role)
    return draft.done()


def _is_in_node(layout: TrackLayout, track_id: str, at_m: float) -> bool:
    for up in (True, False):
        parts, end = layout.run(Heading(track_id, at_m, up))
        frog_m = layout.frog_m(layout.plan.get(Node, end.node)) if end and end.port != "toe" else 0.0
        if sum(length for _, length in parts) < frog_m:
            return True
    return False


def add_transposition(plan: Plan, track_id: str, at_m: float) -> Plan:
    """Internal joints in both rails, and two crossed jumpers: the legs change sides."""
    draft = Draft(plan)
    draft.add(Joint, track=track_id, at_m=at_m, role="internal")
    draft.done()
    before, after = _either_side(draft, track_id, at_m)
    draft.add(Jumper, a=before.rail("left"), b=after.rail("right"))
    draft.add(Jumper, a=before.rail("right"), b=after.rail("left"))
    return draft.done()


def bond_node(plan: Plan, node_id: str, cut: Side | None = None) -> Plan:
    """Give a turnout or crossing its joints and jumpers, in the leg or road `cut`: by default the branch."""
    draft = Draft(plan)
    node, layout = draft.get(Node, node_id), draft.derived.layout
    if not forks(node):
        raise EditError(
            msg(
                "Only a turnout or crossing is bonded in this way, and this is {node}",
                node=draft.name_of(node),
            )
        )
    if _internal_joints(layout, node):
        raise EditError(
            msg("There are joints inside {node} already; delete them first", node=draft.name_of(node))
        )
    for fork in forks(node):
        place = cut_place(layout, fork[(cut or node.hand) == "right"])
        draft.add(Joint, track=place.track, at_m=place.at_m, role="internal")
        jumper_fork(draft, layout, fork)
    return draft.done()


def _internal_joints(layout: TrackLayout, node: Node) -> list[Joint]:
    return [
        joint
        for stretch in layout.node_stretches(node)
        for joint in layout.on_track(stretch.track)
        if isinstance(joint, Joint)
        and joint.role == "internal"
        and stretch.from_m <= joint.at_m <= stretch.to_m
    ]


def cut_place(layout: TrackLayout, leg: End) -> Heading:
    """Where the joints in one leg of a turnout or crossing go: between the blades and the frog."""
    node = layout.plan.get(Node, leg.node)
    return layout.along(leg, layout.frog_m(node) * (0.65 if node.type == TURNOUT else 0.75))


def jumper_fork(draft: Draft, layout: TrackLayout, fork: tuple[End, End]) -> Jumper:
    """A jumper between the two outer rails at the frog: it feeds the cut one from the whole one."""
    left, right = (layout.along(end, layout.frog_m(draft.get(Node, end.node))) for end in fork)
    return draft.add(Jumper, a=left.rail("left"), b=right.rail("right"))
