"""What a rating would make of other settings, at a small part of its cost. It guides, and gives no verdict.

The quick studies are run again, in their coarse steps. The search for the worst trains elsewhere is not: the
worst cases that earlier ratings found are solved again.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

import numpy as np
from msgspec.structs import replace

from ...model.core.progress import silent
from ...model.topology.circuits import TrackCircuit
from ..network.conditions import sweep
from ..network.faults import Scenario
from ..network.reduction import Reduction
from ..network.relays import relay_model
from ..network.response import responses
from ..network.solvability import unsolvable_reason
from ..network.subnetworks import Network
from ..network.tolerances import Drift, drifted_stages
from ..network.two_ports import two_port
from ..rating.rate import TESTS, Rating
from ..studies import STUDIES, failed_joint
from ..studies.outcome import RESERVE, StudyResult, margin_of
from ..trains.study import CLEAR, SHUNT
from .foreign_cases import FOREIGN_DEMANDS, Case, Equivalents, ForeignDemand, capacitor_shares
from .objective import UNSOLVED
from .setups import is_foreign

_MAX_HANDED_MARGIN = 1.6  # A case with a wider margin than this is not kept.
_RAIL, _JOINT = "broken-rail", "failed-joint"
_OWN = ("clear", "shunt", "commissioning")  # Other feeds hardly move these.
_SOLVED = (SHUNT, CLEAR, _RAIL)  # From their known cases.
_WITHOUT_OTHERS = {SHUNT: "shunt", CLEAR: "clear"}


def cases_of(rating: Rating) -> Iterator[Case]:
    """The worst cases with other feeds that are close enough to bear on its settings."""
    for test in rating.tests:
        if is_foreign(rating.circuit_id, test) and test.scenario and (test.margin or 0) < _MAX_HANDED_MARGIN:
            yield FOREIGN_DEMANDS[test.key], test.scenario


class KnownCases:
    """Each circuit's worst cases with other feeds, as ratings and forecasts have found them so far."""

    def __init__(self) -> None:
        self._cases: dict[str, dict[Case, None]] = defaultdict(dict)

    def add(self, cases: Iterable[Case]) -> None:
        for case in cases:
            self._cases[case[1].circuit_id][case] = None

    def of(self, id_: str, *keys: str) -> list[Case]:
        """Of the tests with these keys, or of all."""
        demands = [FOREIGN_DEMANDS[key] for key in keys or FOREIGN_DEMANDS]
        return [case for case in self._cases[id_] if case[0] in demands]


def forecast(
    equivalents: Equivalents,
    known: KnownCases,
    earlier: Mapping[str, Rating],
    changed: Collection[str],
    reached: Collection[str],
) -> dict[str, Rating]:
    """The `earlier` ratings of the circuits that are `reached`, with the tests that settings move renewed.

    `equivalents` are of the plan with the new settings. Only the tests are renewed, and not the verdicts.
    """
    network = equivalents.network
    circuits = [
        circuit
        for circuit in network.derived.circuits.all
        if circuit.record.id in reached and earlier[circuit.record.id].verdict != "unrated"
    ]
    tests = {c.record.id: {test.key: test for test in earlier[c.record.id].tests} for c in circuits}
    with np.errstate(all="ignore"):
        for id_, test in (*_studied(network, circuits, changed), *_joints(network, circuits)):
            tests[id_][test.key] = test
        # With other settings of its own, a circuit's worst case may lie at another frequency.
        equivalents.prepare(case for id_ in tests if id_ in changed for case in known.of(id_, SHUNT, CLEAR))
        equivalents.prepare((case for id_ in tests for case in known.of(id_, *_SOLVED)), as_found=True)
        for id_, its_tests in tests.items():
            for key in _SOLVED:
                if cases := known.of(id_, key):
                    least = its_tests[_WITHOUT_OTHERS[key]].margin if key in _WITHOUT_OTHERS else None
                    test = _solved_again(equivalents, its_tests[key], cases, least)
                    # The quick study of breaks leaves out the induction between tracks, and a case has it.
                    studied = its_tests[key].margin if key == _RAIL and id_ in changed else None
                    if studied is None or (test.margin or 0.0) < studied:
                        its_tests[key] = test
    return {id_: replace(earlier[id_], tests=tuple(its_tests.values())) for id_, its_tests in tests.items()}


