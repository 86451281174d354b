"""Adds the circuit boundaries of track that has none, or too few. `model/sectioning` chooses them."""

from ...model.core.node_kinds import OPEN_END
from ...model.core.records import Circuit, CircuitEnd, ImpedanceBond, Joint, Node
from ...model.editing.draft import Draft
from ...model.sectioning import needs_splitting, proposed_boundaries
from ...model.sectioning.runs import room_for, runs_of
from ...model.topology.clamps import LEAD_M
from ...model.topology.derived import Derived
from ...model.topology.sections import Section
from .scope import Selection, selected_sections
from .sections import wants_circuit

_INSIDE_OPEN_END_M = 4 * LEAD_M  # Room for the bonds on the far side of a boundary.


def propose_boundaries(draft: Draft, within: Selection) -> None:
    """Of the boundaries that the whole plan would get, adds those that bound the selection's circuits."""
    derived = draft.derived
    chosen, proposed = selected_sections(derived, within), derived.cached(proposed_boundaries)
    places = [place for section, each in proposed.items() if section in chosen for place in each]
    if not places:
        return
    trial = Draft(draft.plan)
    joints = [trial.add(Joint, track=place.track, at_m=place.at_m) for place in places]
    chosen, useful = selected_sections(trial.derived, within), set[str]()
    for boundary in trial.derived.sections.boundaries:
        (a, _), (b, _) = boundary.sides
        if a is not b and (a in chosen or b in chosen):
            useful.update(joint.id for joint in boundary.joints)
    for joint in (joint for joint in joints if joint.id in useful):
        draft.add(Joint, track=joint.track, at_m=joint.at_m)


def close_open_ends(draft: Draft, within: Selection) -> None:
    """Bounds a circuit that runs off the plan, just inside the open end, unless something stands there."""
    derived = draft.derived
    chosen = selected_sections(derived, within)
    for section in (section for section in derived.sections.all if section in chosen and section.circuits):
        for run in runs_of(derived, section) if any(n.type == OPEN_END for n in section.nodes) else ():
            for end, other in (run.ends, run.ends[::-1]):
                if end is None or draft.get(Node, end.node).type != OPEN_END:
                    continue
                start = derived.layout.leaving(end)
                at_m = min(_INSIDE_OPEN_END_M, run.length_m - room_for(derived, other)[2])
                at_m = round(max(at_m, LEAD_M), 1)
                place = derived.layout.walk(start, at_m)
                ahead = (record for _, record in derived.layout.ahead(start, at_m + 0.9 * LEAD_M))
                in_the_way = any(isinstance(r, Circuit | CircuitEnd | ImpedanceBond | Joint) for r in ahead)
                if at_m < run.length_m and not in_the_way:
                    draft.add(Joint, track=place.track, at_m=place.at_m)


def still_to_design(derived: Derived) -> set[Section]:
    """The blank sections that designing the whole plan would give one circuit or more."""
    return {s for s in derived.sections.all if wants_circuit(derived, s) or needs_splitting(derived, s)}
