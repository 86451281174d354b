"""Tries other choices for the circuits that fail, and keeps those that the checks and the solver prefer."""

from ...model.core.progress import Progress, part_of
from ...model.topology.circuits import TrackCircuit
from ..network.fault_positions import name_place
from ..network.solvability import unsolvable_reason
from .attempt import Attempt, area_of, with_neighbours
from .choices import Choice, OtherType, Parting
from .conflicts import Conflict
from .remedies import remedies
from .scope import selected_sections
from .task import Task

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
    """For each circuit that still fails: the given type or boundary that is to blame, if one alone is.

    For each that is whole and yet unrated: the rating's reason.
    """
    advice = _cures(task, best, False, progress)
    causes = [_cause(best, circuit, advice.get(circuit)) for circuit in best.failing]
    chosen = selected_sections(best.derived, task.within)
    for circuit in (c for c in best.derived.circuits.all if c.section in chosen and not c.invalid_reason):
        if reason := unsolvable_reason(best.derived, circuit):
            causes.append(Conflict(f"Circuit {circuit.name} stays unrated: {reason}.", (circuit.record.id,)))
    return causes


def _cures(task: Task, last: Attempt, allowed: bool, progress: Progress) -> dict[TrackCircuit, Choice]:
    """For each failing circuit, the first choice with which it holds and its neighbourhood gains.

    One trial serves all the circuits. Failing that, a choice that is `allowed` may do only one of the two,
    and leave the rest to the next round.
    """
    derived, found, partly = last.derived, dict[TrackCircuit, Choice](), dict[TrackCircuit, Choice]()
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
            holds = trial.shortfall(area_of(derived, [circuit.section])).circuits_hold
            before, after = last.shortfall(near[circuit]), trial.shortfall(near[circuit])
            if holds and after < before:
                found[circuit] = choice
            elif (
                allowed
                and after[:2] <= before[:2]
                and (holds or (after < before and isinstance(choice, Parting)))
            ):
                partly.setdefault(circuit, choice)
    return partly | found


def _cause(best: Attempt, circuit: TrackCircuit, choice: Choice | None) -> Conflict:
    name, kind = circuit.name, circuit.record.type
    if isinstance(choice, OtherType):
        message = (
            f"{name} fails with its given type, {kind}. Make it {choice.type} before designing, and it holds."
        )
    elif isinstance(choice, Parting):
        place = name_place(best.derived, choice.place.rail("left"))
        message = (
            f"{name} fails between its given boundaries. Add one {place} before designing, and it holds."
        )
    else:
        message = f"{name} fails, and no one change of feed end, type or boundary was found to mend it."
    return Conflict(message, (circuit.record.id,))
