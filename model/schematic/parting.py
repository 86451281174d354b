"""Lays out a plan whose parted tracks are cut in two, and puts the strips that result under each other."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from ..core.node_kinds import OPEN_END
from ..core.plan import Plan
from ..core.polyline import Polyline
from ..core.records import Anchor, End, Neighbours, NoCircuit, Node, Point, Track
from ..core.union_find import UnionFind
from ..editing.anchors import joined_anchors
from ..editing.continuations import drawn_as
from ..editing.draft import Draft
from ..editing.splitting import cut
from ..topology.derived import Derived, derive
from ..topology.positions import Line
from ..topology.uncircuited import long_stretches_without_circuit
from .anchors import DrawnLine
from .branches import LEAST_LEAD_M, Cuts, branch_cuts, clear_place

Courses = dict[str, list[Point]]  # By track, from its start to its end.
LayOut = Callable[[], dict[str, DrawnLine]]
# Gives each strip of a plan as its tracks, and a function that lays them out.
Strips = Callable[[Derived, Courses], Iterable[tuple[Iterable[str], LayOut]]]
_Piece = tuple[str, int]  # A track, and 0 if it is whole, or else 1 or 2 for its first or second piece.

_LANE_PITCHES = 4
_MAX_CLIMB_PITCHES = 5.2
_LEAST_PARTED_M = 20.0
_LONG_WAY_BACK_M = 1000.0
_MAX_ROUNDS = 4
_FAR_MM = 1e6
_SHORT_M_PER_MM = 2.0  # Track at a smaller scale than 1:2000 is drawn short.


def place_in_strips(draft: Draft, courses: Courses, drawn: bool, pitch: float, strips_of: Strips) -> None:
    """`courses` are the map, or if `drawn` the plan's own drawing. What is parted already stays so."""
    derived = draft.derived
    parted = (track for track in derived.plan.all(Track) if track.continued_at is not None)
    cuts = {track.id: round(derived.geometry[track.id].jump_m or 0.0, 3) for track in parted}
    cuts = {key: at_m for key, at_m in cuts.items() if 1 <= at_m <= draft.get(Track, key).length_m - 1}
    cuts |= branch_cuts(derived, {} if drawn else courses, cuts)
    done: dict[frozenset[_Piece], dict[_Piece, DrawnLine]] = {}
    for round_number in range(1, _MAX_ROUNDS + 1):
        plan, pieces = _cut_plan(derived.plan, cuts)
        cut_courses = _cut_courses(derived, pieces, cuts, courses, drawn)
        strips, anchors = [], dict[_Piece, tuple[Anchor, ...]]()
        for tracks, lay_out in strips_of(
            derive(plan), _apart(plan, pieces, cut_courses) if drawn else cut_courses
        ):
            if (key := frozenset(pieces[track] for track in tracks)) not in done:
                done[key] = {pieces[track]: line for track, line in lay_out().items()}
            strips.append({piece: line.points for piece, line in done[key].items()})
            anchors |= {piece: line.anchors for piece, line in done[key].items()}
        whole = ((key, points) for strip in strips for (key, piece), points in strip.items() if not piece)
        more = dict(_awkward(derived, whole, pitch))
        if not more or round_number == _MAX_ROUNDS:
            _set_lines(draft, _stacked(_in_reading_order(derived, strips, cuts), pitch), anchors, cuts)
            break
        cuts |= more
    _mark_shortened(draft)


