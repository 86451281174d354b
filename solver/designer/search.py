"""Tries other choices for the circuits that fail, and keeps those that the checks and the solver prefer."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from ...model.core.messages import msg
from ...model.topology.circuits import TrackCircuit
from ..network.solvability import unsolvable_reason
from .alternatives import alternatives
from .attempt import Area, Attempt, Shortfall, area_of, failures
from .causes import cause_of, too_long
from .choices import Choice, ExtraBoundary, FeedEnd, OtherType
from .conflicts import Conflict
from .scope import selected_sections
from .settling import FAR_OFF, finished, finishing_work, mended, round_work, settled
from .task import DesignTask
from .work import AT_MOST, FOR_EXTRAS, FOR_FAILURES

_CORRECTIONS = 2  # Each ends in a full rating, which may show what the local ones missed.
_NO_CHANCE = 0.5  # A margin that no cable makes up for.
_ROUNDS = 4  # Of choices that build on each other.


def searched(task: DesignTask) -> Attempt:
    """The best of the designs that were fully rated."""
    attempt = task.keep(task.first_set(task.best))
    attempt = task.keep(task.rated(attempt))
    attempt = _improved(task, task.keep(settled(task, attempt, _limit(task, attempt))))
    return _concluded(task, task.keep(settled(task, attempt, FOR_FAILURES, "cables")))


def _concluded(task: DesignTask, unfinished: Attempt) -> Attempt:
    """The last steps, and what their full rating leaves to do."""
    earlier = task.judged
    attempt = last = _judged(task, finished(task, unfinished))
    for _ in range(_CORRECTIONS):
        attempt = _improved(task, task.keep(settled(task, attempt, AT_MOST)))
        attempt = settled(task, attempt, _limit(task, attempt), "reserve")
        assert task.judged
        if task.judged.plan is attempt.plan:
            break
        if (attempt := _judged(task, attempt)) is not task.judged:
            # The correction only moved the failure. What is left to try is another choice.
            if not task.judged.failing:
                break
            attempt = replace(task.judged, pending=frozenset())
    assert task.judged
    # The last steps may lose to an earlier attempt by one circuit, and be the best once that is mended.
    last = last if task.judged is earlier else task.judged
    if (attempt := mended(task, unfinished, last)) is not last:
        _judged(task, attempt)
    return task.judged


def _judged(task: DesignTask, attempt: Attempt) -> Attempt:
    task.work.ahead = 0.3
    return task.keep(task.fully_rated(attempt))


def given_causes(task: DesignTask, best: Attempt) -> list[Conflict]:
    """For each circuit that still fails: the given type or boundary that is to blame, if one alone is.

    For each that is whole and yet unrated: the rating's reason.
    """
    advice = _advice(task, best)
    chosen = selected_sections(best.derived, task.within)
    causes = [
        cause_of(task, best, circuit, advice.get(circuit))
        for circuit in best.derived.circuits.all
        if best.ratings[circuit.record.id].verdict == "fail"
        and (circuit.section in chosen or circuit.record.id in best.adjusted)
    ]
    causes += too_long(task, best)
    for circuit in (c for c in best.derived.circuits.all if c.section in chosen and not c.invalid_reason):
        if reason := unsolvable_reason(best.derived, circuit):
            name = best.derived.names.of(circuit.record)
            message = msg("Circuit {circuit} stays unrated: {reason}.", circuit=name, reason=reason)
            causes.append(Conflict(message, (circuit.record.id,)))
    return causes


def _improved(task: DesignTask, first: Attempt) -> Attempt:
    """The best attempt, by the whole plan.

    A choice can shift polarity anywhere, and so fail a circuit far away. The next round then fixes that one.
    """
    best = last = first
    for _ in range(_ROUNDS):
        if not last.failing or (following := _with_better_choices(task, last)) is None:
            break
        last = following
        if last.shortfall().faults < best.shortfall().faults:
            best = task.keep(last)
    return best


def _with_better_choices(task: DesignTask, last: Attempt) -> Attempt | None:
    """With the first choice for each failing circuit by which it passes and its neighbourhood gains.

    One trial serves all the circuits. Failing that, a choice may do only one of the two, and leave the rest
    to the next round. None if there is no such choice.
    """
    offers = _offers(task, last, True)
    better, partly = dict[TrackCircuit, Choice](), dict[TrackCircuit, Choice]()
    trial = None
    while offered := {c: each[0] for c, each in offers.items() if each and c not in better}:
        # Unless the trial stands as it is, the plan is bonded once more.
        work = 2 * task.work.bonding + round_work(task, last, [c.record.id for c in offered])
        limit = _limit(task, last, offered)
        if limit == FOR_FAILURES:  # They may well go on failing, and then need the last steps.
            work += finishing_work(task, last, [c.record.id for c in last.failing if c in offers]) / 2
        if not task.work.affords(work, limit):
            break
        trial = _attempt(task, last, better | offered, limit)
        for circuit, choice in offered.items():
            task.tried.add(offers[circuit].pop(0))
            passes, before, after = _effect(last, trial, circuit)
            if passes and after.faults < before.faults:
                better[circuit] = choice
            elif after[:2] <= before[:2] and (
                passes or (after.faults < before.faults and isinstance(choice, ExtraBoundary))
            ):
                partly.setdefault(circuit, choice)
    if trial is None or not (chosen := partly | better):
        return None
    if set(trial.choices) != {*last.choices, *chosen.values()}:
        trial = _attempt(task, last, chosen, _limit(task, last, chosen))
    # What still fails is built otherwise now, so a choice that did not help before may do so.
    task.tried -= {choice for c in chosen for choice in _choices(task, last, c, True)}
    return None if _adds_errors(last, trial) else trial


def _attempt(task: DesignTask, last: Attempt, more: Mapping[TrackCircuit, Choice], limit: float) -> Attempt:
    attempt = task.rated(_first_set(task, last, more))
    # A choice cannot be judged before its circuits have had one round, and most of the work is done by then.
    least = task.work.spent + 1 + round_work(task, attempt, [c.record.id for c in attempt.failing])
    attempt = settled(task, attempt, max(limit, least))
    task.memory.learn(attempt, overrule=False)
    return attempt


def _first_set(task: DesignTask, last: Attempt, more: Mapping[TrackCircuit, Choice]) -> Attempt:
    task.memory.learn(last, overrule=True)
    task.work.ahead = max(FOR_EXTRAS - task.work.spent, 2.0)
    return task.first_set(task.rebonded(last, more))


def _advice(task: DesignTask, best: Attempt) -> dict[TrackCircuit, Choice]:
    """For each failing circuit, the first change to what was given by which it passes."""
    offers, advice = _offers(task, best, False), dict[TrackCircuit, Choice]()
    while offered := {c: each.pop(0) for c, each in offers.items() if each and c not in advice}:
        work = task.work.bonding + round_work(task, best, [c.record.id for c in offered])
        if task.work.spent + work > AT_MOST:
            break
        trial = _first_set(task, best, offered)
        if all(_is_far_off(trial, area_of(best.derived, [c.section])) for c in offered):
            continue
        trial = settled(task, task.rated(trial), AT_MOST + 1)
        for circuit, choice in offered.items():
            passes, before, after = _effect(best, trial, circuit)
            if passes and after.faults < before.faults:
                advice[circuit] = choice
    return advice


def _offers(task: DesignTask, last: Attempt, allowed: bool) -> dict[TrackCircuit, list[Choice]]:
    return {
        circuit: [choice for choice in _choices(task, last, circuit, allowed) if choice not in task.tried]
        for circuit in last.failing
        if circuit.record.id not in last.hopeless
    }


def _choices(task: DesignTask, last: Attempt, circuit: TrackCircuit, allowed: bool) -> list[Choice]:
    """There is work for few trials, so each kind of choice has its turn before any has a second."""
    turns, ranks = Counter[type](), dict[Choice, int]()
    for choice, may in alternatives(task, last, circuit):
        if may == allowed and choice not in last.choices and choice not in ranks:
            ranks[choice] = turns[type(choice)]
            turns[type(choice)] += 1
    result = last.adjusted[circuit.record.id].result
    ceiling = result.collision[1] if result and result.collision and result.margin < FAR_OFF else None
    # A circuit that works by itself has no collision, and only its rating shows a break to be hidden.
    by_a_break = any(test.key == "broken-rail" for test in failures(last.ratings[circuit.record.id]))
    # These are much the same from either end.
    if len(circuit.relays) == 1 and (by_a_break or ceiling in ("shunt", "broken rail")):
        return sorted(ranks, key=lambda choice: (isinstance(choice, FeedEnd), ranks[choice]))
    return sorted(ranks, key=ranks.__getitem__)


def _effect(last: Attempt, trial: Attempt, circuit: TrackCircuit) -> tuple[bool, Shortfall, Shortfall]:
    """Whether the circuit's track passes in the trial, and its neighbourhood's shortfall before and after."""
    derived = last.derived
    around = area_of(derived, derived.sections.with_neighbours([circuit.section]))
    passes = trial.shortfall(area_of(derived, [circuit.section])).circuits_pass
    return passes, last.shortfall(around), trial.shortfall(around)


def _is_far_off(trial: Attempt, area: Area) -> bool:
    """Whether a circuit there is so far from working by itself that it needs no rating to tell."""
    ids = {circuit.id for place in area for circuit in trial.derived.sections.at(*place).circuits}
    results = (trial.adjusted[id_].result for id_ in ids if id_ in trial.adjusted)
    return not ids.isdisjoint(trial.hopeless) or any(r and r.margin < _NO_CHANCE for r in results)


def _adds_errors(last: Attempt, trial: Attempt) -> bool:
    before, after = (Counter(error.rule for error in each.errors()) for each in (last, trial))
    return bool(after - before)


def _limit(task: DesignTask, last: Attempt, offered: Mapping[TrackCircuit, Choice] | None = None) -> float:
    """A circuit that fails by the designer's own choice is worth the most work.

    One beside a given circuit that fails may well fail by that one's fault.
    """
    given = task.given.objects
    revised = {c.record.id for c, choice in (offered or {}).items() if isinstance(choice, OtherType)}
    failing = {circuit.record.id for circuit in last.failing}
    own = {c.record.id for c in offered} if offered else failing
    excused = last.with_neighbours({id_ for id_ in failing - revised if id_ in given} | last.hopeless)
    return AT_MOST if own - excused else FOR_FAILURES
