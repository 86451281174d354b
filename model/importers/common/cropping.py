"""Cuts a freshly imported plan down to an area.

Circuits are found on the whole network first. So one that the edge cuts is known for what it is, and can
neither pass as whole nor lend its name to a neighbour.
"""

from collections import Counter, defaultdict

from msgspec.structs import replace

from ...core.messages import joined, msg, msg_plural
from ...core.node_kinds import OPEN_END, PORTS
from ...core.records import (
    MIN_LENGTH_M,
    Circuit,
    End,
    NoCircuit,
    Node,
    OnTrack,
    Point,
    Record,
    Track,
    kind_of,
)
from ...editing.draft import Draft
from ...topology.positions import stated_km
from ...topology.track_layout import TrackLayout
from .area import Interval, Stretches, course_between, merged
from .declared_circuits import middle
from .report import Report, ReportedPlace, plural_noun, with_counts

# Each leg of a junction in the area is kept this far past the frog.
_PAST_THE_FROG_M = 15.0
# A cut keeps this clear of objects, so that it separates no staggered joints and no pair of bonds.
_CLEAR_M = 8.0

Courses = dict[str, list[Point]]  # Each track's line on the map, by its id.


def crop(draft: Draft, wanted: Stretches, courses: Courses, report: Report) -> Courses:
    """Keep the `wanted` stretches, which are by track id."""
    before = draft.derived
    inside = _widened(before.layout, wanted)
    cut_courses: Courses = {}
    pieces: dict[str, list[tuple[Interval, str]]] = defaultdict(list)  # By old track: each part, and its id.
    edges: dict[str, str] = {}  # By new open end: the circuit that runs on beyond it, if any.
    for track in before.plan.all(Track):
        objects = before.layout.on_track(track.id)
        for record in (track, *objects):
            draft.remove(record.id)
        for index, (low, high) in enumerate(inside.get(track.id, ())):
            ends = [track.start, track.end]
            for side, (at_m, limit) in enumerate(((low, 0), (high, track.length_m))):
                if at_m != limit:
                    ends[side] = End(draft.add(Node, x=0.0, y=0.0, type=OPEN_END).id, "end")
                    circuits = before.sections.at(track.id, at_m, side == 0).circuits
                    edges[ends[side].node] = circuits[0].name if circuits else ""
            piece = replace(_part(track, low, high), start=ends[0], end=ends[1])
            piece = draft.put(replace(piece, id=draft.new_id(Track)) if index else piece)
            pieces[track.id].append(((low, high), piece.id))
            cut_courses[piece.id] = course_between(courses.get(track.id, []), track.length_m, low, high)
            for record in objects:
                if low <= record.at_m <= high:
                    at_m = min(round(record.at_m - low, 3), piece.length_m)
                    draft.put(replace(record, track=piece.id, at_m=at_m))
    reached = {end.node for track in draft.each(Track) for end in (track.start, track.end)}
    for node in before.plan.all(Node):
        if node.id not in reached:
            draft.remove(node.id)
    sections = draft.derived.sections
    cut_sections = _void_cut_sections(draft, edges)

    def new_place(place: ReportedPlace) -> ReportedPlace | None:
        """None outside the area, and for a section that the edge cuts."""
        for (low, high), key in pieces[place.track]:
            if low <= place.at_m <= high:
                at_m = min(place.at_m - low, draft.get(Track, key).length_m)
                is_cut = place.section_m is not None and sections.at(key, at_m).index in cut_sections
                return None if is_cut else place._replace(track=key, at_m=at_m)
        return None

    report.move_places(new_place)
    _crop_report(before.plan.all(Record), draft, edges, report)
    return cut_courses


