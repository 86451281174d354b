"""The steps of a design that cost work: bonding under some choices, setting circuits, and rating them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial

from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of, silent
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from ..adjuster.step import SettingRequest, cases_of, set_once
from ..network.solvability import unsolvable_reason
from ..rating.rate import rate_circuits
from ..studies.outcome import PASSING
from .attempt import Attempt, Tuning, errors_of, losses
from .bonding import Bonded, bond
from .carry_over import Memory
from .choices import Choice, FeedEnd, FeedStays
from .hopeless import hopeless_ids, plainly_set
from .scope import Selection, selected_sections
from .work import Work

_FIRST_BONDING = 0.08  # Its share of the progress.
_NEARLY_ALL = 0.7  # A rating of so much of the plan is made of all of it, and may then be the last.


class DesignTask:
    """The plan as it was given, and the part of it to design. Making a task bonds it a first time."""

    def __init__(self, given: Plan, within: Selection, progress: Progress = silent) -> None:
        self.given, self.within = given, within
        bonded = bond(given, part_of(progress, 0.0, _FIRST_BONDING), within)
        self.work = Work(derive(bonded.plan), bonded.runs, part_of(progress, _FIRST_BONDING, 1.0))
        self.memory = Memory()
        self.tried: set[Choice] = set()
        self.best = _bare((), bonded)  # So far, for a run that is cancelled.
        self.judged: Attempt | None = None  # The best of those that were fully rated.
        self._failed_as_given: dict[str, bool] = {}

    def keep(self, attempt: Attempt) -> Attempt:
        """Takes note of an attempt that could be the result, and gives it back."""
        if self.judged and attempt.is_worse_than(self.judged):
            self.best = self.judged
        else:
            self.best, self.judged = attempt, attempt if attempt.complete else self.judged
        return attempt

    def rebonded(self, last: Attempt, more: Mapping[TrackCircuit, Choice]) -> Attempt:
        """With more choices for some circuits, and no settings yet. The other feeds stay where they are."""
        choices = dict.fromkeys(more.values())
        rebuilt = {circuit for circuit, choice in more.items() if not isinstance(choice, FeedEnd)}
        feeds = (feed for c in last.derived.circuits.all if c not in rebuilt for feed in c.feeds)
        standing = (
            *(choice for choice in last.choices if not isinstance(choice, FeedEnd)),
            *(FeedStays(Heading(feed.track, feed.at_m, True)) for feed in feeds),
        )
        bonded = bond(self.given, self.work.step(self.work.bonding), self.within, (*standing, *choices))
        return _bare((*last.choices, *choices), bonded)

    def first_set(self, bare: Attempt) -> Attempt:
        """What is built as in an earlier attempt is taken over. The rest is set as if it stood alone."""
        unset, attempt = self._unset(bare.derived), self.memory.carried_over(bare)
        new, hopeless = sorted(unset - attempt.adjusted.keys()), hopeless_ids(bare.derived)
        attempt = replace(
            attempt,
            plan=plainly_set(attempt.plan, hopeless.intersection(new)),
            adjusted={**attempt.adjusted, **dict.fromkeys(new, Tuning())},
            hopeless=hopeless,
        )
        return self.set(attempt, dict.fromkeys(new, SettingRequest()))

    def set(self, attempt: Attempt, requests: Mapping[str, SettingRequest]) -> Attempt:
        """Sets these circuits, where a setting can help. The ratings are left as they were."""
        circuits = [
            circuit
            for circuit in circuits_of(attempt, requests.keys() - attempt.hopeless)
            if not unsolvable_reason(attempt.derived, circuit)
        ]
        if not circuits:
            return attempt
        requests = {circuit.record.id: requests[circuit.record.id] for circuit in circuits}
        work = self.work.setting(circuits, again=any(request.cases for request in requests.values()))
        plan, results = set_once(attempt.plan, requests, self.work.step(work))
        adjusted = dict(attempt.adjusted)
        for id_, result in results.items():
            exhausted = bool(requests[id_].cases) and result.margin < PASSING
            adjusted[id_] = adjusted[id_]._replace(result=result, exhausted=exhausted)
        if plan == attempt.plan:
            return replace(attempt, adjusted=adjusted)
        return replace(attempt, plan=plan, adjusted=adjusted, complete=False)

    def rated(self, attempt: Attempt, circuit_ids: Collection[str] = ()) -> Attempt:
        """With new ratings of these circuits and of those that lack one. They only guide the search."""
        ids = {*circuit_ids} - attempt.hopeless
        ids.update(c.record.id for c in attempt.derived.circuits.all if c.record.id not in attempt.ratings)
        if not ids:
            return attempt
        circuits = circuits_of(attempt, ids)
        if (work := self.work.rating(circuits)) >= _NEARLY_ALL:
            whole = self.fully_rated(attempt)
            return replace(whole, pending=whole.pending | ids)
        partners = circuits_of(attempt, attempt.with_neighbours(ids) - ids)
        return replace(self._with_ratings(attempt, circuits, work, partners), pending=attempt.pending | ids)

    def fully_rated(self, attempt: Attempt) -> Attempt:
        """With the ratings that `rate` gives. Those that are worse than was thought are pending."""
        if attempt.complete:
            return attempt
        circuits = attempt.derived.circuits.all
        whole = self._with_ratings(attempt, circuits, self.work.rating(circuits), None)
        worse = {
            id_
            for id_, rating in whole.ratings.items()
            if id_ not in attempt.ratings or losses(attempt.ratings[id_], rating)
        }
        return replace(whole, pending=attempt.pending | worse, complete=True)

    def _with_ratings(
        self,
        attempt: Attempt,
        circuits: Sequence[TrackCircuit],
        work: float,
        partners: Sequence[TrackCircuit] | None,
    ) -> Attempt:
        """Return current reaches far, so even a selection can make a distant circuit fail.

        That is then set too, unless it failed as it was given.
        """
        found = rate_circuits(
            attempt.derived, circuits, self.work.step(work), partners is not None, partners or ()
        )
        ratings, adjusted = {rating.circuit_id: rating for rating in found}, dict(attempt.adjusted)
        others = {id_ for id_, rating in ratings.items() if rating.verdict == "fail" and id_ not in adjusted}
        if others and attempt.plan != self.given:
            changed = {
                circuit.id for section in self._changed(attempt.derived) for circuit in section.circuits
            }
            adjusted |= dict.fromkeys(
                sorted(others.difference(self._failing_as_given(others - changed))), Tuning()
            )
        for id_ in (id_ for id_ in ratings if id_ in adjusted):
            cases = dict.fromkeys((*adjusted[id_].cases, *cases_of(ratings[id_])))
            adjusted[id_] = adjusted[id_]._replace(cases=tuple(cases))
        return replace(attempt, adjusted=adjusted, ratings={**attempt.ratings, **ratings})

    def _failing_as_given(self, circuit_ids: Collection[str]) -> Collection[str]:
        if unknown := {*circuit_ids} - self._failed_as_given.keys():
            derived = derive(self.given)
            circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in unknown]
            beside = derived.sections.with_neighbours(circuit.section for circuit in circuits)
            partners = [c for c in derived.circuits.all if c.section in beside and c.record.id not in unknown]
            progress = self.work.step(self.work.rating(circuits))
            for rating in rate_circuits(derived, circuits, progress, partners=partners):
                self._failed_as_given[rating.circuit_id] = rating.verdict == "fail"
        return {id_ for id_ in circuit_ids if self._failed_as_given.get(id_)}

    def _changed(self, derived: Derived) -> Collection[Section]:
        """A new cabinet or cable changes a section too."""
        touched = [i for i, record in derived.plan.objects.items() if record != self.given.objects.get(i)]
        return selected_sections(derived, touched)

    def _unset(self, derived: Derived) -> frozenset[str]:
        """The chosen circuits that are new or changed."""
        changed, chosen = self._changed(derived), selected_sections(derived, self.within)
        return frozenset(
            circuit.record.id
            for circuit in derived.circuits.all
            if circuit.section in chosen and (circuit.section in changed or not circuit.record.settings)
        )


def circuits_of(attempt: Attempt, circuit_ids: Collection[str]) -> list[TrackCircuit]:
    """In the plan's order."""
    return [circuit for circuit in attempt.derived.circuits.all if circuit.record.id in circuit_ids]


def _bare(choices: tuple[Choice, ...], bonded: Bonded) -> Attempt:
    return Attempt(choices, bonded, cache(partial(errors_of, bonded.plan)), bonded.plan, {}, {})
