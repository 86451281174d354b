"""`dead-section`: track in or between circuits on which a wheelset is not detected."""

from collections.abc import Iterator

from ..core.messages import msg
from ..core.union_find import UnionFind
from ..topology.dead_lengths import dead_lengths, short_section_m, tested_limit_m
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.sections import Section
from ..topology.track_layout import merged_stretches
from .finding import Figure, Finding
from .wording import name_list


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
        names = name_list(derived, (record for section in beside for record in section.circuits))
        objects = tuple(dict.fromkeys(joint.id for section in touched for joint in section.joints))
        if inside:
            message = msg(
                "A wheelset is not detected on {length_m:.1f} m of {circuits}: its rails there are "
                "not the circuit's two legs. Check the joints and jumpers.",
                length_m=length,
                circuits=name_list(derived, inside),
            )
            objects = (*(record.id for record in inside), *sorted({s.track.partition("#")[0] for s in spans}))
        elif length > short_section_m(derived) and not gaps.isdisjoint(touched):
            message = msg(
                "No circuit covers {length_m:.1f} m of track beside {circuits}. Give it a circuit, or "
                "mark it as having none.",
                length_m=length,
                circuits=names,
            )
        elif len(touched) > 1:
            message = msg(
                "Dead lengths that adjoin add up to {length_m:.1f} m beside {circuits}, on which a "
                "wheelset is not detected. Bring their joints within {limit_m:g} m.",
                length_m=length,
                circuits=names,
                limit_m=tested_limit_m(derived),
            )
        else:
            message = msg(
                "A wheelset is not detected on {length_m:.1f} m beside {circuits}, which is too short "
                "for a circuit. Bring its joints within {limit_m:g} m.",
                length_m=length,
                circuits=names,
                limit_m=tested_limit_m(derived),
            )
        stretches, figures = merged_stretches(span.stretch() for span in spans), (Figure("length_m", length),)
        yield Finding(
            "dead-section", "error", message, objects, stretches, source=limit.source, figures=figures
        )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    """The lengths of what may be dead. A long span that is marked as having no circuit cannot be."""
    long_m = short_section_m(derived) + 1
    for span in edit.spans:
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
        for side, opposite in (pair, pair[::-1]):
            borders[groups.find(side.index)] += blank(side) and bool(opposite.circuits)
    return {section for section in sections.all if blank(section) and borders[groups.find(section.index)] > 1}
