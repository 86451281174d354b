"""`broken-rail`: a rail or jumper whose break is not detected as the circuit's type requires."""

from collections.abc import Iterator

from ..core.messages import Message, joined, msg
from ..core.union_find import UnionFind
from ..topology.broken_rail import CircuitBreaks, Spur
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Figure, Finding
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    return _findings_of(derived, derived.circuits.all)


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    return _findings_of(derived, edit.circuits(derived))


def _findings_of(derived: Derived, circuits: list[TrackCircuit]) -> Iterator[Finding]:
    for circuit in circuits:
        if breaks := derived.breaks.get(circuit.record.id):
            for spurs in _side_by_side(breaks.spurs):
                yield from _hidden(derived, circuit, spurs)
            yield from _bypassed(derived, circuit, breaks)


def _side_by_side(spurs: list[Spur]) -> list[list[Spur]]:
    """The spurs of the two rails of one track are one fault."""
    groups = UnionFind(len(spurs))
    first_on: dict[int, int] = {}
    for index, spur in enumerate(spurs):
        for span in spur.spans:
            groups.union(index, first_on.setdefault(span, index))
    labels = groups.labels()
    return [
        [s for s, label in zip(spurs, labels, strict=True) if label == group] for group in sorted(set(labels))
    ]


def _hidden(derived: Derived, circuit: TrackCircuit, spurs: list[Spur]) -> Iterator[Finding]:
    graph, rules = derived.graph, derived.rules
    edges = [index for spur in spurs for index in spur.edges]
    wires = list(
        dict.fromkeys(graph.edges[index].owner for index in edges if graph.edges[index].kind == "wire")
    )
    length = round(max(spur.length_m for spur in spurs), 3)
    if length <= rules.spur_warning_m.value and not wires:
        return
    stretches, message = graph.stretches(edges), _hidden_message(derived, circuit, length, wires)
    is_error = bool(wires) or length > rules.spur_error_m.value
    # The joints at the spur's ends tell it from another spur on the same track.
    vertices = {vertex for index in edges for vertex in graph.edges[index][:2]}
    ends = [
        joint.id
        for joint in circuit.section.joints
        for span in (graph.span_at(joint.track, joint.at_m, up) for up in (False, True))
        if vertices & {v for rail in joint.rails for v in graph.edges[graph.spans[span].edge(rail)][:2]}
    ]
    objects = (circuit.record.id, *wires, *dict.fromkeys(ends), *sorted({part.track for part in stretches}))
    limit = rules.spur_error_m if length > rules.spur_error_m.value else rules.spur_warning_m
    source = limit.source if length > limit.value else ""
    severity, figures = "error" if is_error else "warning", (Figure("spur_m", length),)
    yield Finding("broken-rail", severity, message, objects, stretches, source=source, figures=figures)


def _hidden_message(derived: Derived, circuit: TrackCircuit, length_m: float, wires: list[str]) -> Message:
    name, wire_names = derived.names.of(circuit.record), name_list(derived, wires)
    if length_m <= derived.rules.spur_warning_m.value:
        return msg(
            "No relay current of {circuit} runs through {wires}, so a break is hidden. Double it.",
            circuit=name,
            wires=wire_names,
        )
    if wires:
        fault = msg(
            "A break is hidden on a {length_m:.1f} m spur of {circuit}, and in {wires}: the relay "
            "would stay up with a vehicle there.",
            length_m=length_m,
            circuit=name,
            wires=wire_names,
        )
    else:
        fault = msg(
            "A break is hidden on a {length_m:.1f} m spur of {circuit}: the relay would stay up "
            "with a vehicle there.",
            length_m=length_m,
            circuit=name,
        )
    if derived.rules.series_bonding:
        return joined([fault, msg("Bond it in series.")])
    return joined([fault, msg("Put a relay at its end, or bond it in series.")])


def _bypassed(derived: Derived, circuit: TrackCircuit, breaks: CircuitBreaks) -> Iterator[Finding]:
    graph = derived.graph
    edges = [index for index in breaks.must_detect if breaks.status[index] == "bypassed"]
    if edges:
        length = sum(graph.edges[index].length_m for index in edges)
        message = msg(
            "A break in {length_m:.1f} m of the signal rail of {circuit} would not drop the "
            "relay, because the current has a second path. Open that loop.",
            length_m=length,
            circuit=derived.names.of(circuit.record),
        )
        severity = "error" if length > derived.rules.spur_warning_m.value else "warning"
        stretches, figures = graph.stretches(edges), (Figure("bypassed_m", round(length, 3)),)
        yield Finding("broken-rail", severity, message, (circuit.record.id,), stretches, figures=figures)
