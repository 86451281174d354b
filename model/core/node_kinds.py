"""The kinds of node: the name of each in the plan file, groups of them, and one table of their properties."""

from typing import Final, NamedTuple

from .messages import Message, msg
from .records import NodeType, Port

OPEN_END: Final = "open_end"  # The track goes on beyond the plan.
BUFFER_STOP: Final = "buffer_stop"
LINK: Final = "link"  # Two tracks that meet end to end, and count as one.
TURNOUT: Final = "turnout"
DIAMOND: Final = "diamond"
SINGLE_SLIP: Final = "single_slip"
DOUBLE_SLIP: Final = "double_slip"

TRACK_ENDS: Final = (OPEN_END, BUFFER_STOP)
CROSSINGS: Final = (DIAMOND, SINGLE_SLIP, DOUBLE_SLIP)  # By their number of curves: 0, 1 and 2.
SLIPS: Final = (SINGLE_SLIP, DOUBLE_SLIP)
HANDED: Final = (TURNOUT, SINGLE_SLIP)  # Those for which `Node.hand` has a meaning.


class NodeKind(NamedTuple):
    """What all nodes of one kind have in common."""

    noun: Message  # As in "turnout".
    definite_noun: Message  # As in "the turnout".
    ports: tuple[Port, ...]  # Each takes one end of a track.
    frogs: tuple[tuple[Port, Port], ...] = ()  # The pairs of legs (left, right) whose inner rails meet.
    point_ends: int = 0  # Pairs of blades, as the rule sets count them.
    point_machines: int = 0  # Each has rods across both rails, which leak. A slip has one at each end.


# Legs are left and right as seen from the node, looking outwards. So a crossing is two turnouts toe to
# toe: one road runs from left1 to left2, and the other from right1 to right2.
_CROSSING_PORTS: tuple[Port, ...] = ("left1", "right1", "left2", "right2")
_CROSSING_FROGS: tuple[tuple[Port, Port], ...] = (("left1", "right1"), ("left2", "right2"))

NODE_KINDS: dict[NodeType, NodeKind] = {
    OPEN_END: NodeKind(msg("open end"), msg("the open end"), ("end",)),
    BUFFER_STOP: NodeKind(msg("buffer stop"), msg("the buffer stop"), ("end",)),
    LINK: NodeKind(msg("link"), msg("the link"), ("a", "b")),
    TURNOUT: NodeKind(
        msg("turnout"),
        msg("the turnout"),
        ("toe", "left", "right"),
        (("left", "right"),),
        point_ends=1,
        point_machines=1,
    ),
    DIAMOND: NodeKind(msg("diamond"), msg("the diamond"), _CROSSING_PORTS, _CROSSING_FROGS),
    SINGLE_SLIP: NodeKind(
        msg("single slip"),
        msg("the single slip"),
        _CROSSING_PORTS,
        _CROSSING_FROGS,
        point_ends=2,
        point_machines=2,
    ),
    DOUBLE_SLIP: NodeKind(
        msg("double slip"),
        msg("the double slip"),
        _CROSSING_PORTS,
        _CROSSING_FROGS,
        point_ends=4,
        point_machines=2,
    ),
}

PORTS: dict[NodeType, tuple[Port, ...]] = {name: kind.ports for name, kind in NODE_KINDS.items()}
