"""Placing what stands beside the track: named objects, and return conductors with their connections."""

import math
import operator
from collections.abc import Sequence
from functools import partial
from typing import Any

from ..core.errors import EditError
from ..core.messages import msg
from ..core.plan import Plan
from ..core.polyline import Polyline
from ..core.records import OnTap, Point, Record, ReturnConductor
from .draft import Draft
from .drawn_neighbours import enter_drawn
from .naming import next_object_name
from .neighbours import join_neighbours, move_neighbours
from .objects import add


def add_named(plan: Plan, kind: type[Record], /, **fields: Any) -> Plan:
    """As `add`, with the rule set's next name for a signal, level crossing or substation."""
    return add(plan, kind, **{"name": next_object_name(plan, kind), **fields})


def draw_return_conductor(plan: Plan, points: Sequence[Point], length_m: float | None = None) -> Plan:
    """Draw a return conductor. One that starts on the last point of another extends it."""
    draft = Draft(plan)
    if len(points) < 2 or not (drawn_mm := sum(map(math.dist, points, points[1:]))) >= 1:
        raise EditError(msg("The return conductor is too short to draw"))
    if length_m is None:
        length_m = round(drawn_mm * plan.header.metres_per_mm, 3)
    new = draft.add(
        ReturnConductor, points=points, length_m=length_m, name=next_object_name(plan, ReturnConductor)
    )
    enter_drawn(draft, {new.id})
    for old in plan.all(ReturnConductor):
        if old.points[-1] == new.points[0]:
            draft.change(
                old, points=(*old.points, *new.points[1:]), length_m=round(old.length_m + length_m, 3)
            )
            move_neighbours(draft, new.id, old.id, partial(operator.add, old.length_m))
            join_neighbours(draft, old.id)
            draft.remove(new.id)
            break
    return draft.done()


def nearest_on_conductor(plan: Plan, point: Point) -> tuple[float, OnTap] | None:
    """The place on a return conductor that is drawn nearest to a point, and how far off it is."""
    candidates = []
    for conductor in plan.all(ReturnConductor):
        line = Polyline(conductor.points)
        if line.length:
            distance = line.project(point)[0]
            at_m = min(round(conductor.length_m * distance / line.length, 1), conductor.length_m)
            candidates.append((math.dist(line.point_at(distance), point), OnTap(conductor.id, at_m)))
    return min(candidates, key=lambda item: item[0], default=None)
