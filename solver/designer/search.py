"""Tries other choices for the circuits that fail, and keeps those that the checks and the solver prefer."""

from ...model.core.messages import msg
from ...model.core.progress import Progress, part_of
from ...model.topology.circuits import TrackCircuit
from ..network.solvability import unsolvable_reason
from .alternatives import alternatives
from .attempt import Attempt, area_of
from .causes import cause_of
from .choices import Choice, ExtraBoundary
from .conflicts import Conflict
from .scope import selected_sections
from .task import DesignTask

_ROUNDS = 4


def improved(task: DesignTask, first: Attempt, progress: Progress) -> Attempt:
    """The best attempt, by the whole plan.

    A choice can shift polarity anywhere, and so fail a circuit far away. The next round then fixes that one.
    """
    best = last = first
    for done in range(_ROUNDS):
        step = part_of(progress, done / _ROUNDS, (done + 1) / _ROUNDS)
        better = _better_choices(task, last, True, part_of(step, 0.0, 0.5))
        if not better:
            break
        last = task.attempt((*last.choices, *dict.fromkeys(better.values())), part_of(step, 0.5, 1.0), last)
        best = min(best, last, key=Attempt.shortfall)
    return best


def given_causes(task: DesignTask, best: Attempt, progress: Progress) -> list[Conflict]:
    """For each circuit that still fails: the given type or boundary that is to blame, if one alone is.

    For each that is whole and yet unrated: the rating's reason.
    """
    advice = _better_choices(task, best, False, progress)
    causes = [cause_of(best, circuit, advice.get(circuit)) for circuit in best.failing]
    chosen = selected_sections(best.derived, task.within)
    for circuit in (c for c in best.derived.circuits.all if c.section in chosen and not c.invalid_reason):
        if reason := unsolvable_reason(best.derived, circuit):
            name = best.derived.names.of(circuit.record)
            message = msg("Circuit {circuit} stays unrated: {reason}.", circuit=name, reason=reason)
            causes.append(Conflict(message, (circuit.record.id,)))
    return causes


def _better_choices(
    task: DesignTask, last: Attempt, allowed: bool, progress: Progress
) -> dict[TrackCircuit, Choice]:
    """For each failing circuit, the first choice with which it passes and its neighbourhood gains.

    One trial serves all the circuits. Failing that, a choice that is `allowed` may do only one of the two,
    and leave the rest to the next round.
    """
    derived, better, partly = last.derived, dict[TrackCircuit, Choice](), dict[TrackCircuit, Choice]()
    candidates = {
        circuit: [
            alternative.choice
            for alternative in alternatives(task, last, circuit)
            if alternative.allowed == allowed and alternative.choice not in last.choices
        ]
        for circuit in last.failing
    }
    trials = max(map(len, candidates.values()), default=0)
    for turn in range(trials):
        tried = {
            c: choices[turn] for c, choices in candidates.items() if turn < len(choices) and c not in better
        }
        if not tried:
            break
        surroundings = {c: area_of(derived, derived.sections.with_neighbours([c.section])) for c in tried}
        step = part_of(progress, turn / trials, (turn + 1) / trials)
        trial = task.trial(
            last, tried.values(), [place for area in surroundings.values() for place in area], step
        )
        for circuit, choice in tried.items():
            passes = trial.shortfall(area_of(derived, [circuit.section])).circuits_pass
            before, after = last.shortfall(surroundings[circuit]), trial.shortfall(surroundings[circuit])
            if passes and after < before:
                better[circuit] = choice
            elif (
                allowed
                and after[:2] <= before[:2]
                and (passes or (after < before and isinstance(choice, ExtraBoundary)))
            ):
                partly.setdefault(circuit, choice)
    return partly | better
