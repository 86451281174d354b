"""Draws a node in the column of its new kilometrage."""

from ..core.errors import EditError
from ..core.node_kinds import PORTS, TRACK_ENDS
from ..core.plan import Plan
from ..core.polyline import dot, step
from ..core.records import End, Node, Point, Track
from ..topology.derived import Derived, derive
from ..topology.routes import straight_on
from ..topology.track_layout import is_crossing
from .columns import RUN, anchor, axis, column_point, in_column, make_room, pins, rounded, towards
from .draft import Draft
from .moving import done_unless_folded

_LEVEL = 1e-3
# A bend this near to a node, along the sheet, would crush the slope to it.
_CLEAR_MM = 2.0


def redraw_node(before: Derived, plan: Plan, node_id: str, km: float, shifts: dict[str, float]) -> Plan:
    """`plan` has the new lengths, and `shifts` what was added to the positions on each of the node's tracks.

    Where the drawing has no proper place for it, the node stays drawn where it is.
    """
    node = plan.get(Node, node_id)
    wanted = {key: [(m + by, point) for m, point in pins(before, key)] for key, by in shifts.items()}
    along = axis(before, before.layout.first_leg(node).track, (node.x, node.y))
    target = _target(before, node, km, along)
    for carry_bends in (True, False):
        draft = Draft(plan)
        draft.change(node, x=target[0], y=target[1], guessed=node.guessed)
        for port in PORTS[node.type]:
            _rebend(draft, before, End(node_id, port), target, along, carry_bends)
        anchor(draft, wanted)
        try:
            drawn = done_unless_folded(plan, draft, [draft.get(Track, key) for key in shifts])
        except EditError:
            continue
        if not any(_backward(before, derive(drawn), key, along) for key in shifts):
            return _eased(drawn, node_id) if along[1] == 0 else drawn
    draft = Draft(plan)
    anchor(draft, wanted)
    return draft.done()


def _target(before: Derived, node: Node, km: float, along: Point) -> Point:
    """On the straight route through the node. A crossing keeps to its level road."""
    here, layout, positions = (node.x, node.y), before.layout, before.positions
    legs = [End(node.id, port) for port in PORTS[node.type]]
    through = [leg for leg in legs if straight_on(before.plan, leg) or node.type in TRACK_ENDS]
    for leg in sorted(through, key=lambda leg: -abs(dot(before.geometry.outwards(leg), along))):
        track_id = layout.leaving(leg).track
        sloping = abs(dot(before.geometry.outwards(leg), along)) < 1 - _LEVEL
        same_line = positions.ranges[track_id].line == positions.of_node(node).line
        if same_line and (place := positions.place_on(track_id, km)) and not (sloping and is_crossing(node)):
            return column_point(before, track_id, place.at_m)
    return in_column(before, layout.first_leg(node).track, km, here)


def _rebend(draft: Draft, before: Derived, leg: End, target: Point, along: Point, carry: bool) -> None:
    """A branch takes its first bend along, and so keeps its slope. Bends that the node has passed go."""
    node, (track_id, _, up) = before.plan.get(Node, leg.node), before.layout.leaving(leg)
    track = draft.get(Track, track_id)
    via, ahead = list(track.via[:: 1 if up else -1]), dot(along, towards((node.x, node.y), target))
    if not via:
        return
    outwards = before.geometry.outwards(leg)
    way = 1 if dot(outwards, along) > 0 else -1
    branch = straight_on(before.plan, leg) is None and node.type not in TRACK_ENDS
    at_jump = track.continued_at is not None and track.continued_at == (0 if up else len(via) - 2)
    if carry and (branch or is_crossing(node)) and abs(dot(outwards, along)) < 1 - _LEVEL and not at_jump:
        via[0] = rounded(step(via[0], along, ahead))
    if track.continued_at is None and not branch:
        while via and way * ahead > 0 and way * dot(along, towards(target, via[0])) < _CLEAR_MM:
            del via[0]
    draft.change(track, via=tuple(via[:: 1 if up else -1]), guessed=track.guessed)


def _backward(before: Derived, after: Derived, track_id: str, along: Point) -> bool:
    """Whether a track that ran one way along the sheet now has a part that runs the other way."""
    old, new = (
        {dot(along, towards(a, b)) > 0 for _, a, b in derived.geometry.line(track_id).segments()}
        for derived in (before, after)
    )
    return not new <= old


def _eased(plan: Plan, node_id: str) -> Plan:
    """With the sheet widened where a leg has become steeper than 45°."""
    for port in PORTS[plan.get(Node, node_id).type]:
        derived = derive(plan)
        track_id, _, up = derived.layout.leaving(End(node_id, port))
        a, b = derived.geometry.line(track_id).points[:: 1 if up else -1][:2]
        if abs(b[0] - a[0]) < abs(b[1] - a[1]) - _LEVEL:
            plan = make_room(plan, a, b, RUN * abs(b[1] - a[1]))[0]
    return plan
