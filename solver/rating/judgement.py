"""The one judgement of a whole plan, from its findings and its ratings together.

The sheets' stamp, the report, the editor, the fixes and `twinrail verify` all read it here.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ...model.checks import check
from ...model.checks.finding import Finding
from ...model.core.errors import TwinrailError
from ...model.core.messages import Message, joined, listed, msg, msg_plural
from ...model.core.plan import Plan
from ...model.core.progress import Progress, silent
from ...model.topology.derived import Derived, derive
from ..studies.outcome import StudyResult
from .rate import Rating, rate

PlanVerdict = Literal["pass", "review", "fail", "not judged"]


class Counts(NamedTuple):
    """Findings count as errors or warnings only while they are not waived."""

    # With any of these a plan fails.
    errors: int
    failing: int
    unrated: int
    # With any of these it needs a review.
    warnings: int
    marginal: int
    unknown_induction: int  # Passing circuits with too little room for a neighbour that is not known.
    # These are shown whatever the verdict, and do not bear on it.
    waived: int
    cautions: int
    unjudged: int  # Tests that apply to a rated circuit, and could not be judged.
    remarks: int  # Notes that are marked as remarks.

    def in_words(self) -> list[Message]:
        """Those that are not 0, in their order, as in "2 open errors"."""
        texts = (
            msg_plural("{count} open error", "{count} open errors", self.errors),
            msg_plural("{count} failing circuit", "{count} failing circuits", self.failing),
            msg_plural("{count} unrated circuit", "{count} unrated circuits", self.unrated),
            msg_plural("{count} open warning", "{count} open warnings", self.warnings),
            msg_plural("{count} marginal circuit", "{count} marginal circuits", self.marginal),
            msg_plural("{count} open induction case", "{count} open induction cases", self.unknown_induction),
            msg_plural("{count} waived finding", "{count} waived findings", self.waived),
            msg_plural("{count} caution", "{count} cautions", self.cautions),
            msg_plural("{count} unjudged test", "{count} unjudged tests", self.unjudged),
            msg_plural("{count} remark", "{count} remarks", self.remarks),
        )
        return [text for text, count in zip(texts, self, strict=True) if count]


_TITLES = {
    "pass": msg("PASSED"),
    "review": msg("OPEN POINTS TO REVIEW"),
    "fail": msg("NOT PASSED"),
    "not judged": msg("NOT JUDGED"),
}
# A circuit's verdict or a test's status, for a reader.
STATUS_WORDS = {
    "pass": msg("pass"),
    "marginal": msg("marginal"),
    "fail": msg("fail"),
    "unrated": msg("unrated"),
    "not judged": msg("not judged"),
}


@dataclass(frozen=True)
class Judgement:
    """A plan's findings and ratings, and the verdict that follows from them."""

    findings: Sequence[Finding]
    ratings: Sequence[Rating]
    rating_error: str = ""  # Why the circuits could not be rated at all, if so. It has no full stop.

    @cached_property
    def counts(self) -> Counts:
        findings = Counter("waived" if finding.waived else finding.severity for finding in self.findings)
        verdicts = Counter(rating.verdict for rating in self.ratings)
        return Counts(
            errors=findings["error"],
            failing=verdicts["fail"],
            unrated=verdicts["unrated"],
            warnings=findings["warning"],
            marginal=verdicts["marginal"],
            unknown_induction=sum(r.needs_neighbours and r.verdict == "pass" for r in self.ratings),
            waived=findings["waived"],
            cautions=sum(len(rating.cautions) for rating in self.ratings),
            unjudged=sum(len(unjudged_tests(rating)) for rating in self.ratings),
            remarks=len(self.remarks),
        )

    @property
    def remarks(self) -> list[Finding]:
        """The notes that whoever reads the verdict must see."""
        return [finding for finding in self.findings if finding.is_open_remark]

    @property
    def verdict(self) -> PlanVerdict:
        counts = self.counts
        if counts.errors or counts.failing or counts.unrated:
            return "fail"
        if not self.ratings:
            return "not judged"
        return "review" if counts.warnings or counts.marginal or counts.unknown_induction else "pass"

    @property
    def passed(self) -> bool:
        """It has circuits, they all pass, and every error and warning is waived."""
        return self.verdict == "pass"

    @property
    def has_remarks(self) -> bool:
        return bool(self.counts.waived or self.counts.cautions or self.counts.unjudged or self.remarks)

    @property
    def title(self) -> Message:
        """The verdict in capitals. It is a bare PASSED only where there is nothing to add."""
        return msg("PASSED WITH REMARKS") if self.passed and self.has_remarks else _TITLES[self.verdict]

    @property
    def reasons(self) -> list[Message]:
        """What the title rests on, as sentences."""
        no_ratings = "" if self.ratings else self.rating_error or msg("The plan has no track circuits")
        return [
            msg("{text}.", text=text) for text in (no_ratings, joined(self.counts.in_words(), ", ")) if text
        ]

    @property
    def summary(self) -> Message:
        """The title and the reasons, on one line."""
        return joined((self.title, joined(self.reasons)), ": ")

    def __str__(self) -> str:
        return self.summary

    def gains_on(self, earlier: "Judgement") -> bool:
        """Whether this plan is better than an earlier one, of which the same circuits were rated.

        Faults count before open points, and those before waived findings. No gain makes up for a circuit
        that fails a test which it passed, unless it failed already, and either there are fewer faults now
        or the test is one of availability.
        """
        before = {rating.circuit_id: rating for rating in earlier.ratings}
        fewer_faults = self._shortfall[:2] < earlier._shortfall[:2]
        for rating in self.ratings:
            was = before.get(rating.circuit_id)
            if was is None or (was.verdict == "fail" and fewer_faults):
                continue
            passed_keys = {test.key for test in was.tests if test.status in ("pass", "marginal")}
            failed = (
                t for t in rating.tests if t.key in passed_keys and t.status == "fail" and not t.advisory
            )
            lost = any(test.concern != "availability" or was.verdict != "fail" for test in failed)
            if lost or (passed_keys and rating.verdict == "unrated"):
                return False
        return self._shortfall < earlier._shortfall

    @property
    def _shortfall(self) -> tuple[bool, int, int, int]:
        counts = self.counts
        faults = counts.errors + counts.failing + counts.unrated
        return bool(self.rating_error), faults, counts.warnings + counts.marginal, counts.waived


