"""Tries other choices for the circuits that fail, and keeps those that the checks and the solver prefer."""

from ...model.circuits import TrackCircuit
from ...model.progress import Progress, part_of
from ..places import name_place
from .attempt import Attempt, Task, area_of, with_neighbours
from .choices import Choice, OtherType, Parting
from .conflicts import Conflict
from .remedies import remedies

_ROUNDS = 4


def improved(task: Task, first: Attempt, progress: Progress) -> Attempt:
    """The best attempt, by the whole plan.

    A choice can shift polarity anywhere, and so fail a circuit far away. The next round then mends that one.
    """
    best = last = first
    for done in range(_ROUNDS):
        step = part_of(progress, done / _ROUNDS, (done + 1) / _ROUNDS)
        found = _cures(task, last, True, part_of(step, 0.0, 0.5))
        if not found:
            break
        last = task.attempt((*last.choices, *dict.fromkeys(found.values())), part_of(step, 0.5, 1.0))
        best = min(best, last, key=Attempt.shortfall)
    return best


def given_causes(task: Task, best: Attempt, progress: Progress) -> list[Conflict]:
    """For each failing circuit that would hold with another type or boundary than was given: which."""
    return [_cause(best, *found) for found in _cures(task, best, False, progress).items()]


def _cures(task: Task, last: Attempt, allowed: bool, progress: Progress) -> dict[TrackCircuit, Choice]:
    """For each failing circuit, the first choice with which it holds and its neighbourhood gains.

    One trial serves all the circuits. A boundary of the designer's own need only gain: more can follow.
    """
    derived, found = last.derived, dict[TrackCircuit, Choice]()
    candidates = {
        circuit: [
            remedy.choice
            for remedy in remedies(task, last, circuit)
            if remedy.allowed == allowed and remedy.choice not in last.choices
        ]
        for circuit in last.failing
    }
    trials = max(map(len, candidates.values()), default=0)
    for turn in range(trials):
        tried = {c: each[turn] for c, each in candidates.items() if turn < len(each) and c not in found}
        if not tried:
            break
        near = {c: area_of(derived, with_neighbours(derived, [c.section])) for c in tried}
        step = part_of(progress, turn / trials, (turn + 1) / trials)
        trial = task.trial(last, tried.values(), [place for area in near.values() for place in area], step)
        for circuit, choice in tried.items():
            holds = not any(trial.shortfall(area_of(derived, [circuit.section]))[1:])
            gains = trial.shortfall(near[circuit]) < last.shortfall(near[circuit])
            if gains and (holds or (allowed and isinstance(choice, Parting))):
                found[circuit] = choice
    return found


def _cause(best: Attempt, circuit: TrackCircuit, choice: Choice) -> Conflict:
    name, kind = circuit.name, circuit.record.type
    if isinstance(choice, OtherType):
        message = f"{name} fails as {kind}, the type that it was given. As {choice.type} it would not."
    else:
        place = name_place(best.derived, choice.place.rail("left"))
        message = f"{name} fails between the boundaries that it was given. Parted {place}, it would not."
    return Conflict(message, (circuit.record.id,))
