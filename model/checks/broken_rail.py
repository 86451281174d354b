"""`broken-rail`: a rail or jumper whose break is not detected as the circuit's type requires."""

from collections.abc import Iterator

from ..core.messages import listed
from ..core.records import describe
from ..core.union_find import UnionFind
from ..topology.broken_rail import CircuitBreaks, Spur
from ..topology.circuits import TrackCircuit
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from .finding import Figure, Finding


def check(derived: Derived) -> Iterator[Finding]:
    return _among(derived, derived.circuits.all)


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    return _among(derived, slide.circuits(derived))


def _among(derived: Derived, circuits: list[TrackCircuit]) -> Iterator[Finding]:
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
    named = listed(describe(derived.plan.objects[wire]) for wire in wires)
    length = round(max(spur.length_m for spur in spurs), 3)
    stretches = graph.stretches(edges)
    if length > rules.spur_warning_m.value:
        also = f", and in {named}" if wires else ""
        advice = (
            "Bond it in series." if rules.series_bonding else "Put a relay at its end, or bond it in series."
        )
        message = (
            f"A break is hidden on a {length:.1f} m spur of {circuit.name}{also}: "
            f"the relay would stay up with a vehicle there. {advice}"
        )
    elif wires:
        message = f"No relay current of {circuit.name} runs through {named}, so a break is hidden. Double it."
    else:
        return
    grave = bool(wires) or length > rules.spur_error_m.value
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
    severity, figures = "error" if grave else "warning", (Figure("spur_m", length),)
    yield Finding("broken-rail", severity, message, objects, stretches, source=source, figures=figures)


def _bypassed(derived: Derived, circuit: TrackCircuit, breaks: CircuitBreaks) -> Iterator[Finding]:
    graph = derived.graph
    edges = [index for index in breaks.must_detect if breaks.status[index] == "bypassed"]
    if edges:
        length = sum(graph.edges[index].length_m for index in edges)
        message = (
            f"A break in {length:.1f} m of {circuit.name}'s signal rail would not drop the relay, "
            "because the current has a second path. Open that loop."
        )
        severity = "error" if length > derived.rules.spur_warning_m.value else "warning"
        stretches, figures = graph.stretches(edges), (Figure("bypassed_m", round(length, 3)),)
        yield Finding("broken-rail", severity, message, (circuit.record.id,), stretches, figures=figures)
