"""Lays out a plan whose parted tracks are cut in two, and puts the strips that result under each other."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from ..core.plan import Plan
from ..core.polyline import Polyline
from ..core.records import Anchor, Node, Point, Track
from ..editing.anchors import joined_anchors
from ..editing.continuations import drawn_as
from ..editing.draft import Draft
from ..topology.derived import Derived, derive
from ..topology.positions import Line
from ..topology.uncircuited import long_stretches_without_circuit
from .anchors import DrawnLine
from .branches import Cuts, branch_cuts, clear_place
from .cutting import Courses, Piece, cut_plan

LayOut = Callable[[], dict[str, DrawnLine]]
# Gives each strip of a plan as its tracks, and a function that lays them out.
Strips = Callable[[Derived, Courses], Iterable[tuple[Iterable[str], LayOut]]]

_LANE_PITCHES = 4
_MAX_CLIMB_PITCHES = 5.2
_LEAST_PARTED_M = 20.0
_LONG_WAY_BACK_M = 1000.0
_MAX_ROUNDS = 4
_SHORT_M_PER_MM = 2.0  # Track at a smaller scale than 1:2000 is drawn short.


def place_in_strips(draft: Draft, courses: Courses, drawn: bool, pitch: float, strips_of: Strips) -> Plan:
    """`courses` are the map, or if `drawn` the plan's own drawing. What is parted already stays so.

    Gives the plan as it was drawn before any diagonal was cut, which shows the order of tracks side by side.
    """
    derived = draft.derived
    parted = (track for track in derived.plan.all(Track) if track.continued_at is not None)
    cuts = {track.id: round(derived.geometry[track.id].jump_m or 0.0, 3) for track in parted}
    cuts = {key: at_m for key, at_m in cuts.items() if 1 <= at_m <= draft.get(Track, key).length_m - 1}
    cuts |= branch_cuts(derived, {} if drawn else courses, cuts)
    done: dict[frozenset[Piece], dict[Piece, DrawnLine]] = {}
    drawings: list[Plan] = []
    for _ in range(_MAX_ROUNDS):
        plan, pieces, cut_courses = cut_plan(derived, cuts, courses, drawn)
        strips, anchors = [], dict[Piece, tuple[Anchor, ...]]()
        for tracks, lay_out in strips_of(derive(plan), cut_courses):
            if (key := frozenset(pieces[track] for track in tracks)) not in done:
                done[key] = {pieces[track]: line for track, line in lay_out().items()}
            strip = {piece: line.points for piece, line in done[key].items()}
            mapped = any(courses.get(track) for track, _ in strip)
            strips.append(strip if mapped else _rising(derived, strip))
            anchors |= {piece: line.anchors for piece, line in done[key].items()}
        _set_lines(draft, _stacked(_in_reading_order(derived, strips, cuts), pitch), anchors, cuts)
        drawings.append(draft.plan)
        laid = (item for strip in strips for item in done[frozenset(strip)].items())
        whole = ((key, line.points) for (key, piece), line in laid if not piece and not line.stays_whole)
        if not (more := dict(_awkward(derived, whole, pitch))):
            break
        cuts |= more
    _mark_shortened(draft)
    return drawings[0]


def _rising(derived: Derived, strip: dict[Piece, list[Point]]) -> dict[Piece, list[Point]]:
    """Turned round, if all its kilometrage is measured and most of that falls to the right."""
    rise = 0.0
    for (key, _), points in strip.items():
        kilometres = derived.positions.ranges[key]
        if not kilometres.line.measured:
            return strip
        rise += (points[-1][0] - points[0][0]) * (1 if kilometres.rising else -1)
    return strip if rise >= 0 else {piece: [(-x, -y) for x, y in points] for piece, points in strip.items()}


def _awkward(
    derived: Derived, lines: Iterable[tuple[str, list[Point]]], pitch: float
) -> Iterator[tuple[str, float]]:
    """Cuts for the tracks that need a long diagonal, or go a long way back as a triangle's far side does."""
    layout = derived.layout
    for key, points in lines:
        track = derived.plan.get(Track, key)
        climb = max(abs(b[1] - a[1]) for a, b in pairwise(points))
        turns_back = len({b[0] > a[0] for a, b in pairwise(points) if abs(b[0] - a[0]) > 0.1}) > 1
        far_side = turns_back and track.start.node != track.end.node and track.length_m > _LONG_WAY_BACK_M
        if (climb > _MAX_CLIMB_PITCHES * pitch or far_side) and track.length_m >= _LEAST_PARTED_M:
            first, last = (
                layout.frog_m(derived.plan.get(Node, end.node)) for end in (track.start, track.end)
            )
            shares = (0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8)
            places = (round(first + share * (track.length_m - first - last), 1) for share in shares)
            choices = [{key: min(max(at_m, 1.0), round(track.length_m - 1, 3))} for at_m in places]
            yield from clear_place(derived, choices).items()


