"""Joining a free end to what it is drawn against, or drawing it back. Neither changes a real length."""

import math

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import TRACK_ENDS
from ..core.plan import Plan
from ..core.polyline import angle_between, cross, dot, step
from ..core.records import End, Node, Point, Track
from ..topology.derived import derive
from ..topology.drawn_contacts import loose_ends, undeclared_crossings
from .continuations import rebent_line
from .draft import Draft
from .moving import done_unless_folded
from .splitting import replug
from .tracks import MAX_TURNOUT_ANGLE, MIN_ANGLE, attach_to_old, locate

_APPROACH_GAUGES = 2.0  # A bent approach leaves the track this far to the side, at 1 in 2.
_MAX_STEPS = 40


def join_end(plan: Plan, node_id: str, point: Point) -> Plan:
    """Move an open end or buffer stop to `point`, and join it to what is drawn there.

    On another end the two tracks are linked. On a track it makes a turnout, and gets a bend if it comes in
    too steeply or too flat for one.
    """
    draft = Draft(plan)
    node, track = _free_end(draft, node_id)
    draft.change(node, x=round(point[0], 3), y=round(point[1], 3))
    on_an_end = any(
        other.type in TRACK_ENDS and other is not node and math.dist((other.x, other.y), point) < 0.01
        for other in plan.all(Node)
    )
    if not on_an_end:
        _bend_approach(draft, plan, node, track, point)
    done_unless_folded(plan, draft, [track])
    own = End(node.id, "end")
    port = attach_to_old(draft, point, draft.derived.geometry.outwards(own), (track.id, node.id))
    if port is None:
        raise EditError(msg("There is no other track here to join"))
    replug(draft, {own: port})
    draft.remove(node.id)
    draft.drop_orphan_waivers()
    return draft.done()


def draw_back(plan: Plan, node_id: str) -> Plan:
    """Shorten a track's drawn line until its free end is plainly clear of the others."""
    node, track = _free_end(Draft(plan), node_id)
    before, at_start = derive(plan), track.start.node == node_id
    line, gauge = before.geometry.line(track.id), plan.header.rail_gap_mm
    jump_mm = line.jump_mm
    room = line.length if jump_mm is None else jump_mm if at_start else line.length - jump_mm
    for back in (gauge * count for count in range(1, _MAX_STEPS) if gauge * (count + 1) < room):
        draft, distance = Draft(plan), back if at_start else line.length - back
        x, y = line.point_at(distance)
        draft.change(node, x=round(x, 3), y=round(y, 3))
        bends = line.bends(distance, line.length) if at_start else line.bends(0.0, distance)
        draft.change(track, **rebent_line(track, bends))
        clear = all(node_id not in (end.node, end.other_end) for end in loose_ends(draft.derived))
        if clear and len(undeclared_crossings(draft.derived)) <= len(undeclared_crossings(before)):
            return draft.done()
    raise EditError(msg("That would leave {track} too short to draw", track=before.names.of(track)))


def _free_end(draft: Draft, node_id: str) -> tuple[Node, Track]:
    node = draft.get(Node, node_id)
    if node.type not in TRACK_ENDS:
        raise EditError(msg("{node} is not the end of a track", node=draft.name_of(node)))
    return node, draft.get(Track, draft.derived.layout.first_leg(node).track)


def _bend_approach(draft: Draft, plan: Plan, node: Node, track: Track, point: Point) -> None:
    target = locate(plan, point, ignore=(track.id,))
    along = derive(plan).geometry[target.track].direction(target.at_m)
    outwards = draft.derived.geometry.outwards(End(node.id, "end"))
    along = along if dot(along, outwards) >= 0 else (-along[0], -along[1])
    if not MIN_ANGLE <= abs(angle_between(along, outwards)) <= MAX_TURNOUT_ANGLE:
        aside = _APPROACH_GAUGES * plan.header.rail_gap_mm
        x, y = step(point, along, 2 * aside, math.copysign(aside, cross(along, outwards)))
        bend = round(x, 3), round(y, 3)
        via = (bend, *track.via) if track.start.node == node.id else (*track.via, bend)
        draft.change(track, **rebent_line(track, via))
