"""Finds an imported plan's neighbours: on the map, or by kilometrage where the file has no coordinates."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import pairwise

import shapely

from ...core.messages import msg
from ...core.node_kinds import OPEN_END, TURNOUT
from ...core.plan import Plan
from ...core.polyline import Polyline
from ...core.records import End, Node, Point, Track
from ...editing.draft import Draft
from ...editing.neighbours import join_neighbours, store
from ...topology.adjacency import MAX_DISTANCE_M
from ...topology.adjacent_pair import AdjacentPair
from ...topology.derived import Derived, derive
from ...topology.parallels import MapCourse, Parallels
from ...topology.positions import Line, stated_km
from .report import Report

_MIN_DISTANCE_M = 3.0  # Nearer than this, two tracks are the legs of a turnout.
_DISTANCE_STEP_M = 1.5  # A pair is split where its distance has changed by this much.
_MIN_LENGTH_M = 10.0
_MAX_USUAL_SPACING_M = 10.0
_SMOOTHING_M = 0.1
# A course is a map if it is as long as its track, within this share and these metres.
_LENGTH_SHARE, _LENGTH_SLACK_M = 0.02, 2.0
# A branch is clear of the track that it leaves after so many frog distances.
_CLEAR_FROGS = 2.0


def measure_neighbours(draft: Draft, courses: Mapping[str, list[Point]], may_be_diagram: bool) -> None:
    """`courses` has each track's line on the map, if any."""
    mapped = _mapped(draft.derived, courses)
    if may_be_diagram and not _is_spaced_like_a_railway(mapped):
        mapped = {}
    parallels = Parallels(mapped, _MIN_DISTANCE_M, MAX_DISTANCE_M)
    measured = (
        pair for key, course in mapped.items() for pair in parallels.of(key, course, _DISTANCE_STEP_M)
    )
    store(draft, (p for p in measured if p.track < p.other and p.length_m >= _MIN_LENGTH_M))
    for key in mapped:
        draft.change(draft.get(Track, key), neighbours_known=True)


def guess_neighbours(draft: Draft, stacked: Plan, report: Report) -> None:
    """For the tracks that were not measured. `stacked` is drawn with its tracks in order."""
    mapped = {track.id for track in draft.each(Track) if track.neighbours_known}
    guessed = [p for p in _by_kilometrage(derive(stacked)) if not {p.track, p.other} <= mapped]
    if store(draft, guessed, guessed=("side",)):
        for key in sorted({pair.track for pair in guessed}):
            join_neighbours(draft, key)
        report.assume(
            msg("track with no usable coordinates, taken to run beside track of the same kilometrage")
        )


def _mapped(derived: Derived, courses: Mapping[str, list[Point]]) -> dict[str, MapCourse]:
    """The courses that are true to scale. A file may give a diagram instead, or only the ends of a loop."""
    lines: dict[str, shapely.LineString] = {}
    for track in derived.plan.all(Track):
        if len(set(points := courses.get(track.id, ()))) > 1:
            line = shapely.LineString(points)
            if abs(line.length - track.length_m) <= _LENGTH_SHARE * track.length_m + _LENGTH_SLACK_M:
                lines[track.id] = line
    keys, tree = list(lines), shapely.STRtree(list(lines.values()))
    mapped: dict[str, MapCourse] = {}
    for key, line in lines.items():
        marks = [line.interpolate(share, normalized=True) for share in (0.3, 0.5, 0.7)]
        under = set.intersection(*(set(tree.query(mark, "dwithin", 0.5).tolist()) for mark in marks))
        if line.length < 5 * _MIN_LENGTH_M or [keys[index] for index in under] == [key]:
            points = [(x, y) for x, y, *_ in line.simplify(_SMOOTHING_M).coords]
            mapped[key] = MapCourse(Polyline(points), derived.plan.get(Track, key).length_m)
    return mapped


