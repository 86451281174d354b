"""Joins the pieces of each leg with as few jumpers as will do."""

from collections.abc import Container, Iterator
from itertools import product

from ...model.core.records import SIDES, Joint, Jumper, OnRail, ReturnBond, Side
from ...model.core.union_find import UnionFind
from ...model.editing.bonding import LEAD_M
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading, forks
from .legs import Legs

Clamp = tuple[Heading, Side]  # A place, and the rail of its track.


def add_jumpers(draft: Draft, legs: Legs, circuit_ids: set[str], in_series: Container[str] = ()) -> None:
    """Joins the pieces of these circuits' legs. Single rail `in_series` gets no signal jumper at a frog."""
    derived = draft.derived
    graph = derived.graph
    openings = {(site.joint.track, site.joint.at_m) for site in legs.sites if site.purpose == "opening"}
    for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids):
        pieces, number = _pieces(derived, circuit)
        wired = derived.sections.is_electrified(circuit.section)
        for pair, at_frog in _candidates(derived, circuit, openings):
            if any(derived.sections.at(*place) is not circuit.section for place, _ in pair):
                continue
            if len({legs.plus_rail(place) == rail for place, rail in pair}) > 1:
                continue
            is_return = legs.return_rail(pair[0][0]) == pair[0][1]
            if at_frog and not is_return and circuit.single_rail and circuit.record.id in in_series:
                continue
            ends = (number[graph.edges[graph.spans[graph.span_at(*p)].edge(rail)].a] for p, rail in pair)
            if pieces.union(*ends):
                a, b = (OnRail(place.track, place.at_m, rail) for place, rail in pair)
                draft.add(ReturnBond if is_return and wired else Jumper, a=a, b=b)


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
            left, right = (layout.along(end, layout.frog_m(node)) for end in fork)
            yield ((left, left.rail("left").rail), (right, right.rail("right").rail)), True
    tracks = dict.fromkeys(graph.spans[span].track for span in circuit.section.spans)
    for joint in (record for track in tracks for record in layout.on_track(track)):
        if (
            isinstance(joint, Joint)
            and joint.role == "internal"
            and (joint.track, joint.at_m) not in openings
        ):
            before, after = (
                layout.walk(Heading(joint.track, joint.at_m, up), LEAD_M) for up in (False, True)
            )
            in_node = graph.spans[graph.span_at(joint.track, joint.at_m)].node is not None
            yield from ((pair, in_node) for pair in product(_both_rails(before), _both_rails(after)))


def _both_rails(place: Heading) -> tuple[Clamp, Clamp]:
    return (place, "left"), (place, "right")
