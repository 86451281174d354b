"""The cables that only a rating shows the need for: a second return path, and thicker cores."""

from collections.abc import Collection, Iterable

from ...model.circuits import TrackCircuit
from ...model.derived import Derived, derive
from ...model.edits.draft import Draft
from ...model.feeding import ways_to_relays
from ...model.plan import Plan
from ...model.records import CircuitEnd, OnRail, ReturnBond
from ..rating import Rating

_TAILS_M = 5.0
_STUB_M = 3.0
_THICK_MM2 = 12.0  # Two cores of 6 mm² in parallel.


def short_of(ratings: Iterable[Rating], *keys: str) -> set[str]:
    """The circuits that fail one of these tests, or only just hold it."""
    return {
        rating.circuit_id
        for rating in ratings
        for test in rating.tests
        if test.key in keys and test.status in ("fail", "marginal")
    }


def thicken_cables(plan: Plan, given: Plan, circuit_ids: Collection[str]) -> tuple[Plan, list[str]]:
    """For the ends that `given` does not have. Returns the circuits that changed."""
    draft, served = Draft(plan), []
    for circuit in (circuit for circuit in derive(plan).circuits.all if circuit.record.id in circuit_ids):
        for end in (*circuit.feeds, *circuit.relays):
            if end.id not in given.objects and end.cable_mm2 < _THICK_MM2:
                draft.change(end, cable_mm2=_THICK_MM2)
                served.append(circuit.record.id)
    return draft.done(), served


def add_return_cables(plan: Plan, circuit_ids: Collection[str]) -> tuple[Plan, list[str]]:
    """A cable from the feed's return lead to each relay's. Returns the circuits that got any.

    A broken return rail whose current goes round by distant track leaves the relay up, with too much
    impedance in the way for a train beyond the break to shunt it.
    """
    draft, derived, served = Draft(plan), derive(plan), []
    wired = {frozenset((bond.a, bond.b)) for bond in plan.all(ReturnBond)}
    for circuit in derived.circuits.all:
        if circuit.record.id not in circuit_ids or circuit.return_leg is None:
            continue
        for way in ways_to_relays(derived.graph, circuit):
            a, b = (_clamp(derived, circuit, end) for end in (circuit.feeds[0], way.relay))
            if frozenset((a, b)) not in wired:
                draft.add(ReturnBond, a=a, b=b, length_m=round(way.length_m + _TAILS_M))
                served.append(circuit.record.id)
    return draft.done(), list(dict.fromkeys(served))


def _clamp(derived: Derived, circuit: TrackCircuit, end: CircuitEnd) -> OnRail:
    """At an end's return lead or, where the return rail runs on past the boundary there, at that boundary.

    Otherwise the cable would leave out a stub, and a break in that puts the line's voltage on the relay.
    """
    graph = derived.graph
    rail = "left" if graph.conductor[graph.leads[end.id].left] == circuit.return_leg else "right"
    for boundary in (
        derived.sections.boundaries[i] for i in derived.sections.boundaries_of([circuit.section.index])
    ):
        joint = boundary.joints[0]
        if not boundary.both_rails and joint.track == end.track and abs(joint.at_m - end.at_m) <= _STUB_M:
            return OnRail(end.track, joint.at_m, rail)
    return OnRail(end.track, end.at_m, rail)
