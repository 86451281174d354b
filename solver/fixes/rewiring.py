"""Small corrections to a section's joints and wires, which cure findings of several rules."""

from collections.abc import Iterator
from itertools import pairwise, product

from msgspec.structs import replace

from ...model.checks.finding import Fix
from ...model.core.records import (
    SIDES,
    CircuitEnd,
    ImpedanceBond,
    Joint,
    Jumper,
    OnRail,
    ReturnBond,
    Side,
    Wire,
    describe,
    other,
)
from ...model.editing.bonding import LEAD_M
from ...model.edits import add, change, move_object
from ...model.topology.derived import Derived
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading, forks
from .candidate import candidate

ASTRAY_M = 12.0  # A lead or wire end this near a joint may have been meant for it.
_ASTRIDE_M = 5.0  # Two connections this near each other may have been meant to have a joint between them.


def wires_of(derived: Derived, section: Section) -> list[Wire]:
    """Those with an end on the section's rails or centre taps."""
    graph = derived.graph
    vertices = {
        v for s in section.spans for rail in SIDES for v in graph.edges[graph.spans[s].edge(rail)][:2]
    }
    vertices.update(graph.taps[bond.id] for bond in section.bonds)
    edges = (graph.edges[index] for vertex in vertices for index in graph.edges_at[vertex])
    return [derived.plan.get(Wire, key) for key in sorted({e.owner for e in edges if e.kind == "wire"})]


def inner_joints(derived: Derived, section: Section) -> list[Joint]:
    graph, spans = derived.graph, set(section.spans)
    gaps = (gap for track in sorted({graph.spans[s].track for s in spans}) for gap in graph.gaps_on[track])
    return list(
        {g.joint.id: g.joint for g in gaps if g.span_after in spans and g.joint.role == "internal"}.values()
    )


def gaps_between_leads(derived: Derived, section: Section) -> list[Heading]:
    """Places with a connection close on each side and no joint, in the section or just outside it."""
    graph, places = derived.graph, set[tuple[str, float]]()
    for part in (section, *(derived.sections.all[index] for index in section.neighbours)):
        places.update((r.track, r.at_m) for r in (*part.feeds, *part.relays, *part.bonds))
        ends = (end for wire in wires_of(derived, part) for end in (wire.a, wire.b))
        places.update((end.track, end.at_m) for end in ends if isinstance(end, OnRail))
    return [
        Heading(track, round((from_m + to_m) / 2, 3), True)
        for (track, from_m), (same, to_m) in pairwise(sorted(places))
        if track == same and 0.1 < to_m - from_m <= _ASTRIDE_M
        if not any(from_m <= gap.joint.at_m <= to_m for gap in graph.gaps_on[track])
    ]


def joints_put_back(derived: Derived, section: Section) -> Iterator[Fix]:
    """A joint that has strayed from between its leads."""
    joints = (*section.joints, *inner_joints(derived, section))
    for place, joint in product(gaps_between_leads(derived, section), joints):
        if joint.track == place.track and abs(joint.at_m - place.at_m) <= ASTRAY_M:
            label = f"Move {describe(joint)} between its leads"
            yield candidate(label, move_object, joint.id, place.track, place.at_m, alone=True)


def joints_added(derived: Derived, section: Section) -> Iterator[Fix]:
    """An internal joint that is missing from between its jumpers."""
    for place in gaps_between_leads(derived, section):
        for rail in (*SIDES, "both") if derived.sections.at(*place) is section else ():
            fields = {"track": place.track, "at_m": place.at_m, "rail": rail, "role": "internal"}
            yield candidate("Add a joint between the jumpers", add, Joint, **fields)


def joints_changed(derived: Derived, section: Section) -> Iterator[Fix]:
    for joint in (*inner_joints(derived, section), *section.joints):
        if joint.rail != "both":
            yield candidate(
                f"Move {describe(joint)} to the other rail", change, joint.id, rail=other(joint.rail)
            )
            yield candidate(f"Insulate both rails at {describe(joint)}", change, joint.id, rail="both")


def wires_moved(derived: Derived, wires: list[Wire]) -> Iterator[Fix]:
    """One end of a wire goes to the other rail, or beside a joint that is near."""
    ends = [
        (w, field, end) for w in wires for field, end in (("a", w.a), ("b", w.b)) if isinstance(end, OnRail)
    ]
    for wire, field, end in ends:
        moved = replace(end, rail=other(end.rail))
        yield candidate(
            f"Move an end of {describe(wire)} to the other rail", change, wire.id, **{field: moved}
        )
    for wire, field, end in ends:
        for joint in derived.layout.between(end.track, end.at_m - ASTRAY_M, end.at_m + ASTRAY_M):
            if isinstance(joint, Joint) and end.rail in joint.rails:
                at_m = round(joint.at_m + (LEAD_M if end.at_m < joint.at_m else -LEAD_M), 3)
                label = f"Move an end of {describe(wire)} across {describe(joint)}"
                yield candidate(label, change, wire.id, **{field: replace(end, at_m=at_m)})


def jumpers_added(derived: Derived, section: Section) -> Iterator[Fix]:
    """Between pieces that nothing joins yet: at a frog, or round an internal joint."""
    layout, graph = derived.layout, derived.graph

    def conductor(clamp: tuple[Heading, Side]) -> int:
        place, side = clamp
        return graph.rails_of(graph.span_at(*place))[place.rail(side).rail == "right"]

    pairs: list[tuple[str, tuple[Heading, Side], tuple[Heading, Side]]] = []
    for node in section.nodes:
        for fork in forks(node):
            left, right = (layout.along(end, layout.frog_m(node)) for end in fork)
            pairs.append((describe(node), (left, "left"), (right, "right")))
    for joint in inner_joints(derived, section):
        back, on = (layout.walk(Heading(joint.track, joint.at_m, up), LEAD_M) for up in (False, True))
        for side in SIDES:
            pairs.append((describe(joint), (back, side), (on, other(side))))
            pairs.append((describe(joint), (back, side), (on, side)))
    for where, a, b in pairs:
        if conductor(a) != conductor(b):
            returns = not derived.circuits.bonded.isdisjoint((conductor(a), conductor(b)))
            kind, noun = (ReturnBond, "return bond") if returns else (Jumper, "jumper")
            yield candidate(f"Add a {noun} at {where}", add, kind, a=a[0].rail(a[1]), b=b[0].rail(b[1]))


def moved_beside(record: CircuitEnd | ImpedanceBond, place: Heading, where: str) -> Fix:
    return candidate(f"Move {describe(record)} {where}", move_object, record.id, place.track, place.at_m)


def corrections(derived: Derived, section: Section) -> Iterator[Fix]:
    yield from joints_put_back(derived, section)
    yield from joints_changed(derived, section)
    yield from wires_moved(derived, wires_of(derived, section))
    yield from jumpers_added(derived, section)
