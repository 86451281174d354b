"""Adds the circuit boundaries of track that has none, or too few. `model/sectioning` chooses them."""

import math
from collections.abc import Iterator

from ...model.checks.wording import name_list
from ...model.core.messages import msg
from ...model.core.node_kinds import OPEN_END
from ...model.core.plan import Plan
from ...model.core.records import Circuit, CircuitEnd, ImpedanceBond, Joint, Node, Signal
from ...model.editing.draft import Draft
from ...model.sectioning import proposed_boundaries
from ...model.sectioning.clearances import clearances
from ...model.sectioning.runs import runs_of
from ...model.topology.clamps import LEAD_M
from ...model.topology.derived import Derived, derive
from ...model.topology.fouling import foul_boundaries
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from .conflicts import Conflict
from .scope import Selection, selected_sections
from .sections import wants_circuit

_INSIDE_OPEN_END_M = 4 * LEAD_M  # Room for the bonds on the far side of a boundary.


def propose_boundaries(draft: Draft, within: Selection) -> None:
    """Of the boundaries that the whole plan would get, adds those that bound the selection's circuits."""
    derived = draft.derived
    chosen, proposed = selected_sections(derived, within), derived.cached(proposed_boundaries)
    places = [place for section, each in proposed.items() if section in chosen for place in each.places]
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
    """Bounds a circuit that runs off the plan, just inside the open end, where there is room."""
    derived = draft.derived
    chosen = selected_sections(derived, within)
    for section in (section for section in derived.sections.all if section in chosen and section.circuits):
        runs = runs_of(derived, section) if any(node.type == OPEN_END for node in section.nodes) else []
        for run, rooms in clearances(derived, runs).items():
            for end, far in zip(run.ends, rooms[::-1], strict=True):
                if end is None or draft.get(Node, end.node).type != OPEN_END:
                    continue
                start = derived.layout.leaving(end)
                at_m = min(_INSIDE_OPEN_END_M, math.floor(10 * (run.length_m - far.least_m)) / 10)
                place = derived.layout.walk(start, at_m)
                ahead = (record for _, record in derived.layout.ahead(start, at_m + 0.9 * LEAD_M))
                in_the_way = any(isinstance(r, Circuit | CircuitEnd | ImpedanceBond | Joint) for r in ahead)
                if at_m >= LEAD_M and not in_the_way:
                    draft.add(Joint, track=place.track, at_m=place.at_m)


def still_to_design(derived: Derived) -> set[Section]:
    """The blank sections that designing the whole plan would give one circuit or more."""
    to_split = {section for section, each in derived.cached(proposed_boundaries).items() if each.places}
    return to_split.union(section for section in derived.sections.all if wants_circuit(derived, section))


def boundary_conflicts(given: Plan, designed: Plan) -> Iterator[Conflict]:
    """Where the layout leaves no room for a joint that is clear: the routes or the joints that suffer."""
    derived = derive(designed)
    for proposal in derive(given).cached(proposed_boundaries).values():
        for ids in proposal.hindering:
            section, *others = {
                derived.sections.at(*derived.layout.first_leg(given.get(Node, n))) for n in ids
            }
            if not others and section.circuits:
                message = msg(
                    "Two routes cannot be set at the same time over {turnouts}: they share {circuit}, "
                    "because no joint between them would be clear. To part them, enter a fouling joint.",
                    turnouts=name_list(derived, ids),
                    circuit=derived.names.of(section.circuits[0]),
                )
                yield Conflict(message, tuple(ids))
    for ids, foul in foul_boundaries(derived).items():
        if not any(key in given.objects for key in ids):
            yield _of_fouling_joint(derived, designed.get(Joint, ids[0]), designed.get(Node, foul.leg.node))


def _of_fouling_joint(derived: Derived, joint: Joint, node: Node) -> Conflict:
    limits = derived.rules.joint_before_signal_m, derived.rules.joint_behind_signal_m
    reach_m = max((limit.value for limit in limits if limit), default=0.0)
    ways = (Heading(joint.track, joint.at_m, up) for up in (False, True))
    near = (record for way in ways for _, record in derived.layout.ahead(way, reach_m))
    if signal := next((r for r in near if isinstance(r, Signal) and r.type == "main"), None):
        message = msg(
            "The joint of {signal} cannot be clear of {turnout}. Move the signal further out, or declare the "
            "joint a fouling joint.",
            signal=derived.names.of(signal),
            turnout=derived.names.of(node),
        )
        return Conflict(message, (signal.id, node.id, joint.id))
    message = msg(
        "There is no room for a clear joint beside {turnout}, and without one its circuit would be too large "
        "to work. Check the real lengths, or declare the joint a fouling joint.",
        turnout=derived.names.of(node),
    )
    return Conflict(message, (node.id, joint.id))