def _widened(layout: TrackLayout, wanted: Stretches) -> Stretches:
    plan, widened, nodes = layout.plan, {}, set()
    for key, intervals in wanted.items():
        track = plan.get(Track, key)
        widened[key] = [
            (0.0 if low < 1 else low, track.length_m if high > track.length_m - 1 else high)
            for low, high in intervals
        ]
        nodes |= {track.start.node} if widened[key][0][0] == 0 else set()
        nodes |= {track.end.node} if widened[key][-1][1] == track.length_m else set()
    for node in (plan.get(Node, key) for key in nodes):
        for port in PORTS[node.type]:
            leaving = layout.leaving(End(node.id, port))
            length_m = plan.get(Track, leaving.track).length_m
            reach_m = min(layout.frog_m(node) + _PAST_THE_FROG_M, 0.9 * length_m)
            stub = (0.0, reach_m) if leaving.up else (length_m - reach_m, length_m)
            widened.setdefault(leaving.track, []).append(stub)
    for key, intervals in widened.items():
        places = sorted(r.at_m for r in layout.on_track(key) if not isinstance(r, Circuit | NoCircuit))
        length_m = plan.get(Track, key).length_m
        widened[key] = merged([_cleared(interval, places, length_m) for interval in intervals], _CLEAR_M)
    return widened


def _cleared(interval: Interval, places: list[float], length_m: float) -> Interval:
    """Widened past the objects near its ends, but never up to a junction that it did not reach."""
    low, high = interval
    for at_m in places:
        if abs(at_m - high) < _CLEAR_M:
            high = max(high, min(at_m + _CLEAR_M, length_m - MIN_LENGTH_M))
    for at_m in reversed(places):
        if abs(at_m - low) < _CLEAR_M:
            low = min(low, max(at_m - _CLEAR_M, MIN_LENGTH_M))
    return low, high


def _part(track: Track, low: float, high: float) -> Track:
    part = replace(track, length_m=max(round(high - low, 3), MIN_LENGTH_M))
    if track.km_start is None or track.km_end is None:
        first, last = track.km_start if low == 0 else None, track.km_end if high == track.length_m else None
        return replace(part, km_start=first, km_end=last)
    first, last = (round(stated_km(track, at_m) or 0.0, 6) for at_m in (low, high))
    return replace(part, km_start=first, km_end=last)


def _void_cut_sections(draft: Draft, edges: dict[str, str]) -> set[int]:
    """Mark each section that the edge cuts as having no circuit. Gives their indices."""
    derived = draft.derived
    for key, name in edges.items():
        if name:
            draft.change(draft.get(Node, key), name=f"{name[:150]} continues")
    cut = {s.index: s for s in derived.sections.all if any(node.id in edges for node in s.nodes)}
    for marker in (*derived.plan.all(Circuit), *derived.plan.all(NoCircuit)):
        if derived.sections.at(marker.track, marker.at_m).index in cut:
            draft.remove(marker.id)
    for section in cut.values():
        track, at_m = middle(derived, section)
        draft.add(NoCircuit, track=track, at_m=at_m)
    return set(cut)


def _crop_report(whole: tuple[Record, ...], draft: Draft, edges: dict[str, str], report: Report) -> None:
    """Make the report speak of the area alone."""

    def labels(record: Record) -> set[str]:
        return {record.source_id, getattr(record, "name", "")}

    removed = [record for record in whole if record.id not in draft.objects]
    inside = {word for record in draft.objects.values() for word in labels(record)}
    report.forget({word for record in removed for word in labels(record)} - inside)
    report.read = _count([record for record in draft.objects.values() if record.id not in edges])
    if cut := sorted(set(edges.values()) - {""}):
        report.leave_out(
            msg("circuit cut by the edge of the area; its part inside is marked as having none"), *cut
        )
    if edges:
        report.repair(
            msg_plural(
                "{count} cut at the edge of the area, given an open end",
                "{count} cuts at the edge of the area, each given an open end",
                len(edges),
            )
        )
    if outside := _count(removed):
        counts = joined(with_counts(outside.items()), ", ")
        report.leave_out(msg("not within the area: {counts}", counts=counts))


def _count(records: list[Record]) -> Counter[str]:
    # A level crossing is a record on each of its tracks, and counts once.
    distinct = {
        (record.type if isinstance(record, Node) else kind_of(record), record.source_id or record.id)
        for record in records
        if isinstance(record, Node | Track | OnTrack) and not isinstance(record, NoCircuit)
    }
    return Counter(plural_noun(kind) for kind, _ in sorted(distinct, reverse=True))
