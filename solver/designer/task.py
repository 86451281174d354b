"""Makes one attempt at a design: bonds it, sets it, and adds the cables that its ratings ask for."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ..adjuster.run import Adjuster
from ..network.subnetworks import Network
from ..rating.rate import Rating, rate_circuits
from ..trains.districts import is_all_nearby
from .attempt import Area, Attempt
from .bonding import bond
from .cables import add_return_cables, not_passing, thicken_cables, want_return_cables
from .carry_over import carried_over, unchanged_circuits
from .choices import Choice
from .scope import Selection, selected_sections

# Cables for one circuit change the currents in its neighbours, which may then need some too.
_CABLE_ROUNDS = 4
_ROUGH_ROUNDS = 2  # A circuit gets its cables in two steps.


@dataclass(frozen=True)
class DesignTask:
    """The plan as it was given, and the part of it to design. It makes attempts under any choices."""

    given: Plan
    within: Selection

    def attempt(self, choices: Sequence[Choice], progress: Progress, last: Attempt | None = None) -> Attempt:
        """A complete design. What is built as in `last` keeps its settings, unless it now fails."""
        bonded = bond(self.given, part_of(progress, 0.0, 0.3), self.within, choices)
        derived = derive(bonded.plan)
        unset, plan, carried = self._unset(derived), bonded.plan, set[str]()
        if last:
            carried = unset & unchanged_circuits(derived, last.derived)
            plan = carried_over(plan, carried, last)
        # Return current reaches far, so even a selection can make a distant circuit fail.
        start = Attempt(tuple(choices), bonded, plan, carried, {})
        return self._set(start, unset - carried, set(derived.sections.all), last, part_of(progress, 0.3, 1.0))

    def trial(self, last: Attempt, more: Iterable[Choice], area: Area, progress: Progress) -> Attempt:
        """Sets only the circuits in an area, and only once, which is enough to judge a choice."""
        choices = (*last.choices, *dict.fromkeys(more))
        bonded = bond(self.given, part_of(progress, 0.0, 0.6), self.within, choices)
        derived = derive(bonded.plan)
        unset, sections = self._unset(derived), {derived.sections.at(*place) for place in area}
        inside = {circuit.id for section in sections for circuit in section.circuits} & unset
        plan = carried_over(bonded.plan, unset - inside, last)
        plan = _roughly_cabled(plan, self.given, inside, part_of(progress, 0.6, 0.7))
        rated = {c.id for section in derived.sections.with_neighbours(sections) for c in section.circuits}
        _, plan, ratings = Adjuster(plan, sorted(inside), rated).set(part_of(progress, 0.7, 1.0), trial=True)
        return Attempt(choices, bonded, plan, inside, ratings)

    def _set(
        self, start: Attempt, unset: set[str], watched: set[Section], last: Attempt | None, progress: Progress
    ) -> Attempt:
        """Adjusts circuits, and gives them the cables that their ratings ask for.

        A watched circuit that fails is treated as one of them, if the design changed it or made it fail.
        A cable can do more harm than good, so the best round stands.
        """
        plan = _roughly_cabled(start.plan, self.given, unset, part_of(progress, 0.0, 0.3))
        rounds, ratings, before = list[Attempt](), dict[str, Rating](), dict[str, Rating]()
        rated = {circuit.id for section in watched for circuit in section.circuits}
        changed = {circuit.id for section in self._changed(derive(plan)) for circuit in section.circuits}
        # Setting these again would not help: they failed when they were last set.
        hopeless = {circuit.name for circuit in last.failing} if last else set()
        is_large = not is_all_nearby(Network(derive(plan)))
        waiting, done = sorted(unset), 0.3
        for rounds_left in reversed(range(_CABLE_ROUNDS + 1)):
            if not waiting and (rounds or not last):
                break
            share = 0.7 * (1 - done)
            _, plan, fresh = Adjuster(plan, waiting).set(part_of(progress, done, done + share))
            done += share
            # In a large plan, the ratings of distant circuits stand until the design's last step.
            stale = rated - fresh.keys() - (ratings.keys() if is_large else set())
            ratings = ratings | _rate(plan, stale, part_of(progress, done, done)) | fresh
            harmed = {id_ for id_ in rated - unset if ratings[id_].verdict == "fail"}
            harmed -= {id_ for id_ in start.adjusted if ratings[id_].name in hopeless}
            if unknown := harmed - changed - before.keys():
                before |= _rate(self.given, unknown, part_of(progress, done, done))
            harmed -= {key for key in harmed - changed if before[key].verdict == "fail"}
            rounds.append(
                replace(start, plan=plan, adjusted={*start.adjusted, *unset, *harmed}, ratings=ratings)
            )
            adjusted = [rating for rating in ratings.values() if rating.circuit_id in unset and rounds_left]
            plan, returned = add_return_cables(plan, want_return_cables(adjusted, marginal_too=False))
            plan, thickened = thicken_cables(plan, self.given, not_passing(adjusted, "clear"))
            unset, again = unset | harmed, {*returned, *thickened, *harmed}
            # Circuits answer each other's feeds, so those beside one that is set again are set with it.
            derived = derive(plan)
            beside = derived.sections.with_neighbours(selected_sections(derived, again)) if again else ()
            waiting = sorted({circuit.id for section in beside for circuit in section.circuits} & unset)
        # Of equals the last, which has had the cables that its ratings asked for.
        return min(reversed(rounds), key=Attempt.failing_by, default=replace(start, plan=plan))

    def _changed(self, derived: Derived) -> set[Section]:
        """A new cabinet or cable changes a section too."""
        touched = [i for i, record in derived.plan.objects.items() if record != self.given.objects.get(i)]
        return selected_sections(derived, touched)

    def _unset(self, derived: Derived) -> set[str]:
        """The chosen circuits that are new or changed."""
        changed, chosen = self._changed(derived), selected_sections(derived, self.within)
        return {
            circuit.record.id
            for circuit in derived.circuits.all
            if circuit.section in chosen and (circuit.section in changed or not circuit.record.settings)
        }


def _roughly_cabled(plan: Plan, given: Plan, unset: set[str], progress: Progress) -> Plan:
    """Most cables show on rough settings, and then only single rail needs a rating."""
    single = {circuit.record.id for circuit in derive(plan).circuits.all if circuit.return_rail is not None}
    waiting, asked = sorted(unset), single & unset
    for done in range(_ROUGH_ROUNDS):
        if not asked:
            break
        step = part_of(progress, done / _ROUGH_ROUNDS, (done + 1) / _ROUGH_ROUNDS)
        plan = Adjuster(plan, waiting).roughly_set(part_of(step, 0.0, 0.5))
        ratings = _rate(plan, asked, part_of(step, 0.5, 1.0))
        plan, returned = add_return_cables(plan, want_return_cables(ratings.values(), marginal_too=True))
        plan, thickened = thicken_cables(plan, given, not_passing(ratings.values(), "clear"))
        asked = set(returned)
        waiting = sorted({*returned, *thickened})
    return plan


def _rate(plan: Plan, circuit_ids: Collection[str], progress: Progress) -> dict[str, Rating]:
    if not circuit_ids:
        return {}
    derived = derive(plan)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    return {
        rating.circuit_id: rating for rating in rate_circuits(derived, circuits, progress, nearby_only=True)
    }
