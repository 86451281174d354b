"""`dead-section`: track in or between circuits on which a wheelset is not detected."""

from collections.abc import Iterator

from ..derived import Derived
from ..findings import Finding
from ..groups import Groups
from ..layout import joined
from ..phrases import listed
from ..sections import Section
from ..sliding import Slide


def check(derived: Derived) -> Iterator[Finding]:
    graph, circuits, sections = derived.graph, derived.circuits, derived.sections
    gaps = _gaps_between_circuits(derived)
    dead = [span for section in sections.all if section.stagger or section in gaps for span in section.spans]
    for circuit in circuits.all:
        if not circuit.shorted and len(circuit.section.circuits) == 1:
            dead += (span for span in circuit.section.spans if not circuits.detects(span))
    for run in graph.connected_runs(dead):
        touched = list(dict.fromkeys(sections.of_span(span) for span in run))
        spans = [graph.spans[span] for span in run]
        on_track = sum(span.length_m for span in spans if span.track in derived.plan.objects)
        length = round(on_track or max(span.length_m for span in spans), 3)
        if length <= derived.rules.dead_section_m.value or all(section.stagger for section in touched):
            continue  # A stagger by itself is the `stagger` check's.
        inside = [record for section in touched for record in section.circuits]
        if inside:
            message = (
                f"A wheelset is not detected on {length:.1f} m of {listed(r.name for r in inside)}: "
                "its rails there are not the circuit's two legs. Check the joints and jumpers."
            )
            objects = (*(record.id for record in inside), *sorted({s.track.partition("#")[0] for s in spans}))
        else:
            beside = [sections.all[index] for section in touched for index in sorted(section.neighbours)]
            names = listed(record.name for section in beside for record in section.circuits)
            message = (
                f"No circuit covers {length:.1f} m of track beside {names}. "
                "Give it a circuit, or mark it as having none."
            )
            objects = tuple(dict.fromkeys(joint.id for section in touched for joint in section.joints))
        stretches, source = joined(span.stretch() for span in spans), derived.rules.dead_section_m.source
        yield Finding("dead-section", "error", message, objects, stretches, source=source)


def near(derived: Derived, slide: Slide) -> Iterator[object]:
    """The lengths of what may be dead."""
    for span in slide.spans:
        section = derived.sections.of_span(span)
        if section.stagger or not (
            derived.circuits.detects(span) if section.circuits else section.no_circuit
        ):
            yield derived.graph.spans[span].length_m


def _gaps_between_circuits(derived: Derived) -> set[Section]:
    """Sections that are neither a circuit nor declared to have none, with circuits at two ends or more."""
    sections = derived.sections

    def blank(section: Section) -> bool:
        return not (section.circuits or section.no_circuit or section.stagger)

    pairs = [tuple(section for section, _ in boundary.sides) for boundary in sections.boundaries]
    groups = Groups(len(sections.all), ((a.index, b.index) for a, b in pairs if blank(a) and blank(b)))
    borders = [0] * len(sections.all)
    for pair in pairs:
        for near, far in (pair, pair[::-1]):
            borders[groups.find(near.index)] += blank(near) and bool(far.circuits)
    return {section for section in sections.all if blank(section) and borders[groups.find(section.index)] > 1}
