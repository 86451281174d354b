"""`stagger`: the two joints of a boundary lie so far apart that a wheelset between them is lost."""

from collections.abc import Iterator

from ..core.messages import msg
from ..topology.dead_lengths import tested_limit_m
from ..topology.derived import Derived
from ..topology.incremental import PositionEdit
from ..topology.sections import Section
from .finding import Figure, Finding


def check(derived: Derived) -> Iterator[Finding]:
    rules = derived.rules
    for section in (section for section in derived.sections.all if section.stagger):
        stricter = rules.overlap_stagger_m.value < rules.dead_section_m.value
        overlaps = stricter and _overlaps_under_traction(derived, section)
        limit = rules.overlap_stagger_m if overlaps else rules.dead_section_m
        if round(section.length_m, 3) > limit.value:
            lengths = {"apart_m": section.length_m, "limit_m": min(limit.value, tested_limit_m(derived))}
            if overlaps:
                message = msg(
                    "The joints of this boundary lie {apart_m:.1f} m apart, and signal rails overlap "
                    "there under traction. Bring them within {limit_m:g} m.",
                    **lengths,
                )
            else:
                message = msg(
                    "The joints of this boundary lie {apart_m:.1f} m apart. Bring them within {limit_m:g} m.",
                    **lengths,
                )
            joints = tuple(joint.id for joint in section.joints)
            stretches = derived.sections.stretches(section)
            figures = (Figure("length_m", round(section.length_m, 3)),)
            yield Finding(
                "stagger", "error", message, joints, stretches, source=limit.source, figures=figures
            )


def affected_inputs(derived: Derived, edit: PositionEdit) -> Iterator[object]:
    sections = (derived.sections.all[index] for index in edit.sections)
    return (round(section.length_m, 3) for section in sections if section.stagger)


def _overlaps_under_traction(derived: Derived, section: Section) -> bool:
    """Whether a wheelset between the joints stands on two signal rails, and on no return rail."""
    graph = derived.graph
    return any(
        graph.spans[span].electrified and all(map(derived.circuits.of_signal_rail, graph.rails_of(span)))
        for span in section.spans
    )
