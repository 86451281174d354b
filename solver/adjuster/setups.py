"""One choice of settings for a plan with what its tests make of it, and how two of them compare."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from ...model.core.plan import Plan
from ..rating.rate import Rating
from ..studies.outcome import PASSING, StudyResult
from .foreign_cases import FOREIGN_DEMANDS
from .search import SettingsResult

SEVERITY = {"fail": 2, "marginal": 1}

SettingsResults = Mapping[str, SettingsResult]  # By circuit id.


class Setup(NamedTuple):
    """One choice of settings, and what the rating makes of it."""

    results: SettingsResults
    plan: Plan
    ratings: dict[str, Rating]  # By circuit id.

    def not_passing(self) -> Iterator[tuple[str, StudyResult]]:
        """The tests that count and do not pass, each with its circuit's id."""
        for id_, rating in self.ratings.items():
            yield from ((id_, t) for t in rating.tests if t.status in SEVERITY and not t.advisory)

    def severity(self, id_: str) -> int:
        """Of a circuit's worst test: 2 if it fails, 1 if it is marginal, and otherwise 0."""
        return max((SEVERITY.get(t.status, 0) for t in self.ratings[id_].tests if not t.advisory), default=0)

    def unsafe(self) -> set[str]:
        """The circuits that fail a test of safety."""
        return {id_ for id_, test in self.not_passing() if test.concern == "safety"}

    def standing(self) -> tuple[int, int, int]:
        """The numbers of circuits that fail, that fail a test of safety, and that are marginal."""
        severities = [self.severity(id_) for id_ in self.ratings]
        return severities.count(2), len(self.unsafe()), severities.count(1)

    def shortfall(self) -> tuple[float, ...]:
        """The standing, and then by how much safety, availability and reserve are missed. Less is better."""
        sums = dict.fromkeys(("safety", "availability", None), 0.0)
        for _, test in self.not_passing():
            sums[test.concern] += 1 + PASSING - min(test.margin or 0.0, PASSING)
        return *self.standing(), *sums.values()

    def test(self, id_: str, key: str) -> StudyResult:
        return next(test for test in self.ratings[id_].tests if test.key == key)

    def differing(self, results: SettingsResults) -> set[str]:
        """The circuits whose settings are not those of this setup."""
        return {id_ for id_, new in results.items() if new.settings != self.results[id_].settings}


def is_foreign(id_: str, test: StudyResult) -> bool:
    """Whether its worst case is one that this circuit's search can take."""
    return test.key in FOREIGN_DEMANDS and test.scenario is not None and test.scenario.circuit_id == id_


def losses(before: Setup, after: Setup) -> Iterator[tuple[str, StudyResult]]:
    """The tests that are now marginal or fail and did not, apart from those of a circuit that was as bad."""
    for id_, test in after.not_passing():
        if SEVERITY[test.status] > before.severity(id_) or (
            test.status == "fail" and before.test(id_, test.key).status != "fail" and test.concern == "safety"
        ):
            yield id_, test
