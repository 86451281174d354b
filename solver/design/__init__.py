"""Completes a plan's bonding: joints, jumpers, bonds, feeds, relays, polarity, cabinets and settings.

It only adds, apart from reversing feeds and doubling jumpers. It does not judge its own work: whatever it
could not settle is left for the checks and the solver to report.
"""

from ...model.derived import derive
from ...model.edits.draft import Draft
from ...model.layout import Heading
from ...model.plan import Plan
from ...model.progress import Progress, part_of, silent
from ...model.records import Circuit, Joint, OnTrack
from ..adjust import adjust
from .boundaries import propose_boundaries
from .cabinets import assign_cabinets
from .cross_bonds import add_cross_bonds
from .ends import double_idle_wires, place_ends
from .jumpers import add_jumpers
from .legs import choose_legs
from .returns import bond_boundaries
from .sections import choose_frequencies, name_circuits
from .series import bond_in_series, wants_series
from .sites import find_sites


def design(plan: Plan, progress: Progress = silent) -> Plan:
    """The plan with all that its circuits need added, and the new or changed circuits adjusted."""
    bonded = complete_bonding(plan, part_of(progress, 0.0, 0.3))
    derived = derive(bonded)
    changed = {
        derived.sections.at(record.track, record.at_m).index
        for record in (bonded.objects[i] for i in bonded.objects.keys() - plan.objects.keys())
        if isinstance(record, OnTrack)
    }
    unset = [c.record.id for c in derived.circuits.all if c.section.index in changed or not c.record.settings]
    return adjust(bonded, unset, part_of(progress, 0.3, 1.0)) if unset else bonded


def complete_bonding(plan: Plan, progress: Progress = silent) -> Plan:
    draft = Draft(plan)
    progress(0.0, "Choosing joints and polarity")
    propose_boundaries(draft)
    name_circuits(draft)
    choose_frequencies(draft, {circuit.id for circuit in draft.each(Circuit)})
    derived = draft.derived
    circuits = [circuit for circuit in derived.circuits.all if len(circuit.section.circuits) == 1]
    in_series = {circuit.record.id for circuit in circuits if wants_series(derived, circuit)}
    legs = choose_legs(draft.plan, find_sites(derived, circuits), {c.record.id for c in circuits}, in_series)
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
    bond_boundaries(draft, legs)

    progress(0.8, "Placing feeds, relays and cabinets")
    place_ends(draft, legs, circuit_ids)
    add_cross_bonds(draft, circuit_ids)
    double_idle_wires(draft, circuit_ids)
    assign_cabinets(draft)
    return draft.done()
