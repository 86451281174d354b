"""Completes a plan's bonding: joints, jumpers, bonds, feeds, relays, polarity, cabinets and settings.

It only adds, apart from reversing feeds and doubling jumpers. It does not judge its own work: whatever it
could not settle is left for the checks and the solver to report.
"""

from dataclasses import dataclass, replace

from ...model.derived import derive
from ...model.edits.draft import Draft
from ...model.layout import Heading
from ...model.plan import Plan
from ...model.progress import Progress, part_of, silent
from ...model.records import Joint
from ..adjust import adjust
from ..rating import rate
from .boundaries import propose_boundaries
from .cabinets import assign_cabinets
from .cables import add_return_cables, short_of, thicken_cables
from .conflicts import Conflict
from .cross_bonds import add_cross_bonds
from .ends import double_idle_wires, place_ends
from .jumpers import add_jumpers
from .legs import Legs, choose_legs
from .returns import bond_boundaries
from .scope import Selection, selected_sections
from .sections import choose_frequencies, name_circuits
from .series import bond_in_series, wants_series
from .sites import find_sites


@dataclass(frozen=True)
class Designed:
    plan: Plan
    joints_added: int  # Counted by the rail, proposed boundaries apart.
    joints_bound: int  # No design needs fewer.
    conflicts: tuple[Conflict, ...]

    @property
    def proven(self) -> bool:
        return self.joints_added <= self.joints_bound

    @property
    def summary(self) -> str:
        if not self.joints_added:
            return "No joint was needed for the bonding."
        noun = "joints" if self.joints_added > 1 else "joint"
        count = f"Counted by the rail, the bonding takes {self.joints_added} more {noun}"
        if self.proven:
            return f"{count}, which is proven least."
        return f"{count}, at most {self.joints_added - self.joints_bound} over the least."


def design(plan: Plan, progress: Progress = silent, within: Selection = None) -> Plan:
    """The plan with all that its circuits need added, and the new or changed circuits adjusted.

    With `within`, only the sections that hold those objects are designed.
    """
    return design_and_report(plan, progress, within).plan


def design_and_report(plan: Plan, progress: Progress = silent, within: Selection = None) -> Designed:
    bonded, added, legs = _bond(plan, part_of(progress, 0.0, 0.3), within)
    designed = Designed(bonded, added, min(legs.bound, added), legs.conflicts)
    derived = derive(designed.plan)
    # A new cabinet or cable changes a circuit too.
    touched = [i for i, record in designed.plan.objects.items() if record != plan.objects.get(i)]
    changed, chosen = selected_sections(derived, touched), selected_sections(derived, within)
    unset = [
        circuit.record.id
        for circuit in derived.circuits.all
        if circuit.section in chosen and (circuit.section in changed or not circuit.record.settings)
    ]
    if not unset:
        return designed
    adjusted = adjust(designed.plan, unset, part_of(progress, 0.3, 0.65))
    ratings = [r for r in rate(adjusted, part_of(progress, 0.65, 0.9)) if r.circuit_id in unset]
    adjusted, returned = add_return_cables(adjusted, short_of(ratings, "broken-rail", "interference"))
    adjusted, thickened = thicken_cables(adjusted, plan, short_of(ratings, "clear"))
    if again := sorted({*returned, *thickened}):
        adjusted = adjust(adjusted, again, part_of(progress, 0.9, 1.0))
    return replace(designed, plan=adjusted)


def complete_bonding(plan: Plan, progress: Progress = silent, within: Selection = None) -> Plan:
    """As `design`, without the settings."""
    return _bond(plan, progress, within)[0]


def _bond(plan: Plan, progress: Progress, within: Selection) -> tuple[Plan, int, Legs]:
    """The bonded plan, the rail joints that it took, and the choice behind it."""
    draft = Draft(plan)
    progress(0.0, "Choosing the circuits")
    propose_boundaries(draft, within)
    name_circuits(draft, within)
    chosen = selected_sections(draft.derived, within)
    circuit_ids = {section.circuits[0].id for section in chosen if len(section.circuits) == 1}
    choose_frequencies(draft, circuit_ids)

    progress(0.2, "Choosing joints and polarity")
    derived, bounded = draft.derived, draft.plan
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    in_series = {circuit.record.id for circuit in circuits if wants_series(derived, circuit)}
    # A sound circuit outside the selection stays as it is, and the others must suit it.
    fixed = {circuit.record.id for circuit in derived.circuits.all if circuit.flaw is None} - circuit_ids
    legs = choose_legs(bounded, find_sites(derived, circuits), circuit_ids, in_series, fixed)
    settled = [c for c in circuits if legs.plus_rail(Heading(c.record.track, c.record.at_m, True))]

    progress(0.6, "Adding jumpers and bonds")
    for joint in (site.joint for site in legs.sites):
        draft.add(Joint, track=joint.track, at_m=joint.at_m, rail=joint.rail, role=joint.role)
    cut = {derived.sections.at(site.joint.track, site.joint.at_m) for site in legs.sites}
    whole = [
        c for c in settled if c.section not in cut and all(map(derived.circuits.detects, c.section.spans))
    ]
    circuit_ids = {circuit.record.id for circuit in settled}
    add_jumpers(draft, legs, circuit_ids - {circuit.record.id for circuit in whole}, in_series)
    if in_series := in_series & circuit_ids:
        bond_in_series(draft, legs, in_series)
        add_jumpers(draft, legs, in_series)  # For pieces too short to be worth a place in the chain.
    bond_boundaries(draft, legs, within)

    progress(0.8, "Placing feeds, relays and cabinets")
    place_ends(draft, legs, circuit_ids)
    add_cross_bonds(draft, circuit_ids)
    double_idle_wires(draft, circuit_ids)
    ends = (end for s in selected_sections(draft.derived, within) for end in (*s.feeds, *s.relays))
    assign_cabinets(draft, {end.id for end in ends})
    done = draft.done()
    added = sum(len(joint.rails) for joint in done.added_since(bounded, Joint))
    return done, added, legs
