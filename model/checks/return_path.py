"""`return-path`: traction current cannot get round a boundary, or has no way to a return point."""

from collections.abc import Collection, Iterator

from ..core.messages import Message, joined, msg
from ..core.records import SIDES, Severity
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.rail_graph import RESOLUTION_M
from ..topology.sections import Boundary
from ..topology.track_layout import merged_stretches
from ..topology.traction_return import meeting_at
from .finding import Figure, Finding, complaints
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    graph = derived.graph
    yield from (finding for _, finding in derived.cached(_at_boundaries))
    for run in stranded_runs(derived):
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


def _at_boundaries(derived: Derived) -> list[tuple[Boundary, Finding]]:
    findings = ((boundary, _at_boundary(derived, boundary)) for boundary in derived.sections.boundaries)
    return [(boundary, finding) for boundary, finding in findings if finding]


def stranded_runs(derived: Derived, returned: Collection[int] | None = None) -> Iterator[list[int]]:
    """The runs of electrified spans with no way back, but for those that a boundary's error explains.

    `returned` stands in for the systems that have a return point.
    """
    graph, traction, sections = derived.graph, derived.traction, derived.sections
    returned = traction.returned if returned is None else returned
    explained = {
        traction.system[vertex]
        for boundary, finding in derived.cached(_at_boundaries)
        if finding.severity == "error"
        for _, way in meeting_at(sections, boundary).sides
        for vertex in traction.rails_at(way)
    }

    def systems(span: int) -> Iterator[int]:
        return (traction.system[graph.edges[graph.spans[span].edge(rail)].a] for rail in SIDES)

    stranded = [
        index
        for index, span in enumerate(graph.spans)
        if span.electrified
        and not any(system in returned for system in systems(index))
        and not sections.of_span(index).is_empty
    ]
    for run in graph.connected_runs(stranded):
        if not any(system in explained for span in run for system in systems(span)):
            yield run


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
    graph, meeting = derived.graph, meeting_at(derived.sections, boundary)
    sides = [(section, way) for section, way in meeting.sides if graph.spans[graph.span_at(*way)].electrified]
    if len(sides) + meeting.at_open_end < 2:
        return None
    severity: Severity = "error"
    circuits = [(derived.circuits.of_section(section), way) for section, way in sides]
    lacking = [c for c, way in circuits if c and not c.single_rail and not traction.bond_near(way, reach_m)]
    if lacking:
        message = msg(
            "There is no impedance bond at this boundary for {circuits}. Add one, and link its "
            "centre tap across the joints.",
            circuits=name_list(derived, lacking),
        )
        figures = complaints("missing", "impedance_bond")
    elif not all(traction.connects(sides[0][1], way, reach_m) for _, way in sides[1:]):
        if names := name_list(derived, (circuit for circuit, _ in circuits if circuit)):
            fault = msg("Nothing carries traction current round this boundary of {circuits}.", circuits=names)
        else:
            fault = msg("Nothing carries traction current round this boundary.")
        message = joined([fault, msg("Add a return bond between the return rails or centre taps.")])
        figures = complaints("missing", "return_bond")
    elif meeting.at_open_end and not traction.is_bridged(boundary, reach_m):
        message = msg(
            "This boundary stands at an open end, so the bond that takes traction current round it lies "
            "beyond the plan and is not judged. Draw the track a little further."
        )
        severity, figures = "warning", complaints("unjudged", "beyond_the_plan")
    else:
        return None
    objects = (*(joint.id for joint in boundary.joints), *(circuit.record.id for circuit in lacking))
    stretches = merged_stretches(
        graph.spans[s].stretch() for gap in boundary.gaps for s in (gap.span_before, gap.span_after)
    )
    return Finding("return-path", severity, message, objects, stretches, figures=figures)
