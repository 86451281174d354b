"""One complete design under some choices, with its settings, and how far it falls short."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...model.checks import check
from ...model.core.plan import Plan
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from ..rating.rate import Rating
from ..studies.outcome import StudyResult
from .bonding import Bonded
from .choices import Choice
from .scope import selected_sections

# Some track, by places in it. Unlike ids and sections, these stay valid from one attempt to the next.
Area = Collection[Heading]


class Shortfall(NamedTuple):
    """How far a design is from passing. The most severe comes first, so less is better."""

    errors: int = 0
    unrated: int = 0
    unsafe: float = 0.0  # For each failing test, 1 and the share by which it misses.
    unavailable: float = 0.0
    fouling: int = 0  # These errors are not among the others, because the drafter can declare them.

    @property
    def circuits_pass(self) -> bool:
        return not (self.unrated or self.unsafe or self.unavailable)


@dataclass(frozen=True)
class Attempt:
    """A designed and adjusted plan, with the choices that led to it and its ratings."""

    choices: tuple[Choice, ...]
    bonded: Bonded
    plan: Plan
    adjusted: Collection[str]  # The ids of the circuits that it set.
    ratings: dict[str, Rating]  # Of those and the circuits round them, by id.

    @cached_property
    def derived(self) -> Derived:
        return derive(self.plan)

    @property
    def failing(self) -> list[TrackCircuit]:
        circuits = (circuit for circuit in self.derived.circuits.all if circuit.record.id in self.adjusted)
        return [circuit for circuit in circuits if self.ratings[circuit.record.id].verdict == "fail"]

    def failing_by(self) -> tuple[float, float]:
        """The shortfall of the ratings alone: in safety, and in availability."""
        return _missed(self.ratings.values())

    def shortfall(self, area: Area | None = None) -> Shortfall:
        """In an area, or in the whole plan."""
        sections = self.derived.sections
        counted = set(sections.all) if area is None else {sections.at(*place) for place in area}
        ratings = [self.ratings[c.id] for s in counted for c in s.circuits if c.id in self.ratings]
        unsafe, unavailable = _missed(ratings)
        rules = [rule for rule, touched in self._errors if area is None or not counted.isdisjoint(touched)]
        unrated = sum(len(s.circuits) for s in counted) - sum(r.verdict != "unrated" for r in ratings)
        fouling = rules.count("fouling")
        return Shortfall(len(rules) - fouling, unrated, unsafe, unavailable, fouling)

    @cached_property
    def _errors(self) -> list[tuple[str, set[Section]]]:
        errors = (f for f in check(self.plan, drawing=False) if f.severity == "error" and not f.waived)
        return [(finding.rule, selected_sections(self.derived, finding.objects)) for finding in errors]


def _missed(ratings: Iterable[Rating]) -> tuple[float, float]:
    tests = [test for rating in ratings for test in failures(rating)]
    unsafe, unavailable = (
        round(sum(2 - min(test.margin or 0.0, 1.0) for test in tests if test.concern == concern), 2)
        for concern in ("safety", "availability")
    )
    return unsafe, unavailable


def failures(rating: Rating) -> list[StudyResult]:
    """The tests that fail and count for the verdict."""
    return [test for test in rating.tests if test.status == "fail" and not test.advisory]


def area_of(derived: Derived, sections: Iterable[Section]) -> list[Heading]:
    """Both ends of each stretch, so that it still takes in the whole of a section that gets split."""
    stretches = (part for section in sections for part in derived.sections.stretches(section))
    return [
        place
        for track, from_m, to_m, _ in stretches
        if track in derived.plan.objects
        for place in (Heading(track, from_m, True), Heading(track, to_m, False))
    ]
