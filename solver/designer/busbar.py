"""Names the loop through a substation's busbar that hides a broken rail, and the cable that would open it."""

from collections.abc import Mapping
from functools import partial

from ...model.checks.finding import Fix
from ...model.core.messages import joined, listed, msg
from ...model.core.plan import Plan, natural_key
from ...model.core.records import CrossBond, Substation
from ...model.editing.deleting import delete
from ...model.topology.circuits import TrackCircuit
from ...model.topology.derived import Derived
from ..rating.rate import Rating
from .conflicts import Conflict
from .scope import Selection, selected_sections


def busbar_conflicts(
    given: Plan, derived: Derived, ratings: Mapping[str, Rating], within: Selection
) -> list[Conflict]:
    """One for each circuit of the selection that fails with a hidden break which the busbar bridges."""
    chosen = selected_sections(derived, within)
    rated = ((c, ratings.get(c.record.id)) for c in derived.circuits.all if c.section in chosen)
    failing = ((circuit, rating) for circuit, rating in rated if rating and rating.verdict == "fail")
    return list(filter(None, (_conflict(given, derived, *each) for each in failing)))


def _conflict(given: Plan, derived: Derived, circuit: TrackCircuit, rating: Rating) -> Conflict | None:
    """None unless the way round one of the circuit's hidden breaks leads over the busbar.

    The cable that is offered lies in a loop, so traction current still has a way back without it.
    """
    for hidden in rating.hidden_breaks:
        loop = [derived.plan.objects[key] for key in sorted(hidden.wires, key=natural_key)]
        if len(connections := [record for record in loop if isinstance(record, Substation)]) < 2:
            continue
        name_of = derived.names.of
        cross_bonds = [record for record in loop if isinstance(record, CrossBond)]
        fault = msg(
            "A broken rail in {circuit} stays hidden, because its current passes round through the busbar, "
            "by {cables}.",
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


def _without(cable_id: str, plan: Plan) -> Plan:
    """Every circuit on the loop offers the same cable, so it may be gone already."""
    return delete(plan, cable_id) if cable_id in plan.objects else plan
