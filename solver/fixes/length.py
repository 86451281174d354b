"""`length`: split a circuit that is too long, and move a boundary of one that is too short."""

import math
from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.records import Joint, Relay
from ...model.rules import type_rule
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ...model.topology.feed_paths import Way, ways_to_relays
from ...model.topology.routes import boundaries_ahead
from ...model.topology.track_layout import Heading
from ..analysis.length_bound import likely_length_m
from ..designer.cuts import cut_for
from .boundaries import shift
from .candidate import candidate, circuits_in, named_in
from .rebonding import split

_SPARE_M = 0.1
_FROM_OTHER_THINGS_M = 3.0


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    (circuit,) = circuits_in(derived, finding)
    yield from _splits(derived, circuit) if named_in(derived, finding, Relay) else ()
    joints, limit_m = named_in(derived, finding, Joint), derived.rules.shortest_circuit_m.value
    for boundary in derived.sections.boundaries if joints else ():
        for way in (way for section, way in boundary.sides if section is circuit.section):
            if distances_m := [
                metres for metres, _ in boundaries_ahead(derived.layout, way, limit_m, boundary.joints)
            ]:
                joint = next(joint for joint in boundary.joints if joint.track == way.track)
                metres = round(limit_m - min(distances_m) + _SPARE_M, 3)
                label = msg(
                    "Move {joint} out by {metres:.1f} m", joint=derived.names.of(joint), metres=metres
                )
                yield candidate(label, shift, joint, -metres if way.up else metres)


def _splits(derived: Derived, circuit: TrackCircuit) -> Iterator[Fix]:
    rule = type_rule(derived.plan, derived.rules, circuit.record.type)
    way = max(ways_to_relays(derived.graph, circuit), key=lambda way: way.length_m)
    if rule is None or circuit.type is None:
        return
    name, kind = derived.names.of(circuit.record), circuit.type
    likely_m = likely_length_m(
        derived, circuit.section, kind, circuit.frequency_hz or 0.0, circuit.record.settings
    )
    by_rule = filter(None, (rule.longest_with_return_conductor_m, rule.longest_m))
    limits = (min(limit, likely_m or limit) for limit in by_rule)
    for count in sorted({max(2, math.floor(way.length_m / limit) + 1) for limit in limits}):
        places = [_place(derived, way, way.length_m * index / count) for index in range(1, count)]
        if all(places):
            label = msg("Split {circuit} into {count} circuits", circuit=name, count=count)
            yield candidate(label, split, circuit.record, places)
    if cut := cut_for(derived, circuit.section, kind):
        label = msg("Split {circuit} into {count} circuits", circuit=name, count=len(cut.places) + 1)
        yield candidate(label, split, circuit.record, cut.places)


def _place(derived: Derived, way: Way, wanted_m: float) -> Heading | None:
    """The nearest place in bare track to this distance from the feed."""
    graph, travelled_m, places = derived.graph, 0.0, []
    edges = [graph.edges[index] for index in way.edges]
    for edge, onward in zip(edges, [*edges[1:], None], strict=True):
        if edge.kind != "rail":
            continue
        span = graph.spans[edge.span]
        if span.node is None and span.length_m > 2 * _FROM_OTHER_THINGS_M:
            up = edge.b in (onward[:2] if onward else graph.leads[way.relay.id][:2])
            into_m = min(
                max(wanted_m - travelled_m, _FROM_OTHER_THINGS_M), span.length_m - _FROM_OTHER_THINGS_M
            )
            at_m = round(span.from_m + into_m if up else span.to_m - into_m, 1)
            places.append((abs(travelled_m + into_m - wanted_m), Heading(span.track, at_m, True)))
        travelled_m += span.length_m
    return min(places)[1] if places else None
