"""Where a circuit's feed and relays go, and putting them there."""

from collections.abc import Iterator
from typing import Any

from ...model.checks.finding import Fix
from ...model.core.messages import msg
from ...model.core.node_kinds import TRACK_ENDS
from ...model.core.plan import Plan
from ...model.core.records import Cabinet, CircuitEnd, Joint
from ...model.editing.draft import Draft
from ...model.topology.clamps import clamp_place
from ...model.topology.derived import Derived
from ...model.topology.rail_graph import BOND_REACH_M
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from ..designer.cabinets import assign_cabinets
from .rewiring import ASTRAY_M, inner_joints, move_to


def ways_in(derived: Derived, section: Section) -> list[Heading]:
    """Each end of a section, facing inwards."""
    ways = [way for _, way in derived.sections.ways_into(section)]
    ends = (node for node in section.nodes if node.type in TRACK_ENDS)
    return [*ways, *map(derived.layout.first_leg, ends)]


def beside_inner_joints(derived: Derived, section: Section) -> list[Heading]:
    """Where a loop of track was opened, a leg ends inside the section."""
    joints = (joint for joint in inner_joints(derived, section) if _is_in_plain_track(derived, joint))
    return [Heading(joint.track, joint.at_m, up) for joint in joints for up in (False, True)]


def _is_in_plain_track(derived: Derived, joint: Joint) -> bool:
    return derived.graph.spans[derived.graph.span_at(joint.track, joint.at_m)].node is None


def lead_place(derived: Derived, way: Heading) -> Heading:
    return clamp_place(derived.graph, way) or way


def free_places(derived: Derived, section: Section) -> list[Heading]:
    """At the ends that have no feed or relay."""
    return [
        lead_place(derived, way)
        for way in ways_in(derived, section)
        if not any(r in (*section.feeds, *section.relays) for _, r in derived.layout.ahead(way, BOND_REACH_M))
    ]


def ends_brought_in(derived: Derived, section: Section) -> Iterator[Fix]:
    """A feed or relay that stands just outside the section, where this end of it has none."""
    free = free_places(derived, section)
    for way in ways_in(derived, section):
        outside = (r for _, r in derived.layout.ahead(way.turned(), ASTRAY_M) if isinstance(r, CircuitEnd))
        if (place := lead_place(derived, way)) in free:
            for end in outside:
                label = msg("Move {end} to the other side of the joint", end=derived.names.of(end))
                yield move_to(label, end, place)


def add_end(plan: Plan, kind: type[CircuitEnd], place: Heading, **fields: Any) -> Plan:
    """In a plan that has cabinets, it gets one and a cable length too."""
    draft = Draft(plan)
    end = draft.add(kind, track=place.track, at_m=place.at_m, **fields)
    if plan.all(Cabinet):
        assign_cabinets(draft, {end.id})
    return draft.done()
