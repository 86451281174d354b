"""Gives the circuits of one bonding the cables and settings that their ratings ask for.

Each round makes all its changes together, and then rates only the circuits that changed and their neighbours.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import NamedTuple

from ...model.core.plan import Plan
from ...model.topology.derived import derive
from ..adjuster.foreign_cases import FOREIGN_DEMANDS
from ..adjuster.step import Request
from .attempt import Attempt, errors_of, losses, short_of_passing
from .cables import add_return_cables, not_passing, thicken_cables, want_return_cables
from .scope import selected_sections
from .task import DesignTask, circuits_of
from .work import FOR_EXTRAS

_ROUNDS = 5
FAR_OFF = 0.85  # With less margin than this when it stands alone, nothing is gained by setting it again.


class _Remedies(NamedTuple):
    """By circuit id."""

    return_cables: set[str]
    thick_cables: set[str]
    settings: set[str]

    @property
    def all(self) -> set[str]:
        return self.return_cables | self.thick_cables | self.settings


def settled(task: DesignTask, start: Attempt, limit: float, reserve_too: bool) -> Attempt:
    """The best of some rounds, because a cable or a stronger feed can do more harm than good.

    Work for circuits that fail stops at `limit`. Unless `reserve_too`, marginal ones get no round of their
    own, and stay pending.
    """
    best = last = start
    for _ in range(_ROUNDS):
        remedies = _remedies(task, last)
        urgent = any(last.ratings[id_].verdict == "fail" for id_ in remedies.all)
        work = round_work(task, last, remedies.all)
        if not remedies.all or not (urgent or reserve_too):
            break
        if not task.work.affords(work, limit if urgent else FOR_EXTRAS):
            break
        task.work.ahead = work / 2 + (1.0 if reserve_too else 3.0)
        last = _remedied(task, last, remedies)
        # Of equals the last, which has had the cables that its ratings asked for.
        if last.failing_by() <= best.failing_by():
            best = last
    return best if best is last else replace(best, pending=frozenset())


def commissioned(task: DesignTask, start: Attempt) -> Attempt:
    """NS's test is advisory, so a setting that meets it stands only if no other test loses by it."""
    short = {
        id_: Request(tuning.cases, tuning.result, commissioning=True)
        for id_, tuning in start.adjusted.items()
        if start.ratings[id_].verdict != "fail"
        for test in start.ratings[id_].tests
        if test.key == "commissioning" and test.status in ("fail", "marginal")
    }
    last = start
    for _ in range(2):  # The second time, with the cases that the first brought out.
        if not short or not task.work.affords(round_work(task, last, short), FOR_EXTRAS):
            break
        task.work.ahead = 1.0
        trial = task.set(last, short)
        if not (raised := _changed(last, trial, short)):
            break
        trial = task.rated(trial, trial.with_neighbours(raised))
        lost = {id_ for id_, rating in trial.ratings.items() if losses(last.ratings[id_], rating)}
        if not lost:
            return trial
        blamed = {culprit for id_ in lost for culprit in _nearest(trial, id_, raised)}
        short = {i: short[i]._replace(cases=trial.adjusted[i].cases) for i in sorted(blamed & lost)}
        last = _with_settings_of(last, trial, raised - blamed)
    return last


def round_work(task: DesignTask, attempt: Attempt, circuit_ids: Collection[str]) -> float:
    """The work of setting these circuits, and of rating them and their neighbours."""
    reached = circuits_of(attempt, attempt.with_neighbours(circuit_ids))
    return task.work.setting(circuits_of(attempt, circuit_ids)) + task.work.rating(reached)


def _remedies(task: DesignTask, attempt: Attempt) -> _Remedies:
    ids = sorted((attempt.pending - attempt.hopeless).intersection(attempt.adjusted))
    ratings, settings = [attempt.ratings[id_] for id_ in ids], set[str]()
    for rating in ratings:
        result, cases, _, exhausted = attempt.adjusted[rating.circuit_id]
        short = short_of_passing(rating)
        if result is None:
            can_gain = bool(short)
        else:
            foreign = any(test.key in FOREIGN_DEMANDS and test.scenario for test in short)
            can_gain = foreign and bool(cases) and not exhausted and result.margin >= FAR_OFF
        if can_gain:
            settings.add(rating.circuit_id)
    # Cables are cheaper than another round, so a margin that is short at the first rating counts too.
    wanted = want_return_cables(ratings, marginal_too=True)
    return _Remedies(
        {*add_return_cables(attempt.plan, wanted)[1]} if wanted else set(),
        {*thicken_cables(attempt.plan, task.given, weak)[1]}
        if (weak := not_passing(ratings, "clear"))
        else set(),
        settings,
    )


def _remedied(task: DesignTask, last: Attempt, remedies: _Remedies) -> Attempt:
    plan, returned = _with_return_cables(last, remedies.return_cables)
    if remedies.thick_cables:
        plan, _ = thicken_cables(plan, task.given, remedies.thick_cables)
    rebuilt, adjusted = returned | remedies.thick_cables, dict(last.adjusted)
    for id_ in rebuilt:
        adjusted[id_] = adjusted[id_]._replace(
            result=None, cable_steps=adjusted[id_].cable_steps + (id_ in returned)
        )
    requests = {i: Request(adjusted[i].cases, adjusted[i].result) for i in rebuilt | remedies.settings}
    cabled = replace(last, plan=plan, adjusted=adjusted, pending=frozenset())
    attempt = task.set(replace(cabled, complete=False) if rebuilt else cabled, requests)
    return task.rated(attempt, attempt.with_neighbours(rebuilt | _changed(last, attempt, requests)))


def _with_return_cables(last: Attempt, circuit_ids: set[str]) -> tuple[Plan, set[str]]:
    """Less those that bring an error. Gives the circuits that got any."""
    while circuit_ids:
        plan, _ = add_return_cables(last.plan, circuit_ids)
        errors = Counter((error.rule, *error.objects) for error in errors_of(plan))
        if errors:
            errors -= Counter((error.rule, *error.objects) for error in last.errors())
        if not errors:
            return plan, circuit_ids
        sections = selected_sections(derive(plan), [key for _, *objects in errors for key in objects])
        circuit_ids = circuit_ids - (
            {c.id for s in sections for c in s.circuits} & circuit_ids or circuit_ids
        )
    return last.plan, circuit_ids


def _changed(before: Attempt, after: Attempt, circuit_ids: Collection[str]) -> set[str]:
    """Those of these circuits that have other settings now."""
    return {
        circuit.record.id
        for circuit in circuits_of(after, circuit_ids)
        if any(r != before.plan.objects[r.id] for r in (circuit.record, *circuit.feeds, *circuit.relays))
    }


def _nearest(attempt: Attempt, circuit_id: str, among: set[str]) -> set[str]:
    ring = {circuit_id}
    while ring.isdisjoint(among):
        wider = attempt.with_neighbours(ring)
        ring = wider if wider != ring else among
    return ring & among


def _with_settings_of(attempt: Attempt, other: Attempt, circuit_ids: set[str]) -> Attempt:
    if not circuit_ids:
        return attempt
    records = (r for c in circuits_of(other, circuit_ids) for r in (c.record, *c.feeds, *c.relays))
    return replace(
        attempt,
        plan=Plan((*attempt.plan.objects.values(), *records), attempt.plan.header),
        adjusted={**attempt.adjusted, **{id_: other.adjusted[id_] for id_ in circuit_ids}},
        ratings={**attempt.ratings, **{id_: other.ratings[id_] for id_ in circuit_ids}},
        complete=False,
    )
