"""Small corrections to a section's joints and wires, which fix findings of several rules."""

from collections.abc import Iterator
from itertools import pairwise, product

from msgspec.structs import replace

from ...model.checks.finding import Fix
from ...model.core.messages import Message, msg
from ...model.core.records import (
    SIDES,
    CircuitEnd,
    ImpedanceBond,
    Joint,
    Jumper,
    Node,
    OnRail,
    ReturnBond,
    Side,
    Wire,
    other,
)
from ...model.edits import add, change, move_object
from ...model.topology.clamps import LEAD_M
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
    """The internal joints of a section."""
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
            label = msg("Move {joint} between its leads", joint=derived.names.of(joint))
            yield candidate(label, move_object, joint.id, place.track, place.at_m, alone=True)


def joints_added(derived: Derived, section: Section) -> Iterator[Fix]:
    """An internal joint that is missing from between its jumpers."""
    for place in gaps_between_leads(derived, section):
        for rail in (*SIDES, "both") if derived.sections.at(*place) is section else ():
            fields = {"track": place.track, "at_m": place.at_m, "rail": rail, "role": "internal"}
            yield candidate(msg("Add a joint between the jumpers"), add, Joint, **fields)


def joints_changed(derived: Derived, section: Section) -> Iterator[Fix]:
    for joint in (*inner_joints(derived, section), *section.joints):
        if joint.rail != "both":
            name = derived.names.of(joint)
            label = msg("Move {joint} to the other rail", joint=name)
            yield candidate(label, change, joint.id, rail=other(joint.rail))
            yield candidate(msg("Insulate both rails at {joint}", joint=name), change, joint.id, rail="both")


def wires_moved(derived: Derived, wires: list[Wire]) -> Iterator[Fix]:
    """One end of a wire goes to the other rail, or beside a joint that is near."""
    name = derived.names.of
    ends = [
        (w, field, end) for w in wires for field, end in (("a", w.a), ("b", w.b)) if isinstance(end, OnRail)
    ]
    for wire, field, end in ends:
        moved = replace(end, rail=other(end.rail))
        label = msg("Move an end of {wire} to the other rail", wire=name(wire))
        yield candidate(label, change, wire.id, **{field: moved})
    for wire, field, end in ends:
        for joint in derived.layout.between(end.track, end.at_m - ASTRAY_M, end.at_m + ASTRAY_M):
            if isinstance(joint, Joint) and end.rail in joint.rails:
                at_m = round(joint.at_m + (LEAD_M if end.at_m < joint.at_m else -LEAD_M), 3)
                label = msg("Move an end of {wire} across {joint}", wire=name(wire), joint=name(joint))
                yield candidate(label, change, wire.id, **{field: replace(end, at_m=at_m)})


def jumpers_added(derived: Derived, section: Section) -> Iterator[Fix]:
    """Between pieces that nothing joins yet: at a frog, or round an internal joint."""
    layout, graph = derived.layout, derived.graph

    def conductor(clamp: tuple[Heading, Side]) -> int:
        place, side = clamp
        return graph.rails_of(graph.span_at(*place))[place.rail(side).rail == "right"]

    pairs: list[tuple[Node | Joint, tuple[Heading, Side], tuple[Heading, Side]]] = []
    for node in section.nodes:
        for fork in forks(node):
            left, right = (layout.along(end, layout.frog_m(node)) for end in fork)
            pairs.append((node, (left, "left"), (right, "right")))
    for joint in inner_joints(derived, section):
        back, on = (layout.walk(Heading(joint.track, joint.at_m, up), LEAD_M) for up in (False, True))
        for side in SIDES:
            pairs.append((joint, (back, side), (on, other(side))))
            pairs.append((joint, (back, side), (on, side)))
    for where, a, b in pairs:
        if conductor(a) != conductor(b):
            returns = not derived.circuits.bonded.isdisjoint((conductor(a), conductor(b)))
            if returns:
                kind, label = ReturnBond, msg("Add a return bond at {object}", object=derived.names.of(where))
            else:
                kind, label = Jumper, msg("Add a jumper at {object}", object=derived.names.of(where))
            yield candidate(label, add, kind, a=a[0].rail(a[1]), b=b[0].rail(b[1]))


def move_to(label: Message, record: CircuitEnd | ImpedanceBond, place: Heading) -> Fix:
    return candidate(label, move_object, record.id, place.track, place.at_m)


def corrections(derived: Derived, section: Section) -> Iterator[Fix]:
    """Every small correction that the section's joints and wires allow."""
    yield from joints_put_back(derived, section)
    yield from joints_changed(derived, section)
    yield from wires_moved(derived, wires_of(derived, section))
    yield from jumpers_added(derived, section)
