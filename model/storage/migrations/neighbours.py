"""Format 1 read from the drawing what runs side by side. That is done one last time, and stored."""

from ...core.plan import Plan


def store_drawn_neighbours(plan: Plan) -> Plan:
    # The edits load shapely and numpy, which a command that opens no old plan starts quicker without.
    from ...editing.draft import Draft
    from ...editing.drawn_neighbours import drawn_pairs
    from ...editing.neighbours import store

    draft = Draft(plan)
    store(draft, drawn_pairs(draft, plan.objects))
    return plan.edited(draft.objects, plan.header)
