"""`dead-section`: track in or between circuits on which a wheelset is not detected."""

from collections.abc import Iterator

from ..core.messages import listed
from ..core.union_find import UnionFind
from ..topology.dead_lengths import dead_lengths, short_section_m, tested_limit_m
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.sections import Section
from ..topology.track_layout import merged_stretches
from .finding import Figure, Finding


def check(derived: Derived) -> Iterator[Finding]:
    graph, sections, limit = derived.graph, derived.sections, derived.rules.dead_section_m
    gaps = _gaps_between_circuits(derived)
    for dead in dead_lengths(derived, also=(span for section in gaps for span in section.spans)):
        touched, length = dead.sections, dead.length_m
        if length <= limit.value or (len(touched) == 1 and touched[0].stagger):
            continue  # A stagger by itself is the `stagger` check's.
        spans = [graph.spans[span] for span in dead.spans]
        inside = [record for section in touched for record in section.circuits]
        beside = [sections.all[index] for section in touched for index in sorted(section.neighbours)]
        names = listed(record.name for section in beside for record in section.circuits)
        objects = tuple(dict.fromkeys(joint.id for section in touched for joint in section.joints))
        if inside:
            message = (
                f"A wheelset is not detected on {length:.1f} m of {listed(r.name for r in inside)}: "
                "its rails there are not the circuit's two legs. Check the joints and jumpers."
            )
            objects = (*(record.id for record in inside), *sorted({s.track.partition("#")[0] for s in spans}))
        elif length > short_section_m(derived) and not gaps.isdisjoint(touched):
            message = (
                f"No circuit covers {length:.1f} m of track beside {names}. "
                "Give it a circuit, or mark it as having none."
            )
        elif len(touched) > 1:
            message = (
                f"Dead lengths that adjoin add up to {length:.1f} m beside {names}, on which a wheelset is "
                f"not detected. Bring their joints within {tested_limit_m(derived):g} m."
            )
        else:
            message = (
                f"A wheelset is not detected on {length:.1f} m beside {names}, which is too short for a "
                f"circuit. Bring its joints within {tested_limit_m(derived):g} m."
            )
        stretches, figures = merged_stretches(span.stretch() for span in spans), (Figure("length_m", length),)
        yield Finding(
            "dead-section", "error", message, objects, stretches, source=limit.source, figures=figures
        )


def near(derived: Derived, slide: PositionEdit) -> Iterator[object]:
    """The lengths of what may be dead. A long span that is marked as having no circuit cannot be."""
    long_m = short_section_m(derived) + 1
    for span in slide.spans:
        section, length_m = derived.sections.of_span(span), derived.graph.spans[span].length_m
        if not derived.circuits.detects(span):
            yield min(length_m, long_m) if section.no_circuit and not section.circuits else length_m


def _gaps_between_circuits(derived: Derived) -> set[Section]:
    """Sections that are neither a circuit nor declared to have none, with circuits at two ends or more."""
    sections = derived.sections

    def blank(section: Section) -> bool:
        return not (section.circuits or section.no_circuit or section.stagger)

    pairs = [tuple(section for section, _ in boundary.sides) for boundary in sections.boundaries]
    groups = UnionFind(len(sections.all), ((a.index, b.index) for a, b in pairs if blank(a) and blank(b)))
    borders = [0] * len(sections.all)
    for pair in pairs:
        for near, far in (pair, pair[::-1]):
            borders[groups.find(near.index)] += blank(near) and bool(far.circuits)
    return {section for section in sections.all if blank(section) and borders[groups.find(section.index)] > 1}
