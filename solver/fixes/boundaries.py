"""Moving a boundary along the track with its leads and bonds, and putting in one that is missing."""

from collections.abc import Iterator
from itertools import pairwise

from ...model.checks.finding import Fix
from ...model.core.messages import listed, msg
from ...model.core.plan import Plan
from ...model.core.records import SIDES, Joint
from ...model.edits import add, move_object
from ...model.topology.derived import Derived, derive
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from .candidate import candidate
from .rewiring import gaps_between_leads


def shift(plan: Plan, joint: Joint, metres: float) -> Plan:
    """Up the joint's track, or down it if negative. The other joint of a staggered pair goes along."""
    derived = derive(plan)
    pair = next((each.joints for each in derived.sections.boundaries if joint in each.joints), ())
    place = derived.layout.walk(Heading(joint.track, joint.at_m, metres > 0), abs(metres))
    return move_object(plan, joint.id, place.track, place.at_m, others=[each.id for each in pair])


def boundaries_added(derived: Derived, section: Section) -> Iterator[Fix]:
    """Between the leads that stand back to back, or else half way between two circuits' names."""
    places = [
        place for place in gaps_between_leads(derived, section) if derived.sections.at(*place) is section
    ]
    names = sorted((circuit.track, circuit.at_m) for circuit in section.circuits)
    halfway = [Heading(a[0], round((a[1] + b[1]) / 2, 1), True) for a, b in pairwise(names) if a[0] == b[0]]
    circuits = listed(map(derived.names.of, section.circuits))
    if len(names) > 1:
        label = msg("Add a boundary between {circuits}", circuits=circuits)
    else:
        label = msg("Add a boundary to {circuit}", circuit=circuits)
    for place in places + halfway:
        for rail in ("both", *SIDES):
            yield candidate(label, add, Joint, track=place.track, at_m=place.at_m, rail=rail)
