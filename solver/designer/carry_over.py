"""Takes settings and cables over from an earlier attempt, for the circuits that a new choice leaves alone."""

from collections.abc import Collection, Hashable

from ...model.core.plan import Plan
from ...model.core.records import Feed, OnRail, ReturnBond
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived, derive
from ...model.topology.track_layout import Heading
from .attempt import Attempt


def unchanged_circuits(derived: Derived, earlier: Derived) -> set[str]:
    """The ids of the circuits that are built as in the earlier plan, and whose neighbours are too."""
    known = {_construction(earlier, circuit) for circuit in earlier.circuits.all}
    changed = [c.section for c in derived.circuits.all if _construction(derived, c) not in known]
    affected = derived.sections.with_neighbours(changed)
    return {circuit.record.id for circuit in derived.circuits.all if circuit.section not in affected}


def carried_over(plan: Plan, circuit_ids: Collection[str], earlier: Attempt) -> Plan:
    """These circuits get the earlier settings if their type is the same, and the return cables that fit."""
    derived, old, draft = derive(plan), earlier.derived, Draft(plan)
    cables = earlier.plan.added_since(earlier.bonded.plan, ReturnBond)
    for circuit in (circuit for circuit in derived.circuits.all if circuit.record.id in circuit_ids):
        record = circuit.record
        before = old.circuits.of_section(old.sections.at(record.track, record.at_m))
        if before is None or before.record.type != record.type:
            continue
        draft.change(record, settings=before.record.settings)
        ends = {(type(end), end.track, end.at_m): end for end in (*before.feeds, *before.relays)}
        for end in (*circuit.feeds, *circuit.relays):
            if twin := ends.get((type(end), end.track, end.at_m)):
                draft.change(end, settings=twin.settings, cable_m=twin.cable_m, cable_mm2=twin.cable_mm2)
        if _construction(derived, circuit) == _construction(old, before):
            for cable in (cable for cable in cables if _lies_in(old, cable, before)):
                draft.add(ReturnBond, a=cable.a, b=cable.b, length_m=cable.length_m)
    return draft.done()


def _construction(derived: Derived, circuit: TrackCircuit) -> Hashable:
    """All that its settings depend on, without the ids, which differ from one attempt to the next."""
    ends = (*circuit.feeds, *circuit.relays)
    return (
        derived.sections.stretches(circuit.section),
        circuit.record.type,
        circuit.frequency_hz,
        frozenset((end.track, end.at_m, isinstance(end, Feed) and end.plus) for end in ends),
        frozenset(
            derived.graph.rail_on(circuit.return_rail, Heading(end.track, end.at_m, True))
            for end in ends
            if circuit.return_rail is not None
        ),
    )


def _lies_in(derived: Derived, cable: ReturnBond, circuit: TrackCircuit) -> bool:
    """A cable can end right on a boundary, so each end may look either way."""
    return all(
        isinstance(end, OnRail)
        and circuit.section in (derived.sections.at(end.track, end.at_m, up) for up in (True, False))
        for end in (cable.a, cable.b)
    )
