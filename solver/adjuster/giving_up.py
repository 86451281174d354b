"""A circuit that cannot pass fails on the safe side, and takes no neighbour with it."""

from collections.abc import Mapping

from ...model.core.messages import msg
from ...model.core.progress import Progress
from ..studies.outcome import PASSING
from .foreign_cases import FOREIGN_DEMANDS
from .refinement import Refiner
from .search import SettingsResult, lowered, on_the_safe_side, search_again
from .setups import SettingsResults, Setup, is_foreign

_SHARES = (1.0, 0.7, 0.4, 0.15)  # Of its voltages, in the order in which they are tried.


def given_up(refiner: Refiner, start: Setup, progress: Progress) -> Setup:
    """A forecast, with those lowered for which no setting works among their neighbours as they are."""
    failing = {id_ for id_ in start.results if start.severity(id_) == 2} - refiner.given_up
    troubled = {
        id_
        for id_, test in start.not_passing()
        if test.key in FOREIGN_DEMANDS and id_ in start.results and id_ not in refiner.given_up
    }
    troubled &= refiner.with_neighbours(failing)
    best, hopeless = dict[str, SettingsResult](), dict[str, SettingsResult]()
    for id_, evaluator in refiner.evaluators_in(start.plan, failing | troubled):
        progress(0.0, msg("Adjusting {circuit}", circuit=start.ratings[id_].name))
        best[id_] = result = search_again(evaluator, start.results[id_])
        if id_ in failing and result.margin < 1:
            hopeless[id_] = on_the_safe_side(evaluator, result)
    # Of two that cannot pass side by side, the one that takes less power may yet be saved.
    culprits = {
        victim: louder
        for victim in sorted(troubled)
        if best[victim].margin < PASSING
        and (
            louder := {
                id_
                for id_ in refiner.with_neighbours([victim]) & hopeless.keys()
                if victim not in hopeless or best[id_].clear_va > best[victim].clear_va
            }
        )
    }
    changes = {**hopeless, **_spared(refiner, start, hopeless, culprits, best, progress)}
    refiner.given_up.update(id_ for id_, result in changes.items() if result.margin < 1)
    last = refiner.foreseen({**start.results, **changes}, start)
    return refiner.settled(last, progress) if start.differing(changes) else last


def made_safe(refiner: Refiner, setup: Setup) -> SettingsResults:
    """When nothing more is tried: with each circuit lowered that other feeds still make unsafe."""
    unsafe = {
        id_
        for id_, test in setup.not_passing()
        if id_ in setup.results and test.concern == "safety" and is_foreign(id_, test)
    }
    evaluators = refiner.evaluators_in(setup.plan, unsafe)
    return {**setup.results, **{id_: on_the_safe_side(each, setup.results[id_]) for id_, each in evaluators}}


def _spared(
    refiner: Refiner,
    start: Setup,
    hopeless: Mapping[str, SettingsResult],
    culprits: Mapping[str, set[str]],
    best: Mapping[str, SettingsResult],
    progress: Progress,
) -> dict[str, SettingsResult]:
    """The victims that gain when their `culprits` are lowered, and those lowered as far as that takes."""
    changes, waiting = dict[str, SettingsResult](), set(culprits)
    for done, share in enumerate(_SHARES):
        loud = {id_ for victim in waiting for id_ in culprits[victim] if id_ not in changes.keys() & culprits}
        quiet = {id_: lowered(evaluator, hopeless[id_], share) for id_, evaluator in refiner.evaluators(loud)}
        if not quiet:
            break
        plan = refiner.plan_with({**start.results, **hopeless, **changes, **quiet})
        gained: dict[str, SettingsResult] = {}
        for victim, evaluator in refiner.evaluators_in(plan, waiting):
            progress(done / len(_SHARES), msg("Adjusting {circuit}", circuit=start.ratings[victim].name))
            result = search_again(evaluator, start.results[victim])
            if _grade(result) > _grade(changes.get(victim, best[victim])):
                gained[victim] = result
        changes |= {id_: quiet[id_] for victim in gained for id_ in culprits[victim] & loud} | gained
        waiting -= {victim for victim, result in gained.items() if result.margin >= PASSING}
    return changes


def _grade(result: SettingsResult) -> int:
    return (result.margin >= 1) + (result.margin >= PASSING)
