"""`return-path`: traction current cannot get round a boundary, or has no way to a return point."""

from collections.abc import Iterator

from ..core.messages import Message, joined, msg
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.rail_graph import RESOLUTION_M
from ..topology.sections import Boundary
from ..topology.track_layout import merged_stretches
from .finding import Figure, Finding, complaints
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    graph, traction = derived.graph, derived.traction
    explained: set[int] = set()
    for boundary in derived.sections.boundaries:
        if finding := _at_boundary(derived, boundary):
            explained.update(traction.system[v] for _, way in boundary.sides for v in traction.rails_at(way))
            yield finding

    def rails(span: int) -> list[int]:
        return [graph.edges[index].a for index in (graph.spans[span].left, graph.spans[span].right)]

    stranded = [
        index
        for index, span in enumerate(graph.spans)
        if span.electrified and not any(map(traction.returns, rails(index)))
    ]
    for run in graph.connected_runs(stranded):
        if any(traction.system[vertex] in explained for span in run for vertex in rails(span)):
            continue
        spans = [graph.spans[span] for span in run]
        tracks = sorted({span.track for span in spans if span.track in derived.plan.objects})
        length_m = round(sum(span.length_m for span in spans), 3)
        circuits = dict.fromkeys(r.id for span in run for r in derived.sections.of_span(span).circuits)
        message = _stranded_message(derived, length_m, name_list(derived, circuits))
        stretches, figures = (
            merged_stretches(span.stretch() for span in spans),
            (Figure("length_m", length_m),),
        )
        yield Finding("return-path", "error", message, tuple(tracks), stretches, figures=figures)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """The boundaries from which the way round could take in a changed rail, and the stranded lengths."""
    graph, traction, sections = derived.graph, derived.traction, derived.sections
    reach_m = 2 * derived.rules.bond_from_joint_m.value + RESOLUTION_M
    start: list[int] = []
    for span in (graph.spans[index] for index in edit.spans):
        vertices = [*graph.edges[span.left][:2], *graph.edges[span.right][:2]]
        start += vertices
        if span.electrified and not any(map(traction.returns, vertices)):
            yield span.length_m
    edges = (graph.edges[i] for vertex in traction.within(start, reach_m) for i in graph.edges_at[vertex])
    reached = {sections.of_span(edge.span).index for edge in edges if edge.kind == "rail"}
    for index in sections.boundaries_of(reached):
        yield _at_boundary(derived, sections.boundaries[index])


def _stranded_message(derived: Derived, length_m: float, circuits: Message) -> Message:
    goal = msg("a substation connection") if derived.graph.substations else msg("an open end")
    if circuits:
        fault = msg(
            "Traction current on {length_m:.0f} m of electrified track ({circuits}) has no path to {goal}.",
            length_m=length_m,
            circuits=circuits,
            goal=goal,
        )
    else:
        fault = msg(
            "Traction current on {length_m:.0f} m of electrified track has no path to {goal}.",
            length_m=length_m,
            goal=goal,
        )
    if derived.traction.return_points:
        return joined([fault, msg("Bond it to the return.")])
    return joined([fault, msg("Add a substation connection.")])


def _at_boundary(derived: Derived, boundary: Boundary) -> Finding | None:
    traction, reach_m = derived.traction, derived.rules.bond_from_joint_m.value
    if (
        not boundary.both_rails
        or not traction.is_electrified(boundary)
        or traction.separates_a_connection(boundary)
    ):
        return None
    circuits = [(derived.circuits.of_section(section), way) for section, way in boundary.sides]
    lacking = [c for c, way in circuits if c and not c.single_rail and not traction.bond_near(way, reach_m)]
    if lacking:
        message = msg(
            "There is no impedance bond at this boundary for {circuits}. Add one, and link its "
            "centre tap across the joints.",
            circuits=name_list(derived, lacking),
        )
        figures = complaints("missing", "impedance_bond")
    elif not traction.is_bridged(boundary, reach_m):
        if names := name_list(derived, (circuit for circuit, _ in circuits if circuit)):
            fault = msg("Nothing carries traction current round this boundary of {circuits}.", circuits=names)
        else:
            fault = msg("Nothing carries traction current round this boundary.")
        message = joined([fault, msg("Add a return bond between the return rails or centre taps.")])
        figures = complaints("missing", "return_bond")
    else:
        return None
    objects = (*(joint.id for joint in boundary.joints), *(circuit.record.id for circuit in lacking))
    graph = derived.graph
    stretches = merged_stretches(
        graph.spans[s].stretch() for gap in boundary.gaps for s in (gap.span_before, gap.span_after)
    )
    return Finding("return-path", "error", message, objects, stretches, figures=figures)
