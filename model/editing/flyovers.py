"""Saying what a crossing on the sheet is: a flyover, or a diamond."""

import math
from collections.abc import Iterable

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import DIAMOND, LINK
from ..core.plan import Plan
from ..core.records import End, Flyover, Joint, Node, OnRail, Place, Point, Record, terminals
from ..topology.derived import Derived, derive
from ..topology.drawn_contacts import DrawnCrossing, drawn_crossings, flyovers_at
from .draft import Draft
from .splitting import merge, replug
from .tracks import cut_clear, join_as_diamond

_REACH_GAUGES = 2.0


def crossing_near(derived: Derived, point: Point, reach_mm: float = 0.0) -> DrawnCrossing | None:
    """The nearest place at which two tracks are drawn across each other with no node."""
    reach_mm += _REACH_GAUGES * derived.plan.header.rail_gap_mm
    near = (each for each in drawn_crossings(derived) if math.dist(each.point, point) <= reach_mm)
    return min(near, key=lambda each: math.dist(each.point, point), default=None)


def declare_flyover(plan: Plan, point: Point, upper_track: str | None = None) -> Plan:
    """Declare the crossing that is drawn at `point` a flyover, with the track `upper_track` on top.

    Without that, the steeper goes on top. Where there is a flyover already, the two then change over.
    """
    draft = Draft(plan)
    derived = draft.derived
    crossing = _crossing(derived, point)
    if upper_track not in (None, crossing.first.track, crossing.second.track):
        raise EditError(msg("That track is not one of the two that cross here"))
    if declared := flyovers_at(derived).get(crossing):
        flyover, upper, _ = declared
        places = flyover.over, flyover.under
        over, under = places if upper_track == upper.track else places[::-1]
        draft.change(flyover, over=over, under=under)
    else:
        places = real_places(derived, crossing)
        over, under = places if upper_track in (None, crossing.first.track) else places[::-1]
        draft.add(Flyover, over=over, under=under)
    return draft.done()


def diamond_near(plan: Plan, point: Point, reach_mm: float = 0.0) -> Node | None:
    reach_mm += _REACH_GAUGES * plan.header.rail_gap_mm
    away = {node: math.dist((node.x, node.y), point) for node in plan.all(Node) if node.type == DIAMOND}
    return min((node for node in away if away[node] <= reach_mm), key=away.__getitem__, default=None)


def lift_diamond(plan: Plan, node_id: str, beside: Point) -> Plan:
    """Make a flyover of a diamond that has no bonding, with the track that is nearer to `beside` on top."""
    draft, derived = Draft(plan), derive(plan)
    node = draft.get(Node, node_id)
    if node.type != DIAMOND:
        raise EditError(msg("Only a diamond can become a flyover"))
    inside = list(derived.layout.node_stretches(node))
    for place in (place for record in plan.all(Record) for place in (record, *terminals(record))):
        if isinstance(place, Joint | OnRail) and any(
            part.track == place.track and part.from_m <= place.at_m <= part.to_m for part in inside
        ):
            raise EditError(msg("Delete the joints and cables in {node} first", node=draft.name_of(node)))
    left, right = (draft.add(Node, type=LINK, x=node.x, y=node.y).id for _ in range(2))
    ends = End(left, "a"), End(left, "b"), End(right, "a"), End(right, "b")
    ports = (End(node.id, port) for port in ("left1", "left2", "right1", "right2"))
    replug(draft, dict(zip(ports, ends, strict=True)))
    draft.remove(node.id)
    merge(draft, left)
    merge(draft, right)
    parted = derive(draft.done())
    crossing = _crossing(parted, (node.x, node.y))
    return declare_flyover(parted.plan, crossing.point, nearer_track(parted, crossing, beside))


def nearer_track(derived: Derived, crossing: DrawnCrossing, point: Point) -> str | None:
    """Of the two that cross. None for a track that crosses itself."""
    tracks = crossing.first.track, crossing.second.track
    nearer = min(tracks, key=lambda track: abs(derived.geometry.line(track).project(point)[1]))
    return nearer if tracks[0] != tracks[1] else None


def make_diamond(plan: Plan, point: Point) -> Plan:
    """Join the two tracks that are drawn across each other at `point` by a diamond."""
    draft = Draft(plan)
    crossing = _crossing(draft.derived, point)
    if crossing.first.track == crossing.second.track:
        raise EditError(msg("A track cannot cross itself; draw it in two parts"))
    if declared := flyovers_at(draft.derived).get(crossing):
        draft.remove(declared[0].id)
    staying = cut_clear(draft, crossing.second.track, crossing.point)
    join_as_diamond(draft, staying, cut_clear(draft, crossing.first.track, crossing.point))
    draft.drop_orphan_waivers()
    return draft.done()


def guess_flyovers(draft: Draft, places: Iterable[tuple[Place, Place]]) -> None:
    """Store a flyover as a guess for each pair of places, the upper first."""
    for over, under in list(places):
        draft.add(Flyover, over=over, under=under, guessed=("over",))


def real_places(derived: Derived, crossing: DrawnCrossing) -> tuple[Place, Place]:
    """That on the steeper track first."""
    return crossing.first.real(derived), crossing.second.real(derived)


def _crossing(derived: Derived, point: Point) -> DrawnCrossing:
    if (crossing := crossing_near(derived, point)) is None:
        raise EditError(msg("No two tracks cross here without a diamond"))
    return crossing
