"""Sets circuits again where the rating finds a worse case than their search knew.

The search sees a circuit alone. The rating adds the other feeds, trains elsewhere and failed joints, and its
worst cases go to the search. Neighbours answer each other's feeds, so they settle in rounds. Those rounds run
on forecasts, and only what comes out of them is rated.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of
from ...model.topology.derived import Derived, derive
from ..network.conditions import sweep
from ..network.reduction import Reduction
from ..network.response import responses
from ..network.subnetworks import Network
from ..rating.rate import TESTS, Rating, rate_circuits
from ..studies.outcome import PASSING
from ..trains.districts import is_all_nearby
from .evaluator import SettingsEvaluator
from .forecast import KnownCases, cases_of, forecast
from .foreign_cases import FOREIGN_DEMANDS, Equivalents
from .objective import Demand
from .search import SettingsResult, on_the_safe_side, search_again, search_for_commissioning, search_voltage
from .setups import SettingsResults, Setup, is_foreign

_RATINGS = 3  # After the first.
_ROUNDS = 5  # Between two ratings.
_TEST_OF: dict[Demand, str] = {
    **{demand: key for key, demand in FOREIGN_DEMANDS.items()},
    "pick-up": "clear",
    "cab signal": "cab-signal",
    "shunt": "shunt",
    "working limit": "overdrive",
    "feed load": "feed-load",
}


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

        Unless their ratings must be `complete`, those far from any change are not renewed in a large plan.
        """
        self._complete = complete or is_all_nearby(Network(blank))
        self._blank, self._apply, self._watched = blank, apply, watched
        self._circuits = {circuit.record.id: circuit for circuit in blank.circuits.all}
        self._evaluators: dict[str, SettingsEvaluator] = {}
        self.known, self._equivalents = KnownCases(), None
        self.raised: set[str] = set()  # Those that are set for the commissioning test while they can meet it.
        # For those that do not meet the commissioning test: the nearest miss, or None if out of range.
        self.trade_offs: dict[str, TradeOff | None] = {}
        self.given_up: set[str] = set()  # Those that cannot pass, and are only ever lowered.
        self.retunes = True  # Otherwise only the feeds' voltages are set again.

    def rated(self, results: SettingsResults, progress: Progress, earlier: Setup | None = None) -> Setup:
        """`earlier` is a setup that was rated."""
        plan, to_rate = self._apply(results), self._reach(earlier, results)
        derived = derive(plan)
        # A joint is judged only if the circuits on both sides are rated.
        beside = self.with_neighbours(to_rate).intersection(self._watched) - to_rate
        circuits, partners = (
            [c for c in derived.circuits.all if c.record.id in ids] for ids in (to_rate, beside)
        )
        rated = rate_circuits(derived, circuits, progress, partners=partners) if circuits else []
        ratings = {rating.circuit_id: rating for rating in rated}
        return self.with_ratings(results, plan, ratings, earlier)

    def foreseen(self, results: SettingsResults, earlier: Setup) -> Setup:
        """As `rated`, by a forecast. Such a setup only guides the search."""
        if not (changed := earlier.differing(results)):
            return earlier._replace(results=results)
        plan, reached = self._apply(results), self._reach(earlier, results) & earlier.ratings.keys()
        ratings = forecast(self._equivalents_of(plan), self.known, earlier.ratings, changed, reached)
        return self.with_ratings(results, plan, ratings, earlier)

    def with_ratings(
        self, results: SettingsResults, plan: Plan, ratings: Mapping[str, Rating], earlier: Setup | None
    ) -> Setup:
        """Takes note of their worst cases."""
        self.known.add(case for rating in ratings.values() for case in cases_of(rating))
        return Setup(results, plan, {**(earlier.ratings if earlier else {}), **ratings})

    def refined(self, first: Setup, progress: Progress) -> Setup:
        """The best of a rated setup and those that come of it in a few more ratings."""
        best = last = first
        for done in range(_RATINGS):
            step = part_of(progress, done / _RATINGS, (done + 1) / _RATINGS)
            settled = self.settled(last, part_of(step, 0.0, 0.4))
            if not last.differing(settled.results) or (done and settled.standing() >= best.standing()):
                break
            last = self.rated(settled.results, part_of(step, 0.4, 1.0), last)
            best = min(best, last, key=Setup.shortfall)
        return best

    def settled(self, first: Setup, progress: Progress, also: Collection[str] = ()) -> Setup:
        """The best forecast, after setting again each circuit that does not pass among its neighbours.

        Circuits in `also` are set in the first round, whether they pass or not.
        """
        setups, last = [] if also else [first], first
        exhausted: dict[str, int] = {}  # Those for which nothing passes, with the severity to expect.
        for done in range(_ROUNDS):
            weak = {
                id_
                for id_, test in last.not_passing()
                if id_ in last.results
                and is_foreign(id_, test)
                and (test.concern == "safety" or id_ not in self.given_up)
                and last.severity(id_) > exhausted.get(id_, 0)
            }
            changes = dict(self.set_again(last, weak.union(() if done else also), progress, done / _ROUNDS))
            for id_, result in changes.items():
                if result.margin < PASSING or id_ in self.given_up:
                    exhausted[id_] = 1 if result.margin >= 1 and id_ not in self.given_up else 2
            if not last.differing(changes):
                setups.append(last._replace(results={**last.results, **changes}))
                break
            setups.append(last := self.foreseen({**last.results, **changes}, last))
        return min(reversed(setups), key=Setup.shortfall)

    def set_again(
        self, setup: Setup, ids: Collection[str], progress: Progress, share: float
    ) -> Iterator[tuple[str, SettingsResult]]:
        """Each among its neighbours as they are in this setup. `share` is how far the work has come."""
        for id_, evaluator in self.evaluators_in(setup.plan, ids):
            progress(share, msg("Adjusting {circuit}", circuit=self._circuits[id_].name))
            earlier = setup.results[id_]
            if id_ in self.given_up:
                yield id_, on_the_safe_side(evaluator, earlier)
            elif not self.retunes:
                result = search_voltage(evaluator, earlier)
                # The search allows more for what it leaves out than the rating does.
                yield id_, earlier if result.margin < 1 and setup.severity(id_) < 2 else result
            elif id_ in self.raised and (result := self._raised(id_, evaluator)):
                yield id_, result
            else:
                yield id_, search_again(evaluator, earlier)

    def _raised(self, id_: str, evaluator: SettingsEvaluator) -> SettingsResult | None:
        result, demand = search_for_commissioning(evaluator)
        if demand is None:
            return result
        test = _TEST_OF.get(demand)
        self.raised.discard(id_)
        self.trade_offs[id_] = (
            TradeOff(self._circuits[id_].name, TESTS[test], result.margin) if test else None
        )
        return None

    def evaluators(self, ids: Collection[str]) -> Iterator[tuple[str, SettingsEvaluator]]:
        """In any order. Each is made once, among neighbours at their types' defaults."""
        new = [self._circuits[id_] for id_ in sorted(ids) if id_ not in self._evaluators]
        yield from [(id_, self._evaluators[id_]) for id_ in sorted(ids) if id_ in self._evaluators]
        for response in responses(Reduction(Network(self._blank)), new, sweep(self._blank)) if new else ():
            id_ = response.circuit.record.id
            self._evaluators[id_] = SettingsEvaluator(response)
            yield id_, self._evaluators[id_]

    def evaluators_in(self, plan: Plan, ids: Collection[str]) -> Iterator[tuple[str, SettingsEvaluator]]:
        """With all their worst cases so far, as those are in this plan."""
        if not ids:
            return
        equivalents = self._equivalents_of(plan)
        with np.errstate(all="ignore"):
            equivalents.prepare(case for id_ in sorted(ids) for case in self.known.of(id_))
        for id_, evaluator in self.evaluators(ids):
            evaluator.set_foreign(equivalents.cases(self._circuits[id_], self.known.of(id_)), fine=True)
            yield id_, evaluator

    def plan_with(self, results: SettingsResults) -> Plan:
        return self._apply(results)

    def with_neighbours(self, ids: Collection[str]) -> set[str]:
        sections = (self._circuits[id_].section for id_ in ids if id_ in self._circuits)
        return {c.id for section in self._blank.sections.with_neighbours(sections) for c in section.circuits}

    def _equivalents_of(self, plan: Plan) -> Equivalents:
        if self._equivalents is None or self._equivalents.network.derived.plan is not plan:
            self._equivalents = Equivalents(Network(derive(plan)))
        return self._equivalents

    def _reach(self, earlier: Setup | None, results: SettingsResults) -> set[str]:
        """The watched circuits whose ratings are to be renewed."""
        if earlier is None or self._complete:
            return set(self._watched)
        nearby = self.with_neighbours(self.with_neighbours(earlier.differing(results)))
        return nearby.intersection(self._watched)
