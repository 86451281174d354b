"""Saying what a crossing on the sheet is: a flyover, or a diamond."""

import math
from collections.abc import Iterable

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.records import Flyover, Place, Point
from ..topology.derived import Derived
from ..topology.drawn_contacts import DrawnCrossing, drawn_crossings, flyovers_at
from .draft import Draft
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
