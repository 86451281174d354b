"""One complete design under some choices, with its settings, and how far it falls short."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ...model.checks import check
from ...model.circuits import TrackCircuit
from ...model.derived import Derived, derive
from ...model.edits.draft import Draft
from ...model.layout import Heading
from ...model.plan import Plan
from ...model.progress import Progress, part_of
from ...model.records import Circuit
from ...model.sections import Section
from ..adjust import adjust
from ..rating import Rating, rate_circuits
from ..studies.outcome import StudyResult
from .bonding import Bonded, bond
from .cables import add_return_cables, short_of, thicken_cables
from .choices import Choice
from .scope import Selection, selected_sections

# Cables for one circuit change the currents in its neighbours, which may then need some too.
_CABLE_ROUNDS = 3

# Some track, by places in it. Unlike ids and sections, these hold from one attempt to the next.
Area = Collection[Heading]


class Shortfall(NamedTuple):
    """The gravest comes first, so that the lesser of two is the better design."""

    errors: int = 0
    unrated: int = 0
    unsafe: float = 0.0  # For each failing test, 1 and the share by which it misses.
    unavailable: float = 0.0


@dataclass(frozen=True)
class Attempt:
    choices: tuple[Choice, ...]
    bonded: Bonded
    plan: Plan
    adjusted: Collection[str]  # The ids of the circuits that it set.
    ratings: dict[str, Rating]  # Of those and their neighbours, by id.

    @cached_property
    def derived(self) -> Derived:
        return derive(self.plan)

    @property
    def failing(self) -> list[TrackCircuit]:
        circuits = (circuit for circuit in self.derived.circuits.all if circuit.record.id in self.adjusted)
        return [circuit for circuit in circuits if self.ratings[circuit.record.id].verdict == "fail"]

    def shortfall(self, area: Area | None = None) -> Shortfall:
        """In an area, or in the whole plan."""
        sections = self.derived.sections
        counted = set(sections.all) if area is None else {sections.at(*place) for place in area}
        ratings = [self.ratings[c.id] for s in counted for c in s.circuits if c.id in self.ratings]
        tests = [test for rating in ratings for test in failures(rating)]
        unsafe, unavailable = (
            round(sum(2 - min(test.margin or 0.0, 1.0) for test in tests if test.concern == concern), 2)
            for concern in ("safety", "availability")
        )
        errors = sum(area is None or not counted.isdisjoint(touched) for touched in self._errors)
        return Shortfall(errors, sum(rating.verdict == "unrated" for rating in ratings), unsafe, unavailable)

    @cached_property
    def _errors(self) -> list[set[Section]]:
        standing = (f for f in check(self.plan) if f.severity == "error" and not f.waived)
        return [selected_sections(self.derived, finding.objects) for finding in standing]


@dataclass(frozen=True)
class Task:
    given: Plan
    within: Selection

    def attempt(self, choices: Sequence[Choice], progress: Progress) -> Attempt:
        bonded = bond(self.given, part_of(progress, 0.0, 0.3), self.within, choices)
        plan, unset = bonded.plan, self._unset(derive(bonded.plan))
        plan, ratings = self._set(plan, unset, part_of(progress, 0.3, 1.0))
        return Attempt(tuple(choices), bonded, plan, unset, ratings)

    def trial(self, last: Attempt, more: Iterable[Choice], area: Area, progress: Progress) -> Attempt:
        """Sets only the circuits in an area, which is enough to judge a choice. The rest copy `last`."""
        choices = (*last.choices, *dict.fromkeys(more))
        bonded = bond(self.given, part_of(progress, 0.0, 0.6), self.within, choices)
        derived, draft = derive(bonded.plan), Draft(bonded.plan)
        unset, near = self._unset(derived), {derived.sections.at(*place) for place in area}
        inside = {circuit.id for section in near for circuit in section.circuits} & unset
        for circuit in (draft.get(Circuit, key) for key in sorted(unset - inside)):
            for before in last.derived.sections.at(circuit.track, circuit.at_m).circuits:
                if before.type == circuit.type:
                    draft.change(circuit, settings=before.settings)
        plan, ratings = self._set(draft.done(), inside, part_of(progress, 0.6, 1.0))
        return Attempt(choices, bonded, plan, inside, ratings)

    def _set(self, plan: Plan, unset: set[str], progress: Progress) -> tuple[Plan, dict[str, Rating]]:
        """Adjusts these circuits, and gives them the cables that their ratings ask for."""
        derived, ratings = derive(plan), {}
        near = with_neighbours(derived, selected_sections(derived, unset))
        rated = {circuit.id for section in near for circuit in section.circuits}
        waiting, start = sorted(unset), 0.0
        for rounds_left in reversed(range(_CABLE_ROUNDS + 1)):
            if not waiting:
                break
            share = 0.7 * (1 - start)
            plan = adjust(plan, waiting, part_of(progress, start, start + 0.6 * share))
            ratings = _rate(plan, rated, part_of(progress, start + 0.6 * share, start + share))
            start += share
            own = [rating for rating in ratings.values() if rating.circuit_id in unset and rounds_left]
            plan, returned = add_return_cables(plan, short_of(own, "broken-rail", "interference"))
            plan, thickened = thicken_cables(plan, self.given, short_of(own, "clear"))
            waiting = sorted({*returned, *thickened})
        return plan, ratings

    def _unset(self, derived: Derived) -> set[str]:
        """The chosen circuits that are new or changed. A new cabinet or cable changes a circuit too."""
        touched = [i for i, record in derived.plan.objects.items() if record != self.given.objects.get(i)]
        changed, chosen = selected_sections(derived, touched), selected_sections(derived, self.within)
        return {
            circuit.record.id
            for circuit in derived.circuits.all
            if circuit.section in chosen and (circuit.section in changed or not circuit.record.settings)
        }


def failures(rating: Rating) -> list[StudyResult]:
    return [test for test in rating.tests if test.status == "fail" and not test.advisory]


def with_neighbours(derived: Derived, sections: Iterable[Section]) -> set[Section]:
    return {derived.sections.all[i] for section in sections for i in (section.index, *section.neighbours)}


def area_of(derived: Derived, sections: Iterable[Section]) -> list[Heading]:
    """Both ends of each stretch, so that it still takes in the whole of a section that gets parted."""
    stretches = (part for section in sections for part in derived.sections.stretches(section))
    return [
        place
        for track, from_m, to_m, _ in stretches
        if track in derived.plan.objects
        for place in (Heading(track, from_m, True), Heading(track, to_m, False))
    ]


def _rate(plan: Plan, circuit_ids: Collection[str], progress: Progress) -> dict[str, Rating]:
    derived = derive(plan)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    return {rating.circuit_id: rating for rating in rate_circuits(derived, circuits, progress)}
