"""Track formations from two points of the sheet: crossover, scissors, loop, siding and parallel track."""

import math
from typing import Any

from ..core.errors import EditError
from ..core.messages import msg
from ..core.node_kinds import BUFFER_STOP, OPEN_END
from ..core.plan import Plan
from ..core.polyline import Parallel, Polyline, cross, dot, step
from ..core.records import Neighbours, Node, Point, Side, Track, other
from ..topology.adjacent_pair import AdjacentPair
from ..topology.derived import Derived, derive
from ..topology.routes import through_line
from .columns import MIN_SPACING, RUN, rounded
from .draft import Draft
from .neighbours import store
from .objects import change, set_node_type
from .tracks import TOUCH_MM, draw_track, lay_track, locate
from .zeros import zero_for


def add_crossover(plan: Plan, start: Point, end: Point, length_m: float | None = None) -> Plan:
    """Join two tracks, with a turnout at each point. Dragged square across, it takes the usual slope."""
    return draw_track(plan, _crossover_ends(plan, start, end), length_m)


def add_scissors(plan: Plan, start: Point, end: Point, length_m: float | None = None) -> Plan:
    """A crossover and its mirror image, with a diamond between them. `length_m` is that of each."""
    start, end = _crossover_ends(plan, start, end)
    along, ahead, _ = _offsets(plan, start, end)
    second = _nearest(plan, step(start, along, ahead))[0], _nearest(plan, step(end, along, -ahead))[0]
    return draw_track(draw_track(plan, (start, end), length_m), second, length_m)


def add_loop(plan: Plan, start: Point, corner: Point, length_m: float | None = None) -> Plan:
    """A passing loop from `start` on a track. It lies as far out as `corner`, and ends level with it."""
    along, ahead, aside = _offsets(plan, start, corner)
    lead = _lead(ahead, aside, 3)
    end = _nearest(plan, step(start, along, ahead))[0]
    if math.dist(end, step(start, along, ahead)) > plan.header.rail_gap_mm / 2:
        raise EditError(msg("The loop must end beside the straight track that it leaves"))
    bends = step(start, along, lead, aside), step(start, along, ahead - lead, aside)
    return lay_track(plan, (start, *map(rounded, bends), end), length_m, abs(aside) + TOUCH_MM, {})


def add_siding(plan: Plan, start: Point, end: Point, length_m: float | None = None) -> Plan:
    """A siding that leaves a track at `start`, and runs beside it to a buffer stop at `end`."""
    along, ahead, aside = _offsets(plan, start, end)
    bend = rounded(step(start, along, _lead(ahead, aside, 2), aside))
    drawn = lay_track(plan, (start, bend, end), length_m, abs(aside) + TOUCH_MM, {})
    for node in drawn.added_since(plan, Node):
        if node.type == OPEN_END:
            return set_node_type(drawn, node.id, BUFFER_STOP)
    raise EditError(msg("A siding must end clear of other track"))


def add_parallel(plan: Plan, start: Point, through: Point, length_m: float | None = None) -> Plan:
    """A track beside the whole line at `start`, as far out as `through`, with its length and kilometrage."""
    derived, aside = derive(plan), _offsets(plan, start, through)[2]
    line = through_line(derived.layout, locate(plan, start).track)
    if parted := next((track for track, _ in line if track.continued_at is not None), None):
        raise EditError(
            msg("{track} is drawn in two pieces; draw a track beside each", track=derived.names.of(parted))
        )
    centre = Polyline(p for t, up in line for p in derived.geometry.line(t.id).points[:: 1 if up else -1])
    points = [rounded(point) for point in Parallel(centre, aside).points]
    bends = [
        b
        for a, b, c in zip(points, points[1:], points[2:], strict=False)
        if abs(Polyline((a, c)).project(b)[1]) > TOUCH_MM
    ]
    first = line[0][0]
    whole_m = round(sum(track.length_m for track, _ in line), 3)
    fields: dict[str, Any] = {"electrified": first.electrified, "rail_profile": first.rail_profile}
    course, reach_mm = (points[0], *bends, points[-1]), abs(aside) + 2 * TOUCH_MM
    drawn = lay_track(plan, course, whole_m if length_m is None else length_m, reach_mm, fields)
    added, alone = drawn.added_since(plan, Track), len(drawn.added_since(plan, Node)) == 2
    counted = _counted_along(derived, line, whole_m) if length_m in (None, whole_m) else {}
    if len(added) > 1 and counted:  # It crosses other tracks, each at that track's kilometrage.
        return lay_track(plan, course, whole_m, reach_mm, fields | counted, by_kilometrage=True)
    if len(added) == 1 and alone:
        drawn = _pair_by_real_length(drawn, added[0], line, "left" if aside > 0 else "right")
    if len(added) == 1 and added[0].length_m == whole_m:
        return change(drawn, added[0].id, **counted)
    return drawn


