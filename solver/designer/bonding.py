"""From tracks to a bonded plan: all of a design but its settings."""

from collections.abc import Sequence
from typing import NamedTuple

from ...model.checks.finding import Finding
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.progress import Progress, part_of
from ...model.core.records import Joint, Relay
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from .boundaries import close_open_ends, propose_boundaries
from .cabinets import assign_cabinets
from .choices import Choice, ExtraBoundary, FeedEnd, FeedStays, OtherType
from .conflicts import Conflict
from .cross_bonds import add_cross_bonds
from .cuts import cut_blank_sections, cut_for_single_rail
from .ends import double_idle_wires, move_feeds, place_ends, turn_to_relay_room
from .frequencies import choose_frequencies, part_mains
from .guard import Caution, Pass, guarded
from .joint_guesses import revise_joints
from .jumpers import add_jumpers
from .legs import Legs, choose_legs
from .names import name_circuits
from .returns import bond_boundaries
from .scope import Selection, selected_sections
from .sections import add_circuits
from .series import bond_in_series, wants_series
from .sites import JointSite, find_sites, gaps_in
from .spurs import prove_spurs
from .stranded import propose_substations, tie_stranded_track
from .type_choice import change_types, revise_types


class Bonded(NamedTuple):
    """A plan with its bonding, and the choice of legs that it rests on."""

    plan: Plan
    joints_added: int  # Counted by the rail, proposed boundaries apart.
    legs: Legs
    left_out: tuple[Conflict, ...] = ()  # The circuits whose bonding the guard did not let through.
    averted: tuple[Finding, ...] = ()  # The errors for which the guard had to act.
    runs: int = 1  # How often the steps ran.

    @property
    def conflicts(self) -> tuple[Conflict, ...]:
        return (*self.legs.conflicts, *self.left_out)


def bond(plan: Plan, progress: Progress, within: Selection, choices: Sequence[Choice] = ()) -> Bonded:
    """Adds circuits, joints, jumpers, bonds, feeds, relays and cabinets to the selection, and checks them."""

    runs: list[Caution] = []

    def run(caution: Caution) -> Pass:
        runs.append(caution)
        step = progress if caution == Caution() else part_of(progress, 0.9, 0.9)
        return _run_steps(plan, step, within, choices, caution)

    (done, bounded, legs), left_out, averted = guarded(plan, within, run)
    added = sum(len(joint.rails) for joint in done.added_since(bounded, Joint))
    # What was added and taken back has used up ids, and that is no change.
    done = plan if averted and done.objects == plan.objects else done
    return Bonded(done, added, legs, left_out, averted, len(runs))


def _run_steps(
    plan: Plan, progress: Progress, within: Selection, choices: Sequence[Choice], caution: Caution
) -> Pass:
    draft = Draft(plan)
    progress(0.0, msg("Choosing the circuits"))
    revise_joints(draft, within)
    propose_boundaries(draft, within)
    for joint in draft.each(Joint):
        if (joint.track, joint.at_m) in caution.no_boundary and joint.id not in plan.objects:
            draft.remove(joint.id)
    cut_blank_sections(draft, within)
    single_rail = [Heading(*place, True) for place in sorted(caution.single_rail)]
    cut_for_single_rail(draft, within, single_rail)
    # After all the others, which then stay where they were without these.
    for place in (choice.place for choice in choices if isinstance(choice, ExtraBoundary)):
        if (place.track, place.at_m) not in caution.no_boundary:
            draft.add(Joint, track=place.track, at_m=place.at_m)
    add_circuits(draft, within)
    name_circuits(draft, plan)
    close_open_ends(draft, within)
    revise_types(draft, plan, within)
    while within is None and part_mains(draft, plan):
        add_circuits(draft, within)
        name_circuits(draft, plan)
    change_types(draft, choices)
    change_types(draft, [OtherType(place, draft.derived.rules.single_rail_type) for place in single_rail])
    chosen = selected_sections(draft.derived, within)
    circuit_ids = {section.circuits[0].id for section in chosen if len(section.circuits) == 1}
    choose_frequencies(draft, circuit_ids)

    progress(0.2, msg("Choosing joints and polarity"))
    derived, bounded = draft.derived, draft.plan
    left_out, not_in_series = (
        {circuit.id for place in places for circuit in derived.sections.at(*place).circuits}
        for places in (caution.left_out, caution.not_in_series)
    )
    circuit_ids -= left_out
    circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
    in_series = {circuit.record.id for circuit in circuits if wants_series(derived, circuit)} - not_in_series
    sites = find_sites(derived, circuits)
    legs = choose_legs(derived, sites, circuit_ids, in_series, caution.shunned, left_out)
    if first_cuts := _first_cuts_of_hindered(derived, legs):
        _add_joints(draft, first_cuts)
        derived = draft.derived
        circuits = [circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids]
        sites = find_sites(derived, circuits)
        legs = choose_legs(derived, sites, circuit_ids, in_series, caution.shunned, left_out)
    settled = [c for c in circuits if legs.plus_rail(Heading(c.record.track, c.record.at_m, True))]

    progress(0.6, msg("Adding jumpers and bonds"))
    _add_joints(draft, legs.sites)
    circuit_ids = {circuit.record.id for circuit in settled}
    add_jumpers(draft, legs, circuit_ids, in_series)
    if in_series := in_series & circuit_ids:
        bond_in_series(draft, legs, in_series)
        add_jumpers(draft, legs, in_series)  # For pieces too short to be worth a place in the chain.
    bond_boundaries(draft, legs, within)

    progress(0.8, msg("Placing feeds, relays and cabinets"))
    place_ends(draft, legs, circuit_ids)
    turn_to_relay_room(draft, legs, circuit_ids, plan)
    relays = {Heading(relay.track, relay.at_m, True) for relay in draft.each(Relay)}
    move_feeds(
        draft, legs, [c.place for c in choices if isinstance(c, FeedStays) and c.place in relays], plan
    )
    move_feeds(draft, legs, [choice.place for choice in choices if isinstance(choice, FeedEnd)], plan)
    prove_spurs(draft, circuit_ids)
    add_cross_bonds(draft, circuit_ids)
    tie_stranded_track(draft, within, legs)
    propose_substations(draft, within, legs)
    double_idle_wires(draft, circuit_ids)
    ends = (end for s in selected_sections(draft.derived, within) for end in (*s.feeds, *s.relays))
    assign_cabinets(draft, {end.id for end in ends})
    return Pass(draft.done(), bounded, legs)


def _first_cuts_of_hindered(derived: Derived, legs: Legs) -> list[JointSite]:
    """The internal joints chosen for circuits that have none yet, and that no choice of legs makes sound.

    Only beside a joint that is there may both rails be one leg. A second run tries that, so this does.
    """
    hindered = legs.hindered
    uncut = {
        circuit.section
        for circuit in derived.circuits.all
        if circuit.record.id in hindered
        and all(gap.joint.role != "internal" for gap in gaps_in(derived, circuit.section.spans))
    }
    internal = (site for site in legs.sites if site.joint.role == "internal")
    return [site for site in internal if derived.sections.at(site.joint.track, site.joint.at_m) in uncut]


def _add_joints(draft: Draft, sites: list[JointSite]) -> None:
    for joint in (site.joint for site in sites):
        draft.add(Joint, track=joint.track, at_m=joint.at_m, rail=joint.rail, role=joint.role)
