"""`frequency`: a circuit on a harmonic of the traction current, or two mains on one frequency."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial

from ..circuits import TrackCircuit
from ..derived import Derived
from ..edits.draft import Draft
from ..findings import Figure, Finding, Fix
from ..groups import Groups
from ..layout import PORTS
from ..phrases import listed
from ..plan import Plan
from ..railgraph import Span
from ..records import Circuit, End, Node, Track, other
from ..sliding import Slide


def check(derived: Derived) -> Iterator[Finding]:
    if derived.plan.header.traction == "ac":
        yield from _on_harmonics(derived)
    if derived.rules.mains_differ_in_frequency:
        yield from _of_mains(derived)


def near(derived: Derived, slide: Slide) -> Iterator[object]:
    if derived.rules.mains_differ_in_frequency:
        for span in slide.abreast:
            circuit = derived.circuits.of_span(span)
            twin = circuit and _twin(derived, circuit, derived.graph.spans[span])
            yield twin and (twin[0].record.id, twin[1])


def _on_harmonics(derived: Derived) -> Iterator[Finding]:
    base, margin = derived.rules.traction_hz, derived.rules.harmonic_margin_hz.value
    for circuit in derived.circuits.all:
        if (hz := circuit.frequency_hz) and derived.sections.is_electrified(circuit.section):
            order = 2 * round((hz / base - 1) / 2) + 1
            if abs(hz - order * base) <= margin + 1e-6:
                what = f"harmonic {order} of " if order > 1 else ""
                message = (
                    f"{circuit.name} works at {hz:g} Hz, within {margin:g} Hz of {what}the {base:.3g} Hz "
                    "traction current, which could hold its relay up. Choose another frequency."
                )
                source = derived.rules.harmonic_margin_hz.source
                figures = (Figure("from_harmonic_hz", round(abs(hz - order * base), 3), "Hz", True),)
                yield Finding(
                    "frequency", "error", message, (circuit.record.id,), source=source, figures=figures
                )


def _lines(derived: Derived) -> dict[str, int]:
    """For each track that is marked as a main route, the line of such tracks that it is part of."""
    mains = {track.id: index for index, track in enumerate(derived.plan.all(Track)) if track.main}
    groups = Groups(len(derived.plan.all(Track)))
    for node in derived.plan.all(Node):
        legs: dict[str, str] = {p: derived.layout.leaving(End(node.id, p)).track for p in PORTS[node.type]}
        on_main = tuple(port for port, track in legs.items() if track in mains)
        # Where there is a choice a line runs straight on, so a crossover does not make one line of two.
        straight = (("toe", other(node.hand)), ("left1", "left2"), ("right1", "right2"))
        for a, b in [on_main] if len(on_main) == 2 else straight:
            if a in on_main and b in on_main:
                groups.join(mains[legs[a]], mains[legs[b]])
    return {track: groups.find(index) for track, index in mains.items()}


def abreast(derived: Derived, circuit: TrackCircuit, span: Span) -> tuple[TrackCircuit, int] | None:
    """The circuit abreast of this span on the next main, and that main's line."""
    line_of = derived.once(_lines)
    if span.track not in line_of or span.node is not None or span.length_m <= 5:
        return None
    line, places = line_of[span.track], derived.beside.tracks(span.track, (span.from_m + span.to_m) / 2)
    place = next((p for p in places if line_of.get(p.track, line) != line), None)
    beside = place and derived.circuits.of_section(derived.sections.at(*place))
    return (beside, line_of[place.track]) if place and beside and beside is not circuit else None


def _twin(derived: Derived, circuit: TrackCircuit, span: Span) -> tuple[TrackCircuit, int] | None:
    found = abreast(derived, circuit, span)
    return found if found and found[0].frequency_hz == circuit.frequency_hz else None


def _of_mains(derived: Derived) -> Iterator[Finding]:
    graph, line_of = derived.graph, derived.once(_lines)
    on_line: dict[int, list[TrackCircuit]] = defaultdict(list)
    alike: dict[tuple[int, int, float], dict[TrackCircuit, int]] = defaultdict(dict)
    for circuit in (circuit for circuit in derived.circuits.all if circuit.frequency_hz):
        spans = [span for span in (graph.spans[i] for i in circuit.section.spans) if span.track in line_of]
        for line in {line_of[span.track] for span in spans}:
            on_line[line].append(circuit)
        for span in spans:
            if found := _twin(derived, circuit, span):
                line, (twin, far) = line_of[span.track], found
                key = min(line, far), max(line, far), circuit.frequency_hz or 0
                alike[key] |= {circuit: line, twin: far}
    for (a, b, hz), lines in alike.items():
        first, second = ([circuit for circuit in lines if lines[circuit] == line] for line in (a, b))
        message = (
            f"Both mains work at {hz:g} Hz where {listed((c.name for c in first), 3)} and "
            f"{listed((c.name for c in second), 3)} lie side by side. Give each main its own frequency."
        )
        # The main that is less settled on this frequency gives way.
        settled = {
            line: sum(c.frequency_hz == hz for c in on_line[line]) / len(on_line[line]) for line in (a, b)
        }
        moved = on_line[a if settled[a] < settled[b] else b]
        fix = _retuning([circuit for circuit in moved if circuit.frequency_hz == hz], hz)
        yield Finding("frequency", "error", message, tuple(c.record.id for c in (*first, *second)), fix=fix)


def _retuning(circuits: list[TrackCircuit], hz: float) -> Fix | None:
    offered = [set(circuit.type.frequencies_hz) - {hz} if circuit.type else set() for circuit in circuits]
    if not offered or not (common := set.intersection(*offered)):
        return None
    label = f"Set {listed((circuit.name for circuit in circuits), 3)} to {min(common):g} Hz"
    return Fix(label, partial(_retune, tuple(circuit.record.id for circuit in circuits), min(common)))


def _retune(ids: tuple[str, ...], hz: float, plan: Plan) -> Plan:
    draft = Draft(plan)
    for circuit_id in ids:
        draft.change(draft.get(Circuit, circuit_id), frequency_hz=hz)
    return draft.done()
