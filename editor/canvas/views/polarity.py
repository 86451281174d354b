"""The polarity of each signal rail."""

from ....model.topology.derived import Derived
from ...i18n.text import tr_noop
from .view import (
    BLUE,
    DASHES,
    GREY,
    HEAVY,
    MEDIUM,
    NO_CIRCUIT,
    NOT_JUDGED,
    THIN,
    VERMILION,
    Look,
    Marking,
    Ratings,
    View,
)

PLUS = Look(tr_noop("Positive"), VERMILION, HEAVY)
MINUS = Look(tr_noop("Negative"), BLUE, MEDIUM, DASHES)
RETURN = Look(tr_noop("Return rail"), GREY, THIN)


def mark(derived: Derived, _ratings: Ratings) -> Marking:
    graph, circuits, marking = derived.graph, derived.circuits, Marking()
    for index, edge in enumerate(graph.edges):
        conductor = graph.conductor[edge.a]
        if owner := circuits.of_signal_rail(conductor):
            marking.edges[index] = {1: PLUS, -1: MINUS, 0: NOT_JUDGED}[owner.sign(conductor)]
        elif edge.kind == "rail":
            circuit = circuits.of_span(edge.span)
            if circuit is None:
                marking.edges[index] = NO_CIRCUIT
            else:
                marking.edges[index] = RETURN if conductor == circuit.return_rail else NOT_JUDGED
    return marking


VIEW = View("polarity", tr_noop("Polarity"), (PLUS, MINUS, RETURN, NOT_JUDGED, NO_CIRCUIT), mark)
