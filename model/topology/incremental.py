"""Position edits: those that move joints, leads and wire ends along one track, past nothing.

The rail graph is then the same graph with a few other lengths, so the derived plan can be patched. Any
other edit is refused here, and its plan is derived again in full.
"""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import msgspec

from ..core.plan import Plan
from ..core.records import (
    Circuit,
    CircuitEnd,
    ImpedanceBond,
    Joint,
    NoCircuit,
    OnRail,
    Record,
    Substation,
    Wire,
    terminals,
)
from .adjacency import Adjacency
from .broken_rail import classify_breaks
from .circuits import TrackCircuit
from .derived import Derived
from .rail_graph import RESOLUTION_M, RailGraph
from .sections import MAX_STAGGER_M, Boundary, Section, Sections

T = TypeVar("T")
_Marker = Circuit | NoCircuit
_Movable = Joint | CircuitEnd | ImpedanceBond | _Marker

# Nearer than this, rounding could decide which side of a place something is on.
_APART_M = 1.5 * RESOLUTION_M


@dataclass(eq=False)
class PositionEdit:
    """A position edit, with the derived plan before and after it, and what it touches."""

    before: Derived
    after: Derived
    track: str
    moved: dict[str, Record]  # As they are now.
    new_position: dict[float, float]  # By its old position, in metres along the track.
    spans: list[int]  # Those that end at such a place.
    sections: list[int]  # Those with such a span, or with a joint or signal rail that is part of one.

    def circuits(self, derived: Derived) -> list[TrackCircuit]:
        """Those of its sections, before or after."""
        return [derived.circuits.all[index] for index in self._circuits]

    @cached_property
    def _circuits(self) -> list[int]:
        touched = set(self.sections)
        return [i for i, circuit in enumerate(self.before.circuits.all) if circuit.section.index in touched]

    @cached_property
    def redrawn_m(self) -> tuple[float, float]:
        """The part of the track in which positions are drawn elsewhere than they were."""
        old, new = (derived.geometry[self.track] for derived in (self.before, self.after))
        was, now = (set(zip(shape.positions_m, shape.distances_mm, strict=True)) for shape in (old, new))
        changed = [*(at_m for at_m, _ in was ^ now), *self.new_position, *self.new_position.values()]
        low, high, kept = min(changed), max(changed), [at_m for at_m, _ in was & now]
        return (
            max((at_m for at_m in kept if at_m < low), default=0.0),
            min((at_m for at_m in kept if at_m > high), default=new.positions_m[-1]),
        )

    @cached_property
    def keeps_neighbours(self) -> bool:
        """False where a cross bond has moved that alone tells what lies side by side."""
        before, after = self.before.adjacency, self.after.adjacency
        return before is after or before.route_pairs == after.route_pairs

    @cached_property
    def spans_alongside(self) -> list[int]:
        """The spans that changed, and all that lie beside them."""
        graph, spans = self.after.graph, set(self.spans)
        if not self.keeps_neighbours:
            return list(range(len(graph.spans)))
        for pair in (p for i in self.spans for p in self.after.adjacency.along(graph.spans[i].stretch())):
            track, low, high, _ = pair.other_stretch
            spans.update(range(graph.span_at(track, low, False), graph.span_at(track, high) + 1))
        return sorted(spans)


