"""Makes one attempt at a design: bonds it, sets it, and adds the cables that its ratings ask for."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass

from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ..adjuster.run import Adjuster
from ..rating.rate import Rating, rate_circuits
from .attempt import Area, Attempt, with_neighbours
from .bonding import Bonded, bond
from .cables import add_return_cables, not_passing, thicken_cables, want_return_cables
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

    def attempt(self, choices: Sequence[Choice], progress: Progress) -> Attempt:
        """Bonds, adjusts and rates the whole selection under these choices."""
        bonded = bond(self.given, part_of(progress, 0.0, 0.3), self.within, choices)
        derived = derive(bonded.plan)
        # Return current reaches far, so even a selection can make a distant circuit fail.
        watched = set(derived.sections.all)
        return self._set(
            tuple(choices), bonded, self._unset(derived), watched, False, part_of(progress, 0.3, 1.0)
        )

    def trial(self, last: Attempt, more: Iterable[Choice], area: Area, progress: Progress) -> Attempt:
        """Sets only the circuits in an area, which is enough to judge a choice. The rest copy `last`."""
        choices = (*last.choices, *dict.fromkeys(more))
        bonded = bond(self.given, part_of(progress, 0.0, 0.6), self.within, choices)
        derived, draft = derive(bonded.plan), Draft(bonded.plan)
        unset, sections = self._unset(derived), {derived.sections.at(*place) for place in area}
        inside = {circuit.id for section in sections for circuit in section.circuits} & unset
        for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in unset - inside):
            _copy_settings(draft, circuit, last.derived)
        return self._set(
            choices,
            bonded._replace(plan=draft.done()),
            inside,
            sections,
            True,
            part_of(progress, 0.6, 1.0),
        )

    def _set(
        self,
        choices: tuple[Choice, ...],
        bonded: Bonded,
        unset: set[str],
        watched: set[Section],
        trial: bool,
        progress: Progress,
    ) -> Attempt:
        """Adjusts circuits, and gives them the cables that their ratings ask for.

        A watched circuit that fails is treated as one of them, if the design changed it or made it fail.
        A cable can do more harm than good, so the best round stands. A trial has one round.
        """
        plan = _roughly_cabled(bonded.plan, self.given, unset, part_of(progress, 0.0, 0.3))
        rounds, before = list[Attempt](), dict[str, Rating]()
        rated = {c.id for section in with_neighbours(derive(plan), watched) for c in section.circuits}
        changed = {circuit.id for section in self._changed(derive(plan)) for circuit in section.circuits}
        waiting, start = sorted(unset), 0.3
        for rounds_left in reversed(range(1 if trial else _CABLE_ROUNDS + 1)):
            if not waiting:
                break
            share = 0.7 * (1 - start)
            _, plan, ratings = Adjuster(plan, waiting).set(part_of(progress, start, start + share), trial)
            start += share
            ratings |= _rate(plan, rated - ratings.keys(), part_of(progress, start, start))
            harmed = {c.id for s in watched for c in s.circuits if ratings[c.id].verdict == "fail"} - unset
            if unknown := harmed - changed - before.keys():
                before |= _rate(self.given, unknown, part_of(progress, start, start))
            harmed -= {key for key in harmed - changed if before[key].verdict == "fail"}
            rounds.append(Attempt(choices, bonded, plan, unset | harmed, ratings))
            new_ratings = [
                rating for rating in ratings.values() if rating.circuit_id in unset and rounds_left
            ]
            plan, returned = add_return_cables(plan, want_return_cables(new_ratings, marginal_too=False))
            plan, thickened = thicken_cables(plan, self.given, not_passing(new_ratings, "clear"))
            unset, again = unset | harmed, {*returned, *thickened, *harmed}
            # Circuits answer each other's feeds, so those beside one that is set again are set with it.
            derived = derive(plan)
            beside = with_neighbours(derived, selected_sections(derived, again)) if again else ()
            waiting = sorted({circuit.id for section in beside for circuit in section.circuits} & unset)
        # Of equals the last, which has had the cables that its ratings asked for.
        return min(
            reversed(rounds), key=Attempt.failing_by, default=Attempt(choices, bonded, plan, unset, {})
        )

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


def _copy_settings(draft: Draft, circuit: TrackCircuit, earlier: Derived) -> None:
    record = circuit.record
    before = earlier.circuits.of_section(earlier.sections.at(record.track, record.at_m))
    if before and before.record.type == record.type:
        draft.change(record, settings=before.record.settings)
        ends = {(type(end), end.track, end.at_m): end for end in (*before.feeds, *before.relays)}
        for end in (*circuit.feeds, *circuit.relays):
            if same_end := ends.get((type(end), end.track, end.at_m)):
                draft.change(
                    end, settings=same_end.settings, cable_m=same_end.cable_m, cable_mm2=same_end.cable_mm2
                )


def _rate(plan: Plan, circuit_ids: Collection[str], progress: Progress) -> dict[str, Rating]:
    if not circuit_ids:
        return {}
    derived = derive(plan)
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    return {
        rating.circuit_id: rating for rating in rate_circuits(derived, circuits, progress, nearby_only=True)
    }
