"""A boundary that was moved far, without its leads and bonds: they are brought to it.

This comes before any smaller fix, which would leave the old bonds in the middle of a circuit.
"""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint
from ...model.edits import change, move_object
from ...model.topology.derived import Derived
from ...model.topology.track_layout import Heading
from ..designer.scope import selected_sections
from .candidate import candidate
from .rewiring import ASTRAY_M, gaps_between_leads

_BARE_M = 2.5  # A joint with no connection this near has none of its own.


def first_resorts(derived: Derived, finding: Finding) -> Iterator[Fix]:
    """Candidates that bring leads and bonds to a joint that has none near it."""
    touched = selected_sections(derived, finding.objects) if finding.severity == "error" else ()
    pairs: dict[tuple[Joint, Heading], None] = {}
    for section in (section for section in derived.sections.all if section in touched):
        for joint in (joint for joint in section.joints if _is_bare(derived, joint)):
            places = (place for place in gaps_between_leads(derived, section) if place.track == joint.track)
            pairs |= {(joint, place): None for place in places if abs(place.at_m - joint.at_m) > ASTRAY_M}
    for joint, place in pairs:
        label = msg("Bring the leads and bonds of {joint} to it", joint=derived.names.of(joint))
        yield candidate(label, _bring, joint, place.at_m)


def _is_bare(derived: Derived, joint: Joint) -> bool:
    return all(abs(at_m - joint.at_m) > _BARE_M for at_m in derived.graph.places[joint.track])


def _bring(plan: Plan, joint: Joint, from_m: float) -> Plan:
    """The name of a circuit that the joint has passed goes back to that circuit's side."""
    low_m, high_m = sorted((from_m, joint.at_m))
    passed = [c for c in plan.all(Circuit) if c.track == joint.track and low_m < c.at_m <= high_m]
    plan = move_object(plan, joint.id, joint.track, from_m, alone=True)
    plan = move_object(plan, joint.id, joint.track, joint.at_m)
    for circuit in passed:
        plan = change(
            plan, circuit.id, at_m=round(joint.at_m + (_BARE_M if joint.at_m > from_m else -_BARE_M), 3)
        )
    return plan
