"""Tells the errors that a design made from those that it only left, or that its input forced."""

from collections import defaultdict
from functools import cached_property

from ...model.checks import check
from ...model.checks.finding import Finding
from ...model.core.plan import Plan
from ...model.core.records import Track
from ...model.topology.derived import Derived
from ...model.topology.sections import Section
from .scope import selected_sections

# The checks of what the rails and wires join. The others judge where boundaries lie, and types.
OF_BONDING = ("short", "dead-section", "polarity", "broken-rail", "return-path", "equipment", "stagger")


def errors_of(plan: Plan) -> list[Finding]:
    return [each for each in check(plan, drawing=False) if each.severity == "error" and not each.waived]


def sections_of(derived: Derived, error: Finding) -> list[Section]:
    """Where an error lies. A track that it names may run on far beyond that."""
    named = [key for key in error.objects if not isinstance(derived.plan.objects[key], Track)]
    middles = (derived.sections.at(part.track, (part.from_m + part.to_m) / 2) for part in error.stretches)
    sections = selected_sections(derived, named) or set(middles) or selected_sections(derived, error.objects)
    return sorted(sections, key=lambda section: section.index)


class KnownErrors:
    """The errors of one plan, to compare those of a later one with. It is checked only if it is asked."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    @cached_property
    def _by_object(self) -> dict[tuple[str, str], list[Finding]]:
        by_object: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        for error in errors_of(self._plan):
            for key in error.objects:
                by_object[error.rule, key].append(error)
        return by_object

    def has(self, error: Finding) -> bool:
        """Whether it had this fault too, on these objects or more, and no less badly.

        A fault on the very same track is the same fault, even if it now names something added as well.
        """
        old = [key for key in error.objects if key in self._plan.objects]
        for known in self._by_object.get((error.rule, old[0]), ()) if old else ():
            same_track = error.stretches and error.stretches == known.stretches
            figures = {figure.name: figure.value for figure in known.figures}
            if set(old if same_track else error.objects) <= set(known.objects) and all(
                each.name in figures and not each.is_worse_than(figures[each.name]) for each in error.figures
            ):
                return True
        return False
