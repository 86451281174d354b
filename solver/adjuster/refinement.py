"""Sets circuits again where the rating finds a worse case than their search knew, and for NS's test.

The search sees a circuit alone. The rating adds the other feeds, trains elsewhere and failed joints. Each
round hands the rating's worst cases to the search, and rates what comes out.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of
from ...model.topology.derived import Derived, derive
from ..network.conditions import sweep
from ..network.faults import Scenario
from ..network.reduction import Reduction
from ..network.response import responses
from ..network.subnetworks import Network
from ..rating.rate import TESTS, Rating, rate_circuits
from ..studies.outcome import PASSING, StudyResult
from ..trains.districts import is_all_nearby
from .evaluator import SettingsEvaluator
from .foreign_cases import FOREIGN_DEMANDS, Equivalents, ForeignDemand
from .objective import Demand
from .search import SettingsResult, search_again, search_for_commissioning

_ROUNDS, _LAST_ROUNDS = 4, 2
_MAX_HANDED_MARGIN = 1.6  # A case with a wider margin than this is not handed on.
_SEVERITY = {"fail": 2, "marginal": 1}
_TEST_OF: dict[Demand, str] = {
    **{demand: key for key, demand in FOREIGN_DEMANDS.items()},
    "pick-up": "clear",
    "cab signal": "cab-signal",
    "shunt": "shunt",
    "working limit": "overdrive",
    "feed load": "feed-load",
}

SettingsResults = Mapping[str, SettingsResult]  # By circuit id.


class Setup(NamedTuple):
    """One choice of settings, and what the rating makes of it."""

    results: SettingsResults
    plan: Plan
    ratings: dict[str, Rating]  # By circuit id.

    def not_passing(self) -> Iterator[tuple[str, StudyResult]]:
        """The tests that count and do not pass, each with its circuit's id."""
        for id_, rating in self.ratings.items():
            yield from ((id_, t) for t in rating.tests if t.status in _SEVERITY and not t.advisory)

    def shortfall(self) -> tuple[float, ...]:
        """Of safety, of availability, and of reserve. Each test counts 1 and the share by which it misses."""
        sums = dict.fromkeys(("safety", "availability", None), 0.0)
        for _, test in self.not_passing():
            sums[test.concern] += 1 + PASSING - min(test.margin or 0.0, PASSING)
        return tuple(sums.values())

    def test(self, id_: str, key: str) -> StudyResult:
        return next(test for test in self.ratings[id_].tests if test.key == key)


class TradeOff(NamedTuple):
    """What meeting the commissioning test would leave of another test."""

    circuit: str  # By name.
    test: str  # By title.
    margin: float


