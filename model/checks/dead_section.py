"""`dead-section`: track in or between circuits on which a wheelset is not detected."""

from collections.abc import Iterator
from dataclasses import replace

from ..core.messages import Message, joined, msg
from ..core.union_find import UnionFind
from ..topology.dead_lengths import DeadLength, dead_lengths, dead_runs, short_section_m, tested_limit_m
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.sections import Section
from ..topology.track_layout import merged_stretches
from .finding import Figure, Finding
from .wording import name_list


def check(derived: Derived) -> Iterator[Finding]:
    sections, gaps = derived.sections, _gaps_between_circuits(derived)
    for dead in dead_lengths(derived, also=(span for section in gaps for span in section.spans)):
        touched = dead.sections
        if dead.length_m <= derived.rules.dead_section_m.value or (len(touched) == 1 and touched[0].stagger):
            continue  # A stagger by itself is the `stagger` check's.
        inside = {span for span in dead.spans if sections.of_span(span).circuits}
        if not inside:
            yield _beside_circuits(derived, dead, gaps)
            continue
        # A run may go on for kilometres beyond a circuit. That track is no part of the circuit's figure.
        yield from (_in_circuits(derived, part, dead) for part in dead_runs(derived, inside))
        for part in dead_runs(derived, set(dead.spans) - inside):
            if part.length_m > short_section_m(derived) and not gaps.isdisjoint(part.sections):
                yield _beside_circuits(derived, part, gaps)


def _in_circuits(derived: Derived, part: DeadLength, whole: DeadLength) -> Finding:
    circuits = [record for section in part.sections for record in section.circuits]
    message = msg(
        "A wheelset is not detected on {length_m:.1f} m of {circuits}: its rails there are "
        "not the circuit's two legs. Check the joints and jumpers.",
        length_m=part.length_m,
        circuits=name_list(derived, circuits),
    )
    tracks = sorted({derived.graph.spans[span].track.partition("#")[0] for span in part.spans})
    finding = _finding(derived, part, message, (*(record.id for record in circuits), *tracks))
    if (beyond_m := round(whole.length_m - part.length_m, 3)) <= 0:
        return finding
    return replace(
        finding,
        message=joined([message, msg("It is not detected on the track that adjoins this either.")]),
        figures=(*finding.figures, Figure("adjoining_m", beyond_m)),
    )


def _beside_circuits(derived: Derived, dead: DeadLength, gaps: set[Section]) -> Finding:
    touched, length = dead.sections, dead.length_m
    beside = [derived.sections.all[index] for section in touched for index in sorted(section.neighbours)]
    names = name_list(derived, (record for section in beside for record in section.circuits))
    if length > short_section_m(derived) and not gaps.isdisjoint(touched):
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
    joints = dict.fromkeys(joint.id for section in touched for joint in section.joints)
    return _finding(derived, dead, message, tuple(joints))


def _finding(derived: Derived, dead: DeadLength, message: Message, objects: tuple[str, ...]) -> Finding:
    stretches = merged_stretches(derived.graph.spans[span].stretch() for span in dead.spans)
    source, figures = derived.rules.dead_section_m.source, (Figure("length_m", dead.length_m),)
    return Finding("dead-section", "error", message, objects, stretches, source=source, figures=figures)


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