def _cut_plan(plan: Plan, cuts: Cuts) -> tuple[Plan, dict[str, _Piece]]:
    """The plan with two open ends at each cut, and what each of its tracks stands for."""
    pieces = {track.id: (track.id, 0) for track in plan.all(Track)}
    if not cuts:
        return plan, pieces
    draft = Draft(plan)
    for key, at_m in sorted(cuts.items()):
        link, first, second = cut(draft, key, at_m)
        # The mark of the section stands on one side only, and the other must not seem to be blank.
        if derive(plan).sections.at(key, at_m).no_circuit:
            draft.add(NoCircuit, track=first.id, at_m=max(first.length_m - 0.01, 0.0))
            draft.add(NoCircuit, track=second.id, at_m=0.01)
        draft.change(link, type=OPEN_END)
        draft.change(first, end=End(link.id, "end"))
        draft.change(second, start=End(draft.add(Node, type=OPEN_END, x=link.x, y=link.y).id, "end"))
        pieces[first.id], pieces[second.id] = (key, 1), (key, 2)
    for record in draft.each(Neighbours):
        cut_tracks = [
            pieces[key][0] for key in (record.track, record.other) if key in pieces and pieces[key][1]
        ]
        # Two tracks that are cut together leave slivers across the cut.
        sliver = cut_tracks and record.to_m - record.from_m < _LEAST_PARTED_M
        if sliver or any(_is_connection(plan, key) for key in cut_tracks):
            draft.remove(record.id)
    return draft.plan, pieces


def _is_connection(plan: Plan, track_id: str) -> bool:
    """So short a track is parted only for its diagonal. Its two stubs are held beside nothing."""
    return plan.get(Track, track_id).length_m < LEAST_LEAD_M


def _cut_courses(
    derived: Derived, pieces: dict[str, _Piece], cuts: Cuts, courses: Courses, drawn: bool
) -> Courses:
    parts: Courses = {}
    for key, (track_id, piece) in pieces.items():
        if piece and _is_connection(derived.plan, track_id):
            continue
        if not piece or not courses.get(track_id):
            parts[key] = courses.get(track_id, [])
            continue
        line = derived.geometry.line(track_id) if drawn else Polyline(courses[track_id])
        if line.jump is not None:
            parts[key] = line.pieces[piece - 1]
        else:
            middle = line.length * cuts[track_id] / derived.plan.get(Track, track_id).length_m
            start, end = (0.0, middle, line.length)[piece - 1 : piece + 1]
            parts[key] = [line.point_at(start), *line.bends(start, end), line.point_at(end)]
    return parts


def _apart(plan: Plan, pieces: dict[str, _Piece], courses: Courses) -> Courses:
    """Moves parted lines far off, so that they are not held beside what they were only drawn beside."""
    nodes = {node.id: index for index, node in enumerate(plan.all(Node))}
    start = {track.id: nodes[track.start.node] for track in plan.all(Track)}
    joined = UnionFind(len(nodes), ((start[track.id], nodes[track.end.node]) for track in plan.all(Track)))
    for record in plan.all(Neighbours):
        if record.other in start:
            joined.union(start[record.track], start[record.other])
    sizes = Counter(joined.find(node) for node in start.values())
    cut_off = {joined.find(start[key]) for key, (_, piece) in pieces.items() if piece}
    ranks = {group: rank for rank, group in enumerate(sorted(cut_off, key=lambda g: (-sizes[g], g)))}
    return {
        key: [(x, y - _FAR_MM * ranks.get(joined.find(start[key]), 0)) for x, y in points]
        for key, points in courses.items()
    }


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
            yield (
                key,
                clear_place(derived, [{key: min(max(m, 1.0), track.length_m - 1)} for m in places])[key],
            )


def _in_reading_order(
    derived: Derived, strips: list[dict[_Piece, list[Point]]], cuts: Cuts
) -> list[dict[_Piece, list[Point]]]:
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


def _stacked(strips: list[dict[_Piece, list[Point]]], pitch: float) -> dict[_Piece, list[Point]]:
    """All begin at the left edge, with a clear lane between them."""
    top, placed = 0.0, dict[_Piece, list[Point]]()
    for strip in strips:
        xs, ys = zip(*(point for points in strip.values() for point in points), strict=True)
        left, shift = min(xs), top - max(ys)
        top = shift + min(ys) - _LANE_PITCHES * pitch
        for piece, points in strip.items():
            placed[piece] = [(round(x - left, 2), round(y + shift, 2) + 0.0) for x, y in points]
    return placed


def _set_lines(
    draft: Draft, lines: dict[_Piece, list[Point]], anchors: dict[_Piece, tuple[Anchor, ...]], cuts: Cuts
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
