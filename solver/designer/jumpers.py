"""Joins the pieces of each leg with as few jumpers as will do."""

from collections.abc import Container, Iterator
from itertools import product

from ...model.core.records import SIDES, Joint, Jumper, OnRail, ReturnBond, Side
from ...model.core.union_find import UnionFind
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import clamp_place
from ...model.topology.dead_lengths import dead_runs
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading, forks
from .legs import Legs
from .sites import gaps_in

Clamp = tuple[Heading, Side]  # A place, and the rail of its track.


def add_jumpers(draft: Draft, legs: Legs, circuit_ids: set[str], in_series: Container[str] = ()) -> None:
    """Joins the pieces of these circuits' legs. Single rail `in_series` gets no signal jumper at a frog."""
    derived = draft.derived
    graph = derived.graph
    openings = {(site.joint.track, site.joint.at_m) for site in legs.sites if site.purpose == "opening"}
    cut = {derived.sections.at(site.joint.track, site.joint.at_m) for site in legs.sites}
    for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids):
        if circuit.section not in cut and _is_whole(derived, circuit):
            continue
        pieces, number = _pieces(derived, circuit)
        wired = derived.sections.is_electrified(circuit.section)
        for pair, at_frog in _candidates(derived, circuit, openings):
            if any(derived.sections.at(*place) is not circuit.section for place, _ in pair):
                continue
            if len({legs.is_plus(*clamp) for clamp in pair}) > 1:
                continue
            is_return = legs.is_return(*pair[0])
            if at_frog and not is_return and circuit.single_rail and circuit.record.id in in_series:
                continue
            ends = (number[graph.edges[graph.spans[graph.span_at(*p)].edge(rail)].a] for p, rail in pair)
            if pieces.union(*ends):
                a, b = (OnRail(place.track, place.at_m, rail) for place, rail in pair)
                draft.add(ReturnBond if is_return and wired else Jumper, a=a, b=b)


def _is_whole(derived: Derived, circuit: TrackCircuit) -> bool:
    """Whether it sees every wheelset. One that has its feed and relays may miss a few short runs."""
    dead = [span for span in circuit.section.spans if not derived.circuits.detects(span)]
    if circuit.invalid_reason:
        return not dead
    return all(run.length_m <= derived.rules.dead_section_m.value for run in dead_runs(derived, dead))


def _pieces(derived: Derived, circuit: TrackCircuit) -> tuple[UnionFind, dict[int, int]]:
    """What is joined inside the circuit, and each vertex's number. A way round outside is not relied on."""
    graph = derived.graph
    spans = [graph.spans[span] for span in circuit.section.spans]
    vertices = sorted({v for span in spans for rail in SIDES for v in graph.edges[span.edge(rail)][:2]})
    number = {vertex: index for index, vertex in enumerate(vertices)}
    edges = (graph.edges[index] for vertex in vertices for index in graph.edges_at[vertex])
    own_spans = {-1, *circuit.section.spans}  # Ties and wires have no span.
    inside = (
        (number[e.a], number[e.b]) for e in edges if e.span in own_spans and e.a in number and e.b in number
    )
    return UnionFind(len(number), inside), number


def _candidates(
    derived: Derived, circuit: TrackCircuit, openings: set[tuple[str, float]]
) -> Iterator[tuple[tuple[Clamp, Clamp], bool]]:
    """Where a jumper could go, the usual places first, and whether that is at a frog."""
    layout, graph = derived.layout, derived.graph
    for node in circuit.section.nodes:
        for fork in forks(node):
            left, right = (clamp_place(graph, layout.along(end, layout.frog_m(node)), 0) for end in fork)
            if left and right:
                yield ((left, left.rail("left").rail), (right, right.rail("right").rail)), True
    inner = (gap.joint for gap in gaps_in(derived, circuit.section.spans) if gap.joint.role == "internal")
    joints = {joint.id: joint for joint in inner if (joint.track, joint.at_m) not in openings}
    clamps = {key: list(_clamps_beside(derived, joint)) for key, joint in joints.items()}
    options: list[tuple[int, float, tuple[Clamp, Clamp], bool]] = []
    for joint in joints.values():
        in_node = graph.spans[graph.span_at(joint.track, joint.at_m)].node is not None
        # Cuts that are not abreast act as one, so a jumper may have to pass both.
        ways = (Heading(joint.track, joint.at_m, up) for up in (False, True))
        near = (each for way in ways for each in layout.ahead(way, derived.rules.dead_section_m.value))
        for apart_m, key in dict.fromkeys((m, record.id) for m, record in near if record.id in joints):
            for (a, a_is_cut), (b, b_is_cut) in product(clamps[joint.id], clamps[key]):
                if a[0] != b[0]:
                    options.append((-a_is_cut - b_is_cut, apart_m, (a, b), in_node))
    # From the very end of each piece, or the rest of it would be a spur.
    yield from (option[2:] for option in sorted(options, key=lambda option: option[:2]))


def _clamps_beside(derived: Derived, joint: Joint) -> Iterator[tuple[Clamp, bool]]:
    """On both rails, before a joint and after it, each with whether the joint cuts that rail."""
    for way in (Heading(joint.track, joint.at_m, up) for up in (False, True)):
        if place := clamp_place(derived.graph, way):
            for side in SIDES if way.up else SIDES[::-1]:
                yield (place, place.rail(side).rail), way.rail(side).rail in joint.rails