def _in_reading_order(
    derived: Derived, strips: list[dict[Piece, list[Point]]], cuts: Cuts
) -> list[dict[Piece, list[Point]]]:
    """By line, then by kilometrage. The line of the largest strip comes first."""
    ranks: dict[Line, int] = {}
    ranked = []
    for strip in sorted(strips, key=lambda strip: (-len(strip), min(strip))):
        metres, kms = defaultdict[Line, float](float), defaultdict[Line, list[float]](list)
        for key, piece in strip:
            length_m = derived.plan.get(Track, key).length_m
            ends = (0.0, cuts[key], length_m)[piece - 1 : piece + 1] if piece else (0.0, length_m)
            line = derived.positions.ranges[key].line
            metres[line] += ends[1] - ends[0]
            kms[line] += (derived.positions.at(key, at_m).km for at_m in ends)
        line = max(sorted(metres), key=metres.__getitem__)
        ranked.append(((ranks.setdefault(line, len(ranks)), min(kms[line])), strip))
    return [strip for _, strip in sorted(ranked, key=lambda item: item[0])]


def _stacked(strips: list[dict[Piece, list[Point]]], pitch: float) -> dict[Piece, list[Point]]:
    """All begin at the left edge, with a clear lane between them."""
    top, placed = 0.0, dict[Piece, list[Point]]()
    for strip in strips:
        xs, ys = zip(*(point for points in strip.values() for point in points), strict=True)
        left, shift = min(xs), top - max(ys)
        top = shift + min(ys) - _LANE_PITCHES * pitch
        for piece, points in strip.items():
            placed[piece] = [(round(x - left, 2), round(y + shift, 2) + 0.0) for x, y in points]
    return placed


def _set_lines(
    draft: Draft, lines: dict[Piece, list[Point]], anchors: dict[Piece, tuple[Anchor, ...]], cuts: Cuts
) -> None:
    for track in draft.each(Track):
        if track.id in cuts:
            points = lines[track.id, 1] + lines[track.id, 2]
            fields = drawn_as(points[1:-1], len(lines[track.id, 1]) - 2, cuts[track.id] / track.length_m)
            first_mm, second_mm = (Polyline(lines[track.id, piece]).length for piece in (1, 2))
            between = cuts[track.id] / track.length_m, first_mm / (first_mm + second_mm)
            fields["anchors"] = joined_anchors(anchors[track.id, 1], between, anchors[track.id, 2])
        else:
            points = lines[track.id, 0]
            fields = drawn_as(points[1:-1]) | {"anchors": anchors[track.id, 0]}
        draft.change(track, **fields)
        for end, (x, y) in ((track.start, points[0]), (track.end, points[-1])):
            draft.change(draft.get(Node, end.node), x=x, y=y)


def _mark_shortened(draft: Draft) -> None:
    derived = draft.derived
    for track in derived.plan.all(Track):
        shape, short = derived.geometry[track.id], False
        for _, from_m, to_m, _ in long_stretches_without_circuit(derived, track):
            short |= to_m - from_m > _SHORT_M_PER_MM * (shape.distance_at(to_m) - shape.distance_at(from_m))
        if short != track.shortened:
            draft.change(track, shortened=short)
