"""`length`: a circuit that a vehicle can span, that is too long for its type, or that has too many parts."""

from collections import Counter
from collections.abc import Iterator

from ..core.records import Joint, ReturnConductor
from ..core.text_format import cited
from ..rules import type_rule
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.feed_paths import ways_to_relays
from ..topology.in_service import in_service
from ..topology.incremental import PositionEdit
from ..topology.return_conductors import service
from ..topology.routes import boundaries_ahead
from ..topology.sections import Boundary
from .finding import Figure, Finding

POINT_ENDS = {"turnout": 1, "single_slip": 2, "double_slip": 4}


def check(derived: Derived) -> Iterator[Finding]:
    yield from _too_short(derived, derived.sections.boundaries)
    sections = derived.sections
    inside = Counter(sections.of_span(g.span_after) for g in derived.graph.gaps if g.joint.role == "internal")
    for circuit in derived.circuits.all:
        if len(circuit.section.circuits) == 1:  # Otherwise a boundary is missing, which `short` reports.
            yield from _too_long(derived, circuit)
            yield from _too_intricate(derived, circuit, inside[circuit.section])


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    sections = derived.sections
    yield from _too_short(derived, [sections.boundaries[i] for i in sections.boundaries_of(slide.sections)])
    # A wire that slides may be a return conductor's connection, which bears on circuits far away.
    wired = derived.plan.all(ReturnConductor) and not slide.keeps_neighbours
    for circuit in derived.circuits.all if wired else slide.circuits(derived):
        yield from _too_long(derived, circuit)


def _too_short(derived: Derived, boundaries: list[Boundary]) -> Iterator[Finding]:
    limit = derived.rules.shortest_circuit_m
    routes: dict[TrackCircuit, list[tuple[float, tuple[Joint, ...]]]] = {}
    for boundary in boundaries:
        for section, way in boundary.sides:
            if circuit := derived.circuits.of_section(section):
                for metres, far in boundaries_ahead(derived.layout, way, limit.value, boundary.joints):
                    routes.setdefault(circuit, []).append((metres, (*boundary.joints, far)))
    for circuit, found in routes.items():
        shortest_m = min(metres for metres, _ in found)
        message = (
            f"{circuit.name} is only {shortest_m:.1f} m from joint to joint, so a "
            f"vehicle could span it unseen. Make it longer than {limit.value:g} m."
        )
        joints = sorted({joint.id for _, ends in found for joint in ends})
        stretches = derived.sections.stretches(circuit.section)
        # A railway that built it knows its vehicles better than an assumed limit does.
        built = limit.source == "assumed" and all(in_service(derived.plan.get(Joint, key)) for key in joints)
        yield Finding(
            "length",
            "warning" if built else "error",
            message,
            (circuit.record.id, *joints),
            stretches,
            source=limit.source,
            figures=(Figure("shortest_m", shortest_m, lower_is_worse=True),),
        )


def _too_long(derived: Derived, circuit: TrackCircuit) -> Iterator[Finding]:
    rule = type_rule(derived.plan, derived.rules, circuit.record.type)
    if rule is None or rule.longest_m is None:
        return
    ways = ways_to_relays(derived.graph, circuit)
    way = max(ways, key=lambda way: way.length_m, default=None)
    if way is None or way.length_m < rule.longest_m:
        return
    limit_m, condition, advice = rule.longest_m, "", "Split it, or choose another type."
    if relaxed_m := rule.longest_with_return_conductor_m:
        long_ways = (each for each in ways if each.length_m >= rule.longest_m)
        served = service(
            derived, circuit, (s for each in long_ways for s in derived.graph.stretches(each.edges))
        )
        if served == "served":
            limit_m, condition = relaxed_m, " with a return conductor"
        elif served == "unknown":
            condition = " where no return conductor is known to run alongside"
            advice = f"If one does, enter it as a neighbour; the limit is then {relaxed_m:g} m. {advice}"
        else:
            condition = " where no connected return conductor runs alongside"
            advice = f"With one it may be up to {relaxed_m:g} m. {advice}"
    if way.length_m >= limit_m:
        message = (
            f"{circuit.name} has {way.length_m:.0f} m of signal rail from feed to relay; "
            f"{circuit.record.type} {'should' if rule.length_advised else 'must'} be under "
            f"{limit_m:g} m{condition}. {advice}"
        )
        severity = "warning" if rule.length_advised else "error"
        objects, stretches = (circuit.record.id, way.relay.id), derived.graph.stretches(way.edges)
        figures = (Figure("length_m", way.length_m), Figure("limit_m", limit_m, lower_is_worse=True))
        yield Finding("length", severity, message, objects, stretches, source=rule.source, figures=figures)


def _too_intricate(derived: Derived, circuit: TrackCircuit, internal_joints: int) -> Iterator[Finding]:
    rules, section = derived.rules, circuit.section
    counts = (
        ("point ends", sum(POINT_ENDS.get(node.type, 0) for node in section.nodes), rules.most_point_ends),
        ("insulated joints", internal_joints + sum(len(j.rails) for j in section.joints), rules.most_joints),
    )
    if over := [(noun, count, limit) for noun, count, limit in counts if count > limit.value]:
        has = " and ".join(f"{count} {noun}" for noun, count, _ in over)
        advised = " and ".join(f"{limit.value:g}" for *_, limit in over)
        message = f"{circuit.name} has {has}; at most {advised} are advised, so that faults can be found."
        source = cited(limit.source for *_, limit in over)
        stretches = derived.sections.stretches(section)
        figures = tuple(Figure(noun.replace(" ", "_"), count, "") for noun, count, _ in over)
        yield Finding(
            "length", "info", message, (circuit.record.id,), stretches, source=source, figures=figures
        )