def as_position_edit(before: Derived, plan: Plan) -> PositionEdit | None:
    """The position edit that leads from `before` to this plan. None if the change is of another kind."""
    moved = before.plan.replaced_in(plan.objects)
    if not moved or plan.header != before.plan.header:
        return None
    steps = [(new, step) for key, new in moved.items() for step in _moves(before.plan.objects[key], new)]
    if not all(step for _, step in steps) or len(tracks := {step[0] for _, step in steps if step}) != 1:
        return None
    track, moves = tracks.pop(), [step[1:] for new, step in steps if step and not isinstance(new, _Marker)]
    if not (moves and _keeps_order(before, track, moves) and _keeps_markers(before, track, moved)):
        return None
    new_position, after = dict(moves), Derived(plan)
    after.rules, after.topology_cache = before.rules, before.topology_cache
    after.layout = before.layout.patched(plan, track)
    after.geometry = before.geometry.patched(after.layout, track, new_position)
    after.adjacency = before.adjacency
    if any(isinstance(record, Wire | ImpedanceBond) for record in moved.values()):
        adjacency = Adjacency(after.layout, before.adjacency.routes)
        if adjacency.implied != before.adjacency.implied:
            after.adjacency = adjacency
    spans = sorted({before.graph.span_at(track, at_m, up) for at_m in new_position for up in (False, True)})
    edit = PositionEdit(
        before, after, track, moved, new_position, spans, _sections_touched(before, spans, moved)
    )
    after.graph = _graph(edit)
    after.sections = _sections(edit)
    after.circuits = before.circuits.patched(after.sections, edit.sections)
    if not _keeps_meaning(edit):
        return None
    computed = vars(before).copy()
    if "traction" in computed:
        after.traction = _patched(before.traction, ("system", "return_points", "returned"), graph=after.graph)
    if "breaks" in computed:
        after.breaks = before.breaks | classify_breaks(edit.circuits(after), after.graph, after.forest)
    return edit


def _moves(old: Record, new: Record) -> Iterator[tuple[str, float, float] | None]:
    """Each move as (track, from, to), and None for any other change."""
    if isinstance(old, _Movable):
        pairs: Any = [(old, new)]
    elif isinstance(old, Wire | Substation):
        ends = {name: getattr(old, name) for name in (("a", "b") if isinstance(old, Wire) else ("to",))}
        same = msgspec.structs.replace(new, **ends) == old
        pairs = zip(terminals(old), terminals(new), strict=True) if same else [(old, None)]
    else:
        pairs = [(old, None)]
    for was, now in pairs:
        if was != now:
            on_rail = type(was) is type(now) and isinstance(was, OnRail | _Movable)
            only_moved = on_rail and msgspec.structs.replace(now, at_m=was.at_m) == was
            yield (was.track, was.at_m, now.at_m) if only_moved else None


def _keeps_order(before: Derived, track: str, moves: list[tuple[float, float]]) -> bool:
    """Whether all that stood at one place still does, and nothing has met or passed anything."""
    records, cuts, new_position = (
        before.layout.on_track(track),
        before.graph.cut_positions[track],
        dict(moves),
    )
    if any(new_position[old] != new or round(old, 3) != old or round(new, 3) != new for old, new in moves):
        return False
    joints = [record.at_m for record in records if isinstance(record, Joint)]
    places = Counter(round(at_m, 3) for at_m in (*before.graph.places[track], *joints))
    for old, count in Counter(old for old, _ in moves).items():
        index = bisect_left(cuts, old)
        if count != places[old] or not 0 < index < len(cuts) - 1:
            return False
        back, ahead = cuts[index - 1], cuts[index + 1]
        gaps = (
            old - back,
            ahead - old,
            new_position[old] - new_position.get(back, back),
            new_position.get(ahead, ahead) - new_position[old],
        )
        if min(gaps) < _APART_M:
            return False
    return True


def _keeps_markers(before: Derived, track: str, moved: dict[str, Record]) -> bool:
    """Whether each circuit's name stays plainly on its own side of each joint."""
    records = [(old, moved.get(old.id, old)) for old in before.layout.on_track(track)]
    markers = [(old.at_m, new.at_m) for old, new in records if isinstance(new, _Marker)]
    joints = [(old.at_m, new.at_m) for old, new in records if isinstance(new, Joint)]
    pairs = (
        (one[0] - far[0], one[1] - far[1])
        for ones, others in ((markers, joints), (joints, markers))
        for one in ones
        if one[0] != one[1]
        for far in others
    )
    return all(min(apart) > _APART_M or max(apart) < -_APART_M for apart in pairs)


