"""`stagger`: the two joints of a boundary lie so far apart that a wheelset between them is lost."""

from collections.abc import Iterator

from ..derived import Derived
from ..findings import Finding
from ..layout import joined


def check(derived: Derived) -> Iterator[Finding]:
    limit = derived.rules.dead_section_m
    for section in derived.sections.all:
        if section.stagger and round(section.length_m, 3) > limit.value:
            message = (
                f"The joints of this boundary lie {section.length_m:.1f} m apart. "
                f"Bring them within {limit.value:g} m ({limit.source})."
            )
            stretches = joined(derived.graph.spans[span].stretch() for span in section.spans)
            yield Finding("stagger", "error", message, tuple(joint.id for joint in section.joints), stretches)
