"""`cross-bond`: parallel electrified tracks that share their return current too seldom."""

from collections.abc import Iterator
from typing import NamedTuple

from ..core.messages import joined, msg
from ..core.records import Circuit, CrossBond, Substation, Track, terminals
from ..core.union_find import UnionFind
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.sections import Boundary
from ..topology.track_layout import Stretch, merged_stretches
from ..topology.unknown_neighbours import TracksByRoute, by_route, possibly_along
from .finding import Figure, Finding, complaints
from .wording import name_list

# Of a boundary's track, this much on either side is looked along for a neighbour.
_AROUND_M = 10.0


class _Unjudged(NamedTuple):
    """Circuits that would lack a cross bond if a track ran beside them, which is not known."""

    circuits: tuple[Circuit, ...]


def check(derived: Derived) -> Iterator[Finding]:
    runs = derived.cached_by_topology(_runs) if derived.rules.cross_bond_m else []
    unjudged: dict[str, Circuit] = {}
    for result in _judged(derived, runs, derived.sections.boundaries):
        if isinstance(result, Finding):
            yield result
        else:
            unjudged |= {circuit.id: circuit for circuit in result.circuits}
    if unjudged:
        message = msg(
            "Cross bonds are not judged for {circuits}: it is not known whether another "
            "electrified track runs alongside. Enter the neighbours, or tick 'All neighbours are "
            "entered' for the tracks.",
            circuits=name_list(derived, unjudged.values(), 3),
        )
        yield Finding(
            "cross-bond",
            "info",
            message,
            tuple(unjudged),
            remark=True,
            figures=complaints("unjudged", "neighbours"),
        )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    if derived.rules.cross_bond_m or derived.rules.cross_bond_every_bond:
        sections, spans = derived.sections, set(edit.spans_alongside)
        runs = [run for run in derived.cached_by_topology(_runs) if not spans.isdisjoint(run)]
        indices = sections.boundaries_of(sections.of_span(span).index for span in edit.spans_alongside)
        yield from _judged(derived, runs, [sections.boundaries[index] for index in indices])


def long_return_rails(derived: Derived) -> Iterator[Finding]:
    """Only the warnings about single rail. It does not ask which tracks might be neighbours."""
    if limit := derived.rules.cross_bond_m:
        runs = derived.cached_by_topology(_runs)
        results = _on_single_rail(derived, runs, limit.value, limit.source, unjudged_too=False)
        yield from (result for result in results if isinstance(result, Finding))


def _judged(
    derived: Derived, runs: list[dict[int, Circuit | None]], boundaries: list[Boundary]
) -> Iterator[Finding | _Unjudged]:
    if limit := derived.rules.cross_bond_m:
        yield from _on_single_rail(derived, runs, limit.value, limit.source)
    if derived.rules.cross_bond_every_bond:
        yield from _on_double_rail(derived, boundaries)


def _ties(derived: Derived) -> set[int]:
    records = (*derived.plan.all(CrossBond), *derived.plan.all(Substation))
    return {derived.graph.vertex(terminal) for record in records for terminal in terminals(record)}


def _electrified(derived: Derived) -> TracksByRoute:
    return by_route(derived, (track for track in derived.plan.all(Track) if track.electrified))


def _shared_m(derived: Derived, stretch: Stretch, perhaps: bool = False) -> float:
    """How much of a stretch has an electrified track beside it or, with `perhaps`, may have one."""
    pairs = derived.adjacency.along(stretch)
    parts = [pair.stretch for pair in pairs if derived.plan.get(Track, pair.other).electrified]
    if perhaps:
        parts += (
            part for part, _ in possibly_along(derived, stretch, derived.cached_by_topology(_electrified))
        )
    return sum(part.to_m - part.from_m for part in merged_stretches(parts))


def _runs(derived: Derived) -> list[dict[int, Circuit | None]]:
    """The spans of each return rail from tie to tie. A turnout or crossing is a tie, as a cross bond is."""
    graph, ties = derived.graph, _ties(derived)
    plain = {
        index: circuit.record
        for circuit in derived.circuits.all
        if circuit.single_rail and circuit.return_rail is not None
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
    groups, runs = UnionFind(len(graph.spans), pairs), {}
    for index in sorted(passed):
        runs.setdefault(groups.find(index), {})[index] = plain.get(index)
    return list(runs.values())


def _on_single_rail(
    derived: Derived,
    runs: list[dict[int, Circuit | None]],
    limit_m: float,
    source: str,
    unjudged_too: bool = True,
) -> Iterator[Finding | _Unjudged]:
    for run in runs:
        spans = [derived.graph.spans[index] for index in run]
        if round(length_m := sum(span.length_m for span in spans), 3) <= limit_m:
            continue
        circuits = tuple({circuit.id: circuit for circuit in run.values() if circuit}.values())
        stretches = merged_stretches(span.stretch() for span in spans)
        if 2 * sum(_shared_m(derived, part) for part in stretches) > length_m:
            message = msg(
                "The return rail of {circuits} runs {length_m:.0f} m with no cross bond. Bond it to "
                "the next track at least every {limit_m:g} m.",
                circuits=name_list(derived, circuits),
                length_m=length_m,
                limit_m=limit_m,
            )
            objects = tuple(circuit.id for circuit in circuits)
            figures = (Figure("length_m", round(length_m, 3)),)
            yield Finding(
                "cross-bond", "warning", message, objects, stretches, source=source, figures=figures
            )
        elif (
            unjudged_too and 2 * sum(_shared_m(derived, part, perhaps=True) for part in stretches) > length_m
        ):
            yield _Unjudged(circuits)


def _served(derived: Derived) -> set[int]:
    """A tap that is wired to a return rail or a return conductor shares its current by that way."""
    graph = derived.graph
    onward = (edge.a for edge in graph.edges if edge.kind in ("rail", "aerial"))
    return {graph.conductor[vertex] for vertex in (*_ties(derived), *onward)}


def _on_double_rail(derived: Derived, boundaries: list[Boundary]) -> Iterator[Finding | _Unjudged]:
    graph, traction, served = derived.graph, derived.traction, derived.cached_by_topology(_served)
    for boundary in boundaries:
        bonds = [traction.bond_near(way, derived.rules.bond_from_joint_m.value) for _, way in boundary.sides]
        joint = boundary.joints[0]
        unserved = all(bond and graph.conductor[graph.taps[bond.id]] not in served for bond in bonds)
        if not (unserved and traction.is_electrified(boundary)):
            continue
        circuits = tuple(record for section, _ in boundary.sides for record in section.circuits)
        length_m = derived.plan.get(Track, joint.track).length_m
        around = Stretch(joint.track, max(joint.at_m - _AROUND_M, 0.0), min(joint.at_m + _AROUND_M, length_m))
        half_m = (around.to_m - around.from_m) / 2
        if _shared_m(derived, around) > half_m:
            if circuits:
                fault = msg(
                    "The impedance bonds at this boundary of {circuits} have no cross bond.",
                    circuits=name_list(derived, circuits),
                )
            else:
                fault = msg("The impedance bonds at this boundary have no cross bond.")
            advice = msg(
                "The rule set asks for one, but it can hide a broken rail. Take the fix if one is "
                "offered, and otherwise waive this."
            )
            yield Finding(
                "cross-bond",
                "warning",
                joined([fault, advice]),
                tuple(bond.id for bond in bonds if bond),
                figures=complaints("missing", "cross_bond"),
            )
        elif _shared_m(derived, around, perhaps=True) > half_m:
            yield _Unjudged(circuits)