def _keeps_meaning(edit: PositionEdit) -> bool:
    """Whether the staggers, the legs, the bonds' partners and the parts are as they were."""

    def meaning(derived: Derived) -> Iterator[object]:
        for section in (derived.sections.all[index] for index in edit.sections):
            yield bool(section.circuits) or section.length_m > MAX_STAGGER_M
            yield [derived.graph.bonds_beside(end) for end in (*section.feeds, *section.relays)]
        for circuit in edit.circuits(derived):
            yield circuit.plus, circuit.minus
            if kind := circuit.type:
                electrified, length_m = (
                    derived.sections.is_electrified(circuit.section),
                    circuit.section.length_m,
                )
                yield kind.parts("feed", electrified, length_m), kind.parts("relay", electrified, length_m)

    return list(meaning(edit.before)) == list(meaning(edit.after))


def _sections_touched(before: Derived, spans: list[int], moved: dict[str, Record]) -> list[int]:
    sections = {before.sections.of_span(span) for span in spans}
    markers = (old for key in moved if isinstance(old := before.plan.objects[key], _Marker))
    sections.update(before.sections.at(name.track, name.at_m) for name in markers)
    rails = (conductor for span in spans for conductor in before.graph.rails_of(span))
    fed = (circuit.section.index for circuit in map(before.circuits.of_signal_rail, rails) if circuit)
    beside = (index for section in sections if section.stagger for index in section.neighbours)
    return sorted({*(section.index for section in sections), *fed, *beside})


def _patched(original: T, still_valid: tuple[str, ...], **changes: object) -> T:
    """A copy. Of what the original has cached, only what is `still_valid` carries over."""
    kind = type(original)
    copy = object.__new__(kind)
    for name, value in (vars(original) | changes).items():
        if (
            name in still_valid
            or name in changes
            or not isinstance(getattr(kind, name, None), cached_property)
        ):
            setattr(copy, name, value)
    return copy


def _graph(edit: PositionEdit) -> RailGraph:
    graph, track, new_position, moved_records = edit.before.graph, edit.track, edit.new_position, edit.moved
    spans, edges = graph.spans.copy(), graph.edges.copy()
    for index in edit.spans:
        old = spans[index]
        span = old._replace(
            from_m=new_position.get(old.from_m, old.from_m), to_m=new_position.get(old.to_m, old.to_m)
        )
        spans[index] = span
        for edge in (span.left, span.right):
            edges[edge] = edges[edge]._replace(length_m=span.length_m)
    return _patched(
        graph,
        ("conductor", "edges_at", "spans_beside", "boundary_cuts"),
        layout=edit.after.layout,
        plan=edit.after.plan,
        spans=spans,
        edges=edges,
        gaps=[
            gap._replace(joint=moved_records[gap.joint.id]) if gap.joint.id in moved_records else gap
            for gap in graph.gaps
        ],
        cut_positions=graph.cut_positions
        | {track: [new_position.get(at_m, at_m) for at_m in graph.cut_positions[track]]},
        places=graph.places | {track: [new_position.get(at_m, at_m) for at_m in graph.places[track]]},
    )


def _sections(edit: PositionEdit) -> Sections:
    old, graph, touched = edit.before.sections, edit.after.graph, set(edit.sections)

    def updated(records: Any) -> Any:
        return type(records)(edit.moved.get(record.id, record) for record in records)

    def section(was: Section) -> Section:
        length_m = 0.0
        for span in (graph.spans[index] for index in was.spans):
            length_m += span.length_m if span.track in graph.plan.objects else 0.0
        fields = ("joints", "circuits", "feeds", "relays", "bonds", "no_circuit")
        return replace(was, length_m=length_m, **{name: updated(getattr(was, name)) for name in fields})

    def boundary(was: Boundary) -> Boundary:
        first, second = (
            (sections[side.index], way._replace(at_m=edit.new_position.get(way.at_m, way.at_m)))
            if way.track == edit.track
            else (sections[side.index], way)
            for side, way in was.sides
        )
        gaps = tuple(gap._replace(joint=edit.moved.get(gap.joint.id, gap.joint)) for gap in was.gaps)
        return Boundary(updated(was.joints), gaps, (first, second))

    sections, boundaries = old.all.copy(), old.boundaries.copy()
    for index in touched:
        sections[index] = section(sections[index])
    for index in old.boundaries_of(touched):
        boundaries[index] = boundary(boundaries[index])
    return _patched(old, ("_bounding",), graph=graph, all=sections, boundaries=boundaries)
