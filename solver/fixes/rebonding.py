"""Where no single edit will do, the designer is set to work on the finding's circuits alone."""

from collections.abc import Iterator

from ...model.checks.finding import Finding, Fix
from ...model.core.messages import listed, msg
from ...model.core.plan import Plan
from ...model.core.records import Circuit, Joint, Jumper
from ...model.editing.draft import Draft
from ...model.editing.naming import next_circuit_name
from ...model.edits import add, delete
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.in_service import in_service
from ...model.topology.sections import Section
from ...model.topology.track_layout import Heading
from ..designer import complete_bonding
from .candidate import candidate, circuits_in
from .rewiring import inner_joints, wires_of

_OF_BONDING = ("short", "dead-section", "broken-rail", "return-path", "polarity", "equipment")


def last_resorts(derived: Derived, finding: Finding) -> Iterator[Fix]:
    """Candidates that bond the finding's circuits with the designer: by adding, and then from scratch."""
    circuits = circuits_in(derived, finding) if finding.rule in _OF_BONDING else []
    if circuits and all(len(circuit.section.circuits) == 1 for circuit in circuits):
        names = listed((derived.names.of(circuit.record) for circuit in circuits), 3)
        label = msg("Complete the bonding of {circuits}", circuits=names)
        yield candidate(label, complete, [c.record.id for c in circuits])
        if finding.rule != "equipment":
            yield candidate(msg("Bond {circuits} again", circuits=names), bond_again, circuits)


def complete(plan: Plan, circuit_ids: list[str]) -> Plan:
    return complete_bonding(plan, within=set(circuit_ids))


def bond_again(plan: Plan, circuits: list[TrackCircuit]) -> Plan:
    """Jumpers and internal joints make way, and the leads of a branching circuit. Joints in service stay."""
    derived, removed = derive(plan), list[str]()
    for section in (circuit.section for circuit in circuits):
        removed += (wire.id for wire in wires_of(derived, section) if isinstance(wire, Jumper))
        removed += (joint.id for joint in inner_joints(derived, section) if not in_service(joint))
        removed += (end.id for end in (*section.feeds, *section.relays) if len(section.relays) > 1)
    return complete(delete(plan, *dict.fromkeys(removed)), [circuit.record.id for circuit in circuits])


def middle(derived: Derived, section: Section) -> Heading:
    """The middle of the section's longest piece of bare track."""
    spans = (derived.graph.spans[index] for index in section.spans)
    span = max((s for s in spans if s.track in derived.plan.objects), key=lambda span: span.length_m)
    return Heading(span.track, round((span.from_m + span.to_m) / 2, 3), True)


def split(plan: Plan, circuit: Circuit, places: list[Heading]) -> Plan:
    """New boundaries in a circuit. Each new part becomes a circuit of the same type, and all are bonded."""
    for place in places:
        plan = add(plan, Joint, track=place.track, at_m=place.at_m)
    draft, ids = Draft(plan), [circuit.id]
    for way in (way for place in places for way in (place, place.turned())):
        derived = draft.derived
        if not (section := derived.sections.at(*way)).circuits:
            track, at_m, _ = middle(derived, section)
            inherited = {field: getattr(circuit, field) for field in ("type", "frequency_hz", "area")}
            name = next_circuit_name(derived, section)
            ids.append(draft.add(Circuit, track=track, at_m=at_m, name=name, **inherited).id)
    return complete(draft.done(), ids)
