"""Format 1 had no flyovers: any two tracks that were drawn across each other counted as one."""

from ...core.plan import Plan
from ...core.records import Track


def store_imported_flyovers(plan: Plan) -> Plan:
    """Where imported tracks cross, as an import stores it now. What the user drew is theirs to declare."""
    if not any(track.source_id for track in plan.all(Track)):
        return plan
    # Here, so that numpy loads only for a plan that needs it.
    from ...editing.draft import Draft
    from ...editing.flyovers import guess_flyovers, real_places
    from ...topology.derived import derive
    from ...topology.drawn_contacts import undeclared_crossings

    derived, draft = derive(plan), Draft(plan)
    pairs = (real_places(derived, crossing) for crossing in undeclared_crossings(derived))
    if not (imported := [pair for pair in pairs if all(plan.get(Track, p.track).source_id for p in pair)]):
        return plan
    guess_flyovers(draft, imported)
    return draft.done()
