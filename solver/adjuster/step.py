"""One step of adjusting, with no rating, for a caller that rates the outcome itself."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress
from ...model.topology.derived import derive
from ..network.conditions import sweep
from ..network.faults import Scenario
from ..network.reduction import Reduction
from ..network.response import responses
from ..network.subnetworks import Network
from ..rating.rate import Rating
from .evaluator import SettingsEvaluator
from .forecast import MAX_HANDED_MARGIN
from .foreign_cases import FOREIGN_DEMANDS, Equivalents, ForeignDemand
from .run import _records, _with, _without_settings
from .search import SettingsResult, search_again, search_for_commissioning, search_settings
from .setups import is_foreign

Case = tuple[ForeignDemand, Scenario]


class Request(NamedTuple):
    """How to set one circuit."""

    cases: Collection[Case] = ()  # From its ratings.
    earlier: SettingsResult | None = None  # None if it is new, or has been built otherwise since.
    commissioning: bool = False  # For NS's test. If that cannot be met, the circuit is left as it is.


def cases_of(rating: Rating) -> Iterator[Case]:
    """The worst cases with other feeds that are close enough to bear on its settings."""
    for test in rating.tests:
        if is_foreign(rating.circuit_id, test) and test.scenario and (test.margin or 0) < MAX_HANDED_MARGIN:
            yield FOREIGN_DEMANDS[test.key], test.scenario


def set_once(
    plan: Plan, requests: Mapping[str, Request], progress: Progress
) -> tuple[Plan, dict[str, SettingsResult]]:
    """Sets these solvable circuits, by id, among the others as they are."""
    if not requests:
        return plan, {}
    derived, results = derive(plan), dict[str, SettingsResult]()
    equivalents = Equivalents(Network(derived)) if any(r.cases for r in requests.values()) else None
    if equivalents:
        with np.errstate(all="ignore"):
            equivalents.prepare(
                (demand, scenario._replace(circuit_id=id_))
                for id_, request in requests.items()
                for demand, scenario in request.cases
            )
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