def _studied(
    network: Network, circuits: list[TrackCircuit], changed: Collection[str]
) -> Iterator[tuple[str, StudyResult]]:
    """A circuit's own settings can move its worst shunt and its worst break anywhere."""
    chosen = [circuit for circuit in circuits if circuit.record.id in changed]
    for response in responses(Reduction(network), chosen, sweep(network.derived)):
        for study in (study for study in STUDIES if study.key in (*_OWN, _RAIL)):
            yield response.circuit.record.id, study.run(response).result(study.key, study.title)


def _joints(network: Network, circuits: list[TrackCircuit]) -> Iterator[tuple[str, StudyResult]]:
    """A joint is judged with the circuits on both sides."""
    derived = network.derived
    beside = derived.sections.with_neighbours(circuit.section for circuit in circuits)
    both = [c for c in derived.circuits.all if c.section in beside and not unsolvable_reason(derived, c)]
    outcomes = failed_joint.study(derived, network, both, silent)
    for circuit in circuits:
        yield circuit.record.id, outcomes[circuit.record.id].result(_JOINT, TESTS[_JOINT])


def _solved_again(
    equivalents: Equivalents,
    test: StudyResult,
    cases: list[Case],
    least: float | None,
) -> StudyResult:
    """The test as its known cases come out. `least` is its margin with no other train, if that is known."""
    if test.status == "fail" and (test.margin or 0.0) >= 1:  # It fails for something that no setting moves.
        return test
    loads = [_load(equivalents, *case) for case in cases]
    load = max(*loads, 1 / max(least, 1e-9) if least is not None else 0.0)
    fails, concern = not load <= 1, "availability" if test.key == CLEAR else "safety"
    return replace(
        test,
        status="fail" if fails else "marginal" if load > 1 - RESERVE else "pass",
        margin=margin_of(load),
        concern=concern if fails else None,
        scenario=cases[int(np.argmax(loads))][1],
    )


def _load(equivalents: Equivalents, demand: ForeignDemand, scenario: Scenario) -> float:
    """The share of its limit that a scenario takes, over the capacitors' tolerance if it is one of safety."""
    feed, *relays = ends = equivalents.ends(scenario.circuit_id)
    models, loads = [relay_model(relay) for relay in relays], []
    drift = Drift(1.0, *np.array(capacitor_shares(feed, demand, fine=True)).T)
    for case in equivalents.prepared(demand, scenario):
        ports = [two_port(drifted_stages(end, drift), feed.hz * case.hz_share) for end in ends]
        rails_s, gains = (
            np.stack(np.broadcast_arrays(*(port[part] for port in ports), drift.feed_uf)[:-1], 1)
            for part in (0, 1)
        )
        open_v = case.foreign_v + case.ends_ohm[:, 0] * gains[:, :1] * feed.source_v(feed.hz)
        update = np.eye(len(ends)) + case.ends_ohm * (rails_s - case.fitted_s)[:, None]
        currents = np.linalg.solve(update, open_v[..., None])[..., 0] * gains
        levels = np.stack([model.level(currents[:, i]) for i, model in enumerate(models, 1)], axis=1)
        if demand == "pick-up":
            pick = feed.supply.low_level * (levels / [model.pick_up for model in models]).min()
            loads.append(1 / max(pick - UNSOLVED, 1e-9))
        else:
            drop = (levels / [model.drop_away for model in models]).min(axis=1).max()
            loads.append(feed.supply.high_level * drop + UNSOLVED)
    return float(np.max(loads))