def unjudged_tests(rating: Rating) -> list[StudyResult]:
    """The tests that apply to a rated circuit, and could not be judged."""
    tests = () if rating.verdict == "unrated" else rating.tests
    return [
        test for test in tests if test.status == "not judged" and test.applies and not is_only_advice(test)
    ]


def is_only_advice(test: StudyResult) -> bool:
    """It was judged and is over its limit, but for this type that is no failure."""
    return test.advisory and test.status == "not judged" and test.margin is not None and test.margin < 1


def status_text(test: StudyResult) -> Message:
    """A test's status, with "does not apply" and "advisory" apart from "not judged"."""
    if is_only_advice(test):
        return msg("advisory")
    return STATUS_WORDS[test.status] if test.applies else msg("does not apply")


def rating_basis(ratings: Sequence[Rating]) -> list[Message]:
    """Sentences that say of which rails the coverage speaks, and which supply tolerance was taken."""
    rails = [(r.coverage_of, r.name) for r in ratings if r.broken_rail_coverage is not None]
    supply = [(r.supply_range, r.name) for r in ratings if r.supply_range]
    lines = [msg("Broken-rail coverage is of {rails}.", rails=_by_circuit(rails))] * bool(rails)
    return lines + [msg("Supply tolerance: {ranges}.", ranges=_by_circuit(supply))] * bool(supply)


def _by_circuit(texts: list[tuple[str, str]]) -> Message:
    """One text if all the circuits have it. Otherwise each, with the names of its circuits."""
    names: dict[str, list[str]] = defaultdict(list)
    for text, name in texts:
        names[text].append(name)
    if len(names) < 2:
        return joined(names)
    return joined(
        (msg("{text} in {circuits}", text=text, circuits=listed(each, 12)) for text, each in names.items()),
        "; ",
    )


def judge(plan: Plan, progress: Progress = silent) -> Judgement:
    """Check and rate a plan. Asked again of the same plan, it answers at once."""
    cache = derive(plan).cached(_cache)
    if not cache:
        findings = check(plan)
        try:
            cache.append(Judgement(findings, rate(plan, progress)))
        except TwinrailError as error:
            cache.append(Judgement(findings, (), error.message))
    return cache[0]


def _cache(_: Derived) -> list[Judgement]:
    return []
