"""Finds working settings for circuits, and writes them into the plan."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping

from msgspec.structs import replace

from ...model.catalogue import keys
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ...model.core.records import Circuit, CircuitEnd, Record
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import derive
from ..network.conditions import sweep
from ..network.reduction import Reduction
from ..network.response import Response, responses
from ..network.solvability import unsolvable_reason
from ..network.subnetworks import Network
from ..rating.rate import Rating
from ..trains.districts import is_all_nearby
from .commissioning import commissioned, relieved
from .evaluator import SettingsEvaluator
from .foreign_cases import Case
from .giving_up import given_up, made_safe
from .mending import mended
from .refinement import Refiner
from .result import Adjustment, adjustment_of, greatest_length_m, not_adjusted
from .search import SettingsResult, search_settings
from .setups import SettingsResults, Setup, losses

_CORRECTIONS = 3  # Ratings after the second.


def adjust(plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent) -> Plan:
    """Set these circuits, or all. One that cannot be solved is left as it is.

    Each is first set among neighbours at their types' defaults, so the result does not depend on its present
    settings. It is set again if the rating, with the neighbours as they are, finds a worse case.
    """
    return Adjuster(plan, circuit_ids).adjusted(progress).plan


def adjust_and_report(
    plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent
) -> tuple[Plan, list[Adjustment]]:
    """As `adjust`. Gives the plan, and an `Adjustment` for each circuit in the order of their ids."""
    adjuster = Adjuster(plan, circuit_ids)
    setup = adjuster.adjusted(part_of(progress, 0.0, 0.9))
    return setup.plan, adjuster.adjustments(setup, part_of(progress, 0.9, 1.0))


def finish(plan: Plan, circuit_ids: Collection[str], progress: Progress) -> Plan:
    """The last steps of `adjust` alone, for circuits that `Adjuster.set` has set."""
    derived = derive(plan)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    tested = any(c.type and keys.COMMISSIONING_SHUNT_OHM in c.type.resolve() for c in circuits)
    if not circuits or (not tested and is_all_nearby(Network(derived))):
        return plan
    adjuster = Adjuster(plan, circuit_ids)
    return adjuster.finished(adjuster.as_set(part_of(progress, 0.0, 0.3)), part_of(progress, 0.3, 1.0)).plan


class Adjuster:
    """The steps of `adjust`, for a caller that tries many plans and takes only the best to the last step.

    The results hold the ratings of the circuits that are set, of their neighbours, and of those in `watched`.
    Unless they must be `complete`, those of a large plan are renewed only near a change.
    """

    def __init__(
        self,
        plan: Plan,
        circuit_ids: Iterable[str] | None,
        watched: Collection[str] = (),
        complete: bool = False,
    ) -> None:
        records = plan.all(Circuit) if circuit_ids is None else [plan.get(Circuit, i) for i in circuit_ids]
        chosen = {record.id for record in records}
        unset = [record for circuit in derive(plan).circuits.all for record in _without_settings(circuit)]
        self._plan, self._blank = plan, derive(_with(plan, unset))
        self._wanted = [circuit for circuit in self._blank.circuits.all if circuit.record.id in chosen]
        self._solvable = [circuit for circuit in self._wanted if not unsolvable_reason(self._blank, circuit)]
        nearby = self._blank.sections.with_neighbours(circuit.section for circuit in self._wanted)
        rated = {*watched, *(circuit.id for section in nearby for circuit in section.circuits)}
        self._refiner = Refiner(self._blank, self._applied, rated, complete)

    def adjusted(self, progress: Progress) -> Setup:
        """All the steps."""
        return self.finished(self._first(part_of(progress, 0.0, 0.3)), part_of(progress, 0.3, 1.0))

    def set(self, progress: Progress) -> Setup:
        """Without the last steps."""
        return self._refiner.refined(self._first(part_of(progress, 0.0, 0.5)), part_of(progress, 0.5, 1.0))

    def as_set(self, progress: Progress) -> Setup:
        """With the settings that the plan has."""
        return self._refiner.rated(self._present(self._plan), progress)

    def improved(
        self,
        ratings: Mapping[str, Rating],
        earlier: SettingsResults,
        cases: Iterable[Case],
        progress: Progress,
        last: bool,
    ) -> tuple[Plan, SettingsResults]:
        """From the plan's settings, without a rating: see `step.settle`."""
        self._refiner.known.add(cases)
        first = self._setup(self._plan, ratings, earlier)
        best = self._last_steps(first, progress)[1] if last else self._refiner.settled(first, progress)
        return best.plan, {i: result for i, result in best.results.items() if result is not first.results[i]}

    def mended(
        self, earlier: Setup, last: Setup, cases: Iterable[Case], progress: Progress
    ) -> tuple[Plan, SettingsResults]:
        """Without a rating: see `step.mend`."""
        self._refiner.known.add(cases)
        earlier, last = (self._setup(each.plan, each.ratings, each.results) for each in (earlier, last))
        results = mended(self._refiner, earlier, last, progress)
        changed = {id_: results[id_] for id_ in sorted(last.differing(results))}
        return self._applied(changed), changed

    def _setup(self, plan: Plan, ratings: Mapping[str, Rating], known: SettingsResults) -> Setup:
        """Of a plan that was rated elsewhere. `known` has the figures of the circuits that were searched."""
        results = {
            id_: known.get(id_, result)._replace(settings=result.settings)
            for id_, result in self._present(plan).items()
            if id_ in ratings
        }
        return self._refiner.with_ratings(results, plan, ratings, None)

    def finished(self, first: Setup, progress: Progress) -> Setup:
        """From a rated setup. All the steps run on forecasts, and a rating then shows what is left to do."""
        refiner, last = self._refiner, first
        plain, foreseen = self._last_steps(first, part_of(progress, 0.0, 0.3))
        if first.differing(foreseen.results):
            last = refiner.rated(foreseen.results, part_of(progress, 0.3, 0.6), first)
            last = self._corrected(plain, last, part_of(progress, 0.6, 0.85))
        best = min(last, first, key=Setup.standing)
        if last.differing(results := mended(refiner, first, last, part_of(progress, 0.85, 0.9))):
            best = min(best, refiner.rated(results, part_of(progress, 0.9, 0.95), last), key=Setup.standing)
        if best is first and first is not last and first.differing(safe := made_safe(refiner, first)):
            best = min(best, refiner.rated(safe, part_of(progress, 0.95, 1.0), best), key=Setup.standing)
        progress(1.0, msg("Adjusted"))
        return best

    def _last_steps(self, first: Setup, progress: Progress) -> tuple[Setup, Setup]:
        """Forecasts, before and after setting the circuits for the commissioning test."""
        plain = self._refiner.settled(first, part_of(progress, 0.0, 0.4))
        plain = given_up(self._refiner, plain, part_of(progress, 0.4, 0.5))
        return plain, commissioned(self._refiner, plain, part_of(progress, 0.5, 1.0))

    def _corrected(self, plain: Setup, last: Setup, progress: Progress) -> Setup:
        """The best rated setup, where the rating of `last` finds worse cases than its forecast knew."""
        refiner, best = self._refiner, last
        for done in range(_CORRECTIONS):
            step = part_of(progress, done / _CORRECTIONS, (done + 1) / _CORRECTIONS)
            if not any(losses(plain, last)):
                break
            better = refiner.settled(last, part_of(step, 0.0, 0.2))
            better = relieved(refiner, plain, better, part_of(step, 0.2, 0.3))
            better = given_up(refiner, better, part_of(step, 0.3, 0.4))
            if not last.differing(better.results) or better.standing() >= best.standing():
                break
            last = refiner.rated(better.results, part_of(step, 0.4, 1.0), last)
            best = min(best, last, key=Setup.shortfall)
        return best

    def _first(self, progress: Progress) -> Setup:
        results = self._search_all(part_of(progress, 0.0, 0.2))
        return self._refiner.rated(results, part_of(progress, 0.2, 1.0))

    def _search_all(self, progress: Progress) -> SettingsResults:
        progress(0.0, msg("Building the network"))
        results, names = {}, {circuit.record.id: circuit.name for circuit in self._solvable}
        for done, (id_, evaluator) in enumerate(self._refiner.evaluators(names)):
            progress(0.1 + 0.9 * done / len(names), msg("Adjusting {circuit}", circuit=names[id_]))
            results[id_] = search_settings(evaluator)
        return results

    def _present(self, plan: Plan) -> SettingsResults:
        present = {circuit.record.id: circuit for circuit in derive(plan).circuits.all}
        return {c.record.id: _as_set(present[c.record.id]) for c in self._solvable}

    def adjustments(self, setup: Setup, progress: Progress) -> list[Adjustment]:
        """A report on each chosen circuit, with the greatest length of those that cannot work."""
        network, adjustments, lengths_m = Network(self._blank), [], {}
        unworkable = [circuit for circuit in self._solvable if setup.results[circuit.record.id].collision]
        for done, response in enumerate(self._responses(unworkable)):
            progress(done / len(unworkable), msg("Shortening {circuit}", circuit=response.circuit.name))
            if search_settings(SettingsEvaluator(response), thorough=False).collision:
                lengths_m[response.circuit.record.id] = greatest_length_m(response)
        for circuit in self._wanted:
            if cause := unsolvable_reason(self._blank, circuit):
                adjustments.append(not_adjusted(circuit, cause))
                continue
            id_, feed = circuit.record.id, network.terminations[circuit.feeds[0].id]
            adjustments.append(
                adjustment_of(circuit, feed, setup, lengths_m.get(id_), self._refiner.trade_offs.get(id_))
            )
        progress(1.0, msg("Adjusted"))
        return adjustments

    def _responses(self, circuits: list[TrackCircuit]) -> Iterable[Response]:
        return responses(Reduction(Network(self._blank)), circuits, sweep(self._blank)) if circuits else ()

    def _applied(self, results: SettingsResults) -> Plan:
        chosen = (circuit for circuit in self._solvable if circuit.record.id in results)
        plan = _with(self._plan, (r for c in chosen for r in _records(c, results[c.record.id])))
        return self._plan if plan == self._plan else plan


