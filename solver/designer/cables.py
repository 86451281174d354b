"""The cables that only a rating shows the need for: a second return path, and thicker cores."""

from collections.abc import Collection, Iterable

from ...model.core.plan import Plan
from ...model.core.records import CircuitEnd, OnRail, ReturnBond
from ...model.editing.draft import Draft
from ...model.topology.circuits import TrackCircuit
from ...model.topology.clamps import clamp_place
from ...model.topology.derived import Derived, derive
from ...model.topology.feed_paths import ways_to_relays
from ...model.topology.track_layout import Heading
from ..network.faults import Break, OpenWire, Shunt
from ..rating.rate import Rating
from ..studies.outcome import StudyResult
from ..trains.study import SHUNT

_TAILS_M = 5.0
_STUB_M = 3.0
_THICK_MM2 = 12.0  # Two cores of 6 mm² in parallel.


def want_return_cables(ratings: Iterable[Rating], marginal_too: bool) -> set[str]:
    """The circuits that suffer from their return: from its voltage, or from a train unseen past a break.

    A break that merely drops no relay is no reason, because a cable can only hide it better.
    """
    statuses = ("fail", "marginal") if marginal_too else ("fail",)

    def by_a_break(test: StudyResult) -> bool:
        kinds = {type(fault) for fault in test.scenario.faults} if test.scenario else set()
        return Shunt in kinds and not kinds.isdisjoint((Break, OpenWire))

    return {
        rating.circuit_id
        for rating in ratings
        for test in rating.tests
        if (test.key == "interference" and test.status in ("fail", "marginal"))
        or (test.key in ("broken-rail", SHUNT) and test.status in statuses and by_a_break(test))
        or any(hidden.with_train for hidden in rating.hidden_breaks)
    }


def not_passing(ratings: Iterable[Rating], *keys: str) -> set[str]:
    """The circuits that fail one of these tests, or only just pass it."""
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
    """From the feed's return lead to each relay's or, where those are there, to the circuit's other ends.

    A broken return rail whose current goes round by distant track leaves the relay up, with too much
    impedance in the way for a train beyond the break to shunt it. The currents of trains
    elsewhere cross the break by way of the relay too. Returns the circuits that got any.
    """
    draft, derived, served = Draft(plan), derive(plan), []
    wired = {frozenset((bond.a, bond.b)) for bond in plan.all(ReturnBond)}
    for circuit in derived.circuits.all:
        if circuit.record.id not in circuit_ids or circuit.return_rail is None:
            continue
        ways, leads = ways_to_relays(derived.graph, circuit), _leads(derived, circuit)
        feed, longest_m = _clamp(derived, circuit, circuit.feeds[0], leads), max(way.length_m for way in ways)
        to_relays = {_clamp(derived, circuit, way.relay, leads): way.length_m for way in ways}
        others = {clamp: longest_m for clamp in leads if clamp != feed and clamp not in to_relays}
        for cables in (to_relays, others):
            if lacking := [far for far in cables if frozenset((feed, far)) not in wired]:
                for far in lacking:
                    draft.add(ReturnBond, a=feed, b=far, length_m=round(cables[far] + _TAILS_M))
                served.append(circuit.record.id)
                break
    return draft.done(), served


def _leads(derived: Derived, circuit: TrackCircuit) -> list[OnRail]:
    """On the return rail at each boundary: just inside it or, where that rail runs on, right at it.

    Otherwise a cable would leave out a stub, and a break in that puts the line's voltage on the relay.
    """
    graph, leads = derived.graph, list[OnRail]()
    for boundary, way in derived.sections.ways_into(circuit.section):
        if not (place := clamp_place(graph, way)):
            continue
        lead = graph.rail_on(circuit.return_rail, place)
        if graph.conductor[graph.vertex(lead)] == circuit.return_rail:
            runs_on = not boundary.both_rails and lead.track == way.track
            runs_on = runs_on and not any(lead.rail in joint.rails for joint in boundary.joints)
            leads.append(OnRail(way.track, way.at_m, lead.rail) if runs_on else lead)
    return leads


def _clamp(derived: Derived, circuit: TrackCircuit, end: CircuitEnd, leads: list[OnRail]) -> OnRail:
    at_end = (lead for lead in leads if lead.track == end.track and abs(lead.at_m - end.at_m) <= _STUB_M)
    place = Heading(end.track, end.at_m, True)  # The drafter may have left it on a joint.
    place = clamp_place(derived.graph, place, 0.0) or place
    return next(at_end, None) or derived.graph.rail_on(circuit.return_rail, place)
