"""The plan that the layout is given: each parted track is two tracks, with an open end each."""

from collections import Counter
from typing import NamedTuple

from ..core.node_kinds import OPEN_END
from ..core.plan import Plan
from ..core.polyline import Polyline
from ..core.records import Circuit, End, Joint, Neighbours, NoCircuit, Node, Point, Track
from ..core.union_find import UnionFind
from ..editing.anchors import anchors_between
from ..editing.draft import Draft
from ..editing.splitting import cut
from ..topology.derived import Derived
from .branches import LEAST_LEAD_M, Cuts
from .room import boundaries

Courses = dict[str, list[Point]]  # By track, from its start to its end.
Piece = tuple[str, int]  # A track, and 0 if it is whole, or else 1 or 2 for its first or second piece.

_SLIVER_M = 20.0  # Two tracks that are cut together may leave so short a pair across the cut.
_LEAST_YARD_TRACKS = 5
_FAR = 1e6


class CutPlan(NamedTuple):
    plan: Plan
    pieces: dict[str, Piece]  # What each of its tracks stands for.
    courses: Courses


def cut_plan(derived: Derived, cuts: Cuts, courses: Courses, drawn: bool) -> CutPlan:
    """`courses` are the map, or if `drawn` the plan's own drawing."""
    pieces = {track.id: (track.id, 0) for track in derived.plan.all(Track)}
    if not cuts:
        return CutPlan(derived.plan, pieces, courses)
    draft = Draft(derived.plan)
    _foresee_boundaries(derived, draft)
    for key, at_m in sorted(cuts.items()):
        link, first, second = cut(draft, key, at_m)
        draft.change(link, type=OPEN_END)
        draft.change(first, end=End(link.id, "end"))
        (x, y), anchors = (link.x, link.y), second.anchors
        track, line = derived.plan.get(Track, key), derived.geometry.line(key)
        if line.jump_mm is not None and second.continued_at is None:
            # The link is drawn just beyond the jump. Each tidy would move the piece by that much.
            x, y = line.pieces[1][0]
            anchors = anchors_between(track, (at_m / track.length_m, line.jump_mm / line.length), (1.0, 1.0))
        draft.change(second, start=End(draft.add(Node, type=OPEN_END, x=x, y=y).id, "end"), anchors=anchors)
        pieces[first.id], pieces[second.id] = (key, 1), (key, 2)
        # Both halves of a section are still known to have a circuit, or none, and so get the right room.
        section = derived.sections.at(key, at_m)
        for half, end_m in ((first, first.length_m), (second, 0.0)):
            for circuit in section.circuits[:1]:
                draft.add(Circuit, track=half.id, at_m=end_m, name=circuit.name, type=circuit.type)
            if section.no_circuit:
                draft.add(NoCircuit, track=half.id, at_m=end_m)
    halves = {key for key, (_, piece) in pieces.items() if piece}
    # So short a track is parted only for its diagonal. Neither it nor a yard that hangs on it is held beside.
    stubs = {key for key in halves if derived.plan.get(Track, pieces[key][0]).length_m < LEAST_LEAD_M}
    far = _cut_off(draft, pieces, stubs, False, _LEAST_YARD_TRACKS)
    for record in draft.each(Neighbours):
        keys = {record.track, record.other}
        sliver = keys & halves and record.to_m - record.from_m < _SLIVER_M
        if sliver or keys & stubs or far.get(record.track) != far.get(record.other):
            draft.remove(record.id)
    if drawn:  # Nor is a line held beside what it was only drawn beside.
        far = _cut_off(draft, pieces, halves, True, 1)
    moved = {
        key: [(x, y - _FAR * far.get(key, 0)) for x, y in _course(derived, piece, cuts, courses, drawn)]
        for key, piece in pieces.items()
        if key not in stubs
    }
    return CutPlan(draft.plan, pieces, moved)


def _foresee_boundaries(derived: Derived, draft: Draft) -> None:
    """Design will see the uncut plan, in which track that now ends in the open may be part of a station."""
    for track in derived.plan.all(Track):
        placed = {record.at_m for record in derived.layout.on_track(track.id) if isinstance(record, Joint)}
        for at_m in boundaries(derived.layout, track):
            if at_m not in placed:
                draft.add(Joint, track=track.id, at_m=at_m, rail="both")


def _cut_off(
    draft: Draft, pieces: dict[str, Piece], halves: set[str], by_neighbours: bool, least_tracks: int
) -> dict[str, int]:
    """A number from 1 for the tracks of each part that these cuts take off a larger one."""
    nodes = {node.id: index for index, node in enumerate(draft.each(Node))}
    start = {track.id: nodes[track.start.node] for track in draft.each(Track)}
    joined = UnionFind(len(nodes), ((start[track.id], nodes[track.end.node]) for track in draft.each(Track)))
    for record in draft.each(Neighbours) if by_neighbours else ():
        if record.other in start:
            joined.union(start[record.track], start[record.other])
    part = {key: joined.find(node) for key, node in start.items()}
    sizes = Counter(part.values())
    sides = ((part[pieces[key][0]], part[key]) for key in halves if pieces[key][1] == 2)
    smaller = {min(pair, key=lambda side: (sizes[side], side)) for pair in sides if pair[0] != pair[1]}
    numbers = {side: n for n, side in enumerate(sorted(smaller), 1) if sizes[side] >= least_tracks}
    return {key: numbers[side] for key, side in part.items() if side in numbers}


def _course(derived: Derived, piece: Piece, cuts: Cuts, courses: Courses, drawn: bool) -> list[Point]:
    key, number = piece
    if not number or not courses.get(key):
        return courses.get(key, [])
    line = derived.geometry.line(key) if drawn else Polyline(courses[key])
    if line.jump is not None:
        return line.pieces[number - 1]
    middle = line.length * cuts[key] / derived.plan.get(Track, key).length_m
    start, end = (0.0, middle, line.length)[number - 1 : number + 1]
    return [line.point_at(start), *line.bends(start, end), line.point_at(end)]