class Refiner:
    """Rates search results in the whole plan, and searches again with the worst cases of that rating."""

    def __init__(
        self,
        blank: Derived,
        apply: Callable[[SettingsResults], Plan],
        watched: Collection[str],
        complete: bool,
    ) -> None:
        """`blank` has no settings, and `apply` writes results into the plan. `watched` circuits are rated.

        Unless their ratings must be `complete`, a large plan is rated with nearby trains and faults only.
        """
        self.complete = complete or is_all_nearby(Network(blank))
        self._blank, self._apply, self._watched = blank, apply, watched
        self._circuits = {circuit.record.id: circuit for circuit in blank.circuits.all}
        self._evaluators: dict[str, SettingsEvaluator] = {}
        self._scenarios: dict[str, dict[tuple[ForeignDemand, Scenario], None]] = defaultdict(dict)
        # For those that do not meet the commissioning test: the nearest miss, or None if out of range.
        self.trade_offs: dict[str, TradeOff | None] = {}

    def rated(self, results: SettingsResults, progress: Progress, earlier: Setup | None = None) -> Setup:
        """Unless the ratings must be complete, those of `earlier` stand for circuits far from any change."""
        plan = self._apply(results)
        derived, to_rate = derive(plan), set(self._watched)
        if earlier and not self.complete:
            changed = {id_ for id_, new in results.items() if new.settings != earlier.results[id_].settings}
            to_rate &= self._with_neighbours(self._with_neighbours(changed))
        # A joint is judged only if the circuits on both sides are rated.
        ids = self._with_neighbours(to_rate).intersection(self._watched)
        circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in ids]
        rated = rate_circuits(derived, circuits, progress, nearby_only=not self.complete) if ids else []
        ratings = {rating.circuit_id: rating for rating in rated if rating.circuit_id in to_rate}
        for id_ in (id_ for id_ in results if id_ in to_rate):
            for test in ratings[id_].tests:
                if _is_foreign(id_, test) and test.scenario and (test.margin or 0.0) < _MAX_HANDED_MARGIN:
                    self._scenarios[id_][FOREIGN_DEMANDS[test.key], test.scenario] = None
        return Setup(results, plan, {**earlier.ratings, **ratings} if earlier else ratings)

    def refined(self, first: Setup, progress: Progress, rounds: int = _ROUNDS) -> Setup:
        """The best of so many rounds."""
        return min((first, *self._rounds(first, (), progress, rounds)), key=Setup.shortfall)

    def repaired(self, first: Setup, progress: Progress) -> Setup:
        """One round, and only if a circuit fails that would work by itself."""
        failing = (
            id_ for id_, test in first.not_passing() if test.status == "fail" and _is_foreign(id_, test)
        )
        fixable = any(id_ in first.results and not first.results[id_].collision for id_ in failing)
        return self.refined(first, progress, 1) if fixable else first

    def confirmed(self, setup: Setup, progress: Progress) -> Setup:
        """With complete ratings, and set again where distant trains and faults ask for it."""
        if self.complete:
            return setup
        self.complete = True
        first = self.rated(setup.results, part_of(progress, 0.0, 0.4))
        return self.refined(first, part_of(progress, 0.4, 1.0), _LAST_ROUNDS)

    def commissioned(self, start: Setup, progress: Progress) -> Setup:
        """That test is advisory, so a change stands only if no other test of any circuit loses by it."""
        short = [
            id_
            for id_ in start.results
            if start.test(id_, "commissioning").status in _SEVERITY and start.ratings[id_].verdict != "fail"
        ]
        last = (
            [start, *self._rounds(start, short, part_of(progress, 0.0, 0.7), _ROUNDS)][-1] if short else start
        )
        while losses := sorted(_losses(start, last), key=lambda loss: loss[1].margin or 0.0):
            changed = {i for i, new in last.results.items() if new.settings != start.results[i].settings}
            blamed = {
                nearest: TradeOff(last.ratings[id_].name, test.title, test.margin or 0.0)
                for id_, test in reversed(losses)
                for nearest in self._nearest(id_, changed)
            }
            self.trade_offs |= blamed
            results = {**last.results, **{id_: start.results[id_] for id_ in blamed}}
            last = (
                self.rated(results, part_of(progress, 0.7, 1.0), last) if changed - blamed.keys() else start
            )
        return last

    def _rounds(
        self, last: Setup, raised: Collection[str], progress: Progress, rounds: int
    ) -> Iterator[Setup]:
        """Those that are `raised` are set for the commissioning test, for as long as they can meet it."""
        start, exhausted = last, set[str]()  # Those for which the search has found nothing that passes.
        for done in range(rounds):
            step = part_of(progress, done / rounds, (done + 1) / rounds)
            not_passing = _losses(start, last) if raised else last.not_passing()
            weak = {
                id_ for id_, test in not_passing if id_ in last.results and _is_foreign(id_, test)
            } - exhausted
            weak.update(
                id_
                for id_ in raised
                if not done
                or (id_ not in self.trade_offs and last.test(id_, "commissioning").status == "fail")
            )
            changes: dict[str, SettingsResult] = {}
            for id_, evaluator in self._evaluators_for(last.plan, weak):
                step(0.0, msg("Adjusting {circuit}", circuit=self._circuits[id_].name))
                if id_ in raised and id_ not in self.trade_offs:
                    changes[id_] = self._raised(id_, evaluator) or start.results[id_]
                else:
                    changes[id_] = search_again(evaluator, start.results[id_])
            exhausted.update(id_ for id_, result in changes.items() if result.margin < PASSING)
            results = {**last.results, **changes}
            if all(new.settings == last.results[id_].settings for id_, new in changes.items()):
                yield last._replace(results=results)
                return
            yield (last := self.rated(results, step, last))

    def _raised(self, id_: str, evaluator: SettingsEvaluator) -> SettingsResult | None:
        result, demand = search_for_commissioning(evaluator)
        if demand is None:
            return result
        test = _TEST_OF.get(demand)
        self.trade_offs[id_] = (
            TradeOff(self._circuits[id_].name, TESTS[test], result.margin) if test else None
        )
        return None

    def _evaluators_for(self, plan: Plan, ids: Collection[str]) -> Iterator[tuple[str, SettingsEvaluator]]:
        """Their evaluators, with all their worst cases so far as they are in this plan."""
        if not ids:
            return
        new = [self._circuits[id_] for id_ in sorted(ids) if id_ not in self._evaluators]
        for response in responses(Reduction(Network(self._blank)), new, sweep(self._blank)) if new else ():
            self._evaluators[response.circuit.record.id] = SettingsEvaluator(response)
        equivalents = Equivalents(Network(derive(plan)))
        for id_ in sorted(ids):
            with np.errstate(all="ignore"):
                self._evaluators[id_].set_foreign(
                    equivalents.cases(self._circuits[id_], self._scenarios[id_])
                )
            yield id_, self._evaluators[id_]

    def _with_neighbours(self, ids: Collection[str]) -> set[str]:
        sections = (self._circuits[id_].section for id_ in ids if id_ in self._circuits)
        return {c.id for section in self._blank.sections.with_neighbours(sections) for c in section.circuits}

    def _nearest(self, id_: str, among: set[str]) -> set[str]:
        ring = {id_}
        while ring.isdisjoint(among):
            wider = self._with_neighbours(ring)
            ring = wider if wider != ring else among
        return ring & among


def _is_foreign(id_: str, test: StudyResult) -> bool:
    """Whether its worst case is one that this circuit's search can take."""
    return test.key in FOREIGN_DEMANDS and test.scenario is not None and test.scenario.circuit_id == id_


def _losses(before: Setup, after: Setup) -> Iterator[tuple[str, StudyResult]]:
    """The tests that no longer pass, and those that did not and are now worse."""
    for id_, test in after.not_passing():
        was = before.test(id_, test.key)
        more_severe = _SEVERITY[test.status] > _SEVERITY.get(was.status, 0)
        if more_severe or (test.margin or 0.0) < 0.99 * min(was.margin or 0.0, PASSING):
            yield id_, test