def _counted_along(derived: Derived, line: list[tuple[Track, bool]], whole_m: float) -> dict[str, Any]:
    """The fields that give a track the kilometrage of the straight route that it runs beside."""
    (first, first_up), (last, last_up) = line[0], line[-1]
    start_at = derived.positions.at(first.id, 0.0 if first_up else first.length_m)
    end_at = derived.positions.at(last.id, last.length_m if last_up else 0.0)
    if start_at.line.measured:
        return {"line": start_at.line.name, "zero": zero_for(start_at.km, 0.0, start_at.rising == first_up)}
    km_end = end_at.km if end_at.line == start_at.line else None
    if km_end is None:  # The route passes on to another line, and the new track stays on the first.
        km_end = round(start_at.km + (whole_m if start_at.rising == first_up else -whole_m) / 1000, 6)
    return {"line": start_at.line.name, "km_start": start_at.km, "km_end": km_end}


def _pair_by_real_length(plan: Plan, track: Track, line: list[tuple[Track, bool]], side: Side) -> Plan:
    """A parallel track is measured evenly along its line, whose parts may each be drawn to another scale."""
    draft, ids = Draft(plan), {part.id for part, _ in line}
    drawn = [record for record in plan.all(Neighbours) if track.id in (record.track, record.other)]
    inside = [r for r in drawn if r.track == track.id and r.side != side and r.other not in ids]
    if inside:  # Another track lies between.
        return plan
    for record in drawn:
        if not ids.isdisjoint((record.track, record.other)):
            draft.remove(record.id)
    scale, at_m = track.length_m / sum(part.length_m for part, _ in line), 0.0
    for part, up in line:
        ends = (0.0, part.length_m) if up else (part.length_m, 0.0)
        store(
            draft,
            [AdjacentPair(track.id, at_m, at_m := at_m + scale * part.length_m, part.id, *ends, other(side))],
        )
    return draft.done()


def _crossover_ends(plan: Plan, start: Point, end: Point) -> tuple[Point, Point]:
    along, ahead, aside = _offsets(plan, start, end)
    if math.dist(_nearest(plan, end)[0], end) > TOUCH_MM:
        raise EditError(msg("A crossover must end on another track"))
    if abs(ahead) < abs(aside) / 4:
        end = _nearest(plan, step(start, along, math.copysign(RUN * aside, ahead or along[0]), aside))[0]
    return start, end


def _offsets(plan: Plan, start: Point, point: Point) -> tuple[Point, float, float]:
    """The direction of the track at `start`, and how far ahead and to the left of there a point lies."""
    on_track, along = _nearest(plan, start)
    if math.dist(on_track, start) > TOUCH_MM:
        raise EditError(msg("Start on a track"))
    away = point[0] - start[0], point[1] - start[1]
    if not abs(cross(along, away)) >= MIN_SPACING * plan.header.rail_gap_mm:
        raise EditError(msg("Go further out from the track"))
    return along, dot(along, away), cross(along, away)


def _lead(ahead: float, aside: float, parts: int) -> float:
    """How far along the sloping part runs: at most one of so many parts of the whole."""
    if abs(ahead) < parts * abs(aside) / 2:
        raise EditError(msg("Go further along the track"))
    return math.copysign(min(RUN * abs(aside), abs(ahead) / parts), ahead)


def _nearest(plan: Plan, point: Point) -> tuple[Point, Point]:
    line = derive(plan).geometry.line(locate(plan, point).track)
    distance = line.project(point)[0]
    return rounded(line.point_at(distance)), line.direction_at(distance)