def _as_set(circuit: TrackCircuit) -> SettingsResult:
    """The present values of the settings that the adjuster chooses. Its figures are left unknown."""
    chosen = {name: s for name, s in circuit.type.settings.items() if s.adjusted} if circuit.type else {}
    settings = [
        {
            name: end.settings.get(name, circuit.record.settings.get(name, setting.default))
            for name, setting in chosen.items()
            if (setting.end == "relay") == (end in circuit.relays)
        }
        for end in (*circuit.feeds, *circuit.relays)
    ]
    return SettingsResult(settings, math.nan, None, math.nan, math.nan)


def _records(circuit: TrackCircuit, result: SettingsResult) -> Iterator[Record]:
    """The first relay's settings are the circuit's, and other relays hold what differs."""
    feed, first, *_ = result.settings
    shared = feed | first
    local = circuit.type.settings.get(keys.LOCAL_V) if circuit.type else None
    if local and shared.get(keys.LOCAL_V) == local.default:
        del shared[keys.LOCAL_V]
    yield _set(circuit.record, shared)
    yield from circuit.feeds
    for relay, relay_settings in zip(circuit.relays, result.settings[1:], strict=True):
        yield _set(relay, {name: value for name, value in relay_settings.items() if value != first[name]})


def _without_settings(circuit: TrackCircuit) -> list[Record]:
    """The circuit and its ends, less the settings that the adjuster chooses."""
    chosen = {name for name, s in circuit.type.settings.items() if s.adjusted} if circuit.type else set()
    return [
        replace(record, settings={name: v for name, v in record.settings.items() if name not in chosen})
        for record in (circuit.record, *circuit.feeds, *circuit.relays)
    ]


def _set(record: Circuit | CircuitEnd, settings: Mapping[str, float]) -> Record:
    return replace(record, settings=dict(sorted({**record.settings, **settings}.items())))


def _with(plan: Plan, records: Iterable[Record]) -> Plan:
    return Plan((*plan.objects.values(), *records), plan.header)
