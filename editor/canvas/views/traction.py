"""The rails and wires from which traction current can reach a return point."""

from ....model.checks import return_path
from ....model.core.records import SIDES, Joint
from ....model.topology.derived import Derived
from ...i18n.text import tr_noop
from .view import (
    AMBER,
    BLUE,
    DASHES,
    GREY,
    HEAVY,
    MEDIUM,
    NO_CIRCUIT,
    THIN,
    VERMILION,
    Look,
    Marking,
    Ratings,
    View,
)

RETURNS = Look(tr_noop("Joined to a return point"), BLUE, MEDIUM)
STRANDED = Look(tr_noop("No return path"), VERMILION, HEAVY, DASHES)
UNBRIDGED = Look(tr_noop("Bond missing at a boundary"), AMBER, HEAVY)
INSULATED = Look(tr_noop("Insulated from the return"), GREY, THIN)
UNWIRED = NO_CIRCUIT._replace(title=tr_noop("Not electrified"))


def mark(derived: Derived, _ratings: Ratings) -> Marking:
    graph, traction, marking = derived.graph, derived.traction, Marking()
    for span in graph.spans:
        returns = {index: traction.returns(graph.edges[index].a) for index in (span.left, span.right)}
        otherwise = INSULATED if any(returns.values()) else STRANDED
        for index, joined in returns.items():
            marking.edges[index] = UNWIRED if not span.electrified else RETURNS if joined else otherwise
    if any(span.electrified for span in graph.spans):
        for index, edge in enumerate(graph.edges):
            if edge.is_cable:
                marking.edges[index] = RETURNS if traction.returns(edge.a) else INSULATED
    for finding in return_path.check(derived):
        if finding.objects and isinstance(derived.plan.objects[finding.objects[0]], Joint):
            marking.patches += (
                (part._replace(rail=rail), UNBRIDGED) for part in finding.stretches for rail in SIDES
            )
    return marking


VIEW = View("traction", tr_noop("Traction return"), (RETURNS, STRANDED, UNBRIDGED, INSULATED, UNWIRED), mark)
