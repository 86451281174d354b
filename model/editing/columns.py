"""Where a kilometrage belongs on the sheet, so that equal kilometrage stands in one column.

`SheetGeometry` also makes way for frogs and symbols. This goes by a track's ends and anchors alone.
"""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise

from msgspec.structs import replace

from ..core.motion import Motion, transformed
from ..core.plan import Plan
from ..core.polyline import Polyline, dot, step
from ..core.records import Anchor, Annotation, Node, OnSheet, Point, ReturnConductor, Track
from ..topology.derived import Derived
from ..topology.routes import through_line
from ..topology.track_layout import wanted_frog_m
from ..topology.track_map import interpolate
from .draft import Draft

# A branch is drawn this far along for each millimetre aside, where there is room.
RUN = 2.0
# Tracks lie at least this many drawn gauges apart.
MIN_SPACING = 2.0
# So many times its real distance from a node, a track is back in its columns after the drawn frog.
_FROG_MULTIPLES = (2, 6)
_LEVEL_MM = 0.01
_WIDEST_FRAME_MM = 4900.0

Pin = tuple[float, Point]  # Metres along a track, and where they are drawn.


def column_point(derived: Derived, track_id: str, at_m: float) -> Point:
    """The point of a track that stands in the column of this place."""
    return rounded(derived.geometry.line(track_id).point_at(interpolate(at_m, *_scale(derived, track_id))))


def column_metres(derived: Derived, track_id: str, point: Point) -> float:
    """The place on a track that stands in the column of this point, or else the nearest."""
    metres, distances = _scale(derived, track_id)
    return interpolate(_distance(derived.geometry.line(track_id), point), distances, metres)


def axis(derived: Derived, track_id: str, point: Point) -> Point:
    """The direction on the sheet in which kilometrage rises near a point. A schematic's is level."""
    line, known = derived.geometry.line(track_id), derived.positions.ranges[track_id]
    dx, dy = line.direction_at(line.project(point)[0])
    sense = 1.0 if known.rising else -1.0
    lines = (derived.geometry.line(track.id) for track in derived.positions.tracks_of(known.line))
    parts = [(math.dist(a, b), abs(a[1] - b[1])) for each in lines for _, a, b in each.segments()]
    if abs(dx) > 0.1 and sum(mm if rise < _LEVEL_MM else -mm for mm, rise in parts) > 0:
        return math.copysign(1.0, dx * sense), 0.0
    return dx * sense, dy * sense


def km_at(derived: Derived, track_id: str, point: Point) -> float:
    """The kilometrage of a point's column, on this track's line. Beyond its route, it is to scale."""
    along, line = axis(derived, track_id, point), derived.positions.ranges[track_id].line
    found = []
    for track, _ in through_line(derived.layout, track_id):
        if derived.positions.ranges[track.id].line == line:
            at_m = column_metres(derived, track.id, point)
            beyond = dot(along, towards(column_point(derived, track.id, at_m), point))
            found.append((abs(beyond), derived.positions.at(track.id, at_m).km, beyond))
    _, km, beyond = min(found)
    return round(km + beyond * derived.plan.header.metres_per_mm / 1000, 6)


def in_column(derived: Derived, track_id: str, km: float, point: Point) -> Point:
    """A point moved along this track's line, into the column of a kilometrage."""
    positions, along = derived.positions, axis(derived, track_id, point)
    route = {track.id for track, _ in through_line(derived.layout, track_id)}
    found = []
    for track in positions.tracks_of(positions.ranges[track_id].line):
        ends = positions.ranges[track.id][1:]
        nearest = min(max(km, min(ends)), max(ends))
        if place := positions.place_on(track.id, nearest):
            foot = column_point(derived, track.id, place.at_m)
            found.append((abs(km - nearest), track.id not in route, math.dist(foot, point), foot, nearest))
    if not found:
        return point
    *_, foot, nearest = min(found)
    beyond = 1000 * (km - nearest) / derived.plan.header.metres_per_mm
    return rounded(step(point, along, dot(along, towards(point, foot)) + beyond))


def counted_alike(derived: Derived, new_id: str, old_id: str) -> bool:
    """Whether the kilometrage of a new track can be compared with another's.

    A new track that is measured from a zero was given that zero to count as the track beside it does.
    """
    new, old = (derived.positions.ranges[key].line for key in (new_id, old_id))
    given = new.measured and old.measured and derived.plan.get(Track, new.zero_track).zero is not None
    return new == old or (given and new.name == old.name)


def pins(derived: Derived, track_id: str) -> list[Pin]:
    """The places that fix a track's columns, with its ends."""
    return [(at_m, column_point(derived, track_id, at_m)) for at_m in _scale(derived, track_id)[0]]


