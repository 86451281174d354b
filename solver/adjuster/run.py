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
from ..trains.districts import is_all_nearby
from .evaluator import SettingsEvaluator
from .refinement import Refiner, SettingsResults, Setup
from .result import Adjustment, adjustment_of, greatest_length_m, not_adjusted
from .search import SettingsResult, search_settings


def adjust(plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent) -> Plan:
    """Set these circuits, or all. One that cannot be solved is left as it is.

    Each is first set among neighbours at their types' defaults, so the result does not depend on its present
    settings. It is set again if the rating, with the neighbours as they are, finds a worse case.
    """
    adjuster = Adjuster(plan, circuit_ids)
    return adjuster.finished(adjuster.set(part_of(progress, 0.0, 0.5)), part_of(progress, 0.5, 1.0)).plan


def adjust_and_report(
    plan: Plan, circuit_ids: Iterable[str] | None = None, progress: Progress = silent
) -> tuple[Plan, list[Adjustment]]:
    """As `adjust`. Gives the plan, and an `Adjustment` for each circuit in the order of their ids."""
    adjuster = Adjuster(plan, circuit_ids)
    setup = adjuster.finished(adjuster.set(part_of(progress, 0.0, 0.6)), part_of(progress, 0.6, 0.9))
    return setup.plan, adjuster.adjustments(setup, part_of(progress, 0.9, 1.0))


def finish(plan: Plan, circuit_ids: Collection[str], progress: Progress) -> Plan:
    """The last steps of `adjust` alone, for circuits that `Adjuster.set` has set."""
    derived = derive(plan)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    tested = any(c.type and keys.COMMISSIONING_SHUNT_OHM in c.type.resolve() for c in circuits)
    if not circuits or (not tested and is_all_nearby(Network(derived))):
        return plan
    adjuster = Adjuster(plan, circuit_ids, complete=not tested)
    setup = adjuster.as_set(part_of(progress, 0.0, 0.2))
    rest = part_of(progress, 0.2, 1.0)
    return (adjuster.finished(setup, rest) if tested else adjuster.refined(setup, rest)).plan


class Adjuster:
    """The steps of `adjust`, for a caller that tries many plans and takes only the best to the last step.

    The results hold the ratings of the circuits that are set, of their neighbours, and of those in `watched`.
    Unless they must be `complete`, those of a large plan leave out distant trains until `finished`.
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

    def set(self, progress: Progress, trial: bool = False) -> Setup:
        """A `trial` need only show whether the circuits can work, and may leave them marginal."""
        first = self._refiner.rated(
            self._search_all(part_of(progress, 0.0, 0.4)), part_of(progress, 0.4, 0.6)
        )
        return (self._refiner.repaired if trial else self.refined)(first, part_of(progress, 0.6, 1.0))

    def refined(self, setup: Setup, progress: Progress) -> Setup:
        """The best setup after setting again the circuits that do not pass among their neighbours."""
        return self._refiner.refined(setup, progress)

    def roughly_set(self, progress: Progress) -> Plan:
        """With each circuit set as if it stood alone, which takes no rating."""
        return self._applied(self._search_all(progress))

    def _search_all(self, progress: Progress) -> SettingsResults:
        progress(0.0, msg("Building the network"))
        results = {}
        for done, response in enumerate(self._responses(self._solvable)):
            progress(
                0.1 + 0.9 * done / len(self._solvable),
                msg("Adjusting {circuit}", circuit=response.circuit.name),
            )
            results[response.circuit.record.id] = search_settings(SettingsEvaluator(response))
        return results

    def as_set(self, progress: Progress) -> Setup:
        """With the settings that the plan has."""
        present = {circuit.record.id: circuit for circuit in derive(self._plan).circuits.all}
        return self._refiner.rated(
            {c.record.id: _as_set(present[c.record.id]) for c in self._solvable}, progress
        )

    def finished(self, setup: Setup, progress: Progress) -> Setup:
        """Meets NS's commissioning test where it can, and then allows for distant trains and faults."""
        setup = self._refiner.commissioned(setup, part_of(progress, 0.0, 0.5))
        setup = self._refiner.confirmed(setup, part_of(progress, 0.5, 1.0))
        progress(1.0, msg("Adjusted"))
        return setup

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
        plan = _with(self._plan, (r for c in self._solvable for r in _records(c, results[c.record.id])))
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
