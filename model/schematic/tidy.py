"""Redraws a whole plan as a schematic. What stands free on the sheet goes along with the nearest track."""

import math

import shapely

from ..core.plan import Plan
from ..core.polyline import dot, step
from ..core.records import Cabinet, Point, ReturnConductor, Track
from ..editing.draft import Draft
from ..editing.drawn_neighbours import TRACK_REACH_GAUGES
from ..editing.flyovers import guess_flyovers, real_places
from ..topology.derived import Derived, derive
from ..topology.drawn_contacts import undeclared_crossings
from . import place_on_sheet
from .annotations import AnnotationCarrier

_ALIGNMENT_COST = 3.0  # How firmly parallel tracks stay side by side.
_CLEAR_GAUGES = 2


def tidy(plan: Plan) -> Plan:
    """Redraw the plan with level tracks and one slope. No length changes, and no finding of the railway.

    Where it cannot avoid a crossing that was not drawn before, it stores a flyover as a guess.
    """
    if not plan.all(Track):
        return plan
    before = derive(plan)
    courses = {track.id: before.geometry.line(track.id).points for track in plan.all(Track)}
    draft, reach_mm = Draft(plan), TRACK_REACH_GAUGES * plan.header.rail_gap_mm
    place_on_sheet(draft, courses, reach_mm, _ALIGNMENT_COST, drawn=True)
    _Carrier(before, draft).carry_all()
    _guess_new_flyovers(before, draft)
    return draft.done()


def _guess_new_flyovers(before: Derived, draft: Draft) -> None:
    """A crossing that the user has yet to declare stays a finding, wherever it is drawn now."""
    after = draft.derived
    waiting = [{old.first.track, old.second.track} for old in undeclared_crossings(before)]
    new = sorted(undeclared_crossings(after), key=lambda c: {c.first.track, c.second.track} not in waiting)
    guess_flyovers(draft, (real_places(after, crossing) for crossing in new[len(waiting) :]))


def _drawn_tracks(derived: Derived) -> shapely.STRtree:
    return shapely.STRtree([derived.geometry.figure(track.id) for track in derived.plan.all(Track)])


class _Carrier:
    def __init__(self, before: Derived, draft: Draft) -> None:
        self._before, self._after, self._draft = before, draft.derived, draft
        self._old, self._new = _drawn_tracks(before), _drawn_tracks(self._after)
        self._tracks = before.plan.all(Track)
        self._clear = _CLEAR_GAUGES * draft.header.rail_gap_mm

    def carry_all(self) -> None:
        taken: set[tuple[int, int]] = set()
        for record in self._draft.each(Cabinet):
            (x, y), away = self._carried((record.x, record.y))
            while (cell := (round(x / self._clear), round(y / self._clear))) in taken or len(
                self._new.query(shapely.Point(x, y), "dwithin", self._clear * 0.9)
            ):
                y += away * self._clear / 2
            taken.add(cell)
            self._draft.change(record, x=round(x, 2), y=round(y, 2))
        for conductor in self._draft.each(ReturnConductor):
            self._draft.change(conductor, points=self._level_line(conductor))
        AnnotationCarrier(self._before, self._draft, self._carried, self._clear).carry_all()

    def _carried(self, point: Point) -> tuple[Point, float]:
        """The point's new place, and whether up (1) or down (-1) leads away from its track."""
        index = int(self._old.nearest(shapely.Point(point)))
        old, new = (derived.geometry[self._tracks[index].id] for derived in (self._before, self._after))
        at_m = old.position_at(old.line.project(point)[0])
        (x, y), along, foot = old.point(at_m), old.direction(at_m), new.point(at_m)
        offset = point[0] - x, point[1] - y
        level = math.copysign(1.0, new.direction(at_m)[0]), 0.0
        moved = step(foot, level, dot(offset, along), dot(offset, (-along[1], along[0])))
        return moved, math.copysign(1.0, moved[1] - foot[1])

    def _level_line(self, conductor: ReturnConductor) -> tuple[Point, ...]:
        """Past the same places as before, on the first level that is clear of the tracks."""
        points, ways = zip(*map(self._carried, conductor.points), strict=True)
        away, xs = math.copysign(1.0, sum(ways)), [round(x, 2) for x, _ in points]
        if max(xs) - min(xs) < self._clear:  # It runs across the tracks.
            return tuple((round(x, 2), round(y, 2)) for x, y in points)
        y = round(away * max(away * y for _, y in points), 2)
        while len(self._new.query(shapely.LineString([(x, y) for x in xs]), "dwithin", self._clear * 0.9)):
            y += away * self._clear / 2
        return tuple((x, y) for x in xs)
