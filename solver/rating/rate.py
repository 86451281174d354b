"""Rates every circuit of a plan: the studies on the whole network, and a verdict with its reasons."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

import numpy as np
from msgspec import Struct

from ...model.catalogue import keys
from ...model.catalogue.titles import value_title
from ...model.core.messages import msg, msg_data
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.track_layout import Stretch
from ..network.conditions import sweep
from ..network.induction import unknown_induction
from ..network.reduction import Reduction
from ..network.response import responses
from ..network.solvability import assumed_rails, assumed_values, unsolvable_reason
from ..network.subnetworks import Network
from ..studies import PLAN_STUDIES, STUDIES, failed_joint
from ..studies.detour import HiddenBreak, WireBreak
from ..studies.outcome import Outcome, StudyResult
from ..trains import study as trains
from ..trains.districts import is_all_nearby
from .recent import Recent, fingerprint

Verdict = Literal["pass", "marginal", "fail", "unrated"]
# The title of each test, by its key, in the order in which they are shown.
TESTS = {study.key: study.title for study in (*STUDIES, *PLAN_STUDIES)} | trains.TITLES

# The tests of a relay's level, which induction moves.
_INDUCED = ("clear", "shunt", "rusty-rail", "broken-rail", *trains.TITLES)
_FINE = 6  # How many times closer the steps of ballast are in a second search.


class Rating(Struct, frozen=True, kw_only=True):
    """The verdict on one circuit, with its reasons, figures and tests.

    A figure is None where it was not judged. The texts are messages, which `render` translates.
    """

    circuit_id: str
    name: str
    verdict: Verdict
    reasons: tuple[str, ...] = ()  # Why it does not pass, the most severe first.
    pickup_margin: float | None = None  # The weakest relay's level over its pick-up, at worst.
    drop_shunt_ohm: float | None = None
    broken_rail_coverage: float | None = None
    assumed: tuple[str, ...] = ()  # The names of the assumed values that it rests on.
    notes: tuple[str, ...] = ()  # These do not bear on the verdict.
    worst_shunt: Stretch | None = None
    missed_breaks: tuple[Stretch, ...] = ()
    hidden_breaks: tuple[HiddenBreak, ...] = ()  # The worst of each kind, with the way round it.
    wire_breaks: tuple[WireBreak, ...] = ()
    assumed_titles: tuple[str, ...] = ()  # Of `assumed`, in its order.
    tests: tuple[StudyResult, ...] = ()
    # Risks that the verdict leaves out, and advisory tests that fail. Show them whatever the verdict.
    cautions: tuple[str, ...] = ()
    supply_tolerance: float | None = None  # The share by which the supply was taken to be low or high.
    supply_only_rises: bool = False  # It was never taken to be low, as with a battery on charge.
    coverage_of: str = ""  # The rails that `broken_rail_coverage` speaks of.
    # A neighbour that is not known could take up its margins. The plan then needs a review.
    needs_neighbours: bool = False

    @property
    def supply_range(self) -> str:
        """Such as "±5 %" or "+20 %". Empty for an unrated circuit."""
        if self.supply_tolerance is None:
            return ""
        sign = "+" if self.supply_only_rises else "±"
        return msg("{sign}{percent:.4g} %", sign=sign, percent=100 * self.supply_tolerance)


RECENT = Recent[Rating](limit=1000)


def rate(plan: Plan, progress: Progress = silent) -> list[Rating]:
    """One rating for each circuit, in the order of their ids. `solver/__init__.py` traces the way."""
    progress(0.0, msg("Building the network"))
    derived = derive(plan)
    return rate_circuits(derived, derived.circuits.all, progress)


def rate_circuits(
    derived: Derived,
    circuits: Sequence[TrackCircuit],
    progress: Progress,
    nearby_only: bool = False,
    partners: Sequence[TrackCircuit] = (),
) -> list[Rating]:
    """Of some circuits, among all the others.

    A joint with one that is left out counts as not judged, unless that is among the `partners`.

    With `nearby_only`, distant trains and faults are left out. Such ratings only guide a search.
    """
    network = Network(derived)
    nearby_only = nearby_only and not is_all_nearby(network)
    ids = (tuple(circuit.record.id for circuit in each) for each in (circuits, partners))
    key = fingerprint(derived.plan), *ids, nearby_only
    if (ratings := RECENT.get(key)) is None:
        RECENT.put(key, ratings := _solve(network, circuits, progress, nearby_only, partners))
    progress(1.0, msg("Rated"))
    return ratings


def _solve(
    network: Network,
    circuits: Sequence[TrackCircuit],
    progress: Progress,
    nearby_only: bool,
    partners: Sequence[TrackCircuit],
) -> list[Rating]:
    derived = network.derived
    ratings = {
        c.record.id: _unrated(c, reason) for c in circuits if (reason := unsolvable_reason(derived, c))
    }
    solvable = [circuit for circuit in circuits if circuit.record.id not in ratings]
    partners = [circuit for circuit in partners if not unsolvable_reason(derived, circuit)]
    with np.errstate(all="ignore"):
        outcomes = _study_circuits(network, solvable, part_of(progress, 0.05, 0.4))
        trains.study(network, solvable, outcomes, part_of(progress, 0.4, 0.7), nearby_only)
        for index, study in enumerate(PLAN_STUDIES if solvable else ()):
            start, end = (0.7 + 0.3 * share / len(PLAN_STUDIES) for share in (index, index + 1))
            studied = [*solvable, *partners] if study.run is failed_joint.study else solvable
            for id_, outcome in study.run(derived, network, studied, part_of(progress, start, end)).items():
                outcomes.setdefault(id_, {})[study.key] = outcome
    ratings |= {
        circuit.record.id: _judge(network, circuit, outcomes[circuit.record.id]) for circuit in solvable
    }
    return [ratings[circuit.record.id] for circuit in circuits]


def _study_circuits(
    network: Network, waiting: list[TrackCircuit], progress: Progress
) -> dict[str, dict[str, Outcome]]:
    """Runs `STUDIES` on each circuit's `Response`. The outcomes are by circuit id, and then by study.

    A study with a small margin is run again, in finer steps.
    """
    by_circuit: dict[str, dict[str, Outcome]] = {circuit.record.id: {} for circuit in waiting}
    reduction = Reduction(network)
    for density, steps, start, end in ((1, 1, 0.0, 0.8), (_FINE, 2, 0.8, 1.0)):
        again: list[TrackCircuit] = []
        for done, response in enumerate(
            responses(reduction, waiting, sweep(network.derived, density), steps)
        ):
            name = network.derived.names.of(response.circuit.record)
            progress(start + (end - start) * done / len(waiting), msg("Rating {circuit}", circuit=name))
            outcomes = by_circuit[response.circuit.record.id]
            for study in STUDIES:
                if study.key not in outcomes or outcomes[study.key].needs_refinement:
                    outcomes[study.key] = study.run(response)
            if any(outcome.needs_refinement for outcome in outcomes.values()):
                again.append(response.circuit)
        waiting = again
    return by_circuit


def _results(outcomes: Mapping[str, Outcome]) -> tuple[StudyResult, ...]:
    return tuple(outcomes.get(key, Outcome()).result(key, title) for key, title in TESTS.items())


def _unrated(circuit: TrackCircuit, cause: str) -> Rating:
    reasons = (msg("It cannot be rated: {cause}.", cause=cause),)
    return Rating(
        circuit_id=circuit.record.id,
        name=circuit.name,
        verdict="unrated",
        reasons=reasons,
        tests=_results({}),
    )


def _judge(network: Network, circuit: TrackCircuit, outcomes: Mapping[str, Outcome]) -> Rating:
    """A circuit's rating from its outcomes, which are by the key of the test.

    The outcomes' `figures`, such as `drop_shunt_ohm`, become the rating's fields of the same names.
    """
    derived = network.derived
    figures = {name: value for outcome in outcomes.values() for name, value in outcome.figures.items()}
    numbers = (*figures.values(), *(outcome.margin for outcome in outcomes.values()))
    if not np.isfinite([value for value in numbers if isinstance(value, float)]).all():
        return _unrated(circuit, msg("its network has no finite solution"))
    assumed = {name: value_title(circuit.type, name) for name in assumed_values(circuit)}
    assumed |= assumed_rails(derived, circuit)
    if derived.plan.header.supply_tolerance is not None:
        assumed.pop(keys.SUPPLY_TOLERANCE, None)
    supply = network.terminations[circuit.feeds[0].id].supply
    counted = [outcome for outcome in outcomes.values() if not outcome.advisory]
    safety_first = sorted(counted, key=lambda outcome: outcome.concern == "availability")
    failures = [text for outcome in safety_first for text in outcome.failures]
    marginal_reasons = [
        *(text for outcome in counted for text in outcome.marginal_reasons),
        *_settings_out_of_range(circuit),
    ]
    marginal_reasons += (outcome.not_judged for outcome in counted if outcome.blocked)
    margins = (outcomes[key].margin for key in _INDUCED if key in outcomes)
    induction, tight = unknown_induction(
        derived, circuit, (margin for margin in margins if margin is not None)
    )
    return Rating(
        circuit_id=circuit.record.id,
        name=circuit.name,
        verdict="fail" if failures else "marginal" if marginal_reasons else "pass",
        reasons=tuple(dict.fromkeys(failures + marginal_reasons)),
        assumed=tuple(assumed),
        assumed_titles=tuple(assumed.values()),
        notes=(
            *(text for outcome in outcomes.values() for text in (*outcome.cautions, *outcome.notes)),
            *_replaced_values(circuit),
        ),
        tests=_results(outcomes),
        cautions=tuple(filter(None, (*_cautions(outcomes), induction))),
        needs_neighbours=tight,
        supply_tolerance=supply.tolerance,
        supply_only_rises=supply.only_rises,
        coverage_of=msg("the signal rail") if circuit.single_rail else msg("both rails"),
        **figures,
    )


def _cautions(outcomes: Mapping[str, Outcome]) -> Iterator[str]:
    for key, title in TESTS.items():
        outcome = outcomes.get(key, Outcome())
        yield from outcome.cautions
        yield from (
            msg("{test} fails. {reason}", test=title, reason=text)
            for text in outcome.failures
            if outcome.advisory
        )


def _entered(circuit: TrackCircuit) -> list[tuple[str, float]]:
    holders = (circuit.record, *circuit.feeds, *circuit.relays)
    return sorted({item for holder in holders for item in holder.settings.items()})


def _settings_out_of_range(circuit: TrackCircuit) -> Iterator[str]:
    for name, value in _entered(circuit):
        setting = circuit.type and circuit.type.settings.get(name)
        if setting and not setting.minimum <= value <= setting.maximum:
            yield msg(
                "{setting} is set to {value:g}, outside the type's range of {least:g} to {most:g} {unit}.",
                setting=msg_data(setting.title),
                value=value,
                least=setting.minimum,
                most=setting.maximum,
                unit=setting.unit,
            )


def _replaced_values(circuit: TrackCircuit) -> Iterator[str]:
    if (kind := circuit.type) is None:
        return
    for name, value in _entered(circuit):
        if name in kind.values:
            yield msg(
                "{key} = {value:g} replaces the catalogue's {usual:g}.",
                key=name,
                value=value,
                usual=kind.values[name].value,
            )
        elif name not in kind.settings:
            yield msg("{type} has no setting {key}, so it is ignored.", type=kind.name, key=name)
