"""`cross-bond`: parallel electrified tracks that share their return current too seldom."""

from collections.abc import Iterator

from ..derived import Derived
from ..findings import Figure, Finding
from ..groups import Groups
from ..layout import joined
from ..phrases import listed
from ..records import Circuit, CrossBond, Substation, terminals
from ..sections import Boundary
from ..sliding import Slide


def check(derived: Derived) -> Iterator[Finding]:
    if limit := derived.rules.cross_bond_m:
        yield from _on_single_rail(derived, derived.once(_runs), limit.value, limit.source)
    if derived.rules.cross_bond_every_bond:
        yield from _on_double_rail(derived, derived.sections.boundaries)


def near(derived: Derived, slide: Slide) -> Iterator[object]:
    sections = derived.sections
    if limit := derived.rules.cross_bond_m:
        spans = set(slide.abreast)
        runs = [run for run in derived.once(_runs) if not spans.isdisjoint(run)]
        yield from _on_single_rail(derived, runs, limit.value, limit.source)
    if derived.rules.cross_bond_every_bond:
        indices = sections.boundaries_of(sections.of_span(span).index for span in slide.abreast)
        yield from _on_double_rail(derived, [sections.boundaries[index] for index in indices])


def _ties(derived: Derived) -> set[int]:
    records = (*derived.plan.all(CrossBond), *derived.plan.all(Substation))
    return {derived.graph.vertex(terminal) for record in records for terminal in terminals(record)}


def _has_neighbour(derived: Derived, track: str, at_m: float) -> bool:
    graph = derived.graph
    return any(graph.spans[graph.span_at(*place)].electrified for place in derived.beside.tracks(track, at_m))


def _runs(derived: Derived) -> list[dict[int, Circuit | None]]:
    """The spans of each return rail from tie to tie. A turnout or crossing is a tie, as a cross bond is."""
    graph, ties = derived.graph, _ties(derived)
    plain = {
        index: circuit.record
        for circuit in derived.circuits.all
        if circuit.single_rail and circuit.return_leg is not None
        for index in circuit.section.spans
        if graph.spans[index].electrified and graph.spans[index].node is None
    }
    staggers = {index for section in derived.sections.all if section.stagger for index in section.spans}
    passed = plain.keys() | staggers

    def tied(first: int, second: int) -> bool:
        a, b = graph.spans[min(first, second)], graph.spans[max(first, second)]
        places = [(a, 1), (b, 0)]
        if a.track != b.track:  # They meet in a link, each with one end of its track.
            places = [(span, int(span.from_m > 0)) for span in (a, b)]
        return any(graph.edges[rail][end] in ties for span, end in places for rail in (span.left, span.right))

    pairs = ((a, b) for a in passed for b in graph.spans_beside[a] if b in passed and not tied(a, b))
    groups, runs = Groups(len(graph.spans), pairs), {}
    for index in sorted(passed):
        runs.setdefault(groups.find(index), {})[index] = plain.get(index)
    return list(runs.values())


def _on_single_rail(
    derived: Derived, runs: list[dict[int, Circuit | None]], limit_m: float, source: str
) -> Iterator[Finding]:
    for run in runs:
        spans = [derived.graph.spans[index] for index in run]
        if round(length_m := sum(span.length_m for span in spans), 3) <= limit_m:
            continue
        shared_m = sum(s.length_m for s in spans if _has_neighbour(derived, s.track, (s.from_m + s.to_m) / 2))
        if 2 * shared_m > length_m:
            circuits = list({circuit.id: circuit for circuit in run.values() if circuit}.values())
            message = (
                f"The return rail of {listed(c.name for c in circuits)} runs {length_m:.0f} m with "
                f"no cross bond. Bond it to the next track at least every {limit_m:g} m."
            )
            objects, stretches = tuple(c.id for c in circuits), joined(span.stretch() for span in spans)
            figures = (Figure("length_m", round(length_m, 3)),)
            yield Finding(
                "cross-bond", "warning", message, objects, stretches, source=source, figures=figures
            )


def _served(derived: Derived) -> set[int]:
    """A tap that is wired to a return rail or a return conductor shares its current by that way."""
    graph = derived.graph
    onward = (edge.a for edge in graph.edges if edge.kind in ("rail", "aerial"))
    return {graph.conductor[vertex] for vertex in (*_ties(derived), *onward)}


def _on_double_rail(derived: Derived, boundaries: list[Boundary]) -> Iterator[Finding]:
    graph, traction, served = derived.graph, derived.traction, derived.once(_served)
    for boundary in boundaries:
        bonds = [traction.bond_near(way, derived.rules.bond_from_joint_m.value) for _, way in boundary.sides]
        joint = boundary.joints[0]
        if (
            all(bond and graph.conductor[graph.taps[bond.id]] not in served for bond in bonds)
            and traction.is_electrified(boundary)
            and _has_neighbour(derived, joint.track, joint.at_m)
        ):
            names = listed(record.name for section, _ in boundary.sides for record in section.circuits)
            message = (
                f"The impedance bonds at this boundary{f' of {names}' if names else ''} have no cross bond. "
                "The rule set asks for one, but it can hide a broken rail. Take the fix if one is offered, "
                "and otherwise waive this."
            )
            yield Finding("cross-bond", "warning", message, tuple(bond.id for bond in bonds if bond))
