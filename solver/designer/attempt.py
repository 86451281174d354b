"""One complete design under some choices, with its settings, and how far it falls short."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...model.checks import Finding, check
from ...model.core.plan import Plan
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from ..adjuster.search import SettingsResult
from ..adjuster.step import Case
from ..rating.rate import Rating
from ..studies.outcome import PASSING, StudyResult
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
    marginal: float = 0.0  # The same for each test that passes with too little to spare.

    @property
    def circuits_pass(self) -> bool:
        return not (self.unrated or self.unsafe or self.unavailable)

    @property
    def faults(self) -> tuple[float, ...]:
        """All but the want of a reserve, which is no reason to build anything otherwise."""
        return self[:-1]


class Tuning(NamedTuple):
    """What has been done for a circuit that the design sets."""

    result: SettingsResult | None = None  # Of the last search, if that was for the circuit as it is built.
    cases: tuple[Case, ...] = ()  # The worst that its ratings have found.
    cable_steps: int = 0  # How often it has got return cables.
    exhausted: bool = False  # Among its neighbours, the search found nothing that passes.
    given_up: bool = False  # It fails, and was left on the safe side.


@dataclass(frozen=True)
class Attempt:
    """A designed and adjusted plan, with the choices that led to it and its ratings, by circuit id."""

    choices: tuple[Choice, ...]
    bonded: Bonded
    errors: Callable[[], list[Finding]]  # Of the bonding. They are worked out once, if they are asked for.
    plan: Plan
    adjusted: Mapping[str, Tuning]  # The circuits that it set.
    ratings: Mapping[str, Rating]  # Those far from a change may date from before it.
    hopeless: frozenset[str] = frozenset()  # Those that no setting can make work.
    pending: frozenset[str] = frozenset()  # Those with a new rating, on which nothing has been done yet.
    complete: bool = False  # Its ratings are what `rate` gives.

    @cached_property
    def derived(self) -> Derived:
        return derive(self.plan)

    @property
    def failing(self) -> list[TrackCircuit]:
        circuits = (circuit for circuit in self.derived.circuits.all if circuit.record.id in self.adjusted)
        return [circuit for circuit in circuits if self.ratings[circuit.record.id].verdict == "fail"]

    def with_neighbours(self, circuit_ids: Collection[str]) -> set[str]:
        """These circuits and those next to them."""
        sections = (c.section for c in self.derived.circuits.all if c.record.id in circuit_ids)
        return {c.id for section in self.derived.sections.with_neighbours(sections) for c in section.circuits}

    def failing_by(self) -> tuple[float, ...]:
        """To compare settings by: how many circuits fail, fail unsafely, are marginal, and by how much."""
        ratings = self.ratings.values()
        verdicts = [rating.verdict for rating in ratings]
        unsafe = sum(any(test.concern == "safety" for test in failures(rating)) for rating in ratings)
        return verdicts.count("fail"), unsafe, verdicts.count("marginal"), *_missed(ratings)

    def is_worse_than(self, other: "Attempt") -> bool:
        """In the whole plan. Under other choices, that may have other circuits and other errors."""
        if self.bonded is other.bonded:
            return self.failing_by() > other.failing_by()
        return self.shortfall() > other.shortfall()

    def shortfall(self, area: Area | None = None) -> Shortfall:
        """In an area, or in the whole plan."""
        sections = self.derived.sections
        counted = set(sections.all) if area is None else {sections.at(*place) for place in area}
        ids = sorted(circuit.id for section in counted for circuit in section.circuits)
        ratings = [self.ratings[id_] for id_ in ids if id_ in self.ratings]
        # Settings bear on no check, and no cable is added that brings an error.
        errors = sum(area is None or not counted.isdisjoint(each) for each in self._erring)
        return Shortfall(errors, len(ids) - sum(r.verdict != "unrated" for r in ratings), *_missed(ratings))

    @cached_property
    def _erring(self) -> list[set[Section]]:
        return [selected_sections(self.derived, error.objects) for error in self.errors()]


def errors_of(plan: Plan) -> list[Finding]:
    """The errors that the checks find, the drawing apart."""
    return [f for f in check(plan, drawing=False) if f.severity == "error" and not f.waived]


def _missed(ratings: Iterable[Rating]) -> tuple[float, float, float]:
    sums = dict.fromkeys(("safety", "availability", None), 0.0)
    for test in (test for rating in ratings for test in short_of_passing(rating)):
        limit = 1.0 if test.status == "fail" else PASSING
        sums[test.concern] += 1 + limit - min(test.margin or 0.0, limit)
    unsafe, unavailable, marginal = (round(each, 2) for each in sums.values())
    return unsafe, unavailable, marginal


def short_of_passing(rating: Rating) -> list[StudyResult]:
    """The tests that fail or are marginal, and count for the verdict."""
    return [test for test in rating.tests if test.status in ("fail", "marginal") and not test.advisory]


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


def losses(before: Rating, after: Rating) -> bool:
    """Whether a test no longer passes, or did not and is now worse."""
    tests = {test.key: test for test in before.tests}
    return any(
        tests[test.key].status not in ("fail", test.status)
        or (test.margin or 0.0) < 0.99 * min(tests[test.key].margin or 0.0, PASSING)
        for test in short_of_passing(after)
    )
