"""Names the loop through a substation's busbar that hides a broken rail, and the cable that would open it."""

from collections.abc import Iterator, Mapping
from functools import partial

from ...model.checks.finding import Fix
from ...model.core.messages import joined, listed, msg
from ...model.core.plan import Plan, natural_key
from ...model.core.records import CrossBond, Substation
from ...model.editing.deleting import delete
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..network.subnetworks import Network
from ..rating.rate import Rating
from ..studies.detour import way_round
from ..studies.outcome import PASSING
from .conflicts import Conflict
from .scope import Selection, selected_sections


def busbar_conflicts(
    given: Plan, derived: Derived, ratings: Mapping[str, Rating], within: Selection
) -> list[Conflict]:
    """One for each failing circuit of the selection that is held back by a break which the busbar bridges."""
    if len(derived.graph.substations) < 2:
        return []
    chosen = selected_sections(derived, within)
    rated = ((c, ratings.get(c.record.id)) for c in derived.circuits.all if c.section in chosen)
    failing = ((circuit, rating) for circuit, rating in rated if rating and rating.verdict == "fail")
    return list(filter(None, (_conflict(given, derived, *each) for each in failing)))


def _conflict(given: Plan, derived: Derived, circuit: TrackCircuit, rating: Rating) -> Conflict | None:
    """None unless the way round such a break leads over the busbar.

    The cable that is offered lies in a loop, so traction current still has a way back without it.
    """
    for wires in _ways_round(derived, circuit, rating):
        loop = [derived.plan.objects[key] for key in sorted(wires, key=natural_key)]
        if len(connections := [record for record in loop if isinstance(record, Substation)]) < 2:
            continue
        name_of = derived.names.of
        cross_bonds = [record for record in loop if isinstance(record, CrossBond)]
        fault = msg(
            "{circuit} fails. A loop through the busbar, by {cables}, carries its current round a broken "
            "rail.",
            circuit=name_of(circuit.record),
            cables=listed(map(name_of, (*connections, *cross_bonds)), 5),
        )
        objects = (circuit.record.id, *(record.id for record in (*connections, *cross_bonds)))
        proposed = (record for record in connections if "to" in record.guessed)
        spare = next((record for record in (*proposed, *cross_bonds) if record.id in given.objects), None)
        if spare is None:
            advice = msg("Make those connections at one boundary, or put more boundaries between them.")
            return Conflict(joined([fault, advice]), objects)
        advice = msg("Without {cable} that loop is open.", cable=name_of(spare))
        fix = Fix(msg("Remove {objects}", objects=name_of(spare)), partial(_without, spare.id))
        return Conflict(joined([fault, advice]), objects, fix)
    return None


def _ways_round(derived: Derived, circuit: TrackCircuit, rating: Rating) -> Iterator[tuple[str, ...]]:
    """The cables round each hidden break, and round one that only shows because the circuit is set low."""
    yield from (hidden.wires for hidden in rating.hidden_breaks)
    tests = {test.key: test for test in rating.tests}
    broken, shunt = tests.get("broken-rail"), tests.get("shunt")
    if not (broken and shunt and broken.margin is not None and broken.place):
        return
    track, from_m, to_m, rail = broken.place
    if rail and broken.margin < max(PASSING, shunt.margin or 0.0):
        span = derived.graph.spans[derived.graph.span_at(track, (from_m + to_m) / 2)]
        yield way_round(derived.cached(Network), circuit, span.edge(rail))[1]


def _without(cable_id: str, plan: Plan) -> Plan:
    """Every circuit on the loop offers the same cable, so it may be gone already."""
    return delete(plan, cable_id) if cable_id in plan.objects else plan
