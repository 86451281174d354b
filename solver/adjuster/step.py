"""Steps of adjusting, with no rating, for a caller that rates the outcome itself."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import numpy as np

from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress
from ...model.topology.derived import derive
from ..network.conditions import sweep
from ..network.reduction import Reduction
from ..network.response import responses
from ..network.subnetworks import Network
from ..rating.rate import Rating
from .evaluator import SettingsEvaluator
from .forecast import cases_of
from .foreign_cases import Case, Equivalents, of_circuit
from .run import Adjuster, _records, _with, _without_settings
from .search import SettingsResult, search_again, search_for_commissioning, search_settings
from .setups import Setup

__all__ = ["Case", "SettingRequest", "cases_of", "mend", "set_once", "settle"]


class SettingRequest(NamedTuple):
    """How to set one circuit."""

    cases: Collection[Case] = ()  # From its ratings.
    earlier: SettingsResult | None = None  # None if it is new, or has been built otherwise since.
    commissioning: bool = False  # For NS's test. If that cannot be met, the circuit is left as it is.


def set_once(
    plan: Plan, requests: Mapping[str, SettingRequest], progress: Progress
) -> tuple[Plan, dict[str, SettingsResult]]:
    """Sets these solvable circuits, by id, among the others as they are."""
    if not requests:
        return plan, {}
    derived, results = derive(plan), dict[str, SettingsResult]()
    equivalents = Equivalents(Network(derived)) if any(r.cases for r in requests.values()) else None
    if equivalents:
        with np.errstate(all="ignore"):
            equivalents.prepare(_cases(requests))
    present = {circuit.record.id: circuit for circuit in derived.circuits.all}
    blank = derive(_with(plan, (r for circuit in present.values() for r in _without_settings(circuit))))
    circuits = [circuit for circuit in blank.circuits.all if circuit.record.id in requests]
    for done, response in enumerate(responses(Reduction(Network(blank)), circuits, sweep(blank))):
        progress(done / len(circuits), msg("Adjusting {circuit}", circuit=response.circuit.name))
        id_, evaluator = response.circuit.record.id, SettingsEvaluator(response)
        cases, earlier, commissioning = requests[id_]
        result = earlier or search_settings(evaluator)
        if equivalents and cases:
            with np.errstate(all="ignore"):
                evaluator.set_foreign(equivalents.cases(present[id_], cases))
        if commissioning:
            result, short = search_for_commissioning(evaluator)
            if short:
                continue
        elif cases:
            result = search_again(evaluator, result)
        results[id_] = result
    chosen = (circuit for circuit in circuits if circuit.record.id in results)
    return _with(
        plan, (r for circuit in chosen for r in _records(circuit, results[circuit.record.id]))
    ), results


def settle(
    plan: Plan,
    requests: Mapping[str, SettingRequest],
    ratings: Mapping[str, Rating],
    progress: Progress,
    last: bool,
) -> tuple[Plan, Mapping[str, SettingsResult]]:
    """Sets again, in rounds, any of these circuits that does not pass among the others. Gives those it set.

    `ratings` are those of the plan as it is, by id. The `last` steps also put the circuits that cannot pass
    on the safe side, lower them for their neighbours' sake, and meet NS's commissioning test.
    """
    earlier = {id_: request.earlier for id_, request in requests.items() if request.earlier}
    cases = _cases(requests)
    return Adjuster(plan, requests, ratings.keys()).improved(ratings, earlier, cases, progress, last)


def mend(
    earlier: Setup, last: Setup, cases: Mapping[str, Collection[Case]], progress: Progress
) -> tuple[Plan, Mapping[str, SettingsResult]]:
    """Wins back what `last` has lost since `earlier`, and makes safe what fails. Gives the circuits it set.

    Both are rated, with the same circuits. Those in `cases`, by id, may be set.
    """
    known = [case for id_, its_cases in cases.items() for case in of_circuit(id_, its_cases)]
    return Adjuster(last.plan, cases, last.ratings.keys()).mended(earlier, last, known, progress)


def _cases(requests: Mapping[str, SettingRequest]) -> list[Case]:
    return [case for id_, request in requests.items() for case in of_circuit(id_, request.cases)]
