"""`return-path`: add the impedance bonds, the link or the return bond that is lacking, or a cross bond."""

from collections.abc import Iterator
from itertools import product

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import msg
from ...model.core.plan import Plan
from ...model.core.records import SIDES, ImpedanceBond, OnRail, OnTap, ReturnBond, Terminal, Track
from ...model.editing.draft import Draft
from ...model.topology.derived import Derived
from ...model.topology.sections import Boundary, Section
from ...model.topology.track_layout import Heading
from ..designer.stranded import tie_stranded_track
from .candidate import candidate, named_in
from .leads import lead_place
from .rewiring import ASTRAY_M, joints_put_back, move_to, wires_moved, wires_of


def candidates(derived: Derived, finding: Finding) -> Iterator[Fix]:
    reach_m = derived.rules.bond_from_joint_m.value
    for boundary in _boundaries(derived, finding):
        joint = boundary.joints[0]
        yield from joints_put_back(derived, boundary.sides[0][0])
        for _, way in boundary.sides:
            for place in (way, way.turned()) if not derived.traction.bond_near(way, reach_m) else ():
                if bond := derived.traction.bond_near(place, reach_m + ASTRAY_M):
                    label = msg("Move {bond} beside its joint", bond=derived.names.of(bond))
                    yield move_to(label, bond, lead_place(derived, way))
        wires = {wire.id: wire for section, _ in boundary.sides for wire in wires_of(derived, section)}
        nearby = [
            wire
            for wire in wires.values()
            for end in (wire.a, wire.b)
            if isinstance(end, OnRail) and end.track == joint.track and abs(end.at_m - joint.at_m) <= ASTRAY_M
        ]
        yield from wires_moved(derived, list(dict.fromkeys(nearby)))
        lacking = sum(
            _is_double(derived, s) and not derived.traction.bond_near(w, reach_m) for s, w in boundary.sides
        )
        taps = all(_is_double(derived, section) for section, _ in boundary.sides)
        link = msg("Link the centre taps") if taps else msg("Add a return bond")
        labels = (
            link,
            msg("Add an impedance bond and its link"),
            msg("Add two impedance bonds and their link"),
        )
        yield candidate(labels[lacking], _bridge, boundary)
    if tracks := [track.id for track in named_in(derived, finding, Track)]:
        yield candidate(msg("Cross-bond to the next track"), _tie, tracks)


def _tie(plan: Plan, tracks: list[str]) -> Plan:
    draft = Draft(plan)
    tie_stranded_track(draft, tracks)
    return draft.done()


def _boundaries(derived: Derived, finding: Finding) -> Iterator[Boundary]:
    """The one that the finding names, or those between its stranded track and track that has a return."""
    objects, traction = set(finding.objects), derived.traction
    for boundary in derived.sections.boundaries:
        joint = boundary.joints[0]
        returned = (any(map(traction.returns, traction.rails_at(way))) for _, way in boundary.sides)
        if joint.id in objects or (joint.track in objects and len(set(returned)) > 1):
            yield boundary


def _is_double(derived: Derived, section: Section) -> bool:
    circuit = derived.circuits.of_section(section)
    return circuit is not None and not circuit.single_rail


def _bridge(plan: Plan, boundary: Boundary) -> Plan:
    draft = Draft(plan)
    derived = draft.derived
    near, far = (_terminals(draft, derived, *side) for side in boundary.sides)
    bridged = next(each for each in draft.derived.sections.boundaries if each.joints == boundary.joints)
    if not draft.derived.traction.is_bridged(bridged, derived.rules.bond_from_joint_m.value):
        for a, b in zip(near, far, strict=True) if len(near) == len(far) else product(near, far):
            draft.add(ReturnBond, a=a, b=b)
    return draft.done()


def _terminals(draft: Draft, derived: Derived, section: Section, way: Heading) -> list[Terminal]:
    """Where the current leaves one side: a centre tap, the return rail, or both rails outside a circuit."""
    circuit, place = derived.circuits.of_section(section), lead_place(derived, way)
    if circuit is None:
        return [place.rail(side) for side in (SIDES if place.up else SIDES[::-1])]
    if circuit.single_rail:
        leg = circuit.minus if circuit.return_rail is None else circuit.return_rail
        return [derived.graph.rail_on(leg, place)]
    bond = derived.traction.bond_near(way, derived.rules.bond_from_joint_m.value)
    return [OnTap((bond or draft.add(ImpedanceBond, track=place.track, at_m=place.at_m)).id)]
