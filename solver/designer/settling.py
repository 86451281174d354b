"""Gives the circuits of one bonding the cables and settings that their ratings ask for.

Each round makes all its changes together, and then rates only the circuits that changed and their neighbours.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from typing import Literal, NamedTuple

from ...model.core.plan import Plan
from ...model.topology.derived import derive
from ..adjuster.foreign_cases import FOREIGN_DEMANDS
from ..adjuster.setups import Setup, losses
from ..adjuster.step import SettingRequest, mend, settle
from .attempt import Attempt, errors_of, short_of_passing
from .cables import add_return_cables, not_passing, thicken_cables, want_return_cables
from .scope import selected_sections
from .task import DesignTask, circuits_of
from .work import AT_MOST, FOR_CORRECTIONS, FOR_EXTRAS

_ROUNDS = 4
_LAST_STEPS = 3.0  # They cost about as much as so many searches.
FAR_OFF = 0.95  # Where its last search found less margin than this, no other setting will do.

# What is worth a round. Settings for a reserve mostly are not, because the last steps find them at less cost.
Aim = Literal["failures", "cables", "reserve"]


class _Remedies(NamedTuple):
    """The circuits, by id, whose ratings ask for each."""

    return_cables: set[str]
    thick_cables: set[str]
    settings: set[str]

    @property
    def cables(self) -> set[str]:
        return self.return_cables | self.thick_cables

    @property
    def all(self) -> set[str]:
        return self.cables | self.settings


def settled(task: DesignTask, start: Attempt, limit: float, aim: Aim = "failures") -> Attempt:
    """The best of some rounds, because a cable or a stronger feed can do more harm than good.

    Work for circuits that fail stops at `limit`. What is not worth a round stays pending.
    """
    best = last = start
    for _ in range(_ROUNDS):
        remedies = _remedies(task, last, marginal_too=aim == "reserve")
        urgent = any(last.ratings[id_].verdict == "fail" for id_ in remedies.all)
        if not {"failures": urgent, "cables": remedies.cables, "reserve": remedies.all}[aim]:
            break
        work = round_work(task, last, remedies.all)
        if not task.work.affords(work, limit if urgent else FOR_EXTRAS):
            break
        task.work.ahead = work / 2 + 2.0
        before, last = last, _remedied(task, last, remedies)
        # Of equals the last, which has had the cables that its ratings asked for.
        if last.failing_by() <= best.failing_by():
            best = last
        # Where settings alone mend no circuit, more of the same would take the work that a trial needs.
        if urgent and not remedies.cables and len(last.failing) >= len(before.failing):
            return replace(best, pending=best.pending - {circuit.record.id for circuit in best.failing})
    return best if best is last else replace(best, pending=frozenset())


def finished(task: DesignTask, start: Attempt) -> Attempt:
    """After the adjuster's last steps, which run on forecasts. The ratings are left as they were.

    Neighbours settle among themselves, a circuit that cannot pass is put on the safe side, and NS's
    commissioning test is met where nothing loses by it.
    """
    ids, short = sorted(start.adjusted.keys() - start.hopeless), _short(start)
    failing = [id_ for id_ in short if start.ratings[id_].verdict == "fail"]
    if not task.work.affords(work := finishing_work(task, start, short), AT_MOST):
        ids = short = failing
        work = finishing_work(task, start, failing)
    if not short:
        return start
    task.work.ahead = 1.3
    requests = {id_: SettingRequest(start.adjusted[id_].cases, start.adjusted[id_].result) for id_ in ids}
    plan, results = settle(start.plan, requests, start.ratings, task.work.step(work), last=True)
    if plan == start.plan:
        return replace(start, pending=frozenset())
    adjusted = dict(start.adjusted)
    for id_, result in results.items():
        adjusted[id_] = adjusted[id_]._replace(result=result, given_up=id_ in failing and result.margin < 1)
    return replace(start, plan=plan, adjusted=adjusted, pending=frozenset(), complete=False)


def mended(task: DesignTask, earlier: Attempt, last: Attempt) -> Attempt:
    """With what the full rating of `last` shows to be lost since `earlier` won back, and failures made safe.

    A circuit that has come to fail is worth any work. The ratings are left as they were.
    """
    before, after = _setup(earlier if earlier.bonded is last.bonded else last), _setup(last)
    ids = last.adjusted.keys() - last.hopeless
    lost = {id_ for id_, _ in losses(before, after)} & ids
    unsafe = {id_ for id_ in after.unsafe() & ids if not last.adjusted[id_].given_up}
    work = finishing_work(task, last, lost | unsafe)
    if not any(after.severity(id_) == 2 for id_ in lost) and not (
        work and task.work.affords(work, FOR_CORRECTIONS if unsafe else FOR_EXTRAS)
    ):
        return last
    task.work.ahead = 1.3
    cases = {id_: last.adjusted[id_].cases for id_ in sorted(ids)}
    plan, results = mend(before, after, cases, task.work.step(work))
    if plan == last.plan:
        return last
    adjusted = {id_: last.adjusted[id_]._replace(result=result) for id_, result in results.items()}
    return replace(last, plan=plan, adjusted={**last.adjusted, **adjusted}, complete=False)


def _setup(attempt: Attempt) -> Setup:
    results = {id_: tuning.result for id_, tuning in attempt.adjusted.items() if tuning.result}
    return Setup(results, attempt.plan, dict(attempt.ratings))


def finishing_work(task: DesignTask, attempt: Attempt, circuit_ids: Collection[str]) -> float:
    """The work of the last steps, where these circuits fall short."""
    return _LAST_STEPS * task.work.setting(circuits_of(attempt, circuit_ids))


def _short(attempt: Attempt) -> list[str]:
    """The circuits that fall short in a test on which their settings bear."""
    keys = (*FOREIGN_DEMANDS, "clear", "shunt", "commissioning")
    return [
        id_
        for id_ in sorted(attempt.adjusted.keys() - attempt.hopeless)
        if any(t.status in ("fail", "marginal") and t.key in keys for t in attempt.ratings[id_].tests)
    ]


def round_work(task: DesignTask, attempt: Attempt, circuit_ids: Collection[str]) -> float:
    """The work of setting these circuits, and of rating them and their neighbours."""
    reached = circuits_of(attempt, attempt.with_neighbours(circuit_ids))
    return task.work.setting(circuits_of(attempt, circuit_ids)) + task.work.rating(reached)


def _remedies(task: DesignTask, attempt: Attempt, marginal_too: bool) -> _Remedies:
    ids = sorted((attempt.pending - attempt.hopeless).intersection(attempt.adjusted))
    ids = [id_ for id_ in ids if not attempt.adjusted[id_].given_up]
    ratings, settings = [attempt.ratings[id_] for id_ in ids], set[str]()
    for rating in ratings:
        result, cases, _, exhausted, _ = attempt.adjusted[rating.circuit_id]
        short = short_of_passing(rating)
        if result is None:
            can_gain = bool(short)
        else:
            foreign = any(test.key in FOREIGN_DEMANDS and test.scenario for test in short)
            can_gain = foreign and bool(cases) and not exhausted and result.margin >= FAR_OFF
        if can_gain and (marginal_too or rating.verdict == "fail"):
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
    requests = {i: SettingRequest(adjusted[i].cases, adjusted[i].result) for i in rebuilt | remedies.settings}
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