def _is_spaced_like_a_railway(mapped: Mapping[str, MapCourse]) -> bool:
    """Whether most parallel track lies at a real spacing. A diagram spreads it out."""
    parallels = Parallels(mapped, _MIN_DISTANCE_M, 10 * MAX_DISTANCE_M)
    pairs = [pair for key, course in mapped.items() for pair in parallels.of(key, course, _DISTANCE_STEP_M)]
    near_m = sum(pair.length_m for pair in pairs if pair.distance_m <= _MAX_USUAL_SPACING_M)
    return 2 * near_m > sum(pair.length_m for pair in pairs)


def _by_kilometrage(derived: Derived) -> Iterator[AdjacentPair]:
    """Tracks that pass one kilometre of a line lie side by side, in the order that their turnouts give."""
    on_line: dict[Line, list[tuple[float, float, Track]]] = defaultdict(list)
    for track in derived.plan.all(Track):
        if (plain := _plain_part(derived, track)) and not _leaves_the_line(derived, track):
            low, high = sorted(derived.positions.at(track.id, at_m).km for at_m in plain)
            on_line[derived.positions.ranges[track.id].line].append((low, high, track))
    for ranges in on_line.values():
        waiting, present = sorted(ranges, key=lambda part: -part[0]), []
        pairs: dict[tuple[str, str], list[list[float]]] = defaultdict(list)
        for low, high in pairwise(sorted({km for part in ranges for km in part[:2]})):
            while waiting and waiting[-1][0] <= low:
                present.append(waiting.pop())
            present = [part for part in present if part[1] >= high]
            tracks = _right_to_left(derived, [part[2] for part in present], (low + high) / 2)
            for right, left in pairwise(tracks):
                runs = pairs[right.id, left.id]
                if runs and runs[-1][1] == low:
                    runs[-1][1] = high
                else:
                    runs.append([low, high])
        for (right, left), runs in pairs.items():
            for run in runs:
                a, b, c, d = (_metres(derived, key, km) for key in (right, left) for km in run)
                if min(abs(b - a), abs(d - c)) >= _MIN_LENGTH_M:
                    yield AdjacentPair(right, 0.0, 1.0, left, c, d, "left").moved(right, a, b)


def _metres(derived: Derived, track: str, km: float) -> float:
    place = derived.positions.place_on(track, km)
    return place.at_m if place else 0.0


def _right_to_left(derived: Derived, tracks: list[Track], km: float) -> list[Track]:
    """Looking up the line. The schematic has stacked them by the hands of the turnouts."""
    heights, rightwards = {}, 0.0
    for track in tracks:
        line = derived.geometry.line(track.id)
        heights[track.id] = line.point_at(line.length * _metres(derived, track.id, km) / track.length_m)[1]
        run = line.points[-1][0] - line.points[0][0]
        rightwards += run if derived.positions.ranges[track.id].rising else -run
    return sorted(tracks, key=lambda track: heights[track.id], reverse=rightwards < 0)


def _plain_part(derived: Derived, track: Track) -> tuple[float, float] | None:
    """Without the ends at which it branches off. Nothing is left of a crossover."""
    first, last = (_branch_m(derived, track, end) for end in (track.start, track.end))
    return (first, track.length_m - last) if first + last + _MIN_LENGTH_M <= track.length_m else None


def _branch_m(derived: Derived, track: Track, end: End) -> float:
    node = derived.plan.get(Node, end.node)
    branches = end.port == node.hand if node.type == TURNOUT else not track.main
    return _CLEAR_FROGS * derived.layout.frog_m(node) if branches else 0.0


def _leaves_the_line(derived: Derived, track: Track) -> bool:
    """A branch that runs off the plan, with no kilometrage of its own, may go anywhere."""
    routes = derived.adjacency.routes
    route = routes.tracks[routes.place(track.id).track]
    (first, first_up), (last, last_up) = route[0], route[-1]
    ends = first.start if first_up else first.end, last.end if last_up else last.start
    kinds = {derived.plan.get(Node, end.node).type for end in ends}
    return stated_km(track, 0.0) is None and kinds == {TURNOUT, OPEN_END}
