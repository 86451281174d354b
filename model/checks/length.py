"""`length`: a circuit that a vehicle can span, that is too long for its type, or that has too many parts."""

from collections import Counter
from collections.abc import Iterator

from ..core.messages import Message, joined, listed, msg, msg_plural
from ..core.node_kinds import NODE_KINDS
from ..core.records import Joint, ReturnConductor
from ..core.text_format import source_text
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


def check(derived: Derived) -> Iterator[Finding]:
    yield from _too_short(derived, derived.sections.boundaries)
    sections = derived.sections
    inside = Counter(sections.of_span(g.span_after) for g in derived.graph.gaps if g.joint.role == "internal")
    for circuit in derived.circuits.all:
        if len(circuit.section.circuits) == 1:  # Otherwise a boundary is missing, which `short` reports.
            yield from _too_long(derived, circuit)
            yield from _too_many_parts(derived, circuit, inside[circuit.section])


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    sections = derived.sections
    yield from _too_short(derived, [sections.boundaries[i] for i in sections.boundaries_of(edit.sections)])
    # A wire that slides may be a return conductor's connection, which bears on circuits far away.
    wired = derived.plan.all(ReturnConductor) and not edit.keeps_neighbours
    for circuit in derived.circuits.all if wired else edit.circuits(derived):
        yield from _too_long(derived, circuit)


def _too_short(derived: Derived, boundaries: list[Boundary]) -> Iterator[Finding]:
    limit = derived.rules.shortest_circuit_m
    routes: dict[TrackCircuit, list[tuple[float, tuple[Joint, ...]]]] = {}
    for boundary in boundaries:
        for section, way in boundary.sides:
            if circuit := derived.circuits.of_section(section):
                for metres, far in boundaries_ahead(derived.layout, way, limit.value, boundary.joints):
                    routes.setdefault(circuit, []).append((metres, (*boundary.joints, far)))
    for circuit, crossings in routes.items():
        shortest_m = min(metres for metres, _ in crossings)
        message = msg(
            "{circuit} is only {length_m:.1f} m from joint to joint, so a vehicle could span it "
            "unseen. Make it longer than {limit_m:g} m.",
            circuit=derived.names.of(circuit.record),
            length_m=shortest_m,
            limit_m=limit.value,
        )
        joints = sorted({joint.id for _, ends in crossings for joint in ends})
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
    limit_m, served = rule.longest_m, None
    if relaxed_m := rule.longest_with_return_conductor_m:
        long_ways = (each for each in ways if each.length_m >= rule.longest_m)
        served = service(
            derived, circuit, (s for each in long_ways for s in derived.graph.stretches(each.edges))
        )
        if served == "served":
            limit_m = relaxed_m
    if way.length_m >= limit_m:
        condition, hint = _return_conductor_terms(served, limit_m, relaxed_m or limit_m)
        values = {
            "circuit": derived.names.of(circuit.record),
            "length_m": way.length_m,
            "type": circuit.record.type,
            "limit": condition,
        }
        if rule.length_advised:
            fault = msg(
                "{circuit} has {length_m:.0f} m of signal rail from feed to relay; {type} should be "
                "under {limit}.",
                **values,
            )
        else:
            fault = msg(
                "{circuit} has {length_m:.0f} m of signal rail from feed to relay; {type} must be "
                "under {limit}.",
                **values,
            )
        message = joined([fault, hint, msg("Split it, or choose another type.")])
        severity = "warning" if rule.length_advised else "error"
        objects, stretches = (circuit.record.id, way.relay.id), derived.graph.stretches(way.edges)
        figures = (Figure("length_m", way.length_m), Figure("limit_m", limit_m, lower_is_worse=True))
        yield Finding("length", severity, message, objects, stretches, source=rule.source, figures=figures)


def _return_conductor_terms(served: str | None, limit_m: float, relaxed_m: float) -> tuple[Message, str]:
    """The limit with its condition, and a sentence on the longer limit. `served` is None if there is none."""
    if served is None:
        return msg("{limit_m:g} m", limit_m=limit_m), ""
    if served == "served":
        return msg("{limit_m:g} m with a return conductor", limit_m=limit_m), ""
    if served == "unknown":
        return (
            msg("{limit_m:g} m where no return conductor is known to run alongside", limit_m=limit_m),
            msg("If one does, enter it as a neighbour; the limit is then {limit_m:g} m.", limit_m=relaxed_m),
        )
    return (
        msg("{limit_m:g} m where no connected return conductor runs alongside", limit_m=limit_m),
        msg("With one it may be up to {limit_m:g} m.", limit_m=relaxed_m),
    )


def _too_many_parts(derived: Derived, circuit: TrackCircuit, internal_joints: int) -> Iterator[Finding]:
    rules, section = derived.rules, circuit.section
    counts = (
        (
            "point_ends",
            sum(NODE_KINDS[node.type].point_ends for node in section.nodes),
            rules.most_point_ends,
        ),
        ("insulated_joints", internal_joints + sum(len(j.rails) for j in section.joints), rules.most_joints),
    )
    if over := [(key, count, limit) for key, count, limit in counts if count > limit.value]:
        parts = listed(
            msg_plural("{count} point end", "{count} point ends", count)
            if key == "point_ends"
            else msg_plural("{count} insulated joint", "{count} insulated joints", count)
            for key, count, _ in over
        )
        first, *second = (f"{limit.value:g}" for *_, limit in over)
        message = msg(
            "{circuit} has {parts}; at most {limits} are advised, so that faults can be found.",
            circuit=derived.names.of(circuit.record),
            parts=parts,
            limits=msg("{others} and {last}", others=first, last=second[0]) if second else first,
        )
        source = source_text(*(limit.source for *_, limit in over))
        stretches = derived.sections.stretches(section)
        figures = tuple(Figure(key, count, "") for key, count, _ in over)
        yield Finding(
            "length", "info", message, (circuit.record.id,), stretches, source=source, figures=figures
        )