def anchor(draft: Draft, wanted: dict[str, list[Pin]]) -> None:
    """Give tracks the anchors that draw these places in the columns of these points."""
    derived, changes = draft.derived, {}
    for track_id, given in wanted.items():
        track, line = draft.get(Track, track_id), derived.geometry.line(track_id)
        if line.jump is not None:
            continue
        # Along the sheet, and not along the line, since a slope is longer than the columns that it spans.
        sense = _sense(line)
        corners = [sense * x for x, _ in line.points] if sense else line.distances
        known = [(m, sense * point[0] if sense else line.project(point)[0]) for m, point in given]
        metres, columns = zip(*_rising((0.0, corners[0]), known, (track.length_m, corners[-1])), strict=True)
        places = {*metres, *(interpolate(corner, columns, metres) for corner in corners)}
        for end, start_m, way in ((track.start, 0.0, 1), (track.end, track.length_m, -1)):
            if end.port != "toe":
                frog_m = wanted_frog_m(draft.get(Node, end.node))
                places.update(start_m + way * times * frog_m for times in _FROG_MULTIPLES)
        shares = (
            (m / track.length_m, interpolate(interpolate(m, metres, columns), corners, line.distances))
            for m in {round(m, 1) if m not in metres else m for m in places}
        )
        stored = ((round(real, 9), round(mm / line.length, 6)) for real, mm in shares)
        changes[track_id] = tuple(_rising((0.0, 0.0), stored, (1.0, 1.0))[1:-1])
    for track_id, anchors in changes.items():
        draft.change(draft.get(Track, track_id), anchors=anchors)


def make_room(plan: Plan, a: Point, b: Point, width_mm: float) -> tuple[Plan, Callable[[Point], Point]]:
    """Widen the sheet between the columns of two points. All that lies to the right moves up.

    Returns the plan, and where each point has gone. A plan that is traced on an underlay stays as it is.
    """
    low, high = sorted((a[0], b[0]))
    extra = width_mm - (high - low)
    if extra <= 0 or high - low < _LEVEL_MM or plan.header.underlay:
        return plan, lambda point: point

    def moved(point: Point) -> Point:
        return rounded((point[0] + extra * min(max((point[0] - low) / (high - low), 0.0), 1.0), point[1]))

    draft, wanted = Draft(plan), {}
    derived = draft.derived
    for track in plan.all(Track):
        xs = [x for x, _ in derived.geometry.line(track.id).points]
        if min(xs) < high and max(xs) > low and _sense(derived.geometry.line(track.id)):
            edges = [(column_metres(derived, track.id, (x, 0.0)), (x, 0.0)) for x in (low, high)]
            wanted[track.id] = [(m, moved(point)) for m, point in (*pins(derived, track.id), *edges)]
        if track.via and max(xs) > low:
            draft.change(track, via=tuple(map(moved, track.via)), guessed=track.guessed)
    for record in plan.objects.values():
        if isinstance(record, Annotation):
            # It keeps its shape, and goes along with its first point.
            x = record.x if isinstance(record, OnSheet) else getattr(record, "points", [(low, 0.0)])[0][0]
            draft.put(transformed(record, Motion(moved((x, 0.0))[0] - x)) if x > low else record)
        elif isinstance(record, OnSheet) and record.x > low:
            draft.change(record, x=moved((record.x, record.y))[0], guessed=record.guessed)
    for conductor in plan.all(ReturnConductor):
        draft.change(conductor, points=tuple(map(moved, conductor.points)))
    frames = []
    for frame in plan.header.frames:
        left, right = (moved((x, 0.0))[0] for x in (frame.x, frame.x + frame.width))
        frames.append(replace(frame, x=left, width=min(max(right - left, frame.width), _WIDEST_FRAME_MM)))
    draft.header = replace(draft.header, frames=tuple(frames))
    anchor(draft, wanted)
    return draft.done(), moved


def towards(a: Point, b: Point) -> Point:
    return b[0] - a[0], b[1] - a[1]


def rounded(point: Point) -> Point:
    return round(point[0], 3), round(point[1], 3)


def _scale(derived: Derived, track_id: str) -> tuple[list[float], list[float]]:
    """Real metres, and the millimetres along the drawn line at which they stand."""
    track, line = derived.plan.get(Track, track_id), derived.geometry.line(track_id)
    if line.jump is not None:
        return derived.geometry[track_id].positions_m, derived.geometry[track_id].distances_mm
    shares: Iterable[Anchor] = track.anchors
    if not track.anchors and _sense(line):
        xs = [x - line.points[0][0] for x, _ in line.points]
        shares = [(x / xs[-1], mm / line.length) for x, mm in zip(xs, line.distances, strict=True)]
    kept = _rising((0.0, 0.0), shares, (1.0, 1.0))
    return [real * track.length_m for real, _ in kept], [drawn * line.length for _, drawn in kept]


def _sense(line: Polyline) -> int:
    """1 for a line that keeps to the right, -1 to the left, and 0 if it turns back or is steep."""
    runs = [(b[0] - a[0]) / math.dist(a, b) for a, b in pairwise(line.points) if a != b]
    return 0 if line.jump is not None else int(min(runs) > 0.05) - int(max(runs) < -0.05)


def _distance(line: Polyline, point: Point) -> float:
    if sense := _sense(line):
        return interpolate(sense * point[0], [sense * x for x, _ in line.points], line.distances)
    return line.project(point)[0]


def _rising(first: Anchor, between: Iterable[Anchor], last: Anchor) -> list[Anchor]:
    """The two ends, and those of the pairs that lie in order between them."""
    kept = [first]
    for a, b in sorted(between):
        if kept[-1][0] + 1e-6 < a < last[0] - 1e-6 and kept[-1][1] + 1e-6 < b < last[1] - 1e-6:
            kept.append((a, b))
    return [*kept, last]
